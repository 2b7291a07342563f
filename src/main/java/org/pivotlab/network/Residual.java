package org.pivotlab.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.util.Lists;

/** What a flow leaves open between each two nodes: room on the arcs that way, and flow the other way that can be taken back. */
public final class Residual {
    /**
     * A way from one node to another.
     *
     * @param room absent if there is no limit
     * @param arcs those that make it up
     */
    public record Way(int from, int to, Optional<Rational> room, List<Integer> arcs) {}

    private final Graph graph;
    private final List<Rational> flows;
    private final Map<List<Integer>, Way> ways = new LinkedHashMap<>();

    public Residual(Graph graph, List<Rational> flows) {
        this.graph = graph;
        this.flows = flows;
        for (int k : graph.allArcs()) {
            Graph.Arc arc = graph.arc(k);
            open(new Way(arc.from(), arc.to(), room(k, arc.from()), List.of(k)));
            open(new Way(arc.to(), arc.from(), room(k, arc.to()), List.of(k)));
        }
    }

    private Optional<Rational> room(int arc, int from) {
        return graph.arc(arc).from() == from
                ? graph.arc(arc).capacity().map(most -> most.minus(flows.get(arc)))
                : Optional.of(flows.get(arc));
    }

    private void open(Way way) {
        if (way.room().filter(Rational::isZero).isEmpty()) {
            ways.merge(List.of(way.from(), way.to()), way, (one, other) -> {
                Optional<Rational> room =
                        one.room().flatMap(first -> other.room().map(first::plus));
                return new Way(way.from(), way.to(), room, Lists.concat(one.arcs(), other.arcs()));
            });
        }
    }

    public Collection<Way> ways() {
        return Collections.unmodifiableCollection(ways.values());
    }

    Optional<Way> way(int from, int to) {
        return Optional.ofNullable(ways.get(List.of(from, to)));
    }

    /** Whether it only takes flow back. */
    public boolean isBackward(Way way) {
        return way.arcs().stream().allMatch(k -> graph.arc(k).to() == way.from());
    }

    /** The ways between the nodes of a path, which must all be open. */
    public List<Way> along(List<Integer> path) {
        return IntStream.range(1, path.size())
                .mapToObj(k -> way(path.get(k - 1), path.get(k)).orElseThrow())
                .toList();
    }

    /** The least room along a path. */
    public Optional<Rational> bottleneck(List<Integer> path) {
        return along(path).stream().flatMap(way -> way.room().stream()).min(Comparator.naturalOrder());
    }

    /** For each node that can be reached, a shortest path to it. */
    public Map<Integer, List<Integer>> pathsFrom(int source) {
        Map<Integer, List<Way>> leaving = ways.values().stream().collect(Collectors.groupingBy(Way::from));
        Map<Integer, List<Integer>> paths = new TreeMap<>(Map.of(source, List.of(source)));
        Deque<List<Integer>> waiting = new ArrayDeque<>(paths.values());
        while (!waiting.isEmpty()) {
            List<Integer> path = waiting.remove();
            for (Way way : leaving.getOrDefault(path.get(path.size() - 1), List.of())) {
                List<Integer> longer = Lists.append(path, way.to());
                if (paths.putIfAbsent(way.to(), longer) == null) {
                    waiting.add(longer);
                }
            }
        }
        return paths;
    }

    /** The flows after so much more has gone along a path. Flow is taken back before any is added. */
    List<Rational> sending(Rational amount, List<Integer> path) {
        List<Rational> next = new ArrayList<>(flows);
        for (Way way : along(path)) {
            Rational left = amount;
            for (int k : way.arcs().stream()
                    .sorted(Comparator.comparing(arc -> graph.arc(arc).from() == way.from()))
                    .toList()) {
                Rational share =
                        Collections.min(List.of(left, room(k, way.from()).orElse(left)));
                next.set(k, next.get(k).plus(share.times(graph.arc(k).from() == way.from() ? 1 : -1)));
                left = left.minus(share);
            }
        }
        return List.copyOf(next);
    }
}
