package org.pivotlab.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.game.GameCommentary;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.figure.Sentence;
import org.pivotlab.format.Fields;
import org.pivotlab.format.InputException;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Game;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;

/** Strike out some of a player's strategies, or else go on until no pure strategy dominates another. */
record DominanceGoal(Game game, Player player, List<Integer> doomed) implements Goal {
    static DominanceGoal read(Fields fields, Game game) throws InputException {
        Player player = GameGoals.player(fields);
        List<Integer> doomed = new ArrayList<>();
        for (String name : fields.list("strike")) {
            doomed.add(GameGoals.strategy(game, player, name, fields.place("strike")));
        }
        return new DominanceGoal(game, player, List.copyOf(doomed));
    }

    @Override
    public Sentence question() {
        return doomed.isEmpty()
                ? Sentence.say("game.task.dominance")
                : Sentence.say("game.task.strike", GameNames.strategies(game, player, doomed));
    }

    private boolean isMet(Position position) {
        return doomed.isEmpty()
                ? new Analysis(game).nextStrike(position).isEmpty()
                : Collections.disjoint(position.left(player), doomed);
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        return GameGoals.reached(trail, this::isMet);
    }

    @Override
    public List<Sentence> hints() {
        Optional<Claim> first = new Analysis(game).nextStrike(Position.start(game));
        return Stream.concat(
                        Stream.of(Sentence.say("game.task.hint.dominance")),
                        first.stream().map(claim -> new GameCommentary(game).hint(claim, true)))
                .toList();
    }

    /** Of two equal strategies either may go, so the named ones are tried first. */
    @Override
    public Optional<Demonstration> demonstrate() {
        Analysis analysis = new Analysis(game);
        List<Claim> claims = new ArrayList<>();
        Position position = analysis.start();
        while (!isMet(position)) {
            Position now = position;
            Optional<Claim> next = doomed.stream()
                    .<Claim>flatMap(
                            strategy -> now.left(player).stream().map(by -> analysis.strike(player, strategy, by)))
                    .filter(claim -> analysis.judge(now, claim).isLegal())
                    .findFirst()
                    .or(() -> analysis.nextStrike(now));
            if (next.isEmpty()) {
                return Optional.empty();
            }
            claims.add(next.get());
            position = analysis.apply(position, next.get());
        }
        return GameGoals.byClaims(claims);
    }
}
