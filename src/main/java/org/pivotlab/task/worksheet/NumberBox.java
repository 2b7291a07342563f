package org.pivotlab.task.worksheet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.task.hand.HandCheck;

/**
 * One number of a worksheet, with the usual slips in finding it.
 *
 * @param right absent where it is infinite
 * @param outward the sign of the infinity that could be meant; 0 if the number is always finite
 * @param slips the first that gives exactly the typed number is named
 * @param how what to say of any other wrong number
 * @param sum the right answer, worked out
 */
public record NumberBox(
        String id, Formula name, Optional<Rational> right, int outward, List<Slip> slips, Sentence how, Formula sum)
        implements Worksheet.Part {
    private static final Pattern INFINITY =
            Pattern.compile("(?i)\\s*([-−+]?)\\s*(?:∞|inf|infini|infinity|oo|1e\\+?30)\\s*");

    /** The number that a mistake leads to, and what the mistake is. */
    public record Slip(Rational number, Sentence why) {
        static Slip of(Rational number, String key, Object... arguments) {
            return new Slip(number, Sentence.say(key, arguments));
        }
    }

    static NumberBox finite(String id, Formula name, Rational right, List<Slip> slips, Sentence how, Formula sum) {
        return new NumberBox(id, name, Optional.of(right), 0, slips, how, sum);
    }

    /** As a student would type it. */
    public String answer() {
        return right.map(Rational::toString).orElse(outward < 0 ? "−∞" : "∞");
    }

    public boolean canRead(String text) {
        return INFINITY.matcher(text).matches() || TypedNumber.read(text).isPresent();
    }

    /** What is wrong with a text; nothing if it is right. */
    public Optional<Sentence> slip(String text) {
        Matcher infinity = INFINITY.matcher(text);
        if (outward != 0 && infinity.matches()) {
            if (right.isPresent()) {
                return Optional.of(Sentence.say("worksheet.slip.finite").then(how));
            }
            return Optional.of(Sentence.say("task.hand.sign"))
                    .filter(unused -> infinity.group(1).matches("[-−]") != (outward < 0));
        }
        Rational given = TypedNumber.read(text).orElse(null);
        if (given == null) {
            return Optional.of(Sentence.say(text.isBlank() ? "worksheet.slip.blank" : "task.not-a-number", text));
        }
        if (right.equals(Optional.of(given))) {
            return Optional.empty();
        }
        return slips.stream()
                .filter(slip -> slip.number().equals(given))
                .map(Slip::why)
                .findFirst()
                .or(() -> right.flatMap(known -> HandCheck.generalSlip(given, known)))
                .or(() -> Optional.of(Sentence.say("hand.slip.other", how)));
    }
}
