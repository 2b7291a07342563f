package org.pivotlab.ui.simplex.tools;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.worksheet.NewVariable;
import org.pivotlab.task.worksheet.RangeWorksheet;
import org.pivotlab.task.worksheet.Worksheet;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.simplex.SimplexModel;
import org.pivotlab.ui.simplex.Tool;
import org.pivotlab.ui.simplex.WhatIf;

/** Beside the sensitivity table: the derivation of one range, or the pricing of a new variable. */
final class RangeWorkingCard extends Card {
    private final SimplexModel model;
    private final WorksheetView view;
    private final Worker worker;
    private final ToggleButton product = Controls.named(new ToggleButton(), "worksheet.product");
    private final FlowPane form = Controls.styled(new FlowPane(), "numbers");
    private final List<TextField> fields = new ArrayList<>();
    private final Button add = Controls.styled(Controls.button("worksheet.product.add", this::add), Styles.ACCENT);
    private final WhatIf whatIf;
    private Optional<Problem> formFor = Optional.empty();
    private Optional<Problem> larger = Optional.empty();
    private boolean focusing;

    /** Calls {@code update} when it has to be shown again. */
    RangeWorkingCard(ViewContext context, SimplexModel model, Runnable update) {
        super("worksheet.title");
        this.model = model;
        getStyleClass().add("tool");
        whatIf = new WhatIf(model);
        worker = Worker.forProblem(model.exercise.problem());
        view = new WorksheetView(context, model, update);
        product.setOnAction(event -> update.run());
        addTools(Controls.styled(new HBox(product), "pages"));
        form.setMinHeight(USE_PREF_SIZE);
        form.addEventHandler(ActionEvent.ACTION, event -> {
            focusing = true;
            update.run();
        });
        VBox.setVgrow(view, Priority.ALWAYS);
        addBody(Controls.styled(new VBox(form, view, add), "remarks"));
    }

    /** Turns to a range, with the focus in its first box. */
    void turnToRange() {
        product.setSelected(false);
        focusing = true;
    }

    /** An objective row of the other sign has other numbers to type. */
    private String scope(SimplexState state, String about) {
        return model.states.history().current().number() + " " + about + " "
                + new Tableau(state, model.settings.notation.get()).sign(Row.OBJECTIVE);
    }

    private String scope(SimplexState state, Parameter parameter) {
        return scope(state, Names.parameter(state.problem(), parameter).text());
    }

    /** Whether the student has derived this range. */
    boolean isDerived(SimplexState state, Parameter parameter) {
        String scope = scope(state, parameter);
        return view.isBegun(scope)
                && view.isRight(
                        scope,
                        new RangeWorksheet(state, model.settings.notation.get(), parameter)
                                .sheet()
                                .last()
                                .boxes());
    }

    /** Goes back to the new variable that was being priced. Returns the range that was left half derived, if any. */
    Optional<Parameter> resume(SimplexState state) {
        Optional<Parameter> range = Parameter.all(state.problem()).stream()
                .filter(parameter -> view.isBegun(scope(state, parameter)) && !isDerived(state, parameter))
                .findFirst();
        product.setSelected(range.isEmpty() && model.attempt.typed().containsKey(key("product-cost")));
        return range;
    }

    private String key(String field) {
        return "worksheet " + model.states.history().current().number() + " " + field;
    }

    void show(SimplexState state, Parameter parameter, WorksheetView.Asked asked) {
        boolean optimal = state.situation() == Situation.OPTIMAL
                && !model.hand.isUndecided(model.states.history().current());
        Layout layout = model.settings.notation.get();
        worker.cancel();
        Controls.showIf(form, optimal && product.isSelected());
        Controls.showIf(add, false);
        if (!optimal) {
            view.say(Remark.say(Tone.MUTED, "worksheet.needs.optimum"));
        } else if (product.isSelected()) {
            price(state, layout);
        } else {
            String scope = scope(state, parameter);
            worker.run(() -> new RangeWorksheet(state, layout, parameter).sheet(), sheet -> show(sheet, scope, asked));
        }
    }

    private void show(Worksheet sheet, String scope, WorksheetView.Asked asked) {
        view.show(sheet, scope, asked);
        if (focusing) {
            focusing = false;
            Platform.runLater(view::takeFocus);
        }
    }

    private void price(SimplexState state, Layout layout) {
        Problem problem = state.problem();
        String name = NewVariable.nextName(problem);
        if (!formFor.equals(Optional.of(problem))) {
            formFor = Optional.of(problem);
            fields.clear();
            form.getChildren().setAll(field("product-cost", Words.say("worksheet.product.cost")));
            for (int i = 0; i < problem.rows().size(); i++) {
                String row = problem.rows().get(i).name();
                form.getChildren()
                        .add(field(
                                "product-row-" + (i + 1),
                                row.equals(Constraint.defaultName(i)) ? Words.say("simplex.row", i + 1) : row));
            }
            form.getChildren().add(Controls.button("worksheet.product.work", () -> {}));
        }
        List<Rational> numbers = new ArrayList<>();
        for (TextField field : fields) {
            String text = field.getText();
            Rational number = TypedNumber.read(text).orElse(null);
            if (number == null) {
                view.say(
                        text.isBlank()
                                ? Remark.say(Tone.ACCENT, "worksheet.product.ask", Formulas.name(name))
                                : Remark.say(Tone.BAD, "task.not-a-number", text));
                focusing = false;
                field.requestFocus();
                return;
            }
            numbers.add(number);
        }
        NewVariable added = new NewVariable(name, numbers.get(0), numbers.subList(1, numbers.size()));
        larger = Optional.of(added.addedTo(problem));
        show(added.pricing(state, layout), scope(state, numbers.toString()), WorksheetView.Asked.at(model.help()));
        Controls.showIf(add, view.isFinished());
    }

    private HBox field(String id, String name) {
        String saved = model.attempt.typed().getOrDefault(key(id), "");
        TextField field = Controls.styled(Tool.named(new TextField(saved), id), "number");
        field.setAccessibleHelp(name);
        // The pricing on view is of the old numbers.
        field.textProperty().addListener((unused, before, now) -> Controls.showIf(add, false));
        field.textProperty().addListener((unused, before, now) -> model.saveTyped(key(id), now));
        fields.add(field);
        return Controls.styled(new HBox(Controls.label(name, "muted"), field), "blank");
    }

    private void add() {
        product.setSelected(false);
        larger.ifPresent(whatIf::change);
    }
}
