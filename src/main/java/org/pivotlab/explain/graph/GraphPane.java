package org.pivotlab.explain.graph;

import java.util.Optional;
import org.pivotlab.explain.Passage;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.formula.Formula;
import org.pivotlab.text.Words;

/**
 * What one pane shows: a drawing, or else a table.
 *
 * @param name its title is the key {@code graph.board.NAME}, and how to read it {@code graph.board.NAME.key}
 * @param movable whether its nodes are at the display's positions, so that the student can drag them
 */
public record GraphPane(String name, Optional<GraphDiagram> diagram, Formula table, boolean movable) {
    public static GraphPane of(String name, Formula table) {
        return new GraphPane(name, Optional.empty(), table, false);
    }

    /** Whether its arcs are the cells of a table of costs. */
    public boolean isGrid() {
        return name.startsWith("table.");
    }

    public String title() {
        return Words.say("graph.board." + name);
    }

    public String key() {
        return Words.say("graph.board." + name + ".key");
    }

    public Passage passage() {
        return diagram.<Passage>map(Passage.Drawn::new).orElseGet(() -> new Passage.Shown(table));
    }
}
