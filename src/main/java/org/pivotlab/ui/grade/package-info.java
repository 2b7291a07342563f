/** The screens on which a class is graded. */
@NullMarked
package org.pivotlab.ui.grade;

import org.jspecify.annotations.NullMarked;
