package org.pivotlab.course.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.course.Sender;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.format.table.Cells;
import org.pivotlab.lesson.Points;
import org.pivotlab.text.Message;
import org.pivotlab.util.Lists;

/** The least CSV that Canvas imports. It finds students by their ID, and the assignment by its title. */
public final class CanvasGradebook {
    private CanvasGradebook() {}

    public static Gradebook write(ClassMarks marks, String assignment) {
        List<List<String>> rows = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        for (StudentMarks student : marks.students()) {
            Optional<String> id = student.handIn().id(Sender.Platform.CANVAS);
            if (id.isPresent()) {
                // A blank would ask Canvas to clear a mark that was typed there.
                student.total()
                        .points()
                        .ifPresent(total -> rows.add(
                                List.of(Cells.asText(student.handIn().label()), id.get(), "", Points.text(total))));
            } else if (student.total().points().isPresent()) {
                warnings.add(Message.of(
                        "marks.canvas.unknown",
                        student.handIn().label(),
                        student.total().text()));
            }
        }
        List<List<String>> header = List.of(
                List.of("Student", "ID", "Section", Cells.asText(assignment)),
                List.of("Points Possible", "", "", Points.text(marks.outOf())));
        return new Gradebook(Cells.csv(Lists.concat(header, rows)), rows.size(), warnings);
    }
}
