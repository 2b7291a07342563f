package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Changes to the Wyndor Glass problem at its optimum: typed by hand, or shown as working. */
class ChangesByHandTest extends WindowTest {
    private void solve(String level) throws IOException {
        student.openText("max 3 x1 + 5 x2; x1 <= 4; 2 x2 <= 12; 3 x1 + 2 x2 <= 18; x1, x2 >= 0");
        student.stepToTheEnd();
        student.choose("#help", "#help-" + level);
    }

    @Test
    void aNewRightSideIsTypedThroughASlipAndARestart() throws IOException {
        solve("by-hand");
        student.explore("sensitivity");
        assertThat(student.read("#price")).contains("say so");
        student.click("#hand-say-optimal");
        assertThat(student.read("#ranges")).contains("3/2");
        student.choose("#parameter", "#parameter-b2");
        student.fill("#parameter-value", "24");
        student.press(KeyCode.ENTER);
        assertThat(student.read("#hand-feedback")).contains("b2 = 24");
        student.click("#hint");
        student.click("#hand-check");
        student.enter("2");
        assertThat(student.read("#hand-feedback")).contains("before the change");
        student.enter("6", "12");
        student.restart(true);
        student.click("#hand-check");
        student.enter("-2", "54");
        assertThat(student.dictionary()).contains("z = 54");
        assertThat(coach()).contains("Click the row that leaves");
    }

    @Test
    void aNewProductIsTypedUnderTheBooksNewNames() throws IOException {
        solve("by-hand");
        student.chooseBook("chvatal");
        student.command("new 4; 2; 3; 1");
        student.enter("0");
        assertThat(student.read("#hand-feedback")).contains("Row x4, column x3");
        student.click("#hand-cancel");
        assertThat(student.dictionary()).contains("x3 = 2");
        student.command("new 4; 2; 3; 1");
        student.enter("-8/3", "-3/2", "2/3", "-3/2");
        assertThat(student.dictionary()).contains("x4 = 2", "8/3 x3");
    }

    @Test
    void atTheOtherLevelsTheWorkingHasTheSums() throws IOException {
        solve("practice");
        student.command("b2 = 24");
        student.press(KeyCode.F2);
        assertThat(student.read("#working-step")).contains("(4, 24, 18)", "(−1/3) × 24");
    }
}
