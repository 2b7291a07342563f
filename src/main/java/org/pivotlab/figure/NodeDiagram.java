package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.pivotlab.figure.Drawing.Disc;
import org.pivotlab.figure.Drawing.Label;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Drawing.Stroke;
import org.pivotlab.figure.LabelPlacer.Side;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.step.Cancellation;
import org.pivotlab.util.Lists;

/**
 * Points joined by lines, with a path along some of them.
 *
 * @param path the positions of the vertices that it passes, in order
 */
public record NodeDiagram(List<Vertex> vertices, List<List<Integer>> links, List<Integer> path) implements Diagram {
    /** A point of the diagram. Its place is in the unit square. */
    public record Vertex(Spot place, Formula label, Tone tone, boolean hollow) {}

    private static final int TRIES = 12;
    private static final int ROUNDS = 300;

    /** Places for the vertices 0, 1, ... of a graph: of several force-directed layouts, the least cluttered. */
    public static List<Spot> places(Graph<Integer, DefaultEdge> graph) {
        return IntStream.range(0, graph.vertexSet().size() > 40 ? 1 : TRIES)
                .mapToObj(seed -> {
                    Cancellation.check();
                    var model = new MapLayoutModel2D<Integer>(new Box2D(100, 100));
                    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(ROUNDS, 0.3, new Random(seed)).layout(graph, model);
                    return stretched(Lists.tabulate(
                            graph.vertexSet().size(),
                            vertex -> new Spot(
                                    model.get(vertex).getX(), model.get(vertex).getY())));
                })
                .min(Comparator.comparingDouble(places -> clutter(graph, places)))
                .orElseThrow();
    }

    static List<Spot> stretched(List<Spot> places) {
        DoubleSummaryStatistics across = places.stream().mapToDouble(Spot::x).summaryStatistics();
        DoubleSummaryStatistics down = places.stream().mapToDouble(Spot::y).summaryStatistics();
        return places.stream()
                .map(place -> new Spot(share(place.x(), across), share(place.y(), down)))
                .toList();
    }

    private static double share(double value, DoubleSummaryStatistics all) {
        return all.getMax() - all.getMin() < 1e-6 ? 0.5 : (value - all.getMin()) / (all.getMax() - all.getMin());
    }

    private static double clutter(Graph<Integer, DefaultEdge> graph, List<Spot> places) {
        List<List<Spot>> lines = graph.edgeSet().stream()
                .map(edge -> List.of(places.get(graph.getEdgeSource(edge)), places.get(graph.getEdgeTarget(edge))))
                .toList();
        long crossings = lines.stream()
                .mapToLong(line -> lines.stream()
                        .filter(other -> separates(line, other) && separates(other, line))
                        .count())
                .sum();
        long crowded = places.stream()
                .mapToLong(place -> places.stream()
                        .filter(other -> other.distance(place) < 0.1)
                        .count())
                .sum();
        return crossings + 3.0 * crowded;
    }

    static boolean separates(List<Spot> line, List<Spot> ends) {
        Spot normal = line.get(1).minus(line.get(0)).turned();
        double first = ends.get(0).minus(line.get(0)).dot(normal);
        double second = ends.get(1).minus(line.get(0)).dot(normal);
        return first * second < -1e-12;
    }

    public List<Spot> spots(double width, double height, double em) {
        return vertices.stream()
                .map(vertex -> new Spot(
                        4 * em + vertex.place().x() * (width - 8 * em),
                        2.2 * em + vertex.place().y() * (height - 4.4 * em)))
                .toList();
    }

    @Override
    public Drawing draw(double width, double height, double em, Function<Formula, Spot> measure) {
        List<Spot> spots = spots(width, height, em);
        List<Stroke> strokes = new ArrayList<>();
        links.forEach(link ->
                strokes.add(Stroke.line(Pen.CONSTRAINT, false, spots.get(link.get(0)), spots.get(link.get(1)))));
        for (int i = 1; i < path.size(); i++) {
            List<Integer> ends =
                    Stream.of(path.get(i - 1), path.get(i)).sorted().toList();
            if (links.contains(ends)) {
                strokes.add(Stroke.line(Pen.PATH, false, spots.get(ends.get(0)), spots.get(ends.get(1))));
            }
        }
        LabelPlacer placer = new LabelPlacer(new Drawing.Frame(0, 0, width, height), 0.6 * em);
        spots.forEach(spot -> placer.avoid(spot, 0.5 * em));
        List<Disc> discs = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex vertex = vertices.get(i);
            Spot spot = spots.get(i);
            discs.add(new Disc(spot, (vertex.tone() == Tone.MUTED ? 0.3 : 0.46) * em, vertex.tone(), vertex.hollow()));
            if (!vertex.label().equals(Formulas.EMPTY)) {
                List<Side> sides = LabelPlacer.awayFrom(new Spot(width / 2, height / 2), spot);
                labels.add(new Label(vertex.label(), placer.place(measure.apply(vertex.label()), sides), true));
            }
        }
        return new Drawing(strokes, discs, labels);
    }
}
