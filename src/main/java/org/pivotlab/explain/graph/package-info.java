/** What the views of a problem on a graph say and draw, and what a click on them means. */
@NullMarked
package org.pivotlab.explain.graph;

import org.jspecify.annotations.NullMarked;
