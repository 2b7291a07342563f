package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.Handed.moodle;
import static org.pivotlab.Handed.work;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Handed;
import org.pivotlab.Lessons;
import org.pivotlab.course.GradeTable;
import org.pivotlab.course.marks.ClassMarks;
import org.pivotlab.course.marks.MarksFile;
import org.pivotlab.course.marks.Review;
import org.pivotlab.course.marks.StudentMarks;
import org.pivotlab.course.marks.TaskSummary;
import org.pivotlab.exact.Rational;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.lesson.StoryNumbersTest;

class GradebooksTest {
    @TempDir
    Path folder;

    private Path lesson;
    private Path download;

    @BeforeEach
    void writeTheLesson() throws IOException {
        lesson = Files.writeString(folder.resolve("week1.md"), Handed.LESSON);
        download = folder.resolve("week_1_2026_all.zip");
    }

    private Run grade(String... flags) {
        return Run.of(Stream.concat(Stream.of("grade", lesson.toString(), download.toString()), Stream.of(flags))
                .toArray(String[]::new));
    }

    private static List<String> column(Run run, String heading) throws IOException {
        return CSVParser.parse(
                        run.out(), CSVFormat.RFC4180.builder().setHeader().get())
                .stream()
                .map(row -> row.get(heading))
                .toList();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** Changes a student's review as the window does. */
    private void review(String key, Function<StudentMarks, UnaryOperator<Review>> change) throws Exception {
        MarksFile file = MarksFile.beside(lesson);
        GradeTable table = GradeTable.of(Lessons.read(Files.readString(lesson)), List.of(download));
        StudentMarks student = ClassMarks.of(table, file.read(), List.of()).students().stream()
                .filter(one -> one.handIn().key().equals(key))
                .findFirst()
                .orElseThrow();
        file.change(key, change.apply(student));
        file.save();
    }

    private void overrideZ(String key, String points, String comment) throws Exception {
        review(
                key,
                student -> review -> review.withTask("z", given -> given.withPoints(
                                Optional.of(Rational.parse(points)), Rational.of(4), student.work())
                        .withComment(comment, student.work())));
    }

    private void overrideTotal(String key, int points) throws Exception {
        review(
                key,
                student -> review -> review.withTotal(
                        given -> given.withPoints(Optional.of(Rational.of(points)), Rational.of(6), student.work())));
    }

    @ParameterizedTest
    @CsvSource({
        "Student A_11_assignsubmission_file/w.pivotlab, Student A, 11, no",
        "Student A_11_assignsubmission_file_/w.pivotlab, Student A, 11, no",
        "Student A_11_assignsubmission_file_hw_1_2_w.pivotlab, Student A, 11, no",
        "Participant_11_assignsubmission_file/w.pivotlab, '', 11, no",
        "astudent_7_901_w.pivotlab, astudent, 7, no",
        "astudent_LATE_7_901_hw_1_2_w.pivotlab, astudent, 7, yes",
        "anon_7_901_w.pivotlab, '', 7, no",
        "LATE_anon_7_901_w.pivotlab, '', 7, yes",
        "hw_1_2_all/w.pivotlab, '', '', no"
    })
    void identitiesComeFromTheDownloadsNames(String path, String sender, String id, String late) throws Exception {
        Handed.zip(download, Map.of(path, work("Student A", "21")));
        Run run = grade();
        assertThat(run.out()).endsWith(String.join(",", "graded,2,4,6,6,0,0,0,", sender, id, late, "yes,no,,\n"));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void whatIsNotWorkIsNamedForWhatItIs() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"),
                        work("Student A", "21"),
                        moodle("Student A", 11, "working.pdf"),
                        Handed.PDF,
                        moodle("Student B", 12, "scan.pdf"),
                        Handed.PDF,
                        moodle("Student C", 13, "week1.md"),
                        Handed.LESSON.getBytes(StandardCharsets.UTF_8)));
        Run run = grade();
        assertThat(column(run, "status")).containsExactly("graded", "foreign", "foreign", "foreign");
        assertThat(column(run, "needs_instructor")).containsExactly("no", "no", "yes", "yes");
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("Student B: no mark")
                                .contains("(PDF)", "by hand"),
                        line -> assertThat(line)
                                .startsWith("Student C: no mark")
                                .contains("This is a lesson"));
    }

    @Test
    void ofTwoVersionsCanvassLastCountsAndElseTheBetter() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        "astudent_7_999_first.pivotlab", work("Student A", "21"),
                        "astudent_7_1000_second.pivotlab", work("Student A", "20")));
        Run canvas = grade("--to", "canvas");
        assertThat(canvas.out()).endsWith("Student A,7,,2\n");
        assertThat(canvas.err()).contains("not final", "second.pivotlab counts, as the last");
        Handed.zip(
                download,
                Map.of(
                        moodle("Student A", 11, "a.pivotlab"), work("Student A", "21"),
                        moodle("Student A", 11, "b.pivotlab"), work("Student A", "20")));
        assertThat(column(grade(), "counts")).containsExactly("yes", "no");
        review(
                "moodle 11",
                student -> review ->
                        review.counting(student.handIn().files().get(1)).accepting(student.handIn()));
        assertThat(column(grade(), "counts")).containsExactly("no", "yes");
        assertThat(grade().err()).doesNotContain("not final");
    }

    @Test
    void aFriendsFileWaitsForTheInstructorAndItsOwnersDoesNot() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        "astudent_7_901_w.pivotlab", work("Student A", "21"),
                        "bstudent_8_902_w.pivotlab", work("Student A", "21")));
        assertThat(column(grade(), "needs_instructor")).containsExactly("no", "yes");
        assertThat(grade("--to", "canvas").err())
                .contains("bstudent: the mark is not final", "the name in the file is Student A");
    }

    @Test
    void marksSurviveACorrectedLessonAndAFreshDownload() throws Exception {
        Map<String, byte[]> files = Map.of(
                moodle("Student A", 11, "w.pivotlab"),
                work("Student A", "20"),
                moodle("Student B", 12, "scan.pdf"),
                Handed.PDF);
        Handed.zip(download, files);
        overrideZ("moodle 11", "1.25", "One slip.");
        overrideTotal("moodle 12", 5);
        Files.writeString(lesson, Handed.LESSON.replace("What is the optimum?", "Give the optimum."));
        download = Handed.zip(folder.resolve("again.zip"), files);
        Run run = grade();
        assertThat(column(run, "total")).containsExactly("3.25", "5");
        assertThat(column(run, "overridden")).containsExactly("task z", "total");
        assertThat(column(run, "comment")).containsExactly("Task 2: One slip.", "");
        assertThat(run.err())
                .contains("week1.marks.json: overrides 2, comments 1", "Task z is worded differently")
                .doesNotContain("Student");
        Path moved = Files.move(folder.resolve("week1.marks.json"), folder.resolve("other.json"));
        assertThat(column(grade(), "total")).containsExactly("2", "");
        assertThat(column(grade("--marks", moved.toString()), "total")).containsExactly("3.25", "5");
        assertThat(grade("--marks", "nowhere.json").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "goal: number, goal: text, no longer has a task z",
        "points: 4, points: 2, above the 2 on offer",
        "points: 4, points: 8, 'it was out of 4, and the maximum is now 8'"
    })
    void anOverrideThatARevisionOutdatesIsSaidAndNotApplied(String before, String after, String said) throws Exception {
        Handed.zip(download, Map.of(moodle("Student A", 11, "w.pivotlab"), work("Student A", "20")));
        overrideZ("moodle 11", "3", "");
        Files.writeString(lesson, Handed.LESSON.replace(before, after));
        assertThat(column(grade(), "total")).containsExactly("2");
        assertThat(grade().err()).contains("Student A: the mark is not final", said);
        Files.writeString(lesson, Handed.LESSON);
        assertThat(column(grade(), "total")).containsExactly("5");
    }

    @Test
    void anOverrideIsNotGivenToNewWorkOrLostWithItsStudent() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"), work("Student A", "20"),
                        moodle("Student B", 12, "scan.pdf"), Handed.PDF,
                        moodle("Student C", 13, "scan.pdf"), Handed.PDF));
        overrideZ("moodle 11", "1", "");
        overrideTotal("moodle 12", 5);
        overrideTotal("moodle 13", 5);
        Handed.zip(
                download,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"), work("Student A", "21"),
                        moodle("Student B", 12, "scan.pdf"), Arrays.copyOf(Handed.PDF, 50)));
        Run run = grade();
        assertThat(column(run, "total")).containsExactly("6", "");
        assertThat(run.err())
                .contains("mark of 1 for task z is not applied: it was given for other work")
                .contains("Student B: no mark. Your mark of 5 for the total is not applied")
                .contains("(moodle 13) are kept but not applied");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{'total': {'point': 3}} | moodle 11/total/point",
                "{'total': {'points': '3'}} | must be a number",
                "{'total': {'points': -1}} | must be a number",
                "{'total': {'points': 1e999}} | must be a number",
                "{'total': 3} | must be a JSON object",
                "{'total': { | malformed"
            })
    void aDamagedFileOfMarksStopsTheGrading(String review, String said) throws Exception {
        Handed.zip(download, Map.of(moodle("Student A", 11, "w.pivotlab"), work("Student A", "20")));
        String text = "{'pivotlab': 'marks', 'format': 1, 'students': {'moodle 11': " + review + "}}";
        file("week1.marks.json", text.replace('\'', '"'));
        Run run = grade();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("week1.marks.json:1", said);
    }

    @Test
    void wordsAndChangedTasksAreNotFinalUntilTheyAreMarked() throws Exception {
        Handed.zip(
                download,
                Map.of("astudent_7_9_w.pivotlab", work(Handed.ESSAY, "Student A", Map.of("z", "21", "why", "So."))));
        Files.writeString(lesson, Handed.ESSAY.replace("the optimum?\nanswer: optimum", "x1?\nanswer: x1"));
        assertThat(grade("--to", "canvas").err())
                .contains("not final. Answers in words to mark: why.", "changed since the work was done: z.");
        overrideTotal("canvas 7", 6);
        assertThat(grade("--to", "canvas").err()).contains("it was out of 6, and the maximum is now 9");
        review(
                "canvas 7",
                student -> review -> review.withTotal(
                        given -> given.withPoints(Optional.of(Rational.of(8)), Rational.of(9), student.work())));
        Run run = grade("--to", "canvas");
        assertThat(run.out()).endsWith("Student A,7,,8\n");
        assertThat(run.err()).doesNotContain("not final");
    }

    @Test
    void aNumberThatIsNotTheStudentsOwnOnTheListIsQueried() throws Exception {
        Files.writeString(lesson, StoryNumbersTest.LESSON);
        Handed.zip(
                download,
                Map.of(
                        moodle("Participant", 11, "w.pivotlab"), work(StoryNumbersTest.LESSON, "1001", Map.of()),
                        moodle("Participant", 12, "w.pivotlab"), work(StoryNumbersTest.LESSON, "1020", Map.of())));
        String worksheet = Handed.worksheet(2)
                .replace("Email address", "ID number")
                .replaceFirst("s@example.org", "001001")
                .replaceFirst("s@example.org", "1002");

        Run run = grade("--roster", file("sheet.csv", worksheet));

        assertThat(column(run, "needs_instructor")).containsExactly("no", "yes");
        assertThat(run.err()).contains("number 1020, and the class list has 1002");
    }

    @Test
    void variantsShareTheirSlipsButNotTheirNumbers() throws Exception {
        String text =
                """
                ---
                format: 1
                title: T
                variants: by-number
                ---
                ```generate
                rows: 2
                variables: 2
                ```
                ```task
                id: z
                goal: number
                ask: The optimum?
                answer: optimum
                ```
                """;
        Files.writeString(lesson, text);
        Map<String, byte[]> files = new HashMap<>();
        for (int i = 0; i < 3; i++) {
            byte[] work = work(text, String.valueOf(1000 + Math.min(i, 1)), Map.of("z", "-" + (500 + i)));
            files.put(moodle("Participant", 11 + i, "w.pivotlab"), work);
        }
        Handed.zip(download, files);
        assertThat(column(grade(), "needs_instructor")).containsExactly("no", "yes", "yes");
        assertThat(grade().err()).contains("the same student number");
        ClassMarks marks = ClassMarks.of(GradeTable.of(Lessons.read(text), List.of(download)), Map.of(), List.of());
        assertThat(TaskSummary.of(marks, 0).slips()).singleElement().satisfies(slip -> assertThat(slip.students())
                .hasSize(3));
    }

    @Test
    void theStudentsCopyCannotGrade() throws Exception {
        Files.writeString(
                lesson,
                Publisher.publish(Lessons.read(Handed.LESSON), Optional.empty()).markdown());
        Handed.zip(download, Map.of("a.pivotlab", work("Student A", "21")));
        assertThat(grade().err()).contains("students' copy");
    }

    @Test
    void canvasGetsThoseWithAnIdAndAMark() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        "astudent_LATE_7_901_w.pivotlab", work("=Student A", "20"),
                        "bstudent_8_902_scan.pdf", Handed.PDF,
                        "by-mail.pivotlab", work("Student C", "21")));
        Run run = grade("--to", "canvas", "--assignment", "Homework 1, part 2 (55)");
        assertThat(run.out())
                .isEqualTo("Student,ID,Section,\"Homework 1, part 2 (55)\"\nPoints Possible,,,6\n'=Student A,7,,2\n");
        assertThat(run.err()).contains("bstudent: no mark", "Student C: the mark of 6 is left out");
        Handed.zip(download, Map.of("by-mail.pivotlab", work("Student C", "21")));
        assertThat(grade("--to", "canvas").status()).isEqualTo(2);
    }

    @Test
    void aMoodleWorksheetGetsScaledGradesAndCommentsAsText() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"), work("Student A", "20"),
                        moodle("Student B", 12, "w.pivotlab"), work("Student B", "20"),
                        moodle("Student C", 99, "w.pivotlab"), work("Student C", "21")));
        overrideZ("moodle 12", "2", "<b>x1 <=2</b> & more");
        String worksheet = file("sheet.csv", Handed.worksheet(3));
        Run run = grade("--to", "moodle", "--worksheet", worksheet);
        assertThat(column(run, "Grade")).containsExactly("33.33", "66.67", "");
        assertThat(column(run, "Feedback comments"))
                .containsExactly("", "<p>Task 2: &lt;b&gt;x1 &lt;&#61;2&lt;/b&gt; &amp; more</p>", "");
        assertThat(column(run, "Last modified (submission)")).containsOnly("Monday, 3 May");
        assertThat(run.err()).contains("Student C: the mark of 6 is left out", "Nothing was handed in");
        assertThat(grade("--to", "moodle", "--worksheet", worksheet, "-o", worksheet)
                        .err())
                .contains("not overwritten");
        assertThat(grade("--to", "moodle").err()).contains("--worksheet");
    }

    @Test
    void aTranslatedWorksheetKeepsItsSeparatorsAndItsOtherCells() throws Exception {
        Handed.zip(download, Map.of(moodle("Student A", 11, "w.pivotlab"), work("Student A", "20")));
        overrideZ("moodle 11", "0.5", "Vu");
        String header =
                "ID;Name;Matrikel;Status;Bewertung;Bestwertung;Änderbar;Zuletzt (Abgabe);Zuletzt (Bewertung);Hinweis\n";
        String other = "Teilnehmer/in12;Student B;7;Nichts;20,00;20,00;Ja;-;-;<p>Alt</p>\n";
        String worksheet = file("sheet.csv", header + "Teilnehmer/in11;Student A;7;Da;20,00;20,00;Ja;-;-;\n" + other);
        Run run = grade("--to", "moodle", "--worksheet", worksheet);
        assertThat(run.out())
                .isEqualTo(header + "Teilnehmer/in11;Student A;7;Da;8,33;20,00;Ja;-;-;<p>Task 2: Vu</p>\n" + other);
        assertThat(run.err()).contains("grade of 20,00 is replaced by 8.33");
    }

    @Test
    void aWorksheetWithAScaleIsRefused() throws Exception {
        Handed.zip(download, Map.of(moodle("Student A", 11, "w.pivotlab"), work("Student A", "20")));
        Run run = grade(
                "--to",
                "moodle",
                "--worksheet",
                file("s.csv", Handed.worksheet(2).replace("100.00", "Pass")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.csv", "maximum grade");
    }

    @Test
    void gradescopeShowsNothingOfTheMarksUntilTheyArePublished() throws Exception {
        download = Files.createDirectory(folder.resolve("submission"));
        Files.write(download.resolve("w.txt"), work("Student A", "20"));
        file("submission_metadata.json", "{\"users\": [{\"id\": 5, \"name\": \"Student B\"}]}");
        Run run = grade("--to", "gradescope");
        JsonNode results = run.json();
        assertThat(results.path("score").asText()).isEqualTo("2");
        assertThat(results.path("output").asText())
                .contains("was received: w.txt")
                .doesNotContain("20", "21");
        assertThat(results.path("tests").findValuesAsText("max_score")).containsExactly("2", "4");
        assertThat(results.path("tests").findValuesAsText("score")).containsExactly("2", "0");
        assertThat(results.findValuesAsText("visibility")).containsExactly("after_published", "after_published");
        assertThat(run.err()).contains("Handed in by Student B");
        assertThat(grade("--to", "gradescope", "--visibility", "hidden")
                        .json()
                        .path("visibility")
                        .asText())
                .isEqualTo("hidden");
    }

    @Test
    void gradescopeTellsAStudentWhoSentNoWork() throws Exception {
        download = Files.createDirectory(folder.resolve("submission"));
        assertThat(grade("--to", "gradescope").json().path("output").asText()).contains("No work on \"Trial\"");
        Files.write(download.resolve("scan.pdf"), Handed.PDF);
        Run run = grade("--to", "gradescope");
        assertThat(run.status()).isZero();
        assertThat(run.json().path("score").asText()).isEqualTo("0");
        assertThat(run.json().path("output").asText()).contains("scan.pdf", "PDF", "submit that file");
    }

    @Test
    void aRosterTellsWhoHasNotHandedIn() throws Exception {
        Handed.zip(download, Map.of("a.pivotlab", work("a  STUDENT", "21"), "c.pivotlab", work("Student C", "21")));
        Run run = grade("--roster", file("class.txt", "Student A\nStudent B\n"));
        assertThat(column(run, "status")).containsExactly("graded", "graded", "missing");
        assertThat(run.err()).contains("Student B: no mark", "Student C is not on the class list");
    }

    @Test
    void eachStudentHasAPageOfTheirOwn() throws Exception {
        Handed.zip(
                download,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"),
                        work("Student A", "<i>"),
                        moodle("Student B", 12, "w.pivotlab"),
                        work("Student A", "21"),
                        "x.pivotlab",
                        work("../<script>", "21")));
        overrideZ("moodle 11", "1", "<script>$x$ **b**");
        Path pages = folder.resolve("pages");
        assertThat(grade("--feedback", pages.toString()).status()).isZero();
        assertThat(pages.resolve("feedback-Student-A-11.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Total: 3 out of 6", "&lt;script&gt;$x$ **b**", "&lt;i&gt;", "What is the optimum?")
                .doesNotContain("<script", "Student B", "http", "not final");
        assertThat(pages.resolve("feedback-Student-B-12.html"))
                .content(StandardCharsets.UTF_8)
                .contains("not final")
                .doesNotContain("Student A");
        assertThat(pages.resolve("feedback-script.html"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("<script");
    }
}
