package org.pivotlab.topic.graph.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.StartRule;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;
import org.pivotlab.work.TopicRun;

/** A method's run on a graph from start to proof, for a terminal or a handout. */
public final class GraphReport {
    /** Of a longer run, only the first and the last state are drawn. */
    private static final int MOST_DRAWN = 10;

    /** The same for a table, whose start alone takes a move for each cell. */
    private static final int MOST_TABLES = 24;

    /** The moves on a table that are chosen by the sums beside it. */
    private static final Set<GraphMove.Verb> WORKED_FOR = Set.of(GraphMove.Verb.VOGEL, GraphMove.Verb.PIVOT);

    private GraphReport() {}

    /** The given moves, and then the method's own to the end. */
    public static <S> List<Passage> solution(GraphPresenter<S> presenter, List<GraphMove> made, NodePositions places) {
        GraphMethod<S> method = presenter.method();
        // What was typed by hand changed no table, and its sums come with the moves that it led to.
        List<GraphMove> moves = Lists.concat(made, method.follow(method.after(made), method)).stream()
                .filter(move ->
                        move.verb() != GraphMove.Verb.PENALTIES && !NetworkSimplex.WORKING.contains(move.verb()))
                .toList();
        List<Passage> passages = new ArrayList<>(captioned(presenter.statement(places)));
        passages.add(Passage.title(moves.stream()
                .flatMap(move -> StartRule.of(move.verb()).stream())
                .findFirst()
                .map(rule -> "transport.report.rule." + Words.spelling(rule))
                .orElse("graph.report.steps")));
        S state = method.start();
        for (int k = 0; k < moves.size(); k++) {
            Sentence number = Sentence.plain((k + 1) + ".");
            passages.addAll(working(presenter, state, moves, k, number, places));
            state = method.apply(state, moves.get(k));
        }
        GraphPresenter.Standing standing = presenter.standing(state);
        passages.add(Passage.title("graph.report.proof"));
        presenter.total(state).ifPresent(sum -> passages.add(new Passage.Shown(sum)));
        passages.addAll(List.of(new Passage.Shown(standing.working()), new Passage.Said(standing.verdict())));
        return passages;
    }

    /** What move k does to the state before it, with the tables that it is chosen by and leads to. */
    private static <S> List<Passage> working(
            GraphPresenter<S> presenter,
            S before,
            List<GraphMove> moves,
            int k,
            Sentence number,
            NodePositions places) {
        List<Passage> passages = new ArrayList<>();
        GraphMove move = moves.get(k);
        boolean drawn = moves.size() <= (presenter.showsWorking() ? MOST_TABLES : MOST_DRAWN);
        boolean last = k == moves.size() - 1;
        // The statement lacks the penalties, or the rows' least entries, by which the first move is made.
        boolean first = k == 0 || moves.get(k - 1).verb() == GraphMove.Verb.DUMMY;
        if (first && (move.verb() == GraphMove.Verb.VOGEL || move.verb() == GraphMove.Verb.REDUCE_ROWS)) {
            GraphMove draft = presenter.fresh(move.verb());
            passages.add(presenter
                    .main(new GraphDisplay<>(before, draft, true, Map.of(), places))
                    .passage());
        }
        // A table's pivot is shown with its loop first.
        if (presenter.showsWorking() && move.verb() == GraphMove.Verb.PIVOT && drawn) {
            GraphMove entering = GraphMove.of(GraphMove.Verb.PIVOT, move.items().get(0));
            GraphDisplay<S> loop = new GraphDisplay<>(before, entering, true, Map.of(), places);
            passages.addAll(
                    List.of(presenter.main(loop).passage(), presenter.side(loop).passage()));
        }
        GraphMethod.Step<S> step = presenter.method().step(before, move);
        S state = step.after().orElseThrow();
        Remark report = presenter.report(step.judgement());
        passages.add(Passage.say(report.tone(), number.then(report.sentence())));
        if ((drawn && move.verb() != GraphMove.Verb.DUMMY) || last) {
            GraphMove draft = presenter.resumed(state, presenter.modeAfter(state, move.verb()));
            GraphDisplay<S> display = new GraphDisplay<>(state, draft, true, Map.of(), places);
            passages.add(presenter.main(display).passage());
            if (last
                    || (presenter.showsWorking()
                            && WORKED_FOR.contains(moves.get(k + 1).verb()))) {
                passages.add(presenter.side(display).passage());
            }
        }
        return passages;
    }

    /** The moves of a task, each with all its nodes or arcs. On a drawing, only the last state is shown. */
    public static <S> List<TopicRun.Step> steps(
            GraphPresenter<S> presenter, List<GraphMove> moves, NodePositions places) {
        List<TopicRun.Step> steps = new ArrayList<>();
        S state = presenter.method().start();
        for (GraphMove move : moves) {
            GraphMethod.Step<S> step = presenter.method().step(state, move);
            List<Passage> working = presenter.showsWorking()
                    ? working(presenter, state, moves, steps.size(), Sentence.EMPTY, places)
                    : List.of(new Passage.Said(presenter.report(step.judgement())));
            state = step.after().orElseThrow();
            if (!presenter.showsWorking() && steps.size() == moves.size() - 1) {
                working = Lists.append(
                        working, presenter.main(presenter.still(state, places)).passage());
            }
            steps.add(new TopicRun.Step(inFull(presenter.words, move), working));
        }
        return steps;
    }

    private static Sentence inFull(GraphWords words, GraphMove move) {
        List<String> names = move.items().stream()
                .map(item -> words.name(move.parts().areArcs() ? Parts.arc(item) : Parts.node(item)))
                .toList();
        if (move.verb() == GraphMove.Verb.PIVOT) {
            return Sentence.say("key.graph.pivot", names.get(0), names.get(names.size() - 1));
        }
        String verb = Words.say("graph.brief." + Words.spelling(move.verb()));
        return Sentence.say(names.isEmpty() ? "key.graph.bare" : "key.graph.move", verb, String.join(", ", names));
    }

    private static List<Passage> captioned(GraphPane pane) {
        return List.of(pane.passage(), Passage.say(Tone.MUTED, "graph.report.caption", pane.title(), pane.key()));
    }

    public static List<Passage> statement(GraphProblem problem) {
        return captioned(GraphPresenter.of(problem).statement(ProblemPositions.of(problem)));
    }
}
