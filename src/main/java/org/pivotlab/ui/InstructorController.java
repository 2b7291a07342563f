package org.pivotlab.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pivotlab.course.Grade;
import org.pivotlab.course.GradeTable;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonWriter;
import org.pivotlab.lesson.Response;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;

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

    /** Asks for a folder of work, and grades it against the lesson on screen. */
    void gradeFolder(Lesson lesson) {
        services.dialogs().folder().ifPresent(folder -> grade(lesson, folder));
    }

    void gradeZip(Lesson lesson) {
        services.dialogs().open().ifPresent(zip -> grade(lesson, zip));
    }

    private void grade(Lesson lesson, Path work) {
        navigation
                .worker()
                .run(
                        () -> GradeTable.of(lesson, List.of(work)),
                        sheet -> {
                            show(sheet);
                            if (sheet.graded() == 0) {
                                services.banner().complain(Words.say("input.work.none"));
                            }
                        },
                        error -> services.refuse(work, error));
    }

    private void show(GradeTable sheet) {
        Runnable save = () -> services.askWhere(sheet.lesson().title(), ".csv")
                .ifPresent(file -> services.write(file, sheet::file, () -> {}));
        navigation.show(
                new GradeScreen(sheet, save, grade -> replay(sheet, grade)),
                Controls.say("grades"),
                Optional.empty(),
                askWhere -> save.run());
        navigation.setAgain(() -> show(sheet));
    }

    private void replay(GradeTable sheet, Grade grade) {

        navigation
                .worker()
                .run(
                        () -> {
                            Work work = WorkFile.readAgainst(
                                    sheet.textOf(grade), sheet.lesson().reworded());
                            // Every answer was graded, checked or not, so every verdict is shown.
                            work.lesson().tasks().forEach(task -> work.respond(task, Response::submitted));
                            work.putOnReview();
                            return work;
                        },
                        work -> {
                            navigation.workController().showOnTrial(work, () -> services.ribbon()
                                    .offer(
                                            Controls.say(
                                                    "grades.looking",
                                                    grade.student().isBlank() ? grade.fileName() : grade.student()),
                                            "grades.back",
                                            () -> show(sheet)));
                        },
                        error -> services.refuse(sheet.paths().get(0), error));
    }
}
