package org.pivotlab.ui.graph;

import javafx.geometry.Pos;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.RemarkView;

/** A formula, and what it shows. */
final class StandingCard extends Card {
    private final FormulaPane working;
    private final RemarkView verdict;

    StandingCard(Look look, String name) {
        super(name);
        working = new FormulaPane(look, 1.16, Pos.CENTER);
        verdict = new RemarkView(look, 0.9);
        verdict.setId(getId() + "-verdict");
        verdict.setMinHeight(USE_PREF_SIZE);
        addBody(working, verdict);
        enlargedProperty().addListener((unused, before, now) -> working.setLargest(now ? 2.4 : 1.16));
    }

    void show(Guide.Standing standing) {
        working.show(standing.working());
        verdict.show(standing.verdict());
    }
}
