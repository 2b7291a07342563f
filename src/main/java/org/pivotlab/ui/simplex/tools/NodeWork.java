package org.pivotlab.ui.simplex.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;
import org.pivotlab.task.worksheet.Closing;
import org.pivotlab.task.worksheet.NodeProblems;
import org.pivotlab.task.worksheet.WorkRecords;
import org.pivotlab.text.Words;
import org.pivotlab.ui.simplex.SimplexModel;

/**
 * What a student above the guided level has done on the nodes of one tree. A node is solved in the simplex method's own
 * history, as its parent's optimum with one more row; the reason for closing it is saved with what is typed.
 */
final class NodeWork {
    /** In place of a reason, for a node that Step has solved. */
    private static final String SOLVED = "solved";

    private static final Comparator<Subproblem> DEEPEST_FIRST = Comparator.comparingInt(node -> -node.depth());

    private final SimplexModel model;
    private final SearchTree tree;
    private final Set<Integer> unsolved = new TreeSet<>();
    private final Set<Integer> undecided = new TreeSet<>();

    NodeWork(SimplexModel model, SearchTree tree) {
        this.model = model;
        List<Subproblem> leaves = tree.nodes().stream()
                .filter(node -> tree.fate(node) != SearchTree.Fate.BRANCHED && isOn(model, tree))
                .toList();
        for (Subproblem node : leaves) {
            String saved = model.attempt.typed().getOrDefault(WorkRecords.key(tree, node), "");
            if (saved.isEmpty() && end(tree, node).isEmpty()) {
                unsolved.add(node.number());
            }
        }
        this.tree = tree.beforeSolving(unsolved);
        for (Subproblem node : leaves) {
            if (!unsolved.contains(node.number())
                    && WorkRecords.reason(model.attempt.typed(), this.tree, node)
                            .isEmpty()) {
                undecided.add(node.number());
            }
        }
    }

    /** With the best whole point that the student has found, since they may take the nodes in any order. */
    SearchTree tree() {
        return tree;
    }

    /** The search for any whole point, under an unbounded relaxation, is not on the student's objective. */
    boolean isOn() {
        return isOn(model, tree);
    }

    private static boolean isOn(SimplexModel model, SearchTree tree) {
        return !model.isCoached() && tree.ray().isEmpty();
    }

    Set<Integer> unsolved() {
        return unsolved;
    }

    Set<Integer> undecided() {
        return undecided;
    }

    /** A node to solve, or else one that is not to be split and has not been closed. */
    Optional<Subproblem> next() {
        return Stream.concat(
                        unsolved.stream().map(tree.nodes()::get).sorted(DEEPEST_FIRST),
                        undecided.stream()
                                .map(tree.nodes()::get)
                                .filter(node -> tree.fate(node) != SearchTree.Fate.OPEN))
                .findFirst();
    }

    /** Where the student goes on after closing a node. */
    Optional<Subproblem> unfinished() {
        return Stream.concat(undecided.stream(), unsolved.stream())
                .map(tree.nodes()::get)
                .min(DEEPEST_FIRST);
    }

    private String key(Subproblem node) {
        return WorkRecords.key(tree, node);
    }

    private Stream<History.Entry<SimplexState, Move, SimplexSummary>> entriesOf(SearchTree tree, Subproblem node) {
        Problem problem = NodeProblems.of(tree, node);
        return model.states.history().entries().stream()
                .filter(entry -> entry.summary().problem().hasSameNumbers(problem));
    }

    /** Where the student has finished the node's relaxation and, by hand, said so. */
    Optional<History.Entry<SimplexState, Move, SimplexSummary>> end(Subproblem node) {
        return end(tree, node);
    }

    private Optional<History.Entry<SimplexState, Move, SimplexSummary>> end(SearchTree tree, Subproblem node) {
        return entriesOf(tree, node)
                .filter(entry -> entry.summary().situation().isFinal() && !model.hand.isUndecided(entry))
                .findFirst();
    }

    /** Puts the node's dictionary on view: as far as it has got, or else its parent's last with the new row. */
    void open(Subproblem node) {
        var begun = end(node).or(() -> entriesOf(tree, node).reduce((earlier, later) -> later));
        if (begun.isPresent()) {
            model.jumpTo(begun.get());
            return;
        }
        Subproblem parent = tree.nodes().get(node.parent());
        Move limit = new Move.Amend(NodeProblems.of(tree, node));
        var solved = end(parent);
        model.states.play(
                solved.orElse(model.states.history().entries().get(0)),
                state -> solved.isPresent()
                        ? List.of()
                        : NodeProblems.solved(tree, parent).moves(),
                () -> model.attempt(limit));
    }

    /** Closes the node, or says why not. */
    Optional<Remark> close(Subproblem node, Closing reason) {
        Optional<Remark> refusal = reason.objection(tree, node).map(why -> new Remark(Tone.BAD, why));
        if (refusal.isEmpty()) {
            model.saveTyped(key(node), Words.spelling(reason));
        }
        return refusal;
    }

    Optional<Remark> objectionToSplit(Subproblem node, String variable) {
        if (node.optimum().isEmpty()) {
            return Optional.of(Remark.say(Tone.BAD, "worksheet.close.no-point", SearchSheet.name(node)));
        }
        if (!tree.fractional(node).contains(variable)) {
            return Optional.of(Remark.say(Tone.BAD, "worksheet.split.whole", Formulas.name(variable)));
        }
        return tree.best()
                .filter(best -> tree.fate(node) == SearchTree.Fate.PRUNED)
                .map(best -> Remark.say(
                        Tone.BAD,
                        "worksheet.split.beaten",
                        SearchSheet.name(node),
                        tree.promise(node),
                        SearchSheet.name(best),
                        best.objective()));
    }

    private Closing reason(Subproblem node) {
        return Stream.of(Closing.values())
                .filter(reason -> reason.objection(tree, node).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Solves or closes the node for the student. */
    void step(Subproblem node) {
        model.saveTyped(key(node), unsolved.contains(node.number()) ? SOLVED : Words.spelling(reason(node)));
    }
}
