package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.Lessons;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.WorkFile;

class DownloadsTest {
    private static final String LESSON =
            "---\nformat: 1\ntitle: Week 1\n---\n```problem\nmax x\nx <= 3\n```\n```task\ngoal: optimal\npoints: 2\n```\n";

    @TempDir
    Path folder;

    private static byte[] work(String student) throws InputException {
        return WorkFile.write(Lessons.solved(Lessons.read(LESSON), student)).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(Charset names, Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private Run grade(byte[] download) throws IOException {
        return grade(Files.write(folder.resolve("all.zip"), download));
    }

    private Run grade(Path download) throws IOException {
        return Run.of(
                "grade", Files.writeString(folder.resolve("week1.md"), LESSON).toString(), download.toString());
    }

    @Test
    void everyStudentOfAMoodleDownloadHasARow() throws Exception {
        Run run = grade(zip(
                Charset.forName("IBM437"),
                Map.of(
                        "Student Ä_11_assignsubmission_file/week1.pivotlab", work("Student Ä"),
                        "Student B_12_assignsubmission_file_/renamed.txt", work(""),
                        "Student C_13_assignsubmission_file_mine.zip",
                                zip(
                                        StandardCharsets.UTF_8,
                                        Map.of("in/w.pivotlab", work("Student C"), "__MACOSX/._w", new byte[9])),
                        "Student D_14_assignsubmission_file/scan.pdf", "%PDF-1.7\n\0".getBytes(StandardCharsets.UTF_8),
                        "Student E_15_assignsubmission_file/week1.pivotlab", work("Student C"),
                        "Student F_16_assignsubmission_file/.DS_Store", new byte[9])));
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("Student B,").contains("renamed.txt,graded,2,2,2"),
                        row -> assertThat(row)
                                .startsWith("Student C,")
                                .contains("mine.zip!/in/w.pivotlab,graded,2,2,2"),
                        row -> assertThat(row).startsWith("Student D,").contains("scan.pdf,foreign", "PDF"),
                        row -> assertThat(row)
                                .startsWith("Student C,")
                                .contains("Handed in by Student E", "the same name"),
                        row -> assertThat(row).startsWith("Student Ä,").contains("graded,2,2,2,0,0,0,,"));
    }

    @Test
    void anUnpackedCanvasDownloadIsFoundInNestedFolders() throws Exception {
        Path inner = Files.createDirectories(folder.resolve("term/week 1"));
        Files.write(inner.resolve("onestudent_LATE_7_901_w.pivotlab"), work("Student Ône"));
        assertThat(grade(folder.resolve("term")).out().lines().skip(1))
                .singleElement()
                .asString()
                .contains("graded,2,2,2,0,0,0,,");
    }

    @Test
    void aDamagedEntryHasItsOwnRow() throws Exception {
        byte[] download = zip(StandardCharsets.UTF_8, Map.of("a.pivotlab", work("A"), "b.pivotlab", work("B")));
        Arrays.fill(download, 40, 90, (byte) 0xFF);
        assertThat(grade(download).out()).contains("a.pivotlab,damaged", "b.pivotlab,graded");
    }

    @Test
    void findingNoWorkIsAnError() throws Exception {
        Run run = grade(zip(StandardCharsets.UTF_8, Map.of("week1.md", LESSON.getBytes(StandardCharsets.UTF_8))));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("week1.md,foreign");
        assertThat(run.err()).contains("No work on this lesson");
    }

    @Test
    void tooManyFilesAreRefusedBeforeAnyIsRead() throws Exception {
        Run run = grade(zip(
                StandardCharsets.UTF_8,
                IntStream.rangeClosed(0, 20_000).boxed().collect(Collectors.toMap(String::valueOf, i -> new byte[0]))));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("20000 files");
    }
}
