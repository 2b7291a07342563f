package org.pivotlab.task.hand;

import java.util.Optional;
import org.pivotlab.exact.Matrix;
import org.pivotlab.explain.working.Sums;
import org.pivotlab.formula.Sentence;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.tableau.BasisMatrix;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Calculation.Term;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Change;
import org.pivotlab.util.Lists;

/** The usual slips in a number that is worked out again after a change to the problem. */
record ChangeSlips(Change change, Cell cell, Calculation sum) {
    /** The slip that gives exactly this wrong number, if one does. */
    Optional<Sentence> named(BigM given) {
        Optional<BigM> old = change.old(cell);
        if (old.equals(Optional.of(given))) {
            return HandCheck.say("change.slip.old");
        }
        if (change.isNew(cell.row())) {
            return given.equals(change.after().at(cell).times(-1))
                    ? HandCheck.say("change.slip.row-sign")
                    : Optional.empty();
        }
        if (sum.kind() != Calculation.Kind.FROM_INVERSE || sum.terms().isEmpty()) {
            return Optional.empty();
        }
        return old.flatMap(known -> inTheDifference(given, known)).or(() -> inTheProduct(given));
    }

    private Optional<Sentence> inTheDifference(BigM given, BigM old) {
        BigM difference = sum.value().minus(old);
        if (difference.isZero()) {
            return Optional.empty();
        } else if (given.equals(difference)) {
            return HandCheck.say("change.slip.only-change");
        }
        return given.equals(old.minus(difference)) ? HandCheck.say("change.slip.wrong-way") : Optional.empty();
    }

    private Optional<Sentence> inTheProduct(BigM given) {
        Dictionary dictionary = change.after().dictionary();
        int position = dictionary.basic().indexOf(cell.row().basic().orElseThrow());
        Term own = sum.terms().get(position);
        BigM written = own.second().orElseThrow().value();
        if (given.equals(written) || (own.subtracted() && given.equals(written.times(-1)))) {
            return HandCheck.say("change.slip.unmultiplied");
        }
        if (given.equals(sum.value().times(-1)) && change.after().layout().isDictionary()) {
            return HandCheck.say("hand.slip.crossing");
        }
        Matrix inverse = BasisMatrix.of(dictionary).orElseThrow().inverse();
        Calculation transposed = new Calculation(
                sum.kind(),
                Lists.tabulate(
                        sum.terms().size(),
                        i -> new Term(
                                own.subtracted(),
                                new Calculation.Operand(BigM.of(inverse.at(i, position)), Optional.empty(), false),
                                sum.terms().get(i).second(),
                                false)));
        return given.equals(transposed.value())
                ? HandCheck.say("change.slip.transposed", Sums.written(transposed, false))
                : Optional.empty();
    }
}
