package org.pivotlab.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.step.Cancellation;
import org.pivotlab.step.Judgement;
import org.pivotlab.step.Method;
import org.pivotlab.step.Strategy;

/**
 * The analysis of a game by hand: strike out what is dominated, look for a saddle point, and mix until the two players'
 * guarantees meet. A false claim cannot be made, and its reason is a counter-example.
 */
public final class Analysis implements Method<Position, Claim, Finding, Minimax>, Strategy<Position, Claim> {
    private static final Judgement<Finding> UNAVAILABLE =
            Judgement.of(Judgement.Quality.ILLEGAL, new Finding.Unavailable());

    private final Game game;

    public Analysis(Game game) {
        this.game = game;
    }

    @Override
    public Position start() {
        return Position.start(game);
    }

    /** Of the endless mixes that may dominate or be optimal, it lists only an optimal one for each player. */
    @Override
    public List<Claim> goodMoves(Position position) {
        return stages(position).flatMap(Supplier::get).toList();
    }

    @Override
    public Optional<Claim> suggest(Position position) {
        return position.isSolved()
                ? Optional.empty()
                : stages(position).flatMap(stage -> stage.get().limit(1)).findFirst();
    }

    private Stream<Supplier<Stream<Claim>>> stages(Position position) {
        return Stream.of(
                () -> nextStrike(position).isEmpty() ? Stream.empty() : strikes(position),
                () -> position.saddlesSought() ? Stream.empty() : saddleClaims(position),
                () -> optimalMixes(position));
    }

    /** A plan, or else a strategy, that a pure strategy dominates. */
    public Optional<Claim> nextStrike(Position position) {
        return strikes(position).findFirst();
    }

    private Stream<Claim> strikes(Position position) {
        Stream<Claim> plans = game.rules().stream()
                .flatMap(rules -> Stream.of(Player.values())
                        .flatMap(player -> IntStream.range(0, rules.cards().size())
                                .boxed()
                                .flatMap(card -> pairs(
                                        rules.plansLeft(player, card, position.left(player)),
                                        (plan, by) -> new Claim.StrikePlan(player, card, plan, by)))))
                .filter(claim -> judge(position, claim).isLegal());
        Stream<Claim> strategies = Stream.of(Player.values())
                .flatMap(player -> position.left(player).stream().flatMap(strategy -> position.left(player).stream()
                        .filter(by -> !by.equals(strategy)
                                && position.left(player.other()).stream()
                                        .noneMatch(reply -> player.prefers(
                                                game.payoff(player, strategy, reply), game.payoff(player, by, reply))))
                        .map(by -> strike(player, strategy, by))));
        return Stream.concat(plans, strategies);
    }

    private static Stream<Claim> pairs(List<Integer> items, BiFunction<Integer, Integer, Claim> claim) {
        return items.stream().flatMap(first -> items.stream()
                .filter(second -> !second.equals(first))
                .map(second -> claim.apply(first, second)));
    }

    /** The claim that one pure strategy is dominated by another. */
    public Claim.Strike strike(Player player, int strategy, int by) {
        return new Claim.Strike(player, strategy, Mix.pure(game.count(player), by));
    }

    /** The worst that can happen to a pure strategy, against the replies that are left. */
    public Rational worst(Position position, Player player, int strategy) {
        return position.left(player.other()).stream()
                .map(reply -> game.payoff(player, strategy, reply))
                .min(player.preference())
                .orElseThrow();
    }

    /** The best of those. */
    public Rational pureGuarantee(Position position, Player player) {
        return position.left(player).stream()
                .map(strategy -> worst(position, player, strategy))
                .max(player.preference())
                .orElseThrow();
    }

    public List<Claim.Saddle> saddles(Position position) {
        Rational level = pureGuarantee(position, Player.ROW);
        List<Integer> columns = position.left(Player.COLUMN).stream()
                .filter(column -> worst(position, Player.COLUMN, column).equals(level))
                .toList();
        return position.left(Player.ROW).stream()
                .filter(row -> worst(position, Player.ROW, row).equals(level))
                .flatMap(row -> columns.stream().map(column -> new Claim.Saddle(row, column)))
                .toList();
    }

    private Stream<Claim> saddleClaims(Position position) {
        List<Claim.Saddle> saddles = saddles(position);
        return saddles.isEmpty()
                ? Stream.of(new Claim.NoSaddle())
                : saddles.stream().map(Claim.class::cast);
    }

    private Stream<Claim> optimalMixes(Position position) {
        Minimax answer = Minimax.of(game, position);
        return Stream.of(Player.values())
                .filter(player -> !position.guarantee(player).equals(Optional.of(answer.value())))
                .map(player -> new Claim.Adopt(player, answer.mix(player)));
    }

    @Override
    public Judgement<Finding> judge(Position position, Claim claim) {
        if (claim instanceof Claim.Strike strike) {
            return judgeStrike(position, strike);
        } else if (claim instanceof Claim.StrikePlan plan) {
            // What a card adds to the payoff does not depend on the plans for the other cards, so one pair speaks for
            // all.
            return strikesOf(position, plan).stream()
                    .findFirst()
                    .map(strike -> judgeStrike(position, strike))
                    .orElse(UNAVAILABLE);
        } else if (claim instanceof Claim.Saddle saddle) {
            return judgeSaddle(position, saddle);
        } else if (claim instanceof Claim.Adopt adopt) {
            return isAvailable(position, adopt.player(), adopt.mix())
                    ? Judgement.of(
                            Judgement.Quality.GOOD,
                            new Finding.Guaranteed(
                                    game.guarantee(adopt.player(), adopt.mix()),
                                    game.bestReplies(adopt.player(), adopt.mix()).stream()
                                            .filter(position.left(adopt.player().other())::contains)
                                            .toList()))
                    : UNAVAILABLE;
        }
        return saddles(position).stream()
                .findFirst()
                .map(saddle -> Judgement.<Finding>of(
                        Judgement.Quality.ILLEGAL, new Finding.SaddleAt(saddle.row(), saddle.column())))
                .orElseGet(() -> Judgement.of(
                        Judgement.Quality.GOOD,
                        new Finding.Gap(pureGuarantee(position, Player.ROW), pureGuarantee(position, Player.COLUMN))));
    }

    private boolean isAvailable(Position position, Player player, Mix mix) {
        return mix.size() == game.count(player) && position.left(player).containsAll(mix.support());
    }

    private Judgement<Finding> judgeStrike(Position position, Claim.Strike strike) {
        Player player = strike.player();
        if (!position.left(player).contains(strike.strategy())
                || !isAvailable(position, player, strike.by())
                || !strike.by().of(strike.strategy()).isZero()) {
            return UNAVAILABLE;
        }
        List<Rational> others = game.outcomes(player, strike.by());
        int ties = 0;
        for (int reply : position.left(player.other())) {
            Rational own = game.payoff(player, strike.strategy(), reply);
            if (player.prefers(own, others.get(reply))) {
                return Judgement.of(
                        Judgement.Quality.ILLEGAL, new Finding.BetterAgainst(strike, reply, own, others.get(reply)));
            }
            ties += own.equals(others.get(reply)) ? 1 : 0;
        }
        return Judgement.of(
                Judgement.Quality.GOOD,
                new Finding.Dominated(
                        ties == 0
                                ? Finding.Dominance.STRICT
                                : ties < position.left(player.other()).size()
                                        ? Finding.Dominance.WEAK
                                        : Finding.Dominance.EQUAL));
    }

    /** One for each strategy that has the plan, and whose twin with the other plan is left too. */
    private List<Claim.Strike> strikesOf(Position position, Claim.StrikePlan claim) {
        Player player = claim.player();
        return game
                .rules()
                .filter(rules -> claim.card() >= 0
                        && claim.card() < rules.cards().size()
                        && claim.by() >= 0
                        && claim.by() < rules.plans(player).size())
                .stream()
                .flatMap(rules -> position.left(player).stream()
                        .filter(strategy -> rules.plan(player, strategy, claim.card()) == claim.plan())
                        .map(strategy ->
                                strike(player, strategy, rules.changed(player, strategy, claim.card(), claim.by()))))
                .filter(strike -> isAvailable(position, player, strike.by()))
                .toList();
    }

    private Judgement<Finding> judgeSaddle(Position position, Claim.Saddle saddle) {
        if (!position.left(Player.ROW).contains(saddle.row())
                || !position.left(Player.COLUMN).contains(saddle.column())) {
            return UNAVAILABLE;
        }
        List<Finding> deviations = new ArrayList<>();
        for (Player player : Player.values()) {
            int reply = player.choose(saddle.column(), saddle.row());
            int best = Collections.max(
                    position.left(player),
                    Comparator.comparing(strategy -> game.payoff(player, strategy, reply), player.preference()));
            if (player.prefers(game.payoff(player, best, reply), game.payoffs().at(saddle.row(), saddle.column()))) {
                deviations.add(new Finding.Deviation(player, best));
            }
        }
        return deviations.isEmpty()
                ? Judgement.of(Judgement.Quality.GOOD, new Finding.SaddleAt(saddle.row(), saddle.column()))
                : new Judgement<>(Judgement.Quality.ILLEGAL, deviations);
    }

    @Override
    public Position apply(Position position, Claim claim) {
        if (!judge(position, claim).isLegal()) {
            throw new IllegalArgumentException("The claim does not hold: " + claim);
        }
        if (claim instanceof Claim.Strike strike) {
            return position.striking(game, strike);
        } else if (claim instanceof Claim.StrikePlan plan) {
            Position smaller = position;
            for (Claim.Strike strike : strikesOf(position, plan)) {
                smaller = smaller.striking(game, strike);
            }
            return smaller;
        } else if (claim instanceof Claim.Saddle saddle) {
            return position.withSaddlesSought()
                    .mixing(game, Player.ROW, Mix.pure(game.count(Player.ROW), saddle.row()))
                    .mixing(game, Player.COLUMN, Mix.pure(game.count(Player.COLUMN), saddle.column()));
        }
        return claim instanceof Claim.Adopt adopt
                ? position.mixing(game, adopt.player(), adopt.mix())
                : position.withSaddlesSought();
    }

    @Override
    public Optional<Minimax> certificate(Position position) {
        return position.guarantee(Player.ROW)
                .filter(value -> position.isSolved())
                .map(value -> MinimaxChecker.verified(
                        game,
                        new Minimax(
                                value,
                                position.mix(Player.ROW).orElseThrow(),
                                position.mix(Player.COLUMN).orElseThrow())));
    }

    /** The claims that {@link #suggest} makes from here to the end. */
    public List<Claim> finish(Position from) {
        return follow(from, this);
    }

    /** Strikes that leave nothing dominated by a pure strategy. */
    public List<Claim> reduce(Position from) {
        return follow(from, this::nextStrike);
    }

    private List<Claim> follow(Position from, Strategy<Position, Claim> strategy) {
        List<Claim> claims = new ArrayList<>();
        Position position = from;
        for (Optional<Claim> next = strategy.suggest(position); next.isPresent(); next = strategy.suggest(position)) {
            Cancellation.check();
            claims.add(next.get());
            position = apply(position, next.get());
        }
        return claims;
    }
}
