package org.pivotlab.ui.kit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.text.Words;

/** What all the views of one window share: its colours, its text size, its notation, and the thing being pointed at. */
public final class ViewContext {
    public static final double NORMAL_SIZE = 14;

    private final Map<Tone, Rectangle> tones = new EnumMap<>(Tone.class);
    private final Map<Tone, Rectangle> tints = new EnumMap<>(Tone.class);
    private final Group swatches;

    private final Rectangle ground;
    private final DoubleProperty size;
    private final ObjectProperty<Optional<Link>> spotlight = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<Dialect> dialect = new SimpleObjectProperty<>(Dialect.PLAIN);

    private boolean animated = true;

    /** The same colours and size, with a notation and a spotlight of its own. */
    public ViewContext(ViewContext shared) {
        tones.putAll(shared.tones);
        tints.putAll(shared.tints);
        swatches = shared.swatches;
        ground = shared.ground;
        size = shared.size;
        animated = shared.animated;
    }

    public ViewContext() {
        swatches = new Group();
        ground = swatch("ground");
        size = new SimpleDoubleProperty(NORMAL_SIZE);
        for (Tone tone : Tone.values()) {
            tones.put(tone, swatch(Words.spelling(tone)));
            tints.put(tone, swatch(Words.spelling(tone), "tint"));
        }
        swatches.setManaged(false);
        swatches.setVisible(false);
    }

    private Rectangle swatch(String role, String... variants) {
        Rectangle swatch = new Rectangle();
        swatch.getStyleClass().add("swatch-" + role);
        swatch.getStyleClass().addAll(variants);
        swatches.getChildren().add(swatch);
        return swatch;
    }

    /**
     * Put this in the scene. The stylesheet colours these few nodes, and the thousands that typeset mathematics follow
     * them, which is far quicker than styling each.
     */
    public Node swatches() {
        return swatches;
    }

    public ObservableValue<Paint> colour(Tone tone) {
        return Objects.requireNonNull(tones.get(tone)).fillProperty();
    }

    /** A brighter shade, for a see-through ground, where the colour of text would look muddy. */
    public ObservableValue<Paint> tint(Tone tone) {
        return Objects.requireNonNull(tints.get(tone)).fillProperty();
    }

    /** What lies between the panes. */
    public ObservableValue<Paint> ground() {
        return ground.fillProperty();
    }

    /** The size of ordinary text, in pixels. */
    public DoubleProperty sizeProperty() {
        return size;
    }

    public double size() {
        return size.get();
    }

    public ObservableValue<Optional<Link>> spotlight() {
        return spotlight;
    }

    public void pointAt(Optional<Link> link) {
        if (!link.equals(spotlight.get())) {
            spotlight.set(link);
        }
    }

    public ObjectProperty<Dialect> dialect() {
        return dialect;
    }

    /** The width of a formula as it will be shown, in ems. */
    public double width(Formula formula) {
        return Fonts.TYPESETTER.width(dialect.get().translate(formula));
    }

    public boolean isAnimated() {
        return animated;
    }

    public void setAnimated(boolean now) {
        animated = now;
    }
}
