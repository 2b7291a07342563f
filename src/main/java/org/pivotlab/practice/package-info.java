/** Skills, their generated exercises, and a student's progress in them. */
@NullMarked
package org.pivotlab.practice;

import org.jspecify.annotations.NullMarked;
