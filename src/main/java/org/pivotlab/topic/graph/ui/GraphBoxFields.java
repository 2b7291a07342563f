package org.pivotlab.topic.graph.ui;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Speech;
import org.pivotlab.topic.graph.explain.GraphBox;
import org.pivotlab.ui.kit.Controls;

/** The text fields of the boxes that a graph's page is asking for. */
final class GraphBoxFields {
    private final GraphModel<?> model;
    private final Map<GraphBox, TextField> fields = new LinkedHashMap<>();
    private Optional<BoxEntry> shown = Optional.empty();

    GraphBoxFields(GraphModel<?> model) {
        this.model = model;
    }

    /** Follows the model, and says whether the fields are others than before. */
    boolean update() {
        boolean changed = !shown.equals(model.entry());
        shown = model.entry();
        if (changed) {
            fields.clear();
            shown.ifPresent(entry -> entry.form.boxes().forEach(box -> fields.put(box, field(entry, box))));
        }
        shown.ifPresent(entry -> fields.forEach((box, field) -> mark(field, entry.mark(box))));
        return changed;
    }

    /** By the link of the place that each takes in a table. */
    Map<Link, Region> byPlace() {
        Map<Link, Region> placed = new LinkedHashMap<>();
        shown.ifPresent(entry -> fields.forEach((box, field) -> placed.put(entry.form.link(box), field)));
        return placed;
    }

    /** Puts the caret in the current box, and says whether there is one. */
    boolean focus() {
        Optional<TextField> field = shown.map(entry -> fields.get(entry.current()));
        field.ifPresent(known -> {
            known.requestFocus();
            known.selectAll();
        });
        return field.isPresent();
    }

    private static void mark(TextField field, Optional<Boolean> right) {
        field.pseudoClassStateChanged(Styles.STATE_SUCCESS, right.orElse(false));
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !right.orElse(true));
    }

    private TextField field(BoxEntry entry, GraphBox box) {
        TextField field = Controls.styled(new TextField(entry.text(box)), "box", "inset");
        field.setId("box-" + box.id());
        field.setAccessibleHelp(Speech.of(box.name()));
        field.textProperty().addListener((unused, before, now) -> {
            entry.type(box, now);
            mark(field, Optional.empty());
        });
        field.focusedProperty().addListener((unused, before, focused) -> {
            if (focused) {
                entry.goTo(box);
            } else if (model.entry().equals(Optional.of(entry))
                    && entry.mark(box).isEmpty()) {
                entry.check(box);
                // The table is not rebuilt in the middle of a change of focus.
                Platform.runLater(model::checked);
            }
        });
        field.setOnAction(event -> {
            entry.enter(box);
            focus();
            model.checked();
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                List<GraphBox> boxes = entry.form.boxes();
                int by = event.getCode() == KeyCode.DOWN ? 1 : -1;
                entry.goTo(boxes.get(Math.floorMod(boxes.indexOf(box) + by, boxes.size())));
                focus();
                event.consume();
            }
        });
        return field;
    }
}
