package org.pivotlab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Speech;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.task.UnavailableGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;

/** One task: its question, blanks, feedback and hints. */
final class TaskView extends VBox {
    private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");

    private final ViewContext context;
    private final TaskBoard board;
    private final Task task;
    private final VBox hints = Controls.styled(new VBox(), "hints");
    private final Button hint =
            Controls.styled(Controls.button("task.hint", this::nextHint), Styles.FLAT, Styles.ACCENT, "link");
    private final Worker worker = new Worker();
    private Remark said = new Remark(Tone.MUTED, Sentence.EMPTY);

    /** Calls {@code activate} when the student turns to the task. */
    TaskView(ViewContext context, TaskBoard board, Task task, Runnable activate, Consumer<ViewId> explore) {
        this.context = context;
        this.board = board;
        this.task = task;
        int number = board.work().lesson().tasks().indexOf(task) + 1;
        setId("task-" + number);
        getStyleClass().add("task");
        Label status = Controls.label("", "task-status");
        RemarkView feedback = new RemarkView(context, 0.93);
        feedback.getStyleClass().add("feedback");
        HBox buttons = Controls.styled(new HBox(hint), "group");
        getChildren()
                .addAll(status, SentenceView.of(context, 0.97, Tone.PLAIN, task.question()), feedback, hints, buttons);
        Optional<AnswerForm> form = task.isMetByMoves() || TaskCard.isFor(task)
                ? Optional.empty()
                : Optional.of(new AnswerForm(context, board, task));
        form.ifPresent(blanks -> getChildren().add(2, blanks));
        task.goal().picture().ifPresent(figure -> {
            PlotView picture = Controls.styled(new PlotView(context), "task-picture");
            picture.setName(Words.say("graphical.reverse.picture"));
            // The wheel is for the page.
            picture.setOnScroll(null);
            picture.show(figure, Set.of());
            getChildren().add(2, picture);
        });
        boolean available = !(task.goal() instanceof UnavailableGoal);
        Button submit = Controls.styled(
                Controls.button(task.recorded() ? "marking.record" : "task.check", () -> board.submit(task)),
                Styles.ACCENT);
        if (form.isPresent() || (task.recorded() && task.isMetByMoves() && available)) {
            buttons.getChildren().add(0, submit);
        }
        Controls.showIf(
                hint,
                available
                        && !board.isExam()
                        && !(task.recorded() && task.authorsHints().isEmpty()));
        Button makeFinal = Controls.styled(
                Controls.button("marking.make-final", () -> board.makeFinal(task)), Styles.FLAT, Styles.ACCENT, "link");
        makeFinal.setMinWidth(0);
        makeFinal.setWrapText(true);
        makeFinal.setMinHeight(USE_PREF_SIZE);
        getChildren().add(makeFinal);
        if (TaskCard.isFor(task)) {
            getChildren().add(2, Controls.button("hand.task.open", Feather.EDIT_3, () -> {
                activate.run();
                board.write(task);
            }));
        }
        task.tool().ifPresent(tool -> {
            Button open = Controls.styled(
                    Controls.button("task.explore", Feather.COMPASS, () -> {
                        activate.run();
                        explore.accept(tool);
                    }),
                    Styles.FLAT,
                    Styles.ACCENT,
                    "link");
            open.setText(Controls.say(
                    "task.explore.tool",
                    board.work().lesson().exercises().get(task.problem()).nameOf(tool)));
            open.setMinWidth(0);
            open.setWrapText(true);
            open.setMinHeight(USE_PREF_SIZE);
            getChildren().add(2, open);
        });
        addEventFilter(MouseEvent.MOUSE_CLICKED, event -> activate.run());
        // A task that is met by pivots may have no control for the keyboard to reach.
        setFocusTraversable(true);
        setAccessibleText(Speech.of(task.question()));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    || event.getCode() == KeyCode.SPACE
                    || event.getCode().isDigitKey()) {
                activate.run();
            }
        });
        board.watch(() -> {
            Verdict verdict = board.verdict(task);
            pseudoClassStateChanged(DONE, verdict.isDone());

            status.setText(heading(number, verdict));
            keepFocusFrom(this, board.isFinal(task));
            Controls.showIf(
                    buttons,
                    !board.isFinal(task) && buttons.getChildren().stream().anyMatch(Node::isVisible));

            Controls.showIf(makeFinal, board.mayMakeFinal(task) && !board.work().isOnReview());
            Controls.showIf(hints, !verdict.isDone() && !hints.getChildren().isEmpty());
            form.ifPresent(blanks -> blanks.setFinal(board.isFinal(task)));
            Remark remark = board.remark(task);
            Controls.showIf(feedback, !remark.sentence().spans().isEmpty());
            feedback.show(remark);
            if (isFocusWithin() && feedback.isVisible() && !remark.equals(said)) {
                Platform.runLater(() -> Scroller.bringIntoView(feedback));
            }
            said = remark;
        });
        if (board.work().response(task).hints() > 0 && !board.isExam()) {
            showHints();
        }
    }

    /** Points are shown where the work is for marks. */
    private String heading(int number, Verdict verdict) {
        String open = verdict.status() == Verdict.Status.RECORDED ? "marking.status.recorded" : "task.open";
        String heading = Controls.say(verdict.isDone() ? "task.done" : open, number);
        Lesson.Details details = board.work().lesson().details();
        if (!details.studentCopy() && !board.isExam()) {
            return heading;
        }
        String unit = task.points().equals(Rational.ONE) ? "marking.status.point" : "marking.status.points";
        return Controls.say(unit, heading, Points.text(task.points()));
    }

    /** A control that goes would pass the focus on to the next task, and the page would scroll there. */
    private void keepFocusFrom(Node control, boolean going) {
        if (going && control.isFocusWithin()) {
            requestFocus();
        }
    }

    private void nextHint() {
        board.hint(task);
        showHints();
    }

    private void showHints() {
        worker.run(task::hints, all -> {
            int shown = Math.min(all.size(), board.work().response(task).hints());
            hints.getChildren().clear();
            for (Sentence sentence :
                    all.isEmpty() ? List.of(Sentence.say("window.task.no-hint")) : all.subList(0, shown)) {
                RemarkView line = new RemarkView(context, 0.93);
                line.show(new Remark(Tone.ACCENT, sentence));
                hints.getChildren().add(line);
            }
            Controls.showIf(hints, !board.verdict(task).isDone());
            keepFocusFrom(hint, shown >= all.size());
            Controls.showIf(hint, shown < all.size());
            hint.setText(Controls.say("task.hint.next", shown + 1, all.size()));
        });
    }
}
