package org.pivotlab.topic.graph;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.format.InputException;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.network.Network;
import org.pivotlab.step.History;
import org.pivotlab.task.Goal;
import org.pivotlab.task.TopicDemonstration;
import org.pivotlab.task.TopicSnapshot;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter;
import org.pivotlab.topic.graph.explain.GraphReport;
import org.pivotlab.topic.graph.explain.ProblemPositions;
import org.pivotlab.topic.graph.proof.GraphTheorem;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.MoveTrees;
import org.pivotlab.work.TopicHandout;
import org.pivotlab.work.TopicRun;
import org.pivotlab.work.TopicWork;

/** The work on a graph: the moves made on it, where its nodes have been put, and the pivots on its program. */
public final class GraphWork<S> extends TopicWork {
    /**
     * The work at one moment.
     *
     * @param achievements those of every state that was reached
     * @param pivoted whether its program has reached an optimal dictionary
     */
    record Snapshot(Set<GraphAchievement> achievements, List<GraphMove> moves, boolean pivoted)
            implements TopicSnapshot {}

    /**
     * Moves to make on the graph, and whether to pivot its program to the end.
     *
     * @param achievement present if any other way to it would do as well
     */
    public record Moves(List<GraphMove> moves, boolean pivoted, Optional<GraphAchievement> achievement)
            implements TopicDemonstration {
        public Moves(List<GraphMove> moves, boolean pivoted) {
            this(moves, pivoted, Optional.empty());
        }
    }

    private static final int THOUSANDTHS = 1000;
    /** A node may be put a little outside the square in which the others were laid out. */
    private static final int FARTHEST = 3 * THOUSANDTHS;

    private static final Map<GraphAchievement, GraphMove.Verb> FIRST_MOVES = Map.of(
            GraphAchievement.LEAST_COST, GraphMove.Verb.LEAST_COST,
            GraphAchievement.VOGEL, GraphMove.Verb.VOGEL,
            GraphAchievement.REDUCTIONS, GraphMove.Verb.REDUCE_ROWS,
            GraphAchievement.HUNGARIAN, GraphMove.Verb.REDUCE_ROWS);

    private final GraphPresenter<S> presenter;
    private final History<S, GraphMove, Set<GraphAchievement>> history;
    private final Map<Integer, Spot> moved = new TreeMap<>();
    private final TypedOnGraph typed = new TypedOnGraph();
    private Optional<NodePositions> usual = Optional.empty();
    private Optional<Attempt> program = Optional.empty();
    private Optional<GraphMove.Verb> expected = Optional.empty();

    /** Whether the pivots were saved before a table's variables were called x_ij, and so keep their old names. */
    private boolean numbered;

    GraphWork(GraphPresenter<S> presenter) {
        this.presenter = presenter;
        GraphMethod<S> method = presenter.method();
        history = new History<>(method, state -> method.goals().stream()
                .filter(achievement -> method.has(state, achievement))
                .collect(Collectors.toSet()));
    }

    public GraphPresenter<S> presenter() {
        return presenter;
    }

    public History<S, GraphMove, Set<GraphAchievement>> history() {
        return history;
    }

    public TypedOnGraph typed() {
        return typed;
    }

    public S state() {
        return history.stateAt(history.current());
    }

    public NodePositions places() {
        usual = usual.or(() -> Optional.of(ProblemPositions.of(presenter.problem)));
        return usual.orElseThrow().moving(moved);
    }

    public void move(int node, Spot to) {
        moved.put(node, to);
    }

    /** Puts the nodes back where they were laid out. */
    public void tidy() {
        moved.clear();
    }

    /** The pivots on its program. */
    public Attempt program() {
        program = program.or(() -> Optional.of(Attempt.begin(Exercise.of(presenter.problem.program()))));
        return program.orElseThrow();
    }

    @Override
    public void follow(String method) {
        Words.constant(GraphAchievement.class, method)
                .filter(presenter.method().goals()::contains)
                .flatMap(presenter.method()::wayTo)
                .ifPresent(moves -> MoveTrees.playFromStart(history, moves));
    }

    @Override
    public void expect(Optional<Goal> goal) {
        // Courses solve an assignment by the Hungarian method.
        expected = goal.isEmpty()
                ? Optional.of(GraphMove.Verb.REDUCE_ROWS)
                : goal.filter(AchievementGoal.class::isInstance)
                        .map(known -> FIRST_MOVES.get(((AchievementGoal) known).achievement()));
    }

    /** What clicks do when its page opens. */
    public GraphMove.Verb firstMode() {
        List<GraphMove.Verb> modes = presenter.modes(state());
        return expected.filter(modes::contains).orElse(modes.get(0));
    }

    /** The move that settles which method is followed, if one is expected. */
    private List<GraphMove> firstMove() {
        S start = presenter.method().start();
        return expected
                .filter(presenter.modes(start)::contains)
                .flatMap(mode -> presenter.suggest(start, mode))
                .stream()
                .toList();
    }

    private boolean isTable() {
        return presenter.problem instanceof Network network && network.tableRows() > 0;
    }

    public void restartProgram() {
        numbered = false;
        program = Optional.empty();
    }

    @Override
    protected TopicSnapshot snapshot() {
        return new Snapshot(
                history.entries().stream()
                        .flatMap(entry -> entry.summary().stream())
                        .collect(Collectors.toSet()),
                MoveTrees.allMoves(history),
                program.filter(Attempt::hasReachedAnOptimum).isPresent());
    }

    @Override
    protected void perform(TopicDemonstration demonstration) {
        Moves wanted = (Moves) demonstration;
        MoveTrees.playFromStart(history, wanted.moves());
        if (wanted.pivoted()) {
            program().solve();
        }
    }

    @Override
    protected void write(ObjectNode saved) {
        MoveTrees.write(history, new GraphMoveCodec<>(), saved);
        typed.write(saved);
        ObjectNode places = saved.putObject("places");
        moved.forEach((node, spot) -> places.putArray(String.valueOf(node))
                .add(Math.round(spot.x() * THOUSANDTHS))
                .add(Math.round(spot.y() * THOUSANDTHS)));
        program.ifPresent(attempt -> AttemptCodec.write(attempt, saved.putObject("program")));
        if (isTable() && program.filter(attempt -> !numbered).isPresent()) {
            saved.put("names", "cells");
        }
    }

    @Override
    protected void read(JsonNode saved, int number) throws InputException {
        MoveTrees.replay(history, new GraphMoveCodec<>(), saved, number);
        typed.read(saved);
        ToDoubleFunction<JsonNode> share =
                place -> Math.max(-FARTHEST, Math.min(FARTHEST, place.asInt())) / (double) THOUSANDTHS;
        for (int node : presenter.problem.graph().allNodes()) {
            JsonNode place = saved.path("places").path(String.valueOf(node));
            if (place.isArray()) {
                move(node, new Spot(share.applyAsDouble(place.path(0)), share.applyAsDouble(place.path(1))));
            }
        }
        if (saved.has("program")) {
            if (presenter.problem instanceof Network network && isTable() && !saved.has("names")) {
                numbered = true;
                program = Optional.of(Attempt.begin(Exercise.of(network.numberedProgram())));
            }
            AttemptCodec.replay(program(), saved.path("program"), number);
        }
    }

    @Override
    public TopicRun demonstrate(TopicDemonstration demonstration) {
        Moves wanted = (Moves) demonstration;
        // The later tasks on a table go on from the start that the first one asked for.
        List<GraphMove> first = firstMove();
        List<GraphMove> moves = wanted.achievement()
                .filter(unused -> !first.isEmpty())
                .flatMap(achievement -> presenter.method().wayAfter(first, achievement))
                .orElse(wanted.moves());
        return new TopicRun(
                GraphReport.steps(presenter, moves, places()),
                wanted.pivoted() ? List.of(presenter.problem.program()) : List.of());
    }

    @Override
    public TopicHandout handout() {
        List<GraphMove> made = MoveTrees.movesToCurrent(history);
        NodePositions places = places();
        S state = state();
        List<GraphMove> moves = made.isEmpty() ? firstMove() : made;
        return new TopicHandout(
                () -> GraphReport.solution(presenter, moves, places),
                () -> presenter.main(presenter.still(state, places)).passage());
    }

    @Override
    public Supplier<ProofNumbers> proof(NamedTheorem theorem) {
        List<GraphMove> moves = MoveTrees.movesToCurrent(history);
        NodePositions places = places();
        return () -> ((GraphTheorem) theorem).at(presenter.problem, moves, places);
    }
}
