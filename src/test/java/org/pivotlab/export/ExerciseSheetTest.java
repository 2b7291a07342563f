package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.Lessons;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;

class ExerciseSheetTest {
    private static final String ONE_PIVOT = "max 7 x1 - x2; x1 + x2 <= 4; x1 - x2 <= 6; x1, x2 >= 0";
    private static final String TWO_PIVOTS = "max 7 x1 + 6 x2; 2 x1 + x2 <= 4; x1 + 2 x2 <= 5; x1, x2 >= 0";

    private static List<Handout.Part> sheet(Book book, String problem, String... tasks) throws InputException {
        return AnswerKeyTest.handout(Handouts.Kind.SHEET, Lessons.read(Lessons.text(problem, tasks)), Layout.of(book))
                .parts();
    }

    private static List<String> blankTableaux(List<Handout.Part> parts) {
        return parts.stream()
                .filter(Handout.Display.class::isInstance)
                .map(part -> KeyReader.text(List.of(part))
                        .replaceAll("_+", "_")
                        .replaceAll("\n[| \n]*", "\n")
                        .replaceAll("^[| ]*", "")
                        .strip())
                .filter(text -> text.contains("_"))
                .toList();
    }

    @Test
    void aSheetHasALineForTheNameAndThePointsOfEachTaskAndOfAll() throws InputException {
        assertThat(KeyReader.text(sheet(Book.DICTIONARY, ONE_PIVOT, "goal: optimal; points: 3", "goal: bound")))
                .containsSubsequence(
                        "Name: ___", "Total: 4 points", "Task 1. (3 points)", "Task 2. (1 point)", "y1 = ___");
        assertThat(ExerciseSheet.points(Rational.of(5, 4)).text()).isEqualTo("1.25 points");
    }

    @Test
    void blankTableauxAreInTheBooksLayout() throws InputException {
        assertThat(blankTableaux(sheet(Book.DICTIONARY, ONE_PIVOT, "goal: optimal")))
                .containsOnly("_ = _ _ _\n_ = _ _ _\nz = _ _ _");
        assertThat(blankTableaux(sheet(Book.TAHA, ONE_PIVOT, "goal: optimal")))
                .containsOnly("Basic z x1 x2 s1 s2 Solution\nz _ _ _ _ _ _\n_ _ _ _ _ _ _\n_ _ _ _ _ _ _");
    }

    @ParameterizedTest
    @EnumSource(Book.class)
    void blankTableauxTellNeitherTheNumbersNorHowManyPivotsThereAre(Book book) throws InputException {
        assertThat(blankTableaux(sheet(book, ONE_PIVOT, "goal: optimal")))
                .hasSize(4)
                .isEqualTo(blankTableaux(sheet(book, TWO_PIVOTS, "goal: optimal")));
    }

    @Test
    void aLongerRunGetsMoreTableaux() throws InputException {
        String cube = "max 100 x + 10 y + w; x <= 1; 20 x + y <= 100; 200 x + 20 y + w <= 10000; x, y, w >= 0";
        // Klee and Minty's cube takes seven pivots, and so eight tableaux.
        assertThat(blankTableaux(sheet(Book.CLASSIC, cube, "goal: rule; rule: dantzig")))
                .hasSize(8);
    }

    @Test
    void theHeadingsAreLeftBlankWhereTheyAreAskedFor() throws InputException {
        assertThat(blankTableaux(sheet(Book.CLASSIC, ONE_PIVOT, "goal: first-tableau", "goal: optimal")))
                .hasSize(5)
                .noneMatch(table -> table.contains("s1"));
    }

    @Test
    void aProblemInTwoVariablesGetsEmptyAxesOnce() throws InputException {
        assertThat(sheet(Book.CLASSIC, ONE_PIVOT, "goal: optimal", "goal: bound"))
                .filteredOn(Handout.Plot.class::isInstance)
                .singleElement()
                .satisfies(plot -> assertThat(
                                PaperStyle.draw(((Handout.Plot) plot).figure()).labels())
                        .extracting(label -> label.formula().text())
                        .containsExactly("x1", "x2"));
        assertThat(sheet(Book.CLASSIC, "max x + y + w; x + y + w <= 1", "goal: optimal"))
                .noneMatch(Handout.Plot.class::isInstance);
    }

    @Test
    void aTaskInWordsGetsRoomToWrite() throws InputException {
        List<Handout.Part> parts = sheet(Book.DICTIONARY, ONE_PIVOT, "goal: text; ask: Why?; answer: Tight");
        assertThat(parts).contains(new Handout.WritingSpace(9));
        assertThat(KeyReader.text(parts)).doesNotContain("Tight");
    }
}
