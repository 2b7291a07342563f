package org.pivotlab.beyond;

import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.text.Words;

/**
 * A method, and how it is set up.
 *
 * @param pictured as the theory has it if false. If true, in a tight box; or for the improving direction, on the problem itself
 */
public record Route(Approach approach, boolean pictured) {
    public static final List<Route> ALL = Stream.of(Approach.values())
            .flatMap(approach -> Stream.of(new Route(approach, true), new Route(approach, false)))
            .toList();

    /** As a work file has it. */
    public String spelling() {
        return Words.spelling(approach) + (!pictured ? "" : approach == Approach.DIRECTION ? "-direct" : "-tight");
    }
}
