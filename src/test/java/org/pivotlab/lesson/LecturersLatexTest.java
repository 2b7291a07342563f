package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Speech;

class LecturersLatexTest {
    private static final Path FOLDER = Path.of("src/test/resources/org/pivotlab/lesson");
    private static final String PROBLEM = "\n\n```problem\nmax x\nx <= 1\nx >= 0\n```\n";

    private static Lesson lesson(String prose, Path folder) throws InputException {
        String text = "---\nformat: 1\ntitle: T\n---\n" + prose + PROBLEM;
        return LessonReader.read(text, Limits.WINDOW, Picture.Source.in(folder), "");
    }

    private static Lesson lesson(String prose) throws InputException {
        return lesson(prose, FOLDER);
    }

    private static Lesson file(String name) throws IOException, InputException {
        return LessonReader.read(Files.readString(FOLDER.resolve(name)), Limits.WINDOW, Picture.Source.in(FOLDER), "");
    }

    /** Blocks parted by ¶, with mathematics in ‹ ›, displays in « », and the other kinds by name. */
    private static String outline(List<Block> blocks) {
        return blocks.stream()
                .filter(block -> !(block instanceof Block.Statement || block instanceof Block.Question))
                .map(LecturersLatexTest::outline)
                .collect(Collectors.joining(" ¶ "));
    }

    private static String outline(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return outline(paragraph.text());
        } else if (block instanceof Block.Heading heading) {
            return "heading{" + heading.text().text() + "}";
        } else if (block instanceof Block.Display display) {
            return "«" + display.formula().text().replace("\n", "; ") + "»";
        } else if (block instanceof Block.Item item) {
            return item.marker() + "{" + outline(item.content()) + "}";
        } else if (block instanceof Block.Theorem theorem) {
            return theorem.title().text() + "{" + outline(theorem.content()) + "}";
        } else if (block instanceof Block.Quotation quotation) {
            return "quote{" + outline(quotation.content()) + "}";
        } else if (block instanceof Block.Code code) {
            return "code{" + code.text().strip() + "}";
        }
        return "image{" + ((Block.Illustration) block).description() + "}";
    }

    private static String outline(Sentence sentence) {
        Map<Sentence.Emphasis, String> marks =
                Map.of(Sentence.Emphasis.STRONG, "**", Sentence.Emphasis.ITALIC, "*", Sentence.Emphasis.CODE, "`");
        return sentence.spans().stream()
                .map(span -> {
                    if (!(span instanceof Sentence.Prose prose)) {
                        return "‹" + span.text() + "›";
                    }
                    String mark = marks.getOrDefault(prose.emphasis(), "");
                    return mark
                            + prose.text().replace('\u00A0', '~').replace('\n', '⏎')
                            + mark
                            + prose.address().map(to -> "<" + to.text() + ">").orElse("");
                })
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '¤',
            textBlock =
                    """
            Make \\(x_1\\). \\[ a \\le b \\] Then                § Make ‹x1›. ¶ «a ≤ b» ¶ Then
            \\[⏎a⏎- b⏎= c⏎\\]                                    § «a − b = c»
            > \\[ a⏎> = b \\]                                    § quote{«a = b»}
            - so $$a⏎  + b$$⏎- $ x_1 $                           § •{so ¶ «a + b»} ¶ •{‹x1›}
            $f = \\text{if $x$}$ and $\\$5$                      § ‹f = if x› and ‹$5›
            See \\[1\\], \\[see below\\] \\(optional\\).         § See [1], [see below] (optional).
            In \\[0, 1\\], \\[ and \\( alone                     § In [0, 1], [ and ( alone
            From 5 $ to 3 $, or $3 and $5.                       § From 5 $ to 3 $, or $3 and $5.
            C:\\part\\item at 50% -- ~5 a\\\\b                   § C:\\part\\item at 50% -- ~5 a\\b
            % of all⏎cases                                       § % of all cases
            Code `\\(x\\) $y$` stays                             § Code `\\(x\\) $y$` stays
            a⏎⏎    \\emph{b} $c$                                 § a ¶ code{\\emph{b} $c$}
            | a ($) | b ($) |⏎|---|---|⏎| $x_1$ | 2 |            § «a ($) b ($); x1 2»
            \\emph{a $x$} \\textbf{b}\\footnote{c}               § *a *‹x› **b** (c)
            \\begin{lemma}[Farkas] A. \\end{lemma} B             § Lemma 1 (Farkas).{A.} ¶ B
            \\begin{proof}⏎A⏎⏎- b⏎\\end{proof}                   § Proof.{A ¶ •{b}}
            \\begin{remark*}⏎% no⏎A\\\\⏎B -- C\\end{remark*}     § Remark.{A⏎B – C}
            \\begin{enumerate}[a)] \\item A \\item B\\end{enumerate} § a){A} ¶ b){B}
            \\eqref{b} \\begin{gather}a\\\\ b\\label{b}\\end{gather} § (2) ¶ «a (1); b (2)»
            $\\newcommand{\\v}[1]{x_#1}$⏎⏎So $\\v2$              § So ‹x2›
            \\newcommand{\\LP}{an \\emph{LP}} It is \\LP.        § It is an *LP*.
            <!-- a --> Kept **$x$** <!-- b -->too                § Kept ‹x› too
            <!--⏎\\begin{proof}⏎--> Kept                         § Kept
            a <!-- \\foo{x} --> b                                § a b
            [a](https://example.edu/é_$x$) <http://example.edu>  § a<https://example.edu/%C3%A9_$x$> http://example.edu<http://example.edu>
            [a](javascript:b) [c](file:///d) [e](#f)             § a (javascript:b) c (file:///d) e
            [![alt](f.png)](https://example.edu)                 § image{alt} ¶ https://example.edu<https://example.edu>
            **a ![alt](f.png) b**                                § **a** ¶ image{alt} ¶ **b**
            ⸂0⸃ $x$                                              § ⸂0⸃ ‹x›
            """)
    void proseReadsAsItWasMeant(String typed, String outline) throws InputException {
        Lesson lesson = lesson(typed.replace('⏎', '\n'));
        assertThat(outline(lesson.blocks())).isEqualTo(outline);
        assertThat(lesson.notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            textBlock =
                    """
            a⏎b $\\foo x$                              § 6:3 § does not know \\foo         § a b `\\foo x`
            a \\foo[b]{c} d                            § 5:3 § does not know \\foo         § a `\\foo[b]{c}` d
            \\begin{tikzpicture}x\\end{tikzpicture}    § 5:1 § does not know \\begin{tikz  § code{\\begin{tikzpicture}x\\end{tikzpicture}}
            \\begin{align} a                           § 5:1 § \\end{align} is missing     § `\\begin`{align} a
            a⏎⏎\\begin{proof} b                        § 7:1 § is never ended              § a ¶ Proof.{b}
            \\emph{a                                   § 5:1 § } is missing                § `\\emph`{a
            See \\eqref{none}                          § 5:5 § has the label "none"        § See (??)
            \\def\\a{\\a\\a} \\a                       § 5:14 § limit on expansion         § `\\a`
            """)
    void whatCannotBeReadIsKeptWithANotice(String typed, String place, String reason, String outline)
            throws InputException {
        Lesson lesson = lesson(typed.replace('⏎', '\n'));
        assertThat(outline(lesson.blocks())).isEqualTo(outline);
        assertThat(lesson.notices()).singleElement().satisfies(notice -> {
            assertThat(notice.place()).hasToString(place);
            assertThat(notice.message().text()).contains(reason);
        });
    }

    @Test
    void everyOrdinaryFormulaIsTypeset() throws IOException, InputException {
        assertThat(file("latex-formulas.md").blocks())
                .filteredOn(block -> outline(List.of(block)).matches("\\d+: ‹[^\\\\`]+›"))
                .hasSize(120);
        List<String> formulas = Files.readAllLines(FOLDER.resolve("lecture-formulas.txt"));
        Lesson lesson =
                lesson(formulas.stream().map(tex -> "\\[ " + tex + " \\]\n\n").collect(Collectors.joining()));
        assertThat(lesson.notices()).isEmpty();
        assertThat(lesson.blocks())
                .filteredOn(block -> block instanceof Block.Display display
                        && !Speech.of(display.formula()).isBlank())
                .hasSize(100);
    }

    @Test
    void theReportedLessonsLoseNothing() throws IOException, InputException {
        assertThat(outline(file("latex-delimiters.md").blocks()))
                .isEqualTo("Make ‹x1› tables. ¶ «max {c^⊤x : Ax ≤ b}» ¶ «a = b; c = d» ¶ "
                        + "See the notes<https://example.edu/notes.pdf>.");
        assertThat(outline(file("markdown-lost-text.md").blocks()))
                .isEqualTo("KEEPME is visible in CommonMark. ¶ image{alt} ¶ page.html");
        assertThat(file("yaml-emoji-1024.md").details().summary()).endsWith("x😀");
    }

    @Test
    void pastedNotesKeepTheirStructureAndLendTheirMacrosToTasks() throws IOException, InputException {
        Lesson lesson = file("pasted-notes.md");
        assertThat(lesson.notices()).isEmpty();
        assertThat(outline(lesson.blocks()))
                .startsWith("heading{Weak duality} ¶ Every linear program has a *dual*, as in Chvátal's book")
                .contains("We call~(1) the “primal”—see", "It takes 50% of the week.")
                .contains("Key fact 2.{By Theorem~1: ¶ (i){an unbounded", "and ¶ •{no pivot is needed,}")
                .doesNotContain("TODO", "\\");
        Task task = lesson.tasks().get(0);
        assertThat(outline(task.question())).isEqualTo("Which holds in ‹ℝ^2›, by Theorem~1?");
        assertThat(task.question())
                .isEqualTo(file("pasted-notes.md").tasks().get(0).question());
        assertThat(task.hints().get(0).text()).isEqualTo("Look at (2).");
        assertThat(task.place().line()).isEqualTo(81);
    }

    @ParameterizedTest
    @CsvSource({"schéma 1+.png, sch%C3%A9ma%201+.png", "100%.png, 100%.png", "a%41.png, a%41.png"})
    void anImagesPathMayBeWrittenAsAnAddress(String name, String typed) throws IOException, InputException {
        Picture.Source only = (path, place) -> {
            if (!path.equals(name)) {
                throw new InputException(place, "input.image.no-folder");
            }
            return Picture.Source.in(FOLDER).read("f.png", place);
        };
        String text = "---\nformat: 1\ntitle: T\n---\n![a](" + typed + ")" + PROBLEM;
        assertThat(outline(LessonReader.read(text, Limits.WINDOW, only, "").blocks()))
                .isEqualTo("image{a}");
    }

    @Test
    void anEncodedPathCannotLeaveTheFolder() {
        assertThatThrownBy(() -> lesson("![a](%2E%2E/lesson/f.png)")).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\(",
                "\\emph{",
                "{\\bf ",
                "\\begin{proof}",
                "\\begin{align}",
                "``",
                "$\\a$ ",
                "\\b ",
                "\\c ",
                "\\foo[",
                "<!--",
                "\\label{",
                "$\\text{"
            })
    void endlessLatexEndsInALessonOrAnError(String piece) {
        String macros = "\\newcommand{\\a}{\\a x\\a}\\def\\b{\\b\\b}\\def\\c{\\d\\d\\d\\d}\\def\\d{"
                + "word ".repeat(2_000) + "}\n\n";
        try {
            assertThat(lesson(macros + piece.repeat(30_000 / piece.length())).exercises())
                    .hasSize(1);
        } catch (InputException e) {
            assertThat(e.reason().key())
                    .isIn("input.lesson.limit.pieces", "input.lesson.deep", "input.lesson.no-problem");
        }
    }

    @Test
    void damagedNotesKeepTheirProblem() throws IOException, InputException {
        String notes = Files.readString(FOLDER.resolve("pasted-notes.md"));
        String prose = notes.substring(notes.indexOf("\\documentclass"), notes.indexOf("```problem"))
                + Files.readString(FOLDER.resolve("lecture-formulas.txt")).replaceAll("(?m)^.+$", "\\$$0\\$");
        Random random = new Random(18);
        for (int trial = 0; trial < 40; trial++) {
            StringBuilder damaged = new StringBuilder(prose);
            for (int cut = 0; cut < 40; cut++) {
                int at = random.nextInt(damaged.length());
                damaged.delete(at, at + 1 + random.nextInt(8));
            }
            assertThat(lesson(damaged.toString()).exercises()).hasSize(1);
        }
    }
}
