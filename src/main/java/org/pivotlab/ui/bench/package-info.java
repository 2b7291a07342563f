/** What the benches of all topics share: their place in the workbench, the history, the coach and the buttons for steps. */
@NullMarked
package org.pivotlab.ui.bench;

import org.jspecify.annotations.NullMarked;
