package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pivotlab.lesson.Answering.marks;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;

class MarkingTest {
    private static final String BAKERY = "maximize 3 x1 + 5 x2; flour: x1 + 2 x2 <= 8; oven: x1 + x2 <= 5; x1, x2 >= 0";

    private static Answering on(String task) throws InputException {
        return new Answering(Lessons.text(BAKERY, task));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            model | max 3x1 + 5x2; 2x1 + 2x2 <= 10; x1 + 2x2 <= 8; x1, x2 >= 0              | 4
            model | max 3x1 + 5x2; x1 + x2 <= 5; x1 + 2x2 <= 9; x1, x2 >= 0                 | 3:partly-right
            model | max 3x1 + 5x2; x1 + x2 <= 5; x1 + 2x2 = 8; x1, x2 >= 0                  | 3:partly-right
            model | min 3x1 + 5x2; x1 + x2 <= 5; x1, x2 >= 0                                | 2:partly-right
            model | max 3x1 + 5x2; x1 + x2 <= 5; x1 + 2x2 <= 8; x1 <= 1; x2 <= 1; x1,x2>=0  | 2:partly-right
            model | max x1; x1 + x2 <= 1; x1, x2 >= 0                                       | 0
            model | max 3x1 +                                                               | 0
            dual  | min 8y1 + 5y2; y1 + y2 >= 3; 2y1 + y2 <= 5; y1, y2 >= 0                 | 3:partly-right
            dual  | min 8y1 + 5y2; y1 + y2 >= 3; 2y1 + y2 >= 5; y1 free; y2 >= 0               | 3:partly-right
            equality-form | max 3x1 + 5x2; x1 + 2x2 + s = 8; x1 + x2 - t = 5; x1,x2,s,t>=0  | 3:partly-right
            """)
    void theObjectiveEachRowAndTheSignsAreAPartEach(String goal, String written, String mark) throws InputException {
        assertThat(marks(on("goal: " + goal + "; points: 4; partial: true")
                        .answer(1, written)
                        .work()))
                .isEqualTo(mark);
    }

    @Test
    void withoutTheAuthorsWordThereIsNoPartialCredit() throws InputException {
        assertThat(marks(on("goal: range; row: flour").answer(1, "5", "11").work()))
                .isEqualTo("0");
        assertThat(marks(on("goal: range; row: flour; partial: true; points: 1/2")
                        .answer(1, "5", "11")
                        .work()))
                .isEqualTo("0.25:partly-right");
    }

    @ParameterizedTest
    @CsvSource({
        "goal: optimal, s1 x2, 1.5:partly-right",
        "goal: optimal, s2 x2, 0",
        "goal: rule; rule: dantzig, s1 x2, 1.5:partly-right",
        "goal: rule; rule: dantzig, s2 x1, 0"
    })
    void rightPivotsEarnTheirShare(String goal, String pivot, String mark) throws InputException {
        assertThat(marks(on(goal + "; points: 3; partial: true").pivot(1, pivot).work()))
                .isEqualTo(mark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,3|1", "1,2|0.67:partly-right", "1,2,4|0.33:partly-right", "1,2,3,4|0", "4|0"})
    void aWrongOptionCancelsARightOne(String chosen, String mark) throws InputException {
        String options = "options: [{right: a}, {right: b}, {right: c}, {wrong: d}]";

        assertThat(marks(on("goal: choice; ask: Which?; partial: true; " + options)
                        .answer(1, chosen)
                        .work()))
                .isEqualTo(mark);
    }

    @Test
    void eachBoxOfATableauIsAPart() throws InputException {
        Work work = Lessons.solved(
                Lessons.read(Lessons.text(
                        BAKERY, "goal: missing-entries; missing: [x1/rhs, x2/rhs, z/s1, z/s2]; partial: true")),
                "A");
        Task task = work.lesson().tasks().get(0);
        String box = work.response(task).answer().keySet().stream()
                .filter(key -> key.contains("x1"))
                .findFirst()
                .orElseThrow();
        work.respond(task, response -> response.with(box, "99"));

        assertThat(marks(work)).isEqualTo("0.75:partly-right");
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.34, 1", "0.01, 0.344, 0", "1%, 0.33, 1", "1%, 0.3299, 0", "0, 0.3333333333, 0"})
    void aToleranceIsExactAtItsEdge(String tolerance, String given, String mark) throws InputException {
        assertThat(marks(on("goal: number; ask: A third?; answer: 1/3; tolerance: " + tolerance)
                        .answer(1, given)
                        .work()))
                .isEqualTo(mark);
    }

    @Test
    void freeTextWaitsForTheInstructor() throws InputException {
        String task = "goal: text; ask: Why?; answer: Both rows are tight.";

        assertThat(marks(on(task).answer(1, "Both rows are tight.").work())).isEqualTo("0:to-mark");
        assertThat(marks(on(task).work())).isEqualTo("0:not-tried");
        assertThat(LessonCheck.faults(on(task).work().lesson())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            goal: optimal; points: 1/3                           | two decimals
            goal: optimal; points: -1                            | from 0 up
            goal: bound; partial: true                           | has no parts
            goal: dual; partial: sometimes                       | true or false
            goal: number; ask: So?; answer: 1; tolerance: near   | not a tolerance
            goal: dual; follow-through: 1/2                      | belongs to a model task
            goal: text                                           | ask
            """)
    void aBadKeyIsRefusedWithItsCause(String task, String cause) {
        assertThatThrownBy(() -> LessonReader.read(Lessons.text(BAKERY, task), Limits.WINDOW))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
