package org.pivotlab.ui.boxes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Speech;
import org.pivotlab.task.hand.HandBox;
import org.pivotlab.ui.kit.ViewContext;

/**
 * The fields of some boxes, and the keys that move between them. Their owner puts them on screen, and their rows and
 * columns are read from where they stand.
 */
public class BoxFields<B extends HandBox> {
    /** What the fields ask of their form. */
    public interface Form<B> {
        void typed(B box, String text);

        /** Enter was pressed in it. */
        void entered(B box);

        default void focused(B box) {}

        default void left(B box) {}
    }

    private final Map<B, BoxField> fields = new LinkedHashMap<>();
    private final ViewContext context;
    private final List<B> boxes;
    private B current;

    /** There must be at least one box. Each field starts with the text that was saved for it. */
    public BoxFields(ViewContext context, List<B> boxes, Function<B, BoxField> field, Function<B, String> saved) {
        this.context = context;
        this.boxes = boxes;
        current = boxes.get(0);
        for (B box : boxes) {
            fields.put(box, field.apply(box));
            fill(box, saved.apply(box));
            describe(box, Sentence.EMPTY);
        }
    }

    public final void reportTo(Form<B> form) {
        fields.forEach((box, field) -> {
            field.setOnAction(event -> form.entered(spread(box)));
            field.tell(
                    now -> form.typed(box, now),
                    focused -> {
                        if (focused) {
                            current = box;
                            form.focused(box);
                        } else {
                            form.left(box);
                        }
                    },
                    event -> {
                        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                            event.consume();
                            List<B> order = column(box).size() > 1 ? column(box) : boxes;
                            int by = event.getCode() == KeyCode.DOWN ? 1 : -1;
                            focus(order.get(Math.floorMod(order.indexOf(box) + by, order.size())));
                        }
                    });
        });
    }

    /** Several numbers that were typed into one box go into their own boxes. Returns the box to go on from. */
    protected B spread(B from) {
        if (!isRight(from)) {
            for (List<B> line : lines(from)) {
                if (field(from).spreadOver(line.stream().map(this::field).toList())) {
                    return line.stream()
                            .filter(box -> !isRight(box))
                            .findFirst()
                            .orElse(line.get(line.size() - 1));
                }
            }
        }
        return from;
    }

    /** What several numbers in a box may be meant for: the rest of its row, of its column, or of the whole table. */
    protected List<List<B>> lines(B from) {
        List<B> table = boxes.stream()
                .sorted(Comparator.<B>comparingDouble(
                                box -> place(row(box).get(0)).getMinY())
                        .thenComparingDouble(box -> place(box).getMinX()))
                .toList();
        return Stream.of(row(from), column(from), table)
                .map(line -> line.subList(line.indexOf(from), line.size()))
                .toList();
    }

    private Bounds place(B box) {
        return field(box).localToScene(field(box).getLayoutBounds());
    }

    private List<B> row(B through) {
        return inLine(through, Bounds::getCenterY, Bounds::getMinX);
    }

    /** From the top down. */
    protected List<B> column(B through) {
        return inLine(through, Bounds::getCenterX, Bounds::getMinY);
    }

    private List<B> inLine(B through, ToDoubleFunction<Bounds> across, ToDoubleFunction<Bounds> along) {
        Bounds own = place(through);
        return boxes.stream()
                .filter(box ->
                        Math.abs(across.applyAsDouble(place(box)) - across.applyAsDouble(own)) <= own.getHeight() / 2)
                .sorted(Comparator.comparingDouble(box -> along.applyAsDouble(place(box))))
                .toList();
    }

    /** Where Enter leads. */
    protected Optional<B> after(B box) {
        return boxes.stream().skip(boxes.indexOf(box) + 1L).findFirst();
    }

    public final BoxField field(B box) {
        return Objects.requireNonNull(fields.get(box));
    }

    public final List<B> boxes() {
        return boxes;
    }

    /** The one that had the focus last. */
    public final B current() {
        return current;
    }

    final void setCurrent(B box) {
        current = box;
    }

    public final String text(B box) {
        return field(box).getText();
    }

    protected final boolean isRight(B box) {
        return box.slip(text(box)).isEmpty();
    }

    public final void fill(B box, String text) {
        field(box).setText(text);
    }

    /** A screen reader says the box's name, and then this. */
    final void describe(B box, Sentence more) {
        field(box)
                .setAccessibleHelp(
                        Speech.of(context.dialect().get().translate(box.name().then(more))));
    }

    public final void focus(B box) {
        current = box;
        field(box).takeFocus();
    }

    /** Says whether there was another. */
    public final boolean focusAfter(B box) {
        Optional<B> next = after(box);
        next.ifPresent(this::focus);
        return next.isPresent();
    }

    public final void setEditable(boolean editable) {
        fields.values().forEach(field -> field.setEditable(editable));
    }
}
