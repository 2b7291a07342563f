package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableRow;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import org.pivotlab.Samples;
import org.pivotlab.course.Library;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Drawing;
import org.pivotlab.geometry.Point;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.draw.SentenceView;
import org.pivotlab.ui.draw.Tile;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.launch.Launcher;
import org.pivotlab.ui.store.DataFolder;
import org.pivotlab.ui.store.SettingsFile;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Uses the real window as a person would: with the mouse and the keys, reading only what is on screen. */
public final class Student implements AutoCloseable {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    public final FxRobot robot = new FxRobot();
    final Deque<Path> fileAnswers = new ArrayDeque<>();

    private final Path home;
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private Stage stage;
    private Shell shell;

    public Student(Path home) {
        this(home, 1366, 768);
    }

    public Student(Path home, int width, int height) {
        this.home = home;
        if (!STARTED.getAndSet(true)) {
            Launcher.tuneJavaFx();
            Platform.startup(() -> Platform.setImplicitExit(false));
        }
        start(width, height);
    }

    private void start(int width, int height) {
        FileDialogs dialogs = new FileDialogs() {
            @Override
            public Optional<Path> open() {
                return Optional.ofNullable(fileAnswers.poll());
            }

            @Override
            public Optional<Path> folder() {
                return open();
            }

            @Override
            public Optional<Path> save(String suggestedName) {
                return open();
            }
        };
        act(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
            stage = new Stage(StageStyle.UNDECORATED);
            stage.setX(0);
            stage.setY(0);
            shell = new Shell(stage, dataFolder(), new SettingsFile(dataFolder()), Library::contents, dialogs);
            shell.open(width, height, Optional.empty());
            stage.requestFocus();
        });
        robot.targetWindow(stage);
    }

    DataFolder dataFolder() {
        return new DataFolder(home, home.resolve("spare"));
    }

    Stage stage() {
        return stage;
    }

    /** The labels and buttons that end in dots for lack of room, or lie beyond the window's edge. */
    List<String> cutShort() {
        return see(() -> visible(scene().getRoot(), Labeled.class)
                .filter(label -> label.getText() != null && !label.getText().isEmpty())
                .filter(label -> visible(label, Text.class)
                                .anyMatch(drawn -> drawn.getText().endsWith("...")
                                        && !label.getText().endsWith("..."))
                        || (scene().lookup("#top-bar").equals(label.getParent().getParent())
                                && label.localToScene(label.getLayoutBounds()).getMaxX() > scene().getWidth()))
                .map(Labeled::getText)
                .toList());
    }

    Node focused() {
        return see(() -> scene().getFocusOwner());
    }

    /** What a screen reader is given. */
    String hear(Node node) {
        return see(() -> (String) node.queryAccessibleAttribute(AccessibleAttribute.TEXT));
    }

    BufferedImage photograph() {
        WritableImage shot = see(() -> scene().snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] pixels = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }

    /** As the program does with an error that nothing has caught. */
    void meet(Throwable fault) {
        act(() -> shell.report(fault));
    }

    /** Ends the program, normally or as a crash would, and starts it again. */
    void restart(boolean crash) {
        act(() -> {
            if (crash) {
                shell.abandon();
            } else {
                shell.close();
            }
            stage.hide();
        });
        start(1366, 768);
    }

    @Override
    public void close() {
        act(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(window -> !(window instanceof Stage) || window.equals(stage))
                    .forEach(Window::hide);
            shell.close();
        });
        Words.speak(Language.ofSystem());
    }

    public <T> T see(Callable<T> look) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, look);
    }

    public void act(Runnable action) {
        see(Executors.callable(action));
        settle();
    }

    /** Waits until everything asked for has been worked out and laid out. */
    public void settle() {
        waitUntil(() -> !Worker.anyBusy());
        // A banner slides in.
        waitUntil(() -> Stream.of("#banner", "#ribbon")
                .map(scene()::lookup)
                .filter(Node::isVisible)
                .map(banner -> banner.lookup(".notification-bar"))
                .allMatch(bar -> bar.isVisible() && bar.getLayoutY() == 0));

        for (int pulses = 0; pulses < 2 && see(stage::isShowing); pulses++) {
            CompletableFuture<Void> laidOut = new CompletableFuture<>();
            Runnable listener = () -> laidOut.complete(null);
            see(Executors.callable(() -> {
                scene().addPostLayoutPulseListener(listener);
                Platform.requestNextPulse();
            }));
            laidOut.orTimeout(60, TimeUnit.SECONDS).join();
            see(Executors.callable(() -> scene().removePostLayoutPulseListener(listener)));
        }
        assertThat(faults).isEmpty();
    }

    public void waitUntil(Callable<Boolean> condition) {
        for (int tries = 0; !see(condition); tries++) {
            assertThat(tries).as("tries before giving up").isLessThan(12_000);
            WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
        }
    }

    public Scene scene() {
        return stage.getScene();
    }

    /** The visible nodes of a kind under a node, in order. */
    public static <N> Stream<N> visible(Node node, Class<N> kind) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (kind.isInstance(node)) {
            return Stream.of(kind.cast(node));
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(child -> visible(child, kind))
                : Stream.empty();
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    private Optional<Node> search(String selector) {
        return see(() -> Window.getWindows().stream()
                .filter(window -> window.equals(stage) || !(window instanceof Stage other && other.getOwner() == null))
                .flatMap(window -> window.getScene().getRoot().lookupAll(selector).stream())
                .filter(Student::isShown)
                .min(Comparator.comparingDouble(node -> node.localToScene(0, 0).getY())));
    }

    public Node find(String selector) {
        return search(selector).orElseThrow(() -> new AssertionError("Not on screen: " + selector));
    }

    /** For a menu's items too, whose nodes only look disabled. */
    public boolean isGreyedOut(String selector) {
        return find(selector).getPseudoClassStates().contains(PseudoClass.getPseudoClass("disabled"));
    }

    public boolean sees(String selector) {
        return search(selector).isPresent();
    }

    /** All the words and formulas under a node, one piece a line. */
    public String read(String selector) {
        Node node = find(selector);
        return see(() ->
                words(node).filter(text -> text != null && !text.isBlank()).collect(Collectors.joining("\n")));
    }

    private static Stream<String> words(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        } else if (node instanceof FormulaView formula) {
            return Stream.of(formula.text());
        } else if (node instanceof SentenceView sentence) {
            return Stream.of(sentence.text());
        } else if (node instanceof Tile tile) {
            return Stream.of(tile.text());
        } else if (node instanceof RemarkView remark) {
            return Stream.of(remark.text());
        } else if (node instanceof TextInputControl field) {
            return Stream.of(field.getText());
        } else if (node instanceof Labeled label && !(node instanceof TableRow)) {
            return Stream.concat(
                    Stream.of(label.getText()),
                    Stream.ofNullable(label.getGraphic()).flatMap(Student::words));
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Student::words)
                : Stream.empty();
    }

    /** The grid's cells, row by row as they lie on screen. */
    private List<List<FormulaView>> grid() {
        Node grid = find("#grid");
        return see(() -> {
            List<FormulaView> cells = visible(grid, FormulaView.class)
                    .filter(cell -> !cell.text().isEmpty() && !cell.text().matches("[↑↓].*"))
                    .sorted(Comparator.comparingDouble(Node::getLayoutX))
                    .toList();
            ToDoubleFunction<FormulaView> baseline = cell -> cell.getLayoutY() + cell.getBaselineOffset();
            return cells.stream()
                    .filter(cell -> cell.text().endsWith("="))
                    .sorted(Comparator.comparingDouble(baseline))
                    .map(left -> cells.stream()
                            .filter(cell -> Math.abs(baseline.applyAsDouble(cell) - baseline.applyAsDouble(left)) < 6)
                            .toList())
                    .toList();
        });
    }

    public String dictionary() {
        return grid().stream()
                .map(row -> row.stream().map(FormulaView::text).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    public Node row(String basic) {
        return grid().stream()
                .flatMap(List::stream)
                .filter(left -> left.text().equals(basic + " ="))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row of " + basic + " in " + dictionary()));
    }

    /** A variable's term in the objective row. */
    public Node term(String variable) {
        List<List<FormulaView>> grid = grid();
        return grid.get(grid.size() - 1).stream()
                .filter(cell -> cell.text().endsWith(" " + variable))
                .findFirst()
                .orElseThrow();
    }

    public void pivot(String leaving, String entering) {
        click(term(entering));
        click(row(leaving));
        skipWorking();
    }

    /** Goes straight to the result, if the working is on view. */
    public void skipWorking() {
        if (sees("#working-step")) {
            act(((ButtonBase) find("#working-show"))::fire);
        }
    }

    public void chooseBook(String book) {
        click("#notation");
        click("#notation-" + book);
    }

    public void copy(String text) {
        act(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    public void paste(String text) {
        copy(text);
        press(KeyCode.SHORTCUT, KeyCode.V);
    }

    /** Types each text into the box that has the focus, and Enter after it. */
    public void enter(String... texts) {
        for (String text : texts) {
            if (!text.isEmpty()) {
                type(text);
            }
            press(KeyCode.ENTER);
        }
    }

    /** The cell of a tableau at a row's name and a column's, as they are on screen. */
    public Point2D cell(String view, String row, String column) {
        List<FormulaView> cells =
                see(() -> visible(scene().lookup(view), FormulaView.class).toList());
        Function<String, Stream<Point2D>> named =
                name -> cells.stream().filter(cell -> cell.text().equals(name)).map(this::centre);
        return new Point2D(
                named.apply(column)
                        .min(Comparator.comparingDouble(Point2D::getY))
                        .orElseThrow()
                        .getX(),
                named.apply(row)
                        .max(Comparator.comparingDouble(Point2D::getY))
                        .orElseThrow()
                        .getY());
    }

    public PlotView plot() {
        return (PlotView) find("#plot");
    }

    public Point2D onPlot(String coordinates) {
        return onPlot("#plot", coordinates);
    }

    public <M> List<M> marks(Class<M> kind) {
        return plot().figure().marks().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The duality table's nine cells, row by row. */
    public String outcomes() {
        List<String> names = List.of("optimal", "infeasible", "unbounded");
        return names.stream()
                .map(primal -> names.stream()
                        .map(dual -> read("#" + primal + "-" + dual))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    public Point2D centre(Node node) {
        return see(() -> {
            reveal(node);
            Bounds bounds = node.localToScreen(node.getLayoutBounds());
            return new Point2D(bounds.getCenterX(), bounds.getCenterY());
        });
    }

    /** Scrolls to a node that is out of sight. */
    private static void reveal(Node node) {
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane
                    && !pane.localToScene(pane.getLayoutBounds()).contains(node.localToScene(node.getLayoutBounds()))) {
                Bounds inContent = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
                Bounds all = pane.getContent().getLayoutBounds();
                Bounds view = pane.getViewportBounds();
                pane.setVvalue(Math.max(
                        0,
                        Math.min(
                                1,
                                (inContent.getCenterY() - view.getHeight() / 2)
                                        / Math.max(1, all.getHeight() - view.getHeight()))));
                pane.setHvalue(Math.max(
                        0,
                        Math.min(
                                1,
                                (inContent.getCenterX() - view.getWidth() / 2)
                                        / Math.max(1, all.getWidth() - view.getWidth()))));
                pane.layout();
            }
        }
    }

    public void point(Point2D at) {
        // Straight there: the robot's own travel takes a fifth of a second.
        see(Executors.callable(() -> new javafx.scene.robot.Robot().mouseMove(at)));
        WaitForAsyncUtils.waitForFxEvents(1);
        settle();
    }

    public void click(Point2D at) {
        point(at);
        robot.clickOn(MouseButton.PRIMARY);
        settle();
    }

    public void click(Node node) {
        click(centre(node));
    }

    public void click(String selector) {
        click(find(selector));
    }

    public void choose(String menu, String item) {
        click(menu + " .arrow-button");
        click(item);
    }

    public void press(KeyCode... together) {
        robot.push(together);
        settle();
    }

    public void type(String text) {
        robot.write(text, 0);
        settle();
    }

    public void fill(String selector, String text) {
        click(selector);
        press(KeyCode.SHORTCUT, KeyCode.A);
        type(text);
    }

    public void command(String text) {
        fill("#command", text);
        press(KeyCode.ENTER);
        skipWorking();
    }

    /** Unfolds the library's topics, if it must, until the lesson is on view. */
    public void openLesson(String title) {
        Supplier<Optional<Tile>> line = () -> visible(scene().getRoot(), Tile.class)
                .filter(tile -> tile.getStyleClass().contains("lesson-card")
                        && tile.getAccessibleText().equals(title))
                .findFirst();
        if (see(line::get).isEmpty()) {
            act(() -> scene().getRoot().lookupAll(".folded").stream()
                    .filter(lines -> !lines.isVisible())
                    .sorted(Comparator.comparingDouble(
                            lines -> lines.getParent().getLayoutY()))
                    .map(lines -> lines.getParent().lookup(".fold"))
                    .takeWhile(fold -> line.get().isEmpty())
                    .forEach(fold -> fold.getOnMouseClicked().handle(null)));
        }
        click(see(line::get).orElseThrow(() -> new AssertionError("No lesson is called " + title)));
    }

    public void openFile(Path file) {
        fileAnswers.add(file);
        press(KeyCode.SHORTCUT, KeyCode.O);
    }

    public void openDirectly(Path file) {
        act(() -> shell.navigation().openFile(file));
    }

    /** For work that is still going on when the test looks at it. */
    public void openWithoutWaiting(Path file) {
        see(Executors.callable(() -> shell.navigation().openFile(file)));
    }

    public void openText(String text) throws IOException {
        openFile(Files.writeString(Files.createTempFile(home, "problem", ".lp"), text));
    }

    /** Presses Step until it has nothing more to do. */
    public void stepToTheEnd() {
        for (int steps = 0; !isSpent(); steps++) {
            assertThat(steps).isLessThan(200);
            press(KeyCode.SHORTCUT, KeyCode.ENTER);
            skipWorking();
        }
    }

    private boolean isSpent() {
        Node step = find("#step");
        return see(() -> step.getPseudoClassStates().contains(PseudoClass.getPseudoClass("spent")));
    }

    public void explore(String tool) {
        choose("#explore", "#tools-" + tool);
    }

    /** Presses at one place and moves to another, without letting go. */
    public void pull(Point2D from, Point2D to) {
        point(from);
        robot.press(MouseButton.PRIMARY);
        point(from.midpoint(to));
        point(to);
    }

    public void letGo() {
        robot.release(MouseButton.PRIMARY);
        settle();
    }

    public Point2D onPlot(String selector, String coordinates) {
        List<Rational> pair = Samples.numbers(coordinates);
        PlotView plot = (PlotView) find(selector);
        return see(() -> plot.localToScreen(plot.locate(new Point(pair.get(0), pair.get(1)))));
    }

    public Point2D on(Node view, Drawing.Spot spot) {
        return see(() -> view.localToScreen(spot.x(), spot.y()));
    }

    /** A share of the way down a formula, in its middle. */
    public Point2D down(String selector, double share) {
        Node pane = find(selector);
        return see(() -> {
            FormulaView formula = visible(pane, FormulaView.class).findFirst().orElseThrow();
            return formula.localToScreen(formula.getWidth() / 2, formula.getHeight() * share);
        });
    }
}
