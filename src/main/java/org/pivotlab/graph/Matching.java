package org.pivotlab.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.SimpleGraph;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Message;

/** Edges of a graph, no two of which touch. */
public record Matching(Graph graph, Set<Integer> edges) {
    public Matching {
        edges = Collections.unmodifiableSet(new TreeSet<>(edges));
    }

    /** A node at which two of some edges meet. */
    public static Optional<Integer> clash(Graph graph, Collection<Integer> edges) {
        Set<Integer> ends = new HashSet<>();
        return edges.stream()
                .map(graph::arc)
                .flatMap(arc -> Stream.of(arc.from(), arc.to()))
                .filter(end -> !ends.add(end))
                .findFirst();
    }

    /** A largest matching among the allowed edges, by JGraphT's version of Edmonds's algorithm. */
    public static Matching largest(Graph graph, IntPredicate allowed) {
        SimpleGraph<Integer, Integer> copy = new SimpleGraph<>(null, null, false);
        graph.allNodes().forEach(copy::addVertex);
        graph.allArcs().stream()
                .filter(allowed::test)
                .forEach(k -> copy.addEdge(graph.arc(k).from(), graph.arc(k).to(), k));
        var edmonds = new SparseEdmondsMaximumCardinalityMatching<>(copy);
        return new Matching(graph, edmonds.getMatching().getEdges());
    }

    public int size() {
        return edges.size();
    }

    Optional<Integer> partner(int node) {
        return edges.stream()
                .map(graph::arc)
                .filter(arc -> arc.touches(node))
                .findFirst()
                .map(arc -> arc.other(node));
    }

    public boolean isExposed(int node) {
        return partner(node).isEmpty();
    }

    /** The edges between the nodes of a path. */
    public List<Integer> along(List<Integer> path) {
        return IntStream.range(1, path.size())
                .mapToObj(k -> graph.edge(path.get(k - 1), path.get(k)).orElseThrow())
                .toList();
    }

    /** Why some nodes are not an alternating path from an exposed node. */
    public Optional<Message> fault(List<Integer> path) {
        if (!isExposed(path.get(0))) {
            return Optional.of(Message.of("graph.matching.start", Parts.node(path.get(0))));
        }
        for (int k = 1; k < path.size(); k++) {
            int before = path.get(k - 1);
            if (path.indexOf(path.get(k)) < k) {
                return Optional.of(Message.of("graph.path.twice", Parts.node(path.get(k))));
            } else if (graph.edge(before, path.get(k)).isEmpty()) {
                return Optional.of(Message.of("graph.matching.no-edge", Parts.node(before), Parts.node(path.get(k))));
            } else if (k % 2 == 0 && !partner(before).equals(Optional.of(path.get(k)))) {
                return Optional.of(Message.of(
                        "graph.matching.alternate",
                        Parts.node(before),
                        Parts.node(partner(before).orElse(before))));
            }
        }
        return Optional.empty();
    }

    public Matching switched(List<Integer> path) {
        Set<Integer> next = new TreeSet<>(edges);
        along(path).stream().filter(edge -> !next.remove(edge)).toList().forEach(next::add);
        return new Matching(graph, next);
    }

    /** As in Berge's proof: where a larger matching differs from this one, some path has more of its edges. */
    public Optional<List<Integer>> augmentingPath(Matching largest) {
        Optional<List<Integer>> free = graph.arcs().stream()
                .filter(arc -> isExposed(arc.from()) && isExposed(arc.to()))
                .findFirst()
                .map(arc -> List.of(arc.from(), arc.to()));
        return free.or(() -> graph.nodesWhere(this::isExposed).stream()
                .map(start -> {
                    List<Integer> path = new ArrayList<>();
                    for (Optional<Integer> next = Optional.of(start); next.isPresent(); ) {
                        path.add(next.get());
                        next = (path.size() % 2 == 1 ? largest : this).partner(next.get());
                    }
                    return path;
                })
                .filter(path -> path.size() % 2 == 0)
                .min(Comparator.comparingInt(List::size)));
    }

    /** For a largest matching, Gallai and Edmonds's barrier: the neighbours of the nodes that some largest matching misses. */
    Set<Integer> barrier() {
        List<Integer> spare = graph.nodesWhere(node -> {
            Cancellation.check();
            return isExposed(node)
                    || largest(graph, k -> !graph.arc(k).touches(node)).size() == size();
        });
        return graph.arcs().stream()
                .filter(arc -> spare.contains(arc.from()) != spare.contains(arc.to()))
                .map(arc -> spare.contains(arc.from()) ? arc.to() : arc.from())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
