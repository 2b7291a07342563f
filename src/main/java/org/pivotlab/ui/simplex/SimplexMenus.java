package org.pivotlab.ui.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.Toolbar;
import org.pivotlab.ui.kit.Controls;

/** What the simplex method adds to the toolbar: its rules and methods under Step, the Explore menu, and two keys. */
final class SimplexMenus {
    private final List<MenuItem> rules = new ArrayList<>();
    private final List<MenuItem> helpItems;
    private final MenuButton explore = Controls.named(new MenuButton("", new FontIcon(Feather.COMPASS)), "explore");
    private final Supplier<SimplexCards> cards;

    SimplexMenus(Supplier<SimplexCards> cards, SimplexSettings settings) {
        this.cards = cards;
        CheckMenuItem questions = new CheckMenuItem(Controls.say("hand.questions"));
        questions.setId("hand-questions");
        questions.selectedProperty().bindBidirectional(settings.questions);
        helpItems = List.of(new SeparatorMenuItem(), questions);
        rules.addAll(Controls.choices("rule", List.of(Rule.values()), settings.rule));
        rules.addAll(List.of(new SeparatorMenuItem(), Controls.note("method.heading")));
        rules.addAll(Controls.choices("method", List.of(Procedure.values()), settings.procedure));
        fillExplore(settings);
        explore.setOnHidden(event -> cards.get().focus());
    }

    private void fillExplore(SimplexSettings settings) {
        ToggleGroup group = new ToggleGroup();
        Stream.concat(Stream.of(Optional.<ViewId>empty()), ViewId.TOOLS.stream().map(Optional::of))
                .forEach(tool -> {
                    String name = tool.map(Words::spelling).orElse("none");
                    RadioMenuItem item = new RadioMenuItem(Controls.say("tools." + name));
                    item.setId("tools-" + name);
                    Controls.follow(
                            settings.views,
                            views -> item.setDisable(
                                    tool.filter(settings::leavesOut).isPresent()));
                    item.setToggleGroup(group);
                    item.setOnAction(event -> {
                        settings.tool.set(tool);
                        item.setSelected(true);
                    });
                    Controls.follow(settings.tool, now -> item.setSelected(now.equals(tool)));
                    explore.getItems().add(item);
                });
        explore.getItems().add(List.copyOf(ViewId.TOOLS).indexOf(ViewId.ELLIPSOID) + 1, new SeparatorMenuItem());
        explore.getItems().add(1, new SeparatorMenuItem());
        MenuItem note = Controls.note("tools.greyed");
        Controls.follow(settings.views, views -> {
            explore.getItems().remove(note);
            if (ViewId.TOOLS.stream().anyMatch(settings::leavesOut)) {
                explore.getItems().add(note);
            }
        });
    }

    /** Step follows no pivot rule in a tool that has steps of its own. */
    Toolbar.Extras extras() {
        SimplexCards open = cards.get();
        Runnable toggleWorking = () -> {
            open.dictionary.toggleWorking();
            open.focus();
        };
        return new Toolbar.Extras(
                "help",
                open.steps().equals(open.model) ? rules : List.of(),
                helpItems,
                List.of(explore),
                Map.of(
                        KeyCombination.valueOf("Shortcut+K"),
                        open.dictionary.command()::focus,
                        KeyCombination.valueOf("F2"),
                        toggleWorking));
    }
}
