package org.pivotlab.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.pivotlab.lp.Problem;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;

/**
 * A problem of some work, with the moves on it as a work file holds them.
 *
 * @param own whether it stands for the student's own model
 * @param model that model, once it has been recorded
 */
record SavedProblem(Exercise exercise, boolean own, Optional<Problem> model, JsonNode moves) {
    boolean hasMoves() {
        return AttemptCodec.moves(moves) > 0;
    }
}
