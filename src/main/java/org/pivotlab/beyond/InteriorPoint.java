package org.pivotlab.beyond;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.step.Cancellation;

/**
 * Primal-dual Newton steps toward the central path. The rows are loosened, so that a flat region has an interior, and
 * boxed, so that it has a centre. The start need not be feasible.
 */
final class InteriorPoint {
    /** A point, with a positive slack and a positive multiplier for each row. Until it is feasible, the slacks are not the rows' own. */
    record State(List<BigDecimal> point, List<BigDecimal> slacks, List<BigDecimal> multipliers) {}

    /** Each step aims at this share of the present mu. */
    private static final BigDecimal AIM = new BigDecimal("0.1");
    /** A step goes at most this share of the way to the boundary. */
    private static final BigDecimal CAUTION = new BigDecimal("0.9");

    private final Polyhedron polyhedron;
    private final SizeBounds bounds;
    private final Decimals decimals;
    private final List<List<BigDecimal>> normals;
    private final List<BigDecimal> right;

    InteriorPoint(Polyhedron polyhedron) {
        this.polyhedron = polyhedron;
        bounds = SizeBounds.of(polyhedron);
        decimals = Decimals.withDigits(bounds.digits() + 20);
        List<Inequality> rows =
                polyhedron.boxed(bounds.radius(), bounds.loosening().times(Rational.of(1, 2)));
        normals = rows.stream().map(Decimals::normal).toList();
        right = rows.stream().map(row -> decimals.of(row.bound())).toList();
    }

    /** On the path of its own slacks: every product of a slack and a multiplier is the same. */
    State start() {
        List<BigDecimal> slacks = Decimals.vector(
                right.size(),
                i -> right.get(i).abs().add(decimals.length(normals.get(i))).add(BigDecimal.ONE));
        BigDecimal mu =
                decimals.of(polyhedron.objective().reach().plus(Rational.ONE).times(bounds.radius()));
        return new State(
                Decimals.zeros(polyhedron.size()),
                slacks,
                slacks.stream().map(slack -> decimals.over(mu, slack)).toList());
    }

    BigDecimal mu(State state) {
        return decimals.over(decimals.dot(state.slacks(), state.multipliers()), BigDecimal.valueOf(right.size()));
    }

    State next(State state) {
        int count = right.size();
        List<BigDecimal> slacks = state.slacks();
        List<BigDecimal> multipliers = state.multipliers();
        BigDecimal target = mu(state).multiply(AIM);
        List<BigDecimal> lack = Decimals.vector(count, i -> right.get(i)
                .subtract(decimals.dot(normals.get(i), state.point()))
                .subtract(slacks.get(i)));
        List<BigDecimal> weights = Decimals.vector(count, i -> decimals.over(multipliers.get(i), slacks.get(i)));
        // What each multiplier would become if the point stayed where it is.
        List<BigDecimal> pull = Decimals.vector(count, i -> decimals.over(target, slacks.get(i))
                .subtract(weights.get(i).multiply(lack.get(i)), decimals.context()));
        List<BigDecimal> way = decimals.solve(
                IntStream.range(0, polyhedron.size())
                        .mapToObj(j -> decimals.combination(
                                Decimals.vector(count, i -> weights.get(i)
                                        .multiply(normals.get(i).get(j))),
                                normals))
                        .toList(),
                decimals.moved(
                        Decimals.normal(polyhedron.objective()),
                        BigDecimal.ONE.negate(),
                        decimals.combination(pull, normals)));
        List<BigDecimal> rise =
                normals.stream().map(normal -> decimals.dot(normal, way)).toList();
        List<BigDecimal> slackWay = Decimals.vector(count, i -> lack.get(i).subtract(rise.get(i)));
        List<BigDecimal> multiplierWay = Decimals.vector(
                count,
                i -> pull.get(i).add(weights.get(i).multiply(rise.get(i))).subtract(multipliers.get(i)));
        BigDecimal share = share(slacks, slackWay).min(share(multipliers, multiplierWay));
        return new State(
                decimals.moved(state.point(), share, way),
                decimals.moved(slacks, share, slackWay),
                decimals.moved(multipliers, share, multiplierWay));
    }

    private BigDecimal share(List<BigDecimal> positive, List<BigDecimal> way) {
        return IntStream.range(0, way.size())
                .filter(i -> way.get(i).signum() < 0)
                .mapToObj(i -> decimals.over(
                        positive.get(i).multiply(CAUTION), way.get(i).negate()))
                .reduce(BigDecimal.ONE, BigDecimal::min);
    }

    /** By weak duality, exactly: the rows' weighted sum bounds an objective, and the box pays for the part of it that they miss. */
    private Rational ceiling(State state, List<BigInteger> objective) {
        List<Inequality> rows = polyhedron.rows();
        List<Rational> multipliers = Decimals.exactly(state.multipliers().subList(0, rows.size()));
        Function<Function<Inequality, Rational>, Rational> weighted =
                entry -> Rational.sum(IntStream.range(0, rows.size())
                        .mapToObj(i -> multipliers.get(i).times(entry.apply(rows.get(i))))
                        .toList());
        return weighted.apply(Inequality::bound)
                .plus(bounds.radius()
                        .times(Rational.sum(IntStream.range(0, polyhedron.size())
                                .mapToObj(j -> weighted.apply(
                                                row -> Rational.of(row.normal().get(j)))
                                        .minus(Rational.of(objective.get(j)))
                                        .abs())
                                .toList())));
    }

    Ending run(int mostSteps) {
        State state = start();
        for (int steps = 0; steps < mostSteps; steps++) {
            Cancellation.check();
            List<Rational> point = Decimals.exactly(state.point());
            if (polyhedron.rows().stream()
                    .allMatch(row -> row.left(point)
                                    .compareTo(row.loosened(bounds.loosening()).bound())
                            <= 0)) {
                if (ceiling(state, polyhedron.objective().normal())
                                .minus(polyhedron.objective().left(point))
                                .compareTo(bounds.gap())
                        <= 0) {
                    return Ending.at(point, steps);
                }
            } else if (ceiling(state, Collections.nCopies(polyhedron.size(), BigInteger.ZERO))
                            .signum()
                    < 0) {
                return Ending.of(Claim.INFEASIBLE, steps);
            }
            state = next(state);
        }
        return Ending.of(Claim.STALLED, mostSteps);
    }
}
