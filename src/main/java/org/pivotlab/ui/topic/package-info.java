/** The bench of a subject: pages of its own, and pages on which its linear program is pivoted. */
@NullMarked
package org.pivotlab.ui.topic;

import org.jspecify.annotations.NullMarked;
