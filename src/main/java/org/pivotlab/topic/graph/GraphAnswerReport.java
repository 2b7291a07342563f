package org.pivotlab.topic.graph;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Dialect;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Network;
import org.pivotlab.report.Json;
import org.pivotlab.report.PlainText;
import org.pivotlab.report.TopicReport;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter;
import org.pivotlab.topic.graph.explain.GraphReport;
import org.pivotlab.topic.graph.explain.ProblemPositions;

/** The checked answer to a problem on a graph, as text or as JSON. Its steps begin with the first moves. */
record GraphAnswerReport(GraphKind kind, GraphProblem problem, Supplier<GraphAnswer> solver, List<GraphMove> first)
        implements TopicReport {
    GraphAnswerReport(GraphKind kind, GraphProblem problem) {
        this(kind, problem, problem::answer, List.of());
    }

    @Override
    public ObjectNode json() {
        GraphAnswer answer = solver.get();
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("status", Words.spelling(answer.status()));
        answer.objective().ifPresent(objective -> root.put("objective", objective.toString()));
        answer.numbers().forEach((key, numbers) -> root.set(key, Json.numbers(numbers)));
        answer.groups().forEach((key, groups) -> {
            ArrayNode array = root.putArray(key);
            groups.forEach(group -> group.forEach(array.addArray()::add));
        });
        return root;
    }

    /** A heading of the topic's own, if it has one for that key. */
    private String heading(String key) {
        String own = "cli.graph." + kind.spelling() + "." + key;
        return Words.bundle("cli").containsKey(own) ? own : "cli.graph." + key;
    }

    /** A table that was typed with decimals is answered with them. */
    static PlainText asTyped(PlainText text, GraphProblem problem) {
        boolean decimals = problem instanceof Network network
                && network.tableRows() > 0
                && network.graph().hasShortDecimals();
        return decimals ? new PlainText(text.out(), new Dialect(Map.of(), true)) : text;
    }

    /** The worked solution that begins with these moves. */
    static void writeSteps(PlainText text, GraphProblem problem, List<GraphMove> first) {
        List<Passage> passages = GraphReport.solution(GraphPresenter.of(problem), first, ProblemPositions.of(problem));
        // A terminal shows no drawing, and so has no use for the caption that follows it.
        passages.stream().skip(passages.get(0) instanceof Passage.Drawn ? 2 : 0).forEach(text::write);
        text.out().println();
    }

    @Override
    public void write(PlainText plain, boolean steps) {
        PlainText text = asTyped(plain, problem);
        if (steps) {
            writeSteps(text, problem, first);
        }
        GraphAnswer answer = solver.get();
        text.out()
                .println(Words.say(
                        heading(Words.spelling(answer.status())),
                        answer.objective().map(text::number).orElse("")));
        answer.numbers().forEach((key, numbers) -> {
            Map<String, Rational> nonzero = new LinkedHashMap<>(numbers);
            nonzero.values().removeIf(Rational::isZero);
            text.numbers(heading(key), nonzero);
        });
        answer.groups().forEach((key, groups) -> {
            text.out().println(Words.say(heading(key)));
            groups.forEach(group -> text.out().println("  " + String.join(", ", group)));
        });
        text.out().println(Words.say("cli.graph.checked"));
        if (problem instanceof Network network
                && network.tableRows() > 0
                && new CostTable(network).dummyRow().isPresent()
                && answer.status() == GraphAnswer.Status.INFEASIBLE) {
            text.out().println(Words.say("transport.report.short"));
        }
    }
}
