package org.pivotlab.beyond;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.step.Cancellation;

/**
 * Chan-Hon-Tong's algorithm, on the double primal-dual. A ball inside the region moves with its nearest rows, and the
 * score is the cost at its lowest point. That it ends is a conjecture, so its invariants are checked at each move.
 */
final class ImprovingDirection {
    enum Kind {
        /** Along all the nearest rows, so that the ball keeps its size. */
        SLIDE,
        /** Away from them all, while the ball grows faster than its centre rises. */
        GROW,
        /** Down, staying as far from one of them as from another. */
        DESCEND,
        /** To the ball's lowest point. */
        JUMP,
        /** To a point of cost 0. */
        ARRIVE
    }

    /**
     * Some nearest rows, and a frame across the directions that keep them equally near. Between jumps the rows only
     * gain members, so the frame is kept and extended.
     */
    record Contact(List<Integer> rows, List<List<BigDecimal>> frame) {
        static final Contact NONE = new Contact(List.of(), List.of());
    }

    record Stride(Kind kind, List<BigDecimal> to, Contact contact) {}

    private final int size;
    private final int firstZ;
    private final Decimals decimals;
    /** Smaller numbers are taken for 0. */
    private final BigDecimal noise;

    private final List<List<BigDecimal>> normals = new ArrayList<>();
    private final List<BigDecimal> bounds = new ArrayList<>();
    private final List<BigDecimal> cost;

    ImprovingDirection(Polyhedron polyhedron, int digits) {
        decimals = Decimals.withDigits(digits);
        noise = BigDecimal.ONE.movePointLeft(digits * 2 / 3);
        size = polyhedron.size();
        PrimalDual first = PrimalDual.of(polyhedron).joined();
        firstZ = first.cost().size() - 1;
        PrimalDual second = first.joined();
        for (int i = 0; i < second.rows().size(); i++) {
            List<BigDecimal> normal =
                    second.rows().get(i).stream().map(decimals::of).toList();
            BigDecimal scale = decimals.over(BigDecimal.ONE, decimals.length(normal));
            normals.add(decimals.times(scale, normal));
            bounds.add(decimals.of(second.bounds().get(i)).multiply(scale, decimals.context()));
        }
        cost = second.cost().stream().map(decimals::of).toList();
    }

    /** Every row rises with z, so a large enough z is inside. */
    List<BigDecimal> start() {
        return decimals.times(
                IntStream.range(0, bounds.size())
                        .mapToObj(i -> decimals.over(bounds.get(i), decimals.dot(normals.get(i), cost)))
                        .reduce(BigDecimal.ZERO, BigDecimal::max)
                        .add(BigDecimal.ONE),
                cost);
    }

    private List<BigDecimal> distances(List<BigDecimal> point) {
        return Decimals.vector(
                bounds.size(), i -> decimals.dot(normals.get(i), point).subtract(bounds.get(i), decimals.context()));
    }

    BigDecimal radius(List<BigDecimal> point) {
        return Collections.min(distances(point));
    }

    BigDecimal score(List<BigDecimal> point) {
        return decimals.dot(cost, point).subtract(radius(point));
    }

    private boolean isPositive(BigDecimal number) {
        return number.compareTo(noise) > 0;
    }

    private boolean isZero(List<BigDecimal> vector) {
        return vector.stream().map(BigDecimal::abs).noneMatch(this::isPositive);
    }

    private boolean isSolution(List<BigDecimal> point) {
        return !isPositive(decimals.dot(cost, point))
                && !isPositive(radius(point).negate());
    }

    /** The part of a vector at right angles to some that are of length 1, and at right angles to each other. */
    private List<BigDecimal> rest(List<BigDecimal> vector, List<List<BigDecimal>> frame) {
        List<BigDecimal> rest = vector;
        for (List<BigDecimal> unit : frame) {
            rest = decimals.moved(rest, decimals.dot(rest, unit).negate(), unit);
        }
        return rest;
    }

    private void extend(List<List<BigDecimal>> frame, List<BigDecimal> vector) {
        List<BigDecimal> rest = rest(vector, frame);
        if (!isZero(rest)) {
            frame.add(decimals.times(decimals.over(BigDecimal.ONE, decimals.length(rest)), rest));
        }
    }

    /** How far a direction goes until another row is as near as this one, or the boundary is reached. */
    private Optional<BigDecimal> reach(List<BigDecimal> distances, int nearest, List<BigDecimal> direction) {
        BigDecimal radius = distances.get(nearest);
        BigDecimal growth = decimals.dot(normals.get(nearest), direction);
        return IntStream.range(0, normals.size())
                .boxed()
                .flatMap(i -> i == nearest
                        ? reached(radius, growth.negate())
                        : isPositive(distances.get(i).subtract(radius))
                                ? reached(
                                        distances.get(i).subtract(radius),
                                        growth.subtract(decimals.dot(normals.get(i), direction)))
                                : Stream.empty())
                .min(Comparator.naturalOrder());
    }

    private Stream<BigDecimal> reached(BigDecimal distance, BigDecimal speed) {
        return isPositive(speed) ? Stream.of(decimals.over(distance, speed)) : Stream.empty();
    }

    private Contact contact(List<Integer> nearest, Contact before) {
        Contact kept = nearest.containsAll(before.rows()) ? before : Contact.NONE;
        List<Integer> rows =
                Stream.concat(kept.rows().stream(), nearest.stream()).distinct().toList();
        List<List<BigDecimal>> frame = new ArrayList<>(kept.frame());
        rows.stream()
                .skip(kept.rows().size())
                .forEach(i -> extend(
                        frame, decimals.moved(normals.get(i), BigDecimal.ONE.negate(), normals.get(rows.get(0)))));
        return new Contact(rows, List.copyOf(frame));
    }

    Stride next(List<BigDecimal> point, Contact before) {
        List<BigDecimal> distances = distances(point);
        BigDecimal radius = Collections.min(distances);
        List<BigDecimal> lowest = decimals.moved(point, radius.negate(), cost);
        if (isSolution(lowest)) {
            return new Stride(Kind.ARRIVE, lowest, before);
        }
        Contact contact = contact(
                IntStream.range(0, normals.size())
                        .filter(i -> !isPositive(distances.get(i).subtract(radius)))
                        .boxed()
                        .toList(),
                before);
        int nearest = contact.rows().get(0);
        List<BigDecimal> normal = normals.get(nearest);
        List<BigDecimal> down = rest(decimals.times(BigDecimal.ONE.negate(), cost), contact.frame());
        List<BigDecimal> away = rest(normal, contact.frame());
        List<BigDecimal> along = isZero(away)
                ? down
                : decimals.moved(
                        down,
                        decimals.over(decimals.dot(down, away), decimals.dot(away, away))
                                .negate(),
                        away);
        Function<List<BigDecimal>, Optional<List<BigDecimal>>> follow = direction ->
                reach(distances, nearest, direction).map(amount -> decimals.moved(point, amount, direction));
        Optional<List<BigDecimal>> below = follow.apply(down);
        return below.filter(this::isSolution)
                .map(to -> new Stride(Kind.ARRIVE, to, contact))
                .or(() -> follow.apply(along).map(to -> new Stride(Kind.SLIDE, to, contact)))
                .or(() -> follow.apply(away)
                        .filter(to -> isPositive(decimals.dot(normal, away).subtract(decimals.dot(cost, away))))
                        .map(to -> new Stride(Kind.GROW, to, contact)))
                .or(() -> below.filter(to -> isPositive(radius(to))
                                && isPositive(score(point).subtract(score(to))))
                        .map(to -> new Stride(Kind.DESCEND, to, contact)))
                .orElse(new Stride(Kind.JUMP, lowest, Contact.NONE));
    }

    Ending run(int mostMoves) {
        Stride stride = new Stride(Kind.JUMP, start(), Contact.NONE);
        BigDecimal score = score(stride.to());
        for (int moves = 1; moves <= mostMoves; moves++) {
            Cancellation.check();
            stride = next(stride.to(), stride.contact());
            List<BigDecimal> to = stride.to();
            if (stride.kind() == Kind.ARRIVE) {
                return to.get(firstZ).compareTo(noise.sqrt(decimals.context())) > 0
                        ? Ending.of(Claim.NO_OPTIMUM, moves)
                        : Ending.at(Decimals.exactly(to.subList(0, size)), moves);
            }
            BigDecimal radius = radius(to);
            BigDecimal lower = decimals.dot(cost, to).subtract(radius);
            // A ball that is lost in the noise has not left the interior, though it may seem to have.
            if (!isPositive(radius.abs().movePointLeft(3))) {
                return Ending.of(Claim.STALLED, moves);
            } else if (radius.signum() < 0 || isPositive(lower.subtract(score))) {
                return Ending.of(Claim.BROKEN, moves);
            }
            score = lower;
        }
        return Ending.of(Claim.STALLED, mostMoves);
    }
}
