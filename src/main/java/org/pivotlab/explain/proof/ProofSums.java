package org.pivotlab.explain.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Variable;

/** Sums and comparisons, written out. Each result and each sign is computed from the numbers beside it. */
public final class ProofSums {
    private ProofSums() {}

    /** The one of the signs less, equal and greater that is true. */
    public static Formula sign(Rational left, Rational right) {
        int order = left.compareTo(right);
        return Formula.operator(order == 0 ? "=" : (order < 0 ? "<" : ">"));
    }

    /** As {@code 1 < 2 = 2}. */
    public static Formula compared(Rational... numbers) {
        List<Formula> parts = new ArrayList<>(List.of(Formulas.inline(numbers[0])));
        for (int k = 1; k < numbers.length; k++) {
            parts.addAll(List.of(sign(numbers[k - 1], numbers[k]), Formulas.inline(numbers[k])));
        }
        return new Formula.Row(parts);
    }

    /** As {@code 2 × (−1)}. */
    public static Formula product(Rational one, Rational other) {
        return Formula.row(operand(one), Formula.operator("×"), operand(other));
    }

    /** As {@code 2 × 3 = 6}. */
    public static Formula multiplied(Rational one, Rational other) {
        return total(List.of(product(one, other)), one.times(other));
    }

    /** As {@code 2 × 3 + 1 × (−1) = 5}. */
    public static <T> Formula products(List<T> items, Function<T, Rational> one, Function<T, Rational> other) {
        List<Formula> terms = items.stream()
                .map(item -> product(one.apply(item), other.apply(item)))
                .toList();
        return total(terms, dot(items, one, other));
    }

    public static <T> Rational dot(List<T> items, Function<T, Rational> one, Function<T, Rational> other) {
        return Summation.over(items, item -> one.apply(item).times(other.apply(item)));
    }

    /** As {@code 2 + 3 = 5}, or a lone number. */
    public static Formula sum(List<Rational> numbers) {
        Rational sum = Rational.sum(numbers);
        return numbers.size() == 1
                ? Formulas.inline(sum)
                : total(numbers.stream().map(ProofSums::operand).toList(), sum);
    }

    /** As {@code 5 − 3 = 2}. */
    public static Formula difference(Rational one, Rational other) {
        Formula left = Formula.row(Formulas.inline(one), Formula.operator(Formulas.MINUS), operand(other));
        return Formulas.equation(left, Formulas.inline(one.minus(other)));
    }

    private static Formula total(List<Formula> terms, Rational value) {
        return terms.isEmpty()
                ? Formulas.inline(value)
                : Formulas.equation(joined(terms, Formula.operator("+")), Formulas.inline(value));
    }

    /** All the items, however many there are. */
    public static Formula joined(List<Formula> items, Formula between) {
        return new Formula.Row(
                items.stream().flatMap(item -> Stream.of(between, item)).skip(1).toList());
    }

    private static Formula operand(Rational number) {
        return number.signum() < 0 ? Formulas.bracketed(Formulas.inline(number)) : Formulas.inline(number);
    }

    /** A line for each item. */
    public static <T> Formula table(List<T> items, Function<T, Formula.Line> line) {
        return new Formula.Table(items.stream().map(line).toList());
    }

    /** A line of a table whose signs stand one under another. */
    public static Formula.Line line(Formula left, Formula sign, Formula right) {
        return Formula.Line.of(left.flushRight(), sign, right);
    }

    /** The same, after a name. */
    public static Formula.Line line(Formula name, Formula left, Formula sign, Formula right) {
        return Formula.Line.of(Formula.row(name, Formula.gap(1)).in(Tone.MUTED), left.flushRight(), sign, right);
    }

    /** As {@code 3 + 2 x1 − x2}. */
    static Formula linear(Rational constant, List<Variable> variables, Function<Variable, Rational> coefficient) {
        return linear(constant, variables, Variable::name, coefficient);
    }

    static Formula linear(
            Rational constant,
            List<Variable> variables,
            Function<Variable, String> name,
            Function<Variable, Rational> coefficient) {
        Map<String, Rational> terms = new LinkedHashMap<>();
        variables.forEach(variable -> terms.put(name.apply(variable), coefficient.apply(variable)));
        return Formulas.sum(new LinearExpression(terms, constant));
    }

    /** As {@code x1 = 2, x2 = 0}. */
    static Formula values(
            List<Variable> variables, Function<Variable, String> name, Function<Variable, Rational> value) {
        List<Formula> equations = variables.stream()
                .map(variable ->
                        Formulas.equation(Formulas.name(name.apply(variable)), Formulas.inline(value.apply(variable))))
                .toList();
        return equations.isEmpty() ? Formula.upright("∅") : joined(equations, Formulas.COMMA);
    }

    static Formula values(List<Variable> variables, Function<Variable, Rational> value) {
        return values(variables, Variable::name, value);
    }

    static Formula names(Collection<Variable> variables) {
        return variables.isEmpty()
                ? Formula.upright("∅")
                : joined(variables.stream().sorted().map(Formulas::name).toList(), Formulas.COMMA);
    }
}
