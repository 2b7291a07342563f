package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.figure.Histogram;
import org.pivotlab.figure.Ladder;
import org.pivotlab.figure.VectorDisc;
import org.pivotlab.formula.Link;
import org.pivotlab.ui.draw.GraphDiagramView;
import org.pivotlab.ui.draw.StillView;

class BoundsWindowTest extends WindowTest {
    private void open(String lesson) {
        student.openDirectly(Path.of("lessons", lesson + ".md"));
        student.settle();
    }

    private Diagram shown(String selector) {
        return student.see(((StillView) student.find(selector))::diagram);
    }

    private List<String> rungs() {
        return ((Ladder) shown("#sdp-rungs"))
                .rungs().stream()
                        .map(rung -> rung.value().text() + " " + rung.name().text())
                        .toList();
    }

    private double angle() {
        Drawing.Spot tip = ((VectorDisc) shown("#sdp-dial")).directions().get(0).tip();
        return Math.toDegrees(Math.atan2(tip.y(), tip.x()));
    }

    private Point2D onDial(double right, double up) {
        return student.centre(student.find("#sdp-dial")).add(right, -up);
    }

    private void clickNode(int node) {
        GraphDiagramView graph = (GraphDiagramView) student.find("#sdp-graph");
        student.click(student.on(graph, graph.locate(Link.variable(node)).orElseThrow()));
    }

    @Test
    void theCutFollowsTheHyperplaneAsItIsDraggedClickedOrTurnedByKeys() {
        open("max-cut");
        assertThat(rungs()).containsExactly("5 linear bound", "≈ 4.52254 SDP", "4 true optimum");
        assertThat(student.read("#sdp-projection")).contains("lie in this plane");
        double before = angle();
        student.pull(onDial(80, 0), onDial(0, 80));
        assertThat(angle()).isCloseTo(before + 90, Offset.offset(2.0));
        assertThat(((GraphDiagramView) student.find("#sdp-graph")).diagram().lines())
                .filteredOn(line -> line.stress() == GraphDiagram.Stress.THICK)
                .hasSize(4);
        assertThat(student.sees("#chip-1")).isFalse();
        student.letGo();
        assertThat(coach()).contains("This cut weighs 4", "So 4 is optimal");
        assertThat(student.read("#lesson")).contains("1 of 4 done");
        student.click(onDial(0, -60));
        student.press(KeyCode.LEFT);
        assertThat(angle()).isCloseTo(-85, Offset.offset(2.0));
        assertThat(student.cutShort()).isEmpty();
    }

    @Test
    void throwsAndRulesCloseTheGapAndAreKept() {
        open("max-cut");
        student.click("#open-problem-1");
        assertThat(student.read("#sdp-projection")).contains("projection");
        Histogram throwings = (Histogram) shown("#sdp-histogram");
        assertThat(throwings.bars().stream().mapToInt(Histogram.Bar::count).sum())
                .isEqualTo(500);
        assertThat(throwings.flags().get(0).at())
                .isCloseTo(0.878 * throwings.flags().get(1).at(), Offset.offset(1e-9));
        student.click("#sdp-throw");
        student.press(KeyCode.ENTER);
        assertThat(student.read("#chip-2")).contains("throw 2");
        student.click("#sdp-best");
        assertThat(coach()).contains("too loose");
        student.click("#sdp-rule-triangles");
        assertThat(coach()).contains("So 28 is optimal");
        List<String> ladder = rungs();
        student.restart(false);
        open("max-cut");
        assertThat(rungs()).isEqualTo(ladder);
        assertThat(student.read("#lesson")).contains("2 of 4 done");
        student.click("#undo");
        assertThat(((CheckBox) student.find("#sdp-rule-triangles")).isSelected())
                .isFalse();
    }

    @Test
    void nodesAreChosenByHandAndThetaHasThreeForms() {
        open("theta");
        clickNode(0);
        clickNode(1);
        assertThat(coach()).contains("not stable");
        student.choose("#sdp-change", "#sdp-change-1");
        clickNode(2);
        assertThat(coach()).contains("size 2", "optimal");
        student.click("#sdp-form-lifted");
        student.click("#sdp-form-colours");
        assertThat(rungs())
                .contains(
                        "3 colours of the complement",
                        "≈ 2.23607 SDP",
                        "≈ 2.23607 SDP + 0-1",
                        "≈ 2.23607 SDP + colours");
    }

    @Test
    void aVariableIsClickedInItsTable() {
        open("max-2sat");
        student.click("#open-problem-1");
        student.click(student.down("#sdp-problem", 0.12).add(25, 0));
        assertThat(student.read("#sdp-problem")).contains("x1 = 0", "x2 = 1", "✗");
    }

    @Test
    void theTaskThatAsksForTheLinearisationNeedsIt() {
        open("build-a-relaxation");
        student.click("#sdp-rule-semidefinite");
        student.click("#sdp-rule-linearisation");
        student.click("#sdp-rule-le2");
        assertThat(student.read("#progress")).isEqualTo("2 of 6 done");
        assertThat(student.read("#task-5")).doesNotContain("inearisation");
        student.click("#sdp-rule-linearisation");
        assertThat(student.read("#progress")).isEqualTo("3 of 6 done");
        assertThat(coach()).containsPattern("exceeds (≈ )?8\\.(\\D|$)");
    }

    @Test
    void theProofAndTheIterationsFollowTheRules() {
        open("build-a-relaxation");
        student.click("#sdp-rule-linearisation");
        assertThat(coach()).contains("unbounded");
        student.click("#page-proof");
        student.click("#sdp-rule-semidefinite");
        student.click("#sdp-rule-le2");
        assertThat(student.read("#sdp-rows")).contains("LE2", "X11 + X12 + X13 + X14 = 0");
        assertThat(student.read("#sdp-certificate")).contains("exactly 8.45", "total Lagrangian");
        student.click("#page-solver");
        assertThat(coach()).contains("≈ 8.45");
        assertThat(student.isGreyedOut("#hint")).isTrue();
        student.click(student.down("#sdp-iterates", 0.4));
        assertThat(student.isGreyedOut("#hint")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max-2sat",
                "vector-colouring",
                "task-placement",
                "k-cluster",
                "quadratic-knapsack",
                "lagrangians"
            })
    void stepReachesAProofOfOptimality(String lesson) {
        open(lesson);
        student.click("#hint");
        assertThat(coach()).contains("Throw at random");
        student.stepToTheEnd();
        assertThat(coach()).contains("optimal");
        assertThat(student.cutShort()).isEmpty();
    }

    @Test
    void practiceKeepsTheOptimumOffTheLadder() {
        open("max-cut");
        student.choose("#help", "#help-practice");
        assertThat(rungs()).hasSize(2).noneMatch(rung -> rung.contains("optimum"));
    }

    @Test
    void undoGoesBackThroughTheIterationsOnTheFeasibleSet() {
        open("semidefinite");
        assertThat(coach()).contains("≈ −5", "floating point");
        int marks = ((Figure) shown("#sdp-region")).marks().size();
        student.click("#undo");
        assertThat(((Figure) shown("#sdp-region")).marks()).hasSize(marks - 1);
    }

    @Test
    void aLongRunShowsItsIterationsAndCanBeCancelled() throws IOException {
        Path file = Files.writeString(
                home.resolve("large.dat-s"),
                "1\n1\n500\n1\n"
                        + IntStream.range(1, 500)
                                .mapToObj(i -> "0 1 %d %d 1\n1 1 %d %d 1\n".formatted(i, i + 1, i, i))
                                .collect(Collectors.joining())
                        + "1 1 500 500 1\n");
        student.openWithoutWaiting(file);
        student.waitUntil(() ->
                student.scene().lookup("#coach") != null && student.scene().lookup("#cancel") != null);
        student.act(() -> ((Button) student.scene().lookup("#cancel")).fire());
        assertThat(coach()).contains("was stopped");
        assertThat(student.sees("#sdp-again")).isTrue();
    }

    @Test
    void aGraphIsDrawnInTheEditorAndKeepsItsKindAndItsK() {
        student.click("#new");
        student.choose("#editor-topic-sdp", "#editor-kind-cluster");
        GraphDiagramView drawing = (GraphDiagramView) student.find("#drawing");
        IntFunction<Point2D> node = k -> student.on(
                drawing, drawing.locate(drawing.diagram().dots().get(k).link()).orElseThrow());
        student.pull(node.apply(0), node.apply(4));
        student.letGo();
        student.fill("#draw-weight", "9");
        student.click("#editor-start");
        // A, D and E now weigh 9 + 3 + 1.
        assertThat(rungs()).contains("13 true optimum");
        student.press(KeyCode.SHORTCUT, KeyCode.E);
        assertThat(student.read("#editor-topic-sdp")).isEqualTo("Heaviest k nodes");
    }
}
