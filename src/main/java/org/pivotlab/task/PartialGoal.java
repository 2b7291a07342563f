package org.pivotlab.task;

import java.util.Map;

/** A goal with parts, for which an author may give partial credit. */
public interface PartialGoal extends Goal {
    /** So many parts are right, out of so many. */
    record Parts(int right, int all) {
        public static final Parts NONE = new Parts(0, 1);
    }

    /** How much is right in work that does not meet the goal. */
    Parts parts(AttemptSnapshot snapshot, Map<String, String> answer);
}
