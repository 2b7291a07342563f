package org.pivotlab.task.hand;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;

/**
 * One number to be typed by hand, with the usual slips in finding it.
 *
 * @param right absent where it is infinite
 * @param outward the sign of the infinity that could be meant; 0 if the number is always finite
 * @param slips the first that gives exactly the typed number is named
 * @param worked the sum, as a formula
 */
public record NumberBox(
        String id,
        Formula label,
        Optional<Rational> right,
        int outward,
        List<Slip> slips,
        Sentence reason,
        Formula worked)
        implements HandBox {
    private static final Pattern INFINITY =
            Pattern.compile("(?i)\\s*([-−+]?)\\s*(?:∞|inf|infini|infinity|oo|1e\\+?30)\\s*");

    public static NumberBox finite(
            String id, Formula label, Rational right, List<Slip> slips, Sentence reason, Formula worked) {
        return new NumberBox(id, label, Optional.of(right), 0, slips, reason, worked);
    }

    @Override
    public Sentence name() {
        return Sentence.of(label);
    }

    @Override
    public Sentence sum() {
        return Sentence.of(worked);
    }

    @Override
    public boolean takesBlank() {
        return false;
    }

    @Override
    public String answer() {
        return right.map(Rational::toString).orElse(outward < 0 ? "−∞" : "∞");
    }

    public boolean canRead(String text) {
        return INFINITY.matcher(text).matches() || number(text).isPresent();
    }

    private Optional<Rational> number(String text) {
        return TypedNumber.readWithoutM(TypedNumber.ungrouped(text, number -> right.equals(Optional.of(number))));
    }

    @Override
    public Optional<Sentence> slip(String text) {
        Matcher infinity = INFINITY.matcher(text);
        if (outward != 0 && infinity.matches()) {
            if (right.isPresent()) {
                return Optional.of(Sentence.say("worksheet.slip.finite").then(reason));
            }
            return Optional.of(Sentence.say("task.hand.sign"))
                    .filter(unused -> infinity.group(1).matches("[-−]") != (outward < 0));
        }
        Rational given = number(text).orElse(null);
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
                .or(() -> right.flatMap(known -> Slip.general(given, known)))
                .or(() -> Optional.of(Sentence.say("hand.slip.other", reason)));
    }
}
