package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Games;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.game.GameMove;
import org.pivotlab.game.Match;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.topic.game.GameWork;
import org.pivotlab.topic.game.RandomGame;

/** Goals on games, and their saved work. */
class GameLessonsTest {
    private static final String MORRA = "0 2 -3 0\n-2 0 0 3\n3 0 0 -4\n0 -3 4 0";

    private static String text(String game, String task) {
        return "---\nformat: 1\ntitle: Trial\n---\n```game\n" + game + "\n```\n```task\n" + task.replace("; ", "\n")
                + "\n```\n";
    }

    private static Verdict answer(String game, String task, Map<String, String> blanks) {
        Work work = Work.begin(Lessons.read(text(game, task)));
        blanks.forEach(
                (key, typed) -> work.respond(work.lesson().tasks().get(0), response -> response.with(key, typed)));
        return verdict(work);
    }

    private static Verdict verdict(Work work) {
        return work.judgement(work.lesson().tasks().get(0)).get();
    }

    private static GameWork work(Work work) {
        return (GameWork) work.attempts().get(0).topicWork().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "4/7 @ 3/7 @ DONE @ at least 0",
                "0,6 @ 0.4 @ DONE @ at least 0",
                "7/12 @ 5/12 @ DONE @ at least 0",
                "1/2 @ 1/2 @ WRONG @ at least −1/2 a round on average. Column's best reply is C4",
                "3 @ 2 @ WRONG @ add up to 5",
                "2 @ -1 @ WRONG @ cannot be negative",
                "half @ 1/2 @ UNREADABLE @ half"
            })
    void anyOptimalStrategyIsAcceptedAndNoOther(String second, String third, Verdict.Status status, String feedback) {
        Verdict verdict = answer(MORRA, "goal: strategy", Map.of("p:2", second, "p:3", third));
        assertThat(verdict.status()).isEqualTo(status);
        assertThat(verdict.feedback().text()).contains(feedback);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true", "3, true", "4, true", "5, false"})
    void everyBestReplyIsAccepted(String option, boolean right) {
        assertThat(answer(MORRA, "goal: reply; player: column; against: [0, 4, 3, 0]", Map.of("reply", option))
                        .isDone())
                .isEqualTo(right);
    }

    @Test
    void aWrittenProgramMayBeRearrangedButNotWrong() {
        Function<String, Verdict> write =
                program -> answer("1 -2\n-3 4", "goal: write-program; player: column", Map.of("problem", program));
        assertThat(write.apply("min v; y1 + y2 = 1; -3 y1 + 4 y2 <= v; 2 v >= 2 y1 - 4 y2; y1, y2 >= 0; v free")
                        .isDone())
                .isTrue();
        assertThat(write.apply("min v; y1 + y2 = 1; -3 y1 + 4 y2 <= v; v >= y1 - 2 y2")
                        .feedback()
                        .text())
                .contains("\"y1, y2 >= 0\"", "\"v free\"");
        assertThat(write.apply("min v; y1 + y2 = 1; -2 y1 + 4 y2 <= v; v >= y1 - 3 y2; y1, y2 >= 0")
                        .isDone())
                .isFalse();
    }

    @Test
    void aGuaranteeIsMetByAnyMixThatIsGoodEnough() {
        Work work = Work.begin(Lessons.read(text(MORRA, "goal: mix; player: column; guarantee: 1/4")));
        work(work).history().play(new GameMove.Adopt(Player.COLUMN, Games.mix("0 1 1 0")));
        work(work).history().play(new GameMove.Adopt(Player.ROW, Games.mix("0 3 2 0")));
        assertThat(verdict(work).isDone()).isFalse();
        work(work).history().play(new GameMove.Adopt(Player.COLUMN, Games.mix("1 1 1 1")));
        assertThat(verdict(work).isDone()).isTrue();
    }

    @Test
    void aSaddlePointThatWasStruckOutStillCounts() {
        Work work = Work.begin(Lessons.read(text("2 0\n0 2\n1 1", "goal: saddle")));
        work(work).history().play(new GameMove.Strike(Player.ROW, 2, Games.mix("1 1 0")));
        work(work).history().play(new GameMove.NoSaddle());
        assertThat(verdict(work).isDone()).isTrue();
        work = Work.begin(Lessons.read(text("2 0 1\n0 2 1\n1 1 1", "goal: saddle")));
        work(work).history().play(new GameMove.Strike(Player.ROW, 2, Games.mix("1 1 0")));
        work(work).history().play(new GameMove.NoSaddle());
        assertThat(verdict(work).feedback().text()).contains("the whole game has one");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "goal: optimal @ does not apply", "goal: sadle @ Did you mean \"saddle\"",
                        "goal: mix; weights: [1, 1] @ Give 4 weights",
                "goal: mix; guarantee: 1 @ No mix guarantees", "goal: dominance @ before the student",
                        "goal: dominance; strike: R1 @ does not remove",
                "goal: dominance; strike: R9 @ no strategy \"R9\"", "goal: value; explore: sensitivity @ row-program",
                        "goal: play; rounds: 99999 @ at most 10000"
            })
    void anAuthorsSlipIsExplained(String task, String message) {
        assertThatThrownBy(() -> LessonCheck.sound(LessonReader.read(text(MORRA, task), Limits.WINDOW)))
                .hasMessageContaining(message);
    }

    @Test
    void anErrorInAGameHasTheLessonsLine() {
        assertThatThrownBy(() -> LessonReader.read(text("1 2\n3 x", "goal: value"), Limits.WINDOW))
                .hasMessageStartingWith("7:3: Row 2, column 2");
    }

    @Test
    void onRandomGamesEveryGoalHasHintsAndTakesItsOwnDemonstration() throws InputException {
        for (long seed = 0; seed < 40; seed++) {
            String game = RandomGame.like(Games.random(seed), seed);
            for (String goal : List.of(
                    "saddle",
                    "mix",
                    "strategy; player: column",
                    "value",
                    "minimax",
                    "write-program",
                    "program; player: column",
                    "play")) {
                Lesson lesson = LessonCheck.sound(Lessons.read(text(game, "goal: " + goal)));
                assertThat(lesson.tasks().get(0).hints()).isNotEmpty();
            }
        }
    }

    @Test
    void workIsSavedWholeAndSurvivesATranslation() throws InputException {
        for (String name : List.of("kuhn", "announcing", "saddle-points")) {
            Work work = Lessons.solved(Games.lesson(name), "A student");
            String saved = WorkFile.write(work);
            assertThat(WorkFile.write(WorkFile.read(saved))).isEqualTo(saved);
            Work french = WorkFile.read(saved).under(Games.lesson(name + ".fr")).orElseThrow();
            assertThat(french.lesson().tasks())
                    .allMatch(task -> french.judgement(task).get().isDone());
            assertThat(work(french).game()).isEqualTo(Games.of(name + ".fr"));
        }
    }

    @Test
    void workOfTheFirstFormatOpens() throws InputException {
        GameWork work = work(WorkFile.read(Samples.text("work/game-1.pivotlab")));
        Position position = work.history().current().summary();
        assertThat(position.left(Player.ROW)).containsExactly(0, 1);
        assertThat(position.mix(Player.COLUMN)).contains(Games.mix("1 3"));
        assertThat(work.attempt(position.program(Player.ROW)).history().entries())
                .hasSize(2);
        assertThat(work.match())
                .isEqualTo(new Match(
                        Player.COLUMN,
                        Optional.of(Games.mix("1 0 0")),
                        List.of(new Match.Round(0, 1), new Match.Round(0, 0))));
        assertThat(work.page()).contains(ViewId.PLAY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "\"strategy\": 2 @ \"strategy\": 1",
                "\"3/4\" @ \"3/5\"",
                "\"3/4\" @ \"3/0\"",
                "0,1 0,0 @ 0,1 0,2",
                "\"at\": 1 @ \"at\": 7",
                "\"as\": \"game\" @ \"as\": \"chess\"",
                "\"student\": \"column\" @ \"student\": \"both\"",
                "no-saddle @ saddle"
            })
    void aFalseClaimOrADamagedFieldIsRefused(String sound, String damaged) {
        String text = Samples.text("work/game-1.pivotlab");
        assertThat(text).contains(sound);
        assertThatThrownBy(() -> WorkFile.read(text.replace(sound, damaged))).isInstanceOf(InputException.class);
    }

    @Test
    void workOnAnotherGameIsForeign() throws InputException {
        String saved = WorkFile.write(Lessons.solved(Lessons.read(text("1 0\n0 1", "goal: minimax")), ""));
        assertThatThrownBy(() -> WorkFile.readAgainst(saved, Lessons.read(text("1 0\n0 2", "goal: minimax"))))
                .isInstanceOf(InputException.class);
    }
}
