package org.pivotlab.lesson;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.tex.TexProse;
import org.pivotlab.text.Message;

/** Turns one lesson's Markdown into blocks. Its LaTeX is read by {@link TexProse}, and HTML stays text. */
final class Markdown {
    private static final int DEEPEST = 20;
    // What the window can lay out in a moment: words, and parts of formulas.
    static final int MOST_PIECES = 8_000;
    private static final Pattern COMMENT = Pattern.compile("(?s)<!(?=--).*?(?:-->|\\z)");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();
    private static final Parser INLINE =
            Parser.builder().enabledBlockTypes(Set.of()).build();

    /**
     * A fenced block.
     *
     * @param place where its opening fence is; its text starts on the next line, in the same column
     */
    record Fence(String info, String text, Place place) {}

    interface FenceReader {
        Block read(Fence fence) throws InputException;
    }

    interface PictureReader {
        Picture read(String path, Place place) throws InputException;
    }

    private record Readers(FenceReader fences, PictureReader pictures) {}

    private final List<Notice> notices = new ArrayList<>();
    private final TexProse tex = new TexProse();
    private List<Integer> origins = List.of();
    private int pieces;

    List<Notice> notices() {
        return Stream.concat(tex.notices().stream(), notices.stream())
                .sorted(Comparator.comparingInt(notice -> notice.place().line()))
                .toList();
    }

    void requireRoom(Place place) throws InputException {
        if (pieces + tex.pieces() > MOST_PIECES) {
            throw new InputException(place, "input.lesson.limit.pieces");
        }
    }

    List<Block> blocks(String text, FenceReader fences, PictureReader pictures) throws InputException {
        try {
            TexProse.Lines lines = new TexProse.Lines();
            findLines(PARSER.parse(text), lines);
            TexProse.Marked marked = tex.body(text, lines);
            origins = marked.origins();
            return blocks(PARSER.parse(marked.text()), 0, new Readers(fences, pictures));
        } catch (StackOverflowError e) {
            throw new InputException(Place.START, "input.lesson.deep", DEEPEST);
        }
    }

    /** Notes the lines of code and tables, in which LaTeX is read differently or not at all. */
    private static void findLines(Node parent, TexProse.Lines lines) {
        for (Node node : children(parent)) {
            if (node instanceof FencedCodeBlock || isCommentedOut(node)) {
                cover(node, lines.fenced());
            } else if (node instanceof IndentedCodeBlock) {
                cover(node, lines.indented());
            } else if (node instanceof TableBlock) {
                cover(node, lines.tables());
            } else if (!(node instanceof Paragraph)) {
                findLines(node, lines);
            }
        }
    }

    private static boolean isCommentedOut(Node node) {
        return node instanceof HtmlBlock html && withoutComments(html).isBlank();
    }

    private static String withoutComments(HtmlBlock html) {
        return COMMENT.matcher(html.getLiteral()).replaceAll("");
    }

    private static void cover(Node node, BitSet lines) {
        List<SourceSpan> spans = node.getSourceSpans();
        if (!spans.isEmpty()) {
            lines.set(spans.get(0).getLineIndex(), spans.get(spans.size() - 1).getLineIndex() + 1);
        }
    }

    /** Reads the text of a task's question, hint or option. */
    Sentence inline(String text, Place place) {
        try {
            List<Inlines.Part> parts = children(INLINE.parse(tex.inline(text, place))).stream()
                    .flatMap(paragraph -> parts(paragraph, Sentence.Emphasis.NONE).stream())
                    .toList();
            return withAlternatives(sentence(parts, place), place);
        } catch (StackOverflowError e) {
            return Sentence.plain(text);
        }
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private List<Block> blocks(Node parent, int depth, Readers readers) throws InputException {
        if (depth > DEEPEST) {
            throw new InputException(place(parent), "input.lesson.deep", DEEPEST);
        }
        BlockNesting blocks = new BlockNesting();
        for (Node node : children(parent)) {
            pieces += 3;
            if (node instanceof Heading) {
                Sentence title = sentence(parts(node, Sentence.Emphasis.STRONG), place(node));
                blocks.add(new Block.Heading(withAlternatives(title, place(node))));
            } else if (node instanceof Paragraph) {
                paragraph(node, place(node), blocks, readers.pictures());
            } else if (node instanceof ListBlock) {
                int number = node instanceof OrderedList list ? list.getMarkerStartNumber() : -1;
                for (Node item : children(node)) {
                    pieces += 3;
                    blocks.add(new Block.Item(number < 0 ? "•" : number++ + ".", blocks(item, depth + 1, readers)));
                }
            } else if (node instanceof BlockQuote) {
                blocks.add(new Block.Quotation(blocks(node, depth + 1, readers)));
            } else if (node instanceof TableBlock) {
                blocks.add(new Block.Display(table(node)));
            } else if (node instanceof FencedCodeBlock code) {
                Fence fence = new Fence(code.getInfo().strip(), tex.restored(code.getLiteral()), place(node));
                if (fence.info().equals("math")) {
                    blocks.add(tex.display(fence.text(), fence.place()));
                } else {
                    blocks.add(readers.fences().read(fence));
                }
            } else if (node instanceof IndentedCodeBlock code) {
                blocks.add(new Block.Code(tex.restored(code.getLiteral())));
            } else if (node instanceof HtmlBlock html) {
                html(html, blocks, readers.pictures());
            }
            requireRoom(place(node));
        }
        return blocks.blocks();
    }

    private Place place(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        if (spans.isEmpty()) {
            return Place.START;
        }
        int line = origins.get(Math.min(origins.size() - 1, spans.get(0).getLineIndex()));
        return new Place(line, spans.get(0).getColumnIndex() + 1, 0);
    }

    /** Comments are hidden. What follows one is Markdown, and any other HTML is text. */
    private void html(HtmlBlock html, BlockNesting blocks, PictureReader pictures) throws InputException {
        String literal = html.getLiteral();
        if (literal.lastIndexOf("<!--") > literal.lastIndexOf("-->")) {
            notices.add(new Notice(place(html), Message.of("tex.notice.comment")));
        }
        Node shown = new Paragraph();
        if (literal.stripLeading().startsWith("<!--")) {
            shown = INLINE.parse(withoutComments(html));
        } else {
            shown.appendChild(new Text(withoutComments(html)));
        }
        paragraph(shown, place(html), blocks, pictures);
    }

    /** Images, displayed formulas and environments break a paragraph. */
    private void paragraph(Node paragraph, Place place, BlockNesting blocks, PictureReader pictures)
            throws InputException {
        for (Inlines.Part part : parts(paragraph, Sentence.Emphasis.NONE)) {
            if (part instanceof Inlines.Run run) {
                blocks.add(new Block.Paragraph(withAlternatives(run.words(), place)));
            } else if (part instanceof Inlines.Pictured image) {
                pieces += 400;
                requireRoom(place);
                blocks.add(new Block.Illustration(picture(image.path(), place, pictures), image.description()));
            } else if (part instanceof Inlines.Interruption interruption) {
                blocks.add(interruption.mark());
            }
        }
        if (blocks.depth() > DEEPEST) {
            throw new InputException(place, "input.lesson.deep", DEEPEST);
        }
    }

    /** Editors write a path as an address, such as sch%C3%A9ma.png. A file may also have such a name itself. */
    private static Picture picture(String path, Place place, PictureReader pictures) throws InputException {
        String decoded = ESCAPES.matcher(path)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
        try {
            return pictures.read(decoded, place);
        } catch (InputException first) {
            try {
                return pictures.read(path.replace("%20", " "), place);
            } catch (InputException second) {
                throw first;
            }
        }
    }

    private Formula table(Node table) {
        List<Formula.Line> lines = new ArrayList<>();
        for (Node section : children(table)) {
            for (Node row : children(section)) {
                Formula.Line line = Formula.Line.of(children(row).stream()
                        .map(cell -> cell((TableCell) cell, place(table)))
                        .toList());
                lines.add(lines.size() == 1 ? line.underRule() : line);
            }
        }
        return new Formula.Table(lines);
    }

    private Formula cell(TableCell cell, Place place) {
        pieces++;
        Sentence.Emphasis emphasis = cell.isHeader() ? Sentence.Emphasis.STRONG : Sentence.Emphasis.NONE;
        Formula content = sentence(parts(cell, emphasis), place).unbroken();
        boolean flushLeft = cell.getAlignment() == null || cell.getAlignment() == TableCell.Alignment.LEFT;
        return Formula.row(
                flushLeft ? Formulas.EMPTY : Formulas.FILL,
                content,
                cell.getAlignment() == TableCell.Alignment.CENTER ? Formulas.FILL : Formulas.EMPTY,
                Formula.gap(cell.getNext() == null ? 0 : 0.6));
    }

    private Sentence withAlternatives(Sentence sentence, Place place) {
        return Alternatives.in(sentence, message -> notices.add(new Notice(place, message)));
    }

    private List<Inlines.Part> parts(Node parent, Sentence.Emphasis emphasis) {
        Inlines inlines = new Inlines(tex, emphasis);
        List<Inlines.Part> parts = inlines.read(parent);
        pieces += inlines.count();
        return parts;
    }

    private Sentence sentence(List<Inlines.Part> parts, Place place) {
        for (Inlines.Part part : parts) {
            if (part instanceof Inlines.Pictured image) {
                notices.add(new Notice(place, Message.of("tex.notice.image", image.path())));
            }
        }
        return Inlines.joined(parts);
    }
}
