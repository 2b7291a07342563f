package org.pivotlab.practice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.text.Words;

/** Exercises on a table of costs, worked by hand: a start, one step of MODI, or the Hungarian method. */
final class TableDrills {
    private static final int SIZE = 3;

    private TableDrills() {}

    private static String cells(int[] numbers) {
        return IntStream.of(numbers).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }

    /** An assignment has no amounts. */
    private static DrillText table(String corner, int[][] costs, int[] supply, int[] demand) {
        boolean amounts = supply.length > 0;
        StringBuilder text = new StringBuilder(corner + ", A, B, C" + (amounts ? ", supply\n" : "\n"));
        for (int i = 0; i < SIZE; i++) {
            text.append("PQR".charAt(i))
                    .append(", ")
                    .append(cells(costs[i]))
                    .append(amounts ? (", " + supply[i]) : "")
                    .append('\n');
        }
        return DrillText.on("transport", text + (amounts ? ("demand, " + cells(demand)) : ""), HelpLevel.BY_HAND);
    }

    private static int[] amounts(Dice dice) {
        return DrillMaths.times(5, dice.row(SIZE, 1, 8));
    }

    /** The cells that the north-west corner fills, counted row by row. There are fewer than five if it is degenerate. */
    private static List<Integer> northwest(int[] supply, int[] demand) {
        int[] rows = supply.clone();
        int[] columns = demand.clone();
        List<Integer> filled = new ArrayList<>();
        for (int cell = 0; cell < SIZE * SIZE; cell++) {
            int amount = Math.min(rows[cell / SIZE], columns[cell % SIZE]);
            rows[cell / SIZE] -= amount;
            columns[cell % SIZE] -= amount;
            if (amount > 0) {
                filled.add(cell);
            }
        }
        return filled;
    }

    private static boolean isBalanced(int[] supply, int[] demand) {
        return IntStream.of(supply).sum() == IntStream.of(demand).sum();
    }

    private static String cause(Map<String, String> given) {
        return given.getOrDefault(Drill.BOX, given.getOrDefault(Drill.REASON, ""));
    }

    static Optional<DrillText> start(Mistake aim, Dice dice) {
        int[] supply = amounts(dice);
        int[] demand = amounts(dice);
        boolean degenerate = northwest(supply, demand).size() < 2 * SIZE - 1;
        if (!isBalanced(supply, demand) || degenerate != (aim == Mistake.START_ZERO)) {
            return Optional.empty();
        }
        String rule =
                switch (aim) {
                    case START_PENALTY -> "vogel";
                    case START_CELL -> "least-cost";
                    case START_ZERO -> "northwest";
                    default -> dice.pick(List.of("northwest", "least-cost", "vogel"));
                };
        return table("", dice.table(SIZE, SIZE, 1, 12), supply, demand)
                .task(rule)
                .own()
                .diagnosed((goal, given) -> {
                    String cause = cause(given);
                    if (cause.startsWith("amount")) {
                        return Mistake.START_AMOUNT;
                    } else if (cause.contains("zero")) {
                        return Mistake.START_ZERO;
                    }
                    return (rule.equals("vogel") && !cause.contains("closed"))
                            ? Mistake.START_PENALTY
                            : Mistake.START_CELL;
                });
    }

    static Optional<DrillText> modi(Mistake aim, Dice dice) {
        int[] supply = amounts(dice);
        int[] demand = amounts(dice);
        List<Integer> used = northwest(supply, demand);
        if (!isBalanced(supply, demand) || used.size() < 2 * SIZE - 1) {
            return Optional.empty();
        }
        int[][] costs = dice.table(SIZE, SIZE, 1, 9);
        int[] u = new int[SIZE];
        int[] v = new int[SIZE];
        int row = 0;
        for (int cell : used) {
            if (cell / SIZE == row) {
                v[cell % SIZE] = costs[row][cell % SIZE] - u[row];
            } else {
                row++;
                u[row] = costs[row][cell % SIZE] - v[cell % SIZE];
            }
        }
        int[] indices = IntStream.range(0, SIZE * SIZE)
                .map(cell -> costs[cell / SIZE][cell % SIZE] - u[cell / SIZE] - v[cell % SIZE])
                .toArray();
        if (IntStream.of(indices).noneMatch(index -> index < 0)
                || IntStream.of(indices).noneMatch(index -> index > 0)
                || (aim == Mistake.MODI_PRICES && IntStream.of(u).noneMatch(price -> price < 0))) {
            return Optional.empty();
        }
        return table("", costs, supply, demand)
                .task("northwest")
                .own()
                .task("prices")
                .own()
                .ask(Words.say("drill.modi.prices"))
                .task("reduced-costs")
                .own()
                .ask(Words.say("drill.modi.indices"))
                .task("pivot")
                .own()
                .ask(Words.say("drill.modi.loop"))
                .diagnosed((goal, given) -> {
                    String cause = cause(given);
                    if (cause.startsWith("price")) {
                        return Mistake.MODI_PRICES;
                    } else if (cause.startsWith("index")) {
                        return Mistake.MODI_INDEX;
                    }
                    String reason = given.getOrDefault(Drill.REASON, "");
                    return (reason.contains("northwest") || reason.contains("closed")) ? null : Mistake.MODI_LOOP;
                });
    }

    private static int[][] reducedRows(int[][] table) {
        return Stream.of(table)
                .map(row -> IntStream.of(row)
                        .map(entry -> entry - IntStream.of(row).min().orElseThrow())
                        .toArray())
                .toArray(int[][]::new);
    }

    static Optional<DrillText> hungarian(Mistake aim, Dice dice) {
        int[][] entries = dice.table(SIZE, SIZE, 1, 12);
        boolean profits = aim == Mistake.HUNGARIAN_PROFITS;
        int[][] rows = reducedRows(Stream.of(entries)
                .map(row -> DrillMaths.times(profits ? -1 : 1, row))
                .toArray(int[][]::new));
        int[][] columns = IntStream.range(0, SIZE)
                .mapToObj(j -> DrillMaths.column(rows, j))
                .toArray(int[][]::new);
        int[][] reduced = reducedRows(columns);
        // The six assignments of three rows are the diagonals, in both directions.
        boolean assignable = IntStream.of(1, 2)
                .anyMatch(slope -> IntStream.range(0, SIZE).anyMatch(shift -> IntStream.range(0, SIZE)
                        .allMatch(i -> reduced[i][(slope * i + shift) % SIZE] == 0)));
        boolean needsLines = aim == Mistake.HUNGARIAN_LINES || aim == Mistake.HUNGARIAN_ADJUSTMENT;
        if (Arrays.deepEquals(columns, reduced) || (needsLines && assignable)) {
            return Optional.empty();
        }
        return table(profits ? "max assignment" : "assignment", entries, new int[0], new int[0])
                .task("hungarian")
                .own()
                .diagnosed((goal, given) -> {
                    String step = given.getOrDefault(Drill.REASON, "");
                    if (!given.containsKey(Drill.BOX)) {
                        return Mistake.HUNGARIAN_LINES;
                    } else if (step.equals("adjust")) {
                        return Mistake.HUNGARIAN_ADJUSTMENT;
                    }
                    return (profits && step.equals("reduce-rows")) ? aim : Mistake.HUNGARIAN_REDUCTION;
                });
    }
}
