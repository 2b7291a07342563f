/** Flows in networks: the network simplex method, and augmenting paths with their cuts. */
@NullMarked
package org.pivotlab.network;

import org.jspecify.annotations.NullMarked;
