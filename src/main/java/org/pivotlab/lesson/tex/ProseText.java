package org.pivotlab.lesson.tex;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.format.Place;
import org.pivotlab.formula.TexInput;

/** A text that is being scanned: its lines, and how far ahead a closing delimiter may be looked for. */
final class ProseText {
    // Thousands of delimiters that never close must not take thousands of long searches.
    private static final long MOST_SEARCHED = 20_000_000;
    private static final Pattern NEW_BLOCK = Pattern.compile("\\h*+(?:[-*]\\h|\\d++[.)]\\h|#++\\h)");

    final String text;
    final TexProse.Lines lines;
    private final Place place;
    private final boolean body;
    private final int[] starts;
    private long searched;

    /** All of a text that is not the lesson's body counts as being at the given place. */
    ProseText(String text, TexProse.Lines lines, Place place, boolean body) {
        this.text = text;
        this.lines = lines;
        this.place = place;
        this.body = body;
        starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    int line(int at) {
        int found = Arrays.binarySearch(starts, at);
        return found >= 0 ? found : -found - 2;
    }

    int lineStart(int at) {
        return starts[line(at)];
    }

    int lineEnd(int at) {
        int next = line(at) + 1;
        return next < starts.length ? starts[next] - 1 : text.length();
    }

    Place place(int at) {
        return body ? new Place(line(at) + 1, at - lineStart(at) + 1, 0) : place;
    }

    /** The character at a position, or a line's end outside the text. */
    char charAt(int at) {
        return at >= 0 && at < text.length() ? text.charAt(at) : '\n';
    }

    /** The last character before a position that is not a space. */
    char before(int at) {
        int last = at - 1;
        while (last > at - 80 && (charAt(last) == '\t' || Character.isSpaceChar(charAt(last)))) {
            last--;
        }
        return charAt(last);
    }

    boolean inTable(int at) {
        return lines.tables().get(line(at));
    }

    enum Reach {
        /** To the end of a paragraph, a list's item or a table's cell. */
        SENTENCE,
        PARAGRAPH,
        /** To the next fenced block. */
        FENCE
    }

    /** Where the closing delimiter next stands, other than after a backslash; or -1. */
    int find(String closing, int from, Reach reach) {
        boolean cell = reach == Reach.SENTENCE && inTable(from);
        int end = Math.min(text.length(), from + TexInput.LONGEST);
        for (int at = from; at < end && spend(1); at++) {
            char c = text.charAt(at);
            if (text.startsWith(closing, at)) {
                return at;
            } else if ((cell && (c == '|' || c == '\n')) || (c == '\n' && stops(at + 1, reach))) {
                return -1;
            }
            at += c == '\\' && charAt(at + 1) != '\n' && !closing.startsWith("`") ? 1 : 0;
        }
        return -1;
    }

    boolean spend(int characters) {
        searched += characters;
        return searched < MOST_SEARCHED;
    }

    private boolean stops(int lineStart, Reach reach) {
        String line = text.substring(lineStart, lineEnd(lineStart));
        return lines.fenced().get(line(lineStart))
                || (reach != Reach.FENCE && line.isBlank())
                || (reach == Reach.SENTENCE && NEW_BLOCK.matcher(line).lookingAt());
    }

    /** Whether a stretch stays clear of problems and tasks, which no LaTeX may swallow. */
    boolean isClear(int from, int to) {
        int fence = lines.fenced().nextSetBit(line(from));
        return fence < 0 || fence > line(to);
    }
}
