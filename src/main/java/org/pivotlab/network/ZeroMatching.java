package org.pivotlab.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * As many independent zeros of a reduced table as there can be, and König's cover: as many lines, through every zero. A
 * dummy row or column counts as often as its amount.
 */
final class ZeroMatching {
    private final CostTable table;
    private final IntPredicate isZero;
    private final Set<Integer> chosen = new TreeSet<>();
    private final int[] spare;

    /** The rows and columns that alternating paths reach from a row with room to spare. */
    private final Set<Integer> reached = new HashSet<>();

    ZeroMatching(CostTable table, IntPredicate isZero) {
        this.table = table;
        this.isZero = isZero;
        spare = table.graph().allNodes().stream()
                .mapToInt(line -> Hungarian.copies(table, line))
                .toArray();
        // The last round finds no path, and so leaves the reached lines that the cover is made from.
        for (boolean grew = true; grew; ) {
            grew = false;
            reached.clear();
            for (int row : table.rows()) {
                if (spare[row] > 0 && reached.add(row) && extend(row)) {
                    spare[row]--;
                    grew = true;
                }
            }
        }
    }

    private boolean extend(int row) {
        for (int cell : table.cellsOf(row)) {
            int column = table.column(cell);
            if (!chosen.contains(cell) && isZero.test(cell) && reached.add(column) && makeRoom(column)) {
                chosen.add(cell);
                return true;
            }
        }
        return false;
    }

    private boolean makeRoom(int column) {
        if (spare[column] > 0) {
            spare[column]--;
            return true;
        }
        for (int cell : table.cellsOf(column)) {
            if (chosen.contains(cell) && reached.add(table.row(cell)) && extend(table.row(cell))) {
                chosen.remove(cell);
                return true;
            }
        }
        return false;
    }

    Set<Integer> cells() {
        return chosen;
    }

    /** The rows that were not reached, and the columns that were. */
    List<Integer> cover() {
        return table.lines().stream()
                .filter(line -> table.isRow(line) != reached.contains(line))
                .toList();
    }
}
