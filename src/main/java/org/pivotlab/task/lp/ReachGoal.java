package org.pivotlab.task.lp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.PivotHints;
import org.pivotlab.task.Verdict;

/** Reach an optimal dictionary, or a feasible one, by any way. */
record ReachGoal(Problem problem, boolean optimal) implements PartialGoal {
    @Override
    public Sentence question() {
        return Sentence.say(optimal ? "task.optimal" : "task.feasible");
    }

    private boolean isMet(SimplexSummary summary) {
        return switch (summary.situation()) {
            case OPTIMAL -> true;
            case PHASE_ONE_DONE, UNBOUNDED -> !optimal;
            case IMPROVABLE -> !optimal && !summary.phaseOne();
            default -> false;
        };
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        if (snapshot.reaches(this::isMet)) {
            return Verdict.DONE;
        }
        return snapshot.current().summary().situation() == Situation.STRAYED
                ? Verdict.wrong("task.strayed")
                : Verdict.OPEN;
    }

    /** The longest run of good pivots from the start, out of those and the ones that were still to be made. */
    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        Simplex simplex = new Simplex(problem);
        Map<Integer, Integer> good = new HashMap<>(Map.of(0, 0));
        SimplexState farthest = simplex.start();
        int most = 0;
        for (var entry : snapshot.entries()) {
            Integer before =
                    entry.parent().map(parent -> good.get(parent.number())).orElse(null);
            if (before == null || entry.summary().amended() || entry.summary().cycleLength() > 0) {
                continue;
            }
            Move move = entry.move().orElseThrow();
            SimplexState from = snapshot.before(entry);
            if (simplex.judge(from, move).quality() == Judgement.Quality.GOOD) {
                int count = before + (move instanceof Move.Pivot ? 1 : 0);
                good.put(entry.number(), count);
                if (count > most) {
                    most = count;
                    farthest = simplex.apply(from, move);
                }
            }
        }
        int left = 0;
        for (Move move : Solution.from(farthest, Plan.of(Rule.HYBRID)).moves()) {
            if (!isMet(SimplexSummary.of(farthest))) {
                left += move instanceof Move.Pivot ? 1 : 0;
                farthest = simplex.apply(farthest, move);
            }
        }
        return new Parts(most, most + left);
    }

    @Override
    public List<Sentence> hints() {
        return PivotHints.along(
                problem, Rule.HYBRID, optimal ? PivotHints.entering(problem) : Sentence.say("task.hint.feasible"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Solution solution = Solution.of(problem);
        boolean possible = optimal
                ? solution.status() == Solution.Status.OPTIMAL
                : solution.status() != Solution.Status.INFEASIBLE;
        return Optional.of(Demonstration.byMoves(solution.moves())).filter(demonstration -> possible);
    }
}
