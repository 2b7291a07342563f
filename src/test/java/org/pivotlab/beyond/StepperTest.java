package org.pivotlab.beyond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.ProblemWriter;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Solution;

class StepperTest {
    private static final Problem BOWL =
            Samples.problem("min x2; x1 + x2 >= 4; -x1 + x2 >= -4; 4x1 + 2x2 >= 15; 3x1 + x2 >= 9; x1, x2 free");

    private static Stepper pictured(Approach approach, Problem problem) {
        return new Stepper(new Route(approach, true), new Survey(problem));
    }

    private static String result(Certificate proof) {
        return proof instanceof Certificate.Optimal best
                ? best.objective().toString()
                : proof.outcome().toString();
    }

    /** Whichever good moves a student picks. */
    @ParameterizedTest
    @EnumSource(
            value = Approach.class,
            names = {"ELLIPSOID", "SIMPLICES", "INTERIOR"})
    void fromTheTightBoxAnyGoodMovesReachTheSimplexMethodsResult(Approach approach) {
        Random random = new Random(5);
        Set<Survey.Shape> shapes = EnumSet.noneOf(Survey.Shape.class);
        for (Problem problem : Stream.concat(
                        Stream.of("chvatal13", "chvatal39", "geometry", "forester", "chvatal7b", "chvatal7c")
                                .map(Samples::course),
                        LongStream.range(0, 120).mapToObj(seed -> Samples.random(seed, 3, 4)))
                .filter(Excursions::suit)
                .toList()) {
            Stepper method = pictured(approach, problem);
            shapes.add(method.survey().shape());
            Stage stage = method.start();
            for (int steps = 0; steps < 40 && stage.finish().isEmpty(); steps++) {
                List<Advance> good = method.goodMoves(stage);
                stage = method.apply(stage, good.get(random.nextInt(good.size())));
            }
            Finish finish = method.finished(stage).finish().orElseThrow();
            assertThat(finish.borneOut()).as(ProblemWriter.write(problem)).isTrue();
            assertThat(result(finish.certificate().orElseThrow()))
                    .isEqualTo(result(Solution.of(problem).certificate().orElseThrow()));
        }
        assertThat(shapes).containsExactly(Survey.Shape.values());
    }

    @ParameterizedTest
    @EnumSource(Approach.class)
    void steppingAsTheTheoryHasItIsWhatSolveDoes(Approach approach) {
        Problem problem = Samples.course("geometry");
        Stepper method = new Stepper(new Route(approach, false), new Survey(problem));
        assertThat(method.finished(method.start()).finish()).contains(approach.solve(problem));
    }

    @Test
    void onlyABrokenRowCanBeCutAndOnlyAFeasibleCentreAccepted() {
        Stepper method =
                pictured(Approach.ELLIPSOID, Samples.problem("max x1; x1 + x2 <= 5; x1 + 2x2 >= 4; 3x1 + x2 >= 3"));
        Stage start = method.start();
        assertThat(method.goodMoves(start)).containsExactly(Advance.step(1), Advance.step(2));
        assertThat(method.judge(start, Advance.step(0)).reasons()).containsExactly(Stepper.Objection.KEPT);
        assertThat(method.judge(start, Advance.step(Advance.PLAIN)).reasons())
                .containsExactly(Stepper.Objection.BROKEN);
        assertThat(method.judge(method.finished(start), Advance.LEAP).reasons())
                .containsExactly(Stepper.Objection.OVER);
        assertThat(method.apply(start, Advance.LEAP).footprint().event()).isEqualTo(Event.YES);
        assertThatThrownBy(() -> method.apply(start, Advance.step(99))).isInstanceOf(IllegalArgumentException.class);
    }

    /** Work files hold only moves, so a change to any of these would break saved work. */
    @ParameterizedTest
    @CsvSource({
        "ELLIPSOID, true, 92",
        "ELLIPSOID, false, 94",
        "SIMPLICES, true, 281",
        "SIMPLICES, false, 269",
        "INTERIOR, true, 6",
        "INTERIOR, false, 9",
        "DIRECTION, true, 7",
        "DIRECTION, false, 36"
    })
    void theArithmeticIsFrozen(Approach approach, boolean pictured, int steps) {
        Stepper method = new Stepper(new Route(approach, pictured), new Survey(BOWL));
        assertThat(method.finished(method.start()).footprint().steps()).isEqualTo(steps);
    }

    /** On the square from 0 to 1, the best x has mu/x - mu/(1 - x) + c = 0, which is a quadratic. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 1, 0.1, 0.001})
    void theCentralPathOfASquareIsKnownInClosedForm(double mu) {
        Barrier barrier = new Survey(Samples.problem("min 7 - 1/2 x1 - 3/2 x2; 4x1 <= 4; x2 <= 1"))
                .barrier()
                .orElseThrow();
        List<Rational> centre = barrier.centre(mu);
        double[] costs = {0.5, 1.5};
        for (int j = 0; j < 2; j++) {
            assertThat(centre.get(j).approximate())
                    .isCloseTo((costs[j] - 2 * mu + Math.hypot(costs[j], 2 * mu)) / (2 * costs[j]), within(1e-8));
        }
        ToDoubleFunction<List<Rational>> height = point -> IntStream.range(0, 2)
                .mapToDouble(j -> {
                    double x = point.get(j).approximate();
                    return costs[j] * x / mu + Math.log(x * (1 - x));
                })
                .sum();
        assertThat(barrier.levelCurves(mu, 0, 1, 1.5).get(0))
                .hasSizeGreaterThan(20)
                .allSatisfy(point -> assertThat(height.applyAsDouble(centre) - height.applyAsDouble(point))
                        .isCloseTo(1.5, within(0.05)));
    }

    @Test
    void newtonsMultipliersTendToTheCoursesDualInItsOwnUnits() {
        Stepper method = pictured(Approach.INTERIOR, Samples.course("forester"));
        Stage second = method.apply(method.start(), Advance.step(2));
        Readout.Centred early = (Readout.Centred) second.now();
        assertThat(early.inside()).isTrue();
        assertThat(early.gap().approximate()
                        / ((Readout.Centred) method.start().now()).gap().approximate())
                .isCloseTo(0.5, within(1e-6));
        Readout.Centred last = (Readout.Centred) method.finished(second).now();
        assertThat(last.multipliers().get(0).approximate()).isCloseTo(32.5, within(0.01));
        assertThat(last.multipliers().get(1).approximate()).isCloseTo(0.75, within(0.01));
    }

    @Test
    void theBallMakesEveryKindOfMoveInABowlAndStaysInscribed() {
        Stepper method = pictured(Approach.DIRECTION, BOWL);
        List<Event> events = new ArrayList<>();
        for (Stage stage = method.start(); stage.finish().isEmpty(); ) {
            Readout.Rolling ball = (Readout.Rolling) stage.now();
            double x = ball.point().get(0).approximate();
            double y = ball.point().get(1).approximate();
            double nearest = DoubleStream.of(
                            (x + y - 4) / Math.sqrt(2),
                            (y - x + 4) / Math.sqrt(2),
                            (4 * x + 2 * y - 15) / Math.sqrt(20),
                            (3 * x + y - 9) / Math.sqrt(10))
                    .min()
                    .orElseThrow();
            assertThat(ball.radius().approximate()).isPositive().isCloseTo(nearest, within(1e-9));
            assertThat(ball.score().approximate()).isCloseTo(y - nearest, within(1e-9));
            stage = method.apply(stage, Advance.step(Advance.PLAIN));
            assertThat(((Readout.Rolling) stage.now()).score()).isLessThan(ball.score());
            events.add(stage.footprint().event());
        }
        assertThat(events)
                .contains(Event.SLIDE, Event.GROW, Event.DESCEND, Event.JUMP)
                .endsWith(Event.ARRIVE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            max 6 - 2x2; x2 - x1 >= 1; x2 + x1 >= 5; x1 >= 0; x2 free | []
            min x2; x2 - x1 >= 1; x2 + x1 >= 5                        | [ZERO]
            min x2; x1 + x2 <= 5                                      | [OPEN]
            min x2; x1 = 1                                            | [INSIDE]
            """)
    void theDirectRouteNeedsItsAssumptions(String text, String unmet) {
        Survey survey = new Survey(Samples.problem(text));
        assertThat(survey.unmet()).hasToString(unmet);
        Stepper method = new Stepper(survey.usual(Approach.DIRECTION), survey);
        assertThat(method.route().pictured()).isEqualTo(unmet.equals("[]"));
        if (method.route().pictured()) {
            assertThat(method.finished(method.start()).finish().orElseThrow().borneOut())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"chvatal13, true", "chvatal7b, false", "chvatal7c, false"})
    void thePrimalDualReachesZeroJustIfThereIsAnOptimumAndTheDoubleAlways(String name, boolean optimal) {
        assertThat(new Survey(Samples.course(name)).primalDuals().stream().map(program -> Solution.of(program)
                        .state()
                        .dictionary()
                        .objectiveValue()
                        .isZero()))
                .containsExactly(optimal, true);
    }
}
