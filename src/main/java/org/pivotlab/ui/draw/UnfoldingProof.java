package org.pivotlab.ui.draw;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;

/** A proof in a lesson's page, which shows its first paragraph and then one more at each press. */
public final class UnfoldingProof extends VBox {
    private final List<Node> paragraphs;
    private final Button more = link("theorem.more", () -> unfold(1));
    private final Button all = link("theorem.rest", () -> unfold(Integer.MAX_VALUE));
    private final Button fold = link("theorem.fold", () -> unfold(Integer.MIN_VALUE));
    private int shown = 1;

    public UnfoldingProof(List<Node> paragraphs) {
        this.paragraphs = paragraphs;
        getStyleClass().addAll("prose", "proof");
        getChildren().addAll(paragraphs);
        if (paragraphs.size() > 1) {
            getChildren().add(Controls.styled(new FlowPane(more, all, fold), "buttons"));
        }
        unfold(0);
    }

    private static Button link(String name, Runnable action) {
        return Controls.styled(Controls.button(name, action), Styles.SMALL, Styles.FLAT, Styles.ACCENT);
    }

    private void unfold(long count) {
        boolean hadFocus = isFocusWithin();
        shown = (int) Math.max(1, Math.min(paragraphs.size(), shown + count));
        for (int k = 0; k < paragraphs.size(); k++) {
            Controls.showIf(paragraphs.get(k), k < shown);
        }
        boolean whole = shown == paragraphs.size();
        Controls.showIf(more, !whole);
        Controls.showIf(all, !whole);
        Controls.showIf(fold, whole);
        if (hadFocus) {
            Button next = whole ? fold : more;
            next.requestFocus();
            Platform.runLater(() -> Stream.of(next, paragraphs.get(shown - 1)).forEach(Scroller::bringIntoView));
        }
    }
}
