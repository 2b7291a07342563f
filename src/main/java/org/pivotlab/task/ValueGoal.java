package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Game;
import org.pivotlab.game.Minimax;
import org.pivotlab.game.Player;
import org.pivotlab.simplex.SimplexState;

/** Give the value of a game. */
record ValueGoal(Game game) implements Goal {
    private NumberGoal number() {
        return new NumberGoal(Minimax.of(game).value(), Map.of(), false);
    }

    @Override
    public Sentence question() {
        return Sentence.say("game.task.value", GameNames.player(game, Player.ROW));
    }

    @Override
    public List<Blank> blanks() {
        return NumberGoal.BLANKS;
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return number().check(trail, answer);
    }

    @Override
    public List<Sentence> hints() {
        return Stream.concat(Stream.of(Sentence.say("game.task.hint.value")), number().hints().stream())
                .toList();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return number().demonstrate();
    }

    @Override
    public Set<View> spoilers(SimplexState state) {
        return Set.of(View.VALUE);
    }
}
