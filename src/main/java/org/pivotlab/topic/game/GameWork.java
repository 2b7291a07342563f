package org.pivotlab.topic.game;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.format.InputException;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Game;
import org.pivotlab.game.GameMove;
import org.pivotlab.game.Match;
import org.pivotlab.game.Minimax;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.game.Program;
import org.pivotlab.geometry.Axes;
import org.pivotlab.lp.Problem;
import org.pivotlab.step.History;
import org.pivotlab.task.TopicDemonstration;
import org.pivotlab.task.TopicSnapshot;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.topic.game.explain.GameReport;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;
import org.pivotlab.work.MoveTrees;
import org.pivotlab.work.TopicHandout;
import org.pivotlab.work.TopicRun;
import org.pivotlab.work.TopicWork;

/** The work on a game: the moves made on it, the pivots on its programs, and the match that is being played. */
public final class GameWork extends TopicWork {
    /**
     * The work at one moment.
     *
     * @param moves every one that was made, on any branch
     * @param pivoted the players whose program has reached an optimal dictionary
     */
    record Snapshot(List<Position> positions, List<GameMove> moves, Set<Player> pivoted, int rounds)
            implements TopicSnapshot {}

    /** Moves to make; then the programs to pivot to their end, and rounds to play. */
    public record Moves(List<GameMove> moves, Set<Player> pivoted, int rounds) implements TopicDemonstration {}

    private static final Pattern ROUND = Pattern.compile("(\\d{1,4}),(\\d{1,4})");

    private final Game game;
    private final Analysis analysis;
    private final History<Position, GameMove, Position> history;
    /** Striking a strategy out makes another program, and the pivots on the old one are kept. */
    private final Map<Program, Attempt> programs = new LinkedHashMap<>();

    private Match match = Match.NONE;
    private int earlierRounds;

    GameWork(Game game) {
        this.game = game;
        analysis = new Analysis(game);
        history = new History<>(analysis, Function.identity());
    }

    /** The page of that player's linear program. */
    public static ViewId pageOf(Player player) {
        return player.choose(ViewId.ROW_PROGRAM, ViewId.COLUMN_PROGRAM);
    }

    public Game game() {
        return game;
    }

    public Analysis analysis() {
        return analysis;
    }

    public History<Position, GameMove, Position> history() {
        return history;
    }

    public Attempt attempt(Program program) {
        return programs.computeIfAbsent(program, unused -> {
            Problem problem = program.problem(game);
            // With two strategies, this shadow is the area under the envelope.
            Axes axes = Axes.of(Program.variable(program.player(), program.own().get(0)), Program.GUARANTEE);
            return Attempt.begin(Exercise.of(problem).seenOn(axes));
        });
    }

    public void restart(Program program) {
        programs.remove(program);
    }

    public Match match() {
        return match;
    }

    /** Sets the match: the same one with more rounds, or a new one. */
    public void setMatch(Match next) {
        earlierRounds += next.rounds().isEmpty() ? match.rounds().size() : 0;
        match = next;
    }

    @Override
    protected TopicSnapshot snapshot() {
        return new Snapshot(
                history.entries().stream().map(History.Entry::summary).toList(),
                MoveTrees.allMoves(history),
                programs.entrySet().stream()
                        .filter(entry -> entry.getValue().hasReachedAnOptimum())
                        .map(entry -> entry.getKey().player())
                        .collect(Collectors.toSet()),
                earlierRounds + match.rounds().size());
    }

    @Override
    protected void perform(TopicDemonstration demonstration) {
        Moves wanted = (Moves) demonstration;
        MoveTrees.playFromStart(history, wanted.moves());
        for (Player player : wanted.pivoted()) {
            attempt(history.current().summary().program(player)).solve();
        }
        if (wanted.rounds() > 0) {
            Minimax answer = Minimax.of(game);
            setMatch(Match.NONE);
            setMatch(match.played(wanted.rounds(), answer.row(), answer.column(), new Random(wanted.rounds())));
        }
    }

    @Override
    protected void write(ObjectNode saved) {
        MoveTrees.write(history, new GameMoveCodec(game), saved);
        ArrayNode pivoted = saved.putArray("programs");
        programs.forEach((program, attempt) -> {
            var first = history.entries().stream()
                    .filter(entry -> entry.summary().program(program.player()).equals(program))
                    .findFirst()
                    .orElseThrow();
            ObjectNode node = pivoted.addObject().put("player", Words.spelling(program.player()));
            AttemptCodec.write(attempt, node.put("at", first.number()));
        });
        String rounds = match.rounds().stream()
                .map(round -> round.row() + "," + round.column())
                .collect(Collectors.joining(" "));
        ObjectNode played = saved.putObject("match")
                .put("student", Words.spelling(match.student()))
                .put("earlier", earlierRounds)
                .put("rounds", rounds);
        match.fixed().ifPresent(mix -> GameMoveCodec.write(mix, played.putObject("fixed")));
    }

    @Override
    protected void read(JsonNode saved, int number) throws InputException {
        List<History.Entry<Position, GameMove, Position>> reached =
                MoveTrees.replay(history, new GameMoveCodec(game), saved, number);
        for (JsonNode program : saved.path("programs")) {
            Position at = MoveTrees.entry(reached, program, "at").summary();
            AttemptCodec.replay(attempt(at.program(player(program, "player"))), program, number);
        }
        JsonNode played = saved.path("match");
        Player student = player(played, "student");
        Optional<Mix> fixed = new GameMoveCodec(game).mix(played.path("fixed"), student.other());
        if (played.has("fixed") && fixed.isEmpty()) {
            throw MoveTrees.damaged("input.work.field", "fixed");
        }
        match = new Match(student, fixed, rounds(played.path("rounds").asText()));
        earlierRounds = AttemptCodec.count(played.path("earlier"));
    }

    private static Player player(JsonNode parent, String field) throws InputException {
        return Words.constant(Player.class, parent.path(field).asText())
                .orElseThrow(() -> MoveTrees.damaged("input.work.field", field));
    }

    private List<Match.Round> rounds(String text) throws InputException {
        List<Match.Round> rounds = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(" ", Match.MOST_ROUNDS)) {
            Matcher pair = ROUND.matcher(word);
            if (!pair.matches()
                    || Integer.parseInt(pair.group(1)) >= game.count(Player.ROW)
                    || Integer.parseInt(pair.group(2)) >= game.count(Player.COLUMN)) {
                throw MoveTrees.damaged("input.work.field", "rounds");
            }
            rounds.add(new Match.Round(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))));
        }
        return rounds;
    }

    @Override
    public TopicRun demonstrate(TopicDemonstration demonstration) {
        Moves wanted = (Moves) demonstration;
        MoveTrees.playFromStart(history, wanted.moves());
        return new TopicRun(
                GameReport.steps(game, wanted.moves(), wanted.rounds()),
                wanted.pivoted().stream()
                        .sorted()
                        .map(player ->
                                history.current().summary().program(player).problem(game))
                        .toList());
    }

    @Override
    public TopicHandout handout() {
        List<GameMove> moves = MoveTrees.movesToCurrent(history);
        Position now = history.current().summary();
        return new TopicHandout(
                () -> GameReport.solution(game, moves), () -> GameReport.picture(game, now, Player.ROW));
    }

    @Override
    public Supplier<ProofNumbers> proof(NamedTheorem theorem) {
        Position now = history.current().summary();
        boolean solved = programs.values().stream().anyMatch(Attempt::hasReachedAnOptimum);
        return () -> GameTheorem.at(game, now, solved);
    }
}
