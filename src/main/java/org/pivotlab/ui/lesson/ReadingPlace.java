package org.pivotlab.ui.lesson;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Keeps the block that the student is at where it is on screen, while a page's lines are broken afresh. */
final class ReadingPlace {
    private final ScrollPane scroller;
    private final Parent blocks;
    private Optional<Node> touched = Optional.empty();
    private boolean kept;

    ReadingPlace(ScrollPane scroller, Parent blocks) {
        this.scroller = scroller;
        this.blocks = blocks;
        for (Node block : blocks.getChildrenUnmodifiable()) {
            block.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> touched = Optional.of(block));
            block.addEventFilter(KeyEvent.KEY_PRESSED, event -> touched = Optional.of(block));
        }
    }

    /** Call it just before the page's width changes. */
    void keep() {
        if (kept || scroller.getScene() == null || scroller.getVvalue() == 0) {
            return;
        }
        double top = scroller.getVvalue() * hidden();
        double bottom = top + scroller.getViewportBounds().getHeight();
        Stream.concat(touched.stream(), blocks.getChildrenUnmodifiable().stream())
                .filter(block -> bounds(block).getMaxY() > top && bounds(block).getMinY() < bottom)
                .findFirst()
                .ifPresent(block -> {
                    kept = true;
                    double below = bounds(block).getMinY() - top;
                    Platform.runLater(() -> restore(block, below));
                });
    }

    private void restore(Node block, double below) {
        kept = false;
        if (scroller.getScene() != null) {
            scroller.getScene().getRoot().applyCss();
            scroller.getScene().getRoot().layout();
            scroller.layout();
            scroller.setVvalue(
                    hidden() <= 0 ? 0 : Math.max(0, Math.min(1, (bounds(block).getMinY() - below) / hidden())));
        }
    }

    private double hidden() {
        return scroller.getContent().getLayoutBounds().getHeight()
                - scroller.getViewportBounds().getHeight();
    }

    private Bounds bounds(Node block) {
        return scroller.getContent().sceneToLocal(block.localToScene(block.getLayoutBounds()));
    }
}
