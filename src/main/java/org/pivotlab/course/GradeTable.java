package org.pivotlab.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.table.Cells;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Points;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** A class's grades as a table: a row for each file, and a column for each task. */
public record GradeTable(Lesson lesson, List<Path> paths, List<Grade> grades) {
    /**
     * Grades every file in some files, folders and zips.
     *
     * @throws InputException if they pass the limits of a download
     */
    public static GradeTable of(Lesson lesson, List<Path> paths) throws InputException {
        List<Grade> grades = new ArrayList<>();
        Submissions.visit(paths, file -> grades.add(Grade.of(lesson, file)));
        return new GradeTable(lesson, List.copyOf(paths), List.copyOf(grades));
    }

    public long graded() {
        return grades.stream()
                .filter(grade -> grade.status() == Grade.Status.GRADED)
                .count();
    }

    /** Reads a graded file again, since a class's texts are too many to keep. */
    public String textOf(Grade grade) throws InputException {
        return Submissions.find(paths, grade.file()).content().read().text();
    }

    /** The columns' headings, which scripts rely on, and so are the same in every language. */
    public List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("student", "file", "status"));
        lesson.tasks().forEach(task -> headings.add("task " + task.id()));
        return Lists.concat(headings, List.of("total", "out_of", "hints", "tries", "uncovered", "note"));
    }

    public List<String> row(Grade grade) {
        List<String> row = new ArrayList<>(List.of(grade.student(), grade.file(), Words.spelling(grade.status())));
        if (grade.status() == Grade.Status.GRADED) {
            Rational outOf = Rational.sum(lesson.tasks().stream().map(Task::points).toList());
            Lists.concat(grade.points(), List.of(Rational.sum(grade.points()), outOf))
                    .forEach(points -> row.add(Points.text(points)));
            LongStream.of( grade.hints(), grade.tries(), grade.uncovered())
                    .forEach(number -> row.add(String.valueOf(number)));
        } else {
            row.addAll(Collections.nCopies(lesson.tasks().size() + 5, ""));
        }
        String student = grade.student().strip();
        long files = grades.stream()
                .filter(other -> other.student().strip().equalsIgnoreCase(student))
                .count();
        String twice = !student.isEmpty() && files > 1 ? " " + Words.say("input.work.twice") : "";
        row.add((grade.note().map(Message::text).orElse("") + twice).strip());
        return row;
    }

    public String csv() {
        return Words.inEnglish(() ->
                Cells.csv(Stream.concat(Stream.of(headings()), grades.stream().map(this::row))
                        .map(row -> row.stream().map(Cells::asText).toList())
                        .toList()));
    }

    public byte[] file() {
        return Cells.file(csv());
    }
}
