package org.pivotlab.lesson;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.formula.Sentence;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** Finds {@code [[trait: these words | those]]} in an author's sentence. Mathematics and code are left as they are. */
final class Alternatives {
    private static final int DEEPEST = 20;

    /**
     * An opening, a bar or a closing, with the spaces inside it. In an odd run of closing brackets the first is the
     * author's own, as after [1,2]. Spaces are taken only from the start of a run, so that a long one is read once.
     */
    private static final Pattern MARK = Pattern.compile(
            "\\[\\[\\s*+([a-z-]++):\\s*+" + "|(?:(?<!\\s)\\s++)?(?:\\|\\s*+|]](?=(?:]]){0," + DEEPEST + "}(?!])))");

    private static final List<String> TRAITS = Stream.concat(
                    Layout.TRAITS.stream(), Stream.of(Book.values()).map(Words::spelling))
            .distinct()
            .toList();

    /** An alternative whose closing brackets are still to come, with the words that came before it. */
    private record Open(String trait, List<Sentence.Span> before, List<Sentence> cases) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Message> faults = new ArrayList<>();
    private List<Sentence.Span> spans = new ArrayList<>();

    private Alternatives() {}

    /** Reads the alternatives in a sentence. One with a fault in it stays as it was typed, with a notice. */
    static Sentence in(Sentence sentence, Consumer<Message> notices) {
        Alternatives found = new Alternatives();
        for (Sentence.Span span : sentence.spans()) {
            if (span instanceof Sentence.Prose prose && prose.emphasis() != Sentence.Emphasis.CODE) {
                found.read(prose);
            } else {
                found.spans.add(span);
            }
        }
        if (found.faults.isEmpty() && !found.open.isEmpty()) {
            found.faults.add(
                    Message.of("task.layout.unclosed", found.open.element().trait()));
        }
        found.faults.stream().findFirst().ifPresent(notices);
        return found.faults.isEmpty() ? new Sentence(found.spans) : sentence;
    }

    private void read(Sentence.Prose prose) {
        Matcher mark = MARK.matcher(prose.text());
        int done = 0;
        while (faults.isEmpty() && mark.find()) {
            if (isMarkup(mark)) {
                add(prose, done, mark.start());
                done = mark.end();
                take(mark);
            }
        }
        add(prose, done, prose.text().length());
    }

    private void add(Sentence.Prose prose, int from, int to) {
        if (from < to) {
            spans.add(prose.saying(prose.text().substring(from, to)));
        }
    }

    private boolean isMarkup(Matcher mark) {
        String trait = mark.group(1);
        if (trait == null) {
            return !open.isEmpty()
                    && (mark.group().endsWith("]]") || open.element().cases().isEmpty());
        }
        if (!TRAITS.contains(trait)) {
            faults.add(Message.of("task.layout.unknown", trait, Spelling.suggestion(trait, TRAITS)));
        } else if (open.size() == DEEPEST) {
            faults.add(Message.of("task.layout.deep", DEEPEST));
        }
        return faults.isEmpty();
    }

    private void take(Matcher mark) {
        if (mark.group(1) != null) {
            open.push(new Open(mark.group(1), spans, new ArrayList<>()));
            spans = new ArrayList<>();
            return;
        }
        Open last = open.element();
        last.cases().add(new Sentence(spans));
        spans = new ArrayList<>();
        if (mark.group().endsWith("]]")) {
            spans = open.pop().before();
            spans.add(new Sentence.Either(
                    last.trait(),
                    last.cases().get(0),
                    last.cases().size() > 1 ? last.cases().get(1) : Sentence.EMPTY));
        }
    }
}
