package org.pivotlab.ui;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Reading;
import org.pivotlab.format.SolverFormat;
import org.pivotlab.format.Syntax;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.tables.TablesScreen;

/** Decides whether a problem is stepped through or solved at once, and connects the tables to the rest of the window. */
final class Solving {
    private final Context context;
    private final Navigation navigation;

    Solving(Context context, Navigation navigation) {
        this.context = context;
        this.navigation = navigation;
    }

    /** A solver's file is opened for its answer, unless it is of a textbook's size. */
    static boolean isForTables(Lesson lesson) {
        return lesson.source().isEmpty()
                && lesson.exercises().stream()
                        .anyMatch(exercise -> exercise.subject().isPresent()
                                ? !exercise.fitsWindow()
                                : isForTables(exercise.reading()));
    }

    static boolean isForTables(Reading reading) {
        boolean solvers = Set.of(Syntax.MPS, Syntax.CPLEX, Syntax.LP_SOLVE).contains(reading.syntax());
        return !(solvers ? Limits.CLASSROOM : Limits.WINDOW).allow(reading.problem());
    }

    void show(Lesson lesson) {
        boolean fits = lesson.exercises().stream().allMatch(Exercise::fitsWindow);
        show(
                lesson.title(),
                lesson.exercises().get(lesson.chief()),
                Optional.<Runnable>of(() -> navigation.stepThrough(lesson)).filter(action -> fits));
        if (lesson.exercises().get(lesson.chief()).subject().isPresent()) {
            context.banner().inform(Controls.say("tables.subject"));
        }
    }

    /** The problem on view, with the way back to it. */
    void show(Workbench workbench) {
        show(
                workbench.work().lesson().title(),
                workbench.program(),
                Optional.of(navigation.working().wayBack()));
    }

    private void show(String title, Exercise exercise, Optional<Runnable> stepping) {
        TablesScreen screen = new TablesScreen(context.look(), title, exercise.reading(), new TablesScreen.Host() {
            @Override
            public Optional<Runnable> stepping() {
                return stepping;
            }

            @Override
            public Optional<Runnable> editing() {
                return Optional.<Runnable>of(() -> navigation.edit(title, exercise))
                        .filter(action -> EditorScreen.holds(exercise.text()));
            }

            @Override
            public void save(String extension, Callable<byte[]> contents) {
                context.askWhere(Controls.say("tables.file", title), extension)
                        .ifPresent(file -> context.write(file, contents, () -> {}));
            }

            @Override
            public void export(SolverFormat format) {
                context.export(title, exercise.reading(), format);
            }

            @Override
            public void copy(String text) {
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
                context.banner().inform(Controls.say("export.copied"));
            }
        });
        navigation.show(screen, title, Optional.empty(), askWhere -> screen.save());
        navigation.setAgain(() -> show(title, exercise, stepping));
    }
}
