package org.pivotlab.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pivotlab.format.InputException;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;

/** Writes the moves on one problem into a work file, and replays them. */
public final class AttemptCodec {
    private AttemptCodec() {}

    public static void write(Attempt attempt, ObjectNode problem) {
        MoveTrees.write(attempt.history(), new SimplexMoveCodec(), problem);
        if (!attempt.typed().isEmpty()) {
            attempt.typed().forEach(problem.putObject("typed")::put);
        }
        attempt.search()
                .started()
                .ifPresent(search -> MoveTrees.write(search, new BranchCodec(), problem.putObject("search")));
        IterativeMoveCodec.save(attempt.runs(), problem);
        GraphicalMoveCodec.save(attempt, problem);
        attempt.topicWork().ifPresent(work -> {
            ObjectNode saved = problem.putObject("study");
            work.write(saved);
            work.page().ifPresent(page -> saved.put("page", Words.spelling(page)));
        });
    }

    public static void replay(Attempt attempt, JsonNode problem, int number) throws InputException {
        MoveTrees.replay(attempt.history(), new SimplexMoveCodec(), problem, number);
        attempt.typed().putAll(texts(problem.path("typed")));
        if (problem.has("search")) {
            MoveTrees.replay(attempt.search().history(), new BranchCodec(), problem.path("search"), number);
        }
        IterativeMoveCodec.load(attempt, problem, number);
        GraphicalMoveCodec.load(attempt, problem, number);
        if (attempt.topicWork().isPresent()) {
            TopicWork work = attempt.topicWork().get();
            work.read(problem.path("study"), number);
            Words.constant(ViewId.class, problem.path("study").path("page").asText())
                    .ifPresent(work::setPage);
        }
    }

    public static Map<String, String> texts(JsonNode object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.properties()
                .forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
        return texts;
    }

    public static int count(JsonNode number) {
        return Math.max(0, Math.min(1_000_000, number.asInt()));
    }

    /** How many moves there are in a part of a work file. */
    public static int moves(JsonNode saved) {
        return saved.findValues("steps").stream().mapToInt(JsonNode::size).sum();
    }
}
