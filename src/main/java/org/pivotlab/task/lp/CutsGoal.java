package org.pivotlab.task.lp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;

/** Settle an integer program by Gomory cuts alone. */
record CutsGoal(Problem problem) implements Goal {
    private static final int MOST_CUTS = 12;

    @Override
    public Sentence question() {
        return Sentence.say("task.cuts");
    }

    private boolean isSettled(SimplexSummary summary) {
        return summary.amended()
                && (summary.situation() == Situation.INFEASIBLE
                        || (summary.situation() == Situation.OPTIMAL
                                && problem.fractionalAt(summary.point()).isEmpty()));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        boolean done = snapshot.entries().stream()
                .anyMatch(entry -> isSettled(entry.summary())
                        && entry.path().stream().noneMatch(step -> step.move().orElse(null) instanceof Move.Amend));
        long cuts = snapshot.current().path().stream()
                .filter(step -> step.move().orElse(null) instanceof Move.Cut)
                .count();
        return done ? Verdict.DONE : cuts == 0 ? Verdict.OPEN : Verdict.underWay("task.cuts.so-far", cuts);
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("task.hint.cuts"), Sentence.say("task.hint.method.dual"));
    }

    @Override
    public Optional<Plan> pivotRule() {
        return Optional.of(Plan.of(Rule.HYBRID));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Solution.of(problem).withCuts(MOST_CUTS, Rule.HYBRID))
                .filter(end -> isSettled(SimplexSummary.of(end.state())))
                .map(end -> Demonstration.byMoves(end.moves()));
    }
}
