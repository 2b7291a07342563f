package org.pivotlab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.cli.Run;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Block;

/** Courses and downloads, as different systems pack them. */
class ZipsTest {
    private static final String LESSON = Lessons.text("max x; x <= 1", "goal: optimal");

    @TempDir
    Path folder;

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The names are written in this charset without saying so, and the contents are not compressed. */
    private static byte[] zip(String charset, Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                byte[] name = file.getKey().getBytes(Charset.forName(charset));
                zip.putNextEntry(new ZipEntry(new String(name, StandardCharsets.ISO_8859_1)));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private Path saved(byte[] zip) throws IOException {
        return Files.write(folder.resolve("all.zip"), zip);
    }

    private static byte[] replaced(byte[] bytes, String text, String by) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replace(text, by).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Changes the size that the zip's directory states for its first entry. */
    private static byte[] stating(int size, byte[] zip) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(zip.length - 6);
        return bytes.putInt(directory + 24, size).array();
    }

    private static List<Integer> widths(Course course) {
        assertThat(course.refused()).isEmpty();
        return course.lessons().stream()
                .flatMap(listed -> listed.lesson().blocks().stream())
                .filter(Block.Illustration.class::isInstance)
                .map(block -> ((Block.Illustration) block).picture().width())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8  | c\\a.md          | c\\img\\f.png        | img/f.png            | c/a.md",
                "UTF-8  | c/a.md           | c/img/f.png          | .\\img\\f.png        | c/a.md",
                "IBM850 | c/leçon.md       | c/À-faire.png        | À-faire.png          | c/leçon.md",
                "IBM437 | été/a.md         | été/Ü.png            | Ü.png                | été/a.md",
                "IBM852 | a.md             | řešení.png           | řešení.png           | a.md",
                "IBM866 | a.md             | план.png             | план.png             | a.md",
                "UTF-8  | a/b/c/d/e/f/a.md | a/b/c/d/e/f/f.png    | f.png                | a/b/c/d/e/f/a.md",
                "UTF-8  | ./a.md           | ././img//f.png       | ./img/f.png          | a.md",
                "UTF-8  | /c/a.MD          | /c/Img/F.PNG         | img/f.png            | c/a.MD",
                "UTF-8  | e\u0301/a.md     | e\u0301/e\u0301.png  | é.png                | é/a.md",
                "UTF-8  | a.md             | é.png                | e\u0301.png          | a.md",
                "UTF-8  | a.md             | Sche\u0301ma 1+2.png | sch%C3%A9ma%201+2.png | a.md",
                "UTF-8  | a.md             | 50%.png              | 50%.png              | a.md"
            })
    void aLessonAndItsImageAreFoundHoweverTheirNamesWerePacked(
            String charset, String lesson, String image, String link, String listed) throws Exception {
        Course course = Course.open(saved(zip(
                charset,
                Map.of(
                        lesson,
                        utf8(LESSON + "\n![A map](" + link + ")"),
                        image,
                        Lessons.png(7, 1),
                        "./",
                        new byte[0],
                        "__MACOSX/c/._a.md",
                        new byte[] {0, 5},
                        "c\\.hidden.md",
                        new byte[] {0}))));
        assertThat(widths(course)).containsExactly(7);
        assertThat(course.lessons()).extracting(Course.Listed::name).containsExactly(listed);
    }

    @Test
    void aNameThatIsRepeatedInUnicodeIsReadFromThere() {
        byte[] name = utf8("課題.md");
        ZipEntry entry = new ZipEntry("__.md");
        entry.setExtra(ByteBuffer.allocate(9 + name.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 0x7075)
                .putShort((short) (5 + name.length))
                .put((byte) 1)
                .putInt(0)
                .put(name)
                .array());
        assertThat(Zips.name(entry)).isEqualTo("課題.md");
    }

    @Test
    void theExactNameOfAnImageComesBeforeOneInAnotherCase() throws Exception {
        assertThat(widths(Course.open(saved(zip(
                        "UTF-8",
                        Map.of(
                                "a.md",
                                utf8(LESSON + "\n![a](f.png)\n\n![b](F.png)"),
                                "F.png",
                                Lessons.png(2, 1),
                                "f.png",
                                Lessons.png(3, 1)))))))
                .containsExactly(3, 2);
    }

    @Test
    void anUnpackedCourseIsReadAlikeAndNoEscapeLeadsOutOfIt() throws Exception {
        Path deep =
                Files.createDirectories(folder.resolve("course/a/b/c/d/e/Img")).getParent();
        Files.write(deep.resolve("Img/My Map.PNG"), Lessons.png(7, 1));
        Files.writeString(deep.resolve("a.md"), LESSON + "\n![a](img/my%20map.png)");
        assertThat(widths(Course.open(folder.resolve("course")))).containsExactly(7);
        Files.write(deep.resolveSibling("above.png"), Lessons.png(7, 1));
        Files.writeString(deep.resolve("a.md"), LESSON + "\n![a](%2E%2E/above.png)");
        assertThat(Course.open(folder.resolve("course")).lessons()).isEmpty();
    }

    @Test
    void aFolderThatIsPassedOverIsSaid() throws Exception {
        Path course = folder.resolve("course");
        Files.writeString(
                Files.createDirectories(course.resolve("d/".repeat(21))).resolve("a.md"), LESSON);
        Files.writeString(Files.createDirectories(folder.resolve("other")).resolve("a.md"), LESSON);
        Files.createSymbolicLink(course.resolve("link"), folder.resolve("other"));
        Run run = Run.of("check", course.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("more than 20 folders deep", "link:1:1: This is a link");
    }

    @Test
    void tooManyLessonsAreRefusedAndNotCutShort() throws Exception {
        Path zip = saved(zip(
                "UTF-8",
                IntStream.rangeClosed(0, 200).boxed().collect(Collectors.toMap(i -> i + ".md", i -> utf8(LESSON)))));
        assertThatThrownBy(() -> Course.open(zip)).hasMessageContaining("at most 200");
    }

    @Test
    void aLessonWithOneChangedByteIsRefusedAndStopsNoOther() throws Exception {
        byte[] zip = zip("UTF-8", Map.of("a.md", utf8(LESSON.replace("<= 1", "<= 5")), "b.md", utf8(LESSON)));
        Course course = Course.open(saved(replaced(zip, "<= 5", "<= 6")));
        assertThat(course.lessons()).extracting(Course.Listed::name).containsExactly("b.md");
        assertThat(course.refused().get(0).error()).hasMessageContaining("damaged");
    }

    private static List<String> visited(Path download) throws InputException {
        List<String> rows = new ArrayList<>();
        Submissions.visit(List.of(download), file -> {
            String name = file.path().substring(download.toString().length());
            try {
                rows.add(name + " " + file.content().read().text());
            } catch (InputException e) {
                rows.add(name + " " + e.reason().key());
            }
        });
        return rows;
    }

    @Test
    void aSubmissionWithOtherBytesOrAnotherSizeThanStatedHasItsOwnRow() throws Exception {
        byte[] zip = zip("UTF-8", Map.of("a", utf8("first"), "b", utf8("second")));
        for (byte[] damaged :
                List.of(replaced(zip, "first", "burst"), stating(2, zip.clone()), stating(9, zip.clone()))) {
            assertThat(visited(saved(damaged))).containsExactly("!/a input.file.unreadable", "!/b second");
        }
    }

    @Test
    void aDownloadThatStatesTooMuchIsRefusedUnreadButOneFileOfItCanBeFound() throws Exception {
        byte[] inner = zip("IBM850", Map.of("À\\w", utf8("mine"), "À\\x", utf8("other")));
        // Read without a sign, this size is a little under 4,096 MB.
        Path zip = saved(stating(-100, zip("UTF-8", Map.of("a", utf8("first"), "b.zip", inner))));
        assertThatThrownBy(() -> Submissions.visit(List.of(zip), file -> {
                    throw new AssertionError(file.path());
                }))
                .hasMessageContaining("4000 MB");
        assertThat(Submissions.find(List.of(folder), zip + "!/b.zip!/À/w")
                        .content()
                        .read()
                        .text())
                .isEqualTo("mine");
        assertThatThrownBy(() -> Submissions.find(List.of(folder), zip + "!/b.zip!/gone"))
                .hasMessageContaining("no such file");
    }

    @Test
    void anEmptyZipHasARow() throws Exception {
        assertThat(visited(saved(zip("UTF-8", Map.of())))).containsExactly(" input.work.not-work");
    }
}
