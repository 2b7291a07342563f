package org.pivotlab.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pivotlab.format.TextFile;
import org.pivotlab.lesson.Grade;
import org.pivotlab.lesson.GradeSheet;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonWriter;
import org.pivotlab.lesson.Response;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.ui.kit.Controls;

/** What an instructor does: writing lessons, trying them, and grading a class. */
final class Teaching {
    private final Context context;
    private final Navigation navigation;

    Teaching(Context context, Navigation navigation) {
        this.context = context;
        this.navigation = navigation;
    }

    void writeNew() {
        write(LessonWriter.template(), Optional.empty(), context.locker().newDraft());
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
                                context.locker().newDraft())));
    }

    void writeFrom(Workbench workbench) {
        write(
                LessonWriter.from(workbench.work().lesson().title(), workbench.attempt()),
                Optional.empty(),
                context.locker().newDraft());
    }

    private void reload(Path file) {
        navigation.read(file, text -> writeOn(text.text(), file));
    }

    /** Opens the lesson editor on what a file holds. */
    void writeOn(String text, Path file) {
        Authoring.open(
                context, navigation, text, Optional.of(file), context.locker().newDraft(), true);
    }

    /** Opens the lesson editor on text that is in no file yet, or differs from its file. */
    void write(String text, Optional<Path> file, Path draft) {
        Authoring.open(context, navigation, text, file, draft, false);
    }

    /** Asks for a folder of work, and grades it against the lesson on screen. */
    void grade(Lesson lesson) {
        context.dialogs()
                .folder()
                .ifPresent(folder -> navigation.worker().run(() -> GradeSheet.of(lesson, List.of(folder)), this::show));
    }

    private void show(GradeSheet sheet) {
        Runnable save = () -> context.askWhere(sheet.lesson().title(), ".csv")
                .ifPresent(file -> context.write(file, sheet::file, () -> {}));
        navigation.show(
                new GradeScreen(sheet, save, grade -> replay(sheet, grade)),
                Controls.say("grades"),
                Optional.empty(),
                askWhere -> save.run());
        navigation.setAgain(() -> show(sheet));
    }

    private void replay(GradeSheet sheet, Grade grade) {
        Path file = Path.of(grade.file());
        navigation
                .worker()
                .run(
                        () -> {
                            Work work = WorkFile.readAgainst(
                                    TextFile.read(file).text(), sheet.lesson().reworded());
                            // Every answer was graded, checked or not, so every verdict is shown.
                            work.lesson().tasks().forEach(task -> work.respond(task, Response::submitted));
                            work.putOnReview();
                            return work;
                        },
                        work -> {
                            navigation.working().showOnTrial(work, () -> context.ribbon()
                                    .offer(
                                            Controls.say(
                                                    "grades.looking",
                                                    grade.student().isBlank()
                                                            ? String.valueOf(file.getFileName())
                                                            : grade.student()),
                                            "grades.back",
                                            () -> show(sheet)));
                        },
                        error -> context.refuse(file, error));
    }
}
