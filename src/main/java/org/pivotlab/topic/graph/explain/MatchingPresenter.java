package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.figure.GraphDiagram.Stress;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.AlternatingSearch;
import org.pivotlab.graph.AugmentingPaths;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graph.Matching;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter.Standing;

/** Matchings: the student traces alternating paths, runs the bipartite search, and proposes a cover or a barrier. */
final class MatchingPresenter extends GraphPresenter<AugmentingPaths.State> {
    private final AugmentingPaths method;

    MatchingPresenter(MatchingProblem problem) {
        super(problem, false);
        method = problem.method();
    }

    @Override
    public AugmentingPaths method() {
        return method;
    }

    @Override
    String stem() {
        return "matching";
    }

    @Override
    public List<Verb> modes(AugmentingPaths.State state) {
        return method.search(state).isPresent()
                ? List.of(Verb.SWITCH, Verb.SEARCH, Verb.COVER)
                : List.of(Verb.SWITCH, Verb.COVER, Verb.BARRIER);
    }

    @Override
    Optional<Set<Integer>> proposed(AugmentingPaths.State state, Verb mode) {
        return mode == Verb.BARRIER ? state.barrier() : state.cover().filter(unused -> mode == Verb.COVER);
    }

    @Override
    public Reply click(AugmentingPaths.State state, GraphMove draft, Parts part) {
        Matching matching = state.matching();
        int item = part.items().get(0);
        if (draft.verb() == Verb.SEARCH) {
            // A node stands for an edge by which the search can reach it.
            return (part.areArcs()
                            ? Optional.of(item)
                            : method.search(state).orElseThrow().frontier().stream()
                                    .filter(edge -> graph.arc(edge).touches(item))
                                    .findFirst())
                    .map(edge -> Reply.making(GraphMove.of(Verb.SEARCH, edge)))
                    .orElse(Reply.drafting(draft));
        } else if (draft.verb() != Verb.SWITCH) {
            return togglingNode(draft, part);
        }
        GraphMove path = draft;
        if (draft.items().isEmpty() && part.areArcs()) {
            Graph.Arc edge = graph.arc(item);
            path = draft.with(matching.isExposed(edge.from()) ? edge.from() : edge.to());
        }
        int node = nextNode(path, part);
        if (path.items().contains(node)) {
            return Reply.drafting(new GraphMove(
                    path.verb(), path.items().subList(0, path.items().indexOf(node) + (node == path.last() ? 0 : 1))));
        }
        GraphMove longer = path.with(node);
        boolean augmenting = longer.items().size() % 2 == 0 && matching.isExposed(node);
        return Reply.unless(matching.fault(longer.items()), draft, longer, augmenting);
    }

    @Override
    public List<GraphMove> buttons(GraphDisplay<AugmentingPaths.State> display) {
        GraphMove draft = display.draft();
        if (isProposed(display)) {
            return List.of();
        }
        return switch (draft.verb()) {
            case SEARCH ->
                method
                        .search(display.state())
                        .flatMap(AlternatingSearch::path)
                        .map(path -> new GraphMove(Verb.SWITCH, path))
                        .stream()
                        .toList();
            case SWITCH -> draft.items().size() > 2 && draft.items().size() % 2 == 1 ? List.of(draft) : List.of();
            default ->
                draft.items().isEmpty()
                                && (draft.verb() == Verb.COVER
                                        || method.certificate(display.state()).isPresent())
                        ? List.of()
                        : List.of(draft);
        };
    }

    @Override
    public Optional<Remark> prompt(GraphDisplay<AugmentingPaths.State> display) {
        List<Integer> picked = display.draft().items();
        if ((picked.isEmpty() || isProposed(display))
                && method.certificate(display.state()).isPresent()) {
            return Optional.empty();
        } else if (display.is(Verb.SEARCH)) {
            AlternatingSearch search = method.search(display.state()).orElseThrow();
            return Optional.of(words.remark(
                    Tone.ACCENT,
                    search.path().isPresent()
                            ? "graph.search.prompt.found"
                            : search.isStuck() ? "graph.search.prompt.stuck" : "graph.search.prompt.grow"));
        } else if (display.is(Verb.SWITCH) && !picked.isEmpty()) {
            return Optional.of(words.remark(
                    Tone.ENTERING,
                    picked.size() % 2 == 1 ? "graph.matching.prompt.free" : "graph.matching.prompt.matched",
                    Parts.path(picked)));
        }
        return Optional.of(words.remark(
                Tone.ACCENT,
                "graph.matching.prompt." + Words.spelling(display.draft().verb())));
    }

    /** The search, while it is on view or has ended. */
    private Optional<AlternatingSearch> search(GraphDisplay<AugmentingPaths.State> display) {
        return method.search(display.state())
                .filter(search -> display.is(Verb.SEARCH) || (!search.taken().isEmpty() && !display.is(Verb.SWITCH)));
    }

    @Override
    public GraphPane main(GraphDisplay<AugmentingPaths.State> display) {
        AugmentingPaths.State state = display.state();
        Matching matching = state.matching();
        List<Integer> path = display.picked(Verb.SWITCH);
        GraphDiagramBuilder builder = new GraphDiagramBuilder(words, display.places())
                .arcs(graph.allArcs())
                .thick(matching.edges(), Tone.ACCENT)
                .mark(graph.nodesWhere(node -> !matching.isExposed(node)), Tone.ACCENT, false);
        search(display).ifPresent(search -> {
            Set<Integer> left = search.reachedLeft();
            Set<Integer> right = search.reachedRight();
            builder.notes(node -> Formula.italic(left.contains(node) ? "S" : right.contains(node) ? "T" : "")
                            .boldIn(Tone.ENTERING))
                    .stress(
                            display.coached() && display.is(Verb.SEARCH) ? search.frontier() : List.of(),
                            Tone.ENTERING,
                            Stress.DASHED)
                    .stress(search.taken(), Tone.ENTERING, Stress.THICK_DASHED);
        });
        for (int edge : matching.along(path)) {
            boolean leaves = matching.edges().contains(edge);
            builder.stress(
                    List.of(edge), leaves ? Tone.LEAVING : Tone.ENTERING, leaves ? Stress.THICK : Stress.THICK_DASHED);
        }
        boolean proposing = display.is(Verb.COVER) || display.is(Verb.BARRIER);
        Collection<Integer> set = proposing || !display.draft().items().isEmpty()
                ? display.draft().items()
                : state.cover()
                        .or(state::barrier)
                        .filter(unused -> !display.is(Verb.SWITCH)
                                || method.certificate(state).isPresent())
                        .orElse(Set.of());
        if (display.is(Verb.BARRIER)) {
            List<List<Integer>> odd = method.oddPieces(set);
            builder.notes(node -> IntStream.range(0, odd.size())
                    .filter(k -> odd.get(k).contains(node))
                    .mapToObj(k -> muted("graph.matching.piece", k + 1))
                    .findFirst()
                    .orElse(Formulas.EMPTY));
        }
        return builder.mark(set, path.isEmpty() ? Tone.OBJECTIVE : Tone.ENTERING, true)
                .pane("matching", display.flags());
    }

    @Override
    public GraphPane side(GraphDisplay<AugmentingPaths.State> display) {
        Matching matching = display.state().matching();
        List<Line> lines = new ArrayList<>();
        matching.edges()
                .forEach(edge -> lines.add(Line.of(
                        Tables.left(lines.isEmpty() ? muted("graph.matching.pairs") : Formulas.EMPTY),
                        words.formula(Parts.arc(edge)))));
        lines.add(line("graph.matching.exposed", words.formula(Parts.nodes(graph.nodesWhere(matching::isExposed)))));
        search(display)
                .ifPresent(search -> lines.addAll(List.of(
                        line("graph.search.left", words.formula(Parts.nodes(search.reachedLeft())))
                                .underRule(),
                        line("graph.search.right", words.formula(Parts.nodes(search.reachedRight()))))));
        return GraphPane.of("pairs", new Formula.Table(lines));
    }

    @Override
    public Standing standing(AugmentingPaths.State state) {
        int size = state.matching().size();
        Optional<AlternatingSearch> search = method.search(state);
        List<Line> lines = new ArrayList<>(List.of(
                line("graph.matching.size", strong(size)),
                line("graph.matching.cover-size", state.cover().map(cover -> strong(cover.size())))));
        if (search.isEmpty()) {
            lines.add(line(
                    "graph.matching.barrier-bound", state.barrier().map(barrier -> strong(method.bound(barrier)))));
        }
        Optional<GraphAnswer> proof = method.certificate(state);
        Sentence verdict = proof.map(answer -> answer.numbers().containsKey("barrier")
                        ? "graph.matching.proved.barrier"
                        : "graph.matching.proved.cover")
                .map(key -> Sentence.say(key, size))
                .orElseGet(() -> Sentence.say("graph.matching.unproved"));
        // Hall's condition fails on the nodes that a stuck search has reached.
        Optional<Sentence> hall = search.filter(
                        known -> known.isStuck() && !known.reachedLeft().isEmpty())
                .map(known -> words.say(
                        "graph.matching.hall", Parts.nodes(known.reachedLeft()), Parts.nodes(known.reachedRight())));
        Remark remark = new Remark(
                proof.isPresent() ? Tone.GOOD : Tone.MUTED,
                hall.map(verdict::then).orElse(verdict));
        return new Standing(new Formula.Table(lines), remark);
    }

    @Override
    public Formula score(AugmentingPaths.State state) {
        return Sentence.say("graph.matching.score", state.matching().size()).unbroken();
    }

    @Override
    Optional<List<Rational>> point(AugmentingPaths.State state) {
        return Optional.of(indicator(graph.arcs().size(), state.matching().edges()));
    }

    @Override
    Optional<List<Rational>> multipliers(AugmentingPaths.State state) {
        return state.cover().map(cover -> indicator(graph.size(), cover));
    }

    @Override
    Collection<Integer> chosenArcs(AugmentingPaths.State state) {
        return state.matching().edges();
    }
}
