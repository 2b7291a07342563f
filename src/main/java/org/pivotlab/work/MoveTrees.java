package org.pivotlab.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.step.History;
import org.pivotlab.text.Message;

/** Any method's history in a work file: its moves, each with the entry from which it was made. */
public final class MoveTrees {
    private static final String AUTOMATIC = "automatic";

    private MoveTrees() {}

    /** Takes the automatic moves, and all that follow them, out of every history in some saved work. Says whether there were any. */
    static boolean dropAutomatic(JsonNode saved) {
        boolean any = saved.findValue(AUTOMATIC) != null;
        if (any) {
            dropFrom(saved);
        }
        return any;
    }

    private static void dropFrom(JsonNode saved) {
        if (saved instanceof ObjectNode tree && tree.path("steps") instanceof ArrayNode steps) {
            Map<Integer, Integer> renumbered = new HashMap<>(Map.of(0, 0));
            ArrayNode kept = tree.putArray("steps");
            for (int k = 0; k < steps.size(); k++) {
                Integer from = renumbered.get(steps.get(k).path("from").asInt());
                if (from != null && !steps.get(k).has(AUTOMATIC)) {
                    kept.add(((ObjectNode) steps.get(k)).put("from", from));
                    renumbered.put(k + 1, kept.size());
                }
            }
            tree.put("current", renumbered.getOrDefault(tree.path("current").asInt(), 0));
        }
        saved.forEach(MoveTrees::dropFrom);
    }

    public static <M> void write(History<?, M, ?> history, MoveCodec<?, M> codec, ObjectNode problem) {
        ArrayNode steps = problem.putArray("steps");
        for (var entry : history.entries()) {
            entry.parent().ifPresent(parent -> {
                ObjectNode step = steps.addObject().put("from", parent.number());
                codec.write(entry.move().orElseThrow(), step);
                if (entry.isAutomatic()) {
                    step.put(AUTOMATIC, true);
                }
            });
        }
        problem.put("current", history.current().number());
    }

    /** Replays the saved moves, and returns the entries by the numbers that the file gives them. */
    public static <S, M, N> List<History.Entry<S, M, N>> replay(
            History<S, M, N> history, MoveCodec<S, M> codec, JsonNode problem, int number) throws InputException {
        if (!problem.path("steps").isArray()) {
            throw damaged("input.work.field", "steps");
        }
        List<History.Entry<S, M, N>> reached = new ArrayList<>(history.entries());
        for (JsonNode step : problem.path("steps")) {
            history.jumpTo(entry(reached, step, "from"));
            history.setAutomatic(step.path(AUTOMATIC).asBoolean());
            try {
                reached.add(history.play(codec.read(step, history.stateAt(history.current()))
                        .orElseThrow(IllegalArgumentException::new)));
            } catch (IllegalArgumentException e) {
                throw damaged("input.work.step", reached.size(), number);
            }
        }
        history.setAutomatic(false);
        history.jumpTo(entry(reached, problem, "current"));
        return reached;
    }

    public static <E> E entry(List<E> reached, JsonNode parent, String field) throws InputException {
        JsonNode number = parent.path(field);
        if (!number.isInt() || number.asInt() < 0 || number.asInt() >= reached.size()) {
            throw damaged("input.work.field", field);
        }
        return reached.get(number.asInt());
    }

    public static InputException damaged(String key, Object... arguments) {
        return new InputException(Place.START, "input.work.json", Message.of(key, arguments));
    }

    /** Goes back to the start, and makes these moves. */
    public static <S, M, N> void playFromStart(History<S, M, N> history, List<M> moves) {
        history.jumpTo(history.entries().get(0));
        moves.forEach(history::play);
    }

    /** Every move that was made, on any branch. */
    public static <M> List<M> allMoves(History<?, M, ?> history) {
        return history.entries().stream()
                .flatMap(entry -> entry.move().stream())
                .toList();
    }

    /** The moves from the start to the current entry. */
    public static <M> List<M> movesToCurrent(History<?, M, ?> history) {
        return history.current().path().stream()
                .flatMap(entry -> entry.move().stream())
                .toList();
    }
}
