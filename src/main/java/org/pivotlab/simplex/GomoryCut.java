package org.pivotlab.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;

/**
 * An inequality Σ wⱼxⱼ ≥ f in the nonbasic variables, which every whole-numbered point satisfies and an optimal
 * dictionary's point does not.
 *
 * <p>Take a row x + Σ aⱼxⱼ = b, with variables scaled to be whole where they can be, and let f and fⱼ be the fractional
 * parts of b and aⱼ. If every xⱼ is whole, wⱼ = fⱼ. Otherwise the cut is the mixed one, with ρ = f/(1 − f):
 * <pre>
 * whole xⱼ:        wⱼ = fⱼ if fⱼ ≤ f, or else ρ(1 − fⱼ)
 * continuous xⱼ:   wⱼ = aⱼ if aⱼ ≥ 0, or else −ρaⱼ
 * </pre>
 * It needs one row of the dictionary and no pivot. See Gomory, "Outline of an algorithm for integer solutions to linear
 * programs" (1958) and "An algorithm for the mixed integer problem" (1960).
 *
 * @param constraint the same inequality in the student's variables; its slack is the left side above minus the right
 */
public record GomoryCut(
        Variable row, Map<Variable, Rational> weights, Rational least, boolean mixed, Constraint constraint) {
    /** Every cut that an optimal dictionary offers, in index order. */
    public static List<GomoryCut> all(SimplexState state) {
        return state.dictionary().basic().stream()
                .sorted()
                .flatMap(row -> of(state, row).stream())
                .toList();
    }

    /** The cut from the row whose fractional part is nearest to a half. */
    public static Optional<GomoryCut> suggest(SimplexState state) {
        return Ties.best(
                        all(state),
                        cut -> cut.least().minus(Rational.of(1, 2)).abs().negate())
                .stream()
                .findFirst();
    }

    /** Empty unless the state is optimal, its point is not whole, and the row's variable should be whole but is not. */
    public static Optional<GomoryCut> of(SimplexState state, Variable row) {
        Dictionary dictionary = state.dictionary();
        StandardForm form = dictionary.form();
        if (state.situation() != Situation.OPTIMAL
                || !dictionary.isBasic(row)
                || state.problem().fractionalAt(dictionary.point()).isEmpty()) {
            return Optional.empty();
        }
        Rational scale = unitsOf(form, row).orElse(Rational.ZERO);
        Rational least = dictionary.value(row).times(scale).fractionalPart();
        // The row is taken as: basic + sum of entry * nonbasic = value. A free variable's other half cancels out of it.
        Map<Variable, Rational> entries = new TreeMap<>();
        dictionary.nonbasic().stream()
                .filter(column -> !(column.kind() == Variable.Kind.DECISION
                        && row.kind() == column.kind()
                        && column.source() == row.source()))
                .forEach(column -> entries.put(
                        column, dictionary.coefficient(row, column).times(scale).negate()));
        entries.values().removeIf(Rational::isZero);
        if (least.isZero()) {
            return Optional.empty();
        }
        boolean mixed = entries.keySet().stream()
                .anyMatch(column -> unitsOf(form, column).isEmpty());
        Map<Variable, Rational> weights = new TreeMap<>();
        entries.forEach((column, entry) -> weights.put(column, weight(entry, unitsOf(form, column), least, mixed)));
        weights.values().removeIf(Rational::isZero);
        // Half of a free variable cannot be written in the student's variables.
        if (weights.keySet().stream()
                .anyMatch(column -> column.kind() == Variable.Kind.DECISION && form.hasTwin(column))) {
            return Optional.empty();
        }
        LinearExpression sum = weights.entrySet().stream()
                .map(term -> form.expression(term.getKey()).times(term.getValue()))
                .reduce(LinearExpression.ZERO, LinearExpression::plus);
        return Optional.of(new GomoryCut(
                row, weights, least, mixed, new Constraint("cut", sum, Relation.AT_LEAST, least).negated()));
    }

    private static Rational weight(Rational entry, Optional<Rational> units, Rational least, boolean mixed) {
        Rational ratio = least.dividedBy(Rational.ONE.minus(least));
        if (units.isEmpty()) {
            return entry.signum() > 0 ? entry : entry.negate().times(ratio);
        }
        Rational part = entry.dividedBy(units.get()).fractionalPart();
        return (mixed && part.compareTo(least) > 0 ? Rational.ONE.minus(part).times(ratio) : part).times(units.get());
    }

    /** The factor that makes a variable whole at every whole-numbered point, if there is one. */
    public static Optional<Rational> unitsOf(StandardForm form, Variable variable) {
        LinearExpression expression = form.expression(variable);
        if (!form.problem().integers().containsAll(expression.terms().keySet())) {
            return Optional.empty();
        }
        List<Rational> numbers = new ArrayList<>(expression.terms().values());
        numbers.add(expression.constant());
        return Optional.of(Rational.of(Rational.commonDenominator(numbers)));
    }
}
