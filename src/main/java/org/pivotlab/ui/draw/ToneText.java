package org.pivotlab.ui.draw;

import java.util.List;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.text.Font;
import javafx.scene.text.FontSmoothingType;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.kit.ViewContext;

/** Text that the stylesheet leaves alone: its font and colour come from the {@link ViewContext}. */
class ToneText extends Text {
    private @Nullable Tone tone;

    ToneText() {
        setFontSmoothingType(FontSmoothingType.GRAY);
    }

    void write(String text, Font font, Tone newTone, ViewContext context) {
        if (!text.equals(getText())) {
            setText(text);
        }
        setFont(font);
        if (newTone != tone) {
            tone = newTone;
            fillProperty().bind(context.colour(newTone));
        }
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return List.of();
    }
}
