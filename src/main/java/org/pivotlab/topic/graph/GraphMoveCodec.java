package org.pivotlab.topic.graph;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.text.Words;
import org.pivotlab.work.MoveCodec;

/** The moves on a graph. Nodes and arcs are saved by position, so that a translation may rename them. */
final class GraphMoveCodec<S> implements MoveCodec<S, GraphMove> {
    @Override
    public void write(GraphMove move, ObjectNode step) {
        move.items().forEach(step.put("move", Words.spelling(move.verb())).putArray("items")::add);
    }

    @Override
    public Optional<GraphMove> read(JsonNode step, S state) {
        return read(step);
    }

    static Optional<GraphMove> read(JsonNode step) {
        List<Integer> items = new ArrayList<>();
        step.path("items").forEach(item -> items.add(item.isInt() ? item.asInt() : -1));
        return Words.constant(GraphMove.Verb.class, step.path("move").asText()).map(verb -> new GraphMove(verb, items));
    }
}
