/** What the graphical method says and draws. */
@NullMarked
package org.pivotlab.explain.graphical;

import org.jspecify.annotations.NullMarked;
