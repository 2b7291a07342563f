/** The theorems that a lesson can prove, and each step of the proofs on linear programs worked on a student's numbers. */
@NullMarked
package org.pivotlab.explain.proof;

import org.jspecify.annotations.NullMarked;
