package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.mupad.Userstep;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.ui.kit.Controls;

/** Where a pivot, a call of MuPAD, a basis to jump to or a row to add is typed. A command that cannot be read stays, with the reason under it. */
final class CommandField extends VBox {
    private static final Pattern BASIS = Pattern.compile("(?i)\\s*basis\\b\\s*\\(?(.*?)\\)?\\s*");
    private static final Pattern ROW = Pattern.compile("[<>=≤≥]");

    private final TextField field = new TextField();
    private final Label error = Controls.label("", "error");
    private final SimplexModel model;
    private String refused = "";

    CommandField(SimplexModel model) {
        this.model = model;
        field.setId("command");
        field.setAccessibleHelp(Controls.say("command.help"));
        field.setOnAction(event -> model.states.whenReady(this::run));
        // An empty field has nothing of its own to undo.
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (field.getText().isEmpty()
                    && KeyCombination.valueOf("Shortcut+Z").match(event)) {
                event.consume();
                model.undo();
            }
        });
        error.setId("command-error");
        error.setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(field, error);
        Controls.follow(field.textProperty(), text -> showError(""));
        // A refused command stays until its pivot is taken after all, or another is.
        model.onSnapshot(snapshot -> {
            if (refused.equals(field.getText())) {
                field.clear();
            }
        });
        model.onChoice((snapshot, choice) -> field.setPromptText(choice.pivot()
                .map(pivot -> "userstep(" + model.nameOf(pivot.leaving()) + ", " + model.nameOf(pivot.entering()) + ")")
                .orElseGet(() -> Controls.say(
                        snapshot.state().situation() == Situation.OPTIMAL
                                        && model.settings.tool.get().isPresent()
                                ? "command.prompt.row"
                                : "command.prompt"))));
    }

    private void run(SimplexSnapshot snapshot) {
        if (field.getText().isBlank()) {
            return;
        }
        try {
            obey(field.getText(), snapshot.state());
            model.states.whenReady(after -> {
                if (model.choice().held().isEmpty()) {
                    field.clear();
                } else {
                    refused = field.getText();
                    field.selectAll();
                }
            });
        } catch (InputException e) {
            showError(e.reason().text());
            field.selectRange(
                    e.place().column() - 1, e.place().column() - 1 + e.place().length());
        }
    }

    private void obey(String text, SimplexState state) throws InputException {
        StandardForm form = state.dictionary().form();
        Matcher basis = BASIS.matcher(text);
        Place whole = new Place(1, 1, text.length());
        String call = Userstep.bare(text);
        Optional<Problem> changed = ChangeCommand.read(text, state.problem());
        Runnable automatic = Map.<String, Runnable>of(
                        "suggest",
                        model::suggest,
                        "autostep",
                        () -> model.automatically(() -> model.step(true)),
                        "simplex",
                        () -> model.automatically(model::finishAtOnce))
                .get(call.toLowerCase(Locale.ROOT));
        if (automatic != null) {
            if (!model.canMove()) {
                throw new InputException(
                        whole,
                        state.situation().isFinal()
                                ? "window.command.finished"
                                : model.mayStep() ? "window.command.stuck" : "window.command.unaided");
            }
            automatic.run();
        } else if (basis.matches()) {
            if (!model.mayStep()) {
                throw new InputException(whole, "window.command.unaided");
            }
            model.attempt(new Move.JumpTo(Userstep.variables(basis.group(1), whole, form, model.aliases())));
        } else if (changed.isPresent() || ROW.matcher(call).find()) {
            if (!state.canAmend()) {
                throw new InputException(whole, "window.command.phase-one");
            }
            model.attempt(new Move.Amend(changed.isPresent() ? changed.get() : RowReader.added(text, state.problem())));
        } else {
            try {
                model.userstep(Userstep.read(call, form, model.aliases()));
            } catch (InputException e) {
                throw call.equals(text) ? e : new InputException(whole, e.reason());
            }
        }
    }

    private void showError(String text) {
        error.setText(text);
        Controls.showIf(error, !text.isEmpty());
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
    }

    void focus() {
        field.requestFocus();
    }
}
