/** The fields in which numbers are typed by hand, and how they are checked, for every method. */
@NullMarked
package org.pivotlab.ui.boxes;

import org.jspecify.annotations.NullMarked;
