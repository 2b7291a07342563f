package org.pivotlab.ui.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.pivotlab.step.History;
import org.pivotlab.ui.kit.Worker;

/**
 * Undo, Redo, jumps and replay over the {@link History} of any method, and the queue in which the student's requests
 * wait while something is being worked out.
 *
 * <p>No click is dropped. One that depends on the state on view, such as a move, Step or Undo, waits its turn. One that
 * names its own destination, such as an entry of the history, cancels what is under way and what is waiting.
 */
public final class HistoryNavigator<S, M, N> {
    private final Worker worker;
    private final Runner runner;
    private final Supplier<Optional<History<S, M, N>>> history;
    private final Consumer<History.Entry<S, M, N>> show;
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    /** How many deliveries and requests are on the stack. The next request must not start inside one. */
    private int depth;

    private boolean automatic;

    /**
     * Navigates a history that may not exist yet.
     *
     * @param show makes an entry the current one, and puts it on view
     */
    public HistoryNavigator(
            Worker worker,
            Runner runner,
            Supplier<Optional<History<S, M, N>>> history,
            Consumer<History.Entry<S, M, N>> show) {
        this.worker = worker;
        this.runner = runner;
        this.history = history;
        this.show = show;
    }

    public History<S, M, N> history() {
        return history.get().orElseThrow();
    }

    public ReadOnlyBooleanProperty busy() {
        return worker.busy();
    }

    /** Serves a request once all earlier ones are done. If Run is between two steps, the student has taken over. */
    public void whenReady(Runnable request) {
        if (worker.busy().get()) {
            boolean asked = automatic;
            waiting.add(() -> as(asked, request));
        } else {
            runner.pauseIfBetweenSteps();
            request.run();
        }
    }

    /** Works something out in place of what is under way, and then serves the requests that came meanwhile. */
    public <T> void compute(Callable<T> computation, Consumer<T> delivery) {
        boolean asked = automatic;
        worker.run(computation, result -> {
            nested(() -> as(asked, () -> delivery.accept(result)));
            while (depth == 0 && !worker.busy().get() && !waiting.isEmpty()) {
                nested(() -> whenReady(waiting.remove()));
            }
        });
    }

    /** Runs an action whose moves, whenever they come to be recorded, are not the student's own. */
    public void automatically(Runnable action) {
        as(true, action);
    }

    private void as(boolean made, Runnable action) {
        boolean before = automatic;
        setAutomatic(made);
        try {
            action.run();
        } finally {
            setAutomatic(before);
        }
    }

    private void setAutomatic(boolean now) {
        automatic = now;
        history.get().ifPresent(known -> known.setAutomatic(now));
    }

    private void nested(Runnable action) {
        depth++;
        try {
            action.run();
        } finally {
            depth--;
        }
    }

    Optional<History.Entry<S, M, N>> previous() {
        return history.get().flatMap(known -> known.current().parent());
    }

    Optional<History.Entry<S, M, N>> next() {
        return history.get().flatMap(known -> known.current().next());
    }

    public void undo() {
        whenReady(() -> previous().ifPresent(show));
    }

    void redo() {
        whenReady(() -> next().ifPresent(show));
    }

    public void jumpTo(History.Entry<S, M, N> entry) {
        cancel();
        show.accept(entry);
    }

    /** Shows every entry, in the order in which they were made. */
    void replay() {
        cancel();
        Iterator<History.Entry<S, M, N>> entries =
                List.copyOf(history().entries()).iterator();
        runner.start(() -> show.accept(entries.next()), entries::hasNext, this::whenReady);
    }

    /** Stops Run and the computation under way, and forgets the requests that wait. */
    public void cancel() {
        runner.pause();
        waiting.clear();
        worker.cancel();
    }
}
