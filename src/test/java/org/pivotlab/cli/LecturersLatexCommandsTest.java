package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.Programs;
import org.pivotlab.formula.TexSymbols;
import org.xml.sax.InputSource;

class LecturersLatexCommandsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/org/pivotlab/lesson");
    private static final String LINKS =
            """
            # See [the $x$ notes](https://example.edu/a_b%20c~d$e?f=1&g={2}#h)

            [**Quoted**](<https://example.edu/"onclick="x\\\\input{y}>) and [script](javascript:alert(1))

            """;

    @TempDir
    Path folder;

    private String lesson(String prose) throws IOException {
        String text = "---\nformat: 1\ntitle: T\n---\n" + prose + "\n\n```problem\nmax x\nx <= 1\nx >= 0\n```\n";
        return Files.writeString(folder.resolve("lesson.md"), text).toString();
    }

    private static String sheet(String lesson, String format) {
        return Run.of("export", lesson, "--what", "sheet", "--to", format).out();
    }

    private static String lectureFormulas() throws IOException {
        return Files.readString(SAMPLES.resolve("lecture-formulas.txt")).replaceAll("(?m)^.+$", "\\$\\$$0\\$\\$\n");
    }

    @Test
    void checkDoesNotCallALessonSoundWhileAFormulaIsShownAsTyped() throws IOException {
        Run run = Run.of("check", lesson("Take $\\sideways{x}$."));
        assertThat(run.err()).contains("lesson.md:5:6: notice:", "does not know \\sideways");
        assertThat(run.out()).contains("Notices: 1.").doesNotContain("sound");
        assertThat(run.status()).isZero();
        assertThat(Run.of("check", lesson("Take \\(\\hat{x}\\).")).out()).contains("sound");
    }

    @Test
    void linksAreSafeInHtmlAndPrintedOnPaper() throws IOException {
        String lesson = lesson(LINKS);
        assertThat(sheet(lesson, "html"))
                .contains("<a href=\"https://example.edu/a_b%20c~d$e?f=1&amp;g=%7B2%7D#h\"")
                .contains("<a href=\"https://example.edu/%22onclick=%22x%5Cinput%7By%7D\"")
                .contains("script (javascript:alert(1))")
                .doesNotContain("href=\"javascript");
        assertThat(sheet(lesson, "latex"))
                .contains("\\href{https://example.edu/a\\_b\\%20c\\%7Ed\\%24e?f=1\\&g=\\%7B2\\%7D\\#h}{")
                .containsOnlyOnce("(https://example.edu/\\allowbreak{}a\\_b")
                .doesNotContain("\\input");
    }

    @Test
    void theMathMlIsWellFormedAndKeepsTheBracketsThatWereTyped() throws Exception {
        String html = sheet(lesson(lectureFormulas()), "html");
        String body = html.substring(html.indexOf("<body>"), html.indexOf("</html>"));
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(body)));
        assertThat(document.getElementsByTagName("code").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent()).contains("(ΔxΔyΔs)", "{12}≠‖uv‖", "[−132−4]");
    }

    @Test
    void everyFormulaSymbolAndLinkCompiles() throws Exception {
        assumeTrue(Programs.has("pdflatex"), "pdflatex is not installed");
        String symbols = IntStream.range(0xA0, 0x2B00)
                .mapToObj(Character::toString)
                .filter(sign -> TexSymbols.command(sign).isPresent())
                .collect(Collectors.joining(" ", "$", "$\n\n"));
        String ordinary = Files.readString(SAMPLES.resolve("latex-formulas.md"));
        String latex = sheet(
                lesson(LINKS + symbols + lectureFormulas() + "$\\text{\\input{x}}$\n\n"
                        + ordinary.substring(ordinary.indexOf("0: "), ordinary.indexOf("```"))),
                "latex");
        assertThat(latex).containsOnlyOnce("\\texttt{").doesNotContain("U+", "\\input");
        Files.writeString(folder.resolve("all.tex"), latex);
        Process pdflatex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(pdflatex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(pdflatex.waitFor())
                .as(log.substring(Math.max(0, log.length() - 600)))
                .isZero();
    }
}
