package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** Transportation tables at each help level, and networks by hand. The numbers were worked out on paper. */
class TablesByHandTest extends WindowTest {
    private static final String TAHA =
            ",A,B,C,D,supply\nP,10,2,20,11,15\nQ,12,7,9,20,25\nR,4,14,16,18,10\ndemand,5,15,15,15\n";

    private Point2D at(String name) {
        Node board = student.find("#graph-main-board");
        return student.centre(student.<Node>see(() -> Student.visible(board, Text.class)
                .filter(ink -> ink.getText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + name))));
    }

    /** Each is a row's letter and a column's. */
    private void click(String cells) {
        for (String cell : cells.split(" ", -1)) {
            student.click(new Point2D(
                    at(cell.substring(1)).getX(), at(cell.substring(0, 1)).getY()));
        }
    }

    private void enter(String numbers) {
        for (String number : numbers.split(" ", -1)) {
            student.type(number);
            student.press(KeyCode.ENTER);
        }
    }

    private void press(KeyCode... keys) {
        Stream.of(keys).forEach(student::press);
    }

    private String verdict() {
        return student.read("#graph-proof-verdict");
    }

    @Test
    void aTableIsSolvedByHandWithSlipsToItsCertificate() {
        student.openDirectly(Path.of("lessons", "prices-by-hand.md"));
        student.click("#graph-mode-vogel");
        click("QC");
        assertThat(coach()).contains("First fill in the boxes");
        enter("6");
        assertThat(coach()).contains("You compared the best cell with the worst");
        enter("4 5 2");
        assertThat(coach()).contains("The two best cells are equal");
        enter("0 4 3 0");
        click("RA");
        assertThat(coach()).contains("has the largest penalty");
        click("QC");
        enter("45");
        assertThat(coach()).contains("the column needs only 25");
        enter("25 4");
        assertThat(coach()).contains("You counted a cell that is closed");
        enter("2 2 2 4 3");
        click("RA");
        enter("15 2 2 3 1");
        click("PA");
        enter("15");
        click("PB");
        enter("5");
        click("QB");
        enter("20");
        assertThat(coach()).contains("The start comes to 350");
        assertThat(student.read("#graph-side"))
                .contains("One equation for each cell")
                .doesNotContain("−4");
        enter("6 8 8");
        assertThat(coach()).contains("You added");
        enter("-4 -1 3 1");
        assertThat(coach()).contains("as some books have it");
        enter("-1 4 0 3");
        assertThat(student.read("#progress")).isEqualTo("3 of 7 done");
        click("PC QB");
        assertThat(coach()).contains("no diagonal steps");
        click("PA");
        assertThat(coach()).contains("dead end");
        click("PB RB");
        assertThat(coach()).contains("is empty");
        click("QB QC QC");
        assertThat(coach()).contains("too late");
        click("PB");
        enter("5 10");
        student.restart(true);
        student.click("#hand-check");
        assertThat(coach()).contains("the wrong way");
        enter("0 25 20 6 2 -4 0 7");
        assertThat(verdict()).doesNotContain("Optimal");
        enter("1 3 1 4");
        assertThat(verdict()).startsWith("Optimal, at 345");
        assertThat(student.read("#progress")).isEqualTo("4 of 7 done");
    }

    @Test
    void aNetworksNumbersAreTypedWithSlipsToItsCertificate() {
        student.openDirectly(Path.of("lessons", "prices-by-hand.md"));
        student.click("#open-problem-1");
        student.act(student.find("#graph-main-board")::requestFocus);
        chooseArcs(1, 1, 2);
        enter("-2");
        assertThat(coach()).contains("direction of its arrow");
        enter("2 4 6");
        assertThat(coach()).contains("Its other arcs count too");
        enter("4 2 6 5");
        assertThat(coach()).contains("That is only the cost");
        enter("7 5");
        assertThat(coach()).contains("You swapped the tail and the head");
        enter("-3 2");
        chooseArcs(4, 4);
        enter("6 2 4 2 3 7 3 -1");
        chooseArcs(3, 4);
        enter("6 6 4 2 3 6 3 1");
        assertThat(verdict()).startsWith("Optimal, at 30");
        assertThat(student.read("#progress")).isEqualTo("3 of 7 done");
    }

    @Test
    void aNetworkStartsWithArcsAtCapacityAndRunGoesThroughItsBoxes() throws IOException {
        student.openText("A supply 5\nC demand 5\nA -> B cost 1\nB -> C cost 1\nA -> C cost 4 capacity 2\n");
        student.choose("#help", "#help-by-hand");
        assertThat(coach()).contains("unless you first put them At capacity");
        student.click("#graph-mode-full");
        chooseArcs(1);
        assertThat(coach()).contains("has no capacity");
        chooseArcs(2);
        student.click("#graph-do-full");
        press(KeyCode.ESCAPE);
        student.act(student.find("#graph-main-board")::requestFocus);
        chooseArcs(1, 1);
        enter("3 3");
        assertThat(coach()).contains("every node balances");
        student.click("#run");
        student.waitUntil(() -> Student.visible(student.scene().lookup("#graph-proof-verdict"), Text.class)
                .anyMatch(ink -> ink.getText().contains("Optimal")));
        assertThat(verdict()).startsWith("Optimal, at 10");
    }

    @Test
    void anAssignmentIsSolvedByHandWithSlipsToItsCertificate() {
        student.openDirectly(Path.of("lessons", "hungarian.md"));
        student.choose("#help", "#help-by-hand");
        enter("6");
        assertThat(coach()).contains("the worst entry");
        enter("3 2 3 2");
        assertThat(coach()).contains("Use the reduced one");
        enter("0 0 1");
        student.click(at("A"));
        student.click("#graph-do-lines");
        assertThat(coach()).contains("No line covers the zero");
        student.click(at("P"));
        student.click("#graph-do-lines");
        student.click(at("5"));
        assertThat(coach()).contains("negative");
        student.click(new Point2D(at("B").getX(), at("R").getY()));
        enter("0");
        assertThat(coach()).contains("crossings gain");
        enter("6 2");
        student.restart(true);
        student.click("#hand-check");
        enter("2 0 3");
        student.click("#graph-mode-assign");
        click("QA RA");
        assertThat(coach()).contains("is assigned already");
        click("RB PC");
        assertThat(verdict()).startsWith("Optimal, at 12");
        assertThat(student.read("#progress")).isEqualTo("2 of 4 done");
        student.click("#page-programs");
        assertThat(student.read("#graph-dual-verdict")).contains("a solution of the dual, with the value 12");
    }

    /** Goes down so many arcs from the cursor before each. */
    private void chooseArcs(int... steps) {
        for (int down : steps) {
            IntStream.range(0, down).forEach(unused -> student.press(KeyCode.DOWN));
            student.press(KeyCode.SPACE);
        }
    }

    @Test
    void aDegenerateStartNeedsAZeroThatClosesNoLoop() throws IOException {
        student.openText(TAHA);
        student.click("#graph-mode-least-cost");
        click("PA");
        assertThat(coach()).contains("a cell with 2 is still open");
        click("PB");
        assertThat(coach()).contains("degenerate");
        click("PB");
        assertThat(coach()).contains("is closed");
        click("RA QC RD QD");
        assertThat(coach()).contains("comes to 475", "needs 6 cells, and has 5");
        click("QA");
        assertThat(coach()).contains("would close a loop");
        click("PD QB QD");
        assertThat(verdict()).startsWith("Optimal, at 435");
    }

    @Test
    void theKeysMoveOverTheCellsAndHintsWorkABoxOut() throws IOException {
        student.openText(TAHA);
        student.choose("#help", "#help-by-hand");
        student.click("#graph-mode-northwest");
        press(KeyCode.RIGHT, KeyCode.SPACE);
        enter("5");
        press(KeyCode.RIGHT, KeyCode.SPACE);
        student.click("#hint");
        assertThat(coach()).contains("the smaller of what its row and its column have left");
        student.click("#hint");
        assertThat(coach()).containsPattern("min ?\\(10, 15\\) = 10");
        student.click("#box-amount-1");
        enter("10");
        press(KeyCode.RIGHT, KeyCode.DOWN, KeyCode.SPACE);
        assertThat(coach()).contains("is not the north-west corner");
        press(KeyCode.LEFT, KeyCode.SPACE);
        assertThat(student.sees("#box-amount-5")).isTrue();
        student.stepToTheEnd();
        assertThat(student.read("#graph-proof")).contains("520", "Optimal, at 435");
    }

    @Test
    void aShortageIsOfferedADummyRow() {
        student.openDirectly(Path.of("lessons", "three-starts.md"));
        student.click("#open-problem-1");
        assertThat(verdict()).startsWith("Infeasible as it stands");
        assertThat(student.read("#graph-main-board")).doesNotContain("dummy");
        student.click("#graph-do-dummy");
        assertThat(student.read("#graph-main-board")).contains("dummy");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("Optimal, at 225");
        student.click("#page-programs");
        assertThat(student.read("#graph-primal")).contains("x23");
        student.click("#page-simplex");
        assertThat(student.dictionary()).contains("x23");
    }

    @Test
    void aStartAndThePivotsOnItsProgramAreSaved() throws IOException {
        student.openText(TAHA);
        click("PA PB");
        student.click("#page-simplex");
        student.stepToTheEnd();
        String dictionary = student.dictionary();
        student.restart(true);
        assertThat(student.dictionary()).isEqualTo(dictionary).contains("x14");
        student.click("#page-graph");
        assertThat(coach()).containsPattern("min\\(10, ?15\\)");
    }

    @Test
    void inPhaseOneANegativeAmountStaysNegative() throws IOException {
        student.openText(",A,B,supply\nP,1,2,10\nQ,3,5,30\ndemand,17,23\n");
        student.click("#graph-mode-basis");
        click("PA PB QB");
        student.click("#graph-do-phase-one");
        assertThat(student.read("#graph-main-board")).contains("17", "−7", "30");
        click("QA PB");
        student.click("#graph-do-phase-two");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("Optimal, at 136");
    }

    private void openByHand(String text) throws IOException {
        student.openText(text);
        student.choose("#help", "#help-by-hand");
    }

    private String typedIn(String box) {
        TextField field = (TextField) student.find("#box-" + box);
        return student.see(field::getText);
    }

    @Test
    void phaseOnesPricesAreTypedOnATable() throws IOException {
        openByHand(",A,B,supply\nP,1,2,10\nQ,3,5,30\ndemand,17,23\n");
        student.click("#graph-mode-basis");
        click("PA PB QB");
        student.click("#graph-do-phase-one");
        assertThat(coach()).contains("costs of phase I");
        // Only PB costs anything, −1, so v = (0, −1) and u2 = 1. A blank is 0 here too.
        student.enter("", "1");
        assertThat(coach()).contains("sign is wrong");
        enter("-1 1 -1");
        click("QA PB");
        student.click("#graph-do-phase-two");
        assertThat(coach()).contains("Type").doesNotContain("phase I,");
    }

    @Test
    void phaseOnesNumbersAreTypedOnANetwork() throws IOException {
        openByHand("A supply 4\nB\nC demand 4\nA -> B cost 2\nC -> B cost 3\nA -> C cost 9\n");
        student.act(student.find("#graph-main-board")::requestFocus);
        chooseArcs(1, 1);
        enter("4 -4");
        student.click("#graph-do-phase-one");
        // The artificial arc runs from B to C, so the prices are 0, 0 and 1.
        enter("4 4");
        assertThat(coach()).contains("an artificial arc costs 1");
        enter("0 1");
        student.enter("1 -1");
        assertThat(coach()).contains("reduced costs are worked out");
    }

    @Test
    void aTablesBoxesGiveSumsAndTakeWholeRowsAsATableausDo() throws IOException {
        openByHand(TAHA);
        student.click("#graph-mode-vogel");
        enter("-8");
        assertThat(coach()).doesNotContain("= 8");
        enter("1");
        assertThat(coach()).contains("10 − 2 = 8");
        student.click("#hand-reveal");
        assertThat(typedIn("penalty-0")).isEqualTo("8");
        student.click("#hand-show-sum");
        assertThat(coach()).contains("9 − 7 = 2");
        student.paste("2\n10\n");
        assertThat(typedIn("penalty-2")).isEqualTo("10");
        student.enter("6 5 3 7");
        assertThat(typedIn("penalty-6")).isEqualTo("7");
        TextField wrong = (TextField) student.find("#box-penalty-5");
        assertThat(student.see(wrong::getAccessibleHelp)).contains("Penalty of C", "That is not it");
        enter("7");
        assertThat(student.sees("#box-penalty-0")).isFalse();
    }

    @Test
    void halfFilledBoxesOutliveACrashATabAndALanguage() throws IOException {
        openByHand(TAHA);
        student.click("#graph-mode-vogel");
        enter("8 2");
        student.restart(true);
        assertThat(typedIn("penalty-1")).isEqualTo("2");
        student.click("#page-programs");
        student.click("#page-graph");
        student.click("#box-penalty-2");
        enter("10 6 5 7 7");
        click("RA");
        student.type("4");
        student.click("#view");
        student.click("#view-language");
        student.click("#language-fr");
        assertThat(typedIn("amount-8")).isEqualTo("4");
        assertThat(student.cutShort()).isEmpty();
    }

    @Test
    void aLessonThatFixesTheHelpLevelGivesNoSums() {
        student.openDirectly(Path.of("lessons", "prices-by-hand.md"));
        student.click("#graph-mode-vogel");
        enter("6 1");
        assertThat(coach()).contains("That is not it").doesNotContain("= 4");
        assertThat(student.sees("#hand-show-sum")).isFalse();
    }
}
