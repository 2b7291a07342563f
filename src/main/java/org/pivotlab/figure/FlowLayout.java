package org.pivotlab.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.util.Lists;

/**
 * Places a small network's nodes on a grid, so that its arcs run from left to right, cross little, and have room for
 * their labels. It uses simulated annealing, after Davidson and Harel, "Drawing graphs nicely using simulated
 * annealing" (1996), with a fixed seed so that a network always looks the same.
 */
public final class FlowLayout {
    /** The width of the page over its height, which is 1. */
    public static final double ASPECT = 2;

    private static final int COLUMNS = 9;
    private static final int ROWS = 7;
    private static final int MOST_NODES = 16;
    private static final int MOST_ARCS = 40;
    private static final int TRIES_PER_NODE = 500;

    /** The positions of an arc's two nodes. */
    public record Ends(int from, int to) {
        boolean touches(int node) {
            return from == node || to == node;
        }
    }

    private final List<Ends> arcs;
    private final IntUnaryOperator supply;
    private final List<Spot> spots;

    private FlowLayout(int size, List<Ends> arcs, IntUnaryOperator supply) {
        this.arcs = arcs;
        this.supply = supply;
        spots = new ArrayList<>(Lists.tabulate(size, node -> cell(node * COLUMNS * ROWS / size)));
    }

    /**
     * Places in the unit square; empty if the network is too large for the grid.
     *
     * @param supply 1 for a node where flow enters, −1 where it leaves, and otherwise 0
     */
    public static Optional<List<Spot>> places(int size, List<Ends> arcs, IntUnaryOperator supply) {
        return size > MOST_NODES || arcs.size() > MOST_ARCS
                ? Optional.empty()
                : Optional.of(new FlowLayout(size, arcs.stream().distinct().toList(), supply).anneal());
    }

    private static Spot cell(int number) {
        int column = number / ROWS;
        return new Spot(ASPECT * column / (COLUMNS - 1), (number % ROWS) / (ROWS - 1.0));
    }

    private List<Spot> anneal() {
        Random random = new Random(1);
        int tries = TRIES_PER_NODE * spots.size();
        for (int done = 0; done < tries; done++) {
            double temperature = 8 * Math.pow(0.01, (double) done / tries);
            int node = random.nextInt(spots.size());
            Spot from = spots.get(node);
            Spot to = cell(random.nextInt(COLUMNS * ROWS));
            // A node that is in the way changes places with this one.
            int other = spots.indexOf(to);
            double before = cost(node) + (other < 0 ? 0 : cost(other));
            spots.set(node, to);
            if (other >= 0) {
                spots.set(other, from);
            }
            double rise = cost(node) + (other < 0 ? 0 : cost(other)) - before;
            if (random.nextDouble() > Math.exp(-rise / temperature)) {
                if (other >= 0) {
                    spots.set(other, to);
                }
                spots.set(node, from);
            }
        }
        return NodeDiagram.stretched(spots);
    }

    /** The part of the drawing's cost that depends on where this node is. */
    private double cost(int node) {
        Spot at = spots.get(node);
        double cost = 4 * supply.applyAsInt(node) * at.x();
        for (int other = 0; other < spots.size(); other++) {
            cost += other == node ? 0 : 40 * Math.max(0, 0.45 - at.distance(spots.get(other)));
        }
        for (Ends arc : arcs) {
            cost += arc.touches(node) ? cost(arc) : hiding(arc, node);
        }
        return cost;
    }

    private double cost(Ends arc) {
        Spot tail = spots.get(arc.from());
        Spot head = spots.get(arc.to());
        double length = tail.distance(head);
        double cost = (head.x() < tail.x() ? 7 : head.x() > tail.x() ? 0 : 2) + 15 * Math.max(0, 0.6 - length);
        for (int node = 0; node < spots.size(); node++) {
            cost += arc.touches(node) ? 0 : hiding(arc, node);
        }
        for (Ends other : arcs) {
            if (other.touches(arc.from()) != other.touches(arc.to())) {
                cost += narrowness(other.touches(arc.from()) ? arc.from() : arc.to(), arc, other);
            } else if (NodeDiagram.separates(line(arc), line(other)) && NodeDiagram.separates(line(other), line(arc))) {
                cost += 1;
            }
        }
        return cost + 0.5 * length;
    }

    /** An arc that passes close to a node seems to end there. */
    private double hiding(Ends arc, int node) {
        return 60 * Math.max(0, 0.16 - GraphDiagramLayout.distance(line(arc), spots.get(node)));
    }

    /** Two arcs that leave a node at a narrow angle share their arrowheads' room. */
    private double narrowness(int node, Ends one, Ends other) {
        return 30 * Math.max(0, heading(node, one).dot(heading(node, other)) - 0.93);
    }

    private Spot heading(int node, Ends arc) {
        return spots.get(arc.from() == node ? arc.to() : arc.from())
                .minus(spots.get(node))
                .unit();
    }

    private List<Spot> line(Ends arc) {
        return List.of(spots.get(arc.from()), spots.get(arc.to()));
    }
}
