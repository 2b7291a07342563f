package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.course.Course;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.lp.Problem;
import org.pivotlab.work.Exercise;

/** Folders and zips of lessons, and what a lesson may reach. */
class CourseFilesTest {
    private static final String LESSON = Lessons.text("max x; x <= 1");

    @TempDir
    Path folder;

    private Lesson withImage(String path) throws InputException {
        return LessonReader.read(
                LESSON + "\n![A map](" + path + ")", Limits.WINDOW, Picture.Source.in(folder.resolve("course")), "");
    }

    private Path zip(Map<String, byte[]> entries) throws IOException {
        Path zip = folder.resolve("term.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (var entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return zip;
    }

    @Test
    void theBundledCourseHasEveryProblemAndEveryTaskHasHints() throws IOException {
        Course course = Lessons.bundled();
        assertThat(course.refused()).isEmpty();
        List<Problem> taught = course.lessons().stream()
                .flatMap(listed -> listed.lesson().exercises().stream())
                .map(Exercise::problem)
                .toList();
        try (Stream<Path> files = Files.list(Samples.RESOURCES.resolve("course"))) {
            // Chvatal40 is Chvatal39's phase I.
            assertThat(files.map(Documents::titleOf).filter(name -> !name.matches("dictionaries|chvatal40")))
                    .hasSize(19)
                    .allMatch(name -> taught.stream()
                            .anyMatch(problem -> problem.dual()
                                            .rows()
                                            .equals(Samples.course(name).dual().rows())
                                    && problem.dual()
                                            .objective()
                                            .equals(Samples.course(name).dual().objective())));
        }
        for (Course.Listed listed : course.lessons()) {
            assertThat(LessonCheck.faults(listed.lesson())).isEmpty();
            // That lesson shows a forbidden cell, in a table that is not square, on purpose.
            assertThat(listed.lesson().notices())
                    .map(notice -> notice.message().key())
                    .isEqualTo(listed.name().startsWith("hungarian.") ? List.of("input.transport.gap") : List.of());
            assertThat(listed.lesson().tasks()).isNotEmpty().allMatch(task -> !task.hints()
                    .isEmpty());
        }
    }

    @Test
    void anImageIsReadOnlyFromTheLessonsFolderAndTravelsWithTheWork() throws Exception {
        Path course = Files.createDirectories(folder.resolve("course/images")).getParent();
        Path outside = Files.write(folder.resolve("private.png"), Lessons.png(2, 2));
        Files.write(course.resolve("images/map.png"), Lessons.png(30, 20));
        Files.write(course.resolve("wide.png"), Lessons.png(3001, 1));
        Files.writeString(course.resolve("notes.png"), "text");
        Files.createSymbolicLink(course.resolve("link.png"), outside);
        for (String path : List.of(
                "../private.png",
                "images/../../private.png",
                outside.toString(),
                outside.toUri().toString(),
                "http://localhost/map.png",
                "link.png",
                "images")) {
            assertThatThrownBy(() -> withImage(path))
                    .hasMessageStartingWith("9:1")
                    .hasMessageContaining("in the lesson's own folder");
        }
        assertThatThrownBy(() -> withImage("wide.png")).hasMessageContaining("3000 pixels");
        assertThatThrownBy(() -> withImage("notes.png")).hasMessageContaining("not a PNG");
        assertThatThrownBy(() -> withImage("gone.png")).hasMessageContaining("no such file");
        Lesson lesson = withImage("images/map.png");
        assertThat(WorkFile.read(WorkFile.write(Work.begin(lesson))).lesson().blocks())
                .isEqualTo(lesson.blocks())
                .last()
                .isInstanceOf(Block.Illustration.class);
    }

    @Test
    void aZipOpensWithItsImagesAndOneBadLessonStopsNoOther() throws Exception {
        Course course = Course.open(zip(Map.of(
                "term/a.md", (LESSON + "\n![A map](map.png)").getBytes(StandardCharsets.UTF_16),
                "term/map.png", Lessons.png(4, 4),
                "term/b.md", LESSON.replace("title", "titel").getBytes(StandardCharsets.UTF_8),
                "term/huge.md", new byte[21 << 20],
                "term/README.md", "# About".getBytes(StandardCharsets.UTF_8),
                "__MACOSX/term/._a.md", new byte[] {0, 5})));
        assertThat(course.lessons()).extracting(Course.Listed::name).containsExactly("term/a.md");
        assertThat(course.refused())
                .extracting(refused ->
                        refused.name() + " " + refused.error().reason().key())
                .containsExactly("term/b.md input.key.unknown", "term/huge.md input.file.large");
    }

    @Test
    void aCourseCannotReachOutsideItself() throws Exception {
        Path zip = zip(Map.of("../escape.md", LESSON.getBytes(StandardCharsets.UTF_8)));
        assertThatThrownBy(() -> Course.open(zip)).isInstanceOf(InputException.class);
        Path course = Files.createDirectories(folder.resolve("course"));
        Files.createSymbolicLink(course.resolve("link.md"), Files.writeString(folder.resolve("private.md"), LESSON));
        assertThat(Course.open(course).refused()).singleElement().satisfies(refused -> assertThat(refused.error())
                .hasMessageContaining("outside the course"));
    }

    @Test
    void aLessonTooHeavyToShowIsRefused() {
        for (String prose : List.of(
                "a".repeat(200_001),
                "$x$ ".repeat(5000),
                "> ".repeat(5000) + "a",
                "- a\n".repeat(9000),
                "*a* b ".repeat(9000),
                "```task\nask: " + "[".repeat(50_000) + "\n```")) {
            assertThatThrownBy(() -> LessonReader.read(LESSON + "\n" + prose, Limits.WINDOW), prose.substring(0, 9))
                    .isInstanceOf(InputException.class);
        }
    }
}
