package org.pivotlab.game;

import java.util.Arrays;
import java.util.List;
import org.pivotlab.exact.Rational;

/** Checks a minimax certificate against the bare entries of the matrix. */
public final class MinimaxChecker {
    private MinimaxChecker() {}

    /** Whether no column holds the row player's mix below the value, and no row gets more from the column player's. */
    public static boolean proves(Game game, Minimax claim) {
        List<List<Rational>> entries = game.payoffs().rows();
        List<Rational> x = claim.row().probabilities();
        List<Rational> y = claim.column().probabilities();
        if (x.size() != entries.size() || y.size() != entries.get(0).size()) {
            return false;
        }
        Rational[] againstColumns = new Rational[y.size()];
        Arrays.fill(againstColumns, Rational.ZERO);
        for (int i = 0; i < x.size(); i++) {
            Rational againstRow = Rational.ZERO;
            for (int j = 0; j < y.size(); j++) {
                againstRow = againstRow.plus(entries.get(i).get(j).times(y.get(j)));
                againstColumns[j] = againstColumns[j].plus(entries.get(i).get(j).times(x.get(i)));
            }
            if (againstRow.compareTo(claim.value()) > 0) {
                return false;
            }
        }
        return Arrays.stream(againstColumns).allMatch(average -> average.compareTo(claim.value()) >= 0);
    }

    static Minimax verified(Game game, Minimax claim) {
        if (!proves(game, claim)) {
            throw new IllegalStateException("The two mixes do not prove the value " + claim.value());
        }
        return claim;
    }
}
