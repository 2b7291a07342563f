package org.pivotlab.lesson;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.pivotlab.exact.Rational;

/** Marks are whole hundredths, so that a gradebook's decimals are exact and add up. */
public final class Points {
    private Points() {}

    /** To the nearest hundredth, a half going up. */
    public static Rational rounded(Rational points) {
        return Rational.of(decimal(points));
    }

    /** With a decimal point and no trailing zeros, as in 2 or 1.25. */
    public static String text(Rational points) {
        return decimal(points).stripTrailingZeros().toPlainString();
    }

    private static BigDecimal decimal(Rational points) {
        return new BigDecimal(points.numerator()).divide(new BigDecimal(points.denominator()), 2, RoundingMode.HALF_UP);
    }
}
