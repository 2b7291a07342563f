package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.EQUALS;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.F7;
import static javafx.scene.input.KeyCode.MINUS;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.PAGE_UP;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Samples;

class PresentTest extends WindowTest {
    private Bounds bounds(String selector) {
        Node node = student.find(selector);
        return student.see(() -> node.localToScene(node.getLayoutBounds()));
    }

    @Test
    void theProblemIsOnViewWithTheRowsAddedToIt() {
        student.openLesson(CHVATAL13);
        student.command("x1 <= 2");
        student.press(F5);
        assertThat(student.read("#present-problem")).contains("maximize z = 5 x1 + 4 x2 + 3 x3", "x1 ≤ 2");
        assertThat(student.sees("#present-problems")).isFalse();
        student.press(ESCAPE);
        assertThat(student.sees("#present-problem") || student.sees("#present-panes"))
                .isFalse();
    }

    @Test
    void aProblemThatIsStillToBeModelledStaysCovered() {
        student.openLesson("What should Polly eat?");
        student.press(F5);
        assertThat(student.sees("#present-problem")).isFalse();
        assertThat(student.sees("#lesson")).isTrue();
    }

    @Test
    void theLessonsOtherProblemsAreReachedByMenuOrKeys() {
        student.openLesson("Four ways to end");
        List<String> problems =
                Stream.of(0, 1, 2, 3, 4).map(i -> student.read("#problem-" + i)).toList();
        student.press(F5);
        student.choose("#present-problems", "#present-problem-2");
        assertThat(student.read("#present-statement")).isEqualTo(problems.get(2));
        for (int i = 0; i < 3; i++) {
            student.press(SHORTCUT, PAGE_DOWN);
        }
        assertThat(student.read("#present-statement")).isEqualTo(problems.get(4));
        student.click("#history-close");
        for (int i = 0; i < 3; i++) {
            student.press(SHORTCUT, PAGE_UP);
        }
        assertThat(student.read("#present-statement")).isEqualTo(problems.get(1));
        assertThat(student.read("#present-problems")).isEqualTo("Problem 2 of 5");
        assertThat(student.sees("#history")).as("a closed pane stays closed").isFalse();
    }

    @Test
    void panesCloseAndComeBackButTheLastStays() {
        student.openLesson(CHVATAL13);
        assertThat(student.sees("#region-close")).isFalse();
        student.press(F5);
        Stream.of("#region", "#history", "#present-problem").forEach(pane -> student.click(pane + "-close"));
        assertThat(bounds("#dictionary").getWidth())
                .isGreaterThan(0.95 * student.scene().getWidth());
        assertThat(student.sees("#dictionary-close")).isFalse();
        student.press(PAGE_DOWN);
        student.choose("#present-panes", "#pane-region");
        assertThat(student.read("#plot")).contains("(5/2, 0)");
        student.click("#dictionary-close");
        student.press(PAGE_DOWN);
        assertThat(student.read("#plot")).contains("z = 13");
        student.press(ESCAPE);
        assertThat(List.of("#lesson", "#dictionary", "#history", "#certificate"))
                .allMatch(student::sees);
        assertThat(student.sees("#region-close")).isFalse();
    }

    @Test
    void theKeysClosePanesAndBringThemBack() {
        student.openLesson(CHVATAL13);
        student.press(F5);
        for (boolean open : List.of(false, true)) {
            Stream.of(F7, DOWN, ENTER).forEach(student::press);
            assertThat(student.sees("#dictionary")).isEqualTo(open);
        }
        assertThat(student.focused().getId()).isEqualTo("grid");
    }

    private double typeSize() {
        Node row = student.row("s1");
        return student.see(() -> Student.visible(row, Text.class)
                .findFirst()
                .orElseThrow()
                .getFont()
                .getSize());
    }

    /** A wide dictionary is limited by its pane's width, and a tall one by its height. */
    @ParameterizedTest
    @CsvSource({"1024, 768, 3, 3, false", "1024, 768, 3, 3, true", "1366, 768, 7, 2, false", "1366, 768, 8, 2, true"})
    void largerTextNeverMakesTheDictionarySmaller(int width, int height, int rows, int variables, boolean presenting)
            throws IOException {
        student.close();
        student = new Student(home, width, height);
        student.openText(Samples.dense(rows, variables, 1));
        if (presenting) {
            student.press(F5);
        }
        student.press(SHORTCUT, MINUS);
        student.press(SHORTCUT, MINUS);
        List<Double> type = new ArrayList<>();
        List<Double> widths = new ArrayList<>();
        for (int percent = 80; percent <= 200; percent += 10) {
            type.add(typeSize());
            widths.add(bounds("#dictionary").getWidth());
            student.press(SHORTCUT, EQUALS);
        }
        assertThat(type).isSorted();
        assertThat(widths).isSorted().doesNotHaveDuplicates();
        assertThat(type.get(type.size() - 1)).isGreaterThan(1.4 * type.get(2));
    }
}
