package org.pivotlab.task;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Game;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.game.Program;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;

/** Write a player's linear program, for the whole matrix. It is judged as a model is. */
record FormulationGoal(Game game, Player player) implements WrittenGoal {
    @Override
    public Problem expected() {
        Problem program = Position.start(game).program(player).problem(game);
        // A strategy's name need not be one that a row can have in a text.
        return program.withRows(IntStream.range(0, program.rows().size())
                .mapToObj(i -> new Constraint(
                        Constraint.defaultName(i),
                        program.rows().get(i).left(),
                        program.rows().get(i).relation(),
                        program.rows().get(i).right()))
                .toList());
    }

    @Override
    public Sentence question() {
        return Sentence.say(
                "game.task.write",
                GameNames.player(game, player),
                Notation.list(game.strategies(player).stream()
                        .map(k -> Notation.name(Program.variable(player, k)))
                        .toList()));
    }

    @Override
    public Verdict compare(Problem written) {
        Verdict verdict = new ModelGoal(expected()).compare(written);
        if (verdict.isDone()
                || !written.variables().equals(expected().variables())
                || written.signs().equals(expected().signs())) {
            return verdict;
        }
        return Verdict.wrong(
                "game.task.write.free",
                game.strategies(player).stream()
                        .map(k -> Program.variable(player, k))
                        .collect(Collectors.joining(", ")));
    }

    @Override
    public List<Sentence> hints() {
        return List.of(
                Sentence.say(GameNames.key("game.task.hint.write", player), GameNames.player(game, player.other())),
                Sentence.say(
                        "game.task.hint.write.first",
                        Notation.inequality(expected().rows().get(0), expected().variables())));
    }

    @Override
    public Set<View> spoilers(SimplexState state) {
        return Set.of(View.programOf(player));
    }
}
