package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;

/** A piece of a lesson's page. */
public sealed interface Block {
    /** All that is read in it, as plain text. A problem and a task have theirs elsewhere. */
    default String words() {
        if (this instanceof Heading heading) {
            return heading.text().text();
        } else if (this instanceof Paragraph paragraph) {
            return paragraph.text().text();
        } else if (this instanceof Display display) {
            return display.formula().text();
        } else if (this instanceof Code code) {
            return code.text();
        }
        return inner().stream().map(Block::words).collect(Collectors.joining("\n"));
    }

    /** The blocks that it holds. */
    default List<Block> inner() {
        if (this instanceof Item item) {
            return item.content();
        } else if (this instanceof Quotation quotation) {
            return quotation.content();
        }
        return this instanceof Theorem theorem ? theorem.content() : List.of();
    }

    /** This block and all that it holds, at any depth. */
    default Stream<Block> andInner() {
        return Stream.concat(Stream.of(this), inner().stream().flatMap(Block::andInner));
    }

    record Heading(Sentence text) implements Block {}

    record Paragraph(Sentence text) implements Block {}

    /** A list item, with its bullet or number. */
    record Item(String marker, List<Block> content) implements Block {}

    record Quotation(List<Block> content) implements Block {}

    /** A theorem, definition, example or the like, or a proof. */
    record Theorem(Sentence title, boolean proof, List<Block> content) implements Block {
        /** As a book prints it: the title starts the first paragraph, and a square ends a proof. */
        public List<Block> inFull() {
            List<Block> blocks = new ArrayList<>(content);
            if (!blocks.isEmpty() && blocks.get(0) instanceof Paragraph first) {
                blocks.set(0, new Paragraph(title.then(first.text())));
            } else {
                blocks.add(0, new Paragraph(title));
            }
            if (proof) {
                Sentence square = Sentence.of(Formula.upright("□"));
                if (blocks.get(blocks.size() - 1) instanceof Paragraph last) {
                    blocks.set(blocks.size() - 1, new Paragraph(last.text().then(square)));
                } else {
                    blocks.add(new Paragraph(square));
                }
            }
            return blocks;
        }
    }

    record Code(String text) implements Block {}

    /** A formula or a table, on a line of its own. */
    record Display(Formula formula) implements Block {}

    record Illustration(Picture picture, String description) implements Block {}

    /** The lesson's task at this position. */
    record Question(int task) implements Block {}

    /** The lesson's problem at this position. */
    record Statement(int problem) implements Block {}

    /** A theorem of the course with its proof, to be worked on the lesson's problem at this position. */
    record Proof(NamedTheorem theorem, int problem) implements Block {}
}
