package org.pivotlab.ui.bench;

import java.util.Optional;

/** What Undo, Redo, Hint, Step and Run act on: the dictionary, or a tool or a topic that has steps of its own. */
public interface Steps {
    /** For a page on which nothing can be done. */
    Steps NONE = new Steps() {
        @Override
        public boolean canStep() {
            return false;
        }

        @Override
        public void hint() {}

        @Override
        public void step() {}
    };

    /** Present if the steps go into a history, through which Undo and Redo then move. */
    default Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.empty();
    }

    default void whenReady(Runnable request) {
        navigator().ifPresentOrElse(navigator -> navigator.whenReady(request), request);
    }

    /** Runs an action whose moves are not the student's own. */
    default void automatically(Runnable action) {
        navigator().ifPresentOrElse(navigator -> navigator.automatically(action), action);
    }

    default boolean canUndo() {
        return navigator().flatMap(HistoryNavigator::previous).isPresent();
    }

    default boolean canRedo() {
        return navigator().flatMap(HistoryNavigator::next).isPresent();
    }

    default void undo() {
        navigator().ifPresent(HistoryNavigator::undo);
    }

    default void redo() {
        navigator().ifPresent(HistoryNavigator::redo);
    }

    boolean canStep();

    /** Whether Hint, Step and Run are greyed out. */
    default boolean looksFinished() {
        return !canStep();
    }

    default boolean canHint() {
        return !looksFinished();
    }

    /** The name of the words on the Step button. */
    default String stepName() {
        return "step";
    }

    void hint();

    void step();

    /** A step that Run makes. */
    default void runStep() {
        step();
    }

    /** Whether Run goes on after the step that it has just made. */
    default boolean canRunOn() {
        return canStep();
    }

    /** Goes to the end with no pauses, for Run when animation is off. Says whether it could. */
    default boolean finishAtOnce() {
        return false;
    }

    /** For a presenter's remote. */
    default void back() {
        undo();
    }

    /** For a presenter's remote: retraces the steps, and goes on from their end. */
    default void forward() {
        whenReady(() -> {
            if (canRedo()) {
                redo();
            } else {
                step();
            }
        });
    }
}
