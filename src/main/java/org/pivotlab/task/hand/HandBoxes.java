package org.pivotlab.task.hand;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Symbols;
import org.pivotlab.explain.working.RowOperations;
import org.pivotlab.explain.working.Sums;
import org.pivotlab.explain.working.WorkingSheet;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.RatioTest;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;

/** The boxes of a step that is done by hand, in the order in which they are worked out. */
public final class HandBoxes {
    private HandBoxes() {}

    /** The revised form has the entering column to find first. The test is on the derivation's new tableau. */
    public static List<TableauBox> ofRatios(Derivation current, Variable chosen) {
        RatioTest test = new RatioTest(current.after(), chosen);
        List<TableauBox> boxes = new ArrayList<>();
        if (current.layout().isRevised()) {
            Derivation fromInverse = new Derivation(Optional.empty(), Optional.empty(), current.after());
            test.candidates().forEach(candidate -> boxes.add(ofCell(fromInverse, test.bottom(candidate))));
        }
        for (Variable candidate : test.candidates()) {
            boxes.add(new TableauBox(
                    "ratio-" + candidate,
                    test.isDual() ? TableauBox.Spot.UNDER : TableauBox.Spot.BESIDE,
                    test.top(candidate),
                    Sentence.say(test.isDual() ? "hand.dual-ratio" : "hand.ratio", candidate),
                    text -> RatioCheck.slip(test, candidate, text),
                    test.ratio(candidate).map(Rational::toString).orElse(""),
                    WorkingSheet.ratio(test, candidate),
                    RatioCheck.reason(test, candidate),
                    test.calculation(candidate).map(Calculation::operands).orElse(List.of()).stream()
                            .map(operand -> new Calculation.Operand(operand.value(), operand.cell(), false))
                            .toList(),
                    false));
        }
        return boxes;
    }

    /** Each row's operation follows its numbers, where they are asked for. */
    public static List<TableauBox> ofTableau(Derivation derivation, boolean operations) {
        List<TableauBox> boxes = new ArrayList<>();
        Layout layout = derivation.layout();
        for (Row row : derivation.rowsInOrder()) {
            derivation.after().columns().stream()
                    .map(column -> new Cell(row, column))
                    .filter(cell -> isTyped(derivation, cell))
                    .forEach(cell -> boxes.add(ofCell(derivation, cell)));
            boolean fromCosts = row.equals(Row.OBJECTIVE) && (layout.isRevised() || layout.has(Layout.Option.ZJ_ROW));
            if (operations
                    && derivation.pivot().isPresent()
                    && !layout.isDictionary()
                    && row.isEquation()
                    && !fromCosts) {
                boxes.add(ofOperation(derivation, row));
            }
        }
        return boxes;
    }

    private static boolean isTyped(Derivation derivation, Cell cell) {
        if (derivation.change().isPresent()) {
            return derivation.change().get().affects(cell);
        }
        boolean constraint = cell.row().basic().isPresent();
        if (!derivation.after().hasNumber(cell)
                || (derivation.layout().isRevised()
                        && constraint
                        && cell.column().variable().isPresent())) {
            return false;
        }
        if (derivation.pivot().isPresent()) {
            return !cell.row().equals(Row.COSTS);
        }
        // A new objective leaves the rows as they were.
        return derivation.isStart() || !constraint || cell.column().equals(Column.BASIC_COST);
    }

    public static TableauBox ofCell(Derivation derivation, Cell cell) {
        Tableau tableau = derivation.after();
        Calculation sum = derivation.calculation(cell);
        Formula worked =
                sum.terms().isEmpty() ? Symbols.of(tableau.at(cell), 1, Formulas::inline) : Sums.written(sum, true);
        // Many books leave out the column of z, and that of an artificial once it has left.
        boolean optional = cell.column().equals(Column.Z)
                || cell.column()
                        .variable()
                        .filter(variable -> variable.kind() == Variable.Kind.ARTIFICIAL
                                && !tableau.dictionary().isBasic(variable))
                        .isPresent();
        return new TableauBox(
                id(tableau, cell),
                TableauBox.Spot.CELL,
                cell,
                Sums.place(tableau, cell),
                text -> HandCheck.slip(derivation, cell, text),
                typed(tableau.at(cell)),
                Sentence.of(worked),
                Sums.reason(derivation, cell),
                sum.operands(),
                optional);
    }

    /** The same box, in which a blank is not taken for 0. */
    public static TableauBox required(TableauBox box) {
        return new TableauBox(
                box.id(),
                box.spot(),
                box.cell(),
                box.name(),
                text -> text.isBlank()
                        ? HandCheck.say("task.blank")
                        : box.check().apply(text),
                box.answer(),
                box.sum(),
                box.reason(),
                box.operands(),
                false);
    }

    /** A dictionary's boxes go by their positions, as in the first release's work files. */
    public static String id(Tableau tableau, Cell cell) {
        Dictionary dictionary = tableau.dictionary();
        if (tableau.layout().isDictionary()) {
            return "entry-"
                    + cell.row()
                            .basic()
                            .map(dictionary.basic()::indexOf)
                            .orElse(dictionary.basic().size()) + "-"
                    + cell.column()
                            .variable()
                            .map(variable -> dictionary.nonbasic().indexOf(variable) + 1)
                            .orElse(0);
        }
        Column column = cell.column();
        return "cell-" + name(cell.row()) + "-"
                + column.variable()
                        .map(Variable::name)
                        .orElseGet(() -> Words.spelling(column.kind())
                                + column.equation()
                                        .map(equation -> "-" + equation)
                                        .orElse(""));
    }

    private static String name(Row row) {
        return row.basic().map(Variable::name).orElseGet(() -> Words.spelling(row.kind()));
    }

    private static TableauBox ofOperation(Derivation derivation, Row row) {
        Formula operation = new RowOperations(derivation).operation(row);
        return new TableauBox(
                "operation-" + name(row),
                TableauBox.Spot.BESIDE,
                new Cell(row, Column.RIGHT),
                Sentence.say("hand.operation", new DictionarySheet(derivation.after()).label(row)),
                text -> OperationCheck.slip(derivation, row, text),
                operation.text().replace(Formulas.MINUS, "-"),
                Sentence.of(operation),
                Sentence.say(
                        derivation.operation(row).scales() ? "hand.operation.scale" : "hand.operation.add",
                        derivation.pivot().orElseThrow().entering()),
                List.of(derivation.inPivotColumn(row)),
                true);
    }

    /** As a student would type it, and exact however long. */
    public static String typed(BigM number) {
        Rational m = number.m();
        if (m.isZero()) {
            return number.plain().toString();
        }
        String multiple = (m.signum() < 0 ? "-" : "")
                + (m.numerator().abs().equals(BigInteger.ONE)
                        ? ""
                        : m.numerator().abs().toString()) + "M" + (m.isWhole() ? "" : "/" + m.denominator());
        return multiple + (number.plain().isZero() ? "" : (number.plain().signum() > 0 ? "+" : "") + number.plain());
    }
}
