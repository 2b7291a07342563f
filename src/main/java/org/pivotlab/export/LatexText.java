package org.pivotlab.export;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.TexSymbols;

/** Writes any text so that pdflatex prints it, and never reads it as a command. */
final class LatexText {
    private static final Map<Character, String> SPECIAL = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\textquotedbl{}"),
            Map.entry('`', "\\textasciigrave{}"),
            Map.entry('-', "-{}"),
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('\u00A0', "~"),
            Map.entry('−', "\\ensuremath{-}"),
            Map.entry('′', "\\ensuremath{\\prime}"),
            Map.entry('✓', "\\ensuremath{\\checkmark}"),
            Map.entry('✗', "\\ensuremath{\\times}"),
            Map.entry('□', "\\ensuremath{\\square}"));
    private static final String KNOWN_TO_LATEX = "ßæÆœŒøØłŁðÐþÞđĐ«»‘’“”„–—°§£€¿¡";
    private static final Pattern ACCENTED =
            Pattern.compile("[A-Za-z][\\u0300-\\u0304\\u0306-\\u0308\\u030A-\\u030C\\u0327\\u0328]");

    private LatexText() {}

    static String escape(String text) {
        StringBuilder latex = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(point -> latex.append(character(point)));
        return latex.toString();
    }

    /** Makes a span's LaTeX a link, if it has an address. The escapes hold inside another command's argument too. */
    static String linked(Sentence.Span span, String latex) {
        // An address has no spaces at which a line could end.
        String words = span.text().contains("://") ? latex.replaceAll("(?<=\\w)/", "/\\\\allowbreak{}") : latex;
        if (!(span instanceof Sentence.Prose prose) || prose.address().isEmpty()) {
            return words;
        }
        String address = prose.address().get().text().replace("$", "%24").replace("~", "%7E");
        return "\\href{" + address.replaceAll("[#%&_]", "\\\\$0") + "}{" + words + "}";
    }

    private static String character(int point) {
        String text = Character.toString(point);
        if ("#$%&_{}".indexOf(point) >= 0) {
            return "\\" + text;
        }
        String special = SPECIAL.get(text.charAt(0));
        if (special != null) {
            return special;
        }
        if (point < ' ') {
            return " ";
        }
        if (point < 127
                || KNOWN_TO_LATEX.indexOf(point) >= 0
                || (point < 0x180
                        && ACCENTED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                                .matches())) {
            return text;
        }
        // pdflatex has no letters for other scripts, and would stop at one.
        return TexSymbols.command(text)
                .map(command -> "\\ensuremath{" + command + "}")
                .orElse("{[}U+%04X{]}".formatted(point));
    }
}
