package org.pivotlab.task.generate;

import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;

/** What an author promises of a problem whose numbers vary. But for the first two, they are the generator's kinds. */
public enum Promise {
    OPTIMAL,
    /** One optimal point, which is whole. */
    WHOLE,
    PLAIN,
    DEGENERATE,
    PHASE_ONE,
    INFEASIBLE,
    UNBOUNDED,
    MANY_OPTIMA;

    public boolean isKeptBy(Problem problem) {
        HybridPath path = HybridPath.of(problem.relaxed());
        SimplexState end = path.solution().state();
        boolean optimal = path.solution().status() == Solution.Status.OPTIMAL;
        return switch (this) {
            case OPTIMAL -> optimal;
            case WHOLE ->
                optimal
                        && OptimalSet.of(end).isUnique()
                        && end.dictionary().point().values().stream().allMatch(Rational::isWhole);
            case PLAIN -> path.kind() == Recipe.Kind.PLAIN && !path.meetsADegenerateDictionary();
            default -> path.kind() == Recipe.Kind.valueOf(name());
        };
    }
}
