package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.cli.Run;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.Publisher;
import org.pivotlab.lesson.Task;
import org.pivotlab.lesson.Work;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

class AnswerKeyTest {
    static final Layout LAYOUT = Layout.of(Book.CLASSIC);

    /** Bland's rule and the largest coefficient part at the second pivot. */
    private static final String TWO_WAYS =
            "maximize 6 x1 + 2 x2 + 6 x3; -x1 + 2 x3 <= 4; x1 + x2 + 3 x3 <= 15; 4 x1 + x2 + 2 x3 <= 9; x1, x2, x3 >= 0";

    private static final String NEEDS_START = "max x + y; x + y >= 1; x <= 3; y <= 2; x, y >= 0";

    @TempDir
    Path folder;

    static Handout handout(Handouts.Kind kind, Lesson lesson, Layout layout) throws InputException {
        Work work = Work.begin(lesson);
        Plan plan = new Plan(work.plan().procedure(), lesson.details().rule().orElse(Rule.HYBRID));
        return Handouts.of(
                kind,
                lesson,
                Lists.tabulate(
                        lesson.exercises().size(),
                        i -> Handouts.WorkedProblem.of(work.attempts().get(i), i, plan, layout, false, List.of())));
    }

    private static Handout key(Lesson lesson) throws InputException {
        return handout(Handouts.Kind.SOLUTION, lesson, LAYOUT);
    }

    private static void assertFullMarks(Lesson lesson) throws InputException {
        Handout key = key(lesson);
        for (Task task : lesson.tasks()) {
            assertThat(KeyReader.points(key, lesson, task))
                    .as("%s, task %s", lesson.title(), task.id())
                    .isEqualTo(task.points());
        }
    }

    /** The words of an exported solution. */
    private String exported(String name, String text, String... flags) throws IOException {
        String file = Files.writeString(folder.resolve(name), text).toString();
        Run run = Run.of(Stream.concat(Stream.of("export", file, "--to", "html"), Stream.of(flags))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().replaceAll("<[^>]*>", "");
    }

    private static List<String> pivots(String words) {
        return Pattern.compile("(\\w+) entered and (\\w+) left")
                .matcher(words)
                .results()
                .map(pivot -> pivot.group(1) + "/" + pivot.group(2))
                .toList();
    }

    static Stream<Named<Lesson>> bundled() {
        return Lessons.bundled().lessons().stream().map(listed -> Named.of(listed.name(), listed.lesson()));
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void copyingABundledKeyEarnsFullMarks(Lesson lesson) throws InputException {
        assertFullMarks(lesson);
    }

    @Test
    void copyingTheKeyOfAnyRuleAndMethodEarnsFullMarks() throws InputException {
        for (String problem :
                List.of(TWO_WAYS, NEEDS_START, "max x; x - y <= 1; x, y >= 0", "max x; x <= -1; x >= 0")) {
            assertFullMarks(Lessons.read(Lessons.text(
                    problem,
                    Stream.of(Rule.values())
                            .flatMap(rule -> Stream.of(Procedure.values())
                                    .map(method -> "goal: rule; rule: " + Words.spelling(rule) + "; method: "
                                            + Words.spelling(method)))
                            .toArray(String[]::new))));
        }
    }

    @Test
    void copyingTheKeyOfAnotherRuleEarnsNothing() throws InputException {
        Lesson bland = Lessons.read(Lessons.text(TWO_WAYS, "goal: rule; rule: bland"));
        Handout other = key(Lessons.read(Lessons.text(TWO_WAYS, "goal: rule; rule: dantzig")));
        assertThat(KeyReader.points(other, bland, bland.tasks().get(0))).isEqualTo(Rational.ZERO);
    }

    @Test
    void theCommandPrintsOnlyTheRunThatTheTaskAsksFor() throws IOException {
        String words = exported(
                "a.md",
                Lessons.text(TWO_WAYS, "goal: rule; rule: bland; points: 3", "goal: optimal"),
                "--rule",
                "bland");
        assertThat(pivots(words)).containsExactly("x1/s3", "x2/x1", "x3/s1");
        words = exported("a.md", Lessons.text(TWO_WAYS, "goal: rule; rule: bland; points: 3"));
        assertThat(pivots(words)).containsExactly("x1/s3", "x2/x1", "x3/s1");
        assertThat(words).containsSubsequence("Task 1 (3 points)", "Follow Bland", "Optimal", "Proved and checked");
    }

    @Test
    void chvatalsCycleIsToldOnceAndSoIsTheWayOut() throws IOException {
        String words = exported("a.md", Files.readString(Path.of("lessons/chvatal31.md")));
        // Chvátal, pages 31 and 32; Bland's rule parts from the cycle at its last pivot.
        assertThat(pivots(words))
                .containsExactly("x1/s1", "x2/s2", "x3/x1", "x4/x2", "s1/x3", "s2/x4", "x1/x4", "x3/s3");
        assertThat(words)
                .containsSubsequence(
                        "Task 2",
                        "ratios of s1,s2 tie",
                        "dictionary 6 has the same basis as dictionary 0",
                        "rule breaks the cycle",
                        "Task 3",
                        "As far as dictionary 5, the working is under task 2",
                        "x1 has the smallest index");
    }

    @Test
    void aCycleInAProblemOnItsOwnIsToldOrSaidToBeAvoided() throws IOException {
        String problem = ProblemWriter.write(Samples.course("chvatal31"));
        assertThat(exported("a.lp", problem, "--rule", "dantzig"))
                .containsSubsequence("A cycle:", "rule takes it", "Optimal");
        assertThat(exported("a.lp", problem)).contains("would cycle").doesNotContain("A cycle:");
    }

    @Test
    void aRunStopsWhereItsTaskIsDoneAndTheSolutionGoesOnFromThere() throws IOException {
        String words = exported("a.md", Lessons.text(TWO_WAYS, "goal: rule; rule: dantzig; pivots: 1"));
        assertThat(words)
                .containsSubsequence(
                        "Moves: (1) x1 enters, s3 leaves.",
                        "ties between x1,x3",
                        "The simplex method",
                        "As far as dictionary 1");
        assertThat(pivots(words)).startsWith("x1/s3").doesNotHaveDuplicates();
    }

    @Test
    void aTaskThatAnyPivotsMeetUsesTheLessonsMethod() throws IOException {
        String lesson = Lessons.text(NEEDS_START, "goal: optimal").replace("title:", "method: big-m\ntitle:");
        assertThat(exported("a.md", lesson)).contains("(1) start the big M method");
    }

    @Test
    void aTableauThatTheSolutionHasWorkedOutIsNotWorkedOutAgain() throws InputException {
        Lesson lesson = Lessons.read(
                Lessons.text(TWO_WAYS, "goal: next-tableau; entering: x1", "goal: next-tableau; entering: x2"));
        assertFullMarks(lesson);
        assertThat(KeyReader.text(KeyReader.under(key(lesson), 1)))
                .contains("given above")
                .doesNotContain("ratio test");
        assertThat(KeyReader.text(KeyReader.under(key(lesson), 2))).contains("ratio test");
    }

    @Test
    void savedWorkIsFollowedBeforeTheTasks() throws Exception {
        Work work = Work.begin(Lessons.read(Lessons.text(TWO_WAYS, "goal: rule; rule: bland")));
        StandardForm form = new StandardForm(work.lesson().exercises().get(0).problem());
        work.attempts()
                .get(0)
                .history()
                .play(new Move.Pivot(
                        form.find("s1").orElseThrow(), form.find("x3").orElseThrow()));
        assertThat(pivots(exported("a.pivotlab", WorkFile.write(work))))
                .startsWith("x3/s1")
                .endsWith("x1/s3", "x2/x1", "x3/s1");
    }

    @Test
    void aKeySaysWhenAnAnswerIsTheInstructorsToMark() throws InputException {
        Handout key = key(Lessons.read(
                Lessons.text(TWO_WAYS, "goal: text; ask: Why?; answer: It is tight.", "goal: text; ask: How?")));
        assertThat(KeyReader.text(KeyReader.under(key, 1)))
                .contains("for the instructor to mark", "A model answer: It is tight.");
        assertThat(KeyReader.text(KeyReader.under(key, 2)))
                .contains("for the instructor to mark")
                .doesNotContain("model answer", "not in this copy");
    }

    @Test
    void aStudentsCopyPrintsNoAnswerAndNothingOfAModelThatItLacks() throws Exception {
        String master = Lessons.text(
                "max 40 x1 + 70 x2; x1 + x2 <= 100; 10 x1 + 50 x2 <= 4000",
                "goal: model",
                "goal: optimal",
                "goal: number; ask: What is land worth?; answer: y1",
                "goal: number; ask: And in all?; answer: optimum");
        String copy = Publisher.publish(Lessons.read(master), Optional.empty()).markdown();
        assertThat(exported("a.md", copy))
                .contains("Task 4", "not in this copy")
                .doesNotContain("maximize", "Answer:");
        assertThat(exported("a.md", copy, "--what", "sheet"))
                .contains("Task 4")
                .doesNotContain("maximize", "blank dictionary");
    }
}
