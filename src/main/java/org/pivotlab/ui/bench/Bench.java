package org.pivotlab.ui.bench;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.pivotlab.export.Handout;
import org.pivotlab.export.Handouts;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.task.ViewId;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.work.Exercise;

/** The views and the buttons of one problem, which the workbench sets beside the lesson. */
public interface Bench {
    /**
     * What a bench asks of the workbench.
     *
     * @param changed there is something new to save
     * @param moved the tasks must be judged again
     * @param arrange its {@link #arrangement} may have changed
     * @param restart forget the work on this problem
     * @param uncover present if the student may look at what a task covers
     */
    record Host(
            Toolbar toolbar,
            Runnable changed,
            Runnable moved,
            Runnable arrange,
            Runnable restart,
            Optional<Consumer<ViewId>> uncover,
            Referee referee) {
        public Runner runner() {
            return toolbar.runner();
        }

        /** There is a move to save, and to judge. */
        public void madeAMove() {
            changed.run();
            moved.run();
        }
    }

    /** Shows the work as it stands. */
    void start();

    /** The workbench has taken the place of the last screen. */
    void opened();

    /** Sets what the open tasks keep from the student: some views, and perhaps every automatic move. */
    void restrict(Set<ViewId> covered, boolean unaided);

    /** Opens a tool or a page. */
    void open(ViewId view);

    /** All that its columns and buttons depend on. */
    List<Object> arrangement();

    List<Panes.Column> columns(boolean presenting);

    /** Its columns have been put on screen. */
    void arranged(Panes panes, boolean presenting);

    /** For above the panes. */
    default Optional<Node> tabs() {
        return Optional.empty();
    }

    /** For over the panes. */
    Node busy();

    /** What the toolbar acts on now. */
    Steps steps();

    Toolbar.Extras extras();

    /** The linear program that is on view, or that models what is. */
    Exercise program();

    /** Takes what is on view, as it is drawn, for a handout that any thread can then make. */
    Callable<Handout> handout(Handouts.Kind kind, Lesson lesson, int problem);

    void focus();

    void close();
}
