package org.pivotlab.practice;

import static org.pivotlab.practice.DrillMaths.maths;
import static org.pivotlab.practice.DrillMaths.tuple;
import static org.pivotlab.practice.DrillMaths.typed;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.SlacknessSheet;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Slackness;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** Exercises that ask for a proof: a ray, a Farkas sum, or multipliers by complementary slackness. */
final class CertificateDrills {
    private CertificateDrills() {}

    private static Map<String, Rational> typedPoint(Problem problem, String prefix, Map<String, String> given) {
        return problem.variables().stream().collect(Collectors.toMap(name -> name, name -> typed(given, prefix + name)
                .orElse(Rational.ZERO)));
    }

    private static List<Rational> typedMultipliers(Problem problem, Map<String, String> given) {
        return Lists.tabulate(
                problem.rows().size(), i -> typed(given, "y:" + (i + 1)).orElse(Rational.ZERO));
    }

    /** One pivot, which has no alternative, leads to a column that nothing limits. */
    static Optional<DrillText> ray(Mistake aim, Dice dice) {
        int[][] left = dice.table(2, aim == Mistake.RAY_POINT ? 3 : dice.between(2, 3), -4, 3);
        int[] gains = dice.row(left[0].length, -4, 5);
        if (!DrillMaths.isFull(left)
                || !DrillMaths.hasNoZero(gains)
                || IntStream.of(gains).filter(gain -> gain > 0).count() != 1) {
            return Optional.empty();
        }
        Sense sense = dice.sense();
        Problem problem = DrillMaths.problem(sense, DrillMaths.times(sense.sign(), gains), left, dice.row(2, 1, 9));
        Dictionary start = Dictionary.initial(problem);
        Variable first = start.improving().get(0);
        if (start.limiting(first).size() != 1) {
            return Optional.empty();
        }
        Dictionary end = start.pivot(start.limiting(first).get(0), first);
        if (end.improving().size() != 1 || !end.limiting(end.improving().get(0)).isEmpty()) {
            return Optional.empty();
        }
        Variable unlimited = end.improving().get(0);
        return DrillText.on(problem, ViewId.DICTIONARY)
                .introduced(Words.say("drill.ray"))
                .task("pivot")
                .own()
                .task("outcome")
                .ask(Words.say("drill.ray.ask"))
                .done(Words.say(
                        "drill.ray.done",
                        DrillMaths.name(unlimited.name()),
                        DrillMaths.name(first.name()),
                        maths(end.coefficient(first, unlimited)),
                        tuple(problem.variables().stream()
                                .map(name -> end.point().getOrDefault(name, Rational.ZERO))),
                        tuple(problem.variables().stream()
                                .map(name -> end.direction(unlimited).getOrDefault(name, Rational.ZERO))),
                        maths(end.objectiveCoefficient(unlimited))))
                .diagnosed((goal, given) -> {
                    if (!"unbounded".equals(given.get("outcome"))) {
                        return null;
                    } else if (!problem.isFeasible(typedPoint(problem, "x:", given))) {
                        return Mistake.RAY_POINT;
                    }
                    return typedPoint(problem, "ray:", given).values().stream().anyMatch(rate -> rate.signum() < 0)
                            ? Mistake.RAY_SIGN
                            : Mistake.RAY_FORGOTTEN;
                });
    }

    /** The rows, each times its multiplier, added up. */
    private static Constraint sum(Problem problem, List<Rational> multipliers) {
        LinearExpression left = LinearExpression.ZERO;
        Rational right = Rational.ZERO;
        for (int i = 0; i < multipliers.size(); i++) {
            left = left.plus(problem.rows().get(i).left().times(multipliers.get(i)));
            right = right.plus(problem.rows().get(i).right().times(multipliers.get(i)));
        }
        Map<String, Rational> ordered = new TreeMap<>(left.terms());
        return new Constraint("sum", LinearExpression.of(ordered), Relation.AT_MOST, right);
    }

    /** What keeps these multipliers from proving the problem infeasible, if anything does. */
    private static @Nullable Mistake farkasSlip(Problem problem, List<Rational> multipliers) {
        Constraint sum = sum(problem, multipliers);
        if (IntStream.range(0, multipliers.size())
                .anyMatch(i -> !problem.multiplierSign(problem.rows().get(i)).allows(multipliers.get(i)))) {
            return Mistake.FARKAS_SIGN;
        } else if (sum.left().terms().values().stream().anyMatch(coefficient -> coefficient.signum() < 0)) {
            return Mistake.FARKAS_COEFFICIENT;
        }
        return sum.right().signum() < 0 ? null : Mistake.FARKAS_RIGHT;
    }

    /** Two rows conflict, though each alone can be met. Simply adding them makes the mistake that is aimed at. */
    static Optional<DrillText> farkas(Mistake aim, Dice dice) {
        int[][] left = dice.table(2, dice.between(2, 3), -4, 4);
        int[] right = {dice.between(1, 8), -dice.between(1, 8)};
        int[] weights = dice.row(2, 1, 3);
        if (!DrillMaths.isFull(left)
                || IntStream.of(left[1]).noneMatch(entry -> entry < 0)
                || weights[0] == weights[1]) {
            return Optional.empty();
        }
        Relation[] relations = {Relation.AT_MOST, Relation.AT_MOST};
        if (aim == Mistake.FARKAS_SIGN) {
            left[1] = DrillMaths.times(-1, left[1]);
            right[1] *= -1;
            weights[1] *= -1;
            relations[1] = Relation.AT_LEAST;
        }
        List<Integer> order = dice.shuffled(List.of(0, 1));
        Problem problem = DrillMaths.problem(
                Sense.MAXIMIZE,
                dice.row(left[0].length, 1, 6),
                order.stream().map(i -> left[i]).toArray(int[][]::new),
                order.stream().mapToInt(i -> right[i]).toArray(),
                order.stream().map(i -> relations[i]).toArray(Relation[]::new));
        List<Rational> multipliers =
                order.stream().map(i -> Rational.of(weights[i])).toList();
        if (farkasSlip(problem, multipliers) != null
                || farkasSlip(problem, List.of(Rational.ONE, Rational.ONE)) != aim) {
            return Optional.empty();
        }
        Problem dual = problem.dual();
        return DrillText.on(problem)
                .task("outcome")
                .ask(Words.say("drill.farkas"))
                .done(Words.say(
                        "drill.farkas.done",
                        DrillMaths.list(
                                dual.rows().stream().map(row -> maths(row.left(), Relation.AT_LEAST, Rational.ZERO))),
                        maths(DrillMaths.tex(dual.objective()) + " < 0"),
                        tuple(multipliers.stream()),
                        maths(sum(problem, multipliers))))
                .diagnosed((goal, given) -> "infeasible".equals(given.get("outcome"))
                        ? farkasSlip(problem, typedMultipliers(problem, given))
                        : null);
    }

    /**
     * The problem is built round the point: two variables are positive and two rows tight, so that two equations fix
     * the multipliers. Whether those are dual feasible decides the answer.
     */
    static Optional<DrillText> slackness(Mistake aim, Dice dice) {
        boolean wide = aim == Mistake.ZERO_VARIABLE || (aim != Mistake.LOOSE_ROW && dice.oneIn(2));
        int[][] left = dice.table(wide ? 2 : 3, wide ? 3 : 2, 1, 4);
        int[] point = dice.row(left[0].length, 1, 4);
        int[] weights = dice.row(left.length, 1, 3);
        int[] room = new int[left.length];
        int[] excess = new int[point.length];
        int odd = dice.between(0, 2);
        boolean beaten = aim == Mistake.UNCHECKED_DUAL;
        if (wide) {
            point[odd] = 0;
            excess[odd] = (beaten ? -1 : 1) * dice.between(1, 3);
        } else {
            weights[odd] = 0;
            room[odd] = dice.between(1, 4);
            weights[(odd + 1) % 3] *= beaten ? -1 : 1;
        }
        if (aim == Mistake.UNCHECKED_POINT) {
            room[wide ? (odd % 2) : odd] = -1;
        }
        int[] right = IntStream.range(0, left.length)
                .map(i -> dot(left[i], point) + room[i])
                .toArray();
        int[] costs = IntStream.range(0, point.length)
                .map(j -> dot(DrillMaths.column(left, j), weights) - excess[j])
                .toArray();
        int one = (odd + 1) % 3;
        int other = (odd + 2) % 3;
        boolean singular = wide
                ? (left[0][one] * left[1][other] == left[0][other] * left[1][one])
                : (left[one][0] * left[other][1] == left[one][1] * left[other][0]);
        if (singular
                || !DrillMaths.isFull(left)
                || IntStream.of(costs).anyMatch(cost -> cost < 1 || cost > 15)
                || IntStream.of(right).anyMatch(side -> side > 24)) {
            return Optional.empty();
        }
        Problem problem = DrillMaths.problem(Sense.MAXIMIZE, costs, left, right);
        Solution solution = Solution.of(problem);
        if (!DrillMaths.areSimple(solution.state().dictionary().point().values(), 4)) {
            return Optional.empty();
        }
        Map<String, Rational> claim = new LinkedHashMap<>();
        IntStream.range(0, point.length).forEach(j -> claim.put(DrillMaths.variable(j), Rational.of(point[j])));
        return DrillText.on(problem)
                .task("slackness")
                .with("point", Arrays.toString(point))
                .working(layout -> SlacknessSheet.steps(Slackness.of(problem, claim)).stream()
                        .flatMap(List::stream)
                        .toList())
                .diagnosed((goal, given) -> {
                    String said = given.getOrDefault("claim", "");
                    if (said.equals("infeasible") || !problem.isFeasible(claim)) {
                        return Mistake.UNCHECKED_POINT;
                    } else if (beaten) {
                        return said.equals("optimal") ? aim : null;
                    } else if (wide) {
                        return Mistake.ZERO_VARIABLE;
                    }
                    return typedMultipliers(problem, given).get(odd).isZero() ? null : Mistake.LOOSE_ROW;
                });
    }

    private static int dot(int[] one, int[] other) {
        return IntStream.range(0, one.length).map(i -> one[i] * other[i]).sum();
    }
}
