package org.pivotlab.ui.grade;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pivotlab.course.GivenAnswer;
import org.pivotlab.course.marks.Adjustment;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;

/** One task of the selected student, or their total: what they answered and earned, and the instructor's own say. */
final class ScoreEditor extends VBox {
    /** Makes a change to the task's or the total's adjustment. */
    interface Target {
        void adjust(UnaryOperator<Adjustment> change);
    }

    // A comment's box grows by a line for so many characters.
    private static final int LINE_LENGTH = 30;
    private static final int MOST_LINES = 6;

    private final TextField points = Controls.styled(new TextField(), "points");
    private final TextArea comment = new TextArea();
    private final Label verdict = Controls.label("", "verdict");
    private final Label outOf = Controls.label("", "muted", "out-of");
    private final Label error = Controls.wrapped("", "error", "small");
    private final Button keep;
    private final SentenceView question;
    private final SentenceView answer;
    private final SentenceView feedback;
    private final SentenceView expected;
    private final Target target;
    private StudentMarks.@Nullable Score score;
    private String work = "";
    // As they were filled in, to tell what has been typed since.
    private String shownPoints = "";
    private String shownComment = "";

    /** Enter, in either field, saves both and then asks to move on by 1 or, with Shift, by -1. */
    ScoreEditor(ViewContext context, String id, String title, Target target, IntConsumer moveOn) {
        this.target = target;
        setId("score-" + id);
        getStyleClass().add("score");
        question = new SentenceView(context, 0.88);
        answer = Controls.styled(new SentenceView(context, 0.97), "given-answer");
        feedback = new SentenceView(context, 0.88);
        expected = new SentenceView(context, 0.88);
        keep = Controls.styled(Controls.button("grades.keep", () -> savePoints(true)), Styles.SMALL);
        points.setId("points-" + id);
        points.setAccessibleText(Controls.say("grades.points", title));
        comment.setId("comment-" + id);
        comment.setPromptText(Controls.say("grades.comment"));
        comment.setAccessibleText(Controls.say("grades.comment.on", title));
        comment.getStyleClass().add("comment");
        comment.setWrapText(true);
        comment.setPrefColumnCount(1);
        Controls.follow(
                comment.textProperty(),
                text -> comment.setPrefRowCount(Math.min(
                        MOST_LINES,
                        text.length() / LINE_LENGTH
                                + (int) Math.max(1, text.lines().count()))));
        comment.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // A text area would type the tab, and leaves only with Control.
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                comment.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        for (TextInputControl field : List.of(points, comment)) {
            field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ENTER) {
                    event.consume();
                    if (save()) {
                        moveOn.accept(event.isShiftDown() ? -1 : 1);
                    }
                }
            });
            field.focusedProperty().addListener((unused, before, now) -> {
                if (now) {
                    Scroller.bringIntoView(this);
                } else {
                    save();
                }
            });
        }
        Label heading = Controls.label(title, "section-title");
        outOf.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(comment, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.styled(new HBox(heading, Controls.spring(), verdict), "group"),
                        question,
                        answer,
                        feedback,
                        expected,
                        Controls.styled(new HBox(points, outOf, keep, comment), "group", "marking"),
                        error);
    }

    /** A task's number, and its id if that is something else. */
    static String title(int number, Task task) {
        return task.id().equals(String.valueOf(number))
                ? Words.say("marks.task", number)
                : Controls.say("grades.task", number, task.id());
    }

    /** Shows a mark, and drops what has been typed and not saved unless it is the same student's. */
    void show(StudentMarks.Score shown, String onWork, Optional<Message> how, boolean sameStudent) {
        score = shown;
        work = onWork;
        Adjustment adjustment = shown.adjustment();
        String given = adjustment.points().map(Points::text).orElse("");
        if (!sameStudent || !given.equals(shownPoints)) {
            points.setText(given);
            Controls.showIf(error, false);
        }
        shownPoints = given;
        if (!sameStudent || comment.getText().equals(shownComment)) {
            comment.setText(adjustment.comment());
            shownComment = comment.getText();
        }
        points.setPromptText(shown.text() + (shown.pending() ? "?" : ""));
        outOf.setText("/ " + Points.text(shown.outOf()));
        verdict.setText(how.map(Message::text).orElse(""));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("pending"), shown.pending());
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("full"), shown.points().equals(Optional.of(shown.outOf())));
        Controls.showIf(keep, adjustment.points().isPresent() && !shown.overridden());
    }

    void showAnswer(Optional<GivenAnswer> given, Sentence said, boolean right) {
        fill(question, given.map(GivenAnswer::question).orElse(Sentence.EMPTY), Tone.MUTED);
        fill(answer, given.map(GivenAnswer::answer).orElse(Sentence.EMPTY), Tone.PLAIN);
        fill(feedback, said, Tone.PLAIN);
        fill(
                expected,
                given.map(GivenAnswer::expected)
                        .filter(known -> !right && !known.spans().isEmpty())
                        .map(known -> Sentence.say("marking.expected", known))
                        .orElse(Sentence.EMPTY),
                Tone.MUTED);
    }

    private static void fill(SentenceView view, Sentence sentence, Tone tone) {
        view.show(sentence, tone);
        Controls.showIf(view, !sentence.text().isBlank());
    }

    void focusPoints() {
        points.requestFocus();
        points.selectAll();
    }

    void dropTyping() {
        points.setText(shownPoints);
    }

    /** Saves what has been typed. False if the mark is not one that can be given. */
    boolean save() {
        if (!comment.getText().equals(shownComment)) {
            shownComment = comment.getText();
            String text = shownComment;
            String onWork = work;
            target.adjust(adjustment -> adjustment.withComment(text, onWork));
        }
        return savePoints(false);
    }

    private boolean savePoints(boolean evenIfUnchanged) {
        String typed = points.getText().strip();
        Controls.showIf(error, false);
        if (score == null || (typed.equals(shownPoints) && !evenIfUnchanged)) {
            return true;
        }
        Rational most = score.outOf();
        Optional<Rational> given = TypedNumber.read(typed)
                .filter(number -> number.signum() >= 0 && number.compareTo(most) <= 0)
                .map(Points::rounded);
        if (given.isEmpty() && !typed.isEmpty()) {
            error.setText(Controls.say("grades.points.wrong", typed, Points.text(most)));
            Controls.showIf(error, true);
            return false;
        }
        String onWork = work;
        target.adjust(adjustment -> adjustment.withPoints(given, most, onWork));
        return true;
    }
}
