package org.pivotlab.task.worksheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.Names;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;
import org.pivotlab.text.Words;

/**
 * What has been done on a problem, copied for a handout: the runs of the simplex method that have reached an end, the
 * reasons that were given for closing nodes, and the ranges and prices that were worked out.
 *
 * @param saved what is typed in the work, where each reason is under its node's {@link #key}
 */
public record WorkRecords(Map<String, String> saved, List<Run> runs) {
    public static final WorkRecords NONE = new WorkRecords(Map.of(), List.of());

    /** Moves from the first dictionary, and the problem and the number of the entry at which they end. */
    public record Run(int entry, Problem problem, List<Move> moves) {}

    public static WorkRecords of(Map<String, String> saved, History<SimplexState, Move, SimplexSummary> history) {
        return new WorkRecords(
                Map.copyOf(saved),
                history.entries().stream()
                        .filter(entry -> entry.summary().situation().isFinal())
                        .map(entry -> new Run(
                                entry.number(),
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

    /** Whether the move makes another problem of it. */
    public static boolean isChange(Move move) {
        return move instanceof Move.Amend || move instanceof Move.Cut;
    }

    /**
     * The moves of each change that was carried through, and of the one in hand, in the order in which they ended. None
     * is the beginning of another, and none is merely a node of the search.
     */
    public List<List<Move>> changes(Problem problem, List<Move> current, List<Branch> branches) {
        List<List<Move>> all = Stream.concat(runs.stream().map(Run::moves), Stream.of(current))
                .filter(moves -> moves.stream().anyMatch(WorkRecords::isChange))
                .filter(moves -> moves.stream().anyMatch(Move.Cut.class::isInstance)
                        || moves.stream().noneMatch(move -> NodeProblems.beginsANode(problem, move, branches)))
                .distinct()
                .toList();
        return all.stream()
                .filter(moves -> all.stream()
                        .noneMatch(other -> other.size() > moves.size()
                                && other.subList(0, moves.size()).equals(moves)))
                .toList();
    }

    /** The keys of the worksheets' boxes that were filled at an end of this problem, from after the entry's number. */
    private Stream<String> filledAt(Problem problem) {
        return runs.stream()
                .filter(run -> run.problem().equals(problem))
                .map(run -> "worksheet " + run.entry() + " ")
                .flatMap(prefix -> saved.entrySet().stream()
                        .filter(box -> box.getKey().startsWith(prefix)
                                && !box.getValue().isBlank())
                        .map(box -> box.getKey().substring(prefix.length())))
                .sorted();
    }

    /** The numbers of this problem whose ranges the student has worked on. */
    public List<Parameter> ranged(Problem problem) {
        List<String> filled = filledAt(problem).toList();
        return Parameter.all(problem).stream()
                .filter(number -> filled.stream()
                        .anyMatch(key ->
                                key.startsWith(Names.parameter(problem, number).text() + " ")))
                .toList();
    }

    /** The new variables that the student has priced at this problem's optimum. Their keys list their numbers. */
    public List<NewVariable> priced(Problem problem) {
        return filledAt(problem)
                .filter(key -> key.startsWith("[") && key.contains("]"))
                .map(key -> Stream.of(key.substring(1, key.indexOf(']')).split(", ", -1))
                        .flatMap(number -> TypedNumber.read(number).stream())
                        .toList())
                .filter(numbers -> numbers.size() == problem.rows().size() + 1)
                .map(numbers -> new NewVariable(
                        NewVariable.nextName(problem), numbers.get(0), numbers.subList(1, numbers.size())))
                .distinct()
                .toList();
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
