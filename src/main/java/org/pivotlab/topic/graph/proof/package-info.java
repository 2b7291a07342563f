/** The theorems on networks, flows, matchings and orders, with each step of their proofs worked on a student's graph. */
@NullMarked
package org.pivotlab.topic.graph.proof;

import org.jspecify.annotations.NullMarked;
