package org.pivotlab.lesson.tex;

import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;

/** What a piece of LaTeX in prose was read as. */
public sealed interface TexMark {
    record Words(String text) implements TexMark {}

    record Maths(Formula formula, boolean display) implements TexMark {}

    /** Shown as it was typed. */
    record Source(String text, boolean display) implements TexMark {}

    /** Holds until its {@link Close}. */
    record Emphasised(Sentence.Emphasis emphasis) implements TexMark {}

    /** Holds until its {@link Close}. */
    record Hyperlink(String address) implements TexMark {}

    record Close() implements TexMark {}

    /**
     * Starts a block that holds others, until its {@link End}. The first paragraph of a theorem or proof is its title.
     *
     * @param marker an item's bullet or number
     */
    record Begin(Kind kind, String marker) implements TexMark {}

    record End() implements TexMark {}

    enum Kind {
        ITEM,
        QUOTATION,
        THEOREM,
        PROOF
    }
}
