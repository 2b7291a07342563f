package org.pivotlab.lesson.tex;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pivotlab.lesson.tex.ProseText.Reach;

/** A formula between delimiters, as told apart from prices and from Markdown's escaped brackets. */
record MathsSpan(String source, int end, boolean display) {
    private static final Pattern SURELY_MATHS = Pattern.compile("\\\\[A-Za-z{,;]|[=<>^≤≥]");
    private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{2}");

    /** The formula that starts at a dollar. */
    static Optional<MathsSpan> dollars(ProseText prose, int start) {
        if (prose.text.startsWith("$$", start)) {
            int close = prose.find("$$", start + 2, Reach.PARAGRAPH);
            return close <= start + 2 || prose.charAt(start + 2) == '$'
                    ? Optional.empty()
                    : Optional.of(new MathsSpan(prose.text.substring(start + 2, close), close + 2, true));
        }
        int close = prose.find("$", start + 1, Reach.SENTENCE);
        // In \text{if $x$}, the inner dollars do not end the formula.
        while (close > 0 && prose.spend(close - start) && isInText(prose.text.substring(start, close))) {
            close = prose.find("$", close + 1, Reach.SENTENCE);
        }
        // As in Pandoc, so that "$3 for eggs and $5 for milk" stays prose.
        if (close < 0 || Character.isDigit(prose.charAt(close + 1))) {
            return Optional.empty();
        }
        String source = prose.text.substring(start + 1, close);
        boolean price = Character.isDigit(prose.before(start))
                || Character.isDigit(source.charAt(0))
                || source.contains("`")
                || WORD.matcher(source.replaceAll("\\\\[A-Za-z]+(?:\\{[^{}]*})?", ""))
                        .find();
        boolean maths = SURELY_MATHS.matcher(source).find() || source.strip().matches("\\p{L}(?:_.+)?");
        return source.equals(source.strip()) || (maths && !price)
                ? Optional.of(new MathsSpan(source, close + 1, false))
                : Optional.empty();
    }

    private static boolean isInText(String source) {
        int text = Math.max(source.lastIndexOf("\\text"), source.lastIndexOf("\\mbox"));
        return text >= 0
                && source.substring(text)
                                .chars()
                                .map(c -> c == '{' ? 1 : (c == '}' ? -1 : 0))
                                .sum()
                        > 0;
    }

    /** The formula that starts at \( or \[. Markdown uses the same for plain brackets, as in \[1\] or \(see below\). */
    static Optional<MathsSpan> brackets(ProseText prose, int start) {
        boolean display = prose.charAt(start + 1) == '[';
        int close = prose.find(display ? "\\]" : "\\)", start + 2, Reach.PARAGRAPH);
        if (close < 0) {
            return Optional.empty();
        }
        String source = prose.text.substring(start + 2, close);
        boolean apart =
                !source.equals(source.strip()) || (prose.before(start) == '\n' && prose.charAt(close + 2) == '\n');
        boolean nested = source.contains("$") && !source.contains("\\text") && !source.contains("\\mbox");
        boolean likely = !WORD.matcher(source).find() && (!display || apart || source.matches("(?s).*[_+].*"));
        return !source.isBlank()
                        && !nested
                        && (likely || SURELY_MATHS.matcher(source).find())
                ? Optional.of(new MathsSpan(source, close + 2, display))
                : Optional.empty();
    }
}
