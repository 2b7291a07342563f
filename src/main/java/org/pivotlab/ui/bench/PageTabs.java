package org.pivotlab.ui.bench;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.game.Game;
import org.pivotlab.game.Player;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.task.View;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;

/** The tabs above the panes of a bench that has several pages. */
public final class PageTabs extends HBox {
    private final Map<View, ToggleButton> tabs = new EnumMap<>(View.class);

    /** The names are in the order of the tabs. */
    public PageTabs(Map<View, String> names, Consumer<View> turn) {
        setId("page-tabs");
        setMinSize(0, USE_PREF_SIZE);
        names.forEach((page, name) -> {
            ToggleButton tab = new ToggleButton(name);
            tab.setId("page-" + Words.spelling(page));
            tab.setMnemonicParsing(false);
            tab.setOnAction(event -> {
                tab.setSelected(true);
                turn.accept(page);
            });
            tabs.put(page, tab);
            getChildren().add(tab);
        });
    }

    /** What a tool or a page is called for this problem. */
    public static String name(View view, Exercise exercise) {
        for (Player player : Player.values()) {
            if (view == View.programOf(player) && exercise.subject().orElse(null) instanceof Game game) {
                return Controls.say("game.program", GameNames.player(game, player));
            }
        }
        return Controls.say("tool." + Words.spelling(view));
    }

    public void show(View shown) {
        tabs.forEach((page, tab) -> tab.setSelected(page == shown));
    }
}
