package org.pivotlab.ui;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pivotlab.lesson.Work;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.store.FileWatch;
import org.pivotlab.ui.store.WorkStore;

/** One lesson being written: its editor, its file, and the draft that keeps its text until it is saved to that file. */
final class AuthorController {
    private final WindowServices services;
    private final Navigation navigation;
    private final Path draft;
    private final AuthorScreen editor;
    // What the file held when it was last read or written; unknown for a draft that is taken up again.
    private String known;

    private AuthorController(
            WindowServices services,
            Navigation navigation,
            String text,
            Optional<Path> file,
            Path draft,
            String known) {
        this.services = services;
        this.navigation = navigation;
        this.draft = draft;
        this.known = known;
        editor = new AuthorScreen(services.context(), text, file, this::keep);
    }

    /** The flag says whether the text is what the file holds now. */
    static void open(
            WindowServices services,
            Navigation navigation,
            String text,
            Optional<Path> file,
            Path draft,
            boolean saved) {
        new AuthorController(
                        services,
                        navigation,
                        text,
                        file,
                        draft,
                        file.filter(path -> saved || isOlder(path, draft))
                                .map(FileWatch::stamp)
                                .orElse(""))
                .show(saved);
    }

    private static boolean isOlder(Path file, Path draft) {
        return file.toFile().lastModified() <= draft.toFile().lastModified();
    }

    private void keep(String typed) {
        services.autosave().save(draft, typed);
        editor.file().ifPresent(file -> services.autosave()
                .replace(WorkStore.noteOf(draft), file.toAbsolutePath()::toString));
    }

    private void show(boolean saved) {
        editor.setSaved(saved);
        editor.setActions(
                () -> save(false),
                lesson -> navigation.workController().showOnTrial(Work.begin(lesson), () -> services.ribbon()
                        .offer(Controls.say("author.trying"), "author.back", () -> copy().show(editor.isSaved()))),
                lesson -> new PublishController(
                                services, navigation, lesson, editor.file(), () -> copy().show(editor.isSaved()))
                        .open());
        navigation.show(editor, Controls.say("author"), Optional.of(draft), this::save);
        navigation.setAgain(() -> copy().show(editor.isSaved()));
        editor.file().ifPresent(this::watch);
    }

    private AuthorController copy() {
        return new AuthorController(services, navigation, editor.text(), editor.file(), draft, known);
    }

    private void save(boolean askWhere) {
        Optional<Path> own = editor.file().filter(file -> !askWhere);
        if (own.map(FileWatch::stamp)
                .filter(now -> !now.isEmpty() && !now.equals(known))
                .isPresent()) {
            services.banner()
                    .offer(
                            Controls.say("author.conflict", own.get().getFileName()),
                            "author.overwrite",
                            () -> write(own.get()));
        } else {
            own.or(() -> services.askWhere(editor.title(), ".md")).ifPresent(this::write);
        }
    }

    private void write(Path file) {
        String text = editor.text();
        navigation.watch().stop();
        services.write(file, () -> text.getBytes(StandardCharsets.UTF_8), () -> {
            known = FileWatch.stamp(file);
            services.settings().remember(file);
            editor.setFile(file);
            editor.setSaved(text.equals(editor.text()));
            if (editor.isSaved()) {
                List.of(draft, WorkStore.noteOf(draft)).forEach(services.autosave()::retire);
            }
            if (editor.content().getScene() != null) {
                watch(file);
            }
        });
    }

    private void watch(Path file) {
        navigation.watch().watch(file, () -> services.banner()
                .offer(Controls.say("changed", file.getFileName()), "reload", () -> {
                    boolean unsaved = !editor.isSaved();
                    navigation.read(file, text -> {
                        open(
                                services,
                                navigation,
                                text.text(),
                                Optional.of(file),
                                services.store().newDraft(),
                                true);
                        if (unsaved) {
                            services.banner().inform(Controls.say("author.kept"));
                        }
                    });
                }));
    }
}
