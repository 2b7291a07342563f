package org.pivotlab.graphical;

import org.pivotlab.exact.Rational;
import org.pivotlab.geometry.Point;

/** One step of the graphical method. The state says which row it is about. */
public sealed interface GraphicalMove {
    /** Turns to the line of a row that has not been drawn, out of the rows' order. */
    record Pick(int row) implements GraphicalMove {}

    /** Draws the next row's line, or else a level line of the objective, through two points. */
    record Draw(Point first, Point second) implements GraphicalMove {}

    /** Keeps the side of the last line on which this point lies. */
    record Keep(Point point) implements GraphicalMove {}

    /** Slides the level line until the objective has this value. */
    record Slide(Rational value) implements GraphicalMove {}

    /** Names two lines that meet at an optimal corner. */
    record Meet(int first, int second) implements GraphicalMove {}

    /** Gives the coordinates of that corner. */
    record Locate(Point point) implements GraphicalMove {}

    /** Gives the objective's value there. */
    record Evaluate(Rational value) implements GraphicalMove {}

    /** Says how the problem ends. */
    enum Claim implements GraphicalMove {
        EMPTY,
        UNBOUNDED,
        UNIQUE,
        EDGE
    }
}
