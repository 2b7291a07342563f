package org.pivotlab.ui.simplex.tools;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Speech;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.task.worksheet.NumberBox;
import org.pivotlab.task.worksheet.Worksheet;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexModel;
import org.pivotlab.ui.simplex.Tool;

/** A worksheet: worked out, or a step at a time with boxes to type in. What is typed is saved with the work. */
final class WorksheetView extends VBox {
    private static final int TRIES_BEFORE_THE_SUM = 2;
    private static final double WORDS = 0.93;

    /** How much of it the student types. */
    enum Asked {
        NOTHING,
        /** The steps before the last are shown only afterwards. */
        RESULT,
        EVERY_STEP;

        static Asked at(HelpLevel level) {
            return switch (level) {
                case DEMONSTRATE, GUIDED -> NOTHING;
                case PRACTICE -> RESULT;
                case BY_HAND -> EVERY_STEP;
            };
        }
    }

    private final ViewContext context;
    private final SimplexModel model;
    private final Runnable finished;
    private final VBox page = Controls.styled(new VBox(), "remarks");
    private final RemarkView feedback;
    private final Button showSum = Controls.button("worksheet.show-sum", this::explain);
    private final Button reveal = Controls.button("worksheet.reveal", this::reveal);
    private final FlowPane buttons;
    private final List<TextField> fields = new ArrayList<>();
    private final Set<String> wrongTries = new HashSet<>();
    private List<NumberBox> boxes = List.of();
    private Worksheet sheet = new Worksheet(List.of(), List.of());
    private Asked asked = Asked.NOTHING;
    private String scope = "";
    private int current;

    /** Calls {@code finished} when the student has got the last box right. */
    WorksheetView(ViewContext context, SimplexModel model, Runnable finished) {
        this.context = context;
        this.model = model;
        this.finished = finished;
        setId("worksheet");
        feedback = Tool.named(new RemarkView(context, WORDS), "worksheet-feedback");
        feedback.setMinHeight(USE_PREF_SIZE);
        Button check = Controls.styled(Controls.button("worksheet.check", this::checkAll), Styles.ACCENT);
        buttons = Controls.styled(new FlowPane(check, showSum, reveal), "buttons");
        buttons.setMinHeight(USE_PREF_SIZE);
        ScrollPane scroll = Controls.scrolling(page);
        scroll.setPrefHeight(0);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(scroll, feedback, buttons);
        build();
    }

    /** The scope tells this worksheet's boxes from all others in the saved work. */
    void show(Worksheet shown, String newScope, Asked newAsked) {
        if (!shown.equals(sheet) || !newScope.equals(scope) || newAsked != asked) {
            sheet = shown;
            scope = newScope;
            asked = newAsked;
            build();
        }
    }

    void say(Remark remark) {
        show(new Worksheet(List.of(), List.of(remark)), "", Asked.NOTHING);
    }

    private static String key(String scope, NumberBox box) {
        return "worksheet " + scope + " " + box.id();
    }

    /** Whether the student has typed these boxes rightly. */
    boolean isRight(String where, List<NumberBox> some) {
        return some.stream().allMatch(box -> box.slip(model.attempt.typed().getOrDefault(key(where, box), ""))
                .isEmpty());
    }

    boolean isFinished() {
        return boxes.isEmpty();
    }

    private void build() {
        page.getChildren().clear();
        fields.clear();
        wrongTries.clear();
        current = 0;
        boxes = List.of();
        boolean done = asked == Asked.NOTHING || isRight(scope, sheet.last().boxes());
        for (Worksheet.Step step : sheet.steps()) {
            if (!done && asked == Asked.RESULT && !step.boxes().isEmpty() && !step.equals(sheet.last())) {
                continue;
            }
            boolean open = !done && !isRight(scope, step.boxes());
            page.getChildren().add(SentenceView.of(context, WORDS, Tone.PLAIN, step.prompt()));
            if (open) {
                boxes = step.boxes();
                page.getChildren().add(grid(step));
                break;
            }
            FormulaPane worked = new FormulaPane(context, 1.1, Pos.CENTER);
            worked.show(step.worked());
            page.getChildren().add(worked);
        }
        if (done) {
            for (Remark remark : sheet.conclusion()) {
                RemarkView view = new RemarkView(context, WORDS);
                view.show(remark);
                page.getChildren().add(view);
            }
        }
        Controls.showIf(feedback, false);
        Controls.showIf(buttons, !done);
        Stream.of(showSum, reveal).forEach(button -> Controls.showIf(button, model.mayHelp()));
    }

    private GridPane grid(Worksheet.Step step) {
        GridPane grid = Controls.styled(new GridPane(), "lines");
        for (int i = 0; i < step.lines().size(); i++) {
            List<Worksheet.Part> line = step.lines().get(i);
            for (int j = 0; j < line.size(); j++) {
                Region cell;
                if (line.get(j) instanceof Worksheet.Given given) {
                    FormulaView view = new FormulaView(context, 1.1);
                    view.show(given.formula());
                    cell = view;
                } else {
                    cell = field((NumberBox) line.get(j));
                }
                GridPane.setFillWidth(cell, false);
                GridPane.setFillHeight(cell, false);
                GridPane.setHalignment(cell, j == 0 ? HPos.RIGHT : HPos.LEFT);
                grid.add(cell, j, i);
            }
        }
        return grid;
    }

    private TextField field(NumberBox box) {
        int position = fields.size();
        String key = key(scope, box);
        TextField field = Controls.styled(new TextField(model.attempt.typed().getOrDefault(key, "")), "box");
        field.setId("worksheet-" + box.id());
        field.setAccessibleHelp(Speech.of(context.dialect().get().translate(Sentence.of(box.name()))));
        field.textProperty().addListener((unused, before, now) -> {
            field.pseudoClassStateChanged(Styles.STATE_SUCCESS, false);
            field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
            model.saveTyped(key, now);
        });
        field.focusedProperty().addListener((unused, before, focused) -> {
            if (focused) {
                current = position;
            }
        });
        field.setOnAction(event -> goOnFrom(position));
        fields.add(field);
        return field;
    }

    private void goOnFrom(int position) {
        if (check(position)) {
            if (position + 1 < fields.size() && !isRight(scope, boxes)) {
                focus(position + 1);
            } else {
                checkAll();
            }
        }
    }

    private void tell(Remark remark) {
        feedback.show(remark);
        Controls.showIf(feedback, true);
    }

    /** Says what is wrong with a box, and after a second wrong try gives its sum unasked. */
    private boolean check(int position) {
        NumberBox box = boxes.get(position);
        TextField field = fields.get(position);
        Sentence slip = box.slip(field.getText()).orElse(null);
        boolean tried = !field.getText().isBlank();
        field.pseudoClassStateChanged(Styles.STATE_SUCCESS, slip == null);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, slip != null && tried);
        if (slip == null) {
            wrongTries.clear();
            Controls.showIf(feedback, false);
            return true;
        }
        if (tried) {
            wrongTries.add(box.id() + " " + field.getText());
        }
        boolean helps = model.mayHelp() && wrongTries.size() >= TRIES_BEFORE_THE_SUM;
        tell(new Remark(
                tried ? Tone.BAD : Tone.ACCENT,
                Sentence.say("worksheet.slip", box.name(), slip)
                        .then(helps ? Sentence.say("worksheet.sum", box.sum()) : Sentence.EMPTY)));
        focus(position);
        return false;
    }

    private void checkAll() {
        if (IntStream.range(0, fields.size()).allMatch(this::check)) {
            build();
            if (isFinished()) {
                page.requestFocus();
                applyCss();
                layout();
                Scroller.bringIntoView(page.getChildren().get(page.getChildren().size() - 1));
                finished.run();
            } else {
                takeFocus();
            }
        }
    }

    private void explain() {
        NumberBox box = boxes.get(current);
        tell(new Remark(Tone.OBJECTIVE, box.how().then(Sentence.say("worksheet.sum", box.sum()))));
        focus(current);
    }

    private void reveal() {
        fields.get(current).setText(boxes.get(current).answer());
        goOnFrom(current);
    }

    private void focus(int position) {
        current = position;
        fields.get(position).requestFocus();
        fields.get(position).selectAll();
        Scroller.bringIntoView(fields.get(position));
    }

    void takeFocus() {
        if (!fields.isEmpty() && getScene() != null) {
            // A field that has no skin yet would lose the first keys.
            applyCss();
            layout();
            focus(current);
        }
    }
}
