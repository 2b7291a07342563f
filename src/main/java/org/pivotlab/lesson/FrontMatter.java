package org.pivotlab.lesson;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.Fields;

/**
 * The keys between the two rules at the top of a lesson.
 *
 * @param end where the second rule ends
 */
record FrontMatter(Fields fields, int end) {
    private static final Pattern RULE = Pattern.compile("(?m)^---\\h*+$");

    static boolean opens(String text) {
        return RULE.matcher(text.stripLeading()).lookingAt();
    }

    static FrontMatter of(String text) throws InputException {
        Matcher rule = RULE.matcher(text);
        if (!rule.find() || !text.substring(0, rule.start()).isBlank()) {
            throw new InputException(Place.START, "input.lesson.front-matter");
        }
        int start = rule.end();
        if (!rule.find()) {
            throw new InputException(Place.START, "input.lesson.front-matter");
        }
        return new FrontMatter(Fields.read(text.substring(start, rule.start()), lineEnds(text, start), 0), rule.end());
    }

    /** The rest of the text. Blank lines stand in for the front matter, so that line numbers hold. */
    String bodyOf(String text) {
        return "\n".repeat(lineEnds(text, end)) + text.substring(end);
    }

    static int lineEnds(String text, int end) {
        return (int) text.chars().limit(end).filter(c -> c == '\n').count();
    }
}
