package org.pivotlab.ui;

import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Solid;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.formula.Tone;
import org.pivotlab.geometry.Vector;
import org.pivotlab.ui.draw.BoxTreeView;
import org.pivotlab.ui.draw.NodeDiagramView;
import org.pivotlab.ui.draw.SolidView;

/** The tools of the Explore menu. */
class ExploreTest extends WindowTest {
    private void open(String problem, String tool) throws IOException {
        student.openText(problem.contains(" ") ? problem : Samples.text("course/" + problem + ".lp"));
        student.explore(tool);
    }

    @Test
    void aProblemIsRewrittenStepByStepAndTheToolCloses() throws IOException {
        open("min x1 - x2; x1 + x2 >= 1; x1 >= 0; x2 free", "forms");
        student.click("#pager-next");
        assertThat(student.read("#form-after")).startsWith("maximize z′ = −x1 + x2");
        student.press(PAGE_DOWN);
        assertThat(student.read("#form-change")).contains("x2 = x2+ − x2−");
        student.click("#pager-back");
        assertThat(student.read("#pager")).isEqualTo("Step 2 of 4");
        student.click("#form-dual");
        student.choose("#run", "#pace-fast");
        student.click("#run");
        student.waitUntil(() -> student.scene().lookup("#pager-next").isDisabled());
        assertThat(student.read("#form-after")).contains("maximize w = y1", "y1 ≤ 1", "y1 = −1");
        student.click("#tools-close");
        assertThat(Stream.of("#dictionary", "#region", "#certificate", "#duality", "#history"))
                .allMatch(student::sees);
    }

    @Test
    void theRulesRaceAndOnesPathCanBeWalked() throws IOException {
        open(ProblemWriter.write(Samples.cube(3)), "rules");
        assertThat(student.read("#race"))
                .contains("Largest coefficient 7 0", "Bland's 5 0", "Greatest improvement 1 0");
        assertThat(((SolidView) student.find("#race-solid")).solid().path()).hasSize(8);
        student.click(student.down("#race", 2.5 / 7));
        assertThat(((SolidView) student.find("#race-solid")).solid().path()).hasSize(6);
        student.click("#rules-walk");
        student.press(SHORTCUT, Y);
        assertThat(student.dictionary()).contains("z = 100 ");
        assertThat(student.sees("#chip-5")).isTrue();
    }

    @Test
    void theSolidTurnsAndItsVerticesPivot() {
        student.openLesson(CHVATAL13);
        student.choose("#region-mode", "#region-mode-solid");
        SolidView solid = (SolidView) student.find("#solid");
        assertThat(student.read("#solid-caption")).contains("Vertices: 6; edges: 9");
        Vector top = new Vector(Samples.numbers("0 0 4"));
        student.pull(student.centre(solid), student.centre(solid).add(60, 20));
        student.letGo();
        assertThat(solid.camera().turn()).isLessThan(Solid.Camera.USUAL.turn());
        student.press(HOME);
        student.press(LEFT);
        assertThat(solid.camera().turn()).isGreaterThan(Solid.Camera.USUAL.turn());
        student.robot.scroll(1, VerticalDirection.DOWN);
        student.settle();
        assertThat(solid.camera().zoom()).isNotEqualTo(1.0);
        student.click("#solid-reset");
        student.point(student.on(solid, solid.locate(top)));
        assertThat(student.read("#solid")).contains("(0, 0, 4), z = 12");
        student.click(student.on(solid, solid.locate(top)));
        student.skipWorking();
        assertThat(student.dictionary()).contains("x3 = 4", "z = 12");
        student.point(student.centre(student.row("s1")));
        assertThat(solid.litLines()).singleElement().matches(Drawing.Stroke::closed);
    }

    @Test
    void aToolThatDoesNotApplySaysWhy() throws IOException {
        open("forester", "solid");
        assertThat(student.read("#tool-solid")).contains("three variables");
        student.explore("integer");
        assertThat(student.read("#tool-integer")).contains("x1, x2 integer");
    }

    @Test
    void anOpenTaskCoversAToolThatWouldAnswerIt() throws IOException {
        student.openText(Lessons.text(Samples.text("course/forester.lp"), "goal: range; row: 1"));
        student.explore("sensitivity");
        assertThat(student.sees("#ranges")).isFalse();
        student.click("#tool-sensitivity #uncover");
        student.click("#sensitivity-solve");
        assertThat(student.read("#ranges")).contains("[80, 400]");
    }

    @Test
    void basesAreReachedByClickingOrChoosingOrTyping() {
        student.openLesson("All the bases at once");
        assertThat(student.read("#bases-caption")).contains("Feasible bases: 5", "diameter 2");
        NodeDiagramView web = (NodeDiagramView) student.find("#web");
        int best = IntStream.range(0, 5)
                .filter(i -> web.diagram().vertices().get(i).tone() == Tone.GOOD)
                .findFirst()
                .orElseThrow();
        student.click(student.on(web, web.spots().get(best)));
        assertThat(coach()).contains("Optimal: z = 11");
        student.click("#member-x1");
        student.click("#member-s1");
        assertThat(student.read("#basis-verdict"))
                .contains("singular", "The column of s1 is the combination x2 − 3 s2");
        student.click("#member-s2");
        student.click("#member-x1");
        student.click("#bases-go");
        assertThat(student.dictionary()).contains("s1 = −1");
        assertThat(student.read("#progress")).isEqualTo("1 of 3 done");
        student.command("basis(s1, s2, s3)");
        assertThat(student.dictionary()).contains("z = 0");
    }

    @Test
    void theMultipliersAreTypedSlidDraggedAndClicked() throws IOException {
        open("geometry", "multipliers");
        student.fill("#multiplier-1", "1");
        student.press(ENTER);
        assertThat(student.read("#sum-verdict")).contains("z ≤ 14");
        student.click("#slider-2 .thumb");
        student.press(END);
        assertThat(student.read("#sum-working")).contains("y2: 2 ×");
        assertThat(student.read("#sum-verdict")).contains("No bound");
        student.pull(student.onPlot("#dual-plot", "1 2"), student.onPlot("#dual-plot", "1 1"));
        assertThat(student.read("#primal-plot")).contains("x1 + 2 x2 ≤ 22");
        student.letGo();
        student.click(student.onPlot("#dual-plot", "2/3 1/3"));
        assertThat(student.read("#sum-verdict")).contains("z ≤ 12", "gap of 12");
        student.click("#multipliers-reset");
        assertThat(student.read("#multiplier-1")).isEqualTo("0");
    }

    @Test
    void aClaimIsTestedStepByStep() throws IOException {
        open("chvatal44", "slackness");
        student.fill("#claim", "1");
        student.press(ENTER);
        assertThat(student.read("#claim-error")).contains("Give 2 numbers");
        student.fill("#claim", "1, 2");
        student.click("#claim-test");
        assertThat(student.read("#slackness")).doesNotContain("Optimal");
        student.stepToTheEnd();
        assertThat(student.read("#slackness"))
                .contains("do not fix the multipliers", "Optimal, proved and checked", "bounds z by 5");
    }

    @Test
    void draggingARowMovesEveryViewAndLettingGoKeepsIt() {
        student.openLesson("How far does a price hold?");
        student.click("#sensitivity-solve");
        assertThat(student.read("#price")).contains("y1 = 65/2 euros per hectare");
        student.pull(student.onPlot("70 30"), student.onPlot("70 50"));
        assertThat(student.dictionary()).contains("z = 6900");
        assertThat(student.read("#ranges")).contains("b1 = 120", "[1200, 6000]");
        assertThat(student.sees("#chip-3")).isFalse();
        student.letGo();
        assertThat(student.read("#chip-3")).contains("b1 = 120");
        student.click("#sensitivity-restore");
        assertThat(student.dictionary()).contains("z = 6250");
    }

    @Test
    void theObjectiveTurnsAndTheGraphIsDraggedPastItsEndAndBack() throws IOException {
        open("forester", "sensitivity");
        student.click("#sensitivity-solve");
        Drawing.Spot tip = student.plot().drawing().strokes().stream()
                .filter(stroke -> stroke.fill() == 1 && stroke.tone() == Tone.OBJECTIVE)
                .findFirst()
                .orElseThrow()
                .spots()
                .get(0);
        student.pull(student.on(student.plot(), tip), student.onPlot("25 75").add(120, 0));
        student.letGo();
        assertThat(coach()).contains("at (x1, x2) = (100, 0)");
        student.click("#sensitivity-restore");
        student.click(student.down("#ranges", 2.5 / 7));
        assertThat(student.read("#price")).contains("y2 = 3/4");
        student.pull(student.onPlot("#curve", "4000 6250"), student.onPlot("#curve", "-400 3000"));
        assertThat(coach()).contains("Infeasible");
        student.point(student.onPlot("#curve", "5500 3000"));
        student.letGo();
        assertThat(student.dictionary()).contains("z = 7000");
        student.choose("#parameter", "#parameter-c1");
        student.fill("#parameter-value", "80");
        student.press(ENTER);
        assertThat(coach()).contains("Optimal: z = 8000");
    }

    @Test
    void theStudentChoosesNodeAndVariableAndTheTreeIsKept() {
        student.openLesson("Branch and bound");
        student.click("#split-x1");
        assertThat(student.read("#search-tree")).contains("x1 ≤ 3", "x1 ≥ 4");
        student.press(SHORTCUT, Z);
        student.click("#split-x2");
        BoxTreeView tree = (BoxTreeView) student.find("#search-tree");
        student.click(student.on(tree, tree.frames().get(1).centre()));
        student.click("#split-x1");
        assertThat(student.read("#search")).contains("best so far has z = 22", "gap of 2");
        student.press(RIGHT);
        assertThat(student.read("#node")).startsWith("P3 has a whole-numbered optimum");
        student.restart(true);
        student.press(F1);
        assertThat(student.read("#node")).contains("Try P2");
        student.stepToTheEnd();
        assertThat(student.read("#search")).contains("Optimal: z = 23 at (x1, x2) = (2, 3)");
        assertThat(student.read("#task-2")).contains("That is the end, but Step or Run made some of the moves");
    }

    @Test
    void aTaskOpensItsToolOnItsOwnProblemAndTheToolIsExported() {
        student.openLesson("A race between the rules");
        student.click("#task-3 #task-explore");
        assertThat(student.read("#race")).contains("Largest coefficient 15");
        student.click("#export");
        student.click("#export-solution");
        student.click("#copy-solution-html");
        assertThat(student.see(() -> Clipboard.getSystemClipboard().getString()))
                .contains("The rules compared");
    }
}
