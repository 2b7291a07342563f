package org.pivotlab.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.junit.jupiter.api.Test;
import org.pivotlab.Graphs;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.Certificate;
import org.pivotlab.sparse.SparseSolver;
import org.pivotlab.topic.graph.GraphKind;

/** Both network solvers against the general simplex, and against JGraphT. */
class RandomNetworksTest {
    private static GraphAnswer.Status status(Certificate certificate) {
        return certificate instanceof Certificate.Optimal
                ? GraphAnswer.Status.OPTIMAL
                : certificate instanceof Certificate.Infeasible
                        ? GraphAnswer.Status.INFEASIBLE
                        : GraphAnswer.Status.UNBOUNDED;
    }

    @Test
    void awkwardNetworksEndAsTheirLinearProgramsDo() {
        Map<GraphAnswer.Status, Integer> seen = new EnumMap<>(GraphAnswer.Status.class);
        for (long seed = 0; seed < 1500; seed++) {
            Network network = Network.of(Graphs.network(seed));
            Certificate expected = SparseSolver.solve(network.program()).certificate();
            for (GraphAnswer answer : List.of(network.answer(), Graphs.stepped(network.method()))) {
                assertThat(answer.status()).as("seed " + seed).isEqualTo(status(expected));
                if (expected instanceof Certificate.Optimal optimum) {
                    assertThat(answer.objective()).as("seed " + seed).contains(optimum.objective());
                    assertThat(answer.numbers().get("values").values()).allMatch(Rational::isWhole);
                }
            }
            assertThat(FlowProblem.feasibilityOf(network).answer().status() == GraphAnswer.Status.INFEASIBLE)
                    .as("seed " + seed)
                    .isEqualTo(expected instanceof Certificate.Infeasible);
            seen.merge(status(expected), 1, Integer::sum);
        }
        assertThat(seen).hasSize(3);
        assertThat(seen.values()).allMatch(count -> count > 50);
    }

    @Test
    void anyFirstTreeAndAnyGoodPivotsReachTheSameEnd() {
        for (long seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            Network network = Network.of(Graphs.network(seed));
            NetworkSimplex method = network.simplex();
            List<Integer> arcs = new ArrayList<>(network.graph().allArcs());
            Collections.shuffle(arcs, random);
            NetworkSimplex.State state = method.step(
                            method.start(), GraphMove.over(GraphMove.Verb.TREE, method.forest(arcs)))
                    .after()
                    .orElse(method.start());
            for (List<GraphMove> moves = method.goodMoves(state); !moves.isEmpty(); moves = method.goodMoves(state)) {
                state = method.apply(state, moves.get(random.nextInt(moves.size())));
            }
            assertThat(method.certificate(state).orElseThrow())
                    .as("seed " + seed)
                    .extracting(GraphAnswer::status, GraphAnswer::objective)
                    .containsExactly(network.answer().status(), network.answer().objective());
        }
    }

    @Test
    void leastCostsAreThoseOfJGraphT() {
        for (int seed = 0; seed < 120; seed++) {
            int size = 3 + seed / 2;
            Graph graph = Graphs.feasibleNetwork(new Random(seed), size, 4 * size);
            Rational expected =
                    Rational.of(Math.round(Graphs.foreignLeastCost(graph).getAsDouble()));
            assertThat(Network.of(graph).answer().objective())
                    .as("seed " + seed)
                    .contains(expected);
            if (size <= 20) {
                assertThat(Graphs.stepped(Network.of(graph).method()).objective())
                        .contains(expected);
            }
        }
    }

    @Test
    void largestFlowsAreThoseOfJGraphTAndOfTheSimplex() {
        for (int seed = 0; seed < 120; seed++) {
            int size = 3 + seed / 8;
            Graph graph = Graphs.feasibleNetwork(new Random(seed), size, 3 * size);
            graph = new Graph(
                    graph.nodes(),
                    graph.arcs().stream()
                            .map(arc -> Graph.Arc.of(arc.from(), arc.to(), Rational.ZERO, arc.capacity()))
                            .toList());
            FlowProblem flow = FlowProblem.of(graph, 0, size / 2);
            Rational expected = Rational.of(Math.round(new PushRelabelMFImpl<>(
                            Graphs.foreign(graph, arc -> arc.capacity().orElseThrow()))
                    .getMaximumFlowValue(0, size / 2)));
            assertThat(List.of(
                            flow.answer().objective(),
                            Graphs.stepped(flow.method()).objective(),
                            Samples.optimum(flow.program())))
                    .as("seed " + seed)
                    .containsOnly(Optional.of(expected));
        }
    }

    @Test
    void fractionsAndHugeNumbersStayExact() {
        Network network = (Network)
                Graphs.read(
                        GraphKind.NETWORK,
                        "A supply 1/3; C demand 1/3; A -> B cost 1000000000000000000000000000000 capacity 1/7; B -> C cost 1; A -> C cost 1000000000000000000000000000002");
        Rational expected = Rational.of(1_000_000_000_000_000L)
                .times(Rational.of(1_000_000_000_000_000L))
                .plus(Rational.of(2))
                .times(Rational.of(1, 3))
                .minus(Rational.of(1, 7));
        assertThat(network.answer().objective()).contains(expected);
        assertThat(Graphs.stepped(network.method()).objective()).contains(expected);
    }

    @Test
    void theCheckerRefusesEveryKindOfFalseProof() {
        Graph graph = Graphs.read(
                        GraphKind.NETWORK,
                        "A supply 2; B; C demand 2; A -> B cost 1; B -> C cost 1 capacity 1; A -> C cost 5; C -> A cost 1")
                .graph();
        BiPredicate<String, String> cheapest = (flows, prices) -> {
            List<Rational> numbers = Samples.numbers(flows);
            Rational cost = Rational.sum(graph.allArcs().stream()
                    .map(k -> graph.arc(k).cost().times(numbers.get(k)))
                    .toList());
            return FlowChecker.proves(graph, new FlowProof.Cheapest(cost, numbers, Samples.numbers(prices)));
        };
        assertThat(cheapest.test("1 1 1 0", "0 1 5")).isTrue();
        assertThat(List.of(
                        cheapest.test("0 0 2 0", "0 1 5"),
                        cheapest.test("2 2 0 0", "0 1 2"),
                        cheapest.test("1 1 1 0", "0 1 2"),
                        cheapest.test("1 1 1 0", "0 2 5"),
                        cheapest.test("1 0 1 0", "0 1 5")))
                .containsOnly(false);
        assertThat(FlowChecker.proves(graph, new FlowProof.Endless(Samples.numbers("1 1 1 0"), Set.of(2, 3))))
                .isFalse();
        assertThat(FlowChecker.proves(graph, new FlowProof.Imbalance(Set.of(2), true, Rational.of(2), Rational.ONE)))
                .isFalse();
        Graph pipes = Graphs.read(GraphKind.FLOW, "s source; a; t sink; s -> a 3; a -> t 2")
                .graph();
        assertThat(FlowChecker.provesMaximum(pipes, 0, 2, Rational.of(2), Samples.numbers("2 2"), Set.of(0, 1)))
                .isTrue();
        assertThat(FlowChecker.provesMaximum(pipes, 0, 2, Rational.of(2), Samples.numbers("2 2"), Set.of(0)))
                .isFalse();
        assertThat(FlowChecker.provesMaximum(pipes, 0, 2, Rational.of(3), Samples.numbers("3 3"), Set.of(0)))
                .isFalse();
    }
}
