package org.pivotlab.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.util.Lists;

/** The cells of a {@link CostTable} that a start has filled so far, and what remains of each supply and demand. */
public final class Allocation {
    /** A cell that was filled, with what its row and its column had left just before. */
    public record Shipment(int cell, Rational supply, Rational demand) {
        public Rational amount() {
            return supply.compareTo(demand) <= 0 ? supply : demand;
        }
    }

    /** Vogel's penalty of a line, from its two cheapest open cells. With only one, the penalty is the big M. */
    public record Penalty(int line, int best, Optional<Integer> second, Optional<Rational> amount) {}

    private final CostTable table;
    private final List<Shipment> shipments;
    private final List<Rational> left;

    Allocation(CostTable table) {
        this(table, List.of(), Lists.tabulate(table.graph().size(), table::amount));
    }

    private Allocation(CostTable table, List<Shipment> shipments, List<Rational> left) {
        this.table = table;
        this.shipments = shipments;
        this.left = left;
    }

    CostTable table() {
        return table;
    }

    public List<Shipment> shipments() {
        return shipments;
    }

    public List<Integer> cells() {
        return shipments.stream().map(Shipment::cell).toList();
    }

    public Rational left(int line) {
        return left.get(line);
    }

    /** Whether every supply and demand is used up. */
    public boolean isComplete() {
        return left.stream().allMatch(Rational::isZero);
    }

    public boolean isOpen(int cell) {
        return !left(table.row(cell)).isZero() && !left(table.column(cell)).isZero();
    }

    /** The cells whose row and column both have something left, row by row. */
    public List<Integer> open() {
        return table.cells().stream().filter(this::isOpen).toList();
    }

    /** The cheapest first. */
    public List<Integer> openIn(int line) {
        return table.cellsOf(line).stream()
                .filter(this::isOpen)
                .sorted(table.byCost())
                .toList();
    }

    /** All that a cell can take now. */
    public Shipment shipment(int cell) {
        return new Shipment(cell, left(table.row(cell)), left(table.column(cell)));
    }

    Allocation with(int cell) {
        Shipment shipment = shipment(cell);
        List<Rational> after = new ArrayList<>(left);
        after.set(table.row(cell), shipment.supply().minus(shipment.amount()));
        after.set(table.column(cell), shipment.demand().minus(shipment.amount()));
        return new Allocation(table, Lists.append(shipments, shipment), after);
    }

    /** In the table's own sense: a cost, or a profit. */
    public Rational total() {
        return Summation.over(shipments, shipment -> shipment.amount().times(table.entry(shipment.cell())));
    }

    /** Of the rows and then the columns. There are none once a single row or column is left, as all is then forced. */
    public List<Penalty> penalties() {
        if (unfinished(table.rows()) < 2 || unfinished(table.columns()) < 2) {
            return List.of();
        }
        List<Penalty> penalties = new ArrayList<>();
        for (int line : table.lines()) {
            List<Integer> open = openIn(line);
            if (!open.isEmpty()) {
                Optional<Integer> second = open.stream().skip(1).findFirst();
                Rational best = table.entry(open.get(0));
                penalties.add(new Penalty(line, open.get(0), second, second.map(cell -> table.entry(cell)
                        .minus(best)
                        .abs())));
            }
        }
        return penalties;
    }

    private long unfinished(List<Integer> lines) {
        return lines.stream().filter(line -> !left(line).isZero()).count();
    }

    /** The penalties that tie for the largest. */
    public List<Penalty> largestPenalties() {
        List<Penalty> all = penalties();
        Optional<Rational> largest = all.stream()
                        .anyMatch(penalty -> penalty.amount().isEmpty())
                ? Optional.empty()
                : all.stream().flatMap(penalty -> penalty.amount().stream()).max(Comparator.naturalOrder());
        return all.stream().filter(penalty -> penalty.amount().equals(largest)).toList();
    }
}
