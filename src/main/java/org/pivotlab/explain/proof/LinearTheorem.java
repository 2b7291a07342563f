package org.pivotlab.explain.proof;

import java.util.List;
import java.util.function.Supplier;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Layout;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** The theorems on linear programs. The proofs follow Chvátal, <i>Linear Programming</i> (1983), in outline. */
public enum LinearTheorem implements NamedTheorem {
    ITERATION,
    TERMINATION,
    BLAND,
    FUNDAMENTAL,
    WEAK_DUALITY,
    STRONG_DUALITY,
    SLACKNESS,
    FARKAS,
    PRICES;

    /** Of rows, and of variables. The sums of a larger problem would not fit beside a step. */
    private static final int MOST = 12;

    @Override
    public String spelling() {
        return Words.spelling(this);
    }

    @Override
    public boolean showsAMove() {
        return this == ITERATION || this == BLAND;
    }

    @Override
    public Message needs() {
        return Message.of("theorem.needs.program");
    }

    /** The steps, worked at the dictionary to which these moves lead. */
    public ProofNumbers at(Problem problem, List<Move> moves, Layout layout) {
        return isSmall(problem) ? at(RunSoFar.of(problem, moves, layout)) : ProofNumbers.tooLarge();
    }

    /** For an answer key: at the end of a run, or, if there is more to see there, at its first feasible dictionary. */
    public ProofNumbers inKey(Problem problem, Supplier<List<Move>> wholeRun, Layout layout) {
        if (!isSmall(problem)) {
            return ProofNumbers.tooLarge();
        }
        RunSoFar run = RunSoFar.of(problem, wholeRun.get(), layout);
        return at(this == ITERATION ? run.untilFeasible() : run);
    }

    private static boolean isSmall(Problem problem) {
        return problem.rows().size() <= MOST && problem.variables().size() <= MOST;
    }

    private ProofNumbers at(RunSoFar run) {
        return switch (this) {
            case ITERATION -> IterationProof.of(run);
            case TERMINATION -> TerminationProof.of(run);
            case BLAND -> BlandProof.of(run);
            case FUNDAMENTAL -> new PhaseOneProofs(run).fundamental();
            case FARKAS -> new PhaseOneProofs(run).farkas();
            case WEAK_DUALITY -> new DualPairProofs(run.inStandardForm()).weakDuality();
            case SLACKNESS -> new DualPairProofs(run.inStandardForm()).slackness();
            case STRONG_DUALITY -> new MultiplierProofs(run.inStandardForm()).strongDuality();
            case PRICES -> new MultiplierProofs(run.inStandardForm()).prices();
        };
    }
}
