package org.pivotlab.beyond;

import java.util.Optional;

/** What a history keeps of a {@link Stage}. */
public record Waypoint(Event event, int steps, Optional<Claim> claim) {
    static Waypoint of(Stage stage) {
        return new Waypoint(
                stage.footprint().event(),
                stage.footprint().steps(),
                stage.finish().map(Finish::claim));
    }
}
