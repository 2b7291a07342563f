package org.pivotlab.explain.proof;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;

/** The four cases of an iteration, at one dictionary. */
final class IterationProof {
    private IterationProof() {}

    static ProofNumbers of(RunSoFar run) {
        Dictionary dictionary = run.dictionary();
        ProofNumbers numbers = new ProofNumbers().step().show(run.table());
        run.nameObjective(numbers);
        numbers.say("theorem.own.objective-row", run.objectiveRow(dictionary));
        if (!dictionary.isFeasible()) {
            return numbers.differs(
                            "theorem.own.not-feasible", ProofSums.values(dictionary.negative(), dictionary::value))
                    .skip(6, "theorem.iteration.own.unfit");
        }
        numbers.holds("theorem.iteration.own.feasible", ProofSums.values(dictionary.basic(), dictionary::value));
        if (dictionary.improving().isEmpty()) {
            return optimal(run, numbers).skip(4, "theorem.iteration.own.over");
        }
        Variable entering = run.state()
                .ray()
                .orElseGet(() -> Collections.max(dictionary.improving(), Comparator.comparing(dictionary::gain)));
        numbers.step().differs("theorem.iteration.own.not-first", entering, dictionary.gain(entering));
        numbers.step().differs("theorem.iteration.own.not-second", ProofSums.names(dictionary.improving()));
        numbers.step().say("theorem.iteration.own.raise", entering).show(run.edge(dictionary, entering));
        Map<Variable, Rational> ratios = dictionary.ratios(entering);
        if (ratios.isEmpty()) {
            return numbers.step()
                    .holds("theorem.iteration.own.third", run.objective(), dictionary.gain(entering))
                    .skip(2, "theorem.iteration.own.unlimited");
        }
        numbers.step().differs("theorem.iteration.own.not-third", ProofSums.names(ratios.keySet()));
        Variable leaving = dictionary.limiting(entering).get(0);
        Rational least = dictionary.valueOnEntry(leaving, entering);
        numbers.step()
                .show(ProofSums.table(
                        List.copyOf(ratios.keySet()),
                        row -> ProofSums.line(
                                Formulas.name(row),
                                Formula.italic("θ"),
                                Formulas.relation(Relation.AT_MOST),
                                ratio(dictionary, row, entering))))
                .holds("theorem.iteration.own.fourth", least, leaving);
        RunSoFar next = run.after(leaving, entering);
        return numbers.step()
                .say("theorem.iteration.own.pivot", entering, leaving)
                .show(next.table())
                .holds(
                        "theorem.iteration.own.gain",
                        run.objective(),
                        ProofSums.multiplied(dictionary.gain(entering), least),
                        RunSoFar.value(dictionary),
                        RunSoFar.value(next.dictionary()));
    }

    private static Formula ratio(Dictionary dictionary, Variable row, Variable entering) {
        Formula quotient = Formula.row(
                Formulas.factor(dictionary.value(row)),
                Formula.operator("/"),
                Formulas.factor(dictionary.coefficient(row, entering).negate()));
        return Formulas.equation(quotient, Formulas.inline(dictionary.valueOnEntry(row, entering)));
    }

    private static ProofNumbers optimal(RunSoFar run, ProofNumbers numbers) {
        Dictionary dictionary = run.dictionary();
        List<Variable> level = dictionary.nonbasic().stream()
                .filter(column -> dictionary.gain(column).isZero())
                .toList();
        List<Variable> costly = dictionary.nonbasic().stream()
                .filter(column -> !level.contains(column))
                .toList();
        Rational value = RunSoFar.value(dictionary);
        if (level.isEmpty()) {
            return numbers.step()
                    .holds("theorem.iteration.own.first", run.objective(), value, ProofSums.names(costly))
                    .skip(1, "theorem.iteration.own.none-zero");
        }
        numbers.step()
                .differs("theorem.iteration.own.not-first", level.get(0), Rational.ZERO)
                .step();
        return costly.isEmpty()
                ? numbers.holds("theorem.iteration.own.constant", run.objective(), value)
                : numbers.holds(
                        "theorem.iteration.own.second",
                        run.objective(),
                        value,
                        ProofSums.values(costly, dictionary::value));
    }
}
