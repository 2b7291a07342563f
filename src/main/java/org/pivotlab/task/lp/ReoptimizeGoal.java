package org.pivotlab.task.lp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.explain.StageCommentary;
import org.pivotlab.format.InputException;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.History;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Comparison;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;

/** Add a given row, at any scale, and pivot the larger problem to its end. */
record ReoptimizeGoal(Problem problem, Problem larger) implements Goal {
    static ReoptimizeGoal read(Fields fields, Problem problem) throws InputException {
        String row = fields.required("row");
        try {
            return new ReoptimizeGoal(problem, RowReader.added(row, problem));
        } catch (InputException e) {
            throw new InputException(fields.place("row"), e.reason());
        }
    }

    @Override
    public Sentence question() {
        return Sentence.say("task.reoptimize", StageCommentary.amendment(problem, larger));
    }

    private boolean isLarger(SimplexSummary summary) {
        return summary.amended()
                && new Comparison(summary.problem(), larger).rowForRow().isDone();
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        if (snapshot.entries().stream()
                .map(History.Entry::summary)
                .anyMatch(summary -> summary.situation().isFinal() && isLarger(summary))) {
            return Verdict.DONE;
        }
        SimplexSummary now = snapshot.current().summary();
        return !now.amended()
                ? Verdict.OPEN
                : Verdict.underWay(isLarger(now) ? "task.reoptimize.added" : "task.reoptimize.other");
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("task.hint.reoptimize"), Sentence.say("task.hint.method.dual"));
    }

    @Override
    public Optional<Plan> pivotRule() {
        return Optional.of(Plan.of(Rule.HYBRID));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Solution first = Solution.of(problem);
        if (!first.state().canAmend()) {
            return Optional.empty();
        }
        return Optional.of(Demonstration.byMoves(
                first.then(new Move.Amend(larger), Rule.HYBRID).moves()));
    }
}
