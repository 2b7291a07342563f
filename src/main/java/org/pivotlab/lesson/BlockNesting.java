package org.pivotlab.lesson;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.tex.TexMark;

/** Gathers blocks, and puts those between the start and end of a LaTeX environment inside one block. */
final class BlockNesting {
    private record Open(TexMark.Begin begin, List<Block> before) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private List<Block> blocks = new ArrayList<>();

    void add(Block block) {
        blocks.add(block);
    }

    void add(TexMark mark) {
        if (mark instanceof TexMark.Maths maths) {
            add(new Block.Display(maths.formula()));
        } else if (mark instanceof TexMark.Source source) {
            add(new Block.Code(source.text()));
        } else if (mark instanceof TexMark.Begin begin) {
            open.push(new Open(begin, blocks));
            blocks = new ArrayList<>();
        } else if (!open.isEmpty()) {
            end();
        }
    }

    int depth() {
        return open.size();
    }

    private void end() {
        Open ended = open.pop();
        List<Block> content = blocks;
        blocks = ended.before();
        add(
                switch (ended.begin().kind()) {
                    case ITEM -> new Block.Item(ended.begin().marker(), content);
                    case QUOTATION -> new Block.Quotation(content);
                    case THEOREM -> theorem(false, content);
                    case PROOF -> theorem(true, content);
                });
    }

    private static Block theorem(boolean proof, List<Block> content) {
        return !content.isEmpty() && content.get(0) instanceof Block.Paragraph title
                ? new Block.Theorem(title.text(), proof, List.copyOf(content.subList(1, content.size())))
                : new Block.Theorem(Sentence.EMPTY, proof, content);
    }

    List<Block> blocks() {
        while (!open.isEmpty()) {
            end();
        }
        return blocks;
    }
}
