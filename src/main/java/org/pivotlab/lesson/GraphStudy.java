package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.explain.graph.Placement;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.format.InputException;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.step.History;
import org.pivotlab.task.Deeds;
import org.pivotlab.task.Progress;

/** The work on a graph: the moves made on it, where its nodes have been put, and the pivots on its program. */
public final class GraphStudy<S> extends Study {
    private static final int THOUSANDTHS = 1000;
    /** A node may be put a little outside the square in which the others were laid out. */
    private static final int FARTHEST = 3 * THOUSANDTHS;

    private final Guide<S> guide;
    private final History<S, Act, Set<Feat>> history;
    private final Map<Integer, Spot> moved = new TreeMap<>();
    private Optional<Placement> usual = Optional.empty();
    private Optional<Attempt> program = Optional.empty();

    private GraphStudy(Guide<S> guide) {
        this.guide = guide;
        GraphMethod<S> method = guide.method();
        history = new History<>(method, state -> method.goals().stream()
                .filter(feat -> method.has(state, feat))
                .collect(Collectors.toSet()));
    }

    static <S> GraphStudy<S> of(Guide<S> guide) {
        return new GraphStudy<>(guide);
    }

    public Guide<S> guide() {
        return guide;
    }

    public History<S, Act, Set<Feat>> history() {
        return history;
    }

    public S state() {
        return history.stateAt(history.current());
    }

    public Placement places() {
        usual = usual.or(() -> Optional.of(Placement.of(guide.problem)));
        return usual.orElseThrow().moving(moved);
    }

    public void move(int node, Spot to) {
        moved.put(node, to);
    }

    /** Puts the nodes back where they were laid out. */
    public void tidy() {
        moved.clear();
    }

    /** The pivots on its program. */
    public Attempt program() {
        program = program.or(() -> Optional.of(Attempt.begin(Exercise.of(guide.problem.program()))));
        return program.orElseThrow();
    }

    public void restartProgram() {
        program = Optional.empty();
    }

    @Override
    Progress progress() {
        return new Progress.OnGraph(
                history.entries().stream()
                        .flatMap(entry -> entry.summary().stream())
                        .collect(Collectors.toSet()),
                history.entries().stream()
                        .flatMap(entry -> entry.move().stream())
                        .toList(),
                program.filter(Attempt::hasReachedAnOptimum).isPresent());
    }

    @Override
    void perform(Deeds deeds) {
        Deeds.OnGraph way = (Deeds.OnGraph) deeds;
        history.jumpTo(history.entries().get(0));
        way.acts().forEach(history::play);
        if (way.pivoted()) {
            program().solve();
        }
    }

    @Override
    void write(ObjectNode saved) {
        MoveTrees.write(history, new GraphMoves<>(), saved);
        ObjectNode places = saved.putObject("places");
        moved.forEach((node, spot) -> places.putArray(String.valueOf(node))
                .add(Math.round(spot.x() * THOUSANDTHS))
                .add(Math.round(spot.y() * THOUSANDTHS)));
        program.ifPresent(attempt -> WorkFile.write(attempt, saved.putObject("program")));
    }

    @Override
    void read(JsonNode saved, int number) throws InputException {
        MoveTrees.replay(history, new GraphMoves<>(), saved, number);
        ToDoubleFunction<JsonNode> share =
                place -> Math.max(-FARTHEST, Math.min(FARTHEST, place.asInt())) / (double) THOUSANDTHS;
        for (int node : guide.problem.graph().allNodes()) {
            JsonNode place = saved.path("places").path(String.valueOf(node));
            if (place.isArray()) {
                move(node, new Spot(share.applyAsDouble(place.path(0)), share.applyAsDouble(place.path(1))));
            }
        }
        if (saved.has("program")) {
            WorkFile.replay(program(), saved.path("program"), number);
        }
    }
}
