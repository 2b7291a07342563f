package org.pivotlab.topic.graph.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Transportation;
import org.pivotlab.network.Tree;
import org.pivotlab.text.Message;

/**
 * The loop of a cell that enters a transportation table, as far as it has been traced.
 *
 * @param corners all of them, from the entering cell on; they gain and lose in turn
 * @param traced how many are on view
 * @param leaving the corner that was chosen to leave, while the new amounts are being typed
 */
record Loop(List<Integer> corners, int traced, Optional<Integer> leaving) {
    /** The draft is the entering cell, the corners clicked so far, and last the one that leaves. */
    static Optional<Loop> of(CostTable table, GraphDisplay<Transportation.State> display) {
        List<Integer> picked = display.picked(GraphMove.Verb.PIVOT);
        Tree tree = display.state().simplex().tree().orElse(null);
        if (tree == null || picked.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> corners = new ArrayList<>();
        tree.cycle(picked.get(0))
                .forEach(leg -> corners.add(leg.arc() % table.graph().arcs().size()));
        if (picked.size() > 1 && !picked.get(1).equals(corners.get(1))) {
            Collections.reverse(corners.subList(1, corners.size()));
        }
        int traced = isGiven(display) ? corners.size() : Math.min(picked.size(), corners.size());
        boolean chosen = display.byHand() && picked.size() > corners.size();
        return Optional.of(
                new Loop(corners, traced, chosen ? Optional.of(display.draft().last()) : Optional.empty()));
    }

    /** Whether the loop is drawn for the student. */
    static boolean isGiven(GraphDisplay<Transportation.State> display) {
        return display.coached()
                || display.state().simplex().tree().filter(Tree::isPhaseOne).isPresent();
    }

    int entering() {
        return corners.get(0);
    }

    boolean isClosed() {
        return traced == corners.size();
    }

    List<Integer> shown() {
        return corners.subList(0, traced);
    }

    boolean gains(int corner) {
        return corners.indexOf(corner) % 2 == 0;
    }

    /** The corner after this one, if that is on view. */
    Optional<Integer> after(int corner) {
        int next = corners.indexOf(corner) + 1;
        return (isClosed() || next < traced) ? Optional.of(corners.get(next % corners.size())) : Optional.empty();
    }

    /** Why a cell is not the next corner; nothing if it is. The first step may go either way round. */
    Optional<Message> fault(CostTable table, Tree tree, int cell) {
        int last = corners.get(traced - 1);
        if (cell == corners.get(traced) || (traced == 1 && cell == corners.get(corners.size() - 1))) {
            return Optional.empty();
        }
        boolean sameRow = table.row(cell) == table.row(last);
        String slip = "dead-end";
        if (shown().contains(cell)) {
            slip = cell == entering() ? "early" : "again";
        } else if (!tree.arcs().contains(cell)) {
            slip = "empty";
        } else if (!sameRow && table.column(cell) != table.column(last)) {
            slip = "slanted";
        } else if (traced > 1 && sameRow == (table.row(corners.get(traced - 2)) == table.row(last))) {
            slip = "straight";
        }
        return Optional.of(Message.of("transport.loop." + slip, Parts.arc(cell)));
    }
}
