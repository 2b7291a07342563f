package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlab.lesson.Answering.changes;
import static org.pivotlab.lesson.Answering.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.generate.Generator;
import org.pivotlab.task.generate.Recipe;

/** By hand: the bakery's optimum is 21 at (2, 3), with prices 2 and 1; the kites' is 16. */
class RevisionTest {
    private static final String TOP = "---\nformat: 1\ntitle: Week 1\n---\n";
    private static final String FLOUR = "flour: x1 + 2 x2 <= 8\n";
    private static final String OVEN = "oven: x1 + x2 <= 5\n";
    private static final String RIGHT = "  - right: Both\n";
    private static final String WRONG = "  - wrong: Neither\n";
    private static final String BAKERY = "```problem\nmaximize 3 x1 + 5 x2\n" + FLOUR + OVEN + "x1, x2 >= 0\n```\n"
            + task("goal: optimal")
            + task("goal: bound")
            + task("goal: choice\nask: Which rows are tight?\noptions:\n" + RIGHT + WRONG + "  - wrong: One")
            + task("goal: dual")
            + task("goal: range\nrow: flour");
    private static final String KITES = "```problem\nmaximize 4 k\n3 k <= 12\nk >= 0\n```\n"
            + task("goal: optimal")
            + task("goal: number\nask: What do you earn?\nanswer: 16");
    private static final String LESSON = TOP + BAKERY + KITES;

    private static String task(String keys) {
        return "```task\n" + keys + "\n```\n";
    }

    private static Answering allRight() throws InputException {
        return new Answering(LESSON)
                .pivot(1, "s1 x2", "s2 x1")
                .answer(2, "2", "1")
                .answer(3, "1")
                .answer(4, "min 8u + 5v; u + v >= 3; 2u + v >= 5; u, v >= 0")
                .answer(5, "5", "10")
                .pivot(2, "s1 k")
                .answer(7, "16");
    }

    @Test
    void theSameLessonHasNoChanges() throws InputException {
        Work work = allRight().gradedBy(LESSON + "\nA remark.\n");

        assertThat(marks(work)).isEqualTo("1 1 1 1 1 1 1");
        assertThat(changes(work)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"flour, wheat, new names", "x1, loaves, new names", "x2, cakes, another order"})
    void aRenamedRowOrVariableKeepsEveryMark(String before, String after, String said) throws InputException {
        Work work = allRight().gradedBy(LESSON.replace(before, after));

        assertThat(marks(work)).isEqualTo("1 1 1 1 1 1 1");
        assertThat(changes(work)).singleElement().asString().contains("Problem 1", said);
    }

    @Test
    void reorderedRowsTakeTheirPivotsMultipliersAndDualAlong() throws InputException {
        assertThat(marks(allRight().gradedBy(LESSON.replace(FLOUR + OVEN, OVEN + FLOUR))))
                .isEqualTo("1 1 1 1 1 1 1");
    }

    @Test
    void aRowThatWasAddedByTheStudentSurvivesARenaming() throws InputException {
        String lesson = TOP + BAKERY + task("goal: reoptimize\nrow: x2 <= 1");
        String file = WorkFile.write(Lessons.solved(Lessons.read(lesson), "Student A"));
        String revised = lesson.replace(FLOUR + OVEN, OVEN + FLOUR).replace("x2", "cakes");

        assertThat(marks(WorkFile.readAgainst(file, Lessons.read(revised)))).isEqualTo("1 1 1 1 1 1");
    }

    @Test
    void problemsMayBeDroppedAddedOrMoved() throws InputException {
        String more = "```problem\nmaximize t\nt <= 2\nt >= 0\n```\n" + task("goal: optimal");

        assertThat(marks(allRight().gradedBy(TOP + KITES + BAKERY))).isEqualTo("1 1 1 1 1 1 1");
        Work fewer = allRight().gradedBy(TOP + KITES);
        assertThat(marks(fewer)).isEqualTo("1 1");
        assertThat(changes(fewer)).contains("What was problem 1 is no longer in the lesson.");
        Work longer = allRight().gradedBy(TOP + more + BAKERY + KITES);
        assertThat(marks(longer)).isEqualTo("0:changed 1 1 1 1 1 1 1");
        assertThat(changes(longer)).containsExactly("Problem 1 is new.", "Task 1 is new.");
    }

    @Test
    void anInsertedTaskDoesNotTakeItsNeighboursAnswer() throws InputException {
        String asked = "```task\ngoal: number\nask: What do";
        Work work =
                allRight().gradedBy(LESSON.replace(asked, task("goal: number\nask: Four fours?\nanswer: 16") + asked));

        assertThat(marks(work)).isEqualTo("1 1 1 1 1 1 0:changed 1");
    }

    @Test
    void reorderedOptionsKeepTheRightAnswerRightAndTheWrongOneWrong() throws InputException {
        String revised = LESSON.replace(RIGHT + WRONG, WRONG + RIGHT);

        assertThat(marks(allRight().gradedBy(revised))).isEqualTo("1 1 1 1 1 1 1");
        assertThat(marks(allRight().answer(3, "2").gradedBy(revised))).isEqualTo("1 1 0 1 1 1 1");
        assertThat(changes(allRight().gradedBy(revised)))
                .singleElement()
                .asString()
                .contains("options of task 3");
    }

    @Test
    void aChangedProblemOrAnswerIsSaidAndLeftToTheInstructor() throws InputException {
        Work work = allRight().gradedBy(LESSON.replace("<= 12", "<= 15").replace("answer: 16", "answer: 20"));

        assertThat(marks(work)).isEqualTo("1 1 1 1 1 0:changed 0:changed");
        assertThat(changes(work))
                .containsExactly(
                        "Problem 2 has changed, so the moves on it no longer apply.",
                        "What is right in task 7 has changed.");
    }

    @Test
    void aStudentWhoNeverTriedAChangedTaskHasLostNothing() throws InputException {
        assertThat(marks(new Answering(TOP + KITES).gradedBy(TOP + KITES.replace("<= 12", "<= 15"))))
                .isEqualTo("0:not-tried 0:not-tried");
    }

    @Test
    void aForgedCopyOfTheLessonEarnsNothing() throws InputException {
        String forged = LESSON.replace(RIGHT + WRONG, "  - wrong: Both\n  - right: Neither\n")
                .replace("answer: 16", "answer: 7");
        Work work = new Answering(forged).answer(3, "2").answer(7, "7").gradedBy(LESSON);

        assertThat(work.lesson().tasks())
                .allMatch(task -> work.mark(task).points().isZero());
    }

    @Test
    void workOnAnotherLessonIsStillRefused() {
        assertThatThrownBy(() -> new Answering(TOP + KITES).gradedBy(TOP + BAKERY))
                .hasMessageContaining("other problems");
    }

    @Test
    void theAnswerToADroppedTaskComesBackWithIt() throws InputException {
        String named = LESSON.replace("goal: bound", "id: prove\ngoal: bound");
        Work work = new Answering(named).answer(2, "2", "1").work();
        Work without = work.carriedTo(Lessons.read(LESSON.replace(task("goal: bound"), "")))
                .orElseThrow();

        assertThat(marks(WorkFile.readAgainst(WorkFile.write(without), Lessons.read(named))))
                .startsWith("0:not-tried 1 ");
    }

    /** Whatever is renamed or reordered, the engine's own answers keep their marks. */
    @Test
    void seededProblemsKeepTheirMarksUnderAnyOrderOfRows() throws InputException {
        String[] tasks = {"goal: optimal", "goal: bound", "goal: dual", "goal: outcome", "goal: standard-form"};
        for (int seed = 0; seed < 12; seed++) {
            Problem problem =
                    Generator.generate(seed, new Recipe(3, 3, Recipe.Kind.PLAIN, Optional.empty()), Place.START);
            List<Constraint> rows = new ArrayList<>(problem.rows());
            Collections.shuffle(rows, new Random(seed));
            String file = WorkFile.write(
                    Lessons.solved(Lessons.read(Lessons.text(ProblemWriter.write(problem), tasks)), "A"));
            String revised = ProblemWriter.write(problem.withRows(rows)).replace("x1", "z9");

            assertThat(marks(WorkFile.readAgainst(file, Lessons.read(Lessons.text(revised, tasks)))))
                    .as("seed %d", seed)
                    .isEqualTo("1 1 1 1 1");
        }
    }
}
