package org.pivotlab.ui.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.util.Lists;

/** Undo, Redo, Hint, Step, Run and the help level, with their keys. They act on whichever bench is open. */
public final class Toolbar {
    /**
     * What a bench adds to the toolbar.
     *
     * @param helpKeys the stem of the keys that say what each help level does
     * @param rules the menu under Step; empty where Step follows no rule
     */
    public record Extras(
            String helpKeys,
            List<MenuItem> rules,
            List<MenuItem> helpItems,
            List<Node> menus,
            Map<KeyCombination, Runnable> shortcuts) {}

    private final Supplier<Bench> bench;
    private final Runner runner;
    private final Map<KeyCombination, Runnable> shortcuts = new HashMap<>();
    private final Button undo = Controls.button("undo", Feather.CORNER_UP_LEFT, action(Steps::undo, "Shortcut+Z"));
    private final Button redo =
            Controls.button("redo", Feather.CORNER_UP_RIGHT, action(Steps::redo, "Shortcut+Y", "Shortcut+Shift+Z"));
    private final Button hint = Controls.button("hint", Feather.HELP_CIRCLE, action(Steps::hint, "F1"));
    private final Button step = Controls.button(
            "step", Feather.SKIP_FORWARD, action(steps -> steps.automatically(steps::step), "Shortcut+Enter"));
    private final SplitMenuButton stepByRule = Controls.named(new SplitMenuButton(), "step");
    private final SplitMenuButton run = Controls.named(new SplitMenuButton(), "run");
    private final MenuButton help = Controls.named(new MenuButton("", new FontIcon(Feather.LIFE_BUOY)), "help");
    private final List<MenuItem> levels;
    private final List<MenuItem> helpNote;

    public Toolbar(ViewContext context, BenchSettings settings, Supplier<Bench> bench) {
        this.bench = bench;
        runner = new Runner(settings.pace());
        shortcuts.put(
                KeyCombination.valueOf("Page Down"),
                () -> bench.get().steps().automatically(bench.get().steps()::forward));
        shortcuts.put(
                KeyCombination.valueOf("Page Up"), () -> bench.get().steps().back());
        Controls.tip(step, () -> Controls.say("step.plain"));
        stepByRule.setOnAction(step.getOnAction());
        stepByRule.setGraphic(new FontIcon(Feather.SKIP_FORWARD));

        Runnable toggle =
                action(steps -> steps.automatically(() -> toggleRun(steps, context.isAnimated())), "Shortcut+R");
        run.setOnAction(event -> toggle.run());
        run.getItems().addAll(Controls.choices("pace", List.of(Pace.values()), settings.pace()));
        FontIcon runIcon = new FontIcon();
        run.setGraphic(runIcon);
        Controls.follow(runner.running(), running -> {
            run.setText(Controls.say(running ? "pause" : "run"));
            runIcon.setIconCode(running ? Feather.PAUSE : Feather.PLAY);
        });

        levels = Controls.choices("help", List.of(HelpLevel.values()), settings.help());
        levels.forEach(item -> item.setDisable(settings.fixed()));
        helpNote = settings.fixed() ? List.of(Controls.note("help.fixed")) : List.of();
        help.textProperty().bind(settings.help().map(level -> Controls.say("help.short." + Words.spelling(level))));
        // Left on a menu, the focus would turn the next arrow keys into another choice from it.
        List.of(stepByRule, run, help)
                .forEach(menu -> menu.setOnHidden(event -> bench.get().focus()));
    }

    /** Each button gives the focus back to the main view, so that the arrow keys go on working. */
    private Runnable action(Consumer<Steps> action, String... keys) {
        Runnable focused = () -> {
            bench.get().focus();
            action.accept(bench.get().steps());
        };
        Stream.of(keys).forEach(key -> shortcuts.put(KeyCombination.valueOf(key), focused));
        return focused;
    }

    private void toggleRun(Steps steps, boolean animated) {
        if (runner.running().get()) {
            runner.pause();
        } else if (steps.canStep() && (animated || !steps.finishAtOnce())) {
            runner.start(() -> steps.automatically(steps::runStep), steps::canRunOn, steps::whenReady);
        }
    }

    public Runner runner() {
        return runner;
    }

    /** The menus of Step and Run stay within reach at the end, so only their look changes. */
    public void update() {
        Steps steps = bench.get().steps();
        boolean finished = steps.looksFinished();
        undo.setDisable(!steps.canUndo());
        redo.setDisable(!steps.canRedo());
        hint.setDisable(!steps.canHint());
        stepByRule.setText(Controls.say(steps.stepName()));
        Stream.of(step, stepByRule, run)
                .forEach(button -> button.pseudoClassStateChanged(PseudoClass.getPseudoClass("spent"), finished));
    }

    /** For the middle of the top bar. */
    public List<Node> tools() {
        List<MenuItem> rules = bench.get().extras().rules();
        fill(stepByRule, rules);
        return List.of(undo, redo, hint, rules.isEmpty() ? step : stepByRule, run);
    }

    /** For the right of the top bar. */
    public List<Node> options() {
        Extras extras = bench.get().extras();
        HelpLevel[] all = HelpLevel.values();
        for (int i = 0; i < all.length; i++) {
            levels.get(i).setText(Controls.say(extras.helpKeys() + "." + Words.spelling(all[i])));
        }
        fill(help, Lists.concat(Lists.concat(helpNote, levels), extras.helpItems()));
        return Lists.append(extras.menus(), help);
    }

    /** A menu that is open stays so if nothing changes. */
    private static void fill(MenuButton menu, List<MenuItem> items) {
        if (!menu.getItems().equals(items)) {
            menu.getItems().setAll(items);
        }
    }

    public Map<KeyCombination, Runnable> shortcuts() {
        Map<KeyCombination, Runnable> all = new HashMap<>(shortcuts);
        all.putAll(bench.get().extras().shortcuts());
        return all;
    }
}
