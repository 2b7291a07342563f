package org.pivotlab.beyond;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a {@link Stepper} stands. */
public final class Stage {
    private record Cursor<S>(Iteration<S> iteration, S state) {
        IntStream choices() {
            return iteration.choices(state);
        }

        Cursor<S> next(int choice) {
            return new Cursor<>(iteration, iteration.next(state, choice));
        }

        Optional<Ending> ending(int mostSteps) {
            return iteration.ending(state, mostSteps);
        }

        Footprint footprint(@Nullable Footprint before) {
            return iteration.footprint(state, before);
        }

        Readout readout() {
            return iteration.readout(state);
        }
    }

    private final Polyhedron polyhedron;
    private final int mostSteps;
    private final Cursor<?> cursor;
    private final Optional<Cursor<?>> before;
    private final Footprint footprint;
    private final Optional<Finish> finish;

    private Stage(Polyhedron polyhedron, int mostSteps, Cursor<?> cursor, @Nullable Stage last) {
        this.polyhedron = polyhedron;
        this.mostSteps = mostSteps;
        this.cursor = cursor;
        before = Optional.ofNullable(last).map(stage -> stage.cursor);
        footprint = cursor.footprint(last == null ? null : last.footprint);
        finish = cursor.ending(mostSteps).map(ending -> Finish.of(polyhedron, ending));
    }

    static <S> Stage first(Polyhedron polyhedron, int mostSteps, Iteration<S> iteration) {
        return new Stage(polyhedron, mostSteps, new Cursor<>(iteration, iteration.start()), null);
    }

    IntStream choices() {
        return finish.isPresent() ? IntStream.empty() : cursor.choices();
    }

    Stage next(int choice) {
        return new Stage(polyhedron, mostSteps, cursor.next(choice), this);
    }

    public Footprint footprint() {
        return footprint;
    }

    public Readout now() {
        return cursor.readout();
    }

    /** One step earlier, even if the last move made many. */
    public Optional<Readout> before() {
        return before.map(Cursor::readout);
    }

    public Optional<Finish> finish() {
        return finish;
    }
}
