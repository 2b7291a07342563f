package org.pivotlab.explain.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.working.Equations.Summand;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;

/** The working of a dictionary: solve a row, substitute, multiply out, collect. */
final class Substitutions {
    private final Derivation derivation;
    private final Tableau after;

    Substitutions(Derivation derivation) {
        this.derivation = derivation;
        after = derivation.after();
    }

    WorkingStep pivoted(Row row) {
        Move.Pivot pivot = derivation.pivot().orElseThrow();
        Formula entering = Formulas.name(pivot.entering());
        Formula name = new DictionarySheet(after).label(row);
        List<Summand> old = Equations.summands(derivation.before().orElseThrow(), derivation.source(row));
        BigM factor = derivation.inPivotColumn(row).value();
        if (!derivation.source(row).equals(row)) {
            List<Summand> moved = old.stream()
                    .map(summand -> summand.variable().equals(entering)
                            ? new Summand(BigM.ONE.times(-1), Formulas.name(pivot.leaving()))
                            : summand)
                    .toList();
            Formula solved = Formulas.equation(entering, marked(Equations.summands(after, row)));
            Formula left = Equations.sum(List.of(new Summand(factor.times(-1), entering)));
            return WorkingStep.of(
                    Sentence.say("working.solve", pivot.leaving(), pivot.entering()),
                    factor.equals(BigM.ONE.times(-1))
                            ? Equations.lines(List.of(solved))
                            : Equations.lines(List.of(Formulas.equation(left, Equations.sum(moved)), solved)),
                    row);
        }
        if (factor.isZero()) {
            return WorkingStep.of(
                    Sentence.say("working.unchanged.dictionary", name, pivot.entering()),
                    Equations.chain(name, Equations.sum(old)),
                    row);
        }
        Formula[] sides = sides(old, List.of(pivot.entering()), row).toArray(Formula[]::new);
        return WorkingStep.of(
                Sentence.say("working.substitute", name, pivot.entering()), Equations.chain(name, sides), row);
    }

    /** An objective or an added row as it was written, with each basic variable replaced by its row. */
    Formula substituted(Row row, List<Summand> written) {
        Formula name = row.basic().map(Formulas::name).orElseGet(() -> Names.of(after.objective(row)));
        return Equations.chain(
                name,
                Stream.concat(Stream.of(Equations.sum(written)), sides(written, derivation.costly(row), row))
                        .toArray(Formula[]::new));
    }

    /** The right side three times: with brackets, multiplied out, and collected. */
    private Stream<Formula> sides(List<Summand> old, List<Variable> replaced, Row row) {
        List<Summand> bracketed = new ArrayList<>();
        List<Summand> multiplied = new ArrayList<>();
        for (Summand summand : old) {
            Optional<List<Summand>> inside = replaced.stream()
                    .filter(variable -> Formulas.name(variable).equals(summand.variable()))
                    .findFirst()
                    .map(variable -> Equations.summands(after, Row.of(variable)));
            bracketed.add(inside.map(terms -> new Summand(summand.number(), Formulas.bracketed(marked(terms))))
                    .orElse(summand));
            inside.ifPresentOrElse(
                    terms -> terms.forEach(term -> multiplied.add(term.times(summand.number()))),
                    () -> multiplied.add(summand));
        }
        return Stream.of(bracketed, multiplied, Equations.summands(after, row)).map(Equations::sum);
    }

    private static Formula marked(List<Summand> summands) {
        return new Formula.Marked(Equations.sum(summands), Tone.ENTERING);
    }
}
