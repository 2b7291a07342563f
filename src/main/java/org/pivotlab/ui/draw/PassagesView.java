package org.pivotlab.ui.draw;

import java.util.List;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;

/** Remarks and formulas, one under another. Pictures are left out. */
public final class PassagesView extends Scroller {
    private static final double SCALE = 0.88;

    private final ViewContext context;
    private final double scale;
    private final VBox column = Controls.styled(new VBox(), "remarks");
    private List<Passage> shown = List.of();

    public PassagesView(ViewContext context, String id) {
        this(context, id, SCALE);
    }

    /** The scale is relative to ordinary text. */
    public PassagesView(ViewContext context, String id, double scale) {
        this.scale = scale;
        this.context = context;
        setId(id);
        setContent(column);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    public void show(List<Passage> passages) {
        ObservableList<Node> nodes = column.getChildren();
        nodes.remove(Math.min(passages.size(), nodes.size()), nodes.size());
        for (int i = 0; i < passages.size(); i++) {
            if (i == nodes.size()) {
                nodes.add(node(passages.get(i)));
            } else if (!passages.get(i).equals(shown.get(i))) {
                nodes.set(i, node(passages.get(i)));
            }
        }
        shown = passages;
    }

    private Node node(Passage passage) {
        return node(context, scale, passage);
    }

    /** One passage, for a column that something else scrolls. */
    public static Node node(ViewContext context, double scale, Passage passage) {
        if (passage instanceof Passage.Said said) {
            RemarkView view = new RemarkView(context, scale);
            view.show(said.remark());
            return view;
        } else if (passage instanceof Passage.Shown formula) {
            FormulaPane pane = new FormulaPane(context, 1.25 * scale, Pos.CENTER);
            pane.show(formula.formula());
            return pane;
        }
        return passage instanceof Passage.Title title
                ? Controls.styled(SentenceView.of(context, scale, Tone.PLAIN, title.text()), "heading")
                : new Region();
    }
}
