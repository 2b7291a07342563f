package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.LEFT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Samples;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.draw.FormulaView;

/** Notations, the further methods and rules, and typed changes, by mouse and keys. */
class MethodsInTheWindowTest extends WindowTest {
    private static final String DIET = "min 2x1 + 3x2; x1 + 2x2 >= 8; 3x1 + x2 >= 9";

    private Node cell(String text) {
        Node grid = student.find("#grid");
        return student.see(() -> Student.visible(grid, FormulaView.class)
                .filter(cell -> cell.text().equals(text))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void theNotationChangesInEveryViewAndTheWorkStays() {
        student.openLesson(CHVATAL13);
        student.pivot("s1", "x1");
        student.chooseBook("vanderbei");
        assertThat(student.dictionary()).startsWith("ζ = 25/2 − 5/2 w1");
        assertThat(student.read("#history") + student.read("#pairs") + student.read("#plot") + student.read("#lesson"))
                .contains("w1↓", "w3 = 1/2", "max ζ", "w1, w2 and w3")
                .doesNotContain("s1");
        student.chooseBook("decimals");
        student.click("#book-done");
        assertThat(student.dictionary()).startsWith("ζ = 12.5 − 2.5 w1");
        student.command("userstep(w3, x3)");
        student.restart(true);
        assertThat(coach()).contains("Optimal: ζ = 13");
    }

    @ParameterizedTest
    @CsvSource({"classic, s3", "mupad, slk[3]", "revised, s3"})
    void aTableIsPivotedByItsHeadings(String notation, String row) {
        student.openLesson(CHVATAL13);
        student.pivot("s1", "x1");
        student.chooseBook(notation);
        student.click(cell("x3"));
        assertThat(student.read("#grid")).contains("\nratio", "no limit");
        assertThat(student.sees("#matrices") && student.read("#matrices").contains("a = ["))
                .isEqualTo(notation.equals("revised"));
        student.click(cell(row));
        student.skipWorking();
        assertThat(coach()).contains("Optimal: z = 13");
    }

    @Test
    void theDualSimplexTakesARowAndThenAColumnBesideTheDualsDictionary() throws IOException {
        student.openText(DIET);
        student.choose("#offer-methods", "#start-dual");
        student.click(student.row("s2"));
        assertThat(student.read("#grid")).contains("2/3");
        assertThat(student.read("#tool-dual-dictionary")).contains("t1 = 2 − y1 − 3 y2", "y2 enters the dual");
        student.click(student.term("x2"));
        assertThat(coach()).contains("x1 would get the coefficient −7");
        student.click("#offer-again");
        student.click(student.row("s2"));
        student.click(student.term("x1"));
        assertThat(coach()).contains("tightened from 0 to 6");
        student.press(F1);
        assertThat(coach()).contains("s1 is the most negative row");
        student.press(LEFT);
        student.press(ENTER);
        assertThat(coach()).contains("Optimal: z = 13");
        assertThat(student.read("#dual-dictionary")).contains("y1 = 7/5", "y2 = 1/5");
    }

    @Test
    void aRowThatNothingLiftsIsTheProof() throws IOException {
        student.openText("min x1; x1 + x2 <= -1");
        student.choose("#step", "#method-dual");
        student.click("#offer-start-dual");
        student.press(DOWN);
        student.click("#offer-refute");
        assertThat(coach()).contains("Infeasible. s1 is at most −1");
        student.explore("none");
        assertThat(student.read("#verdict")).contains("Proved and checked");
    }

    @Test
    void byHandTheDualRatiosAreTypedAndWhatIsTypedIsKept() throws IOException {
        student.openText(DIET);
        student.choose("#help", "#help-by-hand");
        student.choose("#offer-methods", "#start-dual");
        student.click(student.row("s2"));
        student.fill("#ratio-x1", "2/3");
        student.restart(true);
        assertThat(student.read("#ratio-x1")).isEqualTo("2/3");
        student.fill("#ratio-x2", "1/3");
        student.press(ENTER);
        assertThat(student.read("#hand-feedback")).contains("Ratio of x2", "upside down");
        student.fill("#ratio-x2", "3");
        student.press(ENTER);
        student.click(student.term("x1"));
        assertThat(student.sees("#entry-0-0")).isTrue();
    }

    @Test
    void aLeftoverArtificialIsDrivenOut() throws IOException {
        student.openText("max x1 + x2 + 2x3; x1 + x2 + x3 = 2; x1 + x2 - x3 = 2");
        student.choose("#offer-methods", "#start-artificial");
        student.pivot("a1", "x1");
        assertThat(coach()).contains("a2 is 0 but still basic");
        student.pivot("a2", "x3");
        student.click("#offer-phase-two");
        assertThat(student.dictionary()).isEqualTo("x1 = 2 − x2\nx3 = 0\nz = 2");
    }

    @Test
    void bigMStaysASymbol() throws IOException {
        student.openText(Samples.text("course/chvatal44.lp"));
        student.choose("#offer-methods", "#start-big-m");
        assertThat(student.dictionary()).endsWith("z = −4 M + 3 x1 + (2 M + 1) x2 − M s1 − M s2");
        student.pivot("a1", "x2");
        assertThat(coach()).contains("z rose from −4 M to −2 M + 1");
        student.pivot("a2", "x1");
        student.click("#offer-drop");
        student.stepToTheEnd();
        assertThat(coach()).contains("Optimal: z = 5");
    }

    @Test
    void theEpsilonsBreakTheTieThatWouldCycle() {
        student.openLesson(CHVATAL31);
        student.choose("#step", "#rule-lexicographic");
        student.click(student.term("x1"));
        assertThat(student.dictionary()).contains("s1 = ε1", "x1 ≤ 2 ε1", "x1 ≤ 2 ε2");
        student.point(student.centre(student.row("s1")));
        assertThat(coach()).contains("the lexicographic rule takes s2");
        student.stepToTheEnd();
        assertThat(coach()).contains("Optimal: z = 1");
        assertThat(student.sees("#chip-3")).isFalse();
    }

    @Test
    void aTypedRowIsRepairedByDualPivotsAndMeetsItsTask() {
        student.openLesson("One more rule to obey");
        student.stepToTheEnd();
        student.command("x3 <= 60");
        assertThat(student.read("#command-error")).contains("no variable \"x3\"");
        student.command("2 x2 <= 120");
        assertThat(student.dictionary()).contains("s3 = −30");
        student.restart(true);
        student.stepToTheEnd();
        assertThat(coach()).contains("Optimal: z = 5800");
        assertThat(student.read("#progress")).isEqualTo("1 of 5 done");
    }

    @Test
    void gomoryCutsAreDrawnAmongTheLatticePoints() {
        student.openLesson("Cutting planes");
        student.stepToTheEnd();
        assertThat(student.plot().drawing().discs().stream()
                        .filter(disc -> disc.tone() == Tone.ACCENT && !disc.hollow()))
                .hasSize(10);
        student.choose("#offer-cut", "#cut-x2");
        assertThat(coach()).contains("which is x2 ≤ 2");
        assertThat(student.marks(Figure.Boundary.class))
                .filteredOn(line -> line.pen() == Pen.ADDED)
                .hasSize(1);
        student.stepToTheEnd();
        student.choose("#offer-cut", "#cut-x1");
        student.stepToTheEnd();
        assertThat(coach()).contains("Optimal: z = 6");
        assertThat(student.read("#progress")).isEqualTo("1 of 2 done");
    }
}
