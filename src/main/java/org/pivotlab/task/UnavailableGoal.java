package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.formula.Sentence;

/** Stands in for a goal that cannot be set on the student's own model, or not until there is one. */
public record UnavailableGoal(Sentence why) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("marking.model.follows");
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        return new Verdict(Verdict.Status.OPEN, why);
    }

    @Override
    public List<Sentence> hints() {
        return List.of();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.empty();
    }
}
