package org.pivotlab.graphical;

import java.util.List;
import java.util.Optional;
import org.pivotlab.geometry.Point;

/**
 * A drawing as far as it has got.
 *
 * @param row the row whose line or side is asked for, while one is
 * @param drawn the rows that have their line and their side
 */
public record GraphicalState(Stage stage, int row, List<Integer> drawn, List<GraphicalMove> moves) {
    /** What is asked next. */
    public enum Stage {
        LINE,
        SIDE,
        LEVEL,
        SLIDE,
        MEET,
        CORNER,
        VALUE,
        OTHERS,
        DONE
    }

    public <M extends GraphicalMove> List<M> made(Class<M> kind) {
        return moves.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <M extends GraphicalMove> Optional<M> last(Class<M> kind) {
        return made(kind).stream().reduce((earlier, later) -> later);
    }

    /** The optimal points whose coordinates have been given. */
    public List<Point> corners() {
        return made(GraphicalMove.Locate.class).stream()
                .map(GraphicalMove.Locate::point)
                .toList();
    }

    /** The number of moves that put something on the paper. */
    public int stepsMade() {
        return moves.size() - made(GraphicalMove.Pick.class).size();
    }

    public boolean hasRegion() {
        return stage != Stage.LINE && stage != Stage.SIDE;
    }

    public boolean isDone() {
        return stage == Stage.DONE;
    }
}
