package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Consumer;
import org.pivotlab.explain.sdp.BoundsReport;
import org.pivotlab.explain.sdp.SolverSheet;
import org.pivotlab.sdp.Run;
import org.pivotlab.text.Words;

/** The approximate answer to a semidefinite program, as text or as JSON. */
record SdpReport(Run run) implements SubjectReport {
    private static final MathContext DIGITS = new MathContext(9);

    static Consumer<Run.Iterate> listener(PrintWriter progress) {
        Heartbeat heartbeat = new Heartbeat(progress);
        return now -> heartbeat.offer(() -> Words.say(
                "cli.sdp.progress",
                now.number(),
                BigDecimal.valueOf(now.gap()).round(new MathContext(2)).toString()));
    }

    static String decimal(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    static void residuals(Run run, ObjectNode root) {
        root.put("iterations", run.iterates().size() - 1)
                .putObject("residuals")
                .put("gap", run.best().gap())
                .put("primal", run.best().vectorResidual())
                .put("dual", run.best().matrixResidual());
    }

    @Override
    public ObjectNode json() {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("status", Words.spelling(run.status()))
                .put("exact", false);
        if (run.status() == Run.Status.OPTIMAL) {
            root.put("objective", decimal(run.best().overVector()));
            ObjectNode values = root.putObject("values");
            run.point().forEach(value -> values.put("y" + (values.size() + 1), decimal(value)));
        }
        residuals(run, root);
        return root;
    }

    @Override
    public void write(PlainText text, boolean steps) {
        if (steps) {
            BoundsReport.iterations(run, Optional.empty()).forEach(text::write);
            text.out().println();
        }
        SolverSheet.outcome(run).forEach(remark -> text.say(remark.sentence()));
    }
}
