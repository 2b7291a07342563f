package org.pivotlab.topic.graph;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.text.Words;
import org.pivotlab.work.AttemptCodec;

/**
 * What is in the unfinished boxes of a graph's work. A text's key is the number of a step of the history, the move that
 * the boxes work out, and the box's id, with spaces between.
 */
public final class TypedOnGraph {
    private final Map<String, String> texts = new TreeMap<>();
    private Optional<GraphMove> draft = Optional.empty();

    TypedOnGraph() {}

    private static String prefix(int step, GraphMove move) {
        return step + " " + Words.spelling(move.verb()) + " " + move.items() + " ";
    }

    public String get(int step, GraphMove move, String box) {
        return texts.getOrDefault(prefix(step, move) + box, "");
    }

    public void put(int step, GraphMove move, String box, String text) {
        texts.compute(prefix(step, move) + box, (key, old) -> text.isBlank() ? null : text);
    }

    public boolean isBegun(int step, GraphMove move) {
        return texts.keySet().stream().anyMatch(key -> key.startsWith(prefix(step, move)));
    }

    /** Forgets every box at a step. */
    public void clear(int step) {
        texts.keySet().removeIf(key -> key.startsWith(step + " "));
    }

    /** The clicks that opened the boxes being typed at the current step. One that was read may name anything. */
    public Optional<GraphMove> draft() {
        return draft;
    }

    public void setDraft(Optional<GraphMove> clicked) {
        draft = clicked;
    }

    void write(ObjectNode saved) {
        if (!texts.isEmpty()) {
            texts.forEach(saved.putObject("typed")::put);
        }
        draft.ifPresent(move -> new GraphMoveCodec<>().write(move, saved.putObject("draft")));
    }

    void read(JsonNode saved) {
        texts.putAll(AttemptCodec.texts(saved.path("typed")));
        draft = GraphMoveCodec.read(saved.path("draft"));
    }
}
