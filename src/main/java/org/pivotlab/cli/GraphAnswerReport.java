package org.pivotlab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.graph.GraphReport;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.explain.graph.Placement;
import org.pivotlab.graph.Answer;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.lesson.Topic;
import org.pivotlab.text.Words;

/** The checked answer to a problem on a graph, as text or as JSON. */
record GraphAnswerReport(GraphProblem problem) implements SubjectReport {
    @Override
    public ObjectNode json() {
        Answer answer = problem.answer();
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("status", Words.spelling(answer.status()));
        answer.objective().ifPresent(objective -> root.put("objective", objective.toString()));
        answer.numbers().forEach((key, numbers) -> root.set(key, JsonReport.numbers(numbers)));
        answer.groups().forEach((key, groups) -> {
            ArrayNode array = root.putArray(key);
            groups.forEach(group -> group.forEach(array.addArray()::add));
        });
        return root;
    }

    /** A heading of the topic's own, if it has one for that key. */
    private String heading(String key) {
        String own = "cli.graph." + Words.spelling(Topic.of(problem)) + "." + key;
        return Words.bundle("cli").containsKey(own) ? own : "cli.graph." + key;
    }

    @Override
    public void write(PlainText text, boolean steps) {
        if (steps) {
            List<Passage> passages = GraphReport.solution(Guide.of(problem), List.of(), Placement.of(problem));
            // A terminal shows no drawing, and so has no use for the caption that follows it.
            passages.stream()
                    .skip(passages.get(0) instanceof Passage.Drawn ? 2 : 0)
                    .forEach(text::write);
            text.out().println();
        }
        Answer answer = problem.answer();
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
    }
}
