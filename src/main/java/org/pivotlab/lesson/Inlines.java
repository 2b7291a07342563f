package org.pivotlab.lesson;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.WebAddress;
import org.pivotlab.lesson.tex.TexMark;
import org.pivotlab.lesson.tex.TexProse;

/** Flattens a paragraph's Markdown and LaTeX into runs of words, and the things that interrupt them. */
final class Inlines {
    sealed interface Part {}

    record Run(Sentence words) implements Part {}

    record Pictured(String path, String description) implements Part {}

    /** A displayed formula, or the start or end of an environment. */
    record Interruption(TexMark mark) implements Part {}

    /**
     * The emphasis and link that are in force.
     *
     * @param target the address as typed, if this style starts a link
     * @param from how many runs of words had been read when it started
     */
    private record Style(Sentence.Emphasis emphasis, Optional<WebAddress> address, String target, int from) {}

    private final TexProse tex;
    private final List<Part> parts = new ArrayList<>();
    private final List<Sentence.Span> spans = new ArrayList<>();
    private final Deque<Style> styles = new ArrayDeque<>();
    private int count;
    private int wordsRead;

    Inlines(TexProse tex, Sentence.Emphasis emphasis) {
        this.tex = tex;
        styles.push(new Style(emphasis, Optional.empty(), "", 0));
    }

    List<Part> read(Node parent) {
        children(parent);
        endRun();
        return parts;
    }

    /** How many nodes have been read. */
    int count() {
        return count;
    }

    private void children(Node parent) {
        for (Node node = parent.getFirstChild(); node != null && count <= Markdown.MOST_PIECES; node = node.getNext()) {
            count++;
            node(node);
        }
    }

    private void node(Node node) {
        if (node instanceof Text text) {
            marks(text.getLiteral());
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            words(node instanceof SoftLineBreak ? " " : "\n");
        } else if (node instanceof Code code) {
            words(tex.restored(code.getLiteral()), Sentence.Emphasis.CODE);
        } else if (node instanceof HtmlInline html) {
            marks(html.getLiteral().startsWith("<!--") ? "" : html.getLiteral());
        } else if (node instanceof Image image) {
            Inlines description = new Inlines(tex, Sentence.Emphasis.NONE);
            String words = joined(description.read(image)).text();
            endRun();
            parts.add(new Pictured(tex.restored(image.getDestination()), words));
        } else {
            if (node instanceof Link link) {
                link(tex.restored(link.getDestination()));
            } else {
                emphasise(
                        node instanceof StrongEmphasis
                                ? Sentence.Emphasis.STRONG
                                : (node instanceof Emphasis
                                        ? Sentence.Emphasis.ITALIC
                                        : styles.element().emphasis()));
            }
            children(node);
            close();
        }
    }

    private void marks(String text) {
        List<TexMark> marks = tex.marks(text);
        count += Math.max(0, marks.size() - 1);
        // A paragraph with more than this is refused anyway.
        for (TexMark mark : marks.subList(0, Math.min(marks.size(), Markdown.MOST_PIECES))) {
            if (mark instanceof TexMark.Words words) {
                words(words.text());
            } else if (mark instanceof TexMark.Maths maths && !maths.display()) {
                spans.add(new Sentence.Maths(maths.formula(), styles.element().emphasis() == Sentence.Emphasis.STRONG));
            } else if (mark instanceof TexMark.Source source && !source.display()) {
                words(source.text(), Sentence.Emphasis.CODE);
            } else if (mark instanceof TexMark.Emphasised emphasised) {
                emphasise(emphasised.emphasis());
            } else if (mark instanceof TexMark.Hyperlink link) {
                link(link.address());
            } else if (mark instanceof TexMark.Close) {
                close();
            } else {
                endRun();
                parts.add(new Interruption(mark));
            }
        }
    }

    private void emphasise(Sentence.Emphasis emphasis) {
        styles.push(new Style(emphasis, styles.element().address(), "", 0));
    }

    private void link(String target) {
        styles.push(new Style(styles.element().emphasis(), WebAddress.of(target), target, wordsRead));
    }

    /** An address is written out if it cannot be opened, or if its link has no words to click on. */
    private void close() {
        Style style = styles.element();
        boolean worded = wordsRead > style.from();
        if (!style.target().isEmpty() && !worded) {
            words(style.target());
        }
        if (styles.size() > 1) {
            styles.pop();
        }
        boolean spelled = !spans.isEmpty() && spans.get(spans.size() - 1).text().equals(style.target());
        if (worded && !spelled && style.address().isEmpty() && !style.target().matches("|#.*")) {
            words(" (" + style.target() + ")");
        }
    }

    private void words(String text) {
        words(text, styles.element().emphasis());
    }

    private void words(String text, Sentence.Emphasis emphasis) {
        // A comment or command that shows nothing leaves the spaces on both its sides.
        boolean spaced = spans.isEmpty()
                || (spans.get(spans.size() - 1) instanceof Sentence.Prose last
                        && last.text().endsWith(" "));
        String shown = spaced && emphasis != Sentence.Emphasis.CODE ? text.stripLeading() : text;
        if (!shown.isEmpty()) {
            spans.add(new Sentence.Prose(shown, emphasis, styles.element().address()));
            wordsRead += shown.isBlank() ? 0 : 1;
        }
    }

    private void endRun() {
        while (!spans.isEmpty() && spans.get(spans.size() - 1) instanceof Sentence.Prose last) {
            spans.remove(spans.size() - 1);
            if (!last.text().isBlank()) {
                spans.add(last.saying(last.text().stripTrailing()));
                break;
            }
        }
        if (!spans.isEmpty()) {
            parts.add(new Run(new Sentence(spans)));
            spans.clear();
        }
    }

    /** The parts as one sentence, for a place that cannot hold blocks. */
    static Sentence joined(List<Part> parts) {
        return parts.stream().map(Inlines::inSentence).reduce(Sentence.EMPTY, Sentence::then);
    }

    private static Sentence inSentence(Part part) {
        if (part instanceof Run run) {
            return run.words();
        } else if (part instanceof Pictured picture) {
            return Sentence.plain(picture.description());
        }
        TexMark mark = ((Interruption) part).mark();
        if (mark instanceof TexMark.Maths maths) {
            return Sentence.of(maths.formula());
        } else if (mark instanceof TexMark.Source source) {
            return new Sentence(List.of(new Sentence.Prose(source.text(), Sentence.Emphasis.CODE)));
        }
        return mark instanceof TexMark.Begin begin && begin.kind() == TexMark.Kind.ITEM
                ? Sentence.plain("\n" + begin.marker())
                : Sentence.EMPTY;
    }
}
