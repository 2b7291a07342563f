package org.pivotlab.topic.graph.explain;

import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.figure.GraphDiagram.Stress;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.FordFulkerson;
import org.pivotlab.network.Network;
import org.pivotlab.network.Residual;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;
import org.pivotlab.util.Lists;

/** Maximum flow: the student traces paths in the residual network, and proposes cuts. In a mine, a cut is a pit. */
final class FlowPresenter extends GraphPresenter<FordFulkerson.State> {
    private final FlowProblem flow;
    private final FordFulkerson method;
    private final boolean isMine;

    FlowPresenter(FlowProblem flow) {
        super(flow, true);
        this.flow = flow;
        method = flow.method();
        isMine = flow.purpose() == FlowProblem.Purpose.MINE;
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
    public List<Verb> modes(FordFulkerson.State state) {
        return isMine ? List.of(Verb.CUT, Verb.AUGMENT) : List.of(Verb.AUGMENT, Verb.CUT);
    }

    @Override
    public String button(GraphMove move) {
        return isMine ? "graph.do.pit" : super.button(move);
    }

    @Override
    public String mode(Verb verb) {
        return isMine && verb == Verb.CUT ? "graph.mode.pit" : super.mode(verb);
    }

    @Override
    public GraphMove fresh(Verb mode) {
        return GraphMove.of(mode, flow.source());
    }

    @Override
    Optional<Set<Integer>> proposed(FordFulkerson.State state, Verb mode) {
        return state.cut().filter(unused -> mode == Verb.CUT);
    }

    @Override
    public Reply click(FordFulkerson.State state, GraphMove draft, Parts part) {
        if (draft.verb() == Verb.CUT) {
            return part.equals(Parts.node(flow.source())) ? Reply.drafting(draft) : togglingNode(draft, part);
        }
        int node = nextNode(draft, part);
        if (draft.items().contains(node)) {
            // A node of the path takes it back to there, and its last node one step further.
            int kept = draft.items().indexOf(node) + (node == draft.last() && node != flow.source() ? 0 : 1);
            return Reply.drafting(new GraphMove(draft.verb(), draft.items().subList(0, kept)));
        }
        return Reply.unless(
                method.fault(state, draft.with(node).items()), draft, draft.with(node), node == flow.sink());
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<FordFulkerson.State> display) {
        List<Integer> picked = display.draft().items();
        boolean offered = display.is(Verb.CUT)
                && (picked.size() > 1 || method.certificate(display.state()).isEmpty())
                && !isProposed(display);
        return offered ? List.of(display.draft()) : List.of();
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<FordFulkerson.State> display) {
        List<Integer> picked = display.draft().items();
        Parts source = Parts.node(flow.source());
        Parts sink = Parts.node(flow.sink());
        if ((picked.size() == 1 || isProposed(display))
                && method.certificate(display.state()).isPresent()) {
            return Optional.empty();
        } else if (display.is(Verb.CUT)) {
            Sentence ask = words.say(isMine ? "graph.mine.prompt" : "graph.flow.prompt.cut", source, sink);
            Sentence soFar = method.capacity(picked)
                    .filter(capacity -> display.coached() && picked.size() > 1 && !picked.contains(flow.sink()))
                    .filter(unused -> !isProposed(display))
                    .map(capacity -> isMine
                            ? Sentence.say("graph.mine.so-far", flow.target().minus(capacity))
                            : Sentence.say("graph.flow.so-far", capacity))
                    .orElse(Sentence.EMPTY);
            return Optional.of(new Remark(Tone.ACCENT, ask.then(soFar)));
        } else if (picked.size() > 1) {
            return Optional.of(words.remark(Tone.ENTERING, "graph.flow.prompt.further", Parts.path(picked), sink));
        }
        boolean stuck = display.coached() && method.has(display.state(), GraphAchievement.MAXIMUM);
        return Optional.of(
                words.remark(Tone.ACCENT, stuck ? "graph.flow.prompt.stuck" : "graph.flow.prompt.path", source, sink));
    }

    private Formula amount(Optional<Rational> number) {
        return number.map(Formulas::brief).orElse(isMine ? EMPTY : upright("∞"));
    }

    /** The cut that is being put together, or else the last that was proposed. */
    private Set<Integer> cut(GraphDisplay<FordFulkerson.State> display) {
        return display.is(Verb.CUT)
                ? Set.copyOf(display.draft().items())
                : display.state().cut().orElse(Set.of());
    }

    private GraphPane network(GraphDisplay<FordFulkerson.State> display) {
        List<Rational> flows = display.state().flows();
        Set<Integer> cut = cut(display);
        boolean firstCut = display.is(Verb.CUT) && display.state().cut().isEmpty();
        List<Integer> used =
                graph.allArcs().stream().filter(k -> !flows.get(k).isZero()).toList();
        return new GraphDiagramBuilder(words, display.places())
                .arcs(graph.allArcs(), k -> label(flows.get(k), graph.arc(k)))
                .thick(used, Tone.ACCENT)
                .stress(method.leaving(cut), Tone.LEAVING, Stress.THICK_DASHED)
                .stress(display.state().endless().orElse(Set.of()), Tone.ENTERING, Stress.THICK_DASHED)
                .mark(List.of(flow.source(), flow.sink()), Tone.PLAIN, false)
                .mark(firstCut ? reached(display) : Set.of(), Tone.WARNING, false)
                .mark(cut, Tone.LEAVING, true)
                .pane("flow", display.flags());
    }

    /** As "flow/capacity". Between fractions a slash would be misread, so a bar stands there. */
    private Formula label(Rational amount, Graph.Arc arc) {
        Formula most = amount(arc.capacity());
        Formula carried = Formulas.brief(amount).boldIn(Tone.ACCENT);
        Formula slash = upright((carried.raw() + most.raw()).contains("/") ? " | " : "/");
        return amount.isZero() ? most : most.raw().isEmpty() ? carried : row(carried, slash, most);
    }

    private GraphPane residual(GraphDisplay<FordFulkerson.State> display) {
        Residual residual = method.residual(display.state());
        List<Integer> path = display.picked(Verb.AUGMENT);
        List<Residual.Way> traced = residual.along(path);
        GraphDiagramBuilder builder = new GraphDiagramBuilder(words, display.places());
        int key = 0;
        for (Residual.Way way : residual.ways()) {
            Link link = words.arc(way.arcs().get(0));
            builder.line(++key, way.from(), way.to(), amount(way.room()), link);
            boolean backward = residual.isBackward(way);
            builder.stress(
                    List.of(key),
                    traced.contains(way) ? Tone.ENTERING : backward ? Tone.OBJECTIVE : Tone.MUTED,
                    traced.contains(way)
                            ? (backward ? Stress.THICK_DASHED : Stress.THICK)
                            : (backward ? Stress.DASHED : Stress.THIN));
        }
        return builder.mark(List.of(flow.source(), flow.sink()), Tone.PLAIN, false)
                .mark(reached(display), Tone.WARNING, false)
                .mark(path, Tone.ENTERING, true)
                .pane("residual", display.flags());
    }

    /** For a coached student with no path left, the nodes that the source can still reach. */
    private Set<Integer> reached(GraphDisplay<FordFulkerson.State> display) {
        return display.coached() && method.has(display.state(), GraphAchievement.MAXIMUM)
                ? method.residual(display.state()).pathsFrom(flow.source()).keySet()
                : Set.of();
    }

    private GraphPane blocks(GraphDisplay<FordFulkerson.State> display) {
        Graph blocks = new Graph(graph.nodes().subList(0, flow.source()), List.of());
        return new GraphDiagramBuilder(words, NodePositions.of(blocks))
                .notes(node -> Formulas.brief(graph.amount(node)).boldIn(Tone.PLAIN))
                .mark(blocks.nodesWhere(node -> graph.amount(node).signum() > 0), Tone.WARNING, false)
                .mark(blocks.nodesWhere(cut(display)::contains), Tone.ACCENT, true)
                .asBlocks()
                .pane("mine", display.flags(), false);
    }

    @Override
    public GraphPane main(GraphDisplay<FordFulkerson.State> display) {
        return display.is(Verb.AUGMENT) ? residual(display) : isMine ? blocks(display) : network(display);
    }

    @Override
    public GraphPane side(GraphDisplay<FordFulkerson.State> display) {
        return display.is(Verb.AUGMENT) || isMine ? network(display) : residual(display);
    }

    @Override
    public GraphPane statement(NodePositions places) {
        return isMine ? super.statement(places) : network(still(method.start(), places));
    }

    @Override
    public Standing standing(FordFulkerson.State state) {
        Optional<Rational> capacity = state.cut().flatMap(method::capacity);
        List<Formula.Line> lines = new ArrayList<>(List.of(
                line("graph.flow.volume", strong(state.volume())),
                line("graph.flow.capacity", capacity.map(GraphPresenter::strong))));
        if (flow.purpose() != FlowProblem.Purpose.VOLUME) {
            lines.add(line("graph.flow.target." + Words.spelling(flow.purpose()), strong(flow.target())));
        }
        return new Standing(new Formula.Table(lines), verdict(state, capacity));
    }

    private Remark verdict(FordFulkerson.State state, Optional<Rational> capacity) {
        Rational left = flow.target().minus(state.volume());
        Optional<GraphAnswer> answer = method.certificate(state);
        if (answer.isPresent()) {
            String key =
                    switch (answer.get().status()) {
                        case UNBOUNDED -> "graph.flow.proved.endless";
                        case INFEASIBLE -> "graph.flow.proved.short";
                        default -> "graph.flow.proved." + Words.spelling(flow.purpose());
                    };
            return words.remark(Tone.GOOD, key, state.volume(), left);
        } else if (capacity.isEmpty()) {
            return words.remark(Tone.MUTED, isMine ? "graph.mine.unproved" : "graph.flow.unproved");
        }
        return isMine
                ? words.remark(Tone.WARNING, "graph.mine.gap", flow.target().minus(capacity.get()), left)
                : words.remark(Tone.WARNING, "graph.flow.gap", state.volume(), capacity.get());
    }

    @Override
    public Formula score(FordFulkerson.State state) {
        return Sentence.say("graph.flow.score", state.volume()).unbroken();
    }

    @Override
    Optional<List<Rational>> point(FordFulkerson.State state) {
        return Optional.of(Lists.append(state.flows(), state.volume()));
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
