package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.Pdfs;
import org.pivotlab.Programs;
import org.pivotlab.util.Lists;

class SlidesAndRosterTest {
    private static final String VARIANTS =
            "---\nformat: 1\ntitle: Week\n---\n```generate\nrows: 3\nvariables: 3\n```\n```task\ngoal: optimal\n```\n";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Path export(String name, String... arguments) {
        Path out = folder.resolve(name);
        Run run = Run.of(Lists.concat(List.of("export", "-o", out.toString()), List.of(arguments))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private static List<Pdfs.Page> pages(Path pdf) throws IOException {
        return Pdfs.pages(Files.readAllBytes(pdf));
    }

    private static String text(Path pdf) throws IOException {
        return Pdfs.text(Files.readAllBytes(pdf)).replaceAll("\\s", "");
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void eachRowOfAPivotHasItsOwnSlideUnderTheOldDictionary() throws IOException {
        List<String> slides = pages(export("s.pdf", "lessons/chvatal13.md", "--to", "pdf", "--what", "slides")).stream()
                .map(page -> page.text().replaceAll("\\s", ""))
                .filter(slide -> slide.startsWith("Findingdictionary1") && slide.contains("Intherowof"))
                .toList();
        assertThat(slides).hasSize(3).allMatch(slide -> slide.contains("s2=11−4x1−x2−2x3"));
        assertThat(slides.get(0)).contains("=1+2s1+5x2").containsOnlyOnce("Intherowof");
    }

    @ParameterizedTest
    @CsvSource({"chvatal40, taha", "chvatal31, revised", "morra, dictionary", "max-flow, dictionary"})
    void slidesAreLargeAndStayInTheirFrames(String lesson, String book) throws IOException {
        Path pdf = export("s.pdf", "lessons/" + lesson + ".md", "--to", "pdf", "--what", "slides", "--notation", book);
        assertThat(pages(pdf)).hasSizeGreaterThan(4).allSatisfy(slide -> {
            List<TextPosition> body = slide.letters().stream()
                    .takeWhile(letter -> letter.getY() < 520)
                    .toList();
            assertThat(body).allMatch(letter -> letter.getX() > 20 && letter.getEndX() < 945);
            assertThat(slide.letters().subList(body.size(), slide.letters().size()))
                    .as("only the footer is below the body")
                    .extracting(TextPosition::getY)
                    .containsOnly(
                            slide.letters().get(slide.letters().size() - 1).getY());
            List<TextPosition> underTitle =
                    body.stream().filter(letter -> letter.getY() > 60).toList();
            assertThat(underTitle).anyMatch(letter -> letter.getXScale() >= 14);
        });
    }

    @Test
    void beamerSetsEveryFrameWithoutOverflow() throws IOException, InterruptedException {
        assumeTrue(Programs.has("pdflatex"));
        assumeTrue(
                Programs.run(20, List.of("kpsewhich", "beamer.cls")).orElse("").contains("beamer"));
        String problem =
                file("50% & #more of a title that is far too long for one line of a frame.txt", "max x; x <= 1");
        Path tex = export("s.tex", problem, "--to", "latex", "--what", "slides", "--notation", "hillier");
        String log = Programs.run(
                        120,
                        List.of("pdflatex", "-halt-on-error", "-output-directory", folder.toString(), tex.toString()))
                .orElseThrow();
        assertThat(log).contains("Output written").doesNotContain("Overfull");
        long frames = Files.readAllLines(tex).stream()
                .filter(line -> line.startsWith("\\begin{frame}"))
                .count();
        assertThat(pages(folder.resolve("s.pdf"))).hasSize((int) frames);
    }

    @Test
    void eachStudentGetsTheVariantThatTheirNameGivesInASafeFile() throws IOException {
        String lesson = file("week.md", VARIANTS);
        String roster = file("class.csv", "\uFEFFName;ID\n\"B, Student\";07\n../Student A;\n..\\student a;\n");
        Path out = export("class", lesson, "--to", "pdf", "--roster", roster, "--paper", "letter");
        assertThat(names(out)).containsExactlyInAnyOrder("sheets", "keys", "all-sheets.pdf", "all-keys.pdf");
        assertThat(names(out.resolve("sheets")))
                .containsExactlyInAnyOrder("Student-B-07-sheet.pdf", "Student-A-sheet.pdf", "student-a-2-sheet.pdf");
        String alone = text(export("b.pdf", lesson, "--to", "pdf", "--what", "sheet", "--student", "Student B"));
        String problem = alone.substring(alone.indexOf("imize"), alone.indexOf("Task"));
        assertThat(text(out.resolve("sheets/Student-B-07-sheet.pdf")))
                .contains("Name:StudentB", "number:07", problem)
                .containsOnlyOnce("Name:")
                .doesNotContain("certificate");
        assertThat(text(out.resolve("keys/Student-B-07-key.pdf"))).contains("Name:StudentB", problem, "certificate");
        assertThat(text(out.resolve("sheets/Student-A-sheet.pdf"))).doesNotContain(problem);
        assertThat(text(out.resolve("all-sheets.pdf"))).containsSubsequence("Name:StudentB", "Name:../StudentA");
        assertThat(pages(out.resolve("all-keys.pdf")).get(0).size().getWidth()).isEqualTo(612f);
    }

    @Test
    void aLessonWithoutVariantsIsNamedTooAndNamesStayText() throws IOException {
        String roster = file("class.txt", "<b>Student</b> \\input{A}\n");
        Path html = export("html", "lessons/chvatal13.md", "--to", "html", "--roster", roster);
        assertThat(html.resolve("sheets/b-Student-b-input-A-sheet.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Name: &lt;b&gt;Student")
                .containsOnlyOnce("Name:");
        Path tex = export("tex", "lessons/chvatal13.md", "--to", "latex", "--roster", roster, "--paper", "letter");
        assertThat(tex.resolve("keys/b-Student-b-input-A-key.tex"))
                .content(StandardCharsets.UTF_8)
                .contains("letterpaper", "\\textbackslash{}input\\{A\\}");
    }

    @ParameterizedTest
    @CsvSource({
        "--to pdf, is not text",
        "--to pdf --roster LIST, name a folder",
        "--to pdf --roster LIST -o OUT.pdf, name a folder",
        "--to pdf --roster LIST -o OUT --what slides, cannot go with",
        "--to lp --roster LIST -o OUT, cannot go with",
        "--to pdf --roster LIST -o OUT --problem 1, whole lesson",
        "--to pdf --roster class.xlsx -o OUT, Save it as CSV",
        "--to pdf --roster EMPTY -o OUT, empty.txt:1:1: This class list names no student",
        "--to pdf --roster LIST -o LIST, class.txt"
    })
    void misuseIsRefusedAndWritesNothing(String flags, String message) throws IOException {
        String lesson = file("week.md", VARIANTS);
        String list = file("class.txt", "Student A");
        String empty = file("empty.txt", "Name\n");
        Run run = Run.of(Stream.of(("export LESSON " + flags).split(" ", -1))
                .map(word -> switch (word) {
                    case "LESSON" -> lesson;
                    case "LIST" -> list;
                    case "EMPTY" -> empty;
                    default -> word.startsWith("OUT") ? folder.resolve(word).toString() : word;
                })
                .toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(names(folder)).hasSize(3);
    }
}
