package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Phrases;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.network.Allocation;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Potentials;
import org.pivotlab.network.Transportation;
import org.pivotlab.network.Tree;

/** The sums behind a transportation table's numbers. Those that the student is being asked for are left out. */
final class TransportWorking {
    private final CostTable table;
    private final TransportSums sums;
    private final GraphDisplay<Transportation.State> display;
    private final Optional<Verb> asked;
    private final List<Line> lines = new ArrayList<>();

    TransportWorking(TransportPresenter presenter, GraphDisplay<Transportation.State> display) {
        this.display = display;
        table = presenter.method().table();
        sums = new TransportSums(table);
        asked = presenter.form(display).map(form -> form.move().verb());
    }

    Formula formula() {
        Tree tree = display.state().simplex().tree().orElse(null);
        Optional<Loop> loop = Loop.of(table, display).filter(Loop::isClosed);
        if (tree == null) {
            start(display.state().allocation());
        } else if (loop.isPresent() && display.coached()) {
            limits(tree, loop.get());
        } else if (asked.equals(Optional.of(Verb.PRICES))) {
            equations(tree);
        } else {
            prices(tree);
        }
        return new Formula.Table(lines);
    }

    private void heading(String key) {
        Line line = Line.of(muted(key));
        lines.add(lines.isEmpty() ? line : line.underRule());
    }

    private void equation(Formula name, Formula sum, Link link) {
        lines.add(Line.of(List.of(name.flushRight(), Formulas.equation(EMPTY, row(sum, Formulas.FILL))), link));
    }

    private void start(Allocation allocation) {
        if (allocation.shipments().isEmpty()) {
            heading("transport.working.totals");
            total("graph.network.supply", table.rows());
            total("graph.network.demand", table.columns());
        } else {
            heading("transport.working.amounts");
            allocation
                    .shipments()
                    .forEach(shipment -> equation(
                            sums.amount(shipment.cell()), sums.least(shipment), Link.variable(shipment.cell())));
        }
        List<Allocation.Penalty> penalties = allocation.penalties();
        if (display.is(Verb.VOGEL) && !penalties.isEmpty() && !asked.equals(Optional.of(Verb.PENALTIES))) {
            heading("transport.working.penalties");
            for (Allocation.Penalty penalty : penalties) {
                lines.add(Line.of(
                        List.of(
                                prose(table.graph().name(penalty.line())).flushRight(),
                                row(Formula.gap(0.8), sums.penalty(penalty))),
                        Link.row(penalty.line())));
            }
        }
    }

    private void total(String key, List<Integer> side) {
        List<Rational> amounts = side.stream()
                .filter(line -> display.state().balanced() || !table.dummyRow().equals(Optional.of(line)))
                .map(table::amount)
                .toList();
        Formula sum = amounts.size() > Formulas.MOST_LISTED
                ? Formulas.brief(Rational.sum(amounts))
                : PaperSums.worked(amounts.get(0), amounts.subList(1, amounts.size()), List.of());
        lines.add(Line.of(Phrases.phrase(key).flushRight(), row(Formula.gap(0.8), sum)));
    }

    /** What the student has to solve. */
    private void equations(Tree tree) {
        heading("transport.working.equations");
        for (int cell : table.cells()) {
            if (tree.arcs().contains(cell)) {
                Formula left = row(sums.price(table.row(cell)), operator("+"), sums.price(table.column(cell)));
                equation(left, Formulas.brief(table.entry(cell)), Link.variable(cell));
            }
        }
    }

    private void prices(Tree tree) {
        Potentials potentials = new Potentials(table, tree);
        heading("transport.working.prices");
        for (Potentials.Derivation derivation : potentials.derivations()) {
            equation(sums.price(derivation.line()), sums.price(potentials, derivation), Link.row(derivation.line()));
        }
        List<Integer> empty = table.cells().stream()
                .filter(cell -> !tree.arcs().contains(potentials.arc(cell)))
                .toList();
        if (!empty.isEmpty() && !asked.equals(Optional.of(Verb.REDUCED_COSTS))) {
            heading("transport.working.indices");
            empty.forEach(cell -> equation(sums.index(cell), sums.index(potentials, cell), Link.variable(cell)));
        }
    }

    /** The stepping-stone sum, which is the entering cell's index again, and how far θ can go. */
    private void limits(Tree tree, Loop loop) {
        Potentials potentials = new Potentials(table, tree);
        heading("transport.working.loop");
        List<Formula> terms = new ArrayList<>();
        for (int cell : loop.corners()) {
            Formula sign = terms.isEmpty() ? EMPTY : operator(loop.gains(cell) ? "+" : Formulas.MINUS);
            terms.add(row(sign, PaperSums.operand(potentials.cost(cell))));
        }
        lines.add(
                Line.of(Formulas.equation(new Formula.Row(terms), Formulas.brief(potentials.index(loop.entering())))));
        heading("transport.working.limits");
        for (Tree.Leg leg : tree.cycle(loop.entering())) {
            int cell = leg.arc() % table.graph().arcs().size();
            tree.room(leg)
                    .ifPresent(room -> lines.add(Line.of(
                            List.of(
                                    sums.amount(cell).flushRight(),
                                    row(Formula.gap(0.8), TransportSums.THETA, operator("≤"), Formulas.brief(room))),
                            Link.variable(leg.arc()))));
        }
    }
}
