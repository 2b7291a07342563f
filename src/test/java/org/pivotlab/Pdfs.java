package org.pivotlab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF back, as a viewer would. */
public final class Pdfs {
    /** Sizes are in points. */
    public record Page(String text, PDRectangle size, List<TextPosition> letters) {}

    private Pdfs() {}

    public static List<Page> pages(byte[] pdf) {
        List<Page> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (int number = 1; number <= document.getNumberOfPages(); number++) {
                List<TextPosition> letters = new ArrayList<>();
                PDFTextStripper reader = new PDFTextStripper() {
                    @Override
                    protected void processTextPosition(TextPosition letter) {
                        letters.add(letter);
                        super.processTextPosition(letter);
                    }
                };
                reader.setStartPage(number);
                reader.setEndPage(number);
                reader.setSuppressDuplicateOverlappingText(false);
                String text = reader.getText(document).replace("\r", "");
                pages.add(new Page(text, document.getPage(number - 1).getMediaBox(), letters));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pages;
    }

    public static String text(byte[] pdf) {
        return String.join("", pages(pdf).stream().map(Page::text).toList());
    }
}
