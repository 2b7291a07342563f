package org.pivotlab.graph;

import java.util.Collection;
import java.util.List;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.util.Lists;

/** A move on a graph: something done with some nodes or arcs. While it is being put together, it is a draft. */
public record GraphMove(Verb verb, List<Integer> items) {
    /** Their spellings are in work files. */
    public enum Verb {
        TREE(Parts.Kind.ARCS),
        /** The arcs outside the first tree that start at their capacity. */
        FULL(Parts.Kind.ARCS),
        PHASE_ONE(Parts.Kind.ARCS),
        PHASE_TWO(Parts.Kind.ARCS),
        /** The arc that enters, and then the one that leaves. */
        PIVOT(Parts.Kind.ARCS),
        RAY(Parts.Kind.ARCS),
        /** The student has worked out a tree's flows; its prices; its reduced costs. */
        FLOWS(Parts.Kind.ARCS),
        PRICES(Parts.Kind.ARCS),
        REDUCED_COSTS(Parts.Kind.ARCS),
        /** Adds a row that makes up for a table's shortage. */
        DUMMY(Parts.Kind.ARCS),
        /** Fills one cell of a table, by this rule. */
        NORTHWEST(Parts.Kind.ARCS),
        LEAST_COST(Parts.Kind.ARCS),
        VOGEL(Parts.Kind.ARCS),
        /** The student has worked out Vogel's penalties. */
        PENALTIES(Parts.Kind.ARCS),
        /** Makes a cell of a degenerate start basic. */
        ZERO(Parts.Kind.ARCS),
        REDUCE_ROWS(Parts.Kind.ARCS),
        REDUCE_COLUMNS(Parts.Kind.ARCS),
        /** The rows and columns that cover a reduced table's zeros. */
        LINES(Parts.Kind.NODES),
        /** Changes the table by this cell, the least that no line covers. */
        ADJUST(Parts.Kind.ARCS),
        ASSIGN(Parts.Kind.ARCS),
        AUGMENT(Parts.Kind.PATH),
        CUT(Parts.Kind.NODES),
        /** Changes a matching along an alternating path. */
        SWITCH(Parts.Kind.PATH),
        /** Takes the bipartite search over one more edge. */
        SEARCH(Parts.Kind.ARCS),
        COVER(Parts.Kind.NODES),
        BARRIER(Parts.Kind.NODES),
        MATCH(Parts.Kind.ARCS),
        RELAX(Parts.Kind.ARCS),
        ROUND(Parts.Kind.NODES),
        RAISE(Parts.Kind.ARCS),
        CHAIN(Parts.Kind.NODES),
        ANTICHAIN(Parts.Kind.NODES),
        PEEL(Parts.Kind.ARCS);

        private final Parts.Kind kind;

        Verb(Parts.Kind kind) {
            this.kind = kind;
        }
    }

    /** Where the order of the items means nothing, they are sorted, so that the same move is equal to itself. */
    public GraphMove {
        items = (verb.kind == Parts.Kind.PATH || verb == Verb.PIVOT)
                ? List.copyOf(items)
                : items.stream().distinct().sorted().toList();
    }

    public static GraphMove of(Verb verb, Integer... items) {
        return new GraphMove(verb, List.of(items));
    }

    public static GraphMove over(Verb verb, Collection<Integer> items) {
        return new GraphMove(verb, List.copyOf(items));
    }

    public Parts parts() {
        return new Parts(verb.kind, items);
    }

    public GraphMove with(int item) {
        return new GraphMove(verb, Lists.append(items, item));
    }

    public GraphMove toggling(int item) {
        return items.contains(item)
                ? new GraphMove(
                        verb, items.stream().filter(other -> other != item).toList())
                : with(item);
    }

    public int last() {
        return items.get(items.size() - 1);
    }

    /** Whether it has one of these verbs, and names only nodes or arcs that the graph has. */
    public boolean fits(Graph graph, Verb... verbs) {
        int count = verb.kind == Parts.Kind.ARCS ? graph.arcs().size() : graph.size();
        return List.of(verbs).contains(verb) && items.stream().allMatch(item -> item >= 0 && item < count);
    }
}
