package org.pivotlab.topic.sdp;

import static org.pivotlab.task.Goals.kind;

import java.util.List;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.BoundsMove;
import org.pivotlab.sdp.BoundsSummary;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Optimum;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.ChoiceGoal;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goals;
import org.pivotlab.task.NumberGoal;

/** The goals that a task can set on a problem that relaxations bound, or on a semidefinite program. */
final class RelaxationGoals {
    static final List<Goals.Kind<Instance>> KINDS = List.of(
            kind("round", RoundGoal::read, "by", "value"),
            kind("relax", RelaxGoal::read, "rules"),
            kind("close", (fields, instance) -> new CloseGoal(instance)),
            NumberGoal.kind(RelaxationGoals::number),
            ChoiceGoal.kind());

    /**
     * The goals on a semidefinite program. The solver's answers are approximate, so a number has to be the author's.
     */
    static final List<Goals.Kind<BlockProgram>> PROGRAM_KINDS = List.of(
            NumberGoal.kind((fields, program, markdown) -> NumberGoal.read(fields, given(fields, "answer"), markdown)),
            ChoiceGoal.kind());

    private RelaxationGoals() {}

    private static Rational given(Fields fields, String key) throws InputException {
        fields.required(key);
        return fields.number(key).orElseThrow();
    }

    /** Reads a key that holds a number, or the word "optimum". */
    static Rational value(Fields fields, String key, Instance instance) throws InputException {
        if (!fields.required(key).equals("optimum")) {
            return given(fields, key);
        }
        Optimum optimum = instance.enumerate();
        return optimum.labels()
                .flatMap(instance::value)
                .orElseThrow(() -> new InputException(
                        fields.place(key), optimum.searched() ? "input.task.no-optimum" : "input.task.unsearched"));
    }

    private static NumberGoal number(Fields fields, Instance instance, Function<String, Sentence> markdown)
            throws InputException {
        return fields.required("answer").equals("relaxation")
                ? NumberGoal.read(fields, instance.program(), markdown)
                : NumberGoal.read(fields, value(fields, "answer", instance), markdown);
    }

    static BoundsSummary summary(AttemptSnapshot snapshot) {
        return snapshot.topic(BoundsWork.Snapshot.class).summary();
    }

    static Demonstration byMoves(BoundsMove... moves) {
        return Demonstration.byTopicMoves(new BoundsWork.Moves(List.of(moves)));
    }
}
