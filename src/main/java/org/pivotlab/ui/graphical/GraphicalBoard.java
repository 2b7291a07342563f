package org.pivotlab.ui.graphical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graphical.GraphicalFigure;
import org.pivotlab.explain.graphical.PlaneWords;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Viewport;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMethod;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalSlip;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.graphical.GraphicalState.Stage;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.kit.ViewContext;

/** The axes and the boxes under them: turns clicks, drags and typing into a move of the graphical method. */
final class GraphicalBoard {
    /** How near, in pixels, a click or a drag must come to a point to mean it. */
    private static final double REACH = 9;
    /** A click lands on a grid with at most so many steps across the picture. */
    private static final int GRID = 24;

    final PlotView plot;
    final GraphicalForm form;

    private final GraphicalMethod method;
    private final PlaneProblem plane;
    private final PlaneWords words;
    private final GraphicalFigure figure;
    private final Consumer<GraphicalMove> attempt;
    private final Consumer<Remark> say;
    private GraphicalState state;
    private HelpLevel help = HelpLevel.BY_HAND;
    private Optional<Rational> level = Optional.empty();
    private List<Figure.Mark> mistake = List.of();
    private int nextPoint;

    GraphicalBoard(ViewContext context, GraphicalMethod method, Consumer<GraphicalMove> attempt, Consumer<Remark> say) {
        this.method = method;
        this.attempt = attempt;
        this.say = say;
        plane = method.plane();
        words = new PlaneWords(plane);
        figure = new GraphicalFigure(plane);
        state = method.start();
        form = new GraphicalForm(context, this::edited);
        plot = new PlotView(context);
        plot.setId("graphical-plot");
        plot.setName(Words.say("graphical.axes"));
        plot.setOnPoint(this::clicked);
        plot.setOnNudge(this::nudge);
        plot.setGrips(grab -> Optional.<PlotView.Grip>of(new LevelGrip())
                .filter(grip -> grab.level() && state.stage() == Stage.SLIDE));
    }

    private final class LevelGrip implements PlotView.Grip {
        @Override
        public void drag(Point to, Point normal) {
            slideThrough(to);
        }

        @Override
        public void release() {
            // The line stays where it is, until the student says that this is the place.
        }
    }

    void show(GraphicalState shown, HelpLevel helpLevel) {
        state = shown;
        help = helpLevel;
        level = figure.levelValue(state);
        nextPoint = 0;
        form.clear(this::submit);
        addControls();
        method.anotherLine(state)
                .ifPresent(pick ->
                        form.addButton("another", Words.say("graphical.another"), false, () -> attempt.accept(pick)));
        for (GraphicalMove.Claim claim : GraphicalMethod.claims(state)) {
            String name = Words.spelling(claim);
            form.addButton(name, Words.say("graphical.claim." + name), false, () -> attempt.accept(claim));
        }
        edited();
    }

    private void addControls() {
        switch (state.stage()) {
            case LINE, LEVEL -> {
                form.addPoint(Words.say("graphical.first"), words.variable(0), words.variable(1));
                form.addPoint(Words.say("graphical.second"), words.variable(0), words.variable(1));
                form.addButton("submit", Words.say("graphical.draw"), true, this::submit);
            }
            case SIDE -> {
                Point test = method.testPoint(state.row());
                Point opposite = method.oppositePoint(state.row());
                form.addButton(
                        "same-side",
                        Words.say("graphical.same-side", PlaneWords.point(test).text()),
                        false,
                        () -> attempt.accept(new GraphicalMove.Keep(test)));
                form.addButton(
                        "other-side",
                        Words.say("graphical.other-side"),
                        false,
                        () -> attempt.accept(new GraphicalMove.Keep(opposite)));
            }
            case SLIDE -> {
                boolean upright = plane.improving().y().isZero();
                form.addButton(
                        "down", Words.say(upright ? "graphical.left" : "graphical.down"), false, () -> nudge(-1));
                form.addButton("up", Words.say(upright ? "graphical.right" : "graphical.up"), false, () -> nudge(1));
                form.addButton("submit", Words.say("graphical.stop"), true, this::submit);
            }
            case MEET ->
                IntStream.range(0, plane.lines().size()).mapToObj(words::name).forEach(form::addToggle);
            case CORNER -> {
                form.addNumber(words.variable(0));
                form.addNumber(words.variable(1));
                form.addButton("submit", Words.say("graphical.check"), true, this::submit);
            }
            case VALUE -> {
                form.addNumber(words.objective());
                form.addButton("submit", Words.say("graphical.check"), true, this::submit);
            }
            case OTHERS, DONE -> {}
        }
    }

    /** Puts a move's numbers in the boxes, for the student to confirm. */
    void propose(GraphicalMove move) {
        if (move instanceof GraphicalMove.Draw draw) {
            form.setPoint(0, draw.first());
            form.setPoint(1, draw.second());
        } else if (move instanceof GraphicalMove.Locate locate) {
            form.setPoint(0, locate.point());
        } else if (move instanceof GraphicalMove.Evaluate evaluate) {
            form.setNumber(0, evaluate.value());
        }
    }

    void refuse(GraphicalMove move, GraphicalSlip slip) {
        form.clearChoices();
        if (move instanceof GraphicalMove.Draw draw) {
            boolean first = state.stage() == Stage.LINE
                    && slip.kind() != GraphicalSlip.Kind.SAME_POINT
                    && draw.first().equals(slip.at());
            nextPoint = first ? 0 : 1;
        }
        if (!(move instanceof GraphicalMove.Claim)) {
            form.blame(nextPoint);
        }
        mistake = GraphicalFigure.mistake(move, slip);
        draw();
    }

    private void submit() {
        Optional<String> unreadable = form.unreadable();
        if (unreadable.isPresent()) {
            say.accept(
                    unreadable.get().isBlank()
                            ? Remark.say(Tone.MUTED, "graphical.blank")
                            : Remark.say(Tone.WARNING, "task.not-a-number", unreadable.get()));
            return;
        }
        attempt.accept(
                switch (state.stage()) {
                    case SLIDE -> new GraphicalMove.Slide(level.orElseThrow());
                    case CORNER -> new GraphicalMove.Locate(form.point(0).orElseThrow());
                    case VALUE -> new GraphicalMove.Evaluate(form.number(0).orElseThrow());
                    default ->
                        new GraphicalMove.Draw(
                                form.point(0).orElseThrow(), form.point(1).orElseThrow());
                });
    }

    private void edited() {
        mistake = List.of();
        draw();
        List<Integer> lines = form.chosen();
        if (lines.size() == 2) {
            attempt.accept(new GraphicalMove.Meet(lines.get(0), lines.get(1)));
        }
    }

    private void draw() {
        List<Figure.Mark> marks = new ArrayList<>(mistake);
        if (state.stage() == Stage.LINE || state.stage() == Stage.LEVEL) {
            Stream.of(form.point(0), form.point(1))
                    .flatMap(Optional::stream)
                    .forEach(point -> marks.add(GraphicalFigure.dot(point, Tone.ENTERING)));
        }
        form.chosen().forEach(line -> marks.add(figure.line(line, Pen.DEFINING, Formulas.EMPTY)));
        Formula label = level.filter(value -> state.stage() == Stage.SLIDE && help != HelpLevel.BY_HAND)
                .map(value -> Names.objectiveIs(plane.problem(), value))
                .orElse(Formulas.EMPTY);
        if (state.stage() == Stage.SLIDE && help.isCoached()) {
            Point from =
                    footOnPage(plane.level(level.orElseThrow()), plot.viewport().centre());
            marks.add(new Figure.Arrow(from, plane.improving(), true, Pen.UPHILL, Formulas.EMPTY));
        }
        plot.show(figure.of(state, level, label).with(List.of(), marks), Set.of());
    }

    /** The point of a line that is nearest to another, with each axis measured by its length on view. */
    private Point footOnPage(HalfPlane line, Point point) {
        Rational across = plot.viewport().across().length();
        Rational up = plot.viewport().up().length();
        Point way = new Point(
                line.normal().x().times(across).times(across),
                line.normal().y().times(up).times(up));
        return point.minus(way.times(line.excess(point).dividedBy(line.normal().dot(way))));
    }

    private double pixels(Point from, Point to) {
        return plot.locate(from).distance(plot.locate(to));
    }

    private void clicked(Point at) {
        switch (state.stage()) {
            case LINE, LEVEL -> {
                form.setPoint(nextPoint, snapped(at));
                nextPoint = 1 - nextPoint;
                if (form.point(nextPoint).isPresent()) {
                    submit();
                }
            }
            case SIDE -> attempt.accept(new GraphicalMove.Keep(clearOfTheLine(at)));
            case SLIDE -> slideThrough(at);
            case MEET ->
                IntStream.range(0, plane.lines().size())
                        .boxed()
                        .filter(line -> distance(line, at) < REACH)
                        .min(Comparator.comparingDouble(line -> distance(line, at)))
                        .ifPresent(form::toggle);
            default -> {}
        }
    }

    private double distance(int line, Point at) {
        return pixels(at, footOnPage(plane.equation(line), at));
    }

    /** A round point reads better in a sentence, so long as it is on the side that was clicked. */
    private Point clearOfTheLine(Point at) {
        HalfPlane line = plane.equation(state.row());
        return line.excess(onGrid(at)).signum() == line.excess(at).signum() ? onGrid(at) : at;
    }

    /** As on paper, a mark that is close to an intercept, or to a whole point of the line, counts as that point. */
    private Point snapped(Point at) {
        Optional<HalfPlane> line = state.stage() == Stage.LINE
                ? Optional.of(plane.equation(state.row()))
                : form.point(1 - nextPoint).map(plane::value).map(plane::level);
        Point whole = new Point(rounded(at.x(), Rational.ONE), rounded(at.y(), Rational.ONE));
        return line.stream()
                .flatMap(known -> Stream.concat(PlaneProblem.intercepts(known).stream(), Stream.of(whole))
                        .filter(point -> known.excess(point).isZero()))
                .filter(point -> pixels(point, at) < REACH)
                .findFirst()
                .orElseGet(() -> onGrid(at));
    }

    private Point onGrid(Point at) {
        return new Point(
                rounded(
                        at.x(),
                        Viewport.Range.roundStep(plot.viewport().across().length(), GRID)),
                rounded(at.y(), Viewport.Range.roundStep(plot.viewport().up().length(), GRID)));
    }

    private static Rational rounded(Rational value, Rational step) {
        return value.dividedBy(step).plus(Rational.of(1, 2)).floor().times(step);
    }

    /** The line catches on a corner that it comes close to. */
    private void slideThrough(Point at) {
        HalfPlane line = plane.level(plane.value(at));
        ToDoubleFunction<Point> gap = corner -> pixels(corner, footOnPage(line, corner));
        slideTo(plane.value(plane.extremes().stream()
                .filter(corner -> gap.applyAsDouble(corner) < REACH)
                .min(Comparator.comparingDouble(gap))
                .orElse(at)));
    }

    /** Moves the line up or to the right, or back, by a round step or as far as the next corner. */
    private void nudge(int way) {
        if (state.stage() != Stage.SLIDE) {
            return;
        }
        Point costs = plane.coefficients(plane.problem().objective());
        int sign = way * (costs.y().isZero() ? costs.x() : costs.y()).signum();
        Rational span = costs.x()
                .abs()
                .times(plot.viewport().across().length())
                .plus(costs.y().abs().times(plot.viewport().up().length()));
        Rational step = Viewport.Range.roundStep(span, GRID).times(sign);
        Rational now = level.orElseThrow();
        // A line that is out of sight comes back at once.
        Rational nearEdge = plane.value(plot.viewport().centre()).minus(span.times(Rational.of(sign, 2)));
        Rational from = nearEdge.minus(now).signum() == sign ? nearEdge : now;
        Rational stepped = from.dividedBy(step).floor().plus(Rational.ONE).times(step);
        slideTo(Stream.concat(Stream.of(stepped), plane.extremes().stream().map(plane::value))
                .filter(value -> value.minus(now).signum() == sign)
                .min(Comparator.comparing(value -> value.minus(now).abs()))
                .orElseThrow());
    }

    private void slideTo(Rational value) {
        level = Optional.of(value);
        edited();
        say.accept(whereabouts(value));
    }

    /** What the eye sees of the line, in words for those who cannot. */
    private Remark whereabouts(Rational value) {
        if (!plane.reaches(value)) {
            return Remark.say(Tone.MUTED, "graphical.at.outside");
        }
        boolean corner = plane.region().corners().stream().map(plane::value).anyMatch(value::equals);
        return Remark.say(Tone.MUTED, corner ? "graphical.at.corner" : "graphical.at.inside");
    }
}
