package org.pivotlab.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Spelling;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Answer;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** The goals that a task can set on a graph: each feat of its method, and a few that suit every one. */
final class GraphGoals {
    private GraphGoals() {}

    static List<Goals.Kind<GraphProblem>> kinds(Set<Feat> feats) {
        List<Goals.Kind<GraphProblem>> kinds = new ArrayList<>();
        for (Feat feat : feats) {
            Optional<String> key =
                    Optional.ofNullable(Map.of(Feat.TREE, "arcs", Feat.AUGMENT, "path", Feat.CUT, "nodes")
                            .get(feat));
            kinds.add(new Goals.Kind<>(
                    Words.spelling(feat),
                    (fields, problem, markdown) ->
                            key.filter(fields.keys()::contains).isPresent()
                                    ? named(fields, key.orElseThrow(), problem)
                                    : new FeatGoal(problem, feat),
                    key.stream().toList()));
        }
        kinds.add(new Goals.Kind<>("program", (fields, problem, markdown) -> new GraphProgramGoal(problem), List.of()));
        kinds.add(new Goals.Kind<>("number", GraphGoals::number, List.of("answer", "wrong")));
        kinds.add(new Goals.Kind<>(
                "choice", (fields, problem, markdown) -> ChoiceGoal.read(fields, markdown), List.of("options")));
        return kinds;
    }

    /** The optimum is the problem's own, and the relaxation that of its program. */
    private static Goal number(Fields fields, GraphProblem problem, Function<String, Sentence> markdown)
            throws InputException {
        if (!fields.text("answer").equals(Optional.of("optimum"))) {
            return NumberGoal.read(fields, problem.program(), markdown);
        }
        Answer answer = problem.answer();
        return NumberGoal.read(
                fields,
                answer.objective()
                        .filter(value -> answer.status() == Answer.Status.OPTIMAL)
                        .orElseThrow(() -> new InputException(fields.place("answer"), "input.task.no-optimum")),
                markdown);
    }

    private static Goal named(Fields fields, String key, GraphProblem problem) throws InputException {
        Graph graph = problem.graph();
        boolean arcs = key.equals("arcs");
        List<String> names = arcs
                ? graph.arcNames("->")
                : graph.nodes().stream().map(Graph.Node::name).toList();
        List<Integer> items = new ArrayList<>();
        for (String written : fields.list(key)) {
            String name = written.replaceAll("\\h*(?:->|→)\\h*", "->");
            if (!names.contains(name)) {
                throw new InputException(
                        fields.place(key),
                        "input.task.part",
                        written,
                        Spelling.suggestion(name, names.stream().limit(20).toList()));
            }
            items.add(names.indexOf(name));
        }
        Act.Verb verb = arcs
                ? Act.Verb.TREE
                : key.equals("nodes")
                        ? Act.Verb.CUT
                        : problem instanceof FlowProblem ? Act.Verb.AUGMENT : Act.Verb.SWITCH;
        Act act = new Act(verb, items);
        Judgement<Message> judgement = atStart(problem.method(), act);
        if (!judgement.isLegal()) {
            throw new InputException(
                    fields.place(key),
                    "input.task.act",
                    Guide.of(problem).words.report(judgement).sentence().text());
        }
        return new ActGoal(problem, act);
    }

    private static <S> Judgement<Message> atStart(GraphMethod<S> method, Act act) {
        return method.judge(method.start(), act);
    }
}
