package org.pivotlab.explain.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Symbols;
import org.pivotlab.explain.working.Equations.Summand;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Objective;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;

/** The working of a first tableau, or of a new phase: the added variables, and the objective's row. */
final class Introductions {
    private final Derivation derivation;
    private final Tableau after;
    private final Dictionary dictionary;
    private final StandardForm form;

    Introductions(Derivation derivation) {
        this.derivation = derivation;
        after = derivation.after();
        dictionary = after.dictionary();
        form = dictionary.form();
    }

    /** From the problem's row to the equation in which this variable is basic. */
    WorkingStep row(Variable first) {
        Constraint written = form.row(first);
        Row row = Row.of(first);
        List<Formula> lines = new ArrayList<>();
        if (!form.hasOwnName(first)) {
            lines.add(Formulas.inequality(written, form.problem().variables()));
        }
        if (first.sign() < 0 && written.relation() != Relation.EQUAL) {
            lines.add(Equations.equation(dictionary, first, variable -> !variable.isHelper(), -1));
        } else if (first.isHelper()) {
            lines.add(Equations.equation(dictionary, first, variable -> !variable.isHelper()));
        }
        lines.add(Equations.equation(dictionary, first, variable -> true));
        if (isSolvedAtOnce(row)) {
            lines.add(Formulas.equation(Formulas.name(first), Equations.sum(Equations.summands(after, row))));
        }
        Map<String, Formula> distinct = new LinkedHashMap<>();
        lines.forEach(line -> distinct.putIfAbsent(line.text(), line));
        return WorkingStep.of(title(first, written), Equations.lines(List.copyOf(distinct.values())), row);
    }

    /** An added row that has basic variables in it needs a further step. */
    private boolean isSolvedAtOnce(Row row) {
        return after.layout().isDictionary()
                && (derivation.isStart() || derivation.costly(row).isEmpty());
    }

    private Sentence title(Variable first, Constraint written) {
        int number = first.source() + 1;
        Formula slack = Formulas.name(form.slackName(first.source()));
        String kind = form.hasOwnName(first)
                ? "given"
                : written.relation() == Relation.EQUAL
                        ? (first.isHelper() ? "equation" : "half")
                        : written.relation() == Relation.AT_MOST ? "slack" : "surplus";
        Sentence title = Sentence.say("working.add." + kind, number, first.isHelper() ? slack : Formulas.name(first));
        if (first.sign() < 0) {
            title = title.then(Sentence.say(first.isHelper() ? "working.add.turned" : "working.add.negated", first));
        }
        if (first.isHelper()) {
            title = title.then(Sentence.say("working.add.artificial", first));
        } else if (dictionary.isNonbasic(form.auxiliary())) {
            title = title.then(Sentence.say("working.add.auxiliary", form.auxiliary()));
        }
        return isSolvedAtOnce(Row.of(first)) ? title.then(Sentence.say("working.add.solve", first)) : title;
    }

    /** Writes an objective down; in a dictionary, in terms of the nonbasic variables too. */
    WorkingStep objective(Row row) {
        Objective objective = after.objective(row);
        Formula name = Names.of(objective);
        List<Summand> written = new ArrayList<>(List.of(new Summand(objective.constant(), Formulas.EMPTY)));
        Equations.variables(dictionary)
                .forEach(variable -> written.add(new Summand(objective.cost(variable), Formulas.name(variable))));
        Sentence title =
                Sentence.say("working.objective." + kind(objective) + "." + Words.spelling(objective.sense()), name);
        List<Variable> costly = derivation.costly(row);
        Layout layout = after.layout();
        if (layout.isDictionary()) {
            return WorkingStep.of(
                    costly.isEmpty()
                            ? title
                            : title.then(Sentence.say("working.objective.substitute", Formulas.names(costly))),
                    new Substitutions(derivation).substituted(row, written),
                    row);
        }
        Formula plain = Formulas.equation(name, Equations.sum(written));
        if (layout.isRevised() || (layout.has(Layout.Option.ZJ_ROW) && row.equals(Row.OBJECTIVE))) {
            return WorkingStep.of(title, Equations.lines(List.of(plain)), Row.COSTS);
        }
        List<Formula> lines = new ArrayList<>(List.of(plain));
        if (after.cornerSign(row) != after.sign(row)) {
            BigM sign = BigM.ONE.times(after.sign(row));
            List<Summand> moved = new ArrayList<>(
                    written.stream().map(summand -> summand.times(sign)).toList());
            moved.set(0, new Summand(sign.times(-1), name));
            lines.add(Formulas.equation(
                    Equations.sum(moved), Symbols.of(objective.constant().times(after.cornerSign(row)))));
            title = title.then(Sentence.say("working.objective.across"));
        }
        return new WorkingStep(
                title, Equations.lines(lines), costly.isEmpty() ? Set.of(row) : Set.of(), Optional.empty());
    }

    private String kind(Objective objective) {
        if (derivation.change().isPresent()) {
            return "changed";
        }
        if (objective.isPhaseOne()) {
            return Words.spelling(after.state().procedure());
        }
        return after.state().hasBigM() ? "big-m" : derivation.isStart() ? "real" : "back";
    }
}
