package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pivotlab.game.Game;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.lp.Subject;

/** The answer to a problem that is not written as a linear program. */
interface SubjectReport {
    static SubjectReport of(Subject subject) {
        return subject instanceof Game game ? new MinimaxReport(game) : new GraphAnswerReport((GraphProblem) subject);
    }

    ObjectNode json();

    void write(PlainText text, boolean steps);
}
