package org.pivotlab.ui.tableau;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.Pool;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.util.Lists;

/**
 * A dictionary or a tableau as a grid of typeset cells, some of which may be boxes to type in. It shrinks to fit; when
 * it still does not, it scrolls, and only the cells on view are nodes.
 */
public final class DictionaryView extends Region {
    private static final double USUAL = 1.72;
    private static final double RATIOS = 4.3;
    private static final double BOX_TEXT = 0.8;

    /** Cells that scroll together, cut off where the pinned ones begin. */
    private final class Layer extends Pane {
        private final Pool<FormulaView> cells = new Pool<>(() -> new FormulaView(context, 1), getChildren()::add);
        private final Rectangle clip = new Rectangle();

        Layer() {
            setManaged(false);
            setMouseTransparent(true);
            setClip(clip);
        }

        void begin(double left, double top, double right, double bottom) {
            Controls.frame(clip, left, top, right - left, bottom - top);
            cells.begin();
        }
    }

    private final ViewContext context;
    private final Layer body;
    private final Layer sides;
    private final Layer objective;
    private final Layer corner;
    private final GridBands bands;
    private final SpokenRows spoken;
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final Map<List<Object>, GridMetrics> allMetrics = new HashMap<>();
    private final Map<Cell, Formula> formulas = new HashMap<>();
    private final ChangeListener<Number> resized = (unused, before, now) -> requestLayout();

    private GridMetrics metrics;
    private @Nullable DictionarySheet sheet;
    private @Nullable GridPlaces places;
    private GridMarks marks = GridMarks.NONE;
    private Map<TableauBox, TextField> boxes = Map.of();
    private Set<Cell> framed = Set.of();
    private Optional<Column> hovered = Optional.empty();
    private Optional<Cell> pointed = Optional.empty();
    private Optional<Cell> toReveal = Optional.empty();
    private boolean writing;
    private double largest = Double.MAX_VALUE;

    public DictionaryView(ViewContext context, String id) {
        this.context = context;
        body = new Layer();
        sides = new Layer();
        objective = new Layer();
        corner = new Layer();
        bands = new GridBands(context);
        spoken = new SpokenRows(context);
        metrics = new GridMetrics(context);
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(bands, body, sides, objective, corner, across, down, spoken);
        setId(id);
        setAccessibleRoleDescription(Controls.say("dictionary"));
        setMinSize(0, 0);
        Controls.clip(this);
        context.sizeProperty().addListener(new WeakChangeListener<>(resized));
        across.valueProperty().addListener(resized);
        down.valueProperty().addListener(resized);
        setOnScroll(event -> {
            scroll(across, across.getValue() - event.getDeltaX());
            scroll(down.isVisible() ? down : across, (down.isVisible() ? down : across).getValue() - event.getDeltaY());
        });
    }

    /** What a tableau is on view for, which decides how much room it keeps spare. */
    public enum Purpose {
        PIVOTING,
        /** Beside another, with no room to spare. */
        READING,
        /** Its rows are high enough for boxes. */
        WRITING
    }

    public void show(DictionarySheet shown, Purpose purpose) {
        if (shown.isDual() && (sheet == null || !sheet.dictionary().equals(shown.dictionary()))) {
            toReveal =
                    shown.dictionary().negative().stream().findFirst().map(row -> new Cell(Row.of(row), Column.BASIS));
        }
        sheet = shown;
        writing = purpose == Purpose.WRITING;
        formulas.clear();
        metrics = allMetrics.computeIfAbsent(
                List.of(
                        shown.layout(),
                        purpose,
                        shown.isPerturbed(),
                        shown.tableau().state().hasBigM(),
                        context.dialect().get().decimals()),
                unused -> new GridMetrics(context));
        metrics.fit(shown, purpose == Purpose.PIVOTING);
        metrics.fitMargin(purpose == Purpose.READING ? 0 : RATIOS);
        fitBoxes();
        mark(marks);
    }

    public void mark(GridMarks now) {
        marks = now;
        now.margin().ifPresent(margin -> Stream.concat(Stream.of(margin.heading()), margin.notes().values().stream())
                .forEach(note -> metrics.fitMargin(context.width(note) * noteScale() + 1)));
        speak();
        requestLayout();
    }

    /** Between two tableaux the type is small already. */
    private double noteScale() {
        return writing ? 0.9 : 0.74;
    }

    private void speak() {
        sheet().ifPresent(shown -> spoken.show(
                shown,
                marks,
                boxes.keySet().stream()
                        .filter(box -> box.spot() == TableauBox.Spot.CELL)
                        .map(box -> box.cell().row())
                        .collect(Collectors.toSet())));
        notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
    }

    /** The fields take the place of their cells' numbers, in the order in which Tab goes through them. */
    void setBoxes(Map<TableauBox, TextField> fields) {
        getChildren().removeAll(boxes.values());
        boxes = fields;
        fields.values().forEach(field -> field.setManaged(false));
        getChildren().addAll(fields.values());
        fitBoxes();
        speak();
        requestLayout();
    }

    /** A box has room for four characters at least, so that its width does not tell a 0 from a fraction. */
    private void fitBoxes() {
        DictionarySheet shown = sheet;

        for (TableauBox box : shown == null ? Set.<TableauBox>of() : boxes.keySet()) {
            Cell place = Objects.requireNonNull(shown).placeOf(box.cell());
            int column = shown.tableau().columns().indexOf(place.column());
            if (box.spot() == TableauBox.Spot.BESIDE) {
                metrics.fitMargin(Math.max(5, 1.9 + 0.44 * box.answer().length()));
            } else if (column >= 0) {
                boolean narrow =
                        place.column().equals(Column.Z) || place.column().equals(Column.BASIC_COST);
                metrics.fitColumn(
                        column,
                        (narrow ? 2.4 : 1 + 0.45 * Math.max(4, box.answer().length()))
                                + context.width(shown.besideBox(place)));
            }
        }
    }

    /** Frames the cells that a sum uses. */
    public void frame(Set<Cell> cells) {
        if (!cells.equals(framed)) {
            framed = cells;
            requestLayout();
        }
    }

    /** Marks the number whose sum is on view. */
    void point(Optional<Cell> cell) {
        pointed = cell;
        requestLayout();
    }

    /** The cell whose number is written at a place, if one is. */
    public Optional<Cell> numberAt(Cell place) {
        return sheet().flatMap(shown -> shown.numberAt(place))
                .filter(cell -> !marks.unwritten().contains(cell.row())
                        && boxes.keySet().stream()
                                .noneMatch(box -> box.spot() == TableauBox.Spot.CELL
                                        && box.cell().equals(cell)));
    }

    public void hover(Optional<Column> column) {
        if (!column.equals(hovered)) {
            hovered = column;
            requestLayout();
        }
    }

    void reveal(Cell cell) {
        toReveal = Optional.of(cell);
        requestLayout();
    }

    /** Scrolls to the chosen column, and to the chosen row or else a negative one. */
    public void revealChoice() {
        sheet().ifPresent(shown -> reveal(new Cell(
                marks.leaving()
                        .or(() -> shown.dictionary().negative().stream().findFirst())
                        .map(Row::of)
                        .orElse(Row.OBJECTIVE),
                marks.entering().map(Column::of).orElse(Column.BASIS))));
    }

    public Optional<DictionarySheet> sheet() {
        return Optional.ofNullable(sheet);
    }

    public Optional<Cell> cellAt(double x, double y) {
        return Optional.ofNullable(places).flatMap(known -> known.cellAt(x, y));
    }

    /** Where a cell is, in this node's coordinates, once it has been laid out. */
    Rectangle2D locate(Cell cell) {
        layout();
        return Objects.requireNonNull(places).of(Objects.requireNonNull(sheet).placeOf(cell));
    }

    /** Whether some of it is out of sight. */
    boolean scrolls() {
        return across.isVisible() || down.isVisible();
    }

    void alignWith(DictionaryView other) {
        metrics.alignWith(other.metrics);
    }

    /** Its size in ems. */
    Dimension2D extent() {
        return sheet == null
                ? new Dimension2D(1, 1)
                : new Dimension2D(GridPlaces.width(metrics), shape(sheet).height());
    }

    /** For the same size of type as its neighbour. */
    void setLargest(double em) {
        if (em != largest) {
            largest = em;
            setNeedsLayout(true);
        }
    }

    private GridPlaces.Shape shape(DictionarySheet shown) {
        boolean boxesUnder = boxes.keySet().stream().anyMatch(box -> box.spot() == TableauBox.Spot.UNDER);
        return GridPlaces.Shape.of(
                shown.tableau(),
                shown.hasStackedFractions() ? 2.2 : writing ? 1.6 : 1.45,
                boxesUnder ? 1.7 : shown.isDual() ? 1 : 0);
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        GridPlaces known = places;
        if (attribute == AccessibleAttribute.CHILDREN && known != null) {
            return FXCollections.observableList(Lists.concat(
                    spoken.rows(row ->
                            new Rectangle2D(0, Math.min(known.top(row), known.bottom()), getWidth(), known.rowHeight)),
                    boxes.values()));
        }
        return attribute == AccessibleAttribute.TEXT
                ? spoken.summary()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected void layoutChildren() {
        DictionarySheet shown = sheet;
        if (shown == null) {
            return;
        }
        GridPlaces.Shape shape = shape(shown);
        double fit = Math.min(getWidth() / GridPlaces.width(metrics), getHeight() / shape.height());
        double wanted = Math.min(largest, Math.min(fit, Math.max(USUAL * context.size(), getWidth() / 27)));
        double smallest = (largest == Double.MAX_VALUE ? 1 : 0.8) * context.size();
        boolean marginUsed = marks.margin().isPresent()
                || boxes.keySet().stream().anyMatch(box -> box.spot() == TableauBox.Spot.BESIDE);
        GridPlaces now = new GridPlaces(
                shape, metrics, Math.max(smallest, Math.floor(wanted)), getWidth(), getHeight(), marginUsed);
        places = now;
        placeBars(now, shown.tableau());
        bands.draw(now, shown, marks, hovered, framed, pointed);
        placeCells(now, shown);
        boxes.forEach((box, field) -> placeBox(now, shown, box, field));
    }

    private void placeBars(GridPlaces now, Tableau tableau) {
        Rectangle2D middle = now.middle;
        setRange(across, now.hiddenWidth, middle.getWidth(), now.em);
        setRange(down, now.hiddenHeight, middle.getHeight(), now.em);
        across.resizeRelocate(middle.getMinX(), getHeight() - GridPlaces.BAR, middle.getWidth(), GridPlaces.BAR);
        down.resizeRelocate(getWidth() - GridPlaces.BAR, middle.getMinY(), GridPlaces.BAR, middle.getHeight());
        now.scrollTo(across.getValue(), down.getValue());
        toReveal.ifPresent(cell -> {
            int column = tableau.columns().indexOf(cell.column());
            if (column >= now.pinned) {
                bringIn(across, now.left(column) - middle.getMinX(), now.width(column), middle.getWidth());
            }
            if (cell.row().basic().isPresent() && tableau.rows().contains(cell.row())) {
                bringIn(down, now.top(cell.row()) - middle.getMinY(), now.rowHeight, middle.getHeight());
            }
        });
        toReveal = Optional.empty();
        now.scrollTo(across.getValue(), down.getValue());
    }

    private static void setRange(ScrollBar bar, double hidden, double visible, double em) {
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * visible / Math.max(1, hidden + visible));
        bar.setUnitIncrement(2 * em);
        bar.setBlockIncrement(visible);
        scroll(bar, bar.getValue());
    }

    private static void scroll(ScrollBar bar, double to) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), to)));
    }

    private static void bringIn(ScrollBar bar, double start, double length, double visible) {
        scroll(bar, bar.getValue() + (start < 0 ? start : Math.max(0, start + length - visible)));
    }

    private void placeCells(GridPlaces now, DictionarySheet shown) {
        Rectangle2D middle = now.middle;
        body.begin(middle.getMinX(), middle.getMinY(), middle.getMaxX(), middle.getMaxY());
        sides.begin(0, middle.getMinY(), getWidth(), middle.getMaxY());
        objective.begin(middle.getMinX(), 0, middle.getMaxX(), getHeight());
        corner.begin(0, 0, getWidth(), getHeight());
        List<Column> columns = shown.tableau().columns();
        int[] onView = IntStream.range(0, columns.size()).filter(now::isOnView).toArray();
        Set<Cell> boxed = boxes.keySet().stream()
                .filter(box -> box.spot() == TableauBox.Spot.CELL)
                .map(box -> shown.placeOf(box.cell()))
                .collect(Collectors.toSet());
        for (Row row : shown.tableau().rows().stream().filter(now::isOnView).toList()) {
            boolean scrolls = row.basic().isPresent();
            for (int j : onView) {
                Cell cell = new Cell(row, columns.get(j));
                Layer layer = j < now.pinned ? (scrolls ? sides : corner) : scrolls ? body : objective;
                write(
                        now,
                        layer,
                        boxed.contains(cell) ? shown.besideBox(cell) : formula(shown, cell),
                        1,
                        now.left(j),
                        now.baseline(row),
                        now.width(j) - 0.1 * now.em);
            }
            marks.note(row)
                    .ifPresent(note -> write(
                            now,
                            scrolls ? sides : corner,
                            note,
                            noteScale(),
                            now.beside(row).getMinX() + 0.2 * now.em,
                            now.baseline(row) - 0.05 * now.em,
                            0));
        }
        placeMargins(now, shown, onView);
        List.of(body, sides, objective, corner).forEach(layer -> layer.cells.end());
    }

    private Formula formula(DictionarySheet shown, Cell cell) {
        if (marks.unwritten().contains(cell.row()) && shown.numberAt(cell).isPresent()) {
            return cell.column().equals(Column.BASIS) ? Formulas.EQUALS.flushRight() : Formulas.EMPTY;
        }
        return formulas.computeIfAbsent(cell, unused -> shown.cell(cell.row(), cell.column()));
    }

    /** The headings above the columns, the dual ratios below them, and the arrows of the choice. */
    private void placeMargins(GridPlaces now, DictionarySheet shown, int[] onView) {
        double em = now.em;
        double heading = now.gridTop() - 0.35 * em;
        double foot = now.bottom() + 0.75 * em;
        for (int j : onView) {
            Column column = shown.tableau().columns().get(j);
            Layer layer = j < now.pinned ? corner : objective;
            if (shown.layout().isTable()) {
                write(now, layer, shown.heading(column), 1, now.left(j), heading, now.width(j) - 0.1 * em);
            }
            column.variable()
                    .map(marks.footer()::get)
                    .ifPresent(note -> write(
                            now, layer, note.flushRight(), noteScale(), now.left(j), foot, now.width(j) - 0.35 * em));
            if (column.variable().isPresent() && column.variable().equals(marks.entering())) {
                Formula enters = Formulas.centred(
                        Formula.prose(Controls.say("dictionary.enters")).boldIn(Tone.ENTERING));
                write(
                        now,
                        corner,
                        enters,
                        Math.min(0.8, Math.max(0.56, 0.85 * context.size() / em)),
                        now.left(j),
                        now.top() - 0.15 * em,
                        now.width(j));
            }
        }
        if (!marks.footer().isEmpty()) {
            write(
                    now,
                    corner,
                    Formula.prose(Controls.say("dictionary.ratio")).in(Tone.MUTED),
                    noteScale(),
                    now.left(),
                    foot,
                    0);
        }
        marks.margin()
                .map(DictionarySheet.Margin::heading)
                .filter(words -> !words.equals(Formulas.EMPTY))
                .ifPresent(words -> write(
                        now,
                        corner,
                        words,
                        noteScale(),
                        now.beside(Row.OBJECTIVE).getMinX() + 0.2 * em,
                        heading,
                        0));
        marks.leaving()
                .map(Row::of)
                .filter(shown.tableau().rows()::contains)
                .ifPresent(row -> write(
                        now,
                        sides,
                        Formula.prose("↓").boldIn(Tone.LEAVING),
                        0.85,
                        now.left() - 0.72 * em,
                        now.baseline(row),
                        0));
    }

    private void write(
            GridPlaces now, Layer layer, Formula formula, double size, double x, double baseline, double width) {
        if (formula.equals(Formulas.EMPTY)) {
            return;
        }
        FormulaView view = layer.cells.next();
        view.setScale(size * now.em / context.size());
        view.show(formula);
        view.place(x, baseline, Math.max(width, view.prefWidth(-1)));
    }

    private void placeBox(GridPlaces now, DictionarySheet shown, TableauBox box, TextField field) {
        Cell place = shown.placeOf(box.cell());
        int column = shown.tableau().columns().indexOf(place.column());
        if (column < 0 && box.spot() != TableauBox.Spot.BESIDE) {
            return;
        }
        Rectangle2D room =
                switch (box.spot()) {
                    case CELL -> now.of(place);
                    case BESIDE -> now.beside(place.row());
                    case UNDER -> now.under(place.column());
                };
        double words = box.spot() == TableauBox.Spot.CELL ? context.width(shown.besideBox(place)) * now.em : 0;
        double before = words > 0 && place.column().variable().isPresent() ? 1.15 * now.em : 0;
        field.setStyle("-fx-font-size: " + Math.max(11, Math.rint(BOX_TEXT * now.em)) + "px;");
        field.resizeRelocate(
                Math.rint(room.getMinX() + before + 3),
                Math.rint(room.getMinY() + 3),
                Math.rint(room.getWidth() - words - 5 - (words > 0 ? 0.15 * now.em : 0)),
                Math.rint(room.getHeight() - 5));
        // A box that is scrolled out of sight can still take the focus, which brings it back.
        boolean onView = (box.spot() == TableauBox.Spot.UNDER || now.isOnView(place.row()))
                && (box.spot() == TableauBox.Spot.BESIDE || now.isOnView(column));
        field.setOpacity(onView ? 1 : 0);
        field.setMouseTransparent(!onView);
    }
}
