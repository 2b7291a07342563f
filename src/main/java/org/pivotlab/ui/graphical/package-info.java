/** The graphical method in the window. */
@NullMarked
package org.pivotlab.ui.graphical;

import org.jspecify.annotations.NullMarked;
