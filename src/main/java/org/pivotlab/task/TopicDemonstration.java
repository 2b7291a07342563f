package org.pivotlab.task;

import java.util.List;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.MethodSetup;

/** Moves other than pivots that meet a goal, from the start. Only the work that they are meant for reads them. */
public interface TopicDemonstration {
    /** The moves of the graphical method. */
    record Graphical(List<GraphicalMove> moves) implements TopicDemonstration {}

    /** The moves of a method that does not pivot. */
    record Iterative(MethodSetup setup, List<IterativeMove> moves) implements TopicDemonstration {}
}
