package org.pivotlab.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.util.Lists;

/**
 * A tableau or a dictionary in a book's layout, with a line to write on in place of every number and basic variable.
 *
 * @param named whether the columns of the problem's variables and slacks have their headings
 */
record BlankTableau(Tableau shape, boolean named, int spareRows, int spareColumns) {
    /** Tableaux come in sets, so that their number does not tell that of the pivots. */
    private static final int SET = 4;

    private static final int MOST = 12;
    private static final int MOST_ROWS = 12;
    private static final int MOST_COLUMNS = 16;
    private static final Formula NUMBER = line(5);
    private static final Formula NAME = line(3);
    /** Unseen on paper. It gives an empty line its height, which a space would not have in a browser. */
    private static final Formula STRUT = Formula.upright("|").in(Tone.PAPER);

    static BlankTableau like(Tableau shape) {
        return new BlankTableau(shape, true, 0, 0);
    }

    /** Large enough for the widest tableau of the method, which is its first. */
    static BlankTableau of(Problem problem, Procedure procedure, Layout layout) {
        Simplex simplex = new Simplex(problem);
        SimplexState start = simplex.start();
        SimplexState first = layout.start(start, procedure)
                .or(() -> Optional.of(Move.start(procedure))
                        .filter(move -> start.situation() == Situation.NEEDS_PHASE_ONE))
                .map(move -> simplex.apply(start, move))
                .orElse(start);
        return like(Tableau.toWorkIn(first, layout));
    }

    BlankTableau unnamed() {
        return new BlankTableau(shape, false, spareRows, spareColumns);
    }

    BlankTableau withSpare(int rows, int columns) {
        return new BlankTableau(shape, named, spareRows + rows, spareColumns + columns);
    }

    /** For the first tableau and one for each move. */
    void printEnoughFor(HandoutBuilder page, List<Move> moves) {
        int wanted = (moves.size() / SET + 1) * SET;
        page.say("sheet.tableaux");
        print(page, Math.min(MOST, wanted));
    }

    void print(HandoutBuilder page, int count) {
        if (shape.rows().size() + spareRows > MOST_ROWS || shape.columns().size() + spareColumns > MOST_COLUMNS) {
            page.add(new Handout.WritingSpace(14));
            return;
        }
        Handout.Display table = new Handout.Display(table());
        Collections.nCopies(count, table).forEach(page::add);
    }

    private static Formula line(int length) {
        return Formula.upright("_".repeat(length)).in(Tone.MUTED);
    }

    private static Formula padded(Formula formula) {
        return Formula.row(Formula.gap(0.3), Formulas.FILL, formula, Formulas.FILL, Formula.gap(0.3));
    }

    /** The list with copies of the last item that fits, after that item. */
    private static <T> List<T> widened(List<T> items, Predicate<T> fits, int copies) {
        List<T> all = new ArrayList<>(items);
        IntStream.range(0, items.size())
                .filter(i -> fits.test(items.get(i)))
                .max()
                .ifPresent(last -> all.addAll(last, Collections.nCopies(copies, items.get(last))));
        return all;
    }

    private Formula table() {
        Layout layout = shape.layout();
        DictionarySheet sheet = new DictionarySheet(shape);
        List<Column> columns =
                widened(shape.columns(), column -> column.variable().isPresent(), spareColumns);
        List<Formula.Line> lines = new ArrayList<>();
        // An empty line above each row leaves room for a fraction written by hand.
        Formula.Line room = Formula.Line.of(Collections.nCopies(columns.size(), STRUT));
        Row previous = Row.COSTS;
        for (Row row : widened(shape.rows(), each -> each.basic().isPresent(), spareRows)) {
            boolean first = previous.equals(Row.COSTS) && !row.equals(Row.COSTS);
            if (first && layout.isTable()) {
                lines.add(Formula.Line.of(Lists.tabulate(columns.size(), j -> heading(sheet, columns, j))));
            }
            boolean ruled = first
                    ? layout.isTable()
                    : previous.basic().isPresent() != row.basic().isPresent();
            lines.add(ruled ? room.underRule() : room);
            lines.add(Formula.Line.of(
                    columns.stream().map(column -> cell(sheet, row, column)).toList()));
            previous = row;
        }
        lines.add(room);
        return new Formula.Table(lines);
    }

    private Formula heading(DictionarySheet sheet, List<Column> columns, int position) {
        Column column = columns.get(position);
        Variable variable = column.variable().orElse(null);
        if (variable == null) {
            return padded((column.equals(Column.Z) && shape.state().isPhaseOne()) ? NAME : sheet.title(column));
        }
        // Which columns the revised form has changes with each pivot.
        boolean known = named
                && !shape.layout().isRevised()
                && columns.indexOf(column) == position
                && (variable.kind() == Variable.Kind.DECISION || variable.kind() == Variable.Kind.SLACK);
        return padded(known ? Formulas.name(variable) : NAME);
    }

    private Formula cell(DictionarySheet sheet, Row row, Column column) {
        // The name of the objective changes from one phase to the next.
        boolean fixed =
                row.basic().isEmpty() && !(row.isObjective() && shape.state().isPhaseOne());
        Formula label = fixed ? sheet.label(row) : NAME;
        if (shape.layout().isTable()) {
            if (column.equals(Column.ROW_NUMBER)) {
                return spareRows == 0 ? sheet.cell(row, column) : padded(NAME);
            }
            return padded(
                    column.equals(Column.BASIS)
                            ? label
                            : shape.hasNumber(new Cell(row, column)) ? NUMBER : Formulas.EMPTY);
        }
        if (column.equals(Column.BASIS)) {
            return Formula.row(Formulas.FILL, label, Formulas.EQUALS);
        }
        // A term's line is for its sign, its coefficient and its variable.
        return padded(column.variable().isPresent() ? line(9) : NUMBER);
    }
}
