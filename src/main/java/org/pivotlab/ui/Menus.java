package org.pivotlab.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pivotlab.text.Language;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.store.Settings;

/** The toolbar's buttons and shortcuts that belong to no one screen. */
final class Menus {
    private static final double ZOOM_STEP = 0.1;

    private final Navigation navigation;
    private final Settings settings;
    private final HelpOverlays overlays;
    private final BooleanProperty presenting;
    private final ObservableValue<Optional<Workbench>> workbench;
    private final Stage stage;
    private final Map<KeyCombination, Runnable> shortcuts = new HashMap<>();
    private final List<Node> left;
    private final MenuButton view;
    private final Supplier<MenuButton> export;
    private final Button present;
    // Made when a workbench first needs it, to spare the start.
    private Optional<MenuButton> exportMenu = Optional.empty();

    Menus(
            Navigation navigation,
            WindowServices services,
            HelpOverlays overlays,
            BooleanProperty presenting,
            ObservableValue<Optional<Workbench>> workbench,
            Stage stage) {
        this.navigation = navigation;
        this.settings = services.settings();
        this.overlays = overlays;
        this.presenting = presenting;
        this.workbench = workbench;
        this.stage = stage;
        MenuButton file = Controls.named(new MenuButton("", new FontIcon(Feather.FOLDER)), "file");
        file.getItems().addAll(fileItems(file.showingProperty()));
        bound("F10", () -> {
            if (file.getScene() != null) {
                file.requestFocus();
                file.show();
            }
        });
        bound("Shortcut+W", navigation::showLibrary);
        left = List.of(
                Controls.button("lessons", Feather.BOOK_OPEN, bound("Shortcut+L", navigation::showLibrary)),
                Controls.button("new", Feather.PLUS, bound("Shortcut+N", navigation::newProblem)),
                file);
        view = Controls.named(new MenuButton("", new FontIcon(Feather.EYE)), "view");
        view.getItems().addAll(viewItems());
        view.getItems().add(new SeparatorMenuItem());
        view.getItems().addAll(helpItems());
        view.setOnHidden(event ->
                workbench.getValue().filter(open -> !overlays.isVisible()).ifPresent(Workbench::focus));
        export = () -> {
            exportMenu = exportMenu.or(() -> Optional.of(new ExportMenu(services, workbench).menu()));
            return exportMenu.orElseThrow();
        };
        // Remotes send either.
        present = Controls.button(
                "present",
                Feather.MONITOR,
                bound(
                        "Shift+F5",
                        bound(
                                "F5",
                                () -> presenting.set(!presenting.get()
                                        && workbench.getValue().isPresent()))));
    }

    void showPresenting(boolean now) {
        present.setText(Controls.say(now ? "present.end" : "present"));
    }

    /** The same menus, for the top of a Mac's screen. */
    MenuBar systemBar() {
        Menu file = new Menu(Controls.say("file"));
        file.getItems()
                .addAll(
                        Controls.item("lessons", navigation::showLibrary),
                        Controls.item("new.title", navigation::newProblem));
        file.getItems().addAll(fileItems(file.showingProperty()));
        MenuBar bar = new MenuBar(
                file,
                new Menu(Controls.say("view"), null, viewItems().toArray(MenuItem[]::new)),
                new Menu(Controls.say("menu.help"), null, helpItems().toArray(MenuItem[]::new)));
        // The window answers these keys itself, and the system would answer them a second time.
        bar.getMenus().forEach(menu -> menu.getItems().forEach(item -> item.setAccelerator(null)));
        bar.setUseSystemMenuBar(true);
        bar.setManaged(false);
        return bar;
    }

    private Runnable bound(String keys, Runnable action) {
        shortcuts.put(KeyCombination.valueOf(keys), action);
        return action;
    }

    private MenuItem item(String name, String keys, Runnable action) {
        return Controls.item(name, keys, bound(keys, action));
    }

    private List<MenuItem> fileItems(ObservableValue<Boolean> showing) {
        InstructorController instructorController = navigation.instructorController();
        return List.of(
                item("file.open", "Shortcut+O", navigation::chooseFile),
                Controls.item("file.course", navigation::chooseCourse),
                item(
                        "file.paste",
                        "Shortcut+Shift+V",
                        () -> navigation.openText(Objects.requireNonNullElse(
                                Clipboard.getSystemClipboard().getString(), ""))),
                item("file.save", "Shortcut+S", () -> navigation.save(false)),
                item("file.save-as", "Shortcut+Shift+S", () -> navigation.save(true)),
                onlyIf(
                        showing,
                        item("file.edit", "Shortcut+E", () -> workbench
                                .getValue()
                                .ifPresent(Workbench::edit)),
                        Workbench::mayCopyProblem),
                onlyIf(
                        showing,
                        Controls.item(
                                "file.tables",
                                () -> workbench.getValue().ifPresent(navigation.tablesController()::show)),
                        Workbench::maySolve),
                new SeparatorMenuItem(),
                Controls.item("file.write", instructorController::writeNew),
                onlyIf(
                        showing,
                        Controls.item(
                                "file.write-from",
                                () -> workbench.getValue().ifPresent(instructorController::writeFrom)),
                        Workbench::mayCopyProblem),
                onlyIf(
                        showing,
                        Controls.item(
                                "file.edit-lesson", () -> workbench.getValue().ifPresent(instructorController::edit)),
                        open -> open.work().lesson().source().isPresent()),
                onlyIf(
                        showing,
                        Controls.item(
                                "publish.menu", () -> workbench.getValue().ifPresent(instructorController::publish)),
                        open -> !open.work().lesson().tasks().isEmpty()
                                && !open.work().lesson().details().studentCopy()),
                Controls.item("file.grade", () -> instructorController.grade(workbench.getValue(), true)),
                Controls.item("file.grade-zip", () -> instructorController.grade(workbench.getValue(), false)),
                new SeparatorMenuItem(),
                item(
                        "file.quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
    }

    private MenuItem onlyIf(ObservableValue<Boolean> showing, MenuItem item, Predicate<Workbench> applies) {
        showing.addListener((unused, before, now) ->
                item.setDisable(now && workbench.getValue().filter(applies).isEmpty()));
        return item;
    }

    private List<MenuItem> viewItems() {
        Runnable larger = () -> settings.zoomBy(ZOOM_STEP);
        Runnable smaller = () -> settings.zoomBy(-ZOOM_STEP);
        List.of("Shortcut+Plus", "Shortcut+Add", "Shortcut+Shift+Equals").forEach(keys -> bound(keys, larger));
        bound("Shortcut+Subtract", smaller);
        // A French keyboard has its digits under Shift.
        Runnable normal = bound("Shortcut+Numpad 0", bound("Shortcut+Shift+0", () -> settings.zoom.set(1)));
        return List.of(
                item("view.larger", "Shortcut+Equals", larger),
                item("view.smaller", "Shortcut+Minus", smaller),
                item("view.normal", "Shortcut+0", normal),
                item("view.screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())),
                new SeparatorMenuItem(),
                check("view.dark", settings.dark),
                check("view.animated", settings.animated),
                languages());
    }

    private static MenuItem check(String name, BooleanProperty setting) {
        CheckMenuItem item = new CheckMenuItem(Controls.say(name));
        item.setId(name.replace('.', '-'));
        item.selectedProperty().bindBidirectional(setting);
        return item;
    }

    private Menu languages() {
        Menu menu = new Menu(Controls.say("language"));
        menu.setId("view-language");
        ToggleGroup group = new ToggleGroup();
        Stream.concat(
                        Stream.of(Optional.<Language>empty()),
                        Stream.of(Language.values()).map(Optional::of))
                .forEach(language -> {
                    RadioMenuItem item = new RadioMenuItem(
                            language.map(Language::ownName).orElseGet(() -> Controls.say("language.system")));
                    item.setId("language-" + language.map(Language::code).orElse("system"));
                    item.setToggleGroup(group);
                    item.setSelected(language.equals(settings.language.get()));
                    item.setOnAction(event -> {
                        item.setSelected(true);
                        settings.language.set(language);
                    });
                    menu.getItems().add(item);
                });
        return menu;
    }

    private List<MenuItem> helpItems() {
        bound("Shortcut+Shift+Slash", bound("Shortcut+Slash", overlays::showKeys));
        return List.of(
                item("view.glossary", "Shortcut+G", overlays::showGlossary),
                item("view.keys", "Shift+F1", overlays::showKeys),
                Controls.item("view.about", overlays::showAbout));
    }

    List<Node> left() {
        return presenting.get()
                ? workbench.getValue().map(Workbench::presenterButtons).orElse(List.of())
                : left;
    }

    List<Node> right() {
        return workbench.getValue().isPresent()
                ? (presenting.get() ? List.of(view, present) : List.of(export.get(), view, present))
                : List.of(view);
    }

    Map<KeyCombination, Runnable> shortcuts() {
        return shortcuts;
    }
}
