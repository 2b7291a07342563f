package org.pivotlab.task.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Verdict;
import org.pivotlab.work.Attempt;

class WorksheetGoalsTest {
    private static final String JOINER = "max 5 x1 + 8 x2; x1 + 2 x2 <= 14; 3 x1 + 2 x2 <= 18; x1, x2 >= 0";
    private static final String WHOLE = "max 2 x1 + 3 x2; 2 x1 + x2 <= 6; x1 + 2 x2 <= 5; x1, x2 >= 0; x1, x2 integer";

    private static Verdict check(String problem, String task, Map<String, String> answer, List<Move> moves) {
        Lesson lesson = Lessons.read(Lessons.text(problem, task));
        Attempt attempt = Attempt.begin(lesson.exercises().get(0));
        attempt.play(Demonstration.byMoves(moves));
        return lesson.tasks().get(0).goal().check(attempt.snapshot(), answer);
    }

    private static List<String> rightDecisions(String keys) {
        return Stream.of("infeasible", "whole", "bound", "split")
                .filter(decision -> check(WHOLE, "goal: prune; " + keys, Map.of("decision", decision), List.of())
                        .isDone())
                .toList();
    }

    @Test
    void aNodeIsJudgedAgainstTheBestWholePoint() {
        assertThat(rightDecisions("limits: x1 >= 4")).containsExactly("infeasible");
        assertThat(rightDecisions("limits: x2 >= 2")).containsExactly("whole");
        assertThat(rightDecisions("limits: x2 <= 1")).containsExactly("split");
        assertThat(rightDecisions("limits: x2 <= 1; best: 8")).containsExactly("bound");
        // Its relaxation has 17/2, which rounds to 8.
        assertThat(rightDecisions("limits: x1 <= 2; best: 8")).containsExactly("bound", "split");
    }

    @Test
    void allowableChangesAreJudgedWithTheirSlips() {
        String task = "goal: allowable; variable: x1";
        assertThat(check(JOINER, task, Map.of("increase", "7", "decrease", "1"), List.of()))
                .isEqualTo(Verdict.DONE);
        assertThat(check(JOINER, task, Map.of("increase", "12", "decrease", "1"), List.of())
                        .feedback()
                        .text())
                .contains("ends up");
        assertThat(check(JOINER, task, Map.of("increase", "7"), List.of()).status())
                .isEqualTo(Verdict.Status.UNREADABLE);
    }

    @Test
    void onlyTheChangeThatWasAskedForCounts() throws InputException {
        Problem problem = RangeWorksheetTest.read(JOINER);
        for (int wood : List.of(20, 21)) {
            Move change = new Move.Amend(new Parameter.Right(0).set(problem, Rational.of(wood)));
            List<Move> moves = Solution.of(problem).then(change, Rule.HYBRID).moves();
            assertThat(check(JOINER, "goal: change; row: 1; to: 20", Map.of(), moves)
                            .isDone())
                    .isEqualTo(wood == 20);
        }
    }

    @Test
    void tasksThatCannotBeMetAreRefused() {
        assertThatThrownBy(() -> Lessons.read(Lessons.text(JOINER, "goal: new-variable; cost: 1; column: [1]")))
                .hasMessageContaining("2 in all");
        assertThatThrownBy(() -> Lessons.read(Lessons.text(JOINER, "goal: change; row: 1; to: 14")))
                .hasMessageContaining("that value already");
        assertThatThrownBy(() -> Lessons.read(Lessons.text(WHOLE, "goal: cut; row: s1")))
                .hasMessageContaining("no cut from s1");
    }
}
