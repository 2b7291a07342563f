package org.pivotlab.topic.graph.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.explain.proof.ProofSums;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.DoublyStochastic;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.Peeling;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.util.Lists;

/** One round of the peeling of a doubly stochastic matrix: the next, or the first once nothing is left. */
final class BirkhoffProof {
    private BirkhoffProof() {}

    static ProofNumbers of(DoublyStochastic matrix, List<GraphMove> moves) {
        Peeling method = matrix.method();
        Peeling.State now = method.after(moves);
        Peeling.State before = now.isEmpty() ? method.start() : now;
        GraphMove move = now.isEmpty() ? moves.get(0) : method.suggest(now).orElseThrow();
        Peeling.State after = method.apply(before, move);
        Graph graph = matrix.graph();
        Rational order = Rational.of(matrix.order());
        Rational sum = Rational.ONE.minus(Rational.sum(before.weights()));
        Rational weight = after.weights().get(after.weights().size() - 1);

        ProofNumbers numbers = new ProofNumbers().step();
        if (now.isEmpty()) {
            numbers.differs("theorem.birkhoff.own.again");
        }
        List<Rational> firstRow =
                graph.incidence().get(0).stream().map(before.left()::get).toList();
        numbers.show(table(matrix, before, List.of()))
                .say("theorem.birkhoff.own.sums", order, sum, ProofSums.sum(firstRow));
        numbers.step()
                .say(
                        "theorem.birkhoff.own.cover",
                        ProofSums.multiplied(order, sum),
                        ProofSums.multiplied(order.minus(Rational.ONE), sum));
        numbers.step()
                .say(
                        "theorem.birkhoff.own.permutation",
                        new ProofGraph(graph, false).arcs(move.items()),
                        ProofGraph.list(move.items().stream()
                                .map(before.left()::get)
                                .map(Formulas::inline)
                                .toList()));
        numbers.step()
                .say("theorem.birkhoff.own.weight", weight, ProofSums.difference(sum, weight))
                .show(table(matrix, after, move.items()));
        numbers.step().say("theorem.birkhoff.own.fewer", positive(before), positive(after));
        Peeling.State furthest = now.isEmpty() ? now : after;
        if (furthest.isEmpty()) {
            numbers.holds("theorem.birkhoff.own.all", ProofSums.sum(furthest.weights()));
        } else {
            numbers.say("theorem.birkhoff.own.so-far", ProofSums.sum(furthest.weights()));
        }
        // As in the matrix on the student's page.
        return numbers.in(new Dialect(Map.of(), graph.hasShortDecimals()));
    }

    private static long positive(Peeling.State state) {
        return state.left().stream().filter(entry -> !entry.isZero()).count();
    }

    private static Formula table(DoublyStochastic matrix, Peeling.State state, List<Integer> marked) {
        Graph graph = matrix.graph();
        List<Integer> columns = graph.nodesWhere(node -> node >= matrix.order());
        Function<Integer, Formula> name =
                node -> Tables.cell(Formula.prose(graph.name(node)).in(Tone.MUTED));
        BiFunction<Integer, Integer, Formula> entry = (row, column) -> {
            Optional<Integer> edge = graph.edge(row, column);
            Formula number =
                    Tables.cell(Formulas.inline(edge.map(state.left()::get).orElse(Rational.ZERO)));
            return edge.filter(marked::contains).isPresent() ? new Formula.Marked(number, Tone.ENTERING) : number;
        };
        return Tables.of(
                Tables.line(Formulas.EMPTY, columns, name),
                Lists.tabulate(
                        matrix.order(),
                        row -> Tables.line(name.apply(row), columns, column -> entry.apply(row, column))));
    }
}
