package org.pivotlab.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.FreshNames;
import org.pivotlab.util.Lists;

/**
 * A network seen as a transportation table. A line, which is a row or a column, is known by its node, and a cell by its
 * arc. If demand exceeds supply there is a dummy row, whose node and arcs come after all the others.
 */
public final class CostTable {
    private final Network network;
    private final Graph graph;
    private final boolean dummy;
    private final List<Integer> rows;
    private final List<Integer> columns;
    private final List<List<Integer>> cellsOfLine;

    public CostTable(Network given) {
        Graph typed = given.graph();
        dummy = given.surplus().signum() < 0;
        columns = typed.nodesWhere(node -> node >= given.tableRows());
        graph = dummy ? withDummyRow(typed, given.surplus().negate()) : typed;
        network = new Network(graph, given.tableRows(), given.maximizing());
        rows = graph.nodesWhere(node -> node < given.tableRows() || node == typed.size());
        cellsOfLine = graph.incidence();
    }

    private Graph withDummyRow(Graph typed, Rational shortage) {
        String name = FreshNames.unused("dummy", typed.names()::contains);
        List<Graph.Arc> free = columns.stream()
                .map(column -> Graph.Arc.between(typed.size(), column))
                .toList();
        return new Graph(
                Lists.append(typed.nodes(), Graph.Node.named(name, shortage)), Lists.concat(typed.arcs(), free));
    }

    /** With the dummy row, if it needs one. */
    public Network network() {
        return network;
    }

    public Graph graph() {
        return graph;
    }

    /** The row that makes up for a shortage, if there is one. */
    public Optional<Integer> dummyRow() {
        return dummy ? Optional.of(graph.size() - 1) : Optional.empty();
    }

    /** Whether a cell is in the dummy row, or in a last column that takes the surplus at no cost. */
    public boolean isDummy(int cell) {
        int last = columns.get(columns.size() - 1);
        return dummyRow().equals(Optional.of(row(cell)))
                || (column(cell) == last
                        && cellsOf(last).stream().allMatch(other -> entry(other).isZero()));
    }

    public List<Integer> rows() {
        return rows;
    }

    public List<Integer> columns() {
        return columns;
    }

    /** The rows, and then the columns. */
    public List<Integer> lines() {
        return Lists.concat(rows, columns);
    }

    public boolean isRow(int line) {
        return line < network.tableRows() || (dummy && line == graph.size() - 1);
    }

    /** A row's number among the rows, or a column's among the columns, from 1. */
    public int number(int line) {
        return (isRow(line) ? rows : columns).indexOf(line) + 1;
    }

    public int row(int cell) {
        return graph.arc(cell).from();
    }

    public int column(int cell) {
        return graph.arc(cell).to();
    }

    /** From left to right, or from the top down. A forbidden route has no cell. */
    public List<Integer> cellsOf(int line) {
        return cellsOfLine.get(line);
    }

    public Optional<Integer> cell(int row, int column) {
        return cellsOf(row).stream().filter(cell -> column(cell) == column).findFirst();
    }

    /** Row by row. */
    public List<Integer> cells() {
        return rows.stream().flatMap(row -> cellsOf(row).stream()).toList();
    }

    /** Cheapest first; in a table of profits, the most profitable. */
    public Comparator<Integer> byCost() {
        return Comparator.comparing(cell -> graph.arc(cell).cost());
    }

    /** The number that is written in the cell: a cost, or a profit. */
    public Rational entry(int cell) {
        return network.own(graph.arc(cell).cost());
    }

    /** A row's supply, or a column's demand. */
    public Rational amount(int line) {
        return graph.amount(line).abs();
    }

    /** The i and j of a cell's x_ij. From ten lines on they are padded, since 1, 11 and 11, 1 must differ. */
    public String subscript(int cell) {
        int digits = String.valueOf(Math.max(rows.size(), columns.size())).length();
        return Stream.of(row(cell), column(cell))
                .map(line -> String.valueOf(number(line)))
                .map(number -> "0".repeat(digits - number.length()) + number)
                .collect(Collectors.joining());
    }
}
