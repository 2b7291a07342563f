package org.pivotlab.course.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.course.Grade;
import org.pivotlab.course.Sender;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.table.Cells;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** The marks for a spreadsheet: a row for each file, then one for each student without any. */
public final class GradesCsv {
    private GradesCsv() {}

    /** Scripts rely on it, so it is the same in every language. */
    public static String write(ClassMarks marks) {
        return Words.inEnglish(() -> {
            Map<String, StudentMarks> owners = new HashMap<>();
            marks.students()
                    .forEach(student -> student.handIn().files().forEach(file -> owners.put(file.file(), student)));
            List<List<String>> rows = new ArrayList<>(List.of(headings(marks.tasks())));
            for (Grade file : marks.table().grades()) {
                rows.add(row(marks, Objects.requireNonNull(owners.get(file.file())), Optional.of(file)));
            }
            marks.students().stream()
                    .filter(StudentMarks::isAbsent)
                    .forEach(student -> rows.add(row(marks, student, Optional.empty())));
            return Cells.csv(rows.stream()
                    .map(row -> row.stream().map(Cells::asText).toList())
                    .toList());
        });
    }

    private static List<String> headings(List<Task> tasks) {
        List<String> headings = new ArrayList<>(List.of("student", "file", "status"));
        tasks.forEach(task -> headings.add("task " + task.id()));
        headings.addAll(List.of("total", "out_of", "hints", "tries", "uncovered", "note"));
        headings.addAll(List.of("sender", "id", "late", "counts", "needs_instructor", "overridden", "comment"));
        return headings;
    }

    private static List<String> row(ClassMarks marks, StudentMarks student, Optional<Grade> file) {
        // Of a student's rows, one alone has their mark.
        boolean counts = student.counted()
                .or(() -> student.handIn().files().stream().findFirst())
                .map(Grade::file)
                .equals(file.map(Grade::file));
        Optional<Grade> graded = file.filter(Grade::isGraded);
        List<String> row = new ArrayList<>(List.of(
                file.map(Grade::student).orElse(student.handIn().name()),
                file.map(Grade::file).orElse(""),
                file.map(known -> Words.spelling(known.status())).orElse("missing")));
        List<String> points = counts
                ? Lists.append(student.scores(), student.total()).stream()
                        .map(StudentMarks.Score::text)
                        .toList()
                : graded.map(other -> Lists.append(other.points(), Rational.sum(other.points())).stream()
                                .map(Points::text)
                                .toList())
                        .orElse(Collections.nCopies(marks.tasks().size() + 1, ""));
        row.addAll(points);
        row.add(points.get(points.size() - 1).isEmpty() ? "" : Points.text(marks.outOf()));
        Stream.of(graded.map(Grade::hints), graded.map(Grade::tries), graded.map(Grade::uncovered))
                .forEach(count -> row.add(count.map(String::valueOf).orElse("")));
        row.add(note(student, file, counts));
        Optional<Sender> sender = file.flatMap(Grade::sender);
        row.add(sender.map(Sender::name).orElse(""));
        row.add(sender.map(Sender::id)
                .or(() -> student.handIn().id(Sender.Platform.MOODLE))
                .orElse(""));
        row.add(yes(sender.filter(Sender::late).isPresent()));
        row.add(yes(counts));
        row.add(yes(counts && student.needsInstructor()));
        row.add(counts ? overridden(marks.tasks(), student) : "");
        row.add(counts ? String.join(" | ", student.comments()) : "");
        return row;
    }

    private static String note(StudentMarks student, Optional<Grade> file, boolean counts) {
        Stream<Message> own = file.stream().flatMap(known -> known.notes().stream());
        // Each of the student's other files has a row to speak for it.
        Stream<Message> more = counts
                ? student.remarks().stream().map(StudentMarks.Remark::message).filter(message -> !message.key()
                        .equals("marks.file"))
                : student.counted().stream().map(other -> Message.of("marks.version.other", other.fileName()));
        return Stream.concat(own, more).map(Message::text).distinct().collect(Collectors.joining(" "));
    }

    private static String overridden(List<Task> tasks, StudentMarks student) {
        return Stream.concat(
                        IntStream.range(0, tasks.size())
                                .filter(i -> student.scores().get(i).overridden())
                                .mapToObj(i -> "task " + tasks.get(i).id()),
                        student.total().overridden() ? Stream.of("total") : Stream.empty())
                .collect(Collectors.joining(", "));
    }

    private static String yes(boolean so) {
        return so ? "yes" : "no";
    }
}
