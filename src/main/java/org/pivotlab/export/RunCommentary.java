package org.pivotlab.export;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.StageCommentary;
import org.pivotlab.explain.StateCommentary;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.text.Words;

/** Words for a whole run of the simplex method: why each pivot was chosen, and what ties or a cycle did to it. */
final class RunCommentary {
    private final SimplexRun run;

    RunCommentary(SimplexRun run) {
        this.run = run;
    }

    /** Every move, in a few words each. */
    Sentence summary() {
        Sentence list = Sentence.EMPTY;
        for (int i = 0; i < run.moves().size(); i++) {
            Sentence move = Sentence.say("key.move", i + 1, brief(i));
            list = list.then(Sentence.say(i + 1 < run.moves().size() ? "key.move.more" : "key.move.last", move));
        }
        return Sentence.say("key.moves", list);
    }

    private Sentence brief(int position) {
        Move move = run.moves().get(position);
        SimplexSummary after = run.path().get(position + 1);
        if (move instanceof Move.Pivot pivot) {
            return Sentence.say(
                    after.degenerate() ? "key.move.degenerate" : "key.move.pivot", pivot.entering(), pivot.leaving());
        } else if (move instanceof Move.StartArtificials start) {
            return Sentence.say(start.bigM() ? "key.move.big-m" : "key.move.artificials");
        } else if (move instanceof Move.FollowRay ray) {
            return Sentence.say("key.move.ray", ray.entering());
        } else if (move instanceof Move.Refute refute) {
            return Sentence.say("key.move.refute", refute.row());
        } else if (move instanceof Move.Cut cut) {
            return Sentence.say("key.move.cut", cut.row());
        } else if (move instanceof Move.JumpTo jump) {
            return Sentence.say("key.move.jump", Formulas.names(jump.basis()));
        } else if (move instanceof Move.Amend) {
            Problem before = run.path().get(position).problem();
            return Sentence.say("key.move.amend", StageCommentary.amendment(before, after.problem()));
        } else if (move instanceof Move.StartDual) {
            return Sentence.say("key.move.dual");
        }
        return Sentence.say(move instanceof Move.StartPhaseOne ? "key.move.phase-one" : "key.move.phase-two");
    }

    /** The rule, if every pivot up to the end or to a cycle is one of its own. */
    Optional<Sentence> rule() {
        Simplex simplex = new Simplex(run.problem());
        SimplexState state = simplex.start();
        for (Move move : run.moves()) {
            if (move instanceof Move.Pivot && !follows(run.rule(), state, move)) {
                return Optional.empty();
            }
            state = simplex.apply(state, move);
            if (hasCycled(state)) {
                break;
            }
        }
        return run.plan()
                .filter(plan -> run.moves().stream().anyMatch(Move.Pivot.class::isInstance))
                .map(plan -> Sentence.say("key.rule." + Words.spelling(plan.rule())));
    }

    private static boolean hasCycled(SimplexState state) {
        return state.cycleLength() > 0;
    }

    private static boolean follows(Rule rule, SimplexState state, Move move) {
        return Plan.of(rule).choices(state).contains(move);
    }

    /** Why the move at this position is made from that state. A move that no rule chose has no reason to give. */
    Sentence reason(int position, SimplexState state) {
        Move move = run.moves().get(position);
        boolean cycled = run.path().subList(0, position + 1).stream().anyMatch(met -> met.cycleLength() > 0);
        Rule rule = (cycled && !run.rule().terminates()) ? Rule.HYBRID : run.rule();
        if (!(move instanceof Move.Pivot pivot) || run.plan().isEmpty() || !follows(rule, state, move)) {
            return Sentence.EMPTY;
        }
        List<Move> choices = Plan.of(rule).choices(state);
        Dictionary dictionary = state.dictionary();
        if (state.situation() == Situation.REPAIRABLE) {
            return StateCommentary.rowChoice(state, rule, pivot.leaving())
                    .sentence()
                    .then(tie("key.tie.choice", choices.stream().flatMap(tied -> Move.leavingIn(tied).stream())))
                    .then(StateCommentary.lift(state, pivot).sentence())
                    .then(tie("key.tie.ratio", dictionary.cheapestLifts(pivot.leaving()).stream()));
        } else if (state.situation() != Situation.IMPROVABLE) {
            return Sentence.EMPTY;
        }
        List<Variable> rows = dictionary.limiting(pivot.entering());
        Sentence leaving = (rule == Rule.LEXICOGRAPHIC && rows.size() > 1)
                ? StateCommentary.leaving(state, rule, pivot).sentence()
                : tie(pivot.leaving().equals(Collections.min(rows)) ? "key.tie.ratio" : "key.tie.any", rows.stream());
        return StateCommentary.choice(state, rule, pivot.entering())
                .sentence()
                .then(tie("key.tie.choice", choices.stream().flatMap(tied -> Move.enteringIn(tied).stream())))
                .then(leaving);
    }

    private static Sentence tie(String key, Stream<Variable> variables) {
        List<Variable> tied = variables.sorted().toList();
        return tied.size() > 1 ? Sentence.say(key, Formulas.names(tied)) : Sentence.EMPTY;
    }

    /** Says so if the dictionary of this number has been met before, and how the run gets out. */
    Sentence cycle(int number) {
        int length = run.path().get(number).cycleLength();
        if (length == 0 || run.path().subList(0, number).stream().anyMatch(met -> met.cycleLength() > 0)) {
            return Sentence.EMPTY;
        }
        return Sentence.say("key.cycle", number, number - length, length).then(Sentence.say("key.cycle.cure"));
    }

    /** For a run that stalls but does not cycle: whether the largest coefficient alone would have. */
    Sentence cycleAvoided() {
        if (run.plan().isEmpty()
                || run.path().stream().noneMatch(SimplexSummary::degenerate)
                || run.path().stream().anyMatch(met -> met.cycleLength() > 0)) {
            return Sentence.EMPTY;
        }
        Solution plain = Solution.of(run.problem(), new Plan(run.plan().get().procedure(), Rule.DANTZIG));
        return (run.settlesProblem() && plain.status() == Solution.Status.CYCLING)
                ? Sentence.say("key.cycle.avoided", plain.state().cycleLength())
                : Sentence.EMPTY;
    }

    /** Where the run has got to. */
    Sentence ending() {
        SimplexState state = run.state();
        if (state.situation().isFinal() || state.situation() == Situation.PHASE_ONE_DONE) {
            return StateCommentary.situation(state, true, state.procedure()).sentence();
        }
        return hasCycled(state)
                ? Sentence.EMPTY
                : Sentence.say(
                        "key.reached",
                        Names.point(state.problem(), state.dictionary().point()));
    }
}
