package org.pivotlab.topic.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.explain.GraphPresenter;

/** Achieve something on a graph, by any way. */
record AchievementGoal(GraphProblem problem, GraphAchievement achievement) implements Goal {
    private static final int MOST_HINTED = 2;

    @Override
    public Sentence question() {
        return Sentence.say("graph.task." + Words.spelling(achievement));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        return Verdict.doneIf(
                snapshot.topic(GraphWork.Snapshot.class).achievements().contains(achievement));
    }

    /** What to look for in the last kinds of move on the way, which are the ones that the goal is about. */
    @Override
    public List<Sentence> hints() {
        GraphPresenter<?> presenter = GraphPresenter.of(problem);
        List<Sentence> all = problem.method().wayTo(achievement).orElse(List.of()).stream()
                .map(move -> presenter.hint(move, false))
                .distinct()
                .toList();
        return Stream.concat(
                        all.stream().skip(Math.max(0, all.size() - MOST_HINTED)),
                        Stream.of(Sentence.say("graph.task.hint")))
                .toList();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return problem.method()
                .wayTo(achievement)
                .map(moves -> Demonstration.byTopicMoves(new GraphWork.Moves(moves, false, Optional.of(achievement))));
    }
}
