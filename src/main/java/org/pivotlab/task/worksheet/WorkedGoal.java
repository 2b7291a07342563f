package org.pivotlab.task.worksheet;

import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.Goal;

/** A goal whose key shows the derivation, and not only the answer. */
public interface WorkedGoal extends Goal {
    List<Passage> working(Layout layout);
}
