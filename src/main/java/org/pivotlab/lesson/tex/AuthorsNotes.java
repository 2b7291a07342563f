package org.pivotlab.lesson.tex;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pivotlab.step.Cancellation;

/** Takes out of a lesson's text the places where an author keeps solutions: solution blocks, and comments of any kind. */
public final class AuthorsNotes {
    private static final String SOLUTION_NAMES = "(?i:solutions?|soln?|answers?|corrige|correction|reponse)\\*?";
    private static final Pattern SOLUTION =
            Pattern.compile("(?s)\\\\begin\\{(" + SOLUTION_NAMES + ")}.*?\\\\end\\{\\1}|\\\\iffalse\\b.*?\\\\fi\\b");

    private static final Pattern HTML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");

    /** Each kind of comment, with what takes its place. TeX's keeps its sign, which joins two lines. */
    private static final List<Map.Entry<Pattern, String>> COMMENTS = List.of(
            Map.entry(HTML_COMMENT, ""),
            Map.entry(HTML_COMMENT, "<!-- -->"),
            Map.entry(Pattern.compile("(?m)^ {0,3}\\[[^\\]\\n]*+]:\\h*+(?:#|<>)\\h.*+$"), ""),
            Map.entry(Pattern.compile("(?s)\\\\begin\\{comment}.*?\\\\end\\{comment}"), ""),
            Map.entry(Pattern.compile("(?s)(?<=\\\\end\\{document}).++"), "\n"),
            // The last sign of a line first, since an earlier one may be a per cent sign.
            Map.entry(Pattern.compile("(?m)%[^%\\n]++$"), "%"),
            Map.entry(Pattern.compile("(?m)(?<![\\\\\\d])%.++$"), "%"));

    private AuthorsNotes() {}

 static boolean isSolution(String environment) {
 return environment.matches(SOLUTION_NAMES);
 }

    /** What looks like a comment is one if the reader is shown the same without it. The function says what is shown. */
    public static String removedFrom(String lesson, Function<String, Object> shown) {
        String text = SOLUTION.matcher(lesson).replaceAll("");
        Object wanted = shown.apply(text);
        for (Map.Entry<Pattern, String> kind : COMMENTS) {
            String withoutAny = kind.getKey().matcher(text).replaceAll(kind.getValue());
            if (withoutAny.equals(text) || shown.apply(withoutAny).equals(wanted)) {
                text = withoutAny;
                continue;
            }
            // From the end, so that the places of the earlier ones hold.
            List<MatchResult> found = kind.getKey().matcher(text).results().toList();
            for (int k = found.size() - 1; k >= 0; k--) {
                Cancellation.check();
                String without = text.substring(0, found.get(k).start())
                        + kind.getValue()
                        + text.substring(found.get(k).end());
                text = shown.apply(without).equals(wanted) ? without : text;
            }
        }
        return text;
    }
}
