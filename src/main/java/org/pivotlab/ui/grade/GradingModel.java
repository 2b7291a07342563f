package org.pivotlab.ui.grade;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.pivotlab.course.PersonNames;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.HandIn;
import org.pivotlab.course.marks.MarksFile;
import org.pivotlab.course.marks.Review;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Mark;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.util.Lists;

/** A class that is being graded. It outlasts its screen, so that the instructor comes back to where they were. */
public final class GradingModel {
    enum Filter {
        ALL,
        PENDING,
        ABSENT;

        boolean shows(StudentMarks student) {
            return switch (this) {
                case ALL -> true;
                case PENDING -> student.needsInstructor();
                case ABSENT -> student.isAbsent();
            };
        }
    }

    /** A line of the table. It keeps its place while its marks change. */
    record Line(int position, ObjectProperty<StudentMarks> marks) {
        StudentMarks student() {
            return marks.get();
        }
    }

    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    final StringProperty search = new SimpleStringProperty("");
    private final MarksFile file;
    private final boolean classList;
    private final Consumer<InputException> unsaved;
    private final List<Line> lines;
    private ClassMarks marks;
    private Runnable onChange = () -> {};
    private String selected = "";

    /** The last argument is told whenever the instructor's marks could not be written. */
    public GradingModel(ClassMarks marks, MarksFile file, boolean classList, Consumer<InputException> unsaved) {
        this.classList = classList;
        this.marks = marks;
        this.file = file;
        this.unsaved = unsaved;
        lines = Lists.tabulate(
                marks.students().size(),
                i -> new Line(i, new SimpleObjectProperty<>(marks.students().get(i))));
    }

    /** Goes on from where the instructor was before regrading. */
    public void resume(GradingModel earlier) {
        filter.set(earlier.filter.get());
        search.set(earlier.search.get());
        selected = earlier.selected;
    }

    public ClassMarks marks() {
        return marks;
    }

    public MarksFile file() {
        return file;
    }

    /** Without one, nobody is known to be missing. */
    boolean hasClassList() {
        return classList;
    }

    List<Line> lines() {
        return lines;
    }

    boolean shows(Line line) {
        StudentMarks student = line.student();
        String words = PersonNames.key(
                student.handIn().label() + " " + student.handIn().key() + " "
                        + student.handIn().files().stream()
                                .map(grade -> grade.name() + " " + grade.number() + " " + grade.fileName())
                                .collect(Collectors.joining(" ")));
        return filter.get().shows(student)
                && Stream.of(PersonNames.key(search.get()).split(" ", -1)).allMatch(words::contains);
    }

    long count(Filter kind) {
        return marks.students().stream().filter(kind::shows).count();
    }

    boolean isSelected(Line line) {
        return line.student().handIn().key().equals(selected);
    }

    void select(Line line) {
        selected = line.student().handIn().key();
    }

    void setOnChange(Runnable listener) {
        onChange = listener;
    }

    /** Shows a change at once, and writes it in the background. */
    void change(Line line, UnaryOperator<Review> edit) {
        note(line, edit);
        publish();
    }

    /** Those whose mark for this task waits only because the task has changed. */
    List<Line> awaitingChange(int task) {
        return lines.stream()
                .filter(line -> {
                    StudentMarks.Score score = line.student().scores().get(task);
                    return score.pending()
                            && score.adjustment().points().isEmpty()
                            && line.student()
                                    .mark(task)
                                    .filter(mark -> mark.status() == Mark.Status.CHANGED)
                                    .isPresent();
                })
                .toList();
    }

    /** Makes the program's marks for a changed task the instructor's own. */
    void acceptChange(int task) {

        for (Line line : awaitingChange(task)) {
            StudentMarks.Score score = line.student().scores().get(task);
            String work = line.student().work();
            String id = line.student().keys().get(task);
            note(line, review -> review.withTask(id, given -> given.withPoints(score.points(), score.outOf(), work)));
        }
        publish();
    }

    private void note(Line line, UnaryOperator<Review> edit) {
        HandIn student = line.student().handIn();
        marks = marks.with(line.position(), edit);
        file.change(student.key(), review -> edit.apply(review).named(student.name()));
        line.marks().set(marks.students().get(line.position()));
    }

    private void publish() {
        onChange.run();
        new Worker()
                .run(
                        () -> {
                            file.save();
                            return file;
                        },
                        saved -> {},
                        unsaved);
    }

    /** Waits for the writing, since the program may be about to end. */
    void flush() {
        try {
            file.save();
        } catch (InputException e) {
            unsaved.accept(e);
        }
    }
}
