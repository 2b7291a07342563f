package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.DraftSheet;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.figure.GraphDiagram.Stress;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.network.FlowProof;
import org.pivotlab.network.Network;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.Tree;
import org.pivotlab.util.Lists;

/** A network with its tree, flows and prices: drawn, or listed. Numbers that are still to be typed are left out. */
final class NetworkSheet {
    private final Optional<BoxForm> form;
    private final GraphWords words;
    private final Network network;
    private final Graph graph;
    private final GraphDisplay<NetworkSimplex.State> display;
    private final Optional<Tree> tree;
    private final Collection<Integer> chosen;

    /** Until there is a tree, the arcs that are to start at their capacity. */
    private final Collection<Integer> full;
    /** The entering arc's cycle, by arc. */
    private final Map<Integer, Tree.Leg> cycle = new LinkedHashMap<>();
    /** What to do next, if the student is coached: the arcs that may enter, or those that may leave. */
    private final List<Integer> advised;

    NetworkSheet(NetworkPresenter presenter, Network network, GraphDisplay<NetworkSimplex.State> display) {
        form = presenter.form(display);
        this.network = network;
        this.display = display;
        words = presenter.words;
        graph = network.graph();
        tree = display.state().tree();
        boolean filling = display.is(GraphMove.Verb.FULL);
        chosen = tree.<Collection<Integer>>map(Tree::arcs)
                .orElse(filling ? List.of() : display.draft().items());
        full = filling ? display.draft().items() : display.state().full();
        Optional<Integer> entering = display.state().ray().or(() -> display.picked(GraphMove.Verb.PIVOT).stream()
                .findFirst());
        tree.ifPresent(known ->
                entering.stream().flatMap(arc -> known.cycle(arc).stream()).forEach(leg -> cycle.put(leg.arc(), leg)));
        advised = tree.filter(known -> display.coached()
                        && known.broken().isEmpty()
                        && entering.isEmpty()
                        && !(known.isPhaseOne() && known.total().isZero()))
                .map(Tree::improving)
                .orElse(List.of());
    }

    boolean isAsking(GraphMove.Verb verb) {
        return form.filter(boxes -> boxes.move().verb() == verb).isPresent();
    }

    private Optional<Formula> slot(String id) {
        return form.flatMap(boxes -> boxes.slot(id));
    }

    /** The real arcs, and then the artificial ones. */
    private List<Integer> arcs() {
        return Stream.concat(
                        graph.allArcs().stream(),
                        chosen.stream().filter(arc -> arc >= graph.arcs().size()))
                .toList();
    }

    private Graph.Arc arc(int position) {
        return tree.map(known -> known.arc(position)).orElseGet(() -> graph.arc(position));
    }

    /** A cost as the problem states it: a profit, if it maximizes. Phase I's costs stay as they are. */
    private Formula inOwnSense(Rational cost) {
        return Formulas.brief(tree.filter(Tree::isPhaseOne).isPresent() ? cost : network.own(cost));
    }

    private Formula cost(int arc) {
        return inOwnSense(tree.map(known -> known.cost(arc))
                .orElseGet(() -> graph.arc(arc).cost()));
    }

    private Optional<Rational> flow(int arc) {
        if (full.contains(arc) && !chosen.contains(arc)) {
            return graph.arc(arc).capacity();
        }
        return tree.filter(
                        known -> known.arcs().contains(arc) || !known.flow(arc).isZero())
                .filter(known -> slot("flow-" + arc).isEmpty())
                .map(known -> known.flow(arc));
    }

    private Tone tone(int arc) {
        if (cycle.containsKey(arc)) {
            return cycle.get(arc).forward() ? Tone.ENTERING : Tone.LEAVING;
        } else if (flow(arc).filter(carried -> !arc(arc).allows(carried)).isPresent()) {
            return Tone.BAD;
        }
        return arc >= graph.arcs().size()
                ? Tone.WARNING
                : chosen.contains(arc) ? Tone.ACCENT : advised.contains(arc) ? Tone.ENTERING : Tone.MUTED;
    }

    /** Whether the arc is in the tree, or on the entering arc's cycle. */
    private boolean isInPlay(int arc) {
        return chosen.contains(arc) || cycle.containsKey(arc);
    }

    private Stress stress(int arc) {
        if (chosen.contains(arc) && arc < graph.arcs().size()) {
            return Stress.THICK;
        }
        return isInPlay(arc) ? Stress.THICK_DASHED : advised.contains(arc) ? Stress.DASHED : Stress.THIN;
    }

    /** The arc's flow, as "4 + t" if it is on the cycle. */
    private Formula carried(int arc) {
        Formula flow = flow(arc).map(Formulas::brief).orElse(EMPTY);
        Tree.Leg leg = cycle.get(arc);
        return (leg == null ? flow : row(flow, upright(leg.forward() ? "+" : Formulas.MINUS), italic("t")))
                .boldIn(tone(arc) == Tone.MUTED ? Tone.PLAIN : tone(arc));
    }

    private Formula priceAlone(int node) {
        return Formulas.brief(new NetworkBoxes(network, words, tree.orElseThrow()).price(node));
    }

    private Formula price(int node) {
        if (tree.isEmpty() || isAsking(GraphMove.Verb.FLOWS)) {
            return EMPTY;
        }
        Formula value = slot("price-" + node).isPresent() ? upright("?") : priceAlone(node);
        return row(italic("y"), upright("="), value).in(Tone.OBJECTIVE);
    }

    /** Of a table's many arcs, only those in play are drawn. */
    GraphPane drawing(Optional<FlowProof> proof) {
        boolean fromTable = network.tableRows() > 0;
        GraphDiagramBuilder builder = new GraphDiagramBuilder(words, display.places())
                .notes(node -> DraftSheet.spaced(
                        graph.amount(node).isZero() || fromTable ? EMPTY : DraftSheet.supply(graph.amount(node)),
                        fromTable ? EMPTY : price(node)));
        for (int k : arcs()) {
            if (!fromTable || isInPlay(k)) {
                Formula label = fromTable
                        ? carried(k)
                        : DraftSheet.spaced(
                                carried(k),
                                bounds(k).in(Tone.MUTED),
                                Formulas.bracketed(cost(k)).in(Tone.MUTED));
                builder.line(k, arc(k).from(), arc(k).to(), label, words.arc(k));
                builder.stress(List.of(k), tone(k), stress(k));
            }
        }
        if (form.isEmpty() && proof.orElse(null) instanceof FlowProof.Imbalance set) {
            builder.mark(set.nodes(), Tone.BAD, true);
        }
        return builder.pane(fromTable ? "tree" : "network", display.flags());
    }

    /** By hand, the reduced costs are on view while they are typed, and afterwards. */
    private boolean advises() {
        boolean typed =
                display.byHand() && cycle.isEmpty() && display.state().worked().contains(GraphMove.Verb.REDUCED_COSTS);
        return tree.isPresent() && (display.coached() || typed || isAsking(GraphMove.Verb.REDUCED_COSTS));
    }

    /** The reduced cost of an arc outside the tree; or once one enters, how far t can go on each arc of its cycle. */
    private Formula advice(int arc) {
        if (!advises()) {
            return EMPTY;
        } else if (isAsking(GraphMove.Verb.REDUCED_COSTS)) {
            return slot("reduced-" + arc).orElse(EMPTY);
        }
        Tree.Leg leg = cycle.get(arc);
        if (leg != null) {
            return tree.get()
                    .room(leg)
                    .map(room -> row(italic("t"), operator("≤"), Formulas.brief(room)))
                    .orElseGet(() -> muted("graph.network.no-limit"));
        } else if (!cycle.isEmpty() || chosen.contains(arc)) {
            return EMPTY;
        }
        Formula reduced = inOwnSense(tree.get().reduced(arc));
        return advised.contains(arc) ? reduced.boldIn(Tone.ENTERING) : reduced;
    }

    GraphPane arcTable() {
        boolean bounded = graph.allArcs().stream().anyMatch(arc -> !bounds(arc).equals(EMPTY));
        String last = advises() ? (cycle.isEmpty() ? "reduced" : "limit") : "none";
        Line headings =
                Tables.headings("graph.network.column", "arc", "cost", bounded ? "bounds" : "none", "flow", last);
        List<Line> lines = new ArrayList<>();
        for (int arc : arcs()) {
            Formula plain = prose(words.arcName(arc));
            Formula name = chosen.contains(arc) ? plain.boldIn(tone(arc)) : plain;
            Formula flow = slot("flow-" + arc).orElseGet(() -> carried(arc));
            lines.add(Tables.line(words.arc(arc), name, cost(arc), bounds(arc), flow, advice(arc)));
        }
        return GraphPane.of("arcs", Tables.of(headings, lines));
    }

    /** For typing the prices. */
    GraphPane nodeTable() {
        List<Line> lines = Lists.tabulate(
                graph.size(),
                node -> Tables.line(
                        words.node(node),
                        prose(graph.name(node)),
                        slot("price-" + node).orElseGet(() -> priceAlone(node).in(Tone.OBJECTIVE))));
        return GraphPane.of("node-prices", Tables.of(Tables.headings("graph.network.column", "node", "price"), lines));
    }

    private Formula bounds(int position) {
        Graph.Arc arc = arc(position);
        // Beside a flow that is too large, "at most" would read as a false inequality.
        return arc.capacity()
                .filter(most ->
                        flow(position).filter(flow -> flow.compareTo(most) > 0).isPresent())
                .map(most -> row(upright(">"), Formulas.brief(most)))
                .orElseGet(() -> DraftSheet.bounds(arc));
    }
}
