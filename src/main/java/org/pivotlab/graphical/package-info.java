/** The graphical method, for problems in two variables. */
@NullMarked
package org.pivotlab.graphical;

import org.jspecify.annotations.NullMarked;
