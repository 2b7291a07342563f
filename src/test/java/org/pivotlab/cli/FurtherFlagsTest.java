package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Samples;
import org.pivotlab.format.plain.ProblemWriter;

/** The methods, tools and integer programs, from the command line. */
class FurtherFlagsTest {
    private static final String WORKSHOP = "max 4x1 + 5x2; 2x1 + x2 <= 9; 3x1 + 5x2 <= 22; x1, x2 integer";
    static final String ALL_TOOLS = "forms,rules,solid,bases,dual-dictionary,multipliers,slackness,sensitivity,integer";

    private static Run solve(String problem, String flags) {
        return Run.fed(
                problem.contains(" ") ? problem : Samples.text("course/" + problem + ".lp"),
                ("solve - " + flags).split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"primal", "dual", "artificial", "big-m"})
    void eachMethodSolvesPollysDiet(String method) throws IOException {
        JsonNode answer = solve("diet", "--json --steps --rule steepest --method " + method)
                .json();
        assertThat(answer.path("objective").asText()).isEqualTo("185/2");
        assertThat(answer.at("/steps/1/move").asText()).isEqualTo(method.equals("primal") ? "phase-one" : method);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        chvatal44 | --method big-m --userstep a1,x2        | /dictionary/z/m/constant          | -2
        chvatal13 | --notation chvatal --userstep x4,x1    | /dictionary/x1/constant           | 5/2
        chvatal13 | --basis x1,s2,x3                       | /objective                        | 13
        chvatal13 | --show rules                           | /rules/steepest/pivots/0/entering | x3
        chvatal13 | --show bases                           | /bases/count                      | 6
        chvatal13 | --claim 2,0,1                          | /claim/duals/c3                   | 1
        chvatal13 | --claim x1=5/2                         | /claim/optimal                    | false
        forester  | --show sensitivity                     | /sensitivity/rows/c2/high         | 5000
        chvatal13 | --show sensitivity                     | /sensitivity/variables/x2/reduced_cost | -3
        forester  | --add-row x2<=60                       | /objective                        | 5800
        forester  | --add-row x2>=90                       | /status                           | infeasible
        """)
    void json(String problem, String flags, String pointer, String expected) throws IOException {
        assertThat(solve(problem, "--json " + flags).json().at(pointer).asText())
                .isEqualTo(expected);
    }

    @Test
    void aRewrittenProblemCanBeSolvedInItsTurn() throws IOException {
        String rewritten = solve(
                        "max 2x1 - x2; x1 + x2 <= 4; x1 - 2x2 >= 1; x2 >= -1; x1 >= 0", "--json --form equality")
                .json()
                .path("form")
                .asText();
        assertThat(rewritten).contains("x2_minus").doesNotContain("<=");
        assertThat(solve(rewritten, "--json").json().path("objective").asText()).isEqualTo("11");
    }

    @Test
    void integersAreHonouredUnlessRelaxed() throws IOException {
        JsonNode answer = solve(WORKSHOP, "--json").json();
        assertThat(Stream.of("/objective", "/values/x1", "/gap", "/relaxation/objective")
                        .map(key -> answer.at(key).asText()))
                .containsExactly("23", "2", "0", "177/7");
        assertThat(answer.has("duals")).isFalse();
        assertThat(solve(WORKSHOP, "--json --relax").json().path("objective").asText())
                .isEqualTo("177/7");
        assertThat(solve(WORKSHOP, "--steps --cuts 2").out()).contains("A Gomory cut", "z = 23");
    }

    @Test
    void theNodeLimitReportsItsBoundAndGap() throws IOException {
        Run run = solve(WORKSHOP, "--json --node-limit 7");
        assertThat(Stream.of("status", "objective", "bound", "gap", "nodes")
                        .map(run.json()::path)
                        .map(JsonNode::asText))
                .containsExactly("unfinished", "23", "24", "1", "7");
        assertThat(solve(WORKSHOP, "--node-limit 7").out())
                .contains("Unfinished", "a gap of 1")
                .doesNotContain("checked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        --basis x1,x3,s1  | The column of x3 is the combination
        --basis x1        | A basis has 3 variables
        --basis x1,q,s1   | q
        --claim 1,2       | Give 3 numbers
        --claim x1=a      | "a"
        --add-row x9<=1   | no variable "x9"
        --add-row x1*x2<1 | --add-row x1*x2<1:
        --show region     | is not one of: graphical, forms
        --node-limit 0    | 1 or more
        """)
    void badFlagsSayWhy(String flags, String why) {
        Run run = solve("max x1 + x2 + x3; x1 + x2 + x3 <= 5; 4x1 + x2 + 2x3 <= 11; 6x1 + 4x2 + 3x3 <= 8", flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(why);
    }

    @Test
    void everyToolHasWordsForAnyProblem() {
        for (int seed = 0; seed < 60; seed++) {
            Run run = solve(ProblemWriter.write(Samples.random(seed, 3, 3)), "--show " + ALL_TOOLS);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out().lines().filter(line -> line.startsWith("== "))).hasSize(9);
        }
    }
}
