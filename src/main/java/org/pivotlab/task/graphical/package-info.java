/** The goals of the graphical method. */
@NullMarked
package org.pivotlab.task.graphical;

import org.jspecify.annotations.NullMarked;
