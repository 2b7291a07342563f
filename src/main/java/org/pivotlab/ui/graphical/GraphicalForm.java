package org.pivotlab.ui.graphical;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.geometry.Point;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** The row of boxes and buttons in which a move of the graphical method is given. It is filled anew for each move. */
final class GraphicalForm extends FlowPane {
    private final ViewContext context;
    private final Runnable edited;
    private final List<BoxField> boxes = new ArrayList<>();
    private final List<ToggleButton> toggles = new ArrayList<>();
    private Runnable submit = () -> {};

    /** Calls {@code edited} when a box or a choice changes. */
    GraphicalForm(ViewContext context, Runnable edited) {
        this.context = context;
        this.edited = edited;
        setId("graphical-form");
        setMinHeight(USE_PREF_SIZE);
    }

    /** The action is what Enter does once every box is filled. */
    void clear(Runnable action) {
        submit = action;
        boxes.clear();
        toggles.clear();
        getChildren().clear();
    }

    private FormulaView view(Formula formula) {
        FormulaView view = new FormulaView(context, 1.05);
        view.show(formula);
        return view;
    }

    private BoxField box(String name) {
        BoxField box = new BoxField("graphical-box-" + boxes.size());
        box.setAccessibleText(name);
        box.textProperty().addListener((unused, before, now) -> edited.run());
        box.setOnAction(event -> {
            int from = boxes.indexOf(box);
            box.spreadOver(boxes.subList(
                    from, Math.min(boxes.size(), from + box.words().size())));
            firstEmpty().ifPresentOrElse(BoxField::takeFocus, submit);
        });
        boxes.add(box);
        return box;
    }

    private void addGroup(Node... nodes) {
        getChildren().add(Controls.styled(new HBox(nodes), "coordinates"));
    }

    void addNumber(Formula name) {
        addGroup(view(Formula.row(name, Formulas.EQUALS)), box(name.text()));
    }

    void addPoint(String name, Formula across, Formula up) {
        BoxField first = box(name + ", " + across.text());
        BoxField second = box(name + ", " + up.text());
        first.setPromptText(across.text());
        second.setPromptText(up.text());
        addGroup(view(Formula.upright("(")), first, view(Formula.upright(",")), second, view(Formula.upright(")")));
    }

    void addButton(String id, String text, boolean main, Runnable action) {
        Button button = new Button(text);
        button.setId("graphical-" + id);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        if (main) {
            button.getStyleClass().add(Styles.ACCENT);
        }
        getChildren().add(button);
    }

    void addToggle(Formula name) {
        ToggleButton toggle = new ToggleButton("", view(name));
        toggle.setId("graphical-line-" + (toggles.size() + 1));
        toggle.setAccessibleText(name.text());
        toggle.setOnAction(event -> edited.run());
        toggles.add(toggle);
        getChildren().add(toggle);
    }

    void toggle(int position) {
        toggles.get(position).fire();
    }

    List<Integer> chosen() {
        return IntStream.range(0, toggles.size())
                .filter(i -> toggles.get(i).isSelected())
                .boxed()
                .toList();
    }

    void clearChoices() {
        toggles.forEach(toggle -> toggle.setSelected(false));
    }

    private Optional<BoxField> firstEmpty() {
        return boxes.stream().filter(box -> box.getText().isBlank()).findFirst();
    }

    Optional<Rational> number(int position) {
        return position < boxes.size() ? numberIn(boxes.get(position)) : Optional.empty();
    }

    /** A point is saved as numbers, so the student's language can settle what 1,250 means. */
    private static Optional<Rational> numberIn(BoxField box) {
        return TypedNumber.readWithoutM(
                TypedNumber.ungrouped(box.getText(), thousands -> Words.language() == Language.ENGLISH));
    }

    Optional<Point> point(int position) {
        return number(2 * position).flatMap(x -> number(2 * position + 1).map(y -> new Point(x, y)));
    }

    void setNumber(int position, Rational number) {
        boxes.get(position).setText(number.toString());
    }

    void setPoint(int position, Point point) {
        setNumber(2 * position, point.x());
        setNumber(2 * position + 1, point.y());
    }

    /** The text of the first box that holds no number, which gets the focus. */
    Optional<String> unreadable() {
        Optional<BoxField> found =
                boxes.stream().filter(box -> numberIn(box).isEmpty()).findFirst();
        found.ifPresent(BoxField::takeFocus);
        return found.map(BoxField::getText);
    }

    /** Marks the boxes of a point, or the only box, as wrong. */
    void blame(int position) {
        boxes.forEach(box -> box.mark(Optional.empty()));
        List<BoxField> wrong = boxes.stream().skip(2L * position).limit(2).toList();
        wrong.forEach(box -> box.mark(Optional.of(false)));
        wrong.stream().findFirst().ifPresent(BoxField::takeFocus);
    }

    Optional<Node> first() {
        return Stream.<Node>concat(boxes.stream(), getChildren().stream()).findFirst();
    }
}
