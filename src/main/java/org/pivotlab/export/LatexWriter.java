package org.pivotlab.export;

import static org.pivotlab.export.PaperStyle.join;
import static org.pivotlab.export.PaperStyle.number;

import java.util.List;
import org.pivotlab.figure.Drawing;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.TexSymbols;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.Words;

/** A handout as a LaTeX document for pdflatex, with its plots in TikZ. */
final class LatexWriter {
    private static final String PREAMBLE =
            """
            \\documentclass[11pt]{article}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage{lmodern,amsmath,amssymb,graphicx,tikz}
            \\usepackage[a4paper,margin=22mm]{geometry}
            \\usepackage[hidelinks,bookmarks=false]{hyperref}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{0.5em}
            """;
    private static final String MACROS =
            """
            % A displayed formula, shrunk if it is wider than the page.
            \\newsavebox{\\formula}
            \\newcommand{\\fitted}[1]{\\sbox{\\formula}{$\\renewcommand{\\arraystretch}{1.3}\\setlength{\\arraycolsep}{0pt}#1$}%
              \\begin{center}\\ifdim\\wd\\formula>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\formula}}\\else\\usebox{\\formula}\\fi\\end{center}}
            """;
    private static final double POINTS_PER_PIXEL = 0.72;
    private static final int WIDEST_IN_EMS = 600;

    private LatexWriter() {}

    static String write(Handout handout, Paper paper) throws InputException {
        // Beyond this, TeX's own arithmetic overflows.
        if (handout.parts().stream()
                .anyMatch(part -> part instanceof Handout.Display display
                        && PaperStyle.TYPESETTER.width(display.formula()) > WIDEST_IN_EMS)) {
            throw new InputException(Place.START, "input.export.wide");
        }
        String colours = join(
                List.of(Tone.values()),
                "",
                tone -> "\\definecolor{" + colour(tone) + "}{HTML}{" + PaperStyle.hex(tone) + "}\n");
        String preamble =
                handout.slides() ? BeamerWriter.PREAMBLE : PREAMBLE.replace("a4paper", Words.spelling(paper) + "paper");
        String body = handout.slides()
                ? BeamerWriter.frames(handout)
                : join(handout.parts(), "", part -> part(part) + "\n\n");
        return preamble + MACROS + colours + "\\begin{document}\n\n" + body + "\\end{document}\n";
    }

    private static String colour(Tone tone) {
        return Words.spelling(tone);
    }

    static String part(Handout.Part part) {
        if (part instanceof Handout.Heading heading) {
            return (heading.main() ? "\\section*{" : "\\subsection*{") + sentence(heading.text()) + "}";
        } else if (part instanceof Handout.Paragraph paragraph) {
            String marker = paragraph.marker().isEmpty()
                    ? ""
                    : "\\makebox[0pt][r]{" + LatexText.escape(paragraph.marker()) + "\\ }";
            String text = sentence(paragraph.text());
            return paragraph.depth() == 0
                    ? text
                    : "{\\leftskip=" + 2 * Math.min(6, paragraph.depth()) + "em\\leavevmode"
                            + (marker.isEmpty() ? " " : marker) + text + "\\par}";
        } else if (part instanceof Handout.Display display) {
            return "\\fitted{" + math(display.formula()) + "}";
        } else if (part instanceof Handout.Plot plot) {
            return tikz(PaperStyle.draw(plot.figure()));
        } else if (part instanceof Handout.Image image) {
            return image(image);
        }
        return "\\vspace*{" + ((Handout.WritingSpace) part).lines() + "\\baselineskip}";
    }

    /** LaTeX cannot hold an image: it is included if its file is beside the document, and described if not. */
    private static String image(Handout.Image image) {
        String path = image.picture().path();
        String described =
                "\\fbox{\\parbox{0.8\\linewidth}{" + LatexText.escape(image.description() + " (" + path + ")") + "}}";
        String width = number(Math.min(440, image.picture().width() * POINTS_PER_PIXEL));
        String included = "\\IfFileExists{" + path + "}{\\includegraphics[width=" + width + "pt]{" + path + "}}";
        boolean safe = path.matches("[A-Za-z0-9_/-]+\\.(png|jpe?g)");
        return "\\begin{center}" + (safe ? included + "{" + described + "}" : described) + "\\end{center}";
    }

    static String sentence(Sentence sentence) {
        return join(sentence.withAddresses().spans(), "", span -> LatexText.linked(span, span(span)));
    }

    private static String span(Sentence.Span span) {
        if (span instanceof Sentence.Maths maths) {
            String inline = "\\(" + math(maths.formula()) + "\\)";
            return maths.strong() ? "{\\boldmath" + inline + "}" : inline;
        }
        String text = join(List.of(span.text().split("\n", -1)), "\\leavevmode\\newline{}", LatexText::escape);
        return switch (((Sentence.Prose) span).emphasis()) {
            case NONE -> text;
            case STRONG -> "\\textbf{" + text + "}";
            case ITALIC -> "\\emph{" + text + "}";
            case CODE -> "\\texttt{" + text + "}";
        };
    }

    private static String atom(Formula.Atom atom) {
        String text = atom.raw();
        if (atom.face() == Formula.Face.ITALIC && text.matches("[A-Za-z]")) {
            return text;
        }
        if (atom.face() == Formula.Face.UPRIGHT && text.matches("[\\d./(),+*−]+")) {
            return text.matches("[+*−].*") ? "{" + text.replace('−', '-') + "}" : text.replace('−', '-');
        }
        if (text.equals("′")) {
            return "\\prime ";
        }
        return TexSymbols.command(text)
                .map(command -> command + " ")
                .orElseGet(() ->
                        (atom.face() == Formula.Face.ITALIC ? "\\textit{" : "\\text{") + LatexText.escape(text) + "}");
    }

    private static String math(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return atom(atom);
        } else if (formula instanceof Formula.Operator operator) {
            String sign = operator.sign().replace('−', '-');
            return "{}"
                    + TexSymbols.command(sign)
                            .orElse(sign.matches("[-+=<>]") ? sign : "\\;\\text{" + LatexText.escape(sign) + "}\\;")
                    + "{}";
        } else if (formula instanceof Formula.Gap gap) {
            if (gap.equals(Formulas.THIN)) {
                return "\\,";
            }
            return gap.ems() < 0.23 ? "" : "\\hspace{" + number(gap.ems()) + "em}";
        } else if (formula instanceof Formula.Row row) {
            return join(row.parts(), "", LatexWriter::math);
        } else if (formula instanceof Formula.Fraction fraction) {
            return "\\tfrac{" + math(fraction.numerator()) + "}{" + math(fraction.denominator()) + "}";
        } else if (formula instanceof Formula.Scripts scripts) {
            String base =
                    scripts.base() instanceof Formula.Atom ? math(scripts.base()) : "{" + math(scripts.base()) + "}";
            return base
                    + (scripts.below().raw().isEmpty() ? "" : "_{" + math(scripts.below()) + "}")
                    + (scripts.above().raw().isEmpty() ? "" : "^{" + math(scripts.above()) + "}");
        } else if (formula instanceof Formula.Styled styled) {
            String body = styled.bold() ? LatexMaths.bold(math(styled.body())) : math(styled.body());
            return styled.tone() == Tone.PLAIN ? body : "{\\color{" + colour(styled.tone()) + "}" + body + "}";
        } else if (formula instanceof Formula.Marked marked) {
            return math(marked.body().in(marked.tone()));
        } else if (formula instanceof Formula.Linked linked) {
            return math(linked.body());
        } else if (formula instanceof Formula.Barred barred) {
            return "\\overline{" + math(barred.body()) + "}";
        } else if (formula instanceof Formula.Matrix matrix) {
            return (matrix.opened() ? "\\left[" : "\\left.")
                    + math(matrix.table())
                    + (matrix.closed() ? "\\right]" : "\\right.");
        } else if (formula instanceof Formula.Table table) {
            return array(table);
        }
        return new LatexMaths(LatexWriter::math).write(formula);
    }

    private static String array(Formula.Table table) {
        int columns =
                table.lines().stream().mapToInt(line -> line.cells().size()).reduce(1, Math::max);
        StringBuilder latex = new StringBuilder("\\begin{array}{*{" + (columns + 1) + "}{l}}\n");
        for (Formula.Line line : table.lines()) {
            String cells =
                    join(line.cells(), " & ", cell -> join(Formulas.splitAtFills(cell), "\\hfill ", LatexWriter::math));
            // A spare last column takes up whatever a spanning line adds to the width.
            String row =
                    line.cells().size() == 1 ? "\\multicolumn{" + (columns + 1) + "}{l}{" + cells + "}" : "{}" + cells;
            latex.append(line.ruled() ? "  \\hline " : "  ").append(row).append(" \\\\\n");
        }
        return latex.append("\\end{array}").toString();
    }

    private static String at(Drawing.Spot spot) {
        return "(" + number(spot.x()) + "," + number(spot.y()) + ")";
    }

    private static String tikz(Drawing drawing) {
        StringBuilder tikz = new StringBuilder(
                "\\begin{center}\\begin{tikzpicture}[x=%1$spt,y=-%1$spt]\n".formatted(number(POINTS_PER_PIXEL)));
        for (Drawing.Stroke stroke : drawing.strokes()) {
            String path = join(stroke.spots(), " -- ", LatexWriter::at);
            String colour = colour(stroke.tone());
            String width = number(0.6 * stroke.width()) + (stroke.dashed() ? "pt,dashed" : "pt");
            tikz.append(
                    stroke.closed()
                            ? "  \\fill[%s,opacity=%s] %s -- cycle;\n".formatted(colour, number(stroke.fill()), path)
                            : "  \\draw[%s,line width=%s] %s;\n".formatted(colour, width, path));
        }
        for (Drawing.Disc disc : PaperStyle.discs(drawing)) {
            tikz.append("  \\fill[%s] %s circle[radius=%spt];\n"
                    .formatted(colour(disc.tone()), at(disc.centre()), number(POINTS_PER_PIXEL * disc.radius())));
        }
        for (Drawing.Label label : drawing.labels()) {
            String background = label.backed() ? ",fill=white,fill opacity=0.8,text opacity=1" : "";
            tikz.append("  \\node[font=\\small,inner sep=1pt%s] at %s {\\(%s\\)};\n"
                    .formatted(background, at(label.frame().centre()), math(label.formula())));
        }
        return tikz.append("\\end{tikzpicture}\\end{center}").toString();
    }
}
