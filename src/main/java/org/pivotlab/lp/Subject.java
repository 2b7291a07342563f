package org.pivotlab.lp;

/** Something that is studied in its own terms, and that a linear program models: a game, say. */
public interface Subject {
    Problem program();

    /** Its numbers without its names, so that it is the same in a translation. */
    String essence();
}
