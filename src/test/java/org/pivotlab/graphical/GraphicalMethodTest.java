package org.pivotlab.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.graphical.GraphicalCommentary;
import org.pivotlab.explain.graphical.GraphicalWorking;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.ProblemReader;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalSlip.Kind;
import org.pivotlab.graphical.GraphicalState.Stage;
import org.pivotlab.lesson.LessonReader;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Sign;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.graphical.GraphicalGoal;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.AttemptCodec;
import org.pivotlab.work.Exercise;

class GraphicalMethodTest {
    private static final String HOMEWORK = "max 4x + 3y + 5; 2x + 3y <= 12; 2x + y <= 8; x, y >= 0";

    private static Problem read(String text) throws InputException {
        return ProblemReader.read(text).problem();
    }

    private static LinearExpression sum(Random random) {
        int x = random.nextInt(7) - 3;
        int y = random.nextInt(7) - 3;
        return LinearExpression.of(Map.of("x", Rational.of(x), "y", Rational.of((x == 0 && y == 0) ? 1 : y)));
    }

    static Problem seeded(int seed) {
        Random random = new Random(seed * 7919L);
        List<Constraint> rows = Lists.tabulate(
                random.nextInt(6),
                i -> new Constraint(
                        "c" + i,
                        sum(random),
                        List.of(Relation.values()).get(random.nextInt(9) / 4),
                        Rational.of(random.nextInt(11) - 4)));
        Map<String, Sign> signs = new LinkedHashMap<>();
        List.of("x", "y")
                .forEach(name -> signs.put(name, List.of(Sign.values()).get(Math.max(0, random.nextInt(5) - 2))));
        return new Problem(List.of(Sense.values()).get(random.nextInt(2)), sum(random), rows, signs);
    }

    @Test
    void seededProblemsEndAsTheSimplexMethodDoes() {
        Set<Area.Shape> shapes = new HashSet<>();
        Set<GraphicalMove.Claim> endings = new HashSet<>();
        for (int seed = 0; seed < 1_500; seed++) {
            Problem problem = seeded(seed);
            GraphicalMethod method = new GraphicalMethod(problem);
            GraphicalState end = method.runUntil(GraphicalState::isDone);
            Certificate drawn = method.certificate(end).orElseThrow();
            Solution pivoted = Solution.of(problem);
            assertThat(drawn.outcome())
                    .as("seed " + seed)
                    .isEqualTo(pivoted.certificate().orElseThrow().outcome());
            if (pivoted.certificate().orElseThrow() instanceof Certificate.Optimal optimal) {
                assertThat(end.corners()).map(method.plane()::value).containsOnly(optimal.objective());
                assertThat(end.moves().contains(GraphicalMove.Claim.UNIQUE))
                        .as("seed " + seed)
                        .isEqualTo(OptimalSet.of(pivoted.state()).isUnique());
            }
            if (seed < 300) {
                assertThat(GraphicalWorking.finishing(problem, List.of()))
                        .hasSizeGreaterThan(end.moves().size());
            }
            shapes.add(method.plane().region().shape());
            endings.addAll(end.made(GraphicalMove.Claim.class));
        }
        assertThat(shapes).containsExactlyInAnyOrder(Area.Shape.values());
        assertThat(endings).containsExactlyInAnyOrder(GraphicalMove.Claim.values());
    }

    @ParameterizedTest
    @CsvSource({
        "LINE, 4 0 0 6, SWAPPED",
        "LINE, 2 0 0 3, COEFFICIENTS",
        "LINE, -6 0 0 4, SIGN",
        "LINE, 6 0 0 12, UNDIVIDED",
        "LINE, 1/6 0 0 4, UPSIDE_DOWN",
        "LINE, 5 0 0 4, OFF_LINE",
        "LINE, 6 0 6 0, SAME_POINT",
        "LINE, 3 2 -3 6,",
        "SIDE, 3 2, ON_LINE",
        "SIDE, 5 5, WRONG_SIDE",
        "SIDE, -9 1,",
        "LEVEL, 0 0 4 3, ALONG_GRADIENT",
        "LEVEL, 4 0 0 3, NOT_LEVEL",
        "LEVEL, 30 0 0 40,",
        "SLIDE, 5, WRONG_WAY",
        "SLIDE, 21, TOO_SOON",
        "SLIDE, 24, MISSES_REGION",
        "SLIDE, 23,",
        "MEET, 0 3, OUTSIDE",
        "MEET, 0 2, OTHER_CORNER",
        "MEET, 1 1, PARALLEL",
        "MEET, 0 4, OUT_OF_TURN",
        "MEET, 1 0,",
        "CORNER, 2 3, SWAPPED",
        "CORNER, 3 -2, SIGN",
        "CORNER, 3 2.05, ROUNDED",
        "CORNER, 6 0, OFF_LINE",
        "CORNER, 3 2,",
        "VALUE, 18, NO_CONSTANT",
        "VALUE, 22, CROSSED_TERMS",
        "VALUE, 7, WRONG_VALUE",
        "VALUE, 23,"
    })
    void aSlipIsNamedWhenItGivesTheStudentsNumbers(Stage stage, String typed, Kind expected) throws InputException {
        List<Rational> n = Stream.of(typed.split(" ", -1))
                .map(text -> TypedNumber.read(text).orElseThrow())
                .toList();
        GraphicalMove move =
                switch (stage) {
                    case SIDE -> new GraphicalMove.Keep(new Point(n.get(0), n.get(1)));
                    case SLIDE -> new GraphicalMove.Slide(n.get(0));
                    case MEET ->
                        new GraphicalMove.Meet(
                                n.get(0).numerator().intValue(),
                                n.get(1).numerator().intValue());
                    case CORNER -> new GraphicalMove.Locate(new Point(n.get(0), n.get(1)));
                    case VALUE -> new GraphicalMove.Evaluate(n.get(0));
                    default -> new GraphicalMove.Draw(new Point(n.get(0), n.get(1)), new Point(n.get(2), n.get(3)));
                };
        GraphicalMethod method = new GraphicalMethod(read(HOMEWORK));
        List<GraphicalSlip> slips = method.judge(method.runUntil(state -> state.stage() == stage), move)
                .reasons();
        assertThat(slips)
                .map(GraphicalSlip::kind)
                .isEqualTo(Stream.ofNullable(expected).toList());
        slips.forEach(slip -> assertThat(new GraphicalCommentary(method)
                        .slip(move, slip)
                        .sentence()
                        .text())
                .isNotBlank()
                .doesNotContain("{"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max x + y; x + 2y <= 4 | SLIDE | UNBOUNDED | BOUNDED",
                "min x + y; x + 2y >= 4 | SLIDE | UNBOUNDED | OPEN_ELSEWHERE",
                "max x + y; x + 2y <= 0 | LEVEL | EMPTY | NOT_EMPTY",
                "max x + y; x + 2y <= 4 | OTHERS | EDGE | ONLY_ONE",
                "max x + 2y; x + 2y <= 4 | OTHERS | UNIQUE | MORE_THAN_ONE",
                "max x + 2y; x + 2y <= -4 | LINE | EMPTY | OUT_OF_TURN"
            })
    void aWrongClaimIsRefused(String text, Stage stage, GraphicalMove.Claim claim, Kind kind) throws InputException {
        GraphicalMethod method = new GraphicalMethod(read(text + "; x, y >= 0"));
        GraphicalState state = method.runUntil(reached -> reached.stage() == stage);
        assertThat(method.judge(state, claim).reasons())
                .map(GraphicalSlip::kind)
                .containsExactly(kind);
        assertThatThrownBy(() -> method.apply(state, claim)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theWorkingIsWhatOneWritesOnPaper() throws InputException {
        assertThat(
                        GraphicalWorking.finishing(read("min 3x + 2y; x + 2y >= 6; 3x + y >= 9; x, y >= 0"), List.of())
                                .stream()
                                .filter(Passage.Said.class::isInstance)
                                .map(said -> ((Passage.Said) said)
                                        .remark()
                                        .sentence()
                                        .text()
                                        .replaceAll("(\\d) ([xy])", "$1$2")))
                .contains(
                        "Line (1) is x + 2y = 6. With y = 0: x = 6. With x = 0: 2y = 6, so y = 3."
                                + " It goes through (6, 0) and (0, 3).",
                        "(1) − 2 × (2) removes y: −5x = −12, so x = 12/5. Put x = 12/5 into x + 2y = 6:"
                                + " 2y = 18/5, so y = 9/5. The corner is (12/5, 9/5).",
                        "Optimal: z = 54/5, at (12/5, 9/5) only.");
    }

    @Test
    void savedMovesAreReplayedAndAWrongOneIsRefused() throws InputException {
        Exercise exercise = LessonReader.read(
                        "---\nformat: 1\ntitle: T\n---\n```problem\n" + HOMEWORK + "\n```\n", Limits.WINDOW)
                .exercises()
                .get(0);
        Attempt attempt = Attempt.begin(exercise);
        GraphicalGoal goal = new GraphicalGoal(exercise.problem(), false);
        attempt.play(new GraphicalGoal(exercise.problem(), true).demonstrate().orElseThrow());
        assertThat(goal.check(attempt.snapshot(), Map.of()).isDone()).isFalse();
        assertThat(goal.parts(attempt.snapshot(), Map.of())).isEqualTo(new PartialGoal.Parts(4, 10));
        attempt.play(goal.demonstrate().orElseThrow());
        ObjectNode saved = JsonNodeFactory.instance.objectNode();
        AttemptCodec.write(attempt, saved);
        Attempt opened = Attempt.begin(exercise);
        AttemptCodec.replay(opened, saved, 1);
        assertThat(opened.drawing().reached()).isEqualTo(attempt.drawing().reached());
        assertThat(goal.check(opened.snapshot(), Map.of()).isDone()).isTrue();
        ((ObjectNode) saved.at("/graphical/steps/1"))
                .putArray("numbers")
                .add("9")
                .add("9");
        assertThatThrownBy(() -> AttemptCodec.replay(Attempt.begin(exercise), saved, 1))
                .isInstanceOf(InputException.class);
    }
}
