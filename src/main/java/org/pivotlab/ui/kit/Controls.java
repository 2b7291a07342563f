package org.pivotlab.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.text.Words;

/** Buttons and menus, worded from the resource bundle and named after their keys. */
public final class Controls {
    private static final List<String> OWN_BUNDLES = List.of(
            "region.",
            "present.",
            "book.",
            "working.",
            "worksheet.",
            "hand.",
            "given.",
            "glossary.",
            "marking.",
            "theorem.",
            "publish.",
            "print.");

    private Controls() {}

    /** A name is a key of the window's bundle, unless its first word is the name of another. */
    private static String key(String name) {
        return OWN_BUNDLES.stream().anyMatch(name::startsWith) ? name : "window." + name;
    }

    public static String say(String name, Object... arguments) {
        String words = Words.say(key(name), arguments);
        return arguments.length == 0 ? Desktop.current().keys(words) : words;
    }

    public static Label label(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    /** Its tooltip is the key {@code NAME.tip}, if there is one. */
    public static <B extends ButtonBase> B named(B button, String name) {
        return named(button, name.replace('.', '-'), key(name));
    }

    /** Worded by a key of any bundle. */
    public static <B extends ButtonBase> B named(B button, String id, String key) {
        button.setId(id);
        button.setText(Desktop.current().keys(Words.say(key)));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        if (Words.has(key + ".tip")) {
            tip(button, () -> Desktop.current().keys(Words.say(key + ".tip")));
        }
        return button;
    }

    public static Button button(String name, Runnable action) {
        Button button = named(new Button(), name);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String name, Feather icon, Runnable action) {
        Button button = button(name, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** A small flat button whose words are in its tooltip. */
    public static Button iconButton(String name, Feather icon, Runnable action) {
        Button button = button(name, icon, action);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        tip(button, button::getText);
        button.getStyleClass().addAll(Styles.FLAT, "tiny");
        return button;
    }

    public static MenuItem item(String name, Runnable action) {
        MenuItem item = new MenuItem(say(name));
        item.setId(name.replace('.', '-'));
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem item(String name, String shortcut, Runnable action) {
        MenuItem item = item(name, action);
        item.setAccelerator(KeyCombination.valueOf(shortcut));
        return item;
    }

    /** One item for each constant, worded by the keys {@code NAME.CONSTANT}. */
    public static <E extends Enum<E>> List<MenuItem> choices(String name, List<E> constants, ObjectProperty<E> chosen) {
        ToggleGroup group = new ToggleGroup();
        List<MenuItem> items = new ArrayList<>();
        for (E constant : constants) {
            RadioMenuItem item = new RadioMenuItem(say(name + "." + Words.spelling(constant)));
            item.setId(name.replace('.', '-') + "-" + Words.spelling(constant));
            item.setToggleGroup(group);
            item.setOnAction(event -> {
                chosen.set(constant);
                item.setSelected(true);
            });
            // The property may outlive the menu, and must not keep its whole view alive.
            ChangeListener<E> tick = (unused, before, now) -> item.setSelected(now == constant);
            item.setUserData(tick);
            chosen.addListener(new WeakChangeListener<>(tick));
            item.setSelected(chosen.get() == constant);
            items.add(item);
        }
        return items;
    }

    /** A line of a menu that only says something. */
    public static MenuItem note(String name) {
        MenuItem note = new MenuItem(say(name));
        note.setId(name.replace('.', '-'));
        note.setDisable(true);
        return note;
    }

    /** Calls the view with the value now, and with each new one. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> view) {
        value.addListener((unused, before, now) -> view.accept(now));
        view.accept(value.getValue());
    }

    public static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** Scrolls up and down, and never sideways. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new Scroller();
        pane.setContent(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);

        return pane;
    }

    public static void clip(Region region) {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(region.widthProperty());
        clip.heightProperty().bind(region.heightProperty());
        region.setClip(clip);
    }

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** On whole pixels, so that its edges are sharp. */
    public static void frame(Rectangle rectangle, double x, double y, double width, double height) {
        rectangle.setX(Math.rint(x));
        rectangle.setY(Math.rint(y));
        rectangle.setWidth(Math.max(0, Math.rint(x + width) - Math.rint(x)));
        rectangle.setHeight(Math.max(0, Math.rint(height)));
    }

    /** Makes any node act as a button. */
    public static <N extends Region> N pressable(N node, String name, Runnable action) {
        node.setFocusTraversable(true);
        node.setAccessibleRole(AccessibleRole.BUTTON);
        node.setAccessibleText(name);
        node.setOnMouseClicked(event -> action.run());
        node.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                event.consume();
                action.run();
            }
        });
        return node;
    }

    /** A tooltip is a whole window, so it is not made until the pointer arrives. */
    public static void tip(Control control, Supplier<String> text) {
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip());
            }
            control.getTooltip().setText(text.get());
        });
    }

    public static Label wrapped(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
