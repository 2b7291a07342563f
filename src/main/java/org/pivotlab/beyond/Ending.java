package org.pivotlab.beyond;

import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;

/**
 * What a method found by its own iterates, before any rounding.
 *
 * @param point with {@link Claim#BEST}, a point that is nearly feasible, and nearly the best of those in a box around all the vertices
 */
record Ending(Claim claim, Optional<List<Rational>> point, int steps) {
    static Ending at(List<Rational> point, int steps) {
        return new Ending(Claim.BEST, Optional.of(point), steps);
    }

    static Ending of(Claim claim, int steps) {
        return new Ending(claim, Optional.empty(), steps);
    }
}
