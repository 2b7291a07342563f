package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.game.Match;

/** Play so many rounds, in one match or in several. */
record PlayGoal(int rounds) implements Goal {
    private static final int USUAL = 10;

    static PlayGoal read(Fields fields) throws InputException {
        int rounds = fields.positive("rounds").orElse(USUAL);
        if (rounds > Match.MOST_ROUNDS) {
            throw new InputException(fields.place("rounds"), "input.task.rounds", Match.MOST_ROUNDS);
        }
        return new PlayGoal(rounds);
    }

    @Override
    public Sentence question() {
        return Sentence.say("game.task.play", rounds);
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        int played = trail.progress(Progress.OnGame.class).rounds();
        return played >= rounds
                ? Verdict.DONE
                : played == 0 ? Verdict.OPEN : Verdict.underWay("game.task.played", played, rounds);
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("game.task.hint.play"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byDeeds(new Deeds.OnGame(List.of(), Set.of(), rounds)));
    }
}
