package org.pivotlab.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.format.InputException;
import org.pivotlab.format.mupad.Userstep;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;

/** Each goal takes every right answer, and says what is wrong with a wrong one. Right answers are worked by hand. */
class GoalsTest {
    private static Work work(String problem, String task) {
        return Work.begin(Lessons.read(
                Lessons.text(problem.contains(" ") ? problem : Samples.text("course/" + problem + ".lp"), task)));
    }

    private static void expect(Work work, String expected) {
        Verdict verdict = work.judgement(work.lesson().tasks().get(0)).get();
        assertThat(verdict.isDone()).as(verdict.feedback().text()).isEqualTo(expected.equals("done"));
        if (!verdict.isDone()) {
            assertThat(verdict.feedback().text()).contains(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            chvatal13 | goal: pivot                            | s3,x3                   | done
            chvatal13 | goal: pivot; entering: x1              | s3,x3                   | x3 entered and s3 left
            chvatal13 | goal: pivot; entering: x1              | s3,x1                   | s1 became −1/3
            chvatal13 | goal: pivot; entering: x1              | s3,x3 s1,x1             | done
            chvatal13 | goal: pivot; entering: x1; leaving: s3 | s3,x1                   | done
            chvatal13 | goal: optimal                          | s1,x2 s3,x3 x2,x1       | done
            chvatal13 | goal: optimal                          | s2,x1                   | not feasible
            chvatal13 | goal: basis; basis: x1, slk[2], x3     | s3,x1 s1,x3             | done
            chvatal13 | goal: basis; basis: [x1, s2, x3]       | s1,x1                   | Not basic here: x3
            chvatal44 | goal: feasible                         | s2,x0 s1,x1 x0,x2       | done
            chvatal44 | goal: feasible                         | s1,x1 s2,x2             | done
            chvatal44 | goal: feasible                         | s1,x1                   | not feasible
            chvatal13 | goal: rule; rule: dantzig              | s1,x1                   | so far: 1
            chvatal13 | goal: rule; rule: dantzig              | s3,x3 s1,x1             | At D0 you brought in x3
            chvatal19 | goal: rule; rule: dantzig; pivots: 1   | s3,x2                   | done
            chvatal19 | goal: rule; rule: bland; pivots: 1     | s3,x2                   | At D0 you brought in x2
            chvatal31 | goal: rule; rule: dantzig              | s2,x1                   | s2 should not have left
            chvatal31 | goal: rule; rule: dantzig              | s1,x1 s2,x2 x1,x3 x2,x4 x3,s1 x4,s2 | done
            chvatal31 | goal: rule; rule: bland                | s1,x1 s2,x2 x1,x3 x2,x4 x3,s1 x4,s2 s1,x1 s2,x2 x1,x3 x2,x4 x3,s1 x4,x1 s3,x3 | done
            """)
    void moves(String problem, String task, String pivots, String expected) throws InputException {
        Work work = work(problem, task);
        var history = work.attempts().get(0).history();
        for (String typed : pivots.split(" ", -1)) {
            SimplexState state = history.stateAt(history.current());
            Move.Pivot pivot = Userstep.read(typed, state.dictionary().form());
            Simplex.impliedBy(state, pivot, Procedure.PRIMAL).ifPresent(history::play);
            history.play(pivot);
        }
        expect(work, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            chvatal54 | goal: bound; bound: 58 | y:1=0 y:2=1 y:3=1                         | done
            chvatal54 | goal: bound; bound: 58 | y:1=11 y:2=0 y:3=12/2                     | done
            chvatal54 | goal: bound            | y:1=0 y:2=5/3 y:3=0                       | They prove z ≤ 275/3, which is true, but
            chvatal54 | goal: bound            | y:1=0 y:2=1 y:3=0                         | 3 x3, which falls short of the 5 x3
            chvatal54 | goal: bound            | y:1=-1 y:2=9 y:3=0                        | y1 has the wrong sign
            chvatal54 | goal: bound            | y:1=1 y:2=one y:3=0                       | "one" is not a number
            chvatal54 | goal: bound            | y:1=1                                     | Fill in every blank
            chvatal44 | goal: outcome          | outcome=optimal x:x1=1 x:x2=2 y:1=0 y:2=1 y:3=2 | done
            chvatal44 | goal: outcome          | outcome=optimal x:x1=0 x:x2=4 y:1=0 y:2=1 y:3=2 | gives z = 4, and your multipliers prove z ≤ 5
            chvatal7b | goal: outcome          | outcome=infeasible y:1=3 y:2=1            | done
            chvatal7b | goal: outcome          | outcome=infeasible y:1=6 y:2=1            | right side is 2
            chvatal7b | goal: outcome          | outcome=optimal x:x1=2 x:x2=0 y:1=3 y:2=0 | breaks row 2: its left side is −4, against −10
            chvatal7c | goal: outcome          | outcome=unbounded x:x1=5 x:x2=1 ray:x1=2 ray:x2=1 | done
            chvatal7c | goal: outcome          | outcome=unbounded x:x1=5 x:x2=1 ray:x1=1 ray:x2=1 | changes z by 0
            chvatal7c | goal: outcome          | outcome=unbounded x:x1=5 x:x2=1 ray:x1=1 ray:x2=3 | row 1 by 1
            forester  | goal: range; row: 2       | low=1000 high=5000      | done
            forester  | goal: range; row: c2      | low=1000 high=1000      | 1000 is how far b2 can move
            forester  | goal: range; row: 2       | low=1000 high=inf       | does have a high end
            forester  | goal: range; variable: x1 | low=20 high=70          | still holds beyond c1 = 20
            forester  | goal: range; variable: x1 | low=14 high=80          | no longer holds at c1 = 80
            chvatal13 | goal: range; row: 2       | low=10 high=+∞          | done
            chvatal44 | goal: slackness; point: [1, 2]    | claim=optimal y:1=0 y:2=1 y:3=2    | done
            chvatal13 | goal: slackness; point: [2, 0, 1] | claim=optimal y:1=0 y:2=2 y:3=1    | Row 2 has room to spare
            chvatal13 | goal: slackness; point: [1, 0, 1] | claim=beaten x:x1=2 x:x2=0 x:x3=0  | done
            chvatal13 | goal: slackness; point: [2, 0, 1] | claim=beaten x:x1=2 x:x2=0 x:x3=0  | does not beat 13
            chvatal13 | goal: slackness; point: [3, 0, 1] | claim=infeasible                   | done
            chvatal13 | goal: slackness; point: [2, 0, 1] | claim=infeasible                   | into each row again
            forester  | goal: number; ask: a; answer: y2                  | number=0,75   | done
            forester  | goal: number; ask: a; answer: x1                  | number=-25    | sign is wrong
            chvatal19 | goal: number; ask: a; answer: x1                  | number=1.103  | rounded
            forester  | goal: number; ask: a; answer: optimum             | number=4000   | 4000 is too small
            forester  | goal: number; ask: a; answer: 2; wrong: {1/2: No} | number=0.5    | No
            edge | goal: choice; ask: a; options: [right: A, {wrong: B, why: Because}, right: C] | choice=1,3 | done
            edge | goal: choice; ask: a; options: [right: A, {wrong: B, why: Because}, right: C] | choice=1   | another option
            edge | goal: choice; ask: a; options: [right: A, {wrong: B, why: Because}, right: C] | choice=1,2,3 | Because
            """)
    void blanks(String problem, String task, String typed, String expected) {
        Work work = work(problem, task);
        for (String entry : typed.split(" ", -1)) {
            String[] parts = entry.split("=", -1);
            work.respond(work.lesson().tasks().get(0), response -> response.with(parts[0], parts[1]));
        }
        expect(work, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            forester | model | max 50x1 - 10x1 + 70x2; x1 + 5x2 <= 400; 100 >= x2 + x1       | done
            forester | model | min -40x1 - 70x2; x1 + 5x2 <= 400; x1 + x2 <= 100; x1 <= 100  | done
            forester | model | max 50x1 + 70x2; x1 + 5x2 <= 400; x1 + x2 <= 100              | coefficient of x1 in the objective
            forester | model | min 40x1 + 70x2; x1 + 5x2 <= 400; x1 + x2 <= 100              | goes the wrong way
            forester | model | max 40x1 + 70x2; x1 + 5x2 <= 400; x1 + x2 >= 100              | row 2 points the wrong way
            forester | model | max 40x1 + 70x2; x1 + 5x2 <= 400; x1 + x2 = 100               | row 2 should be an inequality
            forester | model | max 40x1 + 70x2; x1 + 5x2 <= 40; x1 + x2 <= 100               | The terms of your row 1 are correct
            forester | model | max 40x1 + 70x2; x1 + x2 <= 100                               | your rows allow (x1, x2) = (0, 100)
            forester | model | max 40a + 70b                                                 | Use exactly the variables x1, x2
            forester | model | max 40x1 * x2                                                 | Line 1, column 10
            chvatal7b | equality-form  | max 3x1 - x2; x1 + x2 + u = 2; 2x1 + 2x2 - 2t = 10 | done
            forester  | equality-form  | max 40x1 + 70x2; x1 + x2 + v = 100; 10x1 + 50x2 + u = 4000 | done
            forester  | equality-form  | max 40x1 + 70x2; x1 + x2 + v = 100; 10x1 + 50x2 <= 4000   | Row 2 is not an equation
            forester  | canonical-form | min -40x1 - 70x2; -x1 - x2 >= -100; -x1 - 5x2 >= -400     | done
            forester  | canonical-form | max 40x1 + 70x2; -x1 - x2 >= -100; -x1 - 5x2 >= -400      | Canonical form minimizes
            geometry | dual  | min 14u + 8v + 10w; u + v - w >= 1; 4u - 2v + 4w >= 2         | done
            geometry | dual  | min 14y1 + 8y2 + 10y3; 2y1 - y2 + 2y3 <= 1; y1 + y2 - y3 >= 1 | row 1 points the wrong way
            geometry | dual  | min 14y1 + 8y2 + 10y3; 2y1 - y2 + 2y3 >= 1                    | a row is missing
            geometry | dual  | min y1 + y2                                                   | so 3; yours has 2
            `max x + 2v; x + v >= 1; x - v = 3; x >= 0` | dual | min y1 + 3y2; y1 + y2 >= 1; y1 - y2 = 2; y1 <= 0      | done
            `max x + 2v; x + v >= 1; x - v = 3; x >= 0` | dual | min -y1 - 3y2; -y1 - y2 >= 1; -y1 + y2 = 2; y1 >= 0   | done
            `max x + 2v; x + v >= 1; x - v = 3; x >= 0` | dual | min y1 + 3y2; y1 + y2 >= 1; y1 - y2 = 2; y1 >= 0      | sign of y1
            `max x + 2v; x + v >= 1; x - v = 3; x >= 0` | dual | min y1 + 3y2; y1 + y2 >= 1; y1 - y2 >= 2; y1 <= 0     | only half there
            `min x + 2v; x + v >= 1; x - v = 3; x >= 0` | standard-form | max -x - 2(q - p); -x - q + p <= -1; x - q + p <= 3; -x + q - p <= -3 | done
            `min x + 2v; x + v >= 1; x - v = 3; x >= 0` | standard-form | max -x - 2(q - p); -x - q + p <= -1; x - q + p <= 3 | only half there
            `min x + 2v; x + v >= 1; x - v = 3; x >= 0` | standard-form | max -x - 2v; -x - v <= -1   | It needs 3 variables
            `min x + 2v; x + v >= 1; x - v = 3; x >= 0` | standard-form | max -x - 2v; x + v >= 1     | row 1 is not a ≤ row
            `min x + 2v; x + v >= 1; x - v = 3; x >= 0` | standard-form | min x + 2v                  | Standard form maximizes
            """)
    void programs(String problem, String goal, String written, String expected) {
        Work work = work(problem, "goal: " + goal);
        work.respond(work.lesson().tasks().get(0), response -> response.with("problem", written));
        expect(work, expected);
    }

    @Test
    void onRandomProblemsEveryGoalHasHintsAndTakesItsOwnDemonstration() throws InputException {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = Samples.random(seed, 3, 4);
            String text = ProblemWriter.write(problem);
            assertThat(Samples.problem(text)).isEqualTo(problem);
            Lesson lesson = Lessons.read(Lessons.text(
                    text,
                    "goal: outcome",
                    "goal: model",
                    "goal: standard-form",
                    "goal: dual",
                    "goal: bound",
                    "goal: pivot",
                    "goal: rule; rule: bland"));
            for (Task task : lesson.tasks()) {
                assertThat(task.hints()).isNotEmpty();
                if (task.goal().demonstrate().isPresent()) {
                    Lesson alone = new Lesson(
                            lesson.details(), List.of(), lesson.exercises(), List.of(task), Optional.empty());
                    assertThat(Lessons.solved(alone, "").judgement(task).get().isDone())
                            .as("%s of seed %d", task.kind(), seed)
                            .isTrue();
                }
            }
        }
    }
}
