package org.pivotlab.export;

import java.util.List;
import org.pivotlab.figure.Diagram;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Picture;

/**
 * A document to print, in no format yet.
 *
 * @param slides whether each heading begins a slide
 */
public record Handout(String title, List<Part> parts, boolean slides) {
    public Handout(String title, List<Part> parts) {
        this(title, parts, false);
    }

    boolean isFigure() {
        return parts.size() == 1 && parts.get(0) instanceof Plot;
    }

    public sealed interface Part {
        default Part in(Dialect dialect) {
            if (this instanceof Paragraph paragraph) {
                return new Paragraph(dialect.translate(paragraph.text()), paragraph.marker(), paragraph.depth());
            } else if (this instanceof Heading heading) {
                return new Heading(dialect.translate(heading.text()), heading.main());
            } else if (this instanceof Display display) {
                return new Display(dialect.translate(display.formula()), display.tableau());
            }
            return this instanceof Plot plot ? new Plot(plot.figure().in(dialect)) : this;
        }
    }

    public record Heading(Sentence text, boolean main) implements Part {}

    /** The marker is a list item's bullet or number, or empty. */
    public record Paragraph(Sentence text, String marker, int depth) implements Part {}

    /** A tableau is one of a run's dictionaries or tableaux, which slides keep on view during the next pivot. */
    public record Display(Formula formula, boolean tableau) implements Part {
        public Display(Formula formula) {
            this(formula, false);
        }
    }

    public record Plot(Diagram figure) implements Part {}

    record Image(Picture picture, String description) implements Part {}

    /** Blank lines for a student's answer. */
    record WritingSpace(int lines) implements Part {}
}
