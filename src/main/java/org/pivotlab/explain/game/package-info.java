/** What the views of a game say and draw. */
@NullMarked
package org.pivotlab.explain.game;

import org.jspecify.annotations.NullMarked;
