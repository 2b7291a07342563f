package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pivotlab.course.Contents;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.SearchQuery;
import org.pivotlab.ui.draw.Tile;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.store.CourseProgress;

/** A course's lessons: the next step, the main course in order and the further topics folded; or what a search finds. */
final class LessonList extends VBox {
    private static final double COLUMN_EMS = 20.5;

    private final ViewContext context;
    private final List<Contents.Entry> lessons;
    private final List<Contents.Entry> main;
    private final Set<Integer> unfolded;
    private final BiConsumer<Contents.Entry, Node> open;
    private final NextStepCard nextStep;
    private final VBox path = Controls.styled(new VBox(), "shelf-part");
    private final List<Runnable> showingProgress = new ArrayList<>();
    private final Map<Contents.Entry, Tile> results = new HashMap<>();
    private CourseProgress progress = CourseProgress.UNKNOWN;

    /**
     * Lists the lessons.
     *
     * @param unfolded the topics that are open, by the position of their first lesson; it is kept up to date
     * @param open opens a lesson, and is told what was pressed
     */
    LessonList(ViewContext context, Contents course, Set<Integer> unfolded, BiConsumer<Contents.Entry, Node> open) {
        this.context = context;
        this.unfolded = unfolded;
        this.open = open;
        lessons = course.entries();
        main = lessons.stream().filter(lesson -> !lesson.advanced()).toList();
        nextStep = new NextStepCard(open);
        if (lessons.isEmpty()) {
            return;
        }
        path.getChildren().add(nextStep);
        List<Contents.Entry> further =
                lessons.stream().filter(Contents.Entry::advanced).toList();
        if (further.isEmpty()) {
            // With nothing to come after it, the course has room for its summaries.
            topics(main).forEach((name, topic) -> path.getChildren().add(panel(name, topic, true)));
        } else {
            CardGrid grid = new CardGrid(context, COLUMN_EMS);
            topics(main).forEach((name, topic) -> grid.getChildren().add(panel(name, topic, false)));
            VBox folds = Controls.styled(new VBox(), "topic");
            topics(further).forEach((name, topic) -> folds.getChildren().add(fold(name, topic)));
            path.getChildren()
                    .addAll(
                            mainHeading(),
                            grid,
                            Controls.label(Controls.say("library.further"), "section-title", "further"),
                            folds);
        }
    }

    private static Map<String, List<Contents.Entry>> topics(List<Contents.Entry> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(Contents.Entry::topic, LinkedHashMap::new, Collectors.toList()));
    }

    /** It has a button for each exercise that a class knows by name. */
    private Node mainHeading() {
        Label count = Controls.label("", "muted", "count");
        follow(() -> count.setText(count(main)));
        FlowPane heading = Controls.styled(
                new FlowPane(
                        Controls.label(Controls.say("library.main"), "section-title"),
                        count,
                        Controls.label(Controls.say("library.named"), "muted")),
                "main-heading");
        for (Contents.Entry lesson : lessons) {
            if (!lesson.exercise().isEmpty()) {
                Button button = Controls.styled(new Button(lesson.exercise()), Styles.FLAT, Styles.ACCENT);
                button.setId("exercise-" + lesson.exercise());
                button.setAccessibleHelp(lesson.title());
                button.setOnAction(event -> open.accept(lesson, button));
                Controls.tip(button, lesson::title);
                heading.getChildren().add(button);
            }
        }
        return heading;
    }

    private String count(List<Contents.Entry> group) {
        long finished = group.stream().filter(progress::isFinished).count();
        return finished == 0
                ? Controls.say("library.lessons", group.size())
                : Controls.say("library.lessons.done", finished, group.size());
    }

    private Node panel(String name, List<Contents.Entry> topic, boolean summarized) {
        VBox panel = titledPanel(name);
        topic.forEach(lesson -> panel.getChildren().add(line(lesson, "entry-", summarized)));
        return panel;
    }

    private static VBox titledPanel(String name) {
        VBox panel = Controls.styled(new VBox(), "topic");
        if (!name.isEmpty()) {
            panel.getChildren().add(Controls.wrapped(name, "section-title"));
        }
        return panel;
    }

    /** Its lines are not made until it is opened. */
    private Node fold(String name, List<Contents.Entry> topic) {
        int key = lessons.indexOf(topic.get(0));
        Tile heading = Controls.styled(new Tile(context, "", name, "", true), "fold");
        heading.setId("fold-" + key);
        VBox lines = Controls.styled(new VBox(), "folded");
        Runnable show = () -> {
            boolean shown = unfolded.contains(key);
            if (shown && lines.getChildren().isEmpty()) {
                topic.forEach(lesson -> lines.getChildren().add(line(lesson, "entry-", true)));
            }
            Controls.showIf(lines, shown);
            heading.setMark(shown ? "−" : "+");
            heading.setAccessibleHelp(Controls.say(shown ? "library.fold.open" : "library.fold.closed"));
        };
        show.run();
        follow(() -> heading.setProgress(count(topic), Tone.MUTED));
        VBox fold = new VBox(heading, lines);
        Controls.pressable(heading, name, () -> {
            if (!unfolded.remove(key)) {
                unfolded.add(key);
            }
            show.run();
            heading.requestFocus();
            getScene().getRoot().applyCss();
            getScene().getRoot().layout();
            Scroller.bringIntoView(fold);
        });
        return fold;
    }

    private Tile line(Contents.Entry lesson, String idStem, boolean summarized) {
        String number = lesson.advanced() ? "" : String.valueOf(main.indexOf(lesson) + 1);
        Tile tile = new Tile(context, number, lesson.title(), summarized ? lesson.summary() : "", false);
        tile.getStyleClass().add("lesson-card");
        tile.setId(idStem + lessons.indexOf(lesson));
        if (!summarized) {
            // A tooltip is a whole window, so it is not made until the pointer arrives.
            tile.setOnMouseEntered(event -> {
                tile.setOnMouseEntered(null);
                Tooltip.install(tile, new Tooltip(lesson.summary()));
            });
        }
        follow(() -> {
            long done = progress.tasksDone(lesson);
            if (progress.isFinished(lesson)) {
                tile.setProgress(Controls.say("library.finished"), Tone.GOOD);
            } else if (done > 0) {
                tile.setProgress(Controls.say("progress", done, lesson.tasks()), Tone.WARNING);
            } else {
                boolean told = summarized && lesson.tasks() > 0;
                tile.setProgress(told ? Controls.say("library.tasks", lesson.tasks()) : "", Tone.MUTED);
            }
            tile.setAccessibleHelp(lesson.summary() + " " + Controls.say("progress", done, lesson.tasks()));
        });
        return Controls.pressable(tile, lesson.title(), () -> open.accept(lesson, tile));
    }

    private void follow(Runnable showProgress) {
        showingProgress.add(showProgress);
        showProgress.run();
    }

    void show(CourseProgress now) {
        progress = now;
        nextStep.show(lessons, now);
        showingProgress.forEach(Runnable::run);
    }

    /** Shows the lessons that a search finds, or with no words the whole course. */
    void search(String typed, Runnable end) {
        if (typed.isBlank()) {
            getChildren().setAll(path);
            return;
        }
        VBox found = Controls.styled(new VBox(), "shelf-part");
        found.setId("found");
        topics(matching(typed)).forEach((name, topic) -> {
            VBox panel = titledPanel(name);
            topic.forEach(lesson ->
                    panel.getChildren().add(results.computeIfAbsent(lesson, first -> line(first, "found-", true))));
            found.getChildren().add(panel);
        });
        if (found.getChildren().isEmpty()) {
            found.getChildren().add(Controls.wrapped(Controls.say("library.search.none", typed.strip()), "muted"));
        }
        found.getChildren()
                .add(Controls.styled(Controls.button("library.search.end", end), Styles.FLAT, Styles.ACCENT, "link"));
        getChildren().setAll(found);
    }

    /** The lessons' own words are searched only if no title or summary has what was typed. */
    List<Contents.Entry> matching(String typed) {
        SearchQuery query = SearchQuery.of(typed);
        List<Contents.Entry> named = lessons.stream()
                .filter(lesson -> query.matches(
                        String.join(" ", lesson.title(), lesson.summary(), lesson.topic(), lesson.exercise())))
                .toList();
        return named.isEmpty()
                ? lessons.stream()
                        .filter(lesson -> query.matches(lesson.text()))
                        .toList()
                : named;
    }
}
