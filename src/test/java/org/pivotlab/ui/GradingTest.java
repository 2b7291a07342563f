package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.Handed.moodle;
import static org.pivotlab.Handed.work;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.Handed;
import org.pivotlab.cli.Run;

class GradingTest extends WindowTest {
    private Path lesson;

    private void grade(String text, Map<String, byte[]> files) throws IOException {
        lesson = Files.writeString(home.resolve("week1.md"), text);
        student.click("#library-grade");
        student.fileAnswers.add(lesson);
        student.click("#grades-start-lesson");
        student.fileAnswers.add(Handed.zip(home.resolve("all.zip"), files));
        student.click("#grades-start-zip");
    }

    private void gradeThree() throws Exception {
        grade(
                Handed.LESSON,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"), work("Student A", "20"),
                        moodle("Student B", 12, "scan.pdf"), Handed.PDF,
                        moodle("Student C", 13, "w.pivotlab"), work("Student C", "20")));
    }

    /** What the command makes of the marks that the window has saved. */
    private String csv() {
        return Run.of("grade", lesson.toString(), home.resolve("all.zip").toString())
                .out();
    }

    private void enter(String text) {
        student.type(text);
        student.press(KeyCode.ENTER);
    }

    @Test
    void marksAreTypedFromTheKeyboardAndSurviveACorrection() throws Exception {
        gradeThree();
        student.press(KeyCode.ENTER);
        enter("3");
        assertThat(student.read("#student")).contains("Student A", "from 0 to 2");
        student.fill("#points-1", "1,5");
        student.press(KeyCode.TAB);
        student.type("Slow");
        student.press(KeyCode.TAB);
        enter("1");
        assertThat(student.read("#student")).contains("Student B", "(PDF)");
        student.press(KeyCode.SHIFT, KeyCode.ENTER);
        student.press(KeyCode.BACK_SPACE);
        student.press(KeyCode.ESCAPE);
        assertThat(csv()).contains("graded,1.5,0,1.5,6", "Task 1: Slow");
        Files.writeString(lesson, Handed.LESSON.replace("answer: optimum", "answer: 20"));
        student.press(KeyCode.SHORTCUT, KeyCode.R);
        assertThat(student.read("#banner")).contains("Totals that changed: 2");
        assertThat(student.read("#grades")).contains("1.5*", "5.5");
    }

    @Test
    void answersInWordsAreMarkedOneAfterAnother() throws Exception {
        grade(
                Handed.ESSAY,
                Map.of(
                        moodle("Student A", 11, "w.pivotlab"),
                                work(Handed.ESSAY, "Student A", Map.of("why", "By duality.")),
                        moodle("Student B", 12, "w.pivotlab"), work(Handed.ESSAY, "Student B", Map.of()),
                        moodle("Student C", 13, "w.pivotlab"),
                                work(Handed.ESSAY, "Student C", Map.of("why", "No idea."))));
        assertThat(student.read("#filter-pending")).contains("(2)");
        student.press(KeyCode.ENTER);
        assertThat(student.read("#score-3")).contains("By duality.", "Not marked yet");
        enter("3");
        assertThat(student.read("#score-3")).contains("No idea.");
        enter("1/2");
        assertThat(student.read("#filter-pending")).contains("(0)");
        assertThat(csv()).contains("graded,2,0,3,5,9", "graded,2,0,0,2,9", "graded,2,0,0.5,2.5,9");
    }

    @Test
    void anOverrideOnOlderWorkWaitsUntilItIsAppliedAgain() throws Exception {
        gradeThree();
        student.fill("#points-2", "3");
        Handed.zip(home.resolve("all.zip"), Map.of(moodle("Student A", 11, "w.pivotlab"), work("Student A", "19")));
        student.click("#grades-regrade");
        assertThat(student.read("#student")).contains("given for other work");
        student.click("#score-2 #grades-keep");
        assertThat(csv()).contains("graded,2,3,5,6");
        Files.writeString(lesson, Handed.LESSON.replace("goal: number", "goal: text"));
        student.click("#grades-regrade");
        student.click("#grades-forget");
        assertThat(home.resolve("week1.marks.json"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("moodle 11");
    }

    @Test
    void theMarksOfAChangedTaskAreAcceptedAllAtOnce() throws Exception {
        gradeThree();
        Files.writeString(lesson, Handed.LESSON.replace("the optimum?\nanswer: optimum", "x1?\nanswer: x1"));
        student.click("#grades-regrade");
        assertThat(student.read("#filter-pending")).contains("(3)");
        student.click("#grades-by-task");
        student.click("#grades-accept-all");
        assertThat(student.read("#filter-pending")).contains("(1)");
        assertThat(student.read("#score-2")).contains("Marked by the instructor");
    }

    @Test
    void theTableIsFilteredAndTheTasksSummedUp() throws Exception {
        gradeThree();
        student.click("#filter-pending");
        assertThat(student.read("#grades")).contains("Student B").doesNotContain("Student A");
        student.press(KeyCode.SHORTCUT, KeyCode.F);
        enter("13");
        assertThat(student.read("#grades")).contains("No student is left");
        student.click("#filter-all");
        assertThat(student.read("#grades")).contains("Student C").doesNotContain("Student B");
        student.click("#grades-by-task");
        assertThat(student.read("#task-summaries")).contains("2 of 2 right", "0 of 2 right", "2 ×", "20 is too small");
        student.click("#grades-slip");
        assertThat(student.read("#student")).contains("Student A");
    }

    @Test
    void aMissingStudentIsListedAndEachFileIsSaved() throws Exception {
        gradeThree();
        Path worksheet = Files.writeString(home.resolve("sheet.csv"), Handed.worksheet(4));
        student.fileAnswers.add(worksheet);
        student.click("#grades-list");
        student.click("#filter-absent");
        assertThat(student.read("#grades"))
                .contains("Student D", "not handed in")
                .doesNotContain("Student A");
        student.fill("#points-total", "3");
        student.fileAnswers.addAll(List.of(worksheet, home.resolve("upload.csv")));
        student.choose("#grades-save", "#grades-save-moodle");
        assertThat(home.resolve("upload.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("Student A,s@example.org,Submitted,33.33,", "Student D,s@example.org,Submitted,50,");
        assertThat(student.read("#banner")).contains("not final: 1", "Student B: no mark");
        student.choose("#grades-save", "#grades-save-canvas");
        assertThat(student.read("#banner")).contains("nothing was written");
        student.fileAnswers.addAll(List.of(home.resolve("pages"), home.resolve("one.html")));
        student.choose("#grades-save", "#grades-save-pages");
        student.click("#grades-page");
        assertThat(home.resolve("one.html")).hasSameBinaryContentAs(home.resolve("pages/feedback-Student-D-14.html"));
    }

    @Test
    void aVersionIsChosenAndAFriendsFileAccepted() throws Exception {
        grade(
                Handed.LESSON,
                Map.of(
                        "astudent_7_901_a.pivotlab", work("Student A", "21"),
                        "astudent_7_902_b.pivotlab", work("Student A", "20"),
                        "bstudent_LATE_8_903_a.pivotlab", work("Student A", "20")));
        assertThat(student.read("#grades")).contains("which version?", "late, whose work?");
        student.click("#grades-version");
        student.press(KeyCode.DOWN);
        student.press(KeyCode.ENTER);
        student.press(KeyCode.SPACE);
        student.fileAnswers.add(home.resolve("canvas.csv"));
        student.choose("#grades-save", "#grades-save-canvas");
        assertThat(home.resolve("canvas.csv"))
                .content(StandardCharsets.UTF_8)
                .endsWith("Student A,7,,6\r\nbstudent,8,,2\r\n");
        assertThat(student.read("#banner")).doesNotContain("not final");
    }

    @Test
    void marksThatCannotBeWrittenAreKeptForTheNextTry() throws Exception {
        gradeThree();
        Path file = Files.writeString(home.resolve("week1.marks.json"), "{");
        student.fill("#points-2", "3");
        student.press(KeyCode.ESCAPE);
        assertThat(student.read("#banner")).contains("could not be saved");
        assertThat(file).hasContent("{");
        Files.delete(file);
        student.click("#grades-regrade");
        assertThat(csv()).contains("graded,2,3,5,6");
    }
}
