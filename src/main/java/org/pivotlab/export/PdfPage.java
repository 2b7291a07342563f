package org.pivotlab.export;

import java.util.List;
import java.util.function.Consumer;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.util.Lists;

/**
 * A page or a slide that is laid out, and can be painted into any PDF. Lengths are in pixels.
 *
 * @param scale points to a pixel
 */
record PdfPage(double width, double height, double scale, Consumer<PdfCanvas> painting) {
    /** Text is in 11 points. */
    private static final double SCALE = 11 / PageLayout.EM;

    private static final double MARGIN = 84;
    private static final double FOOTER_EM = 12.5;

    /** A formula that would be smaller than this on an upright page turns the paper sideways. */
    private static final double SMALLEST_EM = 6 / SCALE;

    /** A slide is 960 points wide, as in presentation programs. */
    private static final double SLIDE_SCALE = 960 / SlideLayout.WIDTH;

    /** The handout's pages, numbered from 1. A figure has a page of its own size. */
    static List<PdfPage> of(Handout handout, Paper paper) {
        if (handout.slides()) {
            List<SlideLayout> slides = SlideLayout.of(handout);
            return Lists.tabulate(
                    slides.size(), i -> slide(slides.get(i), handout.title(), (i + 1) + " / " + slides.size()));
        }
        if (handout.isFigure()) {
            PageLayout figure = PageLayout.of(handout);
            return List.of(new PdfPage(figure.width(), figure.height(), SCALE, figure::paint));
        }
        return pages(handout, paper);
    }

    PdfPage blank() {
        return new PdfPage(width, height, scale, canvas -> {});
    }

    private static List<PdfPage> pages(Handout handout, Paper paper) {
        PageLayout upright = column(handout, paper.width / SCALE, paper.height / SCALE);
        boolean sideways = upright.widestFormula() * SMALLEST_EM > paper.width / SCALE - 2 * MARGIN;
        double width = (sideways ? paper.height : paper.width) / SCALE;
        double height = (sideways ? paper.width : paper.height) / SCALE;
        PageLayout column = sideways ? column(handout, width, height) : upright;
        List<List<Strip>> pages = Strip.pages(column.strips(), height - 2 * MARGIN);
        return Lists.tabulate(
                pages.size(),
                i -> new PdfPage(width, height, SCALE, canvas -> {
                    paint(canvas, pages.get(i), MARGIN, MARGIN, 1);
                    String number = (i + 1) + " / " + pages.size();
                    footer(canvas, handout.title(), number, MARGIN, width - MARGIN, height - 0.55 * MARGIN, FOOTER_EM);
                }));
    }

    private static PageLayout column(Handout handout, double width, double height) {
        return PageLayout.column(handout.parts(), width - 2 * MARGIN, height - 2 * MARGIN);
    }

    private static PdfPage slide(SlideLayout slide, String footer, String number) {
        double left = SlideLayout.MARGIN;
        double right = SlideLayout.WIDTH - left;
        return new PdfPage(SlideLayout.WIDTH, SlideLayout.HEIGHT, SLIDE_SCALE, canvas -> {
            SlideLayout.Fitted title = slide.fittedTitle();
            paint(canvas, title.strips(), left, slide.rule() - 3 - title.height(), title.scale());
            canvas.box(Tone.ACCENT, 1, left, slide.rule(), right - left, 1);
            SlideLayout.Fitted body = slide.fittedBody();
            paint(canvas, body.strips(), left, slide.rule() + SlideLayout.UNDER_RULE, body.scale());
            footer(canvas, footer, number, left, right, SlideLayout.HEIGHT - 8, 8.5);
        });
    }

    private static void paint(PdfCanvas canvas, List<Strip> strips, double x, double y, double scale) {
        if (!strips.isEmpty()) {
            canvas.placed(
                    x - PageLayout.MARGIN * scale,
                    y - strips.get(0).top() * scale,
                    scale,
                    () -> strips.forEach(strip -> strip.paint(canvas)));
        }
    }

    private static void footer(
            Canvas canvas, String title, String number, double left, double right, double baseline, double em) {
        double numberLeft = right - Glyphs.width(Typeface.MATHS, number) * em;
        double titleEm = Math.min(em, (numberLeft - left - 2 * em) / Math.max(1, Glyphs.width(Typeface.MATHS, title)));
        canvas.text(title, Typeface.MATHS, titleEm, Tone.MUTED, left, baseline);
        canvas.text(number, Typeface.MATHS, em, Tone.MUTED, numberLeft, baseline);
    }
}
