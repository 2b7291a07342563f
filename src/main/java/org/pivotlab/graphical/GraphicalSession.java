package org.pivotlab.graphical;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.lp.Problem;
import org.pivotlab.step.History;

/** A student's drawing of one problem. Nothing is worked out until it is opened. Each state is its own summary. */
public final class GraphicalSession {
    private final Problem problem;
    private @Nullable GraphicalMethod method;
    private @Nullable History<GraphicalState, GraphicalMove, GraphicalState> history;

    public GraphicalSession(Problem problem) {
        this.problem = problem;
    }

    public synchronized GraphicalMethod method() {
        if (method == null) {
            method = new GraphicalMethod(problem);
        }
        return method;
    }

    public synchronized History<GraphicalState, GraphicalMove, GraphicalState> history() {
        if (history == null) {
            history = new History<>(method(), state -> state);
        }
        return history;
    }

    public synchronized Optional<History<GraphicalState, GraphicalMove, GraphicalState>> started() {
        return Optional.ofNullable(history);
    }

    /** Every state that was reached, on any branch. */
    public List<GraphicalState> reached() {
        return started().stream()
                .flatMap(known -> known.entries().stream())
                .map(History.Entry::summary)
                .toList();
    }
}
