package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.beyond.Route;
import org.pivotlab.beyond.Stage;
import org.pivotlab.format.InputException;
import org.pivotlab.text.Words;

/** The moves of the methods that do not pivot. */
final class RouteMoves implements MoveCodec<Stage, Advance> {
    @Override
    public void write(Advance move, ObjectNode step) {
        step.put("move", Words.spelling(move.verb()));
        if (move.choice() != Advance.PLAIN) {
            step.put("choice", move.choice());
        }
    }

    @Override
    public Optional<Advance> read(JsonNode step, Stage stage) {
        return Words.constant(Advance.Verb.class, step.path("move").asText())
                .filter(verb -> !step.has("choice") || step.path("choice").isInt())
                .map(verb -> new Advance(verb, step.path("choice").asInt(Advance.PLAIN)));
    }

    static void save(Excursions excursions, ObjectNode problem) {
        for (Route route : Route.ALL) {
            excursions
                    .started(route)
                    .ifPresent(way -> MoveTrees.write(
                            way.history(),
                            new RouteMoves(),
                            problem.withObjectProperty("routes")
                                    .putObject(route.spelling())
                                    .put(
                                            "shown",
                                            excursions.chosen(route.approach()).equals(Optional.of(route)))));
        }
    }

    static void load(Attempt attempt, JsonNode problem, int number) throws InputException {
        Excursions excursions = attempt.excursions();
        for (Route route : Route.ALL) {
            JsonNode saved = problem.path("routes").path(route.spelling());
            if (saved.isMissingNode()) {
                continue;
            }
            if (!Excursions.suit(attempt.exercise().problem())
                    || !excursions.survey().allows(route)) {
                throw MoveTrees.damaged("input.work.field", route.spelling());
            }
            MoveTrees.replay(excursions.on(route).history(), new RouteMoves(), saved, number);
            if (saved.path("shown").asBoolean()) {
                excursions.choose(route);
            }
        }
    }
}
