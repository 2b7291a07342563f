package org.pivotlab.beyond;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.step.Cancellation;

/** The mathematics of one method, which {@code solve} runs to its end and a {@link Stepper} steps. */
interface Iteration<S> {
    S start();

    /** The numbers that {@link #next(Object, int)} takes here. The method's own rule takes the first. */
    IntStream choices(S state);

    S next(S state, int choice);

    default S next(S state) {
        return next(state, choices(state).findFirst().orElseThrow());
    }

    int steps(S state);

    Optional<Ending> ending(S state);

    Footprint footprint(S state, @Nullable Footprint before);

    Readout readout(S state);

    /** So many steps without an end are a stall. */
    default Optional<Ending> ending(S state, int mostSteps) {
        return ending(state)
                .or(() -> Optional.of(Ending.of(Claim.STALLED, mostSteps)).filter(stall -> steps(state) >= mostSteps));
    }

    default Ending run(int mostSteps) {
        for (S state = start(); ; state = next(state)) {
            Cancellation.check();
            Optional<Ending> ending = ending(state, mostSteps);
            if (ending.isPresent()) {
                return ending.get();
            }
        }
    }
}
