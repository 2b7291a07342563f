package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.R;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.course.Course;
import org.pivotlab.course.Grade;

/** A student alone with a lesson. */
class TasksTest extends WindowTest {
    private boolean isCovered(String pane) {
        return student.sees(pane + " .cover");
    }

    @Test
    void pivotsAndAChoiceAreCheckedAndTheProgressIsKept() {
        student.openLesson(CHVATAL13);
        student.pivot("s3", "x3");
        assertThat(student.read("#task-1")).contains("x3 entered and s3 left");
        student.pivot("s1", "x1");
        assertThat(student.read("#progress")).isEqualTo("2 of 4 done");
        student.click("#task-3 #option-1");
        student.click("#task-3 #task-check");
        assertThat(student.read("#task-3 .feedback")).contains("Most were never visited");
        student.restart(false);
        assertThat(student.read("#library")).contains("2 of 4 done");
        student.openLesson(CHVATAL13);
        assertThat(student.read("#task-3 .feedback")).contains("Most were never visited");
        student.click("#task-3 #option-2");
        student.click("#task-3 #task-check");
        for (int step = 1; step <= 5; step++) {
            student.fill(
                    "#task-4 #blank-step-" + step,
                    List.of("1", "0", "1", "7", "13").get(step - 1));
        }
        student.click("#task-4 #task-check");
        student.click("#lessons");
        assertThat(student.read("#library")).contains("All done");
    }

    @Test
    void hintsComeInStepsFromTheAuthorOrTheEngine() {
        student.openLesson(CHVATAL13);
        student.click("#task-1 #task-hint");
        assertThat(student.read("#task-1")).contains("When do the other two?").doesNotContain("hint");
        student.click("#task-2 #task-hint");
        assertThat(student.read("#task-2"))
                .contains("positive coefficient", "Next hint (2 of 3)")
                .doesNotContain("s1");
        student.click("#task-2 #task-hint");
        student.click("#task-2 #task-hint");
        assertThat(student.read("#task-2")).contains("s1 reaches 0 first");
    }

    @Test
    void theCertificateIsCoveredFromTheMomentThatItHoldsTheAnswer() throws IOException {
        student.openText(Lessons.text(Samples.text("course/chvatal13.lp"), "goal: bound"));
        student.pivot("s1", "x1");
        assertThat(student.read("#certificate")).contains("y = (5/2, 0, 0)");
        student.pivot("s3", "x3");
        student.click("#page-dual");
        assertThat(student.read("#shell")).doesNotContain("(1, 0, 1)", "y3 = 1", "y3: 1");
        student.click("#export");
        assertThat(student.isGreyedOut("#export-solution")).isTrue();
        student.press(ESCAPE);
        student.fill("#blank-y-1", "3");
        student.fill("#blank-y-2", "0");
        student.fill("#blank-y-3", "0");
        student.press(ENTER);
        assertThat(student.read("#task-1 .feedback")).contains("They prove z ≤ 15");
        student.fill("#blank-y-1", "2/2");
        student.fill("#blank-y-3", "1,0");
        student.press(ENTER);
        assertThat(student.read("#certificate")).contains("y = (1, 0, 1)");
    }

    @Test
    void anOutcomeIsNotAnnouncedWhileItIsAskedFor() throws IOException {
        student.openText(Lessons.text(Samples.text("course/chvatal7b.lp"), "goal: outcome"));
        IntStream.range(0, 4).forEach(step -> student.press(SHORTCUT, ENTER));
        assertThat(student.read("#dictionary") + student.read("#history"))
                .contains("z0 = −2")
                .doesNotContainIgnoringCase("infeasible");
        assertThat(List.of("#region", "#certificate", "#duality")).allMatch(this::isCovered);
        student.click("#option-infeasible");
        assertThat(student.sees("#blank-x-x1")).isFalse();
        student.fill("#blank-y-1", "2");
        student.fill("#blank-y-2", "1");
        student.click("#task-check");
        assertThat(student.read("#dictionary") + student.read("#history")).contains("Infeasible.", "infeasible");
        assertThat(isCovered("#region")).isFalse();
    }

    @Test
    void aStoryIsModelledBeforeItsProblemAppears() {
        student.openLesson("What is a resource worth?");
        assertThat(student.sees("#dictionary") || student.sees("#problem-0")).isFalse();
        student.fill("#blank-problem", "max 40x1+70x2\nx1+x2<=100");
        student.press(SHORTCUT, ENTER);
        assertThat(student.read("#task-1 .feedback")).contains("your rows allow");
        student.type("\nx1+5x2<=400");
        student.click("#task-1 #task-check");
        assertThat(student.dictionary()).contains("s2 = 4000 − 10 x1 − 50 x2");
    }

    @Test
    void aCoverCanBeLiftedAndATaskBringsItsProblemIntoView() {
        student.openLesson("Four ways to end");
        assertThat(student.sees("#certificate") || student.sees("#duality") || student.sees("#page-dual"))
                .isFalse();
        student.click("#task-2 .task-status");
        student.click("#region #uncover");
        assertThat(student.read("#caption")).contains("empty");
        student.click("#open-problem-3");
        assertThat(student.read("#plot")).contains("z = 0");
        assertThat(student.read("#caption")).doesNotContain("empty");
    }

    @Test
    void pollysModelIsAnsweredWithFoodAndNoWordOfDictionaries() {
        student.openLesson("What should Polly eat?");
        student.fill(
                "#task-1 #blank-problem",
                """
                min 3x1+24x2+13x3+9x4+20x5+19x6
                110x1+205x2+160x3+160x4+420x5+260x6>=2000
                4x1+32x2+13x3+8x4+4x5+14x6>=55
                2x1+12x2+54x3+285x4+22x5+80x6>=800
                x1<=4;x2<=3;x3<=2;x4<=8;x5<=2;x6<=2""");
        student.click("#task-1 #task-check");
        student.fill("#task-3 .text-field", "92.5");
        student.press(ENTER);
        assertThat(student.read("#progress")).isEqualTo("2 of 4 done");
        assertThat(student.read("#shell"))
                .contains("4 servings of cereal")
                .doesNotContain("dictionary", "left side minus its right");
    }

    @Test
    void theProgramsOwnPivotsDoNotDoABundledTask() {
        student.openLesson(CHVATAL13);
        student.stepToTheEnd();
        assertThat(student.dictionary()).contains("z = 13");
        assertThat(student.read("#progress")).isEqualTo("0 of 4 done");
    }

    @Test
    void aLessonCanFixTheHelpLevelAndTheNotation() throws IOException {
        student.openText(Lessons.text(Samples.text("course/chvatal13.lp"), "goal: outcome")
                .replace("title:", "help: practice\nnotation: tableau\ntitle:"));
        student.press(SHORTCUT, ENTER);
        student.press(PAGE_DOWN);
        student.press(SHORTCUT, R);
        assertThat(student.dictionary()).startsWith("5 = 2 x1 + 3 x2 + x3 + s1");
        assertThat(student.sees("#uncover")).isFalse();
        student.click("#notation");
        assertThat(student.isGreyedOut("#notation-dictionary")).isTrue();
        student.click("#notation");
        student.click("#help");
        assertThat(student.isGreyedOut("#help-guided")).isTrue();
    }

    @Test
    void anotherLikeThisHasTheSameSizeAndKind() {
        student.openLesson(CHVATAL40);
        student.click("#lesson-another");
        assertThat(student.read("#lesson")).contains("Practice problem", "x1, x2, x3 ≥ 0");
        assertThat(student.dictionary()).hasLineCount(4);
        assertThat(student.sees("#offer-start-primal")).isTrue();
    }

    @Test
    void aNameChoosesTheVariantAndGoesIntoTheFileHandedIn() throws Exception {
        String text =
                "---\nformat: 1\ntitle: Mine\n---\n```generate\nrows: 2\nvariables: 2\n```\n```task\ngoal: optimal\n```\n";
        student.openText(text);
        student.type("A student");
        student.click("#variant-open");
        student.stepToTheEnd();
        student.fileAnswers.add(home.resolve("mine"));
        student.click("#lesson-hand-in");
        Grade grade = Grade.of(Lessons.read(text), home.resolve("mine.pivotlab"));
        assertThat(grade.student() + grade.points()).isEqualTo("A student[1]");
    }

    @Test
    void workIsNotHandedInWithoutAName() {
        student.openLesson(CHVATAL13);
        student.click("#lesson-hand-in");
        assertThat(student.read("#banner")).contains("Type your name");
        student.fill("#student", "A student");
        student.fileAnswers.add(home.resolve("mine.pivotlab"));
        student.click("#lesson-hand-in");
        assertThat(home.resolve("mine.pivotlab")).content().contains("A student");
    }

    @Test
    void everyBundledLessonOpens() {
        for (Course.Listed listed : Lessons.bundled().lessons().stream()
                .filter(file -> !file.name().contains(".fr."))
                .toList()) {
            student.openLesson(listed.lesson().title());
            assertThat(student.read("#progress"))
                    .isEqualTo("0 of " + listed.lesson().tasks().size() + " done");
            student.press(SHORTCUT, L);
        }
    }

    @Test
    void stepStopsShortOfTheRayWhileATaskAsksForTheOutcome() throws IOException {
        student.openText(Lessons.text("max x1 + x2; x1 - x2 <= 2", "goal: outcome"));
        student.press(SHORTCUT, ENTER);
        student.press(SHORTCUT, ENTER);
        assertThat(student.read("#history") + coach()).contains("D1").doesNotContain("∞", "without limit");
        student.click("#export");
        assertThat(student.sees("#export-locked")).isTrue();
    }
}
