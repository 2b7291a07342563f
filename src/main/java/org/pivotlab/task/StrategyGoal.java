package org.pivotlab.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.game.GameCommentary;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Finding;
import org.pivotlab.game.Game;
import org.pivotlab.game.Minimax;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Program;
import org.pivotlab.simplex.SimplexState;

/** Type an optimal mix, any one. An empty blank is 0. */
record StrategyGoal(Game game, Player player) implements Goal {
    @Override
    public Sentence question() {
        return Sentence.say("game.task.strategy", GameNames.player(game, player));
    }

    @Override
    public List<Blank> blanks() {
        return game.strategies(player).stream()
                .map(k -> Blank.number(
                        "p:" + (k + 1),
                        Notation.name(Program.variable(player, k)).linked(GameNames.link(player, k))))
                .toList();
    }

    @Override
    public Verdict check(Trail trail, Map<String, String> answer) {
        List<Rational> numbers = new ArrayList<>();
        try {
            for (Blank blank : blanks()) {
                numbers.add(
                        answer.getOrDefault(blank.key(), "").isBlank() ? Rational.ZERO : Entries.number(blank, answer));
            }
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
        if (numbers.stream().anyMatch(number -> number.signum() < 0)) {
            return Verdict.wrong("game.task.negative");
        } else if (!Mix.isStochastic(numbers)) {
            return Verdict.wrong("game.task.total", Rational.sum(numbers));
        }
        Mix mix = new Mix(numbers);
        Sentence sure = new GameCommentary(game)
                .guarantee(player, new Finding.Guaranteed(game.guarantee(player, mix), game.bestReplies(player, mix)));
        return game.guarantee(player, mix).equals(Minimax.of(game).value())
                ? new Verdict(Verdict.Status.DONE, sure)
                : new Verdict(Verdict.Status.WRONG, sure.then(Sentence.say("game.task.strategy.wrong")));
    }

    @Override
    public List<Sentence> hints() {
        return GameGoals.towardOptimal(game, player);
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Mix mix = Minimax.of(game).mix(player);
        List<Blank> blanks = blanks();
        return Optional.of(Demonstration.byAnswer(game.strategies(player).stream()
                .collect(Collectors.toMap(
                        k -> blanks.get(k).key(), k -> mix.of(k).toString()))));
    }

    @Override
    public Set<View> spoilers(SimplexState state) {
        return Set.of(View.VALUE);
    }
}
