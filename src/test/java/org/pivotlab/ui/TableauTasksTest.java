package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.course.Grade;

/** The tasks that ask for a tableau, in the window and at grading. */
class TableauTasksTest extends WindowTest {
    private static final String LESSON =
            """
            ---
            format: 1
            title: Tableaux
            ---
            ```problem
            max 4x + 3y; 2x + y <= 6; y <= 1; x, y >= 0
            ```
            ```task
            goal: first-tableau
            ```
            ```task
            goal: next-tableau
            rule: dantzig
            ```
            ```task
            goal: missing-entries
            missing: [x/rhs, z/s1]
            ```
            """;

    private String said() {
        return student.read("#hand-feedback");
    }

    @Test
    void eachIsWrittenInTheBookOnScreenAndEarnsItsMark() throws Exception {
        student.openText(LESSON);
        student.chooseBook("classic");
        student.paste("2 1 1 0 6\n0 1 0 1 1\n4 -3 0 0 0");
        student.click("#hand-check");
        assertThat(said()).contains("Row z, column x", "holds minus");
        student.enter("-4");
        student.click("#hand-check");
        assertThat(said()).contains("Right");
        student.click("#hand-task-leave");

        student.click(student.cell("#given", "s2", "y"));
        student.enter("0");
        student.click("#hand-check");
        assertThat(said()).contains("not the one that the task asks for");
        student.act(student.find("#given")::requestFocus);
        student.press(RIGHT);
        student.press(DOWN);
        student.press(ENTER);
        student.enter("1", "1/2", "1/2", "0", "3", "R1/2", "0", "1", "0", "1", "1", "", "0", "-1", "2", "0", "12", "");
        assertThat(said()).contains("Right");
        student.click("#hand-task-leave");

        student.click("#hand-task-leave");
        assertThat(student.read("#dictionary"))
                .as("the views would give it away")
                .contains("Show");
        student.click("#task-3 #hand-task-open");
        student.chooseBook("cj-zj");
        student.enter("5/2", "2", "-2");
        assertThat(student.read("#progress")).isEqualTo("3 of 3 done");

        student.fill("#student", "A student");
        student.fileAnswers.add(home.resolve("mine"));
        student.click("#lesson-hand-in");
        assertThat(Grade.of(Lessons.read(LESSON), home.resolve("mine.pivotlab")).points())
                .map(Object::toString)
                .containsExactly("1", "1", "1");
    }
}
