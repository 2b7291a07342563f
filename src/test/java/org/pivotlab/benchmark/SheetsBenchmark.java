package org.pivotlab.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.Programs;
import org.pivotlab.util.Lists;

/** Writes 120 sheets with keys as PDF with the real command, in a new process with a 512 MB heap each time. */
public final class SheetsBenchmark {
    private static final int STUDENTS = 120;

    private SheetsBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("pivotlab-benchmark");
        Path lesson = Files.writeString(folder.resolve("lesson.md"), GradeBenchmark.VARIANTS);
        Path roster = Files.write(folder.resolve("class.txt"), Lists.tabulate(STUDENTS, k -> "Student " + k));
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            Path out = folder.resolve("run" + run);
            List<String> java = List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx512m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "org.pivotlab.Main");
            List<String> export = List.of(
                    "export", lesson.toString(), "--to", "pdf", "--roster", roster.toString(), "-o", out.toString());
            long start = System.nanoTime();
            String printed = Programs.run(600, Lists.concat(java, export)).orElseThrow();
            seconds[run] = (System.nanoTime() - start) / 1e9;
            try (Stream<Path> files = Files.walk(out)) {
                if (files.filter(Files::isRegularFile).count() != 2 * STUDENTS + 2) {
                    throw new IllegalStateException("Some files are missing: " + printed);
                }
            }
        }
        Arrays.sort(seconds);
        System.out.printf("%d sheets with keys, a 4 by 4 variant each: median %.1f s%n", STUDENTS, seconds[1]);
    }
}
