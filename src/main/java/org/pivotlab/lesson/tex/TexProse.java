package org.pivotlab.lesson.tex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Macros;
import org.pivotlab.formula.Numbering;

/**
 * The LaTeX of one lesson. Each piece of it is replaced by a numbered placeholder before Markdown sees the text, since
 * Markdown would take a formula's stars for emphasis, and a line of it that starts with a minus for a list.
 */
public final class TexProse {
    // Punctuation, as a dollar is, so that emphasis next to a formula is read in the same way.
    static final char OPENING = '⸂';
    private static final char CLOSING = '⸃';
    private static final Pattern PLACEHOLDER = Pattern.compile(OPENING + "(\\d{1,7})" + CLOSING);

    /** What Markdown makes of the lines as they were typed, counted from 0. */
    public record Lines(BitSet fenced, BitSet indented, BitSet tables) {
        public Lines() {
            this(new BitSet(), new BitSet(), new BitSet());
        }
    }

    /**
     * A text with placeholders.
     *
     * @param origins for each of its lines, the line on which it was typed
     */
    public record Marked(String text, List<Integer> origins) {}

    private record Entry(TexMark mark, String source, int pieces) {}

    final Numbering numbering = new Numbering();
    final Map<String, TextEnvironments.Declared> theorems = new HashMap<>();
    final List<Notice> notices = new ArrayList<>();
    Macros macros = new Macros();
    boolean missedALabel;
    int piecesRead;
    int expanded;
    private int piecesShown;
    private final List<Entry> entries = new ArrayList<>();

    /** Reads a lesson's body. This comes first, since the tasks may use its macros and labels. */
    public Marked body(String text, Lines lines) {
        Marked marked = new ProseScanner(this, new ProseText(text, lines, Place.START, true)).read();
        if (!missedALabel) {
            return marked;
        }
        // As in LaTeX, a reference to something further down takes a second reading.
        numbering.restart();
        macros = new Macros();
        theorems.clear();
        notices.clear();
        entries.clear();
        piecesRead = 0;
        expanded = 0;
        return new ProseScanner(this, new ProseText(text, lines, Place.START, true)).read();
    }

    /** Reads a question, hint or option. Its numbers start from 1, so that it reads the same wherever its task is. */
    public String inline(String text, Place place) {
        numbering.restart();
        return new ProseScanner(this, new ProseText(text, new Lines(), place, false))
                .read()
                .text();
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Reads a formula that has a fenced block to itself. */
    public TexMark display(String source, Place place) {
        ProseOutput out = new ProseOutput(this);
        out.from(place);
        out.formula(source, true, source);
        return shown(entries.get(entries.size() - 1));
    }

    /** A measure of the work of laying out the formulas whose marks have been asked for. */
    public int pieces() {
        return piecesShown;
    }

    private TexMark shown(Entry entry) {
        piecesShown += entry.pieces();
        return entry.mark();
    }

    String placeholder(TexMark mark, String source, int pieces) {
        entries.add(new Entry(mark, source, pieces));
        piecesRead += pieces;
        return OPENING + String.valueOf(entries.size() - 1) + CLOSING;
    }

    private Entry entry(MatchResult placeholder) {
        int number = Integer.parseInt(placeholder.group(1));
        return number < entries.size()
                ? entries.get(number)
                : new Entry(new TexMark.Words(placeholder.group()), placeholder.group(), 0);
    }

    /** The words and the placeholders' marks, in order. */
    public List<TexMark> marks(String text) {
        List<TexMark> marks = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int done = 0;
        while (placeholder.find()) {
            marks.add(new TexMark.Words(text.substring(done, placeholder.start())));
            marks.add(shown(entry(placeholder)));
            done = placeholder.end();
        }
        marks.add(new TexMark.Words(text.substring(done)));
        marks.removeIf(new TexMark.Words("")::equals);
        return marks;
    }

    /** The text as it was typed, for what turns out to be code or an address. */
    public String restored(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(entry(found).source()));
    }
}
