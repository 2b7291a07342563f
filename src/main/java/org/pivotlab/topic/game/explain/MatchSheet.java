package org.pivotlab.topic.game.explain;

import static org.pivotlab.explain.Phrases.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.game.Game;
import org.pivotlab.game.Match;
import org.pivotlab.game.Player;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;

/** The rounds of a match: their running average, against the value of the game if that may be shown. */
public record MatchSheet(Game game, Match match, Optional<Rational> value) {
    private static final int MOST_DRAWN = 250;
    private static final int LEAST_ACROSS = 10;
    private static final int LONGEST_BITS = 24;

    /** The graph of the running average. The expected payoff is that of the student's mix against the opponent's. */
    public Figure figure(Optional<Rational> expected) {
        List<Rational> averages = match.averages(game);
        int count = averages.size();
        // Of a long match, evenly spaced rounds are drawn, the last among them.
        int stride = Math.max(1, (count + MOST_DRAWN - 1) / MOST_DRAWN);
        List<Point> points = IntStream.rangeClosed(1, count)
                .filter(round -> (count - round) % stride == 0)
                .mapToObj(round -> new Point(Rational.of(round), averages.get(round - 1)))
                .toList();
        List<Figure.Mark> marks = new ArrayList<>();
        for (int k = 1; k < points.size(); k++) {
            marks.add(new Figure.Segment(points.get(k - 1), points.get(k), Pen.DEFINING));
        }
        if (!points.isEmpty()) {
            marks.add(new Figure.Dot(points.get(points.size() - 1), Figure.Glyph.SMALL, Tone.ACCENT, Formulas.EMPTY));
        }
        value.ifPresent(level -> marks.add(level(level, Pen.LEVEL, "game.match.value")));
        expected.filter(level -> !value.equals(Optional.of(level)))
                .ifPresent(level -> marks.add(level(level, Pen.ALSO_TIGHT, "game.match.expected")));
        Rational across = Rational.of(Math.max(count, LEAST_ACROSS));
        // Early rounds swing widely, and would flatten the rest of a long match.
        List<Rational> later = points.stream()
                .skip(points.size() / 25)
                .map(Point::y)
                .distinct()
                .toList();
        // A level line has no scale of its own, as when optimal mixes tie in every round.
        Stream<Rational> heights = count < LEAST_ACROSS || later.size() < 2
                ? game.payoffs().rows().stream().flatMap(List::stream).distinct()
                : later.stream();
        List<Point> landmarks = Stream.of(heights, value.stream(), expected.stream())
                .flatMap(Function.identity())
                .flatMap(height -> Stream.of(new Point(Rational.ZERO, height), new Point(across, height)))
                .toList();
        return new Figure(phrase("game.match.rounds"), phrase("game.match.average"), landmarks, marks);
    }

    private static Figure.Mark level(Rational height, Pen pen, String key) {
        Formula label = Sentence.say(key, comparable(height)).unbroken();
        return new Figure.Boundary(new HalfPlane(Point.of(0, 1), height), pen, label, Optional.empty(), false);
    }

    /** Fractions over different denominators are hard to compare, so their first digits follow them. */
    private static Formula comparable(Rational number) {
        return number.isWhole() || number.bitLength() > LONGEST_BITS
                ? Formulas.brief(number)
                : Formula.row(Formulas.inline(number), Formula.gap(0.25), Formulas.rounded(number, 3));
    }

    /** The last round, and the score. */
    public List<Remark> remarks() {
        Player student = match.student();
        List<Match.Round> rounds = match.rounds();
        if (rounds.isEmpty()) {
            return List.of(Remark.say(
                    Tone.ACCENT,
                    GameNames.key("game.match.prompt", student),
                    GameNames.player(game, student),
                    GameNames.player(game, student.other())));
        }
        Match.Round last = rounds.get(rounds.size() - 1);
        Rational payoff = game.payoffs().at(last.row(), last.column());
        boolean won = student.prefers(payoff, Rational.ZERO);
        Rational average = match.averages(game).get(rounds.size() - 1);
        return List.of(
                new Remark(
                        payoff.isZero() ? Tone.PLAIN : won ? Tone.GOOD : Tone.BAD,
                        Sentence.say(
                                        "game.match.round",
                                        rounds.size(),
                                        GameNames.strategy(game, student, last.of(student)),
                                        GameNames.player(game, student.other()),
                                        GameNames.strategy(game, student.other(), last.of(student.other())))
                                .then(Sentence.say(
                                        payoff.isZero() ? "game.match.tie" : won ? "game.match.won" : "game.match.lost",
                                        payoff.abs()))
                                .then(game.rules().isPresent() ? Sentence.say("game.match.deals") : Sentence.EMPTY)),
                Remark.say(
                        Tone.PLAIN,
                        rounds.size() < Match.MOST_ROUNDS ? "game.match.score" : "game.match.full",
                        GameNames.player(game, Player.ROW),
                        average.times(rounds.size()),
                        comparable(average)));
    }
}
