package org.pivotlab.topic.graph.explain;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.graph.CoverProblem;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graph.Order;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.network.Residual;

/** Lays a graph out as suits its problem: a flow from left to right, an order upward. */
public final class ProblemPositions {
    private ProblemPositions() {}

    /** Where its author put the nodes, if every one has a place; and otherwise as suits the problem. */
    public static NodePositions of(GraphProblem problem) {
        Graph graph = problem.graph();
        if (problem instanceof FlowProblem flow && flow.purpose() != FlowProblem.Purpose.VOLUME) {
            Graph inner = new Graph(
                    graph.nodes().subList(0, flow.source()),
                    graph.arcs().stream()
                            .filter(arc -> Math.max(arc.from(), arc.to()) < flow.source())
                            .toList());
            return flow.purpose() == FlowProblem.Purpose.MINE
                    ? NodePositions.of(inner).between(true)
                    : NodePositions.given(inner)
                            .map(known -> known.between(false))
                            .orElseGet(() -> fromSource(flow));
        }
        return NodePositions.given(graph).orElseGet(() -> {
            if (problem instanceof FlowProblem flow) {
                return fromSource(flow);
            } else if (problem instanceof Order order) {
                return NodePositions.layered(graph, order.heights(), true);
            } else if (problem instanceof Network network && network.tableRows() > 0) {
                return NodePositions.sides(graph.size(), node -> node < network.tableRows());
            } else if (problem instanceof Network) {
                return NodePositions.rightward(graph, node -> graph.amount(node).signum());
            }
            boolean twoSided = !(problem instanceof CoverProblem);
            return graph.leftSide()
                    .filter(left -> twoSided)
                    .map(left -> NodePositions.sides(graph.size(), left::contains))
                    .orElseGet(() -> NodePositions.of(graph));
        });
    }

    private static NodePositions fromSource(FlowProblem flow) {
        Graph graph = flow.graph();
        Map<Integer, List<Integer>> paths =
                new Residual(graph, Collections.nCopies(graph.arcs().size(), Rational.ZERO)).pathsFrom(flow.source());
        IntUnaryOperator steps = node -> paths.getOrDefault(node, List.of(0, 0)).size() - 1;
        int last = 1
                + graph.allNodes().stream()
                        .filter(node -> node != flow.sink())
                        .mapToInt(steps::applyAsInt)
                        .max()
                        .orElse(0);
        List<Integer> layers = graph.allNodes().stream()
                .map(node -> node == flow.sink() ? last : steps.applyAsInt(node))
                .toList();
        // Arcs within a layer would lie on top of each other.
        List<Integer> within = graph.arcsWhere(arc -> layers.get(arc.from()).equals(layers.get(arc.to())));
        return 4 * within.size() > graph.arcs().size()
                ? NodePositions.rightward(graph, node -> node == flow.source() ? 1 : node == flow.sink() ? -1 : 0)
                : NodePositions.layered(graph, layers, false);
    }
}
