package org.pivotlab.tableau;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;

/**
 * Which numbers of a tableau have to be worked out again when its problem changes under the same basis. That depends on
 * what was changed, and not on whether a number happens to come out the same.
 */
public record Change(Tableau before, Tableau after) {
    private Problem old() {
        return before.state().problem();
    }

    /** Whether it is the row of a constraint that has just been added. */
    public boolean isNew(Row row) {
        return row.basic()
                .filter(basic -> basic.kind() == Variable.Kind.SLACK
                        && basic.source() >= old().rows().size())
                .isPresent();
    }

    /** Whether it is the column of a variable that has just been added to the problem. */
    public boolean isNew(Column column) {
        return column.variable()
                .filter(variable -> variable.kind() == Variable.Kind.DECISION
                        && !old().signs().containsKey(after.dictionary().form().original(variable)))
                .isPresent();
    }

    public boolean hasNewRightSides() {
        return IntStream.range(0, old().rows().size()).anyMatch(i -> !old().rows()
                .get(i)
                .right()
                .equals(after.state().problem().rows().get(i).right()));
    }

    private boolean hasNewCost(Variable variable) {
        return variable.kind() == Variable.Kind.DECISION
                && !after.dictionary()
                        .form()
                        .coefficient(old().objective(), variable)
                        .equals(after.dictionary().cost(variable));
    }

    /** A basic variable's cost is in every entry of the objective row. A stand-in objective is dropped altogether. */
    public boolean hasNewObjectiveRow() {
        return before.state().isPhaseOne()
                || !old().objective()
                        .constant()
                        .equals(after.state().problem().objective().constant())
                || after.dictionary().basic().stream().anyMatch(this::hasNewCost);
    }

    /** The cells of a row that have to be worked out, from left to right. */
    public List<Cell> cells(Row row) {
        return after.entryColumns().stream()
                .map(column -> new Cell(row, column))
                .filter(this::affects)
                .toList();
    }

    public boolean affects(Cell cell) {
        Column column = cell.column();
        boolean constraint = cell.row().basic().isPresent();
        if (!after.hasNumber(cell)
                || cell.row().equals(Row.COSTS)
                || column.equals(Column.Z)
                || column.equals(Column.BASIC_COST)
                // The revised method works a column out only once it is chosen.
                || (constraint
                        && after.layout().isRevised()
                        && column.variable().isPresent())) {
            return false;
        }
        if (isNew(cell.row()) || isNew(column) || (column.equals(Column.RIGHT) && hasNewRightSides())) {
            return true;
        }
        Optional<Variable> variable = column.variable();
        boolean ownCost = variable.filter(this::hasNewCost).isPresent();
        if (variable.filter(after.dictionary()::isBasic).isPresent()) {
            // Its z_j is its cost, and its entry in the objective row stays 0.
            return ownCost && cell.row().equals(Row.ZJ);
        }
        return !constraint && (ownCost || hasNewObjectiveRow());
    }

    /** The number that stood in this place, if the old tableau had it. A new variable shifts indices, but no names. */
    public Optional<BigM> old(Cell cell) {
        return before.rows().stream()
                .filter(row -> row.kind() == cell.row().kind()
                        && isSame(row.basic(), cell.row().basic()))
                .flatMap(row -> before.entryColumns().stream()
                        .filter(column -> isSame(
                                        column.variable(), cell.column().variable())
                                && isSame(column.equation(), cell.column().equation()))
                        .map(column -> before.at(row, column)))
                .findFirst();
    }

    private static boolean isSame(Optional<Variable> one, Optional<Variable> other) {
        return one.map(Variable::name).equals(other.map(Variable::name));
    }
}
