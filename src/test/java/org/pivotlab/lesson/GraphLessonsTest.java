package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.Games;
import org.pivotlab.Graphs;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.figure.Drawing;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.graph.GraphSyntax;
import org.pivotlab.format.graph.GraphWriter;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.topic.graph.GraphKind;
import org.pivotlab.topic.graph.GraphWork;

/** Goals on graphs, and their saved work. */
class GraphLessonsTest {
    private static final String PIPES = "s source; a; b; t sink; s -> a 3; s -> b 1; a -> b 1; a -> t 1; b -> t 3";

    private static String text(String kind, String graph, String task) {
        return ("---\nformat: 1\ntitle: Trial\n---\n```" + kind + "\n" + graph + "\n```\n```task\n" + task + "\n```\n")
                .replace("; ", "\n");
    }

    private static GraphWork<?> work(Work work) {
        return (GraphWork<?>) work.attempts().get(0).topicWork().orElseThrow();
    }

    private static boolean isMet(String task, GraphMove... moves) {
        Work work = Work.begin(Lessons.read(text("flow", PIPES, task)));
        Stream.of(moves).forEach(work(work).history()::play);
        return work.judgement(work.lesson().tasks().get(0)).get().isDone();
    }

    @Test
    void aGoalIsMetByAnyRightWayAndByNoOther() {
        GraphMove upper = GraphMove.of(GraphMove.Verb.AUGMENT, 0, 1, 3);
        GraphMove lower = GraphMove.of(GraphMove.Verb.AUGMENT, 0, 2, 3);
        GraphMove across = GraphMove.of(GraphMove.Verb.AUGMENT, 0, 1, 2, 3);
        assertThat(isMet("goal: augment", lower)).isTrue();
        assertThat(isMet("goal: augment; path: [s, a, t]", lower)).isFalse();
        assertThat(isMet("goal: augment; path: [s, a, t]", lower, upper)).isTrue();
        assertThat(isMet("goal: maximum", lower, upper)).isFalse();
        assertThat(isMet("goal: maximum", across, lower, upper)).isTrue();
        assertThat(isMet("goal: proof", across, lower, upper, GraphMove.of(GraphMove.Verb.CUT, 0)))
                .isFalse();
        assertThat(isMet("goal: proof", GraphMove.of(GraphMove.Verb.CUT, 0, 1), upper, across, lower))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "goal: peel @ does not apply",
                "goal: maximun @ Did you mean \"maximum\"",
                "goal: augment; path: [s, z] @ z",
                "goal: augment; path: [s, t] @ No arc joins",
                "goal: cut; nodes: [s, t] @ A cut has"
            })
    void anAuthorsSlipIsExplained(String task, String message) {
        assertThatThrownBy(() -> LessonCheck.sound(LessonReader.read(text("flow", PIPES, task), Limits.WINDOW)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anErrorInAGraphHasTheLessonsLine() {
        assertThatThrownBy(() -> LessonReader.read(text("matching", "a -- b; b -- b", "goal: proof"), Limits.WINDOW))
                .hasMessageStartingWith("7:");
    }

    @Test
    void onRandomGraphsAProofCanBeDemonstratedSavedAndOpened() throws InputException {
        for (long seed = 0; seed < 30; seed++) {
            String network = GraphWriter.write(Graphs.network(seed), GraphSyntax.NETWORK);
            String edges = GraphWriter.write(Graphs.edges(seed, seed % 2 == 0, 1), GraphSyntax.EDGES);
            for (Map.Entry<String, String> kind : Map.of(
                            "network",
                            network,
                            "feasibility",
                            network,
                            "matching",
                            edges,
                            "cover",
                            edges,
                            "order",
                            edges.replace("--", "<"))
                    .entrySet()) {
                Lesson lesson = LessonReader.read(text(kind.getKey(), kind.getValue(), "goal: proof"), Limits.WINDOW);
                Work opened = WorkFile.read(WorkFile.write(Lessons.solved(lesson, "")));
                assertThat(opened.judgement(opened.lesson().tasks().get(0))
                                .get()
                                .isDone())
                        .as(kind + " " + seed)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network-simplex",
                "capacities",
                "awkward-networks",
                "transportation",
                "assignment",
                "max-flow",
                "feasibility",
                "mine",
                "berge",
                "konig",
                "birkhoff",
                "dilworth",
                "pentagon",
                "factor-two"
            })
    void workIsSavedWholeAndSurvivesATranslation(String name) throws InputException {
        String saved = WorkFile.write(Lessons.solved(Games.lesson(name), "A student"));
        assertThat(WorkFile.write(WorkFile.read(saved))).isEqualTo(saved);
        Work french = WorkFile.read(saved).under(Games.lesson(name + ".fr")).orElseThrow();
        assertThat(french.lesson().tasks())
                .allMatch(task -> french.judgement(task).get().isDone());
    }

    @Test
    void workOfTheFirstFormatOpens() throws InputException {
        Work work = WorkFile.read(Samples.text("work/graph-1.pivotlab"));
        assertThat(work.attempts()).hasSize(GraphKind.values().length);
        assertThat(work.lesson().tasks())
                .hasSize(11)
                .allMatch(task -> work.judgement(task).get().isDone());
        assertThat(work(work).places().spots().get(1)).isEqualTo(new Drawing.Spot(0.25, 0.75));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "\"move\" : \"cut\" @ \"move\" : \"tree\"",
                "\"move\" : \"peel\" @ \"move\" : \"pare\"",
                "\"items\" : [ @ \"items\" : [ 99,",
                "\"items\" : [ @ \"items\" : [ -1,",
                "\"items\" : [ @ \"items\" : [ \"a\","
            })
    void aMoveThatCannotBeMadeIsRefused(String sound, String damaged) {
        String text = Samples.text("work/graph-1.pivotlab");
        assertThat(text).contains(sound);
        assertThatThrownBy(() -> WorkFile.read(text.replace(sound, damaged))).isInstanceOf(InputException.class);
    }

    @Test
    void pivotsOnATablesProgramKeepTheNamesThatTheyWereSavedWith() throws InputException {
        String table = ",A,B,supply\nP,1,2,3\nQ,4,9,1\ndemand,2,2\n";
        String saved = WorkFile.write(Lessons.solved(Lessons.read(text("transport", table, "goal: program")), ""));
        String older = saved.replace("\"names\"", "\"unused\"")
                .replace("\"x11\"", "\"x1\"")
                .replace("\"x12\"", "\"x2\"")
                .replace("\"x21\"", "\"x3\"")
                .replace("\"x22\"", "\"x4\"");
        assertThat(saved).contains("\"x21\"");
        for (String file : List.of(saved, older, WorkFile.write(WorkFile.read(older)))) {
            Work work = WorkFile.read(file);
            assertThat(work.judgement(work.lesson().tasks().get(0)).get().isDone())
                    .isTrue();
        }
    }

    @Test
    void workOnAnotherGraphIsForeign() throws InputException {
        String saved = WorkFile.write(Lessons.solved(Lessons.read(text("flow", PIPES, "goal: proof")), ""));
        assertThatThrownBy(() -> WorkFile.readAgainst(
                        saved, Lessons.read(text("flow", PIPES.replace("t 3", "t 4"), "goal: proof"))))
                .isInstanceOf(InputException.class);
    }

    @Test
    void anAssignmentThatIsStartedOverOpensOnTheHungarianMethodAgain() throws InputException {
        Work work =
                Work.begin(Lesson.ofProblem("Jobs", GraphKind.TRANSPORT.read(",A,B\nP,1,2\nQ,4,3\n", Limits.WINDOW)));
        work.restart(0);
        assertThat(((GraphWork<?>) work.attempts().get(0).topicWork().orElseThrow()).firstMode())
                .isEqualTo(GraphMove.Verb.REDUCE_ROWS);
    }
}
