package org.pivotlab.ui.grade;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.course.marks.TaskSummary;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** How the class did on each task, and its commonest slips. */
final class TaskSummaries {
    private static final int MOST_SLIPS = 3;
    private static final int PERCENT = 100;

    private TaskSummaries() {}

    /** A slip's button shows the first student who made it, at the position of its task. */
    static Node of(ViewContext context, GradingModel model, ObjIntConsumer<StudentMarks> show) {
        VBox list = Controls.styled(new VBox(), "scores");
        list.setId("task-summaries");
        for (int i = 0; i < model.marks().tasks().size(); i++) {
            int position = i;
            VBox box = task(context, i + 1, TaskSummary.of(model.marks(), i), show);
            if (!model.awaitingChange(i).isEmpty()) {
                box.getChildren()
                        .add(Controls.styled(
                                Controls.button("grades.accept-all", () -> model.acceptChange(position)),
                                Styles.SMALL));
            }
            list.getChildren().add(box);
        }
        return list;
    }

    private static VBox task(ViewContext context, int number, TaskSummary summary, ObjIntConsumer<StudentMarks> show) {
        Task task = summary.task();
        int marked = Math.max(1, summary.marked());
        ProgressBar bar = new ProgressBar((double) summary.right() / marked);
        List<String> figures = new ArrayList<>();
        if (summary.marked() > 0) {
            figures.add(Controls.say("grades.summary.right", summary.right(), summary.marked()));
            figures.add(Controls.say(
                    "grades.summary.mean",
                    Points.text(summary.earned().dividedBy(Rational.of(marked))),
                    Points.text(task.points())));
        }
        if (summary.untried() > 0) {
            figures.add(Controls.say("grades.summary.untried", summary.untried()));
        }
        if (summary.waiting() > 0) {
            figures.add(Controls.say("grades.summary.waiting", summary.waiting()));
        }
        String rate = summary.marked() == 0
                ? ""
                : Controls.say("grades.summary.rate", (PERCENT * summary.right() + marked / 2) / marked);
        VBox box = Controls.styled(
                new VBox(
                        Controls.styled(
                                new HBox(
                                        Controls.label(ScoreEditor.title(number, task), "section-title"),
                                        Controls.label(String.join(" · ", figures), "muted", "small"),
                                        Controls.spring(),
                                        bar,
                                        Controls.label(rate, "rate")),
                                "group"),
                        SentenceView.of(context, 0.88, Tone.MUTED, task.question())),
                "score");
        for (TaskSummary.Slip slip : summary.slips().stream().limit(MOST_SLIPS).toList()) {
            Button count = Controls.styled(
                    Controls.button(
                            "grades.slip", () -> show.accept(slip.students().get(0), number - 1)),
                    Styles.SMALL,
                    "slip");
            count.setText(Controls.say("grades.slip.count", slip.students().size()));
            SentenceView words = SentenceView.of(context, 0.92, Tone.PLAIN, slip.example());
            HBox.setHgrow(words, Priority.ALWAYS);
            box.getChildren().add(Controls.styled(new HBox(count, words), "slip-line"));
        }
        return box;
    }
}
