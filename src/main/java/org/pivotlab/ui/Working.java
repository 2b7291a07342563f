package org.pivotlab.ui;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.game.Game;
import org.pivotlab.lesson.Contents;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Topic;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.task.Generator;
import org.pivotlab.task.RandomGame;
import org.pivotlab.task.Recipe;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.Habits;
import org.pivotlab.ui.kit.Controls;

/** Puts work on the workbench, and connects that to saving and to the rest of the window. */
final class Working {
    private final Context context;
    private final Navigation navigation;
    private Runnable wayBack = () -> {};

    Working(Context context, Navigation navigation) {
        this.context = context;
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
    void showWork(Work work, Path slot, Optional<Path> file) {
        showWork(work, Optional.of(slot), file, () -> {});
    }

    private void showTranslated(Work work, Consumer<Work> show) {
        Function<Language, Contents> course = navigation.course();
        navigation.worker().run(() -> work.under(Contents.translate(work.lesson(), course)), show);
    }

    private void showWork(Work work, Optional<Path> slot, Optional<Path> file, Runnable then) {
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
                .or(() -> context.askWhere((work.lesson().title() + " " + work.student()).strip(), WorkFile.EXTENSION))
                .ifPresent(path -> {
                    Supplier<String> text = WorkFile.capture(work);
                    context.write(path, () -> text.get().getBytes(StandardCharsets.UTF_8), () -> {
                        target.set(Optional.of(path));
                        context.settings().remember(path);
                    });
                });
        Workbench.Host host = new Workbench.Host() {
            @Override
            public void changed() {
                slot.ifPresent(path -> context.autosave().save(path, WorkFile.capture(work)));
            }

            @Override
            public void edit(Exercise exercise) {
                navigation.edit(
                        work.lesson().source().isPresent() ? "" : work.lesson().title(), exercise);
            }

            @Override
            public void another(Exercise like) {
                generateLike(like);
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
            public void handIn() {
                if (work.student().isBlank()) {
                    context.banner().complain(Controls.say("lesson.name.missing"));
                } else {
                    context.settings().student.set(work.student());
                    save.accept(true);
                }
            }

            @Override
            public void remember(Habits habits) {
                context.settings().remember(habits);
            }
        };
        navigation.show(
                new Workbench(context.look(), work, context.settings().habits(), host),
                work.lesson().title(),
                slot,
                save);
        navigation.setAgain(() -> {
            Optional<Path> watched = navigation.lessonFile();
            showTranslated(work, showAgain.andThen(same -> watched.ifPresent(navigation::watchLesson)));
        });
        then.run();
    }

    private void generateLike(Exercise like) {
        int seed = ThreadLocalRandom.current().nextInt(1, 1_000_000);
        navigation
                .worker()
                .run(
                        () -> Lesson.ofProblem(
                                Controls.say("another.title", seed),
                                like.subject().orElse(null) instanceof Game game
                                        ? Topic.GAME.read(RandomGame.like(game, seed), Limits.WINDOW)
                                        : Exercise.of(
                                                Generator.generate(seed, Recipe.like(like.problem()), Place.START))),
                        navigation::stepThrough,
                        error -> context.banner().complain(error.reason().text()));
    }
}
