package org.pivotlab.practice;

import static org.pivotlab.practice.DrillMaths.column;
import static org.pivotlab.practice.DrillMaths.maths;
import static org.pivotlab.practice.DrillMaths.tex;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.text.Words;

/** Exercises on a game with two rows, which can be solved on paper. */
final class GameDrills {
    private GameDrills() {}

    static Optional<DrillText> draw(Mistake aim, Dice dice) {
        boolean wide = aim == Mistake.GAME_SADDLE || aim == Mistake.GAME_DOMINANCE;
        int[][] pay = dice.table(2, wide ? 3 : 2, -4, 6);
        int[] worst = Stream.of(pay)
                .mapToInt(row -> IntStream.of(row).min().orElseThrow())
                .toArray();
        int[] best = IntStream.range(0, pay[0].length)
                .map(j -> Math.max(pay[0][j], pay[1][j]))
                .toArray();
        int floor = Math.max(worst[0], worst[1]);
        boolean saddle = floor == IntStream.of(best).min().orElseThrow();
        if (saddle != (aim == Mistake.GAME_SADDLE) || worst[0] == worst[1]) {
            return Optional.empty();
        }
        if (saddle) {
            String working = Words.say(
                    "drill.game.saddle",
                    numbers(worst),
                    numbers(best),
                    maths(Rational.of(floor)),
                    worst[0] == floor ? 1 : 2);
            return exercise(pay, working, "", aim);
        }
        List<Integer> kept = IntStream.range(0, best.length)
                .filter(j ->
                        IntStream.range(0, best.length).noneMatch(k -> pay[0][k] < pay[0][j] && pay[1][k] < pay[1][j]))
                .boxed()
                .toList();
        if (kept.size() != 2) {
            return Optional.empty();
        }
        int[] one = column(pay, kept.get(0));
        int[] other = column(pay, kept.get(1));
        Rational weight = Rational.of(other[1] - one[1], one[0] - one[1] - other[0] + other[1]);
        Rational rest = Rational.ONE.minus(weight);
        Rational value = weight.times(one[0]).plus(rest.times(one[1]));
        if (weight.equals(rest) || !DrillMaths.areSimple(List.of(weight), 8)) {
            return Optional.empty();
        }
        String struck = wide ? (Words.say("drill.game.struck", 4 - kept.get(0) - kept.get(1)) + " ") : "";
        return exercise(
                pay,
                struck
                        + Words.say(
                                "drill.game.mix",
                                maths(payoff(one) + " = " + payoff(other)),
                                maths(weight),
                                maths(rest)),
                Words.say("drill.game.value", maths(payoff(one) + " = " + tex(value))),
                wide ? aim : Mistake.GAME_MIX);
    }

    private static String numbers(int[] numbers) {
        return DrillMaths.list(IntStream.of(numbers).mapToObj(number -> maths(Rational.of(number))));
    }

    /** What a column pays when the first row has the weight p. */
    private static String payoff(int[] column) {
        return column[0] + " p " + (column[1] < 0 ? "- " : "+ ") + Math.abs(column[1]) + " (1 - p)";
    }

    private static Optional<DrillText> exercise(int[][] pay, String mix, String value, Mistake wrongMix) {
        String rows = Stream.of(pay)
                .map(row -> IntStream.of(row).mapToObj(String::valueOf).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        DrillText text = DrillText.onGame(rows)
                .introduced(Words.say("drill.game"))
                .task("strategy")
                .done(mix)
                .task("value");
        return (value.isEmpty() ? text : text.done(value))
                .diagnosed((goal, given) -> goal.blanks().size() == 1 ? Mistake.GAME_VALUE : wrongMix);
    }
}
