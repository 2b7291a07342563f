package org.pivotlab.ui.simplex;

import org.pivotlab.simplex.Milestone;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.HistoryTree;
import org.pivotlab.ui.kit.Look;

/** The tree of dictionaries. */
final class HistoryCard extends HistoryTree<SimplexState, Move, Milestone> {
    HistoryCard(Look look, WorkbenchModel model, Runnable replay, Runnable restart) {
        super(
                look,
                model.navigator.history(),
                entry -> HistoryChips.of(entry, model.isCovered(View.CONCLUSION)),
                model::jumpTo,
                replay,
                restart);
        model.onSnapshot(
                snapshot -> update(model.navigator.history().current().summary().cycleLength()));
        model.covered().addListener((unused, before, now) -> reword());
    }
}
