package org.pivotlab.topic.graph.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.explain.graph.GraphWords;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.ui.draw.FormulaPane;
import org.pivotlab.ui.draw.GraphDiagramView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** A drawing or a table of a graph's parts. They can be clicked, or reached by the arrow keys, and the nodes dragged. */
class GraphPaneCard extends Card {
    /** What the student does to the parts. */
    interface Hands {
        Hands NONE = new Hands() {};

        default void click(Link part) {}

        /** The last says whether the node has been let go. */
        default void move(int node, Spot to, boolean dropped) {}

        /** Enter, with no part chosen by the keys. */
        default void confirm() {}
    }

    private final ViewContext context;
    private final GraphWords words;
    private final Hands hands;
    private final GraphDiagramView drawing;
    private final FormulaPane table;
    private final Label key = Controls.label("", "muted");
    private final StackPane room;
    private GraphPane pane = new GraphPane("", Optional.empty(), Formulas.EMPTY, false);
    private Optional<Link> cursor = Optional.empty();

    GraphPaneCard(ViewContext context, String id, GraphWords words, double tableScale, Hands hands, Node... below) {
        super("graph");
        setId(id);
        this.context = context;
        this.words = words;
        this.hands = hands;
        drawing = new GraphDiagramView(context, new GraphDiagramView.Gestures() {
            @Override
            public void click(Optional<Link> part, Spot place) {
                part.ifPresent(GraphPaneCard.this::clicked);
            }

            @Override
            public void drag(int dot, Spot place, Optional<Integer> over) {
                if (pane.movable()) {
                    hands.move(dot, place, false);
                }
            }

            @Override
            public void drop(int dot, Spot place, Optional<Integer> over) {
                if (pane.movable()) {
                    hands.move(dot, place, true);
                }
            }
        });
        table = new FormulaPane(context, tableScale, Pos.CENTER);
        table.setOnLink(this::clicked);
        drawing.setFocusTraversable(false);
        room = Controls.styled(new StackPane(drawing, table), "plot");
        room.setId(id + "-board");
        room.setFocusTraversable(true);
        room.setAccessibleRole(AccessibleRole.TEXT);
        room.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        enlargedProperty().addListener((unused, before, now) -> table.setLargest(now ? 2.4 : tableScale));
        addAside(key);
        addBody(room, below);
    }

    final void show(GraphPane shown) {
        pane = shown;
        setTitle(shown.title());
        key.setText(shown.key());
        drawing.setName(shown.title());
        drawing.setVisible(shown.diagram().isPresent());
        table.setVisible(shown.diagram().isEmpty());
        shown.diagram().ifPresentOrElse(drawing::show, () -> table.show(shown.table()));
        if (cursor.isEmpty()) {
            room.setAccessibleText(shown.title());
        }
    }

    /** Puts each field where the table has its link. */
    final void setFields(Map<Link, Region> fields) {
        table.setInserts(fields);
    }

    final void focus() {
        room.requestFocus();
    }

    private void clicked(Link part) {
        cursor = Optional.empty();
        focus();
        hands.click(part);
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown() || event.getTarget() instanceof TextField) {
            return;
        }
        switch (event.getCode()) {
            case LEFT, RIGHT -> go(false, event.getCode() == KeyCode.RIGHT ? 1 : -1);
            case UP, DOWN -> go(true, event.getCode() == KeyCode.DOWN ? 1 : -1);
            case SPACE -> cursor.ifPresent(hands::click);
            case ENTER -> hands.confirm();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private List<Link> parts(boolean arcs) {
        return pane.diagram()
                .map(diagram -> arcs
                        ? diagram.lines().stream().map(GraphDiagram.Line::link)
                        : diagram.dots().stream().map(GraphDiagram.Dot::link))
                .orElseGet(() -> Formulas.links(pane.table())
                        .filter(link -> words.part(link).areArcs() == arcs))
                .distinct()
                .sorted(Comparator.comparingInt(Link::source))
                .toList();
    }

    /** The cells of a table of costs, row by row, or else those of the column that the cursor is in. */
    private List<Link> cells(boolean column) {
        List<Link> cells = Formulas.links(pane.table())
                .filter(link -> words.part(link).areArcs())
                .toList();
        ToIntFunction<Link> columnOf = cell ->
                words.graph().arc(cell.source() % words.graph().arcs().size()).to();
        return cursor.filter(at -> column && cells.contains(at))
                .map(at -> cells.stream()
                        .filter(cell -> columnOf.applyAsInt(cell) == columnOf.applyAsInt(at))
                        .toList())
                .orElse(cells);
    }

    /** Left and right go round the nodes, and up and down round the arcs. In a table of costs, they go as they point. */
    private void go(boolean vertical, int by) {
        List<Link> parts = pane.isGrid() ? cells(vertical) : parts(vertical);
        if (!parts.isEmpty()) {
            int from = cursor.map(parts::indexOf).filter(at -> at >= 0).orElse(by > 0 ? -1 : 0);
            cursor = Optional.of(parts.get(Math.floorMod(from + by, parts.size())));
            context.pointAt(cursor);
            room.setAccessibleText(words.name(words.part(cursor.orElseThrow())));
        }
    }
}
