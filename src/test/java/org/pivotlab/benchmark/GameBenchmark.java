package org.pivotlab.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.pivotlab.Games;
import org.pivotlab.exact.Matrix;
import org.pivotlab.exact.Rational;
import org.pivotlab.game.Game;
import org.pivotlab.game.Minimax;

/** The time to solve a square game exactly, certificate checked, in a warm JVM. */
public final class GameBenchmark {
    private static final int WARMING = 10;
    private static final int TIMED = 20;

    private GameBenchmark() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        time("50 by 50, payoffs to 100", () -> Games.random(random, 50, 50, 100));
        time("50 by 50, payoffs to 1", () -> Games.random(random, 50, 50, 1));
        time("50 by 50, payoffs to 10^9", () -> Games.random(random, 50, 50, 1_000_000_000));
        time(
                "50 by 50, fractions",
                () -> Game.of(
                        Matrix.of(50, 50, (i, j) -> Rational.of(random.nextInt(201) - 100, 1 + random.nextInt(100)))
                                .rows()));
        time("200 by 200, payoffs to 100", () -> Games.random(random, 200, 200, 100));
    }

    private static void time(String name, Supplier<Game> games) {
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < WARMING + TIMED; round++) {
            Game game = games.get();
            long start = System.nanoTime();
            Minimax.of(game);
            times.add((System.nanoTime() - start) / 1e6);
        }
        Stopwatch.report(name, times.subList(WARMING, times.size()));
    }
}
