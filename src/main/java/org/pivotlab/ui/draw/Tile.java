package org.pivotlab.ui.draw;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.ui.kit.Fonts;
import org.pivotlab.ui.kit.ViewContext;

/**
 * A line of the library: a number or sign, a title, perhaps a summary, and the progress. It is made of bare texts,
 * since a library's worth of labels is slow to start.
 */
public final class Tile extends Region {
    private static final double SMALL = 0.86;
    // In ems.
    private static final double MARK_WIDTH = 1.8;
    private static final double TITLE_WIDTH = 19;
    private static final double PROGRESS_WIDTH = 7;
    private static final double ROOM_FOR_ONE_LINE = 46;

    private final ViewContext context;
    private final ToneText mark = new ToneText();
    private final ToneText title = new ToneText();
    private final ToneText summary = new ToneText();
    private final ToneText progress = new ToneText();
    private final InvalidationListener resized = unused -> write();
    private final boolean heading;
    private Tone tone = Tone.MUTED;

    /** A heading stands over other lines. The summary may be empty. */
    public Tile(ViewContext context, String markText, String titleText, String summaryText, boolean heading) {
        this.context = context;
        this.heading = heading;
        mark.setText(markText);
        title.setText(titleText);
        summary.setText(summaryText);
        getStyleClass().add("tile");
        for (ToneText text : List.of(mark, title, summary, progress)) {
            text.setTextOrigin(VPos.TOP);
            text.setManaged(false);
            getChildren().add(text);
        }
        context.sizeProperty().addListener(new WeakInvalidationListener(resized));
        write();
    }

    public void setMark(String text) {
        mark.setText(text);
    }

    public void setProgress(String words, Tone wordsTone) {
        progress.setText(words);
        tone = wordsTone;
        write();
    }

    public String text() {
        return String.join("\n", title.getText(), summary.getText(), progress.getText());
    }

    private void write() {
        Font plain = Fonts.font(Typeface.PROSE, context.size());
        mark.write(mark.getText(), plain, Tone.MUTED, context);
        title.write(
                title.getText(),
                heading ? Fonts.font(Typeface.PROSE_BOLD, context.size()) : plain,
                heading ? Tone.PLAIN : Tone.ACCENT,
                context);
        summary.write(summary.getText(), plain, Tone.MUTED, context);
        progress.write(progress.getText(), Fonts.font(Typeface.PROSE, SMALL * context.size()), tone, context);
        requestLayout();
    }

    /** Places the texts for this width, with the summary beside the title or else under it. Gives the height. */
    private double arrange(double width) {
        double em = context.size();
        double top = snappedTopInset();
        double left = snappedLeftInset() + Math.rint(MARK_WIDTH * em);
        double right = width - snappedRightInset();
        double progressWidth = Math.ceil(progress.getLayoutBounds().getWidth());
        boolean summarized = !summary.getText().isEmpty();
        boolean beside = summarized && width >= ROOM_FOR_ONE_LINE * em;
        double end = right - Math.max(beside ? (PROGRESS_WIDTH * em) : 0, progressWidth + 0.4 * em);
        place(mark, snappedLeftInset(), top, 0);
        place(progress, right - progressWidth, top + 0.14 * em, 0);
        double bottom = place(title, left, top, beside ? ((TITLE_WIDTH - 1) * em) : Math.max(em, end - left));
        if (beside) {
            double start = left + TITLE_WIDTH * em;
            bottom = Math.max(bottom, place(summary, start, top, end - start));
        } else if (summarized) {
            bottom = place(summary, left, bottom + 0.15 * em, Math.max(em, right - left));
        }
        return bottom + snappedBottomInset();
    }

    private static double place(ToneText text, double x, double y, double wrappingWidth) {
        text.setWrappingWidth(Math.floor(wrappingWidth));
        text.setLayoutX(Math.rint(x));
        text.setLayoutY(Math.rint(y));
        return Math.rint(y) + Math.ceil(text.getLayoutBounds().getHeight());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        if (width < 0) {
            return 0;
        }
        double height = arrange(width);
        // Measuring moves the texts, and no layout may follow to put them back.
        if (getWidth() > 0 && getWidth() != width) {
            arrange(getWidth());
        }
        return height;
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth());
    }
}
