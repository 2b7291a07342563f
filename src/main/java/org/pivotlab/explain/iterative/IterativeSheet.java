package org.pivotlab.explain.iterative;

import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.explain.Tables;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Figure.Glyph;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Solid;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Point;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.BodyOutline;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeResult;
import org.pivotlab.iterative.IterativeState;
import org.pivotlab.iterative.RowInequality;
import org.pivotlab.iterative.StepKind;
import org.pivotlab.iterative.Termination;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** What is said and drawn of one state of a method that does not pivot. */
public abstract sealed class IterativeSheet permits EnclosureSheet, NewtonSheet, BallSheet {
    private static final int MOST_PLOTTED = 300;
    private static final int MOST_DOTTED = 40;
    private static final int LONGEST_EXACT_BITS = 23;

    final RegionDrawing drawing;
    final Problem problem;
    final IterativeMethod method;
    final IterativeState state;
    final List<BodyOutline> path;
    /** The method's name as the resource keys spell it. */
    final String approach;

    IterativeSheet(RegionDrawing drawing, IterativeMethod method, IterativeState state) {
        this.drawing = drawing;
        this.method = method;
        this.state = state;
        problem = drawing.problem;
        path = state.outline().path();
        approach = Words.spelling(method.setup().approach());
    }

    public static IterativeSheet of(RegionDrawing drawing, IterativeMethod method, IterativeState state) {
        return switch (method.setup().approach()) {
            case ELLIPSOID, SIMPLICES -> new EnclosureSheet(drawing, method, state);
            case INTERIOR -> new NewtonSheet(drawing, method, state);
            case DIRECTION -> new BallSheet(drawing, method, state);
        };
    }

    public IterativeMethod method() {
        return method;
    }

    public IterativeState state() {
        return state;
    }

    abstract void draw(Overlay overlay, PictureOptions options, Optional<Link> pointed);

    /** The table of the rows, evaluated at the present point. */
    public abstract Formula table(boolean coached);

    /** How the method is set up, and why it works. */
    public abstract List<Passage> notes();

    /** What the last step did. */
    abstract Remark report();

    /** What there is to do. */
    abstract Remark prompt(boolean coached);

    public Remark hint() {
        return prompt(true);
    }

    /** Adds the method's own marks to the graph of its progress. */
    Figure annotated(Figure progress) {
        return progress;
    }

    /** The move that a click on a row asks for. */
    public Optional<IterativeMove> moveAt(Link link) {
        return Optional.empty();
    }

    /** The moves that pick a row, with their words. */
    public Map<IterativeMove, String> rowMoves() {
        return Map.of();
    }

    public Remark refusal(IterativeMove move) {
        return Remark.say(Tone.BAD, "beyond.over");
    }

    /** The position of the slider for mu, in powers of ten, if the method has one. */
    public OptionalDouble decades() {
        return OptionalDouble.empty();
    }

    /** The table that goes with the picture, which is of the slider's point once the slider has been moved. */
    public Formula table(PictureOptions options) {
        return table(options.coached());
    }

    /** The remarks that go with the picture. */
    public List<Remark> remarks(PictureOptions options) {
        return remarks(options.coached());
    }

    /** The words beside the slider for mu. */
    public Sentence caption(PictureOptions options) {
        return Sentence.EMPTY;
    }

    public final Diagram picture(PictureOptions options, Optional<Link> pointed) {
        Overlay overlay = new Overlay(drawing, options);
        draw(overlay, options, pointed);
        Certificate proof = state.result().flatMap(IterativeResult::certificate).orElse(null);
        if (proof instanceof Certificate.Optimal optimal) {
            List<Rational> vertex = RegionDrawing.coordinates(problem, optimal.values());
            overlay.dot(vertex, Glyph.LARGE, Tone.GOOD, Formulas.tuple(vertex));
        } else if (proof instanceof Certificate.Unbounded unbounded) {
            List<Rational> from = RegionDrawing.coordinates(problem, unbounded.values());
            List<Rational> ray = RegionDrawing.coordinates(problem, unbounded.ray());
            Rational longest = Collections.max(ray.stream().map(Rational::abs).toList());
            Rational times = drawing.analysis.sizes().tightRadius().times(4).dividedBy(longest);
            List<Rational> to =
                    Lists.tabulate(from.size(), j -> from.get(j).plus(ray.get(j).times(times)));
            overlay.curve(List.of(from, to), false, Pen.RAY, Tone.ENTERING);
        }
        return overlay.diagram();
    }

    final boolean endedAs(Termination termination) {
        return state.result().filter(end -> end.termination() == termination).isPresent();
    }

    static boolean isLevel(RowInequality inequality) {
        return inequality.kind() == RowInequality.Kind.LEVEL;
    }

    /** Why the last question got its answer, if the run ended on one that needs a reason. */
    Optional<Remark> lastAnswer() {
        return Optional.empty();
    }

    /** Only the simplices work in fractions, and theirs soon grow too long to read. */
    private boolean isShownExactly(Rational number) {
        return method.setup().approach() == Approach.SIMPLICES && number.bitLength() <= LONGEST_EXACT_BITS;
    }

    final Formula number(Rational number, int digits) {
        return isShownExactly(number) ? Formulas.inline(number) : Rounded.number(number, digits);
    }

    private Formula point(List<Rational> point) {
        return point.stream().allMatch(this::isShownExactly)
                ? Formulas.bracketed(
                        Formulas.list(point.stream().map(Formulas::inline).toList()))
                : Rounded.point(point);
    }

    public final List<Remark> remarks(boolean coached) {
        return state.result()
                .map(result ->
                        Lists.concat(lastAnswer().stream().toList(), OutcomeCommentary.of(method, result, this::point)))
                .orElseGet(() -> List.of(report(), prompt(coached)));
    }

    /** Draws the last so many points of the path, joined. */
    final void drawPath(Overlay overlay, int length, Pen pen) {
        List<List<Rational>> points = path.subList(Math.max(0, path.size() - length), path.size()).stream()
                .map(BodyOutline::point)
                .toList();
        overlay.curve(points, false, pen, Tone.PLAIN);
        points.stream()
                .skip(Math.max(0, points.size() - MOST_DOTTED))
                .forEach(point -> overlay.dot(point, Glyph.SMALL, Tone.PLAIN, EMPTY));
    }

    static Point plotted(double across, double up) {
        return new Point(Rational.of(Math.round(across)), Rational.of(Math.round(up * 1000), 1000));
    }

    public final Figure progress() {
        // The last step is left out if it was a "no", which goes back to the last "yes" and would look like a volume
        // that grows; or if it arrived, since a score of 0 has no logarithm.
        StepKind last = state.outline().event();
        int count = Math.max(
                1,
                path.size() - (state.result().isPresent() && (last == StepKind.NO || last == StepKind.ARRIVE) ? 1 : 0));
        int stride = count / MOST_PLOTTED + 1;
        List<Point> points = IntStream.range(0, count)
                .filter(i -> i % stride == 0 || i == count - 1)
                .mapToObj(path::get)
                .map(step -> plotted(step.steps(), step.digits()))
                .toList();
        Point first = points.get(0);
        return annotated(new Figure(
                phrase("beyond.steps." + approach),
                upright("log"),
                Lists.append(points, first.plus(Point.of(8, -1))),
                List.of(
                        new Figure.Curve(points, false, Pen.UPHILL, Tone.ACCENT),
                        new Figure.Dot(points.get(points.size() - 1), Glyph.SMALL, Tone.ACCENT, EMPTY))));
    }

    final Formula name(RowInequality inequality) {
        return inequality
                .slack()
                .map(slack -> Formulas.name(slack.name()))
                .orElseGet(() -> phrase("beyond.wall." + Words.spelling(inequality.kind())));
    }

    static Link link(RowInequality inequality) {
        return inequality.slack().map(Link::of).orElseGet(() -> Link.apart(inequality.number()));
    }

    final Formula written(RowInequality inequality) {
        Constraint row = inequality.row();
        Rational level = row.right().plus(problem.objective().constant());
        return isLevel(inequality)
                ? row(
                        Names.objective(problem),
                        Formulas.relation(row.relation()),
                        isShownExactly(level) ? Formulas.inline(level) : Rounded.cutOff(level))
                : Formulas.inequality(row, problem.variables());
    }

    /** The whole sheet, for a handout or a terminal. */
    public final List<Passage> passages(PictureOptions options, Solid.Camera camera) {
        Diagram picture = picture(options, Optional.empty());
        List<Passage> passages = new ArrayList<>(
                List.of(new Passage.Drawn(picture instanceof Solid solid ? solid.seenFrom(camera) : picture)));
        PictureOptions coached =
                new PictureOptions(options.axes(), options.inSpace(), options.close(), true, options.decades());
        remarks(coached).forEach(remark -> passages.add(new Passage.Said(remark)));
        passages.addAll(List.of(
                new Passage.Shown(table(coached)),
                Passage.say(Tone.MUTED, "beyond.progress." + approach),
                new Passage.Drawn(progress())));
        passages.addAll(notes());
        return passages;
    }

    /** Every step so far, one a line. */
    public final Formula log() {
        return Tables.of(
                Tables.headings("beyond.log", "step", "event", "point", approach),
                path.stream()
                        .map(step -> Formula.Line.of(
                                upright(String.valueOf(step.steps())),
                                Tables.cell(prose(OutcomeCommentary.word(step.event()))),
                                Tables.cell(Rounded.point(step.point()
                                        .subList(0, problem.variables().size()))),
                                Tables.cell(Rounded.number(step.digits(), 4))))
                        .toList());
    }
}
