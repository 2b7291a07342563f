package org.pivotlab.practice;

import static org.pivotlab.practice.DrillMaths.maths;
import static org.pivotlab.practice.DrillMaths.name;
import static org.pivotlab.practice.DrillMaths.tex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Form;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Rewriting;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Sign;
import org.pivotlab.task.WrittenGoal;
import org.pivotlab.text.Words;

/** Exercises in which another program is written: the standard form, or the dual. */
final class RewritingDrills {
    private RewritingDrills() {}

    /** The unusual relation goes to one row, and the others point the given way. */
    private static Optional<Problem> draw(Dice dice, Sense sense, Relation usual, Relation unusual, boolean free) {
        int rows = dice.between(2, 3);
        int[][] left = dice.table(rows, 5 - rows, -4, 6);
        int[] costs = dice.row(5 - rows, -5, 8);
        int[] right = dice.row(rows, -3, 12);
        if (!DrillMaths.isFull(left) || !DrillMaths.hasNoZero(costs) || !DrillMaths.hasNoZero(right)) {
            return Optional.empty();
        }
        Relation[] relations = Collections.nCopies(rows, usual).toArray(Relation[]::new);
        relations[dice.between(0, rows - 1)] = unusual;
        Problem problem = DrillMaths.problem(sense, costs, left, right, relations);
        Map<String, Sign> signs = new HashMap<>(problem.signs());
        if (free) {
            signs.put(dice.pick(problem.variables()), Sign.FREE);
        }
        return Optional.of(new Problem(sense, problem.objective(), problem.rows(), signs));
    }

    private static boolean has(Problem problem, Relation relation) {
        return problem.rows().stream().anyMatch(row -> row.relation() == relation);
    }

    static Optional<DrillText> standardForm(Mistake aim, Dice dice) {
        Sense sense = aim == Mistake.FORM_OBJECTIVE ? Sense.MINIMIZE : dice.sense();
        Relation unusual = aim == Mistake.FORM_EQUATION ? Relation.EQUAL : Relation.AT_LEAST;
        Relation usual = dice.oneIn(4) ? Relation.AT_LEAST : Relation.AT_MOST;
        return draw(dice, sense, usual, unusual, aim == Mistake.FORM_FREE).flatMap(problem -> DrillText.on(problem)
                .task("standard-form")
                .done(rewriting(problem))
                .diagnosed((goal, given) -> WrittenGoal.problemIn(given)
                        .map(written -> formSlip(problem, written))
                        .orElse(null)));
    }

    private static String rewriting(Problem problem) {
        List<String> steps = new ArrayList<>();
        if (problem.sense() == Sense.MINIMIZE) {
            steps.add(Words.say(
                    "drill.form.objective",
                    maths(tex(problem.objective())),
                    maths(tex(problem.objective().times(Rational.of(-1))))));
        }
        for (Constraint row : problem.rows()) {
            String turned = maths(
                    row.left().times(Rational.of(-1)),
                    Relation.AT_MOST,
                    row.right().negate());
            if (row.relation() == Relation.AT_LEAST) {
                steps.add(Words.say("drill.form.row", maths(row), turned));
            } else if (row.relation() == Relation.EQUAL) {
                steps.add(Words.say(
                        "drill.form.equation", maths(row), maths(row.left(), Relation.AT_MOST, row.right()), turned));
            }
        }
        problem.variables().stream()
                .filter(variable -> problem.sign(variable) == Sign.FREE)
                .forEach(variable -> steps.add(Words.say("drill.form.free", name(variable))));
        return String.join(" ", steps);
    }

    private static Mistake formSlip(Problem problem, Problem written) {
        Problem right = Rewriting.result(problem, Form.STANDARD);
        boolean free = problem.signs().containsValue(Sign.FREE);
        if (free && written.variables().size() != right.variables().size()) {
            return Mistake.FORM_FREE;
        } else if (written.sense() == Sense.MINIMIZE
                || problem.variables().stream()
                        .filter(variable -> problem.sign(variable) != Sign.FREE)
                        .anyMatch(variable -> !written.objective()
                                .coefficient(variable)
                                .equals(right.objective().coefficient(variable)))) {
            return Mistake.FORM_OBJECTIVE;
        } else if (has(problem, Relation.EQUAL)
                && (written.rows().size() != right.rows().size() || !has(problem, Relation.AT_LEAST))) {
            return Mistake.FORM_EQUATION;
        }
        return (free && rightSides(written).equals(rightSides(right))) ? Mistake.FORM_FREE : Mistake.FORM_ROW;
    }

    private static List<Rational> rightSides(Problem problem) {
        return problem.rows().stream().map(Constraint::right).sorted().toList();
    }

    static Optional<DrillText> dual(Mistake aim, Dice dice) {
        Sense sense =
                switch (aim) {
                    case DUAL_COLUMNS -> Sense.MAXIMIZE;
                    case DUAL_SENSE -> Sense.MINIMIZE;
                    default -> dice.sense();
                };
        Relation usual = sense == Sense.MAXIMIZE ? Relation.AT_MOST : Relation.AT_LEAST;
        Relation unusual = aim == Mistake.DUAL_SIGNS ? dice.pick(List.of(usual.reversed(), Relation.EQUAL)) : usual;
        return draw(dice, sense, usual, unusual, aim == Mistake.DUAL_RELATIONS).flatMap(problem -> DrillText.on(problem)
                .task("dual")
                .with("signs", true)
                .done(dualizing(problem))
                .diagnosed((goal, given) -> WrittenGoal.problemIn(given)
                        .map(written -> dualSlip(problem.dual(), written))
                        .orElse(null)));
    }

    private static String dualizing(Problem problem) {
        Problem dual = problem.dual();
        List<String> steps = new ArrayList<>();
        steps.add(Words.say("drill.dual." + Words.spelling(dual.sense()), maths(tex(dual.objective()))));
        for (int i = 0; i < problem.rows().size(); i++) {
            String multiplier = problem.multiplierName(i);
            steps.add(Words.say("drill.dual.sign." + Words.spelling(dual.sign(multiplier)), i + 1, name(multiplier)));
        }
        for (Constraint row : dual.rows()) {
            steps.add(Words.say(
                    row.relation() == Relation.EQUAL ? "drill.dual.free" : "drill.dual.column",
                    name(row.name()),
                    maths(row)));
        }
        return String.join(" ", steps);
    }

    private static Mistake dualSlip(Problem right, Problem written) {
        Function<Problem, List<Relation>> relations =
                problem -> problem.rows().stream().map(Constraint::relation).toList();
        Function<Problem, List<List<Rational>>> numbers = problem -> Stream.concat(
                        Stream.of(problem.objective()), problem.rows().stream().map(Constraint::left))
                .map(sum -> problem.variables().stream().map(sum::coefficient).toList())
                .toList();
        if (written.sense() != right.sense()) {
            return Mistake.DUAL_SENSE;
        } else if (!numbers.apply(written).equals(numbers.apply(right))
                || !rightSides(written).equals(rightSides(right))) {
            return Mistake.DUAL_COLUMNS;
        }
        return relations.apply(written).equals(relations.apply(right)) ? Mistake.DUAL_SIGNS : Mistake.DUAL_RELATIONS;
    }
}
