package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Limits;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Solution;

/** Bring a graph's linear program to an optimal dictionary. */
record GraphProgramGoal(GraphProblem problem) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("graph.task.program");
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return trail.progress(Progress.OnGraph.class).pivoted() ? Verdict.DONE : Verdict.OPEN;
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("graph.task.hint.program"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Problem program = problem.program();
        return Optional.of(Demonstration.byDeeds(new Deeds.OnGraph(List.of(), true)))
                .filter(way ->
                        Limits.WINDOW.allow(program) && Solution.of(program).status() == Solution.Status.OPTIMAL);
    }
}
