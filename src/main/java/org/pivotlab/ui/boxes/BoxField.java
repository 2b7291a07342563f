package org.pivotlab.ui.boxes;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;
import org.pivotlab.format.scan.TypedNumber;

/** The text field of one box. It can be marked as right or wrong, and can take the numbers of a whole row. */
public class BoxField extends TextField {
    private Consumer<String> typed = text -> {};
    private Consumer<Boolean> focused = now -> {};
    private Consumer<KeyEvent> pressed = event -> {};

    public BoxField(String id) {
        setId(id);
        getStyleClass().add("box");
        textProperty().addListener((unused, before, now) -> {
            mark(Optional.empty());
            typed.accept(now);
        });
        focusedProperty().addListener((unused, before, now) -> focused.accept(now));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed.accept(event));
    }

    /** Tells these of its text, its focus and its keys, in place of whatever it told before. */
    final void tell(Consumer<String> ofText, Consumer<Boolean> ofFocus, Consumer<KeyEvent> ofKey) {
        typed = ofText;
        focused = ofFocus;
        pressed = ofKey;
    }

    /** Makes it the field of another box, which is far quicker than making a new one. */
    public final BoxField reuseAs(String id) {
        tell(text -> {}, now -> {}, event -> {});
        setId(id);
        mark(Optional.empty());
        return this;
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
