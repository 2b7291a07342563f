package org.pivotlab.work;

import java.util.List;
import java.util.Optional;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.format.InputException;

/**
 * A family of problems that are studied in their own terms, such as games. The rest of PivotLab reaches a topic only
 * through this interface and what it hands out: a {@link ProblemKind} reads a text, the {@link TopicProblem} that it
 * gives is stated, judged and reported, and a {@link TopicWork} holds the student's moves.
 */
public interface Topic {
    /**
     * The name of its resource bundle. With several kinds, the key {@code BUNDLE.kinds} heads the editor's menu of
     * them.
     */
    String bundle();

    List<ProblemKind> kinds();

    /** The kind that a text looks like, whether or not it can be read. */
    Optional<ProblemKind> guess(String text);

    /** The kind that would explain why a text was refused as a linear program. */
    default Optional<ProblemKind> guessFrom(String text, InputException refusal) {
        return Optional.empty();
    }

    /** Every goal that a task can set on some problem of this topic. */
    List<String> goalNames();

    /** Every theorem that a proof block can name under some problem of this topic. */
    default List<NamedTheorem> theorems() {
        return List.of();
    }
}
