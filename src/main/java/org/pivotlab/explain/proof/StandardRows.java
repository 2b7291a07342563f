package org.pivotlab.explain.proof;

import java.util.List;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.util.Lists;

/**
 * A problem as the proofs write it: max c·x subject to Ax ≤ b and x ≥ 0. A row is known by its slack.
 *
 * @param direction 1, or −1 if the multipliers that the window shows are those of a minimum
 */
record StandardRows(StandardForm form, int direction) {
    static StandardRows of(Dictionary dictionary) {
        return new StandardRows(dictionary.form(), dictionary.sense().sign());
    }

    List<Variable> rows() {
        return form.slacks();
    }

    List<Variable> columns() {
        return form.decisions();
    }

    Rational cost(Variable column) {
        return form.coefficient(form.problem().objective(), column).times(direction);
    }

    /** A row's left side at a point. */
    Rational left(Variable row, Function<Variable, Rational> point) {
        return ProofSums.dot(columns(), column -> form.entry(row, column), point);
    }

    /** A variable's coefficient in the sum of the rows times their multipliers. */
    Rational combined(Variable column, Function<Variable, Rational> multiplier) {
        return ProofSums.dot(rows(), row -> form.entry(row, column), multiplier);
    }

    /** As for a variable, a minus marks the one that has the opposite sign to the student's. */
    String multiplierName(Variable row) {
        return form.problem().multiplierName(row.source()) + mark(row, direction);
    }

    /** The name of a change in the row's right side. */
    String changeName(Variable row) {
        return form.problem().unusedName("d" + (row.source() + 1)) + mark(row, 1);
    }

    private String mark(Variable row, int factor) {
        if (row.sign() * factor < 0) {
            return "-";
        }
        return form.hasTwin(row) ? "+" : "";
    }

    Formula multipliers(Function<Variable, Rational> multiplier) {
        return ProofSums.values(rows(), this::multiplierName, multiplier);
    }

    /** c·x in terms of z, which may be minimized and may have a constant. */
    Formula objective() {
        Rational constant = form.problem().objective().constant().times(-direction);
        Formula own = Formulas.term(Rational.of(direction), Names.objective(form.problem()), true, Formulas::factor);
        return Formulas.snug(Formula.row(
                own,
                constant.isZero() ? Formulas.EMPTY : Formulas.term(constant, Formulas.EMPTY, false, Formulas::brief)));
    }

    /** The rows, with these variables in them, each after a name. */
    Formula table(List<Variable> variables, Function<Variable, String> name) {
        return ProofSums.table(
                rows(),
                row -> ProofSums.line(
                        Formulas.name(name.apply(row)),
                        ProofSums.linear(Rational.ZERO, variables, column -> form.entry(row, column)),
                        Formulas.relation(Relation.AT_MOST),
                        Formulas.inline(form.right(row))));
    }

    /** Says so if the rows are not as the student wrote them. */
    void noteRewriting(ProofNumbers numbers) {
        if (Lists.concat(rows(), columns()).stream().anyMatch(variable -> variable.sign() < 0)) {
            numbers.say("theorem.own.rewritten");
        }
    }

    void showRows(ProofNumbers numbers) {
        noteRewriting(numbers);
        numbers.say("theorem.own.rows").show(table(columns(), this::multiplierName));
        if (rows().stream().anyMatch(row -> row.sign() * direction < 0)) {
            numbers.say("theorem.own.opposite");
        }
    }

    /** The objective and the rows, and which dictionary the numbers come from if it is not the student's. */
    void showProblem(ProofNumbers numbers, RunSoFar run) {
        if (run.standIn()) {
            numbers.differs("theorem.own.first-dictionary");
        }
        numbers.say(
                "theorem.own.maximize",
                Formulas.equation(objective(), ProofSums.linear(Rational.ZERO, columns(), this::cost)));
        showRows(numbers);
    }
}
