package org.pivotlab.ui.grade;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;

/** Asks for the two things that grading needs: the lesson, and the class's work. */
public final class GradeStartScreen implements Screen {
    private final StackPane content;
    private final Button first;

    /** The work can be chosen once there is a lesson, whose title is then given. */
    public GradeStartScreen(Optional<String> lesson, Runnable chooseLesson, Runnable chooseZip, Runnable chooseFolder) {
        Button file = Controls.button("grades.start.lesson", Feather.FILE_TEXT, chooseLesson);
        Button zip = Controls.button("grades.start.zip", Feather.ARCHIVE, chooseZip);
        Button folder = Controls.button("grades.start.folder", Feather.FOLDER, chooseFolder);
        zip.setDisable(lesson.isEmpty());
        folder.setDisable(lesson.isEmpty());
        first = Controls.styled(lesson.isEmpty() ? file : zip, Styles.ACCENT);
        VBox card = Controls.styled(
                new VBox(
                        Controls.label(Controls.say("grades.start"), "lesson-title"),
                        step("grades.start.first", file, Controls.label(lesson.orElse(""), "section-title")),
                        step("grades.start.second", zip, folder)),
                "pane-card",
                "grade-start");
        Backdrop.behind(card);
        card.setMaxHeight(Region.USE_PREF_SIZE);
        content = new StackPane(card);
    }

    private static Node step(String name, Node... controls) {
        return Controls.styled(
                new VBox(
                        Controls.label(Controls.say(name), "section-title"),
                        Controls.wrapped(Controls.say(name + ".how"), "muted"),
                        Controls.styled(new HBox(controls), "group")),
                "section");
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void focus() {
        first.requestFocus();
    }
}
