package org.pivotlab.explain.graph;

import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.figure.GraphDiagram.Dot;
import org.pivotlab.figure.GraphDiagram.Line;
import org.pivotlab.figure.GraphDiagram.Stress;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.graphdata.Graph;

/** Builds a {@link GraphDiagram}. Later strokes cover earlier ones, and flags cover all. */
public final class GraphDiagramBuilder {
    /** Beyond this many lines, only the thick ones are labelled. */
    private static final int MOST_LABELLED = 45;

    private final Graph graph;
    private final GraphWords words;
    private final List<Dot> dots = new ArrayList<>();
    private final Map<Integer, Line> lines = new LinkedHashMap<>();
    private final double aspect;

    /** Starts with the nodes that have places, and no lines. */
    public GraphDiagramBuilder(GraphWords words, NodePositions places) {
        this.words = words;
        graph = words.graph();
        aspect = places.aspect();
        for (int node = 0; node < places.spots().size(); node++) {
            Spot place = places.spots().get(node);
            dots.add(new Dot(place, graph.name(node), EMPTY, Tone.MUTED, false, false, words.node(node)));
        }
    }

    public GraphDiagramBuilder arcs(Collection<Integer> arcs, IntFunction<Formula> label) {
        arcs.forEach(k -> line(k, graph.arc(k).from(), graph.arc(k).to(), label.apply(k), words.arc(k)));
        return this;
    }

    public GraphDiagramBuilder arcs(Collection<Integer> arcs) {
        return arcs(arcs, k -> EMPTY);
    }

    /** Adds a line, or replaces the one with this key. Later calls name it by the key. */
    public void line(int key, int from, int to, Formula label, Link link) {
        lines.put(key, new Line(from, to, words.directed(), label, Tone.MUTED, Stress.THIN, link));
    }

    public GraphDiagramBuilder stress(Collection<Integer> keys, Tone tone, Stress stress) {
        keys.forEach(key -> lines.computeIfPresent(
                key,
                (unused, old) -> new Line(old.from(), old.to(), old.headed(), old.label(), tone, stress, old.link())));
        return this;
    }

    public GraphDiagramBuilder thick(Collection<Integer> keys, Tone tone) {
        return stress(keys, tone, Stress.THICK);
    }

    public GraphDiagramBuilder notes(IntFunction<Formula> note) {
        for (int node = 0; node < dots.size(); node++) {
            Dot old = dots.get(node);
            Formula text = note.apply(node);
            dots.set(node, new Dot(old.place(), old.name(), text, old.tone(), old.filled(), old.block(), old.link()));
        }
        return this;
    }

    public GraphDiagramBuilder mark(Collection<Integer> nodes, Tone tone, boolean filled) {
        for (int node : nodes) {
            Dot old = dots.get(node);
            dots.set(node, new Dot(old.place(), old.name(), old.note(), tone, filled, old.block(), old.link()));
        }
        return this;
    }

    public GraphDiagramBuilder asBlocks() {
        dots.replaceAll(
                old -> new Dot(old.place(), old.name(), old.note(), old.tone(), old.filled(), true, old.link()));
        return this;
    }

    public GraphPane pane(String name, Map<Link, Tone> flags, boolean movable) {
        for (int node = 0; node < dots.size(); node++) {
            Dot dot = dots.get(node);
            if (flags.containsKey(dot.link())) {
                mark(List.of(node), flags.getOrDefault(dot.link(), dot.tone()), dot.filled());
            }
        }
        Map.copyOf(lines).forEach((key, line) -> Optional.ofNullable(flags.get(line.link()))
                .ifPresent(tone -> stress(List.of(key), tone, Stress.THICK_DASHED)));
        return new GraphPane(name, Optional.of(diagram()), EMPTY, movable);
    }

    public GraphDiagram diagram() {
        return new GraphDiagram(
                List.copyOf(dots),
                lines.values().stream().map(this::uncluttered).toList(),
                aspect);
    }

    private Line uncluttered(Line line) {
        boolean labelled = lines.size() <= MOST_LABELLED || line.stress().compareTo(Stress.THICK) >= 0;
        Formula label = labelled ? line.label() : EMPTY;
        return new Line(line.from(), line.to(), line.headed(), label, line.tone(), line.stress(), line.link());
    }

    public GraphPane pane(String name, Map<Link, Tone> flags) {
        return pane(name, flags, true);
    }
}
