package org.pivotlab.ui.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Speech;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.formula.Typesetter;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Fonts;
import org.pivotlab.ui.kit.ViewContext;

/** A typeset formula. Pointing at a linked part lights it up here and in every other view. */
public final class FormulaView extends Region {
    private static final double TINT = 0.16;

    /** The size of the text in an inserted control, in ems. */
    private static final double INSERT_TEXT = 0.75;

    private record Spot(Link link, Rectangle2D bounds) {}

    private record Run(String text, Font font, Tone tone, double x, double y) {}

    private final ViewContext context;
    private final List<ToneText> texts = new ArrayList<>();
    private final Pool<Rectangle> rules = new Pool<>(Rectangle::new, getChildren()::add);
    private final Pool<Polygon> shapes = new Pool<>(Polygon::new, getChildren()::add);
    private final Pool<Rectangle> grounds =
            new Pool<>(FormulaView::tint, node -> getChildren().add(0, node));
    private final Pool<Rectangle> lights =
            new Pool<>(FormulaView::tint, node -> getChildren().add(0, node));
    private final List<Spot> spots = new ArrayList<>();
    private final InvalidationListener resized = unused -> invalidate();
    private final ChangeListener<Optional<Link>> pointed = (unused, before, now) -> light();
    private final ChangeListener<Dialect> translated = (unused, before, now) -> typeset();
    private Formula source = Formulas.EMPTY;
    private Formula formula = Formulas.EMPTY;
    private Typesetter.Box box = Fonts.TYPESETTER.set(formula);
    private Map<Link, Region> inserts = Map.of();
    private double scale;
    private @Nullable Rectangle2D window;
    private boolean stale = true;
    private boolean translates = true;
    private double paintedWidth;

    /** The scale is relative to ordinary text. */
    public FormulaView(ViewContext context, double scale) {
        this.context = context;
        this.scale = scale;
        setAccessibleRole(AccessibleRole.TEXT);
        context.sizeProperty().addListener(new WeakInvalidationListener(resized));
        context.spotlight().addListener(new WeakChangeListener<>(pointed));
        context.dialect().addListener(new WeakChangeListener<>(translated));
        setOnMouseMoved(event -> context.pointAt(linkAt(event.getX(), event.getY())));
        setOnMouseExited(event -> context.pointAt(Optional.empty()));
    }

    private static Rectangle tint() {
        Rectangle tint = new Rectangle();
        tint.setOpacity(TINT);

        return tint;
    }

    public void show(Formula shown) {
        source = shown;
        typeset();
    }

    /** For a view whose formulas are in another notation than the window's. */
    public void showUntranslated(Formula shown) {
        translates = false;
        show(shown);
    }

    private void typeset() {
        Formula shown = translates ? context.dialect().get().translate(source) : source;
        if (!shown.equals(formula)) {
            formula = shown;
            box = Fonts.TYPESETTER.set(shown);
            invalidate();
        }
    }

    public void setScale(double newScale) {
        if (newScale != scale) {
            scale = newScale;
            invalidate();
        }
    }

    /** Makes nodes only for this part of a formula that is too large to see at once. */
    void setWindow(Rectangle2D visible) {
        if (!visible.equals(window)) {
            window = visible;
            invalidate();
        }
    }

    void setInserts(Map<Link, Region> controls) {
        getChildren().removeAll(inserts.values());
        inserts = controls;
        for (Region control : controls.values()) {
            control.setManaged(false);
            control.setViewOrder(-1);
            getChildren().add(control);
        }
        invalidate();
    }

    private void invalidate() {
        stale = true;
        requestLayout();
    }

    public String text() {
        return formula.text();
    }

    /** Whether some part of it is lit because the same thing is being pointed at. */
    public boolean isLit() {
        return spots.stream().anyMatch(this::isPointedAt);
    }

    private boolean isPointedAt(Spot spot) {
        return context.spotlight().getValue().filter(spot.link()::equals).isPresent();
    }

    /** The size in ems. */
    Dimension2D extent() {
        return new Dimension2D(box.width(), box.height());
    }

    private double em() {
        return context.size() * scale;
    }

    /** Gives it this width, with its baseline at this height. */
    public void place(double x, double baseline, double width) {
        resizeRelocate(Math.rint(x), Math.rint(baseline) - getBaselineOffset(), width, prefHeight(-1));
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.ceil(box.width() * em());
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(box.height() * em());
    }

    @Override
    protected double computeMinWidth(double height) {
        return computePrefWidth(height);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computeMaxHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    public double getBaselineOffset() {
        return Math.rint(box.ascent() * em());
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case TEXT -> Speech.of(formula);
            case CHILDREN -> FXCollections.<Node>observableArrayList(inserts.values());
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    protected void layoutChildren() {
        if (stale || paintedWidth != getWidth()) {
            paint();
        }
    }

    private void paint() {
        stale = false;
        paintedWidth = getWidth();
        double em = em();
        List<Pool<?>> pools = List.of(rules, shapes, grounds);
        pools.forEach(Pool::begin);
        spots.clear();
        Page page = new Page(em);
        box.painter().paint(page, 0, getBaselineOffset() / em, Math.max(box.width(), getWidth() / em));
        write(page.runs);
        pools.forEach(Pool::end);
        light();
    }

    /** Moving a text is cheap and rewriting it is not, so each run first looks for a node that already says the same. */
    private void write(List<Run> runs) {
        Map<String, Deque<ToneText>> spare = new HashMap<>();
        texts.forEach(text -> spare.computeIfAbsent(text.getText(), unused -> new ArrayDeque<>(4))
                .add(text));
        List<Run> unmatched = new ArrayList<>();
        for (Run run : runs) {
            Deque<ToneText> same = spare.get(run.text());
            if (same == null || same.isEmpty()) {
                unmatched.add(run);
            } else {
                write(same.remove(), run);
            }
        }
        Iterator<ToneText> others =
                spare.values().stream().flatMap(Deque::stream).toList().iterator();
        int known = texts.size();
        for (Run run : unmatched) {
            if (!others.hasNext()) {
                texts.add(new ToneText());
                texts.get(texts.size() - 1).setManaged(false);
            }
            write(others.hasNext() ? others.next() : texts.get(texts.size() - 1), run);
        }
        others.forEachRemaining(text -> text.setVisible(false));
        getChildren().addAll(texts.subList(known, texts.size()));
    }

    private void write(ToneText text, Run run) {
        text.write(run.text(), run.font(), run.tone(), context);
        text.setTranslateX(run.x());
        text.setTranslateY(run.y());
        text.setVisible(true);
    }

    private void light() {
        lights.begin();
        for (Spot spot : spots) {
            if (isPointedAt(spot)) {
                cover(lights.next(), Tone.ACCENT, spot.bounds());
            }
        }
        lights.end();
    }

    private void cover(Rectangle rectangle, Tone tone, Rectangle2D bounds) {
        rectangle.fillProperty().bind(rectangle.getOpacity() < 1 ? context.tint(tone) : context.colour(tone));
        Controls.frame(rectangle, bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
    }

    /** Calls the action when a linked part is clicked, with the link of the line if it is in a table. */
    void setOnLink(Consumer<Link> action) {
        setCursor(Cursor.HAND);
        setOnMouseClicked(event -> spots.stream()
                .filter(spot -> spot.bounds().contains(event.getX(), event.getY()))
                .findFirst()
                .ifPresent(spot -> action.accept(spot.link())));
    }

    /** Inner parts come last, and win. */
    private Optional<Link> linkAt(double x, double y) {
        return spots.stream()
                .filter(spot -> spot.bounds().contains(x, y))
                .reduce((outer, inner) -> inner)
                .map(Spot::link);
    }

    private final class Page implements Typesetter.Page {
        private final List<Run> runs = new ArrayList<>();
        private final double em;

        Page(double em) {
            this.em = em;
        }

        private Optional<Rectangle2D> seen(double x, double y, double width, double height) {
            Rectangle2D bounds = new Rectangle2D(x * em, y * em, width * em, height * em);
            return window == null || window.intersects(bounds) ? Optional.of(bounds) : Optional.empty();
        }

        @Override
        public void text(String text, Typeface face, double size, Tone tone, double x, double y, double width) {
            if (seen(x, y - 1, width, 1.5).isPresent()) {
                runs.add(new Run(text, Fonts.font(face, size * em), tone, x * em, Math.rint(y * em)));
            }
        }

        @Override
        public void rule(Tone tone, double x, double y, double width, double height) {
            double thickness = Math.max(1, em / 22) / em;
            seen(x, y - thickness / 2, Math.max(width, thickness), Math.max(height, thickness))
                    .ifPresent(bounds -> cover(rules.next(), tone, bounds));
        }

        @Override
        public void shape(Tone tone, List<Typesetter.Corner> outline) {
            Polygon shape = shapes.next();
            shape.setManaged(false);
            shape.fillProperty().bind(context.colour(tone));
            shape.getPoints()
                    .setAll(outline.stream()
                            .flatMap(corner -> Stream.of(corner.x() * em, corner.y() * em))
                            .toList());
        }

        @Override
        public void ground(Tone tone, double x, double y, double width, double height) {
            seen(x, y, width, height).ifPresent(bounds -> cover(grounds.next(), tone, bounds));
        }

        @Override
        public void link(Link link, double x, double y, double width, double height) {
            Region insert = inserts.get(link);
            if (insert != null) {
                insert.setStyle("-fx-font-size: " + Math.round(em * INSERT_TEXT) + "px");
                insert.applyCss();
                insert.resizeRelocate(Math.rint(x * em), Math.rint(y * em), width * em, height * em);
                insert.layout();
                return;
            }
            seen(x, y, width, height).ifPresent(bounds -> spots.add(new Spot(link, bounds)));
        }
    }
}
