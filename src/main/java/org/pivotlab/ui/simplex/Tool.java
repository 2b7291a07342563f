package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.export.Appendix;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.kit.Worker;

/** One entry of the Explore menu: its cards, and where they go. It works only while it is open. */
public abstract class Tool {
    /** The tools depend on the bench, so it is told how to make them. */
    public interface Factory {
        Tool make(ViewId view, ViewContext context, SimplexCards cards);
    }

    public final ViewContext context;
    public final SimplexCards cards;
    public final SimplexModel model;
    public final Card card;
    public final Worker worker;
    public final ShadowCache shadows = new ShadowCache();
    private final ViewId view;
    private boolean open;

    /** A slow tool never works on the JavaFX thread, however small the problem. */
    public Tool(ViewId view, ViewContext context, SimplexCards cards, boolean slow) {
        this.view = view;
        this.context = context;
        this.cards = cards;
        model = cards.model;
        card = card(view, model);
        worker = slow ? new Worker() : Worker.forProblem(model.exercise.problem());
        model.onSnapshot(snapshot -> update());
        cards.region.axes().addListener((unused, before, now) -> update());
    }

    static Card card(ViewId view, SimplexModel model) {
        Card card = Controls.styled(new Card("tool." + Words.spelling(view)), "tool");
        card.addTools(Controls.iconButton("tools.close", Feather.X, () -> model.settings.tool.set(Optional.empty())));
        return card;
    }

    /** A further card of the tool. */
    public static Card side(String name, Region main, Node... below) {
        Card card = Controls.styled(new Card(name), "tool");
        card.addBody(main, below);
        return card;
    }

    public static Stream<Panes.Slot> slot(Card card, double height, double greed) {
        return Stream.of(new Panes.Slot(card, height, greed));
    }

    public static <N extends Node> N named(N node, String id) {
        node.setId(id);
        return node;
    }

    /** With progress over it while the worker is busy. Cancelling closes the tool. */
    public final Region busy(Node content) {
        return new StackPane(
                content, new BusyView("tools.busy", worker.busy(), () -> model.settings.tool.set(Optional.empty())));
    }

    /** Room of a fixed height for words, so that what is above them holds still. */
    public static Node talk(Node... words) {
        return Controls.styled(Controls.scrolling(Controls.styled(new VBox(words), "remarks")), "talk");
    }

    final void open() {
        open = true;
        update();
        opened();
    }

    /** Called once each time that the tool comes on view. */
    protected void opened() {}

    /** A link to the last dictionary before the problem was changed. */
    protected final Button restoreButton() {
        return Controls.styled(
                Controls.button("sensitivity.restore", () -> model.backOutOf(SimplexSummary::amended)),
                Styles.FLAT,
                Styles.ACCENT,
                "link",
                "spaced");
    }

    final void close() {
        open = false;
        steps().flatMap(Steps::navigator).ifPresent(HistoryNavigator::cancel);
        worker.cancel();
    }

    public final boolean isOpen() {
        return open;
    }

    public final void update() {
        if (open) {
            model.states.snapshot().get().ifPresent(snapshot -> show(snapshot.state()));
        }
    }

    /** Called with each dictionary while the tool is open. */
    public abstract void show(SimplexState state);

    public abstract List<Panes.Column> columns();

    /** What its columns depend on. */
    public Object arrangement() {
        return this;
    }

    /** The style of the coach's box beside it, "compact" or "roomy", if its usual height does not suit. */
    public Optional<String> coachStyle() {
        return Optional.empty();
    }

    /** What an export is to show of it. */
    public Appendix.Request request() {
        return Appendix.Request.of(view);
    }

    /** Present if the toolbar is to step through the tool, and not the dictionary. */
    public Optional<Steps> steps() {
        return Optional.empty();
    }

    /** Present if the dictionary is not on view. */
    public Optional<Node> focusOwner() {
        return Optional.empty();
    }
}
