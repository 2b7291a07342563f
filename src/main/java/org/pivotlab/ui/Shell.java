package org.pivotlab.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pivotlab.course.Contents;
import org.pivotlab.formula.Dialect;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.TermScope;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Desktop;
import org.pivotlab.ui.kit.Fonts;
import org.pivotlab.ui.kit.Screen;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.store.Autosave;
import org.pivotlab.ui.store.DataFolder;
import org.pivotlab.ui.store.Settings;
import org.pivotlab.ui.store.SettingsFile;
import org.pivotlab.ui.store.WorkStore;
import org.pivotlab.util.Lists;

/** The window: a toolbar, one screen at a time, and a status line. */
public final class Shell {
    private static final double PRESENTATION_SCALE = 1.25;
    private static final double USUAL_HEIGHT = 768;

    private final Stage stage;
    private final ViewContext context = new ViewContext();
    private final Autosave autosave;
    private final WindowServices services;
    private final Settings settings;
    private final Navigation navigation;
    private final Banner banner = new Banner("banner", true);
    private final Banner ribbon = new Banner("ribbon", false);
    private final TopBar topBar = new TopBar(context);
    private final StackPane stageArea = new StackPane();
    private final StatusLine status;
    private final HelpOverlays overlays = new HelpOverlays(context);
    private final FocusRing ring = new FocusRing();
    private final VBox root;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Workbench>> workbench = new SimpleObjectProperty<>(Optional.empty());
    private Menus menus;
    private @Nullable Screen screen;

    public Shell(
            Stage stage,
            DataFolder dataFolder,
            SettingsFile settingsFile,
            Function<Language, Contents> bundled,
            FileDialogs dialogs) {
        this.stage = stage;
        Fonts.loadForControls();
        autosave = new Autosave(dataFolder);
        settings = new Settings(settingsFile, autosave);
        Words.speak(settings.language.get().orElseGet(Language::ofSystem));
        // Before the first control is made, or JavaFX would load its own theme too.
        loadTheme(settings.dark.get());
        services = new WindowServices(
                context, new WorkStore(dataFolder, autosave), settings, autosave, banner, ribbon, dialogs);
        navigation = new Navigation(services, bundled, this::show);
        status = new StatusLine(services);
        menus = new Menus(navigation, services, overlays, presenting, workbench, stage);
        stageArea.setMinSize(0, 0);
        stageArea.setPrefSize(0, 0);
        VBox.setVgrow(stageArea, Priority.ALWAYS);
        root = new VBox(context.swatches(), topBar, ribbon, banner, stageArea, status, ring);
        root.setId("shell");
    }

    public void open(double width, double height, Optional<Path> file) {
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets()
                .add(Objects.requireNonNull(Shell.class.getResource("pivotlab.css"))
                        .toExternalForm());
        scene.fillProperty().bind(context.ground());
        // Views add nodes as they are laid out. Unless that happens before the styling pass, JavaFX follows each frame
        // with
        // a second one that repaints the whole window.
        scene.addPreLayoutPulseListener(root::layout);
        stage.setScene(scene);
        Controls.follow(settings.dark, this::applyTheme);
        Controls.follow(settings.zoom, zoom -> applySize());
        Controls.follow(settings.animated, animated -> {
            context.setAnimated(animated);
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("still"), !animated);
        });
        settings.language.addListener((unused, before, now) -> translate(now.orElseGet(Language::ofSystem)));
        wordFrame();
        scene.heightProperty().addListener((unused, before, now) -> applySize());
        listenToPresenting();
        Keys.listen(
                scene,
                () -> screen == null || overlays.isVisible()
                        ? Stream.of(menus.shortcuts())
                        : Stream.of(screen.shortcuts(), menus.shortcuts()),
                this::escape);
        ring.follow(scene);
        listenToDrops(scene);
        // Nothing under a sheet may take the focus.
        overlays.visibleProperty()
                .addListener(
                        (unused, before, now) -> stageArea.getChildren().get(0).setDisable(now));
        stage.setOnCloseRequest(this::askBeforeLosingWork);
        navigation.begin(file);
        stage.show();
    }

    private void wordFrame() {
        status.word(overlays);
        if (Desktop.current() == Desktop.MAC) {
            root.getChildren().removeIf(MenuBar.class::isInstance);
            root.getChildren().add(menus.systemBar());
        }
    }

    private void translate(Language language) {
        if (language != Words.language()) {
            Words.speak(language);
            menus = new Menus(navigation, services, overlays, presenting, workbench, stage);
            wordFrame();
            navigation.translate();
        }
    }

    private void askBeforeLosingWork(WindowEvent request) {
        if (!autosave.isAllSaved()) {
            request.consume();
            banner.complain(Controls.say("quit.unsaved"), "quit.anyway", stage::hide);
        }
    }

    public Navigation navigation() {
        return navigation;
    }

    private void show(Screen next, String title) {
        if (screen != null) {
            screen.close();
        }
        overlays.hide();
        context.dialect().set(Dialect.PLAIN);
        presenting.set(false);
        screen = next;
        context.pointAt(Optional.empty());
        workbench.set(next instanceof Workbench opened ? Optional.of(opened) : Optional.empty());
        workbench.get().ifPresent(opened -> {
            TermScope.markTerms(opened.content(), opened.work().lesson());
            opened.setOnToolsChanged(this::arrangeToolbar);
            opened.setZoom(settings.zoom.get());
        });
        stageArea.getChildren().setAll(next.content(), opening(), overlays);
        stage.setTitle(title.isEmpty() ? Controls.say("name") : Controls.say("title", title));
        arrangeToolbar();
        next.opened();
        next.focus();
    }

    private Node opening() {
        return new BusyView("opening", navigation.worker().busy(), navigation.worker()::cancel);
    }

    private void arrangeToolbar() {
        if (screen != null) {
            topBar.show(menus.left(), screen.tools(), Lists.concat(screen.options(), menus.right()));
        }
    }

    private static void loadTheme(boolean dark) {
        String theme = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!theme.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(theme);
        }
    }

    private void applyTheme(boolean dark) {
        loadTheme(dark);
        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), dark);
    }

    private void applySize() {
        workbench.get().ifPresent(opened -> opened.setZoom(settings.zoom.get()));
        double enlarged = presenting.get()
                ? PRESENTATION_SCALE * Math.max(0.9, stage.getScene().getHeight() / USUAL_HEIGHT)
                : 1;
        double size = Math.round(ViewContext.NORMAL_SIZE * settings.zoom.get() * enlarged * 2) / 2.0;
        if (size == context.size() && !root.getStylesheets().isEmpty()) {
            return;
        }
        context.sizeProperty().set(size);
        // Icons cannot be sized in ems.
        String icons = "#shell .ikonli-font-icon { -fx-icon-size: " + Math.round(1.15 * size) + "px; }";
        root.getStylesheets()
                .setAll("data:text/css;base64,"
                        + Base64.getEncoder().encodeToString(icons.getBytes(StandardCharsets.UTF_8)));
        root.setStyle("-fx-font-size: " + size + "px;");
    }

    private void listenToPresenting() {
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        presenting.addListener((unused, before, now) -> {
            workbench.get().ifPresent(opened -> opened.setPresenting(now));
            Controls.showIf(status, !now);
            menus.showPresenting(now);
            banner.hide();
            stage.setFullScreen(now);
            applySize();
            arrangeToolbar();
        });
    }

    private void escape() {
        if (!overlays.hide() && workbench.get().filter(Workbench::restorePanes).isEmpty()) {
            presenting.set(false);
            stage.setFullScreen(false);
        }
    }

    private void listenToDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            Dragboard dropped = event.getDragboard();
            if (dropped.hasFiles() && !dropped.getFiles().isEmpty()) {
                navigation.openFile(dropped.getFiles().get(0).toPath());
            } else if (dropped.hasString()) {
                navigation.openText(dropped.getString());
            }
            event.setDropCompleted(true);
        });
    }

    public void report(Throwable error) {
        new ErrorReporter(services).report(error);
    }

    /** Stops at once, as a crash would, but for letting the saves under way finish. */
    void abandon() {
        if (screen != null) {
            screen.close();
        }
        navigation.worker().cancel();
        navigation.watch().stop();
        autosave.flush();
    }

    public void close() {
        settings.open.set("");
        abandon();
    }
}
