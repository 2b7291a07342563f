package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;

/** What a lesson can do to teach from nothing. */
class CourseDevicesTest extends WindowTest {
    private static final String STEPS = "goal: steps; steps:;   - {say: 'Half of 5 is', answer: 5/2, why: Divide by 2.}"
            + ";   - {say: 'Times 5, that is', answer: 25/2}";

    private static String lesson(String front, String... tasks) {
        return Lessons.text(Samples.text("course/chvatal13.lp"), tasks)
                .replace("title: Trial\n", "title: Trial\n" + front);
    }

    @Test
    void runDoesNotEarnATaskThatAsksForTheStudentsOwnMoves() throws IOException {
        student.openText(lesson("", "goal: optimal; own: true; done: The best plan earns 13.", "goal: optimal"));
        student.pivot("s1", "x1");
        student.press(SHORTCUT, KeyCode.R);
        student.waitUntil(() -> student.scene().lookup("#task-2:done") != null);
        assertThat(student.read("#task-1"))
                .contains("Step or Run made some of the moves")
                .doesNotContain("earns 13");
        student.restart(false);
        student.openText(lesson("", "goal: optimal; own: true; done: The best plan earns 13.", "goal: optimal"));
        assertThat(student.read("#progress")).isEqualTo("1 of 2 done");
        student.click("#undo");
        student.pivot("s3", "x3");
        assertThat(student.read("#task-1")).contains("done", "The best plan earns 13.");
    }

    @Test
    void viewsComeWithTheTasksThatIntroduceThem() throws IOException {
        student.openText(lesson(
                "views: []\nhide: [dictionary]\n",
                STEPS,
                "goal: pivot; show: [dictionary]",
                "goal: optimal; show: [certificate]"));
        assertThat(List.of("#dictionary", "#region", "#certificate")).noneMatch(student::sees);
        student.fill("#blank-step-1", "2");
        student.press(ENTER);
        assertThat(student.read("#task-1 .feedback")).contains("Step 1 does not give 2", "Divide by 2.");
        student.fill("#blank-step-1", "2.5");
        student.press(ENTER);
        assertThat(student.read("#task-1 .feedback")).contains("Go on with step 2");
        student.enter("25/2");
        assertThat(student.sees("#dictionary")).isTrue();
        assertThat(student.sees("#certificate")).isFalse();
        student.pivot("s1", "x1");
        assertThat(student.read("#certificate")).contains("y = (5/2, 0, 0)");
        assertThat(student.sees("#duality")).isFalse();
    }

    @Test
    void multipliersAreSummedAsTheyAreTyped() throws IOException {
        student.openText(lesson("", "goal: bound"));
        assertThat(student.read("#certificate") + student.read("#duality")).doesNotContain("✗");
        student.fill("#blank-y-1", "2");
        assertThat(student.read("#certificate")).contains("your multipliers", "4 x1", "10", "No bound");
        student.fill("#blank-y-1", "3");
        assertThat(student.read("#certificate")).contains("y = (3, 0, 0)", "proves z ≤ 15");
        student.pivot("s1", "x1");
        assertThat(student.read("#certificate")).contains("y = (5/2, 0, 0)").doesNotContain("your");
    }

    @Test
    void theLastHintKeepsThePageAtItsTask() throws IOException {
        student.openText(lesson("", "goal: pivot; hints: [Look up.]") + "Words.\n\n".repeat(80));
        student.click("#task-1 #task-hint");
        assertThat(student.focused()).isSameAs(student.find("#task-1"));
        assertThat(student.centre(student.find("#task-1")).getY()).isPositive();
    }

    @Test
    void thePageKeepsItsPlaceWhenAViewComesIn() throws IOException {
        String words = "Many words, which are broken into lines afresh when the page grows narrow. ".repeat(6) + "\n\n";
        student.openText(lesson("views: []\nhide: [dictionary]\n", STEPS) + words.repeat(12)
                + "```task\ngoal: optimal\nshow: [dictionary]\n```\n" + words.repeat(12));
        student.click("#task-2 #task-hint");
        assertThat(student.sees("#dictionary")).isTrue();
        assertThat(student.<Double>see(() ->
                        student.scene().lookup("#task-2").localToScene(0, 0).getY()))
                .isBetween(50.0, 720.0);
    }

    @Test
    void byHandATaskWaitsForTheStudentToSayThatItIsOptimal() throws IOException {
        student.openText(Lessons.text("max x; x <= 2", "goal: optimal"));
        student.choose("#help", "#help-by-hand");
        student.click("#step");
        student.skipWorking();
        assertThat(student.read("#progress")).isEqualTo("0 of 1 done");
        student.click("#hand-say-optimal");
        assertThat(student.read("#progress")).isEqualTo("1 of 1 done");
    }

    @Test
    void eachProblemsSlacksKeepTheirOwnNames() throws IOException {
        student.openText(lesson("notation: hillier\n", "goal: pivot; ask: Look at $s_1$.")
                + "```problem\nmax x1; x1 <= 2\n```\n```task\ngoal: pivot\nask: Look at $s_1$.\n```\n");
        assertThat(student.read("#task-1")).contains("Look at x4");
        assertThat(student.read("#task-2")).contains("Look at x2");
        student.click("#open-problem-1");
        assertThat(student.read("#task-1")).contains("Look at x4");
        assertThat(student.read("#task-2")).contains("Look at x2");
    }

    @Test
    void undoWorksFromTheEmptyCommandField() throws IOException {
        student.openText(lesson("", "goal: optimal"));
        String first = student.dictionary();
        student.command("userstep(s1, x1)");
        student.press(SHORTCUT, KeyCode.Z);
        assertThat(student.dictionary()).isEqualTo(first);
    }

    @Test
    void aDualWithoutSignsIsNotPassedInSilence() throws IOException {
        student.openText(Lessons.text("max 3 x; 2 x <= 4", "goal: dual", "goal: dual; signs: true"));
        for (String task : List.of("#task-1", "#task-2")) {
            student.fill(task + " #blank-problem", "min 4 y; 2 y >= 3");
            student.click(task + " #task-check");
        }
        assertThat(student.read("#task-1")).contains("done", "You wrote no signs");
        assertThat(student.read("#task-2"))
                .contains("Add that line, as in y >= 0")
                .doesNotContain("done");
    }
}
