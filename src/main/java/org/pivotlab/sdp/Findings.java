package org.pivotlab.sdp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pivotlab.exact.Rational;

/**
 * All that is slow to work out about one relaxation.
 *
 * @param vectors absent if it has no solution
 * @param thrown the values of the seeded roundings that keep every row
 */
public record Findings(
        Bounding bounding,
        Set<Switch> rules,
        Bound bound,
        Optional<Vectors> vectors,
        List<Rational> thrown,
        Optional<Try.Guess> bestThrow) {

    /** The linear bound and the optimum are then known too. */
    public static Findings of(Bounding bounding, Set<Switch> rules, Consumer<Run.Iterate> listener) {
        Bound bound = bounding.bound(rules, listener);
        bounding.linear();
        bounding.optimum();
        bounding.cliqueCover();
        List<Try.Guess> guesses = bounding.throwings(rules);
        return new Findings(
                bounding,
                rules,
                bound,
                bounding.vectors(rules),
                guesses.stream()
                        .flatMap(guess -> bounding.instance().value(guess.labels()).stream())
                        .toList(),
                bounding.best(guesses.stream()));
    }

    public Instance instance() {
        return bounding.instance();
    }
}
