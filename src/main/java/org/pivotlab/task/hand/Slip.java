package org.pivotlab.task.hand;

import java.math.BigInteger;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Sentence;

/** The number that a usual mistake leads to, and what the mistake is. */
public record Slip(Rational number, Sentence why) {
    public static Slip of(Rational number, String key, Object... arguments) {
        return new Slip(number, Sentence.say(key, arguments));
    }

    /** The slips that any number can suffer: a lost sign, or rounding. */
    public static Optional<Sentence> general(Rational given, Rational right) {
        if (given.equals(right.negate())) {
            return Optional.of(Sentence.say("task.hand.sign"));
        }
        boolean decimal = Rational.of(BigInteger.TEN.pow(20)).times(given).isWhole() && !given.isWhole();
        return decimal && !right.isWhole() && given.minus(right).abs().compareTo(Rational.of(1, 100)) < 0
                ? Optional.of(Sentence.say("task.hand.rounded"))
                : Optional.empty();
    }
}
