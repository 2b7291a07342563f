package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.figure.Drawing.Disc;
import org.pivotlab.figure.Drawing.Frame;
import org.pivotlab.figure.Drawing.Label;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Drawing.Stroke;
import org.pivotlab.figure.LabelPlacer.Side;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;

/** Lays a graph out on a page: bends the lines that would hide each other or a node, and places the labels. */
public final class GraphDiagramLayout {
    static final int LONGEST_INSIDE = 3;
    private static final int PIECES = 10;
    private static final double[] ALONG = {0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75, 0.18, 0.82};

    private final GraphDiagram diagram;
    private final double em;
    private final Function<Formula, Spot> measure;
    private final Spot page;
    private final LabelPlacer placer;
    private final List<Spot> spots;
    private final double radius;
    private final List<List<Spot>> routes = new ArrayList<>();
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Disc> discs = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** Takes the frame onto which the unit square of the nodes' places is mapped. */
    public GraphDiagramLayout(
            GraphDiagram diagram, Frame frame, Spot page, double em, Function<Formula, Spot> measure) {
        this.diagram = diagram;
        this.page = page;
        this.em = em;
        this.measure = measure;
        placer = new LabelPlacer(new Frame(0, 0, page.x(), page.y()), 0.15 * em);
        spots = diagram.dots().stream()
                .map(dot -> new Spot(
                        frame.x() + dot.place().x() * frame.width(),
                        frame.y() + dot.place().y() * frame.height()))
                .toList();
        double nearest = spots.stream()
                .flatMapToDouble(one -> spots.stream().mapToDouble(one::distance))
                .filter(gap -> gap > 0)
                .min()
                .orElse(4 * em);
        radius = diagram.dots().stream().anyMatch(GraphDiagram.Dot::block)
                ? Math.min(3 * em, nearest / 2 - 1.5)
                : Math.max(0.62 * em, Math.min(0.95 * em, nearest / 3));
    }

    /** The link of the node, label or line under the pointer. Call it after {@link #draw}. */
    public Optional<Link> linkAt(Spot pointer) {
        return dotAt(pointer, -1)
                .map(dot -> diagram.dots().get(dot).link())
                .or(() -> labels.stream()
                        .filter(label -> label.frame().contains(pointer))
                        .flatMap(label -> label.formula() instanceof Formula.Linked linked
                                ? Stream.of(linked.link())
                                : Stream.empty())
                        .findFirst())
                .or(() -> IntStream.range(0, routes.size())
                        .boxed()
                        .min(Comparator.comparingDouble(line -> distance(routes.get(line), pointer)))
                        .filter(line -> distance(routes.get(line), pointer) < 0.6 * em)
                        .map(line -> diagram.lines().get(line).link()));
    }

    public Optional<Integer> dotAt(Spot pointer, int except) {
        return IntStream.range(0, spots.size())
                .filter(dot -> dot != except)
                .boxed()
                .min(Comparator.comparingDouble(dot -> spots.get(dot).distance(pointer)))
                .filter(dot -> spots.get(dot).distance(pointer)
                        < radius * (diagram.dots().get(dot).block() ? 1.3 : 1.15));
    }

    /** A spot at which pointing gives this link: the middle of its node, or a clear place on its line. */
    public Optional<Spot> locate(Link link) {
        Stream<Spot> dots = IntStream.range(0, spots.size())
                .filter(dot -> diagram.dots().get(dot).link().equals(link))
                .mapToObj(spots::get);
        Stream<Spot> lines = IntStream.range(0, routes.size())
                .filter(line -> diagram.lines().get(line).link().equals(link))
                .boxed()
                .flatMap(line -> Arrays.stream(ALONG).mapToObj(share -> along(routes.get(line), share)));
        return Stream.concat(dots, lines)
                // Where lines cross, a pixel either way would be another line.
                .filter(spot -> Stream.of(-1, 0, 1)
                        .allMatch(nudge -> linkAt(new Spot(spot.x() + nudge, spot.y() + nudge))
                                .equals(Optional.of(link))))
                .findFirst();
    }

    /** Lays the graph out. A layout can be used only once. */
    public Drawing draw() {
        Map<List<Integer>, List<Integer>> bundles =
                IntStream.range(0, diagram.lines().size()).boxed().collect(Collectors.groupingBy(this::ends));
        for (int line = 0; line < diagram.lines().size(); line++) {
            routes.add(route(line, Objects.requireNonNull(bundles.get(ends(line)))));
        }
        spots.forEach(spot -> placer.avoid(spot, radius));
        routes.forEach(route -> {
            int middle = route.size() / 2;
            placer.avoid(List.of(route.get(0), route.get(middle)));
            if (route.size() > 2) {
                placer.avoid(List.of(route.get(middle), route.get(route.size() - 1)));
            }
        });
        // Thick lines go on top, and their labels choose first.
        List<Integer> order = IntStream.range(0, routes.size())
                .boxed()
                .sorted(Comparator.comparing(line -> diagram.lines().get(line).stress()))
                .toList();
        order.forEach(line -> trace(diagram.lines().get(line), routes.get(line)));
        // A node's note has fewer places to choose from than a line's label.
        IntStream.range(0, spots.size()).forEach(dot -> dot(diagram.dots().get(dot), spots.get(dot)));
        for (int k = order.size() - 1; k >= 0; k--) {
            GraphDiagram.Line line = diagram.lines().get(order.get(k));
            List<Spot> route = routes.get(order.get(k));
            List<Side> sides = Arrays.stream(ALONG)
                    .mapToObj(share -> new Side(along(route, share), new Spot(0, 0)))
                    .toList();
            label(line.label(), line.link(), sides).ifPresent(frame -> lead(frame, route, line.tone()));
        }
        return new Drawing(strokes, discs, labels);
    }

    private List<Integer> ends(int line) {
        GraphDiagram.Line edge = diagram.lines().get(line);
        return List.of(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to()));
    }

    private List<Spot> route(int line, List<Integer> bundle) {
        List<Integer> ends = ends(line);
        Spot first = spots.get(ends.get(0));
        Spot last = spots.get(ends.get(1));
        double apart = (bundle.indexOf(line) - (bundle.size() - 1) / 2.0) * 1.5 * em;
        double around = DoubleStream.of(0, 2.4, -2.4, 3.6, -3.6)
                .map(times -> times * radius)
                .filter(bend -> isClear(curve(first, last, bend), ends))
                .findFirst()
                .orElse(0);
        List<Spot> route = new ArrayList<>(curve(first, last, around + apart));
        int end = route.size() - 1;
        route.set(0, first.plus(route.get(1).minus(first).unit(), radius));
        route.set(end, last.plus(route.get(end - 1).minus(last).unit(), radius));
        if (diagram.lines().get(line).from() != ends.get(0)) {
            Collections.reverse(route);
        }
        return route;
    }

    /** Whether a route misses the other nodes. A dense graph has no bends, which would only add to the confusion. */
    private boolean isClear(List<Spot> route, List<Integer> ends) {
        return diagram.lines().size() > 60
                || IntStream.range(0, spots.size())
                        .allMatch(dot -> ends.contains(dot) || distance(route, spots.get(dot)) > 1.25 * radius);
    }

    private List<Spot> curve(Spot first, Spot last, double bend) {
        if (bend == 0) {
            return List.of(first, last);
        }
        Spot chord = last.minus(first);
        // The ends' pieces are long enough to leave their nodes.
        double skip = Math.min(0.4, 1.9 * radius / Math.max(1, first.distance(last)));
        return IntStream.rangeClosed(0, PIECES)
                .mapToDouble(k -> k == 0 ? 0 : k == PIECES ? 1 : skip + (1 - 2 * skip) * (k - 1) / (PIECES - 2))
                .mapToObj(share -> first.plus(chord, share).plus(chord.unit().turned(), 4 * bend * share * (1 - share)))
                .toList();
    }

    private static Spot along(List<Spot> route, double share) {
        double at = share * (route.size() - 1);
        int piece = (int) at;
        return route.get(piece).towards(route.get(piece + 1), at - piece);
    }

    static double distance(List<Spot> route, Spot spot) {
        double least = Double.MAX_VALUE;
        for (int k = 1; k < route.size(); k++) {
            Spot chord = route.get(k).minus(route.get(k - 1));
            Spot away = spot.minus(route.get(k - 1));
            double share = away.dot(chord) / Math.max(1e-9, chord.dot(chord));
            least = Math.min(least, spot.distance(route.get(k - 1).plus(chord, Math.max(0, Math.min(1, share)))));
        }
        return least;
    }

    private void trace(GraphDiagram.Line line, List<Spot> route) {
        boolean thick = line.stress() == GraphDiagram.Stress.THICK || line.stress() == GraphDiagram.Stress.THICK_DASHED;
        boolean dashed =
                line.stress() == GraphDiagram.Stress.DASHED || line.stress() == GraphDiagram.Stress.THICK_DASHED;
        Spot tip = route.get(route.size() - 1);
        Spot heading = tip.minus(route.get(route.size() - 2)).unit();
        double head = line.headed() ? (thick ? 0.85 : 0.66) * em : 0;
        double width = (thick ? 3.4 : 1.3) * Math.max(1, em / 15);
        for (int k = 1; k < route.size(); k++) {
            Spot to = k == route.size() - 1 ? tip.plus(heading, -0.7 * head) : route.get(k);
            Stroke piece = Stroke.line(line.tone(), width, dashed, List.of(route.get(k - 1), to));
            strokes.add(piece.linked(Optional.of(line.link())));
        }
        if (line.headed()) {
            Stroke arrowhead = Stroke.head(line.tone(), tip, heading, head);
            strokes.add(arrowhead);
            placer.avoid(Frame.holding(arrowhead.spots()));
        }
    }

    private Optional<Frame> label(Formula formula, Link link, List<Side> sides) {
        if (formula.raw().isBlank()) {
            return Optional.empty();
        }
        Frame frame = placer.place(measure.apply(formula), sides);
        labels.add(new Label(formula.linked(link), frame, true));
        return Optional.of(frame);
    }

    /** Joins a label to its line with a fine stroke, if there was no room for it on the line. */
    private void lead(Frame label, List<Spot> route, Tone tone) {
        Function<Spot, Spot> onLabel =
                spot -> Frame.around(spot, 0, 0).movedInside(label).centre();
        Spot nearest = IntStream.range(2, 39)
                .mapToObj(k -> along(route, k / 40.0))
                .min(Comparator.comparingDouble(spot -> spot.distance(onLabel.apply(spot))))
                .orElseThrow();
        if (nearest.distance(onLabel.apply(nearest)) > 0.3 * em) {
            strokes.add(Stroke.line(tone, 0.8, nearest, onLabel.apply(nearest)));
        }
    }

    private void inside(Formula formula, Spot centre) {
        labels.add(Label.centred(formula, centre, measure, false));
    }

    private void dot(GraphDiagram.Dot dot, Spot spot) {
        Formula name = Formula.prose(dot.name());
        if (dot.block()) {
            List<Spot> corners = Stream.of(new Spot(-1, -1), new Spot(1, -1), new Spot(1, 1), new Spot(-1, 1))
                    .map(corner -> spot.plus(corner, radius))
                    .toList();
            strokes.add(
                    Stroke.area(dot.tone(), dot.filled() ? 0.06 : 0.28, corners).linked(Optional.of(dot.link())));
            strokes.addAll(Stroke.outline(dot.tone(), dot.filled() ? 2.4 : 1, dot.filled(), corners));
            inside(dot.note(), spot.plus(new Spot(0, 1), radius > 1.2 * em ? 0.5 * em : 0));
            if (radius > 1.2 * em) {
                inside(name.in(Tone.MUTED), spot.plus(new Spot(0, -1), 0.6 * em));
            }
            return;
        }
        discs.add(new Disc(spot, radius, dot.tone(), !dot.filled()));
        boolean fits =
                dot.name().length() <= LONGEST_INSIDE && measure.apply(name).x() < 1.9 * radius;
        if (fits) {
            inside(name.boldIn(dot.filled() ? Tone.PAPER : Tone.PLAIN).linked(dot.link()), spot);
        }
        Formula space = Formula.gap(dot.note().raw().isBlank() ? 0 : 0.35);
        List<Side> sides = LabelPlacer.awayFrom(new Spot(page.x() / 2, page.y() / 2), spot).stream()
                .map(side -> new Side(spot.plus(side.toward(), radius), side.toward()))
                .toList();
        label(fits ? dot.note() : Formula.row(name.boldIn(Tone.PLAIN), space, dot.note()), dot.link(), sides);
    }
}
