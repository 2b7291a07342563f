package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.figure.Sentence;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.text.Words;

/** Achieve something on a graph, by any way. */
record FeatGoal(GraphProblem problem, Feat feat) implements Goal {
    private static final int MOST_HINTED = 2;

    @Override
    public Sentence question() {
        return Sentence.say("graph.task." + Words.spelling(feat));
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return trail.progress(Progress.OnGraph.class).feats().contains(feat) ? Verdict.DONE : Verdict.OPEN;
    }

    /** What to look for in the last kinds of move on the way, which are the ones that the feat is about. */
    @Override
    public List<Sentence> hints() {
        GraphWords words = Guide.of(problem).words;
        List<Sentence> all = problem.method().wayTo(feat).orElse(List.of()).stream()
                .map(act -> words.hint(act, false))
                .distinct()
                .toList();
        return Stream.concat(
                        all.stream().skip(Math.max(0, all.size() - MOST_HINTED)),
                        Stream.of(Sentence.say("graph.task.hint")))
                .toList();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return problem.method().wayTo(feat).map(acts -> Demonstration.byDeeds(new Deeds.OnGraph(acts, false)));
    }
}
