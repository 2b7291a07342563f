package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Optional;
import org.pivotlab.format.InputException;
import org.pivotlab.game.Game;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.lp.Subject;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Solver;

/** The answer to a problem that is not written as a linear program. */
interface SubjectReport {
    /** The rules are those of a relaxation, as they were typed. A long run says how it is going. */
    static SubjectReport of(Subject subject, Optional<String> rules, PrintWriter progress) throws InputException {
        if (subject instanceof Instance instance) {
            return RelaxationReport.of(instance, rules, progress);
        } else if (subject instanceof BlockProgram program) {
            return new SdpReport(Solver.solve(program, SdpReport.listener(progress)));
        }
        return subject instanceof Game game ? new MinimaxReport(game) : new GraphAnswerReport((GraphProblem) subject);
    }

    ObjectNode json();

    void write(PlainText text, boolean steps);
}
