package org.pivotlab.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonWriter;

/** What an instructor does: writing lessons, trying them, and grading a class. */
final class InstructorController {
    private final WindowServices services;
    private final Navigation navigation;

    InstructorController(WindowServices services, Navigation navigation) {
        this.services = services;
        this.navigation = navigation;
    }

    void writeNew() {
        write(LessonWriter.template(), Optional.empty(), services.store().newDraft());
    }

    /** The lesson on screen, or a copy of it if it has no file of its own. */
    void edit(Workbench workbench) {
        Optional<Path> file = navigation.lessonFile();
        workbench
                .work()
                .lesson()
                .source()
                .ifPresent(source -> file.ifPresentOrElse(
                        this::reload,
                        () -> write(
                                source.markdown(),
                                Optional.empty(),
                                services.store().newDraft())));
    }

    void publish(Workbench workbench) {
        Optional<Path> file = navigation.lessonFile();
        Runnable back = navigation.workController().wayBack();
        new PublishController(services, navigation, workbench.work().lesson(), file, () -> {
                    back.run();
                    file.ifPresent(navigation::watchLesson);
                })
                .open();
    }

    void writeFrom(Workbench workbench) {
        write(
                LessonWriter.from(workbench.work().lesson().title(), workbench.attempt()),
                Optional.empty(),
                services.store().newDraft());
    }

    private void reload(Path file) {
        navigation.read(file, text -> writeOn(text.text(), file));
    }

    /** Opens the lesson editor on what a file holds. */
    void writeOn(String text, Path file) {
        AuthorController.open(
                services, navigation, text, Optional.of(file), services.store().newDraft(), true);
    }

    /** Opens the lesson editor on text that is in no file yet, or differs from its file. */
    void write(String text, Optional<Path> file, Path draft) {
        AuthorController.open(services, navigation, text, file, draft, false);
    }

    /** Asks for a lesson and a class's work on it. */
    void gradeClass() {
        GradingController.start(services, navigation);
    }

    /** Asks for a class's work, as a folder or a zip, and grades it against the lesson on screen. */
    void grade(Optional<Workbench> open, boolean folder) {
        Optional<Lesson> lesson = open.map(workbench -> workbench.work().lesson())
                .filter(shown -> !shown.tasks().isEmpty() && !shown.details().studentCopy());
        if (lesson.isEmpty()) {
            gradeClass();
            return;
        }
        (folder ? services.dialogs().folder() : services.dialogs().open())
                .ifPresent(work ->
                        GradingController.open(services, navigation, lesson.get(), navigation.lessonFile(), work));
    }
}
