package org.pivotlab.explain.proof;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.explain.Tables;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;

/** Strong duality and the meaning of the multipliers, both read from one dictionary's objective row. */
final class MultiplierProofs {
    private final RunSoFar run;
    private final Dictionary dictionary;
    private final StandardRows standard;
    private final StandardForm form;
    private final List<Variable> rows;
    private final List<Variable> columns;
    private final Rational value;
    private final ProofNumbers numbers = new ProofNumbers();

    MultiplierProofs(RunSoFar run) {
        this.run = run;
        dictionary = run.dictionary();
        standard = StandardRows.of(dictionary);
        form = dictionary.form();
        rows = standard.rows();
        columns = standard.columns();
        value = ProofSums.dot(columns, standard::cost, dictionary::value);
    }

    private Rational multiplier(Variable row) {
        return dictionary.gain(row).negate();
    }

    private boolean isOptimal() {
        return dictionary.isFeasible() && dictionary.improving().isEmpty();
    }

    private void introduce() {
        standard.showProblem(numbers.step(), run);
        Formula row = ProofSums.linear(value, dictionary.nonbasic(), dictionary::gain);
        numbers.say("theorem.own.objective-row", Formulas.equation(standard.objective(), row));
        if (!dictionary.isFeasible()) {
            numbers.differs("theorem.own.not-feasible", ProofSums.values(dictionary.negative(), dictionary::value));
        }
        if (!dictionary.improving().isEmpty()) {
            numbers.differs("theorem.own.not-final", ProofSums.names(dictionary.improving()));
        }
    }

    ProofNumbers strongDuality() {
        introduce();
        numbers.step().say("theorem.own.read", standard.multipliers(this::multiplier));
        List<Variable> negative =
                rows.stream().filter(row -> multiplier(row).signum() < 0).toList();
        if (!negative.isEmpty()) {
            numbers.differs(
                    "theorem.strong-duality.own.negative",
                    ProofSums.values(negative, standard::multiplierName, this::multiplier));
        }

        Rational bound = ProofSums.dot(rows, form::right, this::multiplier);
        Function<Variable, Rational> combined = column -> standard.combined(column, this::multiplier);
        numbers.step()
                .show(ProofSums.table(
                        rows.stream().filter(dictionary::isNonbasic).toList(),
                        row -> ProofSums.line(
                                Formulas.name(row),
                                Formulas.EQUALS,
                                ProofSums.linear(form.right(row), columns, column -> form.entry(row, column)
                                        .negate()))))
                .say(
                        "theorem.strong-duality.own.substituted",
                        ProofSums.linear(value.minus(bound), columns, column -> dictionary
                                .gain(column)
                                .plus(combined.apply(column))));
        numbers.step()
                .holds(
                        "theorem.strong-duality.own.constant",
                        ProofSums.products(rows, form::right, this::multiplier),
                        value);

        numbers.step()
                .say("theorem.strong-duality.own.columns")
                .show(ProofSums.table(
                        columns,
                        column -> ProofSums.line(
                                Formulas.name(column),
                                ProofSums.products(rows, row -> form.entry(row, column), this::multiplier),
                                ProofSums.sign(combined.apply(column), standard.cost(column)),
                                Formulas.inline(standard.cost(column)))));
        List<Variable> failing =
                columns.stream().filter(dictionary.improving()::contains).toList();
        if (!failing.isEmpty()) {
            numbers.differs("theorem.strong-duality.own.short", ProofSums.names(failing));
        }

        numbers.step();
        if (isOptimal()) {
            return numbers.holds("theorem.weak-duality.own.equal", value);
        }
        return dictionary.improving().isEmpty()
                ? numbers.differs("theorem.strong-duality.own.bound", standard.objective(), value)
                : numbers.differs("theorem.strong-duality.own.unproved", value);
    }

    /** How much a basic variable changes for each unit added to a row's right side. */
    private Rational rate(Variable basic, Variable row) {
        return dictionary.isNonbasic(row)
                ? dictionary.coefficient(basic, row).negate()
                : Rational.of(basic.equals(row) ? 1 : 0);
    }

    /** The most that a basic variable can fall when no right side changes by more than 1. It is never 0. */
    private Rational fastestFall(Variable basic) {
        return Summation.over(rows, row -> rate(basic, row).abs());
    }

    private Rational safeChange(Variable basic) {
        return dictionary.value(basic).dividedBy(fastestFall(basic));
    }

    ProofNumbers prices() {
        introduce();
        numbers.say("theorem.own.read", standard.multipliers(this::multiplier));
        Formula moved = ProofSums.linear(value, rows, standard::changeName, this::multiplier);
        if (dictionary.improving().isEmpty()) {
            numbers.holds(
                    "theorem.prices.own.bound",
                    Formula.row(standard.objective(), Formulas.relation(Relation.AT_MOST), moved));
        }
        numbers.step()
                .say("theorem.prices.own.constants")
                .show(ProofSums.table(
                        dictionary.basic(),
                        basic -> ProofSums.line(
                                Formulas.name(basic),
                                Formulas.EQUALS,
                                ProofSums.linear(
                                        dictionary.value(basic),
                                        rows,
                                        standard::changeName,
                                        row -> rate(basic, row)))));
        numbers.step().say("theorem.prices.own.value", Formulas.equation(standard.objective(), moved));
        if (!isOptimal() || rows.isEmpty()) {
            return numbers.skip(3, "theorem.prices.own.unfit");
        }
        if (!dictionary.basicAtZero().isEmpty()) {
            return numbers.step()
                    .differs(
                            "theorem.prices.own.degenerate",
                            ProofSums.values(dictionary.basicAtZero(), dictionary::value))
                    .skip(2, "theorem.prices.own.only-bound");
        }
        Variable first = Collections.min(dictionary.basic(), Comparator.comparing(this::safeChange));
        Rational safe = safeChange(first);
        numbers.step().holds("theorem.prices.own.safe", first, dictionary.value(first), fastestFall(first), safe);

        Variable dearest = Collections.max(rows, Comparator.comparing(this::multiplier));
        Rational change = Collections.min(List.of(Rational.ONE, safe));
        numbers.step()
                .holds(
                        "theorem.prices.own.example",
                        ProofSums.values(List.of(dearest), standard::changeName, row -> change),
                        ProofSums.values(dictionary.basic(), basic -> dictionary
                                .value(basic)
                                .plus(rate(basic, dearest).times(change))),
                        standard.objective(),
                        ProofSums.sum(List.of(value, multiplier(dearest).times(change))));
        return numbers.step()
                .show(Tables.of(
                        Tables.headings("theorem.prices.own.heading", "row", "slack", "price"),
                        rows.stream()
                                .map(row -> Formula.Line.of(
                                        Tables.left(Formula.prose(form.row(row).name())),
                                        Tables.cell(ProofSums.values(List.of(row), dictionary::value)),
                                        Tables.cell(ProofSums.values(
                                                List.of(row), standard::multiplierName, this::multiplier))))
                                .toList()));
    }
}
