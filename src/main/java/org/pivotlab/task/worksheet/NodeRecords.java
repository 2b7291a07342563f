package org.pivotlab.task.worksheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;
import org.pivotlab.text.Words;

/**
 * What has been done on the nodes of a search, copied for a handout: the reasons that were given for closing them, and
 * the runs of the simplex method that have reached an end.
 *
 * @param saved what is typed in the work, where each reason is under its node's {@link #key}
 */
public record NodeRecords(Map<String, String> saved, List<Run> runs) {
    public static final NodeRecords NONE = new NodeRecords(Map.of(), List.of());

    /** Moves from the first dictionary, and the problem on which they end. */
    public record Run(Problem problem, List<Move> moves) {}

    public static NodeRecords of(Map<String, String> saved, History<SimplexState, Move, SimplexSummary> history) {
        return new NodeRecords(
                Map.copyOf(saved),
                history.entries().stream()
                        .filter(entry -> entry.summary().situation().isFinal())
                        .map(entry -> new Run(
                                entry.summary().problem(),
                                entry.path().stream()
                                        .flatMap(step -> step.move().stream())
                                        .toList()))
                        .toList());
    }

    public static String key(SearchTree tree, Subproblem node) {
        return "node " + NodeProblems.path(tree, node);
    }

    /** The reason for closing the node, if it still holds: after an Undo, the point that pruned it may be gone. */
    public static Optional<Closing> reason(Map<String, String> saved, SearchTree tree, Subproblem node) {
        return Words.constant(Closing.class, saved.getOrDefault(key(tree, node), ""))
                .filter(reason -> tree.fate(node) != SearchTree.Fate.BRANCHED
                        && reason.objection(tree, node).isEmpty());
    }

    public Optional<Closing> reason(SearchTree tree, Subproblem node) {
        return reason(saved, tree, node);
    }

    /** The moves by which the node was first solved, from the first dictionary. */
    public Optional<List<Move>> moves(SearchTree tree, Subproblem node) {
        Problem problem = NodeProblems.of(tree, node);
        return runs.stream()
                .filter(run -> run.problem().hasSameNumbers(problem))
                .map(Run::moves)
                .findFirst();
    }
}
