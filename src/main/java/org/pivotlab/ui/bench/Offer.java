package org.pivotlab.ui.bench;

import java.util.List;

/** A button of the coach, named by its key; with options, a menu of them. */
public record Offer(String name, boolean main, Runnable action, List<Option> options) {
    public record Option(String id, String text, Runnable action) {}

    public Offer(String name, boolean main, Runnable action) {
        this(name, main, action, List.of());
    }
}
