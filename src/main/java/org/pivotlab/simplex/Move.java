package org.pivotlab.simplex;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;

/** What a student can do to a dictionary. */
public sealed interface Move {
    record Pivot(Variable leaving, Variable entering) implements Move {}

    /** Adds x0 to an infeasible first dictionary. */
    record StartPhaseOne() implements Move {}

    /** Adds the artificials to an infeasible first dictionary, for phase I or for the big M method. */
    record StartArtificials(boolean bigM) implements Move {}

    /** Turns to the dual simplex method, at an infeasible dictionary. */
    record StartDual() implements Move {}

    /** Drops x0, the artificials or the stand-in objective, and brings the real objective back. */
    record StartPhaseTwo() implements Move {}

    /** Lets an improving variable that no row limits grow for ever. */
    record FollowRay(Variable entering) implements Move {}

    /** Declares the problem infeasible, because nothing lifts this negative row. */
    record Refute(Variable row) implements Move {}

    /** Goes straight to the dictionary of a basis. */
    record JumpTo(Set<Variable> basis) implements Move {
        public JumpTo {
            basis = Collections.unmodifiableSet(new TreeSet<>(basis));
        }
    }

    /** Keeps the basis, and changes the problem: its costs or right sides, new variables, or rows at the end. */
    record Amend(Problem revised) implements Move {}

    /** Adds the Gomory cut of a row whose variable should be whole, and is not. */
    record Cut(Variable row) implements Move {}

    static Move start(Procedure procedure) {
        return switch (procedure) {
            case PRIMAL -> new StartPhaseOne();
            case DUAL -> new StartDual();
            case ARTIFICIAL, BIG_M -> new StartArtificials(procedure == Procedure.BIG_M);
        };
    }

    /** The row that a move is about, if it is a pivot or a refutation. */
    static Optional<Variable> leavingIn(Move move) {
        if (move instanceof Pivot pivot) {
            return Optional.of(pivot.leaving());
        }
        return move instanceof Refute refute ? Optional.of(refute.row()) : Optional.empty();
    }

    /** The variable that a move lets grow, if it is a pivot or a ray. */
    static Optional<Variable> enteringIn(Move move) {
        if (move instanceof Pivot pivot) {
            return Optional.of(pivot.entering());
        }
        return move instanceof FollowRay ray ? Optional.of(ray.entering()) : Optional.empty();
    }
}
