package org.pivotlab.network;

import static org.pivotlab.graph.GraphAchievement.FEASIBLE;
import static org.pivotlab.graph.GraphAchievement.FLOWS;
import static org.pivotlab.graph.GraphAchievement.PIVOT;
import static org.pivotlab.graph.GraphAchievement.PRICES;
import static org.pivotlab.graph.GraphAchievement.PROOF;
import static org.pivotlab.graph.GraphAchievement.REDUCED_COSTS;
import static org.pivotlab.graph.GraphAchievement.TREE;
import static org.pivotlab.graph.GraphAchievement.WORKED_PROOF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.pivotlab.exact.Rational;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.worksheet.Worksheet.Step;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/**
 * The network simplex method, one move at a time: min Σ cᵢⱼxᵢⱼ, where each node sends out its supply and each flow is
 * within its bounds.
 *
 * <p>A spanning {@link Tree} fixes the flows, and prices with yⱼ = yᵢ + cᵢⱼ on its arcs. An arc enters if its reduced
 * cost cᵢⱼ + yᵢ − yⱼ is negative at its lower bound, or positive at its capacity. Flow goes round the cycle that it
 * closes until an arc reaches a bound and leaves. Each pivot rebuilds the tree, in one pass over the nodes and arcs.
 * The method's own rule takes the largest saving for a unit, but Bland's rule after a degenerate pivot, so it cannot
 * cycle. See Chvátal, <i>Linear Programming</i> (1983).
 */
public final class NetworkSimplex implements GraphMethod<NetworkSimplex.State> {
    public enum Stage {
        CHOOSING,
        /** The tree's flow breaks a bound. */
        BROKEN,
        IMPROVABLE,
        PHASE_ONE_DONE,
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED
    }

    /**
     * Where the method stands.
     *
     * @param stalled whether the last pivot moved nothing
     * @param pivoted whether a good pivot has been made on the way here
     * @param ray the arc whose cycle nothing limits
     * @param worked which of this tree's flows, prices and reduced costs the student has worked out
     * @param full until there is a tree, the arcs that are to start at their capacity
     */
    public record State(
            Optional<Tree> tree,
            boolean stalled,
            boolean pivoted,
            Optional<Integer> ray,
            Set<GraphMove.Verb> worked,
            Set<Integer> full) {
        State(Optional<Tree> tree, boolean stalled, boolean pivoted, Optional<Integer> ray) {
            this(tree, stalled, pivoted, ray, Set.of(), Set.of());
        }
    }

    /** What is worked out by hand at each tree, in order. */
    public static final List<GraphMove.Verb> WORKING =
            List.of(GraphMove.Verb.FLOWS, GraphMove.Verb.PRICES, GraphMove.Verb.REDUCED_COSTS);

    private final Network network;
    private final Graph graph;
    private final int treeSize;
    /** A piece whose supplies and demands differ. */
    private final Optional<FlowProof.Imbalance> unbalancedPiece;

    NetworkSimplex(Network network) {
        this.network = network;
        graph = network.graph();
        List<List<Integer>> pieces = graph.piecesWithout(List.of());
        treeSize = graph.size() - pieces.size();
        unbalancedPiece = Stream.of(true, false)
                .flatMap(starved ->
                        pieces.stream().flatMap(piece -> FlowProof.Imbalance.of(graph, piece, starved).stream()))
                .findFirst();
    }

    @Override
    public State start() {
        return new State(Optional.empty(), false, false, Optional.empty());
    }

    /** How many arcs a spanning tree has. */
    public int treeSize() {
        return treeSize;
    }

    public Stage stage(State state) {
        if (unbalancedPiece.isPresent() || state.tree().isEmpty()) {
            return unbalancedPiece.isPresent() ? Stage.INFEASIBLE : Stage.CHOOSING;
        }
        Tree tree = state.tree().get();
        if (state.ray().isPresent() || !tree.broken().isEmpty()) {
            return state.ray().isPresent() ? Stage.UNBOUNDED : Stage.BROKEN;
        } else if (tree.isPhaseOne() && tree.total().isZero()) {
            return Stage.PHASE_ONE_DONE;
        }
        return !tree.improving().isEmpty() ? Stage.IMPROVABLE : tree.isPhaseOne() ? Stage.INFEASIBLE : Stage.OPTIMAL;
    }

    /** Of some arcs, in order, those that close no cycle with the ones before. */
    public List<Integer> forest(List<Integer> arcs) {
        UnionFind<Integer> joined = new UnionFind<>(new HashSet<>(graph.allNodes()));
        List<Integer> kept = new ArrayList<>();
        for (int k : arcs) {
            if (!joined.inSameSet(graph.arc(k).from(), graph.arc(k).to())) {
                joined.union(graph.arc(k).from(), graph.arc(k).to());
                kept.add(k);
            }
        }
        return kept;
    }

    @Override
    public Step<State> step(State state, GraphMove move) {
        Stage stage = stage(state);
        if (stage == Stage.CHOOSING && move.fits(graph, GraphMove.Verb.FULL)) {
            return fill(move.items());
        } else if (stage == Stage.CHOOSING || state.tree().isEmpty()) {
            return stage == Stage.CHOOSING && move.fits(graph, GraphMove.Verb.TREE)
                    ? chooseTree(move.items(), state.full())
                    : Step.notNow();
        }
        Tree tree = state.tree().get();
        if (WORKING.contains(move.verb())) {
            return (move.items().isEmpty() && unworked(state).contains(move.verb()))
                    ? workOut(state, move.verb())
                    : Step.notNow();
        } else if (stage == Stage.BROKEN && move.equals(GraphMove.of(GraphMove.Verb.PHASE_ONE))) {
            return Step.good(next(state, tree.repaired()), "graph.network.phase-one", Parts.arcs(tree.broken()));
        } else if (stage == Stage.PHASE_ONE_DONE && move.equals(GraphMove.of(GraphMove.Verb.PHASE_TWO))) {
            return Step.good(next(state, tree.real()), "graph.network.phase-two");
        } else if ((stage != Stage.IMPROVABLE && stage != Stage.OPTIMAL)
                || move.items().isEmpty()
                || !tree.outside().contains(move.items().get(0))) {
            return Step.notNow();
        }
        int entering = move.items().get(0);
        if (move.equals(GraphMove.of(GraphMove.Verb.RAY, entering))
                && tree.improving().contains(entering)) {
            List<Integer> limiting = tree.limiting(entering);
            State next = new State(state.tree(), false, state.pivoted(), Optional.of(entering));
            Rational saving = tree.reduced(entering).abs();
            return limiting.isEmpty()
                    ? Step.good(next, "graph.network.ray", Parts.arc(entering), saving)
                    : Step.refused("graph.network.limited", Parts.arc(limiting.get(0)));
        }
        return move.verb() == GraphMove.Verb.PIVOT && move.items().size() == 2
                ? pivot(state, tree, entering, move.last())
                : Step.notNow();
    }

    /** What is still to be worked out at this tree. One that is broken, or that ends phase I, needs no prices. */
    public List<GraphMove.Verb> unworked(State state) {
        if (state.ray().isPresent() || state.tree().isEmpty()) {
            return List.of();
        }
        boolean priced = stage(state) != Stage.BROKEN && stage(state) != Stage.PHASE_ONE_DONE;
        return WORKING.stream()
                .filter(verb -> !state.worked().contains(verb) && (priced || verb == GraphMove.Verb.FLOWS))
                .toList();
    }

    /** A goal asks for the numbers of the real problem, so phase I's do not meet it. */
    private static boolean isReal(State state) {
        return state.tree().filter(Tree::isPhaseOne).isEmpty();
    }

    private static Step<State> workOut(State state, GraphMove.Verb verb) {
        Set<GraphMove.Verb> worked = Set.copyOf(WORKING.subList(0, WORKING.indexOf(verb) + 1));
        return Step.good(
                new State(state.tree(), state.stalled(), state.pivoted(), state.ray(), worked, Set.of()),
                "byhand.done." + Words.spelling(verb));
    }

    private static State next(State state, Tree tree) {
        return new State(Optional.of(tree), false, state.pivoted(), Optional.empty());
    }

    private Step<State> fill(List<Integer> arcs) {
        for (int arc : arcs) {
            if (graph.arc(arc).capacity().isEmpty()) {
                return Step.refused("graph.network.uncapped", Parts.arc(arc));
            }
        }
        return Step.good(
                new State(Optional.empty(), false, false, Optional.empty(), Set.of(), Set.copyOf(arcs)),
                "graph.network.full",
                arcs.size());
    }

    private Step<State> chooseTree(List<Integer> arcs, Set<Integer> full) {
        if (arcs.size() != treeSize || forest(arcs).size() != treeSize) {
            return Step.refused("graph.network.no-tree", treeSize);
        }
        Set<Integer> outside = full.stream().filter(arc -> !arcs.contains(arc)).collect(Collectors.toSet());
        Tree tree = new Tree(graph, Set.copyOf(arcs), outside, Map.of(), false);
        return Step.good(next(start(), tree), "graph.network.tree");
    }

    private Step<State> pivot(State state, Tree tree, int entering, int leaving) {
        Optional<Tree.Leg> leg = tree.cycle(entering).stream()
                .filter(each -> each.arc() == leaving)
                .findFirst();
        Optional<Rational> room = leg.flatMap(tree::room);
        if (room.isEmpty()) {
            return Step.refused(leg.isEmpty() ? "graph.network.off-cycle" : "graph.network.grows", Parts.arc(leaving));
        }
        Tree after = tree.pivot(entering, leg.orElseThrow());
        boolean improves = tree.improving().contains(entering);
        List<Integer> limiting = tree.limiting(entering);
        if (!limiting.contains(leaving)) {
            int first = limiting.get(0);
            Message why = Message.of(
                    "graph.network.too-far", Parts.arc(leaving), room.get(), Parts.arc(first), after.flow(first));
            // An artificial arc has no twin of its own with which to be repaired.
            return tree.isPhaseOne()
                    ? Step.refused(why)
                    : new Step<>(Judgement.of(Judgement.Quality.POOR, why), Optional.of(next(state, after)));
        }
        State next = new State(Optional.of(after), room.get().isZero(), state.pivoted() || improves, Optional.empty());
        if (!improves) {
            Rational loss = tree.reduced(entering).abs();
            Judgement.Quality quality = loss.isZero() ? Judgement.Quality.NEUTRAL : Judgement.Quality.POOR;
            return Step.of(quality, next, "graph.network.no-saving", Parts.arc(entering), loss);
        }
        String key = room.get().isZero()
                ? "graph.network.degenerate"
                : entering == leaving ? "graph.network.flipped" : "graph.network.pivoted";
        Rational saved = tree.total().minus(after.total());
        return Step.good(next, key, Parts.arc(entering), Parts.arc(leaving), room.get(), saved);
    }

    @Override
    public List<GraphMove> goodMoves(State state) {
        return stage(state) != Stage.IMPROVABLE
                ? suggest(state).stream().toList()
                : state.tree().orElseThrow().improving().stream()
                        .flatMap(entering -> bringIn(state.tree().orElseThrow(), entering))
                        .toList();
    }

    private static Stream<GraphMove> bringIn(Tree tree, int entering) {
        List<Integer> limiting = tree.limiting(entering);
        return limiting.isEmpty()
                ? Stream.of(GraphMove.of(GraphMove.Verb.RAY, entering))
                : limiting.stream().map(leaving -> GraphMove.of(GraphMove.Verb.PIVOT, entering, leaving));
    }

    @Override
    public Optional<GraphMove> suggest(State state) {
        return switch (stage(state)) {
            case CHOOSING -> Optional.of(new GraphMove(GraphMove.Verb.TREE, firstTree()));
            case BROKEN -> Optional.of(GraphMove.of(GraphMove.Verb.PHASE_ONE));
            case PHASE_ONE_DONE -> Optional.of(GraphMove.of(GraphMove.Verb.PHASE_TWO));
            case IMPROVABLE -> {
                Tree tree = state.tree().orElseThrow();
                Comparator<Integer> bySaving =
                        Comparator.comparing(arc -> tree.reduced(arc).abs());
                int entering = state.stalled() ? tree.improving().get(0) : Collections.max(tree.improving(), bySaving);
                yield bringIn(tree, entering).findFirst();
            }
            default -> Optional.empty();
        };
    }

    /** A table starts from its north-west corner, and a network without capacities from some feasible flow. */
    private List<Integer> firstTree() {
        if (network.tableRows() == 0 && Network.capped(graph).isEmpty()) {
            List<Rational> flows = TreeSolver.someFlow(graph);
            return forest(graph.allArcs().stream()
                    .sorted(Comparator.comparing(
                            arc -> flows.get(arc).equals(graph.arc(arc).lower())))
                    .toList());
        }
        Rational[] left = graph.amounts().toArray(Rational[]::new);
        List<Integer> order = new ArrayList<>();
        for (int k : graph.allArcs()) {
            Graph.Arc arc = graph.arc(k);
            Rational sent = Collections.min(List.of(left[arc.from()], left[arc.to()].negate()));
            if (sent.signum() > 0) {
                left[arc.from()] = left[arc.from()].minus(sent);
                left[arc.to()] = left[arc.to()].plus(sent);
                order.add(k);
            }
        }
        order.addAll(graph.allArcs());
        return forest(order);
    }

    @Override
    public Set<GraphAchievement> goals() {
        return EnumSet.of(TREE, FEASIBLE, PIVOT, FLOWS, PRICES, REDUCED_COSTS, WORKED_PROOF, PROOF);
    }

    @Override
    public Optional<GraphMove> toward(State state, GraphAchievement achievement) {
        boolean here = achievement == WORKED_PROOF
                ? stage(state) == Stage.OPTIMAL
                : Set.of(FLOWS, PRICES, REDUCED_COSTS).contains(achievement);
        return unworked(state).stream()
                .filter(verb -> here && isReal(state) && (network.tableRows() == 0 || verb != GraphMove.Verb.FLOWS))
                .findFirst()
                .map(GraphMove::of)
                .or(() -> suggest(state));
    }

    @Override
    public boolean has(State state, GraphAchievement achievement) {
        return switch (achievement) {
            case TREE -> state.tree().isPresent();
            case FEASIBLE ->
                state.tree()
                        .filter(tree -> tree.broken().isEmpty()
                                && (!tree.isPhaseOne() || tree.total().isZero()))
                        .isPresent();
            case PIVOT -> state.pivoted();
            case FLOWS -> isReal(state) && state.worked().contains(GraphMove.Verb.FLOWS);
            case PRICES -> isReal(state) && state.worked().contains(GraphMove.Verb.PRICES);
            case REDUCED_COSTS -> isReal(state) && state.worked().contains(GraphMove.Verb.REDUCED_COSTS);
            case WORKED_PROOF -> has(state, REDUCED_COSTS) && stage(state) == Stage.OPTIMAL;
            default -> achievement == PROOF && certificate(state).isPresent();
        };
    }

    public Optional<FlowProof> proof(State state) {
        return switch (stage(state)) {
            case OPTIMAL -> state.tree().map(tree -> new FlowProof.Cheapest(tree.total(), tree.flows(), tree.prices()));
            case INFEASIBLE ->
                Optional.of(unbalancedPiece.orElseGet(() -> FlowProof.Imbalance.among(
                        graph, state.tree().orElseThrow().prices())));
            case UNBOUNDED ->
                state.tree()
                        .map(tree -> new FlowProof.Endless(
                                tree.flows(),
                                tree.cycle(state.ray().orElseThrow()).stream()
                                        .map(Tree.Leg::arc)
                                        .collect(Collectors.toSet())));
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<GraphAnswer> certificate(State state) {
        return proof(state).map(network::answer);
    }
}
