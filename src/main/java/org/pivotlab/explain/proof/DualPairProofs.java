package org.pivotlab.explain.proof;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.util.Lists;

/** Weak duality and complementary slackness, on a dictionary's point and some multipliers. */
final class DualPairProofs {
    private final RunSoFar run;
    private final Dictionary dictionary;
    private final StandardRows standard;
    private final StandardForm form;
    private final List<Variable> rows;
    private final List<Variable> columns;
    private final ProofNumbers numbers = new ProofNumbers();
    private final boolean guessed;
    private final Function<Variable, Rational> multiplier;

    DualPairProofs(RunSoFar run) {
        this.run = run;
        dictionary = run.dictionary();
        standard = StandardRows.of(dictionary);
        form = dictionary.form();
        rows = standard.rows();
        columns = standard.columns();
        Optional<Function<Variable, Rational>> guess =
                dictionary.improving().isEmpty() ? Optional.empty() : guess(standard);
        guessed = guess.isPresent();
        multiplier = guess.orElse(row -> run.dictionary().gain(row).negate());
    }

    /**
     * The objective row's multipliers are feasible only at the end. Before that, one whole number on one row, or on
     * all the rows, often is; and finding it solves nothing for the student.
     */
    private static Optional<Function<Variable, Rational>> guess(StandardRows standard) {
        return Stream.concat(standard.rows().stream().map(List::of), Stream.of(standard.rows()))
                .map(chosen -> leastMultiple(standard, chosen))
                .filter(guess -> isFeasible(standard, guess))
                .min(Comparator.comparing(guess -> ProofSums.dot(standard.rows(), standard.form()::right, guess)));
    }

    private static Function<Variable, Rational> leastMultiple(StandardRows standard, List<Variable> chosen) {
        Function<Variable, Rational> once = row -> Rational.of(chosen.contains(row) ? 1 : 0);
        Rational times = standard.columns().stream()
                .filter(column -> standard.combined(column, once).signum() > 0)
                .map(column -> standard.cost(column).dividedBy(standard.combined(column, once)))
                .map(needed -> needed.negate().floor().negate())
                .reduce(Rational.ZERO, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return once.andThen(times::times);
    }

    private static boolean isFeasible(StandardRows standard, Function<Variable, Rational> multiplier) {
        return standard.rows().stream().allMatch(row -> multiplier.apply(row).signum() >= 0)
                && standard.columns().stream()
                        .allMatch(
                                column -> standard.combined(column, multiplier).compareTo(standard.cost(column)) >= 0);
    }

    private boolean areFeasible() {
        return dictionary.isFeasible() && isFeasible(standard, multiplier);
    }

    private Rational left(Variable row) {
        return standard.left(row, dictionary::value);
    }

    private Rational combined(Variable column) {
        return standard.combined(column, multiplier);
    }

    private Rational surplus(Variable column) {
        return combined(column).minus(standard.cost(column));
    }

    private Rational primal() {
        return ProofSums.dot(columns, standard::cost, dictionary::value);
    }

    private Rational middle() {
        return ProofSums.dot(rows, multiplier, this::left);
    }

    private Rational dual() {
        return ProofSums.dot(rows, form::right, multiplier);
    }

    private void introduce() {
        standard.showProblem(numbers.step(), run);
        numbers.say("theorem.own.point", ProofSums.values(columns, dictionary::value))
                .say(guessed ? "theorem.own.guessed" : "theorem.own.read", standard.multipliers(multiplier));
        if (!dictionary.isFeasible()) {
            numbers.differs("theorem.own.not-feasible", ProofSums.values(dictionary.negative(), dictionary::value));
        }
        if (!isFeasible(standard, multiplier)) {
            numbers.differs("theorem.own.dual-not-feasible", ProofSums.names(dictionary.improving()));
        }
    }

    private static Formula.Line scaled(Formula name, Rational factor, Rational left, Rational right) {
        return ProofSums.line(
                name,
                ProofSums.product(factor, left),
                ProofSums.sign(factor.times(left), factor.times(right)),
                ProofSums.product(factor, right));
    }

    ProofNumbers weakDuality() {
        introduce();
        numbers.step()
                .say("theorem.weak-duality.own.rows")
                .show(ProofSums.table(
                        rows,
                        row -> scaled(
                                Formulas.name(standard.multiplierName(row)),
                                multiplier.apply(row),
                                left(row),
                                form.right(row))));
        numbers.step()
                .say(
                        "theorem.weak-duality.own.added",
                        ProofSums.products(rows, multiplier, this::left),
                        ProofSums.products(rows, multiplier, form::right),
                        ProofSums.compared(middle(), dual()));
        numbers.step()
                .say(
                        "theorem.weak-duality.own.regrouped",
                        ProofSums.linear(Rational.ZERO, columns, this::combined),
                        ProofSums.products(columns, this::combined, dictionary::value));
        numbers.step()
                .say("theorem.weak-duality.own.columns")
                .show(ProofSums.table(
                        columns,
                        column -> scaled(
                                Formulas.name(column),
                                dictionary.value(column),
                                standard.cost(column),
                                combined(column))))
                .say("theorem.weak-duality.own.total", ProofSums.compared(primal(), middle()));
        Formula chain = ProofSums.compared(primal(), middle(), dual());
        numbers.step().show(chain);
        if (!areFeasible()) {
            return numbers.differs("theorem.own.pair-unfit");
        }
        return primal().equals(dual())
                ? numbers.holds("theorem.weak-duality.own.equal", dual())
                : numbers.holds("theorem.weak-duality.own.between", standard.objective(), primal(), dual());
    }

    ProofNumbers slackness() {
        introduce();
        Function<Variable, String> dualSlack = column -> form.problem().unusedName("t" + (columns.indexOf(column) + 1));
        numbers.say(
                "theorem.slackness.own.slacks",
                ProofSums.values(rows, dictionary::value),
                ProofSums.values(columns, dualSlack, this::surplus));
        numbers.step()
                .say(
                        "theorem.slackness.own.both-ways",
                        ProofSums.products(rows, multiplier, dictionary::value),
                        ProofSums.difference(dual(), middle()));
        numbers.step()
                .say(
                        "theorem.slackness.own.both-ways",
                        ProofSums.products(columns, this::surplus, dictionary::value),
                        ProofSums.difference(middle(), primal()));
        numbers.step()
                .say(
                        "theorem.slackness.own.gap",
                        ProofSums.difference(dual(), primal()),
                        ProofSums.sum(List.of(dual().minus(middle()), middle().minus(primal()))));
        if (!areFeasible()) {
            return numbers.skip(2, "theorem.own.pair-unfit");
        }
        Function<Variable, String> partner =
                variable -> rows.contains(variable) ? standard.multiplierName(variable) : dualSlack.apply(variable);
        Function<Variable, Rational> partnerValue =
                variable -> rows.contains(variable) ? multiplier.apply(variable) : surplus(variable);
        Function<Variable, Formula.Line> product = variable -> ProofSums.line(
                Formula.row(Formulas.name(partner.apply(variable)), Formulas.THIN, Formulas.name(variable)),
                Formulas.EQUALS,
                ProofSums.multiplied(partnerValue.apply(variable), dictionary.value(variable)));
        List<Variable> all = Lists.concat(rows, columns);
        if (primal().equals(dual())) {
            return numbers.step()
                    .show(ProofSums.table(all, product))
                    .holds("theorem.slackness.own.zero")
                    .step()
                    .holds("theorem.weak-duality.own.equal", dual());
        }
        List<Variable> positive = all.stream()
                .filter(variable -> !partnerValue
                        .apply(variable)
                        .times(dictionary.value(variable))
                        .isZero())
                .toList();
        return numbers.step()
                .differs("theorem.slackness.own.positive", dual().minus(primal()))
                .show(ProofSums.table(positive, product))
                .step()
                .differs("theorem.slackness.own.not-yet");
    }
}
