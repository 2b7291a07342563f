package org.pivotlab.explain.iterative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Games;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.figure.Solid;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.Point;
import org.pivotlab.iterative.Approach;
import org.pivotlab.iterative.Body;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.IterativeRuns;
import org.pivotlab.iterative.IterativeState;
import org.pivotlab.iterative.MethodSetup;
import org.pivotlab.iterative.RegionAnalysis;
import org.pivotlab.lp.Problem;
import org.pivotlab.util.Lists;

class IterativeSheetTest {
    private static Drawing.Spot measure(Formula label) {
        return new Drawing.Spot(7.0 * label.text().length(), 15);
    }

    /** Empty, flat and unbounded regions, rows of zeros and objectives of none are all among these. */
    @Test
    void everyStageOfEveryRouteCanBeSaidAndDrawnOnThePage() {
        int drawn = 0;
        for (Problem problem : LongStream.range(0, Samples.runs(40))
                .mapToObj(seed -> Samples.random(seed, 4, 3))
                .filter(IterativeRuns::suit)
                .toList()) {
            RegionAnalysis analysis = new RegionAnalysis(problem);
            RegionDrawing drawing = new RegionDrawing(analysis);
            for (MethodSetup setup :
                    MethodSetup.ALL.stream().filter(analysis::allows).toList()) {
                IterativeMethod method = new IterativeMethod(setup, analysis);
                IterativeState second = method.suggest(method.start())
                        .map(move -> method.apply(method.start(), move))
                        .orElse(method.start());
                for (IterativeState state : setup.pictured()
                        ? List.of(method.start(), second, method.finished(second))
                        : List.of(method.start(), second)) {
                    IterativeSheet sheet = IterativeSheet.of(drawing, method, state);
                    PictureOptions options = new PictureOptions(
                            Axes.first(problem), drawn % 2 == 0, drawn % 3 == 0, true, OptionalDouble.empty());
                    for (Passage passage : sheet.passages(options, Solid.Camera.USUAL)) {
                        if (passage instanceof Passage.Drawn picture) {
                            assertThat(
                                            picture
                                                    .diagram()
                                                    .draw(600, 400, 14, IterativeSheetTest::measure)
                                                    .strokes()
                                                    .stream()
                                                    .flatMap(stroke -> stroke.spots().stream()))
                                    .isNotEmpty()
                                    .allMatch(spot -> Math.abs(spot.x()) < 2000 && Math.abs(spot.y()) < 2000);
                        }
                    }
                    drawn++;
                }
            }
        }
        assertThat(drawn).isGreaterThan(Samples.runs(300));
    }

    private static String notes(Problem problem, MethodSetup setup, boolean finished) {
        RegionAnalysis analysis = new RegionAnalysis(problem);
        IterativeMethod method = new IterativeMethod(setup, analysis);
        return IterativeSheet.of(
                        new RegionDrawing(analysis),
                        method,
                        finished ? method.finished(method.start()) : method.start())
                .notes()
                .stream()
                .flatMap(passage -> passage instanceof Passage.Said said
                        ? Stream.of(said.remark().sentence().text())
                        : Stream.empty())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void thePathHasThreeRowsAndThreeSignsWhereverTheStepsStartAndTheStudentCountsThem() {
        Problem problem = Samples.course("chvatal13");
        RegionAnalysis analysis = new RegionAnalysis(problem);
        PictureOptions slid = new PictureOptions(Axes.first(problem), false, false, true, OptionalDouble.of(2));
        assertThat(MethodSetup.ALL.stream().filter(setup -> setup.approach() == Approach.INTERIOR))
                .hasSize(2)
                .allSatisfy(setup -> {
                    IterativeMethod method = new IterativeMethod(setup, analysis);
                    IterativeSheet sheet = IterativeSheet.of(new RegionDrawing(analysis), method, method.start());
                    assertThat(Formulas.links(sheet.table(slid)).distinct()).hasSize(6);
                    assertThat(notes(problem, setup, false)).doesNotContainPattern("6 ?μ");
                });
    }

    @Test
    void theLastNoHasItsReasonAndTheBodyThatIsDrawnHasTheStatedVolume() {
        for (Map.Entry<String, Approach> lesson : Map.of(
                        "shrinking-simplices", Approach.SIMPLICES, "ellipsoid", Approach.ELLIPSOID)
                .entrySet()) {
            Problem problem = Games.lesson(lesson.getKey()).exercises().get(0).problem();
            RegionAnalysis analysis = new RegionAnalysis(problem);
            IterativeMethod method = new IterativeMethod(analysis.usual(lesson.getValue()), analysis);
            IterativeSheet end =
                    IterativeSheet.of(new RegionDrawing(analysis), method, method.finished(method.start()));
            assertThat(end.remarks(true).get(0).sentence().text()).contains("a point with z ≥", "No:", "breaks");
            PictureOptions options = PictureOptions.usual(Axes.first(problem));
            List<Point> outline = ((Figure) end.picture(options, Optional.empty()))
                    .marks().stream()
                            .flatMap(mark -> mark instanceof Figure.Curve curve && curve.pen() == Pen.BODY
                                    ? curve.points().stream()
                                    : Stream.empty())
                            .toList();
            Rational twice = Rational.sum(Lists.tabulate(
                    outline.size(), k -> outline.get(k).turned().dot(outline.get((k + 1) % outline.size()))));
            String stated = notes(problem, method.setup(), true)
                    .replaceAll("(?s).*What is left: ≈ (\\S+)\\.\n.*", "$1")
                    .replace("×10^−", "e-");
            assertThat(twice.abs().approximate() / 2)
                    .isCloseTo(Double.parseDouble(stated), Percentage.withPercentage(2));
        }
    }

    @Test
    void simplicesShowFractionsWhileTheyAreShort() {
        RegionAnalysis analysis = new RegionAnalysis(
                Games.lesson("shrinking-simplices").exercises().get(0).problem());
        IterativeMethod method = new IterativeMethod(analysis.usual(Approach.SIMPLICES), analysis);
        RegionDrawing drawing = new RegionDrawing(analysis);
        // The corners are (−10, −5), (10, −5) and (0, 15).
        assertThat(IterativeSheet.of(drawing, method, method.start())
                        .table(true)
                        .text())
                .contains("5/3")
                .doesNotContain("≈");
        assertThat(IterativeSheet.of(drawing, method, method.finished(method.start()))
                        .remarks(true))
                .noneMatch(remark -> remark.sentence().text().matches(".*\\d\\.\\d.*"));
    }

    @Test
    void aBrokenInvariantIsNamed() {
        Problem cube = Games.lesson("five-methods").exercises().get(1).problem();
        assertThat(notes(cube, new RegionAnalysis(cube).usual(Approach.DIRECTION), true))
                .startsWith("The invariant that broke");
    }

    @Test
    void anEllipsoidsShadowReachesAsFarAsTheEllipsoidInEveryDirection() {
        Body body = new Body(
                Samples.numbers("1 2 3"),
                Stream.of("3 1 0", "0 2 5", "-4 2 1").map(Samples::numbers).toList(),
                List.of());
        List<Point> outline = Outlines.shadow(body, 0, 1);
        for (Point way : List.of(Point.of(1, 0), Point.of(0, 1), Point.of(1, -2))) {
            double reach = body.axes().stream()
                    .mapToDouble(
                            axis -> way.dot(new Point(axis.get(0), axis.get(1))).approximate())
                    .reduce(0, Math::hypot);
            assertThat(outline.stream()
                            .mapToDouble(point ->
                                    way.dot(point.minus(Point.of(1, 2))).approximate())
                            .max()
                            .orElseThrow())
                    .isCloseTo(reach, within(0.01));
        }
    }

    @Test
    void aSimplexsShadowIsTheHullOfItsCorners() {
        Body body = new Body(
                List.of(),
                List.of(),
                Stream.of("1 1", "2 0", "4 0", "0 4", "0 0")
                        .map(Samples::numbers)
                        .toList());
        assertThat(Outlines.shadow(body, 0, 1)).containsExactly(Point.of(0, 0), Point.of(4, 0), Point.of(0, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            max x1; x1 + x2 <= 1; x1 + x2 >= 2 | The problem is infeasible
            max x1; x1 - x2 <= 1               | The problem is unbounded
            max x1; x1 + x2 = 2                | The region is flat
            """)
    void awkwardRegionsEndWithAClearStatement(String text, String said) {
        RegionAnalysis analysis = new RegionAnalysis(Samples.problem(text));
        for (Approach approach : Approach.values()) {
            IterativeMethod method = new IterativeMethod(analysis.usual(approach), analysis);
            assertThat(IterativeSheet.of(new RegionDrawing(analysis), method, method.finished(method.start()))
                            .remarks(true))
                    .as(approach.name())
                    .anyMatch(remark -> remark.sentence().text().contains(said));
        }
    }
}
