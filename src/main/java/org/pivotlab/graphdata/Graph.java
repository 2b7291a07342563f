package org.pivotlab.graphdata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.geometry.Point;

/** Nodes joined by arcs, each known by its position from 0. Where direction means nothing, an arc is an edge. */
public record Graph(List<Node> nodes, List<Arc> arcs) {
    /**
     * A node.
     *
     * @param amount its supply, which is negative for a demand; or its weight
     * @param at where its author drew it, with y going down
     */
    public record Node(String name, Rational amount, Role role, Optional<Point> at) {
        public static Node named(String name, Rational amount) {
            return new Node(name, amount, Role.PLAIN, Optional.empty());
        }
    }

    public enum Role {
        PLAIN,
        SOURCE,
        SINK
    }

    /**
     * An arc.
     *
     * @param capacity absent if there is no limit
     * @param matched whether the edge is in the matching at the start
     */
    public record Arc(int from, int to, Rational cost, Rational lower, Optional<Rational> capacity, boolean matched) {
        public static Arc between(int from, int to) {
            return of(from, to, Rational.ZERO, Optional.empty());
        }

        public static Arc of(int from, int to, Rational cost, Optional<Rational> capacity) {
            return new Arc(from, to, cost, Rational.ZERO, capacity, false);
        }

        public boolean touches(int node) {
            return from == node || to == node;
        }

        public int other(int end) {
            return end == from ? to : from;
        }

        public boolean allows(Rational flow) {
            return flow.compareTo(lower) >= 0
                    && capacity.filter(most -> flow.compareTo(most) > 0).isEmpty();
        }
    }

    public Graph {
        nodes = List.copyOf(nodes);
        arcs = List.copyOf(arcs);
    }

    public int size() {
        return nodes.size();
    }

    public Arc arc(int position) {
        return arcs.get(position);
    }

    public String name(int node) {
        return nodes.get(node).name();
    }

    public Rational amount(int node) {
        return nodes.get(node).amount();
    }

    public List<String> names() {
        return nodes.stream().map(Node::name).toList();
    }

    public List<Rational> amounts() {
        return nodes.stream().map(Node::amount).toList();
    }

    public List<Rational> costs() {
        return arcs.stream().map(Arc::cost).toList();
    }

    /** The total amount of some nodes. */
    public Rational total(Collection<Integer> members) {
        return Summation.over(members, this::amount);
    }

    public Graph withArcs(UnaryOperator<Arc> change) {
        return new Graph(nodes, arcs.stream().map(change).toList());
    }

    public List<Integer> allNodes() {
        return IntStream.range(0, size()).boxed().toList();
    }

    public List<Integer> allArcs() {
        return IntStream.range(0, arcs.size()).boxed().toList();
    }

    public List<Integer> nodesWhere(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).boxed().toList();
    }

    public List<Integer> arcsWhere(Predicate<Arc> test) {
        return IntStream.range(0, arcs.size())
                .filter(k -> test.test(arc(k)))
                .boxed()
                .toList();
    }

    /** The first that joins two nodes, either way round. */
    public Optional<Integer> edge(int one, int other) {
        return one == other
                ? Optional.empty()
                : arcsWhere(arc -> arc.touches(one) && arc.touches(other)).stream()
                        .findFirst();
    }

    /** For each node, the arcs that touch it. */
    public List<List<Integer>> incidence() {
        List<List<Integer>> touching =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
        for (int k = 0; k < arcs.size(); k++) {
            touching.get(arc(k).from()).add(k);
            touching.get(arc(k).to()).add(k);
        }
        return touching;
    }

    /** The connected pieces of what is left without some nodes, each in order. */
    public List<List<Integer>> piecesWithout(Collection<Integer> removed) {
        UnionFind<Integer> pieces = new UnionFind<>(new LinkedHashSet<>(allNodes()));
        arcs.stream()
                .filter(arc -> !removed.contains(arc.from()) && !removed.contains(arc.to()))
                .forEach(arc -> pieces.union(arc.from(), arc.to()));
        return List.copyOf(nodesWhere(node -> !removed.contains(node)).stream()
                .collect(Collectors.groupingBy(pieces::find, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The side that has the first node of each piece, if every edge goes between it and the rest. */
    public Optional<Set<Integer>> leftSide() {
        List<List<Integer>> touching = incidence();
        Map<Integer, Boolean> isLeft = new HashMap<>();
        for (int start : allNodes()) {
            Deque<Integer> waiting =
                    new ArrayDeque<>(isLeft.putIfAbsent(start, true) == null ? List.of(start) : List.of());
            while (!waiting.isEmpty()) {
                int node = waiting.remove();
                boolean opposite = !isLeft.getOrDefault(node, false);
                touching.get(node).stream()
                        .map(k -> arc(k).other(node))
                        .filter(next -> isLeft.putIfAbsent(next, opposite) == null)
                        .forEach(waiting::add);
            }
        }
        Set<Integer> left = new TreeSet<>(nodesWhere(node -> isLeft.getOrDefault(node, false)));
        return Optional.of(left)
                .filter(side -> arcs.stream().allMatch(arc -> side.contains(arc.from()) != side.contains(arc.to())));
    }

    /** As {@code A->B}, with a number after those that are parallel to an earlier one. */
    public List<String> arcNames(String joint) {
        Set<String> names = new LinkedHashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (Arc arc : arcs) {
            String plain = name(arc.from()) + joint + name(arc.to());
            String name = plain;
            while (!names.add(name)) {
                name = plain + " (" + (copies.merge(plain, 1, Integer::sum) + 1) + ")";
            }
        }
        return List.copyOf(names);
    }

    /** Its structure and numbers, without names or places. Saved work is tied to this text, so it must never change. */
    public String essence() {
        return nodes.stream().map(node -> node.amount() + "," + node.role()).collect(Collectors.joining(" "))
                + arcs.stream()
                        .map(arc -> ";" + arc.from() + "," + arc.to() + "," + arc.cost() + "," + arc.lower() + ","
                                + arc.capacity().map(Rational::toString).orElse("") + (arc.matched() ? ",m" : ""))
                        .collect(Collectors.joining());
    }

    /** Whether every cost can be written with three decimals or fewer. */
    public boolean hasShortDecimals() {
        return arcs.stream().allMatch(arc -> arc.cost().times(1000).isWhole());
    }
}
