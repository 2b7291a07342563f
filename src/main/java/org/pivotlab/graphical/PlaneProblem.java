package org.pivotlab.graphical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sign;
import org.pivotlab.util.Lists;

/**
 * A problem in two variables as lines and half-planes, solved by comparing its corners. Its lines are numbered from 0:
 * the rows, and then the axis of each variable that has a sign.
 */
public final class PlaneProblem {
    public static final int MOST_ROWS = 12;

    private final Problem problem;
    private final List<Constraint> lines;
    private final Area region;

    /** The problem must be one that {@link #suits}. */
    public PlaneProblem(Problem problem) {
        this.problem = problem;
        List<Constraint> all = new ArrayList<>(problem.rows());
        for (String name : problem.variables()) {
            if (problem.sign(name) != Sign.FREE) {
                Relation relation = problem.sign(name) == Sign.NONNEGATIVE ? Relation.AT_LEAST : Relation.AT_MOST;
                all.add(new Constraint(name, LinearExpression.of(Map.of(name, Rational.ONE)), relation, Rational.ZERO));
            }
        }
        lines = List.copyOf(all);
        region = new Area(allowedBy(row -> true));
    }

    /** Whether there are two variables and few rows, and every row and the objective can be drawn as a line. */
    public static boolean suits(Problem problem) {
        return problem.variables().size() == 2
                && problem.rows().size() <= MOST_ROWS
                && Stream.concat(
                                Stream.of(problem.objective()),
                                problem.rows().stream().map(Constraint::left))
                        .allMatch(sum -> sum.terms().values().stream().anyMatch(factor -> !factor.isZero()));
    }

    public Problem problem() {
        return problem;
    }

    public List<Constraint> lines() {
        return lines;
    }

    public int rows() {
        return problem.rows().size();
    }

    public Area region() {
        return region;
    }

    public Point coefficients(LinearExpression sum) {
        return new Point(
                sum.coefficient(problem.variables().get(0)),
                sum.coefficient(problem.variables().get(1)));
    }

    /** A line's coefficients and right side as written, whatever its relation. */
    public HalfPlane equation(int line) {
        return new HalfPlane(
                coefficients(lines.get(line).left()), lines.get(line).right());
    }

    /** What a line allows: one side, or both closed sides at once for an equation. */
    public List<HalfPlane> halves(int line) {
        HalfPlane below = equation(line);
        return switch (lines.get(line).relation()) {
            case AT_MOST -> List.of(below);
            case AT_LEAST -> List.of(below.opposite());
            case EQUAL -> List.of(below, below.opposite());
        };
    }

    /** The half-planes of the signs and of some of the rows. */
    public List<HalfPlane> allowedBy(IntPredicate counted) {
        return IntStream.range(0, lines.size())
                .filter(line -> line >= rows() || counted.test(line))
                .boxed()
                .flatMap(line -> halves(line).stream())
                .toList();
    }

    public Map<String, Rational> named(Point point) {
        Map<String, Rational> values = new LinkedHashMap<>();
        values.put(problem.variables().get(0), point.x());
        values.put(problem.variables().get(1), point.y());
        return values;
    }

    public Rational value(Point point) {
        return problem.objective().at(named(point));
    }

    /** The direction in which the objective gets better. */
    public Point improving() {
        return coefficients(problem.objective())
                .times(Rational.of(problem.sense().sign()));
    }

    /** The line on which the objective has this value. */
    public HalfPlane level(Rational value) {
        return new HalfPlane(
                coefficients(problem.objective()),
                value.minus(problem.objective().constant()));
    }

    /** Whether the objective has this value at some point of the region. */
    public boolean reaches(Rational value) {
        List<HalfPlane> line = List.of(level(value), level(value).opposite());
        return new Area(Lists.concat(allowedBy(row -> true), line)).shape() != Area.Shape.EMPTY;
    }

    public boolean isOn(int line, Point point) {
        return equation(line).excess(point).isZero();
    }

    /** The first line whose constraint the point breaks. */
    public OptionalInt broken(Point point) {
        return IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).holdsAt(named(point)))
                .findFirst();
    }

    /** Where two lines cross, unless they are parallel. */
    public Optional<Point> crossing(int first, int second) {
        HalfPlane one = equation(first);
        HalfPlane other = equation(second);
        Rational determinant = one.normal().turned().dot(other.normal());
        return determinant.isZero()
                ? Optional.empty()
                : Optional.of(one.normal()
                        .turned()
                        .times(other.bound())
                        .minus(other.normal().turned().times(one.bound()))
                        .times(Rational.ONE.dividedBy(determinant)));
    }

    /** Where a line cuts the axes: one point if it is parallel to an axis, or goes through the origin. */
    public static List<Point> intercepts(HalfPlane line) {
        Set<Point> points = new LinkedHashSet<>();
        if (!line.normal().x().isZero()) {
            points.add(new Point(line.bound().dividedBy(line.normal().x()), Rational.ZERO));
        }
        if (!line.normal().y().isZero()) {
            points.add(new Point(
                    Rational.ZERO, line.bound().dividedBy(line.normal().y())));
        }
        return List.copyOf(points);
    }

    /** The region's corners. One that holds a whole line has none, so a point of each side stands in. */
    public List<Point> extremes() {
        if (region.shape() == Area.Shape.PLANE) {
            return List.of(Point.ORIGIN);
        }
        return region.corners().isEmpty()
                ? region.sides().stream()
                        .map(side -> intercepts(side).get(0))
                        .distinct()
                        .toList()
                : region.corners();
    }

    /** The directions along the region's sides, and the one given, in which it goes on for ever. */
    private Stream<Point> endless(Point besides) {
        return Stream.concat(
                        region.sides().stream()
                                .flatMap(side -> Stream.of(
                                        side.normal().turned(),
                                        side.normal().turned().negate())),
                        Stream.of(besides))
                .filter(way -> !region.isBounded()
                        && region.sides().stream()
                                .allMatch(side -> side.normal().dot(way).signum() <= 0));
    }

    /** A direction in which the region never ends, and which gains on the one given. */
    public Optional<Point> ray(Point toward) {
        return endless(toward).filter(way -> way.dot(toward).signum() > 0).findFirst();
    }

    /** The extremes that lie farthest in a direction: none if the region is empty, or never ends that way. */
    public List<Point> farthest(Point toward) {
        Optional<Rational> most = extremes().stream().map(toward::dot).max(Comparator.naturalOrder());
        return ray(toward).isPresent()
                ? List.of()
                : extremes().stream()
                        .filter(point -> most.equals(Optional.of(toward.dot(point))))
                        .toList();
    }

    public List<Point> optima() {
        return farthest(improving());
    }

    /** A direction in which the optimal points go on for ever. */
    public Optional<Point> optimalRay() {
        return endless(improving()).filter(way -> way.dot(improving()).isZero()).findFirst();
    }

    public boolean hasOneOptimum() {
        return optima().size() == 1 && optimalRay().isEmpty();
    }
}
