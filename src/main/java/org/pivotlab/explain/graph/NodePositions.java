package org.pivotlab.explain.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.FlowLayout;
import org.pivotlab.figure.NodeDiagram;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.util.Lists;

/**
 * Where a graph's nodes are drawn, in the unit square.
 *
 * @param aspect the width over the height at which it looks best
 */
public record NodePositions(List<Spot> spots, double aspect) {
    private static final int SWEEPS = 4;

    /** The positions that the author gave, or else those of a force-directed layout. */
    public static NodePositions of(Graph graph) {
        return given(graph).orElseGet(() -> {
            SimpleGraph<Integer, DefaultEdge> plain = new SimpleGraph<>(DefaultEdge.class);
            graph.allNodes().forEach(plain::addVertex);
            graph.arcs().forEach(arc -> plain.addEdge(arc.from(), arc.to()));
            if (graph.size() < 2) {
                return new NodePositions(Collections.nCopies(graph.size(), new Spot(0.5, 0.5)), 1.3);
            }
            List<Spot> spots = NodeDiagram.places(plain);
            return graph.arcs().size() > 2 * graph.size()
                    ? new NodePositions(evened(spots), 1.7)
                    : new NodePositions(spots, 1.3);
        });
    }

    /**
     * Positions at which most arcs run from left to right.
     *
     * @param supply 1 for a node where flow enters, −1 where it leaves, and otherwise 0
     */
    public static NodePositions rightward(Graph graph, IntUnaryOperator supply) {
        List<FlowLayout.Ends> arcs = graph.arcs().stream()
                .map(arc -> new FlowLayout.Ends(arc.from(), arc.to()))
                .toList();
        return FlowLayout.places(graph.size(), arcs, supply)
                .map(spots -> new NodePositions(spots, FlowLayout.ASPECT))
                .orElseGet(() -> of(graph).facingRight(graph));
    }

    private NodePositions facingRight(Graph graph) {
        double drift = graph.arcs().stream()
                .mapToDouble(
                        arc -> spots.get(arc.to()).x() - spots.get(arc.from()).x())
                .sum();
        return drift >= 0
                ? this
                : new NodePositions(
                        spots.stream()
                                .map(spot -> new Spot(1 - spot.x(), spot.y()))
                                .toList(),
                        aspect);
    }

    /**
     * Spreads the nodes by moving each coordinate most of the way to its rank, since forces leave a dense core no room
     * for labels.
     */
    private static List<Spot> evened(List<Spot> spots) {
        List<Double> xs = spots.stream().map(Spot::x).toList();
        List<Double> ys = spots.stream().map(Spot::y).toList();
        return spots.stream()
                .map(spot -> new Spot(towardRank(spot.x(), xs), towardRank(spot.y(), ys)))
                .toList();
    }

    private static double towardRank(double value, List<Double> all) {
        return 0.2 * value + 0.8 * all.stream().filter(other -> other < value).count() / (all.size() - 1);
    }

    /**
     * The positions that the author gave, if there are enough. A node added to take a surplus goes below the others.
     */
    public static Optional<NodePositions> given(Graph graph) {
        List<Point> points = new ArrayList<>(graph.nodes().stream()
                .map(Graph.Node::at)
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList());
        if (points.isEmpty() || points.size() < graph.size() - 1) {
            return Optional.empty();
        }
        Function<Function<Point, Rational>, Rational> least =
                axis -> Collections.min(points.stream().map(axis).toList());
        Function<Function<Point, Rational>, Rational> extent =
                axis -> Collections.max(points.stream().map(axis).toList()).minus(least.apply(axis));
        if (points.size() < graph.size()) {
            Rational drop = extent.apply(Point::y).plus(extent.apply(Point::x)).dividedBy(Rational.of(5));
            points.add(new Point(
                    least.apply(Point::x).plus(extent.apply(Point::x).dividedBy(Rational.of(3))),
                    least.apply(Point::y).plus(extent.apply(Point::y)).plus(drop.isZero() ? Rational.ONE : drop)));
        }
        Point corner = new Point(least.apply(Point::x), least.apply(Point::y));
        Point size = new Point(extent.apply(Point::x), extent.apply(Point::y));
        BiFunction<Rational, Rational, Double> share =
                (part, whole) -> whole.isZero() ? 0.5 : part.dividedBy(whole).approximate();
        return Optional.of(new NodePositions(
                points.stream()
                        .map(point -> point.minus(corner))
                        .map(away -> new Spot(share.apply(away.x(), size.x()), share.apply(away.y(), size.y())))
                        .toList(),
                size.y().isZero()
                        ? 8
                        : Math.max(0.2, Math.min(8, size.x().dividedBy(size.y()).approximate()))));
    }

    /** These positions, with a source and a sink added on either side, or below and above. */
    public NodePositions between(boolean upright) {
        Stream<Spot> inner = spots.stream()
                .map(spot -> upright
                        ? new Spot(spot.x(), 0.27 + 0.46 * spot.y())
                        : new Spot(0.24 + 0.52 * spot.x(), spot.y()));
        Stream<Spot> ends =
                upright ? Stream.of(new Spot(0.5, 1), new Spot(0.5, 0)) : Stream.of(new Spot(0, 0.5), new Spot(1, 0.5));
        return new NodePositions(Stream.concat(inner, ends).toList(), upright ? 1.3 : aspect / 0.52);
    }

    /** The nodes in two columns, each in order. */
    public static NodePositions sides(int size, IntPredicate isLeft) {
        List<Integer> left = IntStream.range(0, size).filter(isLeft).boxed().toList();
        List<Integer> right =
                IntStream.range(0, size).filter(isLeft.negate()).boxed().toList();
        int widest = Math.max(left.size(), right.size());
        IntFunction<Spot> spot = node ->
                isLeft.test(node) ? new Spot(0, spread(left, node, widest)) : new Spot(1, spread(right, node, widest));
        return new NodePositions(Lists.tabulate(size, spot), 0.75);
    }

    private static double spread(List<Integer> layer, int node, int widest) {
        return widest == 1 ? 0.5 : 0.5 + (layer.indexOf(node) - (layer.size() - 1) / 2.0) / (widest - 1);
    }

    /** The nodes in layers. Each moves toward the middle of its neighbours, so that few arcs cross. */
    public static NodePositions layered(Graph graph, List<Integer> levels, boolean upward) {
        int last = Collections.max(levels);
        List<List<Integer>> layers = IntStream.rangeClosed(0, last)
                .<List<Integer>>mapToObj(level -> new ArrayList<>(graph.nodesWhere(node -> levels.get(node) == level)))
                .toList();
        int widest = layers.stream().mapToInt(List::size).max().orElse(1);
        ToDoubleFunction<Integer> across = node -> spread(layers.get(levels.get(node)), node, widest);
        List<List<Integer>> touching = graph.incidence();
        for (int sweep = 0; sweep < SWEEPS * layers.size(); sweep++) {
            List<Integer> layer = layers.get(sweep % layers.size());
            Map<Integer, Double> middles = layer.stream()
                    .collect(Collectors.toMap(node -> node, node -> touching.get(node).stream()
                            .map(k -> graph.arc(k).other(node))
                            .mapToDouble(across)
                            .average()
                            .orElse(1)));
            layer.sort(Comparator.comparingDouble(node -> middles.getOrDefault(node, 0.0)));
        }
        List<Spot> spots = Lists.tabulate(graph.size(), node -> {
            double along = last == 0 ? 0.5 : levels.get(node) / (double) last;
            double side = across.applyAsDouble(node);
            return upward ? new Spot(side, 1 - along) : new Spot(along, side);
        });
        return new NodePositions(spots, upward ? 1.3 : 1.7);
    }

    /** These positions, but for the nodes that the student has moved. */
    public NodePositions moving(Map<Integer, Spot> moved) {
        return new NodePositions(
                Lists.tabulate(spots.size(), node -> moved.getOrDefault(node, spots.get(node))), aspect);
    }
}
