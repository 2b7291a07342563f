package org.pivotlab.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.figure.Figure;
import org.pivotlab.formula.Sentence;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.SimplexState;

/**
 * What a task asks for. The engine decides whether it has been met, so every correct way of meeting it passes. A topic
 * lists its own {@link Goals}, and lessons, hints, saved work and grading then work for them.
 */
public interface Goal {
    /** The question, for an author who gives none. */
    Sentence question();

    /** A picture that is part of the question. */
    default Optional<Figure> picture() {
        return Optional.empty();
    }

    /** What the student fills in; nothing, for a goal that is met by making moves. */
    default List<Blank> blanks() {
        return List.of();
    }

    /** Judges the moves made so far, or the text in the blanks. */
    Verdict check(AttemptSnapshot snapshot, Map<String, String> answer);

    /** The sum of rows that the multipliers in the blanks give so far, if the goal asks for some. */
    default Optional<CertificateSheet> sum(Map<String, String> answer) {
        return Optional.empty();
    }

    /** Hints, from a nudge to nearly the answer, for an author who gives none. */
    List<Sentence> hints();

    /** One way to meet the goal; empty if there is none. */
    Optional<Demonstration> demonstrate();

    /** The method and rule that the demonstration's pivots follow, if they follow one. */
    default Optional<Plan> pivotRule() {
        return Optional.empty();
    }

    /** The views that would give the answer away at this dictionary. */
    default Set<ViewId> spoilers(SimplexState state) {
        return Set.of();
    }
}
