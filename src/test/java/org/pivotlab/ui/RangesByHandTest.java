package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Ranges derived in the sensitivity tool, and changes to a solved problem. */
class RangesByHandTest extends WindowTest {
    private static final String JOINER = "max 5 x1 + 8 x2; x1 + 2 x2 <= 14; 3 x1 + 2 x2 <= 18; x1, x2 >= 0";

    private void solveTheLesson() {
        student.openLesson("Ranges and changes, by hand");
        student.pivot("s1", "x2");
        student.pivot("s2", "x1");
    }

    @Test
    void aRangeIsWithheldUntilItIsDerivedAndTheWorkingIsKept() {
        solveTheLesson();
        assertThat(student.read("#ranges")).doesNotContain("[6, 18]");
        student.click("#worksheet-rate-x2");
        student.enter("-3/4");
        assertThat(student.read("#worksheet-feedback")).contains("The sign is wrong");
        student.enter("1");
        assertThat(student.read("#worksheet-feedback")).contains("6 + (3/4)");
        student.enter("3/4", "-1/2", "-8", "4");
        student.restart(true);
        student.click("#worksheet-increase");
        student.enter("4", "8", "6", "18");
        assertThat(student.read("#worksheet")).contains("6 ≤ b1 ≤ 18");
        assertThat(student.read("#ranges")).contains("[6, 18]").doesNotContain("[4, 12]");
    }

    @Test
    void aNewVariableThatIsHalfPricedComesBackAndTakesAColumnAtOnce() {
        solveTheLesson();
        student.click("#worksheet-product");
        student.enter("6", "1", "1");
        student.type("3");
        student.restart(true);
        student.click("#worksheet-used");
        assertThat(student.read("#worksheet-feedback")).contains("That is not it");
        student.press(KeyCode.SHORTCUT, KeyCode.A);
        student.paste("4\n2");
        assertThat(student.sees("#worksheet-product-add")).isTrue();
    }

    private Bounds place(Node node) {
        return student.see(() -> node.localToScene(node.getLayoutBounds()));
    }

    @Test
    void aReducedCostHasTheLayoutsSignAndAChangeLeavesEverythingOnView() throws IOException {
        // By hand: Taha's last z row is 1 0 0 1 1 | 70.
        student.openText("max 4x1 + 3x2 + 6x3; 3x1 + x2 + 3x3 <= 30; 2x1 + 2x2 + 3x3 <= 40; x1, x2, x3 >= 0");
        student.stepToTheEnd();
        student.explore("sensitivity");
        assertThat(student.read("#ranges")).containsPattern("c1 = 4\\s+0\\s+−1");
        student.chooseBook("taha");
        assertThat(student.read("#ranges")).containsPattern("c1 = 4\\s+0\\s+1");
        for (String value : List.of("41", "42", "43", "45")) {
            student.command("b1 = " + value);
            student.click("#sensitivity-restore");
        }
        student.command("b1 = 46");
        student.choose("#help", "#help-by-hand");
        Bounds coach = place(student.find("#coach"));
        assertThat(place(student.find("#dictionary")).contains(coach)).isTrue();
        assertThat(student.see(() -> Student.visible(student.scene().lookup("#coach"), Button.class)
                        .toList()))
                .isNotEmpty()
                .allMatch(button -> coach.contains(place(button)));
        Node current = student.see(() -> student.scene().getRoot().lookupAll(".chip").stream()
                .filter(chip -> chip.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current")))
                .findFirst()
                .orElseThrow());
        assertThat(place(student.find("#history")).contains(place(current))).isTrue();
    }

    @Test
    void aChangeLeavesThePivotsToTheStudent() {
        solveTheLesson();
        student.fill("#parameter-value", "20");
        student.press(KeyCode.ENTER);
        assertThat(student.dictionary()).contains("x1 = −1");
        student.command("userstep(x1, s1)");
        assertThat(student.dictionary()).contains("z = 72");
    }

    @Test
    void aNewVariableIsPricedAndEnters() {
        solveTheLesson();
        student.click("#worksheet-product");
        student.enter("6", "1", "1");
        student.enter("2");
        assertThat(student.read("#worksheet-feedback")).contains("Multiply before you add");
        student.enter("4", "2");
        student.click("#worksheet-product-add");
        student.pivot("x2", "x3");
        student.pivot("x1", "s2");
        assertThat(student.dictionary()).contains("z = 84");
        student.restart(true);
        assertThat(student.dictionary()).contains("z = 84");
    }

    @Test
    void whenGuidedTheWorkingIsShownAndChangesCanBeTyped() throws IOException {
        student.openText(JOINER);
        student.stepToTheEnd();
        student.explore("sensitivity");
        student.click("#worksheet-allowable");
        assertThat(student.read("#ranges")).contains("Allowable increase", "b1 = 14 4 8");
        student.click("#worksheet-show");
        assertThat(student.read("#worksheet")).contains("t ≥ −8", "6 ≤ b1 ≤ 18");
        student.click("#tools-close");
        student.command("new 6; 1");
        assertThat(student.read("#command-error")).contains("one for each row (2)");
        student.command("new 6; 1; 1");
        student.command("c3 = 7");
        student.stepToTheEnd();
        assertThat(student.dictionary()).contains("z = 98");
        for (String tool : List.of("notebook", "bases", "dual-dictionary", "multipliers", "slackness", "sensitivity")) {
            student.explore(tool);
            assertThat(student.sees("#tool-" + tool)).isTrue();
        }
    }
}
