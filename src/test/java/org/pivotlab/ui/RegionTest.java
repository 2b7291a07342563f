package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Samples;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Viewport;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.ui.draw.FormulaView;

class RegionTest extends WindowTest {
    @Test
    void aNeighbouringCornerPreviewsAndThenPivots() {
        student.openLesson(CHVATAL13);
        student.point(student.onPlot("0 4"));
        assertThat(student.read("#plot")).contains("next: (0, 4), z = 12");
        student.click(student.onPlot("0 4"));
        assertThat(student.read("#chip-1")).contains("z = 12", "x3↑ s3↓");
        student.click(student.onPlot("0 0"));
        assertThat(coach()).contains("z would fall from 12 to 0");
    }

    @Test
    void fromADegenerateCornerAClickChangesBasisFirst() throws IOException {
        student.openText("max x + 0y; x - y <= 0; y <= 2");
        student.click(student.onPlot("2 2"));
        assertThat(student.read("#chip-1")).contains("degenerate");
        assertThat(coach()).contains("Optimal: z = 2");
    }

    @Test
    void zoomPanAndFit() throws IOException {
        student.openText(Samples.text("course/chvatal13.lp"));
        Viewport fitted = student.plot().viewport();
        Point2D corner = student.onPlot("1 1");
        student.point(corner);
        student.robot.scroll(2, VerticalDirection.UP);
        student.settle();
        assertThat(student.plot().viewport().across().length())
                .isNotEqualTo(fitted.across().length());
        assertThat(student.onPlot("1 1").distance(corner)).isLessThan(2);
        student.robot.drag(corner).dropBy(40, 25);
        student.settle();
        assertThat(student.onPlot("1 1").distance(corner.add(40, 25))).isLessThan(4);
        student.click("#region-fit");
        assertThat(student.plot().viewport()).isEqualTo(fitted);
        student.click("#region-in");
        assertThat(student.plot().viewport().up().length())
                .isLessThan(fitted.up().length());
        student.click("#region-out");
        student.click("#region-out");
        assertThat(student.plot().viewport().up().length())
                .isGreaterThan(fitted.up().length());
        student.act(student.plot()::requestFocus);
        student.press(KeyCode.HOME);
        student.press(KeyCode.RIGHT);
        assertThat(student.plot().viewport().across().low())
                .isGreaterThan(fitted.across().low());
    }

    @Test
    void theShadowOrTheSliceOnChosenVariables() {
        student.openLesson(CHVATAL13);
        student.stepToTheEnd();
        student.choose("#region-up", "#region-up-x2");
        assertThat(student.read("#region-mode")).isEqualTo("shadow on");
        assertThat(shaded(Pen.REGION).corners())
                .containsExactlyInAnyOrder(point("0 0"), point("5/2 0"), point("0 5/3"));
        student.choose("#region-mode", "#region-mode-slice");
        assertThat(shaded(Pen.REGION).corners()).containsExactlyInAnyOrder(point("0 0"), point("2 0"), point("0 4/3"));
        assertThat(student.read("#caption")).contains("x3 = 1");
        student.choose("#region-across", "#region-across-x2");
        assertThat(shaded(Pen.REGION).corners()).contains(point("4/3 0"), point("0 2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x + y <= -1; x, y >= 0         | empty          | 0
            x + y <= 0; x, y >= 0          | a single point | 1
            x + y = 2; x, y >= 0           | a segment      | 1
            x + y <= 2; x, y free          | a half-plane   | 1
            x - y <= 0; x, y >= 0          | unbounded      | 1
            -1 <= x - y <= 1; x, y free    | a strip        | 1
            """)
    void everyShapeIsNamedAndShaded(String rows, String shape, int shadings) throws IOException {
        student.openText("max x + y;" + rows);
        assertThat(student.read("#caption")).contains("The region is " + shape);
        assertThat(student.plot().drawing().strokes())
                .filteredOn(stroke -> stroke.closed() && stroke.fill() < 1)
                .hasSize(shadings);
    }

    private String levelLine() {
        return student.marks(Figure.Boundary.class).stream()
                .filter(line -> line.pen() == Pen.LEVEL)
                .map(line -> line.label().text())
                .collect(Collectors.joining());
    }

    @Test
    void theLevelLineIsDraggedAndStopsAtACornersExactValue() throws IOException {
        student.openText("max x + y; 3x + y <= 4; x + 3y <= 6; x, y >= 0");
        Viewport fitted = student.plot().viewport();
        student.pull(student.onPlot("-1/10 1/10"), student.onPlot("1/2 1/2"));
        assertThat(levelLine()).isEqualTo("z = 1");
        student.point(student.onPlot("1 1/3").add(1, 0));
        assertThat(student.read("#plot")).contains("z = 4/3");
        student.letGo();
        assertThat(levelLine()).isEqualTo("z = 4/3");
        assertThat(student.plot().viewport()).isEqualTo(fitted);
        student.click("#region-fit");
        assertThat(levelLine()).isEqualTo("z = 0");
    }

    @Test
    void theKeysMoveTheLevelLineThroughTheCornersAndAPivotPutsItBack() {
        student.openLesson(CHVATAL13);
        student.act(student.plot()::requestFocus);
        List<String> levels = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            student.press(KeyCode.SHIFT, KeyCode.UP);
            levels.add(levelLine());
        }
        assertThat(levels).startsWith("z = 2").endsWith("z = 12", "z = 25/2", "z = 13", "z = 14", "z = 16");
        student.press(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(student.hear(student.plot())).contains("z equals 14");
        student.pivot("s1", "x1");
        assertThat(levelLine()).isEqualTo("z = 25/2");
    }

    @Test
    void theShadowOnOneVariableAndTheObjectiveHasALevelLineInAnyDimension() {
        student.openLesson(CHVATAL19);
        student.stepToTheEnd();
        assertThat(levelLine()).isEmpty();
        student.choose("#region-mode", "#region-mode-objective");
        assertThat(levelLine()).isEqualTo("z = 10");
        assertThat(student.sees("#region-up")).isFalse();
        assertThat(shaded(Pen.REGION).corners()).contains(point("32/29 10"), point("0 0"));
        student.click(student.onPlot("4/3 26/3"));
        assertThat(coach()).contains("from 10 to 26/3");
    }

    @Test
    void anEdgeThatLeavesTheSliceIsShownOnTheShadowUnlessTheSliceWasAskedFor() {
        student.openLesson(CHVATAL13);
        student.click(student.term("x2"));
        student.point(student.centre(student.row("s1")));
        assertThat(student.read("#region")).contains("shadow on", "next: (0, 0), z = 20/3");
        assertThat(levelLine()).isEmpty();
        student.press(KeyCode.ESCAPE);
        assertThat(levelLine()).isEqualTo("z = 0");
        student.choose("#region-mode", "#region-mode-slice");
        student.click(student.term("x2"));
        student.point(student.centre(student.row("s1")));
        assertThat(student.read("#plot")).contains("leaves this slice").doesNotContain("20/3");
    }

    @Test
    void linesHaveTheirRowsNamesAndOnlyTheRegionIsBlue() throws IOException {
        student.openText("max 2x + 3y; planks: x + 2y <= 8; x + y <= 6; x, y >= 0");
        student.pivot("s1", "y");
        assertThat(student.read("#plot").lines()).contains("planks", "s2").doesNotContain("s1");
        Drawing drawing = student.plot().drawing();
        assertThat(drawing.discs()).isNotEmpty().noneMatch(disc -> disc.tone() == Tone.ACCENT);
        assertThat(drawing.strokes())
                .filteredOn(stroke -> stroke.link().isPresent())
                .hasSize(4)
                .noneMatch(stroke -> stroke.tone() == Tone.ACCENT);
    }

    private boolean isLit(String selector) {
        Node node = student.find(selector);
        return student.see(() -> Student.visible(node, FormulaView.class).anyMatch(FormulaView::isLit));
    }

    @Test
    void pointingAtARowOrItsLineLightsItUpEverywhere() {
        student.openLesson(CHVATAL13);
        student.stepToTheEnd();
        for (Point2D at : List.of(student.centre(student.term("s3")), student.onPlot("2/3 3"))) {
            student.point(at);
            assertThat(List.of("#lesson", "#grid", "#working", "#pairs")).allMatch(this::isLit);
            assertThat(student.plot().litLines()).singleElement().satisfies(line -> assertThat(line.link())
                    .contains(Link.row(2)));
        }
        student.point(student.centre(student.find("#status-line .status-label")));
        assertThat(isLit("#pairs")).isFalse();
        student.point(student.centre(student.find("#pairs")).add(0, 8));
        assertThat(student.plot().litLines()).singleElement().satisfies(line -> assertThat(line.link())
                .contains(Link.row(0)));
    }
}
