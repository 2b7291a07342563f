/** Graphs, the frame of the methods that work on them, and matchings, covers, orders and doubly stochastic matrices. */
@NullMarked
package org.pivotlab.graph;

import org.jspecify.annotations.NullMarked;
