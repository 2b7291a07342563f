package org.pivotlab.ui.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** A term's definition, beside the term. A click on a term in the definition shows that one in its place. */
final class DefinitionPopOver {
    private final ViewContext context;
    private final PopOver popOver = new PopOver();
    private final VBox content = Controls.styled(new VBox(), "definition");

    DefinitionPopOver(ViewContext context) {
        this.context = context;
        content.setId("definition");
        content.setFocusTraversable(true);
        content.setAccessibleRole(AccessibleRole.TEXT);
        // The window's stylesheet draws it, in the theme's colours.
        popOver.getRoot().getStylesheets().clear();
        popOver.getRoot().setStyle("-fx-font-size: " + context.size() + "px;");
        popOver.setContentNode(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setConsumeAutoHidingEvents(false);
        popOver.setArrowSize(7);
        // Any key closes it, and all but Escape go on to the window.
        popOver.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
            }
            if (!event.getCode().isModifierKey()) {
                popOver.hide();
            }
        });
    }

    /** The place is the term's, in the owner. The popover opens toward the middle of the window. */
    void show(GlossaryTerm term, Node owner, Bounds place) {
        fill(term);
        Bounds inScene = owner.localToScene(place);
        boolean below = inScene.getMinY() < 0.6 * owner.getScene().getHeight();
        if (inScene.getCenterX() < owner.getScene().getWidth() / 2) {
            popOver.setArrowLocation(below ? PopOver.ArrowLocation.TOP_LEFT : PopOver.ArrowLocation.BOTTOM_LEFT);
        } else {
            popOver.setArrowLocation(below ? PopOver.ArrowLocation.TOP_RIGHT : PopOver.ArrowLocation.BOTTOM_RIGHT);
        }
        Bounds onScreen = owner.localToScreen(place);
        popOver.show(owner, onScreen.getCenterX(), below ? (onScreen.getMaxY() + 1) : onScreen.getMinY());
        content.requestFocus();
    }

    private void fill(GlossaryTerm term) {
        SentenceView meaning = SentenceView.of(context, 0.95, Tone.PLAIN, term.meaning());
        // A term is not marked in its own definition.
        meaning.shareTerms(new HashMap<>(Map.of(term, this)));
        new TermScope(Set.of(term.area()), Optional.of(this::fill)).applyTo(meaning);
        content.getChildren()
                .setAll(
                        Controls.label(term.title(), "section-title"),
                        meaning,
                        Controls.label(Controls.say("glossary.more"), "muted", "small"));
        content.setAccessibleText(term.title() + ". " + meaning.spoken());
    }
}
