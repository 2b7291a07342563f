package org.pivotlab.lesson;
import org.pivotlab.exact.Rational;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Sentence;
import org.pivotlab.task.Goal;
import org.pivotlab.task.ViewId;

/**
 * Something for the student to do.
 *
 * @param kind the goal's name
 * @param problem the position of the lesson's problem that it is about
 * @param hidden the views that the author covers while it is open
 * @param tool one that the task offers to open
 */
public record Task(
        String id,
        String kind,
        int problem,
        Goal goal,
        Sentence question,
        List<Sentence> authorsHints,
        Rational points,
        Set<ViewId> hidden,
        Optional<ViewId> tool,
        Place place) {

    /** The author's hints, or else the program's, which can be slow to find. */
    public List<Sentence> hints() {
        return authorsHints.isEmpty() ? goal.hints() : authorsHints;
    }

    public boolean isMetByMoves() {
        return goal.blanks().isEmpty();
    }
}
