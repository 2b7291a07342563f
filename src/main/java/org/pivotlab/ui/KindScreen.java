package org.pivotlab.ui;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.work.ProblemKind;

/** Asks which problem is meant by a text that poses several, such as a graph with no numbers. */
final class KindScreen implements Screen {
    private final GridPane choices = Controls.styled(new GridPane(), "kinds");
    private final StackPane content;

    KindScreen(String title, List<ProblemKind> kinds, Consumer<ProblemKind> choose) {
        for (ProblemKind kind : kinds) {
            Button button = new Button(Words.say(kind.key()));
            String meaning = Words.say("ask.kind." + kind.spelling());
            button.setId("kind-" + kind.spelling());
            button.setAccessibleHelp(meaning);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> choose.accept(kind));
            choices.addRow(choices.getRowCount(), button, Controls.wrapped(meaning, "muted"));
        }
        VBox card = Controls.styled(
                new VBox(
                        Controls.wrapped(title, "lesson-title"),
                        Controls.wrapped(Words.say("ask.kind"), "section-title"),
                        choices),
                "pane-card",
                "question",
                "publish");
        card.setId("kind-question");
        Backdrop.behind(card);
        card.setMaxHeight(Region.USE_PREF_SIZE);
        content = new StackPane(card);
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public void focus() {
        choices.getChildren().get(0).requestFocus();
    }
}
