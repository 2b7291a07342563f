package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.Pdfs;
import org.pivotlab.format.InputException;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Typeface;
import org.pivotlab.lesson.Picture;
import org.pivotlab.util.Lists;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What is printed, whatever the handout holds. */
class PdfTest {
    /** Unassigned in Unicode, so no font has it. */
    private static final String NOT_IN_ANY_FONT = "\u0378";

    private static Handout.Part words(String text) {
        return new Handout.Paragraph(Sentence.plain(text), "", 0);
    }

    private static Handout.Part table(String name, int rows, int columns) {
        return new Handout.Display(new Formula.Table(Lists.tabulate(
                rows, row -> Formula.Line.of(Lists.tabulate(columns, column -> Formula.upright(name + " "))))));
    }

    private static Handout handout(Handout.Part... parts) {
        return new Handout("Title", List.of(parts));
    }

    private static void assertWithinMargins(Pdfs.Page page) {
        for (TextPosition letter : page.letters()) {
            assertThat(letter.getX()).isBetween(36f, page.size().getWidth() - 36 - letter.getWidth());
            assertThat(letter.getY()).isBetween(36f, page.size().getHeight() - 28);
        }
    }

    @Test
    void noPageCutsATableOrPartsItFromItsHeading() throws InputException {
        Random random = new Random(18);
        List<Handout.Part> parts = new ArrayList<>();
        List<Integer> rows = Lists.tabulate(40, k -> 1 + random.nextInt(k % 8 == 0 ? 90 : 14));
        for (int k = 0; k < rows.size(); k++) {
            parts.add(new Handout.Heading(Sentence.plain("Heading" + k + "."), false));
            parts.add(words("Leading words. ".repeat(1 + random.nextInt(15))));
            parts.add(table("cell" + k + ".", rows.get(k), 2));
            parts.add(words("More words. ".repeat(random.nextInt(60))));
        }
        List<Pdfs.Page> pages = Pdfs.pages(Format.PDF.write(new Handout("Title", parts), Paper.LETTER));
        for (int k = 0; k < rows.size(); k++) {
            String heading = "Heading" + k + ".";
            Pdfs.Page page = pages.stream()
                    .filter(each -> each.text().contains(heading))
                    .findFirst()
                    .orElseThrow();
            assertThat(Pattern.compile("cell" + k + "\\.").matcher(page.text()).results())
                    .hasSize(2 * rows.get(k));
        }
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i).text()).contains((i + 1) + " / " + pages.size());
            assertThat(pages.get(i).size().getHeight()).isEqualTo(792f);
            assertWithinMargins(pages.get(i));
        }
    }

    @Test
    void whatIsWideIsShrunkAndWhatIsVeryWideTurnsThePage() throws InputException {
        Pdfs.Page upright = Pdfs.pages(Format.PDF.write(handout(table("1234", 3, 30), words("w".repeat(300)))))
                .get(0);
        assertThat(upright.size().getWidth()).isCloseTo(595f, within(1f));
        assertWithinMargins(upright);
        Pdfs.Page sideways =
                Pdfs.pages(Format.PDF.write(handout(table("1234", 3, 70)))).get(0);
        assertThat(sideways.size().getWidth()).isCloseTo(842f, within(1f));
        assertWithinMargins(sideways);
    }

    @Test
    void textInAnyScriptStaysTextAndWhatCannotBeDrawnIsSaid() throws InputException {
        String text = ") Tj \\ é Ω Студент Học 学生 " + NOT_IN_ANY_FONT;
        Handout handout = handout(words(text));
        assertThat(Pdfs.text(Format.PDF.write(handout))).contains(text);
        assertThat(Format.PDF.unprintable(handout).orElseThrow().text())
                .contains(NOT_IN_ANY_FONT)
                .doesNotContain("Ω", "д", "ọ");
        assertThat(Format.LATEX.unprintable(handout).orElseThrow().text()).contains("д");
        assertThat(Format.HTML.unprintable(handout)).isEmpty();
    }

    @Test
    void theEmbeddedLettersAreThoseOfTheBundledFontAndNoMore() throws InputException, IOException {
        byte[] pdf = Format.PDF.write(handout(words("Qg8&@")));
        assertThat(pdf.length).isLessThan(10_000);
        try (PDDocument document = Loader.loadPDF(pdf);
                InputStream file = Typeface.MATHS.open();
                OpenTypeFont original = new OTFParser().parse(new RandomAccessReadBuffer(file))) {
            PDType0Font font = (PDType0Font) document.getPage(0).getResources().getFont(COSName.getPDFName("MATHS"));
            assertThat(font.isEmbedded()).isTrue();
            for (TextPosition letter : Pdfs.pages(pdf).get(0).letters()) {
                int glyph = original.getUnicodeCmapLookup()
                        .getGlyphId(letter.getUnicode().charAt(0));
                int code = letter.getCharacterCodes()[0];
                Rectangle2D expected = original.getCFF()
                        .getFont()
                        .getType2CharString(glyph)
                        .getPath()
                        .getBounds2D();
                assertThat(font.getWidthFromFont(code)).isCloseTo(original.getAdvanceWidth(glyph), within(0.01f));
                assertThat(font.getPath(code).getBounds2D()).isEqualTo(expected);
            }
        }
    }

    @Test
    void anImageIsPrintedAndADamagedOneIsNamed() throws InputException, IOException {
        byte[] black = Lessons.png(400, 400);
        Picture whole = new Picture("a.png", "png", Base64.getEncoder().encodeToString(black), 400, 400);
        Picture damaged = new Picture("cut.png", "png", whole.base64().substring(0, 60), 40, 40);
        byte[] pdf = Format.PDF.write(handout(new Handout.Image(whole, ""), new Handout.Image(damaged, "")));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImage(0);
            assertThat(page.getRGB(200, 200)).isEqualTo(0xFF000000);
            assertThat(page.getRGB(450, 200)).isEqualTo(0xFFFFFFFF);
        }
        assertThat(Pdfs.text(pdf)).contains("cut.png");
    }

    @Test
    void anSvgDrawsEveryLetterFromItsOwnOutlines() throws Exception {
        byte[] svg = Format.SVG.write(handout(words("a <banana>")));
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(document.getElementsByTagName("path").getLength()).isEqualTo(5);
        NodeList uses = document.getElementsByTagName("use");
        assertThat(uses.getLength()).isEqualTo(9);
        for (int i = 0; i < uses.getLength(); i++) {
            String id = ((Element) uses.item(i)).getAttribute("xlink:href").substring(1);
            assertThat(new String(svg, StandardCharsets.UTF_8)).contains("<path id=\"" + id + "\" d=\"M");
        }
        Element text = (Element) document.getElementsByTagName("text").item(1);
        assertThat(text.getTextContent()).isEqualTo("<banana>");
        assertThat(text.getAttribute("fill-opacity")).isEqualTo("0");
    }
}
