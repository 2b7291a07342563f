package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.exact.Rational;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Point;
import org.pivotlab.ui.draw.PlotView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.draw.SolidView;

class ApproachesWindowTest extends WindowTest {
    private static final String PLOT = "#approach-plot";

    private void open(String lesson) {
        student.openDirectly(Path.of("lessons", lesson + ".md"));
        student.settle();
    }

    private PlotView plot() {
        return (PlotView) student.find(PLOT);
    }

    private List<Figure.Curve> curves(Pen pen) {
        return plot().figure().marks().stream()
                .filter(Figure.Curve.class::isInstance)
                .map(Figure.Curve.class::cast)
                .filter(curve -> curve.pen() == pen)
                .toList();
    }

    private Point ring() {
        return plot().figure().marks().stream()
                .filter(Figure.Dot.class::isInstance)
                .map(Figure.Dot.class::cast)
                .filter(dot -> dot.glyph() == Figure.Glyph.RING)
                .findFirst()
                .orElseThrow()
                .at();
    }

    /** Of a table with so many lines under its headings. */
    private Point2D line(String table, int line, int lines) {
        return student.down(table, (line + 1.5) / (lines + 1));
    }

    @Test
    void aBrokenRowIsPreviewedAndCutAndAKeptOneIsRefused() {
        open("ellipsoid");
        assertThat(student.read("#walls")).contains("x1 + 2 x2 ≥ 4 ≈ 0 ✗", "x1 + x2 ≤ 5 ≈ 0 ✓");
        student.click(line("#walls", 2, 6));
        assertThat(coach()).contains("The centre keeps x1 + x2 ≤ 5");
        student.click("#approach-accept");
        assertThat(coach()).contains("The centre breaks x1 + 2 x2 ≥ 4");
        student.point(line("#walls", 0, 6));
        List<Point> previewed = curves(Pen.PREVIEW).get(0).points();
        student.click(line("#walls", 0, 6));
        assertThat(curves(Pen.BODY).get(0).points()).isEqualTo(previewed);
        // In the plane the ratio is 4 over 3 times the root of 3.
        assertThat(coach()).contains("≈ 0.77 of the last", "≈ 0.846");
        student.click("#approach-accept");
        assertThat(student.read("#walls")).contains("level");
        assertThat(student.read("#lesson")).contains("1 of 4 done");
    }

    @Test
    void aRowIsPickedOnThePictureOrFromTheMenuAndTheHistoryBranches() {
        open("ellipsoid");
        student.click(student.onPlot(PLOT, "-6 5"));
        student.click("#undo");
        student.choose("#approach-cut", "#cut-1");
        assertThat(List.of(student.read("#chip-1"), student.read("#chip-2"))).containsExactly("cut 1\ns1", "cut 1\ns2");
        student.click("#chip-1");
        assertThat(coach()).contains("parallel to x1 + 2 x2 ≥ 4");
        student.click("#history-replay");
        student.waitUntil(() -> Student.visible(student.scene().lookup("#coach"), RemarkView.class)
                .anyMatch(said -> said.text().contains("parallel to 3 x1 + x2 ≥ 3")));
        student.choose("#history-clear", "#history-clear-confirm");
        student.settle();
        assertThat(student.sees("#chip-1")).isFalse();
        assertThat(coach()).contains("The first ellipsoid");
    }

    @Test
    void eachBoxKeepsItsOwnWorkAcrossARestart() {
        open("shrinking-simplices");
        student.click("#approach-answer");
        student.click("#approach-answer");
        assertThat(student.read("#reductions")).contains("For the picture the box is 4", "Bisection");
        student.choose("#routes", "#approach-route-simplices");
        student.settle();
        assertThat(student.sees("#chip-1")).isFalse();
        student.click("#approach-finish");
        String ending = coach();
        assertThat(ending).contains("(1, 3)", "z = 7", "after rounding: 0");
        student.restart(true);
        student.settle();
        assertThat(coach()).isEqualTo(ending);
        student.choose("#routes", "#approach-route-simplices-tight");
        student.settle();
        assertThat(student.sees("#chip-2")).isTrue();
    }

    @Test
    void zoomingInFollowsTheBodyAndThreeVariablesAreDrawnInSpaceOrAsAShadow() {
        open("ellipsoid");
        IntStream.range(0, 7).forEach(k -> student.click("#approach-answer"));
        Rational wide = plot().viewport().across().length();
        student.click("#approach-close");
        assertThat(plot().viewport().across().length().times(2)).isLessThan(wide);
        open("chvatal13");
        student.explore("simplices");
        assertThat(((SolidView) student.find("#approach-solid"))
                        .solid().wires().stream().filter(wire -> wire.tone() == Tone.WARNING))
                .hasSize(6);
        student.click("#approach-space");
        assertThat(curves(Pen.BODY)).hasSize(1);
        student.choose("#approach-up", "#approach-up-x3");
        assertThat(plot().figure().up().text()).isEqualTo("x3");
    }

    @Test
    void theSliderRunsAlongTheCentralPathAndNewtonStepsCloseTheGap() {
        open("central-path");
        assertThat(curves(Pen.CONTOUR)).hasSize(5);
        Point2D thumb = student.centre(student.find("#mu .thumb"));
        student.pull(thumb, thumb.add(400, 0));
        student.letGo();
        assertThat(ring().x().approximate()).isCloseTo(5, within(0.02));
        assertThat(student.read("#mu-caption")).contains("μ ≈ 0.001");
        student.click("#approach-aim-2");
        assertThat(coach()).contains("from ≈ 50 to ≈ 25");
        assertThat(student.read("#mu-caption")).contains("μ ≈ 5,");
        student.press(KeyCode.ENTER);
        assertThat(coach()).contains("to ≈ 12.5");
        student.click("#approach-finish");
        assertThat(coach()).contains("(5, 3)", "z = 11");
    }

    @Test
    void theTableAndTheWordsFollowTheSliderAndThenTheSteps() {
        open("central-path");
        student.act(() -> ((Slider) student.find("#mu")).setValue(5));
        assertThat(student.read("#mu-caption")).contains("At the slider: μ ≈ 0.001");
        assertThat(coach()).contains("multiplier is μ ≈ 0.001", "where μ ≈ 10").doesNotContain("≈ 50");
        // Near the optimum (5, 3), the first row has the slack 5, and the second the price 5/8.
        assertThat(student.read("#walls")).containsPattern("s1 ≈ (5|4\\.99)").contains("≈ 0.62", "≈ 0.001");
        student.click("#approach-aim-2");
        assertThat(student.read("#mu-caption")).contains("At this step: μ ≈ 5,");
        assertThat(student.read("#walls")).doesNotContain("≈ 0.001");
        student.click("#approach-aim-100");
        String objective = student.read("#mu-caption").replaceAll(".*, ", "");
        assertThat(coach()).contains("Here " + objective + ",");
    }

    @Test
    void theBallMovesInThePlaneAndAStallIsCalledOne() {
        open("improving-direction");
        assertThat(student.read("#reductions")).contains("conjecture");
        student.click("#hint");
        assertThat(coach()).contains("slide");
        student.click("#approach-move");
        assertThat(coach()).contains("Slide", "nearest constraints: 2", "Invariants checked");
        Drawing.Stroke ball = plot().drawing().strokes().stream()
                .filter(stroke -> stroke.closed() && stroke.tone() == Tone.WARNING)
                .findFirst()
                .orElseThrow();
        Function<ToDoubleFunction<Drawing.Spot>, Double> extent =
                part -> ball.spots().stream().mapToDouble(part).max().orElseThrow()
                        - ball.spots().stream().mapToDouble(part).min().orElseThrow();
        assertThat(extent.apply(Drawing.Spot::x) / extent.apply(Drawing.Spot::y))
                .isCloseTo(1, within(0.03));
        student.click("#approach-jump");
        assertThat(coach()).contains("Jump");
        open("chvatal13");
        student.explore("direction");
        assertThat(student.read("#reductions"))
                .contains(
                        "cannot move in this problem itself",
                        "The primal-dual (10 free variables, 20 rows)",
                        "The double primal-dual (31 free");
        student.click("#approach-finish");
        assertThat(coach()).contains("Stalled after 400").doesNotContain("13");
    }

    @Test
    void sideBySideLeadsToEachMethod() {
        open("five-methods");
        assertThat(student.read("#contest")).contains("Simplex method 7 z = 125", "stalled");
        assertThat(((SolidView) student.find("#contest-solid")).solid().wires()).hasSize(5);
        student.click(line("#contest", 2, 5));
        student.click("#methods-next");
        assertThat(student.read("#contest-about")).contains("Newton");
        student.click("#methods-open");
        assertThat(student.sees("#mu")).isTrue();
    }

    @Test
    void practiceLeavesTheBrokenRowsToBeFound() {
        open("ellipsoid");
        student.choose("#help", "#help-practice");
        assertThat(student.read("#walls")).doesNotContain("✗", "✓");
        student.point(line("#walls", 0, 6));
        assertThat(curves(Pen.PREVIEW)).isEmpty();
    }

    @Test
    void aProblemThatCannotBeDrawnIsRefusedWithTheLimit() throws IOException {
        student.openText("max x; x <= 1");
        student.explore("ellipsoid");
        assertThat(student.read("#tool-ellipsoid")).contains("2 to 8 variables");
    }
}
