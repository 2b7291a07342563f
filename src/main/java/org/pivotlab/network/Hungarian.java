package org.pivotlab.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;

/**
 * The Hungarian method for an assignment, on the reduced table cᵢⱼ − uᵢ − vⱼ, which never has a negative entry.
 *
 * <p>After the rows and the columns are reduced, the zeros are covered with the fewest lines. If that takes fewer than n,
 * the least uncovered entry is subtracted from the uncovered cells and added where lines cross, which raises the bound
 * Σu + Σv. Otherwise n independent zeros are an assignment that costs just that bound. See Kuhn, <i>The Hungarian method
 * for the assignment problem</i> (1955).
 */
public final class Hungarian implements GraphMethod<Hungarian.State> {
    public enum Stage {
        ROWS,
        COLUMNS,
        COVER,
        ADJUST,
        /** The zeros have been shown to need n lines. */
        ASSIGN,
        DONE,
        /** Fewer than n lines cover every allowed cell. */
        IMPOSSIBLE
    }

    /**
     * Where the method stands.
     *
     * @param taken by line, all that has been subtracted from it: its u or v, for costs
     * @param lines those that are drawn
     * @param assigned the cells of the answer
     */
    public record State(Stage stage, List<Rational> taken, List<Integer> lines, List<Integer> assigned) {}

    private final CostTable table;
    private final int size;

    public Hungarian(CostTable table) {
        this.table = table;
        size = count(table.rows());
    }

    /** Whether every supply and demand is 1, but for a last row or column that takes what is left over. */
    public static boolean suits(Network network) {
        if (network.tableRows() == 0 || network.surplus().signum() != 0) {
            return false;
        }
        Graph graph = network.graph();
        List<Integer> others =
                graph.nodesWhere(line -> !graph.amount(line).abs().equals(Rational.ONE));
        return others.isEmpty()
                || (others.size() == 1
                        && !graph.amount(others.get(0)).isZero()
                        && (others.get(0) == network.tableRows() - 1 || others.get(0) == graph.size() - 1));
    }

    /** How many rows or columns of a square table a line stands for. */
    public static int copies(CostTable table, int line) {
        return table.amount(line).numerator().intValueExact();
    }

    public int count(Collection<Integer> lines) {
        return lines.stream().mapToInt(line -> copies(table, line)).sum();
    }

    public CostTable table() {
        return table;
    }

    /** The n of the square table. */
    public int size() {
        return size;
    }

    @Override
    public State start() {
        return new State(Stage.ROWS, Collections.nCopies(table.graph().size(), Rational.ZERO), List.of(), List.of());
    }

    /** In a table of profits, this is a regret: how far the cell falls short. */
    public Rational reduced(State state, int cell) {
        return table.graph()
                .arc(cell)
                .cost()
                .minus(state.taken().get(table.row(cell)))
                .minus(state.taken().get(table.column(cell)));
    }

    /** The least entry of a line; 0 if every cell of it is forbidden. */
    public Rational least(State state, int line) {
        return table.cellsOf(line).stream()
                .map(cell -> reduced(state, cell))
                .min(Comparator.naturalOrder())
                .orElse(Rational.ZERO);
    }

    /** Σu + Σv, in the table's own sense. No assignment does better, once the rows are reduced. */
    public Rational bound(State state) {
        return table.network()
                .own(Summation.over(
                        table.lines(), line -> state.taken().get(line).times(table.amount(line))));
    }

    /** How many of the lines go through a cell. */
    public int crossings(Collection<Integer> lines, int cell) {
        return (lines.contains(table.row(cell)) ? 1 : 0) + (lines.contains(table.column(cell)) ? 1 : 0);
    }

    public Optional<Integer> leastUncovered(State state) {
        return table.cells().stream()
                .filter(cell -> crossings(state.lines(), cell) == 0)
                .min(Comparator.comparing(cell -> reduced(state, cell)));
    }

    private ZeroMatching zeros(State state) {
        return new ZeroMatching(table, cell -> reduced(state, cell).isZero());
    }

    @Override
    public Step<State> step(State state, GraphMove move) {
        Stage stage = state.stage();
        Graph graph = table.graph();
        if (stage == Stage.ROWS && move.equals(GraphMove.of(Verb.REDUCE_ROWS))) {
            String key = table.network().maximizing() ? "hungarian.regrets" : "hungarian.rows";
            return Step.good(reduce(state, table.rows(), Stage.COLUMNS), key);
        } else if (stage == Stage.COLUMNS && move.equals(GraphMove.of(Verb.REDUCE_COLUMNS))) {
            return Step.good(reduce(state, table.columns(), Stage.COVER), "hungarian.columns");
        } else if (stage == Stage.COVER && move.fits(graph, Verb.LINES)) {
            return cover(state, move.items());
        } else if (stage == Stage.ADJUST
                && move.fits(graph, Verb.ADJUST)
                && move.items().size() == 1) {
            return adjust(state, move.last());
        } else if ((stage == Stage.COVER || stage == Stage.ASSIGN) && move.fits(graph, Verb.ASSIGN)) {
            return assign(state, move.items());
        }
        return Step.notNow();
    }

    private State reduce(State state, List<Integer> lines, Stage next) {
        List<Rational> taken = new ArrayList<>(state.taken());
        lines.forEach(line -> taken.set(line, least(state, line)));
        return new State(next, taken, List.of(), List.of());
    }

    private Step<State> cover(State state, List<Integer> lines) {
        for (int cell : table.cells()) {
            if (crossings(lines, cell) == 0 && reduced(state, cell).isZero()) {
                return Step.refused("hungarian.bare", Parts.arc(cell));
            }
        }
        int fewest = zeros(state).cells().size();
        if (count(lines) > fewest) {
            return Step.refused("hungarian.too-many", count(lines), fewest);
        }
        State covered = new State(Stage.ADJUST, state.taken(), lines, List.of());
        if (fewest == size) {
            return Step.good(new State(Stage.ASSIGN, state.taken(), List.of(), List.of()), "hungarian.enough", size);
        } else if (leastUncovered(covered).isEmpty()) {
            return Step.good(
                    new State(Stage.IMPOSSIBLE, state.taken(), lines, List.of()), "hungarian.few", fewest, size);
        }
        return Step.good(covered, "hungarian.few", fewest, size);
    }

    private Step<State> adjust(State state, int cell) {
        Rational least = reduced(state, leastUncovered(state).orElseThrow());
        if (crossings(state.lines(), cell) > 0) {
            return Step.refused("hungarian.covered", Parts.arc(cell));
        } else if (!reduced(state, cell).equals(least)) {
            return Step.refused("hungarian.not-least", Parts.arc(cell), reduced(state, cell), least);
        }
        List<Rational> taken = new ArrayList<>(state.taken());
        for (int line : table.lines()) {
            if (table.isRow(line) != state.lines().contains(line)) {
                taken.set(line, taken.get(line).plus(table.isRow(line) ? least : least.negate()));
            }
        }
        return Step.good(new State(Stage.COVER, taken, List.of(), List.of()), "hungarian.adjusted", least);
    }

    /** Why some cells cannot all be in the assignment; nothing if they can. */
    public Optional<Message> clash(State state, List<Integer> cells) {
        int[] used = new int[table.graph().size()];
        for (int cell : cells) {
            if (!reduced(state, cell).isZero()) {
                return Optional.of(Message.of("hungarian.not-zero", Parts.arc(cell)));
            }
            for (int line : List.of(table.row(cell), table.column(cell))) {
                if (++used[line] > copies(table, line)) {
                    return Optional.of(Message.of("hungarian.taken", Parts.node(line)));
                }
            }
        }
        return Optional.empty();
    }

    private Step<State> assign(State state, List<Integer> cells) {
        Optional<Message> clash = clash(state, cells);
        if (clash.isPresent() || cells.size() != size) {
            return Step.refused(clash.orElse(Message.of("hungarian.incomplete", size)));
        }
        return Step.good(new State(Stage.DONE, state.taken(), List.of(), cells), "hungarian.assigned");
    }

    @Override
    public Optional<GraphMove> suggest(State state) {
        return switch (state.stage()) {
            case ROWS -> Optional.of(GraphMove.of(Verb.REDUCE_ROWS));
            case COLUMNS -> Optional.of(GraphMove.of(Verb.REDUCE_COLUMNS));
            case COVER -> Optional.of(GraphMove.over(Verb.LINES, zeros(state).cover()));
            case ADJUST -> leastUncovered(state).map(cell -> GraphMove.of(Verb.ADJUST, cell));
            case ASSIGN -> Optional.of(GraphMove.over(Verb.ASSIGN, zeros(state).cells()));
            case DONE, IMPOSSIBLE -> Optional.empty();
        };
    }

    @Override
    public Set<GraphAchievement> goals() {
        return EnumSet.of(GraphAchievement.REDUCTIONS, GraphAchievement.HUNGARIAN);
    }

    @Override
    public boolean has(State state, GraphAchievement achievement) {
        return switch (achievement) {
            case REDUCTIONS -> state.stage() != Stage.ROWS && state.stage() != Stage.COLUMNS;
            case HUNGARIAN, PROOF -> certificate(state).isPresent();
            default -> achievement == GraphAchievement.PLAN && state.stage() == Stage.DONE;
        };
    }

    /** 1 in the cells of the answer. */
    public List<Rational> flows(State state) {
        Set<Integer> assigned = Set.copyOf(state.assigned());
        return Lists.tabulate(table.graph().arcs().size(), cell -> Rational.of(assigned.contains(cell) ? 1 : 0));
    }

    /** The nodes' prices in the network, of which the least is 0. */
    public List<Rational> prices(State state) {
        List<Rational> prices = Lists.tabulate(
                table.graph().size(), line -> state.taken().get(line).times(table.isRow(line) ? -1 : 1));
        Rational least = Collections.min(prices);
        return prices.stream().map(price -> price.minus(least)).toList();
    }

    @Override
    public Optional<GraphAnswer> certificate(State state) {
        Network network = table.network();
        if (state.stage() == Stage.DONE) {
            Rational cost = Summation.over(
                    state.assigned(), cell -> table.graph().arc(cell).cost());
            return Optional.of(network.answer(new FlowProof.Cheapest(cost, flows(state), prices(state))));
        } else if (state.stage() != Stage.IMPOSSIBLE) {
            return Optional.empty();
        }
        // The uncovered rows reach only the covered columns, which are too few: Hall's condition fails.
        List<Integer> crowded = table.lines().stream()
                .filter(line -> table.isRow(line) != state.lines().contains(line))
                .toList();
        return Optional.of(network.answer(
                FlowProof.Imbalance.of(table.graph(), crowded, false).orElseThrow()));
    }
}
