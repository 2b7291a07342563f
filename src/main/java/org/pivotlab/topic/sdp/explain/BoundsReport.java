package org.pivotlab.topic.sdp.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.Bound;
import org.pivotlab.sdp.BoundsMethod;
import org.pivotlab.sdp.BoundsMove;
import org.pivotlab.sdp.BoundsState;
import org.pivotlab.sdp.BoundsSummary;
import org.pivotlab.sdp.RelaxationResults;
import org.pivotlab.sdp.Solver;
import org.pivotlab.sdp.SolverRun;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;
import org.pivotlab.work.TopicRun;

/** The account of a relaxation, from its solution to its proof, for a terminal or a handout. It is slow to make. */
public final class BoundsReport {
    private BoundsReport() {}

    /** The ladder of what has been tried and of the best seeded rounding, with the best solution on view. */
    public static LadderSheet ladder(RelaxationResults results, List<BoundsState> tried) {
        BoundsSummary summary = new BoundsSummary(
                results.method(), Lists.append(tried, new BoundsState(results.rules(), results.bestThrow())));
        return new LadderSheet(results, summary, results.method().best(summary.guesses()), true);
    }

    /** The ladder after going on as the Step button would, with the tightest relaxation on view. */
    public static LadderSheet finished(RelaxationResults results, List<BoundsState> tried) {
        BoundsMethod method = results.method();
        LadderSheet ladder = ladder(results, tried);
        BoundsSummary summary = ladder.summary();
        if (summary.suggestion(results).orElse(null) instanceof BoundsMove.Relax next) {
            return finished(RelaxationResults.of(method, next.rules(), iterate -> {}), summary.states());
        }
        return summary.relaxations().stream()
                .filter(rules -> summary.tightest().equals(Optional.of(method.bound(rules))))
                .findFirst()
                .map(rules -> ladder(RelaxationResults.of(method, rules, iterate -> {}), summary.states()))
                .orElse(ladder);
    }

    public static List<Passage> solution(LadderSheet ladder) {
        RelaxationResults results = ladder.results();
        ProofSheet proof = new ProofSheet(results.instance(), results.rules(), results.bound());
        RoundingSheet rounding = new RoundingSheet(results);
        InstanceSheet problem = new InstanceSheet(results.instance());
        List<Passage> passages = new ArrayList<>(problem.statement());
        passages.addAll(List.of(
                Passage.title("sdp.title.relaxation", Terms.name(results.rules())),
                new Passage.Shown(proof.program(false)),
                new Passage.Said(proof.meaning()),
                Passage.title("sdp.title.proof")));
        passages.addAll(proof.certificate());
        if (results.vectors().isPresent()) {
            passages.addAll(List.of(
                    Passage.title("sdp.title.rounding"),
                    new Passage.Drawn(rounding.disc(ladder.guess())),
                    Passage.say(Tone.MUTED, rounding.caption(ladder.guess())),
                    problem.of(ladder.guess().map(BoundsMove.Guess::labels))));
            passages.add(Passage.say(Tone.PLAIN, "sdp.throws.caption", BoundsMethod.THROWS));
            rounding.histogram().map(Passage.Drawn::new).ifPresent(passages::add);
            passages.add(Passage.say(Tone.PLAIN, rounding.average()));
        }
        passages.addAll(List.of(Passage.title("sdp.title.ladder"), new Passage.Drawn(ladder.ladder())));
        ladder.conclusions().forEach(remark -> passages.add(new Passage.Said(remark)));
        return passages;
    }

    /** The moves of a task: each relaxation with its bound, and each solution with its value. */
    public static List<TopicRun.Step> steps(BoundsMethod method, List<BoundsMove> moves) {
        List<TopicRun.Step> steps = new ArrayList<>();
        BoundsState state = method.start();
        for (BoundsMove move : moves) {
            state = method.apply(state, move);
            RelaxationResults results = RelaxationResults.of(method, state.rules(), iterate -> {});
            Optional<BoundsMove.Guess> guess =
                    move instanceof BoundsMove.Guess made ? Optional.of(made) : Optional.empty();
            LadderSheet ladder = new LadderSheet(results, new BoundsSummary(method, List.of(state)), guess, true);
            if (guess.isEmpty()) {
                Sentence relax = Sentence.say("key.bounds.relax", Terms.name(state.rules()));
                steps.add(new TopicRun.Step(relax.then(ladder.bound().sentence()), List.of()));
                continue;
            }
            List<Integer> labels = guess.get().labels();
            String values = String.join(
                    ", ",
                    Lists.tabulate(
                            labels.size(), k -> results.instance().names().get(k) + " = " + labels.get(k)));
            Sentence made = Sentence.say(
                    "key.bounds." + Words.spelling(guess.get().way()),
                    guess.get().number(),
                    values);
            steps.add(new TopicRun.Step(
                    made.then(ladder.solution().orElseThrow().sentence()),
                    List.of(new InstanceSheet(results.instance()).of(Optional.of(labels)))));
        }
        return steps;
    }

    public static List<Passage> iterations(SolverRun run, Optional<Bound.Work> work) {
        SolverSheet sheet = SolverSheet.of(run.iterates(), work, run.best().number());
        return List.of(
                Passage.title("sdp.title.iterations"),
                new Passage.Shown(sheet.table()),
                Passage.say(Tone.MUTED, "sdp.iterate.note"),
                new Passage.Drawn(sheet.errors()));
    }

    public static List<Passage> solution(BlockProgram program) {
        SolverRun run = Solver.solve(program, iterate -> {});
        List<Passage> passages = new ArrayList<>(SolverSheet.statement(program));
        passages.addAll(iterations(run, Optional.empty()));
        SolverSheet.outcome(run).forEach(remark -> passages.add(new Passage.Said(remark)));
        return passages;
    }
}
