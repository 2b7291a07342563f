package org.pivotlab.task;

import java.util.List;
import java.util.Set;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Feat;
import org.pivotlab.sdp.Tally;

/** What a student has done on a {@link org.pivotlab.lp.Subject}, as it stood at one moment. */
public sealed interface Progress {
    /**
     * On a game.
     *
     * @param claims every one that was made, on any branch
     * @param pivoted the players whose program has reached an optimal dictionary
     */
    record OnGame(List<Position> positions, List<Claim> claims, Set<Player> pivoted, int rounds) implements Progress {}

    /**
     * On a graph.
     *
     * @param feats those of every state that was reached
     * @param pivoted whether its program has reached an optimal dictionary
     */
    record OnGraph(Set<Feat> feats, List<Act> acts, boolean pivoted) implements Progress {}

    /** On a problem that relaxations bound. */
    record OnBounds(Tally tally) implements Progress {}

    /** On a subject that has no moves. */
    record Watching() implements Progress {}
}
