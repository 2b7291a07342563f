package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Drawing.Disc;
import org.pivotlab.figure.Drawing.Label;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Drawing.Stroke;
import org.pivotlab.figure.LabelPlacer.Side;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Polytope;
import org.pivotlab.geometry.Vector;
import org.pivotlab.lp.Variable;
import org.pivotlab.util.Lists;

/** Projects a solid onto a page. Each axis has its own scale, so that the box is a cube. */
public final class SolidLayout {
    private static final double[] LIGHT = {0.35, 0.5, 0.79};
    private static final int MOST_LABELLED = 24;

    /** The room for a ring or an arrowhead at the edge of the page, in ems. */
    private static final double MARGIN = 1.2;

    private final Solid solid;
    private final Vector low;
    private final Vector size;
    private final double[] eye;
    private final double[] right;
    private final double[] up;
    private final double scale;
    private final Spot centre;
    private final double em;
    private final Function<Formula, Spot> measure;
    private final LabelPlacer placer;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Disc> discs = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    public SolidLayout(
            Solid solid, Solid.Camera camera, double width, double height, double em, Function<Formula, Spot> measure) {
        this.solid = solid;
        this.em = em;
        this.measure = measure;
        low = solid.polytope().frame().low();
        size = solid.polytope().frame().size();
        double turn = camera.turn();
        double tilt = camera.tilt();
        eye = new double[] {Math.cos(tilt) * Math.cos(turn), Math.cos(tilt) * Math.sin(turn), Math.sin(tilt)};
        right = new double[] {-Math.sin(turn), Math.cos(turn), 0};
        up = new double[] {-Math.sin(tilt) * Math.cos(turn), -Math.sin(tilt) * Math.sin(turn), Math.cos(tilt)};
        scale = camera.zoom() * fittingScale(width, height);
        centre = new Spot(width / 2, height / 2);
        placer = new LabelPlacer(new Drawing.Frame(0, 0, width, height), 0.6 * em);
    }

    /** The usual scale, or a smaller one if a vertex or an axis would then leave the page when seen from here. */
    private double fittingScale(double width, double height) {
        double fitting = Math.min(width - 2 * em, height - em) / 1.4;
        for (Vector point : Lists.concat(List.copyOf(solid.polytope().vertices()), Lists.tabulate(3, this::axisEnd))) {
            Spot away = onPage(inCube(point));
            fitting = Math.min(fitting, Math.max(1, width / 2 - MARGIN * em) / Math.abs(away.x()));
            fitting = Math.min(fitting, Math.max(1, height / 2 - MARGIN * em) / Math.abs(away.y()));
        }
        return fitting;
    }

    private Vector axisEnd(int along) {
        return Vector.of(axis -> axis == along ? low.at(axis).plus(size.at(axis)) : Rational.ZERO);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** A vector's direction. It is scaled exactly to a length near 1 first, so that no number overflows a double. */
    private static double[] direction(Vector exact) {
        Rational longest =
                Collections.max(exact.parts().stream().map(Rational::abs).toList());
        double[] parts = exact.parts().stream()
                .mapToDouble(part -> part.dividedBy(longest).approximate())
                .toArray();
        double length = Math.sqrt(dot(parts, parts));
        return Arrays.stream(parts).map(part -> part / length).toArray();
    }

    public Spot spot(Vector point) {
        return centre.plus(onPage(inCube(point)), scale);
    }

    private double[] inCube(Vector point) {
        double[] inCube = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            Rational share = point.at(axis).minus(low.at(axis)).dividedBy(size.at(axis));
            inCube[axis] = Math.max(-1e3, Math.min(1e3, share.approximate() - 0.5));
        }
        return inCube;
    }

    private Spot onPage(double[] inCube) {
        return new Spot(dot(inCube, right), -dot(inCube, up));
    }

    private double[] outward(Polytope.Face face) {
        return direction(Vector.of(axis -> face.normal().at(axis).times(size.at(axis))));
    }

    private boolean isFront(Polytope.Face face) {
        return dot(outward(face), eye) > 1e-9;
    }

    /** Lays the solid out. A layout can be used only once. */
    public Drawing draw() {
        Polytope polytope = solid.polytope();
        boolean seeThrough = polytope.dimension() < 3;
        Set<Set<Vector>> hidden = polytope.edges().stream()
                .filter(edge -> !seeThrough && edge.faces().stream().noneMatch(this::isFront))
                .map(edge -> Set.of(edge.from(), edge.to()))
                .collect(Collectors.toSet());
        solid.rings().forEach(ring -> disc(ring, 0.44, Tone.ACCENT, true));
        solid.path().forEach(point -> disc(point, 0.26, Tone.PLAIN, false));
        solid.pins().forEach(pin -> disc(pin.at(), 0.44, pin.tone(), pin.from().isPresent()));
        axes();
        solid.pins().stream()
                .filter(pin -> !pin.label().equals(Formulas.EMPTY))
                .forEach(pin -> label(pin.label().in(pin.tone()), LabelPlacer.around(spot(pin.at()))));
        solid.level().ifPresent(this::level);
        polytope.faces().forEach(this::face);
        for (Polytope.Edge edge : polytope.edges()) {
            boolean behind = hidden.contains(Set.of(edge.from(), edge.to()));
            Pen pen = edge.cut() ? Pen.CONSTRAINT : behind ? Pen.HIDDEN_EDGE : Pen.DEFINING;
            if (!(edge.cut() && behind)) {
                strokes.add(Stroke.line(pen, behind || edge.cut(), spot(edge.from()), spot(edge.to())));
            }
        }
        solid.wires().forEach(wire -> Clipping.line(
                        wire.points().stream().map(this::spot).toList(),
                        new Drawing.Frame(0, 0, 2 * centre.x(), 2 * centre.y()))
                .forEach(stretch -> strokes.add(Stroke.curve(wire.pen(), wire.tone(), stretch, em))));
        solid.level().ifPresent(level -> outline(polytope.section(level.plane()), Pen.UPHILL));
        for (int i = 1; i < solid.path().size(); i++) {
            Vector from = solid.path().get(i - 1);
            Vector to = solid.path().get(i);
            if (!from.equals(to)) {
                strokes.add(Stroke.line(Pen.PATH, hidden.contains(Set.of(from, to)), spot(from), spot(to)));
            }
        }
        solid.pins().forEach(pin -> pin.from()
                .ifPresent(from -> strokes.add(Stroke.line(
                        pin.tone() == Tone.BAD ? Pen.BAD_PREVIEW : Pen.PREVIEW, true, spot(from), spot(pin.at())))));
        solid.ray().filter(ray -> !ray.isZero()).ifPresent(ray -> {
            Spot from = spot(solid.path().get(solid.path().size() - 1));
            Spot heading = onPage(direction(Vector.of(axis -> ray.at(axis).dividedBy(size.at(axis)))));
            arrow(Pen.RAY, from, from.plus(heading, 0.45 * scale), 0.9);
        });
        return new Drawing(strokes, discs, labels);
    }

    private void axes() {
        Vector zero = Vector.of(axis -> Rational.ZERO);
        Spot origin = spot(zero);
        for (int k = 0; k < 3; k++) {
            int along = k;
            Spot end = spot(axisEnd(k));
            Spot heading = end.minus(origin).unit();
            Spot tip = end.plus(heading, 0.6 * em);
            // Where an edge runs along the axis, the edge says whether it is hidden.
            Spot start = solid.polytope().edges().stream()
                    .filter(edge -> edge.from().equals(zero) || edge.to().equals(zero))
                    .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                    .filter(corner -> corner.at(along).signum() > 0
                            && corner.parts().stream().filter(Rational::isZero).count() == 2)
                    .map(this::spot)
                    .findFirst()
                    .orElse(origin);
            arrow(Pen.CONSTRAINT, start, tip, 0.5);
            label(solid.axes().get(k), Lists.prepend(new Side(tip, heading), LabelPlacer.around(tip)));
        }
    }

    private void arrow(Pen pen, Spot from, Spot tip, double head) {
        Spot heading = tip.minus(from).unit();
        strokes.add(Stroke.line(pen, false, from, tip.plus(heading, -head * em / 2)));
        strokes.add(Stroke.head(pen.tone(), tip, heading, head * em));
    }

    private void level(Solid.Level level) {
        List<Vector> sheet = solid.polytope().sheet(level.plane());
        List<Spot> corners = sheet.stream().map(this::spot).toList();
        if (corners.size() > 2) {
            strokes.add(Stroke.area(Tone.OBJECTIVE, 0.08, corners));
            outline(sheet, Pen.LEVEL);
            List<Side> sides = corners.stream()
                    .flatMap(corner -> LabelPlacer.around(corner).stream())
                    .toList();
            label(level.label().in(Tone.OBJECTIVE), sides);
        }
    }

    private void outline(List<Vector> corners, Pen pen) {
        for (int i = corners.size() > 2 ? 0 : 1; i < corners.size(); i++) {
            strokes.add(Stroke.line(
                    pen, pen.dashed(), spot(corners.get(Math.floorMod(i - 1, corners.size()))), spot(corners.get(i))));
        }
    }

    /** A face at the back is not painted, but can still be lit by pointing at its variable. */
    private void face(Polytope.Face face) {
        List<Spot> corners = face.corners().stream().map(this::spot).toList();
        boolean front = isFront(face);
        double[] normal = outward(face);
        double light = LIGHT[0] * dot(normal, right) + LIGHT[1] * dot(normal, eye) + LIGHT[2] * dot(normal, up);
        double fill = !front ? 0 : face.variable().isEmpty() ? 0.04 : 0.22 - 0.13 * light;
        strokes.add(
                Stroke.area(Tone.ACCENT, fill, corners).linked(face.variable().map(Link::of)));
        if (front && dot(normal, eye) > 0.12 && solid.polytope().faces().size() <= MOST_LABELLED) {
            Spot middle =
                    corners.stream().reduce(new Spot(0, 0), (sum, corner) -> sum.plus(corner, 1.0 / corners.size()));
            List<Side> sides = Stream.concat(
                            Stream.of(middle), corners.stream().map(corner -> middle.towards(corner, 0.4)))
                    .map(spot -> new Side(spot, new Spot(0, 0)))
                    .toList();
            face.variable()
                    .filter(variable -> variable.kind() == Variable.Kind.SLACK)
                    .ifPresent(variable -> label(Formulas.name(variable).in(Tone.ACCENT), sides));
        }
    }

    private void disc(Vector at, double radius, Tone tone, boolean hollow) {
        discs.add(new Disc(spot(at), radius * em, tone, hollow));
        placer.avoid(spot(at), radius * em);
    }

    private void label(Formula formula, List<Side> sides) {
        labels.add(new Label(formula, placer.place(measure.apply(formula), sides), true));
    }
}
