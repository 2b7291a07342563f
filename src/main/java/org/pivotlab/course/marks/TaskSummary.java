package org.pivotlab.course.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.course.GivenAnswer;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Mark;
import org.pivotlab.lesson.Task;
import org.pivotlab.task.Blank;

/**
 * How a class did on one task.
 *
 * @param marked the students whose mark for it is final
 * @param right those of them who have all its points
 * @param slips the commonest first
 */
public record TaskSummary(
        Task task, int marked, int right, int untried, int waiting, Rational earned, List<Slip> slips) {
    /** One mistake, in the words that the first student to make it is given. */
    public record Slip(Sentence example, List<StudentMarks> students) {}

    private static final Pattern NUMBER = Pattern.compile("[-−+]?\\s*\\d[\\d./]*");

    public static TaskSummary of(ClassMarks marks, int position) {
        Task task = marks.tasks().get(position);
        boolean variants = marks.table().lesson().isPersonal();
        List<Rational> points = new ArrayList<>();
        Map<String, Slip> slips = new LinkedHashMap<>();
        int untried = 0;
        int waiting = 0;
        for (StudentMarks student : marks.students()) {
            StudentMarks.Score score = student.scores().get(position);
            Mark mark = student.mark(position).orElse(null);
            if (score.pending() || (mark != null && mark.needsInstructor() && !score.overridden())) {
                waiting++;
                continue;
            }
            score.points().ifPresent(points::add);
            if (mark == null || mark.needsInstructor() || score.points().equals(Optional.of(task.points()))) {
                continue;
            }
            if (mark.status() == Mark.Status.NOT_TRIED) {
                untried++;
            } else if (mark.status() != Mark.Status.RIGHT) {
                Sentence slip = slip(task, mark, student.answer(position).orElseThrow(), variants);
                slips.computeIfAbsent(variants ? shape(slip) : slip.text(), unused -> new Slip(slip, new ArrayList<>()))
                        .students()
                        .add(student);
            }
        }
        return new TaskSummary(
                task,
                points.size(),
                Collections.frequency(points, task.points()),
                untried,
                waiting,
                Rational.sum(points),
                slips.values().stream()
                        .sorted(Comparator.comparingInt(slip -> -slip.students().size()))
                        .toList());
    }

    /** The feedback on a lone number may be the same for every wrong one, so the number is part of the slip. */
    private static Sentence slip(Task task, Mark mark, GivenAnswer given, boolean variants) {
        List<Blank> blanks = task.goal().blanks();
        Sentence feedback = mark.feedback().text().isBlank() ? Sentence.say("marks.slip.unfinished") : mark.feedback();
        return (!variants
                        && blanks.size() == 1
                        && blanks.get(0).kind() == Blank.Kind.NUMBER
                        && !feedback.text().contains(given.answer().text()))
                ? Sentence.say("marks.slip.number", given.answer(), feedback)
                : feedback;
    }

    /** The words alone, without the numbers and formulas that differ between variants. */
    private static String shape(Sentence slip) {
        return slip.spans().stream()
                .map(span -> span instanceof Sentence.Maths
                        ? "#"
                        : NUMBER.matcher(span.text()).replaceAll("#"))
                .collect(Collectors.joining());
    }
}
