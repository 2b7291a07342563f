package org.pivotlab.topic.graph.proof;

import java.util.Collection;
import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.ProofSums;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.graphdata.Parts;

/** How a proof names and draws the parts of a graph. Its lists are never cut short, since they are counted. */
record ProofGraph(Graph graph, boolean directed) {
    private GraphWords words() {
        return new GraphWords(graph, directed, false);
    }

    Formula node(int node) {
        return words().formula(Parts.node(node));
    }

    Formula arc(int arc) {
        return words().formula(Parts.arc(arc));
    }

    Formula path(List<Integer> nodes) {
        return words().formula(Parts.path(nodes));
    }

    Formula nodes(Collection<Integer> nodes) {
        return list(nodes.stream().sorted().map(this::node).toList());
    }

    Formula arcs(Collection<Integer> arcs) {
        return list(arcs.stream().sorted().map(this::arc).toList());
    }

    static Formula list(List<Formula> items) {
        return items.isEmpty() ? Formula.upright("∅") : ProofSums.joined(items, Formulas.COMMA);
    }

    GraphDiagramBuilder drawing(NodePositions places) {
        return new GraphDiagramBuilder(words(), places).arcs(graph.allArcs());
    }

    static Passage picture(GraphDiagramBuilder drawing) {
        return new Passage.Drawn(drawing.diagram());
    }
}
