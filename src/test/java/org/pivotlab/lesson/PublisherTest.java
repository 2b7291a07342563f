package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlab.lesson.Answering.marks;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.course.Course;
import org.pivotlab.format.InputException;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.WrittenGoal;

/** By hand: the optimum is 21 with prices 2 and 1. With 9 of flour it is 23, and flour's range is the same. */
public class PublisherTest {
    public static final String MASTER =
            """
            ---
            format: 1
            title: Bakery  # SECRET
            partial: true
            ---
            Loaves earn 3 and cakes 5. <!-- SECRET --> There is `<!-- flour -->` for 8.

            <!--
            ```task
            goal: number
            answer: SECRET
            ```
            -->

            [//]: # (SECRET)

            ```task
            id: model
            goal: model
            points: 4
            ```

            ```problem
            maximize 3 x1 + 5 x2
            flour: x1 + 2 x2 <= 8
            oven: x1 + x2 <= 5
            x1, x2 >= 0
            ```

            ```task
            id: solve
            goal: optimal
            ```

            1. Then:

               ```task
               id: profit
               goal: number   # SECRET
               ask: 'What''s earned: $z$?'
               answer: optimum
               wrong: {20: SECRET}
               hints: [Look at the corner.]
               ```

            ```task
            {id: price, goal: number, ask: What is flour worth, answer: y1}
            ```

            ```task
            id: tight
            goal: choice
            ask: Which rows are tight?
            options:
              - wrong: Neither
                why: SECRET
              - right: Both
            ```

            ```task
            id: why
            goal: text
            ask: Why?
            answer: SECRET
            ```
            """;
    public static final String RIGHT_MODEL = "max 3x1 + 5x2; x1 + x2 <= 5; x1 + 2x2 <= 8; x1, x2 >= 0";
    public static final String SLIPPED_MODEL = RIGHT_MODEL.replace("8", "9");

    private static Publisher.Copy publish(String master) throws InputException {
        return Publisher.publish(Lessons.read(master), Optional.empty());
    }

    private static Answering student(String master) throws InputException {
        return new Answering(publish(master).markdown());
    }

    @Test
    void theCopyHoldsNoAnswerAndLosesNoQuestion() throws InputException {
        Publisher.Copy copy = publish(MASTER);

        assertThat(copy.markdown())
                .doesNotContain("SECRET", "answer", "right", "wrong", "maximize", "<= 8", "oven")
                .contains("`<!-- flour -->` for 8.", "Look at the corner.", "Neither");
        assertThat(copy.lesson().tasks())
                .map(Task::id)
                .containsExactly("model", "solve", "profit", "price", "tight", "why");
        assertThat(copy.lesson().tasks().get(2).question())
                .isEqualTo(Lessons.read(MASTER).tasks().get(2).question());
        assertThat(LessonCheck.faults(copy.lesson())).isEmpty();
        assertThatThrownBy(() -> publish(copy.markdown())).hasMessageContaining("master lesson");
    }

    @Test
    void whatLatexHidesOrCallsASolutionIsLeftOutAndAPerCentSignIsNot() throws InputException {
        String notes =
                """

                \\section{More}
                % SECRET
                Prices rise by 5% this year. \\emph{Why?} % SECRET

                \\begin{solution}
                SECRET

                SECRET
                \\end{solution}

                \\begin{comment}
                SECRET
                \\end{comment}

                \\iffalse SECRET \\fi

                \\newif\\ifsolutions \\solutionsfalse
                \\newcommand{\\ans}[1]{\\ifsolutions #1\\fi}
                \\newcommand{\\hide}[1]{}
                \\ans{$z = \\frac{SECRET}{2}$} \\hide{SECRET} \\ifsolutions SECRET \\else Write here. \\fi

                \\begin{proof}[Solution] SECRET \\end{proof}

                Find $b = 4$ % SECRET

                \\begin{equation}
                x = y + 0 % SECRET
                \\end{equation}

                \\ifteacher Mine \\fi

                ```
                x = 7 % 2
                ```
                """;

        assertThat(publish(MASTER + notes).markdown())
                .doesNotContain("SECRET")
                .contains("5% this year", "7 % 2", "Write here.");
        assertThat(publish(MASTER + notes).warnings())
                .anyMatch(warning -> warning.message().text().contains("ifteacher"));
    }

    @Test
    void aRightAndAWrongAnswerGetTheSameWordsInTheCopy() throws Exception {
        for (String given : List.of("21", "20")) {
            Work work = student(MASTER).model(1, RIGHT_MODEL).answer(3, given).work();

            assertThat(work.judgement(work.lesson().tasks().get(2)).get()).isEqualTo(Verdict.RECORDED);
        }
    }

    @Test
    void aRightModelEarnsEverythingWhateverTheOrderOfItsRows() throws Exception {
        Answering student = student(MASTER)
                .model(1, RIGHT_MODEL)
                .solve(1)
                .answer(3, "21")
                .answer(5, "2")
                .answer(6, "So.");

        assertThat(marks(student.answer(4, "2").gradedBy(MASTER))).isEqualTo("4 1 1 1 1 0:to-mark");
        assertThat(Answering.changes(student.gradedBy(MASTER))).isEmpty();
        // 1 is the price of the student's first row, which is the oven.
        assertThat(marks(student.answer(4, "1").gradedBy(MASTER))).isEqualTo("4 1 1 0 1 0:to-mark");
    }

    @ParameterizedTest
    @CsvSource({"points: 4, 1:followed-through", "follow-through: 1/2, 0.5:followed-through", "follow-through: 0, 0"})
    void aSlipInTheModelIsFollowedThrough(String key, String mark) throws Exception {
        String master = MASTER.replace("points: 4", key);
        Answering student =
                student(master).model(1, SLIPPED_MODEL).solve(1).answer(3, "23").answer(4, "2");

        assertThat(marks(student.gradedBy(master))).contains(":partly-right " + mark + " " + mark + " 1 ");
        assertThat(marks(student.answer(3, "22").gradedBy(master))).contains(":partly-right " + mark + " 0 1 ");
    }

    @Test
    void anEasyModelEarnsNoFollowThroughEvenUnderARightOneThatWasNeverRecorded() throws Exception {
        Answering student = student(MASTER)
                .model(1, "max x1 + x2; x1 + x2 <= 1; x1, x2 >= 0")
                .solve(1)
                .answer(3, "1");

        assertThat(marks(student.gradedBy(MASTER))).startsWith("0 0 0 ");
        assertThat(marks(student.answer(1, RIGHT_MODEL).gradedBy(MASTER))).startsWith("4 0 0 ");
    }

    @Test
    void aStudentWithNoModelCanStillAnswerTheQuestions() throws InputException {
        assertThat(marks(student(MASTER).answer(3, "21").answer(5, "2").gradedBy(MASTER)))
                .isEqualTo("0:not-tried 0:not-tried 1 0:not-tried 1 0:not-tried");
    }

    @Test
    void workOnAnOwnModelOpensAgainWhole() throws Exception {
        for (Answering student : List.of(
                student(MASTER),
                student(MASTER).model(1, SLIPPED_MODEL).solve(1).answer(3, "23"))) {
            Work opened = WorkFile.read(student.file());
            Lesson copy = publish(MASTER).lesson();

            assertThat(WorkFile.write(opened)).isEqualTo(student.file());
            assertThat(opened.lesson().identity()).isEqualTo(copy.identity());
            assertThat(WorkFile.write(opened.under(copy).orElseThrow())).isEqualTo(student.file());
        }
    }

    @Test
    void aTaskThatNamesARowAsksForThatNameAndFindsItAnywhere() throws Exception {
        String master = MASTER
                + "```task\ngoal: range\nrow: flour\n```\n```task\ngoal: pivot\nentering: x2\nleaving: s1\n```\n";
        String named = "max 3x1 + 5x2; oven: x1 + x2 <= 5; Flour: x1 + 2x2 <= 8; x1, x2 >= 0";

        assertThat(publish(master).lesson().tasks().get(0).question().text()).contains("rows flour, oven");
        assertThat(marks(student(master)
                        .model(1, named)
                        .answer(7, "5", "10")
                        .pivot(1, "s1 x2")
                        .gradedBy(master)))
                .endsWith(" 1 1");
        Work unnamed = student(master).model(1, RIGHT_MODEL).work();
        assertThat(unnamed.judgement(unnamed.lesson().tasks().get(6))
                        .get()
                        .feedback()
                        .text())
                .contains("cannot be set", "flour");
    }

    @Test
    void whatWouldMisleadOrGiveTheModelAwayIsSaid() throws InputException {
        String master =
                MASTER.replace("flour: ", "").replace("oven: ", "") + "```task\ngoal: range\nrow: 1\n```\n```problem\n"
                        + RIGHT_MODEL + "\n```\n```task\ngoal: inequalities\n```\n";
        assertThat(publish(master).warnings())
                .map(warning -> warning.message().key())
                .containsExactly("publish.unnamed", "publish.restated", "publish.picture");
    }

    @Test
    void keysBehindTheAuthorsOwnQuestionAreAnswers() throws InputException {
        String master = Lessons.text(
                RIGHT_MODEL + " # SECRET",
                "goal: basis; ask: Reach the best corner.; basis: [x1, x2]",
                "goal: pivot; entering: x2");

        assertThat(publish(master).markdown())
                .doesNotContain("basis: ", "SECRET")
                .contains("entering: x2");
        assertThat(marks(student(master).pivot(1, "s2 x2").gradedBy(master))).isEqualTo("0 1");
        assertThat(marks(student(master).pivot(1, "s2 x2", "s1 x1").gradedBy(master)))
                .isEqualTo("1 1");
    }

    @Test
    void anExamHasNoHintsAndNoCoaching() throws InputException {
        Publisher.Copy copy =
                Publisher.publish(Lessons.read(MASTER.replace("partial: true", "help: guided")), Optional.of(3));

        assertThat(copy.markdown()).doesNotContain("corner");
        assertThat(copy.lesson().details().examTries()).contains(3);
        assertThat(copy.lesson().details().help()).contains(HelpLevel.PRACTICE);
    }

    @Test
    void everyBundledLessonsCopyEarnsFullMarksWithTheMastersAnswers() throws Exception {
        for (Course.Listed listed : Lessons.bundled().lessons()) {
            Lesson master = listed.lesson().forStudent("Student A");
            Answering student = new Answering(
                    Publisher.publish(listed.lesson(), Optional.empty()).lesson(), "Student A");
            for (int k = 0; k < master.tasks().size(); k++) {
                Task task = master.tasks().get(k);
                Demonstration way = task.goal().demonstrate().orElseThrow();
                if (task.kind().equals("model")) {
                    student.model(k + 1, way.answer().get(WrittenGoal.KEY));
                } else if (task.isMetByMoves()) {
                    student.work().attempts().get(task.problem()).play(way);
                }
                way.answer()
                        .forEach((blank, text) -> student.work().respond(task, response -> response.with(blank, text)));
            }
            Work graded = WorkFile.readAgainst(student.file(), listed.lesson());

            assertThat(graded.changes()).as(listed.name()).isEmpty();
            assertThat(graded.lesson().tasks())
                    .as(listed.name())
                    .map(task -> graded.mark(task).status())
                    .allMatch(Mark.Status.RIGHT::equals);
        }
    }
}
