package org.pivotlab.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Drawing.Disc;
import org.pivotlab.figure.Drawing.Frame;
import org.pivotlab.figure.Drawing.Label;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Drawing.Stroke;
import org.pivotlab.figure.LabelPlacer.Side;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.HalfPlane;
import org.pivotlab.geometry.Point;
import org.pivotlab.util.Lists;

/** Lays a figure out on a page: clips it exactly to the viewport, then rounds it to pixels and places the labels. */
public final class FigureLayout {
    private static final double[] ALONG_LINE = {0.06, 0.94, 0.14, 0.86, 0.22, 0.78, 0.3, 0.7, 0.38, 0.62, 0.46, 0.54};

    private static final int MOST_LATTICE_POINTS = 700;

    private final Viewport viewport;
    private final double em;
    private final Function<Formula, Spot> measure;
    private final Frame plot;
    private final List<BigDecimal> ticksUp;
    private final LabelPlacer placer;
    private final List<Stroke> grid = new ArrayList<>();
    private final Map<Pen, List<Stroke>> strokes = new EnumMap<>(Pen.class);
    private final List<Disc> discs = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /**
     * Prepares a page of the given size.
     *
     * @param em the size of the labels' letters
     * @param measure the width and height of a label
     */
    public FigureLayout(Viewport viewport, double width, double height, double em, Function<Formula, Spot> measure) {
        this.viewport = viewport;
        this.em = em;
        this.measure = measure;
        ticksUp = viewport.up().ticks(Math.max(4, (int) (height / em / 2.4)));
        double left = 0.5 * em
                + ticksUp.stream()
                        .mapToDouble(tick -> measure.apply(tick(tick)).x())
                        .reduce(1.6 * em, Math::max);
        plot = new Frame(left, 1, Math.max(1, width - left - 1), Math.max(1, height - 1.4 * em));
        placer = new LabelPlacer(plot, 0.62 * em);
    }

    /** The part of the page inside the axes. */
    public Frame plot() {
        return plot;
    }

    public Spot spot(Point point) {
        return new Spot(pageX(point.x()), pageY(point.y()));
    }

    private double pageX(Rational x) {
        return plot.x() + plot.width() * viewport.across().share(x);
    }

    private double pageY(Rational y) {
        return plot.y() + plot.height() * (1 - viewport.up().share(y));
    }

    /** The point under a spot, rounded to a step of a few pixels, so that what is dragged gets short numbers. */
    public Point point(Spot spot) {
        return new Point(
                viewport.across().rounded((spot.x() - plot.x()) / plot.width()),
                viewport.up().rounded(1 - (spot.y() - plot.y()) / plot.height()));
    }

    /** The normal of the lines that look perpendicular, on the page, to the direction from one spot to another. */
    public Point normal(Spot from, Spot to) {
        Spot drag = to.minus(from);
        Rational x = Rational.of(Math.round(drag.x() * plot.width()));
        Rational y = Rational.of(Math.round(-drag.y() * plot.height()));
        return perLength(new Point(x, y));
    }

    /** Divides each part of a direction by the length of its axis, and normalises the result. */
    private Point perLength(Point direction) {
        Rational x = direction.x().dividedBy(viewport.across().length());
        Rational y = direction.y().dividedBy(viewport.up().length());
        return new Point(x, y).normalised();
    }

    /** Lays the figure out. A layout can be used only once. */
    public Drawing draw(Figure figure) {
        axes(figure);
        figure.marks(Figure.Lattice.class).forEach(this::lattice);
        // Dots claim their room first, then the labels that matter most: dots, arrows, lines.
        List<Figure.Dot> dots = figure.marks(Figure.Dot.class).toList();
        dots.forEach(this::dot);
        Map<Figure.Boundary, List<Spot>> lines = new LinkedHashMap<>();
        figure.marks(Figure.Boundary.class)
                .forEach(line -> visibleLine(List.of(line.half(), line.half().opposite()))
                        .ifPresent(ends -> lines.put(line, ends)));
        lines.values().forEach(placer::avoid);
        figure.marks(Figure.Segment.class)
                .filter(segment -> Set.of(Pen.OPTIMA, Pen.PATH, Pen.DEFINING).contains(segment.pen()))
                .forEach(segment -> placer.avoid(List.of(spot(segment.from()), spot(segment.to()))));
        figure.marks(Figure.Arrow.class).forEach(this::arrow);
        for (int i = dots.size() - 1; i >= 0; i--) {
            Figure.Dot dot = dots.get(i);
            if (plot.contains(spot(dot.at())) || dot.tone() != Tone.PLAIN) {
                label(dot.label(), dot.tone(), LabelPlacer.around(clamped(spot(dot.at()))));
            }
        }
        figure.marks(Figure.Ray.class).forEach(this::ray);
        lines.forEach(this::boundary);
        figure.marks(Figure.Shaded.class).forEach(this::shade);
        figure.marks(Figure.Curve.class).forEach(this::curve);
        figure.marks(Figure.Segment.class)
                .forEach(segment -> clipped(segment.from(), segment.to().minus(segment.from()), true)
                        .ifPresent(ends -> add(segment.pen(), ends, Optional.empty())));
        List<Stroke> all = new ArrayList<>(grid);
        strokes.values().forEach(all::addAll);
        return new Drawing(all, discs, labels);
    }

    private static Formula tick(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        String text = plain.toPlainString().length() > 8 ? plain.toString() : plain.toPlainString();
        return Formula.upright(text.replace("-", Formulas.MINUS)).in(Tone.MUTED);
    }

    private void axes(Figure figure) {
        double right = plot.x() + plot.width();
        double bottom = plot.y() + plot.height();
        Spot acrossSize = measure.apply(figure.across());
        Spot upSize = measure.apply(figure.up());
        labels.add(new Label(figure.across(), Frame.at(right - acrossSize.x(), bottom + 0.1 * em, acrossSize), false));
        double upLeft = Math.max(0, plot.x() - upSize.x() - 0.4 * em);
        labels.add(new Label(figure.up(), Frame.at(upLeft, plot.y(), upSize), true));
        placer.avoid(Frame.at(upLeft, plot.y(), upSize));
        double free = 0;
        for (BigDecimal value : viewport.across().ticks((int) (plot.width() / em / 3.6))) {
            double x = Math.floor(pageX(Rational.of(value))) + 0.5;
            gridLine(value, new Spot(x, plot.y()), new Spot(x, bottom));
            Spot size = measure.apply(tick(value));
            if (x - size.x() / 2 > free && x + size.x() / 2 < right - acrossSize.x() - 0.4 * em) {
                labels.add(new Label(tick(value), Frame.at(x - size.x() / 2, bottom + 0.2 * em, size), false));
                free = x + size.x() / 2 + em;
            }
        }
        for (BigDecimal value : figure.up().equals(Formulas.EMPTY) ? List.of(BigDecimal.ZERO) : ticksUp) {
            double y = Math.floor(pageY(Rational.of(value))) + 0.5;
            if (y < plot.y() || y > bottom) {
                continue;
            }
            gridLine(value, new Spot(plot.x(), y), new Spot(right, y));
            Spot size = measure.apply(tick(value));
            if (y > plot.y() + upSize.y() + size.y() / 2 && !figure.up().equals(Formulas.EMPTY)) {
                Frame frame = Frame.at(plot.x() - size.x() - 0.4 * em, y - size.y() / 2, size);
                labels.add(new Label(tick(value), frame, false));
            }
        }
    }

    private void gridLine(BigDecimal value, Spot from, Spot to) {
        grid.add(Stroke.line(value.signum() == 0 ? Tone.MUTED : Tone.FAINT, 1, from, to));
    }

    private void lattice(Figure.Lattice lattice) {
        Rational columns = viewport.across().length().plus(Rational.ONE);
        Rational rows = viewport.up().length().plus(Rational.ONE);
        if (columns.times(rows).compareTo(Rational.of(MOST_LATTICE_POINTS)) > 0) {
            return;
        }
        for (Rational x : viewport.across().wholeNumbers()) {
            for (Rational y : viewport.up().wholeNumbers()) {
                boolean inside = lattice.area().contains(new Point(x, y));
                discs.add(new Disc(
                        spot(new Point(x, y)), (inside ? 0.19 : 0.09) * em, inside ? Tone.ACCENT : Tone.MUTED, false));
            }
        }
    }

    private Spot clamped(Spot spot) {
        Frame frame = new Frame(spot.x(), spot.y(), 0, 0).movedInside(plot);
        return new Spot(frame.x(), frame.y());
    }

    private void dot(Figure.Dot dot) {
        Spot spot = spot(dot.at());
        if (!plot.contains(spot)) {
            return;
        }
        double radius = em * (dot.glyph() == Figure.Glyph.SMALL ? 0.26 : 0.44);
        placer.avoid(spot, radius);
        if (dot.glyph() == Figure.Glyph.CROSS) {
            for (Spot arm : List.of(new Spot(1, 1), new Spot(1, -1))) {
                strokes(Pen.BAD_PREVIEW)
                        .add(Stroke.line(dot.tone(), 3, spot.plus(arm, -radius), spot.plus(arm, radius)));
            }
        } else {
            discs.add(new Disc(spot, radius, dot.tone(), dot.glyph() == Figure.Glyph.RING));
        }
    }

    /** A direction of the plane, or a normal to lines in it, as a unit vector on the page. */
    private Spot heading(Point direction, boolean normal) {
        Point scaled = perLength(normal ? direction.turned() : direction);
        Spot heading =
                new Spot(scaled.x().approximate() * plot.width(), -scaled.y().approximate() * plot.height()).unit();
        return normal ? heading.turned() : heading;
    }

    private void arrow(Figure.Arrow arrow) {
        Spot from = spot(arrow.from());
        if (plot.contains(from)) {
            Spot heading = heading(arrow.direction(), arrow.normal());
            Spot tip = from.plus(heading, (arrow.normal() ? 2.3 : 3.4) * em);
            add(arrow.pen(), List.of(from, tip), Optional.empty());
            head(arrow.pen(), tip, heading, 0.55 * em);
            for (double share : new double[] {0.4, 0.65, 0.9}) {
                placer.avoid(from.towards(tip, share), 0.25 * em);
            }
            label(arrow.label(), arrow.pen().tone(), Lists.prepend(new Side(tip, heading), LabelPlacer.around(tip)));
        }
    }

    private void head(Pen pen, Spot tip, Spot heading, double size) {
        strokes(pen).add(Stroke.head(pen.tone(), tip, heading, size));
    }

    private void ray(Figure.Ray ray) {
        clipped(ray.from(), ray.direction(), false).ifPresent(ends -> {
            Spot heading = heading(ray.direction(), false);
            Spot tip = Collections.max(ends, Comparator.comparingDouble(end -> end.dot(heading)));
            Spot tail = ends.get(1 - ends.indexOf(tip));
            add(ray.pen(), List.of(tail, tip.plus(heading, -0.6 * em)), Optional.empty());
            head(ray.pen(), tip, heading, 0.9 * em);
            label(ray.label(), ray.pen().tone(), sidesAlong(List.of(tip, tail), heading.turned()));
        });
    }

    /** The visible part of a ray, or of the segment from a point to that point plus the direction. */
    private Optional<List<Spot>> clipped(Point from, Point direction, boolean segment) {
        if (direction.isZero()) {
            return Optional.empty();
        }
        HalfPlane line = new HalfPlane(direction.turned(), direction.turned().dot(from));
        List<HalfPlane> sides = new ArrayList<>(
                List.of(line, line.opposite(), new HalfPlane(direction, direction.dot(from)).opposite()));
        if (segment) {
            sides.add(new HalfPlane(direction, direction.dot(from.plus(direction))));
        }
        return visibleLine(sides);
    }

    private Optional<List<Spot>> visibleLine(List<HalfPlane> sides) {
        return Optional.of(viewport.clip(sides).stream().map(this::spot).toList())
                .filter(ends -> ends.size() == 2);
    }

    /** A constraint's name sits on its line, where no other line can be mistaken for it. */
    private void boundary(Figure.Boundary boundary, List<Spot> ends) {
        add(boundary.pen(), ends, boundary.link());
        if (boundary.label().equals(Formulas.EMPTY)) {
            return;
        }
        Spot outward = heading(boundary.half().normal(), true);
        Spot inward = outward.plus(outward, -2);
        List<Spot> fromTop = ends.stream()
                .sorted(Comparator.comparingDouble(Spot::y).thenComparingDouble(end -> -end.x()))
                .toList();
        List<Side> sides = boundary.link().isPresent()
                ? sidesAlong(fromTop, new Spot(0, 0))
                : sidesAlong(fromTop, outward, inward);
        Formula name = boundary.link().map(boundary.label()::linked).orElse(boundary.label());
        label(name, boundary.pen().tone(), sides);
        if (boundary.sided()) {
            for (double share : new double[] {0.18, 0.5, 0.82}) {
                Spot at = ends.get(0).towards(ends.get(1), share);
                head(boundary.pen(), at.plus(inward, 0.5 * em), inward, 0.5 * em);
            }
        }
    }

    private static List<Side> sidesAlong(List<Spot> ends, Spot... directions) {
        List<Side> sides = new ArrayList<>();
        for (Spot toward : directions) {
            for (double share : ALONG_LINE) {
                sides.add(new Side(ends.get(0).towards(ends.get(1), share), toward));
            }
        }
        return sides;
    }

    private void label(Formula formula, Tone tone, List<Side> sides) {
        if (!formula.equals(Formulas.EMPTY)) {
            labels.add(new Label(formula.in(tone), placer.place(measure.apply(formula), sides), true));
        }
    }

    private void shade(Figure.Shaded shaded) {
        Pen pen = shaded.pen();
        if (shaded.area().shape() == Area.Shape.EMPTY) {
            return;
        }
        List<Spot> outline =
                viewport.clip(shaded.area().sides()).stream().map(this::spot).toList();
        if (outline.size() > 2) {
            strokes(pen).add(Stroke.area(pen.tone(), pen.fill(), outline));
            // Where the page cuts the area off there is no edge, so none is drawn.
            for (int i = 0; i < outline.size() && pen.width() > 0; i++) {
                Spot from = outline.get(i);
                Spot to = outline.get((i + 1) % outline.size());
                if (!isOnFrame(from.towards(to, 0.5))) {
                    add(pen, List.of(from, to), Optional.empty());
                }
            }
        } else if (pen.width() > 0 && !outline.isEmpty()) {
            // A flat area has no inside to shade, so it is drawn as a band.
            Spot first = outline.get(0);
            Spot last = outline.get(outline.size() - 1);
            Spot along =
                    outline.size() == 1 ? new Spot(1, 0) : last.minus(first).unit();
            double half = (outline.size() == 1 ? 0.75 : 0.36) * em;
            List<Spot> band = Lists.tabulate(18, i -> {
                double angle = Math.PI * ((i < 9 ? i : i - 1) / 8.0 - 0.5);
                return (i < 9 ? last : first)
                        .plus(along, half * Math.cos(angle))
                        .plus(along.turned(), half * Math.sin(angle));
            });
            strokes(pen).add(Stroke.area(pen.tone(), 0.4, band));
        }
    }

    private void curve(Figure.Curve curve) {
        Pen pen = curve.pen();
        List<Spot> spots = curve.points().stream().map(this::spot).toList();
        List<Spot> inside = curve.closed() && pen.fill() > 0 ? Clipping.area(spots, plot) : List.of();
        if (inside.size() > 2) {
            strokes(pen).add(Stroke.area(curve.tone(), pen.fill(), inside));
        }
        Clipping.line(curve.closed() ? Clipping.closed(spots) : spots, plot)
                .forEach(stretch -> strokes(pen).add(Stroke.curve(pen, curve.tone(), stretch, em)));
    }

    private boolean isOnFrame(Spot spot) {
        return !new Frame(plot.x() + 0.01, plot.y() + 0.01, plot.width() - 0.02, plot.height() - 0.02).contains(spot);
    }

    private void add(Pen pen, List<Spot> ends, Optional<Link> link) {
        strokes(pen).add(Stroke.curve(pen, pen.tone(), ends, em).linked(link));
    }

    private List<Stroke> strokes(Pen pen) {
        return strokes.computeIfAbsent(pen, unused -> new ArrayList<>());
    }
}
