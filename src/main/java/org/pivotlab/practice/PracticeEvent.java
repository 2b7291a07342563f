package org.pivotlab.practice;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.pivotlab.text.Words;

/**
 * Something that happened in an exercise, which its aim and seed identify. It is saved as one line.
 *
 * @param slip the mistake that a wrong answer pointed to, if it pointed to one
 */
public record PracticeEvent(Instant when, Kind kind, Mistake aim, long seed, Optional<Mistake> slip) {
    public enum Kind {
        BEGAN,
        /** Every task was done, perhaps after a slip or with help. */
        SOLVED,
        SLIPPED,
        HELPED,
        /** The student went on without solving it. */
        LEFT
    }

    public String line() {
        return when + " " + Words.spelling(kind) + " " + Words.spelling(aim) + " " + seed
                + slip.map(named -> " " + Words.spelling(named)).orElse("");
    }

    /** Empty if the line is damaged. */
    public static Optional<PracticeEvent> read(String line) {
        String[] words = line.strip().split(" ", -1);
        // A year of four digits leaves room to add days to it.
        if (words.length < 4 || words.length > 5 || !words[0].matches("\\d{4}-.*")) {
            return Optional.empty();
        }
        try {
            Instant when = Instant.parse(words[0]);
            long seed = Long.parseLong(words[3]);
            return Words.constant(Kind.class, words[1])
                    .flatMap(kind -> Words.constant(Mistake.class, words[2]).map(aim -> {
                        Optional<Mistake> slip = Words.constant(Mistake.class, words.length == 5 ? words[4] : "")
                                .filter(named -> named.skill() == aim.skill());
                        return new PracticeEvent(when, kind, aim, seed, slip);
                    }));
        } catch (DateTimeParseException | NumberFormatException e) {
            return Optional.empty();
        }
    }
}
