package org.pivotlab.task.hand;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.formula.Sentence;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Cell;

/**
 * One number or row operation of a tableau. Its slips are found by making them in its calculation.
 *
 * @param check what is wrong with a text; nothing if it is right
 * @param operands the numbers that go into it
 * @param optional whether it may be left blank, whatever the answer
 */
public record TableauBox(
        String id,
        Spot spot,
        Cell cell,
        Sentence name,
        Function<String, Optional<Sentence>> check,
        String answer,
        Sentence sum,
        Sentence reason,
        List<Calculation.Operand> operands,
        boolean optional)
        implements HandBox {
    public enum Spot {
        CELL,
        /** To the right of the cell's row. */
        BESIDE,
        /** Under the cell's column. */
        UNDER
    }

    @Override
    public boolean takesBlank() {
        return true;
    }

    @Override
    public Optional<Sentence> slip(String text) {
        return optional && text.isBlank() ? Optional.empty() : check.apply(text);
    }

    // The views keep their fields by box, and a sum is slow to hash.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableauBox box && id.equals(box.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
