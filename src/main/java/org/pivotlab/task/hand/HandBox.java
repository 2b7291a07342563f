package org.pivotlab.task.hand;

import java.util.Optional;
import org.pivotlab.formula.Sentence;

/** Something to be typed by hand, in any method. */
public sealed interface HandBox permits NumberBox, TableauBox {
    /** Names it in saved work. */
    String id();

    Sentence name();

    /** What is wrong with a text; nothing if it is right. */
    Optional<Sentence> slip(String text);

    /** As a student would type it. */
    String answer();

    /** The right answer, worked out. */
    Sentence sum();

    /** In words, what kind of sum that is. */
    Sentence reason();

    /** Whether a blank is an answer, as in a tableau. Otherwise it only means that the box has not been reached. */
    boolean takesBlank();
}
