package org.pivotlab.work;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.pivotlab.explain.proof.LinearTheorem;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.graphical.GraphicalSession;
import org.pivotlab.integer.BranchingSession;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.History;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.TopicDemonstration;

/**
 * A student's moves on one problem: pivots, branchings, and the steps of the methods that do not pivot.
 *
 * @param typed what is in the boxes of pivots that are being worked by hand, by the name of each box
 * @param topicWork the work on the topic's own problem, such as a game, if the exercise has one
 */
public record Attempt(
        Exercise exercise,
        Simplex method,
        History<SimplexState, Move, SimplexSummary> history,
        BranchingSession search,
        IterativeRuns runs,
        GraphicalSession drawing,
        Map<String, String> typed,
        Optional<TopicWork> topicWork) {
    public static Attempt begin(Exercise exercise) {
        Simplex method = new Simplex(exercise.problem());
        return new Attempt(
                exercise,
                method,
                new History<>(method, SimplexSummary::of),
                new BranchingSession(exercise.problem()),
                new IterativeRuns(exercise.problem()),
                new GraphicalSession(exercise.problem()),
                new TreeMap<>(),
                exercise.topic().map(TopicProblem::begin));
    }

    /**
     * The same moves, on a revision of the problem. A topic's work holds the problem's names, so it is replayed if they
     * have changed.
     */
    public Attempt under(Exercise revised) {
        if (revised.topic().equals(exercise.topic())) {
            return new Attempt(revised, method, history, search, runs, drawing, typed, topicWork);
        }
        ObjectNode saved = JsonNodeFactory.instance.objectNode();
        AttemptCodec.write(this, saved);
        return replayed(revised, saved);
    }

    /** Takes the moves that the student made unaided, to be replayed on any thread; empty if that is all of them. */
    public Optional<Supplier<Attempt>> ownMoves() {
        ObjectNode saved = JsonNodeFactory.instance.objectNode();
        AttemptCodec.write(this, saved);
        return MoveTrees.dropAutomatic(saved) ? Optional.of(() -> replayed(exercise, saved)) : Optional.empty();
    }

    private static Attempt replayed(Exercise exercise, ObjectNode saved) {
        Attempt same = begin(exercise);
        try {
            AttemptCodec.replay(same, saved, 1);
        } catch (InputException e) {
            throw new IllegalStateException("The moves were made on these numbers", e);
        }
        return same;
    }

    /** Whether an optimum was reached on the problem as it was set, with no amendment. */
    public boolean hasReachedAnOptimum() {
        return history.entries().stream()
                .map(History.Entry::summary)
                .anyMatch(summary -> summary.situation() == Situation.OPTIMAL && !summary.amended());
    }

    /** Whether any move has been made, by any method. */
    public boolean hasMoves() {
        if (history.entries().size() > 1) {
            return true;
        }
        ObjectNode saved = JsonNodeFactory.instance.objectNode();
        AttemptCodec.write(this, saved);
        return AttemptCodec.moves(saved) > 0;
    }

    /** The proof of one of the exercise's theorems where the student now stands, to be worked out on any thread. */
    public Supplier<ProofNumbers> proof(NamedTheorem theorem, Layout layout) {
        if (theorem instanceof LinearTheorem linear) {
            List<Move> moves = MoveTrees.movesToCurrent(history);
            return () -> linear.at(exercise.problem(), moves, layout);
        }
        return topicWork.orElseThrow().proof(theorem);
    }

    /** Pivots from the start to the end. */
    public void solve() {
        MoveTrees.playFromStart(history, Solution.of(exercise.problem()).moves());
    }

    public AttemptSnapshot snapshot() {
        return new AttemptSnapshot(history, search, runs, drawing, topicWork.map(TopicWork::snapshot));
    }

    /** Makes the moves of a demonstration, from the start. */
    public void play(Demonstration demonstration) {
        MoveTrees.playFromStart(history, demonstration.moves());
        demonstration.topicMoves().ifPresent(topicMoves -> {
            if (topicMoves instanceof TopicDemonstration.Iterative moves) {
                MoveTrees.playFromStart(runs.on(moves.setup()).history(), moves.moves());
            } else if (topicMoves instanceof TopicDemonstration.Graphical drawn) {
                MoveTrees.playFromStart(drawing.history(), drawn.moves());
            } else {
                topicWork.orElseThrow().perform(topicMoves);
            }
        });
        if (!demonstration.branches().isEmpty()) {
            MoveTrees.playFromStart(search.history(), demonstration.branches());
        }
    }
}
