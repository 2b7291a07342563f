package org.pivotlab.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.step.Cancellation;
import org.pivotlab.util.Lists;

/**
 * The search for an augmenting path in a bipartite graph. It starts from the exposed nodes at the left; an edge to a new
 * node at the right reaches that node, and then its partner.
 *
 * @param taken the edges that it has crossed from left to right, in order
 */
public record AlternatingSearch(Matching matching, Set<Integer> left, List<Integer> taken) {
    private Graph graph() {
        return matching.graph();
    }

    int rightEnd(int edge) {
        Graph.Arc arc = graph().arc(edge);
        return left.contains(arc.from()) ? arc.to() : arc.from();
    }

    private int leftEnd(int edge) {
        return graph().arc(edge).other(rightEnd(edge));
    }

    /** The nodes reached at the right, called T in the anonymous course notes <i>Programmation linéaire</i>. */
    public Set<Integer> reachedRight() {
        return taken.stream().map(this::rightEnd).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The nodes reached at the left, called S in the same notes. */
    public Set<Integer> reachedLeft() {
        return Stream.concat(
                        left.stream().filter(matching::isExposed),
                        reachedRight().stream().flatMap(node -> matching.partner(node).stream()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The edges that it can take next. */
    public List<Integer> frontier() {
        Set<Integer> from = reachedLeft();
        Set<Integer> reached = reachedRight();
        return path().isPresent()
                ? List.of()
                : graph().allArcs().stream()
                        .filter(k -> !reached.contains(rightEnd(k)) && from.contains(leftEnd(k)))
                        .toList();
    }

    AlternatingSearch taking(int edge) {
        return new AlternatingSearch(matching, left, Lists.append(taken, edge));
    }

    /** The augmenting path, once an exposed node at the right has been reached. */
    public Optional<List<Integer>> path() {
        if (taken.isEmpty() || !matching.isExposed(rightEnd(taken.get(taken.size() - 1)))) {
            return Optional.empty();
        }
        // A node is reached before its partner is left, so one pass backward finds every edge of the path.
        List<Integer> path = new ArrayList<>();
        for (int k = taken.size() - 1; k >= 0; k--) {
            int edge = taken.get(k);
            if (path.isEmpty() || matching.partner(path.get(0)).equals(Optional.of(rightEnd(edge)))) {
                path.addAll(0, List.of(leftEnd(edge), rightEnd(edge)));
            }
        }
        return Optional.of(path);
    }

    public boolean isStuck() {
        return path().isEmpty() && frontier().isEmpty();
    }

    public AlternatingSearch finished() {
        AlternatingSearch search = this;
        for (List<Integer> next = frontier(); !next.isEmpty(); next = search.frontier()) {
            Cancellation.check();
            search = search.taking(next.get(0));
        }
        return search;
    }

    /** Once it is stuck, König's cover: what was reached at the right, and what was not at the left. */
    public Set<Integer> cover() {
        Set<Integer> cover = new TreeSet<>(left);
        cover.removeAll(reachedLeft());
        cover.addAll(reachedRight());
        return cover;
    }
}
