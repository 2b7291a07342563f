package org.pivotlab.ui.grade;

import atlantafx.base.theme.Styles;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.pivotlab.course.Grade;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Words;
import org.pivotlab.ui.grade.GradingModel.Line;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** A line for each student, and a narrow column for each task. */
final class MarksTable extends TableView<Line> {
    // In ems.
    private static final double TASK_WIDTH = 2.9;
    private static final double TOTAL_WIDTH = 4.6;
    private static final double LEAST_WORDS = 8.5;
    private static final double SCROLL_BAR = 1.6;

    private static final double NAME_SHARE = 0.56;
    private static final int COLUMNS_BEFORE_TASKS = 2;

    private final GradingModel model;
    private final FilteredList<Line> shown;

    MarksTable(ViewContext context, GradingModel model) {
        this.model = model;
        setId("grades");
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setAccessibleText(Controls.say("grades"));
        shown = new FilteredList<>(FXCollections.observableArrayList(model.lines()), model::shows);
        SortedList<Line> sorted = new SortedList<>(shown);
        sorted.comparatorProperty().bind(comparatorProperty());
        setItems(sorted);
        List<Task> tasks = model.marks().tasks();
        DoubleBinding em = context.sizeProperty().add(0);
        // Whole pixels, since the table would round each width up and then need to scroll.
        DoubleBinding taskWidth = Bindings.createDoubleBinding(() -> Math.floor(TASK_WIDTH * em.get()), em);
        // Names and states share the room that the numbers leave.
        DoubleBinding words = Bindings.createDoubleBinding(
                () -> Math.max(
                        2 * LEAST_WORDS * em.get(),
                        getWidth() - tasks.size() * taskWidth.get() - (TOTAL_WIDTH + SCROLL_BAR) * em.get()),
                widthProperty(),
                em);
        Collator alphabet = Collator.getInstance(Words.language().locale());
        Function<StudentMarks, String> name = student -> student.handIn().label();
        add(
                Controls.say("grades.column.student"),
                "",
                words.multiply(NAME_SHARE),
                Comparator.comparing(name, alphabet),
                (cell, student) -> cell.setText(name.apply(student)));
        add(
                Controls.say("grades.column.status"),
                "",
                words.multiply(1 - NAME_SHARE),
                Comparator.comparing(MarksTable::status, alphabet),
                (cell, student) -> {
                    cell.setText(status(student));
                    mark(cell, "pending", student.needsInstructor());
                    mark(cell, "quiet", !student.needsInstructor());
                });
        for (int i = 0; i < tasks.size(); i++) {
            int position = i;
            Task task = tasks.get(i);
            addScore(
                    String.valueOf(i + 1),
                    Controls.say("grades.task.tip", task.id(), Points.text(task.points())),
                    taskWidth,
                    student -> student.scores().get(position));
        }
        addScore(Controls.say("grades.column.total"), "", em.multiply(TOTAL_WIDTH), StudentMarks::total);
        getColumns().get(getColumns().size() - 1).getStyleClass().add("total");
        filter();
    }

    /** Only on request, so that a student does not vanish while their marks are being typed. */
    void filter() {
        Optional<Line> before = model.lines().stream().filter(model::isSelected).findFirst();
        shown.setPredicate(line -> model.shows(line));
        boolean noList = model.filter.get() == GradingModel.Filter.ABSENT && !model.hasClassList();
        setPlaceholder(Controls.wrapped(
                Controls.say(
                        model.lines().isEmpty()
                                ? "grades.none"
                                : (noList ? "grades.none.absent" : "grades.none.shown")),
                "muted"));
        before.filter(getItems()::contains)
                .or(() -> getItems().stream().findFirst())
                .ifPresent(this::goTo);
    }

    void goTo(Line line) {
        int row = getItems().indexOf(line);
        getSelectionModel().clearAndSelect(row);
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        } else {
            scrollTo(Math.max(0, row - 2));
        }
    }

    /** The cell that was clicked, by its position among the tasks' columns: negative for a name or a status. */
    OptionalInt clickedTask(MouseEvent click) {
        for (Node node = click.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (node instanceof TableCell<?, ?> cell && !cell.isEmpty()) {
                return OptionalInt.of(getColumns().indexOf(cell.getTableColumn()) - COLUMNS_BEFORE_TASKS);
            }
        }
        return OptionalInt.empty();
    }

    private static String status(StudentMarks student) {
        String state;
        if (student.isAbsent()) {
            state = "missing";
        } else if (student.counted().isEmpty()) {
            boolean damaged = student.handIn().files().stream().anyMatch(file -> file.status() == Grade.Status.DAMAGED);
            state = student.needsInstructor() ? (damaged ? "damaged" : "foreign") : "by-hand";
        } else if (student.isInDoubt() && !student.handIn().doubts().isEmpty()) {
            state = "whose";
        } else if (student.isInDoubt()) {
            state = "versions";
        } else {
            state = student.needsInstructor() ? "waiting" : "graded";
        }
        String words = Controls.say("grades.status." + state);
        return student.isLate() ? Controls.say("grades.status.late", words) : words;
    }

    private void addScore(
            String heading, String tip, DoubleBinding width, Function<StudentMarks, StudentMarks.Score> of) {
        Comparator<StudentMarks> order =
                Comparator.comparing(student -> of.apply(student).points().orElse(Rational.ONE.negate()));
        add(heading, tip, width, order, (cell, student) -> {
                    StudentMarks.Score score = of.apply(student);
                    boolean open = score.pending() && !score.overridden();
                    cell.setText(open ? "?" : (score.text() + (score.overridden() ? "*" : "")));
                    mark(cell, "pending", open);
                    mark(cell, "given", score.overridden());
                    mark(
                            cell,
                            "quiet",
                            !open && score.points().filter(Rational::isZero).isPresent());
                })
                .getStyleClass()
                .add("number");
    }

    private static void mark(Node cell, String state, boolean so) {
        cell.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), so);
    }

    private TableColumn<Line, StudentMarks> add(
            String heading,
            String tip,
            DoubleBinding width,
            Comparator<StudentMarks> order,
            BiConsumer<Labeled, StudentMarks> fill) {
        TableColumn<Line, StudentMarks> column = new TableColumn<>(tip.isEmpty() ? heading : "");
        if (!tip.isEmpty()) {
            Label label = Controls.label(heading);
            Controls.tip(label, () -> tip);
            column.setGraphic(label);
        }
        column.prefWidthProperty().bind(width);
        column.setReorderable(false);
        column.setResizable(false);
        column.setComparator(order);
        column.setCellValueFactory(cell -> cell.getValue().marks());
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable StudentMarks student, boolean empty) {
                super.updateItem(student, empty);
                if (student == null) {
                    setText("");
                    mark(this, "pending", false);
                    mark(this, "given", false);
                } else {
                    fill.accept(this, student);
                }
            }
        });
        getColumns().add(column);
        return column;
    }
}
