package org.pivotlab.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.figure.Sentence;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.GraphProblem;

/** Make the move that the author names, which must be possible at the start: a tree, a path or a cut. */
record ActGoal(GraphProblem problem, Act act) implements Goal {
    @Override
    public Sentence question() {
        return Guide.of(problem).words.hint(act, true);
    }

    /** An augmenting path of a matching is the same from either end. */
    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        List<Integer> back = new ArrayList<>(act.items());
        Collections.reverse(back);
        return Collections.disjoint(
                        trail.progress(Progress.OnGraph.class).acts(), List.of(act, new Act(act.verb(), back)))
                ? Verdict.OPEN
                : Verdict.DONE;
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("graph.task.hint.start"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byDeeds(new Deeds.OnGraph(List.of(act), false)));
    }
}
