package org.pivotlab.lesson.tex;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.formula.Macros;
import org.pivotlab.formula.Numbering;
import org.pivotlab.formula.Sentence.Emphasis;
import org.pivotlab.formula.TexException;
import org.pivotlab.formula.TexInput;
import org.pivotlab.formula.TexWords;

/** Reads one of LaTeX's commands for text. */
final class TextCommands {
    private static final Map<String, Emphasis> STYLES = Map.ofEntries(
            entry("emph", Emphasis.ITALIC),
            entry("textit", Emphasis.ITALIC),
            entry("textsl", Emphasis.ITALIC),
            entry("underline", Emphasis.ITALIC),
            entry("textbf", Emphasis.STRONG),
            entry("alert", Emphasis.STRONG),
            entry("paragraph", Emphasis.STRONG),
            entry("subparagraph", Emphasis.STRONG),
            entry("texttt", Emphasis.CODE));
    private static final Pattern SWITCH = Pattern.compile("\\{\\\\(bf|bfseries|em|it|itshape|sl|tt|ttfamily)\\b\\s*+");
    private static final Pattern LINE_BREAK =
            Pattern.compile("\\*?(?:\\[[\\d.]+\\h*[a-z]{2}])?\\h*+(?:\\n(?!\\h*\\n)\\h*+)?");
    private static final Set<String> HEADINGS =
            Set.of("title", "part", "chapter", "section", "subsection", "subsubsection", "frametitle");
    private static final Set<String> PLAIN =
            Set.of("text", "textrm", "textsf", "textsc", "textup", "textnormal", "mbox", "fbox", "centerline");
    private static final Set<String> LAYOUT = Set.of(("maketitle tableofcontents noindent indent centering raggedright"
                    + " smallskip medskip bigskip newpage clearpage pagebreak nopagebreak vfill qed qedhere xspace relax"
                    + " protect pause tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge sc rm sf"
                    + " makeatletter makeatother allowdisplaybreaks appendix today titlepage")
            .split(" ", -1));
    private static final Set<String> LAYOUT_WITH_ARGUMENTS = Set.of(("documentclass usepackage RequirePackage pagestyle"
                    + " thispagestyle geometry hypersetup theoremstyle numberwithin setlength addtolength setcounter"
                    + " vspace index usetikzlibrary usetheme graphicspath bibliographystyle definecolor color linespread")
            .split(" ", -1));

    private final ProseScanner scanner;
    private final ProseOutput out;
    private final TexInput in;
    private final int start;

    TextCommands(ProseScanner scanner) {
        this.scanner = scanner;
        out = scanner.out;
        in = scanner.in;
        start = in.position();
    }

    /** Reads the command that starts here. Returns false, and stays in place, if the backslash is not LaTeX's. */
    boolean read() {
        if (!scanner.prose.spend(0)) {
            return false;
        }
        String name = in.command();
        int afterName = in.position();
        boolean named = !name.isEmpty() && TexInput.isLetter(name.charAt(0));
        // A backslash in the middle of a word, as in C:\part, is likelier to be a path's.
        boolean likely = scanner.isLatex() || in.peek() == '{' || isAfterSpace();
        try {
            if (named ? (likely && command(name)) : (scanner.isLatex() && symbol(name))) {
                return true;
            } else if (named && (in.peek() == '{' || (isAfterSpace() && (scanner.isLatex() || in.peek() == '[')))) {
                skipArguments();
                out.asTyped(in.since(start), false, TexException.unknown("\\" + name));
                return true;
            }
        } catch (TexException e) {
            scanner.passOn(e);
            scanner.prose.spend(in.position() - start);
            in.moveTo(afterName);
            out.asTyped(in.since(start), false, e);
            return true;
        }
        in.moveTo(start);
        return false;
    }

    private boolean isAfterSpace() {
        char before = scanner.prose.charAt(start - 1);
        return !Character.isLetterOrDigit(before) && before != ':';
    }

    /** Reads a group such as {\bf words}, if one starts here. */
    boolean group() {
        Matcher style = SWITCH.matcher(scanner.prose.text).region(start, scanner.prose.text.length());
        boolean styled = style.lookingAt();
        boolean plain = scanner.isLatex() && (in.sees("{\\") || in.sees("{}"));
        if ((!styled && !plain) || !scanner.prose.spend(0)) {
            return false;
        }
        try {
            String inside = argument();
            if (styled) {
                Emphasis emphasis = Map.of('b', Emphasis.STRONG, 't', Emphasis.CODE)
                        .getOrDefault(style.group(1).charAt(0), Emphasis.ITALIC);
                enclosed(new TexMark.Emphasised(emphasis), inside.substring(style.end() - start - 1));
            } else {
                scanner.scan(inside);
            }
            return true;
        } catch (TexException e) {
            scanner.passOn(e);
            scanner.prose.spend(in.position() - start);
            in.moveTo(start);
            return false;
        }
    }

    private String argument() {
        return checked(in.argument());
    }

    private String checked(String read) {
        if (!scanner.prose.isClear(start, in.position())) {
            throw TexException.missing("}");
        }
        return read;
    }

    private void skipArguments() {
        while (in.option().isPresent() || in.peek() == '{') {
            checked(in.peek() == '{' ? argument() : "");
        }
    }

    private void enclosed(TexMark opening, String text) {
        out.mark(opening, "");
        scanner.scan(text);
        out.mark(new TexMark.Close(), "");
    }

    private boolean words(String words) {
        out.mark(new TexMark.Words(words), in.since(start));
        return true;
    }

    private boolean symbol(String name) {
        return switch (name) {
            case "\\" -> lineBreak();
            case " ", ";", ":" -> words(" ");
            case "," -> words("\u00A0");
            case "/", "@" -> words("");
            // Elsewhere than before a letter, these are Markdown's escapes.
            case "'", "`", "^", "\"", "~" -> (in.peek() == '{' || Character.isLetter(in.peek())) && letter(name);
            default -> false;
        };
    }

    private boolean letter(String name) {
        return TexWords.letter(name, in).map(this::words).orElse(false);
    }

    private boolean lineBreak() {
        Matcher rest = LINE_BREAK.matcher(scanner.prose.text).region(in.position(), scanner.prose.text.length());
        if (rest.lookingAt() && scanner.prose.isClear(start, rest.end())) {
            in.moveTo(rest.end());
        }
        return words("\n");
    }

    private boolean command(String name) {
        Macros macros = scanner.lesson.macros;
        if (Macros.defines(name)) {
            macros.define(name, in);
            checked(name);
        } else if (macros.has(name)) {
            scanner.expand(name, checked(macros.use(name, in)));
        } else if (STYLES.containsKey(name)) {
            in.take("*");
            enclosed(new TexMark.Emphasised(STYLES.get(name)), argument());
        } else if (PLAIN.contains(name)) {
            scanner.scan(argument());
        } else if (HEADINGS.contains(name)) {
            in.take("*");
            in.option();
            heading(argument());
        } else if (Numbering.refers(name)) {
            words(Stream.of(argument().split(",", -1))
                    .map(label -> scanner.lesson.numbering.reference(name, label))
                    .collect(Collectors.joining(", ")));
            out.checkLabels();
        } else if (LAYOUT_WITH_ARGUMENTS.contains(name) || LAYOUT.contains(name)) {
            if (!LAYOUT.contains(name)) {
                in.take("*");
                skipArguments();
            }
            // A line that holds nothing else must not end its paragraph.
            words("");
        } else {
            return scanner.environments.command(name, scanner, start) || other(name);
        }
        return true;
    }

    void heading(String title) {
        String line = title.replaceAll("\\s+", " ");
        out.write("\n\n# ");
        scanner.scan(line);
        out.write("\n\n");
        // Headings have no numbers, so a reference gives the title.
        scanner.environments.name(new Numbering.Target("", "“" + line + "”"));
    }

    private boolean other(String name) {
        switch (name) {
            case "ensuremath" -> out.formula(argument(), false, in.since(start));
            case "par" -> out.write("\n\n");
            case "newline", "linebreak" -> lineBreak();
            case "quad", "qquad", "hfill", "and" -> words(" ");
            case "hspace" -> {
                in.take("*");
                argument();
                words(" ");
            }
            case "author", "date", "caption" -> {
                in.option();
                around("\n\n" + (name.equals("caption") ? scanner.environments.caption() : ""), argument(), "\n\n");
            }
            case "footnote", "thanks" -> around(" (", argument(), ")");
            case "enquote" -> around("“", argument(), "”");
            case "cite", "citep", "citet" -> {
                Optional<String> note = in.option();
                around("\\[", argument() + note.map(", "::concat).orElse(""), "\\]");
            }
            case "textcolor" -> {
                in.option();
                argument();
                enclosed(new TexMark.Emphasised(Emphasis.STRONG), argument());
            }
            case "url", "href" -> link(argument().replaceAll("\\\\([#%&_~])", "$1"), name.equals("href"));
            case "verb" -> verbatim();
            case "includegraphics" -> {
                in.option();
                String path = argument();
                if (!path.matches("(?i)[^<>\\n]+\\.(?:png|jpe?g|gif)")) {
                    throw TexException.unknown("\\includegraphics{" + path + "}");
                }
                out.write("![](<" + path + ">)");
            }
            default -> {
                return (scanner.isLatex() || name.length() > 2) && letter(name);
            }
        }
        return true;
    }

    private void around(String before, String text, String after) {
        out.write(before);
        scanner.scan(text);
        out.write(after);
    }

    private void link(String address, boolean worded) {
        if (worded) {
            enclosed(new TexMark.Hyperlink(address), argument());
        } else {
            out.mark(new TexMark.Hyperlink(address), "");
            words(address);
            out.mark(new TexMark.Close(), "");
        }
    }

    private void verbatim() {
        String quote = in.hasMore() ? in.next() : "|";
        int close = scanner.prose.text.indexOf(quote, in.position());
        if (close < 0 || close > scanner.prose.lineEnd(start)) {
            throw TexException.missing(quote);
        }
        String code = scanner.prose.text.substring(in.position(), close);
        in.moveTo(close + quote.length());
        out.mark(new TexMark.Source(code, false), in.since(start));
    }
}
