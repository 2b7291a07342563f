package org.pivotlab.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.step.History;
import org.pivotlab.tableau.Layout;
import org.pivotlab.work.MoveTrees;

/**
 * Moves from a problem's first dictionary, and where they lead.
 *
 * @param plan by which they were chosen, if by any; its rule also decides whether epsilons are shown
 * @param path from the first dictionary to the last state, both included
 */
record SimplexRun(Optional<Plan> plan, List<Move> moves, List<SimplexSummary> path, SimplexState state) {
    static SimplexRun of(Problem problem, Optional<Plan> plan, List<Move> moves) {
        var history = new History<>(new Simplex(problem), SimplexSummary::of);
        moves.forEach(history::play);
        return of(plan, history);
    }

    private static SimplexRun of(Optional<Plan> plan, History<SimplexState, Move, SimplexSummary> history) {
        return new SimplexRun(
                plan,
                MoveTrees.movesToCurrent(history),
                history.current().path().stream().map(History.Entry::summary).toList(),
                history.stateAt(history.current()));
    }

    /** The moves that were made, or with none the plan's own, and then others to the end. */
    static SimplexRun finished(Problem problem, List<Move> made, Plan plan, Layout layout) {
        Simplex simplex = new Simplex(problem);
        var history = new History<>(simplex, SimplexSummary::of);
        (made.isEmpty() ? layout.solve(simplex.start(), plan).moves() : made).forEach(history::play);
        // A slip is taken back, but a jump or a change to the problem is repaired.
        while (history.current().summary().situation() == Situation.STRAYED
                && (history.current().move().orElseThrow() instanceof Move.Pivot
                        || !history.stateAt(history.current()).canTurnToDual())) {
            history.jumpTo(history.current().parent().orElseThrow());
        }
        SimplexState state = history.stateAt(history.current());
        Procedure procedure = state.situation() == Situation.STRAYED ? Procedure.DUAL : plan.procedure();
        Rule rule = plan.rule().terminates() ? plan.rule() : Rule.HYBRID;
        layout.solve(state, new Plan(procedure, rule)).moves().forEach(history::play);
        return of(Optional.of(plan), history);
    }

    Problem problem() {
        return path.get(0).problem();
    }

    Rule rule() {
        return plan.map(Plan::rule).orElse(Rule.HYBRID);
    }

    /** Whether it ends the problem as it was set. */
    boolean settlesProblem() {
        return state.situation().isFinal() && !state.isAmended();
    }

    /** How many of its first moves are also the other's, with the same numbers in print. */
    int sharedWith(SimplexRun other) {
        if ((rule() == Rule.LEXICOGRAPHIC) != (other.rule() == Rule.LEXICOGRAPHIC)) {
            return 0;
        }
        return (int) IntStream.range(0, Math.min(moves.size(), other.moves.size()))
                .takeWhile(i -> moves.get(i).equals(other.moves.get(i)))
                .count();
    }
}
