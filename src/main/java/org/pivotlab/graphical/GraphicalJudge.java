package org.pivotlab.graphical;

import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalSlip.Kind;
import org.pivotlab.graphical.GraphicalState.Stage;

/** Finds what is wrong with a move of the graphical method. */
final class GraphicalJudge {
    /** Coordinates that are this close were read off the picture, or rounded. */
    private static final Rational NEAR = Rational.of(1, 10);

    private final PlaneProblem plane;
    private final GraphicalState state;

    GraphicalJudge(PlaneProblem plane, GraphicalState state) {
        this.plane = plane;
        this.state = state;
    }

    Optional<GraphicalSlip> slip(GraphicalMove move) {
        Stage stage = state.stage();
        if (move instanceof GraphicalMove.Draw draw && (stage == Stage.LINE || stage == Stage.LEVEL)) {
            if (draw.first().equals(draw.second())) {
                return found(Kind.SAME_POINT, draw.first(), stage == Stage.LINE ? state.row() : -1);
            }
            return stage == Stage.LINE ? line(draw) : level(draw);
        } else if (move instanceof GraphicalMove.Pick pick && stage == Stage.LINE) {
            boolean missing = pick.row() >= 0
                    && pick.row() < plane.rows()
                    && !state.drawn().contains(pick.row());
            return missing ? Optional.empty() : found(Kind.OUT_OF_TURN);
        } else if (move instanceof GraphicalMove.Keep keep && stage == Stage.SIDE) {
            return side(keep.point());
        } else if (move instanceof GraphicalMove.Slide slide && stage == Stage.SLIDE) {
            return slide(slide.value());
        } else if (move instanceof GraphicalMove.Meet meet && stage == Stage.MEET) {
            return meet(meet);
        } else if (move instanceof GraphicalMove.Locate locate && stage == Stage.CORNER) {
            return corner(locate.point());
        } else if (move instanceof GraphicalMove.Evaluate evaluate && stage == Stage.VALUE) {
            return value(evaluate.value());
        }
        return move instanceof GraphicalMove.Claim claim ? claim(claim) : found(Kind.OUT_OF_TURN);
    }

    private static Optional<GraphicalSlip> found(Kind kind) {
        return found(kind, Point.ORIGIN, 0);
    }

    private static Optional<GraphicalSlip> found(Kind kind, Point at, int line) {
        return Optional.of(new GraphicalSlip(kind, at, line));
    }

    private static Point swapped(Point point) {
        return new Point(point.y(), point.x());
    }

    private Optional<GraphicalSlip> line(GraphicalMove.Draw draw) {
        int row = state.row();
        List<Point> points = List.of(draw.first(), draw.second());
        return points.stream()
                .filter(point -> !plane.isOn(row, point))
                .findFirst()
                .flatMap(point -> found(lineSlip(points, point), point, row));
    }

    private Kind lineSlip(List<Point> points, Point wrong) {
        HalfPlane line = plane.equation(state.row());
        if (points.stream().allMatch(point -> plane.isOn(state.row(), swapped(point)))) {
            return Kind.SWAPPED;
        }
        if (points.contains(new Point(line.normal().x(), Rational.ZERO))
                && points.contains(new Point(Rational.ZERO, line.normal().y()))) {
            return Kind.COEFFICIENTS;
        }
        if (wrong.x().isZero() == wrong.y().isZero()) {
            return Kind.OFF_LINE;
        }
        Rational given = wrong.x().plus(wrong.y());
        Rational coefficient =
                wrong.y().isZero() ? line.normal().x() : line.normal().y();
        if (coefficient.isZero()) {
            return Kind.OFF_LINE;
        } else if (plane.isOn(state.row(), wrong.negate())) {
            return Kind.SIGN;
        } else if (given.equals(line.bound())) {
            return Kind.UNDIVIDED;
        }
        return given.times(line.bound()).equals(coefficient) ? Kind.UPSIDE_DOWN : Kind.OFF_LINE;
    }

    private Optional<GraphicalSlip> side(Point point) {
        if (plane.isOn(state.row(), point)) {
            return found(Kind.ON_LINE, point, state.row());
        }
        return plane.lines().get(state.row()).holdsAt(plane.named(point))
                ? Optional.empty()
                : found(Kind.WRONG_SIDE, point, state.row());
    }

    private Optional<GraphicalSlip> level(GraphicalMove.Draw draw) {
        Point along = draw.second().minus(draw.first());
        if (along.dot(plane.improving()).isZero()) {
            return Optional.empty();
        }
        return found(along.turned().dot(plane.improving()).isZero() ? Kind.ALONG_GRADIENT : Kind.NOT_LEVEL);
    }

    private boolean hasValue(List<Point> points, Rational value) {
        return points.stream().map(plane::value).anyMatch(value::equals);
    }

    private Optional<GraphicalSlip> slide(Rational value) {
        if (hasValue(plane.optima(), value)) {
            return Optional.empty();
        }
        if (!plane.reaches(value)) {
            return found(Kind.MISSES_REGION);
        }
        return found(hasValue(plane.farthest(plane.improving().negate()), value) ? Kind.WRONG_WAY : Kind.TOO_SOON);
    }

    private Optional<GraphicalSlip> meet(GraphicalMove.Meet meet) {
        if (Math.min(meet.first(), meet.second()) < 0
                || Math.max(meet.first(), meet.second()) >= plane.lines().size()) {
            return found(Kind.OUT_OF_TURN);
        }
        Point point = plane.crossing(meet.first(), meet.second()).orElse(null);
        if (point == null) {
            return found(Kind.PARALLEL);
        } else if (plane.broken(point).isPresent()) {
            return found(Kind.OUTSIDE, point, plane.broken(point).getAsInt());
        } else if (state.corners().contains(point)) {
            return found(Kind.SAME_CORNER, point, 0);
        }
        return plane.optima().contains(point) ? Optional.empty() : found(Kind.OTHER_CORNER, point, 0);
    }

    private Optional<GraphicalSlip> corner(Point given) {
        GraphicalMove.Meet meet = state.last(GraphicalMove.Meet.class).orElse(null);
        if (meet == null) {
            // The region has no corner, so any point of the last level line will do.
            return hasValue(plane.optima(), plane.value(given)) ? Optional.empty() : found(Kind.NOT_OPTIMAL, given, 0);
        }
        Point right = plane.crossing(meet.first(), meet.second()).orElseThrow();
        int missed = plane.isOn(meet.first(), given) ? meet.second() : meet.first();
        Point error = given.minus(right);
        if (error.isZero()) {
            return Optional.empty();
        } else if (swapped(given).equals(right)) {
            return found(Kind.SWAPPED, given, missed);
        } else if (given.x().abs().equals(right.x().abs())
                && given.y().abs().equals(right.y().abs())) {
            return found(Kind.SIGN, given, missed);
        }
        boolean near = error.x().abs().compareTo(NEAR) < 0 && error.y().abs().compareTo(NEAR) < 0;
        return found(near ? Kind.ROUNDED : Kind.OFF_LINE, given, missed);
    }

    private Optional<GraphicalSlip> value(Rational given) {
        Point corner = state.corners().get(0);
        if (given.equals(plane.value(corner))) {
            return Optional.empty();
        } else if (given.plus(plane.problem().objective().constant()).equals(plane.value(corner))) {
            return found(Kind.NO_CONSTANT);
        }
        return found(given.equals(plane.value(swapped(corner))) ? Kind.CROSSED_TERMS : Kind.WRONG_VALUE, corner, 0);
    }

    private Optional<GraphicalSlip> claim(GraphicalMove.Claim claim) {
        if (!GraphicalMethod.claims(state).contains(claim)) {
            return found(Kind.OUT_OF_TURN);
        }
        boolean empty = plane.extremes().isEmpty();
        return switch (claim) {
            case EMPTY ->
                empty
                        ? Optional.empty()
                        : found(Kind.NOT_EMPTY, plane.extremes().get(0), 0);
            case UNBOUNDED -> {
                if (empty) {
                    yield found(Kind.IS_EMPTY);
                }
                yield plane.optima().isEmpty()
                        ? Optional.empty()
                        : found(plane.region().isBounded() ? Kind.BOUNDED : Kind.OPEN_ELSEWHERE);
            }
            case UNIQUE -> plane.hasOneOptimum() ? Optional.empty() : found(Kind.MORE_THAN_ONE);
            case EDGE -> plane.hasOneOptimum() ? found(Kind.ONLY_ONE) : Optional.empty();
        };
    }
}
