package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GameCommandsTest {
    private static final String GAME = "Hide and seek\n;boat;foot;half\nwood;4;-1;1\nmarsh;-2;3;0,0\n";

    @Test
    void jsonHasTheValueAndBothMixesInTheFilesOrder() {
        Run run = Run.fed(GAME, "solve", "-", "--as", "game", "--json");
        assertThat(run.out())
                .isEqualTo(
                        """
                {"file":"-","status":"optimal","objective":"3/5","values":{"wood":"3/5","marsh":"2/5"},\
                "duals":{"boat":"0","foot":"1/5","half":"4/5"}}
                """);
        assertThat(run.err()).contains("-:1:1", "title");
    }

    @Test
    void textGivesTheAnswerOrEveryStep() {
        assertThat(Run.fed(GAME, "solve", "-", "--as", "game").out())
                .contains("The value of the game is 3/5.", "  half = 4/5");
        assertThat(Run.of("solve", "lessons/well.md", "--steps").out())
                .containsSubsequence("rock is struck out", "No saddle point", "Row's linear program", "The value is 0");
    }

    @Test
    void badInputIsNamed() {
        assertThat(Run.fed("1,2\n3,x\n", "solve", "-", "--as", "game"))
                .isEqualTo(new Run(2, "", "-:2:3: Row 2, column 2: \"x\" is not a number.\n"));
        assertThat(Run.fed(GAME, "solve", "-").err()).contains("--as game");
        assertThat(Run.fed(GAME, "solve", "-", "--as", "game", "--rule", "bland")
                        .status())
                .isEqualTo(2);
        assertThat(Run.fed(GAME, "solve", "-", "--as", "game", "--minimize").status())
                .isEqualTo(2);
        assertThat(Run.of("solve", "lessons/chvatal13.md", "--as", "game").err())
                .contains("another kind");
    }

    @Test
    void theExportedProgramHasTheGamesValue() throws IOException {
        for (String format : List.of("lp", "mps")) {
            String program =
                    Run.of("export", "lessons/announcing.md", "--to", format).out();
            assertThat(Run.fed(program, "solve", "-", "--json")
                            .json()
                            .path("objective")
                            .asText())
                    .isEqualTo("4/99");
        }
    }

    @Test
    void namesStayTextInEveryHandout() {
        String game = ",<b>bold</b>,50% & $x$\n\\input{a},1,0\nb_2,0,1\n";
        assertThat(Run.fed(game, "export", "-", "--as", "game", "--to", "html").out())
                .contains("&lt;b&gt;bold", "<svg")
                .doesNotContain("<b>bold");
        assertThat(Run.fed(game, "export", "-", "--as", "game", "--to", "svg", "--what", "figure")
                        .out())
                .contains("&lt;b&gt;bold")
                .doesNotContain("<b>");
        assertThat(Run.fed(game, "export", "-", "--as", "game", "--to", "latex").out())
                .contains("50\\%")
                .doesNotContain("\\input{a}");
        assertThat(Run.fed(game, "export", "-", "--as", "game", "--to", "html", "--what", "sheet")
                        .out())
                .contains("saddle point")
                .doesNotContain("1/2");
    }
}
