package org.pivotlab.explain.proof;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.util.Lists;

/** The fundamental theorem and Farkas's lemma, which both rest on the problem of phase I. */
final class PhaseOneProofs {
    private final RunSoFar run;
    private final SimplexState state;
    private final Dictionary dictionary;
    private final StandardForm form;
    private final StandardRows standard;
    private final List<Variable> rows;
    private final List<Variable> columns;
    private final ProofNumbers numbers = new ProofNumbers();

    PhaseOneProofs(RunSoFar run) {
        this.run = run;
        state = run.state();
        dictionary = run.dictionary();
        form = dictionary.form();
        standard = new StandardRows(form, 1);
        rows = standard.rows();
        columns = standard.columns();
    }

    private boolean isFeasible() {
        return dictionary.isFeasible()
                && dictionary.basic().stream()
                        .allMatch(
                                row -> !row.isHelper() || dictionary.value(row).isZero());
    }

    private Formula point() {
        return Names.point(state.problem(), dictionary.point());
    }

    private void showAuxiliary(Function<Variable, String> name) {
        numbers.say("theorem.own.auxiliary", form.auxiliary())
                .show(standard.table(Lists.append(columns, form.auxiliary()), name));
    }

    ProofNumbers fundamental() {
        standard.noteRewriting(numbers.step());
        numbers.say("theorem.fundamental.own.rows").show(standard.table(columns, Variable::name));
        Optional<Variable> worst =
                rows.stream().filter(row -> form.right(row).signum() < 0).min(Comparator.comparing(form::right));
        if (worst.isEmpty()) {
            numbers.holds("theorem.fundamental.own.origin").skip(1, "theorem.fundamental.own.no-need");
        } else {
            showAuxiliary(Variable::name);
            Rational start = form.right(worst.get()).negate();
            List<Variable> others =
                    rows.stream().filter(row -> !row.equals(worst.get())).toList();
            numbers.step()
                    .holds(
                            "theorem.fundamental.own.start",
                            form.auxiliary(),
                            worst.get(),
                            ProofSums.values(
                                    Lists.prepend(form.auxiliary(), others),
                                    variable -> variable.isHelper()
                                            ? start
                                            : form.right(variable).plus(start)));
        }
        numbers.step();
        if (state.situation() == Situation.INFEASIBLE) {
            return numbers.show(run.table())
                    .holds("theorem.fundamental.own.infeasible")
                    .skip(1, "theorem.fundamental.own.no-phase-two")
                    .step()
                    .holds("theorem.fundamental.own.ends.infeasible");
        } else if (!isFeasible()) {
            return numbers.show(run.table()).differs("theorem.own.unsettled").skip(2, "theorem.fundamental.own.later");
        }
        numbers.holds("theorem.fundamental.own.feasible", point()).step().show(run.table());
        Optional<Variable> ray = dictionary.improving().stream()
                .filter(column -> dictionary.limiting(column).isEmpty())
                .findFirst();
        if (!state.canAmend()) {
            return numbers.differs("theorem.fundamental.own.phase-one").skip(1, "theorem.fundamental.own.later");
        } else if (dictionary.improving().isEmpty()) {
            return numbers.holds(
                            "theorem.fundamental.own.optimal",
                            Names.objectiveIs(state.problem(), dictionary.objectiveValue()))
                    .step()
                    .holds("theorem.fundamental.own.ends.optimal", point());
        } else if (ray.isPresent()) {
            return numbers.holds("theorem.fundamental.own.ray", ray.get())
                    .step()
                    .holds("theorem.fundamental.own.ends.unbounded");
        }
        return numbers.differs("theorem.own.not-final", ProofSums.names(dictionary.improving()))
                .step()
                .differs("theorem.fundamental.own.ends.open");
    }

    ProofNumbers farkas() {
        standard.showRows(numbers.step());
        if (isFeasible()) {
            numbers.holds("theorem.farkas.own.solution", point());
        }
        numbers.step();
        showAuxiliary(standard::multiplierName);
        if (isFeasible()) {
            numbers.differs("theorem.farkas.own.zero");
        } else if (state.situation() == Situation.INFEASIBLE) {
            numbers.holds("theorem.fundamental.own.infeasible");
        } else {
            numbers.differs("theorem.own.unsettled");
        }
        numbers.step()
                .say(
                        "theorem.farkas.own.dual",
                        ProofSums.linear(Rational.ZERO, rows, standard::multiplierName, form::right))
                .show(ProofSums.table(
                        Lists.append(columns, form.auxiliary()),
                        column -> ProofSums.line(
                                Formulas.name(column),
                                ProofSums.linear(
                                        Rational.ZERO, rows, standard::multiplierName, row -> form.entry(row, column)),
                                Formulas.relation(Relation.AT_LEAST),
                                Formulas.inline(Rational.of(column.isHelper() ? -1 : 0)))));

        Map<String, Rational> own = state.seeksContradiction() ? state.multipliers() : Map.of();
        Function<Variable, Rational> read = row -> Collections.max(List.of(
                Rational.ZERO,
                own.getOrDefault(form.row(row).name(), Rational.ZERO).times(row.sign())));
        boolean anyRead = rows.stream().anyMatch(row -> !read.apply(row).isZero());
        Function<Variable, Rational> multiplier = anyRead ? read : row -> Rational.ONE;
        Rational right = ProofSums.dot(rows, form::right, multiplier);
        numbers.step()
                .say(anyRead ? "theorem.farkas.own.read" : "theorem.farkas.own.ones", standard.multipliers(multiplier))
                .say("theorem.farkas.own.right", ProofSums.products(rows, form::right, multiplier));

        Function<Variable, Rational> combined = column -> standard.combined(column, multiplier);
        List<Variable> negative = columns.stream()
                .filter(column -> combined.apply(column).signum() < 0)
                .toList();
        numbers.step()
                .show(Formula.row(
                        ProofSums.linear(Rational.ZERO, columns, combined),
                        Formulas.relation(Relation.AT_MOST),
                        Formulas.inline(right)));
        if (right.signum() >= 0) {
            numbers.differs("theorem.farkas.own.not-negative");
        } else if (!negative.isEmpty()) {
            numbers.differs("theorem.farkas.own.coefficient", negative.get(0));
        } else {
            numbers.holds("theorem.farkas.own.contradiction", right);
        }
        return isFeasible() ? numbers.say("theorem.farkas.own.never") : numbers;
    }
}
