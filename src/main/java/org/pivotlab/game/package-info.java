/** Zero-sum games of two players: dominance, saddle points, mixed strategies and the minimax theorem. */
@NullMarked
package org.pivotlab.game;

import org.jspecify.annotations.NullMarked;
