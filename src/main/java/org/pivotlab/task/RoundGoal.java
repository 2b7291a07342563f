package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Switch;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Try;
import org.pivotlab.text.Words;

/**
 * Find a solution.
 *
 * @param way absent for any
 * @param value the least that will do, or for a minimum the most
 */
record RoundGoal(Instance instance, Optional<Try.Way> way, Optional<Rational> value) implements Goal {
    static RoundGoal read(Fields fields, Instance instance) throws InputException {
        return new RoundGoal(
                instance,
                fields.choice("by", Try.Way.class),
                fields.keys().contains("value")
                        ? Optional.of(BoundsGoals.value(fields, "value", instance))
                        : Optional.empty());
    }

    private String how() {
        return way.map(Words::spelling).orElse("any");
    }

    @Override
    public Sentence question() {
        return Sentence.say("sdp.task.round." + how())
                .then(value.map(wanted -> Sentence.say("sdp.task.round." + Words.spelling(instance.sense()), wanted))
                        .orElse(Sentence.EMPTY));
    }

    private boolean isOfTheWay(Try.Guess guess) {
        return way.orElse(guess.way()) == guess.way();
    }

    private boolean suffices(Try.Guess guess) {
        return isOfTheWay(guess)
                && instance.value(guess.labels())
                        .filter(found -> found.minus(value.orElse(found)).signum()
                                != -instance.sense().sign())
                        .isPresent();
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        Tally tally = BoundsGoals.tally(trail);
        return tally.guesses().anyMatch(this::suffices)
                ? Verdict.DONE
                : tally.bounding()
                        .best(tally.guesses().filter(this::isOfTheWay))
                        .flatMap(tally::value)
                        .map(best -> Verdict.underWay("sdp.task.round.so-far", best))
                        .orElse(Verdict.OPEN);
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("sdp.task.hint." + how()));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Bounding bounding = new Bounding(instance);
        Set<Switch> rules = bounding.start().rules();
        return Stream.of(
                        bounding.throwings(rules).stream(),
                        bounding.vectors(rules).stream().flatMap(vectors -> IntStream.range(0, 360)
                                .mapToObj(angle -> bounding.round(vectors, Try.Way.TURN, angle))),
                        bounding.optimum().labels().stream().map(labels -> new Try.Guess(Try.Way.HAND, 0, labels)))
                .flatMap(guesses -> guesses)
                .filter(this::suffices)
                .findFirst()
                .map(guess -> BoundsGoals.by(Stream.of(guess)));
    }
}
