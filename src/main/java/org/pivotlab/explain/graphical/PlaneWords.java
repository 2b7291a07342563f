package org.pivotlab.explain.graphical;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;

/** The formulas of a problem in two variables: its lines, its points, and a point put into a sum. */
public record PlaneWords(PlaneProblem plane) {
    public Formula variable(int axis) {
        return Formulas.name(plane.problem().variables().get(axis));
    }

    public Formula objective() {
        return Names.objective(plane.problem());
    }

    public static Formula point(Point point) {
        return Formulas.tuple(List.of(point.x(), point.y()));
    }

    /** A row by its number in brackets, and an axis by its equation. */
    public Formula name(int line) {
        return line < plane.rows() ? Formula.upright("(" + (line + 1) + ")") : equation(line);
    }

    public Formula constraint(int line) {
        return Formulas.inequality(plane.lines().get(line), plane.problem().variables());
    }

    public Formula equation(int line) {
        return equation(plane.equation(line));
    }

    Formula equation(HalfPlane line) {
        LinearExpression left = LinearExpression.of(plane.named(line.normal()));
        return Formulas.inequality(
                new Constraint("", left, Relation.EQUAL, line.bound()),
                plane.problem().variables());
    }

    Formula is(int axis, Rational value) {
        return Formulas.equation(variable(axis), Formulas.brief(value));
    }

    /** As {@code 3 × 2 + 5 × 6 = 36}, or only the result if there is nothing to work out. */
    Formula substituted(LinearExpression sum, Point point) {
        List<Formula> parts = new ArrayList<>();
        plane.named(point).forEach((name, value) -> {
            Rational factor = sum.coefficient(name);
            if (!factor.isZero()) {
                Formula number = value.signum() < 0 ? Formulas.bracketed(Formulas.brief(value)) : Formulas.brief(value);
                boolean plain = (parts.isEmpty() ? factor : factor.abs()).equals(Rational.ONE);
                Formula product = Formula.row(Formulas.brief(factor.abs()), Formula.operator("×"), number);
                parts.add(signed(factor, parts.isEmpty(), plain ? number : product));
            }
        });
        if (!sum.constant().isZero()) {
            parts.add(
                    signed(sum.constant(), false, Formulas.brief(sum.constant().abs())));
        }
        Formula result = Formulas.brief(sum.at(plane.named(point)));
        boolean bare = parts.size() == 1 && sum.terms().containsValue(Rational.ONE);
        return bare ? result : Formulas.equation(new Formula.Row(parts), result);
    }

    private static Formula signed(Rational factor, boolean first, Formula size) {
        if (first) {
            return factor.signum() < 0 ? Formula.row(Formula.upright(Formulas.MINUS), size) : size;
        }
        return Formula.row(Formula.operator(factor.signum() < 0 ? Formulas.MINUS : "+"), size);
    }

    Formula leftSide(int line, Point point) {
        return substituted(plane.lines().get(line).left(), point);
    }

    /** What a constraint asks of its left side, as {@code ≤ 18}. */
    Formula demand(int line) {
        Constraint row = plane.lines().get(line);
        return Formula.row(Formulas.relation(row.relation()), Formulas.brief(row.right()));
    }

    Formula valueAt(Point point) {
        return Formulas.equation(objective(), substituted(plane.problem().objective(), point));
    }

    /** The word for better values of the objective. */
    Sentence better() {
        return plane.problem().sense() == Sense.MAXIMIZE
                ? Sentence.say("graphical.larger")
                : Sentence.say("graphical.smaller");
    }
}
