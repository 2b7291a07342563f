package org.pivotlab.lesson.tex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Numbering;
import org.pivotlab.formula.Sentence.Emphasis;
import org.pivotlab.formula.TexException;
import org.pivotlab.formula.TexGrids;
import org.pivotlab.formula.TexInput;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** The environments that are open in a text: theorems, proofs, lists and those that only arrange a page. */
final class TextEnvironments {
    private static final int DEEPEST = 12;
    private static final Set<String> LISTS = Set.of("itemize", "enumerate", "description");
    private static final Set<String> QUOTATIONS = Set.of("quote", "quotation", "abstract");
    private static final Set<String> CODE = Set.of("verbatim", "lstlisting");
    private static final Set<String> LAYOUT =
            Set.of("document center flushleft flushright figure table minipage frame subequations multicols small"
                    .split(" ", -1));
    private static final Set<String> THEOREMS = Set.of(
            "theorem",
            "lemma",
            "proposition",
            "corollary",
            "definition",
            "example",
            "remark",
            "claim",
            "fact",
            "observation",
            "conjecture",
            "assumption",
            "property",
            "notation",
            "note",
            "exercise",
            "problem",
            "solution",
            "proof");
    private static final Map<String, String> SHORT_NAMES = Map.ofEntries(
            Map.entry("thm", "theorem"),
            Map.entry("theoreme", "theorem"),
            Map.entry("lem", "lemma"),
            Map.entry("lemme", "lemma"),
            Map.entry("prop", "proposition"),
            Map.entry("cor", "corollary"),
            Map.entry("corollaire", "corollary"),
            Map.entry("defn", "definition"),
            Map.entry("exemple", "example"),
            Map.entry("exercice", "exercise"),
            Map.entry("rem", "remark"),
            Map.entry("remarque", "remark"),
            Map.entry("preuve", "proof"));

    /** A kind of theorem. It has no numbers if its counter is empty. */
    record Declared(String word, String counter) {}

    private static final class Open {
        final String name;
        final Place place;
        final Numbering.Target around;
        Optional<ItemMarkers> markers = Optional.empty();
        int items;
        boolean holdsBlock;

        Open(String name, Place place, Numbering.Target around) {
            this.name = name;
            this.place = place;
            this.around = around;
        }
    }

    private final TexProse lesson;
    private final ProseOutput out;
    private final Deque<Open> open = new ArrayDeque<>();
    private Numbering.Target current = new Numbering.Target("", "??");
    private int listMargin = Integer.MAX_VALUE;

    TextEnvironments(TexProse lesson, ProseOutput out) {
        this.lesson = lesson;
        this.out = out;
    }

    boolean isInside() {
        return !open.isEmpty();
    }

    /** How much of a line's indentation is LaTeX's. The rest belongs to a Markdown list. */
    int margin(int indent, boolean listItem) {
        listMargin = listItem ? Math.min(listMargin, indent) : listMargin;
        return Math.min(indent, listMargin);
    }

    /** Numbers the table or figure that is open, and gives the start of its caption. */
    String caption() {
        Optional<String> kind = open.stream()
                .map(inner -> inner.name.replace("*", ""))
                .filter(Set.of("table", "figure")::contains)
                .findFirst();
        kind.ifPresent(name -> current = new Numbering.Target(Words.say("tex.name." + name), lesson.numbering.next(name)));
        return kind.isPresent() ? (current.word() + " " + current.number() + ". ") : "";
    }

    /** Says what the next \label names. */
    void name(Numbering.Target target) {
        current = target;
    }

    /** Reads a command that has to do with environments. Returns whether it is one. */
    boolean command(String name, ProseScanner scanner, int start) {
        TexInput in = scanner.in;
        switch (name) {
            case "begin" -> begin(in.argument(), scanner, start);
            case "end" -> {
                end(in.argument());
                skipSpaces(in);
            }
            case "item" -> item(scanner);
            case "newtheorem" -> declare(in);
            case "label" -> {
                lesson.numbering.label(in.argument(), current);
                out.words("");
                return true;
            }
            default -> {
                return false;
            }
        }
        listMargin = Integer.MAX_VALUE;
        return true;
    }

    private void declare(TexInput in) {
        boolean numbered = !in.take("*");
        String name = in.argument();
        String counter = in.option().orElse(name);
        lesson.theorems.put(name, new Declared(in.argument(), numbered ? counter : ""));
        in.option();
    }

    private Optional<Declared> theorem(String name) {
        String base = name.replace("*", "").toLowerCase(Locale.ROOT);
        String usual = SHORT_NAMES.getOrDefault(base, base);
        boolean numbered = !name.endsWith("*") && !usual.equals("proof") && !usual.equals("solution");
        if (lesson.theorems.containsKey(name) || !THEOREMS.contains(usual)) {
            return Optional.ofNullable(lesson.theorems.get(name));
        }
        return Optional.of(new Declared(Words.say("tex.name." + usual), numbered ? usual : ""));
    }

    private void begin(String name, ProseScanner scanner, int start) {
        Optional<Declared> theorem = theorem(name);
        boolean layout = LAYOUT.contains(name.replace("*", ""));
        if (theorem.isEmpty() && !layout && !LISTS.contains(name) && !QUOTATIONS.contains(name)) {
            whole(name, scanner, start);
            return;
        } else if (open.size() == DEEPEST) {
            throw TexException.tooLarge();
        }
        TexInput in = scanner.in;
        Optional<String> option = option(scanner);
        Open begun = new Open(name, out.place(), current);
        if (name.equals("enumerate")) {
            boolean nested = open.stream().anyMatch(outer -> outer.markers.isPresent());
            begun.markers = Optional.of(ItemMarkers.of(option, nested));
        }
        open.push(begun);
        out.write("\n\n");
        if (theorem.isPresent()) {
            start(begun, Set.of("proof", "preuve").contains(name) ? TexMark.Kind.PROOF : TexMark.Kind.THEOREM, "");
            title(theorem.get(), Set.of("proof", "preuve").contains(name), option, scanner);
        } else if (QUOTATIONS.contains(name)) {
            start(begun, TexMark.Kind.QUOTATION, "");
        } else if (name.equals("frame") && in.peek() == '{') {
            new TextCommands(scanner).heading(in.argument());
        } else if (name.equals("minipage") || name.equals("multicols")) {
            in.argument();
        }
        skipSpaces(in);
    }

    private static Optional<String> option(ProseScanner scanner) {
        int start = scanner.in.position();
        skipSpaces(scanner.in);
        int close = scanner.in.peek() == '[' ? scanner.prose.find("]", start, ProseText.Reach.PARAGRAPH) : -1;
        // Brackets may start a Markdown link, or words that depend on the layout.
        return close < 0 || scanner.in.sees("[[") || scanner.prose.text.startsWith("(http", close + 1)
                ? Optional.empty()
                : scanner.in.option();
    }

    private static void skipSpaces(TexInput in) {
        while (in.peek() == ' ' || in.peek() == '\t') {
            in.next();
        }
    }

    private void start(Open holder, TexMark.Kind kind, String marker) {
        holder.holdsBlock = true;
        out.alone(new TexMark.Begin(kind, marker));
    }

    private void title(Declared kind, boolean proof, Optional<String> option, ProseScanner scanner) {
        String number = kind.counter().isEmpty() ? "" : lesson.numbering.next(kind.counter());
        current = number.isEmpty() ? current : new Numbering.Target(kind.word(), number);
        Optional<String> name = option.map(text -> text.replaceAll("\\s+", " "));
        out.mark(new TexMark.Emphasised(proof ? Emphasis.ITALIC : Emphasis.STRONG), "");
        if (proof) {
            scanner.scan(name.orElse(kind.word()));
        } else {
            scanner.scan((kind.word() + " " + number).strip()
                    + name.map(text -> " (" + text + ")").orElse(""));
        }
        out.words(".");
        out.write("\n\n");
    }

    /** Reads an environment that holds no prose, to its end. */
    private void whole(String name, ProseScanner scanner, int start) {
        String closing = "\\end{" + name + "}";
        int inside = scanner.in.position();
        int close = scanner.prose.find(closing, inside, ProseText.Reach.FENCE);
        String opening = "\\begin{" + name + "}";
        // An environment may hold others of its own name.
        for (int from = inside; close >= 0; ) {
            int nested = scanner.prose.text.substring(from, close).indexOf(opening);
            if (nested < 0) {
                break;
            }
            from += nested + opening.length();
            close = scanner.prose.find(closing, close + 1, ProseText.Reach.FENCE);
        }
        if (close < 0) {
            throw TexException.missing(closing);
        }
        int end = close + closing.length();
        String source = scanner.prose.text.substring(start, end);
        if (TexGrids.knows(name)) {
            scanner.formula(Optional.of(new MathsSpan(source, end, true)), start);
            return;
        }
        scanner.in.moveTo(end);
        if (CODE.contains(name)) {
            out.mark(
                    new TexMark.Source(
                            scanner.prose.text.substring(inside, close).replaceFirst("^\n", ""), true),
                    source);
        } else if (!name.equals("comment")) {
            out.asTyped(source, true, TexException.unknown(opening));
        }
    }

    private void item(ProseScanner scanner) {
        Open list = open.peek();
        if (list == null || !LISTS.contains(list.name)) {
            throw TexException.misplaced("\\item");
        }
        Optional<String> label = option(scanner);
        if (list.holdsBlock) {
            out.alone(new TexMark.End());
        }
        list.items += label.isEmpty() ? 1 : 0;
        Optional<String> marker = label.isPresent()
                ? label.filter(text -> text.matches("[\\w().]{1,5}") && !list.name.equals("description"))
                : list.markers.map(markers -> markers.marker(list.items));
        marker.ifPresent(text -> current = new Numbering.Target("", text.replaceFirst("\\.$", "")));
        start(list, TexMark.Kind.ITEM, marker.orElse("•"));
        if (label.isPresent() && marker.isEmpty()) {
            scanner.scan("\\textbf{" + label.get() + "} ");
        }
        skipSpaces(scanner.in);
    }

    private void end(String name) {
        if (open.stream().noneMatch(begun -> begun.name.equals(name))) {
            throw TexException.misplaced("\\end{" + name + "}");
        }
        while (!open.element().name.equals(name)) {
            abandon();
        }
        close();
    }

    private void close() {
        Open ended = open.pop();
        current = ended.around;
        if (ended.holdsBlock) {
            out.alone(new TexMark.End());
        } else {
            out.write("\n\n");
        }
    }

    private void abandon() {
        Place now = out.place();
        out.from(open.element().place);
        out.notice(Message.of("tex.notice.unended", open.element().name));
        out.from(now);
        close();
    }

    void endAll() {
        while (isInside()) {
            abandon();
        }
    }
}
