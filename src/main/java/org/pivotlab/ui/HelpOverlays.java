package org.pivotlab.ui;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** The pages of help that are laid over the screen: the shortcuts, the glossary, and the licences. */
final class HelpOverlays extends StackPane {
    private static final List<List<String>> GROUPS = List.of(
            List.of(
                    "pivoting",
                    "column",
                    "row",
                    "pivot",
                    "drop",
                    "hint",
                    "step",
                    "run",
                    "undo",
                    "command",
                    "working",
                    "sum"),
            List.of("files", "library", "new", "open", "paste", "save", "edit", "quit"),
            List.of("moving", "tab", "pane", "menu", "plot", "level", "find", "zoom", "glossary", "sheet"),
            List.of("presenting", "present", "forward", "back", "problem", "panes", "screen"));

    private final ViewContext context;
    private @Nullable Node returnTo;

    HelpOverlays(ViewContext context) {
        this.context = context;
        setId("sheet");
        setVisible(false);
        setMinSize(0, 0);
        setOnMouseClicked(event -> {
            if (equals(event.getTarget())) {
                hide();
            }
        });
    }

    void showKeys() {
        CardGrid groups = new CardGrid(context, 29);
        for (List<String> group : GROUPS) {
            GridPane lines = Controls.styled(new GridPane(), "keys");
            for (String name : group.subList(1, group.size())) {
                Label keys = Controls.wrapped(Controls.say("keys." + name + ".keys"), "key");
                lines.addRow(lines.getRowCount(), keys, Controls.wrapped(Controls.say("keys." + name)));
                GridPane.setValignment(keys, VPos.TOP);
            }
            groups.getChildren()
                    .add(Controls.styled(
                            new VBox(Controls.label(Controls.say("keys." + group.get(0)), "section-title"), lines),
                            "section"));
        }
        show("keys", Controls.scrolling(groups));
    }

    void showGlossary() {
        GlossarySheet glossary = new GlossarySheet(context);
        show("glossary.title", glossary);
        glossary.focusSearch();
    }

    void showAbout() {
        TextArea notices = new TextArea(Licences.text());
        notices.setId("licences");
        notices.setEditable(false);
        notices.setWrapText(true);
        notices.setAccessibleHelp(Controls.say("about.licences"));
        VBox.setVgrow(notices, Priority.ALWAYS);
        show(
                "about",
                Controls.styled(
                        new VBox(
                                Controls.wrapped(ErrorReporter.versions()),
                                Controls.wrapped(Controls.say("about.licences"), "muted"),
                                Controls.styled(notices, "typed")),
                        "section"));
    }

    private void show(String name, Region body) {
        Button close = Controls.button("sheet.close", Feather.X, this::hide);
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox card = Controls.styled(
                new VBox(
                        Controls.styled(
                                new HBox(Controls.label(Controls.say(name), "lesson-title"), Controls.spring(), close),
                                "group"),
                        body),
                "sheet");
        card.setMinSize(0, 0);
        if (!isVisible()) {
            returnTo = getScene().getFocusOwner();
        }
        getChildren().setAll(card);
        setVisible(true);
        close.requestFocus();
    }

    /** Says whether there was one to hide. */
    boolean hide() {
        boolean shown = isVisible();
        setVisible(false);
        getChildren().clear();
        if (returnTo != null) {
            returnTo.requestFocus();
            returnTo = null;
        }
        return shown;
    }
}
