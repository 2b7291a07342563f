package org.pivotlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.lesson.Answering;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.lesson.PublisherTest;

/** Looks at the jar, once it has been built. */
class JarCheck {
    private static final Path JAR = Path.of("target", "pivotlab.jar");

    @TempDir
    Path elsewhere;

    private static byte[] read(String entry) throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.getEntry(entry)).as(entry).isNotNull();
            return jar.getInputStream(jar.getEntry(entry)).readAllBytes();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "natives/mac/libglass.dylib, 4, 07000001",
        "natives/mac-aarch64/libglass.dylib, 4, 0c000001",
        "natives/linux/libglass.so, 18, 3e00",
        "natives/linux-aarch64/libglass.so, 18, b700",
        "glass.dll, 0, 4d5a"
    })
    void eachSystemsLibraryIsForItsProcessor(String library, int offset, String mark) throws IOException {
        assertThat(HexFormat.of().formatHex(read(library), offset, offset + mark.length() / 2))
                .isEqualTo(mark);
    }

    @Test
    void itHasEverySystemsClassesAndANoticeForEveryLibrary() throws IOException {
        String notices = new String(read("META-INF/licences/THIRD-PARTY.txt"), StandardCharsets.UTF_8);
        List<String> credited = Pattern.compile("\\(([a-z., ]+)\\)")
                .matcher(notices)
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(", ", -1)))
                .map(name -> name.replace('.', '/') + "/")
                .toList();
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            List<String> classes = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("org/pivotlab/"))
                    .toList();
            assertThat(classes)
                    .contains(
                            "com/sun/glass/ui/win/WinApplication.class",
                            "com/sun/glass/ui/mac/MacApplication.class",
                            "com/sun/glass/ui/gtk/GtkApplication.class",
                            "com/sun/prism/d3d/D3DPipeline.class",
                            "com/sun/prism/es2/MacGLFactory.class");
            assertThat(classes.stream()
                            .filter(name -> credited.stream().noneMatch(name::startsWith))
                            .limit(5))
                    .isEmpty();
        }
    }

    @Test
    void theAutograderMarksASubmissionInAFolderLaidOutAsGradescopes() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Path master = Files.writeString(elsewhere.resolve("master.md"), PublisherTest.MASTER);
        Path zip = elsewhere.resolve("autograder.zip");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        assertThat(Programs.run(
                        60,
                        List.of(
                                java.toString(),
                                "-jar",
                                JAR.toString(),
                                "publish",
                                master.toString(),
                                "--to",
                                "gradescope",
                                "-o",
                                zip.toString())))
                .isPresent();
        Path root = elsewhere.resolve("autograder");
        try (FileSystem inside = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", "true"));
                Stream<Path> files = Files.walk(inside.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = root.resolve("source" + file);
                Files.createDirectories(target.getParent());
                Files.setPosixFilePermissions(Files.copy(file, target), Files.getPosixFilePermissions(file));
            }
        }
        assertThat(root.resolve("source/setup.sh")).isExecutable();
        Path script = Files.move(root.resolve("source/run_autograder"), root.resolve("run_autograder"));
        List<String> run = List.of(
                "env",
                "AUTOGRADER=" + root,
                "PATH=" + java.getParent() + ":" + System.getenv("PATH"),
                script.toString());
        Path results = root.resolve("results/results.json");
        Path submission = Files.createDirectory(root.resolve("submission"));

        assertThat(Programs.run(60, run)).isPresent();
        assertThat(new ObjectMapper().readTree(results.toFile()).path("score").asInt(-1))
                .isZero();

        Lesson copy = Publisher.publish(Lessons.read(PublisherTest.MASTER), Optional.empty())
                .lesson();
        Answering student = new Answering(copy, "Student A")
                .model(1, PublisherTest.SLIPPED_MODEL)
                .solve(1)
                .answer(3, "23");
        Files.writeString(submission.resolve("work.txt"), student.file());
        assertThat(Programs.run(60, run)).isPresent();
        assertThat(new ObjectMapper().readTree(results.toFile()).path("tests").findValuesAsText("score"))
                .containsExactly("3", "1", "1", "0", "0", "0");
    }

    @Test
    void itSolvesOutsideTheCheckoutAndPrintsNothingElse() throws IOException, InterruptedException {
        Path copy = Files.copy(
                JAR, Files.createDirectory(elsewhere.resolve("my course")).resolve("pivotlab.jar"));
        Path lesson = Files.write(elsewhere.resolve("lesson.md"), read("org/pivotlab/lessons/chvatal13.md"));
        String printed = Programs.run(
                        60,
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-jar",
                                copy.toString(),
                                "solve",
                                "--json",
                                lesson.toString()))
                .orElseThrow();
        assertThat(printed.lines()).singleElement().asString().contains("\"objective\":\"13\"");
    }

    @Test
    void itWritesAPdfWithoutTheDataThatIsLeftOutAndPrintsNothing() throws IOException, InterruptedException {
        Path pdf = elsewhere.resolve("key.pdf");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = List.of(
                java, "-jar", JAR.toString(), "export", "lessons/chvatal13.md", "--to", "pdf", "-o", pdf.toString());
        assertThat(Programs.run(60, command)).contains("");
        assertThat(Pdfs.text(Files.readAllBytes(pdf))).contains("The certificate");
    }
}
