package org.pivotlab.ui.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.Block;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** The nodes of a lesson's prose. */
public final class BlockViews {
    private static final double PROSE = 0.97;

    private final Supplier<ViewContext> context;
    private final Function<Block, Node> special;
    private Map<GlossaryTerm, Object> sectionTerms = new HashMap<>();

    /** The context is asked for at each block. The function makes the nodes of problems and tasks, which depend on the screen. */
    public BlockViews(Supplier<ViewContext> context, Function<Block, Node> special) {
        this.context = context;
        this.special = special;
    }

    public VBox column(List<Block> blocks) {
        VBox column = Controls.styled(new VBox(), "prose");
        blocks.forEach(block -> column.getChildren().add(node(block)));
        return column;
    }

    /** A task or a problem is never folded away. */
    private static boolean unfolds(Block.Theorem theorem) {
        return theorem.proof()
                && theorem.andInner()
                        .noneMatch(block -> block instanceof Block.Question || block instanceof Block.Statement);
    }

    /** Each paragraph or item, with the formulas and pictures that follow it. */
    private List<Node> paragraphs(List<Block> blocks) {
        List<List<Block>> groups = new ArrayList<>();
        for (Block block : blocks) {
            boolean begins = block instanceof Block.Item
                    || (block instanceof Block.Paragraph && !block.words().equals("□"));
            if (groups.isEmpty() || begins) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(block);
        }
        return groups.stream().<Node>map(this::column).toList();
    }

    private Node node(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            SentenceView view = SentenceView.of(context.get(), PROSE, Tone.PLAIN, paragraph.text());
            view.shareTerms(sectionTerms);
            return view;
        } else if (block instanceof Block.Heading heading) {
            sectionTerms = new HashMap<>();
            return Controls.styled(
                    TermScope.unmarked(SentenceView.of(context.get(), 1.04, Tone.PLAIN, heading.text())), "heading");
        } else if (block instanceof Block.Item item) {
            Label marker = Controls.label(item.marker(), "marker");
            if (item.marker().length() > 2) {
                marker.getStyleClass().add("long");
            }
            marker.setMinWidth(Region.USE_PREF_SIZE);
            VBox content = column(item.content());
            HBox.setHgrow(content, Priority.ALWAYS);
            return new HBox(marker, content);
        } else if (block instanceof Block.Quotation quotation) {
            return Controls.styled(column(quotation.content()), "quotation");
        } else if (block instanceof Block.Theorem theorem) {
            return unfolds(theorem)
                    ? new UnfoldingProof(paragraphs(theorem.inFull()))
                    : Controls.styled(column(theorem.inFull()), theorem.proof() ? "proof" : "theorem");
        } else if (block instanceof Block.Code code) {
            Sentence text =
                    new Sentence(List.of(new Sentence.Prose(code.text().stripTrailing(), Sentence.Emphasis.CODE)));
            return Controls.styled(SentenceView.of(context.get(), PROSE, Tone.PLAIN, text), "code");
        } else if (block instanceof Block.Illustration illustration) {
            return new PictureView(illustration);
        } else if (block instanceof Block.Display display) {
            FormulaPane pane = new FormulaPane(context.get(), 1.16, Pos.CENTER);
            pane.show(display.formula());
            return pane;
        }
        return special.apply(block);
    }
}
