package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Screen;

/** Asks whose variant of a lesson to open. */
final class NameScreen implements Screen {
    private final TextField name = new TextField();
    private final TextField number = new TextField();
    private final StackPane content;

    /** A lesson that is keyed by number asks for that too. The action is given the name and the number. */
    NameScreen(Lesson lesson, String usual, String usualNumber, BiConsumer<String, String> named) {
        boolean byNumber = lesson.isKeyedByNumber();
        number.setId("student-number");
        number.setText(usualNumber);
        number.setAccessibleHelp(Controls.say("marking.number"));
        name.setId("student");
        name.setText(usual);
        name.setAccessibleHelp(Controls.say("lesson.name"));
        Button open =
                Controls.styled(Controls.button("variant.open", () -> named.accept(name(), number())), Styles.ACCENT);
        Stream.of(name, number)
                .forEach(field -> Controls.follow(
                        field.textProperty(),
                        text -> open.setDisable(name().isEmpty() || (byNumber && number().isEmpty()))));
        name.setOnAction(event -> {
            if (byNumber) {
                number.requestFocus();
            } else {
                open.fire();
            }
        });
        number.setOnAction(event -> open.fire());
        VBox card = Controls.styled(
                new VBox(
                        Controls.wrapped(lesson.title(), "lesson-title"),
                        Controls.wrapped(Controls.say(byNumber ? "marking.number.why" : "variant.why"), "muted"),
                        Controls.label(Controls.say("lesson.name"), "section-title"),
                        name,
                        open),
                "pane-card",
                "question");
        if (byNumber) {
            card.getChildren()
                    .addAll(4, List.of(Controls.label(Controls.say("marking.number"), "section-title"), number));
        }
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
        name.requestFocus();
    }

    String name() {
        return name.getText().strip();
    }

    String number() {
        return number.getText().strip();
    }
}
