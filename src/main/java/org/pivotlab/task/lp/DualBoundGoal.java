package org.pivotlab.task.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Entries;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;

/** Give multipliers whose weighted sum of rows proves a bound: the given one or better, or else the optimum. */
record DualBoundGoal(Problem problem, Optional<Rational> bound) implements Goal {
    private Optional<Certificate.Optimal> optimum() {
        return Solution.of(problem)
                .certificate()
                .filter(Certificate.Optimal.class::isInstance)
                .map(Certificate.Optimal.class::cast);
    }

    @Override
    public Sentence question() {
        return bound.map(value -> Sentence.say("task.bound", Names.objectiveBound(problem, value)))
                .orElseGet(() -> Sentence.say("task.bound.best", Names.objective(problem)));
    }

    @Override
    public List<Blank> blanks() {
        return Entries.multipliers(problem).blanks();
    }

    @Override
    public Optional<CertificateSheet> sum(Map<String, String> answer) {
        return Entries.multipliers(problem).soFar(answer).map(typed -> CertificateSheet.ofTyped(problem, typed, false));
    }

    private boolean isEnough(Rational proved) {
        return bound.or(() -> optimum().map(Certificate.Optimal::objective))
                .filter(wanted -> proved.compareTo(wanted) * problem.sense().sign() <= 0)
                .isPresent();
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            WeightedSum sum =
                    WeightedSum.of(problem, Entries.multipliers(problem).read(answer));
            if (!sum.isBound()) {
                return Verdict.wrong(CertificateSheet.whyNoBound(problem, sum));
            }
            Rational proved = sum.right().plus(problem.objective().constant());
            return isEnough(proved)
                    ? Verdict.done("task.bound.proved", Names.objectiveBound(problem, proved))
                    : Verdict.wrong("task.bound.weak", Names.objectiveBound(problem, proved));
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    public List<Sentence> hints() {
        List<Sentence> hints = new ArrayList<>(List.of(
                Sentence.say("task.hint.bound", Names.objective(problem)), Sentence.say("task.hint.multipliers")));
        optimum()
                .filter(optimal -> !optimal.duals().isEmpty())
                .ifPresent(optimal -> hints.add(Sentence.say(
                        "task.hint.first-multiplier",
                        Formulas.name(problem.multiplierName(0)),
                        optimal.duals().values().iterator().next())));
        return hints;
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return optimum()
                .filter(optimal -> isEnough(optimal.objective()) && !blanks().isEmpty())
                .map(optimal -> {
                    Map<String, String> answer = new HashMap<>();
                    Entries.multipliers(problem).fill(optimal.duals(), answer);
                    return Demonstration.byAnswer(answer);
                });
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return state.dualFeasibleSeen() ? Set.of(ViewId.CERTIFICATE, ViewId.DUALITY, ViewId.DUAL) : Set.of();
    }
}
