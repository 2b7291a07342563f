/** Semidefinite programs: a solver, the relaxations of combinatorial problems, their rounding, and exact proofs of their bounds. */
@NullMarked
package org.pivotlab.sdp;

import org.jspecify.annotations.NullMarked;
