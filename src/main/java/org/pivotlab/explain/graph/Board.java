package org.pivotlab.explain.graph;

import java.util.Optional;
import org.pivotlab.explain.Passage;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Sketch;
import org.pivotlab.text.Words;

/**
 * What one pane shows: a drawing, or else a table.
 *
 * @param name its title is the key {@code graph.board.NAME}, and how to read it {@code graph.board.NAME.key}
 * @param movable whether its nodes are at the scene's places
 */
public record Board(String name, Optional<Sketch> sketch, Formula table, boolean movable) {
    static Board of(String name, Formula table) {
        return new Board(name, Optional.empty(), table, false);
    }

    public String title() {
        return Words.say("graph.board." + name);
    }

    public String key() {
        return Words.say("graph.board." + name + ".key");
    }

    public Passage passage() {
        return sketch.<Passage>map(Passage.Drawn::new).orElseGet(() -> new Passage.Shown(table));
    }
}
