package org.pivotlab.explain.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Sketch;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Answer;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.Parts;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.FordFulkerson;
import org.pivotlab.network.Network;
import org.pivotlab.network.Residual;
import org.pivotlab.text.Words;

/** Maximum flow: the student traces paths in the residual network, and proposes cuts. In a mine, a cut is a pit. */
final class FlowGuide extends Guide<FordFulkerson.State> {
    private final FlowProblem flow;
    private final FordFulkerson method;
    private final boolean mine;

    FlowGuide(FlowProblem flow) {
        super(flow, true);
        this.flow = flow;
        method = flow.method();
        mine = flow.purpose() == FlowProblem.Purpose.MINE;
    }

    @Override
    public FordFulkerson method() {
        return method;
    }

    @Override
    String stem() {
        return "flow";
    }

    @Override
    public List<Act.Verb> modes(FordFulkerson.State state) {
        return mine ? List.of(Act.Verb.CUT, Act.Verb.AUGMENT) : List.of(Act.Verb.AUGMENT, Act.Verb.CUT);
    }

    @Override
    public String button(Act act) {
        return mine ? "graph.do.pit" : super.button(act);
    }

    @Override
    public String mode(Act.Verb verb) {
        return mine && verb == Act.Verb.CUT ? "graph.mode.pit" : super.mode(verb);
    }

    @Override
    public Act fresh(Act.Verb mode) {
        return Act.of(mode, flow.source());
    }

    @Override
    public Reply click(FordFulkerson.State state, Act draft, Parts part) {
        if (draft.verb() == Act.Verb.CUT) {
            return part.equals(Parts.node(flow.source())) ? Reply.drafting(draft) : togglingNode(draft, part);
        }
        int node = nextNode(draft, part);
        if (draft.items().contains(node)) {
            // A node of the path takes it back to there, and its last node one step further.
            int kept = draft.items().indexOf(node) + (node == draft.last() && node != flow.source() ? 0 : 1);
            return Reply.drafting(new Act(draft.verb(), draft.items().subList(0, kept)));
        }
        return Reply.unless(
                method.fault(state, draft.with(node).items()), draft, draft.with(node), node == flow.sink());
    }

    @Override
    public List<Act> buttons(Scene<FordFulkerson.State> scene) {
        return scene.is(Act.Verb.CUT)
                        && (scene.draft().items().size() > 1
                                || method.certificate(scene.state()).isEmpty())
                        && !scene.state()
                                .cut()
                                .equals(Optional.of(Set.copyOf(scene.draft().items())))
                ? List.of(scene.draft())
                : List.of();
    }

    @Override
    public Optional<Remark> prompt(Scene<FordFulkerson.State> scene) {
        List<Integer> picked = scene.draft().items();
        if (picked.size() == 1 && method.certificate(scene.state()).isPresent()) {
            return Optional.empty();
        } else if (scene.is(Act.Verb.CUT)) {
            Sentence ask = words.say(
                    mine ? "graph.mine.prompt" : "graph.flow.prompt.cut",
                    Parts.node(flow.source()),
                    Parts.node(flow.sink()));
            return Optional.of(new Remark(
                    Tone.ACCENT,
                    method.capacity(picked)
                            .filter(capacity -> scene.coached() && picked.size() > 1 && !picked.contains(flow.sink()))
                            .map(capacity -> ask.then(
                                    mine
                                            ? Sentence.say(
                                                    "graph.mine.so-far",
                                                    flow.target().minus(capacity))
                                            : Sentence.say("graph.flow.so-far", capacity)))
                            .orElse(ask)));
        } else if (picked.size() > 1) {
            return Optional.of(words.remark(
                    Tone.ENTERING, "graph.flow.prompt.further", Parts.path(picked), Parts.node(flow.sink())));
        }
        return Optional.of(words.remark(
                Tone.ACCENT,
                scene.coached() && method.has(scene.state(), Feat.MAXIMUM)
                        ? "graph.flow.prompt.stuck"
                        : "graph.flow.prompt.path",
                Parts.node(flow.source()),
                Parts.node(flow.sink())));
    }

    private Formula amount(Optional<Rational> number) {
        return number.map(Notation::brief).orElse(mine ? Notation.EMPTY : Formula.upright("∞"));
    }

    /** The cut that is being put together, or else the last that was proposed. */
    private Set<Integer> cut(Scene<FordFulkerson.State> scene) {
        List<Integer> picked = scene.picked(Act.Verb.CUT);
        return picked.size() > 1 ? Set.copyOf(picked) : scene.state().cut().orElse(Set.copyOf(picked));
    }

    private Board network(Scene<FordFulkerson.State> scene) {
        List<Rational> flows = scene.state().flows();
        Set<Integer> cut = cut(scene);
        return new Painting(words, scene.places())
                .arcs(graph.allArcs(), k -> {
                    Formula most = amount(graph.arc(k).capacity());
                    Formula carried = Notation.brief(flows.get(k)).boldIn(Tone.ACCENT);
                    // Between fractions, a slash would be misread.
                    return flows.get(k).isZero()
                            ? most
                            : most.raw().isEmpty()
                                    ? carried
                                    : Formula.row(
                                            carried,
                                            Formula.upright((carried.raw() + most.raw()).contains("/") ? " | " : "/"),
                                            most);
                })
                .thick(
                        graph.allArcs().stream()
                                .filter(k -> !flows.get(k).isZero())
                                .toList(),
                        Tone.ACCENT)
                .stress(method.leaving(cut), Tone.LEAVING, Sketch.Stress.THICK_DASHED)
                .stress(scene.state().endless().orElse(Set.of()), Tone.ENTERING, Sketch.Stress.THICK_DASHED)
                .mark(List.of(flow.source(), flow.sink()), Tone.PLAIN, false)
                .mark(
                        scene.is(Act.Verb.CUT) && scene.state().cut().isEmpty() ? reached(scene) : Set.of(),
                        Tone.WARNING,
                        false)
                .mark(cut, Tone.LEAVING, true)
                .board("flow", scene);
    }

    private Board residual(Scene<FordFulkerson.State> scene) {
        Residual residual = method.residual(scene.state());
        List<Integer> path = scene.picked(Act.Verb.AUGMENT);
        List<Residual.Way> traced = residual.along(path);
        Painting painting = new Painting(words, scene.places());
        int key = 0;
        for (Residual.Way way : residual.ways()) {
            painting.line(
                    ++key,
                    way.from(),
                    way.to(),
                    amount(way.room()),
                    words.arc(way.arcs().get(0)));
            boolean backward = residual.isBackward(way);
            painting.stress(
                    List.of(key),
                    traced.contains(way) ? Tone.ENTERING : backward ? Tone.OBJECTIVE : Tone.MUTED,
                    traced.contains(way)
                            ? (backward ? Sketch.Stress.THICK_DASHED : Sketch.Stress.THICK)
                            : (backward ? Sketch.Stress.DASHED : Sketch.Stress.THIN));
        }
        return painting.mark(List.of(flow.source(), flow.sink()), Tone.PLAIN, false)
                .mark(reached(scene), Tone.WARNING, false)
                .mark(path, Tone.ENTERING, true)
                .board("residual", scene);
    }

    /** For a coached student with no path left, the nodes that the source can still reach. */
    private Set<Integer> reached(Scene<FordFulkerson.State> scene) {
        return scene.coached() && method.has(scene.state(), Feat.MAXIMUM)
                ? method.residual(scene.state()).pathsFrom(flow.source()).keySet()
                : Set.of();
    }

    private Board blocks(Scene<FordFulkerson.State> scene) {
        Graph blocks = new Graph(graph.nodes().subList(0, flow.source()), List.of());
        return new Painting(words, Placement.of(blocks))
                .notes(node -> Notation.brief(graph.amount(node)).boldIn(Tone.PLAIN))
                .mark(blocks.nodesWhere(node -> graph.amount(node).signum() > 0), Tone.WARNING, false)
                .mark(blocks.nodesWhere(cut(scene)::contains), Tone.ACCENT, true)
                .asBlocks()
                .board("mine", scene.flags(), false);
    }

    @Override
    public Board main(Scene<FordFulkerson.State> scene) {
        return scene.is(Act.Verb.AUGMENT) ? residual(scene) : mine ? blocks(scene) : network(scene);
    }

    @Override
    public Board side(Scene<FordFulkerson.State> scene) {
        return scene.is(Act.Verb.AUGMENT) || mine ? network(scene) : residual(scene);
    }

    @Override
    public Board statement(Placement places) {
        return mine ? super.statement(places) : network(still(method.start(), places));
    }

    @Override
    public Standing standing(FordFulkerson.State state) {
        Optional<Rational> capacity = state.cut().flatMap(method::capacity);
        List<Formula.Line> lines = new ArrayList<>(List.of(
                line("graph.flow.volume", Optional.of(strong(state.volume()))),
                line("graph.flow.capacity", capacity.map(Guide::strong))));
        if (flow.purpose() != FlowProblem.Purpose.VOLUME) {
            lines.add(line("graph.flow.target." + Words.spelling(flow.purpose()), Optional.of(strong(flow.target()))));
        }
        Rational left = flow.target().minus(state.volume());
        return new Standing(
                new Formula.Table(lines),
                method.certificate(state)
                        .map(answer -> words.remark(
                                Tone.GOOD,
                                answer.status() == Answer.Status.UNBOUNDED
                                        ? "graph.flow.proved.endless"
                                        : answer.status() == Answer.Status.INFEASIBLE
                                                ? "graph.flow.proved.short"
                                                : "graph.flow.proved." + Words.spelling(flow.purpose()),
                                state.volume(),
                                left))
                        .orElseGet(() -> capacity.map(most -> mine
                                        ? words.remark(
                                                Tone.WARNING,
                                                "graph.mine.gap",
                                                flow.target().minus(most),
                                                left)
                                        : words.remark(Tone.WARNING, "graph.flow.gap", state.volume(), most))
                                .orElseGet(() -> words.remark(
                                        Tone.MUTED, mine ? "graph.mine.unproved" : "graph.flow.unproved"))));
    }

    @Override
    public Formula score(FordFulkerson.State state) {
        return Sentence.say("graph.flow.score", state.volume()).unbroken();
    }

    @Override
    Optional<List<Rational>> point(FordFulkerson.State state) {
        return Optional.of(
                Stream.concat(state.flows().stream(), Stream.of(state.volume())).toList());
    }

    /** 1 for the cut's nodes, and for the arcs that leave it. */
    @Override
    Optional<List<Rational>> multipliers(FordFulkerson.State state) {
        return state.cut().map(cut -> {
            List<Integer> leaving = method.leaving(cut);
            return Stream.concat(
                            indicator(graph.size(), cut).stream(),
                            Network.capped(graph).stream().map(arc -> Rational.of(leaving.contains(arc) ? 1 : 0)))
                    .toList();
        });
    }

    @Override
    Collection<Integer> chosenArcs(FordFulkerson.State state) {
        return state.cut().map(method::leaving).orElse(List.of());
    }
}
