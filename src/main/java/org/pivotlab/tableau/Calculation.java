package org.pivotlab.tableau;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.simplex.BigM;

/**
 * The sum that gives one number, as it would be written on paper.
 *
 * @param terms none for a number that is only read off the problem
 */
public record Calculation(Kind kind, List<Term> terms) {
    public enum Kind {
        /** A number of the problem's row, or the coefficient of a variable that was added to it. */
        FROM_ROW,
        /** A number of the objective, perhaps moved across the equals sign. */
        FROM_OBJECTIVE,
        /** The coefficient of z itself. */
        Z_COLUMN,
        /** A c_j, or a c_B. */
        COST,
        COPIED,
        /** In the pivot row. */
        DIVIDED,
        /** In another row, from the new pivot row. */
        ELIMINATED,
        /** In an objective row, from the rows of the basic variables that have a cost. */
        PRICED_OUT,
        /** In a row that has been added, from the rows of the basic variables that are in it. */
        SUBSTITUTED,
        /** The basic costs times a column: a z_j, a multiplier or the objective's value. */
        BASIC_COSTS,
        /** Of c_j and z_j. */
        DIFFERENCE,
        /** A cost, less the multipliers times its column. */
        REDUCED_COST,
        /** A row of the inverse times a column of the problem. */
        FROM_INVERSE,
        RATIO
    }

    /**
     * A number that goes into the sum.
     *
     * @param cell where it is written, if anywhere
     * @param old whether that is in the tableau before the move
     */
    public record Operand(BigM value, Optional<Cell> cell, boolean old) {
        static Operand of(BigM value) {
            return new Operand(value, Optional.empty(), false);
        }
    }

    /** A number, or a product or a quotient of two. At most one of them has a multiple of M, and never a divisor. */
    public record Term(boolean subtracted, Operand first, Optional<Operand> second, boolean divided) {
        static Term of(Operand only) {
            return new Term(false, only, Optional.empty(), false);
        }

        public static Term product(Operand first, Operand second) {
            return new Term(false, first, Optional.of(second), false);
        }

        public static Term quotient(Operand first, Operand second) {
            return new Term(false, first, Optional.of(second), true);
        }

        public Term negated() {
            return new Term(!subtracted, first, second, divided);
        }

        Term times(int sign) {
            return sign < 0 ? negated() : this;
        }

        public BigM value() {
            BigM other = second.map(Operand::value).orElse(BigM.ONE);
            BigM size = divided
                    ? first.value().times(Rational.ONE.dividedBy(other.plain()))
                    : other.m().isZero()
                            ? first.value().times(other.plain())
                            : other.times(first.value().plain());
            return size.times(subtracted ? -1 : 1);
        }
    }

    public static Calculation of(Kind kind, Term... terms) {
        return new Calculation(kind, List.of(terms));
    }

    public BigM value() {
        return terms.stream().map(Term::value).reduce(BigM.ZERO, BigM::plus);
    }

    public List<Operand> operands() {
        return terms.stream()
                .flatMap(term -> Stream.concat(Stream.of(term.first()), term.second().stream()))
                .toList();
    }
}
