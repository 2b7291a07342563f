package org.pivotlab.ui.bench;

/** What Undo, Redo, Hint and Step act on: the dictionary, or a tool or a topic that has steps of its own. */
public interface Steps {
    boolean canUndo();

    boolean canRedo();

    boolean canStep();

    void undo();

    void redo();

    void hint();

    void step();

    /** For a presenter's remote: retraces the steps, and goes on from their end. */
    default void forward() {
        if (canRedo()) {
            redo();
        } else {
            step();
        }
    }
}
