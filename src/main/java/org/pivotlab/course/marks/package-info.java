/** A class's marks, student by student, with the instructor's overrides and comments. */
@NullMarked
package org.pivotlab.course.marks;

import org.jspecify.annotations.NullMarked;
