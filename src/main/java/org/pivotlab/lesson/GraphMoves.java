package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.graph.Act;
import org.pivotlab.text.Words;

/** The moves on a graph. Nodes and arcs are saved by position, so that a translation may rename them. */
final class GraphMoves<S> implements MoveCodec<S, Act> {
    @Override
    public void write(Act act, ObjectNode step) {
        act.items().forEach(step.put("move", Words.spelling(act.verb())).putArray("items")::add);
    }

    @Override
    public Optional<Act> read(JsonNode step, S state) {
        List<Integer> items = new ArrayList<>();
        step.path("items").forEach(item -> items.add(item.isInt() ? item.asInt() : -1));
        return Words.constant(Act.Verb.class, step.path("move").asText()).map(verb -> new Act(verb, items));
    }
}
