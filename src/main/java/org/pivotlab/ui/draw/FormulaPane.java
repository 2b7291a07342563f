package org.pivotlab.ui.draw;

import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;

/** A formula that shrinks or grows to fit its room, and scrolls once it would be too small to read. */
public final class FormulaPane extends Scroller {
    private static final double SMALLEST = 0.84;
    private static final double STEP = 0.04;
    private static final double TALLEST_IN_EMS = 22;

    private final ViewContext context;
    private final FormulaView view;
    private final StackPane holder;
    private final InvalidationListener translated = unused -> requestLayout();
    private double largest;
    private final ChangeListener<Boolean> showFocused =
            (focus, before, now) -> showIfFocused((Region) ((ReadOnlyProperty<?>) focus).getBean());

    /** The largest scale is relative to ordinary text. */
    public FormulaPane(ViewContext context, double largest, Pos alignment) {
        this.context = context;
        this.largest = largest;
        view = new FormulaView(context, largest);
        view.setMaxWidth(USE_PREF_SIZE);
        holder = new StackPane(view);
        holder.setAlignment(alignment);
        setContent(holder);
        setFitToWidth(true);
        setFitToHeight(true);

        hvalueProperty().addListener((unused, before, now) -> cull());
        vvalueProperty().addListener((unused, before, now) -> cull());
        view.setWindow(Rectangle2D.EMPTY);
        context.dialect().addListener(new WeakInvalidationListener(translated));
    }

    public void show(Formula formula) {
        view.show(formula);
        requestLayout();
    }

    public void setOnLink(Consumer<Link> action) {
        view.setOnLink(action);
    }

    /** Puts each control over the part of the formula that has its link, and scrolls to the one with the focus. */
    public void setInserts(Map<Link, Region> inserts) {
        view.setInserts(inserts);
        // An insert may have been here before.
        inserts.values().forEach(insert -> {
            insert.focusedProperty().removeListener(showFocused);
            insert.focusedProperty().addListener(showFocused);
        });
    }

    private void showIfFocused(Region insert) {
        if (insert.isFocused()) {
            setHvalue(insert.getLayoutX() / Math.max(1, view.getWidth() - insert.getWidth()));
            setVvalue(insert.getLayoutY() / Math.max(1, view.getHeight() - insert.getHeight()));
        }
    }

    public void setLargest(double scale) {
        largest = scale;
        requestLayout();
    }

    private double scaleFor(double width, double height) {
        Dimension2D ems = view.extent();
        double fit = Math.min((width - 2) / ems.getWidth(), (height - 2) / ems.getHeight()) / context.size();
        return Math.max(SMALLEST, Math.min(largest, Math.floor(fit / STEP) * STEP));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.ceil(view.extent().getWidth() * largest * context.size()) + 4;
    }

    @Override
    protected double computePrefHeight(double width) {
        double em = (width < 0 ? largest : scaleFor(width, Double.MAX_VALUE)) * context.size();
        boolean scrolls = width >= 0 && view.extent().getWidth() * em > width;
        return Math.ceil(Math.min(TALLEST_IN_EMS, view.extent().getHeight()) * em) + (scrolls ? context.size() : 3);
    }

    @Override
    protected void layoutChildren() {
        view.setScale(scaleFor(getWidth(), getHeight()));
        cull();
        super.layoutChildren();
    }

    private void cull() {
        double left = getHvalue() * Math.max(0, view.prefWidth(-1) - getWidth());
        double top = getVvalue() * Math.max(0, view.prefHeight(-1) - getHeight());
        // A margin covers the room that the scroll bars take.
        double margin = 2 * context.size();
        view.setWindow(new Rectangle2D(left - margin, top - margin, getWidth() + 2 * margin, getHeight() + 2 * margin));
    }
}
