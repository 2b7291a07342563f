package org.pivotlab.explain.graphical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.util.Lists;

/** A region to be read off: its shading, and its sides with two labelled points on each, but no equation. */
public final class RegionPicture {
    private RegionPicture() {}

    /** The region must have an inside and a side. */
    public static Figure of(PlaneProblem plane) {
        List<Figure.Mark> marks = new ArrayList<>(List.of(new Figure.Shaded(plane.region(), Pen.REGION)));
        Set<Point> points = new LinkedHashSet<>();
        for (HalfPlane side : plane.region().sides()) {
            if (isEdge(plane.region(), side)) {
                marks.add(new Figure.Boundary(side, Pen.EDGE, Formulas.EMPTY, Optional.empty(), false));
                points.addAll(pointsOn(plane.region(), side));
            }
        }
        points.forEach(
                point -> marks.add(new Figure.Dot(point, Figure.Glyph.LARGE, Tone.PLAIN, PlaneWords.point(point))));
        PlaneWords words = new PlaneWords(plane);
        return new Figure(words.variable(0), words.variable(1), Lists.prepend(Point.ORIGIN, points), marks);
    }

    /** Whether more than a corner of the region is on the line. */
    public static boolean isEdge(Area region, HalfPlane side) {
        return new Area(Lists.append(region.sides(), side.opposite())).shape() != Area.Shape.POINT;
    }

    /** An edge's ends. Where it has none, a point farther along stands in. */
    public static List<Point> pointsOn(Area region, HalfPlane side) {
        List<Point> ends = region.corners().stream()
                .filter(corner -> side.excess(corner).isZero())
                .toList();
        if (ends.size() == 2) {
            return ends;
        }
        Point start = ends.isEmpty() ? PlaneProblem.intercepts(side).get(0) : ends.get(0);
        Point along = side.normal().turned().normalised();
        along = along.times(Rational.of(Rational.commonDenominator(List.of(along.x(), along.y()))));
        // A whole number of such steps, about half as long as the picture, keeps the two labels apart.
        Rational size = Stream.concat(region.corners().stream(), Stream.of(start))
                .map(RegionPicture::length)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Point step = along.times(size.dividedBy(length(along).times(2)).floor().plus(Rational.ONE));
        return List.of(start, region.contains(start.plus(step)) ? start.plus(step) : start.minus(step));
    }

    private static Rational length(Point point) {
        return point.x().abs().plus(point.y().abs());
    }
}
