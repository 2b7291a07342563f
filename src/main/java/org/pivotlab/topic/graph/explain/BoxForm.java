package org.pivotlab.topic.graph.explain;

import java.util.List;
import java.util.Optional;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.task.hand.NumberBox;

/** Numbers to be typed by hand, and the move that is made once they are all right. */
public record BoxForm(GraphMove move, Sentence prompt, List<NumberBox> boxes) {
    private static final double LEAST_EMS = 2.3;
    private static final double EMS_A_CHARACTER = 0.55;

    /** Whether it must be filled in before anything can be clicked. Otherwise it is the end of a move. */
    public boolean comesFirst() {
        return move.items().isEmpty();
    }

    /** Where a box's field goes, in the table that has its {@link #slot}. */
    public Link link(NumberBox box) {
        return Link.apart(boxes.indexOf(box));
    }

    /** Room for the box with this id, if there is one. All are as wide, so that no width gives an answer away. */
    Optional<Formula> slot(String id) {
        return boxes.stream().filter(box -> box.id().equals(id)).findFirst().map(box -> {
            int longest = boxes.stream()
                    .mapToInt(each ->
                            Formulas.brief(each.right().orElseThrow()).text().length())
                    .max()
                    .orElse(0);
            double width = Math.max(LEAST_EMS, (longest + 1) * EMS_A_CHARACTER);
            return Formula.row(Formula.upright(""), Formula.gap(width)).linked(link(box));
        });
    }
}
