package org.pivotlab.topic.graph.explain;

import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;

import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.network.Allocation;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Potentials;

/** The names of a transportation table's numbers, and the sum behind each. */
record TransportSums(CostTable table) {
    static final Formula THETA = italic("θ");

    /** A row's u or a column's v. */
    Formula price(int line) {
        return Formulas.name((table.isRow(line) ? "u" : "v") + table.number(line));
    }

    Formula amount(int cell) {
        return Formulas.name("x" + table.subscript(cell));
    }

    Formula cost(int cell) {
        return Formulas.name("c" + table.subscript(cell));
    }

    /** As c₁₂ − u₁ − v₂. */
    Formula index(int cell) {
        Formula minus = operator(Formulas.MINUS);
        return row(cost(cell), minus, price(table.row(cell)), minus, price(table.column(cell)));
    }

    Formula least(Allocation.Shipment shipment) {
        return Formulas.equation(
                row(upright("min"), Formulas.tuple(List.of(shipment.supply(), shipment.demand()))),
                Formulas.brief(shipment.amount()));
    }

    Formula penalty(Allocation.Penalty penalty) {
        return penalty.second()
                .map(second -> Stream.of(penalty.best(), second)
                        .map(table::entry)
                        .sorted()
                        .toList())
                .map(entries -> PaperSums.difference(entries.get(1), entries.get(0)))
                .orElse(italic("M"));
    }

    /** As "c₁₂ − u₁ = 2 − 0 = 2". */
    Formula price(Potentials potentials, Potentials.Derivation derivation) {
        return derivation
                .cell()
                .map(cell -> {
                    int known = table.graph().arc(cell).other(derivation.line());
                    return Formulas.equation(
                            row(cost(cell), operator(Formulas.MINUS), price(known)),
                            PaperSums.difference(potentials.cost(cell), potentials.of(known)));
                })
                .orElse(upright("0"));
    }

    Formula index(Potentials potentials, int cell) {
        return PaperSums.difference(
                potentials.cost(cell), potentials.of(table.row(cell)), potentials.of(table.column(cell)));
    }
}
