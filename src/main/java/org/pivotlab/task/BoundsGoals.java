package org.pivotlab.task;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.sdp.BlockProgram;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Optimum;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Try;

/** The goals that a task can set on a problem that relaxations bound, or on a semidefinite program. */
final class BoundsGoals {
    static final List<Goals.Kind<Instance>> KINDS = List.of(
            new Goals.Kind<>(
                    "round", (fields, instance, markdown) -> RoundGoal.read(fields, instance), List.of("by", "value")),
            new Goals.Kind<>(
                    "relax", (fields, instance, markdown) -> RelaxGoal.read(fields, instance), List.of("rules")),
            new Goals.Kind<>("close", (fields, instance, markdown) -> new CloseGoal(instance), List.of()),
            new Goals.Kind<>("number", BoundsGoals::number, List.of("answer", "wrong")),
            new Goals.Kind<>(
                    "choice", (fields, instance, markdown) -> ChoiceGoal.read(fields, markdown), List.of("options")));

    /** The solver's answers are approximate, so a number has to be the author's. */
    static final List<Goals.Kind<BlockProgram>> WATCHING = List.of(
            new Goals.Kind<>(
                    "number",
                    (fields, program, markdown) -> NumberGoal.read(fields, given(fields, "answer"), markdown),
                    List.of("answer", "wrong")),
            new Goals.Kind<>(
                    "choice", (fields, program, markdown) -> ChoiceGoal.read(fields, markdown), List.of("options")));

    private BoundsGoals() {}

    private static Rational given(Fields fields, String key) throws InputException {
        fields.required(key);
        return fields.number(key).orElseThrow();
    }

    /** A number, or "optimum". */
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

    private static Goal number(Fields fields, Instance instance, Function<String, Sentence> markdown)
            throws InputException {
        return fields.required("answer").equals("relaxation")
                ? NumberGoal.read(fields, instance.program(), markdown)
                : NumberGoal.read(fields, value(fields, "answer", instance), markdown);
    }

    static Tally tally(Trail trail) {
        return trail.progress(Progress.OnBounds.class).tally();
    }

    static Demonstration by(Stream<? extends Try> tries) {
        return Demonstration.byDeeds(new Deeds.OnBounds(List.copyOf(tries.toList())));
    }
}
