package org.pivotlab.topic.graph.explain;

import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;

/** Short sums, as they are written on paper. */
final class PaperSums {
    private PaperSums() {}

    /** A number that follows a sign: a negative one is bracketed. */
    static Formula operand(Rational number) {
        return number.signum() < 0 ? Formulas.bracketed(Formulas.brief(number)) : Formulas.brief(number);
    }

    /** As "first + added − subtracted = result". */
    static Formula worked(Rational first, List<Rational> added, List<Rational> subtracted) {
        List<Formula> parts = new ArrayList<>(List.of(Formulas.brief(first)));
        added.forEach(number -> parts.add(row(operator("+"), operand(number))));
        subtracted.forEach(number -> parts.add(row(operator(Formulas.MINUS), operand(number))));
        Rational result = first.plus(Rational.sum(added)).minus(Rational.sum(subtracted));
        return parts.size() == 1 ? parts.get(0) : Formulas.equation(new Formula.Row(parts), Formulas.brief(result));
    }

    static Formula difference(Rational first, Rational... subtracted) {
        return worked(first, List.of(), List.of(subtracted));
    }
}
