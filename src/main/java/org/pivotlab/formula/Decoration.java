package org.pivotlab.formula;

/** Something drawn over, under or round a formula, or in place of it. */
public enum Decoration {
    HAT("\u0302"),
    TILDE("\u0303"),
    ARROW("\u20D7"),
    DOT("\u0307"),
    DOTS("\u0308"),
    CHECK("\u030C"),
    BREVE("\u0306"),
    ACUTE("\u0301"),
    GRAVE("\u0300"),
    RING("\u030A"),
    UNDERLINE("\u0332"),
    OVERBRACE(""),
    UNDERBRACE(""),
    BOX(""),
    CANCEL("\u0338"),
    /** Blank room of the formula's size. */
    PHANTOM(""),
    /** Blank room of its height, with no width. */
    STRUT("");

    private final String combining;

    Decoration(String combining) {
        this.combining = combining;
    }

    /** The character that marks it in plain text, if there is one. */
    String combining() {
        return combining;
    }

    boolean hides() {
        return this == PHANTOM || this == STRUT;
    }
}
