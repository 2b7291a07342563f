package org.pivotlab.topic.game;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.explain.proof.ProofSums;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.game.Game;
import org.pivotlab.game.Minimax;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.game.Program;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.topic.game.explain.GameNames;

/** The minimax theorem, with each step of its proof worked on the players' mixes. */
enum GameTheorem implements NamedTheorem {
    MINIMAX;

    /** Of either player's strategies. The programs of a larger game would not fit beside a step. */
    private static final int MOST_SHOWN = 8;

    @Override
    public String spelling() {
        return Words.spelling(this);
    }

    @Override
    public boolean showsAMove() {
        return false;
    }

    @Override
    public Message needs() {
        return Message.of("theorem.needs.game");
    }

    /** Optimal mixes are given only if the student has {@code solved} one of the programs. */
    static ProofNumbers at(Game game, Position position, boolean solved) {
        ProofNumbers numbers = new ProofNumbers().step();
        Function<Player, Mix> mix =
                player -> position.mix(player).orElseGet(() -> Mix.even(game.count(player), game.strategies(player)));
        for (Player player : Player.values()) {
            if (position.mix(player).isEmpty()) {
                numbers.differs("theorem.minimax.own.even", GameNames.player(game, player));
            }
            Mix own = mix.apply(player);
            numbers.say(
                    player.choose("theorem.minimax.own.row", "theorem.minimax.own.column"),
                    Formulas.tuple(own.probabilities()),
                    Formulas.tuple(game.outcomes(player, own)),
                    game.guarantee(player, own));
        }
        Rational least = game.guarantee(Player.ROW, mix.apply(Player.ROW));
        Rational most = game.guarantee(Player.COLUMN, mix.apply(Player.COLUMN));
        Rational average = game.average(Player.ROW, mix.apply(Player.ROW), mix.apply(Player.COLUMN));
        Rational largest = game.payoffs().rows().stream()
                .flatMap(List::stream)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        numbers.step().holds("theorem.minimax.own.meet", average, ProofSums.compared(least, average, most));
        numbers.step().show(program(game, Player.ROW)).say("theorem.minimax.own.primal", least, largest);
        numbers.step().show(program(game, Player.COLUMN)).say("theorem.minimax.own.dual", most);
        if (least.equals(most)) {
            return numbers.step().holds("theorem.minimax.own.equal", least);
        }
        numbers.step().differs("theorem.minimax.own.gap", least, most);
        if (solved) {
            Minimax answer = Minimax.of(game);
            numbers.holds(
                    "theorem.minimax.own.optimal",
                    answer.value(),
                    Formulas.tuple(answer.row().probabilities()),
                    Formulas.tuple(answer.column().probabilities()));
        }
        return numbers;
    }

    /** The proof needs a name of its own for the column player's bound. */
    private static Formula program(Game game, Player player) {
        if (Math.max(game.count(Player.ROW), game.count(Player.COLUMN)) > MOST_SHOWN) {
            return Formulas.EMPTY;
        }
        Dialect names = new Dialect(Map.of(Program.GUARANTEE, Formula.italic(player.choose("v", "w"))), false);
        return names.translate(
                ProblemSheet.of(Position.start(game).program(player).problem(game)));
    }
}
