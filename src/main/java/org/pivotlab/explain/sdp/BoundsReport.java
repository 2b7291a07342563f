package org.pivotlab.explain.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Tone;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.Bound;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Findings;
import org.pivotlab.sdp.Run;
import org.pivotlab.sdp.Solver;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Trial;
import org.pivotlab.sdp.Try;

/** A relaxation from its solution to its proof, for a terminal or a handout. Both are slow. */
public final class BoundsReport {
    private BoundsReport() {}

    /** With the best seeded rounding among what has been tried, and on view unless a better solution is. */
    public static LadderSheet ladder(Findings findings, List<Trial> tried) {
        Tally tally = new Tally(
                findings.bounding(),
                Stream.concat(tried.stream(), Stream.of(new Trial(findings.rules(), findings.bestThrow())))
                        .toList());
        return new LadderSheet(findings, tally, findings.bounding().best(tally.guesses()), true);
    }

    /** Goes on as Step would, and ends with the tightest relaxation on view. */
    public static LadderSheet finished(Findings findings, List<Trial> tried) {
        Bounding bounding = findings.bounding();
        LadderSheet ladder = ladder(findings, tried);
        Tally tally = ladder.tally();
        if (tally.suggestion(findings).orElse(null) instanceof Try.Relax next) {
            return finished(Findings.of(bounding, next.rules(), iterate -> {}), tally.trials());
        }
        return tally.relaxations().stream()
                .filter(rules -> tally.tightest().equals(Optional.of(bounding.bound(rules))))
                .findFirst()
                .map(rules -> ladder(Findings.of(bounding, rules, iterate -> {}), tally.trials()))
                .orElse(ladder);
    }

    public static List<Passage> solution(LadderSheet ladder) {
        Findings findings = ladder.findings();
        ProofSheet proof = new ProofSheet(findings.instance(), findings.rules(), findings.bound());
        RoundingSheet rounding = new RoundingSheet(findings);
        InstanceSheet problem = new InstanceSheet(findings.instance());
        List<Passage> passages = new ArrayList<>(problem.statement());
        passages.addAll(List.of(
                Passage.title("sdp.title.relaxation", Terms.name(findings.rules())),
                new Passage.Shown(proof.program(false)),
                new Passage.Said(proof.meaning()),
                Passage.title("sdp.title.proof")));
        passages.addAll(proof.certificate());
        if (findings.vectors().isPresent()) {
            passages.addAll(List.of(
                    Passage.title("sdp.title.rounding"),
                    new Passage.Drawn(rounding.dial(ladder.guess())),
                    new Passage.Said(new Remark(Tone.MUTED, rounding.caption(ladder.guess()))),
                    problem.of(ladder.guess().map(Try.Guess::labels))));
            passages.add(Passage.say(Tone.PLAIN, "sdp.throws.caption", Bounding.THROWS));
            rounding.histogram().map(Passage.Drawn::new).ifPresent(passages::add);
            passages.add(new Passage.Said(new Remark(Tone.PLAIN, rounding.average())));
        }
        passages.addAll(List.of(Passage.title("sdp.title.ladder"), new Passage.Drawn(ladder.ladder())));
        Stream.of(Optional.of(ladder.bound()), ladder.solution(), ladder.gap(), ladder.search())
                .flatMap(Optional::stream)
                .map(Passage.Said::new)
                .forEach(passages::add);
        return passages;
    }

    public static List<Passage> iterations(Run run, Optional<Bound.Work> work) {
        SolverSheet sheet = SolverSheet.of(run.iterates(), work, run.best().number());
        return List.of(
                Passage.title("sdp.title.iterations"),
                new Passage.Shown(sheet.table()),
                Passage.say(Tone.MUTED, "sdp.iterate.note"),
                new Passage.Drawn(sheet.errors()));
    }

    public static List<Passage> solution(BlockProgram program) {
        Run run = Solver.solve(program, iterate -> {});
        List<Passage> passages = new ArrayList<>(SolverSheet.statement(program));
        passages.addAll(iterations(run, Optional.empty()));
        SolverSheet.outcome(run).forEach(remark -> passages.add(new Passage.Said(remark)));
        return passages;
    }
}
