package org.pivotlab.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.graphical.PlaneProblem;
import org.pivotlab.text.Words;

/** The moves of the graphical method in a work file: a verb, and its numbers as fractions. */
final class GraphicalMoveCodec implements MoveCodec<GraphicalState, GraphicalMove> {
    private static final String KEY = "graphical";

    static void save(Attempt attempt, ObjectNode problem) {
        attempt.drawing()
                .started()
                .ifPresent(history -> MoveTrees.write(history, new GraphicalMoveCodec(), problem.putObject(KEY)));
    }

    static void load(Attempt attempt, JsonNode problem, int number) throws InputException {
        if (problem.has(KEY)) {
            if (!PlaneProblem.suits(attempt.exercise().problem())) {
                throw MoveTrees.damaged("input.work.field", KEY);
            }
            MoveTrees.replay(attempt.drawing().history(), new GraphicalMoveCodec(), problem.path(KEY), number);
        }
    }

    @Override
    public void write(GraphicalMove move, ObjectNode step) {
        if (move instanceof GraphicalMove.Draw draw) {
            put(
                    step,
                    "draw",
                    draw.first().x(),
                    draw.first().y(),
                    draw.second().x(),
                    draw.second().y());
        } else if (move instanceof GraphicalMove.Pick pick) {
            step.put("move", "pick").put("row", pick.row());
        } else if (move instanceof GraphicalMove.Keep keep) {
            put(step, "keep", keep.point().x(), keep.point().y());
        } else if (move instanceof GraphicalMove.Slide slide) {
            put(step, "slide", slide.value());
        } else if (move instanceof GraphicalMove.Meet meet) {
            step.put("move", "meet").put("first", meet.first()).put("second", meet.second());
        } else if (move instanceof GraphicalMove.Locate locate) {
            put(step, "locate", locate.point().x(), locate.point().y());
        } else if (move instanceof GraphicalMove.Evaluate evaluate) {
            put(step, "evaluate", evaluate.value());
        } else if (move instanceof GraphicalMove.Claim claim) {
            step.put("move", Words.spelling(claim));
        }
    }

    private static void put(ObjectNode step, String verb, Rational... numbers) {
        ArrayNode array = step.put("move", verb).putArray("numbers");
        Stream.of(numbers).map(Rational::toString).forEach(array::add);
    }

    @Override
    public Optional<GraphicalMove> read(JsonNode step, GraphicalState state) {
        String verb = step.path("move").asText();
        return switch (verb) {
            case "draw" ->
                point(step, 0).flatMap(first -> point(step, 2).map(second -> new GraphicalMove.Draw(first, second)));
            case "pick" -> Optional.of(new GraphicalMove.Pick(step.path("row").asInt(-1)));
            case "keep" -> point(step, 0).map(GraphicalMove.Keep::new);
            case "slide" -> number(step, 0).map(GraphicalMove.Slide::new);
            case "meet" ->
                Optional.of(new GraphicalMove.Meet(
                        step.path("first").asInt(-1), step.path("second").asInt(-1)));
            case "locate" -> point(step, 0).map(GraphicalMove.Locate::new);
            case "evaluate" -> number(step, 0).map(GraphicalMove.Evaluate::new);
            default -> Words.constant(GraphicalMove.Claim.class, verb).map(GraphicalMove.class::cast);
        };
    }

    private static Optional<Point> point(JsonNode step, int from) {
        return number(step, from).flatMap(x -> number(step, from + 1).map(y -> new Point(x, y)));
    }

    private static Optional<Rational> number(JsonNode step, int position) {
        return Optional.of(step.path("numbers").path(position).asText())
                .filter(text -> text.matches("-?\\d{1,20000}(/[1-9]\\d{0,20000})?"))
                .map(Rational::parse);
    }
}
