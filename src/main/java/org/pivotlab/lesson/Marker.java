package org.pivotlab.lesson;

import java.util.Map;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Sentence;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Goal;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.UnavailableGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.work.Attempt;

/** Turns the verdict on a task into its mark. */
final class Marker {
    private Marker() {}

    static Mark mark(Task task, Attempt attempt, Response response) {
        AttemptSnapshot snapshot = attempt.snapshot();
        Map<String, String> answer = response.answer();
        boolean onModel = task.followThrough().isPresent();
        if (task.isMetByMoves()
                ? (!onModel
                        && !attempt.hasMoves()
                        && !task.goal().check(snapshot, answer).isDone())
                : !response.isAnswered()) {
            return nothing(Mark.Status.NOT_TRIED, Sentence.EMPTY);
        }
        if (task.recorded()) {
            return nothing(Mark.Status.TO_MARK, Sentence.EMPTY);
        }
        Task.FollowThrough follow = task.followThrough().orElse(null);
        if (follow == null) {
            return judge(task, task.goal(), snapshot, answer);
        }
        // The moves are on the student's problem, so only what is typed can be judged on the author's.
        Mark asSet = follow.set().blanks().isEmpty()
                ? nothing(Mark.Status.NOT_TRIED, Sentence.EMPTY)
                : judge(task, follow.set(), snapshot, answer);
        if (asSet.status() == Mark.Status.RIGHT) {
            return asSet;
        }
        if (task.goal() instanceof UnavailableGoal unavailable) {
            return follow.rightModel()
                    ? nothing(Mark.Status.TO_MARK, unavailable.why())
                    : new Mark(asSet.status(), asSet.points(), unavailable.why());
        }
        Mark onOwn = judge(task, task.goal(), snapshot, answer);
        Mark followed = follow.rightModel() ? onOwn : followedThrough(task, follow, attempt, onOwn);
        return asSet.points().compareTo(followed.points()) > 0 ? asSet : followed;
    }

    private static Mark followedThrough(Task task, Task.FollowThrough follow, Attempt attempt, Mark onOwn) {
        if (onOwn.points().isZero()) {
            return onOwn;
        }
        boolean trivial = task.isMetByMoves()
                && task.goal()
                        .check(Attempt.begin(attempt.exercise()).snapshot(), Map.of())
                        .isDone();
        if (trivial || follow.share().isZero()) {
            return nothing(Mark.Status.WRONG, Sentence.say("marking.follow-through.none"));
        }
        return new Mark(
                onOwn.status() == Mark.Status.RIGHT ? Mark.Status.FOLLOWED_THROUGH : onOwn.status(),
                Points.rounded(onOwn.points().times(follow.share())),
                Sentence.say("marking.follow-through").then(onOwn.feedback()));
    }

    private static Mark judge(Task task, Goal goal, AttemptSnapshot snapshot, Map<String, String> answer) {
        Verdict verdict = goal.check(snapshot, answer);
        if (verdict.isDone()) {
            return new Mark(Mark.Status.RIGHT, task.points(), verdict.feedback());
        }
        if (task.partial() && goal instanceof PartialGoal parted) {
            PartialGoal.Parts parts = parted.parts(snapshot, answer);
            // Work that does not meet the goal never has every part right.
            int right = Math.min(parts.right(), parts.all() - 1);
            if (right > 0) {
                return new Mark(
                        Mark.Status.PARTLY_RIGHT,
                        Points.rounded(task.points().times(Rational.of(right, parts.all()))),
                        verdict.feedback().then(Sentence.say("marking.parts", right, parts.all())));
            }
        }
        return nothing(
                Mark.Status.WRONG,
                verdict.feedback().spans().isEmpty() ? Sentence.say("marking.unfinished") : verdict.feedback());
    }

    private static Mark nothing(Mark.Status status, Sentence feedback) {
        return new Mark(status, Rational.ZERO, feedback);
    }
}
