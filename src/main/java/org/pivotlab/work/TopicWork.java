package org.pivotlab.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Sentence;
import org.pivotlab.task.Goal;
import org.pivotlab.task.TopicDemonstration;
import org.pivotlab.task.TopicSnapshot;
import org.pivotlab.task.ViewId;

/** What a student has done on a {@link TopicProblem}. One thread owns it. */
public abstract class TopicWork {
    private Optional<ViewId> page = Optional.empty();

    /** The page that was last on view. */
    public final Optional<ViewId> page() {
        return page;
    }

    public final void setPage(ViewId shown) {
        page = Optional.of(shown);
    }

    /** Makes the moves of a table's start or method, as {@link TopicProblem#reportBy} names it, if it has that one. */
    public void follow(String method) {}

    /** Is told what the student is to do next: nothing, on a problem of their own. */
    public void expect(Optional<Goal> goal) {}

    /** What a handout shows of the work as it stands now. */
    public abstract TopicHandout handout();

    /** The proof of one of its problem's theorems, as the work stands now. It is worked out when asked for, on any thread. */
    public Supplier<ProofNumbers> proof(NamedTheorem theorem) {
        return ProofNumbers::new;
    }

    /**
     * Tells a demonstration for an answer key. This work must be at its start, and is of no use afterwards. Unless a
     * topic lists its moves, the key has the whole solution that they lead to.
     */
    public TopicRun demonstrate(TopicDemonstration demonstration) {
        perform(demonstration);
        return new TopicRun(
                List.of(new TopicRun.Step(Sentence.EMPTY, handout().solution().get())), List.of());
    }

    /** A copy for the goals to judge, on any thread. */
    protected abstract TopicSnapshot snapshot();

    /** Makes, from the start, the moves with which one of its topic's goals is met. */
    protected abstract void perform(TopicDemonstration demonstration);

    protected abstract void write(ObjectNode saved);

    /** Replays saved work into this, which must be at its start. The number is the problem's, for an error to name. */
    protected abstract void read(JsonNode saved, int number) throws InputException;
}
