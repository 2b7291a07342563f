package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.RevisedSheet;
import org.pivotlab.explain.StateCommentary;
import org.pivotlab.explain.working.Equations;
import org.pivotlab.explain.working.WorkingStep;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Cover;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.tableau.BookPicker;

/** The dictionary in the chosen notation, or the dual problem, above the coach, the working or the work by hand. */
final class DictionaryCard extends Card {
    private final ViewContext context;
    private final SimplexModel model;
    private final Tableaux tableaux;
    private final FormulaPane matrices;
    private final FormulaPane equations;
    private final VBox gridPage;
    private final FormulaPane dual;
    private final SentenceView dualNote;
    private final VBox dualPage;
    private final Cover dualCover;
    private final StackPane pages;
    private final ToggleButton showsDual = Controls.named(new ToggleButton(), "page.dual");
    private final ToggleButton showsWorking = Controls.named(new ToggleButton(), "working.show");
    private final CoachView coach;
    private final WorkingView working;
    private final HandView hand;
    private final CommandField command;
    private final RaiseSlider slider;
    private final HBox foot;
    private final Label standing = Controls.label("", "muted");
    private final BiConsumer<Optional<Variable>, Rational> raised;
    private Optional<BookPicker> picker = Optional.empty();
    private List<Object> pageFor = List.of();
    private boolean presenting;

    /** The consumer is told how far the slider has raised the entering variable. */
    DictionaryCard(
            ViewContext context, SimplexModel model, Cover dualCover, BiConsumer<Optional<Variable>, Rational> raised) {
        super("dictionary");
        this.context = context;
        this.model = model;
        this.dualCover = dualCover;
        this.raised = raised;
        tableaux = new Tableaux(context, model);
        matrices = pane("matrices", 1.1);
        equations = pane("equations", 1.6);
        gridPage = new VBox(matrices, equations, tableaux.pair);
        VBox.setVgrow(tableaux.pair, Priority.ALWAYS);
        dual = pane("dual", 1.6);
        dualNote = new SentenceView(context, 0.93);
        dualPage = new VBox(dual, dualNote);
        hand = new HandView(context, model, tableaux.grid, tableaux.next);
        coach = new CoachView(context, model, hand::pasteNext, this::focusGrid);
        working = new WorkingView(context, model, this::focusGrid);
        model.walkthrough.showOnlyWhile(() -> getScene() != null);
        command = new CommandField(model);
        slider = new RaiseSlider(context, model, this::slid);
        Stream.of(slider, command).forEach(part -> {
            part.setPrefWidth(0);
            HBox.setHgrow(part, Priority.ALWAYS);
        });
        foot = Controls.styled(new HBox(slider, command), "foot");
        standing.setId("standing");
        addAside(standing);
        addTools(buttons());
        pages = new StackPane(gridPage, dualPage, dualCover);
        addBody(pages, coach, working, hand, foot);
        DictionaryGestures.attach(
                context,
                tableaux,
                model,
                hand,
                () -> {
                    if (!hand.takeFocus()) {
                        coach.takeMainOffer();
                    }
                },
                hand::pasteNext);
        equations.setFocusTraversable(true);
        equations.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                coach.takeMainOffer();
                focusGrid();
            }
        });
        enlargedProperty().addListener((unused, before, now) -> {
            if (!now) {
                closePicker();
            }
        });
        model.onChoice(this::show);
        showPage(false);
    }

    private FormulaPane pane(String id, double largest) {
        FormulaPane pane = new FormulaPane(context, largest, Pos.CENTER);
        pane.setId(id);
        pane.setPrefHeight(0);
        VBox.setVgrow(pane, Priority.ALWAYS);
        return pane;
    }

    void setPresenting(boolean now) {
        presenting = now;
    }

    private Node buttons() {
        Button notation = Controls.styled(Controls.button("notation", this::togglePicker), Styles.FLAT, "tiny");
        showsDual.setOnAction(event -> {
            model.walkthrough.dismiss();
            model.refresh();
            focusGrid();
        });
        showsWorking.setOnAction(event -> {
            toggleWorking();
            focusGrid();
        });
        model.onChoice((snapshot, choice) ->
                Controls.showIf(showsDual, model.settings.views.get().contains(ViewId.DUAL)));
        HBox buttons = Controls.styled(new HBox(notation, showsWorking, showsDual), "pages");
        buttons.setMinWidth(USE_PREF_SIZE);
        return buttons;
    }

    void toggleWorking() {
        showsDual.setSelected(false);
        if (model.walkthrough.isOpen()) {
            model.walkthrough.close();
        } else if (!model.walkthrough.open()) {
            model.refresh();
        }
    }

    /** The picker needs the whole window. */
    private void togglePicker() {
        if (picker.isPresent()) {
            enlargedProperty().set(false);
            return;
        }
        SimplexSettings settings = model.settings;
        BookPicker shown = new BookPicker(
                context,
                settings.notation,
                settings.decimals,
                settings.details.notation().isPresent(),
                () -> enlargedProperty().set(false));
        picker = Optional.of(shown);
        pages.getChildren().add(shown);
        shown.update();
        enlargedProperty().set(true);
        model.refresh();
        applyCss();
        shown.focus();
    }

    private void closePicker() {
        picker.ifPresent(shown -> {
            pages.getChildren().remove(shown);
            picker = Optional.empty();
            model.refresh();
            Platform.runLater(this::focusGrid);
        });
    }

    private void showPage(boolean asEquations) {
        boolean picking = picker.isPresent();
        gridPage.setVisible(!picking && !showsDual.isSelected());
        dualPage.setVisible(!picking && showsDual.isSelected() && !model.isCovered(ViewId.DUAL));
        dualCover.setVisible(!picking && showsDual.isSelected() && model.isCovered(ViewId.DUAL));
        Controls.showIf(equations, asEquations);
        Controls.showIf(tableaux.pair, !asEquations);
        // By hand and in the working, the table itself holds the inverse.
        Controls.showIf(
                matrices,
                model.settings.notation.get().isRevised() && !model.hand.isOn() && !model.walkthrough.isOpen());
    }

    private void show(SimplexSnapshot snapshot, PivotChoice choice) {
        Layout layout = model.settings.notation.get();
        SimplexState state = snapshot.state();
        slider.follow(snapshot, choice);
        tableaux.show(snapshot, choice, slider);

        raised.accept(slider.raised(), slider.amount());
        boolean asEquations = model.showsEquations(state) && tableaux.toType().isEmpty();
        showPage(asEquations);
        hand.show(snapshot, tableaux.toType());

        boolean first = tableaux.toType().filter(Derivation::isStart).isPresent();
        setTitle(title(first, asEquations));
        standing.setText(
                picker.isPresent() || first || asEquations ? "" : StateCommentary.standing(state, model.isDiscreet()));
        List<Object> wanted = List.of(
                state,
                layout,
                dualPage.isVisible(),
                asEquations,
                layout.isRevised() ? choice.entering() : Optional.empty());
        if (!wanted.equals(pageFor)) {
            pageFor = wanted;
            matrices.show(
                    layout.isRevised()
                            ? RevisedSheet.of(new Tableau(state, layout), choice.entering())
                            : Formulas.EMPTY);
            equations.show(asEquations ? Equations.beforeArtificials(state) : Formulas.EMPTY);
            if (dualPage.isVisible()) {
                showDual(snapshot);
            }
        }
        showFoot(snapshot);
    }

    private String title(boolean writingFirst, boolean asEquations) {
        int number = model.states.history().current().number();
        if (picker.isPresent()) {
            return Controls.say("notation");
        }
        if (showsDual.isSelected()) {
            return Controls.say("dictionary.title.dual", number);
        }
        if (writingFirst) {
            return Controls.say("hand.title.first");
        }
        return asEquations
                ? Controls.say("dictionary.title.equations")
                : Tableaux.title(model.settings.notation.get(), number);
    }

    private void showFoot(SimplexSnapshot snapshot) {
        Optional<WorkingStep> step = model.walkthrough.sheet().map(sheet -> sheet.step(model.walkthrough.position()));
        showsWorking.setSelected(step.isPresent());
        showsWorking.setDisable(step.isEmpty() && !model.walkthrough.isAvailable(snapshot));
        tableaux.grid.setAccessibleHelp(
                step.map(known -> working.spoken(context, known)).orElseGet(() -> Controls.say("dictionary.keys")));
        if (picker.isPresent()) {
            Stream.of(working, hand).forEach(part -> Controls.showIf(part, false));
        }
        boolean coached = picker.isEmpty() && !hand.isVisible() && step.isEmpty();
        Controls.showIf(coach, coached);
        Controls.showIf(command, !presenting);
        // The slider's room is kept, so that the rows do not move under the pointer when it appears.
        Controls.showIf(foot, coached && (!presenting || model.isCoached()));
    }

    private void slid() {
        model.states.snapshot().get().ifPresent(snapshot -> tableaux.show(snapshot, model.choice(), slider));
        raised.accept(slider.raised(), slider.amount());
    }

    private void showDual(SimplexSnapshot snapshot) {
        Problem problem = snapshot.state().problem();
        boolean tried = !snapshot.state().seeksContradiction();
        dual.show(ProblemSheet.dual(problem, Optional.of(snapshot.sum()).filter(sum -> tried)));
        Formula y = Formulas.equation(
                Formulas.name(problem.unusedName("y")),
                Formulas.tuple(snapshot.state().multipliers().values()));
        Formula w = Formulas.equation(
                Formulas.name(problem.unusedName("w")),
                Formulas.brief(snapshot.sum().right().plus(problem.objective().constant())));
        dualNote.show(Sentence.say(tried ? "window.dual.tried" : "window.dual.phase-one", y, w), Tone.MUTED);
    }

    void focusGrid() {
        if (!hand.isVisible() || model.choice().byKeyboard() || !hand.takeFocus()) {
            (equations.isVisible() ? equations : tableaux.grid).requestFocus();
        }
    }

    CommandField command() {
        return command;
    }

    void close() {
        tableaux.hideSum();
    }
}
