package org.pivotlab.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.graphical.RegionPicture;
import org.pivotlab.format.InputException;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.Point;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Goal;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.WrittenGoal;
import org.pivotlab.task.graphical.BasicSolutionsGoal;
import org.pivotlab.task.graphical.InequalitiesGoal;
import org.pivotlab.work.Attempt;

/** Inequalities from a picture, and the table of basic solutions. */
class RegionGoalsTest {
    private static final String OPEN = "min x + y; x + y >= 4; x - 2y <= 1; x, y >= 0";
    private static final String AWKWARD = "max 3x + y; x + y <= 4; x <= 4; x, y >= 0";

    private static Goal goal(String problem, String kind) throws InputException {
        return Lessons.read(Lessons.text(problem, "goal: " + kind))
                .tasks()
                .get(0)
                .goal();
    }

    private static AttemptSnapshot noMoves() throws InputException {
        return Attempt.begin(Lessons.read(Lessons.text(OPEN, "goal: optimal"))
                        .exercises()
                        .get(0))
                .snapshot();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x + y >= 4 # x - 2y <= 1 # x >= 0 | DONE | 3 | ''",
                "y >= 4 - x; y ≥ 0.5x - 0,5 # # x, y >= 0 | DONE | 3 | ''",
                "2x + 2y >= 8, x <= 1 + 2y, 0 <= x # 0x <= 1 | DONE | 3 | ''",
                "x + y >= 4 # x - 2y <= 1 | WRONG | 2 | the side through (0, 4)",
                "x + y <= 4 # x - 2y <= 1 # x >= 0 | WRONG | 2 | the wrong side",
                "x + y = 4 | WRONG | 0 | write an inequality",
                "x + y >= 4 # x - 2y <= 1 # x >= 0 # y >= 2 | WRONG | 2 | false at (3, 1)",
                "y <= 100 | WRONG | 0 | for ever",
                "x + y >= 4 # x + w <= 1 | UNREADABLE | 0 | ine 2",
                "x + y > | UNREADABLE | 0 | ine 1"
            })
    void inequalitiesAreJudgedByTheRegionTheyMake(String typed, Verdict.Status status, int right, String words)
            throws InputException {
        PartialGoal goal = (PartialGoal) goal(OPEN, "inequalities");
        Map<String, String> answer = Map.of(WrittenGoal.KEY, typed.replace('#', '\n'));
        Verdict verdict = goal.check(noMoves(), answer);
        assertThat(verdict.feedback().text()).contains(words);
        assertThat(verdict.status()).as(verdict.feedback().text()).isEqualTo(status);
        assertThat(goal.parts(noMoves(), answer).right()).isEqualTo(right);
    }

    @Test
    void everySeededPictureHasTwoPointsOnEachSideAndItsKeyPasses() throws InputException {
        AttemptSnapshot snapshot = noMoves();
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = GraphicalMethodTest.seeded(seed);
            Area region = new PlaneProblem(problem).region();
            if (!region.isThin() && !problem.rows().isEmpty()) {
                Goal goal = new InequalitiesGoal(problem);
                Map<String, String> key = goal.demonstrate().orElseThrow().answer();
                assertThat(goal.check(snapshot, key)).as(key.toString()).isEqualTo(Verdict.DONE);
                List<Point> points = goal.picture().orElseThrow().landmarks().stream()
                        .skip(1)
                        .toList();
                assertThat(points).allMatch(point -> problem.isFeasible(Map.of("x", point.x(), "y", point.y())));
                assertThat(region.sides())
                        .filteredOn(side -> RegionPicture.isEdge(region, side))
                        .allMatch(side -> points.stream()
                                        .filter(point -> side.excess(point).isZero())
                                        .count()
                                >= 2);
            }
        }
    }

    @Test
    void theTableIsTheOneFoundByHand() throws InputException {
        assertThat(((BasicSolutionsGoal) goal(AWKWARD, "basic-solutions"))
                        .table()
                        .choices())
                .map(choice -> choice.values() + " " + choice.kind())
                .containsExactly(
                        "{s1=4, s2=4} FEASIBLE",
                        "{y=4, s2=4} FEASIBLE",
                        "{} NONE",
                        "{x=4, s2=0} DEGENERATE",
                        "{x=4, s1=0} DEGENERATE",
                        "{x=4, y=0} DEGENERATE");
    }

    @Test
    void theFeasibleRowsOfSeededTablesAreTheCorners() {
        int tables = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = GraphicalMethodTest.seeded(seed);
            Optional<BasicSolutions> table = BasicSolutions.of(problem);
            if (table.isPresent()) {
                tables++;
                assertThat(table.get().choices().stream()
                                .filter(BasicSolutions.Choice::isFeasible)
                                .map(choice -> new Point(
                                        choice.values().getOrDefault("x", Rational.ZERO),
                                        choice.values().getOrDefault("y", Rational.ZERO)))
                                .distinct())
                        .containsExactlyInAnyOrderElementsOf(
                                new PlaneProblem(problem).region().corners());
            }
        }
        assertThat(tables).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({
        "row2:s2, -4, A sign is wrong", "row2:y, 3, its left side comes to 3", "row2:y, '', Give the value of y",
        "kind:1, none, this is a basis", "kind:4, feasible, above 0", "kind:2, degenerate, a basic variable is 0",
        "kind:2, infeasible, is negative", "kind:2, '', choose its kind", "objective:4, 4, needs the value of",
        "row1:s1, four, four"
    })
    void oneSlipInTheTableCostsOneRow(String key, String typed, String words) throws InputException {
        BasicSolutionsGoal goal = (BasicSolutionsGoal) goal(AWKWARD, "basic-solutions");
        Map<String, String> answer =
                new HashMap<>(goal.demonstrate().orElseThrow().answer());
        answer.put(key, typed);
        assertThat(goal.check(noMoves(), answer).feedback().text()).contains(words);
        assertThat(goal.firstFault(answer).orElseThrow().key()).isEqualTo(key);
        assertThat(goal.parts(noMoves(), answer)).isEqualTo(new PartialGoal.Parts(5, 6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max x; x + y + w <= 1; x, y, w >= 0 | graphical | exactly two variables",
                "max x; x + y = 1; x, y >= 0 | inequalities | with an inside",
                "max x; x + y <= 1; x >= 0; y free | basic-solutions | nonnegative variables"
            })
    void anAuthorIsToldWhyAProblemDoesNotSuit(String problem, String kind, String words) {
        assertThatThrownBy(() -> goal(problem, kind))
                .hasCauseInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
