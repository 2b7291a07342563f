package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.figure.Sentence;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Instance;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Trial;
import org.pivotlab.sdp.Try;

/** Find a solution, and a bound so near it that it must be optimal. */
record CloseGoal(Instance instance) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("sdp.task.close");
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        Tally tally = BoundsGoals.tally(trail);
        if (tally.isClosed()) {
            return Verdict.DONE;
        }
        return tally.best()
                .map(best -> Verdict.underWay("sdp.task.close.so-far", best))
                .orElseGet(() ->
                        tally.relaxations().size() > 1 ? Verdict.underWay("sdp.task.close.no-solution") : Verdict.OPEN);
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("sdp.task.close.hint", instance.grain()), Sentence.say("sdp.task.close.more"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Bounding bounding = new Bounding(instance);
        Optional<Try.Guess> best = bounding.optimum()
                .labels()
                .map(labels -> new Try.Guess(Try.Way.HAND, 0, labels))
                .or(() -> bounding.best(bounding.throwings(bounding.start().rules()).stream()));
        return best.flatMap(guess -> instance.presets().stream()
                .filter(rules -> new Tally(bounding, List.of(new Trial(rules, best))).isClosed())
                .findFirst()
                .map(rules -> BoundsGoals.by(Stream.of(new Try.Relax(rules), guess))));
    }
}
