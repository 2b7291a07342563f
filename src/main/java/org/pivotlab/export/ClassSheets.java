package org.pivotlab.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.pivotlab.course.Roster;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.AtomicFile;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.step.Cancellation;
import org.pivotlab.text.Message;
import org.pivotlab.text.Words;

/** A named sheet and key for each student of a class, in the folders {@code sheets} and {@code keys}. */
public record ClassSheets(Lesson lesson, Roster roster, Solving solving, Format format, Paper paper) {
    /** Keeps a file's name within 255 bytes in any script. */
    private static final int LONGEST_STEM = 50;

    /** Says how the problems of a student's variant are to be solved and shown. */
    public interface Solving {
        List<Handouts.WorkedProblem> of(Lesson variant) throws InputException;
    }

    /**
     * Writes the files, and for PDF also all the sheets, and all the keys, in one file to print.
     *
     * @param progress is told how many students are done
     * @return what the instructor should know about the files
     */
    public List<Message> write(Path folder, IntConsumer progress) throws InputException, IOException {
        List<Message> notices = check();
        Set<String> taken = new HashSet<>();
        try (Pile sheets = new Pile(Handouts.Kind.SHEET, "sheet", folder);
                Pile keys = new Pile(Handouts.Kind.SOLUTION, "key", folder)) {
            for (Roster.Student student : roster.students()) {
                Cancellation.check();
                String stem = stem(student, taken);
                try {
                    Lesson variant = lesson.forStudent(lesson.isKeyedByNumber() ? student.number() : student.name());
                    List<Handouts.WorkedProblem> problems = solving.of(variant);
                    sheets.add(variant, problems, student, stem);
                    keys.add(variant, problems, student, stem);
                } catch (InputException e) {
                    throw new InputException(e.place(), "print.stopped", student.name(), e.reason());
                }
                progress.accept(taken.size());
            }
            sheets.finish();
            keys.finish();
            format.unprintable(PaperStyle.join(roster.students(), " ", Roster.Student::name))
                    .or(() -> sheets.unprintable)
                    .or(() -> keys.unprintable)
                    .ifPresent(notices::add);
        }
        return notices;
    }

    /** Refuses, before anything is written, a class list that cannot choose the variants. */
    private List<Message> check() throws InputException {
        List<Message> notices = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Roster.Student student : roster.students()) {
            if (lesson.isKeyedByNumber() && student.number().isEmpty()) {
                throw new InputException(Place.START, "print.no-number", student.name());
            }
            String key = lesson.isKeyedByNumber() ? student.number() : student.name();
            if (!keys.add(key.toLowerCase(Locale.ROOT)) && lesson.isPersonal()) {
                notices.add(Message.of("print.twice", key));
            }
        }
        return notices;
    }

    /** Letters and digits only, and unlike the others even where a disk ignores case or accents. */
    private static String stem(Roster.Student student, Set<String> taken) {
        String name = safe(student.name());
        int end = name.offsetByCodePoints(0, Math.min(LONGEST_STEM, name.codePointCount(0, name.length())));
        String number = student.number().replaceAll("[^A-Za-z0-9]", "");
        String wanted = safe(name.substring(0, end) + " " + number.substring(0, Math.min(20, number.length())));
        String stem = wanted;
        for (int copy = 2; !taken.add(withoutAccents(stem).toLowerCase(Locale.ROOT)); copy++) {
            stem = wanted + "-" + copy;
        }
        return stem;
    }

    private static String safe(String text) {
        String words = text.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip().replace(' ', '-');
        try {
            return Path.of(words).toString();
        } catch (InvalidPathException e) {
            // Under a locale such as C, Java can name files only in ASCII.
            String ascii = safe(withoutAccents(words).replaceAll("\\P{ASCII}", " "));
            return ascii.isEmpty() ? "student" : ascii;
        }
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    /** Puts the student's name and number under the title, in place of any blanks for them. */
    private static Handout named(Handout handout, String title, Roster.Student student) {
        List<Handout.Part> parts = new ArrayList<>(handout.parts());
        while (parts.size() > 1 && isForTheName(parts.get(1))) {
            parts.remove(1);
        }
        if (!student.number().isEmpty()) {
            parts.add(1, new Handout.Paragraph(Sentence.say("sheet.number", student.number()), "", 0));
        }
        parts.add(1, new Handout.Paragraph(Sentence.say("export.name", student.name()), "", 0));
        parts.set(0, new Handout.Heading(Sentence.plain(title), true));
        return new Handout((title + " — " + student.name() + " " + student.number()).strip(), parts);
    }

    private static boolean isForTheName(Handout.Part part) {
        return part instanceof Handout.Paragraph paragraph
                && Stream.of("export.name", "sheet.number", "key.student")
                        .map(Words::template)
                        .anyMatch(words -> paragraph.text().text().startsWith(words.substring(0, words.indexOf('{'))));
    }

    /** The class's sheets, or its keys. */
    private final class Pile implements AutoCloseable {
        private final Handouts.Kind kind;
        private final String word;
        private final Path folder;
        private final String title;
        private final Optional<PdfWriter> all;
        private Optional<Message> unprintable = Optional.empty();

        Pile(Handouts.Kind kind, String word, Path folder) {
            this.kind = kind;
            this.word = word;
            this.folder = folder;
            title = kind == Handouts.Kind.SHEET ? lesson.title() : Words.say("print.key", lesson.title());
            all = format == Format.PDF ? Optional.of(new PdfWriter(title)) : Optional.empty();
        }

        void add(Lesson variant, List<Handouts.WorkedProblem> problems, Roster.Student student, String stem)
                throws InputException, IOException {
            Handout handout = named(Handouts.of(kind, variant, problems), title, student);
            Path file =
                    Files.createDirectories(folder.resolve(word + "s")).resolve(stem + "-" + word + format.extension());
            unprintable = unprintable.or(() -> format.unprintable(handout));
            if (all.isEmpty()) {
                AtomicFile.write(file, format.write(handout, paper));
                return;
            }
            List<PdfPage> pages = PdfPage.of(handout, paper);
            AtomicFile.write(file, PdfWriter.write(handout.title(), pages));
            pages.forEach(all.get()::add);
            // Printed on both sides, no leaf of a longer handout is shared by two students.
            if (pages.size() > 1 && pages.size() % 2 == 1) {
                all.get().add(pages.get(0).blank());
            }
        }

        void finish() throws IOException {
            if (all.isPresent()) {
                AtomicFile.write(
                        folder.resolve("all-" + word + "s.pdf"), all.get().finish());
            }
        }

        @Override
        public void close() {
            all.ifPresent(PdfWriter::close);
        }
    }
}
