package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.game.PayoffSheet;
import org.pivotlab.figure.Formula;
import org.pivotlab.format.CoefficientGrid;
import org.pivotlab.format.GameReader;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.ProblemWriter;
import org.pivotlab.format.Syntax;
import org.pivotlab.format.TextFile;
import org.pivotlab.game.Game;
import org.pivotlab.game.Position;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Topic;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.FormulaPane;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.Worker;

/** Where a problem is typed or pasted, as text or in a grid, with its typeset form following. */
final class EditorScreen implements Screen {
    private static final int LONGEST = 200_000;

    private final SourceArea source;
    private final TextField title = new TextField();
    private final FormulaPane preview;
    private final Label syntax = Controls.label("", "muted");
    private final ToggleButton asText = Controls.named(new ToggleButton(), "editor.text");
    private final ToggleButton asGrid = Controls.named(new ToggleButton(), "editor.grid");
    private final Button go =
            Controls.styled(Controls.button("editor.start", Feather.ARROW_RIGHT, this::start), Styles.ACCENT);
    private final Worker worker = new Worker();
    private final HBox content;
    private final Consumer<Lesson> start;
    private final Consumer<String> complain;
    private final boolean example;
    private final Map<Optional<Topic>, String> aside = new HashMap<>();
    private final BiConsumer<Optional<Topic>, String> shelve;
    private final Map<Optional<Topic>, ToggleButton> kinds = new LinkedHashMap<>();
    private final HBox modes = Controls.styled(new HBox(asText, asGrid), "pages");
    private final GridPane crib = Controls.styled(new GridPane(), "crib");
    /** What the text is read as, if not as a linear program. */
    private Optional<Topic> topic = Optional.empty();
    /** Until the grid is changed, the text stays as it was written, comments and all. */
    private boolean gridChanged;

    private boolean sound;

    /** An empty text opens on an example. A text that is put aside is shelved, and an empty one when it comes back. */
    EditorScreen(
            Look look,
            String name,
            String text,
            Consumer<String> typed,
            BiConsumer<Optional<Topic>, String> shelve,
            Consumer<Lesson> start,
            Consumer<String> complain) {
        this.start = start;
        this.complain = complain;
        this.shelve = shelve;
        example = text.isEmpty();
        source = new SourceArea(example ? Controls.say("editor.example") : text);
        title.setId("problem-title");
        title.setText(name);
        title.setPromptText(Controls.say("editor.title"));
        HBox.setHgrow(title, Priority.ALWAYS);
        VBox.setVgrow(source, Priority.ALWAYS);
        VBox left = column("editor.write", source, Controls.styled(new HBox(title, go), "group"));
        besideTitle(left, kindButtons(), modes);
        asText.setOnAction(event -> toText());
        asGrid.setOnAction(event -> toGrid());
        preview = new FormulaPane(look, 1.6, Pos.CENTER);
        preview.setId("preview");
        preview.setPrefHeight(0);
        VBox.setVgrow(preview, Priority.ALWAYS);
        syntax.setId("syntax");
        ScrollPane room = Controls.scrolling(crib);
        room.prefViewportHeightProperty().bind(crib.heightProperty().add(1));
        VBox right = column("editor.preview", preview, room);
        // With large text the crib scrolls, and leaves the problem its room.
        room.maxHeightProperty().bind(right.heightProperty().multiply(0.45));
        besideTitle(right, syntax);
        setTopic(Optional.empty());
        content = Controls.styled(new HBox(left, right), "editor");
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.ENTER) {
                event.consume();
                start();
            }
        });
        source.area().textProperty().addListener((unused, before, now) -> {
            typed.accept(now);
            read(lesson -> {}, false);
        });
        show(Optional.empty());
        read(this::gridIfTable, !example);
    }

    /** Whether a text is short enough to edit. */
    static boolean holds(String text) {
        return text.length() < LONGEST;
    }

    static VBox column(String name, Node... body) {
        VBox column = Controls.styled(new VBox(Controls.label(Controls.say(name), "pane-title")), "pane-card");
        column.getChildren().addAll(body);
        Backdrop.behind(column);
        column.setPrefWidth(1);
        column.setMinSize(0, 0);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }

    private static void besideTitle(VBox column, Node... nodes) {
        Node heading = column.lookup(".pane-title");
        int position = column.getChildren().indexOf(heading);
        FlowPane line = Controls.styled(new FlowPane(heading), "titled");
        line.getChildren().addAll(nodes);
        column.getChildren().add(position, line);
    }

    private Node kindButtons() {
        Stream.concat(
                        Stream.of(Optional.<Topic>empty()),
                        Stream.of(Topic.values()).map(Optional::of))
                .forEach(kind -> {
                    ToggleButton button = Controls.named(
                            new ToggleButton(),
                            "editor.kind." + kind.map(Words::spelling).orElse("program"));
                    button.setOnAction(event -> choose(kind));
                    kinds.put(kind, button);
                });
        return Controls.styled(new HBox(kinds.values().toArray(Node[]::new)), "pages");
    }

    private static String example(Optional<Topic> kind) {
        return Controls.say("editor.example"
                + kind.map(known -> "." + Words.spelling(known)).orElse(""));
    }

    /** A sound text is put aside until its kind is chosen again. An unsound one may have been meant as the new kind. */
    private void choose(Optional<Topic> kind) {
        String text = source.area().getText();
        Optional<Topic> before = topic;
        boolean replaced = !kind.equals(before) && (sound || text.isBlank() || aside.containsKey(kind));
        setTopic(kind);
        show(Optional.empty());
        if (replaced) {
            if (!text.isBlank() && !text.equals(example(before))) {
                aside.put(before, text);
                shelve.accept(before, text);
            }
            source.area().replaceText(Objects.requireNonNullElse(aside.remove(kind), example(kind)));
            source.area().selectAll();
            shelve.accept(kind, "");
        } else {
            read(lesson -> {}, false);
        }
    }

    private void setTopic(Optional<Topic> kind) {
        boolean fresh = crib.getChildren().isEmpty() || !kind.equals(topic);
        topic = kind;
        kinds.forEach((own, button) -> button.setSelected(own.equals(kind)));
        modes.setVisible(kind.isEmpty());
        if (fresh) {
            String stem =
                    "crib." + kind.map(known -> Words.spelling(known) + ".").orElse("");
            crib.getChildren().clear();
            for (String line : Controls.say(stem + "lines").split(" ", -1)) {
                Label code = Controls.label(Controls.say(stem + line + ".code"), "typed");
                code.setMinWidth(Region.USE_PREF_SIZE);
                crib.addRow(crib.getRowCount(), code, Controls.wrapped(Controls.say(stem + line), "muted"));
            }
            crib.add(Controls.wrapped(Controls.say(stem + "paste"), "muted"), 0, crib.getRowCount(), 2, 1);
        }
    }

    /** As the chosen kind, or else as the kind that the text looks like. */
    private static Lesson lesson(String name, String text, Optional<Topic> chosen) throws InputException {
        if (chosen.isEmpty()) {
            return Lesson.ofAnyText(name, text, Limits.SOLVE);
        }
        try {
            return Lesson.ofProblem(name, chosen.get().read(text, Limits.SOLVE));
        } catch (InputException e) {
            if (!GameReader.isProgram(text)) {
                throw e;
            }
            return Lesson.ofText(name, text, Limits.SOLVE);
        }
    }

    private static Exercise chief(Lesson lesson) {
        return lesson.exercises().get(lesson.chief());
    }

    private void show(Optional<CoefficientGrid> grid) {
        gridChanged = false;
        source.show(grid.map(cells -> new GridEditor(
                cells,
                () -> {
                    gridChanged = true;
                    source.area().replaceText(cells.text());
                },
                this::pasteWhole)));
        markMode();
        focus();
    }

    private void markMode() {
        asText.setSelected(source.grid().isEmpty());
        asGrid.setSelected(source.grid().isPresent());
    }

    private void gridIfTable(Lesson lesson) {
        if (chief(lesson).reading().syntax() == Syntax.TABLE) {
            CoefficientGrid.of(chief(lesson).problem()).ifPresent(grid -> show(Optional.of(grid)));
        }
    }

    private void pasteWhole(String text) {
        show(Optional.empty());
        source.area().replaceText(TextFile.tidy(text));
        read(this::gridIfTable, true);
    }

    private void toGrid() {
        markMode();
        if (source.grid().isPresent()) {
            return;
        }
        if (source.area().getText().isBlank()) {
            source.area().replaceText(Controls.say("editor.example"));
        }
        read(
                lesson -> CoefficientGrid.of(chief(lesson).problem())
                        .filter(grid -> lesson.exercises().size() == 1)
                        .ifPresentOrElse(
                                grid -> show(Optional.of(grid)),
                                () -> complain.accept(Controls.say(
                                        "grid.unfit",
                                        CoefficientGrid.LARGEST.rows(),
                                        CoefficientGrid.LARGEST.variables()))),
                true);
    }

    private void toText() {
        boolean rewrite = gridChanged;
        show(Optional.empty());
        read(
                lesson -> {
                    if (rewrite) {
                        source.area()
                                .replaceText(ProblemWriter.exactly(chief(lesson).problem()));
                    }
                },
                true);
    }

    private void read(Consumer<Lesson> then, boolean goToError) {
        String text = source.area().getText();
        String name = title.getText().isBlank()
                ? Controls.say("editor.untitled")
                : title.getText().strip();
        boolean table = gridChanged;
        Optional<Topic> chosen = topic;
        worker.run(
                () -> {
                    if (table) {
                        CoefficientGrid.read(text);
                    }
                    return lesson(name, text, chosen);
                },
                lesson -> {
                    sound = true;
                    setTopic(chief(lesson).topic());
                    Problem problem = chief(lesson).problem();
                    Syntax read = chief(lesson).reading().syntax();
                    source.showNotices(lesson.notices());
                    syntax.setText(
                            read == Syntax.TEXT || source.grid().isPresent()
                                    ? ""
                                    : Controls.say("syntax." + Words.spelling(read)));
                    go.setText(Controls.say(
                            Solving.isForTables(lesson)
                                    ? "editor.solve"
                                    : topic.isPresent() ? "editor.study" : "editor.start"));
                    preview.show(
                            Limits.WINDOW.allow(problem)
                                    ? preview(chief(lesson))
                                    : Formula.prose(Controls.say(
                                            "editor.large", problem.signs().size())));
                    preview.setOpacity(1);
                    then.accept(lesson);
                },
                error -> {
                    sound = false;
                    source.showError(error);
                    // The last sound problem stays, faded, so that the page does not flicker while a row is typed.
                    preview.setOpacity(0.35);
                    if (goToError) {
                        source.goTo(error.place());
                    }
                });
    }

    private static Formula preview(Exercise exercise) {
        return exercise.subject().orElse(null) instanceof Game game
                ? PayoffSheet.matrix(game, Position.start(game))
                : ProblemSheet.of(exercise.problem());
    }

    private void start() {
        read(start, true);
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void focus() {
        source.grid()
                .ifPresentOrElse(
                        grid -> grid.focus(new CoefficientGrid.At(CoefficientGrid.OBJECTIVE, 1)),
                        source.area()::requestFocus);
    }

    @Override
    public void opened() {
        if (example) {
            source.area().selectAll();
        }
    }

    @Override
    public void close() {
        worker.cancel();
    }

    String title() {
        return title.getText();
    }

    /** Nothing, while the example has not been touched. */
    String typed() {
        return example && !source.area().isUndoAvailable() ? "" : source.area().getText();
    }
}
