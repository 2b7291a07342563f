package org.pivotlab.explain.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sketch;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Graph;

/** Builds a {@link Sketch}. Later strokes cover earlier ones, and flags cover all. */
final class Painting {
    /** Beyond this many lines, only the thick ones are labelled. */
    private static final int MOST_LABELLED = 45;

    private final Graph graph;
    private final GraphWords words;
    private final List<Sketch.Dot> dots = new ArrayList<>();
    private final Map<Integer, Sketch.Line> lines = new LinkedHashMap<>();
    private final double aspect;

    /** With the nodes that have places, and no lines yet. */
    Painting(GraphWords words, Placement places) {
        this.words = words;
        graph = words.graph();
        aspect = places.aspect();
        for (int node = 0; node < places.spots().size(); node++) {
            dots.add(new Sketch.Dot(
                    places.spots().get(node),
                    graph.name(node),
                    Notation.EMPTY,
                    Tone.MUTED,
                    false,
                    false,
                    words.node(node)));
        }
    }

    Painting arcs(Collection<Integer> arcs, IntFunction<Formula> label) {
        arcs.forEach(k -> line(k, graph.arc(k).from(), graph.arc(k).to(), label.apply(k), words.arc(k)));
        return this;
    }

    Painting arcs(Collection<Integer> arcs) {
        return arcs(arcs, k -> Notation.EMPTY);
    }

    /** The key is how later strokes name it. */
    void line(int key, int from, int to, Formula label, Link link) {
        lines.put(key, new Sketch.Line(from, to, words.directed(), label, Tone.MUTED, Sketch.Stress.THIN, link));
    }

    Painting stress(Collection<Integer> keys, Tone tone, Sketch.Stress stress) {
        keys.forEach(key -> lines.computeIfPresent(
                key,
                (unused, old) ->
                        new Sketch.Line(old.from(), old.to(), old.headed(), old.label(), tone, stress, old.link())));
        return this;
    }

    Painting thick(Collection<Integer> keys, Tone tone) {
        return stress(keys, tone, Sketch.Stress.THICK);
    }

    Painting notes(IntFunction<Formula> note) {
        for (int node = 0; node < dots.size(); node++) {
            Sketch.Dot old = dots.get(node);
            dots.set(
                    node,
                    new Sketch.Dot(
                            old.place(),
                            old.name(),
                            note.apply(node),
                            old.tone(),
                            old.filled(),
                            old.block(),
                            old.link()));
        }
        return this;
    }

    Painting mark(Collection<Integer> nodes, Tone tone, boolean filled) {
        for (int node : nodes) {
            Sketch.Dot old = dots.get(node);
            dots.set(node, new Sketch.Dot(old.place(), old.name(), old.note(), tone, filled, old.block(), old.link()));
        }
        return this;
    }

    Painting asBlocks() {
        dots.replaceAll(
                old -> new Sketch.Dot(old.place(), old.name(), old.note(), old.tone(), old.filled(), true, old.link()));
        return this;
    }

    Board board(String name, Map<Link, Tone> flags, boolean movable) {
        for (int node = 0; node < dots.size(); node++) {
            Sketch.Dot dot = dots.get(node);
            if (flags.containsKey(dot.link())) {
                mark(List.of(node), flags.getOrDefault(dot.link(), dot.tone()), dot.filled());
            }
        }
        Map.copyOf(lines).forEach((key, line) -> Optional.ofNullable(flags.get(line.link()))
                .ifPresent(tone -> stress(List.of(key), tone, Sketch.Stress.THICK_DASHED)));
        return new Board(
                name,
                Optional.of(new Sketch(
                        List.copyOf(dots),
                        lines.values().stream()
                                .map(line -> lines.size() <= MOST_LABELLED
                                                || line.stress().compareTo(Sketch.Stress.THICK) >= 0
                                        ? line
                                        : new Sketch.Line(
                                                line.from(),
                                                line.to(),
                                                line.headed(),
                                                Notation.EMPTY,
                                                line.tone(),
                                                line.stress(),
                                                line.link()))
                                .toList(),
                        aspect)),
                Notation.EMPTY,
                movable);
    }

    Board board(String name, Scene<?> scene) {
        return board(name, scene.flags(), true);
    }
}
