package org.pivotlab.lesson.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Tex;
import org.pivotlab.formula.TexException;
import org.pivotlab.text.Message;

/** The Markdown that a scan leaves, with its placeholders and notices. */
final class ProseOutput {
    private static final int QUOTED = 60;
    // Far more than a lesson may hold: past it, formulas are only counted.
    private static final int MOST_PIECES = 50_000;
    // After a number, a per cent sign is meant as one, unless a space and words set it apart.
    private static final Pattern COMMENT = Pattern.compile("(?<![\\\\\\d])(?:(?<!\\d )%|%(?=\\h*+\\p{L}))[^\\n]*+(?=\\n)");

    private final TexProse lesson;
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> origins = new ArrayList<>(List.of(1));
    private Place place = Place.START;

    ProseOutput(TexProse lesson) {
        this.lesson = lesson;
    }

    /** Says where what is written next was typed. */
    void from(Place typedAt) {
        place = typedAt;
        if (text.isEmpty() || text.charAt(text.length() - 1) == '\n') {
            origins.set(origins.size() - 1, place.line());
        }
    }

    Place place() {
        return place;
    }

    void write(String markdown) {
        text.append(markdown);
        markdown.chars().filter(c -> c == '\n').forEach(unused -> origins.add(place.line()));
    }

    void mark(TexMark mark, String source) {
        text.append(lesson.placeholder(mark, source, 0));
    }

    void words(String words) {
        mark(new TexMark.Words(words), words);
    }

    /** Writes a mark as a paragraph, so that it belongs to no Markdown list or quotation. */
    void alone(TexMark mark) {
        write("\n\n");
        mark(mark, "");
        write("\n\n");
    }

    void formula(String source, boolean display, String typed) {
        TexMark mark = new TexMark.Source(source, display);
        int length = source.length();
        try {
            if (lesson.piecesRead < MOST_PIECES) {
                String expanded = lesson.macros.expand(COMMENT.matcher(source).replaceAll(""));
                length = expanded.length();
                mark = expanded.isBlank()
                        ? new TexMark.Words("")
                        : new TexMark.Maths(Tex.read(expanded, display, lesson.numbering), display);
            }
        } catch (TexException e) {
            notice(Message.of("tex.notice.formula", e.reason(), quoted(source)));
        }
        text.append(lesson.placeholder(mark, typed, 1 + length / 3));
        checkLabels();
    }

    void checkLabels() {
        for (String label : lesson.numbering.takeMissed()) {
            lesson.missedALabel = true;
            notice(Message.of("tex.notice.label", label));
        }
    }

    void asTyped(String source, boolean display, TexException fault) {
        notice(Message.of("tex.notice.text", fault.reason(), quoted(source)));
        mark(new TexMark.Source(source, display), source);
    }

    private static String quoted(String source) {
        String line = source.strip().replaceAll("\\s+", " ");
        return line.length() <= QUOTED ? line : line.substring(0, QUOTED) + "…";
    }

    void notice(Message message) {
        lesson.notices.add(new Notice(place, message));
    }

    TexProse.Marked marked() {
        return new TexProse.Marked(text.toString(), List.copyOf(origins));
    }
}
