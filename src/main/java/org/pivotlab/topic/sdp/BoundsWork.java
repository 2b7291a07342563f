package org.pivotlab.topic.sdp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.pivotlab.explain.Passage;
import org.pivotlab.format.InputException;
import org.pivotlab.sdp.BoundsMethod;
import org.pivotlab.sdp.BoundsMove;
import org.pivotlab.sdp.BoundsState;
import org.pivotlab.sdp.BoundsSummary;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.RelaxationResults;
import org.pivotlab.sdp.RelaxationRule;
import org.pivotlab.step.History;
import org.pivotlab.task.TopicDemonstration;
import org.pivotlab.task.TopicSnapshot;
import org.pivotlab.topic.sdp.explain.BoundsReport;
import org.pivotlab.work.MoveTrees;
import org.pivotlab.work.TopicHandout;
import org.pivotlab.work.TopicRun;
import org.pivotlab.work.TopicWork;

/** The work on a hard problem: the relaxations that were solved, and the solutions that were found. */
public final class BoundsWork extends TopicWork {
    record Snapshot(BoundsSummary summary) implements TopicSnapshot {}

    /** Relaxations to solve, and solutions to try. */
    public record Moves(List<BoundsMove> moves) implements TopicDemonstration {}

    private final BoundsMethod method;
    private final History<BoundsState, BoundsMove, BoundsState> history;

    BoundsWork(Instance instance) {
        method = new BoundsMethod(instance);
        history = new History<>(method, state -> state);
    }

    public History<BoundsState, BoundsMove, BoundsState> history() {
        return history;
    }

    public BoundsSummary summary() {
        return new BoundsSummary(
                method, history.entries().stream().map(History.Entry::summary).toList());
    }

    @Override
    protected TopicSnapshot snapshot() {
        return new Snapshot(summary());
    }

    @Override
    protected void perform(TopicDemonstration demonstration) {
        MoveTrees.playFromStart(history, ((Moves) demonstration).moves());
    }

    @Override
    protected void write(ObjectNode saved) {
        MoveTrees.write(history, new BoundsMoveCodec(), saved);
    }

    @Override
    protected void read(JsonNode saved, int number) throws InputException {
        MoveTrees.replay(history, new BoundsMoveCodec(), saved, number);
    }

    @Override
    public TopicRun demonstrate(TopicDemonstration demonstration) {
        return new TopicRun(BoundsReport.steps(method, ((Moves) demonstration).moves()), List.of());
    }

    @Override
    public TopicHandout handout() {
        List<BoundsState> tried = summary().states();
        Set<RelaxationRule> rules = history.current().summary().rules();
        Supplier<RelaxationResults> results = () -> RelaxationResults.of(method, rules, iterate -> {});
        return new TopicHandout(
                () -> BoundsReport.solution(BoundsReport.finished(results.get(), tried)),
                () -> new Passage.Drawn(
                        BoundsReport.ladder(results.get(), tried).ladder()));
    }
}
