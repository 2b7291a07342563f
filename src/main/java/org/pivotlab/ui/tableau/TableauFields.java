package org.pivotlab.ui.tableau;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Row;
import org.pivotlab.task.hand.PastedTableau;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.boxes.BoxFields;
import org.pivotlab.ui.kit.ViewContext;

/** The fields of a tableau's boxes, in its view. Their rows and columns are the tableau's. */
public final class TableauFields extends BoxFields<TableauBox> {
    private final DictionaryView view;
    private boolean topDown;

    /** Puts them in the view. Several cells that are pasted into one of them go to {@code pasted}. */
    public TableauFields(
            ViewContext context,
            DictionaryView view,
            List<TableauBox> boxes,
            Function<TableauBox, String> saved,
            Consumer<String> pasted) {
        super(context, boxes, box -> newField(view, box, pasted), saved);
        this.view = view;
        Map<TableauBox, TextField> fields = new LinkedHashMap<>();
        boxes.forEach(box -> fields.put(box, field(box)));
        view.setBoxes(fields);
        // Tab follows the order of the view's children, which is to be that of Enter.
        fields.forEach((box, field) -> field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                inOrder(box).forEach(other -> field(other).toFront());
            }
        }));
    }

    private static BoxField newField(DictionaryView view, TableauBox box, Consumer<String> pasted) {
        BoxField field = new BoxField(box.id()) {
            @Override
            public void paste() {
                if (box.spot() == TableauBox.Spot.CELL && PastedTableau.isSeveralCells(clipboard())) {
                    pasted.accept(clipboard());
                } else {
                    super.paste();
                }
            }
        };
        field.focusedProperty().addListener((unused, before, focused) -> {
            if (focused) {
                view.reveal(box.cell());
            }
        });
        return field;
    }

    @Override
    protected TableauBox spread(TableauBox from) {
        return super.spread(pastOperation(from));
    }

    /** Bare numbers in the optional box of a row operation were meant for the next row. Returns the box that has them. */
    private TableauBox pastOperation(TableauBox box) {
        String typed = text(box);
        boolean numbers = box.spot() == TableauBox.Spot.BESIDE
                && box.optional()
                && box.slip(typed).isPresent()
                && Stream.of(typed.strip().split("\\s+", -1))
                        .allMatch(word -> TypedNumber.readWithM(word).isPresent());
        TableauBox next = after(box)
                .filter(other -> numbers
                        && other.spot() == TableauBox.Spot.CELL
                        && text(other).isBlank())
                .orElse(null);
        if (next == null) {
            return box;
        }
        fill(box, "");
        fill(next, typed);
        return next;
    }

    /** The rest of its row, with or without the column of z. */
    @Override
    protected List<List<TableauBox>> lines(TableauBox from) {
        List<TableauBox> row = boxes().stream()
                .skip(boxes().indexOf(from))
                .filter(box -> box.spot() == TableauBox.Spot.CELL
                        && box.cell().row().equals(from.cell().row()))
                .toList();
        return List.of(
                row,
                row.stream()
                        .filter(box -> !box.cell().column().equals(Column.Z))
                        .toList());
    }

    @Override
    protected List<TableauBox> column(TableauBox through) {
        return view.sheet().orElseThrow().tableau().rows().stream()
                .flatMap(row -> boxes().stream()
                        .filter(box -> box.spot() == through.spot()
                                && box.cell()
                                        .equals(new Cell(row, through.cell().column()))))
                .toList();
    }

    public String text(Cell cell) {
        return boxes().stream()
                .filter(box -> box.spot() == TableauBox.Spot.CELL && box.cell().equals(cell))
                .findFirst()
                .map(this::text)
                .orElse("");
    }

    /** Rows that the paper does not have keep what is in them. */
    public void fill(PastedTableau pasted) {
        Set<Row> rows = pasted.texts().keySet().stream().map(Cell::row).collect(Collectors.toSet());
        boxes().stream()
                .filter(box -> box.spot() == TableauBox.Spot.CELL
                        && rows.contains(box.cell().row())
                        && (box.optional() || pasted.texts().containsKey(box.cell())))
                .forEach(box -> fill(box, pasted.texts().getOrDefault(box.cell(), "")));
    }

    @Override
    protected Optional<TableauBox> after(TableauBox box) {
        return inOrder(box).stream()
                .dropWhile(other -> !other.equals(box))
                .skip(1)
                .findFirst();
    }

    private List<TableauBox> inOrder(TableauBox box) {
        // The boxes come in the order of the working, but someone who starts elsewhere is copying from the top down.
        Row first = boxes().get(0).cell().row();
        topDown |= !box.cell().row().equals(first)
                && boxes().stream()
                        .noneMatch(other ->
                                other.cell().row().equals(first) && !text(other).isBlank());
        List<Row> rows = view.sheet().orElseThrow().tableau().rows();
        return boxes().stream()
                .sorted(Comparator.comparingInt(other -> topDown && other.spot() != TableauBox.Spot.UNDER
                        ? rows.indexOf(other.cell().row())
                        : 0))
                .toList();
    }

    public void remove() {
        view.setBoxes(Map.of());
    }
}
