/** Worked solutions, exercise sheets and slides, as PDF, LaTeX, HTML, SVG and PNG. Internal. */
@NullMarked
package org.pivotlab.export;

import org.jspecify.annotations.NullMarked;
