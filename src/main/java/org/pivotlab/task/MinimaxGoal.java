package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Game;
import org.pivotlab.game.Minimax;
import org.pivotlab.game.Player;
import org.pivotlab.simplex.SimplexState;

/** Prove the value, by mixes for both players whose guarantees meet. */
record MinimaxGoal(Game game) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("game.task.minimax");
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return GameGoals.reached(
                trail, position -> new Analysis(game).certificate(position).isPresent());
    }

    @Override
    public List<Sentence> hints() {
        return Stream.of(Player.values())
                .flatMap(player -> GameGoals.towardOptimal(game, player).stream())
                .toList();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Minimax answer = Minimax.of(game);
        return GameGoals.byClaims(Stream.of(Player.values())
                .map(player -> new Claim.Adopt(player, answer.mix(player)))
                .toList());
    }

    @Override
    public Set<View> spoilers(SimplexState state) {
        return Set.of(View.VALUE);
    }
}
