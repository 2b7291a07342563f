package org.pivotlab.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.util.Lists;

/** A figure laid out on a page, in pixels from the top left. Strokes come in the order in which they are drawn. */
public record Drawing(List<Stroke> strokes, List<Disc> discs, List<Label> labels) {
    public static final Drawing BLANK = new Drawing(List.of(), List.of(), List.of());

    public record Spot(double x, double y) {
        public double distance(Spot other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        Spot plus(Spot direction, double times) {
            return new Spot(x + direction.x * times, y + direction.y * times);
        }

        Spot minus(Spot other) {
            return plus(other, -1);
        }

        /** The spot that is this share of the way to another. */
        Spot towards(Spot other, double share) {
            return plus(other.minus(this), share);
        }

        double dot(Spot other) {
            return x * other.x + y * other.y;
        }

        Spot unit() {
            double length = Math.hypot(x, y);
            return length == 0 ? this : new Spot(x / length, y / length);
        }

        Spot turned() {
            return new Spot(-y, x);
        }
    }

    /**
     * A line through some spots.
     *
     * @param fill the opacity of the inside, if the line is closed
     */
    public record Stroke(
            List<Spot> spots,
            boolean closed,
            Tone tone,
            double width,
            boolean dashed,
            double fill,
            Optional<Link> link) {
        static Stroke area(Tone tone, double fill, List<Spot> corners) {
            return new Stroke(corners, true, tone, 0, false, fill, Optional.empty());
        }

        static Stroke line(Pen pen, boolean dashed, Spot from, Spot to) {
            return line(pen.tone(), pen.width(), dashed, List.of(from, to));
        }

        static Stroke line(Tone tone, double width, Spot... spots) {
            return line(tone, width, false, List.of(spots));
        }

        static Stroke line(Tone tone, double width, boolean dashed, List<Spot> spots) {
            return new Stroke(spots, false, tone, width, dashed, 0, Optional.empty());
        }

        static Stroke curve(Pen pen, Tone tone, List<Spot> spots, double em) {
            return line(tone, pen.width() * Math.max(1, em / 15), pen.dashed(), spots);
        }

        static Stroke head(Tone tone, Spot tip, Spot heading, double size) {
            Spot base = tip.plus(heading, -size);
            Spot across = heading.turned();
            return area(tone, 1, List.of(tip, base.plus(across, size * 0.42), base.plus(across, -size * 0.42)));
        }

        /** One line for each side of a polygon. */
        static List<Stroke> outline(Tone tone, double width, boolean dashed, List<Spot> corners) {
            List<Spot> closed = Clipping.closed(corners);
            return Lists.tabulate(corners.size(), k -> line(tone, width, dashed, closed.subList(k, k + 2)));
        }

        Stroke linked(Optional<Link> other) {
            return new Stroke(spots, closed, tone, width, dashed, fill, other);
        }

        /** The distance of a spot from the straight line through the stroke's first two spots. */
        public double distance(Spot spot) {
            Spot normal = spots.get(1).minus(spots.get(0)).unit().turned();
            return Math.abs(spot.minus(spots.get(0)).dot(normal));
        }
    }

    public record Disc(Spot centre, double radius, Tone tone, boolean hollow) {}

    /** A rectangle, by its top left corner. */
    public record Frame(double x, double y, double width, double height) {
        static Frame around(Spot centre, double width, double height) {
            return new Frame(centre.x() - width / 2, centre.y() - height / 2, width, height);
        }

        /** The least frame that holds some spots. */
        static Frame holding(List<Spot> spots) {
            DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::x).summaryStatistics();
            DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
            return new Frame(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        }

        static Frame at(double x, double y, Spot size) {
            return new Frame(x, y, size.x(), size.y());
        }

        public Spot centre() {
            return new Spot(x + width / 2, y + height / 2);
        }

        double overlap(Frame other) {
            double across = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
            double down = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
            return Math.max(0, across) * Math.max(0, down);
        }

        public boolean contains(Spot spot) {
            return spot.x() >= x && spot.x() <= x + width && spot.y() >= y && spot.y() <= y + height;
        }

        Frame movedInside(Frame outer) {
            double left = Math.max(outer.x, Math.min(x, outer.x + outer.width - width));
            double top = Math.max(outer.y, Math.min(y, outer.y + outer.height - height));
            return new Frame(left, top, width, height);
        }
    }

    /**
     * A formula in its frame.
     *
     * @param backed whether it lies over the picture, and needs a background of its own to be legible
     */
    public record Label(Formula formula, Frame frame, boolean backed) {
        static Label centred(Formula formula, Spot centre, Function<Formula, Spot> measure, boolean backed) {
            Spot size = measure.apply(formula);
            return new Label(formula, Frame.around(centre, size.x(), size.y()), backed);
        }
    }
}
