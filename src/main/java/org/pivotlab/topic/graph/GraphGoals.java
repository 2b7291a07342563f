package org.pivotlab.topic.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphAnswer;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lp.Problem;
import org.pivotlab.network.FlowProblem;
import org.pivotlab.network.Network;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.ChoiceGoal;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Goals;
import org.pivotlab.task.NumberGoal;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter;

/** The goals that a task can set on a graph: each achievement of its method, and a few that suit every method. */
final class GraphGoals {
    private GraphGoals() {}

    static List<Goals.Kind<GraphProblem>> kinds(Set<GraphAchievement> achievements) {
        List<Goals.Kind<GraphProblem>> kinds = new ArrayList<>();
        for (GraphAchievement achievement : achievements) {
            String name = Words.spelling(achievement);
            // With its key, the author names one move that the student must make.
            String key =
                    switch (achievement) {
                        case TREE -> "arcs";
                        case AUGMENT -> "path";
                        case CUT -> "nodes";
                        default -> null;
                    };
            Goals.PlainReader<GraphProblem> reader =
                    (fields, problem) -> key != null && fields.keys().contains(key)
                            ? named(fields, key, problem)
                            : new AchievementGoal(problem, achievement);
            kinds.add(key == null ? Goals.kind(name, reader) : Goals.kind(name, reader, key));
        }
        kinds.add(Goals.kind("program", (fields, problem) -> new GraphProgramGoal(problem)));
        kinds.add(NumberGoal.kind(GraphGoals::number));
        kinds.add(ChoiceGoal.kind());
        return kinds;
    }

    /** Reads the goal "number". The answer "optimum" is the problem's own, and "relaxation" that of its program. */
    private static NumberGoal number(Fields fields, GraphProblem problem, Function<String, Sentence> markdown)
            throws InputException {
        if (!fields.text("answer").equals(Optional.of("optimum"))) {
            // Lessons already name a table's cells x1, x2 and so on, and x12 must not change its meaning.
            Problem program = problem instanceof Network network ? network.numberedProgram() : problem.program();
            return NumberGoal.read(fields, program, markdown);
        }
        GraphAnswer answer = problem.answer();
        Rational optimum = answer.objective()
                .filter(value -> answer.status() == GraphAnswer.Status.OPTIMAL)
                .orElseThrow(() -> new InputException(fields.place("answer"), "input.task.no-optimum"));
        return NumberGoal.read(fields, optimum, markdown);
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
        Verb verb =
                switch (key) {
                    case "arcs" -> Verb.TREE;
                    case "nodes" -> Verb.CUT;
                    default -> problem instanceof FlowProblem ? Verb.AUGMENT : Verb.SWITCH;
                };
        GraphMove move = new GraphMove(verb, items);
        Judgement<Message> judgement = atStart(problem.method(), move);
        if (!judgement.isLegal()) {
            Remark why = GraphPresenter.of(problem).words.report(judgement);
            throw new InputException(
                    fields.place(key), "input.task.act", why.sentence().text());
        }
        return new GraphMoveGoal(problem, move);
    }

    private static <S> Judgement<Message> atStart(GraphMethod<S> method, GraphMove move) {
        return method.judge(method.start(), move);
    }
}
