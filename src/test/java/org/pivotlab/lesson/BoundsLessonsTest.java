package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Games;
import org.pivotlab.Instances;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.sdp.BoundsMove;
import org.pivotlab.topic.sdp.BoundsWork;
import org.pivotlab.topic.sdp.SdpKind;

class BoundsLessonsTest {
    private static Lesson lesson(String topic, String problem, String task) throws InputException {
        return LessonReader.read(
                "---\nformat: 1\ntitle: T\n---\n```" + topic + "\n" + problem.replace(';', '\n') + "\n```\n```task\n"
                        + task.replace(';', '\n') + "\n```\n",
                Limits.WINDOW,
                Picture.Source.of(Map.of()),
                "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "semidefinite",
                "max-cut",
                "max-2sat",
                "theta",
                "vector-colouring",
                "task-placement",
                "build-a-relaxation",
                "k-cluster",
                "quadratic-knapsack",
                "lagrangians"
            })
    void noTaskStartsDoneAndSolvedWorkReopensInBothLanguages(String name) throws InputException {
        Work fresh = Work.begin(Games.lesson(name));
        assertThat(fresh.lesson().tasks())
                .noneMatch(task -> fresh.judgement(task).get().isDone());
        String saved = WorkFile.write(Lessons.solved(Games.lesson(name), ""));
        assertThat(WorkFile.write(WorkFile.read(saved))).isEqualTo(saved);
        Work french = WorkFile.read(saved).under(Games.lesson(name + ".fr")).orElseThrow();
        assertThat(french.lesson().tasks())
                .allMatch(task -> french.judgement(task).get().isDone());
    }

    @Test
    void workOfTheFirstFormatOpens() throws InputException {
        Work work = WorkFile.read(Samples.text("work/bounds-1.pivotlab"));
        assertThat(work.attempts().stream()
                        .map(attempt -> attempt.exercise().kind().orElseThrow()))
                .containsExactly(SdpKind.values());
        assertThat(work.lesson().tasks())
                .hasSize(9)
                .allMatch(task -> work.judgement(task).get().isDone());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {"\"triangles\" @ \"le1\"", "\"triangles\" @ \"squares\"", "\"labels\" : [ @ \"labels\" : [ 0,"})
    void aMoveThatCannotBeMadeIsRefused(String sound, String damaged) {
        assertThatThrownBy(() ->
                        WorkFile.read(Samples.text("work/bounds-1.pivotlab").replace(sound, damaged)))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            goal: round;value: 4       | 0 1 0 1 1 | true
            goal: round;value: 4       | 0 0 0 1 1 | false
            goal: round;by: throw      | 0 1 0 1 1 | false
            goal: close                | 0 1 0 1 1 | true
            goal: close                | 0 0 0 1 1 | false
            goal: relax;rules: [semidefinite, triangles] | 0 1 0 1 1 | false
            """)
    void aCutByHandMeetsOnlyTheGoalsThatItShould(String task, String sides, boolean done) throws InputException {
        Work work = Work.begin(lesson("maxcut", "A -- B;B -- C;C -- D;D -- E;E -- A", task));
        ((BoundsWork) work.attempts().get(0).topicWork().orElseThrow())
                .history()
                .play(new BoundsMove.Guess(
                        BoundsMove.Way.HAND,
                        0,
                        Stream.of(sides.split(" ", -1)).map(Integer::valueOf).toList()));
        assertThat(work.judgement(work.lesson().tasks().get(0)).get().isDone()).isEqualTo(done);
    }

    @Test
    void aRuleThatTheProblemLacksIsRefused() {
        assertThatThrownBy(() -> lesson("maxcut", Instances.PENTAGON, "goal: relax;rules: [semidefinite, le1]"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.reason().text()).contains("semidefinite, triangles"));
    }
}
