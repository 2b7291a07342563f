package org.pivotlab.benchmark;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.Handed;
import org.pivotlab.Lessons;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.WorkFile;

/** Grades a Moodle zip of 1,000 students with the real command, in a new process and a 512 MB heap, start-up included. */
public final class GradeBenchmark {
    private static final int FILES = 1000;
    static final String VARIANTS =
            """
            ---
            format: 1
            title: Variants
            ---
            ```generate
            rows: 4
            variables: 4
            kind: phase-one
            ```
            ```task
            goal: rule
            rule: bland
            ```
            ```task
            goal: outcome
            ```
            ```task
            goal: dual
            ```
            """;

    private GradeBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        measure("the lesson on the duality table", Files.readString(Path.of("lessons/duality-table.md")));
        measure("a 4 by 4 variant for each student", VARIANTS);
    }

    private static void measure(String name, String text) throws Exception {
        Path folder = Files.createTempDirectory("pivotlab-benchmark");
        Path lesson = Files.writeString(folder.resolve("lesson.md"), text);
        Lesson read = Lessons.read(text);
        Map<String, byte[]> files = new HashMap<>();
        for (int i = 0; i < FILES; i++) {
            String work = WorkFile.write(Lessons.solved(read, "Student " + i));
            files.put(Handed.moodle("Student " + i, i, "work.pivotlab"), work.getBytes(StandardCharsets.UTF_8));
        }
        Path handedIn = Handed.zip(folder.resolve("download.zip"), files);
        double[] processor = new double[3];
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            Process grade = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "org.pivotlab.Main",
                            "grade",
                            lesson.toString(),
                            handedIn.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            long graded = 0;
            BufferedReader rows = grade.inputReader();
            for (String row = rows.readLine(); row != null; row = rows.readLine()) {
                // It can be asked only of a living process, and the rows are printed last of all.
                Optional<Duration> used = graded == 0 ? grade.info().totalCpuDuration() : Optional.empty();
                processor[run] = used.isPresent() ? used.get().toMillis() / 1e3 : processor[run];
                graded += row.matches(".*,graded(,1)+,(\\d+),\\2,.*") ? 1 : 0;
            }
            if (grade.waitFor() != 0 || graded != FILES) {
                throw new IllegalStateException("Only " + graded + " files got full marks");
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        Arrays.sort(processor);
        System.out.printf(
                "%d students on %s: median %.1f s, and %.1f s of processor time%n",
                FILES, name, seconds[1], processor[1]);
    }
}
