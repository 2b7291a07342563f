package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Drawing;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.formula.Typesetter;
import org.pivotlab.lesson.Picture;
import org.pivotlab.step.Cancellation;

/** A handout as one column of strips: a long page for the formats that are pictures, or to be cut into pages. */
final class PageLayout {
    static final double EM = 16;
    static final double MARGIN = 36;

    private static final double TEXT_WIDTH = 680;
    private static final int LONGEST_WORD = 80;

    /** What a page keeps free above its tallest formula or picture, for the heading and words that lead to it. */
    private static final double LEAD = 9 * EM;

    /** After a space or an ideograph, and around a new line. */
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=[ \\n\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}])|(?=\\n)");

    private final List<Strip> strips = new ArrayList<>();
    private final List<Consumer<Canvas>> marks = new ArrayList<>();
    private final double textWidth;
    private final double tallest;
    private final boolean widens;
    private double width;
    private double widestFormula;
    private double top = MARGIN;

    private PageLayout(double textWidth, double tallest, boolean widens) {
        this.textWidth = textWidth;
        this.tallest = tallest;
        this.widens = widens;
        width = textWidth + 2 * MARGIN;
    }

    /** One long page, which widens for a wide formula. */
    static PageLayout of(Handout handout) {
        if (handout.isFigure()) {
            return of(((Handout.Plot) handout.parts().get(0)).figure());
        }
        PageLayout page = new PageLayout(TEXT_WIDTH, Double.MAX_VALUE, true);
        page.addAll(handout.parts());
        page.top += MARGIN;
        return page;
    }

    /** A column that starts at {@link #MARGIN}, in which whatever would not fit a page of this size is shrunk. */
    static PageLayout column(List<Handout.Part> parts, double textWidth, double pageHeight) {
        PageLayout column = new PageLayout(textWidth, pageHeight - LEAD, false);
        column.addAll(parts);
        return column;
    }

    static PageLayout of(Diagram figure) {
        PageLayout page = new PageLayout(TEXT_WIDTH, Double.MAX_VALUE, true);
        page.top = 6;
        page.width = PaperStyle.PLOT_WIDTH + 12;
        page.plot(figure, 6);
        return page;
    }

    double width() {
        return Math.ceil(width);
    }

    double height() {
        return Math.ceil(top);
    }

    /** In ems, among the formulas that are much wider than tall. */
    double widestFormula() {
        return widestFormula;
    }

    List<Strip> strips() {
        return strips;
    }

    void paint(Canvas canvas) {
        canvas.box(Tone.PAPER, 1, 0, 0, width(), height());
        strips.forEach(strip -> strip.paint(canvas));
    }

    private void addAll(List<Handout.Part> parts) {
        for (int i = 0; i < parts.size(); i++) {
            int first = strips.size();
            Handout.Part part = parts.get(i);
            add(part);
            boolean opens = i > 0 && parts.get(i - 1) instanceof Handout.Heading;
            boolean leads = i + 1 < parts.size() && leadsTo(part, parts.get(i + 1), opens);
            // Neither the first nor the last line of a paragraph stands alone, and a short lead-in moves whole.
            int last = strips.size() - 1;
            for (int k = first; k <= last; k++) {
                boolean inside = k < last && (k == first || k == last - 1 || (leads && last - first < 5));
                strips.set(k, strips.get(k).keptWithNext(inside || (leads && k == last)));
            }
        }
    }

    /**
     * A heading leads to anything. A paragraph leads to a formula, to room for its answer and to its options; the one
     * that opens a section also leads to the next.
     */
    private static boolean leadsTo(Handout.Part part, Handout.Part next, boolean opens) {
        if (part instanceof Handout.Paragraph paragraph) {
            return next instanceof Handout.Paragraph item
                    ? (opens
                            || item.depth() > paragraph.depth()
                            || item.marker().equals("□"))
                    : !(next instanceof Handout.Heading);
        }
        return part instanceof Handout.Heading || next instanceof Handout.WritingSpace;
    }

    /** Closes a strip of this height, with the marks made since the last one. */
    private void endStrip(double height) {
        strips.add(new Strip(top, top + height, false, List.copyOf(marks)));
        marks.clear();
        top += height;
    }

    private void add(Handout.Part part) {
        Cancellation.check();
        if (part instanceof Handout.Heading heading) {
            top += heading.main() ? 0 : 0.6 * EM;
            flow(heading.text(), (heading.main() ? 1.6 : 1.2) * EM, MARGIN, true);
        } else if (part instanceof Handout.Paragraph paragraph) {
            double left = MARGIN + 1.6 * EM * Math.min(6, paragraph.depth());
            Typesetter.Box marker = PaperStyle.TYPESETTER.set(Formula.upright(paragraph.marker()));
            formula(marker, EM, left - Math.max(1.4, marker.width() + 0.25) * EM, top + 0.9 * EM);
            flow(paragraph.text(), EM, left, false);
        } else if (part instanceof Handout.Display display) {
            Typesetter.Box box = PaperStyle.TYPESETTER.set(display.formula());
            double fitting = Math.min(textWidth / box.width(), tallest / box.height());
            double em = Math.max(widens ? 0.7 * EM : 0, Math.min(1.08 * EM, fitting));
            widestFormula = Math.max(widestFormula, box.width() > 1.5 * box.height() ? box.width() : 0);
            width = Math.max(width, box.width() * em + 2 * MARGIN);
            formula(box, em, MARGIN + Math.max(0, (textWidth - box.width() * em) / 2), top + box.ascent() * em);
            endStrip(box.height() * em);
        } else if (part instanceof Handout.Plot plot) {
            plot(plot.figure(), MARGIN + (textWidth - PaperStyle.PLOT_WIDTH) / 2);
        } else if (part instanceof Handout.Image image) {
            Picture picture = image.picture();
            double scale = Math.min(1, Math.min(textWidth / picture.width(), tallest / picture.height()));
            double y = top;
            marks.add(canvas -> canvas.image(picture, MARGIN, y, scale * picture.width(), scale * picture.height()));
            endStrip(scale * picture.height());
        } else if (part instanceof Handout.WritingSpace space) {
            endStrip(Math.min(tallest, 1.5 * EM * space.lines()));
        }
        top += 0.6 * EM;
    }

    private void flow(Sentence sentence, double em, double left, boolean bold) {
        List<Formula> line = new ArrayList<>();
        double used = 0;
        for (Formula word : joined(words(sentence, bold))) {
            double wide = PaperStyle.TYPESETTER.width(word) * em;
            boolean breaks = word.raw().equals("\n");
            if (breaks || (!line.isEmpty() && left + used + wide > MARGIN + textWidth)) {
                endLine(line, em, left);
                used = 0;
            }
            if (!breaks) {
                line.add(word);
                used += wide;
                width = Math.max(width, left + used + MARGIN - em);
            }
        }
        endLine(line, em, left);
    }

    /** Punctuation stays with what it follows, and so does a line to write on. */
    private static List<Formula> joined(List<Formula> words) {
        List<Formula> joined = new ArrayList<>();
        String before = "\n";
        for (Formula next : words) {
            String text = next.raw();
            boolean sticks = !text.isEmpty() && ".,:;)?!_ \u00A0".indexOf(text.charAt(0)) >= 0;
            Formula word = (sticks && !before.equals("\n") && before.length() < LONGEST_WORD)
                    ? Formula.row(joined.remove(joined.size() - 1), next)
                    : next;
            joined.add(word);
            before = word.raw();
        }
        return joined;
    }

    private static List<Formula> words(Sentence sentence, boolean bold) {
        List<Formula> words = new ArrayList<>();
        for (Sentence.Span span : sentence.withAddresses().spans()) {
            if (span instanceof Sentence.Maths maths) {
                words.add(new Formula.Styled(maths.formula(), Tone.PLAIN, bold || maths.strong()));
            } else if (span instanceof Sentence.Prose prose) {
                for (String word : pieces(prose.text())) {
                    Formula atom =
                            prose.emphasis() == Sentence.Emphasis.ITALIC ? Formula.italic(word) : Formula.upright(word);
                    words.add(bold || prose.emphasis() == Sentence.Emphasis.STRONG ? atom.boldIn(Tone.PLAIN) : atom);
                }
            }
        }
        return words;
    }

    /** The pieces between which a line may break. Right-to-left words stay together, so that they keep their order. */
    private static List<String> pieces(String text) {
        List<String> pieces = new ArrayList<>();
        for (String word : WORD_BREAK.split(text, -1)) {
            int last = pieces.size() - 1;
            if (last >= 0
                    && Glyphs.isRightToLeft(word)
                    && Glyphs.isRightToLeft(pieces.get(last))
                    && pieces.get(last).length() + word.length() <= LONGEST_WORD) {
                pieces.set(last, pieces.get(last) + word);
                continue;
            }
            int[] characters = word.codePoints().toArray();
            for (int from = 0; from < characters.length; from += LONGEST_WORD) {
                pieces.add(new String(characters, from, Math.min(LONGEST_WORD, characters.length - from)));
            }
        }
        return pieces;
    }

    private void endLine(List<Formula> line, double usual, double left) {
        Typesetter.Box box = PaperStyle.TYPESETTER.set(new Formula.Row(List.copyOf(line)));
        double ascent = Math.max(0.9, box.ascent());
        double height = ascent + Math.max(0.42, box.descent());
        // A last space may hang in the margin; a line that is longer still cannot be broken, and shrinks.
        double fitting = Math.min((MARGIN + textWidth + usual - left) / box.width(), tallest / height);
        double em = widens ? usual : Math.min(usual, fitting);
        formula(box, em, left, top + ascent * em);
        endStrip(height * em);
        line.clear();
    }

    private void formula(Typesetter.Box box, double em, double left, double baseline) {
        marks.add(canvas -> box.paint(
                new Typesetter.Page() {
                    @Override
                    public void text(
                            String text, Typeface face, double size, Tone tone, double x, double y, double wide) {
                        if (!text.isBlank()) {
                            canvas.text(text, face, size * em, tone, x * em, y * em);
                        }
                    }

                    @Override
                    public void rule(Tone tone, double x, double y, double wide, double high) {
                        canvas.box(tone, 1, x * em, y * em - 0.4, Math.max(0.8, wide * em), Math.max(0.8, high * em));
                    }

                    @Override
                    public void shape(Tone tone, List<Typesetter.Corner> outline) {
                        List<Drawing.Spot> spots = outline.stream()
                                .map(corner -> new Drawing.Spot(corner.x() * em, corner.y() * em))
                                .toList();
                        canvas.stroke(new Drawing.Stroke(spots, true, tone, 0, false, 1, Optional.empty()), 0, 0);
                    }

                    @Override
                    public void ground(Tone tone, double x, double y, double wide, double high) {
                        canvas.box(tone, 0.16, x * em, y * em, wide * em, high * em);
                    }

                    @Override
                    public void link(Link link, double x, double y, double wide, double high) {}
                },
                left / em,
                baseline / em));
    }

    private void plot(Diagram figure, double x) {
        Drawing drawing = PaperStyle.draw(figure);
        double y = top;
        marks.add(canvas -> {
            drawing.strokes().forEach(stroke -> canvas.stroke(stroke, x, y));
            drawing.labels().stream()
                    .filter(Drawing.Label::backed)
                    .map(Drawing.Label::frame)
                    .forEach(frame ->
                            canvas.box(Tone.PAPER, 0.8, x + frame.x(), y + frame.y(), frame.width(), frame.height()));
            PaperStyle.discs(drawing).forEach(disc -> canvas.disc(disc, x, y));
        });
        for (Drawing.Label label : drawing.labels()) {
            Drawing.Frame frame = label.frame();
            Typesetter.Box box = PaperStyle.TYPESETTER.set(label.formula());
            formula(box, PaperStyle.PLOT_EM, x + frame.x(), y + frame.y() + 0.72 * frame.height());
        }
        endStrip(PaperStyle.PLOT_HEIGHT + 6);
    }
}
