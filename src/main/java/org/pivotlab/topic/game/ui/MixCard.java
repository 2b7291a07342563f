package org.pivotlab.topic.game.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formulas;
import org.pivotlab.game.GameMove;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Program;
import org.pivotlab.topic.game.explain.GameNames;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.util.Lists;

/** A slider and a box for each of a player's strategies. */
final class MixCard extends Card {
    /** Sixtieths reach halves, thirds, quarters, fifths and sixths, and keep the fractions short. */
    static final int NOTCHES = 60;

    private record Dial(int strategy, Slider slider, TextField field) {}

    private final ViewContext context;
    private final GameModel model;
    private final GridPane grid = Controls.styled(new GridPane(), "dials");
    private final Label note = Controls.label("", "muted", "small");
    private final List<Dial> dials = new ArrayList<>();
    /** For each mix that was set here, the strategies whose shares the student chose, the latest first. */
    private final Map<Mix, List<Integer>> chosen = new HashMap<>();

    private List<Object> builtFor = List.of();
    private Optional<Mix> shown = Optional.empty();
    private boolean setting;

    MixCard(ViewContext context, GameModel model) {
        super("game.mix");
        this.context = context;
        this.model = model;
        getStyleClass().add("tool");
        addAside(new PlayerTabs(model, "mixer", model::mixer, model::setMixer));
        note.setId("mix-note");
        note.setWrapText(true);
        addBody(
                Controls.scrolling(grid),
                Controls.styled(
                        new HBox(
                                Controls.button("game.mix.set", this::typed),
                                Controls.button("game.mix.even", () -> {
                                    chosen.clear();
                                    adopt(even());
                                }),
                                note),
                        "offers"));
        model.watch(this::update);
    }

    private List<Integer> left() {
        return model.position().left(model.mixer());
    }

    private Mix even() {
        return Mix.even(model.game.count(model.mixer()), left());
    }

    /** Changes one share at the expense of those that the student has not chosen. */
    private Mix changed(Mix from, int strategy, Rational share, UnaryOperator<Mix> rounding) {
        List<Integer> held = chosen.getOrDefault(from, List.of());
        Mix mix = rounding.apply(from.holding(held, strategy, share, left()));
        chosen.put(mix, Lists.prepend(strategy, held).stream().distinct().toList());
        return mix;
    }

    private void adopt(Mix mix) {
        model.attempt(new GameMove.Adopt(model.mixer(), mix));
        fill();
    }

    private void update() {
        List<Object> wanted = List.of(model.mixer(), left());
        boolean rebuilt = !wanted.equals(builtFor);
        if (rebuilt) {
            builtFor = wanted;
            dials.clear();
            chosen.clear();
            grid.getChildren().clear();
            left().forEach(this::addDial);
        }
        // What is half typed stays, unless the mix itself changes.
        if (rebuilt || !shown.equals(model.position().mix(model.mixer()))) {
            fill();
        }
    }

    private void fill() {
        shown = model.position().mix(model.mixer());
        setting = true;
        for (Dial dial : dials) {
            Optional<Rational> share = shown.map(mix -> mix.of(dial.strategy()));
            dial.field().setText(share.map(Rational::toString).orElse(""));
            dial.field().pseudoClassStateChanged(Styles.STATE_DANGER, false);
            dial.slider().setValue(share.orElse(Rational.ZERO).times(NOTCHES).approximate());
        }
        setting = false;
        say("game.mix.how", false);
    }

    private void say(String key, boolean wrong, Object... arguments) {
        note.setText(Controls.say(key, arguments));
        note.getStyleClass().removeAll("muted", "error");
        note.getStyleClass().add(wrong ? "error" : "muted");
    }

    private void addDial(int strategy) {
        Player player = model.mixer();
        String name = model.game.names(player).get(strategy);
        Label label = Controls.label(name, "name");
        label.setMnemonicParsing(false);
        FormulaView letter = new FormulaView(context, 1.1);
        letter.show(Formulas.name(Program.variable(player, strategy)).linked(GameNames.link(player, strategy)));
        Slider slider = new Slider(0, NOTCHES, 0);
        slider.setId("share-slider-" + (strategy + 1));
        slider.setAccessibleHelp(name);
        slider.setBlockIncrement(1);
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().addListener((unused, before, now) -> {
            if (!setting) {
                Mix from = model.history.current().summary().mix(player).orElseGet(this::even);
                Rational share = Rational.of(Math.round(now.doubleValue()), NOTCHES);
                model.preview(player, changed(from, strategy, share, mix -> mix.rounded(NOTCHES)));
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.release());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> model.release());
        TextField field = Controls.styled(new TextField(), "number");
        field.setId("share-" + (strategy + 1));
        field.setAccessibleHelp(name);
        field.setPromptText("0");
        // A clipped fraction would read as another number.
        Controls.follow(
                field.textProperty(),
                text -> field.setStyle(
                        text.length() > 7
                                ? "-fx-min-width: " + (1.4 + 0.62 * Math.min(text.length(), 22)) + "em;"
                                : ""));
        field.setOnAction(event -> typed());
        GridPane.setHgrow(slider, Priority.ALWAYS);
        grid.addRow(dials.size(), label, slider, letter, field);
        dials.add(new Dial(strategy, slider, field));
    }

    /** One changed probability is kept, as by its slider. Anything else is taken as weights. */
    private void typed() {
        List<Rational> weights = new ArrayList<>(Collections.nCopies(model.game.count(model.mixer()), Rational.ZERO));
        for (Dial dial : dials) {
            String text = dial.field().getText();
            Optional<Rational> weight = text.isBlank()
                    ? Optional.of(Rational.ZERO)
                    : TypedNumber.read(text).filter(number -> number.signum() >= 0);
            dial.field().pseudoClassStateChanged(Styles.STATE_DANGER, weight.isEmpty());
            if (weight.isEmpty()) {
                say("game.mix.wrong", true, text);
                dial.field().requestFocus();
                return;
            }
            weights.set(dial.strategy(), weight.get());
        }
        List<Integer> changed = left().stream()
                .filter(k ->
                        shown.filter(mix -> !mix.of(k).equals(weights.get(k))).isPresent())
                .toList();
        Rational total = Rational.sum(weights);
        if (changed.size() == 1 && weights.get(changed.get(0)).compareTo(Rational.ONE) <= 0) {
            adopt(changed(shown.orElseThrow(), changed.get(0), weights.get(changed.get(0)), UnaryOperator.identity()));
            say("game.mix.shared", false);
        } else if (total.isZero()) {
            say("game.mix.zero", true);
        } else {
            adopt(Mix.ofWeights(weights).orElseThrow());
            say(total.equals(Rational.ONE) ? "game.mix.how" : "game.mix.scaled", false, total);
        }
    }
}
