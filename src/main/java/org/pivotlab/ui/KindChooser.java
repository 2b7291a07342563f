package org.pivotlab.ui;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.pivotlab.lesson.Topic;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;

/** The editor's buttons for the kind of problem: a linear program, a game, one on a graph, or one that is relaxed. */
final class KindChooser extends HBox {
    private final Map<Optional<Topic>, ToggleButton> buttons = new LinkedHashMap<>();
    private final MenuButton graphs = menu("editor.kind.graph");
    private final MenuButton relaxations = menu("editor.kind.relaxation");

    KindChooser(Consumer<Optional<Topic>> choose) {
        getStyleClass().add("pages");
        for (Optional<Topic> kind : List.of(Optional.<Topic>empty(), Optional.of(Topic.GAME))) {
            ToggleButton button = Controls.named(new ToggleButton(), name(kind));
            button.setOnAction(event -> choose.accept(kind));
            buttons.put(kind, button);
            getChildren().add(button);
        }
        Stream.of(Topic.values())
                .map(Optional::of)
                .filter(kind -> !buttons.containsKey(kind))
                .forEach(kind -> menuOf(kind).getItems().add(Controls.item(name(kind), () -> choose.accept(kind))));
        getChildren().addAll(graphs, relaxations);
    }

    private static MenuButton menu(String name) {
        MenuButton menu = Controls.styled(Controls.named(new MenuButton(), name), Styles.FLAT, "tiny");
        menu.setUserData(name);
        return menu;
    }

    private MenuButton menuOf(Optional<Topic> kind) {
        return kind.filter(Topic::isSemidefinite).isPresent() ? relaxations : graphs;
    }

    private static String name(Optional<Topic> kind) {
        return "editor.kind." + kind.map(Words::spelling).orElse("program");
    }

    void show(Optional<Topic> kind) {
        buttons.forEach((own, button) -> button.setSelected(own.equals(kind)));
        for (MenuButton menu : List.of(graphs, relaxations)) {
            boolean chosen = !buttons.containsKey(kind) && menu.equals(menuOf(kind));
            menu.setText(Controls.say(chosen ? name(kind) : (String) menu.getUserData()));
            menu.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
        }
    }
}
