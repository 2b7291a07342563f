package org.pivotlab.topic.graph.explain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove;

/**
 * All that the views of a graph show.
 *
 * @param draft the move that the student is putting together
 * @param coached whether to show the numbers that point to a good move
 * @param byHand whether the student types the numbers
 * @param flags the parts that a hint or an objection is about
 */
public record GraphDisplay<S>(
        S state, GraphMove draft, boolean coached, boolean byHand, Map<Link, Tone> flags, NodePositions places) {
    public GraphDisplay(S state, GraphMove draft, boolean coached, Map<Link, Tone> flags, NodePositions places) {
        this(state, draft, coached, false, flags, places);
    }

    boolean is(GraphMove.Verb verb) {
        return draft.verb() == verb;
    }

    /** The draft's items, if it has this verb. */
    List<Integer> picked(GraphMove.Verb verb) {
        return is(verb) ? draft.items() : List.of();
    }

    /** A cell of a table that stands for a node or an arc, on its tint unless it is flagged. */
    Formula cell(Formula content, Link link, Optional<Tone> tint) {
        Formula padded = Formula.row(Formula.gap(0.3), Formulas.centred(content), Formula.gap(0.3));
        return Optional.ofNullable(flags.get(link))
                .or(() -> tint)
                .<Formula>map(tone -> new Formula.Marked(padded, tone))
                .orElse(padded)
                .linked(link);
    }
}
