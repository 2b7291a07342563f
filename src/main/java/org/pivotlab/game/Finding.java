package org.pivotlab.game;

import java.util.List;
import org.pivotlab.exact.Rational;

/** Why a claim about a game holds, or its counter-example. */
public sealed interface Finding {
    enum Dominance {
        /** Worse against every reply. */
        STRICT,
        /** Never better, and sometimes worse. */
        WEAK,
        /** The same against every reply. */
        EQUAL
    }

    record Dominated(Dominance kind) implements Finding {}

    /** Against this reply, the strategy that was to be struck out does better. */
    record BetterAgainst(Claim.Strike strike, int reply, Rational own, Rational other) implements Finding {}

    /** From the entry that was claimed, this player gains by changing to that strategy. */
    record Deviation(Player player, int better) implements Finding {}

    record SaddleAt(int row, int column) implements Finding {}

    /** The best that pure strategies guarantee to the row player is below what they do to the column player. */
    record Gap(Rational maximin, Rational minimax) implements Finding {}

    record Guaranteed(Rational payoff, List<Integer> bestReplies) implements Finding {}

    /** It names a strategy that is not left, or sets one against itself. */
    record Unavailable() implements Finding {}
}
