package org.pivotlab.topic.graph.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.network.Allocation;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Potentials;
import org.pivotlab.network.StartRule;
import org.pivotlab.network.Transportation;
import org.pivotlab.network.Tree;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.text.Words;

/** What is typed by hand in a transportation table, with the usual slips. */
final class TransportBoxes {
    private final Transportation method;
    private final CostTable table;
    private final TransportSums sums;
    private final String sense;

    TransportBoxes(Transportation method) {
        this.method = method;
        table = method.table();
        sums = new TransportSums(table);
        sense = table.network().maximizing() ? "profit" : "cost";
    }

    Optional<BoxForm> form(GraphDisplay<Transportation.State> display) {
        Transportation.State state = display.state();
        if (method.stage(state) == Transportation.Stage.FILLING) {
            return starting(state, display.draft());
        }
        Tree tree = state.simplex().tree().orElse(null);
        if (tree == null) {
            return Optional.empty();
        }
        Potentials potentials = new Potentials(table, tree);
        List<Verb> unworked = method.simplex().unworked(state.simplex());
        if (unworked.contains(Verb.PRICES)) {
            return Optional.of(prices(tree, potentials));
        } else if (unworked.contains(Verb.REDUCED_COSTS)) {
            return Optional.of(indices(tree, potentials));
        }
        return Loop.of(table, display).flatMap(loop -> loop.leaving().map(leaving -> amounts(tree, loop, leaving)));
    }

    private Optional<BoxForm> starting(Transportation.State state, GraphMove draft) {
        if (draft.verb() == Verb.VOGEL && !state.penalized()) {
            List<NumberBox> boxes = state.allocation().penalties().stream()
                    .filter(penalty -> penalty.amount().isPresent())
                    .map(penalty -> penalty(state.allocation(), penalty))
                    .toList();
            if (!boxes.isEmpty()) {
                Sentence prompt = Sentence.say("transport.type.penalties." + sense);
                return Optional.of(new BoxForm(GraphMove.of(Verb.PENALTIES), prompt, boxes));
            }
        }
        if (draft.items().isEmpty() || StartRule.of(draft.verb()).isEmpty()) {
            return Optional.empty();
        }
        Sentence prompt = Sentence.say("transport.type.amount", sums.amount(draft.last()));
        return Optional.of(
                new BoxForm(draft, prompt, List.of(amount(state.allocation().shipment(draft.last())))));
    }

    private NumberBox amount(Allocation.Shipment shipment) {
        int cell = shipment.cell();
        Rational supply = table.amount(table.row(cell));
        Rational demand = table.amount(table.column(cell));
        return NumberBox.finite(
                "amount-" + cell,
                sums.amount(cell),
                shipment.amount(),
                List.of(
                        Slip.of(shipment.supply(), "transport.slip.over-demand", shipment.demand()),
                        Slip.of(shipment.demand(), "transport.slip.over-supply", shipment.supply()),
                        Slip.of(supply, "transport.slip.whole"),
                        Slip.of(demand, "transport.slip.whole"),
                        Slip.of(table.entry(cell), "transport.slip.entry")),
                Sentence.say("transport.why.amount"),
                sums.least(shipment));
    }

    private NumberBox penalty(Allocation allocation, Allocation.Penalty penalty) {
        Rational answer = penalty.amount().orElseThrow();
        List<Rational> all = table.cellsOf(penalty.line()).stream()
                .sorted(table.byCost())
                .map(table::entry)
                .toList();
        List<Rational> open =
                allocation.openIn(penalty.line()).stream().map(table::entry).toList();
        List<Rational> real = allocation.openIn(penalty.line()).stream()
                .filter(cell -> !table.isDummy(cell))
                .map(table::entry)
                .toList();
        Rational best = open.get(0);
        Rational different =
                open.stream().filter(entry -> !entry.equals(best)).findFirst().orElse(best);
        return NumberBox.finite(
                "penalty-" + penalty.line(),
                Formula.prose(Words.say("transport.name.penalty", table.graph().name(penalty.line()))),
                answer,
                List.of(
                        Slip.of(all.get(1).minus(all.get(0)).abs(), "transport.slip.closed"),
                        Slip.of(
                                real.size() < 2
                                        ? answer
                                        : real.get(1).minus(real.get(0)).abs(),
                                "transport.slip.dummy"),
                        Slip.of(different.minus(best).abs(), "transport.slip.tie"),
                        Slip.of(open.get(open.size() - 1).minus(best).abs(), "transport.slip.range"),
                        Slip.of(answer.negate(), "transport.slip.negative")),
                Sentence.say("transport.why.penalty." + sense),
                sums.penalty(penalty));
    }

    private static Sentence inPhase(Tree tree, Sentence prompt) {
        return tree.isPhaseOne() ? prompt.then(Sentence.say("byhand.phase-one.table")) : prompt;
    }

    private BoxForm prices(Tree tree, Potentials potentials) {
        List<NumberBox> boxes = new ArrayList<>();
        for (Potentials.Derivation derivation : potentials.derivations()) {
            derivation.cell().ifPresent(cell -> boxes.add(price(potentials, derivation, cell)));
        }
        return new BoxForm(GraphMove.of(Verb.PRICES), inPhase(tree, Sentence.say("transport.type.prices")), boxes);
    }

    private NumberBox price(Potentials potentials, Potentials.Derivation derivation, int cell) {
        int line = derivation.line();
        int other = table.graph().arc(cell).other(line);
        Rational known = potentials.of(other);
        Rational cost = potentials.cost(cell);
        Formula equation = Formulas.equation(
                Formula.row(sums.price(table.row(cell)), Formula.operator("+"), sums.price(table.column(cell))),
                Formulas.brief(cost));
        return NumberBox.finite(
                "price-" + line,
                sums.price(line),
                potentials.of(line),
                List.of(
                        Slip.of(cost.plus(known), "transport.slip.added", equation, sums.price(other)),
                        Slip.of(known.minus(cost), "transport.slip.backwards", equation, sums.price(other)),
                        Slip.of(cost, "transport.slip.forgot", equation, sums.price(other)),
                        Slip.of(potentials.amount(cell).minus(known), "transport.slip.amount", equation)),
                Sentence.say("transport.why.price", equation),
                sums.price(potentials, derivation));
    }

    private BoxForm indices(Tree tree, Potentials potentials) {
        List<NumberBox> boxes = new ArrayList<>();
        for (int cell : table.cells()) {
            if (!tree.arcs().contains(potentials.arc(cell))) {
                boxes.add(index(potentials, cell));
            }
        }
        return new BoxForm(
                GraphMove.of(Verb.REDUCED_COSTS), inPhase(tree, Sentence.say("transport.type.indices")), boxes);
    }

    private NumberBox index(Potentials potentials, int cell) {
        Rational cost = potentials.cost(cell);
        Rational u = potentials.of(table.row(cell));
        Rational v = potentials.of(table.column(cell));
        return NumberBox.finite(
                "index-" + cell,
                sums.index(cell),
                potentials.index(cell),
                List.of(
                        Slip.of(potentials.index(cell).negate(), "transport.slip.opposite"),
                        Slip.of(cost.minus(u.abs()).minus(v.abs()), "transport.slip.double-minus"),
                        Slip.of(u.plus(v), "transport.slip.only-sum"),
                        Slip.of(cost.minus(u), "transport.slip.left-out", sums.price(table.column(cell))),
                        Slip.of(cost.minus(v), "transport.slip.left-out", sums.price(table.row(cell))),
                        Slip.of(cost.minus(u).plus(v), "transport.slip.both"),
                        Slip.of(cost.plus(u).minus(v), "transport.slip.both"),
                        Slip.of(cost.plus(u).plus(v), "transport.slip.both")),
                Sentence.say("transport.why.index"),
                sums.index(potentials, cell));
    }

    private BoxForm amounts(Tree tree, Loop loop, int leaving) {
        Rational theta = tree.flow(leaving);
        List<NumberBox> boxes = new ArrayList<>();
        for (int cell : loop.corners()) {
            Rational before = tree.flow(cell);
            boolean gains = loop.gains(cell);
            Rational change = gains ? theta : theta.negate();
            boxes.add(NumberBox.finite(
                    "amount-" + cell,
                    sums.amount(cell),
                    before.plus(change),
                    List.of(
                            Slip.of(before.minus(change), "transport.slip.turn"),
                            Slip.of(before, "transport.slip.unchanged")),
                    Sentence.say(gains ? "transport.why.gains" : "transport.why.loses"),
                    gains ? PaperSums.worked(before, List.of(theta), List.of()) : PaperSums.difference(before, theta)));
        }
        return new BoxForm(
                GraphMove.of(Verb.PIVOT, loop.entering(), leaving),
                Sentence.say("transport.type.amounts", sums.amount(leaving)),
                boxes);
    }
}
