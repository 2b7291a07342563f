package org.pivotlab.lesson;

import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Sentence;

/**
 * What a student's work earns on one task.
 *
 * @param feedback what was wrong, or how the points were earned; it may be empty
 */
public record Mark(Status status, Rational points, Sentence feedback) {
    public enum Status {
        RIGHT,
        /** Right for the student's own model, which is itself wrong. */
        FOLLOWED_THROUGH,
        PARTLY_RIGHT,
        /** Wrong, or begun and not finished. */
        WRONG,
        NOT_TRIED,
        /** Free text, which earns nothing until the instructor has marked it. */
        TO_MARK,
        /** Not right now, but the task or its problem has changed since the work was done, or is new. */
        CHANGED
    }

    /** Whether the points are not to be trusted until the instructor has looked. */
    public boolean needsInstructor() {
        return status == Status.TO_MARK || status == Status.CHANGED;
    }
}
