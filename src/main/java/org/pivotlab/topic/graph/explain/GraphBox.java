package org.pivotlab.topic.graph.explain;

import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;

/**
 * One number for the student to type, in a table of a graph's page.
 *
 * @param id names it within its {@link BoxForm}
 * @param reason in words, what kind of sum gives it
 * @param sum the right answer, worked out
 * @param slips the wrong answers that have a known cause; the first that fits is named
 */
public record GraphBox(String id, Formula name, Rational answer, Sentence reason, Formula sum, List<Slip> slips) {
    record Slip(Rational value, Sentence cause) {
        static Slip of(Rational value, String key, Object... arguments) {
            return new Slip(value, Sentence.say(key, arguments));
        }
    }

    /** What is wrong with a text; nothing if it is right. */
    public Optional<Sentence> slip(String text) {
        Rational typed = TypedNumber.read(text).orElse(null);
        if (typed == null) {
            return Optional.of(Sentence.say("byhand.unreadable", name));
        } else if (typed.equals(answer)) {
            return Optional.empty();
        }
        Sentence cause = slips.stream()
                .filter(slip -> slip.value().equals(typed))
                .map(Slip::cause)
                .findFirst()
                .orElse(reason);
        return Optional.of(Sentence.say("byhand.wrong", name, typed).then(cause));
    }
}
