package org.pivotlab.ui;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.pivotlab.course.Grade;
import org.pivotlab.course.GradeTable;
import org.pivotlab.course.PublishedMasters;
import org.pivotlab.course.gradebook.CanvasGradebook;
import org.pivotlab.course.gradebook.Gradebook;
import org.pivotlab.course.gradebook.GradesCsv;
import org.pivotlab.course.gradebook.MoodleWorksheet;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.Enrolled;
import org.pivotlab.course.marks.MarksFile;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.export.FeedbackPages;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.format.table.Cells;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Picture;
import org.pivotlab.lesson.Response;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.ui.grade.GradeScreen;
import org.pivotlab.ui.grade.GradeStartScreen;
import org.pivotlab.ui.grade.GradingModel;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.store.FileWatch;
import org.pivotlab.util.Lists;

/** Grades a class against one lesson, and saves its gradebooks. */
final class GradingController implements GradeScreen.Actions {
    private static final int WARNINGS_SHOWN = 3;
    private static final int TOTALS_SHOWN = 6;

    /**
     * What is graded. It is all read again at each regrading.
     *
     * @param lesson used as it is if it has no file
     */
    private record Inputs(Lesson lesson, Optional<Path> lessonFile, Path work, Optional<Path> classList) {}

    private final WindowServices services;
    private final Navigation navigation;
    private final Inputs inputs;
    private final GradingModel model;
    private final Optional<String> lessonStamp;

    private GradingController(WindowServices services, Navigation navigation, Inputs inputs, GradingModel model) {
        this.services = services;
        this.navigation = navigation;
        this.inputs = inputs;
        this.model = model;
        lessonStamp = inputs.lessonFile().map(FileWatch::stamp);
    }

    /** Asks for the lesson's file, and then for the work. */
    static void start(WindowServices services, Navigation navigation) {
        start(services, navigation, Optional.empty(), Optional.empty());
    }

    private static void start(
            WindowServices services, Navigation navigation, Optional<Lesson> lesson, Optional<Path> file) {
        Runnable chooseLesson = () -> services.dialogs()
                .open(Controls.say("grades.start.lesson"))
                .ifPresent(chosen -> navigation
                        .worker()
                        .run(
                                () -> read(chosen),
                                read -> start(services, navigation, Optional.of(read), Optional.of(chosen)),
                                error -> services.refuse(chosen, error)));
        Consumer<Path> grade = work -> open(services, navigation, lesson.orElseThrow(), file, work);
        GradeStartScreen screen = new GradeStartScreen(
                lesson.map(Lesson::title),
                chooseLesson,
                () -> services.dialogs().open(Controls.say("grades.start.zip")).ifPresent(grade),
                () -> services.dialogs().folder().ifPresent(grade));
        navigation.show(screen, Controls.say("grades"), Optional.empty(), askWhere -> {});
        navigation.setAgain(() -> start(services, navigation, lesson, file));
    }

    static void open(WindowServices services, Navigation navigation, Lesson lesson, Optional<Path> file, Path work) {
        // The marks of a lesson that has no file go by its title, which a correction leaves alone.
        String title = lesson.details().translates().isEmpty()
                ? lesson.title()
                : lesson.details().translates();
        String name = UUID.nameUUIDFromBytes(title.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
        MarksFile marks = file.map(MarksFile::beside)
                .orElseGet(() -> new MarksFile(
                        services.store().dataFolder().folder().resolve(name + GradeTable.MARKS_EXTENSION)));
        grade(services, navigation, new Inputs(lesson, file, work, Optional.empty()), marks, Optional.empty());
    }

    private static Lesson read(Path file) throws InputException {
        String text = TextFile.read(file).text();
        if (!LessonReader.isLesson(text)) {
            throw new InputException(Place.START, "marks.not-a-lesson");
        }
        return GradeTable.master(LessonReader.read(text, Limits.WINDOW, Picture.Source.beside(file), ""));
    }

    private static void grade(
            WindowServices services,
            Navigation navigation,
            Inputs inputs,
            MarksFile marks,
            Optional<GradingModel> earlier) {
        AtomicReference<Path> reading = new AtomicReference<>(marks.path());
        Callable<ClassMarks> grading = () -> {
            inputs.lessonFile().ifPresent(reading::set);
            Lesson lesson = inputs.lessonFile().isPresent()
                    ? read(inputs.lessonFile().get())
                    : inputs.lesson().reworded();
            PublishedMasters published = inputs.lessonFile().isPresent()
                    ? PublishedMasters.beside(inputs.lessonFile().get())
                    : PublishedMasters.NONE;
            inputs.classList().ifPresent(reading::set);
            List<Enrolled> list = inputs.classList().isPresent()
                    ? MoodleWorksheet.classList(
                            TextFile.read(inputs.classList().get()).text())
                    : List.of();
            reading.set(inputs.work());
            GradeTable table = GradeTable.of(lesson, published, List.of(inputs.work()), Optional.empty());
            reading.set(marks.path());
            marks.save();
            return ClassMarks.of(table, marks.read(), list);
        };
        Consumer<ClassMarks> show = graded -> {
            GradingModel model =
                    new GradingModel(graded, marks, inputs.classList().isPresent(), error -> services.banner()
                            .complain(Controls.say(
                                    "grades.unsaved",
                                    marks.path(),
                                    error.reason().text().replaceFirst("\\.$", ""))));
            earlier.ifPresent(model::resume);
            GradingController controller = new GradingController(services, navigation, inputs, model);
            controller.show();
            controller.greet(earlier);
        };
        navigation.worker().run(grading, show, error -> services.refuse(Objects.requireNonNull(reading.get()), error));
    }

    private void show() {
        GradeScreen screen = new GradeScreen(services.context(), model, this);
        navigation.show(screen, Controls.say("grades"), Optional.empty(), askWhere -> screen.afterSaving(this::saveCsv)
                .run());
        // Feedback is worded as the work is graded.
        navigation.setAgain(screen.afterSaving(this::regrade));
        inputs.lessonFile().ifPresent(file -> navigation.watch().watch(file, this::isStale));
    }

    /** Offers to regrade if the lesson has changed on disk, since the marks on screen are then out of date. */
    private boolean isStale() {
        boolean stale = !inputs.lessonFile().map(FileWatch::stamp).equals(lessonStamp);
        if (stale) {
            services.banner().complain(Controls.say("grades.stale"), "grades.stale.regrade", this::regrade);
        }
        return stale;
    }

    /** Says what regrading changed, and what belongs to nobody in the table. */
    private void greet(Optional<GradingModel> earlier) {
        ClassMarks marks = model.marks();
        Optional<String> changed = earlier.map(before -> {
            Map<String, String> totals = new HashMap<>();
            before.marks()
                    .students()
                    .forEach(student ->
                            totals.put(student.handIn().key(), student.total().text()));
            String absent = Controls.say(
                    "grades.absent",
                    marks.students().stream().filter(StudentMarks::isAbsent).count());
            List<String> moved = marks.students().stream()
                    .filter(student -> !student.total()
                            .text()
                            .equals(totals.getOrDefault(student.handIn().key(), "")))
                    .map(student -> student.handIn().label() + " "
                            + totals.getOrDefault(student.handIn().key(), "") + " → "
                            + student.total().text())
                    .toList();
            return (inputs.classList().isPresent() ? (absent + " ") : "")
                    + Controls.say("grades.regraded", moved.size())
                    + moved.stream()
                            .limit(TOTALS_SHOWN)
                            .collect(Collectors.joining("; ", " ", moved.size() > TOTALS_SHOWN ? "; …" : ""));
        });
        if (marks.table().graded() == 0) {
            services.banner().complain(Words.say("input.work.none"));
        } else if (changed.isPresent() || !marks.notices().isEmpty()) {
            tell(changed.orElse(""), marks.notices());
        }
    }

    private void tell(String news, List<Message> warnings) {
        Stream<String> more = warnings.size() > WARNINGS_SHOWN
                ? Stream.of(Controls.say("grades.more", warnings.size() - WARNINGS_SHOWN))
                : Stream.empty();
        String text = Stream.of(
                        Stream.of(news), warnings.stream().limit(WARNINGS_SHOWN).map(Message::text), more)
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"))
                .strip();
        if (warnings.size() > WARNINGS_SHOWN) {
            String all = warnings.stream().map(Message::text).collect(Collectors.joining("\n"));
            services.banner().complain(text, "grades.copy", () -> Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, all)));
        } else if (warnings.isEmpty()) {
            services.banner().inform(text);
        } else {
            services.banner().complain(text);
        }
    }

    @Override
    public void complain(String message) {
        services.banner().complain(message);
    }

    @Override
    public void regrade() {
        grade(services, navigation, inputs, model.file(), Optional.of(model));
    }

    @Override
    public void chooseClassList() {
        services.dialogs()
                .open(Controls.say("grades.list.tip"))
                .ifPresent(list -> grade(
                        services,
                        navigation,
                        new Inputs(inputs.lesson(), inputs.lessonFile(), inputs.work(), Optional.of(list)),
                        model.file(),
                        Optional.of(model)));
    }

    @Override
    public void saveCsv() {
        if (isStale()) {
            return;
        }
        ClassMarks marks = model.marks();
        save("", () -> Cells.file(GradesCsv.write(marks)), marks.warnings());
    }

    @Override
    public void saveCanvas() {
        if (isStale()) {
            return;
        }
        save("canvas", CanvasGradebook.write(model.marks(), title()), model.marks());
    }

    @Override
    public void saveMoodle() {
        if (isStale()) {
            return;
        }
        ClassMarks marks = model.marks();
        services.dialogs().open(Controls.say("grades.dialog.worksheet")).ifPresent(worksheet -> navigation
                .worker()
                .run(
                        () -> MoodleWorksheet.read(TextFile.read(worksheet).text())
                                .fill(marks),
                        book -> save("moodle", book, marks),
                        error -> services.refuse(worksheet, error)));
    }

    private void save(String platform, Gradebook book, ClassMarks marks) {
        if (book.students() == 0) {
            tell(Words.say("marks.nobody"), book.warnings());
        } else {
            save(platform, book::bytes, Lists.concat(book.warnings(), marks.warnings()));
        }
    }

    private void save(String platform, Callable<byte[]> contents, List<Message> warnings) {
        services.askWhere((title() + " " + platform).strip(), ".csv")
                .ifPresent(file ->
                        services.write(file, contents, () -> tell(saved(Controls.say("save.done", file)), warnings)));
    }

    private String saved(String news) {
        long open = model.marks().students().stream()
                .filter(StudentMarks::needsInstructor)
                .count();
        return open == 0 ? news : (news + " " + Controls.say("grades.not-final", open));
    }

    private String title() {
        return model.marks().table().lesson().title();
    }

    @Override
    public void savePages() {
        if (isStale()) {
            return;
        }
        ClassMarks marks = model.marks();
        services.dialogs().folder().ifPresent(folder -> navigation
                .worker()
                .run(
                        () -> FeedbackPages.write(marks, folder),
                        count -> services.banner().inform(saved(Words.say("marks.page.written", count, folder))),
                        error -> services.banner().complain(Words.say("marks.file", folder, error.reason()))));
    }

    @Override
    public void savePage(StudentMarks student) {
        if (isStale()) {
            return;
        }
        ClassMarks marks = model.marks();
        services.askWhere(FeedbackPages.fileStem(student), ".html")
                .ifPresent(file -> services.write(file, () -> FeedbackPages.page(marks, student), () -> {}));
    }

    @Override
    public void replay(Grade file) {
        GradeTable table = model.marks().table();
        Callable<Work> reading = () -> {
            Work work = WorkFile.readAgainst(table.textOf(file), table.lesson().reworded());
            // Every answer was graded, checked or not, so every verdict is shown.
            work.lesson().tasks().forEach(task -> work.respond(task, Response::submitted));
            work.putOnReview();
            return work;
        };
        Runnable wayBack = () -> services.ribbon()
                .offer(
                        Controls.say("grades.looking", file.student().isBlank() ? file.fileName() : file.student()),
                        "grades.back",
                        this::show);
        navigation
                .worker()
                .run(
                        reading,
                        work -> navigation.workController().showOnTrial(work, wayBack),
                        error -> services.refuse(inputs.work(), error));
    }
}
