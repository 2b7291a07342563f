package org.pivotlab.ui.bench;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Tone;
import org.pivotlab.step.History;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Scroller;
import org.pivotlab.ui.kit.ViewContext;

/** The tree of states. A first try goes on to the right; each further one starts a lane below. */
public class HistoryTree<S, M, N> extends Card {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass ELSEWHERE = PseudoClass.getPseudoClass("elsewhere");
    private static final PseudoClass CYCLE = PseudoClass.getPseudoClass("cycle");
    private static final double SCALE = 0.9;

    private final ViewContext context;
    private final History<S, M, N> history;
    private final Function<History.Entry<S, M, N>, Formula> faceOf;
    private final Consumer<History.Entry<S, M, N>> jump;
    private final List<StackPane> chips = new ArrayList<>();
    private final List<FormulaView> faces = new ArrayList<>();
    private final List<Polyline> edges = new ArrayList<>();
    private final Pane tree = new Pane();
    private final Scroller scroll = new Scroller();
    private final ChangeListener<Object> resized = (unused, before, now) -> Platform.runLater(this::arrange);

    private boolean reveal;

    public HistoryTree(
            ViewContext context,
            HistoryNavigator<S, M, N> navigator,
            Function<History.Entry<S, M, N>, Formula> faceOf,
            Runnable restart) {
        super("history");
        // The room on view is known only after this card's own layout, once the scroll bars have come or gone.
        scroll.viewportBoundsProperty().addListener((unused, before, now) -> revealIfResized(before, now));
        tree.layoutBoundsProperty().addListener((unused, before, now) -> revealIfResized(before, now));
        this.context = context;
        history = navigator.history();
        this.faceOf = faceOf;
        jump = navigator::jumpTo;
        MenuButton clear = Controls.styled(Controls.named(new MenuButton(), "history.clear"), Styles.FLAT, "tiny");
        clear.getItems().add(Controls.item("history.clear.confirm", restart));
        addTools(Controls.styled(Controls.button("history.replay", navigator::replay), Styles.FLAT, "tiny"), clear);
        scroll.setContent(tree);
        addBody(scroll);
        context.sizeProperty().addListener(new WeakChangeListener<>(resized));
        context.dialect().addListener(new WeakChangeListener<>(resized));
        heightProperty().addListener((unused, before, now) -> reveal = true);
        widthProperty().addListener((unused, before, now) -> reveal = true);
    }

    /** What the chips may say has changed. */
    public final void reword() {
        for (int number = 0; number < chips.size(); number++) {
            faces.get(number).show(faceOf.apply(history.entries().get(number)));
            chips.get(number).setAccessibleText(faces.get(number).text());
        }
        arrange();
    }

    /** Shows the history as it is now, in which the last so many moves form a cycle. */
    public final void update(int cycle) {
        for (var entry :
                history.entries().subList(chips.size(), history.entries().size())) {
            add(entry);
        }
        var path = history.current().path();
        Set<Integer> onPath = path.stream().map(History.Entry::number).collect(Collectors.toSet());

        int cycleStart = cycle == 0
                ? Integer.MAX_VALUE
                : path.get(path.size() - 1 - cycle).number();
        for (int number = 0; number < chips.size(); number++) {
            chips.get(number)
                    .pseudoClassStateChanged(
                            CURRENT, number == history.current().number());
            chips.get(number).pseudoClassStateChanged(ELSEWHERE, !onPath.contains(number));
            chips.get(number).pseudoClassStateChanged(CYCLE, onPath.contains(number) && number >= cycleStart);
            chips.get(number)
                    .setFocusTraversable(Math.abs(number - history.current().number()) < 8);
        }
        arrange();
    }

    private void add(History.Entry<S, M, N> entry) {
        FormulaView face = new FormulaView(context, SCALE);
        face.show(faceOf.apply(entry));
        face.setMouseTransparent(true);
        face.setMaxWidth(USE_PREF_SIZE);
        Rectangle outline = Controls.styled(new Rectangle(), "outline");
        outline.setManaged(false);
        StackPane chip = Controls.pressable(
                Controls.styled(new StackPane(outline, face), "chip"), face.text(), () -> jump.accept(entry));
        outline.setX(0.5);
        outline.setY(0.5);
        outline.widthProperty().bind(chip.widthProperty().subtract(1));
        outline.heightProperty().bind(chip.heightProperty().subtract(1));
        chip.setId("chip-" + entry.number());
        chip.setManaged(false);
        Polyline edge = new Polyline();
        edge.strokeProperty().bind(context.colour(Tone.MUTED));
        edge.setManaged(false);
        faces.add(face);
        chips.add(chip);
        edges.add(edge);
        tree.getChildren().addAll(edge, chip);
    }

    private void arrange() {
        var entries = history.entries().subList(0, chips.size());
        double gap = Math.round(0.55 * context.size());
        double height = Math.round(4.1 * SCALE * context.size());
        int[] depth = new int[entries.size()];
        int[] lane = lanes(entries);
        double[] widths = new double[entries.size() + 1];
        for (var entry : entries) {
            int number = entry.number();
            depth[number] =
                    entry.parent().map(parent -> depth[parent.number()] + 1).orElse(0);
            widths[depth[number]] =
                    Math.max(widths[depth[number]], faces.get(number).prefWidth(-1) + 8);
        }
        double[] lefts = new double[widths.length + 1];
        for (int i = 0; i < widths.length; i++) {
            lefts[i + 1] = lefts[i] + widths[i] + (widths[i] > 0 ? gap : 0);
        }
        for (var entry : entries) {
            int number = entry.number();
            double x = 1 + lefts[depth[number]];
            double y = 1 + lane[number] * (height + Math.rint(gap / 2));
            chips.get(number).resizeRelocate(x, y, widths[depth[number]], height);
            entry.parent().ifPresent(parent -> {
                double from = chips.get(parent.number()).getLayoutY() + height / 2;
                List<Double> points =
                        List.of(x - gap, from, x - gap / 2, from, x - gap / 2, y + height / 2, x, y + height / 2);
                if (!points.equals(edges.get(number).getPoints())) {
                    edges.get(number).getPoints().setAll(points);
                }
            });
        }
        tree.setPrefSize(
                lefts[widths.length] - gap + 2,
                (Arrays.stream(lane).max().orElse(0) + 1) * (height + Math.rint(gap / 2)));
        reveal = true;
        requestLayout();
    }

    /** Each entry's branches lie under it, the latest fork first, so that no edges cross. */
    private int[] lanes(List<History.Entry<S, M, N>> entries) {
        int[] span = new int[entries.size()];
        for (int number = entries.size() - 1; number >= 0; number--) {
            span[number] = Math.max(1, span[number]);
            int own = span[number];
            entries.get(number).parent().ifPresent(parent -> span[parent.number()] += own);
        }
        int[] lane = new int[entries.size()];
        int[] used = new int[entries.size()];
        for (var entry : entries) {
            entry.parent().map(History.Entry::number).ifPresent(parent -> {
                lane[entry.number()] = lane[parent] + used[parent];
                used[parent] += span[entry.number()];
            });
        }
        return lane;
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (reveal) {
            // The scroll pane must take in the tree's new size first, or it would scroll back.
            reveal = false;
            scroll.layout();
            revealCurrent();
        }
    }

    private void revealIfResized(Bounds before, Bounds now) {
        if (Math.abs(before.getWidth() - now.getWidth()) + Math.abs(before.getHeight() - now.getHeight()) >= 1) {
            Platform.runLater(this::revealCurrent);
        }
    }

    private void revealCurrent() {
        int number = history.current().number();
        if (number < chips.size()) {
            Bounds chip = chips.get(number).getBoundsInParent();
            scroll.reveal(chip.getCenterX(), chip.getCenterY());
        }
    }
}
