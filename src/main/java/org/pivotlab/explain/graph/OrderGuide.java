package org.pivotlab.explain.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Sketch;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.ChainCovers;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.Order;
import org.pivotlab.graph.Parts;
import org.pivotlab.text.Words;

/** A partial order: the student groups its elements into chains and antichains. Beside it, the chains are a matching. */
final class OrderGuide extends Guide<ChainCovers.State> {
    private final Order order;
    private final ChainCovers method;
    private final List<Integer> covering;

    OrderGuide(Order order) {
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
    public List<Act.Verb> modes(ChainCovers.State state) {
        return List.of(Act.Verb.CHAIN, Act.Verb.ANTICHAIN);
    }

    /** Either copy of an element stands for it. */
    @Override
    public Reply click(ChainCovers.State state, Act draft, Parts part) {
        Act next = part.areArcs() ? draft : draft.toggling(part.items().get(0) % graph.size());
        return Reply.unless(method.fault(next), draft, next, false);
    }

    @Override
    public List<Act> buttons(Scene<ChainCovers.State> scene) {
        return scene.draft().items().isEmpty() ? List.of() : List.of(scene.draft());
    }

    @Override
    public Optional<Remark> prompt(Scene<ChainCovers.State> scene) {
        return Optional.of(words.remark(
                        Tone.ACCENT,
                        "graph.order.prompt." + Words.spelling(scene.draft().verb())))
                .filter(unused ->
                        !scene.state().showsDilworth() || !scene.state().showsMirsky());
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
    public Board main(Scene<ChainCovers.State> scene) {
        boolean chains = scene.is(Act.Verb.CHAIN);
        List<List<Integer>> groups = (chains
                        ? scene.state().chains()
                        : scene.state().antichains())
                .blocks().stream().filter(block -> block.size() > 1).toList();
        List<Integer> links = links(scene.state().chains().blocks());
        List<Integer> drafted = links(List.of(scene.picked(Act.Verb.CHAIN)));
        return new Painting(words, scene.places())
                .arcs(covering)
                .arcs(links)
                .arcs(drafted)
                .thick(links, Tone.ACCENT)
                .stress(drafted, Tone.ENTERING, Sketch.Stress.THICK_DASHED)
                .notes(node -> IntStream.range(0, groups.size())
                        .filter(k -> groups.get(k).contains(node))
                        .mapToObj(k -> Notation.name((chains ? "C" : "A") + (k + 1))
                                .boldIn(chains ? Tone.ACCENT : Tone.OBJECTIVE))
                        .findFirst()
                        .orElse(Notation.EMPTY))
                .mark(scene.draft().items(), Tone.ENTERING, true)
                .board("order", scene);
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
    public Board side(Scene<ChainCovers.State> scene) {
        List<Integer> antichain = scene.state().antichains().largest();
        return new Painting(
                        new GraphWords(order.doubled(), false, false),
                        Placement.sides(2 * graph.size(), node -> node < graph.size()))
                .arcs(graph.allArcs())
                .thick(links(scene.state().chains().blocks()), Tone.ACCENT)
                .mark(antichain.size() > 1 ? cover(antichain) : List.of(), Tone.OBJECTIVE, true)
                .board("doubled", Map.of(), false);
    }

    @Override
    public Standing standing(ChainCovers.State state) {
        boolean dilworth = method.has(state, Feat.PROOF);
        boolean mirsky = method.has(state, Feat.LAYERS);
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
        return new Standing(
                new Formula.Table(List.of(
                        line(
                                "graph.order.chains",
                                Optional.of(strong(state.chains().fewest().size()))),
                        line(
                                "graph.order.antichain",
                                Optional.of(strong(state.antichains().largest().size()))),
                        line(
                                        "graph.order.antichains",
                                        Optional.of(strong(
                                                state.antichains().fewest().size())))
                                .underRule(),
                        line(
                                "graph.order.chain",
                                Optional.of(strong(state.chains().largest().size()))))),
                dilworth || mirsky
                        ? new Remark(Tone.GOOD, first.then(second))
                        : words.remark(Tone.MUTED, "graph.order.unproved"));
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
