package org.pivotlab.lesson.tex;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.formula.TexException;
import org.pivotlab.formula.TexInput;
import org.pivotlab.lesson.tex.ProseText.Reach;
import org.pivotlab.text.Message;

/** Goes through prose once, copying Markdown and its code, and handing on formulas and commands. */
final class ProseScanner {
    private static final int DEEPEST = 20;
    private static final int MOST_EXPANDED = 200_000;
    private static final Pattern PASTED = Pattern.compile(
            "(?m)^\\\\(?:documentclass|usepackage|(?:sub)*+section|chapter"
                    + "|newcommand|newtheorem|item|begin\\{(?:document|itemize|enumerate|theorem|lemma|definition|proof))\\b");
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s\\\\${}<>|`]*+");
    private static final Pattern LIST_ITEM = Pattern.compile("(\\h*+)(?:[-*+]|\\d++[.)])\\h");

    final TexProse lesson;
    final ProseOutput out;
    final TextEnvironments environments;
    final ProseText prose;
    final TexInput in;
    private final int depth;
    // Whether the text is unmistakably LaTeX, so that a per cent sign, a tilde or two hyphens are LaTeX's too.
    private final boolean pasted;
    private int closingQuote = -1;

    ProseScanner(TexProse lesson, ProseText prose) {
        this.lesson = lesson;
        this.prose = prose;
        out = new ProseOutput(lesson);
        environments = new TextEnvironments(lesson, out);
        in = new TexInput(prose.text);
        depth = 0;
        pasted = PASTED.matcher(prose.text)
                .results()
                .anyMatch(found -> !prose.lines.fenced().get(prose.line(found.start())));
    }

    private ProseScanner(ProseScanner outer, String text) {
        lesson = outer.lesson;
        out = outer.out;
        environments = outer.environments;
        prose = new ProseText(text, new TexProse.Lines(), out.place(), false);
        in = new TexInput(text);
        depth = outer.depth + 1;
        pasted = true;
    }

    TexProse.Marked read() {
        scan();
        environments.endAll();
        if (!prose.spend(0)) {
            out.notice(Message.of("tex.notice.unclosed"));
        }
        return out.marked();
    }

    /** Scans a command's argument. */
    void scan(String text) {
        if (depth == DEEPEST) {
            throw TexException.tooLarge();
        }
        new ProseScanner(this, text).scan();
    }

    /** Scans what a macro stands for. */
    void expand(String macro, String text) {
        lesson.expanded += text.length() + 1;
        if (depth == DEEPEST || lesson.expanded > MOST_EXPANDED) {
            throw TexException.endless(macro);
        }
        scan(text);
    }

    /** Passes a fault on to the outermost command, if every command on the way there would meet it again. */
    void passOn(TexException fault) {
        if (depth > 0 && fault.isLimit()) {
            throw fault;
        }
    }

    boolean isLatex() {
        return pasted || environments.isInside();
    }

    private void scan() {
        while (in.hasMore()) {
            int start = in.position();
            out.from(prose.place(start));
            boolean startsLine = prose.charAt(start - 1) == '\n' && (depth == 0 || start > 0);
            if (!(startsLine && startLine(start)) && in.hasMore()) {
                step(in.position());
            }
        }
    }

    private void copyTo(int end) {
        int start = in.position();
        in.moveTo(Math.min(end, prose.text.length()));
        out.write(in.since(start));
    }

    /** Copies a line of code, drops a comment or removes LaTeX's indentation. Returns whether the line is done. */
    private boolean startLine(int start) {
        int end = prose.lineEnd(start);
        int number = prose.line(start);
        String line = prose.text.substring(start, end);
        boolean inside = environments.isInside() || depth > 0;
        if (prose.lines.fenced().get(number)
                || (!inside && prose.lines.indented().get(number))) {
            copyTo(end + 1);
            return true;
        } else if (isLatex() && line.stripLeading().startsWith("%") && !Character.isDigit(prose.before(start - 1))) {
            in.moveTo(Math.min(end + 1, prose.text.length()));
            return true;
        } else if (inside) {
            int indent = line.length() - line.stripLeading().length();
            in.moveTo(
                    start + environments.margin(indent, LIST_ITEM.matcher(line).lookingAt()));
        }
        return false;
    }

    private void step(int start) {
        char c = in.peek();
        boolean done =
                switch (c) {
                    case '$' -> formula(MathsSpan.dollars(prose, start), start) || copyRun(start);
                    case '\\' -> backslash(start);
                    case '`' -> backticks(start);
                    case '\'' -> start == closingQuote && (run(start) > 1 ? replace(2, "”") : replace(1, "’"));
                    case '<' -> comment(start);
                    case 'h' -> address(start);
                    case '{' -> new TextCommands(this).group();
                    case '%' -> trailingComment(start);
                    case '~' -> isTie(start) && replace(1, "\u00A0");
                    case '-' -> dash(start);
                    case TexProse.OPENING -> replace(1, String.valueOf(c));
                    default -> false;
                };
        if (!done) {
            copyTo(start + 1);
        }
    }

    private int run(int start) {
        int end = start;
        while (prose.charAt(end) == prose.charAt(start)) {
            end++;
        }
        return end - start;
    }

    private boolean copyRun(int start) {
        copyTo(start + run(start));
        return true;
    }

    private boolean replace(int length, String words) {
        int start = in.position();
        in.moveTo(start + length);
        out.mark(new TexMark.Words(words), in.since(start));
        return true;
    }

    boolean formula(Optional<MathsSpan> found, int start) {
        found.ifPresent(span -> {
            String source = prose.inTable(start) ? span.source().replace("\\|", "|") : span.source();
            if (source.contains("\n") && prose.text.startsWith(">", prose.lineStart(start))) {
                source = source.replaceAll("\n[> ]*>", "\n");
            }
            in.moveTo(span.end());
            out.formula(source, span.display(), in.since(start));
        });
        return found.isPresent();
    }

    private boolean backslash(int start) {
        char next = prose.charAt(start + 1);
        if ((next == '(' || next == '[') && formula(MathsSpan.brackets(prose, start), start)) {
            return true;
        } else if (!new TextCommands(this).read()) {
            copyTo(start + (next == '\n' ? 1 : 2));
        }
        return true;
    }

    /** Code, or else LaTeX's quotation marks. */
    private boolean backticks(int start) {
        int length = run(start);
        String ticks = "`".repeat(length);
        int quote = length <= 2 ? prose.find("'".repeat(length), start + length, Reach.PARAGRAPH) : -1;
        int close = prose.find(ticks, start + length, Reach.SENTENCE);
        while (close >= 0 && run(close) != length) {
            close = prose.find(ticks, close + run(close), Reach.SENTENCE);
        }
        boolean quoted = length == 2 ? (close < 0 || (isLatex() && quote < close)) : (close < 0 && isLatex());
        if (quote >= 0 && quoted) {
            closingQuote = quote;
            return replace(length, length == 2 ? "“" : "‘");
        }
        copyTo((close < 0 ? start : close) + length);
        return true;
    }

    private boolean comment(int start) {
        int close = in.sees("<!--") ? prose.find("-->", start + 2, Reach.FENCE) : -1;
        if (close >= 0) {
            copyTo(close + 3);
        }
        return close >= 0;
    }

    private boolean address(int start) {
        Matcher address = ADDRESS.matcher(prose.text).region(start, prose.text.length());
        boolean found = address.lookingAt();
        if (found) {
            copyTo(address.end());
        }
        return found;
    }

    /** Only one that follows a command, a formula or a full stop is unmistakable. */
    private boolean trailingComment(int start) {
        boolean comment = isLatex() && !prose.inTable(start) && "}].\\".indexOf(prose.before(start)) >= 0;
        boolean afterFormula = prose.before(start) == '$' && !isNumber(start);
        if (comment || ((environments.isInside() || (isLatex() && !prose.inTable(start))) && afterFormula)) {
            in.moveTo(prose.lineEnd(start));
            return true;
        }
        return false;
    }

    /** Whether the formula before this place is a number alone, which a per cent sign may follow. */
    private boolean isNumber(int start) {
        int close = prose.text.lastIndexOf('$', start);
        String formula = prose.text.substring(prose.text.lastIndexOf('$', close - 1) + 1, close);
        return formula.matches("[-+]?\\d[\\d.,{}]*+");
    }

    private boolean isTie(int start) {
        char next = prose.charAt(start + 1);
        boolean joins = !Character.isWhitespace(prose.charAt(start - 1)) && prose.charAt(start - 1) != '~';
        return joins && (next == '\\' || next == '$' || (isLatex() && next != '~' && !Character.isWhitespace(next)));
    }

    private boolean dash(int start) {
        int length = run(start);
        boolean amongWords = prose.before(start) != '\n'
                && (prose.charAt(start - 1) != ' ' || Character.isWhitespace(prose.charAt(start + length)))
                && prose.charAt(start - 1) != '!'
                && prose.charAt(start + length) != '>';
        boolean dash = isLatex() && amongWords && !prose.inTable(start) && (length == 2 || length == 3);
        return dash ? replace(length, length == 2 ? "–" : "—") : copyRun(start);
    }
}
