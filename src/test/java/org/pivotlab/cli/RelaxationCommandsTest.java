package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Instances;

class RelaxationCommandsTest {
    private static Run solve(String text, String... flags) {
        return Run.fed(
                text.replace(';', '\n'),
                Stream.concat(Stream.of("solve", "-"), Stream.of(flags)).toArray(String[]::new));
    }

    @Test
    void aGraphGivesItsRelaxationsValueAndAProvedBound() throws IOException {
        JsonNode cut = solve(Instances.PETERSEN, "--as", "maxcut", "--json").json();
        assertThat(Stream.of("status", "exact", "bound", "linear", "optimum")
                        .map(key -> cut.path(key).asText()))
                .containsExactly("optimal", "false", "25/2", "15", "12");
        assertThat(cut.path("objective").asDouble()).isCloseTo(12.5, Offset.offset(1e-6));
        assertThat(cut.path("rounded").path("labels")).hasSize(10);
        assertThat(solve(Instances.PENTAGON, "--as", "theta").out()).contains("nothing exceeds ~2.23607");
        assertThat(solve(Instances.PENTAGON, "--as", "maxcut", "--steps").out())
                .contains("S = LDL^T", "residual of X")
                .matches("\\p{ASCII}*");
    }

    @Test
    void rulesBuildTheRelaxationAndAreRefusedWhereTheyHaveNoPlace() throws IOException {
        assertThat(solve(Instances.PENTAGON, "--as", "maxcut", "--with", "semidefinite,triangles", "--json")
                        .json()
                        .path("bound")
                        .asText())
                .isEqualTo("4");
        JsonNode linear = solve("maximize 2 x1 x2;x1 + x2 = 1;binary", "--with", "linearisation", "--json")
                .json();
        assertThat(List.of(
                        linear.path("exact").asText(), linear.path("objective").asText()))
                .containsExactly("true", "1");
        assertThat(solve(Instances.PENTAGON, "--as", "maxcut", "--with", "le1").err())
                .contains("semidefinite, triangles");
        assertThat(solve("maximize x;x <= 1", "--with", "le1").err())
                .contains("Only a problem with semidefinite relaxations");
    }

    @Test
    void aWorkedSolutionStatesWeightsThatAreTooManyToDraw() {
        assertThat(Run.fed(Instances.graph(new Random(1), 9, 1, 7, 7), "export", "-", "--to", "html")
                        .out())
                .contains("n0–n1 (7)", "n7–n8 (7)", "This cut weighs");
    }

    @Test
    void aWorkedSolutionGoesOnToTheRelaxationThatProvesTheOptimum() {
        assertThat(Run.of("export", "lessons/k-cluster.md", "--to", "html").out())
                .contains("The relaxation SDP + lin. + LE2 + triangles")
                .doesNotContain("too loose");
    }

    @Test
    void anSdpaFileIsKnownByItsLook() throws IOException {
        JsonNode answer = solve("\"A comment;1 = mDIM;1 = nBLOCK;{2};1.0;0 1 1 2 3;1 1 1 1 1;1 1 2 2 1", "--json")
                .json();
        assertThat(answer.path("objective").asDouble()).isCloseTo(3, Offset.offset(1e-6));
        assertThat(answer.path("exact").asBoolean(true)).isFalse();
        assertThat(solve("1;1;2;-1;1 1 1 1 1").out()).startsWith("Unbounded");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            sdp       | 1;1;2;1;1 1 1 3 1                       | 5:7  | from 1 to 2
            sdp       | 1;1;2;1 2;1 1 1 1 1                     | 4:3  | one number too many
            sdp       | 1;1;2;1;1 1 1 2 1;1 1 2 1 1             | 6:1  | given twice
            sdp       | 1;1;-2;1;1 1 1 2 1                      | 5:7  | diagonal
            sdp       | 1;1;2;1;1 1 1 1                         | 5:8  | the value of the entry
            sdp       | 1;1;3000;1;1 1 1 1 1                    | 1:1  | about a minute
            max2sat   | p cnf 3 1;1 2 3 0                       | 2:5  | at most two literals
            max2sat   | p cnf 2 2;1 2 0                         | 1:9  | promises 2
            max2sat   | p cnf 2 1;1 -3 0                        | 2:3  | from 1 to 2
            max2sat   | p cnf 200 1;1 0                         | 1:1  | 150 variables
            quadratic | maximize x1 x2 x3                       | 1:16 | at most two variables
            quadratic | maximize x1x2                           | 1:10 | would be one name
            quadratic | maximize x y;x binary                   | 1:12 | y is not declared
            quadratic | maximize x y;x + y < 2                  | 2:7  | strict
            kcut      | k = 1;A -- B                            | 1:5  | from 2 to 8
            cluster   | k = 3;A -- B                            | 1:5  | from 1 to 2
            maxcut    | A -- B weight 2;B -- A weight 3         | 2:3  | with the weight 2
            placement | A costs 1 2;A -- B                      | 2:6  | B has no costs
            placement | A costs 1 2;B costs 1 2 3;A -- B        | 2:3  | one cost for each processor
            """)
    void aFaultIsNamedAtItsPlace(String kind, String text, String place, String cause) {
        Run run = solve(text, "--as", kind);
        assertThat(run.status()).isEqualTo(Console.BAD_INPUT);
        assertThat(run.err()).contains(":" + place + ":", cause);
    }

    @Test
    void aGraphTooLargeIsRefusedWithTheLimit() {
        assertThat(solve(Instances.graph(new Random(1), 151, 0, 1, 1), "--as", "maxcut")
                        .err())
                .contains("150");
    }
}
