package org.pivotlab.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.util.Lists;

/** A mixed strategy: a probability for each of a player's pure strategies. */
public record Mix(List<Rational> probabilities) {
    /**
     * Copies the probabilities.
     *
     * @throws IllegalArgumentException unless they are nonnegative and add up to 1
     */
    public Mix {
        probabilities = List.copyOf(probabilities);
        if (!isStochastic(probabilities)) {
            throw new IllegalArgumentException("Not probabilities: " + probabilities);
        }
    }

    public static boolean isStochastic(List<Rational> numbers) {
        return numbers.stream().allMatch(number -> number.signum() >= 0)
                && Rational.sum(numbers).equals(Rational.ONE);
    }

    /** The mix in these proportions; empty if one is negative or all are zero. */
    public static Optional<Mix> ofWeights(List<Rational> weights) {
        Rational total = Rational.sum(weights);
        return total.isZero() || weights.stream().anyMatch(weight -> weight.signum() < 0)
                ? Optional.empty()
                : Optional.of(new Mix(
                        weights.stream().map(weight -> weight.dividedBy(total)).toList()));
    }

    public static Mix pure(int size, int strategy) {
        return even(size, List.of(strategy));
    }

    /**
     * Plays each of some strategies equally often.
     *
     * @throws IllegalArgumentException if there are none, or one is repeated or not from 0 to {@code size - 1}
     */
    public static Mix even(int size, List<Integer> strategies) {
        return new Mix(
                Lists.tabulate(size, k -> strategies.contains(k) ? Rational.of(1, strategies.size()) : Rational.ZERO));
    }

    public Rational of(int strategy) {
        return probabilities.get(strategy);
    }

    public int size() {
        return probabilities.size();
    }

    /** The strategies that it ever plays. */
    public List<Integer> support() {
        return IntStream.range(0, size()).filter(k -> !of(k).isZero()).boxed().toList();
    }

    /**
     * Changes one probability, to a number from 0 to 1. The other strategies among those given, which must include
     * every one that is played, share the rest as they did, or else evenly.
     */
    public Mix with(int strategy, Rational probability, List<Integer> among) {
        return holding(List.of(), strategy, probability, among);
    }

    /**
     * As {@link #with}, but the strategies that are held keep their probabilities while any is left for them, the
     * first having the first claim. If all the others are held, the last gives way.
     */
    public Mix holding(List<Integer> held, int strategy, Rational probability, List<Integer> among) {
        List<Integer> kept = held.stream()
                .filter(k -> k != strategy)
                .limit(Math.max(0, among.size() - 2))
                .toList();
        List<Integer> free =
                among.stream().filter(k -> k != strategy && !kept.contains(k)).toList();
        if (free.isEmpty()) {
            return this;
        }
        List<Rational> shares = new ArrayList<>(Collections.nCopies(size(), Rational.ZERO));
        shares.set(strategy, probability);
        for (int k : kept) {
            shares.set(k, Collections.min(List.of(of(k), Rational.ONE.minus(Rational.sum(shares)))));
        }
        Rational left = Rational.ONE.minus(Rational.sum(shares));
        Mix rest = ofWeights(Lists.tabulate(size(), k -> free.contains(k) ? of(k) : Rational.ZERO))
                .orElseGet(() -> even(size(), free));
        free.forEach(k -> shares.set(k, left.times(rest.of(k))));
        return new Mix(shares);
    }

    /** Rounds to multiples of 1/parts, each within one part of what it was. There must be at least one part. */
    public Mix rounded(int parts) {
        List<Rational> shares = new ArrayList<>();
        Rational sum = Rational.of(1, 2);
        for (Rational probability : probabilities) {
            Rational next = sum.plus(probability.times(parts));
            shares.add(next.floor().minus(sum.floor()).dividedBy(Rational.of(parts)));
            sum = next;
        }
        return new Mix(shares);
    }

    /** Plays another mix whenever it would have played this strategy. */
    Mix replacing(int strategy, Mix by) {
        return new Mix(Lists.tabulate(size(), k -> (k == strategy ? Rational.ZERO : of(k))
                .plus(of(strategy).times(by.of(k)))));
    }

    /** Draws strategies with exactly these probabilities. */
    IntSupplier lottery(Random random) {
        BigInteger tickets = Rational.commonDenominator(probabilities);
        List<BigInteger> shares = probabilities.stream()
                .map(share -> share.timesMultiple(tickets))
                .toList();
        return () -> {
            BigInteger ticket = tickets;
            while (ticket.compareTo(tickets) >= 0) {
                ticket = new BigInteger(tickets.bitLength(), random);
            }
            int strategy = 0;
            for (; ticket.compareTo(shares.get(strategy)) >= 0; strategy++) {
                ticket = ticket.subtract(shares.get(strategy));
            }
            return strategy;
        };
    }
}
