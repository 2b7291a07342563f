package org.pivotlab.explain.working;

import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Symbols;
import org.pivotlab.explain.Tables;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.RowOperation;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;

/** The working of a tableau: each row operation, written column by column. */
public final class RowOperations {
    private final Derivation derivation;
    private final Tableau after;
    private final DictionarySheet sheet;
    private final List<Column> columns;

    public RowOperations(Derivation derivation) {
        this.derivation = derivation;
        after = derivation.after();
        sheet = new DictionarySheet(after);
        // The revised method never computes the other columns.
        columns = after.entryColumns().stream()
                .filter(column ->
                        !after.layout().isRevised() || column.variable().isEmpty())
                .toList();
    }

    /** As R2; or as Row 2 in the book whose artificials are called R. */
    public static String name(Tableau tableau, Row row) {
        return Words.say(
                tableau.layout().book() == Book.TAHA ? "working.row.taha" : "working.row", tableau.number(row));
    }

    private Formula name(Row row) {
        return upright(name(after, row));
    }

    private Row pivotRow() {
        return Row.of(derivation.pivot().orElseThrow().entering());
    }

    /** As {@code R1 ÷ 2} or {@code R2 - 4 R1}, where R1 is then the new pivot row. */
    public Formula operation(Row row) {
        RowOperation operation = derivation.operation(row);
        if (!operation.scales()) {
            return row(name(row), multiple(operation.factor(), pivotRow()));
        }
        Rational pivot = derivation.inPivotColumn(row).value().plain();
        Rational factor = pivot.isWhole() ? pivot : operation.factor().plain();
        return pivot.equals(Rational.ONE)
                ? name(row)
                : row(
                        name(row),
                        operator(pivot.isWhole() ? "÷" : "×"),
                        factor.signum() < 0 ? Formulas.bracketed(Formulas.inline(factor)) : Formulas.inline(factor));
    }

    private Formula multiple(BigM factor, Row row) {
        return factor.isZero()
                ? Formulas.EMPTY
                : Formulas.snug(Symbols.term(factor, row(gap(0.12), name(row)), false, Formulas::factor));
    }

    /** The column of row operations beside the new tableau; empty unless the move is a pivot. */
    public DictionarySheet.Margin margin() {
        return new DictionarySheet.Margin(
                Sentence.say("book.heading.operation").unbroken().in(Tone.MUTED),
                derivation.operations().stream()
                        .map(RowOperation::row)
                        .collect(Collectors.toMap(row -> row, this::operation)));
    }

    WorkingStep pivoted(Row row) {
        Tableau before = derivation.before().orElseThrow();
        Move.Pivot pivot = derivation.pivot().orElseThrow();
        RowOperation operation = derivation.operation(row);
        Formula entry = Symbols.of(derivation.inPivotColumn(row).value());
        Line old = line(
                label("working.old", name(row)), column -> before.at(derivation.source(row), column), Optional.empty());
        Line updated = line(
                label("working.new", name(row)),
                column -> after.at(row, column),
                Optional.of(Tone.ENTERING).filter(tone -> operation.scales()));
        if (operation.scales()) {
            return WorkingStep.of(
                    Sentence.say("working.divide", entry, pivot.entering(), operation(row)),
                    table(List.of(old, updated)),
                    row);
        } else if (operation.factor().isZero()) {
            return WorkingStep.of(
                    Sentence.say("working.unchanged", sheet.label(row), pivot.entering()),
                    table(List.of(updated)),
                    row);
        }
        Line added = line(
                row(multiple(operation.factor(), pivotRow())),
                column -> after.at(row, column).minus(before.at(row, column)),
                Optional.of(Tone.ENTERING));
        Sentence title = Sentence.say(
                "working.eliminate", entry, pivot.entering(), sheet.label(row), operation(row), name(pivotRow()));
        return WorkingStep.of(title.then(corner(row)), table(List.of(old, added, updated.underRule())), row);
    }

    private Sentence corner(Row row) {
        return row.isObjective() && after.cornerSign(row) == after.sign(row)
                ? Sentence.say("working.corner")
                : Sentence.EMPTY;
    }

    /** Clears the basic variables' columns in an objective's row, or an added one, that has just been written. */
    WorkingStep pricedOut(Row row) {
        List<Line> lines = new ArrayList<>(
                List.of(line(name(row), column -> derivation.unpriced(new Cell(row, column)), Optional.empty())));
        List<Formula> operation = new ArrayList<>(List.of(name(row)));
        for (Variable basic : derivation.costly(row)) {
            int term = lines.size();
            operation.add(multiple(
                    derivation.unpriced(new Cell(row, Column.of(basic))).times(-1), Row.of(basic)));
            Function<Column, BigM> added = column -> derivation
                    .calculation(new Cell(row, column))
                    .terms()
                    .get(term)
                    .value();
            lines.add(line(operation.get(term), added, Optional.empty()));
        }
        lines.add(line(label("working.new", name(row)), column -> after.at(row, column), Optional.empty())
                .underRule());
        Sentence title =
                Sentence.say("working.price-out", Formulas.names(derivation.costly(row)), new Formula.Row(operation));
        return WorkingStep.of(title.then(corner(row)), table(lines), row);
    }

    private static Formula label(String key, Formula name) {
        return Sentence.say(key, name).unbroken();
    }

    private Line line(Formula label, Function<Column, BigM> number, Optional<Tone> tint) {
        List<Formula> cells = new ArrayList<>(List.of(row(Formulas.FILL, label, gap(0.5))));
        for (Column column : columns) {
            Formula cell = Tables.cell(Symbols.of(number.apply(column), 1, Formulas::inline));
            cells.add(tint.<Formula>map(tone -> new Formula.Marked(cell, tone)).orElse(cell));
        }
        return Line.of(cells);
    }

    private Formula table(List<Line> lines) {
        Line headings = Tables.line(
                Formulas.EMPTY,
                columns,
                column -> Tables.cell(sheet.title(column).in(Tone.MUTED)));
        return Tables.of(headings, lines);
    }
}
