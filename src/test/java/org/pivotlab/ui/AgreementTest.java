package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pivotlab.figure.Figure;
import org.pivotlab.ui.draw.PlotView;

/** The views do not contradict one another when the method or the problem is not the usual one. */
class AgreementTest extends WindowTest {
    @Test
    void aRowThatAnArtificialHoldsUpIsMarkedAsBroken() throws IOException {
        student.openText("max 3 x1 + x2; x1 + x2 = 4; x1 <= 3");
        student.choose("#step", "#method-big-m");
        student.press(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(student.read("#pairs")).contains("a1 = 4").doesNotContain("s1");
        assertThat(student.read("#multipliers")).contains("multiples of M");
    }

    @Test
    void aChangedProblemIsShownAndItsGraphMarksNoOldOptimum() throws IOException {
        student.openText("max 40 x1 + 70 x2; x1 + x2 <= 100; 10 x1 + 50 x2 <= 4000");
        student.stepToTheEnd();
        student.explore("sensitivity");
        PlotView curve = (PlotView) student.find("#curve");
        Predicate<Figure.Mark> isPresentOptimum =
                mark -> mark instanceof Figure.Dot dot && dot.at().equals(point("100 6250"));
        assertThat(curve.figure().marks()).anyMatch(isPresentOptimum);
        student.fill("#parameter-value", "-5");
        student.press(KeyCode.ENTER);
        assertThat(curve.figure().marks()).isNotEmpty().noneMatch(isPresentOptimum);
        assertThat(student.read("#amended-0")).contains("−5");
        student.click("#sensitivity-restore");
        assertThat(student.sees("#amended-0")).isFalse();
    }

    @Test
    void anEmptyDualRegionIsSaidToBeEmpty() throws IOException {
        student.openText("max x1 + x2; x1 - x2 <= 1");
        student.explore("multipliers");
        assertThat(student.read("#sum-verdict")).contains("the dual is infeasible");
    }

    @Test
    void aLongOptimumListsTheVariablesThatAreNotZero() throws IOException {
        student.openText("max x10; x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 <= 7");
        student.stepToTheEnd();
        assertThat(coach()).contains("x10 = 7, the rest 0");
    }

    @Test
    void startingOverLetsGoOfTheOldViews() throws IOException {
        student.openText("max x + y; x + y <= 4");
        student.explore("rules");
        student.explore("none");
        WeakReference<Node> old = new WeakReference<>(student.find("#grid"));
        for (int round = 0; round < 3; round++) {
            student.press(KeyCode.SHORTCUT, KeyCode.ENTER);
            student.act(() -> ((MenuButton) student.scene().lookup("#history-clear"))
                    .getItems()
                    .get(0)
                    .fire());
        }
        student.waitUntil(() -> {
            System.gc();
            return old.get() == null;
        });
        assertThat(student.dictionary()).contains("z = 0");
    }
}
