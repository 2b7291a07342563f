package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.course.Contents;
import org.pivotlab.text.Language;
import org.pivotlab.text.SearchQuery;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.Tile;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.store.CourseProgress;
import org.pivotlab.ui.store.WorkStore;

/** The first screen: a course's lessons with the student's progress, the work that was left, and the recent files. */
final class LibraryScreen implements Screen {
    private static final int KEPT_SHOWN = 3;

    /** Where the student is in a course's library. It outlives the screen, so that they come back to the same place. */
    static final class Bookmark {
        private final Set<Integer> unfolded = new HashSet<>();
        private String search = "";
        private double scroll;
        private String focusedId = "";
        private CourseProgress progress = CourseProgress.UNKNOWN;
    }

    private final Navigation navigation;
    private final WorkStore store;
    private final boolean own;
    private final Bookmark bookmark;
    private final ScrollPane content;
    private final TextField search = new TextField();
    private final LessonList list;
    private final VBox kept = Controls.styled(new VBox(), "list");
    private final Worker keptWorker = new Worker();
    private final Worker progressWorker = new Worker();

    /** A course of the user's own has a way back to the bundled one. */
    LibraryScreen(WindowServices services, Contents course, boolean own, Bookmark bookmark, Navigation navigation) {
        this.navigation = navigation;
        this.own = own;
        this.bookmark = bookmark;
        store = services.store();
        list = new LessonList(services.context(), course, bookmark.unfolded, this::open);
        VBox lessons = Controls.styled(new VBox(heading(course), list), "shelf");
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
                        navigation.practiceController().summary(),
                        section(
                                "library.own",
                                buttons(
                                        Controls.button("library.new", navigation::newProblem),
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
        content.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        content.addEventHandler(KeyEvent.KEY_TYPED, this::startSearch);
        wireSearch();
        kept.setId("kept");
        findKept(KEPT_SHOWN);
        String student = services.settings().student.get();
        String number = services.settings().studentNumber.get();
        Function<Language, Contents> translations = navigation.course();
        CourseProgress earlier = bookmark.progress;
        progressWorker.run(() -> earlier.updated(store, course, translations, student, number), progress -> {
            bookmark.progress = progress;
            list.show(progress);
        });
    }

    private void open(Contents.Entry lesson, Node pressed) {
        bookmark.focusedId = Objects.requireNonNullElse(pressed.getId(), "");
        navigation.openEntry(lesson);
    }

    private void wireSearch() {
        search.setId("library-search");
        search.setPromptText(Controls.say("library.search"));
        search.setAccessibleText(search.getPromptText());
        search.setText(bookmark.search);
        Controls.follow(search.textProperty(), typed -> {
            bookmark.search = typed;
            list.search(typed, this::endSearch);
        });
        search.setOnAction(event -> list.matching(search.getText()).stream()
                .filter(lesson -> !search.getText().isBlank())
                // A title that starts with what was typed comes before those that only hold its words.
                .min(Comparator.comparing(
                        lesson -> !SearchQuery.of(search.getText()).begins(lesson.title())))
                .ifPresent(lesson -> open(lesson, search)));
    }

    /** A letter or a digit that is typed anywhere on the library begins a new search. */
    private void startSearch(KeyEvent event) {
        String typed = event.getCharacter();
        if (!search.isFocused()
                && !search.equals(event.getTarget())
                && !event.isShortcutDown()
                && !typed.isEmpty()
                && Character.isLetterOrDigit(typed.codePointAt(0))) {
            focusSearch();
            search.setText(typed);
            search.end();
            event.consume();
        }
    }

    private void focusSearch() {
        content.setVvalue(0);
        search.requestFocus();
    }

    private void endSearch() {
        focusSearch();
        search.clear();
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        Node target = (Node) event.getTarget();
        if (key == KeyCode.ESCAPE && !search.getText().isEmpty()) {
            endSearch();
            event.consume();
        } else if ((key.isArrowKey() && target.equals(content)) || (key == KeyCode.DOWN && target.equals(search))) {
            stops(list).findFirst().ifPresent(LibraryScreen::goTo);
            event.consume();
        } else if (key.isArrowKey() && isStop(target)) {
            move(target, key);
            event.consume();
        }
    }

    private static boolean isStop(Node node) {
        return node instanceof Tile || node instanceof NextStepCard;
    }

    /** The lines on view that the arrows go between, in the course's order. */
    private static Stream<Node> stops(Node node) {
        if (!node.isVisible() || !(node instanceof Parent parent)) {
            return Stream.empty();
        }
        return isStop(node)
                ? Stream.of(node)
                : parent.getChildrenUnmodifiable().stream().flatMap(LibraryScreen::stops);
    }

    /** Up and Down follow the course's order. Left and Right go to the nearest line of the next column. */
    private void move(Node from, KeyCode key) {
        List<Node> stops = stops(list).toList();
        int position = stops.indexOf(from);
        Point2D start = from.localToScene(0, 0);
        switch (key) {
            case UP, KP_UP -> goTo(position == 0 ? search : stops.get(position - 1));
            case DOWN, KP_DOWN -> goTo(stops.get(Math.min(stops.size() - 1, position + 1)));
            default -> {
                Point2D way = new Point2D((key == KeyCode.LEFT || key == KeyCode.KP_LEFT) ? -1 : 1, 0);
                stops.stream()
                        .filter(stop -> stop.localToScene(0, 0).subtract(start).angle(way) < 30)
                        .min(Comparator.comparingDouble(
                                stop -> stop.localToScene(0, 0).distance(start)))
                        .ifPresent(LibraryScreen::goTo);
            }
        }
    }

    private static void goTo(Node node) {
        node.requestFocus();
        Scroller.bringIntoView(node);
    }

    private Node heading(Contents course) {
        Label title = Controls.label(own ? course.name() : Controls.say("name"), "library-title");
        title.setMinWidth(own ? 0 : Region.USE_PREF_SIZE);
        Node after = own
                ? Controls.button("library.bundled", navigation::closeCourse)
                : Controls.label(Controls.say("library.tagline"), "tagline");
        FlowPane masthead = Controls.styled(new FlowPane(title, after), "masthead");
        masthead.setRowValignment(VPos.BASELINE);
        HBox.setHgrow(masthead, Priority.ALWAYS);
        return Controls.styled(new HBox(masthead, search), "group");
    }

    private static VBox section(String name, Node... body) {
        VBox section = Controls.styled(new VBox(body), "section");
        section.getChildren().add(0, Controls.label(Controls.say(name), "section-title"));
        return section;
    }

    private static Node buttons(Node... buttons) {
        return Controls.styled(new FlowPane(buttons), "buttons");
    }

    /** One more is asked for, to learn whether there are others. */
    private void findKept(int most) {
        keptWorker.run(() -> store.kept(most + 1), found -> showKept(found, most));
    }

    private void showKept(List<WorkStore.Kept> all, int most) {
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
                            Controls.button("library.kept.all", () -> findKept(Integer.MAX_VALUE - 1)),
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
    public Map<KeyCombination, Runnable> shortcuts() {
        return Map.of(KeyCombination.valueOf("Shortcut+F"), this::focusSearch);
    }

    @Override
    public void focus() {
        // A scroll pane's content is not in the scene until it is styled, and cannot be scrolled until it is laid out.
        content.getScene().getRoot().applyCss();
        if (bookmark.scroll > 0) {
            content.getScene().getRoot().layout();
            content.setVvalue(bookmark.scroll);
        }
        Stream.of(bookmark.focusedId, "next-step", search.getId())
                .filter(id -> !id.isEmpty())
                .map(id -> content.lookup("#" + id))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    @Override
    public void close() {
        bookmark.scroll = content.getVvalue();
        keptWorker.cancel();
        progressWorker.cancel();
    }
}
