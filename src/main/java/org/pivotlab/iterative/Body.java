package org.pivotlab.iterative;

import java.util.List;
import org.pivotlab.exact.Matrix;
import org.pivotlab.exact.Rational;

/** An ellipsoid, by the axes from its centre, or a simplex, by its corners. Long numbers are rounded. */
public record Body(List<Rational> centre, List<List<Rational>> axes, List<List<Rational>> corners) {
    static Body ball(List<Rational> centre, Rational radius) {
        Matrix axes = Matrix.of(centre.size(), centre.size(), (i, j) -> i.equals(j) ? radius : Rational.ZERO);
        return new Body(centre, axes.rows(), List.of());
    }
}
