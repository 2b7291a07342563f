/** The bench of a matrix game. */
@NullMarked
package org.pivotlab.ui.game;

import org.jspecify.annotations.NullMarked;
