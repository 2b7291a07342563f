package org.pivotlab.ui.editor;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.Syntax;
import org.pivotlab.format.given.Given;
import org.pivotlab.format.paste.Doubt;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.format.table.CoefficientGrid;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.tables.TablesScreen;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.Questions;

/** Where a problem is typed or pasted, as text or in a grid, with its typeset form following. */
public final class EditorScreen implements Screen {
    private static final int LONGEST = 200_000;
    private static final int LONGEST_TYPED = 2_000;

    private final SourceArea source;
    private final TextField title = new TextField();
    private final EditorPreview preview;
    private final RowPointer pointer;
    private final Label syntax = Controls.label("", "muted");
    private final ToggleButton asText = Controls.named(new ToggleButton(), "editor.text");
    private final ToggleButton asGrid = Controls.named(new ToggleButton(), "editor.grid");
    private final Button go =
            Controls.styled(Controls.button("editor.start", Feather.ARROW_RIGHT, this::start), Styles.ACCENT);
    private final Button draw;
    private final Worker worker = new Worker();
    private final HBox content;
    private final Consumer<Lesson> start;
    private final Consumer<String> complain;
    private final boolean example;
    private final Map<Optional<ProblemKind>, String> aside = new HashMap<>();
    private final BiConsumer<Optional<ProblemKind>, String> shelve;
    private final KindChooser kinds = new KindChooser(this::choose);
    private final HBox modes = Controls.styled(new HBox(asText, asGrid), "pages");

    /** What the text is read as, if not as a linear program. */
    private Optional<ProblemKind> chosenKind = Optional.empty();
    /** Until the grid is changed, the text stays as it was written, comments and all. */
    private boolean gridChanged;

    private boolean sound;

    /** Whether the kind was asked for, and not just guessed from the text so far. */
    private boolean asked;

    /** An empty text opens on an example. A text that is put aside is shelved, and an empty one when it comes back. */
    public EditorScreen(
            ViewContext context,
            String name,
            String text,
            Optional<ProblemKind> known,
            BiConsumer<Optional<ProblemKind>, String> typed,
            BiConsumer<Optional<ProblemKind>, String> shelve,
            Consumer<Lesson> start,
            Consumer<Lesson> startDrawing,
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
        draw = Controls.button("editor.draw", () -> read(startDrawing, true));
        Controls.showIf(draw, false);
        VBox left = column("editor.write", source, Controls.styled(new HBox(title, draw, go), "group"));
        besideTitle(left, kinds, modes);
        asText.setOnAction(event -> toText());
        asGrid.setOnAction(event -> toGrid());
        pointer = new RowPointer(context, source);
        preview = new EditorPreview(context, source.area()::replaceText, pointer::goTo);
        VBox.setVgrow(preview, Priority.ALWAYS);
        syntax.setId("syntax");
        VBox right = column("editor.preview", preview);
        besideTitle(right, syntax);
        setKind(known.filter(kind -> !example));
        asked = chosenKind.isPresent();
        content = Controls.styled(new HBox(left, right), "editor");
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.ENTER) {
                event.consume();
                start();
            }
        });
        source.area().textProperty().addListener((unused, before, now) -> {
            typed.accept(chosenKind, now);
            read(lesson -> {}, false);
        });
        show(Optional.empty());
        read(this::gridIfTable, !example);
    }

    /** Whether a text is short enough to edit. */
    public static boolean holds(String text) {
        return text.length() < LONGEST;
    }

    public static VBox column(String name, Node... body) {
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

    private static String example(Optional<ProblemKind> kind) {
        return kind.map(known -> Words.say(known.key() + ".example")).orElseGet(() -> Controls.say("editor.example"));
    }

    private static boolean reads(Optional<ProblemKind> kind, String text) {
        try {
            return kind.isPresent()
                    && kind.get().read(text, Limits.WINDOW).topic().isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    /** A text of one's own stays if it makes sense as the new kind, or makes none yet. Otherwise it is put aside until its kind is chosen again. */
    private void choose(Optional<ProblemKind> kind) {
        String text = source.area().getText();
        Optional<ProblemKind> before = chosenKind;
        boolean own = !text.isBlank() && !text.equals(example(before));
        boolean replaced = !kind.equals(before) && (!own || aside.containsKey(kind) || (sound && !reads(kind, text)));
        setKind(kind);
        asked = kind.isPresent();
        show(Optional.empty());
        if (replaced) {
            if (own) {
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

    private void setKind(Optional<ProblemKind> kind) {
        chosenKind = kind;
        kinds.show(kind);
        Controls.showIf(modes, kind.isEmpty());
        preview.setKind(kind);
    }

    /** As the chosen kind, or else as a kind with another way of writing, if the text is sound as that. */
    private static Lesson lesson(String name, String text, Optional<ProblemKind> chosen) throws InputException {
        if (chosen.isEmpty()) {
            return Lesson.ofAnyText(name, text, Limits.SOLVE);
        }
        try {
            return Lesson.ofProblem(name, chosen.get().read(text, Limits.SOLVE));
        } catch (InputException fault) {
            try {
                Lesson other = Lesson.ofAnyText(name, text, Limits.SOLVE);
                if (chief(other).kind().filter(chosen.get()::isWrittenLike).isEmpty()) {
                    return other;
                }
            } catch (InputException another) {
                fault.addSuppressed(another);
            }
            throw fault;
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
        // The first lines of a tableau that is being typed may have passed for a game.
        if (chosenKind.isPresent() && !asked && text.length() < LONGEST_TYPED && Given.isMeant(text)) {
            setKind(Optional.empty());
        }
        Optional<ProblemKind> chosen = chosenKind;
        worker.run(
                () -> {
                    if (table) {
                        CoefficientGrid.read(text);
                    }
                    return ReadText.of(lesson(name, text, chosen), text);
                },
                result -> {
                    Lesson lesson = result.lesson();
                    List<Optional<Place>> places = source.grid().isPresent() ? List.of() : result.places();
                    sound = true;
                    setKind(chief(lesson).kind());
                    Syntax read = chief(lesson).reading().syntax();
                    source.showNotices(lesson.notices(), result.ignored(), result.options());
                    pointer.show(places);
                    // Prose has long lines, but a table must keep its columns.
                    source.area().setWrapText(read == Syntax.TEXT && chosenKind.isEmpty());
                    source.offer(Given.choices(text, chief(lesson).reading()));
                    syntax.setText(read == Syntax.TEXT || source.grid().isPresent() ? "" : nameOf(read));
                    go.setText(Controls.say(
                            TablesScreen.isPreferredFor(lesson)
                                    ? "editor.solve"
                                    : chosenKind.isPresent() ? "editor.study" : "editor.start"));
                    Controls.showIf(
                            draw,
                            chosenKind.isEmpty()
                                    && PlaneProblem.suits(chief(lesson).problem()));
                    preview.show(chief(lesson), places);
                    then.accept(lesson);
                },
                error -> {
                    sound = false;
                    source.showError(error);
                    pointer.show(List.of());
                    if (Doubt.raisedBy(error.reason()).isPresent()) {
                        worker.run(() -> Questions.about(error.reason(), text, Optional.empty()), source::ask);
                    }
                    if (chosenKind.isEmpty()) {
                        setKind(Topics.evident(text));
                    }
                    preview.showFault(text);
                    if (goToError) {
                        source.goTo(error.place());
                    }
                });
    }

    private static String nameOf(Syntax read) {
        boolean given = read == Syntax.DICTIONARY || read == Syntax.TABLEAU;
        return Controls.say((given ? "given.syntax." : "syntax.") + Words.spelling(read));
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
        preview.close();
        pointer.close();
        worker.cancel();
    }

    public Optional<ProblemKind> kind() {
        return chosenKind;
    }

    public String title() {
        return title.getText();
    }

    /** Nothing, while the example has not been touched. */
    public String typed() {
        return example && !source.area().isUndoAvailable() ? "" : source.area().getText();
    }
}
