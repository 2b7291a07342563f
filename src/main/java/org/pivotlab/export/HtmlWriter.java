package org.pivotlab.export;

import static org.pivotlab.export.PaperStyle.join;

import java.util.function.Function;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.Words;

/** A handout as one HTML file that loads nothing: MathML for mathematics, and inline SVG for plots. */
final class HtmlWriter {
    private static final String STYLE =
            """
            body { font: 17px/1.45 STIXGeneral, 'Times New Roman', 'Liberation Serif', serif; color: #1f2328; max-width: 44em; margin: 2em auto; padding: 0 1em; }
            h2 { font-size: 1.2em; margin-top: 1.4em; }
            code { white-space: pre-wrap; font-size: 0.85em; }
            .display { overflow: auto hidden; padding: 0.3em 0; margin: 0.6em 0; text-align: center; break-inside: avoid; }
            .marker { display: inline-block; width: 1.5em; margin-left: -1.5em; }
            table { margin: auto; border-collapse: collapse; }
            td { padding: 0.22em 0; vertical-align: baseline; text-align: left; white-space: pre; }
            td > div { display: flex; align-items: baseline; }
            td math { min-height: 0.9em; }
            .fill { flex: 1; }
            .ruled > td { border-top: 1px solid; }
            math { font-family: inherit; font-size: 1.05em; }
            mi { text-transform: none; font-style: italic; }
            svg, img { max-width: 100%; height: auto; }
            """;

    private HtmlWriter() {}

    static String write(Handout handout) {
        return "<!DOCTYPE html>\n<html lang=\"" + Words.language().code()
                + "\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + PaperStyle.xml(handout.title()) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + join(handout.parts(), "", part -> part(part, handout.title()) + "\n")
                + "</body>\n</html>\n";
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name.split(" ", -1)[0] + ">";
    }

    private static String part(Handout.Part part, String title) {
        if (part instanceof Handout.Heading heading) {
            return tag(heading.main() ? "h1" : "h2", sentence(heading.text()));
        } else if (part instanceof Handout.Paragraph paragraph) {
            String marker = paragraph.marker().isEmpty()
                    ? ""
                    : tag("span class=\"marker\"", PaperStyle.xml(paragraph.marker()));
            return tag(
                    paragraph.depth() == 0 ? "p" : "p style=\"margin-left: " + 2 * paragraph.depth() + "em\"",
                    marker + sentence(paragraph.text()));
        } else if (part instanceof Handout.Display display) {
            return tag(
                    "div class=\"display\"",
                    display.formula() instanceof Formula.Table table ? table(table) : math(display.formula()));
        } else if (part instanceof Handout.Plot plot) {
            return tag("div class=\"display\"", SvgCanvas.write(PageLayout.of(plot.figure()), title));
        } else if (part instanceof Handout.Image image) {
            return "<p><img src=\"" + image.picture().dataUri() + "\" alt=\"" + PaperStyle.xml(image.description())
                    + "\"></p>";
        }
        return tag("div style=\"height: " + 1.5 * ((Handout.WritingSpace) part).lines() + "em\"", "");
    }

    private static String sentence(Sentence sentence) {
        return join(sentence.spans(), "", HtmlWriter::span);
    }

    private static String span(Sentence.Span span) {
        if (span instanceof Sentence.Maths maths) {
            return maths.strong() ? tag("strong", math(maths.formula().boldIn(Tone.PLAIN))) : math(maths.formula());
        }
        String text = PaperStyle.xml(span.text());
        return switch (((Sentence.Prose) span).emphasis()) {
            case NONE -> text.replace("\n", "<br>");
            case STRONG -> tag("strong", text);
            case ITALIC -> tag("em", text);
            case CODE -> tag("code", text);
        };
    }

    /** An HTML table, since browsers do not align the cells of a MathML one. */
    private static String table(Formula.Table table) {
        return tag("table", join(table.lines(), "\n", HtmlWriter::line));
    }

    private static String line(Formula.Line line) {
        String td = line.cells().size() == 1 ? "td colspan=\"999\"" : "td";
        return tag(line.ruled() ? "tr class=\"ruled\"" : "tr", join(line.cells(), "", cell -> tag(td, cell(cell))));
    }

    private static String cell(Formula cell) {
        String fill = tag("span class=\"fill\"", "");
        return tag(
                "div",
                join(Formulas.splitAtFills(cell), fill, piece -> piece.raw().isEmpty() ? "" : math(piece)));
    }

    private static String math(Formula formula) {
        return tag("math", mathml(formula));
    }

    private static String mathml(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            String text = PaperStyle.xml(atom.raw()).replace(' ', '\u00A0');
            return tag(
                    atom.face() == Formula.Face.ITALIC ? "mi" : atom.raw().matches("[\\d./]+") ? "mn" : "mtext", text);
        } else if (formula instanceof Formula.Operator operator) {
            return tag("mo lspace=\"0.25em\" rspace=\"0.25em\" stretchy=\"false\"", PaperStyle.xml(operator.sign()));
        } else if (formula instanceof Formula.Gap gap) {
            return tag("mspace width=\"" + PaperStyle.number(gap.ems()) + "em\"", "");
        } else if (formula instanceof Formula.Row row) {
            return tag("mrow", join(row.parts(), "", part -> part.raw().isEmpty() ? "" : mathml(part)));
        } else if (formula instanceof Formula.Fraction fraction) {
            return tag("mfrac", mathml(fraction.numerator()) + mathml(fraction.denominator()));
        } else if (formula instanceof Formula.Scripts scripts) {
            return scripts.above().raw().isEmpty()
                    ? tag("msub", mathml(scripts.base()) + mathml(scripts.below()))
                    : tag("msubsup", mathml(scripts.base()) + mathml(scripts.below()) + mathml(scripts.above()));
        } else if (formula instanceof Formula.Styled styled) {
            return tag(
                    "mrow style=\"color: #" + PaperStyle.hex(styled.tone())
                            + (styled.bold() ? "; font-weight: bold\"" : "\""),
                    mathml(styled.body()));
        } else if (formula instanceof Formula.Marked marked) {
            return tag("mrow style=\"background: #" + PaperStyle.hex(marked.tone()) + "29\"", mathml(marked.body()));
        } else if (formula instanceof Formula.Linked linked) {
            return mathml(linked.body());
        } else if (formula instanceof Formula.Barred barred) {
            return tag("mrow style=\"border-top: 1px solid; padding-top: 0.1em\"", mathml(barred.body()));
        } else if (formula instanceof Formula.Matrix matrix) {
            String sides = (matrix.opened() ? "border-left: 1px solid; " : "")
                    + (matrix.closed() ? "border-right: 1px solid; " : "");
            return tag("mrow style=\"" + sides + "border-radius: 0.4em; margin: 0 0.2em\"", mathml(matrix.table()));
        } else if (formula instanceof Formula.Table table) {
            Function<Formula, String> mtd = cell -> tag("mtd style=\"padding: 0.15em\"", mathml(cell));
            return tag("mtable", join(table.lines(), "", line -> tag("mtr", join(line.cells(), "", mtd))));
        }
        return tag("mrow", "");
    }
}
