package org.pivotlab.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.step.Cancellation;

/** The textbook rules for a first transportation plan. Each picks a cell, which then takes all that it can. */
public enum StartRule {
    NORTHWEST(GraphMove.Verb.NORTHWEST, GraphAchievement.NORTHWEST),
    LEAST_COST(GraphMove.Verb.LEAST_COST, GraphAchievement.LEAST_COST),
    VOGEL(GraphMove.Verb.VOGEL, GraphAchievement.VOGEL);

    private final GraphMove.Verb verb;
    private final GraphAchievement achievement;

    StartRule(GraphMove.Verb verb, GraphAchievement achievement) {
        this.verb = verb;
        this.achievement = achievement;
    }

    public GraphMove.Verb verb() {
        return verb;
    }

    public static Optional<StartRule> of(GraphMove.Verb verb) {
        return Stream.of(values()).filter(rule -> rule.verb == verb).findFirst();
    }

    static Optional<StartRule> reaching(GraphAchievement achievement) {
        return Stream.of(values())
                .filter(rule -> rule.achievement == achievement)
                .findFirst();
    }

    /** The cells that the rule allows next, ties included; none if no cell is open. */
    public List<Integer> choices(Allocation allocation) {
        CostTable table = allocation.table();
        List<Integer> open = allocation.open();
        return switch (this) {
            case NORTHWEST -> open.stream().limit(1).toList();
            case LEAST_COST -> cheapest(table, open);
            case VOGEL -> {
                List<Allocation.Penalty> largest = allocation.largestPenalties();
                yield largest.isEmpty()
                        ? open.stream().sorted(table.byCost()).toList()
                        : largest.stream()
                                .flatMap(penalty -> cheapest(table, allocation.openIn(penalty.line())).stream())
                                .distinct()
                                .toList();
            }
        };
    }

    private static List<Integer> cheapest(CostTable table, List<Integer> cells) {
        Comparator<Integer> byCost = table.byCost();
        return cells.stream()
                .min(byCost)
                .map(best -> cells.stream()
                        .filter(cell -> byCost.compare(cell, best) == 0)
                        .toList())
                .orElse(List.of());
    }

    /** The start that takes the first of any tied cells. Forbidden routes can leave it incomplete. */
    public Allocation fill(CostTable table) {
        Allocation allocation = new Allocation(table);
        for (List<Integer> next = choices(allocation); !next.isEmpty(); next = choices(allocation)) {
            Cancellation.check();
            allocation = allocation.with(next.get(0));
        }
        return allocation;
    }
}
