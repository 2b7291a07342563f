package org.pivotlab.ui.tableau;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.kit.ViewContext;

/** Two tableaux in the same size of type, side by side or one above the other, whichever lets it be larger. Either may be hidden. */
public final class TableauPair extends Region {
    private static final double CAPTION = 1.35;
    private static final double BETWEEN = 2;

    private final ViewContext context;
    private final List<DictionaryView> views;
    private final List<FormulaView> captions;
    private final FormulaView arrow;
    private boolean aligned;

    /** At most two of the views are visible at a time. */
    public TableauPair(ViewContext context, DictionaryView... views) {
        this.context = context;
        this.views = List.of(views);
        captions = List.of(new FormulaView(context, 1.02), new FormulaView(context, 1.02));
        arrow = new FormulaView(context, 1.6);
        arrow.show(Formula.upright("→").in(Tone.MUTED));
        getChildren().addAll(views);
        getChildren().addAll(captions.get(0), captions.get(1), arrow);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** With {@code keepAbove}, the columns of the two line up. */
    public void caption(String first, String second, boolean keepAbove) {
        caption(first, Formula.prose(second), keepAbove);
    }

    public void caption(String first, Formula second, boolean keepAbove) {
        captions.get(0).show(Formula.prose(first).boldIn(Tone.MUTED));
        captions.get(1).show(second.boldIn(Tone.MUTED));
        aligned = keepAbove;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        List<DictionaryView> shown = views.stream().filter(Node::isVisible).toList();
        captions.forEach(caption -> caption.setVisible(shown.size() > 1));
        arrow.setVisible(false);
        if (shown.size() < 2) {
            shown.forEach(view -> place(view, Double.MAX_VALUE, 0, 0, getWidth(), getHeight()));
            return;
        }
        if (aligned) {
            shown.get(0).alignWith(shown.get(1));
        }
        Dimension2D first = shown.get(0).extent();
        Dimension2D second = shown.get(1).extent();
        double caption = Math.rint(CAPTION * context.size());
        double between = BETWEEN * context.size();
        double beside = Math.min(
                (getWidth() - between) / (first.getWidth() + second.getWidth()),
                (getHeight() - caption) / Math.max(first.getHeight(), second.getHeight()));
        double above = Math.min(
                getWidth() / Math.max(first.getWidth(), second.getWidth()),
                (getHeight() - 2 * caption) / (first.getHeight() + second.getHeight()));
        double em = Math.min(1.6 * context.size(), aligned ? above : Math.max(beside, above));
        if (aligned || above > beside) {
            shown.get(0).alignWith(shown.get(1));
            double split = Math.rint(
                            (getHeight() - 2 * caption) * first.getHeight() / (first.getHeight() + second.getHeight()))
                    + caption;
            place(shown.get(0), em, 0, caption, getWidth(), split - caption);
            place(shown.get(1), em, 0, split + caption, getWidth(), getHeight() - split - caption);
            label(0, 0, 0);
            label(1, 0, split);
        } else {
            double split =
                    Math.rint((getWidth() - between) * first.getWidth() / (first.getWidth() + second.getWidth()));
            double height = Math.min(
                    getHeight() - caption,
                    Math.ceil(Math.max(em, context.size()) * Math.max(first.getHeight(), second.getHeight()))
                            + GridPlaces.BAR);
            double top = Math.rint((getHeight() - caption - height) / 2);
            place(shown.get(0), em, 0, top + caption, split, height);
            place(
                    shown.get(1),
                    em,
                    Math.rint(split + between),
                    top + caption,
                    getWidth() - Math.rint(split + between),
                    height);
            label(0, 0, top);
            label(1, split + between + 0.5 * em, top);
            arrow.setVisible(true);
            arrow.place(split + 0.1 * between, top + caption + height / 2 + 0.5 * context.size(), arrow.prefWidth(-1));
        }
    }

    private static void place(DictionaryView view, double em, double x, double y, double width, double height) {
        view.setLargest(em);
        view.resizeRelocate(x, y, Math.max(0, width), Math.max(0, height));
    }

    private void label(int which, double x, double top) {
        captions.get(which).place(x, top + context.size(), captions.get(which).prefWidth(-1));
    }
}
