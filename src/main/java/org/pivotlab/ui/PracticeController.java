package org.pivotlab.ui;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.practice.Drill;
import org.pivotlab.practice.PracticeEvent;
import org.pivotlab.practice.Skill;
import org.pivotlab.practice.SkillProgress;
import org.pivotlab.practice.SkillRecord;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.DisplayPreferences;
import org.pivotlab.ui.bench.Referee;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.lesson.TaskBoard;
import org.pivotlab.ui.practice.PracticeActions;
import org.pivotlab.ui.practice.PracticeBar;
import org.pivotlab.ui.practice.PracticeRound;
import org.pivotlab.ui.practice.PracticeScreen;
import org.pivotlab.ui.practice.SkillsSummary;
import org.pivotlab.ui.practice.WorkingScreen;
import org.pivotlab.ui.store.PracticeStore;
import org.pivotlab.ui.store.WorkStore;
import org.pivotlab.work.Exercise;

/** Leads from the skills to their exercises and the working, and keeps all of it saved. */
final class PracticeController implements PracticeActions {
    private static final int SEEDS = 1_000_000;

    private record Opened(Drill drill, WorkStore.Slot slot) {}

    private final WindowServices services;
    private final Navigation navigation;
    private final PracticeStore store;

    PracticeController(WindowServices services, Navigation navigation) {
        this.services = services;
        this.navigation = navigation;
        store = new PracticeStore(services.store().dataFolder(), services.autosave(), Clock.systemUTC());
    }

    SkillsSummary summary() {
        return new SkillsSummary(store, this);
    }

    /** One for each skill that the lesson teaches. */
    List<Node> buttonsFor(Lesson lesson) {
        List<Skill> skills = Skill.taughtBy(lesson);
        return skills.stream()
                .<Node>map(skill -> {
                    Button button = new Button(Words.say("practice.this", skill.title()), new FontIcon(Feather.TARGET));
                    button.setId("practise-" + Words.spelling(skill));
                    button.setWrapText(true);
                    button.setMinHeight(Region.USE_PREF_SIZE);
                    button.setOnAction(event -> practise(skill));
                    return button;
                })
                .toList();
    }

    /** After a crash, the library offers the exercise again, so no file is marked as open. */
    private void show(Screen screen, String title, Runnable again) {
        navigation.show(
                screen, title, Optional.empty(), askWhere -> services.banner().inform(Words.say("practice.saved")));
        navigation.setAgain(again);
    }

    @Override
    public void showSkills() {
        navigation
                .worker()
                .run(
                        store::read,
                        progress -> show(
                                new PracticeScreen(progress, store.damaged(), this),
                                Words.say("practice.title"),
                                this::showSkills));
    }

    @Override
    public void practise(Skill skill) {
        open(progress -> skill, false);
    }

    @Override
    public void review() {
        open(progress -> progress.toReview().orElse(Skill.STANDARD_FORM), true);
    }

    @Override
    public void next(PracticeRound round) {
        round.leave();
        if (round.isReview() && !round.state().has(PracticeEvent.Kind.SLIPPED)) {
            review();
        } else {
            open(progress -> round.skill(), round.isReview());
        }
    }

    private void open(Function<SkillProgress, Skill> choice, boolean review) {
        navigation
                .worker()
                .run(
                        () -> {
                            SkillProgress progress = store.read();
                            Skill skill = choice.apply(progress);
                            Drill drill = drill(skill, progress.of(skill));
                            return new Opened(drill, store.exercises().resume(drill.lesson()));
                        },
                        opened -> {
                            WorkStore.Slot slot = opened.slot();
                            showExercise(new PracticeRound(store, opened.drill(), slot.work(), slot.file(), review));
                            slot.warning()
                                    .ifPresent(warning -> services.banner().complain(warning.text()));
                        });
    }

    private static Drill drill(Skill skill, SkillRecord record) {
        return record.underWay()
                .map(round -> Drill.aimedAt(round.aim(), round.seed()))
                .orElseGet(() -> {
                    long seed = ThreadLocalRandom.current()
                            .longs(1, SEEDS)
                            .filter(drawn -> record.round(drawn).isEmpty())
                            .findFirst()
                            .orElseThrow();
                    return record.nextAim().map(aim -> Drill.aimedAt(aim, seed)).orElseGet(() -> Drill.of(skill, seed));
                });
    }

    private void showTranslated(PracticeRound round, Consumer<PracticeRound> show) {
        navigation
                .worker()
                .run(
                        () -> {
                            Drill drill = Drill.aimedAt(
                                    round.drill().aim(), round.drill().seed());
                            Work work = round.work().under(drill.lesson()).orElse(round.work());
                            return new Opened(drill, new WorkStore.Slot(work, round.file(), Optional.empty()));
                        },
                        same -> show.accept(new PracticeRound(
                                store, same.drill(), same.slot().work(), round.file(), round.isReview())));
    }

    @Override
    public void showWorking(PracticeRound round) {
        round.hinted();
        DisplayPreferences preferences = services.settings().preferences();
        navigation
                .worker()
                .run(
                        () -> round.drill().solution(preferences.notation(), preferences.decimals()),
                        solution -> show(
                                new WorkingScreen(
                                        services.context(),
                                        services.context().dialect().get().traits(),
                                        solution,
                                        round,
                                        this),
                                solution.title(),
                                () -> showTranslated(round, this::showWorking)));
    }

    @Override
    public void showExercise(PracticeRound round) {
        Workbench.Host host = new Workbench.Host() {
            @Override
            public void changed() {
                round.save();
            }

            @Override
            public void edit(Exercise exercise) {
                // A copy can be solved by Run.
                round.hinted();
                navigation.edit("", exercise);
            }

            @Override
            public void another(Exercise like, boolean onEmptyAxes) {
                PracticeController.this.next(round);
            }

            @Override
            public void handIn() {
                navigation.save(true);
            }

            @Override
            public void remodelled(Work work) {
                throw new IllegalStateException("No exercise asks for a model");
            }

            @Override
            public Optional<Runnable> next() {
                return Optional.empty();
            }

            @Override
            public void remember(DisplayPreferences preferences) {
                services.settings().remember(preferences);
            }

            @Override
            public Referee referee() {
                return round;
            }

            @Override
            public Optional<Node> practiceBar(TaskBoard board) {
                PracticeBar bar = new PracticeBar(services.context(), round, PracticeController.this, false);
                round.watch(board);
                return Optional.of(bar);
            }
        };
        Work work = round.work();
        Workbench workbench =
                new Workbench(services.context(), work, services.settings().preferences(), host);
        show(workbench, work.lesson().title(), () -> showTranslated(round, this::showExercise));
        if (!work.lesson().tasks().get(0).isMetByMoves()) {
            // The answer begins on the page, unless it is a tableau, whose card has taken the focus.
            Optional.ofNullable(workbench.content().lookup(".answer"))
                    .flatMap(form -> Stream.of(".radio-button", ".check-box", ".text-input")
                            .map(form::lookup)
                            .filter(Objects::nonNull)
                            .findFirst())
                    .ifPresent(Node::requestFocus);
        }
    }
}
