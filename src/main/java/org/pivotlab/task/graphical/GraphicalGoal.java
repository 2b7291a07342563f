package org.pivotlab.task.graphical;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.graphical.GraphicalMethod;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goals;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.TopicDemonstration;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.util.Lists;

/**
 * Solve a problem by the graphical method, or only draw its region.
 *
 * @param regionOnly whether the lines and their sides are enough
 */
public record GraphicalGoal(Problem problem, boolean regionOnly) implements PartialGoal {
    public static GraphicalGoal read(Fields fields, Problem problem, boolean regionOnly) throws InputException {
        if (!PlaneProblem.suits(problem) || problem.rows().isEmpty()) {
            throw new InputException(fields.place("goal"), "graphical.needs", PlaneProblem.MOST_ROWS);
        }
        return new GraphicalGoal(Goals.withIntegers(false, fields, problem), regionOnly);
    }

    private boolean isMetAt(GraphicalState state) {
        return regionOnly ? state.hasRegion() : state.isDone();
    }

    private List<GraphicalMove> usualMoves() {
        return new GraphicalMethod(problem).runUntil(this::isMetAt).moves();
    }

    @Override
    public Sentence question() {
        return Sentence.say(regionOnly ? "graphical.task.region" : "graphical.task.solve");
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        return Verdict.doneIf(snapshot.drawings().stream().anyMatch(this::isMetAt));
    }

    /** Each move is a part. A level line drawn over an empty region is not one that was needed. */
    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        int all = usualMoves().size();
        int made = snapshot.drawings().stream()
                .mapToInt(GraphicalState::stepsMade)
                .max()
                .orElse(0);
        return new Parts(Math.min(made, all - 1), all);
    }

    @Override
    public List<Sentence> hints() {
        List<Sentence> lines =
                List.of(Sentence.say("graphical.task.hint.line"), Sentence.say("graphical.task.hint.side"));
        return regionOnly ? lines : Lists.append(lines, Sentence.say("graphical.task.hint.slide"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byTopicMoves(new TopicDemonstration.Graphical(usualMoves())));
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.REGION, ViewId.CERTIFICATE, ViewId.DUALITY, ViewId.CONCLUSION);
    }
}
