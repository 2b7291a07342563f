package org.pivotlab.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.pivotlab.export.font.PdfFont;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.formula.Typesetter;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Words;

/** One or more handouts as the pages of a PDF. Lengths are in pixels unless they are said to be in points. */
final class PdfWriter implements AutoCloseable {
    /** Points to a pixel, so that text is in 11 points. */
    private static final double SCALE = 11 / PageLayout.EM;

    private static final double MARGIN = 84;
    private static final double FOOTER_EM = 12.5;

    /** A formula that would be smaller than this on an upright page turns the paper sideways. */
    private static final double SMALLEST_EM = 6 / SCALE;

    /** A slide is 960 points wide, as in presentation programs. */
    private static final double SLIDE_SCALE = 960 / SlideLayout.WIDTH;

    static {
        // PDFBox's log is of no use to a user, and must not mix with a command's output.
        String logging = "org.apache.commons.logging.";
        System.getProperties().putIfAbsent(logging + "LogFactory", logging + "impl.LogFactoryImpl");
        System.getProperties().putIfAbsent(logging + "Log", logging + "impl.NoOpLog");
    }

    private final PDDocument document = new PDDocument();
    private final PdfResources resources = new PdfResources(document);
    private final Paper paper;

    PdfWriter(String title, Paper paper) {
        this.paper = paper;
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("PivotLab");
        document.getDocumentCatalog().setLanguage(Words.language().code());
        // In place of the time, so that the same handout is the same file.
        document.setDocumentId(0L);
    }

    static byte[] write(Handout handout, Paper paper) {
        try (PdfWriter pdf = new PdfWriter(handout.title(), paper)) {
            pdf.add(handout);
            return pdf.finish();
        }
    }

    /** Adds a handout on pages of its own, numbered from 1, and returns how many they are. */
    int add(Handout handout) {
        int before = document.getNumberOfPages();
        if (handout.slides()) {
            slides(handout);
        } else if (handout.isFigure()) {
            PageLayout figure = PageLayout.of(handout);
            page(figure.width(), figure.height(), SCALE, figure::paint);
        } else {
            pages(handout);
        }
        return document.getNumberOfPages() - before;
    }

    void addBlankPage() {
        page(paper.width / SCALE, paper.height / SCALE, SCALE, canvas -> {});
    }

    private void pages(Handout handout) {
        boolean sideways = handout.parts().stream().anyMatch(this::isTooWide);
        double width = (sideways ? paper.height : paper.width) / SCALE;
        double height = (sideways ? paper.width : paper.height) / SCALE;
        PageLayout column = PageLayout.column(handout.parts(), width - 2 * MARGIN, height - 2 * MARGIN);
        List<List<Strip>> pages = Strip.pages(column.strips(), height - 2 * MARGIN);
        for (int i = 0; i < pages.size(); i++) {
            List<Strip> strips = pages.get(i);
            String number = (i + 1) + " / " + pages.size();
            page(width, height, SCALE, canvas -> {
                paint(canvas, strips, MARGIN, MARGIN, 1);
                footer(canvas, handout.title(), number, MARGIN, width - MARGIN, height - 0.55 * MARGIN, FOOTER_EM);
            });
        }
    }

    private boolean isTooWide(Handout.Part part) {
        if (!(part instanceof Handout.Display display)) {
            return false;
        }
        Typesetter.Box box = PaperStyle.TYPESETTER.set(display.formula());
        return box.width() * SMALLEST_EM > paper.width / SCALE - 2 * MARGIN && box.width() > 1.5 * box.height();
    }

    private void slides(Handout handout) {
        List<SlideLayout> slides = SlideLayout.of(handout);
        double left = SlideLayout.MARGIN;
        double right = SlideLayout.WIDTH - left;
        for (int i = 0; i < slides.size(); i++) {
            SlideLayout slide = slides.get(i);
            String number = (i + 1) + " / " + slides.size();
            page(SlideLayout.WIDTH, SlideLayout.HEIGHT, SLIDE_SCALE, canvas -> {
                SlideLayout.Fitted title = slide.fittedTitle();
                paint(canvas, title.strips(), left, slide.rule() - 3 - title.height(), title.scale());
                canvas.box(Tone.ACCENT, 1, left, slide.rule(), right - left, 1);
                SlideLayout.Fitted body = slide.fittedBody();
                paint(canvas, body.strips(), left, slide.rule() + SlideLayout.UNDER_RULE, body.scale());
                footer(canvas, handout.title(), number, left, right, SlideLayout.HEIGHT - 8, 8.5);
            });
        }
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

    private void page(double width, double height, double scale, Consumer<PdfCanvas> painting) {
        Cancellation.check();
        PdfCanvas canvas = new PdfCanvas(resources, height * scale, scale);
        painting.accept(canvas);
        PDPage page = new PDPage(new PDRectangle((float) (width * scale), (float) (height * scale)));
        page.setResources(resources.shared());
        try {
            page.setContents(new PDStream(PdfFont.stream(document, canvas.content())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        document.addPage(page);
    }

    byte[] finish() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resources.embedFonts();
            document.save(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() {
        try {
            document.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
