package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.explain.game.GameCommentary;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Game;
import org.pivotlab.game.Position;

/** Point out a saddle point, or rightly say that there is none. */
record SaddleGoal(Game game) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("game.task.saddle");
    }

    private Claim answer() {
        List<Claim.Saddle> saddles = new Analysis(game).saddles(Position.start(game));
        return saddles.isEmpty() ? new Claim.NoSaddle() : saddles.get(0);
    }

    /** A strike by a mix can take the only saddle point away, and the question is about the whole game. */
    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        List<Claim> claims = trail.progress(Progress.OnGame.class).claims();
        if (claims.stream().anyMatch(answer().getClass()::isInstance)) {
            return Verdict.DONE;
        }
        return claims.contains(new Claim.NoSaddle()) ? Verdict.wrong("game.task.saddle.lost") : Verdict.OPEN;
    }

    @Override
    public List<Sentence> hints() {
        return List.of(new GameCommentary(game).hint(answer(), false), new GameCommentary(game).hint(answer(), true));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return GameGoals.byClaims(List.of(answer()));
    }
}
