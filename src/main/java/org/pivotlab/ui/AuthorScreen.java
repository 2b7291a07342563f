package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Dialect;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Picture;
import org.pivotlab.lesson.Work;
import org.pivotlab.text.Words;
import org.pivotlab.ui.editor.EditorScreen;
import org.pivotlab.ui.editor.SourceArea;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.lesson.LessonPage;
import org.pivotlab.ui.lesson.ProblemContexts;
import org.pivotlab.ui.lesson.TaskBoard;

/** Where a lesson is written, with the student's page following, and every task played as it is typed. */
final class AuthorScreen implements Screen {
    private static final Pattern TITLE = Pattern.compile("(?m)^title:\\h*['\"]?([^'\"\\n]{1,80})");

    private final ViewContext context;
    private final SourceArea source;
    private final ScrollPane preview = Controls.scrolling(new VBox());
    private final Label played = Controls.label("", "sound");
    private final Label where = Controls.label("", "muted");
    private final Worker worker = new Worker();
    private final PauseTransition pause = new PauseTransition(Duration.millis(250));
    private final FlowPane buttons = Controls.styled(new FlowPane(), "buttons");
    private final HBox content;
    private Optional<Path> file;
    private boolean saved;

    AuthorScreen(ViewContext context, String text, Optional<Path> file, Consumer<String> typed) {
        this.context = context;
        this.file = file;
        source = new SourceArea(text);
        source.area().setWrapText(true);
        played.setId("played");
        where.setId("where");
        preview.setId("preview");
        preview.setPrefHeight(0);
        VBox.setVgrow(source, Priority.ALWAYS);
        VBox.setVgrow(preview, Priority.ALWAYS);
        MenuButton insert = Controls.named(new MenuButton(), "author.insert");
        for (String block : Words.template("task.snippets").split(" ", -1)) {
            MenuItem item = new MenuItem(Words.say("task.snippet." + block + ".name"));
            item.setId("insert-" + block);
            item.setOnAction(event -> insert(Words.say("task.snippet." + block)));
            insert.getItems().add(item);
        }
        buttons.getChildren().add(insert);
        content = Controls.styled(
                new HBox(
                        EditorScreen.column(
                                "author.write", source, Controls.styled(new FlowPane(played, where), "facts"), buttons),
                        EditorScreen.column("author.preview", preview)),
                "editor");
        // A page takes longer to lay out than a key to press.
        pause.setOnFinished(event -> read(lesson -> {}, false));
        source.area().textProperty().addListener((unused, before, now) -> {
            typed.accept(now);
            setSaved(false);
            pause.playFromStart();
        });
        read(lesson -> {}, true);
    }

    void setActions(Runnable save, Consumer<Lesson> tryOut, Consumer<Lesson> publish) {
        buttons.getChildren()
                .addAll(
                        Controls.button("author.save", Feather.SAVE, save),
                        Controls.button("publish.open", Feather.SEND, () -> read(publish, true)),
                        Controls.styled(
                                Controls.button("author.try", Feather.PLAY, () -> read(tryOut, true)), Styles.ACCENT));
    }

    /** At the end, where it cannot split another block. */
    private void insert(String block) {
        source.area().appendText((text().endsWith("\n") ? "\n" : "\n\n") + block + "\n");
        source.area().requestFollowCaret();
        source.area().requestFocus();
    }

    private void read(Consumer<Lesson> then, boolean goToError) {
        pause.stop();
        String text = text();
        Picture.Source pictures = file.map(Picture.Source::beside).orElse(Picture.Source.NONE);
        worker.run(
                () -> Work.begin(LessonCheck.sound(LessonReader.read(text, Limits.WINDOW, pictures, ""))),
                work -> {
                    source.showNotices(work.lesson().notices());
                    played.setText(
                            Controls.say("author.sound", work.lesson().tasks().size()));
                    double scrolled = preview.getVvalue();
                    preview.setContent(new LessonPage(
                            new ProblemContexts(context, new SimpleIntegerProperty(), problem -> Dialect.PLAIN),
                            new TaskBoard(work, () -> {}),
                            new SimpleIntegerProperty(-1),
                            Optional.empty()));
                    preview.applyCss();
                    preview.layout();
                    preview.setVvalue(scrolled);
                    preview.setOpacity(1);
                    then.accept(work.lesson());
                },
                error -> {
                    source.showError(error);
                    played.setText("");
                    preview.setOpacity(0.35);
                    if (goToError) {
                        source.goTo(error.place());
                    }
                });
    }

    String text() {
        return source.area().getText();
    }

    /** Read from the text as it stands, sound or not. */
    String title() {
        return TITLE.matcher(text())
                .results()
                .map(found -> found.group(1).strip())
                .findFirst()
                .orElseGet(() -> Controls.say("lesson"));
    }

    boolean isSaved() {
        return saved;
    }

    void setSaved(boolean now) {
        saved = now;
        where.setText(file.map(path -> Controls.say(now ? "author.saved" : "author.unsaved", path.getFileName()))
                .orElseGet(() -> Controls.say("author.no-file")));
    }

    Optional<Path> file() {
        return file;
    }

    /** Its images are then looked for beside that file. */
    void setFile(Path path) {
        file = Optional.of(path);
        read(lesson -> {}, false);
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void focus() {
        source.area().requestFocus();
    }

    @Override
    public void close() {
        pause.stop();
        worker.cancel();
    }
}
