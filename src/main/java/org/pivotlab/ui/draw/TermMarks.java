package org.pivotlab.ui.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.TextFlow;
import org.pivotlab.explain.glossary.Glossary;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.kit.ViewContext;

/**
 * The dotted lines under a sentence's terms, where a click opens a definition. They are one shape laid over the words,
 * so that a term adds no node, no tab stop and no place to break a line.
 */
public final class TermMarks extends Path {
    /** Where a term, or the part of it that is on one line, lies in the sentence's view. */
    public record Spot(GlossaryTerm term, Bounds bounds) {}

    private final ViewContext context;
    private final TextFlow flow;
    private final List<Spot> spots = new ArrayList<>();
    private Map<GlossaryTerm, Object> firstUses = new HashMap<>();
    private String words = "";
    private List<Glossary.Use> uses = List.of();
    private boolean searched;

    TermMarks(ViewContext context, TextFlow flow) {
        this.context = context;
        this.flow = flow;
        setManaged(false);
        setMouseTransparent(true);
        setStrokeLineCap(StrokeLineCap.BUTT);
        getStrokeDashArray().setAll(1.0, 2.0);
        strokeProperty().bind(context.colour(Tone.MUTED));
        flow.addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> flow.setCursor(at(event).isPresent() ? Cursor.HAND : null));
        flow.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                at(event).ifPresent(spot -> {
                    event.consume();
                    open(spot);
                });
            }
        });
    }

    /** Sentences that share this map mark each term once between them. It says which of them has. */
    void share(Map<GlossaryTerm, Object> section) {
        firstUses = section;
    }

    /** The words must have a character for each of the flow's own, with a stand-in where no term may be found. */
    void setWords(String now) {
        searched = searched && now.equals(words);
        words = now;
    }

    /** For when the flow has been laid out. Only then is it known what part of the window it is in. */
    void place() {
        if (!searched) {
            searched = true;
            firstUses.values().removeIf(this::equals);
            uses = new ArrayList<>();
            TermScope.around(flow).ifPresent(scope -> {
                for (Glossary.Use use : Glossary.current().find(words, scope.areas())) {
                    if (firstUses.putIfAbsent(use.term(), this) == null) {
                        uses.add(use);
                    }
                }
            });
        }
        List<Spot> before = List.copyOf(spots);
        spots.clear();
        uses.forEach(this::locate);
        if (!spots.equals(before)) {
            List<PathElement> lines = new ArrayList<>();
            for (Spot spot : spots) {
                double y = spot.bounds().getMaxY() - 0.5;
                lines.add(new MoveTo(spot.bounds().getMinX(), y));
                lines.add(new LineTo(spot.bounds().getMaxX(), y));
            }
            getElements().setAll(lines);
        }
    }

    /** JavaFX gives an underline as one rectangle for each line: a move to its top left, and a line to its top right. */
    private void locate(Glossary.Use use) {
        PathElement[] shape = flow.underlineShape(use.start(), use.end());
        double height = Math.rint(1.2 * context.size());
        for (int i = 0; i + 1 < shape.length; i++) {
            if (shape[i] instanceof MoveTo from && shape[i + 1] instanceof LineTo to) {
                spots.add(new Spot(
                        use.term(),
                        new BoundingBox(
                                Math.rint(flow.snappedLeftInset() + Math.min(from.getX(), to.getX())),
                                Math.rint(flow.snappedTopInset() + from.getY()) + 1 - height,
                                Math.rint(Math.abs(to.getX() - from.getX())),
                                height)));
            }
        }
    }

    public List<Spot> spots() {
        return List.copyOf(spots);
    }

    private Optional<Spot> at(MouseEvent event) {
        return spots.stream()
                .filter(spot -> spot.bounds().contains(event.getX(), event.getY()))
                .findFirst();
    }

    private void open(Spot spot) {
        TermScope.around(flow)
                .flatMap(TermScope::reader)
                .ifPresentOrElse(reader -> reader.accept(spot.term()), () -> new DefinitionPopOver(context)
                        .show(spot.term(), flow, spot.bounds()));
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return List.of();
    }
}
