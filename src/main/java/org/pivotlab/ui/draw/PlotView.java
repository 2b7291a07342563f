package org.pivotlab.ui.draw;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import org.pivotlab.figure.Description;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.FigureLayout;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Viewport;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Point;
import org.pivotlab.ui.kit.ViewContext;

/** Draws a figure, with zoom and pan. Some of its points can be clicked, and some of its marks dragged. */
public final class PlotView extends DrawingView {
    /** Something of the figure that is being dragged. */
    public interface Grip {
        /**
         * The pointer has moved.
         *
         * @param normal of the lines that, on the page, are at right angles to the way from the objective's arrow to the pointer
         */
        void drag(Point to, Point normal);

        void release();
    }

    /** What is under the pointer: a row's line, the objective's arrow head or level line, or just a point. */
    public record Grab(Optional<Link> line, boolean arrow, boolean level, Point at) {}

    private static final double ZOOM_STEP = 1.3;
    private static final double PAN_STEP = 0.1;
    private static final double REACH = 7;
    private static final Map<KeyCode, Integer> NUDGES =
            Map.of(KeyCode.UP, 1, KeyCode.RIGHT, 1, KeyCode.DOWN, -1, KeyCode.LEFT, -1);

    private Figure figure = Figure.BLANK;
    private Viewport fitted = Viewport.fitting(figure);
    private @Nullable Viewport chosen;
    private @Nullable FigureLayout layout;
    private Set<Point> targets = Set.of();
    private Optional<Point> hovered = Optional.empty();
    private Consumer<Optional<Point>> onHover = target -> {};
    private Consumer<Point> onClick = target -> {};
    private Consumer<Link> onLine = line -> {};
    private Consumer<Point> onPoint = point -> {};
    private Optional<IntConsumer> onNudge = Optional.empty();
    private Runnable onFit = () -> {};
    private Function<Grab, Optional<Grip>> grips = grab -> Optional.empty();
    private Optional<Grip> grip = Optional.empty();
    private Spot dragged = new Spot(0, 0);

    public PlotView(ViewContext context) {
        super(context);
        listenToMouse();
        setOnKeyPressed(this::pressed);
    }

    /** Where the function gives no grip, dragging pans. */
    public void setGrips(Function<Grab, Optional<Grip>> found) {
        grips = found;
    }

    private Optional<Grip> gripAt(Spot pointer) {
        boolean arrow = drawing().strokes().stream()
                .anyMatch(stroke -> stroke.closed()
                        && stroke.fill() == 1
                        && stroke.tone() == Tone.OBJECTIVE
                        && stroke.spots().get(0).distance(pointer) < context.size());
        return Optional.ofNullable(layout)
                .flatMap(
                        page -> grips.apply(new Grab(linkAt(pointer), arrow, isOnLevel(pointer), page.point(pointer))));
    }

    private boolean isOnLevel(Spot pointer) {
        return drawing().strokes().stream()
                .anyMatch(stroke ->
                        stroke.dashed() && stroke.tone() == Pen.LEVEL.tone() && stroke.distance(pointer) < REACH);
    }

    /** For Shift and an arrow key, with 1 for up or right and -1 for down or left. */
    public void setOnNudge(IntConsumer action) {
        onNudge = Optional.of(action);
    }

    /** For when the view goes back to following the figure. */
    public void setOnFit(Runnable action) {
        onFit = action;
    }

    /** Blue is the region's colour, so a line glows in its own. */
    @Override
    protected Tone glowOf(Drawing.Stroke line) {
        return line.tone();
    }

    public void show(Figure shown, Set<Point> clickable) {
        figure = shown;

        refit();
        targets = clickable;
        requestLayout();
    }

    /** The view holds still under whatever is being dragged. */
    private void refit() {
        fitted = grip.isPresent() ? fitted : Viewport.fitting(figure, getWidth(), getHeight(), em());
    }

    /** For a click anywhere, with the point under it. */
    public void setOnPoint(Consumer<Point> click) {
        onPoint = click;
    }

    /** For a click on a line, or on its label. */
    public void setOnLine(Consumer<Link> click) {
        onLine = click;
    }

    public void setOnTarget(Consumer<Optional<Point>> hover, Consumer<Point> click) {
        onHover = hover;
        onClick = click;
    }

    public Figure figure() {
        return figure;
    }

    public Viewport viewport() {
        return chosen == null ? fitted : chosen;
    }

    /** Where a point of the figure is, in this node's coordinates. */
    public Point2D locate(Point point) {
        Spot spot = Objects.requireNonNull(layout).spot(point);
        return new Point2D(spot.x(), spot.y());
    }

    public void zoom(int steps) {
        view(viewport().zoomed(Math.pow(ZOOM_STEP, steps), 0.5, 0.5));
    }

    /** Goes back to following the figure. */
    public void fit() {
        view(null);
        onFit.run();
    }

    private void view(@Nullable Viewport viewport) {
        chosen = viewport;
        requestLayout();
    }

    private void listenToMouse() {
        setOnMouseMoved(event -> pointAt(spotOf(event)));
        setOnMouseExited(event -> {
            hover(Optional.empty());
            context.pointAt(Optional.empty());
        });
        setOnMousePressed(event -> {
            grip = gripAt(spotOf(event));
            dragged = figure.marks().stream()
                    .flatMap(mark ->
                            grip.isPresent() && layout != null && mark instanceof Figure.Arrow arrow && arrow.normal()
                                    ? Stream.of(layout.spot(arrow.from()))
                                    : Stream.empty())
                    .findFirst()
                    .orElse(spotOf(event));
        });
        setOnMouseReleased(event -> {
            Optional<Grip> held = grip;
            grip = Optional.empty();
            held.ifPresent(Grip::release);
            show(figure, targets);
        });
        setOnMouseDragged(event -> {
            if (layout != null && grip.isPresent() && !event.isStillSincePress()) {
                grip.get()
                        .drag(
                                targetAt(spotOf(event)).orElse(layout.point(spotOf(event))),
                                layout.normal(dragged, spotOf(event)));
            } else if (layout != null && !event.isStillSincePress()) {
                Drawing.Frame plot = layout.plot();
                view(viewport()
                        .moved(
                                (dragged.x() - event.getX()) / plot.width(),
                                (event.getY() - dragged.y()) / plot.height()));
                dragged = spotOf(event);
            }
        });
        setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                hovered = Optional.empty();
                targetAt(spotOf(event))
                        .ifPresentOrElse(onClick, () -> linkAt(spotOf(event)).ifPresent(onLine));
                Optional.ofNullable(layout).ifPresent(page -> onPoint.accept(page.point(spotOf(event))));
            }
        });
        setOnScroll(event -> {
            if (layout != null && event.getDeltaY() != 0) {
                Drawing.Frame plot = layout.plot();
                double steps = Math.max(-2, Math.min(2, event.getDeltaY() / 50));
                view(viewport()
                        .zoomed(
                                Math.pow(ZOOM_STEP, steps),
                                (event.getX() - plot.x()) / plot.width(),
                                1 - (event.getY() - plot.y()) / plot.height()));
                event.consume();
            }
        });
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        Integer nudge = NUDGES.get(event.getCode());
        if (event.isShiftDown() && nudge != null && onNudge.isPresent()) {
            onNudge.get().accept(nudge);
            // The description has the new value in it.
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
            event.consume();
            return;
        }
        switch (event.getCode()) {
            case LEFT -> view(viewport().moved(-PAN_STEP, 0));
            case RIGHT -> view(viewport().moved(PAN_STEP, 0));
            case UP -> view(viewport().moved(0, PAN_STEP));
            case DOWN -> view(viewport().moved(0, -PAN_STEP));
            case PLUS, ADD, EQUALS -> zoom(1);
            case MINUS, SUBTRACT -> zoom(-1);
            case HOME -> fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void pointAt(Spot pointer) {
        hover(targetAt(pointer));
        if (hovered.isEmpty() && gripAt(pointer).isPresent()) {
            setCursor(Cursor.MOVE);
        }
        context.pointAt(hovered.isPresent() ? Optional.empty() : linkAt(pointer));
    }

    private void hover(Optional<Point> target) {
        setCursor(target.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (!target.equals(hovered)) {
            hovered = target;
            onHover.accept(target);
        }
    }

    private Optional<Point> targetAt(Spot pointer) {
        return Optional.ofNullable(layout).flatMap(page -> nearest(targets, page::spot, pointer));
    }

    @Override
    protected void layoutChildren() {
        if (figure.marks().contains(new Figure.TrueScale())) {
            refit();
        }
        paint(
                (width, height, em, measure) -> {
                    FigureLayout page = new FigureLayout(viewport(), width, height, em, measure);
                    layout = page;
                    return page.draw(figure);
                },
                figure,
                viewport());
    }

    @Override
    protected String description() {
        return Description.of(figure, context.dialect().get());
    }
}
