package org.pivotlab.topic.graph.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.explain.proof.ProofSums;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.network.Network;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.Tree;
import org.pivotlab.util.Lists;

/** A tree's flows, found from its leaves inward. */
final class IntegralityProof {
    private final Graph graph;
    private final ProofGraph names;
    private final Set<Integer> inTree;
    private final Rational[] flows;

    /** For each node, the amounts that add up to what it has to send along the tree. */
    private final List<List<Rational>> amounts;

    private IntegralityProof(Graph graph, Tree tree) {
        this.graph = graph;
        names = new ProofGraph(graph, true);
        // In phase I an artificial twin stands in the tree for its real arc.
        inTree = tree.arcs().stream().map(arc -> arc % graph.arcs().size()).collect(Collectors.toSet());
        flows = tree.flows().toArray(Rational[]::new);
        Rational[] left = graph.amounts().toArray(Rational[]::new);
        for (int k : graph.allArcs()) {
            if (!inTree.contains(k)) {
                left[graph.arc(k).from()] = left[graph.arc(k).from()].minus(flows[k]);
                left[graph.arc(k).to()] = left[graph.arc(k).to()].plus(flows[k]);
            }
        }
        amounts = Lists.tabulate(graph.size(), node -> new ArrayList<>(List.of(left[node])));
    }

    static ProofNumbers of(Network given, List<GraphMove> moves, NodePositions places) {
        boolean table = given.tableRows() > 0;
        Network network = table ? given.transportation().table().network() : given;
        NetworkSimplex method = network.simplex();
        Optional<Tree> own = (table ? given.transportation().after(moves).simplex() : method.after(moves)).tree();
        ProofNumbers numbers = new ProofNumbers().step();
        if (own.isEmpty()) {
            numbers.differs("theorem.integrality.own.none");
        }
        Graph graph = network.graph();
        IntegralityProof proof =
                new IntegralityProof(graph, own.orElseGet(() -> Tree.of(graph, method.forest(graph.allArcs()))));
        numbers.say("theorem.integrality.own.tree", proof.names.arcs(proof.inTree));
        if (!table) {
            numbers.add(ProofGraph.picture(proof.names.drawing(places).thick(proof.inTree, Tone.ACCENT)));
        }
        return proof.work(numbers);
    }

    private Rational amount(int node) {
        return Rational.sum(amounts.get(node));
    }

    private ProofNumbers work(ProofNumbers numbers) {
        numbers.step()
                .say(
                        "theorem.integrality.own.amounts",
                        ProofGraph.list(Lists.tabulate(
                                graph.size(),
                                node -> Formulas.equation(names.node(node), Formulas.inline(amount(node))))));
        Stream<Rational> bounds =
                graph.arcs().stream().flatMap(arc -> Stream.concat(Stream.of(arc.lower()), arc.capacity().stream()));
        if (!Stream.concat(graph.amounts().stream(), bounds).allMatch(Rational::isWhole)) {
            numbers.differs("theorem.integrality.own.fractions");
        }
        if (inTree.isEmpty()) {
            numbers.skip(2, "theorem.integrality.own.no-arc");
        } else {
            takeOffLeaves(numbers);
        }
        List<Integer> unbalanced = graph.nodesWhere(node -> !amount(node).isZero());
        List<Integer> broken = graph.allArcs().stream()
                .filter(k -> !graph.arc(k).allows(flows[k]))
                .toList();
        List<Integer> fractional =
                graph.allArcs().stream().filter(k -> !flows[k].isWhole()).toList();
        numbers.step();
        if (!unbalanced.isEmpty()) {
            return numbers.differs("theorem.integrality.own.unbalanced", names.nodes(unbalanced));
        } else if (!broken.isEmpty()) {
            return numbers.differs("theorem.integrality.own.broken", names.arcs(broken));
        }
        return fractional.isEmpty()
                ? numbers.holds("theorem.integrality.own.whole")
                : numbers.differs("theorem.integrality.own.not-whole", names.arcs(fractional));
    }

    private void takeOffLeaves(ProofNumbers numbers) {
        List<List<Integer>> touching = graph.incidence();
        touching.forEach(arcs -> arcs.retainAll(inTree));
        List<Formula.Line> lines = new ArrayList<>();
        while (lines.size() < inTree.size()) {
            int leaf = graph.nodesWhere(node -> touching.get(node).size() == 1).get(0);
            int arc = touching.get(leaf).get(0);
            flows[arc] = amount(leaf).times(graph.arc(arc).from() == leaf ? 1 : -1);
            if (lines.isEmpty()) {
                numbers.step()
                        .say(
                                "theorem.integrality.own.leaf",
                                names.node(leaf),
                                amount(leaf),
                                names.arc(arc),
                                flows[arc]);
            }
            lines.add(Formula.Line.of(
                    Tables.left(names.node(leaf)),
                    Tables.cell(ProofSums.sum(amounts.get(leaf))),
                    Tables.cell(names.arc(arc)),
                    Tables.cell(Formulas.inline(flows[arc]))));
            amounts.get(graph.arc(arc).other(leaf)).add(amount(leaf));
            amounts.get(leaf).clear();
            touching.forEach(arcs -> arcs.removeIf(other -> other == arc));
        }
        numbers.step()
                .show(Tables.of(
                        Tables.headings("theorem.integrality.own.heading", "leaf", "amount", "arc", "flow"), lines));
    }
}
