package org.pivotlab.export;

import static org.pivotlab.export.PaperStyle.join;

/** The frames of slides in LaTeX. What is in them is written by {@link LatexWriter}. */
final class BeamerWriter {
    static final String PREAMBLE =
            """
            \\documentclass[11pt,aspectratio=169,t]{beamer}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage{lmodern,amsmath,amssymb,graphicx,tikz}
            \\usefonttheme{serif}
            \\setbeamersize{text margin left=7mm,text margin right=7mm}
            \\setbeamertemplate{navigation symbols}{}
            \\setbeamertemplate{footline}{\\hfill\\color{muted}\\insertframenumber\\hspace*{7mm}\\vskip2mm}
            \\setbeamerfont{frametitle}{series=\\bfseries}
            \\setbeamercolor{structure}{fg=accent}
            \\renewenvironment{center}{\\par\\centering}{\\par}
            % Text on one line, shrunk if it is wider than the frame.
            \\newsavebox{\\content}
            \\newcommand{\\oneline}[1]{\\sbox{\\content}{#1}%
              \\ifdim\\wd\\content>\\textwidth\\resizebox{\\textwidth}{!}{\\usebox{\\content}}%
              \\else\\usebox{\\content}\\fi}
            % A frame's body, set #1 times as wide as the frame and then scaled to fit it both ways.
            \\newcommand{\\framebody}[2]{\\sbox{\\content}{\\resizebox{\\textwidth}{!}{%
              \\begin{minipage}[b]{#1\\textwidth}\\raggedright\\setlength{\\parskip}{0.6em}#2\\end{minipage}}}%
              \\centering\\ifdim\\dimexpr\\ht\\content+\\dp\\content>0.82\\textheight
              \\resizebox*{!}{0.82\\textheight}{\\usebox{\\content}}\\else\\usebox{\\content}\\fi}
            """;

    private BeamerWriter() {}

    static String frames(Handout handout) {
        return join(SlideLayout.of(handout), "", BeamerWriter::frame);
    }

    private static String frame(SlideLayout slide) {
        String title = LatexWriter.sentence(slide.title().text());
        String body = slide.body().isEmpty()
                ? ""
                : "\\framebody{" + PaperStyle.number(1 / slide.fittedBody().scale()) + "}{%\n"
                        + join(slide.body(), "\n\n", LatexWriter::part) + "\\par}\n";
        String opening = slide.title().main()
                ? "[c]\n\\centerline{\\oneline{\\LARGE\\bfseries\\color{accent}" + title + "}}\\medskip\n"
                : "\n\\frametitle{\\protect\\oneline{" + title + "}}\n";
        return "\\begin{frame}" + opening + body + "\\end{frame}\n\n";
    }
}
