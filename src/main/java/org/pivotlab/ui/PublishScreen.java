package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Spinner;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.format.Notice;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;

/** Says what the students' copy of a lesson will hold, and offers to try it, save it, or save its autograder. */
final class PublishScreen implements Screen {
    private static final int MOST_TRIES = 20;

    /** The first two are given the number of tries, if it is to be an exam. */
    record Actions(
            Consumer<Optional<Integer>> save, Consumer<Optional<Integer>> tryIt, Runnable autograder, Runnable back) {}

    private final ScrollPane content;
    private final Button save;

    PublishScreen(Lesson master, Publisher.Copy copy, Optional<Integer> examTries, Actions actions) {
        CheckBox exam = new CheckBox(Controls.say("publish.exam"));
        exam.setId("publish-exam");
        exam.setSelected(examTries.isPresent());
        exam.setDisable(master.details().examTries().isPresent());
        Spinner<Integer> tries = new Spinner<>(1, MOST_TRIES, examTries.orElse(Lesson.USUAL_TRIES));
        tries.setId("publish-tries");
        tries.setAccessibleText(Controls.say("publish.tries"));
        HBox limit = Controls.styled(new HBox(Controls.label(Controls.say("publish.tries")), tries), "group");
        limit.disableProperty().bind(exam.selectedProperty().not());
        Supplier<Optional<Integer>> chosen = () -> Optional.of(tries.getValue()).filter(count -> exam.isSelected());
        save = Controls.styled(
                Controls.button(
                        "publish.save", Feather.DOWNLOAD, () -> actions.save().accept(chosen.get())),
                Styles.ACCENT);
        VBox card = Controls.styled(
                new VBox(
                        Controls.wrapped(Controls.say("publish.title", master.title()), "lesson-title"),
                        Controls.wrapped(Controls.say("publish.what")),
                        Controls.wrapped(Controls.say(
                                "publish.summary",
                                copy.recorded(),
                                master.tasks().size() - copy.recorded()))),
                "pane-card",
                "question",
                "publish");
        for (Notice warning : copy.warnings()) {
            Label line = Controls.wrapped(
                    Controls.say("publish.warning", warning.place().line(), warning.message()), "warning");
            line.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
            card.getChildren().add(line);
        }
        card.getChildren()
                .addAll(
                        exam,
                        limit,
                        Controls.styled(
                                new FlowPane(
                                        save,
                                        Controls.button("publish.try", Feather.PLAY, () -> actions.tryIt()
                                                .accept(chosen.get())),
                                        Controls.button("publish.autograder", actions.autograder()),
                                        Controls.styled(Controls.button("publish.back", actions.back()), Styles.FLAT)),
                                "buttons"),
                        Controls.wrapped(Controls.say("publish.limits"), "muted"));
        Backdrop.behind(card);
        card.setMaxHeight(Region.USE_PREF_SIZE);
        StackPane centred = new StackPane(card);
        content = Controls.scrolling(centred);
        centred.minHeightProperty().bind(content.viewportBoundsProperty().map(Bounds::getHeight));
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void focus() {
        content.applyCss();
        save.requestFocus();
    }
}
