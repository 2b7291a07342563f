package org.pivotlab.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pivotlab.course.Contents;
import org.pivotlab.course.Course;
import org.pivotlab.format.Limits;
import org.pivotlab.format.mupad.MupadReader;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonCheck;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Picture;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;
import org.pivotlab.ui.editor.EditorScreen;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.store.Autosave;
import org.pivotlab.ui.store.FileWatch;
import org.pivotlab.ui.store.Settings;
import org.pivotlab.ui.store.WorkStore;
import org.pivotlab.ui.tables.TablesScreen;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.Questions;

/** Decides what is on screen: opens lessons, files and drafts, and keeps whatever is open saved. */
public final class Navigation {

    private final WindowServices services;
    private final WorkStore store;
    private final Settings settings;
    private final Autosave autosave;
    private final BiConsumer<Screen, String> display;
    private final Function<Language, Contents> bundled;
    private final Worker worker = new Worker();
    private final FileWatch watch = new FileWatch();
    private final InstructorController instructorController;
    private final TablesController tablesController;
    private final WorkController workController;
    private final PracticeController practiceController;
    private Runnable again = () -> {};
    private Optional<Course> course = Optional.empty();
    private LibraryScreen.Bookmark bookmark = new LibraryScreen.Bookmark();
    private Optional<Runnable> lastDraft = Optional.empty();
    private Optional<Path> lessonFile = Optional.empty();
    private Consumer<Boolean> saving = askWhere -> {};

    /** The display shows a screen under a title. */
    Navigation(WindowServices services, Function<Language, Contents> bundled, BiConsumer<Screen, String> display) {
        this.bundled = bundled;
        this.services = services;
        this.display = display;
        store = services.store();
        settings = services.settings();
        autosave = services.autosave();
        instructorController = new InstructorController(services, this);
        tablesController = new TablesController(services, this);
        workController = new WorkController(services, this);
        practiceController = new PracticeController(services, this);
        autosave.setOnRenamed((from, to) -> {
            if (settings.open.get().equals(from.toString())) {
                settings.open.set(to.toString());
            }
            services.banner().inform(Controls.say("two-copies"));
        });
    }

    Worker worker() {
        return worker;
    }

    FileWatch watch() {
        return watch;
    }

    InstructorController instructorController() {
        return instructorController;
    }

    TablesController tablesController() {
        return tablesController;
    }

    PracticeController practiceController() {
        return practiceController;
    }

    WorkController workController() {
        return workController;
    }

    /** The file of the lesson on screen, if it has one. */
    Optional<Path> lessonFile() {
        return lessonFile;
    }

    /** Opens the given file, or else the latest work that a crash left on screen, or else the library. */
    void begin(Optional<Path> file) {
        showLibrary();
        file.ifPresentOrElse(this::openFile, () -> settings.takeInterrupted().stream()
                .map(store.dataFolder()::latest)
                .filter(Files::exists)
                .max(Comparator.comparingLong(left -> left.toFile().lastModified()))
                .ifPresent(left -> openKept(left, () -> services.banner().inform(Controls.say("recovered")))));
    }

    /** Says how to make the screen that has just been shown afresh, with nothing lost. */
    void setAgain(Runnable remake) {
        again = remake;
    }

    /** Shows the same thing in the language that is spoken now. */
    void translate() {
        again.run();
    }

    /** The last argument is what Save does on this screen, given whether to ask where. */
    void show(Screen screen, String title, Optional<Path> keptIn, Consumer<Boolean> save) {
        worker.cancel();
        watch.stop();
        lessonFile = Optional.empty();
        saving = save;
        again = this::showLibrary;
        services.banner().hide();
        services.ribbon().hide();
        settings.open.set(keptIn.map(file -> autosave.nameOf(file).toString()).orElse(""));
        display.accept(screen, title);
    }

    void save(boolean askWhere) {
        saving.accept(askWhere);
    }

    void showLibrary() {
        show(
                new LibraryScreen(services, course().apply(Words.language()), course.isPresent(), bookmark, this),
                "",
                Optional.empty(),
                askWhere -> {});
    }

    /** The course that the library shows, in any language. */
    Function<Language, Contents> course() {
        return course.<Function<Language, Contents>>map(own -> language -> Contents.of(own, language))
                .orElse(bundled);
    }

    void closeCourse() {
        showCourse(Optional.empty());
    }

    private void showCourse(Optional<Course> chosen) {
        course = chosen;
        bookmark = new LibraryScreen.Bookmark();
        showLibrary();
    }

    /** Goes back to text that was typed and never started, if there is some. */
    void newProblem() {
        lastDraft.ifPresentOrElse(Runnable::run, () -> edit("", "", Optional.empty(), store.newDraft()));
    }

    /** One graph poses several problems, so its text alone would not do. */
    void edit(String title, Exercise exercise) {
        edit(title, exercise.text(), exercise.kind(), store.newDraft());
    }

    private void edit(String title, String text, Optional<ProblemKind> known, Path draft) {
        BiConsumer<Optional<ProblemKind>, String> typed = (kind, now) -> {
            // A complaint about the file is out of date once its text is changed.
            services.banner().hide();
            lastDraft = Optional.of(() -> edit(title, now, kind, draft));
            keep(draft, now);
        };
        Map<Optional<ProblemKind>, Path> shelves = new HashMap<>();
        BiConsumer<Optional<ProblemKind>, String> shelve =
                (kind, aside) -> keep(shelves.computeIfAbsent(kind, unused -> store.newDraft()), aside);
        Consumer<WorkStore.Slot> started = slot -> {
            autosave.save(slot.file(), WorkFile.write(slot.work()));
            autosave.retire(draft);
            lastDraft = Optional.empty();
        };
        EditorScreen editor = new EditorScreen(
                services.context(),
                title,
                text,
                known,
                typed,
                shelve,
                lesson -> open(lesson, started),
                lesson -> resume(lesson, Optional.of(ViewId.GRAPHICAL), started),
                services.banner()::complain);
        show(editor, Controls.say("new.title"), Optional.of(draft), askWhere -> {});
        again = () -> edit(editor.title(), editor.typed(), editor.kind(), draft);
    }

    private void keep(Path draft, String text) {
        if (text.isBlank()) {
            autosave.retire(draft);
        } else {
            autosave.save(draft, text);
        }
    }

    /** A lesson with variants first asks whose to open. One that came from a file is watched for changes. */
    void openLesson(Lesson lesson, Optional<Path> file, Runnable then) {
        Consumer<WorkStore.Slot> opened = slot -> {
            file.ifPresent(this::watchLesson);
            then.run();
        };
        if (!lesson.isPersonal()) {
            open(lesson, opened);
            return;
        }
        BiConsumer<String, String> named = (name, number) -> {
            settings.student.set(name);
            settings.studentNumber.set(number);
            worker.run(
                    () -> lesson.forStudent(lesson.isKeyedByNumber() ? number : name),
                    variant -> resume(variant, opened),
                    error -> services.banner().complain(error.reason().text()));
        };
        NameScreen screen = new NameScreen(lesson, settings.student.get(), settings.studentNumber.get(), named);
        show(screen, lesson.title(), Optional.empty(), askWhere -> {});
        again = () -> {
            settings.student.set(screen.name());
            settings.studentNumber.set(screen.number());
            Function<Language, Contents> shown = course();
            worker.run(() -> Contents.translate(lesson, shown), translation -> openLesson(translation, file, then));
        };
    }

    void watchLesson(Path file) {
        lessonFile = Optional.of(file);
        watch.watch(file, () -> services.banner()
                .offer(Controls.say("changed", file.getFileName()), "reload", () -> openFile(file)));
    }

    void openEntry(Contents.Entry entry) {
        // A lesson on disk is read afresh, in case it has changed since the course was opened.
        entry.file()
                .ifPresentOrElse(
                        this::openFile,
                        () -> worker.run(
                                entry.lesson()::open, lesson -> openLesson(lesson, Optional.empty(), () -> {})));
    }

    /** Tables hold no work, so they have no slot to tell of. */
    private void open(Lesson lesson, Consumer<WorkStore.Slot> then) {
        if (TablesScreen.isPreferredFor(lesson)) {
            tablesController.show(lesson);
        } else {
            resume(lesson, then);
        }
    }

    void stepThrough(Lesson lesson) {
        resume(lesson, slot -> {});
    }

    void draw(Lesson lesson) {
        resume(lesson, Optional.of(ViewId.GRAPHICAL), slot -> {});
    }

    /** MuPAD's own tableau minimises, and the course maximises. */
    private void offerToMinimise(Lesson lesson, Exercise exercise) {
        if (lesson.source().isEmpty() && exercise.notices().stream().anyMatch(MupadReader::isAssumption)) {
            String text = MupadReader.minimising(
                    exercise.text(),
                    lesson.exercises().stream().map(Exercise::reading).toList());
            services.banner()
                    .offer(
                            Controls.say("mupad.maximized"),
                            "mupad.minimize",
                            () -> worker.run(
                                    () -> Lesson.ofText(lesson.title(), text, Limits.WINDOW),
                                    this::stepThrough,
                                    error -> services.banner()
                                            .complain(error.reason().text())));
        }
    }

    private void resume(Lesson lesson, Consumer<WorkStore.Slot> then) {
        resume(lesson, Optional.empty(), then);
    }

    /** A tool is opened before the usual views have been painted. */
    private void resume(Lesson lesson, Optional<ViewId> tool, Consumer<WorkStore.Slot> then) {
        worker.run(() -> store.resume(lesson), slot -> {
            if (slot.work().student().isBlank()) {
                slot.work().setStudent(settings.student.get());
            }
            Workbench workbench = workController.showWork(slot.work(), slot.file(), Optional.empty());
            tool.ifPresent(workbench::open);
            offerToMinimise(lesson, lesson.exercises().get(slot.work().active()));
            if (!slot.work().changes().isEmpty()) {
                autosave.save(slot.file(), WorkFile.capture(slot.work()));
                services.banner().inform(slot.changes());
            }
            slot.warning().ifPresent(warning -> services.banner().complain(warning.text()));
            then.accept(slot);
        });
    }

    void openKept(Path file) {
        openKept(file, () -> {});
    }

    private void openKept(Path file, Runnable then) {
        lastDraft = Optional.empty();
        if (!WorkStore.isDraft(file)) {
            Function<Language, Contents> shown = course();
            worker.run(
                    () -> {
                        Work work = WorkFile.read(store.take(file));
                        return work.under(Contents.translate(work.lesson(), shown))
                                .orElse(work);
                    },
                    work -> {
                        workController.showWork(work, file, Optional.empty());
                        then.run();
                    },
                    error -> services.refuse(file, error));
            return;
        }
        worker.run(
                () -> store.take(file),
                text -> {
                    if (LessonReader.isLesson(text)) {
                        instructorController.write(text, store.fileOf(file), file);
                    } else {
                        edit("", text, Optional.empty(), file);
                    }
                    then.run();
                },
                error -> services.refuse(file, error));
    }

    void chooseFile() {
        services.dialogs().open().ifPresent(this::openFile);
    }

    void chooseCourse() {
        services.dialogs().folder().ifPresent(this::openFile);
    }

    public void openFile(Path file) {
        worker.run(
                () -> Course.isCourse(file) ? Optional.of(Course.open(file)) : Optional.<Course>empty(),
                found -> {
                    if (found.isEmpty()) {
                        read(file, text -> openText(file, text));
                        return;
                    }
                    settings.remember(file);
                    showCourse(found);
                },
                error -> services.refuse(file, error));
    }

    private void openText(Path file, TextFile text) {
        settings.remember(file);
        if (Documents.isWork(text.text())) {
            // A slot of its own, so that opening a file never replaces other work on the same lesson.
            worker.run(
                    () -> WorkFile.read(text.text()),
                    work -> workController.showWork(work, store.newSlot(), Optional.of(file)),
                    error -> services.refuse(file, error));
            return;
        }
        String title = Documents.titleOf(file);
        worker.run(
                () -> LessonReader.isLesson(text.text())
                        ? LessonCheck.sound(
                                LessonReader.read(text.text(), Limits.WINDOW, Picture.Source.beside(file), ""))
                        : Lesson.ofAnyText(title, text.text(), Limits.SOLVE),
                lesson -> {
                    Runnable inform = () -> text.notices().forEach(notice -> services.banner()
                            .inform(notice.message().text()));
                    List<ProblemKind> kinds = lesson.exercises()
                            .get(lesson.chief())
                            .topic()
                            .filter(guess -> lesson.source().isEmpty())
                            .map(Topics::posedLike)
                            .orElse(List.of());
                    if (!kinds.isEmpty()) {
                        askForKind(file, text.text(), kinds);
                        inform.run();
                    } else if (needsALook(lesson)) {
                        edit(title, text.text(), Optional.empty(), store.newDraft());
                        inform.run();
                    } else {
                        openLesson(lesson, Optional.of(file), inform);
                    }
                },
                error -> {
                    boolean editable = !text.text().isBlank()
                            && EditorScreen.holds(text.text())
                            && !error.reason().key().equals("input.lesson.newer");
                    if (editable && LessonReader.isLesson(text.text())) {
                        instructorController.writeOn(text.text(), file);
                    } else if (editable) {
                        edit(title, text.text(), Optional.empty(), store.newDraft());
                    }
                    services.refuse(file, error);
                });
    }

    /** If the chosen kind refuses the text, it goes to the editor. */
    private void askForKind(Path file, String text, List<ProblemKind> kinds) {
        String title = Documents.titleOf(file);
        Consumer<ProblemKind> choose = kind -> worker.run(
                () -> Lesson.ofProblem(title, kind.read(text, Limits.SOLVE)),
                lesson -> openLesson(lesson, Optional.of(file), () -> {}),
                error -> {
                    if (EditorScreen.holds(text)) {
                        edit(title, text, Optional.of(kind), store.newDraft());
                    }
                    services.refuse(file, error);
                });
        show(new KindScreen(title, kinds, choose), title, Optional.empty(), askWhere -> {});
        again = () -> askForKind(file, text, kinds);
    }

    /** A problem that might have been meant otherwise goes to the editor, unless work on it has begun. */
    private boolean needsALook(Lesson lesson) {
        Exercise exercise = lesson.exercises().get(lesson.chief());
        return lesson.source().isEmpty()
                && Questions.areOpen(exercise)
                && exercise.fitsWindow()
                && EditorScreen.holds(exercise.text())
                && !store.hasWork(lesson);
    }

    /** Text that was dropped or pasted on the window. */
    void openText(String text) {
        if (text.isBlank()) {
            services.banner().complain(Controls.say("file.paste.empty"));
        } else if (!EditorScreen.holds(text)) {
            worker.run(
                    () -> Lesson.ofAnyText(Controls.say("editor.untitled"), text, Limits.SOLVE),
                    lesson -> open(lesson, slot -> {}),
                    error -> services.banner()
                            .complain(Controls.say(
                                    "editor.place",
                                    error.place().line(),
                                    error.place().column(),
                                    error.reason())));
        } else if (LessonReader.isLesson(text)) {
            instructorController.write(TextFile.tidy(text), Optional.empty(), store.newDraft());
        } else {
            edit("", TextFile.tidy(text), Optional.empty(), store.newDraft());
        }
    }

    void read(Path file, Consumer<TextFile> then) {
        worker.run(() -> TextFile.read(file), then, error -> services.refuse(file, error));
    }
}
