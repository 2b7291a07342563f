package org.pivotlab.ui.game;

import javafx.geometry.Pos;
import org.pivotlab.explain.game.MinimaxSheet;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.RemarkView;

/** The two guarantees, and what they prove. */
final class MinimaxCard extends Card {
    MinimaxCard(Look look, GameModel model) {
        super("game.minimax");
        FormulaPane working = new FormulaPane(look, 1.2, Pos.CENTER);
        RemarkView verdict = new RemarkView(look, 0.93);
        verdict.setId("minimax-verdict");
        verdict.setMinHeight(USE_PREF_SIZE);
        addBody(working, verdict);
        enlargedProperty().addListener((unused, before, now) -> working.setLargest(now ? 2.6 : 1.2));
        model.watch(() -> {
            MinimaxSheet sheet = new MinimaxSheet(model.game, model.position());
            working.show(sheet.working());
            verdict.show(sheet.verdict());
        });
    }
}
