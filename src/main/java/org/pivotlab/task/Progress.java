package org.pivotlab.task;

import java.util.List;
import java.util.Set;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;

/** What a student has done on a {@link org.pivotlab.lp.Subject}, as it stood at one moment. */
public sealed interface Progress {
    /**
     * On a game.
     *
     * @param claims every one that was made, on any branch
     * @param pivoted the players whose program has reached an optimal dictionary
     */
    record OnGame(List<Position> positions, List<Claim> claims, Set<Player> pivoted, int rounds) implements Progress {}
}
