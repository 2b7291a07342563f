package org.pivotlab.network;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;

/**
 * The transportation method: a start that fills a {@link CostTable} cell by cell, and then the {@link NetworkSimplex}
 * method on its cells.
 *
 * <p>A cell that uses up both its row and its column closes both. Such a start is degenerate, and ends with fewer than
 * m + n − 1 cells; zeros go into cells that close no loop, at once or at the end. See Taha, <i>Operations Research</i>, chapter 5.
 */
public final class Transportation implements GraphMethod<Transportation.State> {
    public enum Stage {
        /** Demand exceeds supply, and the dummy row has not been added. */
        SHORT,
        FILLING,
        /** No cell is open, but the basis is not complete. */
        ZEROS,
        /** The network simplex method has taken over, or has shown at once that there is no plan. */
        SIMPLEX,
        /** An assignment is being solved by the {@link Hungarian} method instead. */
        HUNGARIAN
    }

    /**
     * Where the method stands.
     *
     * @param faithful whether every cell so far was one that the rule allows
     * @param penalized whether the student has worked out the penalties that hold now
     */
    public record State(
            boolean balanced,
            Optional<StartRule> rule,
            Allocation allocation,
            boolean faithful,
            boolean penalized,
            NetworkSimplex.State simplex,
            Optional<Hungarian.State> hungarian) {
        private State(
                boolean balanced,
                Optional<StartRule> rule,
                Allocation allocation,
                boolean faithful,
                boolean penalized,
                NetworkSimplex.State simplex) {
            this(balanced, rule, allocation, faithful, penalized, simplex, Optional.empty());
        }

        private State with(Hungarian.State next) {
            return new State(balanced, rule, allocation, faithful, false, simplex, Optional.of(next));
        }

        private State with(NetworkSimplex.State next) {
            return new State(balanced, rule, allocation, faithful, false, next);
        }
    }

    private final Network given;
    private final CostTable table;
    private final NetworkSimplex simplex;
    private final Optional<Hungarian> hungarian;

    Transportation(Network given) {
        this.given = given;
        table = new CostTable(given);
        simplex = table.network().simplex();
        hungarian = Hungarian.suits(given) ? Optional.of(new Hungarian(table)) : Optional.empty();
    }

    /** Present if the table is an assignment. */
    public Optional<Hungarian> hungarian() {
        return hungarian;
    }

    /** Whether it is an assignment on which no other method has been begun. */
    public boolean mayTurnHungarian(State state) {
        return hungarian.isPresent()
                && state.hungarian().isEmpty()
                && state.rule().isEmpty()
                && state.allocation().cells().isEmpty()
                && state.simplex().tree().isEmpty();
    }

    public CostTable table() {
        return table;
    }

    /** The method on the balanced table. */
    public NetworkSimplex simplex() {
        return simplex;
    }

    @Override
    public State start() {
        return start(table.dummyRow().isEmpty());
    }

    private State start(boolean balanced) {
        return new State(balanced, Optional.empty(), new Allocation(table), true, false, simplex.start());
    }

    public Stage stage(State state) {
        if (state.hungarian().isPresent()) {
            return Stage.HUNGARIAN;
        } else if (!state.balanced()) {
            return Stage.SHORT;
        } else if (simplex.stage(state.simplex()) != NetworkSimplex.Stage.CHOOSING) {
            return Stage.SIMPLEX;
        }
        return state.allocation().open().isEmpty() ? Stage.ZEROS : Stage.FILLING;
    }

    @Override
    public Step<State> step(State state, GraphMove move) {
        Stage stage = stage(state);
        Optional<StartRule> rule = StartRule.of(move.verb());
        boolean oneCell = move.items().size() == 1 && move.fits(table.graph(), move.verb());
        if (stage == Stage.HUNGARIAN || (move.verb() == Verb.REDUCE_ROWS && mayTurnHungarian(state))) {
            Hungarian other = hungarian.orElseThrow();
            Step<Hungarian.State> step = other.step(state.hungarian().orElseGet(other::start), move);
            return new Step<>(step.judgement(), step.after().map(state::with));
        } else if (stage == Stage.SHORT) {
            return move.equals(GraphMove.of(Verb.DUMMY))
                    ? Step.good(start(true), "transport.dummy", given.surplus().negate())
                    : Step.notNow();
        } else if (stage == Stage.FILLING && rule.isPresent() && oneCell && mayUse(state, rule.get())) {
            return fill(state, rule.get(), move.last());
        } else if (stage == Stage.FILLING && move.equals(GraphMove.of(Verb.PENALTIES))) {
            return penalize(state);
        } else if (stage == Stage.ZEROS && move.verb() == Verb.ZERO && oneCell) {
            return placeZero(state, move.last());
        } else if (stage != Stage.SIMPLEX && state.rule().isPresent()) {
            return Step.notNow();
        }
        Step<NetworkSimplex.State> step = simplex.step(state.simplex(), move);
        return new Step<>(step.judgement(), step.after().map(state::with));
    }

    private static boolean mayUse(State state, StartRule rule) {
        return state.rule().orElse(rule) == rule;
    }

    private Step<State> penalize(State state) {
        if (state.penalized() || !mayUse(state, StartRule.VOGEL)) {
            return Step.notNow();
        }
        return Step.good(
                new State(
                        true,
                        Optional.of(StartRule.VOGEL),
                        state.allocation(),
                        state.faithful(),
                        true,
                        state.simplex()),
                "transport.penalized");
    }

    private Step<State> fill(State state, StartRule rule, int cell) {
        Allocation before = state.allocation();
        if (takesZeroNow(before, rule, cell)) {
            return Step.good(withCell(state, Optional.of(rule), cell, true), "transport.zero.placed", Parts.arc(cell));
        } else if (!before.isOpen(cell)) {
            int line = before.left(table.row(cell)).isZero() ? table.row(cell) : table.column(cell);
            boolean degenerate =
                    before.shipments().stream().anyMatch(sent -> sent.supply().equals(sent.demand()));
            return Step.refused(
                    degenerate ? "transport.closed.degenerate" : "transport.closed", Parts.arc(cell), Parts.node(line));
        }
        boolean allowed = rule.choices(before).contains(cell);
        State after = withCell(state, Optional.of(rule), cell, allowed);
        if (!allowed) {
            return new Step<>(Judgement.of(Judgement.Quality.POOR, objection(before, rule, cell)), Optional.of(after));
        }
        Allocation.Shipment shipment = before.shipment(cell);
        int excess = shipment.supply().compareTo(shipment.demand());
        String key = after.allocation().isComplete() ? "last" : (excess == 0 ? "both" : "one");
        return Step.good(
                after,
                "transport.filled." + key,
                Parts.arc(cell),
                shipment.supply(),
                shipment.demand(),
                shipment.amount(),
                Parts.node(excess < 0 ? table.row(cell) : table.column(cell)),
                after.allocation().total());
    }

    /** Many books close only one of two lines that run out together, and put the 0 in the other at once. */
    private boolean takesZeroNow(Allocation allocation, StartRule rule, int cell) {
        if (allocation.shipments().isEmpty()) {
            return false;
        }
        Allocation.Shipment last =
                allocation.shipments().get(allocation.shipments().size() - 1);
        List<Integer> toward = rule == StartRule.NORTHWEST ? rule.choices(allocation) : allocation.open();
        return last.supply().equals(last.demand())
                && toward.stream()
                        .anyMatch(next ->
                                (table.row(cell) == table.row(last.cell()) && table.column(cell) == table.column(next))
                                        || (table.column(cell) == table.column(last.cell())
                                                && table.row(cell) == table.row(next)));
    }

    private Message objection(Allocation allocation, StartRule rule, int cell) {
        int better = rule.choices(allocation).get(0);
        if (rule == StartRule.NORTHWEST) {
            return Message.of("transport.not-northwest", Parts.arc(cell));
        } else if (rule == StartRule.LEAST_COST) {
            return Message.of("transport.not-best", Parts.arc(cell), table.entry(cell), table.entry(better));
        }
        return allocation.largestPenalties().stream()
                .filter(penalty -> table.graph().arc(cell).touches(penalty.line()))
                .findFirst()
                .map(penalty -> Message.of(
                        "transport.not-best-of-line", Parts.arc(cell), table.entry(cell), table.entry(penalty.best())))
                .orElseGet(() -> Message.of("transport.not-largest", Parts.arc(cell)));
    }

    private Step<State> placeZero(State state, int cell) {
        List<Integer> cells = state.allocation().cells();
        if (cells.contains(cell)) {
            return Step.refused("transport.zero.used", Parts.arc(cell));
        } else if (simplex.forest(Lists.append(cells, cell)).size() == cells.size()) {
            return Step.refused("transport.zero.loop", Parts.arc(cell));
        }
        String key = state.allocation().isComplete() ? "transport.zero.placed" : "transport.zero.added";
        return Step.good(withCell(state, state.rule(), cell, true), key, Parts.arc(cell));
    }

    private State withCell(State state, Optional<StartRule> rule, int cell, boolean allowed) {
        Allocation allocation = state.allocation().with(cell);
        NetworkSimplex.State next = allocation.cells().size() == simplex.treeSize()
                ? simplex.apply(simplex.start(), GraphMove.over(Verb.TREE, allocation.cells()))
                : state.simplex();
        return new State(true, rule, allocation, state.faithful() && allowed, false, next);
    }

    /** The cells in which a zero closes no loop. */
    public List<Integer> placesForZero(State state) {
        List<Integer> cells = state.allocation().cells();
        return table.cells().stream()
                .filter(cell -> simplex.forest(Lists.append(cells, cell)).size() > cells.size())
                .toList();
    }

    /** The north-west corner keeps to its staircase; the other rules take the cheapest cell. */
    private int nextZero(State state) {
        List<Integer> cells = state.allocation().cells();
        List<Integer> preferred = new ArrayList<>(cells);
        if (state.rule().equals(Optional.of(StartRule.NORTHWEST))) {
            for (int k = 1; k < cells.size(); k++) {
                table.cell(table.row(cells.get(k - 1)), table.column(cells.get(k)))
                        .ifPresent(preferred::add);
            }
        }
        preferred.addAll(table.cells().stream().sorted(table.byCost()).toList());
        return simplex.forest(preferred).get(cells.size());
    }

    @Override
    public Optional<GraphMove> suggest(State state) {
        return suggest(state, StartRule.NORTHWEST);
    }

    /** The next move, by this rule unless another has been begun. */
    public Optional<GraphMove> suggest(State state, StartRule wanted) {
        StartRule rule = state.rule().orElse(wanted);
        return switch (stage(state)) {
            case SHORT -> Optional.of(GraphMove.of(Verb.DUMMY));
            case FILLING ->
                Optional.of(GraphMove.of(
                        rule.verb(), rule.choices(state.allocation()).get(0)));
            case ZEROS -> Optional.of(GraphMove.of(Verb.ZERO, nextZero(state)));
            case SIMPLEX -> simplex.suggest(state.simplex());
            case HUNGARIAN -> state.hungarian().flatMap(hungarian.orElseThrow()::suggest);
        };
    }

    @Override
    public Optional<GraphMove> toward(State state, GraphAchievement achievement) {
        if (mayTurnHungarian(state) && hungarian.orElseThrow().goals().contains(achievement)) {
            return Optional.of(GraphMove.of(Verb.REDUCE_ROWS));
        }
        return stage(state) == Stage.SIMPLEX
                ? simplex.toward(state.simplex(), achievement)
                : suggest(state, StartRule.reaching(achievement).orElse(StartRule.NORTHWEST));
    }

    @Override
    public Set<GraphAchievement> goals() {
        Set<GraphAchievement> goals = EnumSet.of(
                GraphAchievement.NORTHWEST, GraphAchievement.LEAST_COST, GraphAchievement.VOGEL, GraphAchievement.PLAN);
        goals.addAll(simplex.goals());
        hungarian.ifPresent(other -> goals.addAll(other.goals()));
        // A start gives the amounts one by one.
        goals.remove(GraphAchievement.FLOWS);
        table.dummyRow().ifPresent(row -> goals.add(GraphAchievement.DUMMY));
        return goals;
    }

    @Override
    public boolean has(State state, GraphAchievement achievement) {
        if (state.hungarian().isPresent()) {
            return hungarian.orElseThrow().has(state.hungarian().get(), achievement);
        }
        return switch (achievement) {
            case DUMMY -> state.balanced();
            case NORTHWEST, LEAST_COST, VOGEL ->
                state.faithful()
                        && state.rule().equals(StartRule.reaching(achievement))
                        && state.simplex().tree().isPresent();
            case PLAN -> simplex.stage(state.simplex()) == NetworkSimplex.Stage.OPTIMAL;
            case PROOF -> certificate(state).isPresent();
            default -> simplex.has(state.simplex(), achievement);
        };
    }

    /** Until the dummy row is added, the shortage proves that the table as it was given has no plan. */
    @Override
    public Optional<GraphAnswer> certificate(State state) {
        if (state.hungarian().isPresent()) {
            return hungarian.orElseThrow().certificate(state.hungarian().get());
        }
        return state.balanced() ? simplex.certificate(state.simplex()) : Optional.of(given.answer());
    }
}
