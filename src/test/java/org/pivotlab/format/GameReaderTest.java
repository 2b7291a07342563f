package org.pivotlab.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Games;
import org.pivotlab.Samples;
import org.pivotlab.game.Game;
import org.pivotlab.game.Player;

class GameReaderTest {
    private static String lines(String text) {
        return text.replace("¶", "\n").replace("→", "\t");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/2,-3¶0,2.5",
                "0,5;-3¶0;2,5",
                "0,5 -3¶0 2,5",
                "1/2→-3¶0→5/2",
                "  0.5   −3 ¶¶  0  2.5¶",
                "0.5, -3¶0, 2.5",
                "\"0,5\",-3¶0,\"2,5\"",
                "sep=;¶0,5;-3¶0;2,5",
                "# a note¶0.5,-3¶0,2.5",
                "0.5,-3,,¶,,,¶0,2.5,,",
                ",,0.5,-3¶,,0,2.5",
                "My game¶0.5,-3¶0,2.5",
                "My game;;¶¶0,5;-3¶0;2,5",
                "Game of the week¶0.5 -3¶0 2.5",
                "Week 3, game 2¶0,5;-3¶0;2,5",
                "Table 1 here¶0.5 -3¶0 2.5",
                "```csv¶0.5,-3¶0,2.5¶```",
                "[[0.5, -3], [0, 2.5]]",
                "[[0.5,-3],¶ [0,2.5]]",
                "[0.5 -3; 0 2.5]",
                "[[0.5 -3]¶ [0 2.5]]",
                "\uFEFF0.5,-3\r¶0,2.5\r¶",
                "0.5→-3¶0 2.5"
            })
    void readsBareNumbers(String text) {
        assertThat(Games.read(lines(text)))
                .isEqualTo(Game.of(List.of(Samples.numbers("1/2 -3"), Samples.numbers("0 5/2"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                ",l,r¶u,1,2¶d,3,4 @ u d @ l r",
                "l,r¶u,1,2¶d,3,4 @ u d @ l r",
                "l r¶u 1 2¶d 3 4 @ u d @ l r",
                "Names,l,r¶u,1,2¶d,3,4 @ u d @ l r",
                "A title, with a comma¶,l,r¶u,1,2¶d,3,4 @ u d @ l r",
                "Our game¶l r¶u 1 2¶d 3 4 @ u d @ l r",
                "| | l | r |¶|---|--:|--:|¶| u | 1 | 2 |¶| d | 3 | 4 | @ u d @ l r",
                "l,r¶1,2¶3,4 @ R1 R2 @ l r",
                "u,1,2¶d,3,4 @ u d @ C1 C2",
                ";114;124¶112;1;2¶113;3;4 @ 112 113 @ 114 124",
                "A \\ B,114,124¶112,1,2¶113,3,4 @ 112 113 @ 114 124",
                "[1,1] [1,2]¶[1,1] 1 2¶[2,1] 3 4 @ [1,1] [2,1] @ [1,1] [1,2]",
                ",a,a¶u,1,2¶,3,4 @ u R2 @ a a (2)"
            })
    void readsNames(String text, String rows, String columns) {
        Game game = Games.read(lines(text));
        assertThat(game.payoffs().rows()).containsExactly(Samples.numbers("1 2"), Samples.numbers("3 4"));
        assertThat(String.join(" ", game.rows())).isEqualTo(rows);
        assertThat(String.join(" ", game.columns())).isEqualTo(columns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "7 @ 1 @ 1",
                "1,2,3 @ 1 @ 3",
                "1¶2¶3 @ 3 @ 1",
                "only¶1¶2 @ 2 @ 1",
                "a,1¶b,2 @ 2 @ 1",
                ",c¶a,1¶b,2 @ 2 @ 1"
            })
    void readsOneRowOrOneColumn(String text, int rows, int columns) {
        Game game = Games.read(lines(text));
        assertThat(List.of(game.count(Player.ROW), game.count(Player.COLUMN))).containsExactly(rows, columns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "1,2,3¶4,5¶7,8,9 @ 2:4: Row 2, column 3 is missing",
                "1,2¶3,4,5¶6,7 @ 2:5: Row 2, column 3 is one too many",
                "1,2,3¶4,5 @ 2:4: Row 2, column 3 is missing",
                "1,2¶3 @ 2:2: Row 2, column 2 is missing",
                "1 2 3¶4 5 @ 2:4: Row 2, column 3 is missing",
                "a 1¶b 2 3¶c 4 5 @ 1:4: Row 1 (a), column 2 is missing",
                ",l,r¶u,1¶d,3,4 @ 2:4: Row 1 (u), column 2 (r) is missing",
                ",l,r¶u¶d,3,4 @ 2:2: Row 1 (u), column 1 (l) is missing",
                "1,,3¶4,5,6 @ 1:1: Row 1, column 2 is empty",
                "1,2,3¶,5,6 @ 2:1: Row 2, column 1 is empty",
                "1→→3¶4→→6 @ 1:1: Row 1, column 2 is empty",
                "1,x¶3,4 @ 1:3: Row 1, column 2: \"x\" is not a number",
                "x,2¶3,4 @ 1:1: Row 1, column 1: \"x\" is not a number",
                "1,2¶x,4 @ 2:1: Row 2, column 1: \"x\" is not a number",
                "1,2¶x,y¶3,4 @ 2:1: Row 2, column 1: \"x\" is not a number",
                "1 2¶3 4o @ 2:3: Row 2, column 2: \"4o\" is not a number",
                "a;b¶1;NaN¶3;4 @ 2:3: Row 1, column 2 (b): \"NaN\" is not a number",
                "1;2¶3;1/0 @ 2:3: Row 2, column 2:",
                "1,2¶3,1e5000 @ 2:3: Row 2, column 2:",
                "1,2 000¶3,4 000 @ 1:1: This table can be cut",
                "a,b¶c,d @ 1:1: There is no number",
                "` ` @ 1:1: There is no number",
                "cards: [1]¶endings:¶  bet: 1 @ 1:8: \"cards\" lists",
                "cards: [1, 2]¶endings:¶  bet: 1¶  bet pass: 2 @ 4:13: The hand cannot both end",
                "cards: [1, 2]¶endings:¶  bet: lots @ 3:8: \"lots\" is neither",
                "cards: [1, 2] @ 1:1: \"endings\" has",
                "cards: 1 2 3 4 5 6 7 8¶endings:¶  bet: 1¶  pass: 0 @ 1:8: These rules give a player 256 strategies"
            })
    void refusesWithThePlaceAndTheCell(String text, String message) {
        assertThatThrownBy(() -> GameReader.read(lines(text), Limits.SOLVE)).hasMessageStartingWith(message);
    }

    @Test
    void saysWhatItTookForATitleOrMightBeNames() throws InputException {
        assertThat(GameReader.read("Week 1\nname,l,r\n1,5,6\n2,7,8", Limits.SOLVE)
                        .notices())
                .extracting(
                        notice -> notice.place().line() + " " + notice.message().key())
                .containsExactly("1 input.game.title", "2 input.game.counting");
        assertThat(GameReader.read("a,5,2\nb,3,0\nTotal,8,2", Limits.SOLVE)
                        .notices()
                        .get(0)
                        .message()
                        .text())
                .contains("\"Total\" was read like");
        assertThat(GameReader.read("3,3;0,5\n5,0;1,1", Limits.SOLVE)
                        .notices()
                        .get(0)
                        .message()
                        .text())
                .contains("\"3,3\" was read as the decimal 33/10");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", " "})
    void refusesTooManyStrategies(String separator) {
        for (String text : List.of(
                ("1" + separator).repeat(200) + "1\n",
                ("1" + separator + "2\n").repeat(201),
                ("1" + separator).repeat(2_000_000))) {
            assertThatThrownBy(() -> GameReader.read(text, Limits.SOLVE)).hasMessageContaining("at most 200 rows");
        }
    }
}
