package org.pivotlab.sdp;

import java.util.Optional;
import java.util.Set;

/** The relaxation and the solution that are on view. */
public record Trial(Set<Switch> rules, Optional<Try.Guess> guess) {}
