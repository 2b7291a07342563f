package org.pivotlab.graphical;

import org.pivotlab.geometry.Point;

/**
 * Why a move is wrong. A particular slip is named only if making it gives exactly the student's numbers.
 *
 * @param at the point that shows it, or the origin if none is needed
 * @param line the line that it is about, or 0 if none is needed; -1 for the same point twice on a level line
 */
public record GraphicalSlip(Kind kind, Point at, int line) {
    public enum Kind {
        OUT_OF_TURN,
        SAME_POINT,
        SWAPPED,
        COEFFICIENTS,
        SIGN,
        UPSIDE_DOWN,
        UNDIVIDED,
        OFF_LINE,
        ON_LINE,
        WRONG_SIDE,
        ALONG_GRADIENT,
        NOT_LEVEL,
        MISSES_REGION,
        WRONG_WAY,
        TOO_SOON,
        PARALLEL,
        OUTSIDE,
        OTHER_CORNER,
        SAME_CORNER,
        ROUNDED,
        NOT_OPTIMAL,
        NO_CONSTANT,
        CROSSED_TERMS,
        WRONG_VALUE,
        NOT_EMPTY,
        IS_EMPTY,
        BOUNDED,
        OPEN_ELSEWHERE,
        ONLY_ONE,
        MORE_THAN_ONE
    }
}
