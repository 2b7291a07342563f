package org.pivotlab.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Drawing;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.formula.Typesetter;
import org.pivotlab.step.Cancellation;

/** A handout as one long page, for the formats that are pictures. */
final class PageLayout {
    private static final double EM = 16;
    private static final double MARGIN = 36;
    private static final double TEXT_WIDTH = 680;

    private final List<Consumer<Canvas>> marks = new ArrayList<>();
    private double width = TEXT_WIDTH + 2 * MARGIN;
    private double top = MARGIN;

    private PageLayout() {}

    static PageLayout of(Handout handout) {
        if (handout.parts().size() == 1 && handout.parts().get(0) instanceof Handout.Plot plot) {
            return of(plot.figure());
        }
        PageLayout page = new PageLayout();
        handout.parts().forEach(page::add);
        page.top += MARGIN;
        return page;
    }

    static PageLayout of(Diagram figure) {
        PageLayout page = new PageLayout();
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

    void paint(Canvas canvas) {
        canvas.box(Tone.PAPER, 1, 0, 0, width(), height());
        marks.forEach(mark -> mark.accept(canvas));
    }

    private void add(Handout.Part part) {
        Cancellation.check();
        if (part instanceof Handout.Heading heading) {
            top += heading.main() ? 0 : 0.6 * EM;
            flow(heading.text(), (heading.main() ? 1.6 : 1.2) * EM, MARGIN, true);
        } else if (part instanceof Handout.Paragraph paragraph) {
            double left = MARGIN + 1.6 * EM * paragraph.depth();
            Typesetter.Box marker = PaperStyle.TYPESETTER.set(Formula.upright(paragraph.marker()));
            formula(marker, EM, left - Math.max(1.4, marker.width() + 0.3) * EM, top + 0.9 * EM);
            flow(paragraph.text(), EM, left, false);
        } else if (part instanceof Handout.Display display) {
            Typesetter.Box box = PaperStyle.TYPESETTER.set(display.formula());
            double em = Math.max(0.7 * EM, Math.min(1.08 * EM, TEXT_WIDTH / box.width()));
            width = Math.max(width, box.width() * em + 2 * MARGIN);
            formula(box, em, MARGIN + Math.max(0, (TEXT_WIDTH - box.width() * em) / 2), top + box.ascent() * em);
            top += box.height() * em;
        } else if (part instanceof Handout.Plot plot) {
            plot(plot.figure(), MARGIN + (TEXT_WIDTH - PaperStyle.PLOT_WIDTH) / 2);
        } else if (part instanceof Handout.Image image) {
            double shown = Math.min(TEXT_WIDTH, image.picture().width());
            double height = shown * image.picture().height() / image.picture().width();
            double y = top;
            marks.add(canvas -> canvas.image(image.picture(), MARGIN, y, shown, height));
            top += height;
        } else if (part instanceof Handout.WritingSpace space) {
            top += 1.5 * EM * space.lines();
        }
        top += 0.6 * EM;
    }

    private void flow(Sentence sentence, double em, double left, boolean bold) {
        List<Formula> line = new ArrayList<>();
        double used = 0;
        for (Formula word : words(sentence, bold)) {
            double wide = PaperStyle.TYPESETTER.width(word) * em;
            boolean breaks = word.raw().equals("\n");
            // Punctuation stays with what it follows.
            boolean sticks = word.raw().matches("(?s)[.,:;)?! ].*");
            if (breaks || (!sticks && !line.isEmpty() && left + used + wide > MARGIN + TEXT_WIDTH)) {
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

    private static List<Formula> words(Sentence sentence, boolean bold) {
        List<Formula> words = new ArrayList<>();
        for (Sentence.Span span : sentence.withAddresses().spans()) {
            if (span instanceof Sentence.Maths maths) {
                words.add(new Formula.Styled(maths.formula(), Tone.PLAIN, bold || maths.strong()));
            } else if (span instanceof Sentence.Prose prose) {
                for (String word : prose.text().split("(?<=[ \\n])|(?=\\n)", -1)) {
                    Formula atom =
                            prose.emphasis() == Sentence.Emphasis.ITALIC ? Formula.italic(word) : Formula.upright(word);
                    words.add(bold || prose.emphasis() == Sentence.Emphasis.STRONG ? atom.boldIn(Tone.PLAIN) : atom);
                }
            }
        }
        return words;
    }

    private void endLine(List<Formula> line, double em, double left) {
        Typesetter.Box box = PaperStyle.TYPESETTER.set(new Formula.Row(List.copyOf(line)));
        double ascent = Math.max(0.9, box.ascent());
        formula(box, em, left, top + ascent * em);
        top += (ascent + Math.max(0.42, box.descent())) * em;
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
        top += PaperStyle.PLOT_HEIGHT + 6;
    }
}
