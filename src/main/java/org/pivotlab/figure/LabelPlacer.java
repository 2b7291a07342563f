package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pivotlab.figure.Drawing.Frame;
import org.pivotlab.figure.Drawing.Spot;

/** Puts each label beside its mark, where it covers least of what is already there. */
final class LabelPlacer {
    /** A place to try: beside this spot, in this direction; with no direction, on the spot. */
    record Side(Spot of, Spot toward) {}

    private static final double CROSSING = 25;

    /** The space between two labels on one line, in pixels, so that they do not read as one. */
    private static final double APART = 3;

    /** A label with no free side is moved by up to so many quarters of its height. */
    private static final int FARTHEST = 16;

    /** A figure with more marks than this has no room to be found. */
    private static final int MOST_SEARCHED = 160;

    private static final List<Spot> DIRECTIONS =
            around(new Spot(0, 0)).stream().map(Side::toward).toList();

    private final Frame bounds;
    private final double gap;
    private final List<Frame> taken = new ArrayList<>();
    private final List<List<Spot>> lines = new ArrayList<>();

    LabelPlacer(Frame bounds, double gap) {
        this.bounds = bounds;
        this.gap = gap;
    }

    static List<Side> around(Spot spot) {
        return Stream.of(
                        new Spot(-1, 1),
                        new Spot(1, -1),
                        new Spot(1, 1),
                        new Spot(-1, -1),
                        new Spot(0, 1),
                        new Spot(0, -1),
                        new Spot(1, 0),
                        new Spot(-1, 0))
                .map(direction -> new Side(spot, direction.unit()))
                .toList();
    }

    /** The sides around a spot, those that lead away from the centre first. */
    static List<Side> awayFrom(Spot centre, Spot spot) {
        Spot outward = spot.minus(centre);
        ToDoubleFunction<Spot> inwardness = toward -> -toward.x() * outward.x() - toward.y() * outward.y();
        return around(spot).stream()
                .sorted(Comparator.comparing(Side::toward, Comparator.comparingDouble(inwardness)))
                .toList();
    }

    void avoid(Spot spot, double radius) {
        taken.add(Frame.around(spot, 2 * radius, 2 * radius));
    }

    void avoid(Frame frame) {
        taken.add(frame);
    }

    void avoid(List<Spot> lineEnds) {
        lines.add(lineEnds);
    }

    /**
     * Puts a label of this size at the first of the free sides where it crosses fewest lines, and keeps later ones off
     * it. If no side is free, it goes to the nearest place that is; and if there is none, where it covers least.
     */
    Frame place(Spot size, List<Side> sides) {
        List<Frame> wanted = sides.stream().map(side -> frame(size, side)).toList();
        List<Frame> free = wanted.stream().filter(this::isFree).toList();
        for (int step = 1; free.isEmpty() && step <= FARTHEST && taken.size() <= MOST_SEARCHED; step++) {
            free = freeAround(wanted, step * size.y() / 4);
        }
        Frame frame = Collections.min(free.isEmpty() ? wanted : free, Comparator.comparingDouble(this::cost))
                .movedInside(bounds);
        taken.add(new Frame(frame.x() - APART, frame.y(), frame.width() + 2 * APART, frame.height()));
        return frame;
    }

    private List<Frame> freeAround(List<Frame> frames, double distance) {
        List<Frame> free = new ArrayList<>();
        for (Frame frame : frames) {
            for (Spot direction : DIRECTIONS) {
                Frame moved = Frame.around(frame.centre().plus(direction, distance), frame.width(), frame.height());
                if (isFree(moved)) {
                    free.add(moved);
                }
            }
        }
        return free;
    }

    private boolean isFree(Frame wanted) {
        Frame frame = wanted.movedInside(bounds);
        for (Frame other : taken) {
            if (frame.overlap(other) > 0) {
                return false;
            }
        }
        return true;
    }

    private Frame frame(Spot size, Side side) {
        Spot toward = side.toward();
        double reach = gap + (Math.abs(toward.x()) * size.x() + Math.abs(toward.y()) * size.y()) / 2;
        // Diagonally off a dot, a long label would drift away; its corner should be what is near.
        Spot centre = Math.abs(Math.abs(toward.x()) - Math.abs(toward.y())) < 1e-9
                ? side.of()
                        .plus(toward, gap)
                        .plus(new Spot(Math.signum(toward.x()) * size.x(), Math.signum(toward.y()) * size.y()), 0.5)
                : side.of().plus(toward, reach);
        return Frame.around(centre, size.x(), size.y());
    }

    private double cost(Frame wanted) {
        Frame frame = wanted.movedInside(bounds);
        double shift = Math.abs(frame.x() - wanted.x()) + Math.abs(frame.y() - wanted.y());
        double cost = 12 * shift;
        for (Frame other : taken) {
            cost += 3 * frame.overlap(other);
        }
        for (List<Spot> ends : lines) {
            Spot normal = ends.get(1).minus(ends.get(0)).turned().unit();
            Spot away = frame.centre().minus(ends.get(0));
            double reach = (Math.abs(normal.x()) * frame.width() + Math.abs(normal.y()) * frame.height()) / 2 + 2;
            double length = ends.get(0).distance(ends.get(1));
            if (frame.centre().distance(ends.get(0)) + frame.centre().distance(ends.get(1))
                    < length + frame.width() + frame.height()) {
                cost += CROSSING * Math.max(0, 1 - Math.abs(away.dot(normal)) / reach);
            }
        }
        return Math.rint(cost);
    }
}
