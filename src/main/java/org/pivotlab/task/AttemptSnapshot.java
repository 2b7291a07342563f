package org.pivotlab.task;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pivotlab.graphical.GraphicalSession;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.integer.BranchingSession;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.iterative.IterativeState;
import org.pivotlab.iterative.IterativeSummary;
import org.pivotlab.iterative.MethodSetup;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.step.History;

/** A student's moves on a problem as they stood at one moment, which any thread may read. */
public final class AttemptSnapshot {
    private final History<SimplexState, Move, SimplexSummary> history;
    private final List<History.Entry<SimplexState, Move, SimplexSummary>> entries;
    private final History.Entry<SimplexState, Move, SimplexSummary> current;

    private final boolean searched;
    private final Map<MethodSetup, List<History.Entry<IterativeState, IterativeMove, IterativeSummary>>>
            iterativeEntries = new HashMap<>();
    private final List<GraphicalState> drawings;
    private final Optional<TopicSnapshot> topic;

    public AttemptSnapshot(
            History<SimplexState, Move, SimplexSummary> history,
            BranchingSession search,
            IterativeRuns runs,
            GraphicalSession drawing,
            Optional<TopicSnapshot> topic) {
        MethodSetup.ALL.forEach(setup -> runs.started(setup)
                .ifPresent(run ->
                        iterativeEntries.put(setup, List.copyOf(run.history().entries()))));
        drawings = drawing.reached();
        this.topic = topic;
        searched = search.started().stream()
                .flatMap(trees -> trees.entries().stream().skip(1))
                .anyMatch(History.Entry::summary);
        this.history = history;
        entries = List.copyOf(history.entries());
        current = history.current();
    }

    /** The entries of the simplex history. Parents come before their children. */
    public List<History.Entry<SimplexState, Move, SimplexSummary>> entries() {
        return entries;
    }

    public History.Entry<SimplexState, Move, SimplexSummary> current() {
        return current;
    }

    /** The state from which the entry's move was made. */
    public SimplexState before(History.Entry<SimplexState, Move, SimplexSummary> entry) {
        return history.stateAt(entry.parent().orElseThrow());
    }

    /** Whether such a dictionary was reached on the problem as it was set, with no amendment. */
    public boolean reaches(Predicate<SimplexSummary> wanted) {
        return entries.stream()
                .map(History.Entry::summary)
                .filter(summary -> !summary.amended())
                .anyMatch(wanted);
    }

    /** The topic's snapshot, for a goal that is only ever set on that topic. */
    public <P extends TopicSnapshot> P topic(Class<P> kind) {
        return kind.cast(topic.orElseThrow());
    }

    /** Every state of the graphical method that was reached. */
    public List<GraphicalState> drawings() {
        return drawings;
    }

    /** The entries of every run of a method, however it was set up. */
    public List<History.Entry<IterativeState, IterativeMove, IterativeSummary>> iterativeEntries(Approach approach) {
        return iterativeEntries.entrySet().stream()
                .filter(run -> run.getKey().approach() == approach)
                .flatMap(run -> run.getValue().stream())
                .toList();
    }

    /** Whether some branching has left no node open. */
    public boolean hasFinishedASearch() {
        return searched;
    }
}
