package org.pivotlab.explain.iterative;

import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.iterative.Barrier;
import org.pivotlab.iterative.DisplayedState;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.IterativeState;
import org.pivotlab.iterative.RegionAnalysis;
import org.pivotlab.iterative.RowInequality;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** The interior-point method, over the barrier's level curves and the central path. */
final class NewtonSheet extends IterativeSheet {
    private static final double[] DROPS = {0.15, 0.6, 1.5, 3, 6};
    private static final double[] DROPS_IN_SPACE = {1};

    private final DisplayedState.Centred now;
    private final Optional<Barrier> barrier;

    NewtonSheet(RegionDrawing drawing, IterativeMethod method, IterativeState state) {
        super(drawing, method, state);
        now = (DisplayedState.Centred) state.now();
        barrier = drawing.barrier();
    }

    @Override
    public OptionalDouble decades() {
        return barrier.stream()
                .mapToDouble(known -> known.decades(now.mu().approximate()))
                .findFirst();
    }

    private double mu(PictureOptions options) {
        return barrier.orElseThrow()
                .mu(options.decades().orElseGet(() -> decades().orElseThrow()));
    }

    @Override
    void draw(Overlay overlay, PictureOptions options, Optional<Link> pointed) {
        barrier.ifPresent(known -> {
            double mu = mu(options);
            for (List<Integer> plane : overlay.isInSpace()
                    ? List.of(List.of(0, 1), List.of(1, 2), List.of(0, 2))
                    : List.of(drawing.positions(options.axes()))) {
                List<List<List<Rational>>> curves =
                        known.levelCurves(mu, plane.get(0), plane.get(1), overlay.isInSpace() ? DROPS_IN_SPACE : DROPS);
                curves.forEach(overlay::contour);
                if (options.close() && !overlay.isInSpace()) {
                    curves.get(curves.size() - 1).forEach(overlay::frame);
                }
            }
            overlay.curve(known.path(), false, Pen.UPHILL, Tone.OBJECTIVE);
            Formula label = row(italic("x"), Formulas.bracketed(italic("μ")));
            overlay.dot(
                    known.centre(mu),
                    Figure.Glyph.RING,
                    Tone.OBJECTIVE,
                    state.result().isPresent() ? EMPTY : label);
            if (!options.close()) {
                Stream.of(known.centre(known.mu(0)), known.centre(known.mu(Barrier.DECADES)))
                        .forEach(overlay::frame);
            }
        });
        drawPath(overlay, path.size(), Pen.TRAIL);
        if (overlay.isInSpace() && state.result().isEmpty()) {
            overlay.dot(now.point(), Figure.Glyph.LARGE, Tone.PLAIN, EMPTY);
        }
        if (barrier.isEmpty()) {
            overlay.frame(now.point());
        }
    }

    /** Whether the slider has been moved off the steps, to a point of the path. */
    private boolean isSlid(PictureOptions options) {
        return barrier.isPresent() && options.decades().isPresent();
    }

    @Override
    public Sentence caption(PictureOptions options) {
        if (barrier.isEmpty()) {
            return Sentence.say("beyond.newton.no-path");
        }
        boolean slid = isSlid(options);
        List<Rational> point = slid ? barrier.get().centre(mu(options)) : now.point();
        return Sentence.say(
                slid ? "beyond.newton.slider" : "beyond.newton.at-step",
                slid ? Rounded.number(mu(options), 3) : Rounded.number(now.mu(), 3),
                Formulas.equation(Names.objective(problem), Rounded.number(drawing.value(point), 6)));
    }

    @Override
    public List<Remark> remarks(PictureOptions options) {
        if (!isSlid(options)) {
            return super.remarks(options);
        }
        Remark onPath = Remark.say(Tone.PLAIN, "beyond.newton.slid", Rounded.number(mu(options), 3));
        return state.result().isPresent()
                ? Lists.prepend(onPath, super.remarks(options))
                : List.of(onPath, Remark.say(Tone.ACCENT, "beyond.newton.slid.ask", Rounded.number(now.mu(), 3)));
    }

    @Override
    public Formula table(PictureOptions options) {
        if (!isSlid(options)) {
            return super.table(options);
        }
        Rational mu = Rational.of(BigDecimal.valueOf(mu(options)));
        Map<String, Rational> point = drawing.named(barrier.orElseThrow().centre(mu(options)));
        List<RowInequality> rows = barrier.orElseThrow().inequalities();
        List<Rational> slacks = rows.stream()
                .map(RowInequality::row)
                .map(row -> row.right().minus(row.left().at(point)).abs())
                .toList();
        // The path is found in doubles, so a slack that is far smaller than its row's numbers may come out as 0.
        return slacks.contains(Rational.ZERO)
                ? super.table(options)
                : table(rows, slacks, slacks.stream().map(mu::dividedBy).toList());
    }

    @Override
    public Formula table(boolean coached) {
        return table(now.inequalities(), now.slacks(), now.multipliers());
    }

    private Formula table(List<RowInequality> rows, List<Rational> slacks, List<Rational> multipliers) {
        List<Formula.Line> lines = new ArrayList<>();
        for (RowInequality row : rows) {
            Rational slack = slacks.get(row.number());
            Rational multiplier = multipliers.get(row.number());
            Formula name = row.slack().isPresent() ? name(row) : written(row);
            Formula product = Rounded.number(slack.times(multiplier), 3);
            lines.add(Tables.line(link(row), name, Rounded.number(slack), Rounded.number(multiplier), product));
        }
        return Tables.of(Tables.headings("beyond.newton", "row", "slack", "multiplier", "product"), lines);
    }

    @Override
    Remark report() {
        Rational value = drawing.value(now.point());
        Sentence what = state.before()
                .map(DisplayedState.Centred.class::cast)
                .map(last ->
                        Sentence.say("beyond.newton.made", Rounded.number(last.gap(), 3), Rounded.number(now.gap(), 3)))
                .orElseGet(() -> Sentence.say("beyond.newton.start", Rounded.number(now.gap(), 3)));
        if (!now.inside()) {
            return new Remark(Tone.PLAIN, what.then(Sentence.say("beyond.newton.outside")));
        }
        boolean boxed = drawing.analysis.shape() == RegionAnalysis.Shape.UNBOUNDED;
        Formula reached = Formulas.equation(Names.objective(problem), Rounded.number(value, 6));
        Formula bound =
                Rounded.number(value.plus(now.gap().times(problem.sense().sign())), 6);
        String key = boxed ? "beyond.newton.bounds.box" : "beyond.newton.bounds";
        return new Remark(Tone.PLAIN, what.then(Sentence.say(key, reached, bound)));
    }

    @Override
    Remark prompt(boolean coached) {
        return Remark.say(Tone.ACCENT, "beyond.newton.ask");
    }

    @Override
    public Remark hint() {
        return Remark.say(Tone.ACCENT, "beyond.newton.hint");
    }

    @Override
    public List<Passage> notes() {
        RegionAnalysis.Sizes sizes = drawing.analysis.sizes();
        List<Passage> notes = new ArrayList<>();
        barrier.ifPresent(known -> notes.addAll(List.of(
                Passage.say(
                        Tone.PLAIN,
                        "beyond.newton.barrier." + Words.spelling(problem.sense()),
                        Names.objective(problem)),
                Passage.say(Tone.PLAIN, "beyond.newton.path"))));
        notes.add(Passage.say(Tone.PLAIN, "beyond.newton.steps", Rounded.brief(sizes.gap())));
        notes.add(Passage.say(
                drawing.analysis.shape() == RegionAnalysis.Shape.BOUNDED ? Tone.MUTED : Tone.WARNING,
                "beyond.newton.region."
                        + (method.setup().pictured() || barrier.isEmpty()
                                ? Words.spelling(drawing.analysis.shape())
                                : "theory"),
                Rounded.brief(method.setup().pictured() ? sizes.tightRadius() : sizes.radius()),
                Rounded.brief(sizes.loosening())));
        return notes;
    }
}
