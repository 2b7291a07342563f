package org.pivotlab.ui;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.pivotlab.course.Contents;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.task.generate.Generator;
import org.pivotlab.task.generate.Recipe;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.DisplayPreferences;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.TopicProblem;

/** Puts work on the workbench, and connects that to saving and to the rest of the window. */
final class WorkController {
    private final WindowServices services;
    private final Navigation navigation;
    private Runnable wayBack = () -> {};

    WorkController(WindowServices services, Navigation navigation) {
        this.services = services;
        this.navigation = navigation;
    }

    /** Shows the work that was last on screen. */
    Runnable wayBack() {
        return wayBack;
    }

    /** Work that is only being tried or looked at is not kept. The action puts up the ribbon that says so. */
    void showOnTrial(Work work, Runnable ribbon) {
        showWork(work, Optional.empty(), Optional.empty(), ribbon);
    }

    /** The file is the one that Save writes to. */
    Workbench showWork(Work work, Path slot, Optional<Path> file) {
        return showWork(work, Optional.of(slot), file, () -> {});
    }

    private void showTranslated(Work work, Consumer<Work> show) {
        Function<Language, Contents> course = navigation.course();
        navigation
                .worker()
                .run(() -> work.under(Contents.translate(work.lesson(), course)).orElse(work), show);
    }

    private Workbench showWork(Work work, Optional<Path> slot, Optional<Path> file, Runnable then) {
        ObjectProperty<Optional<Path>> target = new SimpleObjectProperty<>(file);
        Language worded = Words.language();
        Consumer<Work> showAgain = same -> showWork(same, slot, target.get(), then);
        wayBack = () -> {
            if (worded == Words.language()) {
                showAgain.accept(work);
            } else {
                showTranslated(work, showAgain);
            }
        };
        Consumer<Boolean> save = askWhere -> target.get()
                .filter(known -> !askWhere)
                .or(() -> services.askWhere((work.lesson().title() + " " + work.student()).strip(), WorkFile.EXTENSION))
                .ifPresent(path -> {
                    Supplier<String> text = WorkFile.capture(work);
                    services.write(path, () -> text.get().getBytes(StandardCharsets.UTF_8), () -> {
                        target.set(Optional.of(path));
                        services.settings().remember(path);
                    });
                });
        Workbench.Host host = new Workbench.Host() {
            @Override
            public void changed() {
                slot.ifPresent(path -> services.autosave().save(path, WorkFile.capture(work)));
            }

            @Override
            public void edit(Exercise exercise) {
                navigation.edit(
                        work.lesson().source().isPresent() ? "" : work.lesson().title(), exercise);
            }

            @Override
            public void another(Exercise like, boolean onEmptyAxes) {
                generateLike(like, onEmptyAxes ? navigation::draw : navigation::stepThrough);
            }

            @Override
            public Optional<Runnable> next() {
                return navigation
                        .course()
                        .apply(Words.language())
                        .after(work.lesson())
                        .filter(entry -> slot.isPresent())
                        .map(entry -> () -> navigation.openEntry(entry));
            }

            @Override
            public List<Node> practiceButtons() {
                return slot.isPresent() ? navigation.practiceController().buttonsFor(work.lesson()) : List.of();
            }

            @Override
            public void handIn() {
                if (work.student().isBlank()) {
                    services.banner().complain(Controls.say("lesson.name.missing"));
                } else {
                    services.settings().student.set(work.student());
                    save.accept(true);
                }
            }

            @Override
            public void remodelled(Work other) {
                Optional<Path> watched = navigation.lessonFile();
                slot.ifPresent(path -> services.autosave().save(path, WorkFile.capture(other)));
                showWork(other, slot, target.get(), then).showProblem();
                watched.ifPresent(navigation::watchLesson);
            }

            @Override
            public void remember(DisplayPreferences preferences) {
                services.settings().remember(preferences);
            }
        };
        Workbench workbench =
                new Workbench(services.context(), work, services.settings().preferences(), host);
        navigation.show(workbench, work.lesson().title(), slot, save);
        navigation.setAgain(() -> {
            Optional<Path> watched = navigation.lessonFile();
            showTranslated(work, showAgain.andThen(same -> watched.ifPresent(navigation::watchLesson)));
        });
        then.run();
        return workbench;
    }

    private void generateLike(Exercise like, Consumer<Lesson> open) {
        int seed = ThreadLocalRandom.current().nextInt(1, 1_000_000);
        navigation
                .worker()
                .run(
                        () -> Lesson.ofProblem(Controls.say("another.title", seed), another(like, seed)),
                        open,
                        error -> services.banner().complain(error.reason().text()));
    }

    private static Exercise another(Exercise like, int seed) throws InputException {
        TopicProblem topic = like.topic().orElse(null);
        return topic == null
                ? Exercise.of(Generator.generate(seed, Recipe.like(like.problem()), Place.START))
                : topic.kind().read(topic.generator().orElseThrow().apply(seed), Limits.WINDOW);
    }
}
