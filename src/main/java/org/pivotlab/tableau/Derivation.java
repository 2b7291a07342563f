package org.pivotlab.tableau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Calculation.Kind;
import org.pivotlab.tableau.Calculation.Operand;
import org.pivotlab.tableau.Calculation.Term;

/**
 * How a tableau follows from the one before it, or from the problem: the row operations, and the sum behind each number.
 *
 * @param before absent, as is the move, for the first dictionary
 */
public record Derivation(Optional<Tableau> before, Optional<Move> move, Tableau after) {
    public static Derivation first(SimplexState state, Layout layout) {
        return new Derivation(Optional.empty(), Optional.empty(), Tableau.toWorkIn(state, layout));
    }

    public static Derivation of(SimplexState before, Move move, SimplexState after, Layout layout) {
        return new Derivation(
                Optional.of(Tableau.toWorkIn(before, layout)), Optional.of(move), Tableau.toWorkIn(after, layout));
    }

    /** The move must be legal. */
    public static Derivation of(SimplexState before, Move move, Layout layout) {
        return of(before, move, new Simplex(before.problem()).apply(before, move), layout);
    }

    public Layout layout() {
        return after.layout();
    }

    public Optional<Move.Pivot> pivot() {
        return move.filter(Move.Pivot.class::isInstance).map(Move.Pivot.class::cast);
    }

    /** Present if the move changes the problem, as a cut does too. */
    public Optional<Change> change() {
        return move.filter(made -> made instanceof Move.Amend || made instanceof Move.Cut)
                .map(made -> new Change(before.orElseThrow(), after));
    }

    /** Whether the rows are written straight from the problem. */
    public boolean isStart() {
        return move.stream()
                .allMatch(made -> made instanceof Move.StartPhaseOne || made instanceof Move.StartArtificials);
    }

    /** The row of the old tableau that becomes this one. */
    public Row source(Row row) {
        return pivot().filter(pivot -> row.equals(Row.of(pivot.entering())))
                .map(pivot -> Row.of(pivot.leaving()))
                .orElse(row);
    }

    /** In the order in which they are worked out: the pivot row, the other constraints, and the objective's rows. */
    public List<Row> rowsInOrder() {
        return after.rows().stream()
                .sorted(Comparator.comparingInt(row -> row.equals(Row.COSTS)
                        ? 0
                        : !source(row).equals(row) ? 1 : row.basic().isPresent() ? 2 : 3))
                .toList();
    }

    /** One for each equation, the pivot row's first; none unless the move is a pivot. The layout must be a tableau's. */
    public List<RowOperation> operations() {
        return pivot().isEmpty()
                ? List.of()
                : rowsInOrder().stream()
                        .filter(Row::isEquation)
                        .map(this::operation)
                        .toList();
    }

    public RowOperation operation(Row row) {
        BigM entry = inPivotColumn(row).value();
        return source(row).equals(row)
                ? new RowOperation(row, false, entry.times(-1))
                : new RowOperation(row, true, BigM.of(Rational.ONE.dividedBy(entry.plain())));
    }

    /** The old entry of this row in the entering variable's column. */
    public Operand inPivotColumn(Row row) {
        return old(source(row), Column.of(pivot().orElseThrow().entering()));
    }

    /** The number that stood in a column of the old tableau. */
    public Operand old(Row row, Column column) {
        return new Operand(before.orElseThrow().at(row, column), Optional.of(new Cell(row, column)), true);
    }

    private Operand fresh(Row row, Column column) {
        return new Operand(after.at(row, column), Optional.of(new Cell(row, column)), false);
    }

    /** The cell must {@linkplain Tableau#hasNumber have a number}. */
    public Calculation calculation(Cell cell) {
        Row row = cell.row();
        Column column = cell.column();
        if (column.equals(Column.Z)) {
            return Calculation.of(Kind.Z_COLUMN);
        } else if (row.equals(Row.COSTS) || column.equals(Column.BASIC_COST)) {
            return Calculation.of(Kind.COST);
        } else if (row.equals(Row.ZJ)
                || (layout().isRevised()
                        && row.isObjective()
                        && column.variable().isEmpty())) {
            return basicCosts(column);
        } else if (row.equals(Row.OBJECTIVE) && layout().has(Layout.Option.ZJ_ROW)) {
            Term cost = Term.of(fresh(Row.COSTS, column));
            Term paid = Term.of(fresh(Row.ZJ, column));
            return after.sign(row) > 0
                    ? Calculation.of(Kind.DIFFERENCE, cost, paid.negated())
                    : Calculation.of(Kind.DIFFERENCE, paid, cost.negated());
        } else if (layout().isRevised() && column.variable().isPresent()) {
            return row.isObjective() ? reducedCost(column.variable().get()) : fromInverse(cell);
        } else if (pivot().isPresent()) {
            return pivoted(cell);
        } else if (row.isObjective()
                || change().filter(change -> change.isNew(row)).isPresent()) {
            return pricedOut(cell);
        } else if (isStart()) {
            return Calculation.of(Kind.FROM_ROW);
        }
        Move made = move.orElseThrow();
        return (made instanceof Move.JumpTo
                        || change().isPresent()
                        || column.equation().isPresent())
                ? fromInverse(cell)
                : Calculation.of(Kind.COPIED, Term.of(old(row, column)));
    }

    private Calculation pivoted(Cell cell) {
        Move.Pivot pivot = pivot().orElseThrow();
        Row row = cell.row();
        Column column = cell.column();
        Row pivotRow = Row.of(pivot.entering());
        boolean dictionary = layout().isDictionary();
        // A dictionary had no column for the leaving variable, which stood alone on the left.
        boolean newColumn = dictionary && column.equals(Column.of(pivot.leaving()));
        if (row.equals(pivotRow)) {
            return Calculation.of(
                    Kind.DIVIDED,
                    newColumn
                            ? Term.quotient(Operand.of(BigM.ONE), inPivotColumn(row))
                            : Term.quotient(old(source(row), column), divisor(row)));
        }
        boolean added = dictionary
                || (row.isObjective() && column.equals(Column.RIGHT) && after.cornerSign(row) == after.sign(row));
        Term brought = Term.product(inPivotColumn(row), fresh(pivotRow, column)).times(added ? 1 : -1);
        return newColumn
                ? Calculation.of(Kind.ELIMINATED, brought)
                : Calculation.of(Kind.ELIMINATED, Term.of(old(row, column)), brought);
    }

    /** In a dictionary, the entering variable changes sides first, and its coefficient changes sign. */
    private Operand divisor(Row pivotRow) {
        Operand element = inPivotColumn(pivotRow);
        return new Operand(element.value().times(layout().isDictionary() ? -1 : 1), element.cell(), true);
    }

    /** The other basic variables that are in an objective, or in an added row, as it was first written. */
    public List<Variable> costly(Row row) {
        return after.dictionary().basic().stream()
                .filter(basic -> !row.equals(Row.of(basic))
                        && !unpriced(new Cell(row, Column.of(basic))).isZero())
                .toList();
    }

    /** An entry of an objective's row or of an added row, before the basic variables are taken out of it. */
    public BigM unpriced(Cell cell) {
        Variable slack = cell.row().basic().orElse(null);
        if (slack != null) {
            StandardForm form = after.dictionary().form();
            return BigM.of(cell.column()
                    .variable()
                    .map(variable -> form.entry(slack, variable).times(layout().isDictionary() ? -1 : 1))
                    .or(() -> cell.column().equation().map(equation -> form.entry(slack, equation)))
                    .orElseGet(() -> form.right(slack)));
        }
        Objective objective = after.objective(cell.row());
        return cell.column()
                .variable()
                .map(variable -> objective.cost(variable).times(after.sign(cell.row())))
                .orElseGet(() -> objective.constant().times(after.cornerSign(cell.row())));
    }

    private Calculation pricedOut(Cell cell) {
        Row row = cell.row();
        if (costly(row).isEmpty()) {
            return Calculation.of(row.isObjective() ? Kind.FROM_OBJECTIVE : Kind.FROM_ROW);
        }
        boolean added = layout().isDictionary()
                || (row.isObjective()
                        && cell.column().equals(Column.RIGHT)
                        && after.cornerSign(row) == after.sign(row));
        List<Term> terms = new ArrayList<>(List.of(Term.of(Operand.of(unpriced(cell)))));
        for (Variable basic : costly(row)) {
            terms.add(Term.product(
                            Operand.of(unpriced(new Cell(row, Column.of(basic)))), fresh(Row.of(basic), cell.column()))
                    .times(added ? 1 : -1));
        }
        return new Calculation(row.isObjective() ? Kind.PRICED_OUT : Kind.SUBSTITUTED, terms);
    }

    private Calculation basicCosts(Column column) {
        List<Term> terms = new ArrayList<>();
        for (Variable basic : after.dictionary().basic()) {
            terms.add(Term.product(fresh(Row.of(basic), Column.BASIC_COST), fresh(Row.of(basic), column)));
        }
        if (column.equals(Column.RIGHT) && !after.objective().constant().isZero()) {
            terms.add(Term.of(Operand.of(after.objective().constant())));
        }
        return new Calculation(Kind.BASIC_COSTS, terms);
    }

    private Calculation reducedCost(Variable variable) {
        List<Term> terms = new ArrayList<>();
        for (Column column : after.columns()) {
            column.equation()
                    .ifPresent(equation -> terms.add(Term.product(
                                    fresh(Row.OBJECTIVE, column),
                                    Operand.of(BigM.of(after.dictionary().form().entry(equation, variable))))
                            .negated()));
        }
        if (!terms.isEmpty()) {
            terms.add(0, Term.of(Operand.of(after.objective().cost(variable))));
        }
        return new Calculation(Kind.REDUCED_COST, terms);
    }

    /** After a change every equation has a slack, and the inverse stands in their columns. */
    private Column placeOfInverse(Variable equation) {
        return (change().isPresent() && after.columns().contains(Column.of(equation)) && !layout().isRevised())
                ? Column.of(equation)
                : Column.inverse(equation);
    }

    private Calculation fromInverse(Cell cell) {
        Dictionary dictionary = after.dictionary();
        Optional<Variable> variable = cell.column().variable();
        List<Term> terms = new ArrayList<>();
        BasisMatrix.of(dictionary)
                .filter(matrix -> cell.column().equation().isEmpty())
                .ifPresent(matrix -> {
                    for (Variable equation : dictionary.equations()) {
                        Operand inverse = new Operand(
                                BigM.of(matrix.inverse(cell.row().basic().orElseThrow(), equation)),
                                Optional.of(new Cell(cell.row(), placeOfInverse(equation))),
                                false);
                        Rational given = variable.map(known -> matrix.entry(equation, known))
                                .orElseGet(() -> dictionary.form().right(equation));
                        terms.add(Term.product(inverse, Operand.of(BigM.of(given)))
                                .times(layout().isDictionary() && variable.isPresent() ? -1 : 1));
                    }
                });
        return new Calculation(Kind.FROM_INVERSE, terms);
    }
}
