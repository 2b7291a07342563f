package org.pivotlab.task;

import java.util.List;
import java.util.Set;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Route;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.graph.Act;
import org.pivotlab.sdp.Try;

/** Things to do other than pivots, from the start, that meet a goal. */
public sealed interface Deeds {
    /** Claims to make; then the programs to pivot to their end, and rounds to play. */
    record OnGame(List<Claim> claims, Set<Player> pivoted, int rounds) implements Deeds {}

    /** Moves of a method that does not pivot. */
    record OnRoute(Route route, List<Advance> moves) implements Deeds {}

    /** Moves to make on the graph, and whether to pivot its program to the end. */
    record OnGraph(List<Act> acts, boolean pivoted) implements Deeds {}

    /** Relaxations to solve, and solutions to try. */
    record OnBounds(List<Try> tries) implements Deeds {}
}
