package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole solutions from paper, each with a slip planted in it. */
class ByHandTest extends WindowTest {
    private static final String MIXED = "min 4x1 + x2; 3x1 + x2 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4";
    private static final String WITH_M = "min 3x1 + 2x2; 2x1 + x2 >= 10; x1 + 3x2 >= 15";
    private static final String SMALL = "max 4x + 3y; 2x + y <= 6; y <= 1";

    private void open(String problem, String book) throws IOException {
        student.openText(problem);
        student.chooseBook(book);
        student.choose("#help", "#help-by-hand");
    }

    private String said() {
        return student.read("#hand-feedback");
    }

    private String focusedBox() {
        return student.focused().getId();
    }

    @Test
    void tabGoesDownFromAnObjectiveRowAtTheTop() throws IOException {
        open(SMALL, "taha");
        student.click("#cell-objective-right");
        student.press(KeyCode.TAB);
        assertThat(focusedBox()).startsWith("cell-s1-");
    }

    @Test
    void aDictionaryIsTypedFromTheFirstToTheLast() throws IOException {
        open(SMALL, "dictionary");
        assertThat(student.sees("#grid"))
                .as("the first is the student's to write")
                .isFalse();
        student.enter("6", "2");
        assertThat(said()).contains("Row s1, column x", "changes sign when it changes sides");
        student.enter("-2", "-1", "1", "", "-1", "", "4", "3");
        student.click(student.term("x"));
        student.enter("-3");
        assertThat(said()).contains("divides 6 by −2, signs and all");
        student.enter("3", "");
        student.click(student.row("s1"));
        student.enter("3", "-0,5", "-2/4", "1", "", "-1", "12", "-2", "-1");
        assertThat(said()).contains("Row z, column y", "before it was solved", "3 + 4 × (−1) = −1");
        assertThat(student.sees("#hand-sum")).isFalse();
        student.enter("5");
        assertThat(student.read("#hand-sum")).as("after a second try").contains("3 + 4 × (−1/2) = 1");
        assertThat(student.sees("#chip-1")).isFalse();
        student.enter("1");
        student.click("#hand-say-optimal");
        assertThat(coach()).contains("Not yet", "y has 1 in the objective row");
        student.paste("x = 5/2 - 1/2 s1 + 1/2 s2\ny = 1 - s2\nz = 13 - 2 s1 - s2");
        assertThat(student.read("#dictionary") + student.read("#history"))
                .doesNotContain("Optimal", "· optimal", "\noptimal");
        student.click("#hand-say-unbounded");
        assertThat(coach()).contains("here none does");
        student.click("#hand-say-optimal");
        assertThat(coach()).contains("Optimal: z = 13");
        assertThat(student.read("#verdict")).contains("Proved");
    }

    @Test
    void tahasTwoPhases() throws IOException {
        open(MIXED, "taha");
        student.click("#offer-start-artificial");
        String rows = "\nR1 3 1 0 1 0 0 3\nR2 4 3 -1 0 1 0 6\nx4 1 2 0 0 0 1 4";
        student.paste("Basic x1 x2 x3 R1 R2 x4 Solution\nr 0 0 0 -1 -1 0 0" + rows);
        assertThat(said()).contains("Row r, column x1", "as first written", "R1, R2");
        student.paste("Basic x1 x2 x3 R1 R2 x4 Solution\nr 7 4 -1 0 0 0 9" + rows);
        student.click(student.cell("#grid", "r", "x1"));
        student.type("1");
        student.press(DOWN);
        student.enter("6/4");
        student.type("4");
        student.click(student.cell("#grid", "R1", "x1"));
        student.enter("0", "1", "1/3", "0", "0", "1/3", "0", "1", "R1/3", "0", "0", "-1");
        assertThat(said()).contains("Row R2, column x2", "before it was divided", "3 − 4 × 1 = −1");
        student.click("#hand-show-sum");
        assertThat(student.read("#hand-sum")).contains("3 − 4 × 1/3 = 5/3");
        student.enter("5/3", "-1", "", "-4/3", "1", "2", "R2 + 4R1");
        assertThat(said()).contains("leaves 8 under x1");
        student.enter(
                "Row 2 - 4 Row 1",
                "",
                "",
                "5/3",
                "",
                "1",
                "-1/3",
                "",
                "3",
                "",
                "1",
                "",
                "5/3",
                "-1",
                "",
                "-7/3",
                "",
                "2",
                "");
        student.click("#hand-say-phase-one-done");
        assertThat(coach()).contains("x2 has 5/3 in the objective row, so it can still improve r");
        student.copy("r 0 0 0 0 -1 -1 0\nx1 1 0 1/5 0 3/5 -1/5 3/5\nx2 0 1 -3/5 0 -4/5 3/5 6/5\ns3 0 0 1 1 1 -1 1");
        student.click("#hand-paste-next");
        student.click("#hand-say-phase-one-done");
        student.enter("0 0 1/5 0 18/5");
        assertThat(coach()).contains("Every number of this step is right");
        student.paste("z 0 0 0 -1/5 17/5\nx1 1 0 0 -1/5 2/5\nx2 0 1 0 3/5 9/5\ns2 0 0 1 1 1");
        student.click("#hand-say-optimal");
        assertThat(coach()).contains("Optimal: z = 17/5");
    }

    @Test
    void cjMinusZjUnderBigM() throws IOException {
        open(WITH_M, "cj-zj");
        student.press(ENTER);
        student.enter(
                "3", "2", "0", "0", "M", "M", "M", "10", "2", "1", "-1", "0", "1", "0", "M", "15", "1", "3", "0", "-1",
                "0", "1");
        student.enter("25M", "3M", "4M", "-M", "-M", "M", "M", "3-3M", "2-4M", "M", "M", "0", "0");
        student.press(RIGHT);
        student.press(RIGHT);
        student.press(ENTER);
        student.enter("10", "5");
        student.press(DOWN);
        student.press(DOWN);
        student.press(ENTER);
        student.copy(
                """
                CB\tBasis\tQuantity\tx1\tx2\tS1\tS2\tA1\tA2
                M\tA1\t5\t5/3\t0\t-1\t1/3\t1\t-1/3
                2\tx2\t5\t1/3\t1\t0\t-1/3\t0\t1/3
                \tZj\t5M+10\t5M/3+2/3\t2\t-M\tM/3-2/3\tM\t-M/3+2/3
                \tCj-Zj\t\t7/3-5M/3\t0\tM\t-M/3-2/3\t0\t4M/3-2/3
                """);
        student.click("#hand-paste");
        assertThat(said()).contains("Row cj − zj, column s2", "multiple of M is right");
        assertThat(focusedBox()).isEqualTo("cell-objective-s2");
        student.click("#hand-reveal");
        assertThat(student.read("#hand-sum")).contains("0 − (M/3 − 2/3) = −M/3 + 2/3");
        student.click("#hand-check");
        student.paste("3 x1 3 1 0 -3/5 1/5\n2 x2 4 0 1 1/5 -2/5\nZj 17 3 2 -7/5 -1/5\nCj-Zj 0 0 7/5 1/5");
        student.click("#hand-say-optimal");
        assertThat(coach()).contains("Optimal: z = 17");
    }

    @Test
    void aWholeSolutionThatIsPastedIsCheckedUpToEachMistake() throws IOException {
        open("min 4x1 + 3x2; 2x1 + x2 >= 8; x1 + x2 = 6", "winston");
        student.click("#offer-start-big-m");
        student.paste(
                """
         Initial tableau
         z x1 x2 e1 a1 a2 rhs
         1 3M-4 2M-3 -M 0 0 14M
         0 2 1 -1 1 0 8
         0 1 1 0 0 1 6

         First tableau
         1 0 (M-2)/2 (M+4)/2 (4-3M)/2 0 2M+16
         0 1 1/2 -1/2 1/2 0 4
         0 0 1/2 1/2 -1/2 1 2

         Optimal tableau
         1 0 0 3 1-M 2-M 20
         0 1 0 -1 1 -1 2
         0 0 1 1 -1 2 4
         So z = 20 at x1 = 2 and x2 = 4
         """);
        assertThat(said()).contains("Row z, column e1");
        assertThat(student.read("#standing")).isEqualTo("big M · an artificial is positive");
        student.enter("(M-4)/2");
        assertThat(said()).contains("Row z, column e1");
        assertThat(student.read("#grid")).as("the mended tableau was taken").contains("16");
        student.enter("-1");
        assertThat(coach()).contains("Every number of this step is right");
        student.click("#hand-say-optimal");
        assertThat(student.read("#standing")).isEqualTo("big M · optimal");
        assertThat(coach()).contains("The artificials are gone", "z = 20");
    }

    @Test
    void aTableauIsCopiedFromTheTopDownWithNoOperations() throws IOException {
        open(SMALL, "winston");
        student.click(student.cell("#next", "z", "x"));
        student.enter("-4 -3 0 0 0", "0 2 1 1 0 6", "0 0 1 0 1 1");
        student.click(student.cell("#grid", "z", "x"));
        student.enter("6/2 = 3*", "");
        student.click(student.cell("#grid", "s1", "x"));
        student.click(student.cell("#next", "z", "x"));
        student.enter("0 -1 2 0 12", "0 1 1/2 1/2 0 3", "0 0 1 0 1 1", "");
        assertThat(coach()).contains("Every number of this step is right");
    }

    @Test
    void theRevisedForm() throws IOException {
        open(SMALL, "revised");
        student.enter("1", "0", "6", "0", "1", "1", "0", "0", "0", "4", "3");
        student.press(RIGHT);
        student.press(ENTER);
        student.enter("2", "0", "3", "");
        student.press(DOWN);
        student.press(ENTER);
        student.enter("1/2", "0", "3", "", "0", "1", "1", "", "2", "0", "12", "-2", "-1");
        assertThat(said()).contains("the cost first");
        student.enter("1");
        assertThat(student.read("#dictionary .pane-title")).isEqualTo("Basis 1");
    }

    @Test
    void aWrongRowIsQuestionedFirstAtTheStudentsOption() throws IOException {
        open("max x + y; x + y <= 4; x <= 1", "classic");
        student.click("#hand-skip");
        for (boolean questioned : List.of(true, false)) {
            student.click(student.cell("#grid", "z", "x"));
            student.fill("#ratio-s1", "4");
            student.fill("#ratio-s2", "1");
            student.click(student.cell("#grid", "s1", "x"));
            assertThat(student.sees("#next")).isEqualTo(!questioned);
            if (questioned) {
                assertThat(coach()).contains("s2 would become −3");
                student.click("#offer-anyway");
            }
            student.click("#hand-cancel");
            student.choose("#help", "#hand-questions");
        }
    }

    @Test
    void theStudentSaysThatItIsUnboundedOrInfeasible() throws IOException {
        open("max x + y; x - y <= 1", "winston");
        student.click("#hand-skip");
        student.click(student.cell("#grid", "1", "y"));
        student.click("#working-sum-act");
        student.click("#hand-say-unbounded");
        assertThat(coach()).contains("Unbounded. No row limits y");
        student.openText("max x; -x >= 1");
        student.click("#offer-start-artificial");
        student.click("#hand-skip");
        student.click("#hand-say-phase-one-done");
        assertThat(coach()).contains("No pivot brings a1 nearer to 0");
        student.click("#hand-say-infeasible");
        assertThat(coach()).contains("Infeasible.");
    }

    @Test
    void aMalformedPasteGetsItsPlaceAndNothingTypedIsLost() throws IOException {
        open(SMALL, "classic");
        student.fill("#cell-s2-y", "1");
        student.paste("2 1 1 0 6\n0 1 1 1\n4 3 0 0 0");
        assertThat(said()).contains("Line 2 of what you pasted has 4 numbers");
        student.restart(true);
        assertThat(student.read("#cell-s2-y") + " " + student.read("#cell-s1-right"))
                .isEqualTo("1 6");
        student.paste("2 1 1 0 6\n0 1 o 1 1\n4 3 0 0 0");
        assertThat(said()).contains("Row s2, column s1", "\"o\" is not a number");
        student.enter("0");
        student.click("#hand-check");
        assertThat(said()).contains("whole objective row has the other sign", "z − 4 x − 3 y = 0");
        student.chooseBook("mupad");
        student.click("#hand-check");
        assertThat(coach()).as("what was typed stays").contains("Your move");
    }

    @ParameterizedTest
    @CsvSource({"'', false", "'working: on-request', true"})
    void aLessonThatFixesTheLevelGivesNoSumUnlessItSaysSo(String key, boolean helped) throws IOException {
        student.openText("---\nformat: 1\ntitle: T\nhelp: by-hand\n" + key + "\n---\n```problem\n" + SMALL
                + "\n```\n```task\ngoal: optimal\n```\n");
        student.enter("5", "7");
        assertThat(List.of(student.sees("#hand-show-sum"), student.sees("#hand-reveal"), student.sees("#hand-sum")))
                .containsOnly(helped);
        assertThat(student.sees("#hand-skip")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"dictionary", "classic", "hillier", "winston", "edexcel", "cj-zj", "revised"})
    void fourRowsByEightColumnsFitWithoutScrolling(String book) throws IOException {
        open("min 4x1 + x2 + 3x3; 3x1 + x2 + x3 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 + x3 <= 4; x1 + x3 <= 5", book);
        student.choose("#step", "#method-big-m");
        student.click("#offer-start-big-m");
        student.click("#hand-skip");
        student.command("a1, x1");
        while (student.sees("#ratio-a1")) {
            student.click("#hand-reveal");
            student.click("#hand-check");
        }
        student.command("a1, x1");
        assertThat(student.sees("#next")).isTrue();
        assertThat(student.see(() -> Student.visible(student.scene().lookup("#dictionary"), ScrollBar.class)
                        .count()))
                .isZero();
    }
}
