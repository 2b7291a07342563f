package org.pivotlab.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pivotlab.exact.Rational;

/** The u and v of a table's basis, with uᵢ + vⱼ = cᵢⱼ in its cells and u₁ = 0, in the table's own sense. */
public final class Potentials {
    /** A line's number follows from a basic cell, whose other line is known. A first row has none, and gets 0. */
    public record Derivation(int line, Optional<Integer> cell) {}

    private final CostTable table;
    private final Tree tree;
    private final Map<Integer, Rational> values = new HashMap<>();
    private final List<Derivation> order = new ArrayList<>();

    public Potentials(CostTable table, Tree tree) {
        this.table = table;
        this.tree = tree;
        // Forbidden routes can split a table into pieces, each with a 0 of its own.
        for (int root : table.lines()) {
            if (values.putIfAbsent(root, Rational.ZERO) == null) {
                order.add(new Derivation(root, Optional.empty()));
                for (int visit = order.size() - 1; visit < order.size(); visit++) {
                    spreadFrom(order.get(visit).line());
                }
            }
        }
    }

    private void spreadFrom(int line) {
        for (int cell : table.cellsOf(line)) {
            int other = table.graph().arc(cell).other(line);
            if (tree.arcs().contains(arc(cell)) && !values.containsKey(other)) {
                values.put(other, cost(cell).minus(of(line)));
                order.add(new Derivation(other, Optional.of(cell)));
            }
        }
    }

    /** The cell's arc, or in phase I the artificial twin that stands in for it. */
    public int arc(int cell) {
        int twin = cell + table.graph().arcs().size();
        return tree.arcs().contains(twin) ? twin : cell;
    }

    /** An artificial twin runs from the column to the row, so it counts in its cell as a negative amount. */
    public Rational amount(int cell) {
        return arc(cell) == cell ? tree.flow(cell) : tree.flow(arc(cell)).negate();
    }

    /** Phase I minimizes the size of the negative amounts, so their cells cost −1 and the others nothing. */
    public Rational cost(int cell) {
        if (tree.isPhaseOne()) {
            return Rational.of(arc(cell) == cell ? 0 : -1);
        }
        return table.entry(cell);
    }

    public Rational of(int line) {
        return Objects.requireNonNull(values.get(line));
    }

    /** cᵢⱼ − uᵢ − vⱼ: what one unit in this cell would add to the total. */
    public Rational index(int cell) {
        return cost(cell).minus(of(table.row(cell))).minus(of(table.column(cell)));
    }

    /** In an order in which each follows from an earlier one. */
    public List<Derivation> derivations() {
        return Collections.unmodifiableList(order);
    }
}
