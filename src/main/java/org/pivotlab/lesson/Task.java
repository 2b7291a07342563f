package org.pivotlab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Sentence;
import org.pivotlab.task.Goal;
import org.pivotlab.task.ViewId;

/**
 * Something for the student to do.
 *
 * @param kind the goal's name
 * @param problem the position of the lesson's problem that it is about
 * @param partial whether the right parts of a wrong answer earn their share
 * @param recorded whether the answer is only kept, for the instructor to mark or to grade against the master lesson
 * @param followThrough if the goal is set on the student's own model, at grading
 * @param own whether the student must make the moves, and not Step or Run
 * @param conclusion what the author says once it is done, if anything
 * @param hidden the views that the author covers while it is open
 * @param shown the views that the lesson leaves out until the student gets to this task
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
        boolean partial,
        boolean recorded,
        Optional<FollowThrough> followThrough,
        boolean own,
        Sentence conclusion,
        Set<ViewId> hidden,
        Set<ViewId> shown,
        Optional<ViewId> tool,
        Place place) {

    /**
     * How a task is marked when it is set on the student's own model.
     *
     * @param set the goal on the author's problem
     * @param share of the points, for work that is right on a wrong model
     */
    public record FollowThrough(Goal set, boolean rightModel, Rational share) {}

    /** The author's hints, or else the program's, which can be slow to find. */
    public List<Sentence> hints() {
        return authorsHints.isEmpty() && !recorded ? goal.hints() : authorsHints;
    }

    public boolean isMetByMoves() {
        return goal.blanks().isEmpty();
    }
}
