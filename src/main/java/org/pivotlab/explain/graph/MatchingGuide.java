package org.pivotlab.explain.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Sketch;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.AlternatingSearch;
import org.pivotlab.graph.AugmentingPaths;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.Matching;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graph.Parts;
import org.pivotlab.text.Words;

/** Matchings: the student traces alternating paths, runs the bipartite search, and proposes a cover or a barrier. */
final class MatchingGuide extends Guide<AugmentingPaths.State> {
    private final AugmentingPaths method;

    MatchingGuide(MatchingProblem problem) {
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
    public List<Act.Verb> modes(AugmentingPaths.State state) {
        return method.search(state).isPresent()
                ? List.of(Act.Verb.SWITCH, Act.Verb.SEARCH, Act.Verb.COVER)
                : List.of(Act.Verb.SWITCH, Act.Verb.COVER, Act.Verb.BARRIER);
    }

    @Override
    public Reply click(AugmentingPaths.State state, Act draft, Parts part) {
        Matching matching = state.matching();
        int item = part.items().get(0);
        if (draft.verb() == Act.Verb.SEARCH) {
            // A node stands for an edge by which the search can reach it.
            return (part.areArcs()
                            ? Optional.of(item)
                            : method.search(state).orElseThrow().frontier().stream()
                                    .filter(edge -> graph.arc(edge).touches(item))
                                    .findFirst())
                    .map(edge -> Reply.making(Act.of(Act.Verb.SEARCH, edge)))
                    .orElse(Reply.drafting(draft));
        } else if (draft.verb() != Act.Verb.SWITCH) {
            return togglingNode(draft, part);
        }
        Act path = draft;
        if (draft.items().isEmpty() && part.areArcs()) {
            Graph.Arc edge = graph.arc(item);
            path = draft.with(matching.isExposed(edge.from()) ? edge.from() : edge.to());
        }
        int node = nextNode(path, part);
        if (path.items().contains(node)) {
            return Reply.drafting(new Act(
                    path.verb(), path.items().subList(0, path.items().indexOf(node) + (node == path.last() ? 0 : 1))));
        }
        Act longer = path.with(node);
        return Reply.unless(
                matching.fault(longer.items()),
                draft,
                longer,
                longer.items().size() % 2 == 0 && matching.isExposed(node));
    }

    @Override
    public List<Act> buttons(Scene<AugmentingPaths.State> scene) {
        Act draft = scene.draft();
        return switch (draft.verb()) {
            case SEARCH ->
                method
                        .search(scene.state())
                        .flatMap(AlternatingSearch::path)
                        .map(path -> new Act(Act.Verb.SWITCH, path))
                        .stream()
                        .toList();
            case SWITCH -> draft.items().size() > 2 && draft.items().size() % 2 == 1 ? List.of(draft) : List.of();
            default ->
                draft.items().isEmpty()
                                && (draft.verb() == Act.Verb.COVER
                                        || method.certificate(scene.state()).isPresent())
                        ? List.of()
                        : List.of(draft);
        };
    }

    @Override
    public Optional<Remark> prompt(Scene<AugmentingPaths.State> scene) {
        List<Integer> picked = scene.draft().items();
        if (picked.isEmpty() && method.certificate(scene.state()).isPresent()) {
            return Optional.empty();
        } else if (scene.is(Act.Verb.SEARCH)) {
            AlternatingSearch search = method.search(scene.state()).orElseThrow();
            return Optional.of(words.remark(
                    Tone.ACCENT,
                    search.path().isPresent()
                            ? "graph.search.prompt.found"
                            : search.isStuck() ? "graph.search.prompt.stuck" : "graph.search.prompt.grow"));
        } else if (scene.is(Act.Verb.SWITCH) && !picked.isEmpty()) {
            return Optional.of(words.remark(
                    Tone.ENTERING,
                    picked.size() % 2 == 1 ? "graph.matching.prompt.free" : "graph.matching.prompt.matched",
                    Parts.path(picked)));
        }
        return Optional.of(words.remark(
                Tone.ACCENT,
                "graph.matching.prompt." + Words.spelling(scene.draft().verb())));
    }

    /** The search, while it is on view or has ended. */
    private Optional<AlternatingSearch> search(Scene<AugmentingPaths.State> scene) {
        return method.search(scene.state())
                .filter(search ->
                        scene.is(Act.Verb.SEARCH) || (!search.taken().isEmpty() && !scene.is(Act.Verb.SWITCH)));
    }

    @Override
    public Board main(Scene<AugmentingPaths.State> scene) {
        AugmentingPaths.State state = scene.state();
        Matching matching = state.matching();
        List<Integer> path = scene.picked(Act.Verb.SWITCH);
        Painting painting = new Painting(words, scene.places())
                .arcs(graph.allArcs())
                .thick(matching.edges(), Tone.ACCENT)
                .mark(graph.nodesWhere(node -> !matching.isExposed(node)), Tone.ACCENT, false);
        search(scene).ifPresent(search -> {
            Set<Integer> left = search.reachedLeft();
            Set<Integer> right = search.reachedRight();
            painting.notes(node -> Formula.italic(left.contains(node) ? "S" : right.contains(node) ? "T" : "")
                            .boldIn(Tone.ENTERING))
                    .stress(
                            scene.coached() && scene.is(Act.Verb.SEARCH) ? search.frontier() : List.of(),
                            Tone.ENTERING,
                            Sketch.Stress.DASHED)
                    .stress(search.taken(), Tone.ENTERING, Sketch.Stress.THICK_DASHED);
        });
        for (int edge : matching.along(path)) {
            boolean leaves = matching.edges().contains(edge);
            painting.stress(
                    List.of(edge),
                    leaves ? Tone.LEAVING : Tone.ENTERING,
                    leaves ? Sketch.Stress.THICK : Sketch.Stress.THICK_DASHED);
        }
        Optional<Set<Integer>> proposed = scene.is(Act.Verb.BARRIER) ? state.barrier() : state.cover();
        Collection<Integer> set = !scene.draft().items().isEmpty()
                ? scene.draft().items()
                : proposed.or(state::barrier)
                        .filter(unused -> !scene.is(Act.Verb.SWITCH)
                                || method.certificate(state).isPresent())
                        .orElse(Set.of());
        if (scene.is(Act.Verb.BARRIER)) {
            List<List<Integer>> odd = method.oddPieces(set);
            painting.notes(node -> IntStream.range(0, odd.size())
                    .filter(k -> odd.get(k).contains(node))
                    .mapToObj(k -> muted("graph.matching.piece", k + 1))
                    .findFirst()
                    .orElse(Notation.EMPTY));
        }
        return painting.mark(set, path.isEmpty() ? Tone.OBJECTIVE : Tone.ENTERING, true)
                .board("matching", scene);
    }

    @Override
    public Board side(Scene<AugmentingPaths.State> scene) {
        Matching matching = scene.state().matching();
        List<Formula.Line> lines = new ArrayList<>();
        matching.edges()
                .forEach(edge -> lines.add(Formula.Line.of(List.of(
                        Tables.left(lines.isEmpty() ? muted("graph.matching.pairs") : Notation.EMPTY),
                        words.formula(Parts.arc(edge))))));
        lines.add(line(
                "graph.matching.exposed",
                Optional.of(words.formula(Parts.nodes(graph.nodesWhere(matching::isExposed))))));
        search(scene)
                .ifPresent(search -> lines.addAll(List.of(
                        line("graph.search.left", Optional.of(words.formula(Parts.nodes(search.reachedLeft()))))
                                .underRule(),
                        line("graph.search.right", Optional.of(words.formula(Parts.nodes(search.reachedRight())))))));
        return Board.of("pairs", new Formula.Table(lines));
    }

    @Override
    public Standing standing(AugmentingPaths.State state) {
        int size = state.matching().size();
        Optional<AlternatingSearch> search = method.search(state);
        List<Formula.Line> lines = new ArrayList<>(List.of(
                line("graph.matching.size", Optional.of(strong(size))),
                line("graph.matching.cover-size", state.cover().map(cover -> strong(cover.size())))));
        if (search.isEmpty()) {
            lines.add(line(
                    "graph.matching.barrier-bound", state.barrier().map(barrier -> strong(method.bound(barrier)))));
        }
        Sentence verdict = method.certificate(state)
                .map(answer -> Sentence.say(
                        answer.numbers().containsKey("barrier")
                                ? "graph.matching.proved.barrier"
                                : "graph.matching.proved.cover",
                        size))
                .orElseGet(() -> Sentence.say("graph.matching.unproved"));
        // Hall's condition fails on the nodes that a stuck search has reached.
        Optional<Sentence> hall = search.filter(
                        known -> known.isStuck() && !known.reachedLeft().isEmpty())
                .map(known -> words.say(
                        "graph.matching.hall", Parts.nodes(known.reachedLeft()), Parts.nodes(known.reachedRight())));
        boolean proved = method.certificate(state).isPresent();
        return new Standing(
                new Formula.Table(lines),
                new Remark(
                        proved ? Tone.GOOD : Tone.MUTED, hall.map(verdict::then).orElse(verdict)));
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
