package org.pivotlab.task;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Approach;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.beyond.Route;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Waypoint;
import org.pivotlab.integer.Search;
import org.pivotlab.simplex.Milestone;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.step.History;

/** A history as it stood at one moment, which any thread may read. */
public final class Trail {
    private final History<SimplexState, Move, Milestone> history;
    private final List<History.Entry<SimplexState, Move, Milestone>> entries;
    private final History.Entry<SimplexState, Move, Milestone> current;

    private final boolean searched;
    private final Map<Route, List<History.Entry<Stage, Advance, Waypoint>>> excursions = new HashMap<>();
    private final Optional<Progress> progress;

    public Trail(
            History<SimplexState, Move, Milestone> history,
            Search search,
            Excursions others,
            Optional<Progress> progress) {
        Route.ALL.forEach(route -> others.started(route)
                .ifPresent(
                        way -> excursions.put(route, List.copyOf(way.history().entries()))));
        this.progress = progress;
        searched = search.started().stream()
                .flatMap(trees -> trees.entries().stream().skip(1))
                .anyMatch(History.Entry::summary);
        this.history = history;
        entries = List.copyOf(history.entries());
        current = history.current();
    }

    /** Parents come before their children. */
    List<History.Entry<SimplexState, Move, Milestone>> entries() {
        return entries;
    }

    History.Entry<SimplexState, Move, Milestone> current() {
        return current;
    }

    /** The state from which the entry's move was made. */
    SimplexState before(History.Entry<SimplexState, Move, Milestone> entry) {
        return history.stateAt(entry.parent().orElseThrow());
    }

    /** On the problem as it was set. */
    boolean reaches(Predicate<Milestone> wanted) {
        return entries.stream()
                .map(History.Entry::summary)
                .filter(milestone -> !milestone.amended())
                .anyMatch(wanted);
    }

    /** For a goal that is only ever set on a subject of this kind. */
    <P extends Progress> P progress(Class<P> kind) {
        return kind.cast(progress.orElseThrow());
    }

    /** However the method was set up. */
    List<History.Entry<Stage, Advance, Waypoint>> excursions(Approach approach) {
        return excursions.entrySet().stream()
                .filter(way -> way.getKey().approach() == approach)
                .flatMap(way -> way.getValue().stream())
                .toList();
    }

    /** Whether some branching has left no node open. */
    boolean hasFinishedASearch() {
        return searched;
    }
}
