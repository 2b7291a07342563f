package org.pivotlab.ui.simplex;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkingShown;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.bench.DisplayPreferences;
import org.pivotlab.ui.bench.Pace;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.work.Attempt;

/** What the toolbar and the menus have chosen, for whichever problem is open. */
public final class SimplexSettings {
    public final ObjectProperty<Rule> rule;
    public final ObjectProperty<Procedure> procedure;
    public final ObjectProperty<HelpLevel> help;
    public final ObjectProperty<Layout> notation;
    final BooleanProperty decimals;
    final BooleanProperty questions;

    /** Whether each move comes with its working. */
    final BooleanProperty working = new SimpleBooleanProperty();

    public final ObjectProperty<Optional<ViewId>> tool;
    final ObjectProperty<Pace> pace = new SimpleObjectProperty<>(Pace.NORMAL);
    public final Lesson.Details details;

    /** The usual views that the lesson has brought in so far. */
    final ObjectProperty<Set<ViewId>> views;

    private final Optional<Layout> unchosen;

    /** The habits apply where the lesson fixes nothing. */
    SimplexSettings(Work work, DisplayPreferences preferences) {
        details = work.lesson().details();
        views = new SimpleObjectProperty<>(details.views());
        rule = new SimpleObjectProperty<>(work.plan().rule());
        procedure = new SimpleObjectProperty<>(work.plan().procedure());
        help = new SimpleObjectProperty<>(details.help().orElse(preferences.help()));
        notation = new SimpleObjectProperty<>(work.lesson().layout().orElse(preferences.notation()));
        unchosen = work.lesson().layout().map(layout -> layout.naming(""));
        decimals = new SimpleBooleanProperty(preferences.decimals());
        tool = new SimpleObjectProperty<>(
                details.tool().filter(ViewId.TOOLS::contains).or(() -> Optional.of(ViewId.GRAPHICAL)
                        .filter(axes -> isBeingDrawn(work))));
        questions = new SimpleBooleanProperty(preferences.questions());
        Controls.follow(
                help,
                level -> working.set(
                        level == HelpLevel.DEMONSTRATE || details.working().equals(Optional.of(WorkingShown.ALWAYS))));
        // A lesson keeps to its own method, and work that is under way to the one that it began with.
        boolean ownProblem = work.lesson().source().isEmpty();
        Controls.follow(notation, layout -> layout.book()
                .start()
                .filter(usual -> ownProblem
                        && procedure.get() == Procedure.PRIMAL
                        && work.attempts().stream()
                                .allMatch(attempt -> attempt.history().entries().size() == 1))
                .ifPresent(procedure::set));
    }

    /** A student who was only drawing their own problem comes back to the axes, and not to the finished region. */
    private static boolean isBeingDrawn(Work work) {
        Attempt attempt = work.attempts().get(work.active());
        return work.lesson().source().isEmpty()
                && attempt.history().entries().size() == 1
                && attempt.drawing()
                        .started()
                        .filter(drawing -> !drawing.current().summary().isDone())
                        .isPresent();
    }

    BenchSettings shared() {
        return new BenchSettings(help, details.help().isPresent(), pace, decimals, notation, details.working());
    }

    Plan plan() {
        return new Plan(procedure.get(), rule.get());
    }

    /** What the user has chosen, and not what the lesson has fixed. */
    DisplayPreferences preferences(DisplayPreferences before) {
        return new DisplayPreferences(
                details.help().isPresent() ? before.help() : help.get(),
                unchosen.equals(Optional.of(notation.get().naming("")))
                        ? before.notation()
                        : notation.get().naming(""),
                decimals.get(),
                questions.get());
    }

    /** Whether the lesson leaves out a view, or one that a tool would show. */
    boolean leavesOut(ViewId view) {
        return Stream.concat(Stream.of(view), view.reveals().stream())
                .anyMatch(shown -> ViewId.USUAL.contains(shown) && !views.get().contains(shown));
    }
}
