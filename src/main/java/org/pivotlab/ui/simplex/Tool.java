package org.pivotlab.ui.simplex;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.ShadowCache;
import org.pivotlab.export.Appendix;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.View;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.BusyView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Look;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.Worker;

/** One entry of the Explore menu: its cards, and where they go. It works only while it is open. */
abstract class Tool {
    final Look look;
    final Desk desk;
    final WorkbenchModel model;
    final Card card;
    final Worker worker;
    final ShadowCache shadows = new ShadowCache();
    private final View view;
    private boolean open;

    /** A slow tool never works on the JavaFX thread, however small the problem. */
    Tool(View view, Look look, Desk desk, boolean slow) {
        this.view = view;
        this.look = look;
        this.desk = desk;
        model = desk.model;
        card = card(view, model);
        worker = slow ? new Worker() : Worker.forProblem(model.exercise.problem());
        model.onSnapshot(snapshot -> update());
        desk.region.axes().addListener((unused, before, now) -> update());
    }

    static Card card(View view, WorkbenchModel model) {
        Card card = Controls.styled(new Card("tool." + Words.spelling(view)), "tool");
        card.addTools(Controls.iconButton("tools.close", Feather.X, () -> model.setup.tool.set(Optional.empty())));
        return card;
    }

    /** A further card of the tool. */
    static Card side(String name, Region main, Node... below) {
        Card card = Controls.styled(new Card(name), "tool");
        card.addBody(main, below);
        return card;
    }

    static Stream<Panes.Slot> slot(Card card, double height, double greed) {
        return Stream.of(new Panes.Slot(card, height, greed));
    }

    static <N extends Node> N named(N node, String id) {
        node.setId(id);
        return node;
    }

    /** With progress over it while the worker is busy. Cancelling closes the tool. */
    final Region busy(Node content) {
        return new StackPane(
                content, new BusyView("tools.busy", worker.busy(), () -> model.setup.tool.set(Optional.empty())));
    }

    /** Room of a fixed height for words, so that what is above them holds still. */
    static Node talk(Node... words) {
        return Controls.styled(Controls.scrolling(Controls.styled(new VBox(words), "remarks")), "talk");
    }

    final void open() {
        open = true;
        update();
    }

    final void close() {
        open = false;
        worker.cancel();
    }

    final boolean isOpen() {
        return open;
    }

    final void update() {
        if (open) {
            model.navigator.snapshot().get().ifPresent(snapshot -> show(snapshot.state()));
        }
    }

    /** Called with each dictionary while the tool is open. */
    abstract void show(SimplexState state);

    abstract List<Panes.Column> columns();

    /** What its columns depend on. */
    Object arrangement() {
        return this;
    }

    /** What an export is to show of it. */
    Appendix.Request request() {
        return Appendix.Request.of(view);
    }

    /** Present if the toolbar is to step through the tool, and not the dictionary. */
    Optional<Steps> steps() {
        return Optional.empty();
    }

    /** Present if the dictionary is not on view. */
    Optional<Node> focusOwner() {
        return Optional.empty();
    }
}
