package org.pivotlab.work;

import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;

/**
 * The moves with which one of a topic's goals is met, as an answer key tells them.
 *
 * @param programs the linear programs that are then pivoted to their end
 */
public record TopicRun(List<Step> steps, List<Problem> programs) {
    /**
     * One move.
     *
     * @param move all that is needed to make it again
     * @param working what it did
     */
    public record Step(Sentence move, List<Passage> working) {}
}
