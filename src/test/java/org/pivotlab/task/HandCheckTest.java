package org.pivotlab.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.Samples;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.TableauBox;

/** On Chvatal13, where s1 leaves and x1 enters, and on a problem with M; the right entries are the course's, or worked on paper. */
class HandCheckTest {
    private static final String WITH_M = "min 3x1 + 2x2; 2x1 + x2 >= 10; x1 + 3x2 >= 15";

    private static Derivation pivot(SimplexState state, String leaving, String entering, String notation) {
        StandardForm form = state.dictionary().form();
        return Derivation.of(
                state,
                new Move.Pivot(form.named(leaving), form.named(entering)),
                Layout.read(notation).orElseThrow());
    }

    private static SimplexState chvatal13() {
        return new Simplex(Samples.course("chvatal13")).start();
    }

    private static void expect(List<TableauBox> boxes, String id, String typed, String named) {
        Optional<Sentence> slip = boxes.stream()
                .filter(box -> box.id().equals(id))
                .findFirst()
                .orElseThrow()
                .slip(typed);
        if (named == null) {
            assertThat(slip.map(Sentence::text)).isEmpty();
        } else {
            assertThat(slip.orElseThrow().text().replace('−', '-')).contains(named);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            emptyValue = "",
            textBlock =
                    """
            dictionary | entry-2-0            | 1/2      |
            dictionary | entry-2-0            | 2/4      |
            dictionary | entry-2-0            | 0,5      |
            dictionary | entry-0-1            | − 1/2    |
            dictionary | entry-1-3            | ''       |
            dictionary | entry-0-2            | 3/2      | changes sign when it changes sides
            dictionary | entry-0-2            | -3       | must be divided by 2
            dictionary | entry-3-2            | 4        | the old entry
            dictionary | entry-3-2            | 23/2     | with the wrong sign: 4 - 5 × (-3/2) = 23/2
            dictionary | entry-3-2            | -15/2    | Add the old entry
            dictionary | entry-3-2            | -11      | before it was solved: 4 + 5 × (-3) = -11
            dictionary | entry-3-2            | 7        | That is not it
            dictionary | entry-3-0            | 12.501   | rounded
            dictionary | entry-3-0            | ''       | not 0
            dictionary | entry-3-0            | 1/0      | is not a number
            taha       | cell-s2-x2           | -5       |
            taha       | cell-s2-x2           | -11      | 1 - 4 × 3 = -11
            taha       | cell-s2-x2           | 7        | with the wrong sign: 1 + 4 × 3/2 = 7
            taha       | cell-s2-x2           | -1/2     | only once
            taha       | cell-s2-x2           | 5        | the sign is wrong
            taha       | cell-x1-x2           | 6        | multiplies by the pivot
            taha       | cell-x1-x2           | 2/3      | upside down
            taha       | cell-objective-x2    | 7/2      |
            taha       | cell-objective-z     | ''       |
            cj-zj      | cell-objective-x2    | -7/2     |
            cj-zj      | cell-objective-x2    | 7/2      | That is zj - cj
            cj-zj      | cell-zj-x2           | 0        | cost of the variable that left
            cj-zj      | cell-x1-basic-cost   | 5        |
            revised    | cell-s3-inverse-s1   | -3/2     |
            revised    | cell-objective-inverse-s1 | 5/2 |
            revised    | cell-objective-x3    | -1/2     | the cost first
            taha       | operation-x1         | R1 ÷ 2   |
            taha       | operation-x1         | 1/2 R1   |
            taha       | operation-x1         | R1 × 2   | leaves 4 under x1
            taha       | operation-s2         | R2 − 4R1 |
            taha       | operation-s2         | L2 <- L2 - 2 L1 |
            taha       | operation-s2         | -4R1 + R2 -> R2 |
            taha       | operation-s2         | R2 + 4R1 | leaves 8 under x1
            taha       | operation-s2         | R3 - 4R1 | This row is Row 2
            taha       | operation-objective  | R0 + 5R1 |
            edexcel    | operation-objective  | R4 + 5R1 |
            edexcel    | operation-objective  | plus 5   | Write a row operation like
            """)
    void entries(String notation, String box, String typed, String slip) {
        expect(HandBoxes.ofTableau(pivot(chvatal13(), "s1", "x1", notation), true), box, typed, slip);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            classic | cell-objective-x1    | 3M-3  |
            classic | cell-objective-x1    | -3+3M |
            classic | cell-objective-x1    | -3    | as first written
            classic | cell-objective-x1    | 3M+3  | not the part without
            classic | cell-objective-x1    | 2M-3  | not the multiple
            classic | cell-objective-x1    | -3M-3 | with the wrong sign
            classic | cell-objective-right | 25M   |
            classic | cell-a1-s1           | -1    |
            classic | cell-a1-s1           | 1     | a surplus is taken off
            cj-zj   | cell-objective-x2    | 2-4M  |
            cj-zj   | cell-costs-a1        | -M    | When minimizing
            """)
    void theFirstTableauWithM(String notation, String box, String typed, String slip) {
        SimplexState start = new Simplex(Samples.problem(WITH_M)).start();
        expect(
                HandBoxes.ofTableau(
                        Derivation.of(
                                start,
                                new Move.StartArtificials(true),
                                Layout.read(notation).orElseThrow()),
                        true),
                box,
                typed,
                slip);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            emptyValue = "",
            textBlock =
                    """
            dictionary | x1 | 5    |
            dictionary | x1 | (5/2)/(1/2) |
            dictionary | x1 | 2.5 ÷ 0.5 = 5 |
            dictionary | s2 | ''   |
            dictionary | s2 | none |
            dictionary | s2 | 1    | no limit
            dictionary | x1 | 1/5  | upside down
            dictionary | x1 | 2,5  | Divide it by 1/2
            dictionary | x1 | -5   | divides 5/2 by -1/2, signs and all
            classic    | x1 | -5   | is not negative
            classic    | s2 | 1/0  |
            classic    | s2 | 1/0 (ignore) |
            classic    | s3 | ''   | has a ratio
            """)
    void ratios(String notation, String row, String typed, String slip) {
        Derivation first = pivot(chvatal13(), "s1", "x1", notation);
        expect(HandBoxes.ofRatios(first, first.after().dictionary().form().named("x3")), "ratio-" + row, typed, slip);
    }

    @ParameterizedTest
    @EnumSource(Book.class)
    void everyBoxTakesItsOwnAnswerAndNoOtherNumber(Book book) {
        for (int seed = 0; seed < 40; seed++) {
            Simplex simplex = new Simplex(Samples.random(seed, 3, 3));
            SimplexState state = simplex.start();
            for (Move move : Solution.from(
                            state, new Plan(List.of(Procedure.values()).get(seed % 4), Rule.BLAND))
                    .moves()) {
                Derivation derivation = Derivation.of(state, move, Layout.of(book));
                for (TableauBox box : HandBoxes.ofTableau(derivation, true)) {
                    assertThat(box.slip(box.answer()))
                            .as("%s in %s", box.answer(), box.id())
                            .isEmpty();
                    assertThat(box.slip("1234/7")).isPresent();
                }
                state = derivation.after().state();
            }
        }
    }
}
