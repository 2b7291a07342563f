package org.pivotlab.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.pivotlab.export.font.PdfFont;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Words;

/** Puts pages into a PDF file. */
final class PdfWriter implements AutoCloseable {
    static {
        // PDFBox's log is of no use to a user, and must not mix with a command's output.
        String logging = "org.apache.commons.logging.";
        System.getProperties().putIfAbsent(logging + "LogFactory", logging + "impl.LogFactoryImpl");
        System.getProperties().putIfAbsent(logging + "Log", logging + "impl.NoOpLog");
    }

    private final PDDocument document = new PDDocument();
    private final PdfResources resources = new PdfResources(document);

    PdfWriter(String title) {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("PivotLab");
        document.getDocumentCatalog().setLanguage(Words.language().code());
        // In place of the time, so that the same handout is the same file.
        document.setDocumentId(0L);
    }

    static byte[] write(String title, List<PdfPage> pages) {
        try (PdfWriter pdf = new PdfWriter(title)) {
            pages.forEach(pdf::add);
            return pdf.finish();
        }
    }

    void add(PdfPage laidOut) {
        Cancellation.check();
        double scale = laidOut.scale();
        PdfCanvas canvas = new PdfCanvas(resources, laidOut.height() * scale, scale);
        laidOut.painting().accept(canvas);
        PDPage page =
                new PDPage(new PDRectangle((float) (laidOut.width() * scale), (float) (laidOut.height() * scale)));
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
