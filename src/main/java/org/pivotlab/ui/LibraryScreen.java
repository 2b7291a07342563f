package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.course.Contents;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.Tile;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.store.WorkStore;

/** The first screen: a course's lessons with the student's progress, the work that was left, and the recent files. */
final class LibraryScreen implements Screen {
    private static final int KEPT_SHOWN = 3;

    private final Navigation navigation;
    private final boolean own;
    private final ScrollPane content;
    private final VBox kept = Controls.styled(new VBox(), "list");
    private final IdentityHashMap<Contents.Entry, Tile> progress = new IdentityHashMap<>();
    private final Worker keptWorker = new Worker();
    private final Worker progressWorker = new Worker();

    /** A course of the user's own has a way back to the bundled one. */
    LibraryScreen(WindowServices services, Contents course, boolean own, Navigation navigation) {
        this.navigation = navigation;
        this.own = own;
        VBox lessons = Controls.styled(new VBox(heading(course), topics(services.context(), course)), "shelf");
        course.refused().forEach(refused -> lessons.getChildren()
                .add(Controls.wrapped(
                        Controls.say(
                                "open.failed",
                                refused.name(),
                                refused.error().place().line(),
                                refused.error().place().column(),
                                refused.error().reason()),
                        "error")));
        HBox.setHgrow(lessons, Priority.ALWAYS);
        lessons.setPrefWidth(1);
        lessons.setMinWidth(0);
        VBox side = Controls.styled(
                new VBox(
                        section(
                                "library.own",
                                buttons(
                                        Controls.styled(
                                                Controls.button("library.new", navigation::newProblem), Styles.ACCENT),
                                        Controls.button("library.open", navigation::chooseFile)),
                                Controls.wrapped(Controls.say("library.drop"), "muted", "small")),
                        section(
                                "library.teach",
                                buttons(
                                        Controls.button("library.write", navigation.instructorController()::writeNew),
                                        Controls.button("library.grade", navigation.instructorController()::gradeClass),
                                        Controls.button("library.course", navigation::chooseCourse))),
                        section("library.kept", kept),
                        section("library.recent", recent(services.settings().recent))),
                "library-side");
        content = Controls.scrolling(new StackPane(Controls.styled(new HBox(lessons, side), "library")));
        content.setId("library");
        content.addEventFilter(KeyEvent.KEY_PRESSED, this::moveBetweenLessons);
        String student = services.settings().student.get();
        String number = services.settings().studentNumber.get();
        keptWorker.run(services.store()::kept, found -> {
            showKept(found, KEPT_SHOWN);
            progressWorker.run(
                    () -> found.isEmpty()
                            ? List.<Long>of()
                            : course.entries().stream()
                                    .map(entry -> services.store().tasksDone(entry.lesson(), student, number))
                                    .toList(),
                    done -> {
                        for (int i = 0; i < done.size(); i++) {
                            showProgress(course.entries().get(i), done.get(i));
                        }
                    });
        });
    }

    /** An arrow goes to the nearest lesson that way, or to the first. */
    private void moveBetweenLessons(KeyEvent event) {
        if (!event.getCode().isArrowKey()
                || !(event.getTarget() instanceof Tile || event.getTarget().equals(content))) {
            return;
        }
        Point2D way =
                switch (event.getCode()) {
                    case LEFT, KP_LEFT -> new Point2D(-1, 0);
                    case RIGHT, KP_RIGHT -> new Point2D(1, 0);
                    case UP, KP_UP -> new Point2D(0, -1);
                    default -> new Point2D(0, 1);
                };
        Point2D from = ((Node) event.getTarget()).localToScene(0, 0);
        progress.values().stream()
                .filter(tile -> event.getTarget().equals(content)
                        || (!tile.equals(event.getTarget())
                                && tile.localToScene(0, 0).subtract(from).angle(way) < 30))
                .min(Comparator.comparingDouble(tile -> tile.localToScene(0, 0).distance(from)))
                .ifPresent(tile -> {
                    tile.requestFocus();
                    Scroller.bringIntoView(tile);
                });
        event.consume();
    }

    private Node heading(Contents course) {
        Label title = Controls.label(own ? course.name() : Controls.say("name"), "library-title");
        title.setMinWidth(own ? 0 : Region.USE_PREF_SIZE);
        Node after = own
                ? Controls.button("library.bundled", navigation::closeCourse)
                : Controls.label(Controls.say("library.tagline"), "tagline");
        FlowPane masthead = Controls.styled(new FlowPane(title, after), "masthead");
        masthead.setRowValignment(VPos.BASELINE);
        return masthead;
    }

    private static VBox section(String name, Node... body) {
        VBox section = Controls.styled(new VBox(body), "section");
        section.getChildren().add(0, Controls.label(Controls.say(name), "section-title"));
        return section;
    }

    private static Node buttons(Node... buttons) {
        return Controls.styled(new FlowPane(buttons), "buttons");
    }

    /** Each topic is a column; a course with a single topic fills the width instead. */
    private Node topics(ViewContext context, Contents course) {
        Map<String, List<Contents.Entry>> topics = course.entries().stream()
                .collect(Collectors.groupingBy(Contents.Entry::topic, LinkedHashMap::new, Collectors.toList()));
        CardGrid grid = new CardGrid(context, 15);
        topics.forEach((topic, lessons) -> {
            List<Node> cards =
                    lessons.stream().map(lesson -> card(context, lesson)).toList();
            if (topics.size() == 1) {
                grid.getChildren().addAll(cards);
            } else {
                VBox column = Controls.styled(new VBox(Controls.label(topic, "section-title")), "section");
                column.getChildren().addAll(cards);
                grid.getChildren().add(column);
            }
        });
        return grid;
    }

    private Node card(ViewContext context, Contents.Entry lesson) {
        Tile tile = new Tile(context, lesson.title(), lesson.summary());
        progress.put(lesson, tile);
        showProgress(lesson, 0);
        return Controls.pressable(tile, lesson.title(), () -> navigation.openEntry(lesson));
    }

    private void showProgress(Contents.Entry lesson, long done) {
        int all = lesson.tasks();
        String words = done == 0
                ? Controls.say("library.tasks", all)
                : Controls.say(done == all ? "library.finished" : "progress", done, all);
        Objects.requireNonNull(progress.get(lesson))
                .setProgress(all == 0 ? "" : words, done == 0 ? Tone.MUTED : done == all ? Tone.GOOD : Tone.WARNING);
    }

    private void showKept(List<WorkStore.Kept> all, int most) {

        kept.setId("kept");
        kept.getChildren()
                .setAll(all.stream()
                        .limit(most)
                        .map(item -> entry(
                                item.title(),
                                date(item.when()) + (item.detail().isEmpty() ? "" : " · " + item.detail()),
                                () -> navigation.openKept(item.file())))
                        .toList());
        if (all.isEmpty()) {
            kept.getChildren().add(Controls.wrapped(Controls.say("library.kept.none"), "muted", "small"));
        } else if (all.size() > most) {
            kept.getChildren()
                    .add(Controls.styled(
                            Controls.button("library.kept.all", () -> showKept(all, all.size())),
                            Styles.FLAT,
                            Styles.ACCENT,
                            "link"));
        }
    }

    private static String date(Instant when) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT)
                .withLocale(Words.language().locale())
                .withZone(ZoneId.systemDefault())
                .format(when);
    }

    private Node recent(List<String> files) {
        VBox list = Controls.styled(new VBox(), "list");
        list.setId("recent");
        files.stream().map(Path::of).forEach(path -> list.getChildren()
                .add(entry(
                        String.valueOf(path.getFileName()),
                        String.valueOf(path.getParent()),
                        () -> navigation.openFile(path))));
        if (files.isEmpty()) {
            list.getChildren().add(Controls.wrapped(Controls.say("library.recent.none"), "muted", "small"));
        }
        return list;
    }

    private static Node entry(String title, String detail, Runnable action) {
        return Controls.pressable(
                Controls.styled(new VBox(Controls.label(title), Controls.label(detail, "muted", "small")), "entry"),
                title,
                action);
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void close() {
        keptWorker.cancel();
        progressWorker.cancel();
    }
}
