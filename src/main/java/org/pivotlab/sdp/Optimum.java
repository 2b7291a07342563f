package org.pivotlab.sdp;

import java.util.List;
import java.util.Optional;

/** What trying everything finds. */
public record Optimum(boolean searched, Optional<List<Integer>> labels) {
    static final Optimum TOO_LARGE = new Optimum(false, Optional.empty());

    static Optimum at(List<Integer> labels) {
        return new Optimum(true, Optional.of(labels));
    }
}
