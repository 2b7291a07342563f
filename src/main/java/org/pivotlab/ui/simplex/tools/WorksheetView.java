package org.pivotlab.ui.simplex.tools;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.worksheet.Worksheet;
import org.pivotlab.ui.boxes.BoxChecker;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.boxes.BoxFields;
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
final class WorksheetView extends VBox implements BoxChecker.Host<NumberBox> {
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
    private final Button showSum = button("hand.show-sum", "worksheet-show-sum", BoxChecker::showSum);
    private final Button reveal = button("hand.reveal", "worksheet-reveal", BoxChecker::reveal);
    private final FlowPane buttons;
    private Optional<BoxChecker<NumberBox>> checker = Optional.empty();
    private Worksheet sheet = new Worksheet(List.of(), List.of());
    private Asked asked = Asked.NOTHING;
    private String scope = "";

    /** Calls {@code finished} when the student has got the last box right. */
    WorksheetView(ViewContext context, SimplexModel model, Runnable finished) {
        this.context = context;
        this.model = model;
        this.finished = finished;
        setId("worksheet");
        feedback = Tool.named(new RemarkView(context, WORDS), "worksheet-feedback");
        feedback.setMinHeight(USE_PREF_SIZE);
        Button check = Controls.styled(button("hand.check", "worksheet-check", BoxChecker::checkAll), Styles.ACCENT);
        buttons = Controls.styled(new FlowPane(check, showSum, reveal), "buttons");
        buttons.setMinHeight(USE_PREF_SIZE);
        ScrollPane scroll = Controls.scrolling(page);
        scroll.setPrefHeight(0);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(scroll, feedback, buttons);
        model.hintAt(() -> checker);
        build();
    }

    private Button button(String words, String id, Consumer<BoxChecker<NumberBox>> action) {
        return Tool.named(Controls.button(words, () -> checker.ifPresent(action)), id);
    }

    /** The scope tells this worksheet's boxes from all others in the saved work. */
    void show(Worksheet shown, String newScope, Asked newAsked) {
        if (!shown.equals(sheet) || !newScope.equals(scope) || newAsked != asked) {
            sheet = shown;
            scope = newScope;
            asked = newAsked;
            build();
            model.boxesChanged();
        }
    }

    void say(Remark remark) {
        show(new Worksheet(List.of(), List.of(remark)), "", Asked.NOTHING);
    }

    private static String key(String scope, NumberBox box) {
        return prefix(scope) + box.id();
    }

    private static String prefix(String scope) {
        return "worksheet " + scope + " ";
    }

    /** Whether the student has typed these boxes rightly. */
    boolean isRight(String where, List<NumberBox> some) {
        return some.stream().allMatch(box -> box.slip(model.attempt.typed().getOrDefault(key(where, box), ""))
                .isEmpty());
    }

    /** Whether anything has been typed in a scope. */
    boolean isBegun(String where) {
        return model.attempt.typed().keySet().stream().anyMatch(key -> key.startsWith(prefix(where)));
    }

    boolean isFinished() {
        return checker.isEmpty();
    }

    private void build() {
        page.getChildren().clear();
        checker = Optional.empty();
        boolean done = asked == Asked.NOTHING || isRight(scope, sheet.last().boxes());
        for (Worksheet.Step step : sheet.steps()) {
            if (!done && asked == Asked.RESULT && !step.boxes().isEmpty() && !step.equals(sheet.last())) {
                continue;
            }
            boolean open = !done && !isRight(scope, step.boxes());
            page.getChildren().add(SentenceView.of(context, WORDS, Tone.PLAIN, step.prompt()));
            if (open) {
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
        BoxFields<NumberBox> fields = new BoxFields<>(context, step.boxes(), WorksheetView::field, this::saved);
        checker = Optional.of(new BoxChecker<>(fields, this));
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
                    cell = fields.field(((Worksheet.Typed) line.get(j)).box());
                }
                GridPane.setFillWidth(cell, false);
                GridPane.setFillHeight(cell, false);
                GridPane.setHalignment(cell, j == 0 ? HPos.RIGHT : HPos.LEFT);
                grid.add(cell, j, i);
            }
        }
        return grid;
    }

    private static BoxField field(NumberBox box) {
        BoxField field = new BoxField("worksheet-" + box.id());
        field.focusedProperty().addListener((unused, before, focused) -> {
            if (focused) {
                Scroller.bringIntoView(field);
            }
        });
        return field;
    }

    private String saved(NumberBox box) {
        return model.attempt.typed().getOrDefault(key(scope, box), "");
    }

    @Override
    public void save(NumberBox box, String text) {
        model.saveTyped(key(scope, box), text);
    }

    @Override
    public boolean mayHelp() {
        return model.mayHelp();
    }

    @Override
    public void said() {
        Optional<Remark> sum = checker.flatMap(BoxChecker::sum);
        Optional<Remark> said = checker.flatMap(BoxChecker::remark)
                .map(first -> new Remark(
                        first.tone(),
                        first.sentence().then(sum.map(Remark::sentence).orElse(Sentence.EMPTY))))
                .or(() -> sum);
        said.ifPresent(feedback::show);
        Controls.showIf(feedback, said.isPresent());
    }

    @Override
    public void allRight() {
        build();
        model.boxesChanged();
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

    void takeFocus() {
        if (checker.isPresent() && getScene() != null) {
            // It can only be scrolled to once it has its place.
            applyCss();
            layout();
            checker.get().takeFocus();
        }
    }
}
