/** The marks as a spreadsheet, and as Canvas, Moodle and Gradescope take them. */
@NullMarked
package org.pivotlab.course.gradebook;

import org.jspecify.annotations.NullMarked;
