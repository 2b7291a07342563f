package org.pivotlab.game;

import java.util.Comparator;
import org.pivotlab.exact.Rational;

/** The row player wants the payoff high; the column player, who pays it, wants it low. */
public enum Player {
    ROW,
    COLUMN;

    public Player other() {
        return this == ROW ? COLUMN : ROW;
    }

    /** Orders payoffs from the worst for this player to the best. */
    public Comparator<Rational> preference() {
        return this == ROW ? Comparator.naturalOrder() : Comparator.reverseOrder();
    }

    public boolean prefers(Rational payoff, Rational other) {
        return preference().compare(payoff, other) > 0;
    }

    /** Of two things, one for each player, this player's. */
    public <T> T choose(T rows, T columns) {
        return this == ROW ? rows : columns;
    }
}
