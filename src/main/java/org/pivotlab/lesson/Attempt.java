package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.format.InputException;
import org.pivotlab.integer.Search;
import org.pivotlab.simplex.Milestone;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.History;
import org.pivotlab.task.Deeds;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Trail;

/**
 * A student's moves on one problem: pivots, branchings, and the steps of the methods that do not pivot.
 *
 * @param typed what is in the boxes of pivots that are being worked by hand, by the name of each box
 * @param study the work on its subject, if it has one
 */
public record Attempt(
        Exercise exercise,
        Simplex method,
        History<SimplexState, Move, Milestone> history,
        Search search,
        Excursions excursions,
        Map<String, String> typed,
        Optional<Study> study) {
    public static Attempt begin(Exercise exercise) {
        Simplex method = new Simplex(exercise.problem());
        return new Attempt(
                exercise,
                method,
                new History<>(method, Milestone::of),
                new Search(exercise.problem()),
                new Excursions(exercise.problem()),
                new TreeMap<>(),
                exercise.subject().map(Topic::begin));
    }

    /** The same moves, on a revision of the problem. A study knows its subject's names, so it is replayed. */
    Attempt under(Exercise revised) {
        if (revised.subject().equals(exercise.subject())) {
            return new Attempt(revised, method, history, search, excursions, typed, study);
        }
        ObjectNode saved = JsonNodeFactory.instance.objectNode();
        WorkFile.write(this, saved);
        Attempt same = begin(revised);
        try {
            WorkFile.replay(same, saved, 1);
        } catch (InputException e) {
            throw new IllegalStateException("A revision has the same essence", e);
        }
        return same;
    }

    /** On the problem as it was set. */
    boolean hasReachedAnOptimum() {
        return history.entries().stream()
                .map(History.Entry::summary)
                .anyMatch(milestone -> milestone.situation() == Situation.OPTIMAL && !milestone.amended());
    }

    /** Pivots from the start to the end. */
    void solve() {
        history.jumpTo(history.entries().get(0));
        Solution.of(exercise.problem()).moves().forEach(history::play);
    }

    Trail trail() {
        return new Trail(history, search, excursions, study.map(Study::progress));
    }

    /** Makes the moves of a demonstration, from the start. */
    public void play(Demonstration way) {
        history.jumpTo(history.entries().get(0));
        way.moves().forEach(history::play);
        way.deeds().ifPresent(deeds -> {
            if (deeds instanceof Deeds.OnRoute moves) {
                var steps = excursions.on(moves.route()).history();
                steps.jumpTo(steps.entries().get(0));
                moves.moves().forEach(steps::play);
            } else {
                study.orElseThrow().perform(deeds);
            }
        });
        if (!way.branches().isEmpty()) {
            search.history().jumpTo(search.history().entries().get(0));
            way.branches().forEach(search.history()::play);
        }
    }
}
