package org.pivotlab.task;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.explain.sdp.Terms;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Switch;
import org.pivotlab.sdp.Try;

/** Solve the relaxation that has just these rules. */
record RelaxGoal(Instance instance, Set<Switch> rules) implements Goal {
    static RelaxGoal read(Fields fields, Instance instance) throws InputException {
        if (!fields.keys().contains("rules")) {
            fields.required("rules");
        }
        Set<Switch> rules = fields.choices("rules", EnumSet.allOf(Switch.class));
        if (!instance.allows(rules)) {
            throw new InputException(fields.place("rules"), "input.instance.rules", Switch.spelt(instance.rules()));
        }
        return new RelaxGoal(instance, rules);
    }

    @Override
    public Sentence question() {
        return Sentence.say("sdp.task.relax", Terms.name(rules));
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return BoundsGoals.tally(trail).relaxations().contains(rules) ? Verdict.DONE : Verdict.OPEN;
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say(
                instance.switches().isEmpty() ? "sdp.task.relax.choose" : "sdp.task.relax.tick", Terms.name(rules)));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(BoundsGoals.by(Stream.of(new Try.Relax(rules))));
    }
}
