package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.Lessons;
import org.pivotlab.ui.draw.PlotView;

/** The graphical method, by mouse and by keyboard. */
class GraphicalWindowTest extends WindowTest {
    private static final String HOMEWORK = "max 4x + 3y; 2x + 3y <= 12; 2x + y <= 8; x, y >= 0";

    private void open(String problem, String level) throws IOException {
        student.openText(problem);
        student.click("#graphical-open");
        student.choose("#help", "#help-" + level);
    }

    private void clickAt(String... points) {
        Stream.of(points).forEach(point -> student.click(student.onPlot("#graphical-plot", point)));
    }

    private String reply() {
        return student.read("#graphical-reply");
    }

    private String question() {
        return student.read("#graphical-question");
    }

    @Test
    void homeworkIsDrawnWithTheMouseThroughSlipsToItsCertificate() throws IOException {
        open(HOMEWORK, "by-hand");
        assertThat(Stream.of("#dictionary", "#region", "#certificate", "#duality", "#history"))
                .noneMatch(student::sees);
        assertThat(((PlotView) student.find("#graphical-plot")).figure().marks())
                .isEmpty();
        clickAt("4 0", "0 6");
        assertThat(reply()).contains("coordinates are swapped", "2 × 4 + 3 × 0 = 8");
        clickAt("6 0", "0 4", "5 5");
        assertThat(reply()).contains("wrong side");
        clickAt("1 1", "4 0", "0 8", "1 1", "3 0", "0 4");
        student.click("#graphical-submit");
        assertThat(reply()).contains("can go farther");
        student.pull(student.onPlot("#graphical-plot", "3/2 2"), student.onPlot("#graphical-plot", "3 2"));
        student.letGo();
        student.click("#graphical-submit");
        clickAt("9/2 1", "1 6");
        assertThat(question()).contains("2 x + 3 y = 12", "2 x + y = 8");
        student.enter("3", "2", "17");
        assertThat(reply()).contains("swapped");
        student.enter("18");
        student.click("#graphical-unique");
        assertThat(question()).contains("z = 18, at (3, 2) only");
        assertThat(student.read("#graphical-working")).contains("(1/2, 3/2)", "Proved and checked");
    }

    @Test
    void aLineThroughTheOriginIsHelpedToItsSecondPoint() throws IOException {
        student.openText("min 3x + 2y; x - 2y <= 0; 2x + y >= 8; x, y >= 0");
        student.choose("#help", "#help-by-hand");
        student.click("#graphical-open");
        student.enter("0", "0", "0", "0");
        assertThat(reply()).contains("two different points", "choose any other x and solve for y");
        student.enter("1", "2");
        assertThat(Stream.of(0, 1, 2, 3).map(box -> student.find("#graphical-box-" + box)
                        .getPseudoClassStates()
                        .contains(Styles.STATE_DANGER)))
                .containsExactly(false, false, true, true);
    }

    @Test
    void aWholeEdgeIsFoundByKeyboardAlone() throws IOException {
        open("max 2x + 4y; x + 2y <= 8; x <= 6; x, y >= 0", "practice");
        student.enter("8", "0", "0", "four");
        assertThat(reply()).contains("four");
        student.press(SHORTCUT, KeyCode.A);
        student.enter("4");
        student.press(SPACE);
        student.enter("6", "0", "6", "1");
        student.press(SPACE);
        student.enter("7", "0", "0", "3.5");
        student.press(SHIFT, TAB);
        student.press(SHIFT, UP);
        assertThat(reply()).contains("through a corner");
        Stream.of(TAB, TAB, TAB, SPACE, SPACE, TAB, SPACE).forEach(student::press);
        student.enter("6", "1");
        student.press(SPACE);
        assertThat(reply()).contains("more than that point");
        Stream.of(TAB, SPACE, SPACE, TAB, TAB, SPACE).forEach(student::press);
        student.enter("0", "4");
        assertThat(question()).contains("z = 16", "from (6, 1) to (0, 4)");
    }

    @Test
    void theHelpLevelsTellLessAndLessAndStepDrawsTheRest() throws IOException {
        open("max 2x + y; -x + y <= 2; x, y >= 0", "practice");
        assertThat(student.sees("#graphical-reply")).isFalse();
        student.click("#hint");
        assertThat(reply()).contains("intercepts").doesNotContain("(−2, 0)");
        student.click("#hint");
        assertThat(reply()).contains("(−2, 0) and (0, 2)");
        student.choose("#help", "#help-guided");
        assertThat(reply()).contains("intercepts");
        student.choose("#help", "#help-demonstrate");
        student.press(ENTER);
        assertThat(reply()).contains("keep the side with that point");
        student.stepToTheEnd();
        assertThat(question()).contains("Unbounded");
        student.press(SHORTCUT, Z);
        student.click("#graphical-empty");
        assertThat(reply()).contains("Some points are feasible");
    }

    @Test
    void aLessonsDrawingIsKeptAndItsRegionStaysCovered() {
        student.openLesson("Draw it yourself");
        student.enter("6", "0", "0", "4");
        student.click("#graphical-same-side");
        student.click("#step");
        assertThat(question()).contains("Draw line (2)");
        student.restart(false);
        student.openLesson("Draw it yourself");
        assertThat(question()).contains("Draw line (2)");
        student.click("#tools-close");
        assertThat(student.sees("#plot")).isFalse();
    }

    @Test
    void theEditorOpensOnEmptyAxesWhereLinesAreDrawnInAnyOrderAndKept() {
        student.press(SHORTCUT, KeyCode.N);
        student.paste("max x + y + w; x + y + w <= 1; x, y, w >= 0");
        assertThat(student.sees("#editor-draw")).isFalse();
        student.press(SHORTCUT, KeyCode.A);
        student.paste(HOMEWORK);
        student.click("#editor-draw");
        assertThat(student.sees("#region")).isFalse();
        student.click("#graphical-another");
        assertThat(question()).contains("Draw line (2)");
        student.enter("4", "0", "0", "8");
        student.click("#graphical-same-side");
        student.restart(true);
        assertThat(student.sees("#region")).isFalse();
        assertThat(student.sees("#graphical-another")).isFalse();
        assertThat(question()).contains("Draw line (1)");
        student.stepToTheEnd();
        assertThat(question()).contains("z = 18, at (3, 2) only");
        assertThat(student.read("#graphical-working")).containsSubsequence("Line (2)", "Line (1)");
        student.click("#lesson-another");
        assertThat(student.sees("#region")).isFalse();
        assertThat(question()).contains("Draw line (1)");
    }

    @Test
    void threeVariablesCannotBeDrawn() throws IOException {
        student.openText("max x + y + w; x + y + w <= 1; x, y, w >= 0");
        assertThat(student.sees("#graphical-open")).isFalse();
        student.explore("graphical");
        assertThat(student.read("#tool-graphical")).contains("exactly two variables");
    }

    @Test
    void inequalitiesAreReadOffAPictureWithTheProblemHidden() {
        student.openLesson("Pictures and corners");
        assertThat(student.sees("#task-1 .task-picture")).isTrue();
        assertThat(student.read("#lesson")).doesNotContain("≤ 15");
        student.fill("#task-1 #blank-problem", "x + 2y >= 10; 3x + y <= 15; x, y >= 0");
        student.press(SHORTCUT, ENTER);
        assertThat(student.read("#task-1")).contains("the wrong side");
        student.fill("#task-1 #blank-problem", "y <= 5 - 0.5x; 3x + y <= 15; x, y >= 0");
        student.press(SHORTCUT, ENTER);
        assertThat(student.read("#task-1")).contains("done");
    }

    @Test
    void theTableOfBasicSolutionsIsFilledInThroughASlip(@TempDir Path folder) throws IOException {
        String lesson = Lessons.text("min x + 2y; x + y >= 3; x, y >= 0", "goal: basic-solutions");
        student.openFile(Files.writeString(folder.resolve("table.md"), lesson));
        assertThat(student.sees("#region")).isFalse();
        for (List<String> row : List.of(List.of("3", "2", ""), List.of("3", "0", "6"), List.of("3", "0", "3"))) {
            student.enter(row.get(0));
            student.press(SPACE);
            IntStream.range(0, Integer.parseInt(row.get(1))).forEach(down -> student.press(KeyCode.DOWN));
            student.press(ENTER);
            student.press(TAB);
            student.enter(row.get(2));
        }
        assertThat(student.read("#hand-feedback")).contains("Row 1", "A sign is wrong");
        student.fill("#blank-row1-s1", "-3");
        student.click("#hand-check");
        assertThat(student.read("#hand-feedback")).contains("Right");
    }
}
