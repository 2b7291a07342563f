package org.pivotlab.ui.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Speech;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Task;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.graphical.InequalitiesGoal;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.draw.TermScope;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;

/** The blanks of a task. */
final class AnswerForm extends VBox {
    private static final int LETTERS_IN_A_LINE = 32;

    private final ViewContext context;
    private final TaskBoard board;
    private final Task task;
    private final Map<Blank, Node> asked = new LinkedHashMap<>();
    private final List<Control> controls = new ArrayList<>();

    AnswerForm(ViewContext context, TaskBoard board, Task task) {
        this.context = context;
        this.board = board;
        this.task = task;
        getStyleClass().add("answer");
        FlowPane numbers = Controls.styled(new FlowPane(), "numbers");
        numbers.setPrefWrapLength(100);
        for (Blank blank : task.goal().blanks()) {
            Node node =
                    switch (blank.kind()) {
                        case NUMBER -> blank.isStep() ? step(blank) : number(blank);
                        case PROBLEM, TEXT -> area(blank);
                        case TABLEAU -> throw new IllegalArgumentException("A tableau is written on a card of its own");
                        case ONE_OF, ANY_OF -> options(blank);
                    };
            asked.put(blank, node);
            ((blank.kind() == Blank.Kind.NUMBER && !blank.isStep()) ? numbers : this)
                    .getChildren()
                    .add(node);
        }
        if (!numbers.getChildren().isEmpty()) {
            getChildren().add(numbers);
        }
        askWhatApplies();
    }

    private String saved(Blank blank) {
        return board.work().response(task).answer().getOrDefault(blank.key(), "");
    }

    private void askWhatApplies() {
        String first = saved(asked.keySet().iterator().next());
        asked.forEach((blank, node) ->
                Controls.showIf(node, blank.when().isEmpty() || blank.when().contains(first)));
    }

    private <F extends TextInputControl> F typedInto(F field, Blank blank, String name) {
        field.setText(saved(blank));
        field.setId("blank-" + blank.key().replace(':', '-'));
        field.setAccessibleHelp(name);
        field.textProperty().addListener((unused, before, now) -> board.type(task, blank.key(), now));
        controls.add(field);
        return field;
    }

    private Node number(Blank blank) {
        TextField field = typedInto(new TextField(), blank, blank.label().text());
        field.setOnAction(event -> board.submit(task));
        if (blank.label().equals(Formulas.EMPTY)) {
            field.setPromptText(Controls.say("task.number"));
            return Controls.styled(field, "wide");
        }
        FormulaView label = new FormulaView(context, 1.12);
        label.show(Formula.row(Formulas.FILL, blank.label(), Formulas.EQUALS));
        return Controls.styled(new HBox(Controls.styled(label, "name"), field), "blank");
    }

    /** Enter checks the steps so far, and goes on to the next box if they are right. */
    private Node step(Blank blank) {
        int position = controls.size();
        TextField field = typedInto(new TextField(), blank, Speech.of(blank.lead()));
        field.setOnAction(event -> {
            board.submit(task);
            Verdict.Status status = board.verdict(task).status();
            if (position + 1 < controls.size()
                    && status != Verdict.Status.WRONG
                    && status != Verdict.Status.UNREADABLE) {
                controls.get(position + 1).requestFocus();
                Scroller.bringIntoView(controls.get(position + 1));
            }
        });
        Label marker = Controls.label((position + 1) + ".", "marker");
        marker.setMinWidth(USE_PREF_SIZE);
        VBox words = Controls.styled(new VBox(SentenceView.of(context, 0.95, Tone.PLAIN, blank.lead()), field), "step");
        HBox.setHgrow(words, Priority.ALWAYS);
        return new HBox(marker, words);
    }

    private Node area(Blank blank) {
        boolean words = blank.kind() == Blank.Kind.TEXT;
        String prompt = task.goal() instanceof InequalitiesGoal
                ? Words.say("graphical.reverse.prompt")
                : Controls.say(words ? "marking.text" : "task.problem");
        TextArea area = typedInto(new TextArea(), blank, prompt);
        area.setPromptText(prompt);

        // The prompt wraps, and so do words; the rows of a program do not.
        area.wrapTextProperty().bind(area.textProperty().map(text -> words || text.isEmpty()));
        if (words) {
            area.getStyleClass().add("words");
        }
        area.setPrefColumnCount(1);
        Controls.follow(
                area.textProperty(),
                text -> area.setPrefRowCount((int) Math.max(
                        5, Math.min(18, text.lines().count() + 2 + (words ? text.length() / LETTERS_IN_A_LINE : 0)))));
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.ENTER) {
                event.consume();
                board.submit(task);
            }
        });
        return area;
    }

    private Node options(Blank blank) {
        VBox list = Controls.styled(new VBox(), "options");
        ToggleGroup group = new ToggleGroup();
        Map<String, BooleanProperty> chosen = new LinkedHashMap<>();
        blank.options().forEach((value, words) -> {
            ButtonBase button;
            if (blank.kind() == Blank.Kind.ONE_OF) {
                RadioButton radio = new RadioButton();
                radio.setToggleGroup(group);
                chosen.put(value, radio.selectedProperty());
                button = radio;
            } else {
                CheckBox box = new CheckBox();
                chosen.put(value, box.selectedProperty());
                button = box;
            }
            Objects.requireNonNull(chosen.get(value))
                    .set(List.of(saved(blank).split(",", -1)).contains(value));
            button.setId("option-" + value);
            button.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ENTER) {
                    board.submit(task);
                }
            });
            button.setAccessibleText(Speech.of(words));
            button.setMinWidth(USE_PREF_SIZE);
            SentenceView text = TermScope.unmarked(SentenceView.of(context, 0.95, Tone.PLAIN, words));
            text.setOnMouseClicked(event -> button.fire());
            HBox.setHgrow(text, Priority.ALWAYS);
            controls.add(button);
            list.getChildren().add(Controls.styled(new HBox(button, text), "option"));
        });
        chosen.values()
                .forEach(selected -> selected.addListener((unused, before, now) -> {
                    board.type(
                            task,
                            blank.key(),
                            chosen.entrySet().stream()
                                    .filter(entry -> entry.getValue().get())
                                    .map(Map.Entry::getKey)
                                    .collect(Collectors.joining(",")));
                    askWhatApplies();
                }));
        return list;
    }

    /** A right answer stays on view, and cannot be lost by a stray key. */
    void setFinal(boolean done) {
        for (Control control : controls) {
            if (control instanceof TextInputControl field) {
                field.setEditable(!done);
            } else {
                control.setDisable(done);
            }
        }
    }
}
