package org.pivotlab.explain.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sketch;
import org.pivotlab.figure.Tone;
import org.pivotlab.format.GraphSyntax;
import org.pivotlab.geometry.Point;
import org.pivotlab.graph.Graph;
import org.pivotlab.graph.Parts;
import org.pivotlab.text.Words;

/** A graph as it is being drawn, with the numbers that its text gives. Places are in hundredths of the page. */
public final class DraftSheet {
    private static final int PARTS = 100;
    private static final double ASPECT = 1.5;

    private DraftSheet() {}

    public static Point point(Spot place) {
        return Point.of(Math.round(place.x() * PARTS), Math.round(place.y() * PARTS));
    }

    /** With every node where the placement has it. */
    public static Graph placed(Graph graph, Placement places) {
        return new Graph(
                graph.allNodes().stream()
                        .map(k -> {
                            Graph.Node node = graph.nodes().get(k);
                            return new Graph.Node(
                                    node.name(),
                                    node.amount(),
                                    node.role(),
                                    Optional.of(point(places.spots().get(k))));
                        })
                        .toList(),
                graph.arcs());
    }

    public static GraphWords words(Graph graph, GraphSyntax syntax) {
        return new GraphWords(graph, !syntax.isUndirected(), false);
    }

    /** Of a graph whose nodes have all been placed. */
    public static Sketch of(Graph graph, GraphSyntax syntax, Optional<Parts> chosen) {
        GraphWords words = words(graph, syntax);
        Placement places = new Placement(
                graph.nodes().stream()
                        .map(node -> node.at().orElseThrow())
                        .map(at -> new Spot(at.x().approximate() / PARTS, at.y().approximate() / PARTS))
                        .toList(),
                ASPECT);
        Painting painting = new Painting(words, places)
                .arcs(
                        graph.allArcs(),
                        k -> NetworkSheet.spaced(
                                NetworkSheet.bounds(graph.arc(k)),
                                syntax == GraphSyntax.WEIGHTED
                                                && !graph.arc(k).cost().equals(Rational.ONE)
                                        ? Notation.brief(graph.arc(k).cost())
                                        : syntax == GraphSyntax.NETWORK
                                                ? Notation.bracketed(Notation.brief(
                                                        graph.arc(k).cost()))
                                                : Notation.EMPTY))
                .thick(graph.arcsWhere(Graph.Arc::matched), Tone.ACCENT)
                .notes(k -> {
                    Graph.Node node = graph.nodes().get(k);
                    return node.role() != Graph.Role.PLAIN
                            ? Guide.muted("graph.role." + Words.spelling(node.role()))
                            : node.amount().equals(syntax.usualAmount())
                                    ? Notation.EMPTY
                                    : syntax == GraphSyntax.EDGES
                                            ? Notation.bracketed(Notation.brief(node.amount()))
                                            : NetworkSheet.supply(node.amount());
                });
        chosen.ifPresent(part -> painting.thick(part.areArcs() ? part.items() : List.of(), Tone.ENTERING)
                .mark(part.areArcs() ? List.of() : part.items(), Tone.ENTERING, true));
        return painting.board("", Map.of(), true).sketch().orElseThrow();
    }
}
