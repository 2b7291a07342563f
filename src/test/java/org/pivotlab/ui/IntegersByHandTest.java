package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.ui.draw.BoxTreeView;

/** Branch and bound and Gomory cuts, with the student doing the work. */
class IntegersByHandTest extends WindowTest {
    // By hand: x1 = 7/3 - 2 s1/3 + s2/3 and x2 = 4/3 + s1/3 - 2 s2/3 at the relaxation's optimum.
    private static final String SMALL = "max 2 x1 + 3 x2; 2 x1 + x2 <= 6; x1 + 2 x2 <= 5; x1, x2 >= 0; x1, x2 integer";

    private void openToPractise() throws IOException {
        student.openText(SMALL);
        student.choose("#help", "#help-practice");
    }

    private void chooseNode(int number) {
        BoxTreeView tree = (BoxTreeView) student.find("#search-tree");
        student.click(student.on(tree, tree.frames().get(number).centre()));
    }

    @Test
    void eachNodeIsSolvedAndClosedWithItsReason() throws IOException {
        openToPractise();
        student.explore("integer");
        assertThat(student.read("#search-tree")).contains("to solve").doesNotContain("26/3");
        student.click("#worksheet-node-open");
        student.pivot("s2", "x2");
        student.pivot("s1", "x1");
        student.click("#worksheet-closing-whole");
        assertThat(student.read("#node")).contains("not whole", "7/3");
        student.click("#split-x2");
        student.click("#worksheet-node-open");
        student.command("userstep(s3, s2)");
        assertThat(student.read("#search-tree")).contains("z = 8", "(5/2, 1)");
        student.click("#worksheet-closing-bound");
        assertThat(student.read("#node")).contains("no whole point yet");
        chooseNode(2);
        student.click("#worksheet-node-open");
        student.command("userstep(s3, s1)");
        student.click("#worksheet-closing-whole");
        student.restart(true);
        student.explore("integer");
        chooseNode(1);
        student.click("#split-x1");
        assertThat(student.read("#node")).contains("There is no need");
        assertThat(student.read("#search")).doesNotContain("Optimal");
        student.click("#worksheet-closing-bound");
        assertThat(student.read("#search")).contains("Optimal: z = 8", "has been checked");
    }

    private void solveNode(String... pivots) {
        student.click("#worksheet-node-open");
        for (String pivot : pivots) {
            student.command("userstep(" + pivot + ")");
        }
    }

    @Test
    void nodesAreTakenInAnyOrderAndCutsThenStartFromTheProblemAsSet() throws IOException {
        // By hand: P0 165/4, P1 39 (whole), P2 41, P3 365/9, P4 infeasible, P5 37 (whole), P6 40 (whole).
        student.openText("max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 45; x1, x2 >= 0; x1, x2 integer");
        student.choose("#help", "#help-practice");
        student.explore("integer");
        student.click("#step");
        student.click("#split-x2");
        student.click("#step");
        student.click("#worksheet-closing-whole");
        assertThat(student.read("#node")).contains("P1 was closed as whole", "Solve P2");
        assertThat(student.read("#search-tree")).contains("best");
        solveNode("s3, s1");
        student.click("#split-x1");
        student.click("#step");
        student.click("#split-x2");
        assertThat(student.read("#node")).contains("Solve P5");
        student.click("#step");
        student.click("#worksheet-closing-bound");
        assertThat(student.read("#node")).contains("P5 was closed", "P1 has 39", "Solve P6");
        student.click("#step");
        student.click("#worksheet-closing-whole");
        student.click("#step");
        student.click("#worksheet-closing-infeasible");
        assertThat(student.read("#node")).contains("P4 was closed as infeasible");
        assertThat(student.read("#search")).contains("Optimal: z = 40");
        student.explore("cuts");
        assertThat(student.dictionary()).contains("z = 165/4");
    }

    @Test
    void aNodeMayBeSplitBeforeItsUnsolvedSiblingWouldPruneIt() throws IOException {
        openToPractise();
        student.explore("integer");
        student.click("#step");
        student.click("#split-x2");
        student.click("#step");
        student.click("#split-x1");
        student.restart(true);
        student.explore("integer");
        assertThat(student.read("#search-tree")).contains("P4");
    }

    @Test
    void byHandANodeIsSolvedOnlyOnceTheStudentSaysSo() throws IOException {
        student.openText(SMALL);
        student.choose("#help", "#help-by-hand");
        student.explore("integer");
        student.click("#step");
        student.click("#step");
        student.click("#worksheet-node-open");
        // The limit x1 <= 2 gives s3 = 2 - x1 = -1/3 - s2/3 + 2 s1/3.
        student.enter("2");
        assertThat(student.read("#hand-feedback")).contains("new row as first written", "x1");
        student.enter("-1/3", "2/3", "-1/3");
        student.press(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(student.read("#node")).contains("Solve P1");
        student.click("#hand-say-optimal");
        assertThat(student.read("#node")).contains("P1 is solved");
    }

    @Test
    void aCutIsHintedChosenAndTyped() throws IOException {
        openToPractise();
        student.stepToTheEnd();
        student.click("#hint");
        assertThat(coach()).contains("Cut from the row of");
        student.click("#offer-cut");
        student.click("#cut-row-x2");
        student.click("#hint");
        assertThat(student.read("#worksheet-feedback")).doesNotContain("= 2/3");
        student.click("#hint");
        assertThat(student.read("#worksheet-feedback")).contains("= 2/3");
        student.enter("1/3");
        assertThat(student.read("#worksheet-feedback")).contains("drops the sign");
        student.enter("2/3");
        student.restart(true);
        student.explore("cuts");
        student.click("#worksheet-check");
        student.enter("2/3", "4/3");
        assertThat(student.read("#worksheet-feedback")).contains("still has its whole part");
        student.enter("1/3");
        student.click("#worksheet-cut-add");
        student.stepToTheEnd();
        // The cut is x1 + x2 <= 7/2, and the optimum moves to (2, 3/2).
        assertThat(student.dictionary()).contains("z = 17/2");
        student.click("#cut-row-x1");
        assertThat(student.read("#worksheet")).contains("cuts nothing off");
        student.click("#cut-row-x2");
        student.click("#worksheet-reveal");
        student.click("#worksheet-reveal");
        student.enter("1/2");
        student.click("#worksheet-cut-add");
        student.stepToTheEnd();
        assertThat(student.dictionary()).contains("z = 8");
    }
}
