package org.pivotlab.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.util.Lists;

/**
 * A spanning tree of each piece of a network, with the flows and prices that follow from it. Arcs outside it are at their
 * lower bounds, or full. The artificial twin of arc k, which joins the same two nodes, is arc k plus the number of real arcs.
 */
public final class Tree {
    /** An arc of a cycle, and whether the flow round the cycle goes along it or against it. */
    public record Leg(int arc, boolean forward) {}

    private final Graph graph;
    private final Set<Integer> arcs;
    private final Set<Integer> full;
    private final Map<Integer, Graph.Arc> artificial;
    private final boolean phaseOne;
    private final Map<Integer, Rational> flows = new HashMap<>();
    private final Rational[] prices;
    private final int[] parentArc;
    private final int[] depth;

    Tree(Graph graph, Set<Integer> arcs, Set<Integer> full, Map<Integer, Graph.Arc> artificial, boolean phaseOne) {
        this.graph = graph;
        this.arcs = Collections.unmodifiableSet(new TreeSet<>(arcs));
        this.full = Set.copyOf(full);
        this.artificial = Map.copyOf(artificial);
        this.phaseOne = phaseOne;
        prices = new Rational[graph.size()];
        parentArc = new int[graph.size()];
        depth = new int[graph.size()];
        carry(price());
    }

    /** The tree of these arcs, with every other arc at its lower bound. */
    public static Tree of(Graph graph, List<Integer> arcs) {
        return new Tree(graph, Set.copyOf(arcs), Set.of(), Map.of(), false);
    }

    /** From a root in each piece outward; the cheapest node of a piece gets 0. Returns the nodes in the order of their visits. */
    private List<Integer> price() {
        List<List<Integer>> touching = Lists.tabulate(graph.size(), node -> new ArrayList<>());
        arcs.forEach(k -> Stream.of(arc(k).from(), arc(k).to())
                .forEach(end -> touching.get(end).add(k)));
        List<Integer> order = new ArrayList<>();
        for (int root : graph.allNodes()) {
            if (prices[root] == null) {
                int first = order.size();
                prices[root] = Rational.ZERO;
                order.add(root);
                for (int visit = first; visit < order.size(); visit++) {
                    int node = order.get(visit);
                    for (int k : touching.get(node)) {
                        int next = arc(k).other(node);
                        if (prices[next] == null) {
                            prices[next] = prices[node].plus(cost(k).times(next == arc(k).to() ? 1 : -1));
                            parentArc[next] = k;
                            depth[next] = depth[node] + 1;
                            order.add(next);
                        }
                    }
                }
                List<Integer> piece = order.subList(first, order.size());
                Rational least =
                        Collections.min(piece.stream().map(node -> prices[node]).toList());
                piece.forEach(node -> prices[node] = prices[node].minus(least));
            }
        }
        return order;
    }

    /** From the leaves inward, each node passes on what it has left. */
    private void carry(List<Integer> order) {
        Rational[] left = graph.amounts().toArray(Rational[]::new);
        BiConsumer<Integer, Rational> send = (k, flow) -> {
            flows.put(k, flow);
            left[arc(k).from()] = left[arc(k).from()].minus(flow);
            left[arc(k).to()] = left[arc(k).to()].plus(flow);
        };
        outside()
                .forEach(
                        k -> send.accept(k, full.contains(k) ? arc(k).capacity().orElseThrow() : arc(k).lower()));
        for (int visit = order.size() - 1; visit >= 0; visit--) {
            int node = order.get(visit);
            if (depth[node] > 0) {
                send.accept(
                        parentArc[node], left[node].times(arc(parentArc[node]).from() == node ? 1 : -1));
            }
        }
    }

    public Set<Integer> arcs() {
        return arcs;
    }

    public List<Integer> outside() {
        return graph.allArcs().stream().filter(k -> !arcs.contains(k)).toList();
    }

    public boolean isPhaseOne() {
        return phaseOne;
    }

    boolean isArtificial(int arc) {
        return arc >= graph.arcs().size();
    }

    /** Outside the tree, at its capacity. */
    public boolean isFull(int arc) {
        return full.contains(arc);
    }

    public Graph.Arc arc(int position) {
        return isArtificial(position) ? Objects.requireNonNull(artificial.get(position)) : graph.arc(position);
    }

    /** In phase I, only the artificial arcs cost anything. */
    public Rational cost(int arc) {
        return phaseOne ? Rational.of(isArtificial(arc) ? 1 : 0) : arc(arc).cost();
    }

    public Rational flow(int arc) {
        return flows.getOrDefault(arc, Rational.ZERO);
    }

    /** The flows on the real arcs. */
    public List<Rational> flows() {
        return graph.allArcs().stream().map(this::flow).toList();
    }

    public List<Rational> prices() {
        return List.of(prices);
    }

    /** What one more unit round the arc's cycle would add to the cost. */
    public Rational reduced(int arc) {
        return cost(arc).plus(prices[arc(arc).from()]).minus(prices[arc(arc).to()]);
    }

    public Rational total() {
        return Summation.over(flows.keySet(), k -> cost(k).times(flow(k)));
    }

    /** The arcs whose flow is out of bounds. */
    public List<Integer> broken() {
        return arcs.stream().filter(k -> !arc(k).allows(flow(k))).toList();
    }

    public List<Integer> improving() {
        return outside().stream()
                .filter(k -> reduced(k).signum() == (isFull(k) ? 1 : -1))
                .toList();
    }

    /** The cycle that an arc closes, in the direction that takes the arc off its bound. It comes first. */
    public List<Leg> cycle(int entering) {
        List<Leg> up = new ArrayList<>(List.of(new Leg(entering, !isFull(entering))));
        Deque<Leg> down = new ArrayDeque<>();
        int ahead = isFull(entering) ? arc(entering).from() : arc(entering).to();
        int behind = arc(entering).other(ahead);
        while (ahead != behind) {
            if (depth[ahead] >= depth[behind]) {
                up.add(new Leg(parentArc[ahead], arc(parentArc[ahead]).from() == ahead));
                ahead = arc(parentArc[ahead]).other(ahead);
            } else {
                down.push(new Leg(parentArc[behind], arc(parentArc[behind]).to() == behind));
                behind = arc(parentArc[behind]).other(behind);
            }
        }
        up.addAll(down);
        return up;
    }

    /** How much can go round before this arc reaches a bound; empty if it never does. */
    public Optional<Rational> room(Leg leg) {
        Graph.Arc arc = arc(leg.arc());
        return leg.forward()
                ? arc.capacity().map(most -> most.minus(flow(leg.arc())))
                : Optional.of(flow(leg.arc()).minus(arc.lower()));
    }

    /** The arcs of the cycle that reach a bound first, in the order of their numbers. */
    public List<Integer> limiting(int entering) {
        List<Leg> cycle = cycle(entering);
        Optional<Rational> least =
                cycle.stream().flatMap(leg -> room(leg).stream()).min(Comparator.naturalOrder());
        return cycle.stream()
                .filter(leg -> least.isPresent() && room(leg).equals(least))
                .map(Leg::arc)
                .sorted()
                .toList();
    }

    /** The entering arc may be the one that leaves, for its other bound. */
    Tree pivot(int entering, Leg leaving) {
        Set<Integer> tree = new HashSet<>(arcs);
        Set<Integer> filled = new HashSet<>(full);
        tree.add(entering);
        filled.remove(entering);
        tree.remove(leaving.arc());
        if (leaving.forward()) {
            filled.add(leaving.arc());
        }
        return new Tree(graph, tree, filled, artificial, phaseOne);
    }

    /** Each broken arc stops at the bound that it broke, and an artificial twin carries the difference. */
    Tree repaired() {
        Set<Integer> tree = new HashSet<>(arcs);
        Set<Integer> filled = new HashSet<>(full);
        Map<Integer, Graph.Arc> twins = new HashMap<>();
        for (int k : broken()) {
            boolean over = flow(k).compareTo(arc(k).lower()) > 0;
            tree.remove(k);
            tree.add(k + graph.arcs().size());
            int tail = over ? arc(k).from() : arc(k).to();
            twins.put(k + graph.arcs().size(), Graph.Arc.between(tail, arc(k).other(tail)));
            if (over) {
                filled.add(k);
            }
        }
        return new Tree(graph, tree, filled, twins, true);
    }

    /** Once the artificial arcs are empty, those still in the tree give way to their real twins. */
    Tree real() {
        Set<Integer> tree = arcs.stream().map(k -> k % graph.arcs().size()).collect(Collectors.toSet());
        Set<Integer> filled = full.stream().filter(k -> !tree.contains(k)).collect(Collectors.toSet());
        return new Tree(graph, tree, filled, Map.of(), false);
    }
}
