package org.pivotlab.practice;

import static org.pivotlab.practice.DrillMaths.maths;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.text.Words;

/** Exercises on a program in two whole variables: a node of branch and bound, or a Gomory cut. */
final class IntegerDrills {
    private static final int LARGEST = 12;

    private IntegerDrills() {}

    private enum Decision {
        INFEASIBLE,
        WHOLE,
        BOUND,
        SPLIT
    }

    private static Problem draw(Dice dice, Sense sense, int[][] left) {
        Relation relation = sense == Sense.MAXIMIZE ? Relation.AT_MOST : Relation.AT_LEAST;
        Problem relaxed = DrillMaths.problem(sense, dice.row(2, 1, 7), left, dice.row(2, 5, 20), relation, relation);
        return new Problem(
                sense,
                relaxed.objective(),
                relaxed.rows(),
                relaxed.signs(),
                relaxed.signs().keySet());
    }

    /** The relaxation's optimum, if it is unique and has small denominators. */
    private static Optional<SimplexState> optimum(Solution solution) {
        return Optional.of(solution.state())
                .filter(state -> solution.status() == Solution.Status.OPTIMAL
                        && DrillMaths.areSimple(state.dictionary().point().values(), 6)
                        && OptimalSet.of(state).isUnique());
    }

    static Optional<DrillText> cut(Mistake aim, Dice dice) {
        int[][] left = dice.table(2, 2, -2, 6);
        if (!DrillMaths.isFull(left)) {
            return Optional.empty();
        }
        Problem problem = draw(dice, Sense.MAXIMIZE, left);
        Dictionary end =
                optimum(Solution.of(problem)).map(SimplexState::dictionary).orElse(null);
        if (end == null || !DrillMaths.isSimple(end, 7)) {
            return Optional.empty();
        }
        Variable row = dice.pick(end.basic());
        Map<String, Rational> entries = end.nonbasic().stream()
                .collect(Collectors.toMap(
                        Variable::name, column -> end.coefficient(row, column).negate()));
        // Half has the same fractional part whatever its sign, and so would hide that slip.
        boolean aimed = entries.values().stream().anyMatch(entry -> switch (aim) {
            case CUT_NEGATIVE -> entry.signum() < 0 && !entry.times(2).isWhole();
            case CUT_WHOLE -> entry.compareTo(Rational.ONE) >= 0;
            default -> end.value(row).compareTo(Rational.ONE) > 0;
        });
        if (!aimed
                || row.kind() != Variable.Kind.DECISION
                || end.value(row).isWhole()
                || entries.containsValue(Rational.ZERO)
                || entries.values().stream().allMatch(Rational::isWhole)) {
            return Optional.empty();
        }
        return DrillText.on(problem).task("cut").with("row", row).diagnosed((goal, given) -> end.nonbasic().stream()
                .filter(column -> !DrillMaths.typed(given, "part-" + column)
                        .equals(Optional.of(
                                end.coefficient(row, column).negate().fractionalPart())))
                .findFirst()
                .map(column -> end.coefficient(row, column).signum() > 0 ? Mistake.CUT_NEGATIVE : Mistake.CUT_WHOLE)
                .orElse(Mistake.CUT_RIGHT));
    }

    /** The node is a child of the root, and the best value is that of a whole point in the other child. */
    static Optional<DrillText> pruning(Mistake aim, Dice dice) {
        Sense sense = dice.sense();
        Problem problem = draw(dice, sense, dice.table(2, 2, 1, 5));
        Map<String, Rational> root = optimum(Solution.of(problem))
                .map(state -> state.dictionary().point())
                .orElse(Map.of());
        if (problem.fractionalAt(root).isEmpty() || root.values().stream().anyMatch(Rational::isZero)) {
            return Optional.empty();
        }
        String variable = dice.pick(problem.fractionalAt(root));
        boolean up = dice.oneIn(2);
        Constraint limit = new Constraint(
                "limit",
                LinearExpression.of(Map.of(variable, Rational.ONE)),
                up ? Relation.AT_LEAST : Relation.AT_MOST,
                root.getOrDefault(variable, Rational.ZERO).floor().plus(Rational.of(up ? 1 : 0)));
        Problem node = problem.withRow(limit);
        List<Rational> values = bestValues(problem, limit);
        Solution solution = Solution.of(node);
        boolean empty = solution.status() == Solution.Status.INFEASIBLE;
        if (values.isEmpty()
                || limit.right().isZero()
                || (!empty && optimum(solution).isEmpty())) {
            return Optional.empty();
        }
        Rational best = dice.pick(values);
        Dictionary end = solution.state().dictionary();
        Rational lead = end.objectiveValue().minus(best).times(sense.sign());
        boolean whole = problem.fractionalAt(end.point()).isEmpty();
        Decision open = lead.signum() > 0 ? Decision.SPLIT : Decision.BOUND;
        Decision decision = empty ? Decision.INFEASIBLE : (whole ? Decision.WHOLE : open);
        // Rounding the bound may close a node that only just leads, and a whole point that trails has two reasons.
        Rational step = Rational.of(problem.objective()
                .coefficient("x1")
                .numerator()
                .gcd(problem.objective().coefficient("x2").numerator()));
        boolean twoAnswers = (decision == Decision.SPLIT || decision == Decision.WHOLE) && lead.compareTo(step) < 0;
        if (twoAnswers
                || mistake(decision) == aim
                || (aim == Mistake.NOT_EMPTY && empty)
                || (aim == Mistake.EARLY_PRUNE && empty)
                || (decision == Decision.SPLIT && dice.oneIn(2))) {
            return Optional.empty();
        }
        String tight = empty
                ? ""
                : Words.say(
                        "drill.prune.tight",
                        DrillMaths.list(Stream.concat(
                                node.rows().stream()
                                        .filter(row ->
                                                row.left().at(end.point()).equals(row.right()))
                                        .map(row -> maths(row.left(), Relation.EQUAL, row.right())),
                                problem.variables().stream()
                                        .filter(name -> end.point()
                                                .getOrDefault(name, Rational.ZERO)
                                                .isZero())
                                        .map(name -> maths(DrillMaths.tex(name) + " = 0")))));
        return DrillText.on(problem)
                .task("prune")
                .with("limits", variable + (up ? " >= " : " <= ") + limit.right())
                .with("best", best)
                .with("hide", "[conclusion]")
                .done(
                        tight,
                        Words.say(
                                "drill.prune." + Words.spelling(decision),
                                maths(end.objectiveValue()),
                                maths(best),
                                maths(limit)))
                .diagnosed((goal, given) -> Words.constant(Decision.class, given.getOrDefault("decision", ""))
                        .map(IntegerDrills::mistake)
                        .orElse(null));
    }

    /** The few best values among the whole points that the limit excludes. */
    private static List<Rational> bestValues(Problem problem, Constraint limit) {
        return IntStream.range(0, LARGEST * LARGEST)
                .mapToObj(k -> Map.of("x1", Rational.of(k / LARGEST), "x2", Rational.of(k % LARGEST)))
                .filter(point -> !limit.holdsAt(point) && problem.isFeasible(point))
                .map(problem.objective()::at)
                .distinct()
                .sorted(Comparator.comparing(
                        value -> value.times(-problem.sense().sign())))
                .limit(3)
                .toList();
    }

    /** The mistake of whoever wrongly decides this. */
    private static Mistake mistake(Decision said) {
        return switch (said) {
            case INFEASIBLE -> Mistake.NOT_EMPTY;
            case WHOLE -> Mistake.NOT_WHOLE;
            case BOUND -> Mistake.EARLY_PRUNE;
            case SPLIT -> Mistake.NEEDLESS_SPLIT;
        };
    }
}
