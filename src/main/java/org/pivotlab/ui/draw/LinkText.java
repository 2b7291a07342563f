package org.pivotlab.ui.draw;

import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.pivotlab.formula.WebAddress;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Browser;

/** The words of a link. Its address shows while it is pointed at or has the focus, and opens on a click or Enter. */
final class LinkText extends ToneText {
    private final WebAddress address;
    private final Tooltip tip = new Tooltip();

    LinkText(WebAddress address) {
        this.address = address;
        getStyleClass().add("link");
        setUnderline(true);
        setCursor(Cursor.HAND);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.HYPERLINK);
        setAccessibleHelp(address.text());
        tip.setWrapText(true);
        tip.setMaxWidth(520);
        tip.setConsumeAutoHidingEvents(false);
        hoverProperty().addListener(unused -> tell(isHover() || isFocusVisible(), address.text()));
        focusVisibleProperty().addListener(unused -> tell(isHover() || isFocusVisible(), address.text()));
        sceneProperty().addListener((unused, before, now) -> tip.hide());
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                open();
                event.consume();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                open();
                event.consume();
            }
        });
    }

    WebAddress address() {
        return address;
    }

    private void tell(boolean shown, String words) {
        Bounds bounds = localToScreen(getLayoutBounds());
        tip.setText(words);
        if (shown && bounds != null) {
            tip.show(this, bounds.getMinX(), bounds.getMaxY() + 4);
        } else {
            tip.hide();
        }
    }

    private void open() {
        var unused = Browser.open(address).thenAcceptAsync(this::opened, Platform::runLater);
    }

    private void opened(boolean started) {
        if (!started) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, address.text()));
            tell(isHover() || isFocused(), Words.say("tex.link.failed", address.text()));
        }
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.FIRE) {
            open();
        } else {
            super.executeAccessibleAction(action, parameters);
        }
    }
}
