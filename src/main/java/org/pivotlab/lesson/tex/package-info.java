/** Finds the LaTeX in a lesson's prose, and takes it out before the rest is read as Markdown. */
@NullMarked
package org.pivotlab.lesson.tex;

import org.jspecify.annotations.NullMarked;
