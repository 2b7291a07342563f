package org.pivotlab.graphical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Certificate;

/** Reads a certificate off the picture. In the plane, two lines prove an optimum, and three a contradiction. */
final class PlaneProof {
    /** One allowed side of a line, which is the line as written times {@code sign}. */
    private record Side(int line, int sign, HalfPlane half) {}

    private final PlaneProblem plane;
    private final List<Side> sides = new ArrayList<>();

    PlaneProof(PlaneProblem plane) {
        this.plane = plane;
        for (int line = 0; line < plane.lines().size(); line++) {
            for (HalfPlane half : plane.halves(line)) {
                sides.add(new Side(line, half.equals(plane.equation(line)) ? 1 : -1, half));
            }
        }
    }

    /** The objective's direction as a sum, with no negative weight, of the normals of lines through the point. */
    Certificate optimal(Point point) {
        List<Side> tight =
                sides.stream().filter(side -> plane.isOn(side.line(), point)).toList();
        Map<Side, Rational> weights =
                combination(tight, plane.improving()).findFirst().orElseThrow();
        return new Certificate.Optimal(
                plane.value(point),
                plane.named(point),
                byRow(weights, plane.problem().sense().sign()));
    }

    Certificate unbounded() {
        return new Certificate.Unbounded(
                plane.named(plane.extremes().get(0)),
                plane.named(plane.ray(plane.improving()).orElseThrow()));
    }

    /** One side, and one or two others whose normals cancel it and leave a negative right side. */
    Certificate infeasible() {
        return sides.stream()
                .flatMap(side -> combination(sides, side.half().normal().negate())
                        .map(others -> {
                            Map<Side, Rational> all = new HashMap<>(others);
                            all.merge(side, Rational.ONE, Rational::plus);
                            return all;
                        }))
                .filter(weights -> rightSide(weights).signum() < 0)
                .map(weights -> new Certificate.Infeasible(byRow(weights, 1)))
                .findFirst()
                .orElseThrow();
    }

    private static Rational rightSide(Map<Side, Rational> weights) {
        return Rational.sum(weights.entrySet().stream()
                .map(weight -> weight.getKey().half().bound().times(weight.getValue()))
                .toList());
    }

    /** The ways to make a vector from one or two normals, with no negative weight. */
    private static Stream<Map<Side, Rational>> combination(List<Side> among, Point wanted) {
        List<Map<Side, Rational>> found = new ArrayList<>();
        for (Side one : among) {
            Point a = one.half().normal();
            if (a.turned().dot(wanted).isZero()) {
                found.add(Map.of(one, a.dot(wanted).dividedBy(a.dot(a))));
            }
            for (Side other : among) {
                Point b = other.half().normal();
                Rational determinant = a.turned().dot(b);
                if (determinant.signum() > 0) {
                    found.add(Map.of(
                            one, wanted.turned().dot(b).dividedBy(determinant),
                            other, a.turned().dot(wanted).dividedBy(determinant)));
                }
            }
        }
        return found.stream().filter(weights -> weights.values().stream().allMatch(weight -> weight.signum() >= 0));
    }

    /** The axes have no multiplier: a certificate allows for the variables' signs. */
    private Map<String, Rational> byRow(Map<Side, Rational> weights, int sign) {
        Map<String, Rational> multipliers = new LinkedHashMap<>();
        plane.problem().rows().forEach(row -> multipliers.put(row.name(), Rational.ZERO));
        weights.forEach((side, weight) -> {
            if (side.line() < plane.rows()) {
                multipliers.merge(
                        plane.lines().get(side.line()).name(), weight.times(sign * side.sign()), Rational::plus);
            }
        });
        return multipliers;
    }
}
