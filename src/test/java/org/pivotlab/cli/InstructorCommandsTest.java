package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.lesson.Documents;
import org.pivotlab.lesson.LessonWriter;
import org.pivotlab.lesson.WorkFile;
import org.pivotlab.text.Words;

class InstructorCommandsTest {
    private static final String CHVATAL13 = Samples.text("course/chvatal13.lp");

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Map<String, CSVRecord> rows(Run run) throws IOException {
        return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(run.out())).stream()
                .collect(Collectors.toMap(row -> Documents.titleOf(Path.of(row.get("file"))), row -> row));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            goal: optimum                          | 9:7   | There is no goal "optimum". Did you mean "optimal"?
            gaol: optimal                          | 9:1   | Did you mean "goal"?
            goal: pivot; enterng: x1               | 10:1  | Did you mean "entering"?
            goal: pivot; entering: x7              | 10:11 | no variable "x7"
            goal: pivot; entering: s2; leaving: s2 | 8:1   | cannot be done
            goal: bound; bound: 12                 | 8:1   | Weaken "bound"
            goal: feasible                         | 8:1   | done before the student has made a move
            goal: basis; basis: [x1, x3, s1]       | 8:1   | sound
            goal: basis; basis: [x1, x3, s3]       | 8:1   | not a basis
            goal: basis; basis: [x1]               | 10:8  | has 3 different variables
            goal: rule; rule: bland; pivots: 9     | 8:1   | Lower "pivots"
            goal: number; answer: 3                | 9:1   | "ask" is missing
            goal: number; ask: a; answer: optimun  | 11:9  | Did you mean "optimum"?
            goal: choice; ask: a; options: [wrong: A, wrong: B] | 11:10 | a right one among them
            goal: optimal; hide: [regoin]          | 10:7  | Did you mean "region"?
            """)
    void checkGivesAFaultItsLineAndASuggestion(String task, String place, String cause) throws IOException {
        String lesson = file("a.md", Lessons.text(CHVATAL13, task));
        Run run = Run.of("check", lesson);
        assertThat(run.status()).isEqualTo(cause.equals("sound") ? 0 : 1);
        assertThat(run.out() + run.err()).contains(cause, cause.equals("sound") ? lesson : lesson + ":" + place + ": ");
    }

    @Test
    void checkTakesFoldersAndWindowsFiles() throws IOException {
        String text = Lessons.text(CHVATAL13, "goal: optimal; ask: Déjà vu").replace("\n", "\r\n");
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Files.write(
                    folder.resolve(charset + ".md"),
                    ((charset.equals("UTF-8") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
            assertThat(Run.of(
                                    "export",
                                    "--to=html",
                                    "--what=sheet",
                                    folder.resolve(charset + ".md").toString())
                            .out())
                    .contains("Déjà vu");
        }
        assertThat(Run.of("check", folder.toString()).out()).hasLineCount(3);
        assertThat(Run.of("check", file("b.md", text.replace("```task", "```tsak")))
                        .err())
                .contains("b.md:8:1", "Did you mean \"task\"?");
        assertThat(Run.of("check", "nowhere.md").status()).isEqualTo(2);
    }

    @Test
    void gradeTrustsNothingInAFileAndStopsForNone() throws Exception {
        String text = Lessons.text(CHVATAL13, "goal: optimal", "goal: number; ask: a; answer: 13; points: 2; id: z");
        String good = WorkFile.write(Lessons.solved(Lessons.read(text), "=1+1"));
        file("in/good.pivotlab", good);
        file(
                "in/forged.pivotlab",
                WorkFile.write(Lessons.solved(Lessons.read(text.replace("answer: 13", "answer: 7")), "<b>, \"x\";@y"))
                        .replace("\"checked\" : false", "\"checked\" : true, \"done\" : true"));
        file("in/illegal.pivotlab", good.replace("\"leaving\" : \"s3\"", "\"leaving\" : \"s2\""));
        file("in/cut.pivotlab", good.substring(0, 200));
        file(
                "in/other.pivotlab",
                WorkFile.write(
                        Lessons.solved(Lessons.read(text.replace("<=11", "<=12").replace("Trial", "Other")), "B")));
        file("in/essay.txt", "Dear professor");
        Run run = Run.of("grade", file("lesson.md", text), folder.resolve("in").toString(), "missing.pivotlab");
        Map<String, CSVRecord> rows = rows(run);
        assertThat(run.status()).isZero();
        assertThat(rows.get("good").toMap())
                .containsAllEntriesOf(
                        Map.of("student", "'=1+1", "task 1", "1", "task z", "2", "total", "3", "out_of", "3"));
        assertThat(rows.get("forged").toMap())
                .containsAllEntriesOf(Map.of("student", "<b>, \"x\";'@y", "task z", "0", "total", "1"));
        assertThat(Stream.of("illegal", "cut", "missing", "other", "essay")
                        .map(name ->
                                rows.get(name).get("status") + rows.get(name).get("total")))
                .containsExactly("damaged", "damaged", "damaged", "foreign", "foreign");
        assertThat(rows.get("illegal").get("note")).contains("step 2 of problem 1 cannot be made");
        assertThat(Run.of(
                                "grade",
                                folder.resolve("lesson.md").toString(),
                                folder.resolve("in").toString(),
                                "-o",
                                folder.resolve("in/good.pivotlab").toString())
                        .err())
                .contains("not overwritten");
    }

    @Test
    void workOnAnotherStudentsVariantIsForeign() throws Exception {
        String text =
                "---\nformat: 1\ntitle: T\n---\n```generate\nrows: 3\nvariables: 3\n```\n```task\ngoal: outcome\n```\n";
        String work = WorkFile.write(Lessons.solved(Lessons.read(text), "First"));
        Map<String, CSVRecord> rows = rows(Run.of(
                "grade",
                file("l.md", text),
                file("own.pivotlab", work),
                file("copied.pivotlab", work.replace("First", "Second"))));
        assertThat(List.of(rows.get("own").get("total"), rows.get("copied").get("status")))
                .containsExactly("1", "foreign");
    }

    @Test
    void aGeneratedProblemCanBeSolved() throws IOException {
        Run generated = Run.of(
                "generate", "--seed", "5", "--rows", "3", "--variables", "2", "--kind", "unbounded", "--pivots", "2");
        JsonNode solved = Run.fed(generated.out(), "solve", "--json", "-").json();
        assertThat(solved.get("status").asText()).isEqualTo("unbounded");
        assertThat(solved.get("pivots")).hasSize(2);
        assertThat(Run.of("generate", "--seed", "5", "--kind", "hard").err()).contains("many-optima");
    }

    @Test
    void theAuthoringGuidesExamplesRun() throws Exception {
        String guide = Files.readString(Path.of("docs/authoring.md"));
        List<String> lessons = Pattern.compile("(?s)````markdown\n(.*?)````")
                .matcher(guide)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(lessons).hasSize(4);
        for (String lesson : lessons) {
            Run run = Run.of("check", file("example.md", lesson));
            assertThat(run.status() + run.err()).isEqualTo("0");
        }
        file("week1.md", lessons.get(0));
        file("handed-in/one.pivotlab", WorkFile.write(Lessons.solved(Lessons.read(lessons.get(0)), "A student")));
        List<MatchResult> commands = Pattern.compile(
                        "(?s)```console\n\\$ java -jar pivotlab.jar (\\w+) (.*?)\n(.*?)```")
                .matcher(guide)
                .results()
                .toList();
        assertThat(commands).hasSize(2);
        for (MatchResult command : commands) {
            String[] arguments = Stream.concat(
                            Stream.of(command.group(1)),
                            Arrays.stream(command.group(2).split(" "))
                                    .map(name -> folder.resolve(name).toString()))
                    .toArray(String[]::new);
            assertThat(Run.of(arguments)
                            .out()
                            .replace(folder + File.separator, "")
                            .replace('\\', '/'))
                    .isEqualTo(command.group(3));
        }
    }

    @Test
    void theEditorsTemplateAndEachBlockThatItAddsAreSound() throws IOException {
        for (String block : Words.template("task.snippets").split(" ", -1)) {
            Run run =
                    Run.of("check", file("a.md", LessonWriter.template() + "\n" + Words.say("task.snippet." + block)));
            assertThat(run.status() + run.err()).as(block).isEqualTo("0");
        }
    }
}
