package org.pivotlab.graphical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.Samples;
import org.pivotlab.geometry.Point;

/** The lines of a drawing, in another order than the rows'. */
class LineOrderTest {
    private final GraphicalMethod method =
            new GraphicalMethod(Samples.problem("max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0"));

    @Test
    void aLineIsDrawnOnceAndChoosingItCountsForNothing() {
        GraphicalState state = method.replay(List.of(
                new GraphicalMove.Pick(2),
                new GraphicalMove.Draw(Point.of(6, 0), Point.of(0, 9)),
                new GraphicalMove.Keep(Point.ORIGIN)));
        assertThat(state.drawn()).containsExactly(2);
        assertThat(state.stepsMade()).isEqualTo(2);
        assertThat(List.of(-1, 2, 3)).noneMatch(row -> method.judge(state, new GraphicalMove.Pick(row))
                .isLegal());
        assertThat(method.anotherLine(method.apply(state, new GraphicalMove.Pick(1))))
                .contains(new GraphicalMove.Pick(0));
        assertThat(method.runUntil(state, GraphicalState::isDone).corners()).containsExactly(Point.of(2, 6));
    }
}
