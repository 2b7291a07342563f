package org.pivotlab.explain.beyond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Games;
import org.pivotlab.Samples;
import org.pivotlab.beyond.Approach;
import org.pivotlab.beyond.Body;
import org.pivotlab.beyond.Excursions;
import org.pivotlab.beyond.Route;
import org.pivotlab.beyond.Stage;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.beyond.Survey;
import org.pivotlab.explain.Passage;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Solid;
import org.pivotlab.geometry.Axes;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Problem;

class RouteSheetTest {
    private static Drawing.Spot measure(Formula label) {
        return new Drawing.Spot(7.0 * label.text().length(), 15);
    }

    /** Empty, flat and unbounded regions, rows of zeros and objectives of none are all among these. */
    @Test
    void everyStageOfEveryRouteCanBeSaidAndDrawnOnThePage() {
        int drawn = 0;
        for (Problem problem : LongStream.range(0, 40)
                .mapToObj(seed -> Samples.random(seed, 4, 3))
                .filter(Excursions::suit)
                .toList()) {
            Survey survey = new Survey(problem);
            Scenery scenery = new Scenery(survey);
            for (Route route : Route.ALL.stream().filter(survey::allows).toList()) {
                Stepper method = new Stepper(route, survey);
                Stage second = method.suggest(method.start())
                        .map(move -> method.apply(method.start(), move))
                        .orElse(method.start());
                for (Stage stage : route.pictured()
                        ? List.of(method.start(), second, method.finished(second))
                        : List.of(method.start(), second)) {
                    RouteSheet sheet = RouteSheet.of(scenery, method, stage);
                    Lens lens =
                            new Lens(Axes.first(problem), drawn % 2 == 0, drawn % 3 == 0, true, OptionalDouble.empty());
                    for (Passage passage : sheet.passages(lens, Solid.Camera.USUAL)) {
                        if (passage instanceof Passage.Drawn picture) {
                            assertThat(picture.diagram().draw(600, 400, 14, RouteSheetTest::measure).strokes().stream()
                                            .flatMap(stroke -> stroke.spots().stream()))
                                    .isNotEmpty()
                                    .allMatch(spot -> Math.abs(spot.x()) < 2000 && Math.abs(spot.y()) < 2000);
                        }
                    }
                    drawn++;
                }
            }
        }
        assertThat(drawn).isGreaterThan(300);
    }

    private static String notes(Problem problem, Route route, boolean finished) {
        Survey survey = new Survey(problem);
        Stepper method = new Stepper(route, survey);
        return RouteSheet.of(new Scenery(survey), method, finished ? method.finished(method.start()) : method.start())
                .notes()
                .stream()
                .flatMap(passage -> passage instanceof Passage.Said said
                        ? Stream.of(said.remark().sentence().text())
                        : Stream.empty())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theGapOnThePathCountsThreeRowsAndThreeSignsWhereverTheStepsStart() {
        assertThat(Route.ALL.stream().filter(route -> route.approach() == Approach.INTERIOR))
                .hasSize(2)
                .allSatisfy(route -> assertThat(notes(Samples.course("chvatal13"), route, false))
                        .containsPattern("the gap is 6 ?μ"));
    }

    @Test
    void aBrokenInvariantIsNamed() {
        Problem cube = Games.lesson("five-methods").exercises().get(1).problem();
        assertThat(notes(cube, new Survey(cube).usual(Approach.DIRECTION), true))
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
        Survey survey = new Survey(Samples.problem(text));
        for (Approach approach : Approach.values()) {
            Stepper method = new Stepper(survey.usual(approach), survey);
            assertThat(RouteSheet.of(new Scenery(survey), method, method.finished(method.start()))
                            .remarks(true))
                    .as(approach.name())
                    .anyMatch(remark -> remark.sentence().text().contains(said));
        }
    }
}
