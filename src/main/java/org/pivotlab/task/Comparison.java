package org.pivotlab.task;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sign;

/** Compares a student's program with the expected one in the same variables, up to the order and scaling of rows. */
public final class Comparison {
    /** A {@code <=} inequality, scaled so that equal ones are equal. */
    public record Inequality(Map<String, Rational> left, Rational right) {
        static Inequality of(LinearExpression left, Rational right, int sign) {
            Rational size = new TreeMap<>(left.terms())
                    .values().stream()
                            .findFirst()
                            .orElse(right.isZero() ? Rational.ONE : right)
                            .abs();
            Rational factor = Rational.of(sign).dividedBy(size);
            return new Inequality(left.times(factor).terms(), right.times(factor));
        }

        Inequality opposite() {
            return of(LinearExpression.of(left), right, -1);
        }
    }

    private final Problem written;
    private final Problem expected;

    public Comparison(Problem written, Problem expected) {
        this.written = written;
        this.expected = expected;
    }

    private static Stream<Inequality> halves(Constraint row) {
        return IntStream.of(1, -1)
                .filter(sign -> row.relation() != (sign > 0 ? Relation.AT_LEAST : Relation.AT_MOST))
                .mapToObj(sign -> Inequality.of(row.left(), row.right(), sign));
    }

    private static Stream<Inequality> sign(Problem problem, String name) {
        return Stream.of(problem.sign(name))
                .filter(sign -> sign != Sign.FREE)
                .map(sign -> Inequality.of(
                        LinearExpression.of(Map.of(name, Rational.ONE)),
                        Rational.ZERO,
                        sign == Sign.NONNEGATIVE ? -1 : 1));
    }

    /** The rows and the signs alike as inequalities, so that a sign may be written as a row. */
    static Set<Inequality> inequalities(Problem problem) {
        return Stream.concat(
                        problem.rows().stream().flatMap(Comparison::halves),
                        problem.variables().stream().flatMap(name -> sign(problem, name)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static LinearExpression maximand(Problem problem) {
        return problem.objective().times(Rational.of(problem.sense().sign()));
    }

    /**
     * What is wrong with the objective. Maximising f and minimising -f are the same, and the constant may be left out.
     */
    public Optional<Verdict> objectiveFault() {
        LinearExpression given = maximand(written);
        LinearExpression wanted = maximand(expected);
        if (given.terms().equals(wanted.terms())) {
            return given.constant().isZero() || given.constant().equals(wanted.constant())
                    ? Optional.empty()
                    : Optional.of(Verdict.wrong("task.written.constant"));
        }
        if (given.times(Rational.of(-1)).terms().equals(wanted.terms())) {
            return Optional.of(Verdict.wrong("task.written.sense"));
        }
        return expected.variables().stream()
                .filter(name -> !written.objective()
                        .coefficient(name)
                        .times(written.sense().sign() * expected.sense().sign())
                        .equals(expected.objective().coefficient(name)))
                .min(Comparator.comparing(name -> given.coefficient(name)
                        .abs()
                        .equals(wanted.coefficient(name).abs())))
                .map(name -> Verdict.wrong("task.written.objective", Formulas.name(name)));
    }

    /** A row or a sign of the student's that the expected program does not have, unless it is excused. */
    public Optional<Verdict> strayFault(Predicate<Inequality> excused) {
        Set<Inequality> wanted = inequalities(expected);
        Predicate<Inequality> stray = inequality -> !wanted.contains(inequality) && !excused.test(inequality);
        for (int i = 0; i < written.rows().size(); i++) {
            Constraint row = written.rows().get(i);
            Optional<Inequality> found = halves(row).filter(stray).findFirst();
            if (found.isPresent()) {
                String fault = "row";
                if (wanted.contains(found.get().opposite())) {
                    fault = row.relation() == Relation.EQUAL ? "equation" : "direction";
                } else if (wanted.stream()
                        .anyMatch(inequality ->
                                inequality.left().equals(found.get().left())
                                        && !inequality.right().isZero())) {
                    fault = "right-side";
                }
                return Optional.of(Verdict.wrong("task.written." + fault, i + 1));
            }
        }
        return written.variables().stream()
                .filter(name -> sign(written, name).anyMatch(stray))
                .findFirst()
                .map(name -> Verdict.wrong("task.written.sign", Formulas.name(name)));
    }

    public List<Inequality> missing() {
        Set<Inequality> given = inequalities(written);
        return inequalities(expected).stream()
                .filter(inequality -> !given.contains(inequality))
                .toList();
    }

    public Verdict rowForRow() {
        return objectiveFault()
                .or(() -> strayFault(inequality -> false))
                .or(() -> missing().stream().findFirst().map(inequality -> {
                    if (inequality.left().size() == 1 && inequality.right().isZero()) {
                        return Verdict.wrong(
                                "task.written.sign",
                                Formulas.name(
                                        inequality.left().keySet().iterator().next()));
                    }
                    return Verdict.wrong(
                            inequalities(written).contains(inequality.opposite())
                                    ? "task.written.half"
                                    : "task.written.missing");
                }))
                .orElse(Verdict.DONE);
    }

    /**
     * The objective, each row and the signs together are a part each. A row too many costs a part, so that writing every
     * guess does not pay, and the signs alone earn nothing.
     */
    public PartialGoal.Parts parts() {
        Set<Inequality> given = inequalities(written);
        Set<Inequality> wanted = inequalities(expected);
        long rows = expected.rows().stream()
                .filter(row -> halves(row).allMatch(given::contains))
                .filter(row -> row.relation() == Relation.EQUAL
                        || halves(row)
                                .map(Inequality::opposite)
                                .noneMatch(other -> given.contains(other) && !wanted.contains(other)))
                .count();
        long strays = written.rows().stream()
                .filter(row -> !halves(row).allMatch(wanted::contains))
                .count();
        long right = rows
                + (objectiveFault().isEmpty() ? 1 : 0)
                - Math.max(0, strays - (expected.rows().size() - rows));
        boolean signs = written.integers().equals(expected.integers())
                && expected.variables().stream()
                        .allMatch(name -> sign(expected, name).allMatch(given::contains)
                                && sign(written, name).allMatch(wanted::contains));
        return new PartialGoal.Parts(
                right <= 0 ? 0 : ((int) right + (signs ? 1 : 0)),
                expected.rows().size() + 2);
    }

    /** Whether one row's left side is a multiple of the other's. */
    public static boolean haveOneLeftSide(Constraint one, Constraint other) {
        Map<String, Rational> left = Inequality.of(one.left(), Rational.ZERO, 1).left();
        return IntStream.of(1, -1)
                .anyMatch(sign ->
                        Inequality.of(other.left(), Rational.ZERO, sign).left().equals(left));
    }

    /** How much is wrong, for choosing among ways to match the variables. */
    public int distance() {
        LinearExpression given = maximand(written);
        LinearExpression wanted = maximand(expected);
        return 2 * missing().size()
                + (int) expected.variables().stream()
                        .filter(name -> !given.coefficient(name).equals(wanted.coefficient(name)))
                        .count();
    }

    /** The problem in new variables: each new one is a factor times an old one's column. */
    public static Problem substituted(
            Problem problem, Map<String, Map.Entry<String, Integer>> columns, Function<String, Sign> signs) {
        UnaryOperator<LinearExpression> rewrite = expression -> {
            Map<String, Rational> terms = new LinkedHashMap<>();
            columns.forEach((name, old) ->
                    terms.put(name, expression.coefficient(old.getKey()).times(old.getValue())));
            return new LinearExpression(terms, expression.constant());
        };
        return new Problem(
                problem.sense(),
                rewrite.apply(problem.objective()),
                problem.rows().stream()
                        .map(row -> new Constraint(row.name(), rewrite.apply(row.left()), row.relation(), row.right()))
                        .toList(),
                columns.keySet().stream().collect(Collectors.toMap(name -> name, signs)));
    }
}
