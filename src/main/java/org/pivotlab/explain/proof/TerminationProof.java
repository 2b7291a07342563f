package org.pivotlab.explain.proof;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formulas;
import org.pivotlab.simplex.Dictionary;

/** The count of the bases, against those that a run has visited. */
final class TerminationProof {
    /** How many of a run's last dictionaries are listed. */
    private static final int LISTED = 10;

    private TerminationProof() {}

    static ProofNumbers of(RunSoFar run) {
        Dictionary dictionary = run.dictionary();
        int basic = dictionary.basic().size();
        int all = basic + dictionary.nonbasic().size();
        Rational choices = Rational.ONE;
        for (int k = 1; k <= basic; k++) {
            choices = choices.times(Rational.of(all - basic + k, k));
        }
        ProofNumbers numbers = new ProofNumbers()
                .step()
                .say(
                        "theorem.termination.own.count",
                        basic,
                        all,
                        ProofSums.names(RunSoFar.variables(dictionary)),
                        Formulas.inline(choices));
        numbers.step().show(run.table());
        run.nameObjective(numbers);
        dictionary.nonbasic().stream().findFirst().ifPresent(column -> numbers.say(
                        "theorem.termination.own.fixed", column)
                .show(run.edge(dictionary, column)));

        List<Dictionary> phase = run.phase();
        List<Dictionary> listed = phase.subList(Math.max(0, phase.size() - LISTED), phase.size());
        long different = phase.stream()
                .map(visited -> Set.copyOf(visited.basic()))
                .distinct()
                .count();
        numbers.step()
                .say("theorem.termination.own.visited", different, Formulas.inline(choices), run.objective())
                .show(ProofSums.table(
                        listed,
                        visited -> ProofSums.line(
                                ProofSums.names(visited.basic()),
                                run.objective(),
                                Formulas.EQUALS,
                                Formulas.inline(RunSoFar.value(visited)))));

        numbers.step();
        if (listed.size() == 1) {
            numbers.differs("theorem.termination.own.no-pivot");
        } else {
            numbers.say(
                    "theorem.termination.own.values",
                    run.objective(),
                    ProofSums.compared(listed.stream().map(RunSoFar::value).toArray(Rational[]::new)));
        }
        if (IntStream.range(1, listed.size()).anyMatch(k -> RunSoFar.between(listed.get(k - 1), listed.get(k))
                .isEmpty())) {
            numbers.differs("theorem.termination.own.other-moves");
        }

        List<RunSoFar.Exchange> cycle = run.cycle();
        if (!cycle.isEmpty()) {
            Dictionary first = cycle.get(0).before();
            return numbers.step()
                    .holds(
                            "theorem.termination.own.cycle",
                            ProofSums.names(first.basic()),
                            cycle.size(),
                            run.objective(),
                            RunSoFar.value(first));
        }
        numbers.step().differs("theorem.own.no-cycle");
        return dictionary.basicAtZero().isEmpty()
                ? numbers.say("theorem.termination.own.none-zero")
                : numbers.say(
                        "theorem.termination.own.degenerate",
                        ProofSums.values(dictionary.basicAtZero(), dictionary::value));
    }
}
