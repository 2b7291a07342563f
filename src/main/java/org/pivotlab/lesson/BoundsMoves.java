package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pivotlab.sdp.Switch;
import org.pivotlab.sdp.Trial;
import org.pivotlab.sdp.Try;
import org.pivotlab.text.Words;

/** A relaxation is saved by its rules, and a solution by its labels. */
final class BoundsMoves implements MoveCodec<Trial, Try> {
    private static final String RELAX = "relax";

    @Override
    public void write(Try move, ObjectNode step) {
        if (move instanceof Try.Relax relax) {
            relax.rules().stream()
                    .sorted()
                    .map(Words::spelling)
                    .forEach(step.put("move", RELAX).putArray("rules")::add);
        } else if (move instanceof Try.Guess guess) {
            guess.labels()
                    .forEach(step.put("move", Words.spelling(guess.way()))
                            .put("number", guess.number())
                            .putArray("labels")::add);
        }
    }

    @Override
    public Optional<Try> read(JsonNode step, Trial state) {
        if (step.path("move").asText().equals(RELAX)) {
            List<Optional<Switch>> rules = new ArrayList<>();
            step.path("rules").forEach(rule -> rules.add(Words.constant(Switch.class, rule.asText())));
            return Optional.<Try>of(new Try.Relax(
                            rules.stream().flatMap(Optional::stream).collect(Collectors.toUnmodifiableSet())))
                    .filter(relax -> step.path("rules").isArray() && !rules.contains(Optional.empty()));
        }
        List<Integer> labels = new ArrayList<>();
        step.path("labels").forEach(label -> labels.add(label.isInt() ? label.asInt() : -1));
        return Words.constant(Try.Way.class, step.path("move").asText())
                .map(way -> new Try.Guess(way, step.path("number").asInt(), List.copyOf(labels)));
    }
}
