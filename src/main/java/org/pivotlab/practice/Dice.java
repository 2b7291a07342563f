package org.pivotlab.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.lp.Sense;

/** The draws of an exercise. {@link Random}'s algorithm is specified, so a seed gives the same ones on any Java. */
final class Dice {
    /** Spreads neighbouring seeds, whose first draws would otherwise be alike. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final Random random;

    Dice(long seed, String purpose) {
        random = new Random(seed * SPREAD + purpose.hashCode());
    }

    /** Both ends are included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    int[] row(int length, int low, int high) {
        return IntStream.range(0, length).map(unused -> between(low, high)).toArray();
    }

    int[][] table(int rows, int columns, int low, int high) {
        return IntStream.range(0, rows)
                .mapToObj(unused -> row(columns, low, high))
                .toArray(int[][]::new);
    }

    /** Mostly to maximize. */
    Sense sense() {
        return oneIn(3) ? Sense.MINIMIZE : Sense.MAXIMIZE;
    }
}
