package org.pivotlab;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;

/** A small lesson, and what a class hands in for it. */
public final class Handed {
    /** Out of 6. The optimum is 21, at (2, 3). */
    public static final String LESSON = Lessons.text(
            "max 3 x1 + 5 x2\nx1 + 2 x2 <= 8\nx1 + x2 <= 5\nx1, x2 >= 0",
            "id: solve; goal: optimal; points: 2",
            "id: z; goal: number; ask: What is the optimum?; answer: optimum; points: 4");

    /** Out of 9, with an answer in words. */
    public static final String ESSAY = LESSON + "```task\nid: why\ngoal: text\nask: Why?\npoints: 3\n```\n";

    public static final byte[] PDF = "%PDF-1.7\n\0".getBytes(StandardCharsets.UTF_8);

    private Handed() {}

    /** The problem solved, and this answer for the optimum. */
    public static byte[] work(String student, String optimum) throws InputException {
        return work(LESSON, student, Map.of("z", optimum));
    }

    /** Every task that is met by moves is done, and the first blank of the others is filled in, by task. */
    public static byte[] work(String lesson, String student, Map<String, String> answers) throws InputException {
        Work work = Work.begin(Lessons.read(lesson).forStudent(student));
        work.setStudent(student);
        for (Task task : work.lesson().tasks()) {
            if (task.isMetByMoves()) {
                work.attempts()
                        .get(task.problem())
                        .play(task.goal().demonstrate().orElseThrow());
            } else if (answers.containsKey(task.id())) {
                work.respond(
                        task,
                        response -> response.with(task.goal().blanks().get(0).key(), answers.get(task.id())));
            }
        }
        return WorkFile.write(work).getBytes(StandardCharsets.UTF_8);
    }

    /** The path of a file in Moodle's download. */
    public static String moodle(String student, int id, String file) {
        return student + "_" + id + "_assignsubmission_file/" + file;
    }

    public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    /** A worksheet out of 100, in which Student A is participant 11, Student B is 12, and so on. */
    public static String worksheet(int students) {
        return "Identifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum Grade\",\"Grade can be changed\","
                + "\"Last modified (submission)\",\"Last modified (grade)\",\"Feedback comments\"\n"
                + IntStream.range(0, students)
                        .mapToObj(i -> "\"Participant " + (11 + i) + "\",\"Student " + (char) ('A' + i)
                                + "\",s@example.org,Submitted,,100.00,Yes,\"Monday, 3 May\",-,\n")
                        .collect(Collectors.joining());
    }
}
