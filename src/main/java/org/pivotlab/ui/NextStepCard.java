package org.pivotlab.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.course.Contents;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.store.CourseProgress;

/** The one lesson that the library suggests. It is blank until the progress is known, so that it never misleads. */
final class NextStepCard extends HBox {
    private final Label step = Controls.wrapped(" ", "muted", "small");
    private final Label title = Controls.wrapped(" ", "lesson-title");
    private final Label summary = Controls.wrapped(" ");
    private final Label action = Controls.label("", "action");
    private Optional<Contents.Entry> lesson = Optional.empty();

    NextStepCard(BiConsumer<Contents.Entry, Node> open) {
        setId("next-step");
        VBox words = new VBox(step, title, summary);
        HBox.setHgrow(words, Priority.ALWAYS);
        action.setMinWidth(USE_PREF_SIZE);
        action.setVisible(false);
        getChildren().addAll(words, action);
        Controls.pressable(this, "", () -> lesson.ifPresent(next -> open.accept(next, this)));
    }

    void show(List<Contents.Entry> lessons, CourseProgress progress) {
        lesson = progress.next();
        action.setVisible(lesson.isPresent());
        lesson.ifPresentOrElse(
                next -> {
                    String state = progress.isBegun(next)
                            ? "continue"
                            : (lessons.stream().anyMatch(progress::isBegun) ? "next" : "start");
                    String heading = Controls.say("library.step." + state);
                    step.setText(
                            progress.isBegun(next)
                                    ? (heading + " · "
                                            + Controls.say("progress", progress.tasksDone(next), next.tasks()))
                                    : heading);
                    title.setText(next.title());
                    summary.setText(next.summary());
                    action.setText(Controls.say("library.step." + state + ".action"));
                },
                () -> {
                    step.setText("");
                    title.setText(Controls.say("library.step.none"));
                    summary.setText("");
                });
        Controls.showIf(step, !step.getText().isEmpty());
        Controls.showIf(summary, !summary.getText().isEmpty());
        setAccessibleText(step.getText() + ". " + title.getText());
        setAccessibleHelp(summary.getText());
    }
}
