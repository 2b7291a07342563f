package org.pivotlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Font;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.formula.Typesetter.Corner;

class TexTest {
    /** Notes where each text goes. Every character is half an em wide. */
    private static final class Sheet implements Typesetter.Page {
        final Map<String, Corner> texts = new HashMap<>();
        final List<Corner> outlines = new ArrayList<>();
        final List<Double> bars = new ArrayList<>();

        Sheet(String source) {
            new Typesetter((face, text) -> text.length() / 2.0)
                    .set(read(source))
                    .paint(this, 0, 0);
        }

        @Override
        public void text(String text, Typeface face, double size, Tone tone, double x, double y, double width) {
            texts.put(text, new Corner(x + width, y));
        }

        @Override
        public void rule(Tone tone, double x, double y, double width, double height) {
            if (width == 0) {
                bars.add(x);
            }
        }

        @Override
        public void shape(Tone tone, List<Corner> outline) {
            outlines.addAll(outline);
        }

        @Override
        public void ground(Tone tone, double x, double y, double width, double height) {}

        @Override
        public void link(Link link, double x, double y, double width, double height) {}
    }

    private static Formula read(String source) {
        return Tex.read(new Macros().expand(source), true, new Numbering());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            textBlock =
                    """
            \\begin{pmatrix} a & b \\\\ c & d \\end{pmatrix}       § (a b; c d)
            \\begin{bmatrix} a \\\\ -1 \\\\ \\end{bmatrix}         § [a; −1]
            \\begin{vmatrix} a & b \\end{vmatrix}                  § |a b|
            \\begin{cases} 1 & \\text{if $x > 0$} \\end{cases}     § {1 if x > 0
            \\begin{aligned} a &= b \\\\[2mm] &- d \\end{aligned}  § a = b; − d
            \\left] 0, 1 \\right\\rangle \\rightarrow x            § ]0, 1⟩ → x
            \\left\\{ x \\middle| x \\not\\in S \\right.           § {x|x ∉ S
            \\mathbb{R}^n \\mathcal{LP} \\mathbb 1                 § ℝ^nℒ𝒫𝟙
            \\sqrt[3]{x + 1} := {a \\over b}                       § 3√(x + 1) ≔ a/b
            \\max -x \\tag{P}                                      § max −x (P)
            \\text{caf\\'e: 5\\%}                                  § café: 5%
            \\phantom{-}3                                          § 3
            \\def\\f#1#2{#2\\le#1} \\f a{b + c}                    § b + c ≤ a
            \\newcommand{\\p}[1][0]{x_#1} \\p + \\p[1]             § x0 + x1
            \\let\\old\\le \\renewcommand\\le{\\old 0 \\old} a \\le b § a ≤ 0 ≤ b
            \\DeclarePairedDelimiter\\abs{\\lvert}{\\rvert} \\abs*{x} § |x|
            """)
    void aFormulaReadsAsItWasMeant(String source, String text) {
        assertThat(read(source).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            textBlock =
                    """
            \\sum_{j=1}^n x_j           § the sum from j equals 1 to n, x sub j
            c^{\\mathsf T} \\hat x      § c transposed x hat
            \\binom{n}{m}               § n choose m
            \\sqrt{x}                   § the square root of x
            \\left\\| x \\right\\|      § the norm of x
            \\forall i \\notin B        § for all i not in B
            \\phantom{y} \\cancel{x}    § x crossed out
            """)
    void aFormulaIsSpoken(String source, String words) {
        assertThat(Speech.of(read(source))).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            textBlock =
                    """
            \\input{file}                    § PivotLab does not know \\input
            \\text{\\write18{x}}             § PivotLab does not know \\write
            \\left( x                        § \\right is missing
            \\frac{1}                        § a command lacks its argument
            x_1_2                            § _ is out of place
            \\begin{matrix} a \\end{array}   § \\end{matrix} is missing
            \\def\\a{\\a} \\a                § the macro \\a goes past the limit on expansion
            \\def\\a#1{\\a{#1#1}} \\a x      § the macro \\a goes past the limit on expansion
            """)
    void aFaultIsNamed(String source, String reason) {
        assertThatThrownBy(() -> read(source))
                .isInstanceOfSatisfying(
                        TexException.class, fault -> assertThat(fault.reason()).hasToString(reason));
    }

    @Test
    void limitsGoUnderAndOverASumInADisplay() {
        Map<String, Corner> texts = new Sheet("\\sum_a^b x").texts;
        assertThat(texts.get("a").y()).isGreaterThan(0.7);
        assertThat(texts.get("b").y()).isLessThan(-0.9);
        assertThat(texts.get("a").x()).isLessThan(texts.get("∑").x());
    }

    @Test
    void anArrayKeepsItsAlignmentAndBar() {
        Sheet sheet = new Sheet("\\begin{array}{r|l} 1 & 2 \\\\ 333 & 444 \\end{array}");
        assertThat(sheet.texts.get("1").x()).isEqualTo(sheet.texts.get("333").x());
        assertThat(sheet.texts.get("2").x()).isLessThan(sheet.texts.get("444").x() - 0.9);
        assertThat(sheet.bars).hasSize(2).allSatisfy(x -> assertThat(x)
                .isBetween(sheet.texts.get("333").x(), sheet.texts.get("2").x() - 0.5));
    }

    @Test
    void bracketsReachRoundAMatrix() {
        Sheet sheet = new Sheet("\\begin{pmatrix} a \\\\ b \\\\ c \\end{pmatrix}");
        assertThat(sheet.outlines)
                .anyMatch(corner -> corner.y() < sheet.texts.get("a").y() - 0.6)
                .anyMatch(corner -> corner.y() > sheet.texts.get("c").y() + 0.1);
    }

    @Test
    void theBundledFontHasEverySymbol() throws Exception {
        try (var in = Typeface.MATHS.open()) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in);
            Stream<String> symbols = Stream.of(AmsSymbols.OPERATORS, AmsSymbols.SYMBOLS, AmsSymbols.LETTERS)
                    .flatMap(table -> table.values().stream());
            Stream<String> letters = Stream.of(Alphabet.values())
                    .map(alphabet -> alphabet.write("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz019")
                            .raw());
            assertThat(Stream.concat(symbols, letters)).allMatch(text -> font.canDisplayUpTo(text) < 0);
        }
    }
}
