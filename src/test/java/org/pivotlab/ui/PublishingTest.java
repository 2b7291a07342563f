package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.lesson.Answering.marks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.lesson.PublisherTest;
import org.pivotlab.lesson.StoryNumbersTest;
import org.pivotlab.lesson.WorkFile;

/** An instructor publishes a lesson, and a student works on the copy. */
class PublishingTest extends WindowTest {
    private static final String BAKERY = "maximize 3 x1 + 5 x2; flour: x1 + 2 x2 <= 8; oven: x1 + x2 <= 5; x1, x2 >= 0";

    private void openCopy(String master, Optional<Integer> tries) throws Exception {
        student.openText(Publisher.publish(Lessons.read(master), tries).markdown());
    }

    private String handedIn(String master) throws Exception {
        student.fill("#student", "Student A");
        student.fileAnswers.add(home.resolve("mine"));
        student.click("#lesson-hand-in");
        return marks(WorkFile.readAgainst(Files.readString(home.resolve("mine.pivotlab")), Lessons.read(master)));
    }

    @Test
    void theCopyIsTriedAndSavedAsAnExamButNeverOverTheMaster() throws Exception {
        Path master = Files.writeString(home.resolve("master.md"), PublisherTest.MASTER);
        student.openFile(master);
        student.choose("#file", "#publish-menu");
        assertThat(student.read(".publish")).contains("judged at grading: 5", "No offline tool");

        student.click("#publish-exam");
        student.click("#publish-try");
        assertThat(student.read("#lesson")).contains("Exam: no hints");
        student.click(".author-publishing");
        student.fileAnswers.add(master);
        student.click("#publish-save");
        assertThat(student.read("#banner")).contains("That is the master");
        student.fileAnswers.add(home.resolve("copy"));
        student.click("#publish-save");

        assertThat(master).hasContent(PublisherTest.MASTER);
        assertThat(home.resolve("copy.md")).content().contains("exam: true").doesNotContain("SECRET");
        student.fileAnswers.add(home.resolve("grader"));
        student.click("#publish-autograder");
        assertThat(student.read("#banner")).contains("needs pivotlab.jar");
        student.click("#publish-back");
        assertThat(student.sees("#task-1")).isTrue();
    }

    @Test
    void theEditorPublishesWhatIsTyped() throws Exception {
        student.click("#library-write");
        student.click("#publish-open");
        student.click("#publish-back");

        assertThat(student.sees("#played")).isTrue();
    }

    @Test
    void theTasksAfterAModelGoOnFromTheStudentsOwnAndSurviveARestart() throws Exception {
        openCopy(PublisherTest.MASTER, Optional.empty());
        assertThat(student.read("#task-2")).contains("Record your model first");
        student.fill("#task-1 #blank-problem", "max a; a <= 1");
        student.click("#task-1 #marking-record");
        assertThat(student.read("#task-1 .feedback")).contains("exactly the variables");

        student.fill("#task-1 #blank-problem", PublisherTest.SLIPPED_MODEL);
        student.click("#task-1 #marking-record");
        student.pivot("s2", "x2");
        student.pivot("s1", "x1");
        student.fill("#task-3 #blank-number", "23");
        student.click("#task-3 #marking-record");
        student.fill("#task-6 #blank-text", "Both are tight.");
        assertThat(student.read("#task-3")).contains("recorded", "1 point");
        student.restart(true);

        assertThat(student.read("#progress")).isEqualTo("3 of 6 answered");
        assertThat(handedIn(PublisherTest.MASTER))
                .isEqualTo("3:partly-right 1:followed-through 1:followed-through 0:not-tried 0:not-tried 0:to-mark");
    }

    @Test
    void aModelThatWasWrittenOnTheMasterIsRecordedInItsCopy() throws Exception {
        student.openText(PublisherTest.MASTER);
        student.fill("#task-1 #blank-problem", PublisherTest.SLIPPED_MODEL);
        student.click("#task-1 #task-check");

        openCopy(PublisherTest.MASTER, Optional.empty());

        assertThat(student.dictionary()).contains("s2 = 9");
    }

    @Test
    void aBoxForAProgramIsNoWiderThanTheLessonsPane() throws Exception {
        student.openText(Lessons.text(BAKERY, "goal: dual", "goal: text; ask: Why?"));
        student.fill("#blank-problem", "min 8 y1 + 5 y2; y1 + y2 >= 3; 2 y1 + y2 >= 5; y1, y2 >= 0");

        for (String task : List.of("#task-1", "#task-2")) {
            assertThat(student.see(() -> student.find(task).getLayoutBounds().getWidth()))
                    .isLessThan(student.see(() -> student.find("#lesson").getLayoutBounds().getWidth()));
        }
    }

    @Test
    void viewsStayCoveredUntilTheAnswerIsFinal() throws Exception {
        openCopy(Lessons.text(BAKERY, "goal: number; ask: What is flour worth?; answer: y1"), Optional.empty());
        student.fill("#blank-number", "7");
        student.click("#marking-record");
        assertThat(student.sees("#certificate .cover")).isTrue();
        assertThat(student.sees("#uncover")).isFalse();

        student.click("#marking-make-final");
        student.click("#blank-number");
        student.type("5");

        assertThat(student.sees("#certificate .cover")).isFalse();
        assertThat(student.see(() -> ((TextField) student.find("#blank-number")).getText()))
                .isEqualTo("7");
    }

    @Test
    void anExamCountsChecksButNotTyposAndSaysNothingMore() throws Exception {
        String master = Lessons.text(BAKERY, "goal: range; row: flour");
        openCopy(master, Optional.of(2));
        assertThat(student.sees("#task-hint")).isFalse();
        String first = student.dictionary();
        student.press(KeyCode.SHORTCUT, KeyCode.R);
        assertThat(student.dictionary()).isEqualTo(first);
        student.fill("#blank-low", "5");
        for (String high : List.of("1O", "11", "12")) {
            student.fill("#blank-high", high);
            student.click("#task-check");
            assertThat(student.read("#task-1 .feedback"))
                    .contains(Map.of("1O", "1O", "11", "Checks left: 1", "12", "no checks left")
                            .get(high));
        }
        student.restart(true);

        assertThat(student.sees("#task-check")).isFalse();
        assertThat(handedIn(master)).isEqualTo("0");
    }

    @Test
    void aNumberChoosesTheStory() throws Exception {
        student.openText(StoryNumbersTest.LESSON);
        student.type("Student A");
        assertThat(student.isGreyedOut("#variant-open")).isTrue();
        student.press(KeyCode.ENTER);
        student.type("77");
        student.press(KeyCode.ENTER);
        Lesson own = Lessons.read(StoryNumbersTest.LESSON).forStudent("77");
        student.fill("#blank-problem", own.exercises().get(0).text().strip().replace("\n", "; "));
        student.click("#task-1 #task-check");

        assertThat(student.read("#lesson")).contains("Student number 77", "1 of 2 done");
    }

    @Test
    void aRevisedLessonKeepsTheProgressThatIsUnchangedAndSaysWhatChanged() throws Exception {
        String lesson = Lessons.text(
                BAKERY,
                "goal: pivot; entering: x2",
                "goal: choice; ask: Tight?; options: [{right: Both}, {wrong: None}]");
        student.openText(lesson);
        student.pivot("s1", "x2");
        student.click("#option-1");
        student.click("#task-2 #task-check");

        student.openText(lesson.replace("flour", "wheat")
                .replace("{right: Both}, {wrong: None}", "{wrong: None}, {right: Both}")
                .replace("title: Trial", "title: Week 1\nreplaces: Trial"));

        assertThat(student.read("#progress")).isEqualTo("2 of 2 done");
        assertThat(student.read("#banner")).contains("Problem 1 has new names", "options of task 2");
    }
}
