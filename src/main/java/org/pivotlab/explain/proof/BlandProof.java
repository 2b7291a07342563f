package org.pivotlab.explain.proof;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Solution;

/** Bland's argument, followed on a cycle until it comes to the pivot that broke his rule. */
final class BlandProof {
    private BlandProof() {}

    static ProofNumbers of(RunSoFar run) {
        ProofNumbers numbers = new ProofNumbers().step();
        if (!run.cycle().isEmpty()) {
            return onCycle(run, numbers);
        }
        numbers.differs("theorem.own.no-cycle");
        Problem problem = run.state().problem();
        RunSoFar greedy =
                RunSoFar.of(problem, Solution.of(problem, Rule.DANTZIG).moves(), run.layout());
        return greedy.cycle().isEmpty()
                ? withoutCycle(run, numbers)
                : onCycle(greedy, numbers.say("theorem.bland.own.borrowed"));
    }

    private static ProofNumbers onCycle(RunSoFar run, ProofNumbers numbers) {
        List<RunSoFar.Exchange> cycle = run.cycle();
        Set<Variable> changing = cycle.stream().map(RunSoFar.Exchange::entering).collect(Collectors.toSet());
        run.nameObjective(numbers);
        numbers.show(Tables.of(
                        Tables.headings("theorem.bland.own.heading", "basis", "enters", "leaves"),
                        cycle.stream()
                                .map(pivot -> Formula.Line.of(
                                        Tables.left(
                                                ProofSums.names(pivot.before().basic())),
                                        Tables.cell(Formulas.name(pivot.entering())),
                                        Tables.cell(Formulas.name(pivot.leaving()))))
                                .toList()))
                .say("theorem.bland.own.changing", ProofSums.names(changing));

        Variable last = Collections.max(changing);
        RunSoFar.Exchange out = cycle.stream()
                .filter(pivot -> pivot.leaving().equals(last))
                .findFirst()
                .orElseThrow();
        Dictionary leaves = out.before();
        Dictionary enters = cycle.stream()
                .filter(pivot -> pivot.entering().equals(last))
                .findFirst()
                .orElseThrow()
                .before();
        Variable entering = out.entering();
        numbers.step()
                .say(
                        "theorem.bland.own.last",
                        last,
                        entering,
                        ProofSums.names(leaves.basic()),
                        ProofSums.names(enters.basic()));
        compare(run, numbers, leaves, enters, entering);

        numbers.step();
        if (enters.gain(entering).signum() > 0) {
            return numbers.holds("theorem.bland.own.entering", entering, enters.gain(entering), last)
                    .skip(2, "theorem.bland.own.found");
        }
        Variable row = leaves.basic().stream()
                .filter(basic ->
                        enters.gain(basic).times(entry(leaves, basic, entering)).signum() < 0)
                .findFirst()
                .orElseThrow();
        Rational entry = entry(leaves, row, entering);
        numbers.say(
                "theorem.bland.own.negative",
                leaves.gain(entering),
                enters.gain(entering),
                row,
                ProofSums.product(enters.gain(row), entry));
        numbers.step();
        if (enters.gain(row).signum() > 0) {
            return numbers.holds("theorem.bland.own.entering", row, enters.gain(row), last)
                    .skip(1, "theorem.bland.own.found");
        }
        return numbers.say("theorem.bland.own.signs", row, enters.gain(row), entry)
                .step()
                .holds("theorem.bland.own.leaving", row, last);
    }

    /** The comparison of two objective rows holds with no cycle too. */
    private static ProofNumbers withoutCycle(RunSoFar run, ProofNumbers numbers) {
        Dictionary dictionary = run.dictionary();
        run.nameObjective(numbers);
        numbers.say("theorem.bland.own.order", ProofSums.names(RunSoFar.variables(dictionary)));
        List<Variable> improving = dictionary.improving();
        if (dictionary.isFeasible() && !improving.isEmpty()) {
            numbers.say("theorem.bland.own.choice", ProofSums.names(improving), improving.get(0));
        }
        if (dictionary.nonbasic().isEmpty()) {
            return numbers.skip(6, "theorem.bland.own.unfit");
        }
        Variable raised = (improving.isEmpty() ? dictionary.nonbasic() : improving).get(0);
        numbers.step().differs("theorem.bland.own.any-two", raised);
        compare(run, numbers, dictionary, run.phase().get(0), raised);
        return numbers.skip(3, "theorem.bland.own.unfit");
    }

    private static void compare(RunSoFar run, ProofNumbers numbers, Dictionary one, Dictionary other, Variable raised) {
        numbers.step().say("theorem.bland.own.rows", run.objectiveRow(one), run.objectiveRow(other));
        Function<Variable, Rational> entry = row -> entry(one, row, raised);
        numbers.step()
                .say("theorem.iteration.own.raise", raised)
                .show(run.edge(one, raised))
                .say("theorem.bland.own.sum", ProofSums.products(one.basic(), other::gain, entry))
                .holds(
                        "theorem.bland.own.same",
                        ProofSums.difference(other.gain(raised), ProofSums.dot(one.basic(), other::gain, entry)),
                        one.gain(raised));
    }

    /** As a tableau has it: the opposite of the dictionary's coefficient. */
    private static Rational entry(Dictionary dictionary, Variable row, Variable column) {
        return dictionary.coefficient(row, column).negate();
    }
}
