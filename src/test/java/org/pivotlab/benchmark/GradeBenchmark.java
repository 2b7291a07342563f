package org.pivotlab.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.pivotlab.Lessons;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.WorkFile;

/** Grades 300 work files with the real command, in a new process each time, start-up included. */
public final class GradeBenchmark {
    private static final int FILES = 300;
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
        Path handedIn = Files.createDirectory(folder.resolve("in"));
        Lesson read = Lessons.read(text);
        for (int i = 0; i < FILES; i++) {
            Files.writeString(
                    handedIn.resolve(i + WorkFile.EXTENSION), WorkFile.write(Lessons.solved(read, "Student " + i)));
        }
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            Process grade = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            "org.pivotlab.Main",
                            "grade",
                            lesson.toString(),
                            handedIn.toString())
                    .start();
            long graded = grade.inputReader()
                    .lines()
                    .filter(line -> line.matches(".*,graded(,1)+,(\\d+),\\2,.*"))
                    .count();
            if (grade.waitFor() != 0 || graded != FILES) {
                throw new IllegalStateException("Only " + graded + " files got full marks");
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf("%d files on %s: median %.1f s%n", FILES, name, seconds[1]);
    }
}
