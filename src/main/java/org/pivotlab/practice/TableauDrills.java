package org.pivotlab.practice;

import static org.pivotlab.practice.DrillMaths.any;
import static org.pivotlab.practice.DrillMaths.hasNoZero;
import static org.pivotlab.practice.DrillMaths.isFull;
import static org.pivotlab.practice.DrillMaths.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.task.Goal;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.lp.TableauGoal;
import org.pivotlab.text.Words;

/** Exercises in which a tableau is written. A slip is named after the place of the first wrong box. */
final class TableauDrills {
    private TableauDrills() {}

    private static DrillText task(Problem problem, String goal) {
        return DrillText.on(problem, ViewId.DICTIONARY).task(goal);
    }

    private static Optional<TableauBox> wrongBox(Goal goal, Map<String, String> given) {
        return goal instanceof TableauGoal tableau ? tableau.firstSlip(given) : Optional.empty();
    }

    /** The objective's row, or a row of costs that leads to it. */
    private static boolean isOfObjective(TableauBox box) {
        return box.cell().row().basic().isEmpty();
    }

    private static boolean names(Map<String, String> given, Variable leaving, Variable entering) {
        return leaving.name().equals(given.get(TableauGoal.LEAVING))
                && entering.name().equals(given.get(TableauGoal.ENTERING));
    }

    static Optional<DrillText> pivot(Mistake aim, Dice dice) {
        int rows = aim == Mistake.PIVOT_ZERO ? 3 : 2;
        int[][] left = dice.table(rows, rows == 3 ? 2 : dice.between(2, 3), -3, 4);
        int[] gains = dice.row(left[0].length, -2, 6);
        Sense sense = aim == Mistake.PIVOT_OBJECTIVE ? dice.pick(List.of(Sense.values())) : Sense.MAXIMIZE;
        int position = dice.between(0, gains.length - 1);
        int[] column = DrillMaths.column(left, position);
        if (gains[position] <= 0
                || !hasNoZero(gains)
                || IntStream.of(column).max().orElseThrow() <= 0
                || (aim == Mistake.PIVOT_SIGNS && IntStream.of(column).min().orElseThrow() >= 0)
                || (aim == Mistake.PIVOT_ZERO ? hasNoZero(column) : !isFull(left))
                || Stream.of(left).anyMatch(row -> row[position == 0 ? 1 : 0] == 0)) {
            return Optional.empty();
        }
        Problem problem = problem(sense, DrillMaths.times(sense.sign(), gains), left, dice.row(rows, 2, 12));
        Dictionary start = Dictionary.initial(problem);
        Variable entering = start.nonbasic().get(position);
        Variable leaving = start.limiting(entering).get(0);
        if (aim == Mistake.PIVOT_ROW
                && start.coefficient(leaving, entering).abs().equals(Rational.ONE)) {
            return Optional.empty();
        }
        return task(problem, "next-tableau")
                .with("entering", entering)
                .with("leaving", leaving)
                .ask(Words.say("drill.pivot", DrillMaths.name(entering.name()), DrillMaths.name(leaving.name())))
                .diagnosed((goal, given) -> wrongBox(goal, given)
                        .filter(box -> names(given, leaving, entering))
                        .map(box -> box.cell()
                                .row()
                                .basic()
                                .map(row -> {
                                    if (row.name().equals(entering.name())) {
                                        return Mistake.PIVOT_ROW;
                                    }
                                    return column[row.source()] == 0 ? Mistake.PIVOT_ZERO : Mistake.PIVOT_SIGNS;
                                })
                                .orElse(Mistake.PIVOT_OBJECTIVE))
                        .orElse(null));
    }

    static Optional<DrillText> first(Mistake aim, Dice dice) {
        int[][] left = dice.table(dice.between(2, 3), aim == Mistake.FIRST_MISSING ? 3 : dice.between(2, 3), -3, 6);
        int[] costs = dice.row(left[0].length, -5, 9);
        boolean aimed =
                switch (aim) {
                    case FIRST_MISSING -> Stream.of(left).anyMatch(row -> row[0] == 0 || row[1] == 0);
                    case FIRST_SIGNS -> any(left, entry -> entry < 0);
                    default -> IntStream.of(costs).anyMatch(cost -> cost < 0);
                };
        if (!aimed || !isFull(left) || !hasNoZero(costs) || IntStream.of(costs).allMatch(cost -> cost < 0)) {
            return Optional.empty();
        }
        Sense sense = aim == Mistake.FIRST_OBJECTIVE ? dice.pick(List.of(Sense.values())) : Sense.MAXIMIZE;
        return task(problem(sense, costs, left, dice.row(left.length, 2, 20)), "first-tableau")
                .diagnosed((goal, given) -> wrongBox(goal, given)
                        .map(box -> {
                            if (isOfObjective(box)) {
                                return Mistake.FIRST_OBJECTIVE;
                            }
                            return List.of("", "0").contains(box.answer())
                                    ? Mistake.FIRST_MISSING
                                    : Mistake.FIRST_SIGNS;
                        })
                        .orElse(null));
    }

    static Optional<DrillText> phaseOne(Mistake aim, Dice dice) {
        int[][] left = dice.table(3, 2, -4, 4);
        int[] right = dice.row(3, -8, 9);
        int[] costs = dice.row(2, -3, 6);
        int[] negative = IntStream.of(right).filter(side -> side < 0).toArray();
        boolean pivoting = aim == Mistake.AUXILIARY_LEAVING;
        if (!isFull(left)
                || !hasNoZero(costs)
                || !hasNoZero(right)
                || negative.length == 0
                || negative.length == 3
                || (pivoting && (negative.length < 2 || negative[0] == negative[1]))
                || IntStream.range(0, 3).anyMatch(i -> right[i] < 0 && left[i][0] > 0 && left[i][1] > 0)) {
            return Optional.empty();
        }
        Problem problem = problem(Sense.MAXIMIZE, costs, left, right);
        StandardForm form = new StandardForm(problem);
        Variable leaving = Collections.min(form.slacks(), Comparator.comparing(form::right));
        DrillText text =
                task(problem, pivoting ? "next-tableau" : "first-tableau").with("method", "primal");
        if (pivoting) {
            return text.ask(Words.say("drill.phase-one"))
                    .done(aim.markdown())
                    .diagnosed((goal, given) -> names(given, leaving, form.auxiliary()) ? null : aim);
        }
        return text.diagnosed((goal, given) -> wrongBox(goal, given)
                .map(box -> isOfObjective(box) ? Mistake.AUXILIARY_OBJECTIVE : Mistake.AUXILIARY_ROWS)
                .orElse(null));
    }

    /** The first tableau of phase I with artificials, or of the big M method. */
    static Optional<DrillText> artificials(Mistake aim, Dice dice) {
        boolean bigM = aim.skill() == Skill.BIG_M;
        List<Relation> relations = dice.shuffled(
                switch (aim) {
                    case ARTIFICIAL_ROWS, BIG_M_ROWS -> List.of(Relation.AT_LEAST, Relation.AT_MOST);
                    case BIG_M_SIGN -> List.of(dice.pick(List.of(Relation.AT_LEAST, Relation.EQUAL)), Relation.AT_MOST);
                    default -> List.of(Relation.AT_LEAST, dice.pick(List.of(Relation.AT_LEAST, Relation.EQUAL)));
                });
        int[][] left = dice.table(2, dice.between(2, 3), -2, 5);
        if (!isFull(left) || Stream.of(left).anyMatch(row -> IntStream.of(row).sum() <= 0)) {
            return Optional.empty();
        }
        Problem problem = problem(
                dice.pick(List.of(Sense.values())),
                dice.row(left[0].length, 1, 7),
                left,
                dice.row(2, 2, 12),
                relations.toArray(Relation[]::new));
        return task(problem, "first-tableau")
                .with("method", bigM ? "big-m" : "artificial")
                .diagnosed((goal, given) -> wrongBox(goal, given)
                        .map(box -> {
                            if (!isOfObjective(box)) {
                                return bigM ? Mistake.BIG_M_ROWS : Mistake.ARTIFICIAL_ROWS;
                            }
                            boolean withM = given.getOrDefault(box.id(), "")
                                    .toUpperCase(Locale.ROOT)
                                    .contains("M");
                            Mistake penalty = (withM && box.answer().contains("M"))
                                    ? Mistake.BIG_M_SIGN
                                    : Mistake.BIG_M_ELIMINATION;
                            return bigM ? penalty : Mistake.ARTIFICIAL_OBJECTIVE;
                        })
                        .orElse(null));
    }

    static Optional<DrillText> dualSimplex(Mistake aim, Dice dice) {
        int[][] left = dice.table(2, 3, -3, 4);
        Sense sense = dice.pick(List.of(Sense.values()));
        Relation[] relations = {Relation.AT_LEAST, Relation.AT_LEAST};
        if (aim == Mistake.DUAL_ROW || dice.oneIn(2)) {
            relations[dice.between(0, 1)] = Relation.AT_MOST;
        }
        Problem problem =
                problem(sense, DrillMaths.times(-sense.sign(), dice.row(3, 1, 8)), left, dice.row(2, 2, 9), relations);
        Dictionary start = Dictionary.initial(problem);
        if (!isFull(left)
                || start.negative().stream()
                        .anyMatch(row -> start.dualRatios(row).size() < 2)) {
            return Optional.empty();
        }
        for (Variable row : start.negative()) {
            Variable entering = start.cheapestLifts(row).get(0);
            Predicate<Variable> tempting = column -> switch (aim) {
                case DUAL_ENTRY ->
                    start.coefficient(row, column).signum() < 0
                            && start.gain(column)
                                            .dividedBy(start.coefficient(row, column))
                                            .compareTo(Collections.min(
                                                    start.dualRatios(row).values()))
                                    < 0;
                case DUAL_RATIO ->
                    start.dualRatios(row).containsKey(column)
                            && !start.cheapestLifts(row).contains(column)
                            && start.gain(column).compareTo(start.gain(entering)) > 0;
                default -> true;
            };
            if (start.nonbasic().stream().noneMatch(tempting)) {
                return Optional.empty();
            }
        }
        String ratios = start.negative().stream()
                .map(row -> Words.say(
                        "drill.dual-simplex.done",
                        DrillMaths.name(row.name()),
                        DrillMaths.list(start.dualRatios(row).entrySet().stream()
                                .map(ratio -> Words.say(
                                        "drill.change",
                                        DrillMaths.maths(ratio.getValue()),
                                        DrillMaths.name(ratio.getKey().name()))))))
                .collect(Collectors.joining(" "));
        return task(problem, "next-tableau")
                .with("method", "dual")
                .ask(Words.say("drill.dual-simplex"))
                .done(ratios)
                .diagnosed((goal, given) -> dualSlip(start, given));
    }

    private static @Nullable Mistake dualSlip(Dictionary start, Map<String, String> given) {
        Variable row = start.form()
                .find(given.getOrDefault(TableauGoal.LEAVING, ""))
                .filter(start::isBasic)
                .orElse(null);
        Variable column =
                start.form().find(given.getOrDefault(TableauGoal.ENTERING, "")).orElse(null);
        if (row == null || column == null) {
            return null;
        } else if (!start.negative().contains(row)) {
            return Mistake.DUAL_ROW;
        } else if (!start.dualRatios(row).containsKey(column)) {
            return Mistake.DUAL_ENTRY;
        }
        return start.cheapestLifts(row).contains(column) ? null : Mistake.DUAL_RATIO;
    }
}
