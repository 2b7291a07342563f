package org.pivotlab.sdp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;

/** What has been tried so far, on any branch, and how near that comes to the optimum. */
public record Tally(Bounding bounding, List<Trial> trials) {
    public List<Set<Switch>> relaxations() {
        return trials.stream().map(Trial::rules).distinct().toList();
    }

    public Stream<Try.Guess> guesses() {
        return trials.stream().flatMap(trial -> trial.guess().stream()).distinct();
    }

    public Optional<Rational> value(Try.Guess guess) {
        return bounding.instance().value(guess.labels());
    }

    /** Of the solutions. */
    public Optional<Rational> best() {
        return guesses().flatMap(guess -> value(guess).stream()).max(bounding.merit());
    }

    /** Of the bounds, the linear one among them. Slow, if they have not been worked out. */
    public Optional<Bound> tightest() {
        return Stream.concat(relaxations().stream().map(bounding::bound), Stream.of(bounding.linear()))
                .filter(bound -> bound.sense() == bounding.instance().sense()
                        && bound.value().isPresent())
                .min(Comparator.comparing(bound -> bound.value().orElseThrow(), bounding.merit()));
    }

    /** Whether a bound proves that the best solution is optimal. */
    public boolean isClosed() {
        return best().filter(value -> tightest()
                        .filter(bound -> bounding.closes(value, bound))
                        .isPresent())
                .isPresent();
    }

    public int nextSeed() {
        Set<Integer> used = guesses()
                .filter(guess -> guess.way() == Try.Way.THROW)
                .map(Try.Guess::number)
                .collect(Collectors.toSet());
        return IntStream.iterate(1, seed -> seed + 1)
                .filter(seed -> !used.contains(seed))
                .findFirst()
                .orElseThrow();
    }

    /** One throw, then the best throw, then the next named relaxation, until the gap is closed. */
    public Optional<Try> suggestion(Findings now) {
        if (isClosed()) {
            return Optional.empty();
        } else if (guesses().findAny().isEmpty() && now.vectors().isPresent()) {
            return Optional.of(bounding.round(now.vectors().get(), Try.Way.THROW, 1));
        }
        return now.bestThrow()
                .filter(guess -> best().filter(value ->
                                bounding.merit().compare(value, value(guess).orElseThrow()) >= 0)
                        .isEmpty())
                .<Try>map(guess -> guess)
                .or(() -> bounding.instance().presets().stream()
                        .filter(rules -> !relaxations().contains(rules))
                        .findFirst()
                        .map(Try.Relax::new));
    }
}
