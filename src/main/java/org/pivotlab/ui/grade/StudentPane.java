package org.pivotlab.ui.grade;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.course.Grade;
import org.pivotlab.course.marks.Review;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Mark;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;
import org.pivotlab.ui.grade.GradingModel.Line;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.util.Lists;

/** The selected student: what needs saying about their files, and an editor for each task and for the total. */
final class StudentPane extends VBox {
    private final GradingModel model;
    private final MarksTable table;
    private final GradeScreen.Actions actions;
    private final Label name = Controls.label("", "lesson-title");
    private final Label details = Controls.wrapped("", "muted", "small");
    private final VBox remarks = Controls.styled(new VBox(), "student-remarks");
    private final Button replay;
    private final Button page;
    /** The tasks' and, last, the total's. */
    private final List<ScoreEditor> editors = new ArrayList<>();

    private final ScrollPane scroller;
    private @Nullable Line line;
    /** The editors that were waiting for a mark when the student was shown. */
    private List<Boolean> wasWaiting = List.of();

    StudentPane(ViewContext context, GradingModel model, MarksTable table, GradeScreen.Actions actions) {
        this.model = model;
        this.table = table;
        this.actions = actions;
        setId("student");
        getStyleClass().add("student-pane");
        getStyleClass().add("pane-card");
        List<Task> tasks = model.marks().tasks();
        for (Task task : tasks) {
            int position = editors.size();
            String number = String.valueOf(position + 1);
            editors.add(new ScoreEditor(
                    context,
                    number,
                    ScoreEditor.title(position + 1, task),
                    edit -> change(review ->
                            review.withTask(student().orElseThrow().keys().get(position), edit)),
                    step -> moveOn(position, step)));
        }
        VBox list = Controls.styled(new VBox(remarks), "scores");
        list.getChildren().addAll(editors);
        ScoreEditor total = new ScoreEditor(
                context,
                "total",
                Controls.say("grades.column.total"),
                edit -> change(review -> review.withTotal(edit)),
                step -> moveOn(tasks.size(), step));
        total.showAnswer(Optional.empty(), Sentence.EMPTY);
        editors.add(total);
        replay = Controls.styled(Controls.button("grades.replay", Feather.PLAY, this::replay), Styles.SMALL);
        page = Controls.styled(
                Controls.button(
                        "grades.page", Feather.FILE_TEXT, () -> student().ifPresent(actions::savePage)),
                Styles.SMALL);
        scroller = Controls.scrolling(list);
        scroller.setPrefHeight(0);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(name, details, Controls.styled(new HBox(replay, page), "group"), scroller, total);
        Backdrop.behind(this);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                table.requestFocus();
            }
        });
    }

    private Optional<StudentMarks> student() {
        return Optional.ofNullable(line).map(Line::student);
    }

    void replay() {
        student().flatMap(StudentMarks::counted).ifPresent(actions::replay);
    }

    private void change(UnaryOperator<Review> edit) {
        if (line != null) {
            model.change(line, edit);
        }
    }

    /** Shows the student's marks again, after a change to them. */
    void refresh() {
        student().ifPresent(shown -> fill(shown, true));
    }

    /** Saves whatever has been typed. False if a mark is not one that can be given, which is then pointed out. */
    boolean save() {
        List<ScoreEditor> refused =
                editors.stream().filter(editor -> !editor.save()).toList();
        refused.forEach(Scroller::bringIntoView);
        return refused.isEmpty();
    }

    void show(@Nullable Line shown) {
        if (!save()) {
            actions.complain(Controls.say("grades.points.dropped", name.getText()));
            editors.forEach(ScoreEditor::dropTyping);
        }
        line = shown;
        getChildren().stream().filter(Node::isManaged).forEach(part -> part.setVisible(shown != null));
        if (shown != null) {
            fill(shown.student(), false);
            wasWaiting = scores(shown).stream().map(StudentMarks.Score::pending).toList();
            scroller.setVvalue(0);
        }
    }

    private static List<StudentMarks.Score> scores(Line of) {
        return Lists.append(of.student().scores(), of.student().total());
    }

    private void fill(StudentMarks student, boolean same) {
        name.setText(student.handIn().label());
        details.setText(details(student));
        Controls.showIf(details, !details.getText().isEmpty());
        replay.setDisable(student.counted().isEmpty());
        for (int i = 0; i < student.scores().size(); i++) {
            editors.get(i).show(student.scores().get(i), student.work(), student.verdict(i), same);
            editors.get(i)
                    .showAnswer(
                            student.answer(i),
                            student.mark(i).map(Mark::feedback).orElse(Sentence.EMPTY));
        }
        Optional<Message> given = Optional.of(Message.of("marks.status.overridden"))
                .filter(unused -> student.total().overridden());
        editors.get(editors.size() - 1).show(student.total(), student.work(), given, same);
        showRemarks(student);
    }

    private static String details(StudentMarks student) {
        List<String> parts = new ArrayList<>();
        student.handIn().files().stream()
                .flatMap(file -> file.sender().stream())
                .findFirst()
                .ifPresent(sender -> parts.add(Controls.say("grades.id", sender.id())));
        if (student.isLate()) {
            parts.add(Controls.say("grades.late"));
        }
        student.counted().ifPresent(file -> {
            if (!file.number().isEmpty()) {
                parts.add(Controls.say("grades.number", file.number()));
            }
            parts.add(file.fileName());
            parts.add(Controls.say("grades.counts", file.hints(), file.tries(), file.uncovered()));
        });
        return String.join(" · ", parts);
    }

    private void showRemarks(StudentMarks student) {
        remarks.getChildren().clear();
        for (StudentMarks.Remark remark : student.remarks()) {
            remarks.getChildren()
                    .add(Controls.wrapped(remark.message().text(), "small", remark.pending() ? "pending" : "muted"));
        }
        FlowPane buttons = Controls.styled(new FlowPane(), "buttons");
        if (student.isInDoubt()) {
            buttons.getChildren().add(decision("grades.accept", review -> review.accepting(student.handIn())));
        }
        for (Grade version : student.handIn().versions()) {
            if (!student.counted().equals(Optional.of(version))) {
                Button count = decision(
                        "grades.version", review -> review.counting(version).accepting(student.handIn()));
                count.setText(Controls.say(
                        "grades.version.named", Points.text(Rational.sum(version.points())), version.fileName()));
                count.setMinWidth(0);
                count.maxWidthProperty().bind(remarks.widthProperty());
                buttons.getChildren().add(count);
            }
        }
        Set<String> gone = new HashSet<>(student.review().tasks().keySet());
        student.keys().forEach(gone::remove);
        if (!gone.isEmpty()) {
            buttons.getChildren().add(decision("grades.forget", review -> review.withoutTasks(gone)));
        }
        if (!buttons.getChildren().isEmpty()) {
            remarks.getChildren().add(buttons);
        }
        Controls.showIf(remarks, !remarks.getChildren().isEmpty());
    }

    private Button decision(String key, UnaryOperator<Review> edit) {
        return Controls.styled(
                Controls.button(key, () -> {
                    table.requestFocus();
                    change(edit);
                }),
                Styles.SMALL);
    }

    /** Goes to the first mark that waits for the instructor, or else to a decision, or to the first mark. */
    void begin() {
        if (line != null) {
            int waiting = scores(line).stream()
                    .map(StudentMarks.Score::pending)
                    .toList()
                    .indexOf(true);
            Node decision = remarks.lookup(".button");
            if (waiting < 0 && decision != null && line.student().needsInstructor()) {
                scroller.setVvalue(0);
                decision.requestFocus();
            } else {
                focus(Math.max(0, waiting));
            }
        }
    }

    /** Scrolls to the task at this position. */
    void reveal(int editor) {
        // The editors above may just have been refilled, and must have their heights first.
        applyCss();
        layout();
        Scroller.bringIntoView(editors.get(editor));
    }

    private void focus(int editor) {
        reveal(editor);
        editors.get(editor).focusPoints();
    }

    /**
     * Stays on one task from student to student. From a mark that was waiting, skips to the next that is, in this task
     * while there are any.
     */
    private void moveOn(int editor, int step) {
        List<Line> lines = table.getItems();
        int now = lines.indexOf(line);
        if (step < 0 || !wasWaiting.get(editor)) {
            if (now + step >= 0 && now + step < lines.size()) {
                table.goTo(lines.get(now + step));
                focus(editor);
            }
            return;
        }
        for (int ahead = 0; ahead < editors.size(); ahead++) {
            int next = (editor + ahead) % editors.size();
            for (int k = 1; k <= lines.size(); k++) {
                Line other = lines.get((now + k) % lines.size());
                if (scores(other).get(next).pending()) {
                    table.goTo(other);
                    wasWaiting = scores(other).stream()
                            .map(StudentMarks.Score::pending)
                            .toList();
                    focus(next);
                    return;
                }
            }
        }
        table.requestFocus();
    }
}
