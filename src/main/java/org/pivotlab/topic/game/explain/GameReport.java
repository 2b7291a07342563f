package org.pivotlab.topic.game.explain;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.ProblemSheet;
import org.pivotlab.explain.Tables;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Game;
import org.pivotlab.game.GameMove;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.work.TopicRun;

/** A game's analysis from start to proof, for a terminal or a handout. */
public final class GameReport {
    private static final int MOST_ENTRIES = 400;

    private final Game game;
    private final Analysis analysis;
    private final List<Passage> passages = new ArrayList<>();

    private GameReport(Game game) {
        this.game = game;
        analysis = new Analysis(game);
    }

    /** The given moves, and then the method's own to the end. */
    public static List<Passage> solution(Game game, List<GameMove> made) {
        GameReport report = new GameReport(game);
        report.passages.addAll(PayoffSheet.statement(game, MOST_ENTRIES));
        report.passages.add(Passage.title("game.report.steps"));
        Position reached = report.follow(report.analysis.start(), made);
        Position end = report.follow(reached, report.analysis.finish(reached));
        if (end.left(Player.ROW).size() * end.left(Player.COLUMN).size() <= MOST_ENTRIES
                && !end.program(Player.ROW).equals(report.analysis.start().program(Player.ROW))) {
            report.passages.addAll(
                    List.of(Passage.title("game.report.left"), new Passage.Shown(PayoffSheet.matrix(game, end))));
        }
        report.programs(end);
        report.proof(end);
        return report.passages;
    }

    /** The moves of a task, and then the rounds that it asks for, if any. */
    public static List<TopicRun.Step> steps(Game game, List<GameMove> moves, int rounds) {
        Analysis analysis = new Analysis(game);
        GameCommentary commentary = new GameCommentary(game);
        List<TopicRun.Step> steps = new ArrayList<>();
        Position position = analysis.start();
        for (GameMove move : moves) {
            steps.add(new TopicRun.Step(
                    inFull(game, move),
                    commentary.report(move, analysis.judge(position, move)).stream()
                            .<Passage>map(Passage.Said::new)
                            .toList()));
            position = analysis.apply(position, move);
        }
        if (rounds > 0) {
            steps.add(new TopicRun.Step(Sentence.say("key.game.rounds", rounds), List.of()));
        }
        return steps;
    }

    private static Sentence inFull(Game game, GameMove move) {
        if (move instanceof GameMove.Strike strike) {
            return Sentence.say(
                    "key.game.strike",
                    GameNames.player(game, strike.player()),
                    GameNames.strategy(game, strike.player(), strike.strategy()),
                    GameNames.mix(game, strike.player(), strike.by()));
        }
        if (!(move instanceof GameMove.Adopt adopt)) {
            return new GameCommentary(game).hint(move, true);
        }
        Sentence shares = adopt.mix().support().stream()
                .map(k -> Sentence.say(
                        "key.game.share",
                        GameNames.strategy(game, adopt.player(), k),
                        Formulas.inline(adopt.mix().of(k))))
                .reduce((first, next) -> Sentence.say("key.list", first, next))
                .orElseThrow();
        return Sentence.say("key.game.mix", GameNames.player(game, adopt.player()), shares);
    }

    /** The envelope if there is one, or else the matrix. */
    public static Passage picture(Game game, Position position, Player preferred) {
        return Envelope.of(game, position, preferred)
                .<Passage>map(envelope -> new Passage.Drawn(envelope.figure()))
                .orElseGet(() -> new Passage.Shown(PayoffSheet.matrix(game, position)));
    }

    private Position follow(Position from, List<GameMove> moves) {
        Position position = from;
        for (GameMove move : moves) {
            if (move instanceof GameMove.Adopt adopt) {
                passages.add(Passage.say(
                        Tone.PLAIN,
                        "game.report.plays",
                        GameNames.player(game, adopt.player()),
                        GameNames.mix(game, adopt.player(), adopt.mix())));
            }
            new GameCommentary(game)
                    .report(move, analysis.judge(position, move))
                    .forEach(remark -> passages.add(new Passage.Said(remark)));
            position = analysis.apply(position, move);
        }
        return position;
    }

    private void programs(Position end) {
        if (end.left(Player.ROW).size() + end.left(Player.COLUMN).size() <= Limits.CLASSROOM.rows()) {
            for (Player player : Player.values()) {
                passages.add(Passage.title("game.report.program", GameNames.player(game, player)));
                passages.add(
                        new Passage.Shown(ProblemSheet.of(end.program(player).problem(game))));
            }
        }
    }

    private void proof(Position end) {
        passages.add(Passage.title("game.report.proof"));
        for (Player player : Player.values()) {
            Mix mix = end.mix(player).orElseThrow();
            Formula name = Formula.prose(GameNames.player(game, player));
            Line headings = Line.of(Tables.left(name), Tables.cell(GameNames.letter(player)));
            List<Line> lines = mix.support().stream()
                    .map(k -> Line.of(
                            Tables.left(GameNames.strategy(game, player, k)), Tables.cell(Formulas.inline(mix.of(k)))))
                    .toList();
            passages.add(new Passage.Shown(Tables.of(headings, lines)));
        }
        MinimaxSheet sheet = new MinimaxSheet(game, end);
        passages.addAll(List.of(new Passage.Shown(sheet.working()), new Passage.Said(sheet.verdict())));
        Envelope.of(game, end, Player.ROW)
                .ifPresent(envelope -> passages.addAll(
                        List.of(new Passage.Drawn(envelope.figure()), Passage.say(Tone.MUTED, envelope.caption()))));
        if (game.rules().isPresent()) {
            passages.addAll(
                    List.of(Passage.title("game.report.rates"), new Passage.Shown(new CardSheet(game).rates(end))));
        }
    }
}
