package org.pivotlab.ui.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Task;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;

/** The lesson's page, with the student's progress above it and the ways on below. */
public final class LessonCard extends Card {
    /**
     * What the page's buttons do.
     *
     * @param practise the buttons that lead to exercises on what it teaches
     * @param exercise whether it is such an exercise, which has its ways on elsewhere
     */
    public record Actions(
            Runnable edit,
            Runnable another,
            Runnable handIn,
            Optional<Runnable> next,
            Consumer<ViewId> explore,
            List<Node> practise,
            boolean exercise) {}

    private final LessonPage page;
    private final ReadingPlace place;

    public LessonCard(ProblemContexts contexts, TaskBoard board, IntegerProperty active, Actions actions) {
        super("lesson");
        Lesson lesson = board.work().lesson();
        Label progress = Controls.label("", "muted");
        progress.setId("progress");
        setTitle(
                actions.exercise()
                        ? Words.say("practice.title")
                        : Controls.say(lesson.source().isEmpty() ? "lesson.problem" : "lesson"));
        board.watch(() -> progress.setText(
                lesson.tasks().isEmpty()
                        ? lesson.details().topic()
                        : Controls.say(
                                board.isExam() || lesson.tasks().stream().anyMatch(Task::recorded)
                                        ? "marking.progress"
                                        : "progress",
                                board.done(),
                                lesson.tasks().size())));
        addAside(progress);
        if (!board.isExam() && !actions.exercise()) {
            addTools(Controls.iconButton("lesson.edit", Feather.EDIT_2, actions.edit()));
        }
        page = new LessonPage(contexts, board, active, Optional.of(actions.explore()));
        page.getChildren().addAll(actions.practise());
        actions.next()
                .ifPresent(next -> page.getChildren().add(Controls.button("lesson.next", Feather.ARROW_RIGHT, next)));
        Button another = Controls.button("lesson.another", Feather.SHUFFLE, actions.another());

        Controls.follow(
                active,
                now -> Controls.showIf(
                        another,
                        lesson.exercises().get(now.intValue()).topic().stream()
                                .allMatch(topic -> topic.generator().isPresent())));
        if (!board.isExam() && !lesson.details().studentCopy() && !actions.exercise()) {
            page.getChildren().add(another);
        }
        if (!lesson.tasks().isEmpty() && !actions.exercise()) {
            page.getChildren().add(handIn(board, actions.handIn()));
        }
        StackPane centred = new StackPane(page);
        centred.setAlignment(Pos.TOP_CENTER);
        ScrollPane scroller = Controls.scrolling(centred);
        place = new ReadingPlace(scroller, page.blocks);
        addBody(scroller);
    }

    private static Node handIn(TaskBoard board, Runnable save) {
        TextField name = new TextField(board.work().student());
        name.setId("student");
        name.setPromptText(Controls.say("lesson.name"));
        Lesson lesson = board.work().lesson();
        name.setEditable(!lesson.isPersonal() || lesson.isKeyedByNumber());
        name.textProperty().addListener((unused, before, now) -> board.name(now));
        VBox box =
                Controls.styled(new VBox(name, Controls.button("lesson.hand-in", Feather.DOWNLOAD, save)), "hand-in");
        if (lesson.isKeyedByNumber()) {
            box.getChildren()
                    .add(
                            1,
                            Controls.wrapped(
                                    Controls.say(
                                            "marking.number.shown", board.work().number()),
                                    "muted"));
        }
        if (lesson.details().studentCopy()) {
            Label left = Controls.wrapped("", "section-title");
            left.setId("unanswered");
            board.watch(() -> {
                List<Integer> numbers = board.unanswered();
                Controls.showIf(left, !numbers.isEmpty());
                left.setText(Controls.say(
                        "marking.unanswered",
                        numbers.stream().map(String::valueOf).collect(Collectors.joining(", "))));
            });
            box.getChildren().add(0, left);
            box.getChildren().add(Controls.wrapped(Controls.say("marking.copy"), "muted"));
        }
        return box;
    }

    /** Call it just before the card's width changes. */
    public void keepPlace() {
        place.keep();
    }

    public void showProblem(int position) {
        page.showProblem(position);
    }
}
