package org.pivotlab.task.hand;

import static org.pivotlab.task.hand.HandCheck.say;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Variable;
import org.pivotlab.tableau.RatioTest;

/** Checks one ratio that is typed by hand, and names the usual slips. */
final class RatioCheck {
    private static final Pattern NONE = Pattern.compile(
            "(?iu)\\s*(?:|[-–—−/∞x×*]+|n/?a|none|no|no limit|non|aucune?|inf|infini|infinity|\\S+\\s*/\\s*0)\\s*");

    private static final Pattern REMARK = Pattern.compile("(?iu)\\s*\\(?(?:ignor\\p{L}*|min\\p{L}*|←|<-|\\*)\\)?\\s*$");

    private RatioCheck() {}

    /** What is wrong with the text; nothing if it is right. A variable that has no ratio is left blank. */
    static Optional<Sentence> slip(RatioTest test, Variable candidate, String typed) {
        String text = REMARK.matcher(typed).replaceFirst("");
        String kind = test.isDual() ? "hand.slip.dual." : "hand.slip.ratio.";
        Rational right = test.ratio(candidate).orElse(null);
        if (NONE.matcher(text).matches()) {
            return right == null ? Optional.empty() : say(kind + "missing", candidate, test.chosen());
        }
        Rational given = read(text).orElse(null);
        if (given == null) {
            return say("task.not-a-number", text);
        }
        Rational top = test.tableau().at(test.top(candidate)).plain();
        Rational bottom = test.tableau().at(test.bottom(candidate)).plain();
        if (right == null) {
            // Some books write a negative quotient down, and then pass it over.
            boolean passedOver = !test.isDual()
                    && !test.tableau().layout().isDictionary()
                    && given.signum() < 0
                    && given.times(bottom).equals(top);
            return passedOver ? Optional.empty() : say(kind + "none", candidate, test.chosen(), bottom);
        }
        // Books differ on whether a dual ratio keeps its sign.
        if (given.equals(right) || (test.isDual() && given.equals(top.dividedBy(bottom)))) {
            return Optional.empty();
        }
        if (given.equals(right.negate())) {
            return say(
                    given.equals(top.dividedBy(bottom)) ? "hand.slip.ratio.signed" : "hand.slip.ratio.negative",
                    top,
                    bottom);
        }
        if (given.times(right).abs().equals(Rational.ONE)) {
            return say(kind + "upside-down");
        }
        if (given.abs().equals(top.abs())) {
            return say("hand.slip.ratio.undivided", bottom.abs());
        }
        return Slip.general(given, right).or(() -> say("hand.slip.other", reason(test, candidate)));
    }

    static Sentence reason(RatioTest test, Variable candidate) {
        return Sentence.say(test.isDual() ? "hand.how.dual-ratio" : "hand.how.ratio", candidate, test.chosen());
    }

    /** A student may write the division out: {@code 10 ÷ 4}, {@code (5/2)/(1/2)} or {@code 10/4 = 5/2}. */
    private static Optional<Rational> read(String text) {
        String result = text.substring(text.lastIndexOf('=') + 1);
        String[] parts = result.split("[÷:]|(?<=\\))\\s*/|/\\s*(?=\\()", -1);
        return parts.length != 2
                ? TypedNumber.readWithoutM(result)
                : TypedNumber.readWithoutM(parts[1])
                        .filter(divisor -> !divisor.isZero())
                        .flatMap(divisor -> TypedNumber.readWithoutM(parts[0]).map(top -> top.dividedBy(divisor)));
    }
}
