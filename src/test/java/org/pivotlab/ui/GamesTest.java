package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Viewport;
import org.pivotlab.ui.draw.FormulaView;
import org.pivotlab.ui.draw.PlotView;

class GamesTest extends WindowTest {
    private static final String HIDING = ",boat,foot,half\nwood,4,-1,1\nmarsh,-2,3,0\n";

    /** What the matrix shows where a row's name and a column's name meet, or the one name that is given. */
    private Point2D at(String row, String column) {
        Node matrix = student.find("#payoffs");
        List<FormulaView> cells =
                student.see(() -> Student.visible(matrix, FormulaView.class).toList());
        Function<String, List<Point2D>> places = text -> cells.stream()
                .filter(cell -> cell.text().equals(text))
                .map(student::centre)
                .toList();
        Optional<Point2D> left = places.apply(row).stream().min(Comparator.comparingDouble(Point2D::getX));
        Optional<Point2D> top = places.apply(column).stream().min(Comparator.comparingDouble(Point2D::getY));
        return new Point2D(
                top.or(() -> left).orElseThrow().getX(),
                left.or(() -> top).orElseThrow().getY());
    }

    private void strikeRow(String row, String by) {
        student.click(at(row, "?"));
        student.click(at(by, "?"));
    }

    private void strikeColumn(String column, String by) {
        student.click(at("?", column));
        student.click(at("?", by));
    }

    private void typeMix(String... weights) {
        for (int k = 0; k < weights.length; k++) {
            student.fill("#share-" + (k + 1), weights[k]);
        }
        student.press(KeyCode.ENTER);
    }

    private String verdict() {
        return student.read("#minimax-verdict");
    }

    private void open(String lesson) {
        student.openDirectly(Path.of("lessons", lesson + ".md"));
    }

    @Test
    void theFirstLessonIsPlayedThroughWithItsMistakes() {
        student.openLesson("Games with a safe choice");
        strikeRow("low", "fair");
        assertThat(coach())
                .contains(
                        "That does not dominate it. When Column plays flyers, Row gets 3 with low, and only 2 with fair.");
        assertThat(student.sees("#chip-1")).isFalse();
        strikeRow("high", "fair");
        assertThat(coach()).contains("high is struck out");
        strikeColumn("radio", "posters");
        assertThat(coach()).contains("When Row plays low, Column pays −1 with radio, and as much as 4 with posters.");
        strikeColumn("posters", "radio");
        strikeColumn("flyers", "radio");
        strikeRow("low", "fair");
        assertThat(student.read("#matrix-size")).startsWith("1 × 1");

        student.click("#open-problem-1");
        student.click("#game-no-saddle");
        assertThat(coach()).contains("There is one. 2 is the least of row R2");
        student.click(at("R1", "C2"));
        assertThat(coach())
                .contains("Row would change to R2, and get 2 instead of 1", "Column would change to C3, and pay −3");
        student.click(at("R2", "C2"));
        assertThat(verdict()).startsWith("The value is 2.");

        student.click("#open-problem-2");
        student.click("#game-no-saddle");
        assertThat(coach()).contains("only −1 for Row", "as much as 1");
        student.click("#task-5 #option-3");
        student.click("#task-5 #task-check");
        assertThat(student.read("#progress")).isEqualTo("5 of 5 done");
    }

    @Test
    void aSliderThatHasBeenSetStaysWhileOthersCanGiveWay() {
        student.openDirectly(Path.of("lessons", "morra.md"));
        for (int strategy : List.of(2, 3)) {
            student.pull(
                    student.centre(student.find("#share-slider-" + strategy + " .thumb")),
                    student.centre(student.find("#share-slider-" + strategy)));
            student.letGo();
        }
        assertThat(Stream.of(1, 2, 3, 4).map(k -> student.read("#share-" + k))).containsExactly("0", "1/2", "1/2", "0");
        assertThat(student.read("#progress")).startsWith("1 of");
        student.fill("#share-1", "1/4");
        student.press(KeyCode.ENTER);
        assertThat(Stream.of(1, 2, 3, 4).map(k -> student.read("#share-" + k)))
                .containsExactly("1/4", "1/4", "1/2", "0");
    }

    @Test
    void anAverageThatNeverMovesIsDrawnOnTheScaleOfThePayoffs() {
        student.openDirectly(Path.of("lessons", "morra.md"));
        typeMix("0", "3", "2", "0");
        student.click("#page-play");
        student.click("#rounds-100");
        Viewport.Range up =
                ((PlotView) student.find("#average-plot")).viewport().up();
        // The payoffs run from −4 to 4.
        assertThat(up.low()).isBetween(Rational.of(-8), Rational.of(-4));
        assertThat(up.length()).isBetween(Rational.of(8), Rational.of(16));
    }

    @Test
    void aMixIsSetByBoxesSlidersAndTheEnvelope() throws IOException {
        student.openText(HIDING);
        student.click("#game-mix-even");
        assertThat(coach()).contains("Row gets at least 1/2", "best reply is half");
        student.fill("#share-1", "1/5");
        student.press(KeyCode.ENTER);
        assertThat(student.read("#share-2")).isEqualTo("4/5");
        assertThat(coach()).contains("at least −4/5", "best reply is boat");
        student.fill("#share-1", "lots");
        student.click("#game-mix-set");
        assertThat(student.read("#mix-note")).contains("\"lots\" is not a number");

        student.pull(student.centre(student.find("#share-slider-1 .thumb")), student.centre(student.find("#share-1")));
        assertThat(verdict()).contains("at least −1.");
        assertThat(student.sees("#chip-3")).isFalse();
        student.letGo();
        assertThat(student.read("#chip-3")).contains("v ≥ −1");

        student.pull(student.onPlot("#envelope", "1/10 0"), student.onPlot("#envelope", "41/100 0"));
        student.letGo();
        assertThat(coach()).contains("at least 2/5", "best replies are boat, half");
        student.click(student.onPlot("#envelope", "3/5 3/5"));
        student.click("#mixer-column");
        typeMix("0", "1", "1");
        assertThat(verdict()).contains("between 3/5 and 3/2");
        typeMix("0", "1", "4");
        assertThat(student.read("#mix-note")).contains("divided by their sum, 5");
        assertThat(verdict()).startsWith("The value is 3/5.");
        student.click("#undo");
        assertThat(verdict()).contains("between");
        student.click("#chip-0");
        assertThat(student.read("#share-1")).isEmpty();
    }

    @Test
    void aStrategyIsStruckOutByAMixAndTheColumnPlayerHasAnEnvelope() throws IOException {
        student.openText("4 0\n0 4\n1 1\n");
        student.click(student.onPlot("#envelope", "1/2 3"));
        assertThat(coach()).contains("Column pays at most 2");
        student.click("#mixer-row");
        typeMix("1", "1", "0");
        student.click(at("R3", "?"));
        student.click("#game-drop");
        assertThat(student.sees("#game-by-mix")).isFalse();
        student.click(at("R3", "?"));
        student.click("#game-by-mix");
        assertThat(coach()).contains("R3 is struck out: 1/2 · R1 + 1/2 · R2 does better");
    }

    @ParameterizedTest
    @ValueSource(strings = {"row", "column"})
    void eitherProgramIsPivotedAndGivesBothStrategies(String player) throws IOException {
        student.openText(HIDING);
        student.click("#page-" + player + "-program");
        assertThat(student.read("#statement"))
                .contains(player.equals("row") ? "v − 4 x1 + 2 x2 ≤ 0" : "v − 4 y1 + y2 − y3 ≥ 0");
        assertThat(student.find("#game-use").isDisabled()).isTrue();
        student.click("#step .label");
        student.pivot(player.equals("row") ? "s4−" : "s3−", "x0");
        student.stepToTheEnd();
        assertThat(student.read("#strategies"))
                .contains("wood x1 = 3/5", "marsh x2 = 2/5", "boat y1 = 0", "foot y2 = 1/5", "half y3 = 4/5");
        assertThat(verdict()).startsWith("The value is 3/5.");
        String last = student.dictionary();
        student.restart(true);
        assertThat(student.dictionary()).isEqualTo(last);
        student.click("#game-use");
        assertThat(student.read("#chip-2")).contains("solved");
        assertThat(student.sees("#explore")).isFalse();
        student.click("#page-" + player + "-program");
        student.choose("#history-clear", "#history-clear-confirm");
        assertThat(student.sees("#chip-1")).isFalse();
        student.click("#page-game");
        assertThat(verdict()).startsWith("The value is 3/5.");
    }

    private List<String> plotted() {
        PlotView plot = (PlotView) student.find("#average-plot");
        return plot.figure().marks().stream()
                .flatMap(mark -> mark instanceof Figure.Boundary line
                        ? Stream.of(line.label().text())
                        : mark instanceof Figure.Dot dot
                                ? Stream.of(dot.at().x() + ": " + dot.at().y())
                                : Stream.empty())
                .toList();
    }

    @Test
    void roundsArePlayedAgainstAFixedOrAnOptimalOpponent() throws IOException {
        student.openText(HIDING);
        student.click("#page-play");
        student.choose("#game-opponent", "#opponent-1");
        student.click(at("wood", "?"));
        student.click(at("marsh", "?"));
        student.click(at("wood", "foot"));
        assertThat(coach()).contains("Round 3: you played wood, and Column played boat. You win 4.", "6 in all");
        assertThat(plotted()).containsExactly("3: 2", "value 3/5 ≈ 0.6");
        student.click("#hint");
        assertThat(coach()).contains("done best with wood");
        student.click("#rounds-100");
        assertThat(plotted()).contains("your mix expects 1");
        student.restart(true);
        assertThat(coach()).contains("Round 103");

        student.click("#student-column");
        student.click("#rounds-1000");
        student.click("#step");
        assertThat(student.find("#undo").isDisabled()).isTrue();
        assertThat(coach()).contains("Round 1001", "Row played");
        student.click("#game-new-match");
        assertThat(coach()).contains("You are Column");
        student.choose("#game-opponent", "#opponent-set");
        assertThat(student.read("#game-opponent")).contains("an even mix");
    }

    @Test
    void kuhnsPokerGoesFromRulesToBluffs() {
        open("kuhn");
        student.point(at("113", "114"));
        assertThat(student.read("#game-entry"))
                .contains("113 against 114", "3 (plan 3) 2 (plan 1) bet, pass 1", "average of 6 deals 0");
        student.act(() -> student.find("#payoffs").requestFocus());
        student.robot.scroll(3, VerticalDirection.DOWN);
        student.settle();
        assertThat(student.read("#payoffs")).contains("221");
        student.click("#plan-row-1-3");
        student.click("#plan-row-1-1");
        assertThat(coach()).contains("With card 1, plan 1 does not dominate plan 3");
        for (String claim : List.of(
                "row-1-2 1",
                "row-3-1 2",
                "column-1-2 1",
                "column-1-4 3",
                "column-3-1 4",
                "column-3-2 4",
                "column-3-3 4",
                "row-2-3 2",
                "column-2-3 1",
                "column-2-4 2")) {
            student.click("#plan-" + claim.substring(0, claim.length() - 2));
            student.click("#plan-" + claim.replaceFirst("\\d ", ""));
        }
        assertThat(student.read("#matrix-size")).startsWith("8 × 4");
        assertThat(student.read("#task-2")).contains("done");
        student.click("#game-to-game");
        student.click("#game-no-saddle");
        assertThat(student.find("#hint").isDisabled()).isTrue();
        student.click("#game-to-program");
        student.stepToTheEnd();
        student.click("#game-use");
        assertThat(verdict()).startsWith("The value is −1/18.");
        assertThat(student.read("#game-rates")).contains("B bet after “pass” 1/3 0 1");
    }

    @Test
    void openTasksCoverTheProgramAndTheValue() {
        open("morra");
        student.click("#page-row-program");
        assertThat(student.sees("#grid")).isFalse();
        student.click("#step");
        student.fill(
                "#blank-problem",
                "max v; v <= -2x2 + 3x3; v <= 2x1 - 3x4; v <= -3x1 + 4x4; v <= 3x2 - 4x3; x1 + x2 + x3 + x4 = 1; x1, x2, x3, x4 >= 0; v free");
        student.press(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(student.dictionary()).contains("s5−");
        assertThat(student.find("#dictionary").getLayoutBounds().getWidth()).isGreaterThan(500);
        student.click("#page-game");
        assertThat(student.sees("#chip-1")).isFalse();
        student.click("#page-column-program");
        student.click("#page-play");
        assertThat(plotted()).isEmpty();
        student.click("#uncover");
        assertThat(plotted()).containsExactly("value 0");
    }

    @Test
    void theKeyboardHintsStepAndRunAllWork() throws IOException {
        student.openText("3 -1 4\n2 1 3\n-2 0 1\n");
        student.press(KeyCode.F1);
        assertThat(coach()).contains("Row has no need of R3");
        student.press(KeyCode.F1);
        assertThat(coach()).contains("R2 dominates R3");
        Stream.of(KeyCode.DOWN, KeyCode.ENTER, KeyCode.ESCAPE).forEach(student::press);
        assertThat(coach()).doesNotContain("Is R1");
        Stream.of(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER, KeyCode.UP, KeyCode.SPACE, KeyCode.RIGHT)
                .forEach(student::press);
        assertThat(coach()).contains("R3 is struck out");
        assertThat(student.hear(student.focused())).isEqualTo("Row plays R2, Column plays C1, 2");
        student.choose("#help", "#help-practice");
        assertThat(student.read("#payoffs")).doesNotContain("min");
        student.choose("#help", "#help-demonstrate");
        assertThat(coach()).contains("C2 dominates C1");
        student.press(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(student.read("#matrix-size")).startsWith("2 × 2");
        student.choose("#run", "#pace-fast");
        student.press(KeyCode.SHORTCUT, KeyCode.R);
        student.waitUntil(() -> student.scene().lookup("#hint").isDisabled());
        student.settle();
        assertThat(verdict()).startsWith("The value is 1.");
        student.click("#chip-1");
        student.click("#history-replay");
        student.waitUntil(() -> student.scene().lookup("#hint").isDisabled());
        student.choose("#history-clear", "#history-clear-confirm");
        assertThat(student.read("#matrix-size")).startsWith("3 × 3");
    }

    @Test
    void aMatrixIsTypedCorrectedAndEditedAgain() {
        student.click("#new");
        student.click("#editor-kind-game");
        assertThat(student.read("#preview")).contains("up 3 −1 2");
        student.type("1 0\n0 x");
        assertThat(student.read("#messages")).contains("Row 2, column 2: \"x\" is not a number");
        student.press(KeyCode.BACK_SPACE);
        student.type("3");
        student.click("#editor-kind-program");
        assertThat(student.read("#preview")).contains("maximize");
        student.click("#editor-kind-game");
        student.click("#editor-start");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("The value is 3/4.");
        student.press(KeyCode.SHORTCUT, KeyCode.E);
        assertThat(student.read("#preview")).contains("R2 0 3");
        student.press(KeyCode.SHORTCUT, KeyCode.A);
        student.type("max x; x <= 3");
        assertThat(student.read("#editor-start")).isEqualTo("Start pivoting");
    }

    @Test
    void aMatrixIsPastedOrRefusedAndAnotherIsMade() throws IOException {
        student.act(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "\tl\tr\nu\t0,5\t0\nd\t0\t1\n")));
        student.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        student.click("#editor-start");
        assertThat(student.read("#payoffs")).contains("1/2");
        student.click("#decimals");
        assertThat(student.read("#payoffs")).contains("0.5").doesNotContain("1/2");
        student.click("#lesson-another");
        student.click("#game-no-saddle");
        assertThat(coach()).contains("No saddle point");
        student.openText("1,2,3\n4,5\n6,7,8\n");
        assertThat(student.read("#banner")).contains("Row 2, column 3 is missing");
    }

    @Test
    void workSurvivesAChangeOfLanguageAndNothingIsCutShort() {
        open("well");
        strikeRow("rock", "well");
        student.click("#view");
        student.click("#view-language");
        student.click("#language-fr");
        assertThat(coach()).contains("On raye pierre");
        for (String page : List.of("game", "row-program", "column-program", "play")) {
            student.click("#page-" + page);
            assertThat(student.cutShort()).as(page).isEmpty();
        }
    }
}
