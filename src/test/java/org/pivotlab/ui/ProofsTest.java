package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;

/** A student follows a proof beside their own numbers. */
class ProofsTest extends WindowTest {
    private static final String PROBLEM =
            "max 5x1 + 4x2 + 3x3; 2x1 + 3x2 + x3 <= 5; 4x1 + x2 + 2x3 <= 11; 3x1 + 4x2 + 2x3 <= 8; x1, x2, x3 >= 0";

    private static String lesson(String theorem, String... tasks) {
        return Lessons.text(PROBLEM, tasks) + "```proof\ntheorem: " + theorem + "\n```\n";
    }

    @Test
    void itUnfoldsByButtonsAndKeysAndFollowsThePivots() throws IOException {
        student.openText(lesson("strong-duality"));
        assertThat(student.read("#theorem-strong-duality")).contains("Strong duality.", "so has its dual");
        student.click("#theorem-open");
        assertThat(student.sees("#grid")).isFalse();
        assertThat(student.read("#theorem-step-1")).contains("Start from the end", "not optimal");
        assertThat(student.sees("#theorem-step-2")).isFalse();
        student.click("#theorem-next");
        student.press(KeyCode.RIGHT);
        student.press(KeyCode.PAGE_DOWN);
        assertThat(student.read("#theorem-place")).isEqualTo("Step 4 of 6");
        student.press(KeyCode.LEFT);
        student.click("#theorem-back");
        assertThat(student.read("#theorem-step-2")).contains("y1 = 0, y2 = 0, y3 = 0");
        assertThat(student.sees("#theorem-step-3")).isFalse();

        student.click("#theorem-leave");
        student.pivot("s1", "x1");
        student.click("#theorem-open");
        assertThat(student.read("#theorem-step-2")).contains("y1 = 5/2, y2 = 0, y3 = 0");
        student.click("#step");
        student.click("#theorem-all");
        assertThat(student.read("#theorem-step-6")).contains("both have the value 13");
        assertThat(student.cutShort()).isEmpty();
        student.press(KeyCode.HOME);
        assertThat(student.read("#theorem-place")).isEqualTo("Step 1 of 6");
        student.press(KeyCode.END);
        assertThat(student.read("#theorem-place")).isEqualTo("Step 6 of 6");
        student.press(KeyCode.ESCAPE);
        assertThat(student.sees("#grid")).isTrue();
    }

    @Test
    void theNumbersAreCoveredWhileTheyCouldAnswerATask() throws IOException {
        student.openText(lesson("iteration", "goal: pivot"));
        student.click("#theorem-open");
        student.press(KeyCode.END);
        assertThat(student.read("#theorem-step-6"))
                .contains("Case 4", "Covered")
                .doesNotContain("5/2");
        student.click("#theorem-step-1 #uncover");
        assertThat(student.read("#theorem-step-6")).contains("5/2").doesNotContain("Covered");
        student.click("#task-1");
        assertThat(student.sees("#grid")).isTrue();
    }

    @Test
    void aLessonThatFixesTheHelpAllowsNoLook() throws IOException {
        student.openText(lesson("weak-duality", "goal: number; ask: How many rows?; answer: 3")
                .replace("title: Trial", "title: Trial\nhelp: practice\nnotation: taha"));
        student.click("#theorem-open");
        assertThat(student.read("#theorem-step-1")).contains("Covered").doesNotContain("Show it anyway");
        student.fill("#task-1 .text-field", "3");
        student.click("#task-1 #task-check");
        student.click("#theorem-open");
        assertThat(student.read("#theorem-step-1")).contains("The basic solution has");
    }

    @Test
    void aGraphsProofFollowsTheStudentsMatching() throws IOException {
        student.openText(
                "---\nformat: 1\ntitle: Trial\n---\n```matching\nA -- 1 matched\nA -- 2\nB -- 1\n```\n```proof\ntheorem: konig\n```\n");
        student.click("#theorem-open");
        student.press(KeyCode.END);
        assertThat(student.read("#theorem-step-3")).contains("not largest");
        student.click("#theorem-leave");
        student.stepToTheEnd();
        student.click("#theorem-open");
        assertThat(student.read("#theorem-step-5")).contains("The cover's size is 2");
        assertThat(student.sees("#theorem-picture")).isTrue();
    }

    @Test
    void anAuthorsOwnProofUnfoldsAParagraphAtATime() throws IOException {
        student.openText(Lessons.text(PROBLEM)
                + "\n\\begin{proof}\nMultiply.\n\nAdd: $$x \\le 1$$\n\nCompare.\n\nConclude.\n\\end{proof}\n");
        assertThat(student.read(".proof")).contains("Multiply").doesNotContain("Add");
        student.click("#theorem-more");
        assertThat(student.read(".proof")).contains("Add", "x ≤ 1").doesNotContain("Compare");
        student.press(KeyCode.SPACE);
        assertThat(student.read(".proof")).contains("Compare").doesNotContain("Conclude");
        student.click("#theorem-rest");
        assertThat(student.read(".proof")).contains("Conclude", "□");
        student.click("#theorem-fold");
        assertThat(student.read(".proof")).doesNotContain("Add");
    }
}
