package org.pivotlab.ui.bench;

import org.pivotlab.simplex.Move;

/** Hears of the wrong moves and the hints on a bench, of which the saved work keeps no trace. */
public interface Referee {
    /** Outside practice, nobody is counting. */
    Referee NONE = new Referee() {};

    /** A move was refused, or was poor. The reason is the key of a message, or the name of a slip. */
    default void wrongMove(String reason) {}

    default void wrongPivot(Move.Pivot pivot) {}

    /** A box was marked wrong while this step of a method was typed. */
    default void wrongBox(String step, String id) {}

    default void hinted() {}
}
