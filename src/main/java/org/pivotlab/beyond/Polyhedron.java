package org.pivotlab.beyond;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;

/**
 * A problem as whole-numbered inequalities in its own variables, signs included, with an objective to maximize.
 *
 * @param slacks for each row, the variable of the standard form that is 0 where the row is tight
 * @param objective its left side; the bound means nothing
 */
record Polyhedron(StandardForm form, List<Inequality> rows, List<Variable> slacks, Inequality objective) {
    static Polyhedron of(Problem problem) {
        StandardForm form = new StandardForm(problem);
        List<Variable> slacks = Stream.concat(
                        form.slacks().stream(), form.decisions().stream().filter(decision -> !form.hasTwin(decision)))
                .toList();
        return new Polyhedron(
                form,
                slacks.stream()
                        .map(slack -> nonnegative(problem, form.expression(slack)))
                        .toList(),
                slacks,
                nonnegative(
                        problem,
                        LinearExpression.of(problem.objective().terms())
                                .times(Rational.of(problem.sense() == Sense.MAXIMIZE ? -1 : 1))));
    }

    /** Neither enclosure can shrink on a line, so a problem of one variable gets a second, which is in no row. */
    private static Inequality nonnegative(Problem problem, LinearExpression expression) {
        List<Rational> numbers = new ArrayList<>(problem.variables().stream()
                .map(name -> expression.coefficient(name).negate())
                .toList());
        numbers.addAll(Collections.nCopies(Math.max(0, 2 - numbers.size()), Rational.ZERO));
        numbers.add(expression.constant());
        BigInteger multiple = Rational.commonDenominator(numbers);
        List<BigInteger> whole =
                numbers.stream().map(number -> number.timesMultiple(multiple)).toList();
        BigInteger common =
                whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        return new Inequality(
                whole.stream()
                        .limit(whole.size() - 1L)
                        .map(number -> number.divide(common))
                        .toList(),
                Rational.of(whole.get(whole.size() - 1), common));
    }

    int size() {
        return objective.normal().size();
    }

    /** The rows and then the sides of a box about the origin, all loosened by the same amount. */
    List<Inequality> boxed(Rational radius, Rational loosening) {
        return Stream.concat(
                        rows.stream(),
                        IntStream.range(0, 2 * size())
                                .mapToObj(k -> Inequality.onAxis(size(), k / 2, k % 2 == 0 ? 1 : -1, radius)))
                .map(row -> row.loosened(loosening))
                .toList();
    }

    Map<String, Rational> named(List<Rational> point) {
        List<String> names = form.problem().variables();
        Map<String, Rational> named = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(j -> named.put(names.get(j), point.get(j)));
        return named;
    }
}
