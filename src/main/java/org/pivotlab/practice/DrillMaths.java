package org.pivotlab.practice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Sign;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.util.Lists;

/** Small problems from arrays of whole numbers, and the LaTeX in which an exercise speaks of them. */
final class DrillMaths {
    private DrillMaths() {}

    static String variable(int position) {
        return "x" + (position + 1);
    }

    static LinearExpression expression(int[] coefficients) {
        Map<String, Rational> terms = new LinkedHashMap<>();
        for (int j = 0; j < coefficients.length; j++) {
            terms.put(variable(j), Rational.of(coefficients[j]));
        }
        return LinearExpression.of(terms);
    }

    /** With nonnegative variables, and ≤ rows after those whose relations are given. */
    static Problem problem(Sense sense, int[] costs, int[][] left, int[] right, Relation... relations) {
        Map<String, Sign> signs = new LinkedHashMap<>();
        IntStream.range(0, costs.length).forEach(j -> signs.put(variable(j), Sign.NONNEGATIVE));
        List<Constraint> rows = Lists.tabulate(
                left.length,
                i -> new Constraint(
                        Constraint.defaultName(i),
                        expression(left[i]),
                        i < relations.length ? relations[i] : Relation.AT_MOST,
                        Rational.of(right[i])));
        return new Problem(sense, expression(costs), rows, signs);
    }

    static int[] times(int factor, int[] numbers) {
        return IntStream.of(numbers).map(number -> factor * number).toArray();
    }

    static int[] column(int[][] table, int position) {
        return Stream.of(table).mapToInt(row -> row[position]).toArray();
    }

    static boolean any(int[][] table, IntPredicate test) {
        return Stream.of(table).flatMapToInt(IntStream::of).anyMatch(test);
    }

    /** Whether each row has two variables and differs from the others, and each variable is in some row. */
    static boolean isFull(int[][] table) {
        return Stream.of(table)
                        .allMatch(row ->
                                IntStream.of(row).filter(entry -> entry != 0).count() > 1)
                && Stream.of(table).map(Arrays::toString).distinct().count() == table.length
                && IntStream.range(0, table[0].length)
                        .allMatch(j -> IntStream.of(column(table, j)).anyMatch(entry -> entry != 0));
    }

    static boolean hasNoZero(int[] numbers) {
        return IntStream.of(numbers).noneMatch(number -> number == 0);
    }

    /** Whether the numbers have a common denominator of at most that. */
    static boolean areSimple(Collection<Rational> numbers, int denominator) {
        return Rational.commonDenominator(numbers).compareTo(BigInteger.valueOf(denominator)) <= 0;
    }

    static boolean isSimple(Dictionary dictionary, int denominator) {
        List<Rational> numbers = new ArrayList<>();
        for (Variable row : dictionary.basic()) {
            numbers.add(dictionary.value(row));
            dictionary.nonbasic().forEach(column -> numbers.add(dictionary.coefficient(row, column)));
        }
        return areSimple(numbers, denominator);
    }

    /** What was typed in a blank, if it is a number. */
    static Optional<Rational> typed(Map<String, String> given, String key) {
        return TypedNumber.read(given.getOrDefault(key, ""));
    }

    static String tex(String name) {
        return name.replaceFirst("(\\d+)$", "_$1");
    }

    static String tex(Rational number) {
        return number.isWhole()
                ? number.toString()
                : ((number.signum() < 0 ? "-" : "") + "\\frac{"
                        + number.numerator().abs() + "}{" + number.denominator() + "}");
    }

    static String tex(LinearExpression sum) {
        StringBuilder text = new StringBuilder();
        sum.terms().forEach((name, coefficient) -> text.append(coefficient.signum() < 0 ? " - " : " + ")
                .append(coefficient.abs().equals(Rational.ONE) ? "" : (tex(coefficient.abs()) + " "))
                .append(tex(name)));
        return text.isEmpty() ? "0" : text.toString().replaceFirst("^ \\+", "").strip();
    }

    static String maths(String tex) {
        return "$" + tex + "$";
    }

    static String maths(Rational number) {
        return maths(tex(number));
    }

    static String maths(LinearExpression left, Relation relation, Rational right) {
        String sign =
                switch (relation) {
                    case AT_MOST -> " \\le ";
                    case AT_LEAST -> " \\ge ";
                    case EQUAL -> " = ";
                };
        return maths(tex(left) + sign + tex(right));
    }

    static String maths(Constraint row) {
        return maths(row.left(), row.relation(), row.right());
    }

    static String name(String name) {
        return maths(tex(name));
    }

    static String tuple(Stream<Rational> numbers) {
        return numbers.map(DrillMaths::tex).collect(Collectors.joining(", ", "$(", ")$"));
    }

    static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }
}
