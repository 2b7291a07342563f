package org.pivotlab.tableau;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;

/**
 * How far one number of a problem can move before an optimal tableau stops being feasible or optimal.
 *
 * <p>With t added to a right side, each basic variable changes in proportion to t; with t added to a cost, each entry
 * of the objective row does. Each must keep its sign, which limits t on one side. At a degenerate optimum the shadow
 * price can hold further than the basis does: {@link org.pivotlab.simplex.Sensitivity} gives that range.
 */
public record BasisRange(Parameter parameter, Rational value, List<Condition> conditions) {

    /** That {@code constant + rate t} stands in this relation to 0, in the signs of the tableau's layout. */
    public record Condition(Variable variable, Rational constant, Rational rate, Relation relation) {
        /** Where it reaches 0. The rate must not be zero. */
        public Rational limit() {
            return constant.negate().dividedBy(rate);
        }

        /** 1 if it limits t from above, -1 if from below, and 0 if not at all. */
        public int side() {
            return rate.signum() * (relation == Relation.AT_MOST ? 1 : -1);
        }
    }

    /** The tableau must be optimal. */
    public static BasisRange of(Tableau tableau, Parameter parameter) {
        Problem problem = tableau.state().problem();
        Rational value = parameter.valueIn(problem);
        Dictionary now = tableau.dictionary();
        // Everything is linear in t, so the same basis at t = 1 gives the rates.
        Dictionary moved = new Simplex(problem)
                .apply(tableau.state(), new Move.Amend(parameter.set(problem, value.plus(Rational.ONE))))
                .dictionary();
        if (parameter instanceof Parameter.Right) {
            // A redundant equation has no row in the tableau, but still has to hold.
            Stream<Variable> dropped = moved.basic().stream()
                    .filter(row -> !now.isBasic(row) && !moved.value(row).isZero());
            return new BasisRange(
                    parameter,
                    value,
                    Stream.concat(now.basic().stream(), dropped)
                            .map(row -> new Condition(
                                    row, now.value(row), moved.value(row).minus(now.value(row)), Relation.AT_LEAST))
                            .toList());
        }
        int sign = tableau.sign(Row.OBJECTIVE);
        return new BasisRange(
                parameter,
                value,
                tableau.columns().stream()
                        .flatMap(column -> column.variable().stream())
                        .filter(now::isNonbasic)
                        .map(column -> new Condition(
                                column,
                                now.objectiveCoefficient(column).times(sign),
                                moved.objectiveCoefficient(column)
                                        .minus(now.objectiveCoefficient(column))
                                        .times(sign),
                                sign == problem.sense().sign() ? Relation.AT_MOST : Relation.AT_LEAST))
                        .toList());
    }

    /** The sizes of the limits on one side: 1 for above, -1 for below. */
    public List<Rational> limits(int side) {
        return conditions.stream()
                .filter(condition -> condition.side() == side)
                .map(condition -> condition.limit().abs())
                .toList();
    }

    /** The allowable increase (side 1) or decrease (side -1), as a size; absent if it is infinite. */
    public Optional<Rational> allowable(int side) {
        return limits(side).stream().min(Comparator.naturalOrder());
    }

    /** The upper (side 1) or lower (side -1) end of the range; absent at infinity. */
    public Optional<Rational> end(int side) {
        return allowable(side).map(size -> value.plus(size.times(side)));
    }
}
