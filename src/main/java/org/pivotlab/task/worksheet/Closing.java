package org.pivotlab.task.worksheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.SearchSheet;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;

/** A reason for not splitting a node of a search. */
public enum Closing {
    INFEASIBLE,
    WHOLE,
    BOUND;

    /** Why it is not a reason at this node; nothing if it is. */
    public Optional<Sentence> objection(SearchTree tree, Subproblem node) {
        Formula name = SearchSheet.name(node);
        if (node.optimum().isEmpty()) {
            return this == INFEASIBLE ? Optional.empty() : say("worksheet.close.no-point", name);
        }
        List<String> fractional = tree.fractional(node);
        Map<String, Rational> point = node.point(tree.problem());
        if (this == INFEASIBLE) {
            return say("worksheet.close.feasible", name, Names.point(tree.problem(), point));
        }
        if (this == WHOLE) {
            return fractional.stream()
                    .findFirst()
                    .flatMap(variable -> say(
                            "worksheet.close.fractional",
                            Formulas.name(variable),
                            point.getOrDefault(variable, Rational.ZERO)));
        }
        return switch (tree.fate(node)) {
            case PRUNED, BEATEN -> Optional.empty();
            case BEST -> say("worksheet.close.best", name);
            default ->
                tree.best().isEmpty()
                        ? say("worksheet.close.no-best")
                        : say(
                                "worksheet.close.promising",
                                name,
                                tree.promise(node),
                                tree.best().get().objective());
        };
    }

    /** The reason as it was given, with the numbers that bear it out. It must hold. */
    public Sentence stated(SearchTree tree, Subproblem node) {
        Formula name = SearchSheet.name(node);
        if (this == INFEASIBLE) {
            return Sentence.say("worksheet.closed.infeasible", name);
        }
        Formula value = Names.objectiveIs(tree.problem(), node.objective());
        if (this == WHOLE) {
            return Sentence.say(
                    "worksheet.closed.whole", name, value, Names.point(tree.problem(), node.point(tree.problem())));
        }
        Subproblem best = tree.best().orElseThrow();
        return Sentence.say(
                tree.promise(node).equals(node.objective()) ? "worksheet.closed.bound" : "worksheet.closed.rounded",
                name,
                value,
                SearchSheet.name(best),
                best.objective(),
                tree.promise(node));
    }

    private static Optional<Sentence> say(String key, Object... arguments) {
        return Optional.of(Sentence.say(key, arguments));
    }
}
