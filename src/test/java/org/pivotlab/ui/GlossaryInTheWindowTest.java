package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.G;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.junit.jupiter.api.Test;
import org.pivotlab.explain.glossary.GlossaryTerm;
import org.pivotlab.ui.draw.TermMarks;

class GlossaryInTheWindowTest extends WindowTest {
    private static final String LESSON =
            """
            ---
            format: 1
            title: Words
            ---

            With $x_1 + x_2$ small, use the ratio test, not `basis` or $\\text{slack}$.

            The ratio test again, and a [ray](https://example.org).

            ## Degenerate

            Once more the ratio test.

            ```problem
            maximize 3 x1 + 5 x2
            x1 + 2 x2 <= 8
            x1, x2 >= 0
            ```

            ```task
            goal: choice
            ask: Is it unbounded?
            options:
              - right: It is optimal
              - wrong: It is infeasible
            ```
            """;

    private void openTheLesson() throws IOException {
        student.openFile(Files.writeString(home.resolve("words.md"), LESSON));
    }

    private List<GlossaryTerm> marked(String selector) {
        Node node = student.find(selector);
        return student.see(() -> Student.visible(node, TermMarks.class)
                .flatMap(marks -> marks.spots().stream())
                .map(TermMarks.Spot::term)
                .toList());
    }

    private void click(String selector, GlossaryTerm term) {
        Node node = student.find(selector);
        student.click(student.<Point2D>see(() -> Student.visible(node, TermMarks.class)
                .flatMap(marks -> marks.spots().stream()
                        .filter(spot -> spot.term() == term)
                        .map(spot -> marks.localToScreen(
                                spot.bounds().getCenterX(), spot.bounds().getCenterY())))
                .findFirst()
                .orElseThrow()));
    }

    @Test
    void aTermIsMarkedOnceInASectionAndNeverInCodeMathematicsLinksHeadingsOrOptions() throws IOException {
        openTheLesson();
        // A term that is wrapped has a spot on each line.
        assertThat(marked("#lesson .prose .prose").stream().distinct())
                .containsExactly(GlossaryTerm.RATIO_TEST, GlossaryTerm.UNBOUNDED);
        Node page = student.find("#lesson");
        assertThat(student.see(() -> Student.visible(page, TermMarks.class)
                        .filter(marks ->
                                marks.spots().stream().anyMatch(spot -> spot.term() == GlossaryTerm.RATIO_TEST))
                        .count()))
                .isEqualTo(2);
    }

    @Test
    void aClickShowsTheDefinitionInTheStudentsLayoutAndItsOwnTermsLeadOn() throws IOException {
        openTheLesson();
        click("#lesson", GlossaryTerm.RATIO_TEST);
        assertThat(student.read("#definition")).contains("Ratio test", "has a negative coefficient");
        click("#definition", GlossaryTerm.ENTERING);
        assertThat(student.read("#definition")).startsWith("Entering variable");
        student.press(ESCAPE);
        assertThat(student.sees("#definition")).isFalse();
        student.chooseBook("taha");
        click("#lesson", GlossaryTerm.RATIO_TEST);
        assertThat(student.read("#definition")).contains("has a positive entry");
    }

    @Test
    void theCoachsTermsFollowItsWords() throws IOException {
        openTheLesson();
        assertThat(marked("#coach")).contains(GlossaryTerm.ENTERING).doesNotContain(GlossaryTerm.OPTIMAL);
        student.pivot("s1", "x1");
        click("#coach", GlossaryTerm.OPTIMAL);
        assertThat(student.read("#definition")).contains("no feasible point has a better objective");
    }

    @Test
    void theKeyboardSearchesTheWholeGlossary() {
        student.press(SHORTCUT, G);
        assertThat(student.read("#glossary-terms")).startsWith("Artificial variable");
        student.press(DOWN);
        assertThat(((ScrollPane) student.find("#sheet .scroll-pane")).getVvalue())
                .isPositive();
        student.type("shadow p");
        assertThat(student.read("#glossary-terms")).startsWith("Shadow price").doesNotContain("Artificial");
        student.type("zzz");
        assertThat(student.read("#glossary-terms")).startsWith("No term has “shadow pzzz”");
        student.press(ESCAPE);
        assertThat(student.sees("#sheet")).isFalse();
        student.click("#language");
        student.click("#glossary-title");
        student.type("ecart");
        assertThat(student.read("#glossary-terms")).contains("Variable d’écart");
    }
}
