package org.pivotlab.explain.graphical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalSlip;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.graphical.GraphicalState.Stage;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.util.Lists;

/** The student's drawing: only what their moves have put on the axes, whose scale stays the same throughout. */
public final class GraphicalFigure {
    /** An intercept that is so many times farther out than every corner would squash the region. */
    private static final int FAR = 4;
    /** The shading stops so many times farther out than the picture. */
    private static final int SHADED = 1_000;

    private final PlaneProblem plane;
    private final PlaneWords words;
    private final List<Point> landmarks;

    public GraphicalFigure(PlaneProblem plane) {
        this.plane = plane;
        words = new PlaneWords(plane);
        List<Point> points = new ArrayList<>(Lists.prepend(Point.ORIGIN, plane.extremes()));
        Point limit = reach(points).times(Rational.of(FAR));
        for (int row = 0; row < plane.rows(); row++) {
            List<Point> intercepts = PlaneProblem.intercepts(plane.equation(row));
            List<Point> near = intercepts.stream()
                    .filter(point -> isWithin(point.x(), limit.x()) && isWithin(point.y(), limit.y()))
                    .toList();
            points.addAll(near.isEmpty() ? intercepts : near);
        }
        Point reach = reach(points);
        Rational side = reach.isZero() ? Rational.of(FAR) : reach.x().plus(reach.y());
        points.add(
                new Point(reach.x().isZero() ? side : Rational.ZERO, reach.y().isZero() ? side : Rational.ZERO));
        landmarks = List.copyOf(points);
    }

    private static boolean isWithin(Rational value, Rational limit) {
        return limit.isZero() || value.abs().compareTo(limit) <= 0;
    }

    private static Point reach(List<Point> points) {
        return new Point(
                Collections.max(points.stream().map(point -> point.x().abs()).toList()),
                Collections.max(points.stream().map(point -> point.y().abs()).toList()));
    }

    public Figure of(GraphicalState state) {
        return of(state, levelValue(state), Formulas.EMPTY);
    }

    /** Where the moves have left the objective's line, if it is drawn. */
    public Optional<Rational> levelValue(GraphicalState state) {
        return state.last(GraphicalMove.Slide.class)
                .map(GraphicalMove.Slide::value)
                .or(() -> state.made(GraphicalMove.Draw.class).stream()
                        .skip(plane.rows())
                        .findFirst()
                        .map(draw -> plane.value(draw.first())));
    }

    /** With the objective's line at a value, and with a label in place of its usual one unless that is empty. */
    public Figure of(GraphicalState state, Optional<Rational> level, Formula label) {
        List<Figure.Mark> marks = new ArrayList<>();
        if (!state.drawn().isEmpty() || state.hasRegion()) {
            marks.addAll(shading(state.drawn()));
        }
        for (int row : state.drawn()) {
            boolean sided = plane.halves(row).size() == 1;
            marks.add(new Figure.Boundary(
                    plane.halves(row).get(0), Pen.EDGE, words.name(row), Optional.of(Link.row(row)), sided));
        }
        if (state.stage() == Stage.SIDE) {
            marks.add(line(state.row(), Pen.TIGHT, words.name(state.row())));
            GraphicalMove.Draw draw = state.last(GraphicalMove.Draw.class).orElseThrow();
            marks.addAll(List.of(dot(draw.first(), Tone.PLAIN), dot(draw.second(), Tone.PLAIN)));
        }
        if (state.stage() == Stage.CORNER) {
            state.last(GraphicalMove.Meet.class).ifPresent(meet -> Stream.of(meet.first(), meet.second())
                    .forEach(line -> marks.add(line(line, Pen.DEFINING, Formulas.EMPTY))));
        }
        level.ifPresent(value -> {
            boolean known = state.last(GraphicalMove.Slide.class).isEmpty()
                    ? level.equals(levelValue(state))
                    : state.last(GraphicalMove.Evaluate.class).isPresent();
            Formula usual = known ? Names.objectiveIs(plane.problem(), value) : words.objective();
            marks.add(new Figure.Boundary(
                    plane.level(value),
                    Pen.LEVEL,
                    label.equals(Formulas.EMPTY) ? usual : label,
                    Optional.empty(),
                    false));
        });
        state.corners().forEach(corner -> marks.add(dot(corner, Tone.OBJECTIVE)));
        if (state.isDone()) {
            marks.addAll(ending(state.corners()));
        }
        return new Figure(words.variable(0), words.variable(1), landmarks, marks);
    }

    /** An outline and not an area, whose corners a screen reader would tell and whose extent would move the axes. */
    private List<Figure.Mark> shading(List<Integer> rows) {
        Point far = reach(landmarks).times(Rational.of(SHADED));
        List<Point> outline = Area.clip(plane.allowedBy(rows::contains), far.negate(), far);
        return switch (outline.size()) {
            case 0 -> List.of();
            case 1 -> List.of(new Figure.Dot(outline.get(0), Figure.Glyph.LARGE, Tone.ACCENT, Formulas.EMPTY));
            case 2 -> List.of(new Figure.Curve(outline, false, Pen.OPTIMA, Tone.ACCENT));
            default -> List.of(new Figure.Curve(outline, true, Pen.REGION, Tone.ACCENT));
        };
    }

    private List<Figure.Mark> ending(List<Point> corners) {
        if (corners.size() == 2) {
            return List.of(new Figure.Segment(corners.get(0), corners.get(1), Pen.OPTIMA));
        } else if (corners.size() == 1) {
            return plane.optimalRay().stream()
                    .flatMap(way -> plane.region().corners().isEmpty() ? Stream.of(way, way.negate()) : Stream.of(way))
                    .<Figure.Mark>map(way -> new Figure.Ray(corners.get(0), way, Pen.OPTIMA, Formulas.EMPTY))
                    .toList();
        }
        return plane.ray(plane.improving()).stream()
                .<Figure.Mark>map(way -> new Figure.Ray(plane.extremes().get(0), way, Pen.RAY, Formulas.EMPTY))
                .toList();
    }

    public Figure.Mark line(int line, Pen pen, Formula label) {
        return new Figure.Boundary(plane.equation(line), pen, label, Optional.empty(), false);
    }

    public static Figure.Mark dot(Point point, Tone tone) {
        return new Figure.Dot(point, Figure.Glyph.LARGE, tone, PlaneWords.point(point));
    }

    /** What a wrong move would have drawn. */
    public static List<Figure.Mark> mistake(GraphicalMove move, GraphicalSlip slip) {
        if (move instanceof GraphicalMove.Draw draw && !draw.first().equals(draw.second())) {
            Point normal = draw.second().minus(draw.first()).turned();
            HalfPlane line = new HalfPlane(normal, normal.dot(draw.first()));
            return List.of(new Figure.Boundary(line, Pen.BAD_PREVIEW, Formulas.EMPTY, Optional.empty(), false));
        }
        boolean located = move instanceof GraphicalMove.Keep
                || (move instanceof GraphicalMove.Meet && slip.kind() != GraphicalSlip.Kind.PARALLEL);
        return located ? List.of(new Figure.Dot(slip.at(), Figure.Glyph.CROSS, Tone.BAD, Formulas.EMPTY)) : List.of();
    }
}
