/** The pages of semidefinite programs, and of the problems that they bound. */
@NullMarked
package org.pivotlab.ui.sdp;

import org.jspecify.annotations.NullMarked;
