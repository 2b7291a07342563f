package org.pivotlab.course;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lesson.Mark;
import org.pivotlab.lesson.Response;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Message;

/**
 * The marks of one work file, found by replaying its moves and judging its answers against the instructor's lesson.
 *
 * @param fingerprint the same for files with the same content
 * @param name as the work gives it, as is {@code number}; either may be empty
 * @param marks for each task of the lesson, as are {@code answers}; none unless the file was graded
 * @param hints as the file itself reports them, as are {@code tries} and {@code uncovered}
 * @param notes why the file was not graded, or else how the lesson has changed since the work was done
 */
public record Grade(
        String file,
        Optional<Sender> sender,
        String fingerprint,
        String name,
        String number,
        Status status,
        List<Mark> marks,
        List<GivenAnswer> answers,
        List<Optional<String>> idsWhenDone,
        int hints,
        int tries,
        int uncovered,
        List<Message> notes) {
    public enum Status {
        GRADED,
        /** It cannot be read, or holds a move that cannot be made. */
        DAMAGED,
        /** It is not work, or is work on other problems. */
        FOREIGN
    }

    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(docx?|xlsx?|pptx?|od[tsp]|pages|numbers)$");
    private static final Set<String> NOT_THIS_WORK =
            Set.of("input.work.not-work", "input.work.foreign", "input.work.other");

    public static Grade of(Lesson lesson, Path file) {
        return of(lesson, PublishedMasters.NONE, Submission.of(file), Sender.of(file.toString(), List.of()));
    }

    public static Grade of(Work work, Path file) {
        return of(work, file.toString(), Sender.of(file.toString(), List.of()), fingerprint(WorkFile.write(work)));
    }

    /** Grades a file. A bad one throws nothing: its status and note say what is wrong. */
    static Grade of(Lesson lesson, PublishedMasters published, Submission file, Optional<Sender> sender) {
        Cancellation.check();
        String name = "";
        String text = "";
        Message why;
        try {
            text = file.content().read().text();
            if (Documents.isWork(text)) {
                name = WorkFile.student(text);
                return of(
                        WorkFile.readAgainst(text, lesson, published::originOf),
                        file.path(),
                        sender,
                        fingerprint(text));
            }
            why = Message.of(LessonReader.isLesson(text) ? "marks.file.lesson" : "input.work.not-work");
        } catch (InputException e) {
            why = text.isEmpty() ? otherKind(file.path(), e.reason()) : e.reason();
        } catch (OutOfMemoryError e) {
            why = Message.of("input.work.memory");
        }
        boolean foreign = NOT_THIS_WORK.contains(why.key()) || why.key().startsWith("marks.");
        return new Grade(
                file.path(),
                sender,
                text.isEmpty() ? Submission.fingerprint(file.content().bytes()) : fingerprint(text),
                name.strip(),
                "",
                foreign ? Status.FOREIGN : Status.DAMAGED,
                List.of(),
                List.of(),
                List.of(),
                0,
                0,
                0,
                List.of(why));
    }

    /** The reader's own advice is for a student who is opening a problem. */
    private static Message otherKind(String path, Message refusal) {
        Matcher document = DOCUMENT.matcher(path);
        return switch (refusal.key()) {
            case "file.unread.document", "file.unread.spreadsheet" ->
                Message.of("marks.file.document", refusal.arguments().get(0));
            case "file.unread.picture" -> Message.of("marks.file.picture");
            case "file.unread.archive" ->
                Message.of("marks.file.archive", refusal.arguments().get(0));
            default -> document.find() ? Message.of("marks.file.document", document.group()) : refusal;
        };
    }

    private static String fingerprint(String text) {
        return Submission.fingerprint(text.strip().getBytes(StandardCharsets.UTF_8));
    }

    private static Grade of(Work work, String path, Optional<Sender> sender, String fingerprint) {
        List<Task> tasks = work.lesson().tasks();
        List<Response> responses = tasks.stream().map(work::response).toList();
        return new Grade(
                path,
                sender,
                fingerprint,
                work.student().strip(),
                work.number().strip(),
                Status.GRADED,
                tasks.stream().map(work::mark).toList(),
                tasks.stream().map(task -> GivenAnswer.of(work, task)).toList(),
                tasks.stream().map(work::idWhenDone).toList(),
                responses.stream().mapToInt(Response::hints).sum(),
                responses.stream().mapToInt(Response::tries).sum(),
                (int) responses.stream().filter(Response::shown).count(),
                work.changes());
    }

    public boolean isGraded() {
        return status == Status.GRADED;
    }

    /** The name in the work, or failing that the sender's. */
    public String student() {
        return name.isEmpty() ? sender.map(Sender::name).orElse("") : name;
    }

    /** What each task earns, before any override. */
    public List<Rational> points() {
        return marks.stream().map(Mark::points).toList();
    }

    /** The last part of its path, which need not be one that this system allows. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }
}
