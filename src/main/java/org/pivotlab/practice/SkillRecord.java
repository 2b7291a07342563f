package org.pivotlab.practice;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.util.Lists;

/** Where a student stands in one skill. It is always worked out again from the events. */
public final class SkillRecord {
    public static final int RUN_TO_LEARN = 3;
    private static final Duration FIRST_REST = Duration.ofDays(3);
    private static final Duration LONGEST_REST = Duration.ofDays(48);

    /**
     * One exercise.
     *
     * @param aimed whether it follows a slip
     * @param slip the mistake behind its first slip, if that was named
     */
    public record Round(
            Mistake aim, long seed, boolean aimed, Set<PracticeEvent.Kind> happened, Optional<Mistake> slip) {
        public boolean has(PracticeEvent.Kind kind) {
            return happened.contains(kind);
        }

        public boolean isFirstTry() {
            return !has(PracticeEvent.Kind.SLIPPED) && !has(PracticeEvent.Kind.HELPED);
        }

        public boolean isOver() {
            return has(PracticeEvent.Kind.SOLVED) || has(PracticeEvent.Kind.LEFT);
        }
    }

    private final Map<Long, Round> rounds = new HashMap<>();
    private Optional<Round> latest = Optional.empty();
    private int run;
    private Optional<Instant> due = Optional.empty();
    private Duration rest = FIRST_REST;
    private Instant practised = Instant.MIN;

    /** The events must be of one skill, in the order of time. */
    SkillRecord(List<PracticeEvent> events) {
        events.forEach(this::follow);
    }

    private void follow(PracticeEvent event) {
        Round before = rounds.getOrDefault(
                event.seed(),
                new Round(
                        event.aim(),
                        event.seed(),
                        latest.filter(last -> last.has(PracticeEvent.Kind.SLIPPED))
                                .isPresent(),
                        Set.of(),
                        Optional.empty()));
        if (before.isOver()) {
            return;
        }
        Round after = new Round(
                before.aim(),
                before.seed(),
                before.aimed(),
                Set.copyOf(Lists.append(before.happened(), event.kind())),
                before.slip().or(event::slip));
        rounds.put(event.seed(), after);
        latest = Optional.of(after);
        practised = event.when();
        if (before.isFirstTry() && event.kind() == PracticeEvent.Kind.SOLVED) {
            rightAtFirstTry(event.when());
        } else if (before.isFirstTry() && event.kind() != PracticeEvent.Kind.BEGAN) {
            run = 0;
            due = due.map(unused -> event.when());
            // The right answer that ends this review doubles it.
            rest = FIRST_REST.dividedBy(2);
        }
    }

    /** Practice before a skill is due does not put its review off. */
    private void rightAtFirstTry(Instant when) {
        run++;
        if (due.isEmpty() && run == RUN_TO_LEARN) {
            rest = FIRST_REST;
            due = Optional.of(when.plus(rest));
        } else if (isDue(when)) {
            rest = Collections.min(List.of(rest.multipliedBy(2), LONGEST_REST));
            due = Optional.of(when.plus(rest));
        }
    }

    /** How many were right at the first try since the last that was not. */
    public int run() {
        return run;
    }

    public boolean isLearnt() {
        return due.isPresent();
    }

    /** When a learnt skill is next to be reviewed. */
    public Optional<Instant> due() {
        return due;
    }

    public boolean isDue(Instant now) {
        return due.filter(when -> !when.isAfter(now)).isPresent();
    }

    Instant practised() {
        return practised;
    }

    public Optional<Round> latest() {
        return latest;
    }

    public Optional<Round> round(long seed) {
        return Optional.ofNullable(rounds.get(seed));
    }

    public Optional<Round> underWay() {
        return latest.filter(round -> !round.isOver());
    }

    /**
     * After a slip, the mistake that was made, or the same kind of exercise if it had no name. Otherwise the skill's
     * next kind, so that a run goes through different ones. Empty before the first exercise.
     */
    public Optional<Mistake> nextAim() {
        return latest.map(last -> {
            List<Mistake> all = last.aim().skill().mistakes();
            return last.has(PracticeEvent.Kind.SLIPPED)
                    ? last.slip().orElse(last.aim())
                    : all.get((all.indexOf(last.aim()) + 1) % all.size());
        });
    }
}
