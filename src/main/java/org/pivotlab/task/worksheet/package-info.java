/** Short derivations beside a tableau, such as a range or a cut: shown worked out, or typed by hand and checked. */
@NullMarked
package org.pivotlab.task.worksheet;

import org.jspecify.annotations.NullMarked;
