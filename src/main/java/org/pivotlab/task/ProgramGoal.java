package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Game;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;

/** Pivot a player's program to an optimal dictionary, before or after striking strategies out. */
record ProgramGoal(Game game, Player player) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("game.task.program", GameNames.player(game, player));
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return trail.progress(Progress.OnGame.class).pivoted().contains(player) ? Verdict.DONE : Verdict.OPEN;
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("game.task.hint.program"), Sentence.say("game.task.hint.program.free"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byDeeds(
                new Deeds.OnGame(new Analysis(game).reduce(Position.start(game)), Set.of(player), 0)));
    }
}
