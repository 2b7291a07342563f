package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlab.lesson.Answering.marks;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.task.NumberGoal;

/** By hand: the problem is feasible just when the order is at most the cloth, and then the optimum is their product. */
public class StoryNumbersTest {
    public static final String LESSON =
            """
            ---
            format: 1
            title: Kites
            variants: by-number
            vary:
              price: [3, 4]
              cloth: 10 to 14 by 2
              order: 11..13
            promise: phase-one
            ---
            A kite earns {{price}}, you can make {{cloth}}, and $k \\ge {{order}}$.

            ```task
            goal: model
            ```

            ```problem
            maximize {{price}} k
            k <= {{cloth}}
            k >= {{order}}
            k >= 0
            ```

            ```task
            goal: number
            ask: What do you earn at {{price}} each?
            answer: optimum
            ```
            """;

    private static int number(Lesson lesson, String name) {
        return Integer.parseInt(lesson.numbers().get(name));
    }

    @Test
    void everyStudentsStoryKeepsThePromiseAndTheCopyDrawsTheSame() throws InputException {
        Lesson master = Lessons.read(LESSON);
        Lesson copy = Publisher.publish(master, Optional.empty()).lesson();
        Set<Map<String, String>> seen = new HashSet<>();
        for (int student = 1000; student < 1100; student++) {
            Lesson own = master.forStudent("" + student);
            seen.add(own.numbers());

            assertThat(number(own, "order")).isLessThanOrEqualTo(number(own, "cloth"));
            assertThat(((Block.Paragraph) own.blocks().get(0)).text().text())
                    .contains("can make " + number(own, "cloth"));
            assertThat(((NumberGoal) own.tasks().get(1).goal()).value())
                    .isEqualTo(Rational.of((long) number(own, "price") * number(own, "cloth")));
            assertThat(copy.forStudent("" + student).numbers()).isEqualTo(own.numbers());
        }
        assertThat(seen).hasSize(10);
        assertThat(LessonCheck.everySet(master).orElseThrow().skipped()).hasSize(18 - 10);
    }

    /** Handed-in work depends on these draws, so they hold for every release. */
    @Test
    void theDrawsAreFrozen() throws InputException {
        Lesson wide = Lessons.read(LESSON.replace("[3, 4]", "1 to 400"));

        assertThat(Lessons.read(LESSON).forStudent("20261234").numbers() + " "
                        + wide.forStudent("20261234").numbers())
                .isEqualTo("{cloth=14, order=12, price=4} {cloth=12, order=11, price=91}");
    }

    @Test
    void theNumberChoosesAndTheNameIsFree() throws Exception {
        Lesson copy = Publisher.publish(Lessons.read(LESSON), Optional.empty()).lesson();
        Answering student = new Answering(copy, "00 123-45");
        Lesson own = Lessons.read(LESSON).forStudent("12345");
        student.work().setStudent("Student A");
        student.model(1, own.exercises().get(0).text()).answer(2, "" + number(own, "price") * number(own, "cloth"));
        Work graded = student.gradedBy(LESSON);

        assertThat(marks(graded) + " " + graded.student() + " " + graded.number())
                .isEqualTo("1 1 Student A 00 123-45");
        assertThat(WorkFile.write(WorkFile.read(student.file()))).isEqualTo(student.file());
        assertThat(Answering.changes(student.gradedBy(LESSON.replace("[3, 4]", "[5, 6]"))))
                .contains("The numbers in the story are not those that the work was done on.");
    }

    @Test
    void checkNamesTheNumbersWithWhichATaskFails() {
        Lesson lesson =
                Lessons.read(LESSON.replace("promise: phase-one\n", "").replace("11..13", "[1, 2, 3, 4, 5, 6, 7, 11]"));

        assertThat(LessonCheck.everySet(lesson).orElseThrow().fault().orElseThrow())
                .hasMessageContaining("cloth = 10, order = 11");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            phase-one      | unbounded          | 9  | None of the 18 sets
            phase-one      | plane              | 9  | Did you mean "plain"
            phase-one      | [optimal, optimal] | 9  | The lesson has 1
            earns {{price}}| earns {{prise}}    | 11 | Did you mean "price"
            [3, 4]         | [3, many]          | 6  | a list of numbers
            by 2           | by 0               | 7  | at most 500
            11..13         | 1 to 1e999999999   | 8  | a list of numbers
            """)
    void aSlipIsRefusedAtItsLine(String before, String after, int line, String cause) {
        assertThatThrownBy(() -> LessonReader.read(LESSON.replace(before, after), Limits.WINDOW))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.place().line()).isEqualTo(line))
                .hasMessageContaining(cause);
    }

    @Test
    void withoutVaryDoubleBracesAreText() {
        Lesson lesson = Lessons.read(Lessons.text("max x; x <= 1; x >= 0") + "Write {{price}}.");

        assertThat(((Block.Paragraph) lesson.blocks().get(1)).text().text()).isEqualTo("Write {{price}}.");
    }
}
