package org.pivotlab.topic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.junit.jupiter.api.Test;
import org.pivotlab.Games;
import org.pivotlab.Graphs;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.explain.proof.ProofTexts;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Dialect;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graph.MatchingProblem;
import org.pivotlab.graph.Order;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lesson.Block;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Work;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.tableau.Layout;
import org.pivotlab.topic.graph.explain.ProblemPositions;
import org.pivotlab.topic.graph.proof.GraphTheorem;

class TopicProofsTest {
    private static List<String> read(NamedTheorem theorem, ProofNumbers numbers) {
        List<String> steps = ProofTexts.steps(numbers, Dialect.PLAIN);
        ProofTexts.checkWhole(theorem, steps);
        return steps;
    }

    /** A bundled lesson's proof, before any task is done or after all of them. */
    private static List<String> inLesson(String name, boolean done) throws InputException {
        Lesson lesson = Games.lesson(name);
        Block.Proof proof = lesson.proofs().get(0);
        Work work = done ? Lessons.solved(lesson, "") : Work.begin(lesson);
        read(
                proof.theorem(),
                lesson.exercises().get(proof.problem()).topic().orElseThrow().proofInKey(proof.theorem()));
        assertThat(Games.lesson(name + ".fr").proofs()).isEqualTo(lesson.proofs());
        return read(
                proof.theorem(),
                work.attempts()
                        .get(proof.problem())
                        .proof(proof.theorem(), Layout.DICTIONARY)
                        .get());
    }

    @Test
    void eachIsWorkedOnItsLessonsProblem() throws InputException {
        assertThat(inLesson("morra", false).get(4))
                .contains("between −1/4 and 1/4")
                .doesNotContain("optimum");
        assertThat(inLesson("morra", true).get(4))
                .containsAnyOf("The programs' optimum is 0.", "Both mixes guarantee 0.");
        assertThat(inLesson("network-simplex", false).get(0)).contains("No tree has been chosen");
        assertThat(read(GraphTheorem.INTEGRALITY, GraphTheorem.INTEGRALITY.inKey(Graphs.of("network-simplex", 0)))
                        .get(2))
                .contains("A is a leaf, with the amount 9. So A→C carries 9.");
        assertThat(inLesson("max-flow", false).get(3)).contains("not a largest one");
        assertThat(inLesson("max-flow", true).get(5)).contains("2 + 4 = 6, and the flow's volume is 6");
        assertThat(inLesson("berge", false).get(3)).contains("1 − 2 − 3 − 4 − 5 − 6 has 3 from N, and 2 from M");
        assertThat(inLesson("berge", true).get(4)).contains("1 and 6, are exposed");
        assertThat(inLesson("konig", false).get(2)).contains("not largest");
        assertThat(inLesson("konig", true).get(3)).contains("1, 2, D, E");
        assertThat(inLesson("birkhoff", false).get(0)).contains("0.5 + 0.2 + 0.3 = 1");
        assertThat(inLesson("birkhoff", true).get(4)).contains("✓").endsWith("= 1.");
        assertThat(inLesson("dilworth", false).get(2)).contains("7 − 0 = 7");
        assertThat(atEveryState(GraphTheorem.DILWORTH, Graphs.of("dilworth", 0)))
                .contains("chains is 3, and the antichain's size is 3");
    }

    /** Works the proof at every state of a run, and returns its last step at the end. */
    private static <S> String atEveryState(GraphTheorem theorem, GraphProblem problem, GraphMethod<S> method) {
        List<GraphMove> moves = method.follow(method.start(), method);
        NodePositions places = ProblemPositions.of(problem);
        List<String> steps = List.of();
        for (int made = 0; made <= moves.size(); made++) {
            steps = read(theorem, theorem.at(problem, moves.subList(0, made), places));
        }
        return steps.get(steps.size() - 1);
    }

    private static String atEveryState(GraphTheorem theorem, GraphProblem problem) {
        return atEveryState(theorem, problem, problem.method());
    }

    /** By trying every set of nodes. */
    private static IntStream sizesOfSets(Graph graph, BiPredicate<Boolean, Boolean> allowsEnds) {
        return IntStream.range(0, 1 << graph.size())
                .filter(set -> graph.arcs().stream()
                        .allMatch(arc -> allowsEnds.test(((set >> arc.from()) & 1) == 1, ((set >> arc.to()) & 1) == 1)))
                .map(Integer::bitCount);
    }

    @Test
    void onSeededGraphsTheyEndWithWhatASearchOfAllSetsFinds() {
        for (int seed = 0; seed < Samples.runs(40); seed++) {
            Graph bipartite = Graphs.edges(seed, true, 1);
            int cover = sizesOfSets(bipartite, Boolean::logicalOr).min().orElseThrow();
            assertThat(atEveryState(GraphTheorem.KONIG, new MatchingProblem(bipartite)))
                    .contains("size is " + cover + ", and the matching's is " + cover);

            Graph any = Graphs.edges(seed, false, 1);
            assertThat(atEveryState(GraphTheorem.BERGE, new MatchingProblem(any)))
                    .contains("are exposed");
            Order order = Order.closing(any).orElseThrow();
            int width = sizesOfSets(order.graph(), (one, other) -> !(one && other))
                    .max()
                    .orElseThrow();
            assertThat(atEveryState(GraphTheorem.DILWORTH, order))
                    .contains("chains is " + width + ", and the antichain's size is " + width);

            Random random = new Random(seed);
            Graph capped = new Graph(
                    any.nodes(),
                    any.arcs().stream()
                            .map(arc -> Graph.Arc.of(
                                    arc.from(),
                                    arc.to(),
                                    Rational.ZERO,
                                    Optional.of(Rational.of(1 + random.nextInt(9)))))
                            .toList());
            FlowProblem flow = FlowProblem.of(capped, 0, capped.size() - 1);
            long largest = Math.round(new PushRelabelMFImpl<>(
                            Graphs.foreign(capped, arc -> arc.capacity().orElseThrow()))
                    .getMaximumFlowValue(0, capped.size() - 1));
            assertThat(atEveryState(GraphTheorem.MAX_FLOW_MIN_CUT, flow))
                    .endsWith(largest + ", and the flow's volume is " + largest + ".");

            assertThat(atEveryState(GraphTheorem.INTEGRALITY, Network.of(Graphs.feasibleNetwork(random, 5, 9))))
                    .contains("whole on every arc");
            Graph awkward = Graphs.network(seed);
            assertThat(atEveryState(GraphTheorem.INTEGRALITY, Network.of(awkward))
                            .contains("is feasible"))
                    .isEqualTo(Network.of(awkward).answer().status() != GraphAnswer.Status.INFEASIBLE);
        }
    }

    @Test
    void tablesAndMatricesAreWorkedToo() {
        assertThat(atEveryState(GraphTheorem.INTEGRALITY, Graphs.of("transportation", 0)))
                .contains("whole on every arc");
        assertThat(atEveryState(GraphTheorem.BIRKHOFF, Graphs.of("birkhoff", 0)))
                .endsWith("= 1.");
        assertThat(atEveryState(GraphTheorem.MAX_FLOW_MIN_CUT, Graphs.of("max-flow", 1)))
                .endsWith("volume is 36.");
        assertThat(atEveryState(GraphTheorem.MAX_FLOW_MIN_CUT, Graphs.of("mine", 0)))
                .contains("✓");
    }
}
