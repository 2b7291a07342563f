package org.pivotlab.course;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Mark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Response;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Message;

/**
 * The marks of one work file, found by replaying its moves and judging its answers against the instructor's lesson.
 *
 * @param marks for each task of the lesson; none unless the file was graded
 * @param hints as the file itself reports them, as are {@code tries} and {@code uncovered}
 */
public record Grade(
        String file,
        String student,
        Status status,
        List<Mark> marks,
        int hints,
        int tries,
        int uncovered,
        Optional<Message> note) {
    public enum Status {
        GRADED,
        /** It cannot be read, or holds a move that cannot be made. */
        DAMAGED,
        /** It is not work, or is work on other problems. */
        FOREIGN
    }

    public static Grade of(Lesson lesson, Path file) {
        return of(lesson, Submission.of(file));
    }

    /** Grades a file. A bad one throws nothing: its status and note say what is wrong. */
    static Grade of(Lesson lesson, Submission file) {
        Cancellation.check();
        String student = "";
        try {
            String text = file.content().read().text();
            if (!Documents.isWork(text)) {
                throw new InputException(Place.START, "input.work.not-work");
            }
            student = WorkFile.student(text);
            return of(WorkFile.readAgainst(text, lesson), file);
        } catch (InputException e) {
            boolean foreign = Set.of("input.work.not-work", "input.work.foreign", "input.work.other")
                    .contains(e.reason().key());
            return ungraded(file, student, foreign ? Status.FOREIGN : Status.DAMAGED, e.reason());
        } catch (OutOfMemoryError e) {
            return ungraded(file, student, Status.DAMAGED, Message.of("input.work.memory"));
        }
    }

    private static Grade ungraded(Submission file, String student, Status status, Message why) {
        return new Grade(file.path(), file.student(student), status, List.of(), 0, 0, 0, Optional.of(why));
    }

    public static Grade of(Work work, Path file) {
        return of(work, Submission.of(file));
    }

    private static Optional<Message> noteOnName(String student, Submission file) {
        if (student.isBlank()) {
            return Optional.of(Message.of("input.work.unnamed"));
        }
        return file.sender()
                .filter(sender -> !file.isFrom(student))
                .map(sender -> Message.of("input.work.sender", sender));
    }

    private static Grade of(Work work, Submission file) {
        List<Task> tasks = work.lesson().tasks();
        List<Response> responses = tasks.stream().map(work::response).toList();
        return new Grade(
                file.path(),
                file.student(work.student()),
                Status.GRADED,
                tasks.stream().map(work::mark).toList(),
                responses.stream().mapToInt(Response::hints).sum(),
                responses.stream().mapToInt(Response::tries).sum(),
                (int) responses.stream().filter(Response::shown).count(),
                noteOnName(work.student(), file));
    }

    public List<Rational> points() {
        return marks.stream().map(Mark::points).toList();
    }

    /** The last part of its path, which need not be one that this system allows. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }
}
