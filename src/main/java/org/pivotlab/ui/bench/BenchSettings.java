package org.pivotlab.ui.bench;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lesson.WorkingShown;
import org.pivotlab.tableau.Layout;
import org.pivotlab.ui.kit.Controls;

/**
 * The choices that hold for every bench of a lesson.
 *
 * @param fixed whether the lesson fixes the help level
 */
public record BenchSettings(
        ObjectProperty<HelpLevel> help,
        boolean fixed,
        ObjectProperty<Pace> pace,
        BooleanProperty decimals,
        ObjectProperty<Layout> notation,
        Optional<WorkingShown> working) {

    /** Whether the sum of a box may be shown before the student has found it. */
    public boolean mayHelp(boolean unaided) {
        return working.map(shown -> shown != WorkingShown.NEVER).orElse(!unaided);
    }
    /** For a card's header. */
    public Node decimalsButton() {
        ToggleButton button = Controls.named(new ToggleButton(), "decimals");
        button.selectedProperty().bindBidirectional(decimals);
        return Controls.styled(new HBox(button), "pages");
    }
}
