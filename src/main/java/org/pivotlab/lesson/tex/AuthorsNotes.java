package org.pivotlab.lesson.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pivotlab.step.Cancellation;

/** Takes out of a lesson's text the places where an author keeps solutions. */
public final class AuthorsNotes {
    private static final String NAME = "(?i:(?:model|show)?(?:solutions?|sol|soln|ans|answers?)|corrig[eé]|correction|r[eé]ponses?)";
    private static final String BRACED = "\\{(?:[^{}]++|\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+})*+}";

    /** Each way to write a solution, with what students are to see in its place. */
    private static final List<Map.Entry<Pattern, String>> SOLUTIONS = List.of(
            kind("(?s)\\\\begin\\{(" + NAME + "\\*?)}.*?\\\\end\\{\\1}", ""),
            kind("(?s)\\\\begin\\{proof}\\h*+\\[" + NAME + "\\b.*?\\\\end\\{proof}", ""),
            // Within a line, such a macro may be a symbol.
            kind("(?m)^\\h*+\\\\" + NAME + "\\h*+" + BRACED + "\\h*+$", ""),
            kind("\\\\newif\\h*+\\\\if" + NAME + "\\b|\\\\" + NAME + "(?:true|false)\\b", ""),
            kind("(?s)\\\\if(?:false|" + NAME + ")\\b.*?(?:\\\\else\\b(.*?))?\\\\fi\\b", "$1"));

    private static final String HTML_COMMENT = "(?s)<!--.*?(?:-->|\\z)";

    /** Each kind of comment, with what takes its place. TeX's keeps its sign, which joins two lines. */
    private static final List<Map.Entry<Pattern, String>> COMMENTS = List.of(
            kind(HTML_COMMENT, ""),
            kind(HTML_COMMENT, "<!-- -->"),
            kind("(?m)^ {0,3}\\[[^\\]\\n]*+]:\\h*+(?:#|<>)\\h.*+$", ""),
            kind("(?s)\\\\begin\\{comment}.*?\\\\end\\{comment}", ""),
            // The last sign of a line first, since an earlier one may be a per cent sign.
            kind("(?m)%[^%\\n]++$", "%"),
            kind("(?m)(?<![\\\\\\d])%.++$", "%"));

    private static final Pattern MACRO = Pattern.compile("\\\\(?:(?:re)?newcommand\\*?\\{?|def)\\\\([A-Za-z]++)");
    private static final Pattern SUSPECT =
            Pattern.compile("(?<![\\\\\\d])%\\h*+\\S|\\\\if(?!f\\b)[a-z]++|\\\\end\\{document}\\s*+[^`\\s]");

    private AuthorsNotes() {}

    private static Map.Entry<Pattern, String> kind(String pattern, String replacement) {
        return Map.entry(Pattern.compile(pattern), replacement);
    }

    public static String withoutSolutions(String lesson) {
        String text = lesson;
        for (Map.Entry<Pattern, String> kind : SOLUTIONS) {
            text = kind.getKey().matcher(text).replaceAll(kind.getValue());
        }
        return text;
    }

    /** What looks like a comment is one if the reader is shown the same without it. The function says what is shown. */
    public static String withoutComments(String lesson, Function<String, Object> shown) {
        // A macro of the author's own may hide its argument.
        List<Map.Entry<Pattern, String>> kinds = new ArrayList<>(COMMENTS);
        MACRO.matcher(lesson).results().map(macro -> "\\\\" + macro.group(1)).distinct().forEach(
                macro -> kinds.add(kind("(?<!\\\\def)" + macro + "\\h*+" + BRACED, macro + "{}")));
        String text = lesson;
        Object wanted = shown.apply(text);
        for (Map.Entry<Pattern, String> kind : kinds) {
            String withoutAny = kind.getKey().matcher(text).replaceAll(kind.getValue());
            if (withoutAny.equals(text) || shown.apply(withoutAny).equals(wanted)) {
                text = withoutAny;
            } else if (COMMENTS.contains(kind)) {
                text = withoutEach(text, kind, shown.andThen(wanted::equals));
            }
        }
        return text;
    }

    private static String withoutEach(String lesson, Map.Entry<Pattern, String> kind, Function<String, Boolean> isSame) {
        String text = lesson;
        // From the end, so that the places of the earlier ones hold.
        List<MatchResult> found = kind.getKey().matcher(text).results().toList();
        for (int k = found.size() - 1; k >= 0; k--) {
            Cancellation.check();
            String without = text.substring(0, found.get(k).start()) + kind.getValue() + text.substring(found.get(k).end());
            text = isSame.apply(without) ? without : text;
        }
        return text;
    }

    /** What is left that LaTeX might hide, each with the rest of its line. */
    public static List<String> suspects(String lesson) {
        return lesson.contains("\\")
                ? SUSPECT.matcher(lesson)
                        .results()
                        .map(found -> lesson.substring(found.start()).lines().findFirst().orElseThrow())
                        .toList()
                : List.of();
    }
}
