package org.pivotlab.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pivotlab.format.Editions;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;

/** The moves of the simplex method, by the names of their variables. */
public final class SimplexMoveCodec implements MoveCodec<SimplexState, Move> {
    private static final Map<String, Move> STARTS = Map.of(
            "phase-one",
            new Move.StartPhaseOne(),
            "phase-two",
            new Move.StartPhaseTwo(),
            "dual",
            new Move.StartDual(),
            "artificial",
            new Move.StartArtificials(false),
            "big-m",
            new Move.StartArtificials(true));

    /** What a move is called in a work file. */
    public static String nameOf(Move move) {
        ObjectNode step = JsonNodeFactory.instance.objectNode();
        new SimplexMoveCodec().write(move, step);
        return step.path("move").asText();
    }

    @Override
    public void write(Move move, ObjectNode step) {
        if (move instanceof Move.Pivot pivot) {
            step.put("move", "pivot")
                    .put("leaving", pivot.leaving().name())
                    .put("entering", pivot.entering().name());
        } else if (move instanceof Move.FollowRay ray) {
            step.put("move", "ray").put("entering", ray.entering().name());
        } else if (move instanceof Move.Refute refute) {
            step.put("move", "refute").put("row", refute.row().name());
        } else if (move instanceof Move.Cut cut) {
            step.put("move", "cut").put("row", cut.row().name());
        } else if (move instanceof Move.Amend amend) {
            step.put("move", "amend").put("text", ProblemWriter.exactly(amend.revised()));
        } else if (move instanceof Move.JumpTo jump) {
            jump.basis().stream()
                    .map(Variable::name)
                    .forEach(step.put("move", "jump").putArray("basis")::add);
        } else {
            STARTS.forEach((name, start) -> {
                if (start.equals(move)) {
                    step.put("move", name);
                }
            });
        }
    }

    @Override
    public Optional<Move> read(JsonNode step, SimplexState state) {
        StandardForm form = state.dictionary().form();
        Optional<Variable> entering = form.find(step.path("entering").asText());
        Optional<Variable> row = form.find(step.path("row").asText());
        String name = step.path("move").asText();
        return switch (name) {
            case "pivot" ->
                form.find(step.path("leaving").asText())
                        .flatMap(leaving -> entering.map(in -> new Move.Pivot(leaving, in)));
            case "ray" -> entering.map(Move.FollowRay::new);
            case "refute" -> row.map(Move.Refute::new);
            case "cut" -> row.map(Move.Cut::new);
            case "amend" -> amendment(step.path("text").asText());
            case "jump" ->
                Optional.of(new Move.JumpTo(step.path("basis")
                        .valueStream()
                        .flatMap(member -> form.find(member.asText()).stream())
                        .collect(Collectors.toSet())));
            default -> Optional.ofNullable(STARTS.get(name));
        };
    }

    /** The change to the problem that is written out in this text; empty if it cannot be read. */
    public static Optional<Move> amendment(String text) {
        try {
            return Optional.of(new Move.Amend(Editions.readWritten(text, Limits.SOLVE)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
