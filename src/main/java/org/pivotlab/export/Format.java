package org.pivotlab.export;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.format.InputException;
import org.pivotlab.text.Message;

/** The formats in which a handout is written. */
public enum Format {
    PDF("pdf"),
    LATEX("tex"),
    HTML("html"),
    SVG("svg"),
    PNG("png");

    private static final int MOST_NAMED = 12;

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return "." + extension;
    }

    /** Says which characters this format can print only as their code points, if there are some. */
    public Optional<Message> unprintable(Handout handout) {
        return unprintable(text(handout));
    }

    Optional<Message> unprintable(String text) {
        List<String> missing = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .distinct()
                .filter(character -> !prints(character))
                .limit(MOST_NAMED)
                .mapToObj(Character::toString)
                .toList();
        String key = this == LATEX ? "print.missing.latex" : "print.missing";
        return missing.isEmpty() ? Optional.empty() : Optional.of(Message.of(key, String.join(" ", missing)));
    }

    private boolean prints(int character) {
        return switch (this) {
            case HTML -> true;
            case LATEX -> !LatexText.escape(Character.toString(character)).contains("U+");
            case PDF, SVG, PNG -> Glyphs.canDraw(character);
        };
    }

    private static String text(Handout handout) {
        return PaperStyle.join(handout.parts(), " ", part -> {
                    if (part instanceof Handout.Heading heading) {
                        return heading.text().text();
                    } else if (part instanceof Handout.Paragraph paragraph) {
                        return paragraph.text().text();
                    }
                    return part instanceof Handout.Display display
                            ? display.formula().raw()
                            : "";
                })
                // Only the spelling of a barred letter has this bar, which is drawn as a line.
                .replace("\u0305", "");
    }

    /** Writes a handout for A4 paper. */
    public byte[] write(Handout handout) throws InputException {
        return write(handout, Paper.A4);
    }

    /** Writes a handout. The formats that are text are in UTF-8. Only PDF and LaTeX have pages. */
    public byte[] write(Handout handout, Paper paper) throws InputException {
        return switch (this) {
            case PDF -> PdfWriter.write(handout.title(), PdfPage.of(handout, paper));
            case LATEX -> LatexWriter.write(handout, paper).getBytes(StandardCharsets.UTF_8);
            case HTML -> HtmlWriter.write(handout).getBytes(StandardCharsets.UTF_8);
            case SVG -> SvgCanvas.file(PageLayout.of(handout), handout.title()).getBytes(StandardCharsets.UTF_8);
            case PNG -> PngCanvas.write(PageLayout.of(handout));
        };
    }
}
