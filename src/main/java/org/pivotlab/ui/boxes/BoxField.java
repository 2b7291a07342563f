package org.pivotlab.ui.boxes;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.pivotlab.format.scan.TypedNumber;

/** The text field of one box. It can be marked as right or wrong, and can take the numbers of a whole row. */
public class BoxField extends TextField {
    public BoxField(String id) {
        setId(id);
        getStyleClass().add("box");
        textProperty().addListener((unused, before, now) -> mark(Optional.empty()));
    }

    public static String clipboard() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    /** A text field drops tabs and line ends, which would run a spreadsheet's cells together. */
    @Override
    public void paste() {
        if (isEditable()) {
            replaceSelection(clipboard().strip().replaceAll("\\s+", " "));
            if (words().size() > 1) {
                fireEvent(new ActionEvent());
            }
        }
    }

    /** As right, as wrong, or as not yet checked. A wrong one has a thicker, dashed frame, besides its colour. */
    public final void mark(Optional<Boolean> right) {
        pseudoClassStateChanged(Styles.STATE_SUCCESS, right.orElse(false));
        pseudoClassStateChanged(Styles.STATE_DANGER, !right.orElse(true));
    }

    /** What is typed next replaces its text. */
    public final void takeFocus() {
        // A field that has no skin yet would lose the first keys.
        if (getSkin() == null) {
            applyCss();
        }
        requestFocus();
        selectAll();
    }

    /** Its text, cut at the spaces unless it is one number, such as 1 2/3 or 2M - 3. */
    public final List<String> words() {
        return TypedNumber.readWithM(getText()).isPresent()
                ? List.of(getText())
                : List.of(getText().strip().split("\\s+", -1));
    }

    /** Shares its words out among some fields, if there is one for each. Says whether it did. */
    public final boolean spreadOver(List<BoxField> fields) {
        List<String> words = words();
        if (words.size() < 2 || words.size() != fields.size()) {
            return false;
        }
        clear();
        IntStream.range(0, words.size()).forEach(j -> fields.get(j).setText(words.get(j)));
        return true;
    }
}
