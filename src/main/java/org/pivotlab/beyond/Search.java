package org.pivotlab.beyond;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.step.Cancellation;

/**
 * Optimization by asking whether some point reaches a level. An enclosure answers: yes when its centre does, and no
 * when it lies outside a row, or is too small to hold the cube that a loosened region would.
 */
final class Search {
    /**
     * The answers so far.
     *
     * @param low a level that the point reaches, but for the loosening
     * @param high no point in the box is above it
     * @param body the enclosure at the last yes, which holds every better point
     */
    record Bracket(List<Rational> point, Rational low, Rational high, Enclosure body) {}

    /** Without a bracket, the question is whether there is any point at all. */
    record State(Enclosure body, Optional<Bracket> bracket, int cuts, boolean ended) {}

    private final Polyhedron polyhedron;
    private final SizeBounds bounds;
    private final List<Inequality> rows;
    private final BigDecimal leastVolume;
    private final boolean simplices;

    /** Simplices halve the bracket, as Haddad does. Ellipsoids always ask for just above the best point, so only their last answer is no. */
    Search(Polyhedron polyhedron, boolean simplices) {
        this.polyhedron = polyhedron;
        this.simplices = simplices;
        bounds = SizeBounds.of(polyhedron);
        rows = polyhedron.boxed(bounds.radius(), margin());
        leastVolume = bounds.leastVolume(polyhedron.size());
    }

    /** The other half of the loosening is for rounding the centre. */
    private Rational margin() {
        return bounds.loosening().times(Rational.of(1, 2));
    }

    State start() {
        Rational halfWidth = bounds.radius().plus(Rational.ONE);
        return new State(
                simplices
                        ? ShrinkingSimplex.around(polyhedron.size(), halfWidth.numerator())
                        : Ellipsoid.around(polyhedron.size(), halfWidth, bounds.digits()),
                Optional.empty(),
                0,
                false);
    }

    private Rational level(Bracket bracket) {
        return simplices
                ? bracket.low().plus(bracket.high()).times(Rational.of(1, 2))
                : bracket.low().plus(bounds.gap());
    }

    /** The rows of the question that the centre breaks. That of the level comes last. */
    Stream<Inequality> broken(State state) {
        return Stream.concat(
                        rows.stream(),
                        state.bracket().stream()
                                .map(bracket -> new Inequality(
                                        polyhedron.objective().normal().stream()
                                                .map(BigInteger::negate)
                                                .toList(),
                                        margin().minus(level(bracket)))))
                .filter(state.body()::centreBreaks);
    }

    /** Cuts by a row that the centre breaks, unless that row or the volume already says no. */
    State cut(State state, Inequality row) {
        if (!state.body().liesOutside(row) && state.body().volume().compareTo(leastVolume) >= 0) {
            return new State(state.body().cut(row), state.bracket(), state.cuts() + 1, false);
        }
        return state.bracket()
                .map(old -> within(new Bracket(old.point(), old.low(), level(old), old.body()), state))
                .orElseGet(() -> new State(state.body(), Optional.empty(), state.cuts(), true));
    }

    private State accept(State state) {
        List<Rational> centre = state.body().centre(bounds.grain());
        Rational value = polyhedron.objective().left(centre);
        return within(
                new Bracket(
                        centre,
                        Collections.max(
                                List.of(value, state.bracket().map(this::level).orElse(value))),
                        state.bracket()
                                .map(Bracket::high)
                                .orElseGet(() -> polyhedron.objective().reach().times(bounds.radius())),
                        state.body()),
                state);
    }

    private State within(Bracket bracket, State before) {
        return new State(
                bracket.body(),
                Optional.of(bracket),
                before.cuts(),
                bracket.high().minus(bracket.low()).compareTo(bounds.gap()) <= 0);
    }

    State next(State state) {
        return broken(state).findFirst().map(row -> cut(state, row)).orElseGet(() -> accept(state));
    }

    Ending run(int mostCuts) {
        State state = start();
        while (!state.ended() && state.cuts() < mostCuts) {
            Cancellation.check();
            state = next(state);
        }
        int cuts = state.cuts();
        return state.ended()
                ? state.bracket()
                        .map(bracket -> Ending.at(bracket.point(), cuts))
                        .orElse(Ending.of(Claim.INFEASIBLE, cuts))
                : Ending.of(Claim.STALLED, cuts);
    }
}
