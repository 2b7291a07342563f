package org.pivotlab.course.marks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pivotlab.course.GradeTable;
import org.pivotlab.course.Sender;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Task;
import org.pivotlab.text.Message;

/**
 * Every student of a class, with or without a file.
 *
 * @param notices about the class as a whole: reviews and students that belong to nobody
 */
public record ClassMarks(GradeTable table, List<StudentMarks> students, List<Message> notices) {
    /** The class list may be empty. */
    public static ClassMarks of(GradeTable table, Map<String, Review> reviews, List<Enrolled> list) {
        List<HandIn> present = HandIn.of(table.grades());
        Map<String, HandIn> all = new LinkedHashMap<>();
        present.forEach(student -> all.put(student.key(), student));
        List<Message> notices = new ArrayList<>();
        Map<String, Enrolled> matched = Enrolled.match(present, list);
        matched.forEach((key, line) -> all.computeIfPresent(key, (same, student) -> line.checkNumber(student)));
        List<Enrolled> absent = new ArrayList<>(list);
        matched.values().forEach(absent::remove);
        for (Enrolled line : absent) {
            HandIn nothing = line.absent();
            // Two lines of a plain list may have one name.
            String key = nothing.key();
            for (int n = 2; all.containsKey(key); n++) {
                key = nothing.key() + " " + n;
            }
            all.put(key, HandIn.nothing(key, line.name()));
        }
        present.stream()
                .filter(student -> !list.isEmpty() && !matched.containsKey(student.key()))
                .forEach(student -> notices.add(Message.of("marks.unlisted", student.label())));
        reviews.forEach((key, review) -> {
            if (!all.containsKey(key) && !review.isEmpty()) {
                if (review.adjustments().anyMatch(given -> given.work().equals(StudentMarks.NO_WORK))) {
                    all.put(key, HandIn.nothing(key, review.name()));
                } else {
                    notices.add(Message.of("marks.misfit.student", review.name().isEmpty() ? key : review.name(), key));
                }
            }
        });
        List<Task> tasks = table.lesson().tasks();
        return new ClassMarks(
                table,
                all.values().stream()
                        .map(student ->
                                new StudentMarks(tasks, student, reviews.getOrDefault(student.key(), Review.NONE)))
                        .toList(),
                List.copyOf(notices));
    }

    /**
     * One submission, whose files all have one sender. The window, which knows no sender for such a folder, keeps its
     * review under the name or number in the work.
     */
    public static ClassMarks ofSubmission(GradeTable table, Sender sender, Map<String, Review> reviews) {
        Optional<Review> review = Stream.concat(
                        Stream.of(sender.key()),
                        table.grades().stream().map(file -> HandIn.keyOf(file.name(), file.number())))
                .filter(reviews::containsKey)
                .findFirst()
                .map(reviews::get);
        return of(table, review.map(own -> Map.of(sender.key(), own)).orElse(Map.of()), List.of());
    }

    public List<Task> tasks() {
        return table.lesson().tasks();
    }

    public Rational outOf() {
        return Rational.sum(tasks().stream().map(Task::points).toList());
    }

    /** The same class after a change to the review of the student at this position. */
    public ClassMarks with(int student, UnaryOperator<Review> change) {
        List<StudentMarks> changed = new ArrayList<>(students);
        StudentMarks before = students.get(student);
        changed.set(student, new StudentMarks(tasks(), before.handIn(), change.apply(before.review())));
        return new ClassMarks(table, List.copyOf(changed), notices);
    }

    /** How many of the instructor's marks are in force. */
    public long overrides() {
        return students.stream()
                .flatMap(student -> Stream.concat(student.scores().stream(), Stream.of(student.total())))
                .filter(StudentMarks.Score::overridden)
                .count();
    }

    public long comments() {
        return students.stream().mapToLong(student -> student.comments().size()).sum();
    }

    /** Names everyone whose mark is missing or not final, with the reason, and says how the lesson was revised. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(notices);
        for (StudentMarks student : students) {
            boolean marked = student.total().points().isPresent();
            student.remarks().stream()
                    .filter(remark -> remark.pending()
                            || !marked
                            || remark.message().key().startsWith("marks.misfit"))
                    .forEach(remark -> warnings.add(Message.of(
                            marked ? (remark.pending() ? "marks.warn.pending" : "marks.file") : "marks.warn.unmarked",
                            student.handIn().label(),
                            remark.message())));
        }
        // A gradebook has no column for notes, so each revision of the lesson is said here, once.
        students.stream()
                .flatMap(student -> student.counted().stream())
                .flatMap(file -> file.notes().stream())
                .map(Message::text)
                .distinct()
                .forEach(change -> warnings.add(Message.of("marks.warn.revised", change)));
        return warnings;
    }
}
