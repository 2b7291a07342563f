/** The pages of a problem on a graph, and the graph's editor. */
@NullMarked
package org.pivotlab.ui.graph;

import org.jspecify.annotations.NullMarked;
