package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.Handed.moodle;
import static org.pivotlab.lesson.PublisherTest.RIGHT_MODEL;
import static org.pivotlab.lesson.PublisherTest.SLIPPED_MODEL;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.Handed;
import org.pivotlab.Lessons;
import org.pivotlab.course.GradeTable;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.MarksFile;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Answering;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.PublisherTest;

/** A week of a course: publishing, a mixed class's download, a correction, an override, and each gradebook. */
class FromMasterToGradebookTest {
    /** Out of 9. No task has an id, so the correction shifts their numbers. */
    private static final String MASTER = PublisherTest.MASTER.replaceAll("(?m)^ *id: \\w+\\n|id: price, ", "");

    /** A row is renamed, the options change places, and a question for no points comes first. */
    private static final String CORRECTED = MASTER.replace("flour:", "wheat:")
            .replace("  - right: Both\n", "")
            .replace("options:\n", "options:\n  - right: Both\n")
            .replace(
                    "```task\ngoal: model",
                    "```task\ngoal: text\nask: Comments?\npoints: 0\n```\n\n```task\ngoal: model");

    @TempDir
    Path folder;

    private Path master;

    private static byte[] bytes(Answering student) {
        return student.file().getBytes(StandardCharsets.UTF_8);
    }

    private Run grade(Path download, String... flags) {
        return Run.of(Stream.concat(Stream.of("grade", master.toString(), download.toString()), Stream.of(flags))
                .toArray(String[]::new));
    }

    private static List<String> column(Run run, String heading) throws IOException {
        return CSVParser.parse(
                        run.out().replace("\uFEFF", ""),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .stream()
                .map(row -> row.get(heading))
                .toList();
    }

    /** Marks the first student's essay, and the total of the fourth, as the window does. */
    private void override(Path download) throws Exception {
        MarksFile file = MarksFile.beside(master);
        List<StudentMarks> students = ClassMarks.of(
                        GradeTable.of(Lessons.read(MASTER), List.of(download)), file.read(), List.of())
                .students();
        StudentMarks essay = students.get(0);
        file.change(
                essay.handIn().key(),
                review -> review.withTask(essay.keys().get(5), given -> given.withPoints(
                                Optional.of(Rational.of(1, 2)), Rational.ONE, essay.work())
                        .withComment("=1+1 <b>Say why.</b>", essay.work())));
        for (StudentMarks paper : students.subList(Math.min(3, students.size()), Math.min(4, students.size()))) {
            file.change(
                    paper.handIn().key(),
                    review -> review.withTotal(
                            given -> given.withPoints(Optional.of(Rational.of(9, 2)), Rational.of(9), paper.work())));
        }
        file.save();
    }

    @Test
    void everyMarkReachesEachGradebook() throws Exception {
        master = Files.writeString(folder.resolve("week1.md"), MASTER);
        Path copyFile = folder.resolve("for students.md");
        assertThat(Run.of("publish", master.toString(), "-o", copyFile.toString())
                        .status())
                .isZero();
        Lesson copy = Lessons.read(Files.readString(copyFile));
        // 8 and an essay; 3 for the model and 2 followed through; 1 for the choice alone.
        byte[] right = bytes(new Answering(copy, "Student A")
                .model(1, RIGHT_MODEL)
                .solve(1)
                .answer(3, "21")
                .answer(4, "2")
                .answer(5, "2")
                .answer(6, "So."));
        byte[] slipped = bytes(new Answering(copy, "Student B")
                .model(1, SLIPPED_MODEL)
                .solve(1)
                .answer(3, "23")
                .answer(5, "1"));
        byte[] zipped = Files.readAllBytes(Handed.zip(
                folder.resolve("own.zip"),
                Map.of("hw/work.pivotlab", bytes(new Answering(copy, "Student C").answer(5, "2")))));
        Path moodle = Handed.zip(
                folder.resolve("moodle.zip"),
                Map.of(
                        moodle("Student A", 11, "work.pivotlab"),
                        right,
                        moodle("Student B", 12, "work.txt"),
                        slipped,
                        moodle("Student C", 13, "work.zip"),
                        zipped,
                        moodle("Student D", 14, "scan.pdf"),
                        Handed.PDF,
                        moodle("Student E", 15, "lesson.md"),
                        Files.readAllBytes(copyFile),
                        moodle("Student F", 16, "cut.pivotlab"),
                        Arrays.copyOf(right, 300)));
        Path canvas = Handed.zip(
                folder.resolve("canvas.zip"),
                Map.of(
                        "astudent_1_901_work.pivotlab",
                        right,
                        "bstudent_LATE_2_902_work.txt",
                        slipped,
                        "cstudent_3_903_work.zip",
                        zipped));
        Path submission = Files.createDirectory(folder.resolve("submission"));
        Files.write(submission.resolve("work.pivotlab"), right);
        assertThat(column(grade(moodle), "total")).containsExactly("8", "5", "1", "", "", "");

        for (Path download : List.of(moodle, canvas, submission)) {
            override(download);
        }
        Files.writeString(master, CORRECTED);

        Run table = grade(moodle);
        assertThat(column(table, "total")).containsExactly("8.5", "5", "1", "4.5", "", "");
        assertThat(column(table, "task 7").get(0)).isEqualTo("0.5");
        assertThat(column(table, "note").get(1)).contains("Task 1 is new", "options of task 6");
        Path worksheet = Files.writeString(folder.resolve("sheet.csv"), Handed.worksheet(7));
        Run upload = grade(moodle, "--to", "moodle", "--worksheet", worksheet.toString());
        assertThat(column(upload, "Grade")).containsExactly("94.44", "55.56", "11.11", "50", "", "", "");
        assertThat(column(upload, "Feedback comments").get(0))
                .contains("&lt;b&gt;")
                .doesNotStartWith("=");
        assertThat(upload.err()).contains("Student E", "Student F", "Student G");
        assertThat(column(grade(canvas, "--to", "canvas"), "Bakery")).containsExactly("9", "8.5", "5", "1");
        assertThat(new ObjectMapper()
                        .readTree(grade(submission, "--to", "gradescope").out())
                        .path("tests")
                        .findValuesAsText("score"))
                .containsExactly("0", "4", "1", "1", "1", "1", "0.5");
    }

    @Test
    void neitherASheetNorACopyGivesASolutionAway() throws IOException {
        master = Files.writeString(folder.resolve("week1.md"), MASTER + "\n\\begin{solution}\nIt is SECRET.\n\\end{solution}\n");
        Path copy = Files.writeString(folder.resolve("copy.md"), Run.of("publish", master.toString()).out());

        assertThat(Run.of("export", master.toString(), "--to", "html", "--what", "sheet").out()).contains("Loaves").doesNotContain("SECRET");
        assertThat(Run.of("solve", copy.toString()).err()).contains("for the student to model");
    }

    @Test
    void aKeyFollowsTheLessonsBookAndTypesetsTheModelAnswer() throws IOException {
        master = Files.writeString(folder.resolve("week1.md"), Lessons.text(
                "min 4 x1 + x2; 3 x1 + x2 = 3; x1 + 2 x2 <= 4; x1, x2 >= 0", "goal: optimal", "goal: text; ask: Why?; answer: Take $A = 0$.")
                .replace("title:", "notation: taha\ntitle:"));
        String key = Run.of("export", master.toString(), "--to", "latex").out();
        String slides = Run.of("export", master.toString(), "--to", "latex", "--what", "slides", "--problem", "1").out();

        assertThat(List.of(key, slides)).allSatisfy(text -> assertThat(text).contains("Solution", "R_{1}").doesNotContain("x_{0}", "\\$"));
    }

    @Test
    void aTableIsReferredToByItsOwnNumber() throws IOException {
        master = Files.writeString(folder.resolve("week1.md"), MASTER + """

                \\section{Rules}
                See Table~\\ref{rules}.
                \\begin{table}\\caption{Signs}\\label{rules}\\end{table}
                """);

        assertThat(Run.of("export", master.toString(), "--to", "html", "--what", "sheet").out().replace('\u00A0', ' '))
                .contains("See Table 1.", "Table 1. Signs");
    }

    @Test
    void imagesGoWithTheCopyAndNothingIsWrittenOverTheMaster() throws Exception {
        master = Files.writeString(folder.resolve("week1.md"), MASTER + "\n![A plot](pictures/plot.png)\n");
        Files.write(Files.createDirectory(folder.resolve("pictures")).resolve("plot.png"), Lessons.png(4, 4));
        Files.createDirectory(folder.resolve("out"));
        for (String name : List.of("out/copy.md", "copy.zip")) {
            Run.of(
                    "publish",
                    master.toString(),
                    "--exam",
                    "-o",
                    folder.resolve(name).toString());

            assertThat(Run.of("check", folder.resolve(name).toString()).out()).contains("sound");
        }
        Run over = Run.of("publish", master.toString(), "-o", master.toString());

        assertThat(over.status()).isEqualTo(2);
        assertThat(master).content().contains("SECRET");
        assertThat(Run.of("publish", master.toString(), "--tries", "0").status())
                .isEqualTo(2);
    }
}
