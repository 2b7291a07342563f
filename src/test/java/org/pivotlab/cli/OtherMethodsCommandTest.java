package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Samples;

class OtherMethodsCommandTest {
    private static final String CHVATAL13 = "lessons/chvatal13.md";

    @ParameterizedTest
    @ValueSource(strings = {"ellipsoid", "simplices", "interior"})
    void theAnswerIsExactAndTheIterateIsMarkedApproximate(String method) throws IOException {
        JsonNode answer =
                Run.of("solve", CHVATAL13, "--method", method, "--json").json();
        assertThat(answer.path("objective").asText()).isEqualTo("13");
        assertThat(answer.path("values").toString()).isEqualTo("{\"x1\":\"2\",\"x2\":\"0\",\"x3\":\"1\"}");
        assertThat(answer.at("/run/exact_pivots").asInt(-1)).isZero();
        assertThat(answer.at("/run/approximate_values/x1").asDouble())
                .isBetween(1.999, 2.001)
                .isNotEqualTo(2.0);
        assertThat(Run.of("solve", CHVATAL13, "--method", method).out())
                .containsSubsequence("x1 ≈ ", "Exact pivots from there to the certificate: 0", "13");
    }

    @Test
    void stepsAreListedWithoutChangingTheRun() {
        String plain = Run.of("solve", CHVATAL13, "--method", "interior").out();
        assertThat(Run.of("solve", CHVATAL13, "--method", "interior", "--steps").out())
                .containsSubsequence("log gap", "start", "~(0, 0, 0)", "Newton", "~(2, ")
                .endsWith(plain);
    }

    @Test
    void aMethodIsExportedWithItsPicture() {
        assertThat(Run.of("export", "lessons/central-path.md", "--method", "interior", "--to", "html")
                        .out())
                .containsSubsequence(
                        "Interior points", "<svg", "Exact pivots needed after rounding", "The central path");
        assertThat(Run.of("solve", "lessons/five-methods.md", "--rule", "dantzig", "--show", "methods")
                        .out())
                .containsPattern("Simplex method +7 +z = 125")
                .containsPattern("Interior points +\\d+ +0 +z = 125");
    }

    @Test
    void aStallHasNoAnswer() throws IOException {
        JsonNode answer =
                Run.of("solve", CHVATAL13, "--method", "direction", "--json").json();
        assertThat(answer.path("status").asText()).isEqualTo("unfinished");
        assertThat(answer.has("objective")).isFalse();
        assertThat(Run.of("solve", CHVATAL13, "--method", "direction").out())
                .contains("conjecture", "stalled")
                .doesNotContain("certificate");
    }

    @Test
    void infeasibleAndUnboundedProblemsAreSaidToBeSo() throws IOException {
        assertThat(Run.fed("max x; x + y <= 1; x + y >= 2", "solve", "-", "--method", "ellipsoid")
                        .out())
                .contains("no feasible point", "simplex method");
        assertThat(Run.fed("max x; x - y = 1", "solve", "-", "--method", "interior", "--json")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("unbounded");
    }

    @Test
    void whatDoesNotApplyIsRefused() {
        assertThat(Run.of("solve", CHVATAL13, "--method", "interior", "--rule", "bland")
                        .err())
                .contains("--method interior", "dictionaries");

        assertThat(Run.of("solve", "lessons/mine.md", "--method", "interior").status())
                .isEqualTo(2);
        assertThat(Run.fed("max x; 2x <= 1; x integer", "solve", "-", "--method", "interior")
                        .err())
                .contains("--relax");
        assertThat(Run.fed(Samples.dense(3, 9, 1), "solve", "-", "--method", "simplices")
                        .err())
                .contains("8 variables");
    }
}
