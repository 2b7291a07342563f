package org.pivotlab.ui.bench;

import javafx.util.Duration;

/** How fast Run steps. */
public enum Pace {
    SLOW(2000),
    NORMAL(900),
    FAST(20);

    private final int milliseconds;

    Pace(int milliseconds) {
        this.milliseconds = milliseconds;
    }

    public Duration pause() {
        return Duration.millis(milliseconds);
    }
}
