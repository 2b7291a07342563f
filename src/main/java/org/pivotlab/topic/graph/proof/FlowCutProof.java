package org.pivotlab.topic.graph.proof;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graph.GraphDiagramBuilder;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.explain.proof.ProofSums;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.FordFulkerson;
import org.pivotlab.network.Residual;

/** A flow against the student's cut, and then against the nodes that its residual network reaches. */
final class FlowCutProof {
    private FlowCutProof() {}

    static ProofNumbers of(FlowProblem problem, List<GraphMove> moves, NodePositions places) {
        FordFulkerson method = problem.method();
        FordFulkerson.State state = method.after(moves);
        Graph graph = problem.graph();
        ProofGraph names = new ProofGraph(graph, true);
        Function<Collection<Integer>, List<Integer>> entering =
                nodes -> graph.arcsWhere(arc -> nodes.contains(arc.to()) && !nodes.contains(arc.from()));
        Function<Collection<Integer>, Formula> capacity = nodes -> ProofSums.sum(method.leaving(nodes).stream()
                .map(k -> graph.arc(k).capacity().orElseThrow())
                .toList());

        Set<Integer> cut = state.cut().orElse(Set.of(problem.source()));
        List<Rational> out =
                method.leaving(cut).stream().map(state.flows()::get).toList();
        List<Rational> in = entering.apply(cut).stream().map(state.flows()::get).toList();
        ProofNumbers numbers = new ProofNumbers()
                .step()
                .say("theorem.max-flow-min-cut.own.cut", names.nodes(cut), ProofSums.sum(out), ProofSums.sum(in))
                .holds(
                        "theorem.max-flow-min-cut.own.value",
                        ProofSums.difference(Rational.sum(out), Rational.sum(in)),
                        state.volume())
                .step();
        if (method.capacity(cut).isPresent()) {
            numbers.holds("theorem.max-flow-min-cut.own.capacity", capacity.apply(cut), state.volume());
        } else {
            numbers.differs("theorem.max-flow-min-cut.own.infinite");
        }

        Residual residual = method.residual(state);
        Map<Integer, List<Integer>> paths = residual.pathsFrom(problem.source());
        Set<Integer> reached = paths.keySet();
        GraphDiagramBuilder drawing = names.drawing(places)
                .arcs(
                        graph.allArcs(),
                        k -> Formula.row(
                                Formulas.brief(state.flows().get(k)),
                                Formula.upright(" / "),
                                graph.arc(k).capacity().map(Formulas::brief).orElse(Formula.upright("∞"))))
                .mark(reached, Tone.OBJECTIVE, true)
                .thick(method.leaving(reached), Tone.OBJECTIVE);
        numbers.step()
                .say("theorem.max-flow-min-cut.own.reached", names.nodes(reached))
                .add(ProofGraph.picture(drawing))
                .step();

        List<Integer> path = paths.get(problem.sink());
        if (path != null) {
            residual.bottleneck(path)
                    .ifPresentOrElse(
                            room -> numbers.differs("theorem.max-flow-min-cut.own.path", names.path(path), room),
                            () -> numbers.differs("theorem.max-flow-min-cut.own.endless", names.path(path)));
            return numbers.skip(2, "theorem.max-flow-min-cut.own.unfit");
        }
        return numbers.holds("theorem.max-flow-min-cut.own.blocked", names.node(problem.sink()))
                .step()
                .say(
                        "theorem.max-flow-min-cut.own.border",
                        names.arcs(method.leaving(reached)),
                        names.arcs(entering.apply(reached)))
                .step()
                .holds("theorem.max-flow-min-cut.own.equal", capacity.apply(reached), state.volume());
    }
}
