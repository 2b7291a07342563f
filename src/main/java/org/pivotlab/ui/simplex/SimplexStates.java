package org.pivotlab.ui.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.work.Attempt;

/** The dictionary on view, and the moves that change it. What each one shows is worked out off the JavaFX thread. */
public final class SimplexStates {
    final HistoryNavigator<SimplexState, Move, SimplexSummary> navigator;
    private final Attempt attempt;
    private final Bench.Host host;
    private final ReadOnlyObjectWrapper<Optional<SimplexSnapshot>> snapshot =
            new ReadOnlyObjectWrapper<>(Optional.empty());

    private Optional<SimplexSummary> previewed = Optional.empty();

    SimplexStates(Attempt attempt, Bench.Host host) {
        this.attempt = attempt;
        this.host = host;
        navigator = new HistoryNavigator<>(
                Worker.forProblem(attempt.exercise().problem()),
                host.runner(),
                () -> Optional.of(attempt.history()),
                this::show);
    }

    public History<SimplexState, Move, SimplexSummary> history() {
        return attempt.history();
    }

    public Simplex method() {
        return attempt.method();
    }

    /** Empty until the first has been worked out. */
    public ReadOnlyObjectProperty<Optional<SimplexSnapshot>> snapshot() {
        return snapshot.getReadOnlyProperty();
    }

    /** Runs the action on the dictionary that is on view once all earlier requests are done. */
    public void whenReady(Consumer<SimplexSnapshot> action) {
        navigator.whenReady(
                () -> snapshot.get().filter(shown -> previewed.isEmpty()).ifPresent(action));
    }

    /** The move must be legal on the dictionary that is on view. */
    void play(SimplexSnapshot from, Move move) {
        if (move instanceof Move.JumpTo) {
            // The pivots to that basis are made for the student.
            navigator.automatically(() -> record(from.state(), move));
        } else {
            record(from.state(), move);
        }
    }

    private void record(SimplexState before, Move move) {
        navigator.compute(
                () -> SimplexSnapshot.after(method(), before, move, method().apply(before, move)), reached -> {
                    history().record(move, reached.state());
                    arrive(reached, true);
                });
    }

    /** Makes several moves from an entry, each legal where it is made. */
    public void play(
            History.Entry<SimplexState, Move, SimplexSummary> from,
            Function<SimplexState, List<Move>> moves,
            Runnable then) {
        host.runner().pause();
        navigator.compute(
                () -> {
                    List<Simplex.Step> steps = new ArrayList<>();
                    SimplexState state = history().stateAt(from);
                    for (Move move : moves.apply(state)) {
                        steps.add(method().step(state, move));
                        state = steps.get(steps.size() - 1).after();
                    }
                    return steps;
                },
                steps -> {
                    history().jumpTo(from);
                    // A change to the problem is the student's, but not the pivots that come with it.
                    for (Simplex.Step step : steps) {
                        Runnable record = () -> history().record(step.move(), step.after());
                        if (step.move() instanceof Move.Amend) {
                            record.run();
                        } else {
                            navigator.automatically(record);
                        }
                    }
                    host.changed().run();
                    show(history().current());
                    then.run();
                });
    }

    /** Shows a state that is not in the history. No move can be made until an entry is shown again. */
    void preview(UnaryOperator<SimplexState> change) {
        host.runner().pause();
        var current = history().current();
        navigator.compute(
                () -> SimplexSnapshot.ofStart(method(), change.apply(history().stateAt(current))), reached -> {
                    previewed = Optional.of(SimplexSummary.of(reached.state()));
                    snapshot.set(Optional.of(reached));
                });
    }

    public boolean isPreviewing() {
        return previewed.isPresent();
    }

    /** From the first dictionary to the one on view. */
    public List<SimplexSummary> path() {
        return Stream.concat(history().current().path().stream().map(History.Entry::summary), previewed.stream())
                .toList();
    }

    void show(History.Entry<SimplexState, Move, SimplexSummary> entry) {
        navigator.compute(
                () -> entry.parent()
                        .map(parent -> SimplexSnapshot.after(
                                method(),
                                history().stateAt(parent),
                                entry.move().orElseThrow(),
                                history().stateAt(entry)))
                        .orElseGet(() ->
                                SimplexSnapshot.ofStart(method(), history().stateAt(entry))),
                reached -> {
                    boolean moved = !entry.equals(history().current());
                    history().jumpTo(entry);
                    arrive(reached, moved);
                });
    }

    private void arrive(SimplexSnapshot reached, boolean moved) {
        previewed = Optional.empty();
        snapshot.set(Optional.of(reached));
        if (moved) {
            host.changed().run();
        }
    }

    void cancel() {
        navigator.cancel();
        if (isPreviewing()) {
            show(history().current());
        }
    }
}
