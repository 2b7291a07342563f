package org.pivotlab.task;

import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.TypedNumber;

/**
 * How far a typed number may be from the right one.
 *
 * @param relative whether the amount is a share of the right number
 */
public record Tolerance(Rational amount, boolean relative) {
    public static final String KEY = "tolerance";
    public static final Tolerance NONE = new Tolerance(Rational.ZERO, false);

    /** Reads a task's 0.01 or 1%. */
    public static Tolerance read(Fields fields) throws InputException {
        String text = fields.text(KEY).orElse("0");
        boolean percent = text.endsWith("%");
        Rational amount = TypedNumber.read(percent ? text.substring(0, text.length() - 1) : text)
                .filter(number -> number.signum() >= 0)
                .orElseThrow(() -> new InputException(fields.place(KEY), "marking.tolerance", text));
        return new Tolerance(percent ? amount.dividedBy(Rational.of(100)) : amount, percent);
    }

    public boolean accepts(Rational given, Rational right) {
        return given.minus(right).abs().compareTo(relative ? amount.times(right.abs()) : amount) <= 0;
    }
}
