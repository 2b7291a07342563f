package org.pivotlab.topic.graph.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.AlternatingSearch;
import org.pivotlab.graph.AugmentingPaths;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.Matching;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.util.Lists;

/** The theorems of Berge and König, on the student's matching. */
final class MatchingProofs {
    private final Graph graph;
    private final ProofGraph names;
    private final NodePositions places;
    private final Matching first;
    private final Matching matching;
    private final ProofNumbers numbers = new ProofNumbers();

    MatchingProofs(MatchingProblem problem, List<GraphMove> moves, NodePositions places) {
        this.places = places;
        graph = problem.graph();
        names = new ProofGraph(graph, false);
        AugmentingPaths method = problem.method();
        first = method.start().matching();
        matching = method.after(moves).matching();
    }

    ProofNumbers berge() {
        Matching largest = Matching.largest(graph, edge -> true);
        numbers.step().say("theorem.berge.own.matching", names.arcs(matching.edges()), matching.size());
        if (matching.size() < largest.size()) {
            List<Integer> path = matching.augmentingPath(largest).orElseThrow();
            Matching grown = matching.switched(path);
            numbers.holds("theorem.berge.own.switch", names.path(path), names.arcs(grown.edges()), grown.size())
                    .step();
            return compare(matching, largest);
        }
        numbers.holds("theorem.berge.own.largest");
        if (first.size() == matching.size()) {
            return numbers.skip(4, "theorem.berge.own.unfit");
        }
        numbers.step().differs("theorem.berge.own.first", names.arcs(first.edges()));
        return compare(first, matching);
    }

    private ProofNumbers compare(Matching smaller, Matching larger) {
        List<Integer> gained = larger.edges().stream()
                .filter(edge -> !smaller.edges().contains(edge))
                .toList();
        List<Integer> lost = smaller.edges().stream()
                .filter(edge -> !larger.edges().contains(edge))
                .toList();
        numbers.say("theorem.berge.own.other", names.arcs(larger.edges()), gained.size(), lost.size())
                .add(ProofGraph.picture(names.drawing(places)
                        .thick(lost, Tone.ACCENT)
                        .stress(gained, Tone.ENTERING, GraphDiagram.Stress.THICK_DASHED)));

        BiFunction<List<Integer>, List<Integer>, Long> count = (walk, edges) ->
                smaller.along(walk).stream().filter(edges::contains).count();
        List<List<Integer>> walks = walks(new Graph(
                graph.nodes(),
                Lists.concat(gained, lost).stream().map(graph::arc).toList()));
        numbers.step()
                .show(Tables.of(
                        Tables.headings("theorem.berge.own.heading", "piece", "other", "own"),
                        walks.stream()
                                .map(walk -> Formula.Line.of(
                                        Tables.left(names.path(walk)),
                                        Tables.cell(Formulas.inline(Rational.of(count.apply(walk, gained)))),
                                        Tables.cell(Formulas.inline(Rational.of(count.apply(walk, lost))))))
                                .toList()));
        List<Integer> path = walks.stream()
                .filter(walk -> count.apply(walk, gained) > count.apply(walk, lost))
                .findFirst()
                .orElseThrow();
        return numbers.step()
                .say("theorem.berge.own.path", names.path(path), count.apply(path, gained), count.apply(path, lost))
                .step()
                .holds("theorem.berge.own.ends", names.node(path.get(0)), names.node(path.get(path.size() - 1)));
    }

    /** The nodes along each path and cycle of a graph in which no node has three edges. A cycle ends where it began. */
    private static List<List<Integer>> walks(Graph kept) {
        List<List<Integer>> unused = kept.incidence();
        List<List<Integer>> walks = new ArrayList<>();
        // The ends of paths come first, so that no path is begun in its middle.
        for (int start : Lists.concat(kept.nodesWhere(node -> unused.get(node).size() == 1), kept.allNodes())) {
            List<Integer> walk = new ArrayList<>(List.of(start));
            for (int at = start; !unused.get(at).isEmpty(); walk.add(at)) {
                int edge = unused.get(at).get(0);
                unused.forEach(edges -> edges.removeIf(other -> other == edge));
                at = kept.arc(edge).other(at);
            }
            if (walk.size() > 1) {
                walks.add(walk);
            }
        }
        return walks;
    }

    ProofNumbers konig() {
        Set<Integer> left = graph.leftSide().orElseThrow();
        AlternatingSearch search = new AlternatingSearch(matching, left, List.of()).finished();
        Set<Integer> reached = search.reachedRight();
        numbers.step().say("theorem.konig.own.matching", names.arcs(matching.edges()), matching.size());
        numbers.step()
                .say(
                        "theorem.konig.own.search",
                        names.nodes(left.stream().filter(matching::isExposed).toList()),
                        names.nodes(search.reachedLeft()),
                        names.nodes(reached))
                .step();
        if (search.path().isPresent()) {
            return numbers.differs(
                            "theorem.konig.own.path", names.path(search.path().orElseThrow()))
                    .skip(2, "theorem.konig.own.unfit");
        }
        List<Integer> back = matching.edges().stream()
                .filter(edge -> reached.stream().anyMatch(graph.arc(edge)::touches))
                .toList();
        Set<Integer> cover = search.cover();
        return numbers.holds("theorem.konig.own.partners", names.arcs(back))
                .step()
                .say("theorem.konig.own.cover", names.nodes(cover))
                .add(ProofGraph.picture(names.drawing(places)
                        .thick(matching.edges(), Tone.ACCENT)
                        .mark(cover, Tone.OBJECTIVE, true)))
                .step()
                .holds("theorem.konig.own.count", cover.size(), matching.size());
    }
}
