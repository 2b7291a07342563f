package org.pivotlab.topic.graph.proof;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.explain.proof.ProofSums;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.AlternatingSearch;
import org.pivotlab.graph.ChainCovers;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.Matching;
import org.pivotlab.graph.Order;
import org.pivotlab.graphdata.Graph;

/** The fewest chains that the student has found, as a matching of the doubled graph, and the antichain that its cover leaves. */
final class DilworthProof {
    private DilworthProof() {}

    static ProofNumbers of(Order order, List<GraphMove> moves) {
        ChainCovers method = order.method();
        Graph graph = order.graph();
        int size = graph.size();
        ProofGraph names = new ProofGraph(graph, true);
        ProofGraph doubled = new ProofGraph(order.doubled(), false);
        List<List<Integer>> chains = method.after(moves).chains().fewest().stream()
                .map(method::ascending)
                .toList();
        // A comparable pair has the same position among the arcs of both graphs.
        Set<Integer> links = chains.stream()
                .flatMap(chain -> IntStream.range(1, chain.size())
                        .mapToObj(
                                k -> graph.edge(chain.get(k - 1), chain.get(k)).orElseThrow()))
                .collect(Collectors.toSet());

        ProofNumbers numbers = new ProofNumbers()
                .step()
                .say(
                        "theorem.dilworth.own.chains",
                        ProofGraph.list(chains.stream().map(names::path).toList()),
                        chains.size())
                .step()
                .say("theorem.dilworth.own.doubled", size, graph.arcs().size())
                .add(ProofGraph.picture(doubled.drawing(NodePositions.sides(2 * size, node -> node < size))
                        .thick(links, Tone.ACCENT)))
                .step()
                .say(
                        "theorem.dilworth.own.links",
                        doubled.arcs(links),
                        ProofSums.difference(Rational.of(size), Rational.of(links.size())))
                .step();
        AlternatingSearch search = new AlternatingSearch(
                        new Matching(doubled.graph(), links), Set.copyOf(graph.allNodes()), List.of())
                .finished();
        if (search.path().isPresent()) {
            return numbers.differs(
                            "theorem.dilworth.own.path",
                            doubled.path(search.path().orElseThrow()))
                    .skip(2, "theorem.dilworth.own.unfit");
        }
        Set<Integer> cover = search.cover();
        List<Integer> antichain = graph.nodesWhere(node -> !cover.contains(node) && !cover.contains(size + node));
        return numbers.say("theorem.dilworth.own.cover", doubled.nodes(cover), cover.size())
                .step()
                .say("theorem.dilworth.own.antichain", names.nodes(antichain))
                .step()
                .holds("theorem.dilworth.own.equal", chains.size(), antichain.size());
    }
}
