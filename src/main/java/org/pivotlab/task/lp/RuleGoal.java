package org.pivotlab.task.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.History;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.PivotHints;
import org.pivotlab.task.Verdict;
import org.pivotlab.text.Words;

/**
 * Follow a rule from the first dictionary: for so many pivots, or else to the end, which for a rule that can cycle may
 * be the cycle. Where variables tie for the rule's best score, any of them may be taken.
 */
record RuleGoal(Problem problem, Plan plan, Optional<Integer> pivots) implements PartialGoal {
    static RuleGoal read(Fields fields, Problem problem) throws InputException {
        fields.required("rule");
        Procedure procedure = fields.choice("method", Procedure.class).orElse(Procedure.PRIMAL);
        Rule rule = fields.choice("rule", Rule.class).orElseThrow();
        return new RuleGoal(problem, new Plan(procedure, rule), fields.positive("pivots"));
    }

    private String ruleName() {
        return Words.say(
                "task.method." + Words.spelling(plan.procedure()),
                Words.say("task.rule." + Words.spelling(plan.rule())));
    }

    @Override
    public Sentence question() {
        return pivots.map(count -> Sentence.say("task.rule.pivots", ruleName(), count))
                .orElseGet(() -> Sentence.say("task.rule", ruleName()));
    }

    /** For each entry, the pivots by the rule that led to it from the first dictionary, or -1. */
    private int[] followed(AttemptSnapshot snapshot) {
        int[] followed = new int[snapshot.entries().size()];
        SimplexSummary first = snapshot.entries().get(0).summary();
        for (var entry : snapshot.entries()) {
            int before = entry.parent().map(parent -> followed[parent.number()]).orElse(-1);
            int count = isByRule(snapshot, entry, followed)
                    ? before + (entry.move().orElseThrow() instanceof Move.Pivot ? 1 : 0)
                    : -1;
            followed[entry.number()] = count < 0 && entry.summary().isSameDictionary(first) ? 0 : count;
        }
        return followed;
    }

    /** Whether the rule's own move led to the entry, from a dictionary that the rule had reached. */
    private boolean isByRule(
            AttemptSnapshot snapshot, History.Entry<SimplexState, Move, SimplexSummary> entry, int[] followed) {
        return entry.parent().filter(parent -> followed[parent.number()] >= 0).isPresent()
                && plan.choices(snapshot.before(entry)).contains(entry.move().orElseThrow());
    }

    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        return new Parts(
                Arrays.stream(followed(snapshot)).max().orElse(0),
                pivots.orElseGet(() -> Solution.of(problem, plan).pivots().size()));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        int[] followed = followed(snapshot);
        for (var entry : snapshot.entries()) {
            SimplexSummary reached = entry.summary();
            boolean ended = reached.situation().isFinal()
                    || (reached.cycleLength() > 0 && !plan.rule().terminates());
            int count = followed[entry.number()];
            if ((ended || count >= pivots.orElse(Integer.MAX_VALUE)) && isByRule(snapshot, entry, followed)) {
                return Verdict.DONE;
            }
        }
        var entry = snapshot.current();
        if (followed[entry.number()] >= 0) {
            return followed[entry.number()] == 0
                    ? Verdict.OPEN
                    : Verdict.underWay("task.rule.so-far", followed[entry.number()]);
        }
        while (followed[entry.parent().orElseThrow().number()] < 0) {
            entry = entry.parent().orElseThrow();
        }
        return departure(
                snapshot.before(entry),
                entry.move().orElseThrow(),
                entry.parent().orElseThrow().number());
    }

    private Verdict departure(SimplexState before, Move move, int from) {
        if (!(move instanceof Move.Pivot pivot) || before.situation() == Situation.NEEDS_PHASE_ONE) {
            return Verdict.wrong("task.rule.other-move", from, ruleName());
        }
        if (before.situation() == Situation.REPAIRABLE) {
            return plan.choices(before).stream()
                            .anyMatch(good -> Move.leavingIn(good).equals(Move.leavingIn(pivot)))
                    ? Verdict.wrong("task.rule.wrong-lift", from, pivot.entering())
                    : Verdict.wrong("task.rule.wrong-negative", from, pivot.leaving(), ruleName());
        }
        return plan.choices(before).stream()
                        .anyMatch(good -> Move.enteringIn(good).equals(Move.enteringIn(pivot)))
                ? Verdict.wrong(
                        plan.rule() == Rule.LEXICOGRAPHIC ? "task.rule.wrong-epsilon" : "task.rule.wrong-row",
                        from,
                        pivot.leaving())
                : Verdict.wrong("task.rule.wrong-column", from, pivot.entering(), ruleName());
    }

    @Override
    public List<Sentence> hints() {
        Sentence rule = Sentence.say("task.hint.rule." + Words.spelling(plan.rule()));
        if (plan.procedure() == Procedure.PRIMAL) {
            return PivotHints.along(problem, plan.rule(), rule);
        }
        return List.of(
                Sentence.say("task.hint.start"),
                Sentence.say("task.hint.method." + Words.spelling(plan.procedure())),
                BasisGoal.spelledOut(Solution.of(problem, plan).moves()));
    }

    @Override
    public Optional<Plan> pivotRule() {
        return Optional.of(plan);
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Solution solution = Solution.of(problem, plan);
        return Optional.of(Demonstration.byMoves(solution.moves()))
                .filter(demonstration ->
                        !demonstration.moves().isEmpty() && solution.pivots().size() >= pivots.orElse(0));
    }
}
