/** The screens of practice: the skills, the bar under an exercise, and its working. */
@NullMarked
package org.pivotlab.ui.practice;

import org.jspecify.annotations.NullMarked;
