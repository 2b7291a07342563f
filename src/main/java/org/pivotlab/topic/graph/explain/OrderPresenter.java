package org.pivotlab.topic.graph.explain;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.ChainCovers;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graph.Order;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;

/**
 * A partial order: the student groups its elements into chains and antichains. Beside it, the chains are a matching.
 */
final class OrderPresenter extends GraphPresenter<ChainCovers.State> {
    private final Order order;
    private final ChainCovers method;
    private final List<Integer> covering;

    OrderPresenter(Order order) {
        super(order, true);
        this.order = order;
        method = order.method();
        covering = order.covering();
    }

    @Override
    public ChainCovers method() {
        return method;
    }

    @Override
    String stem() {
        return "order";
    }

    @Override
    public List<Verb> modes(ChainCovers.State state) {
        return List.of(Verb.CHAIN, Verb.ANTICHAIN);
    }

    /** Either copy of an element stands for it. */
    @Override
    public Reply click(ChainCovers.State state, GraphMove draft, Parts part) {
        GraphMove next = part.areArcs() ? draft : draft.toggling(part.items().get(0) % graph.size());
        return Reply.unless(method.fault(next), draft, next, false);
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<ChainCovers.State> display) {
        return display.draft().items().isEmpty() ? List.of() : List.of(display.draft());
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<ChainCovers.State> display) {
        return Optional.of(words.remark(
                        Tone.ACCENT,
                        "graph.order.prompt." + Words.spelling(display.draft().verb())))
                .filter(unused ->
                        !display.state().showsDilworth() || !display.state().showsMirsky());
    }

    /** The pairs that follow each other in some chains. */
    private List<Integer> links(List<List<Integer>> chains) {
        return chains.stream()
                .map(method::ascending)
                .flatMap(chain -> IntStream.range(1, chain.size())
                        .mapToObj(
                                k -> graph.edge(chain.get(k - 1), chain.get(k)).orElseThrow()))
                .toList();
    }

    @Override
    public GraphPane main(GraphDisplay<ChainCovers.State> display) {
        boolean chains = display.is(Verb.CHAIN);
        List<List<Integer>> groups = (chains
                        ? display.state().chains()
                        : display.state().antichains())
                .blocks().stream().filter(block -> block.size() > 1).toList();
        List<Integer> links = links(display.state().chains().blocks());
        List<Integer> drafted = links(List.of(display.picked(Verb.CHAIN)));
        return new GraphDiagramBuilder(words, display.places())
                .arcs(covering)
                .arcs(links)
                .arcs(drafted)
                .thick(links, Tone.ACCENT)
                .stress(drafted, Tone.ENTERING, GraphDiagram.Stress.THICK_DASHED)
                .notes(node -> IntStream.range(0, groups.size())
                        .filter(k -> groups.get(k).contains(node))
                        .mapToObj(k -> Formulas.name((chains ? "C" : "A") + (k + 1))
                                .boldIn(chains ? Tone.ACCENT : Tone.OBJECTIVE))
                        .findFirst()
                        .orElse(Formulas.EMPTY))
                .mark(display.draft().items(), Tone.ENTERING, true)
                .pane("order", display.flags());
    }

    /** The left copies of what lies below the antichain, and the right copies of the rest. */
    private List<Integer> cover(List<Integer> antichain) {
        return graph.nodesWhere(node -> !antichain.contains(node)).stream()
                .map(node -> graph.arcs().stream().anyMatch(arc -> arc.from() == node && antichain.contains(arc.to()))
                        ? node
                        : graph.size() + node)
                .toList();
    }

    @Override
    public GraphPane side(GraphDisplay<ChainCovers.State> display) {
        List<Integer> antichain = display.state().antichains().largest();
        return new GraphDiagramBuilder(
                        new GraphWords(order.doubled(), false, false),
                        NodePositions.sides(2 * graph.size(), node -> node < graph.size()))
                .arcs(graph.allArcs())
                .thick(links(display.state().chains().blocks()), Tone.ACCENT)
                .mark(antichain.size() > 1 ? cover(antichain) : List.of(), Tone.OBJECTIVE, true)
                .pane("doubled", Map.of(), false);
    }

    /** A lone element is not something that the student has found, unless it is all that the proof needs. */
    private static Optional<Formula> found(List<Integer> block, boolean proves) {
        return block.size() > 1 || proves ? Optional.of(strong(block.size())) : Optional.empty();
    }

    @Override
    public Standing standing(ChainCovers.State state) {
        boolean dilworth = method.has(state, GraphAchievement.PROOF);
        boolean mirsky = method.has(state, GraphAchievement.LAYERS);
        Sentence first = dilworth
                ? words.say(
                        "graph.order.dilworth",
                        state.chains().fewest().size(),
                        Parts.nodes(state.antichains().largest()))
                : Sentence.EMPTY;
        Sentence second = mirsky
                ? words.say(
                        "graph.order.mirsky",
                        state.antichains().fewest().size(),
                        Parts.path(method.ascending(state.chains().largest())))
                : Sentence.EMPTY;
        Formula working = new Formula.Table(List.of(
                line("graph.order.chains", strong(state.chains().fewest().size())),
                line("graph.order.antichain", found(state.antichains().largest(), dilworth)),
                line(
                                "graph.order.antichains",
                                strong(state.antichains().fewest().size()))
                        .underRule(),
                line("graph.order.chain", found(state.chains().largest(), mirsky))));
        Remark unproved = words.remark(Tone.MUTED, "graph.order.unproved");
        return new Standing(working, dilworth || mirsky ? new Remark(Tone.GOOD, first.then(second)) : unproved);
    }

    @Override
    public Formula score(ChainCovers.State state) {
        return Sentence.say("graph.order.score", state.chains().blocks().size()).unbroken();
    }

    @Override
    Optional<List<Rational>> point(ChainCovers.State state) {
        return Optional.of(indicator(graph.arcs().size(), chosenArcs(state)));
    }

    @Override
    Optional<List<Rational>> multipliers(ChainCovers.State state) {
        return Optional.of(indicator(2 * graph.size(), cover(state.antichains().largest())));
    }

    @Override
    Collection<Integer> chosenArcs(ChainCovers.State state) {
        return links(state.chains().fewest());
    }
}
