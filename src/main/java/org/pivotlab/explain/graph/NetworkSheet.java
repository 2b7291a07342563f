package org.pivotlab.explain.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sketch;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Graph;
import org.pivotlab.network.FlowProof;
import org.pivotlab.network.Network;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.Tree;

/** A network with its tree, flows and prices: drawn, listed arc by arc, or as a table of costs. */
final class NetworkSheet {
    private final Guide<?> guide;
    private final GraphWords words;
    private final Network network;
    private final Graph graph;
    private final Scene<NetworkSimplex.State> scene;
    private final Optional<Tree> tree;
    private final Collection<Integer> chosen;
    /** The entering arc's cycle, by arc. */
    private final Map<Integer, Tree.Leg> cycle = new LinkedHashMap<>();
    /** What to do next, if the student is coached: the arcs that may enter, or those that may leave. */
    private final List<Integer> advised;

    NetworkSheet(Guide<?> guide, Network network, Scene<NetworkSimplex.State> scene) {
        this.guide = guide;
        this.network = network;
        this.scene = scene;
        words = guide.words;
        graph = network.graph();
        tree = scene.state().tree();
        chosen = tree.<Collection<Integer>>map(Tree::arcs).orElse(scene.draft().items());
        Optional<Integer> entering = scene.state().ray().or(() -> scene.picked(Act.Verb.PIVOT).stream()
                .findFirst());
        tree.ifPresent(known ->
                entering.stream().flatMap(arc -> known.cycle(arc).stream()).forEach(leg -> cycle.put(leg.arc(), leg)));
        advised = tree.filter(known -> scene.coached()
                        && known.broken().isEmpty()
                        && entering.isEmpty()
                        && !(known.isPhaseOne() && known.total().isZero()))
                .map(Tree::improving)
                .orElse(List.of());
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

    /** Phase I's costs have no sense of their own to be turned back to. */
    private Formula own(Rational cost) {
        return Notation.brief(tree.filter(Tree::isPhaseOne).isPresent() ? cost : network.own(cost));
    }

    private Formula cost(int arc) {
        return own(tree.map(known -> known.cost(arc))
                .orElseGet(() -> graph.arc(arc).cost()));
    }

    private Optional<Rational> flow(int arc) {
        return tree.filter(
                        known -> known.arcs().contains(arc) || !known.flow(arc).isZero())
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

    /** As 4 + t. */
    private Formula carried(int arc) {
        Formula flow = flow(arc).map(Notation::brief).orElse(Notation.EMPTY);
        Tree.Leg leg = cycle.get(arc);
        return (leg == null
                        ? flow
                        : Formula.row(flow, Formula.upright(leg.forward() ? "+" : Notation.MINUS), Formula.italic("t")))
                .boldIn(tone(arc) == Tone.MUTED ? Tone.PLAIN : tone(arc));
    }

    private Formula bounds(int position) {
        Graph.Arc arc = arc(position);
        // Beside a flow that is too large, "at most" would read as a false inequality.
        return arc.capacity()
                .filter(most ->
                        flow(position).filter(flow -> flow.compareTo(most) > 0).isPresent())
                .map(most -> Formula.row(Formula.upright(">"), Notation.brief(most)))
                .orElseGet(() -> bounds(arc));
    }

    static Formula supply(Rational amount) {
        return Formula.row(Formula.upright(amount.signum() > 0 ? "+" : ""), Notation.brief(amount))
                .boldIn(Tone.PLAIN);
    }

    static Formula bounds(Graph.Arc arc) {
        Formula most = arc.capacity().map(Notation::brief).orElse(Formula.upright("∞"));
        if (!arc.lower().isZero()) {
            return Formula.row(
                    Formula.upright("["), Notation.brief(arc.lower()), Notation.COMMA, most, Formula.upright("]"));
        }
        return arc.capacity().isEmpty() ? Notation.EMPTY : Formula.row(Formula.upright("≤"), most);
    }

    static Formula spaced(Formula... parts) {
        return new Formula.Row(Stream.of(parts)
                .filter(part -> !part.raw().isBlank())
                .flatMap(part -> Stream.of(Formula.gap(0.25), part))
                .skip(1)
                .toList());
    }

    /** Only differences of prices matter. With their signs changed for profits, they count from the highest, so as not to be negative. */
    private Rational level(Tree known) {
        return network.maximizing() && !known.isPhaseOne() ? Collections.max(known.prices()) : Rational.ZERO;
    }

    private Formula price(int node) {
        return tree.map(known -> Formula.row(
                                Formula.italic("y"),
                                Formula.upright("="),
                                own(known.prices().get(node).minus(level(known))))
                        .in(Tone.OBJECTIVE))
                .orElse(Notation.EMPTY);
    }

    /** Of a table's many arcs, only those in play are drawn. */
    Board drawing(Optional<FlowProof> proof) {
        boolean tabled = network.tableRows() > 0;
        Painting painting = new Painting(words, scene.places())
                .notes(node -> spaced(
                        graph.amount(node).isZero() || tabled ? Notation.EMPTY : supply(graph.amount(node)),
                        tabled ? Notation.EMPTY : price(node)));
        for (int k : arcs()) {
            if (!tabled || chosen.contains(k) || cycle.containsKey(k)) {
                painting.line(
                        k,
                        arc(k).from(),
                        arc(k).to(),
                        tabled
                                ? carried(k)
                                : spaced(
                                        carried(k),
                                        bounds(k).in(Tone.MUTED),
                                        Notation.bracketed(cost(k)).in(Tone.MUTED)),
                        words.arc(k));
                boolean thick = chosen.contains(k) && k < graph.arcs().size();
                painting.stress(
                        List.of(k),
                        tone(k),
                        thick
                                ? Sketch.Stress.THICK
                                : chosen.contains(k) || cycle.containsKey(k)
                                        ? Sketch.Stress.THICK_DASHED
                                        : advised.contains(k) ? Sketch.Stress.DASHED : Sketch.Stress.THIN);
            }
        }
        if (proof.orElse(null) instanceof FlowProof.Imbalance set) {
            painting.mark(set.nodes(), Tone.BAD, true);
        }
        return painting.board(tabled ? "tree" : "network", scene);
    }

    /** The reduced cost of an arc outside the tree; or once one enters, how far t can go on each arc of its cycle. */
    private Formula advice(int arc) {
        return tree.filter(known -> scene.coached())
                .map(known -> {
                    Tree.Leg leg = cycle.get(arc);
                    if (leg != null) {
                        return known.room(leg)
                                .map(room ->
                                        Formula.row(Formula.italic("t"), Formula.operator("≤"), Notation.brief(room)))
                                .orElseGet(() -> Guide.muted("graph.network.no-limit"));
                    }
                    return !cycle.isEmpty() || chosen.contains(arc)
                            ? Notation.EMPTY
                            : advised.contains(arc)
                                    ? own(known.reduced(arc)).boldIn(Tone.ENTERING)
                                    : own(known.reduced(arc));
                })
                .orElse(Notation.EMPTY);
    }

    Board arcTable() {
        boolean bounded = graph.allArcs().stream().anyMatch(arc -> !bounds(arc).equals(Notation.EMPTY));
        return Board.of(
                "arcs",
                Tables.of(
                        Tables.headings(
                                "graph.network.column",
                                "arc",
                                "cost",
                                bounded ? "bounds" : "none",
                                "flow",
                                !scene.coached() || tree.isEmpty() ? "none" : cycle.isEmpty() ? "reduced" : "limit"),
                        arcs().stream()
                                .map(arc -> Formula.Line.of(
                                        List.of(
                                                Tables.left(
                                                        chosen.contains(arc)
                                                                ? Formula.prose(words.arcName(arc))
                                                                        .boldIn(tone(arc))
                                                                : Formula.prose(words.arcName(arc))),
                                                Tables.cell(cost(arc)),
                                                Tables.cell(bounds(arc)),
                                                Tables.cell(carried(arc)),
                                                Tables.cell(advice(arc))),
                                        words.arc(arc)))
                                .toList()));
    }

    /** The cell keeps its height and a least width when its second line is empty, so that the table holds still. */
    private static Formula stacked(Formula above, Formula below) {
        Formula strut = Formula.upright("");
        return new Formula.Matrix(
                new Formula.Table(Stream.of(above, below)
                        .map(line ->
                                Formula.Line.of(List.of(Notation.centred(Formula.row(strut, line)), Notation.EMPTY)))
                        .toList()),
                false,
                false);
    }

    private Formula entry(int from, int to) {
        return graph.arcsWhere(arc -> arc.from() == from && arc.to() == to).stream()
                .findFirst()
                .map(real -> {
                    // An artificial twin stands in its arc's cell.
                    int arc = chosen.contains(real + graph.arcs().size())
                            ? real + graph.arcs().size()
                            : real;
                    Formula second = chosen.contains(arc) || cycle.containsKey(arc) ? carried(arc) : advice(arc);
                    return scene.cell(
                            tree.isEmpty()
                                    ? Notation.bracketed(cost(arc))
                                    : stacked(Notation.bracketed(cost(arc)).in(Tone.MUTED), second),
                            words.arc(arc),
                            Optional.of(tone(arc)).filter(tone -> chosen.contains(arc) || cycle.containsKey(arc)));
                })
                .orElse(Notation.centred(Formula.upright("–").in(Tone.MUTED)));
    }

    Board costTable() {
        List<Integer> columns = graph.nodesWhere(node -> node >= network.tableRows());
        BiFunction<Formula, IntFunction<Formula>, List<Formula>> across = (first, cell) -> new ArrayList<>(
                Stream.concat(Stream.of(Tables.left(first)), columns.stream().map(cell::apply))
                        .toList());
        List<Formula.Line> lines = new ArrayList<>();
        for (int row = 0; row < network.tableRows(); row++) {
            int from = row;
            List<Formula> cells =
                    across.apply(Formula.prose(graph.name(row)).linked(words.node(row)), to -> entry(from, to));
            cells.addAll(List.of(Tables.cell(Notation.brief(graph.amount(row))), Tables.cell(price(row))));
            lines.add(Formula.Line.of(cells));
        }
        lines.add(Formula.Line.of(across.apply(
                        Guide.muted("graph.network.demand"),
                        to -> Notation.centred(Notation.brief(graph.amount(to).negate()))))
                .underRule());
        lines.add(Formula.Line.of(across.apply(Notation.EMPTY, to -> Notation.centred(price(to)))));
        List<Formula> heading = across.apply(
                Notation.EMPTY, to -> scene.cell(Formula.prose(graph.name(to)), words.node(to), Optional.empty()));
        heading.add(Tables.cell(Guide.muted("graph.network.supply")));
        return Board.of(
                network.maximizing() ? "profits" : "costs", guide.asTyped(Tables.of(Formula.Line.of(heading), lines)));
    }
}
