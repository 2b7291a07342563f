package org.pivotlab.course.marks;

import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Points;
import org.pivotlab.text.Message;

/**
 * The instructor's own mark and comment, for one task or for the total.
 *
 * @param outOf the points on offer when the mark was given
 * @param work the {@link StudentMarks#work} that it was given for; empty for any
 */
public record Adjustment(Optional<Rational> points, Optional<Rational> outOf, String work, String comment) {
    public static final Adjustment NONE = new Adjustment(Optional.empty(), Optional.empty(), "", "");

    boolean isEmpty() {
        return points.isEmpty() && comment.isEmpty();
    }

    public Adjustment withPoints(Optional<Rational> given, Rational most, String onWork) {
        return new Adjustment(given, given.map(unused -> most), onWork, comment);
    }

    /** A new comment does not vouch for a mark that was given for earlier work. */
    public Adjustment withComment(String text, String onWork) {
        return new Adjustment(points, outOf, points.isPresent() ? work : onWork, text.strip());
    }

    boolean isOnOtherWork(String now) {
        return !work.isEmpty() && !work.equals(now);
    }

    /** Why its mark cannot be applied, if it has one that cannot. */
    Optional<Message> misfit(Rational most, String now) {
        if (points.isEmpty()) {
            return Optional.empty();
        } else if (points.get().compareTo(most) > 0) {
            return Optional.of(Message.of("marks.misfit.above", Points.text(most)));
        } else if (outOf.isPresent() && !outOf.get().equals(most)) {
            return Optional.of(Message.of("marks.misfit.worth", Points.text(outOf.get()), Points.text(most)));
        }
        return isOnOtherWork(now) ? Optional.of(Message.of("marks.misfit.work")) : Optional.empty();
    }
}
