package org.pivotlab.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.working.WorkingSheet;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.hand.HandBox;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.worksheet.NewVariable;

/**
 * The Wyndor Glass problem, whose last tableau is, under s2 and s3: s1 = 2 (1/3, -1/3), x2 = 6 (1/2, 0) and
 * x1 = 2 (-1/3, 1/3), with the prices 3/2 and 1. The expected numbers were worked from that by hand.
 */
class ChangeByHandTest {
    private static final String ROWS = "x1 <= 4; 2 x2 <= 12; 3 x1 + 2 x2 <= 18; ";
    private static final Problem WYNDOR = Samples.problem("max 3 x1 + 5 x2; " + ROWS + "x1, x2 >= 0");
    private static final Problem MORE_TIME = new Parameter.Right(1).set(WYNDOR, Rational.of(24));

    private static Derivation changed(Problem revised, Book book) {
        return Derivation.of(Solution.of(WYNDOR).state(), new Move.Amend(revised), Layout.of(book));
    }

    private static List<TableauBox> boxes(Problem revised, Book book) {
        return HandBoxes.ofTableau(changed(revised, book), true);
    }

    private static String slip(HandBox box, String typed) {
        return box.slip(typed).orElseThrow().text();
    }

    @Test
    void aNewRightSideAsksForTheRightColumnAndNamesItsSlips() {
        List<TableauBox> boxes = boxes(MORE_TIME, Book.CLASSIC);
        assertThat(boxes).extracting(HandBox::answer).containsExactly("6", "12", "-2", "54");
        HandBox x1 = boxes.get(2);
        assertThat(x1.sum().text()).isEqualTo("0 × 4 + (−1/3) × 24 + 1/3 × 18 = −2");
        assertThat(slip(x1, "2")).contains("before the change");
        assertThat(slip(x1, "-4")).contains("only what the change adds");
        assertThat(slip(x1, "6")).contains("wrong sign");
        assertThat(slip(x1, "18")).contains("as the problem has it");
        assertThat(slip(x1, "14/3")).contains("a column");
    }

    @Test
    void aBasicCostAsksForTheObjectiveRowAndANewProductForItsColumn() {
        assertThat(boxes(new Parameter.Cost("x1").set(WYNDOR, Rational.of(9)), Book.CLASSIC))
                .extracting(HandBox::answer)
                .containsExactly("-1/2", "3", "48");
        List<Rational> column = List.of(Rational.of(2), Rational.of(3), Rational.ONE);
        Problem larger = new NewVariable("x3", Rational.of(4), column).addedTo(WYNDOR);
        assertThat(boxes(larger, Book.CLASSIC))
                .extracting(HandBox::answer)
                .containsExactly("8/3", "3/2", "-2/3", "3/2");
    }

    @Test
    void aNewRowIsWrittenInTheNonbasicVariables() {
        Problem narrower = Samples.problem("max 3 x1 + 5 x2; " + ROWS + "2 x1 + 3 x2 <= 20; x1, x2 >= 0");
        List<TableauBox> boxes = boxes(narrower, Book.CLASSIC);
        assertThat(boxes).extracting(HandBox::answer).containsExactly("0", "0", "0", "-5/6", "-2/3", "1", "-2");
        assertThat(slip(boxes.get(0), "2")).contains("new row as first written");
        assertThat(slip(boxes.get(6), "2")).contains("not the sign");
        assertThat(slip(boxes.get(6), "42")).contains("with the wrong sign");
        assertThat(new WorkingSheet(changed(narrower, Book.DICTIONARY))
                        .step(1)
                        .lines()
                        .text())
                .contains("20 − 2 x1 − 3 x2");
    }

    @Test
    void aCutsWorkingEndsInItsRow() {
        // x2 = 4/3 + s1/3 - 2 s2/3 gives the cut 2 s1/3 + 2 s2/3 >= 1/3.
        SimplexState end = Solution.of(
                        Samples.problem("max 2 x1 + 3 x2; 2 x1 + x2 <= 6; x1 + 2 x2 <= 5; x1, x2 >= 0; x1, x2 integer"))
                .state();
        Derivation cut = Derivation.of(end, new Move.Cut(end.dictionary().form().named("x2")), Layout.DICTIONARY);
        List<String> lines =
                new WorkingSheet(cut).step(0).lines().text().lines().toList();
        assertThat(lines.get(0)).contains("2/3 s1", "2/3 s2", "≥ 1/3");
        assertThat(lines.get(lines.size() - 1)).contains("s3 = −1/3 + 2/3");
    }
}
