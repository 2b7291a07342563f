package org.pivotlab.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Place;
import org.pivotlab.format.scan.TextFile;
import org.pivotlab.format.workbook.WorkbookReader;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.step.Cancellation;

/**
 * The lessons in a folder or a zip file, with those that could not be read.
 *
 * @param lessons in teaching order
 */
public record Course(String name, List<Listed> lessons, List<Refused> refused) {
    private static final long MOST_CHARACTERS = 60_000_000;

    /**
     * A lesson of a course.
     *
     * @param name its path within the course
     * @param file where it is on disk, unless it is inside a zip
     */
    public record Listed(Lesson lesson, String name, Optional<Path> file) {}

    public record Refused(String name, InputException error) {}

    public static boolean isCourse(Path path) {
        if (!Files.isRegularFile(path)) {
            return Files.isDirectory(path);
        }
        try {
            return Zips.isZip(path) && !WorkbookReader.isDocument(path);
        } catch (IOException e) {
            return false;
        }
    }

    /** Reads a folder or a zip file. A zip is read in place; nothing is unpacked. */
    public static Course open(Path path) throws InputException {
        try {
            if (Files.isDirectory(path)) {
                Path root = path.toRealPath();
                return read(String.valueOf(root.getFileName()), CourseFiles.inFolder(root));
            }
            try (ZipFile zip = Zips.open(path)) {
                return read(Documents.titleOf(path), CourseFiles.inZip(zip));
            }
        } catch (ZipException | IllegalArgumentException e) {
            throw new InputException(Place.START, "input.course.zip");
        } catch (IOException e) {
            throw new InputException(Place.START, "input.file.unreadable", TextFile.cause(e));
        }
    }

    private static Course read(String name, CourseFiles files) throws InputException {
        List<Listed> lessons = new ArrayList<>();
        List<Refused> refused = new ArrayList<>(files.refused());
        long characters = 0;
        for (CourseFiles.MarkdownFile file : files.markdown()) {
            Cancellation.check();
            try {
                String text = file.content().read().text();
                characters += text.length();
                if (LessonReader.isLesson(text)) {
                    Lesson lesson = LessonReader.read(text, Limits.WINDOW, file.pictures(), "");
                    characters += lesson.source().orElseThrow().images().values().stream()
                            .mapToLong(String::length)
                            .sum();
                    lessons.add(new Listed(lesson, file.name(), file.onDisk()));
                }
            } catch (InputException e) {
                refused.add(new Refused(file.name(), e));
            }
            if (characters > MOST_CHARACTERS) {
                throw new InputException(Place.START, "input.course.heavy");
            }
        }
        if (lessons.isEmpty() && refused.isEmpty()) {
            throw new InputException(Place.START, "input.course.empty");
        }
        lessons.sort(Comparator.comparingInt(listed -> listed.lesson().details().order()));
        return new Course(name, List.copyOf(lessons), List.copyOf(refused));
    }
}
