package org.pivotlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pivotlab.course.GradeTable;
import org.pivotlab.course.Sender;
import org.pivotlab.course.gradebook.CanvasGradebook;
import org.pivotlab.course.gradebook.Gradebook;
import org.pivotlab.course.gradebook.GradesCsv;
import org.pivotlab.course.gradebook.GradescopeResults;
import org.pivotlab.course.gradebook.MoodleWorksheet;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.Enrolled;
import org.pivotlab.course.marks.MarksFile;
import org.pivotlab.course.marks.Review;
import org.pivotlab.export.FeedbackPages;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.format.table.Cells;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Marks a class's work against the instructor's lesson. */
@Command(name = "grade")
final class GradeCommand implements Callable<Integer> {
    enum Target {
        CSV,
        CANVAS,
        MOODLE,
        GRADESCOPE
    }

    @Parameters(index = "0", paramLabel = "LESSON", descriptionKey = "cli.grade.lesson")
    String file = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "WORK", descriptionKey = "cli.grade.work")
    List<Path> work = new ArrayList<>();

    @Option(names = "-o", paramLabel = "OUT", descriptionKey = "cli.output")
    String output = "-";

    @Option(names = "--to", paramLabel = "FORMAT", descriptionKey = "cli.grade.to")
    Target target = Target.CSV;

    @Option(names = "--worksheet", paramLabel = "FILE", descriptionKey = "cli.grade.worksheet")
    Optional<Path> worksheet = Optional.empty();

    @Option(names = "--assignment", paramLabel = "TITLE", descriptionKey = "cli.grade.assignment")
    Optional<String> assignment = Optional.empty();

    @Option(names = "--visibility", paramLabel = "WHEN", descriptionKey = "cli.grade.visibility")
    Optional<GradescopeResults.Visibility> visibility = Optional.empty();

    @Option(names = "--marks", paramLabel = "FILE", descriptionKey = "cli.grade.marks")
    Optional<Path> marksPath = Optional.empty();

    @Option(names = "--roster", paramLabel = "FILE", descriptionKey = "cli.grade.roster")
    Optional<Path> roster = Optional.empty();

    @Option(names = "--feedback", paramLabel = "FOLDER", descriptionKey = "cli.grade.feedback")
    Optional<Path> feedback = Optional.empty();

    private final Console console;
    /** The file that an error would be about. */
    private String reading = "";

    GradeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Optional<Message> misuse = misuse();
        if (misuse.isPresent()) {
            console.err().println(misuse.get());
            return Console.BAD_INPUT;
        }
        try {
            return grade();
        } catch (InputException e) {
            console.error(reading, e);
            return Console.BAD_INPUT;
        }
    }

    private Optional<Message> misuse() {
        if (target == Target.MOODLE && worksheet.isEmpty()) {
            return Optional.of(Message.of("cli.grade.needs-worksheet"));
        } else if (assignment.isPresent() && target != Target.CANVAS) {
            return Optional.of(Message.of("cli.grade.only-with", "--assignment", "canvas"));
        } else if (visibility.isPresent() && target != Target.GRADESCOPE) {
            return Optional.of(Message.of("cli.grade.only-with", "--visibility", "gradescope"));
        } else if (worksheet.isPresent() && target != Target.MOODLE) {
            return Optional.of(Message.of("cli.grade.only-with", "--worksheet", "moodle"));
        }
        return Optional.empty();
    }

    private int grade() throws InputException {
        reading = file;
        Lesson lesson = GradeTable.master(
                LessonReader.read(console.read(file).text(), Limits.WINDOW, Console.pictures(file), ""));
        Optional<MarksFile> marksFile = marksPath
                .map(MarksFile::new)
                .or(() -> file.equals("-") ? Optional.empty() : Optional.of(MarksFile.beside(Path.of(file))));
        Map<String, Review> reviews = marksFile.isPresent() ? reviews(marksFile.get()) : Map.of();
        Optional<MoodleWorksheet> moodle =
                worksheet.isPresent() ? Optional.of(MoodleWorksheet.read(read(worksheet.get()))) : Optional.empty();
        List<Enrolled> list = roster.isPresent()
                ? MoodleWorksheet.classList(read(roster.get()))
                : moodle.map(MoodleWorksheet::students).orElse(List.of());
        reading = work.get(0).toString();
        Optional<Sender> only = target == Target.GRADESCOPE ? Optional.of(GradescopeResults.sender(work.get(0))) : Optional.empty();
        GradeTable table = GradeTable.of(lesson, work, only);
        ClassMarks marks = only.isPresent() ? ClassMarks.ofSubmission(table, only.get(), reviews) : ClassMarks.of(table, reviews, list);
        Gradebook book = gradebook(marks, moodle);
        if (!reviews.isEmpty()) {
            console.err()
                    .println(Words.say(
                            "cli.grade.applied", marksFile.orElseThrow().path(), marks.overrides(), marks.comments()));
        }
        Lists.concat(marks.warnings(), book.warnings()).forEach(console.err()::println);
        boolean noWork = table.graded() == 0 && marks.overrides() == 0;
        if (book.students() == 0 && (target == Target.CANVAS || target == Target.MOODLE)) {
            reading = work.get(0).toString();
            throw new InputException(Place.START, noWork ? "input.work.none" : "marks.nobody");
        }
        byte[] bytes = (target == Target.CSV && !output.equals("-")) ? Cells.file(book.text()) : book.bytes();
        int status = console.write(output, bytes, inputs(table, marksFile));
        if (feedback.isPresent()) {
            reading = feedback.get().toString();
            console.err().println(Words.say("marks.page.written", FeedbackPages.write(marks, feedback.get()), reading));
        }
        if (noWork) {
            console.error(work.get(0).toString(), new InputException(Place.START, "input.work.none"));
            // The autograder has done its job once the results tell the student so.
            return target == Target.GRADESCOPE ? status : Console.BAD_INPUT;
        }
        return status;
    }

    private String read(Path path) throws InputException {
        reading = path.toString();
        return TextFile.read(path).text();
    }

    /** The file beside the lesson need not exist, but one that is asked for must. */
    private Map<String, Review> reviews(MarksFile marksFile) throws InputException {
        reading = marksFile.path().toString();
        if (marksPath.isPresent() && Files.notExists(marksFile.path())) {
            throw new InputException(Place.START, "input.file.unreadable", Message.of("input.cause.missing"));
        }
        return marksFile.read();
    }

    private Gradebook gradebook(ClassMarks marks, Optional<MoodleWorksheet> moodle) throws InputException {
        return switch (target) {
            case CSV -> new Gradebook(GradesCsv.write(marks), marks.students().size(), List.of());
            case CANVAS ->
                CanvasGradebook.write(
                        marks, assignment.orElse(marks.table().lesson().title()));
            case MOODLE -> {
                reading = worksheet.orElseThrow().toString();
                yield moodle.orElseThrow().fill(marks);
            }
            case GRADESCOPE ->
                GradescopeResults.write(marks, visibility.orElse(GradescopeResults.Visibility.AFTER_PUBLISHED));
        };
    }

    /** What must not be written over. An earlier output in the folder may be, as it is no student's. */
    private List<Path> inputs(GradeTable table, Optional<MarksFile> marksFile) {
        Stream<Path> handedIn = table.grades().stream()
                .filter(grade -> grade.isGraded()
                        || grade.sender().isPresent()
                        || grade.file().contains("!/"))
                .map(grade -> Path.of(grade.file().split("!/", 2)[0]));
        Stream<Path> own = Stream.of(Optional.of(Path.of(file)), marksFile.map(MarksFile::path), worksheet, roster)
                .flatMap(Optional::stream);
        return Stream.concat(own, handedIn).toList();
    }
}
