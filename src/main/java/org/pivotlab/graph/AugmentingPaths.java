package org.pivotlab.graph;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;

/**
 * Berge's method for a largest matching (1957): switch along augmenting paths while there is one. The proof is a cover
 * of the same size, which a bipartite graph always has (König), or else a barrier (Tutte and Berge).
 */
public final class AugmentingPaths implements GraphMethod<AugmentingPaths.State> {
    /** The cover and the barrier are the last that were proposed. The search's edges are forgotten when the matching changes. */
    public record State(
            Matching matching, List<Integer> searched, Optional<Set<Integer>> cover, Optional<Set<Integer>> barrier) {}

    private final Graph graph;
    private final Optional<Set<Integer>> left;
    private final Matching largest;

    AugmentingPaths(Graph graph) {
        this.graph = graph;
        left = graph.leftSide();
        largest = Matching.largest(graph, edge -> true);
    }

    @Override
    public State start() {
        return new State(
                new Matching(graph, Set.copyOf(graph.arcsWhere(Graph.Arc::matched))),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** Present if the graph is bipartite. */
    public Optional<AlternatingSearch> search(State state) {
        return left.map(side -> new AlternatingSearch(state.matching(), side, state.searched()));
    }

    public List<List<Integer>> oddPieces(Collection<Integer> barrier) {
        return graph.piecesWithout(barrier).stream()
                .filter(piece -> piece.size() % 2 == 1)
                .toList();
    }

    /** The most edges that a matching can have, by this barrier. */
    public int bound(Collection<Integer> barrier) {
        return (graph.size() + barrier.size() - oddPieces(barrier).size()) / 2;
    }

    @Override
    public Step<State> step(State state, Act act) {
        if (act.fits(graph, Act.Verb.SWITCH) && act.items().size() > 1) {
            return switchAlong(state, act.items());
        } else if (act.fits(graph, Act.Verb.SEARCH) && act.items().size() == 1) {
            return search(state).map(search -> take(state, search, act.last())).orElseGet(Step::notNow);
        } else if (act.fits(graph, Act.Verb.COVER)) {
            State next = new State(
                    state.matching(), state.searched(), Optional.of(Set.copyOf(act.items())), state.barrier());
            return Covering.missed(graph, act.items())
                    .map(Step::<State>refused)
                    .orElseGet(() ->
                            Step.good(next, "graph.matching.cover", act.items().size()));
        } else if (act.fits(graph, Act.Verb.BARRIER)) {
            return Step.good(
                    new State(state.matching(), state.searched(), state.cover(), Optional.of(Set.copyOf(act.items()))),
                    "graph.matching.barrier",
                    act.items().size(),
                    oddPieces(act.items()).size(),
                    bound(act.items()));
        }
        return Step.notNow();
    }

    private Step<State> switchAlong(State state, List<Integer> path) {
        Matching matching = state.matching();
        Optional<Message> fault = matching.fault(path);
        int end = path.get(path.size() - 1);
        if (fault.isPresent()) {
            return Step.refused(fault.get());
        } else if (path.size() % 2 == 0 && !matching.isExposed(end)) {
            return Step.refused(
                    "graph.matching.alternate",
                    Parts.node(end),
                    Parts.node(matching.partner(end).orElseThrow()));
        }
        State next = new State(matching.switched(path), List.of(), state.cover(), state.barrier());
        return path.size() % 2 == 0
                ? Step.good(
                        next,
                        "graph.matching.grown",
                        Parts.path(path),
                        next.matching().size())
                : Step.of(Judgement.Quality.NEUTRAL, next, "graph.matching.same", Parts.path(path), Parts.node(end));
    }

    private Step<State> take(State state, AlternatingSearch search, int edge) {
        if (!search.frontier().contains(edge)) {
            return Step.refused("graph.search.not", Parts.arc(edge));
        }
        AlternatingSearch further = search.taking(edge);
        State next = new State(state.matching(), further.taken(), state.cover(), state.barrier());
        int reached = search.left().contains(graph.arc(edge).from())
                ? graph.arc(edge).to()
                : graph.arc(edge).from();
        return state.matching()
                .partner(reached)
                .map(partner -> Step.good(next, "graph.search.grown", Parts.node(reached), Parts.node(partner)))
                .orElseGet(() -> Step.good(
                        next,
                        "graph.search.found",
                        Parts.node(reached),
                        Parts.path(further.path().orElseThrow())));
    }

    @Override
    public Optional<Act> suggest(State state) {
        return certificate(state).isPresent() ? Optional.empty() : Optional.of(next(state));
    }

    /** A free edge needs no search. */
    private Act next(State state) {
        Matching matching = state.matching();
        Optional<List<Integer>> path = matching.augmentingPath(largest);
        Optional<AlternatingSearch> search = search(state)
                .filter(unused -> !state.searched().isEmpty()
                        || path.filter(nodes -> nodes.size() == 2).isEmpty());
        if (search.isEmpty()) {
            return path.map(nodes -> new Act(Act.Verb.SWITCH, nodes))
                    .orElseGet(() -> Act.over(Act.Verb.BARRIER, matching.barrier()));
        }
        return search.get()
                .path()
                .map(nodes -> new Act(Act.Verb.SWITCH, nodes))
                .or(() -> search.get().frontier().stream().findFirst().map(edge -> Act.of(Act.Verb.SEARCH, edge)))
                .orElseGet(() -> Act.over(Act.Verb.COVER, search.get().cover()));
    }

    @Override
    public Set<Feat> goals() {
        return left.isPresent()
                ? EnumSet.of(Feat.AUGMENT, Feat.MAXIMUM, Feat.SEARCH, Feat.PROOF)
                : EnumSet.of(Feat.AUGMENT, Feat.MAXIMUM, Feat.PROOF);
    }

    @Override
    public boolean has(State state, Feat feat) {
        return switch (feat) {
            case AUGMENT -> state.matching().size() > start().matching().size();
            case MAXIMUM -> state.matching().size() == largest.size();
            case SEARCH -> search(state).filter(AlternatingSearch::isStuck).isPresent();
            default -> feat == Feat.PROOF && certificate(state).isPresent();
        };
    }

    @Override
    public Optional<Answer> certificate(State state) {
        Set<Integer> edges = state.matching().edges();
        Function<Boolean, Answer> answer = proved -> Answer.optimal(proved, Rational.of(edges.size()))
                .with("values", graph.arcNames("--"), edge -> Rational.of(edges.contains(edge) ? 1 : 0));
        return state.cover()
                .filter(cover -> cover.size() == edges.size())
                .map(cover -> answer.apply(GraphChecker.provesByCover(graph, edges, cover))
                        .withMembers("duals", graph, cover))
                .or(() -> state.barrier()
                        .filter(barrier -> bound(barrier) == edges.size())
                        .map(barrier -> answer.apply(GraphChecker.provesByBarrier(graph, edges, barrier))
                                .withMembers("barrier", graph, barrier)));
    }

    /** Without the steps. */
    @Override
    public Answer answer() {
        State end = new State(largest, List.of(), Optional.empty(), Optional.empty());
        return certificate(apply(
                        end,
                        search(end)
                                .map(search -> Act.over(
                                        Act.Verb.COVER, search.finished().cover()))
                                .orElseGet(() -> next(end))))
                .orElseThrow();
    }
}
