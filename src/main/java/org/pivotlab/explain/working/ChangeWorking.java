package org.pivotlab.explain.working;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.working.Equations.Summand;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Change;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** The working of a change to the problem: new right sides, a new column, a new row or a cut, and the objective. */
final class ChangeWorking {
    private final Derivation derivation;
    private final Change change;
    private final Tableau after;
    private final Dictionary dictionary;
    private final List<Supplier<WorkingStep>> steps = new ArrayList<>();

    ChangeWorking(Derivation derivation) {
        this.derivation = derivation;
        change = derivation.change().orElseThrow();
        after = derivation.after();
        dictionary = after.dictionary();
        after.entryColumns().forEach(this::addColumn);
        after.rows().stream().filter(change::isNew).forEach(this::addRow);
        after.rows().stream().filter(row -> row.basic().isEmpty()).forEach(this::addObjective);
        if (steps.isEmpty()) {
            steps.add(() -> WorkingStep.of(Sentence.say("change.nothing"), Formulas.EMPTY));
        }
    }

    List<Supplier<WorkingStep>> steps() {
        return steps;
    }

    /** Where the inverse is read off, and with which signs. */
    static Sentence whereInverseIs(Tableau tableau) {
        List<Variable> slacks = tableau.dictionary().equations();
        Sentence place =
                tableau.layout().isRevised() ? Sentence.EMPTY : Sentence.say("change.inverse", Formulas.names(slacks));
        List<Variable> turned =
                slacks.stream().filter(slack -> slack.sign() < 0).toList();
        return turned.isEmpty() ? place : place.then(Sentence.say("change.turned", Formulas.names(turned)));
    }

    private void addColumn(Column column) {
        List<Cell> cells = dictionary.basic().stream()
                .map(basic -> new Cell(Row.of(basic), column))
                .filter(cell -> !change.isNew(cell.row()) && change.affects(cell))
                .toList();
        if (cells.isEmpty()) {
            return;
        }
        steps.add(() -> {
            StandardForm form = dictionary.form();
            Formula numbers = Formulas.tuple(dictionary.equations().stream()
                    .map(slack -> column.variable()
                            .map(variable -> form.entry(slack, variable))
                            .orElseGet(() -> form.right(slack)))
                    .toList());
            Sentence title = column.variable()
                    .map(variable -> Sentence.say("change.column", variable, numbers))
                    .orElseGet(() -> Sentence.say("change.right", numbers));
            return WorkingStep.of(
                    title.then(whereInverseIs(after)),
                    WorkingSheet.sums(derivation, cells, true),
                    cells.stream().map(Cell::row).toArray(Row[]::new));
        });
    }

    private void addRow(Row row) {
        if (derivation.move().orElseThrow() instanceof Move.Cut cut) {
            steps.add(() -> cut(cut, row));
            return;
        }
        List<Variable> basic = derivation.costly(row);
        steps.add(() -> {
            WorkingStep written = new Introductions(derivation).row(row.basic().orElseThrow());
            return basic.isEmpty() ? written : WorkingStep.of(written.title(), written.lines());
        });
        if (!basic.isEmpty()) {
            steps.add(() -> after.layout().isDictionary()
                    ? substituted(row, basic)
                    : new RowOperations(derivation).pricedOut(row));
        }
    }

    private WorkingStep substituted(Row row, List<Variable> basic) {
        List<Summand> written =
                new ArrayList<>(List.of(new Summand(derivation.unpriced(new Cell(row, Column.RIGHT)), Formulas.EMPTY)));
        for (Variable variable : dictionary.form().decisions()) {
            written.add(new Summand(derivation.unpriced(new Cell(row, Column.of(variable))), Formulas.name(variable)));
        }
        return WorkingStep.of(
                Sentence.say("change.solve", row.basic().orElseThrow(), Formulas.names(basic)),
                new Substitutions(derivation).substituted(row, written),
                row);
    }

    /** A cut is in the nonbasic variables already, so it only needs its slack. */
    private WorkingStep cut(Move.Cut move, Row row) {
        GomoryCut cut = GomoryCut.of(change.before().state(), move.row()).orElseThrow();
        Variable slack = row.basic().orElseThrow();
        Rational factor = dictionary.value(slack).negate().dividedBy(cut.least());
        List<Summand> left = new ArrayList<>();
        cut.weights().forEach((variable, weight) -> left.add(new Summand(BigM.of(weight), Formulas.name(variable))));
        List<Formula> lines = new ArrayList<>(List.of(atLeast(left, cut.least(), Rational.ONE)));
        Sentence title = Sentence.say("change.cut", move.row());
        if (!factor.equals(Rational.ONE)) {
            lines.add(atLeast(left, cut.least(), factor));
            title = title.then(Sentence.say("change.cut.scaled", factor));
        }
        List<Summand> excess =
                left.stream().map(term -> term.times(BigM.of(factor))).toList();
        BigM value = BigM.of(dictionary.value(slack));
        lines.add(Formulas.equation(
                Formulas.name(slack), Equations.sum(Lists.prepend(new Summand(value, Formulas.EMPTY), excess))));
        if (!after.layout().isDictionary()) {
            List<Summand> moved =
                    excess.stream().map(term -> term.times(BigM.ONE.times(-1))).toList();
            lines.add(Formulas.equation(
                    Equations.sum(Lists.append(moved, new Summand(BigM.ONE, Formulas.name(slack)))),
                    Formulas.stacked(value.plain())));
        }
        return WorkingStep.of(title.then(Sentence.say("change.cut.slack", slack)), Equations.lines(lines), row);
    }

    private static Formula atLeast(List<Summand> left, Rational right, Rational factor) {
        return Formula.row(
                Equations.sum(
                        left.stream().map(term -> term.times(BigM.of(factor))).toList()),
                Formulas.relation(Relation.AT_LEAST),
                Formulas.stacked(right.times(factor)));
    }

    private void addObjective(Row row) {
        List<Cell> cells = change.cells(row);
        if (cells.isEmpty()) {
            return;
        }
        Layout layout = after.layout();
        boolean fromCosts = layout.isRevised() || layout.has(Layout.Option.ZJ_ROW);
        if (change.hasNewObjectiveRow() && !fromCosts) {
            steps.add(() -> new Introductions(derivation).objective(row));
            if (!layout.isDictionary() && !derivation.costly(row).isEmpty()) {
                steps.add(() -> new RowOperations(derivation).pricedOut(row));
            }
            return;
        }
        steps.add(() -> {
            Sentence title = Sentence.say("change.objective", new DictionarySheet(after).label(row));
            Set<Calculation.Kind> told = EnumSet.noneOf(Calculation.Kind.class);
            for (Cell cell : cells) {
                Calculation.Kind kind = derivation.calculation(cell).kind();
                if (told.add(kind)) {
                    title = title.then(Sentence.say("change.how." + Words.spelling(kind)));
                }
            }
            return WorkingStep.of(title, WorkingSheet.sums(derivation, cells, false), row);
        });
    }
}
