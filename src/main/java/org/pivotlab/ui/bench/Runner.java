package org.pivotlab.ui.bench;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.pivotlab.step.History;

/** Steps at a steady pace, or replays a history in the order in which it was made, until the end or a pause. */
public final class Runner {
    private final ObjectProperty<Pace> pace;
    private final PauseTransition wait = new PauseTransition();
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();

    public Runner(ObjectProperty<Pace> pace) {
        this.pace = pace;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public void toggle(Steps steps) {
        if (running.get()) {
            pause();
        } else {
            repeat(steps::canStep, steps::step);
        }
    }

    public <S, M, N> void replay(History<S, M, N> history, Consumer<History.Entry<S, M, N>> show) {
        Iterator<History.Entry<S, M, N>> entries =
                List.copyOf(history.entries()).iterator();
        repeat(entries::hasNext, () -> show.accept(entries.next()));
    }

    private void repeat(BooleanSupplier more, Runnable step) {
        if (more.getAsBoolean()) {
            step.run();
        }
        running.set(more.getAsBoolean());
        if (running.get()) {
            wait.setOnFinished(event -> repeat(more, step));
            wait.setDuration(pace.get().pause());
            wait.playFromStart();
        }
    }

    public void pause() {
        wait.stop();
        running.set(false);
    }
}
