package org.pivotlab.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.course.Sender;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.AtomicFile;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Points;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Words;

/** A page for each student, with their own answers, marks and feedback, and nothing about anyone else. */
public final class FeedbackPages {
    private static final int LONGEST_NAME = 60;

    private FeedbackPages() {}

    /** Writes a page for everyone who has a file or a mark, and returns how many. The folder is made if need be. */
    public static int write(ClassMarks marks, Path folder) throws InputException {
        Set<String> taken = new HashSet<>();
        try {
            Files.createDirectories(folder);
            for (StudentMarks student : marks.students()) {
                Cancellation.check();
                if (!student.isAbsent() || student.total().points().isPresent()) {
                    String name = fileStem(student);
                    // Some file systems ignore case.
                    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
                        name = fileStem(student) + "-" + n;
                    }
                    AtomicFile.write(folder.resolve(name + Format.HTML.extension()), page(marks, student));
                }
            }
        } catch (IOException e) {
            throw new InputException(Place.START, TextFile.cause(e));
        }
        return taken.size();
    }

    /** The student's name and id, in characters that every file system and locale can hold. */
    public static String fileStem(StudentMarks student) {
        String name = Normalizer.normalize(student.handIn().label(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String id = Stream.of(Sender.Platform.values())
                .flatMap(platform -> student.handIn().id(platform).stream())
                .findFirst()
                .orElse("");
        String stem = "feedback " + name.substring(0, Math.min(LONGEST_NAME, name.length())) + " " + id;
        return stem.replaceAll("[^A-Za-z0-9]+", " ").strip().replace(' ', '-');
    }

    /** One HTML file that loads nothing. */
    public static byte[] page(ClassMarks marks, StudentMarks student) throws InputException {
        String title = Words.say(
                "marks.page.title",
                marks.table().lesson().title(),
                student.handIn().label());
        List<Handout.Part> parts = new ArrayList<>();
        parts.add(new Handout.Heading(Sentence.plain(title), true));
        StudentMarks.Score total = student.total();
        add(
                parts,
                total.points().isPresent()
                        ? Sentence.say("marks.page.total", total.text(), Points.text(total.outOf()))
                        : Sentence.say("marks.page.unmarked"));
        if (total.overridden()) {
            add(parts, Sentence.say("marks.page.total-given"));
        }
        if (student.needsInstructor() && total.points().isPresent()) {
            add(parts, Sentence.say("marks.page.provisional"));
        }
        student.counted().ifPresent(file -> add(parts, Sentence.say("marks.page.file", file.fileName())));
        student.handIn().files().stream()
                .filter(file -> !file.isGraded())
                .forEach(file -> add(
                        parts,
                        Sentence.say("marks.file", file.fileName(), file.notes().get(0))));
        student.counted().ifPresent(file -> file.notes().forEach(change -> add(parts, Sentence.plain(change.text()))));
        addComment(parts, total);
        for (int i = 0; i < marks.tasks().size(); i++) {
            addTask(parts, student, i);
        }
        return Format.HTML.write(new Handout(
                title, parts.stream().map(part -> part.in(Dialect.PLAIN)).toList()));
    }

    private static void addTask(List<Handout.Part> parts, StudentMarks student, int position) {
        StudentMarks.Score score = student.scores().get(position);
        if (score.points().isEmpty() && score.adjustment().comment().isEmpty()) {
            return;
        }
        String points = (score.pending() || score.points().isEmpty()) ? "?" : score.text();
        parts.add(new Handout.Heading(
                Sentence.say("marks.page.task", position + 1, points, Points.text(score.outOf())), false));
        student.answer(position).ifPresent(given -> {
            add(parts, given.question());
            if (!given.answer().spans().isEmpty()) {
                add(parts, Sentence.say("marks.page.answer", given.answer()));
            }
        });
        Sentence feedback = student.feedback(position);
        student.verdict(position)
                .ifPresent(verdict ->
                        add(parts, Sentence.say("marks.page.verdict", verdict).then(feedback)));
        addComment(parts, score);
    }

    private static void addComment(List<Handout.Part> parts, StudentMarks.Score score) {
        if (!score.adjustment().comment().isEmpty()) {
            add(parts, Sentence.say("marks.page.said", score.adjustment().comment()));
        }
    }

    private static void add(List<Handout.Part> parts, Sentence text) {
        parts.add(new Handout.Paragraph(text, "", 0));
    }
}
