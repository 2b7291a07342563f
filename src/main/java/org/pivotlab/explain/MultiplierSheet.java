package org.pivotlab.explain;

import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Figure.Glyph;
import org.pivotlab.figure.Figure.Mark;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.geometry.Slice;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.util.Lists;

/** Any multipliers, seen twice: as an inequality over the primal's region, and as a point of the dual's. */
public record MultiplierSheet(
        Formula working,
        Remark verdict,
        Figure primal,
        Figure dual,
        Set<Point> dualCorners,
        Sentence primalCaption,
        Sentence dualCaption) {
    /**
     * The sheet for these multipliers. The problem must have rows.
     *
     * @param state gives the primal's point, and the multipliers that are marked as the dictionary's
     * @param multipliers one for each row
     */
    public static MultiplierSheet of(
            SimplexState state, List<Rational> multipliers, Axes axes, Axes dualAxes, ShadowCache shadows) {
        Problem problem = state.problem();
        Map<String, Rational> byRow = new LinkedHashMap<>();
        Map<String, Rational> y = new LinkedHashMap<>();
        for (int i = 0; i < multipliers.size(); i++) {
            byRow.put(problem.rows().get(i).name(), multipliers.get(i));
            y.put(problem.multiplierName(i), multipliers.get(i));
        }
        WeightedSum sum = WeightedSum.of(problem, byRow);
        Slice slice = Slice.through(y, dualAxes);
        Set<Point> corners = Set.copyOf(slice.area(slice.constraints(new StandardForm(problem.dual()), Rational.ZERO)
                        .values())
                .corners());
        boolean dualInfeasible =
                corners.isEmpty() && shadows.region(problem.dual(), dualAxes).shape() == Area.Shape.EMPTY;
        List<Mark> rings = corners.stream()
                .filter(corner -> !corner.equals(dualAxes.project(y)))
                .<Mark>map(corner -> new Figure.Dot(corner, Glyph.RING, Tone.PLAIN, EMPTY))
                .toList();
        return new MultiplierSheet(
                CertificateSheet.working(problem, byRow, sum, false),
                dualInfeasible
                        ? Remark.say(Tone.WARNING, "explore.multipliers.none", Names.objective(problem))
                        : verdict(state, sum),
                primal(state, sum, axes, shadows),
                dual(state, y, sum, dualAxes, shadows).with(List.copyOf(corners), rings),
                corners,
                PlainRegion.caption(Slice.through(state.dictionary().point(), axes)),
                dualInfeasible ? Sentence.say("explore.multipliers.empty") : PlainRegion.caption(slice));
    }

    /** How far it is worth moving a row's multiplier: twice what would cover any one term of the objective alone. */
    public static Rational reach(Problem problem, int row) {
        return problem.rows().get(row).left().terms().entrySet().stream()
                .map(term -> problem.objective()
                        .coefficient(term.getKey())
                        .dividedBy(term.getValue())
                        .abs()
                        .times(2))
                .filter(size -> !size.isZero())
                .max(Rational::compareTo)
                .orElse(Rational.of(2));
    }

    /** The power of ten of which a positive number is from 2 to 20 times. */
    public static Rational decade(Rational number) {
        BigDecimal half = number.dividedBy(Rational.of(2)).approximate(6);
        return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(half.precision() - half.scale() - 1));
    }

    private static Rational bound(Problem problem, WeightedSum sum) {
        return sum.right().plus(problem.objective().constant());
    }

    private static Remark verdict(SimplexState state, WeightedSum sum) {
        Problem problem = state.problem();
        Formula z = Names.objective(problem);
        if (!sum.isBound()) {
            return Remark.say(Tone.BAD, "simplex.certificate.no-bound", z, CertificateSheet.whyNoBound(problem, sum));
        }
        Formula claim = Names.objectiveBound(problem, bound(problem, sum));
        Map<String, Rational> point = state.dictionary().point();
        if (!problem.isFeasible(point)) {
            return Remark.say(Tone.ACCENT, "explore.multipliers.bound", claim);
        }
        Rational value = problem.objective().at(point);
        Rational gap = bound(problem, sum).minus(value).abs();
        String key = gap.isZero() ? "explore.multipliers.tight" : "explore.multipliers.gap";
        return Remark.say(gap.isZero() ? Tone.GOOD : Tone.ACCENT, key, claim, z, value, gap);
    }

    private static Figure primal(SimplexState state, WeightedSum sum, Axes axes, ShadowCache shadows) {
        Problem problem = state.problem();
        Slice slice = Slice.through(state.dictionary().point(), axes);
        Point here = axes.project(state.dictionary().point());
        List<Mark> marks = new ArrayList<>(
                List.of(new Figure.Dot(here, Glyph.LARGE, Tone.PLAIN, PlainRegion.coordinates(axes, here))));
        HalfPlane written = slice.trace(sum.left(), sum.right());
        HalfPlane allowed = problem.sense() == Sense.MAXIMIZE ? written : written.opposite();
        if (allowed.hasBoundary()) {
            marks.add(new Figure.Shaded(new Area(List.of(allowed)), Pen.ALLOWED));
            Formula label = problem.variables().size() > 2
                    ? phrase("simplex.certificate.sum")
                    : Formulas.inequality(
                            new Constraint("", sum.left(), Names.boundRelation(problem), sum.right()),
                            problem.variables());
            marks.add(new Figure.Boundary(allowed, Pen.SUM, label, Optional.empty(), true));
        }
        if (sum.isBound()) {
            PlainRegion.level(problem, slice, Names.objective(problem), bound(problem, sum))
                    .ifPresent(marks::add);
        }
        Figure region = PlainRegion.of(problem, slice, shadows);
        // Room beyond the region, for the inequality to sweep through.
        List<Point> beyond = region.landmarks().stream()
                .map(corner -> corner.times(Rational.of(5, 4)))
                .toList();
        return region.with(Lists.prepend(here, beyond), marks);
    }

    private static Figure dual(
            SimplexState state, Map<String, Rational> y, WeightedSum sum, Axes axes, ShadowCache shadows) {
        Problem problem = state.problem();
        Problem dual = problem.dual();
        Slice slice = Slice.through(y, axes);
        Point here = axes.project(y);
        Map<String, Rational> read = new HashMap<>();
        Iterator<Rational> own = state.own().multipliers().values().iterator();
        y.keySet().forEach(name -> read.put(name, own.next()));
        List<Mark> marks = new ArrayList<>();
        slice.point(read)
                .filter(at -> !at.equals(here))
                .ifPresent(at -> marks.add(
                        new Figure.Dot(at, Glyph.SMALL, Tone.MUTED, phrase("explore.multipliers.dictionary"))));
        Formula label =
                row(Formulas.name(problem.unusedName("y")), sum.isBound() ? EMPTY : row(gap(0.2), Formulas.CROSS));
        marks.add(new Figure.Dot(here, Glyph.LARGE, sum.isBound() ? Tone.WARNING : Tone.BAD, label));
        PlainRegion.level(dual, slice, Formulas.name(problem.unusedName("w")), bound(problem, sum))
                .ifPresent(marks::add);
        return PlainRegion.of(
                        dual,
                        slice,
                        shadows,
                        slack -> Names.dualSlack(problem, slack.source() + 1),
                        variable -> variable.kind() == Variable.Kind.SLACK
                                ? Link.variable(variable.source())
                                : Link.row(variable.source()))
                .with(List.of(here, axes.project(read)), marks);
    }
}
