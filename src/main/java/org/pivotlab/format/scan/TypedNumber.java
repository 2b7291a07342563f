package org.pivotlab.format.scan;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.simplex.BigM;

/** A number as a student types it into a blank: 1/2, 2/4, 0.5 and 0,5 are all a half. */
public final class TypedNumber {
    private static final String DECIMAL = "(\\d+(?:[.,]\\d*)?|[.,]\\d+)";
    private static final Pattern FORM =
            Pattern.compile("\\s*([+-]?)\\s*" + DECIMAL + "\\s*(?:/\\s*(-?)" + DECIMAL + "\\s*)?");
    private static final Pattern GROUPED =
            Pattern.compile("\\s*[-+−]?[1-9]\\d{0,2}([,\\u00A0\\u202F])\\d{3}(?:\\1\\d{3})*+(?:\\.\\d++)?\\s*");
    private static final int LONGEST = 400;

    private TypedNumber() {}

    public static Optional<Rational> read(String text) {
        Matcher parts = FORM.matcher(text.replace('−', '-').replace('–', '-').replace('\u00A0', ' '));
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        Rational number = decimal(parts.group(2)).times(parts.group(1).equals("-") ? -1 : 1);
        if (parts.group(4) == null) {
            return Optional.of(number);
        }
        return Optional.of(decimal(parts.group(4)).times(parts.group(3).isEmpty() ? 1 : -1))
                .filter(denominator -> !denominator.isZero())
                .map(number::dividedBy);
    }

    /**
     * An answer without the marks between its thousands. Since 1,250 is also a decimal in French, the test says whether
     * the number in thousands is meant.
     */
    public static String ungrouped(String text, Predicate<Rational> meant) {
        Matcher groups = GROUPED.matcher(text);
        if (!groups.matches()) {
            return text;
        }
        String plain = text.replace(groups.group(1), "");
        return (read(text).isEmpty() || read(plain).filter(meant).isPresent()) ? plain : text;
    }

    /** A cell of a tableau: also 1 2/3, ½, LaTeX's fractions, and multiples of M, such as 2 - 3M or (1 + 5M)/3. */
    public static Optional<BigM> readWithM(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        return read(text).map(BigM::of).or(() -> MultipleOfM.read(CellText.plain(text)));
    }

    /** What is typed in a box by hand: anything that a tableau's cell may hold, but M. */
    public static Optional<Rational> readWithoutM(String text) {
        return readWithM(text).filter(number -> number.m().isZero()).map(BigM::plain);
    }

    private static Rational decimal(String digits) {
        return Rational.of(new BigDecimal(digits.replace(',', '.')));
    }
}
