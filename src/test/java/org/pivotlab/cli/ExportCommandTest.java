package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.Lessons;
import org.pivotlab.Programs;
import org.pivotlab.Samples;

class ExportCommandTest {
    private static final Pattern DRAWS = Pattern.compile(" +\\\\(draw|fill|node)\\[.*;$");
    private static final Pattern POINT_ON_THE_PAGE = Pattern.compile("\\(\\d{1,3}(\\.\\d+)?,\\d{1,3}(\\.\\d+)?\\)");
    private static final String TITLE = "=1+1 <b> 50%_a & \\input{x} $ # ^ ~ \"é\" 漢";
    private static final String AWKWARD =
            """
            ---
            format: 1
            title: '%s'
            ---
            <script>alert(1)</script>

            $\\text{50%% <i>}$ and $\\input{x}$ and $\\sum_{i=1}^n \\bar{x}_i \\in \\mathbb{R}$, `a_b`

            $$\\begin{bmatrix} 1 & -2 \\\\ \\frac{1}{2} & \\alpha \\end{bmatrix} x = \\begin{cases} 1 & x > 0 \\\\ 0 \\end{cases}$$

            | a & b | 5%% |
            | --- | --: |
            | [x] | * |

            ![A <map>](map.png)

            ```problem
            min my_var - 2 λ + 7
            row_1: my_var + λ = 2
            my_var >= 1
            λ free
            ```

            ```task
            goal: dual
            ```
            """
                    .formatted(TITLE);

    @TempDir
    Path folder;

    private String awkward() throws IOException {
        Files.write(folder.resolve("map.png"), Lessons.png(40, 20));
        return Files.writeString(folder.resolve("awkward.md"), AWKWARD).toString();
    }

    @Test
    void aSolutionHasTheDictionariesTheFigureAndTheCertificate() {
        assertThat(Run.of("export", "lessons/chvatal13.md", "--to", "latex").out())
                .contains(
                        "\\tfrac{25}{2}",
                        "\\tfrac{7}{2}x_{2}", "\\begin{tikzpicture}", "\\(y{}={}(1,0,1)\\)", "Proved and checked");
    }

    @Test
    void aSheetGivesNothingAway() {
        assertThat(Run.of("export", "lessons/prices.md", "--to", "latex", "--what", "sheet")
                        .out())
                .contains("Task 1.", "Name:", "A forester has 100 hectares")
                .doesNotContain("{maximize", "6250", "\\fill", "below 75");
    }

    @Test
    void htmlLoadsNothingAndKeepsTextAsText() throws IOException {
        String html =
                Run.of("export", awkward(), "--to", "html", "--what", "sheet").out()
                        + Run.of("export", awkward(), "--to", "html").out();
        assertThat(html)
                .contains(
                        "<h1>=1+1 &lt;b&gt; 50%_a &amp; ",
                        "&lt;script&gt;", "src=\"data:image/png;base64,", "<mfrac>", "<svg")
                .doesNotContain("<b>", "<i>", "<script", "<link", "url(");
        assertThat(Pattern.compile("(?:src|href)=\"(?!data:)").matcher(html).find())
                .isFalse();
    }

    @Test
    void svgIsWellFormedAndKeepsTextAsText() throws Exception {
        String svg =
                Run.of("export", awkward(), "--to", "svg", "--what", "sheet").out();
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertThat(document.getElementsByTagName("title").item(0).getTextContent())
                .isEqualTo(TITLE);
        assertThat(document.getElementsByTagName("script").getLength()
                        + document.getElementsByTagName("b").getLength())
                .isZero();
    }

    @Test
    void aPngOfTheFigureShadesTheRegion() throws IOException {
        Path png = folder.resolve("a.png");
        assertThat(Run.of("export", "lessons/chvatal13.md", "--to", "png", "--what", "figure", "-o", png.toString())
                        .status())
                .isZero();
        var image = ImageIO.read(png.toFile());
        int inside = image.getRGB(image.getWidth() * 3 / 10, image.getHeight() * 2 / 3);
        assertThat(inside & 0xFF).as("blue over red").isGreaterThan((inside >> 16 & 0xFF) + 20);
        assertThat(Run.of("export", "lessons/chvatal13.md", "--to", "png").err())
                .contains("name a file with -o");
        assertThat(Run.of("export", "lessons/chvatal13.md", "--to", "svg", "-o", folder + "/no/a.svg")
                        .err())
                .contains("cannot be written");
    }

    /**
     * Each paragraph once, and each command of a picture once. TikZ is slow, and most of its commands differ from an
     * earlier one only in where on the page they draw, which cannot decide whether they compile.
     */
    private static String withoutRepeats(Stream<String> bodies) {
        Set<String> drawn = new HashSet<>();
        Predicate<String> isNew = line -> !DRAWS.matcher(line).lookingAt()
                || drawn.add(POINT_ON_THE_PAGE.matcher(line).replaceAll("()"));
        return bodies.flatMap(body -> Stream.of(body.split("\n\n", -1)))
                .distinct()
                .map(paragraph -> paragraph.lines().filter(isNew).collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n"));
    }

    @Test
    void theLatexCompiles() throws Exception {
        assumeTrue(Programs.has("pdflatex"), "pdflatex is not installed");
        List<String> documents = new ArrayList<>();
        for (String lesson : Stream.concat(
                        Stream.of(awkward()),
                        Samples.some(Lessons.bundled().lessons()).stream().map(listed -> "lessons/" + listed.name()))
                .toList()) {
            Stream.of("solution", "sheet")
                    .forEach(what -> documents.add(Run.of("export", lesson, "--to", "latex", "--what", what)
                            .out()));
        }
        for (String flags : List.of(
                "chvatal40.md --notation revised --method big-m --rule lexicographic",
                "knapsack.md --notation mupad --decimals",
                "dual-simplex.md --notation vanderbei")) {
            documents.add(Run.of(("export lessons/" + flags + " --to latex --show " + FurtherFlagsTest.ALL_TOOLS)
                            .split(" ", -1))
                    .out());
            assertThat(documents.get(documents.size() - 1))
                    .contains("Sensitivity", "Steepest edge")
                    .doesNotContain("U+");
        }
        assertThat(documents.get(0))
                .contains("=1+1 \\textless{}b\\textgreater{} 50\\%\\_a \\& \\textbackslash{}input\\{x\\}");
        assertThat(documents).noneMatch(document -> document.contains("\\input{"));
        // One run for all of them, under the preamble that they share.
        String begin = "\\begin{document}";
        Files.writeString(
                folder.resolve("all.tex"),
                documents.get(0).substring(0, documents.get(0).indexOf(begin)) + begin
                        + withoutRepeats(documents.stream()
                                .map(document -> document.substring(
                                        document.indexOf(begin) + begin.length(),
                                        document.lastIndexOf("\\end{document}"))))
                        + "\\end{document}");
        Process pdflatex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(pdflatex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(pdflatex.waitFor())
                .as(log.substring(Math.max(0, log.length() - 600)))
                .isZero();
        assertThat(log).contains("map.png");
    }
}
