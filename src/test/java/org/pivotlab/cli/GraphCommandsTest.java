package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Corpus;
import org.pivotlab.Graphs;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.graph.MatchingProblem;

class GraphCommandsTest {
    private static final String PIPES = "s source\nt sink\ns -> a 3\na -> t 2\n";

    private static List<String> ones(JsonNode numbers) {
        return numbers.properties().stream()
                .filter(entry -> entry.getValue().asText().equals("1"))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void everyDimacsFlowOfTheCorpusHasItsKnownValue() throws IOException {
        List<Corpus> flows = Corpus.in("dimacs").stream()
                .filter(known -> known.toString().matches(".*\\.(min|max)"))
                .toList();
        assumeFalse(flows.isEmpty());
        for (Corpus known : flows) {
            JsonNode answer = Run.of("solve", known.file().toString(), "--json").json();
            assertThat(answer.path("status").asText()).as(known.toString()).isEqualTo(known.status());
            assertThat(answer.path("objective").asText()).as(known.toString()).isEqualTo(known.objective());
        }
    }

    @Test
    void everyEdgeFileOfTheCorpusHasItsEdgesAndLeastCover() throws IOException {
        List<Corpus> graphs = Corpus.in("dimacs").stream()
                .filter(known -> known.toString().endsWith(".col"))
                .toList();
        assumeFalse(graphs.isEmpty());
        for (Corpus known : graphs) {
            JsonNode answer = Run.of("solve", known.file().toString(), "--as", "cover", "--json")
                    .json();
            int nodes = answer.path("values").size();
            assertThat(known.notes())
                    .contains(
                            nodes + " vertices, " + answer.path("duals").size() + " edges",
                            "independence number "
                                    + (nodes - answer.path("objective").asInt()) + ";");
        }
    }

    @Test
    void theHungarianMethodIsForAssignments() throws IOException {
        JsonNode answer = Run.of("solve", "lessons/assignment.md", "--method", "hungarian", "--json")
                .json();
        assertThat(answer.path("objective").asText()).isEqualTo("101/5");
        assertThat(Run.of("solve", "lessons/hungarian.md", "--method", "hungarian", "--steps")
                        .out())
                .contains("Each row lost its least entry", "where two lines cross", "The optimum is 12");
        for (String other : List.of("lessons/three-starts.md", "lessons/chvatal13.md")) {
            assertThat(Run.of("solve", other, "--method", "hungarian").err()).contains("for an assignment");
            assertThat(Run.of("export", other, "--to", "html", "--method", "hungarian")
                            .err())
                    .contains("for an assignment");
        }
    }

    @Test
    void anExportFollowsTheStartOrTheMethodThatIsAskedFor(@TempDir Path folder) throws IOException {
        String square = Files.writeString(folder.resolve("jobs.csv"), ",A,B,C\nP,6,3,4\nQ,2,7,8\nR,3,6,10\n")
                .toString();
        assertThat(Run.of("export", square, "--as", "transport", "--to", "html", "--method", "hungarian")
                        .out())
                .contains("Each row lost its least entry");
        String table = Files.writeString(folder.resolve("t.csv"), ",A,B,supply\nP,1.5,2,3\nQ,2,0.25,2\ndemand,2,3\n")
                .toString();
        assertThat(Run.of("export", table, "--to", "html", "--start", "vogel").out())
                .contains("penalty");
        assertThat(Run.of("export", "lessons/hungarian.md", "--to", "html").out())
                .contains("Each row lost")
                .doesNotContain("The start comes to", "north-west");
        assertThat(Run.of("export", "lessons/three-starts.md", "--to", "html").out())
                .contains(">penalty<");
        assertThat(Run.of("export", table, "--to", "html").out()).doesNotContain("penalty");
        assertThat(Run.of("solve", table, "--start", "hungarian").err()).contains("A start is northwest");
        // 2 × 1.5 + 1 × 2 + 2 × 0.25
        assertThat(Run.of("solve", table, "--start", "vogel").out())
                .contains("5.5")
                .doesNotContain("11/2");
    }

    @Test
    void anAssignmentIsKnownByItsTitleAndASplitNameIsQuestioned(@TempDir Path folder) throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.txt"), "Maximize\nJ1 J2 J3\nAnn 6 7 5\nBob 7 x 6\n");
        Run run = Run.of("solve", jobs.toString(), "--json");
        assertThat(run.json().path("objective").asText()).isEqualTo("14");
        assertThat(run.err()).doesNotContain("title");
        String rows = "P 1 2 3 9\nQ 2 1 1 4\nDemand 4 3 6\n";
        Path cities = Files.writeString(folder.resolve("t.txt"), "Boston Dallas El Paso Supply\n" + rows);
        assertThat(Run.of("solve", cities.toString()).err()).contains("\"Boston\" was read as the corner");
        Files.writeString(cities, "Plant Boston Dallas Reno Supply\n" + rows);
        assertThat(Run.of("solve", cities.toString()).err()).isEmpty();
    }

    @Test
    void aShortTableSaysHowToGoOn(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), ",A,B,supply\nP,1,2,3\nQ,2,1,2\ndemand,4,3\n");
        assertThat(Run.of("solve", table.toString()).out()).contains("dummy row", "--start vogel");
        // P sends 3 to A and Q 2 to B, each at a cost of 1.
        assertThat(Run.of("solve", table.toString(), "--start", "vogel", "--steps")
                        .out())
                .contains("by Vogel's method", "3 * 1 =", "A goes short by 1", "B goes short by 1");
    }

    @Test
    void aStartAddsItsCostToTheAnswer() throws IOException {
        for (String known : List.of("northwest 520", "least-cost 475", "vogel 475")) {
            String[] parts = known.split(" ", -1);
            JsonNode answer = Run.of("solve", "lessons/three-starts.md", "--start", parts[0], "--json")
                    .json();
            assertThat(answer.path("start_cost").asText()).isEqualTo(parts[1]);
            assertThat(answer.path("objective").asText()).isEqualTo("435");
        }
        assertThat(Run.of("solve", "lessons/three-starts.md", "--start", "vogel", "--steps")
                        .out())
                .contains("penalty", "11 - 2 = 9", "degenerate", "The start comes to 475", "The optimum is 435");
        assertThat(Run.of("solve", "lessons/three-starts.md", "--start", "south")
                        .err())
                .contains("--start", "vogel");
        assertThat(Run.fed(PIPES, "solve", "-", "--start", "vogel").err()).contains("transportation table");
    }

    @Test
    void aStartAddsADummyRowAndSaysWhenForbiddenRoutesStopIt() throws IOException {
        String shortage = ",A,B,supply\nP,1,2,3\nQ,4,9,1\ndemand,2,4\n";
        assertThat(Run.fed(shortage, "solve", "-", "--json")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("infeasible");
        JsonNode balanced = Run.fed(shortage, "solve", "-", "--start", "northwest", "--json")
                .json();
        assertThat(Stream.of("start_cost", "objective", "dummy")
                        .map(key -> balanced.path(key).asText()))
                .containsExactly("13", "9", "dummy");
        JsonNode stuck = Run.fed(
                        ",A,B,supply\nP,1,2,1\nQ,4,-,1\ndemand,1,1\n", "solve", "-", "--start", "northwest", "--json")
                .json();
        assertThat(stuck.path("start_cost").isNull()).isTrue();
        assertThat(stuck.path("objective").asText()).isEqualTo("6");
    }

    @Test
    void theCoursesProblemsHaveTheCoursesAnswers() throws IOException {
        JsonNode teaching = Run.of("solve", "lessons/assignment.md", "--json").json();
        assertThat(teaching.path("objective").asText()).isEqualTo("101/5");
        assertThat(ones(teaching.path("values")))
                .map(arc -> arc.replaceAll(".*->", ""))
                .containsExactly("Yu", "Hugh", "Luis", "Bill", "John");
        JsonNode tours = Run.of("solve", "lessons/dilworth.md", "--json").json();
        assertThat(tours.path("chains")).hasSize(3);
        assertThat(ones(tours.path("duals"))).hasSize(3);
        JsonNode pentagon = Run.of("solve", "lessons/pentagon.md", "--json").json();
        assertThat(Stream.of("/bounds/matching", "/bounds/fractional", "/objective")
                        .map(key -> pentagon.at(key).asText()))
                .containsExactly("2", "5/2", "3");
        assertThat(Samples.optimum(new MatchingProblem(Graphs.of("pentagon", 0).graph()).program()))
                .contains(Rational.of(5, 2));
    }

    @Test
    void jsonHasTheFlowAndItsCut() {
        assertThat(Run.fed(PIPES, "solve", "-", "--json").out())
                .isEqualTo(
                        """
                {"file":"-","status":"optimal","objective":"2","values":{"s->a":"2","a->t":"2"},"duals":{"s":"1","t":"0","a":"1"}}
                """);
    }

    @Test
    void infeasibleAndUnboundedNetworksComeWithTheirProofs() throws IOException {
        JsonNode starved = Run.fed("A supply 2\nB demand 2\nA -> B capacity 1\n", "solve", "-", "--json")
                .json();
        assertThat(starved.path("status").asText()).isEqualTo("infeasible");
        assertThat(starved.path("farkas").toString()).isEqualTo("{\"A\":\"0\",\"B\":\"-1\"}");
        JsonNode endless = Run.fed("A -> B cost 1\nB -> A cost -2\nB -> C cost 1\n", "solve", "-", "--json")
                .json();
        assertThat(endless.path("status").asText()).isEqualTo("unbounded");
        assertThat(ones(endless.path("ray"))).containsExactly("A->B", "B->A");
    }

    @Test
    void aCostTableIsMinimizedUnlessItSaysOtherwise() throws IOException {
        String table = ";x;y\na;1;4,5\nb;2;3\n";
        assertThat(Run.fed(table, "solve", "-", "--as", "transport", "--json")
                        .json()
                        .path("objective")
                        .asText())
                .isEqualTo("4");
        assertThat(Run.fed(table, "solve", "-", "--as", "transport", "--maximize", "--json")
                        .json()
                        .path("objective")
                        .asText())
                .isEqualTo("13/2");
    }

    @Test
    void theStepsEndWithTheCertificate() {
        assertThat(Run.fed(PIPES, "solve", "-", "--steps").out())
                .containsSubsequence("The least room", "no flow is larger", "The largest flow is 2", "s->a = 2")
                .doesNotContain("flow/capacity");
    }

    @ParameterizedTest
    @CsvSource({"network-simplex", "capacities", "max-flow", "konig", "transportation"})
    void theExportedProgramHasTheSameOptimum(String lesson) throws IOException {
        String program =
                Run.of("export", "lessons/" + lesson + ".md", "--to", "lp").out();
        assertThat(Run.fed(program, "solve", "-", "--json")
                        .json()
                        .path("objective")
                        .asText())
                .isEqualTo(
                        Graphs.of(lesson, 0).answer().objective().orElseThrow().toString());
    }

    @Test
    void namesStayTextInEveryHandout() {
        String flow = "\"<b>50%\" source\n\"\\input{a}\" sink\n\"<b>50%\" -> \"\\input{a}\" 3\n";
        assertThat(Run.fed(flow, "export", "-", "--to", "html").out())
                .contains("&lt;b&gt;50%", "<svg")
                .doesNotContain("<b>50");
        assertThat(Run.fed(flow, "export", "-", "--to", "svg", "--what", "figure")
                        .out())
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(Run.fed(flow, "export", "-", "--to", "latex").out())
                .contains("50\\%")
                .doesNotContain("\\input{a}");
    }
}
