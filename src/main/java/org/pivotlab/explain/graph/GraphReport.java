package org.pivotlab.explain.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphProblem;

/** A method's run on a graph from start to proof, for a terminal or a handout. */
public final class GraphReport {
    /** Of a longer run, only the first and the last state are drawn. */
    private static final int MOST_DRAWN = 10;

    private GraphReport() {}

    /** The given moves, and then the method's own to the end. */
    public static <S> List<Passage> solution(Guide<S> guide, List<Act> made, Placement places) {
        GraphMethod<S> method = guide.method();
        List<Act> acts = Stream.concat(made.stream(), method.follow(method.after(made), method).stream())
                .toList();
        List<Passage> passages = new ArrayList<>(captioned(guide.statement(places)));
        passages.add(Passage.title("graph.report.steps"));
        S state = method.start();
        for (int k = 0; k < acts.size(); k++) {
            GraphMethod.Step<S> step = method.step(state, acts.get(k));
            state = step.after().orElseThrow();
            Remark report = guide.report(step.judgement());
            passages.add(new Passage.Said(
                    new Remark(report.tone(), Sentence.plain((k + 1) + ".").then(report.sentence()))));
            if (acts.size() <= MOST_DRAWN || k == acts.size() - 1) {
                Scene<S> scene = new Scene<>(
                        state, guide.fresh(guide.modeAfter(state, acts.get(k).verb())), true, Map.of(), places);
                passages.add(guide.main(scene).passage());
                if (k == acts.size() - 1) {
                    passages.add(guide.side(scene).passage());
                }
            }
        }
        Guide.Standing standing = guide.standing(state);
        passages.addAll(List.of(
                Passage.title("graph.report.proof"),
                new Passage.Shown(standing.working()),
                new Passage.Said(standing.verdict())));
        return passages;
    }

    private static List<Passage> captioned(Board board) {
        return List.of(board.passage(), Passage.say(Tone.MUTED, "graph.report.caption", board.title(), board.key()));
    }

    public static List<Passage> statement(GraphProblem problem) {
        return captioned(Guide.of(problem).statement(Placement.of(problem)));
    }
}
