package org.pivotlab.iterative;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pivotlab.exact.Rational;
import org.pivotlab.util.Lists;

/**
 * The central path of max c·x subject to Ax ≤ b, in doubles, for drawing.
 *
 * <p>The point x(μ) maximizes f(x) = c·x/μ + Σ log sᵢ, where s = b − Ax. It is found from the point for the last μ by
 * damped Newton steps, which stay inside the region and cost O(mn² + n³) each for m rows and n variables:
 * <pre>
 * g = c/μ − Σ aᵢ/sᵢ      H = Σ aᵢaᵢᵀ/sᵢ²      Δx = H⁻¹g      x ← x + Δx / (1 + √(g·Δx))
 * </pre>
 * See Nesterov and Nemirovskii, <i>Interior-Point Polynomial Algorithms in Convex Programming</i> (1994).
 */
public final class Barrier {
    /** The path is traced while μ falls by this many powers of ten. */
    public static final int DECADES = 5;

    private static final int POINTS_PER_DECADE = 12;
    private static final int RAYS = 56;
    private static final int HALVINGS = 20;
    private static final int MOST_STEPS = 400;

    private final double[][] normals;
    private final double[] bounds;
    private final double[] costs;
    private final List<RowInequality> inequalities;
    private final double largestMu;
    private final List<double[]> path = new ArrayList<>();

    Barrier(RegionAnalysis analysis, List<Rational> inside) {
        List<Inequality> rows = analysis.enclosing(Rational.ZERO);
        inequalities = analysis.polyhedron.inequalities(analysis.tight.radius()).subList(0, rows.size());
        normals = rows.stream().map(Barrier::normal).toArray(double[][]::new);
        bounds = rows.stream().mapToDouble(row -> row.bound().approximate()).toArray();
        double scale = analysis.polyhedron.scale().abs().approximate();
        double[] scaled = normal(analysis.polyhedron.objective());
        costs = Arrays.stream(scaled).map(c -> c / scale).toArray();
        double norm = analysis.polyhedron.objective().reach().approximate() / scale;
        double reach = norm * analysis.tight.radius().approximate();
        largestMu = reach == 0 ? 1 : StrictMath.pow(10, Math.ceil(StrictMath.log10(reach)));
        double[] point = inside.stream().mapToDouble(Rational::approximate).toArray();
        for (int k = 0; k <= DECADES * POINTS_PER_DECADE; k++) {
            point = centre(mu((double) k / POINTS_PER_DECADE), point);
            path.add(point);
        }
    }

    private static double[] normal(Inequality row) {
        return row.normal().stream().mapToDouble(BigInteger::doubleValue).toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int j = 0; j < one.length; j++) {
            sum += one[j] * other[j];
        }
        return sum;
    }

    private static double[] moved(double[] from, double amount, double[] direction) {
        return IntStream.range(0, from.length)
                .mapToDouble(j -> from[j] + amount * direction[j])
                .toArray();
    }

    /** The μ that is this many powers of ten below the largest. */
    public double mu(double decades) {
        return largestMu * StrictMath.pow(10, -decades);
    }

    public double decades(double mu) {
        return Math.max(0, Math.min(DECADES, StrictMath.log10(largestMu / mu)));
    }

    /** The rows that the barrier keeps away from, which include a box if the region is unbounded. */
    public List<RowInequality> inequalities() {
        return inequalities;
    }

    private double[] slacks(double[] point) {
        return IntStream.range(0, bounds.length)
                .mapToDouble(i -> bounds[i] - dot(normals[i], point))
                .toArray();
    }

    private DMatrixRMaj hessian(double[] slacks) {
        DMatrixRMaj scaled = new DMatrixRMaj(normals);
        CommonOps_DDRM.divideRows(slacks, scaled);
        return CommonOps_DDRM.multTransA(scaled, scaled, null);
    }

    /** Finds x(μ). If rounding error spoils a step, the last point inside the region is returned. */
    private double[] centre(double mu, double[] start) {
        double[] point = start;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double[] slacks = slacks(point);
            double[] gradient = moved(new double[point.length], 1 / mu, costs);
            for (int i = 0; i < slacks.length; i++) {
                gradient = moved(gradient, -1 / slacks[i], normals[i]);
            }
            DMatrixRMaj direction = new DMatrixRMaj(point.length, 1);
            boolean solved = CommonOps_DDRM.solve(hessian(slacks), new DMatrixRMaj(gradient), direction);
            double decrement = Math.sqrt(dot(gradient, direction.data));
            double[] next = moved(point, 1 / (1 + decrement), direction.data);
            if (!solved || decrement < 1e-9 || !Arrays.stream(slacks(next)).allMatch(slack -> slack > 0)) {
                break;
            }
            point = next;
        }
        return point;
    }

    private double[] centralPoint(double mu) {
        return centre(mu, path.get((int) (decades(mu) * POINTS_PER_DECADE)));
    }

    public List<Rational> centre(double mu) {
        return Decimals.exactly(centralPoint(mu));
    }

    /** Points of the path, from the middle of the region toward the optimum. */
    public List<List<Rational>> path() {
        return path.stream().map(Decimals::exactly).toList();
    }

    /** For each drop, the curve f(x) = f(x(μ)) − drop in the plane of two variables through x(μ). */
    public List<List<List<Rational>>> levelCurves(double mu, int across, int up, double... drops) {
        double[] centre = centralPoint(mu);
        double[] slacks = slacks(centre);
        // The rays are spread evenly over the ellipse that the curves are like, or a thin curve would get too few at
        // its ends.
        DMatrixRMaj hessian = hessian(slacks);
        double first = Math.sqrt(hessian.get(across, across));
        double shear = hessian.get(across, up) / first;
        double second = Math.sqrt(Math.max(hessian.get(up, up) - shear * shear, 1e-14 * hessian.get(up, up)));
        return Arrays.stream(drops)
                .mapToObj(drop -> Lists.tabulate(RAYS, k -> {
                    double[] direction = new double[centre.length];
                    direction[up] = Math.sin(2 * Math.PI * k / RAYS) / second;
                    direction[across] = (Math.cos(2 * Math.PI * k / RAYS) - shear * direction[up]) / first;
                    return Decimals.exactly(moved(centre, distanceToLevel(slacks, direction, mu, drop), direction));
                }))
                .toList();
    }

    /** How far along a direction f falls by the drop, found by bisection. */
    private double distanceToLevel(double[] slacks, double[] direction, double mu, double drop) {
        double[] rates = IntStream.range(0, slacks.length)
                .mapToDouble(i -> dot(normals[i], direction) / slacks[i])
                .toArray();
        double slope = dot(costs, direction) / mu;
        double near = 0;
        double far = 1 / Arrays.stream(rates).max().orElseThrow();
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (near + far) / 2;
            double product = 1;
            for (double rate : rates) {
                product *= 1 - middle * rate;
            }
            if (middle * slope + Math.log(product) > -drop) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near;
    }
}
