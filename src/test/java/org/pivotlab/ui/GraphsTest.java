package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.pivotlab.Samples;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.formula.Link;
import org.pivotlab.ui.draw.GraphDiagramView;

/** A lesson of each kind of graph, played with the mouse, and the gestures that they share. */
class GraphsTest extends WindowTest {
    private static final String MAIN = "#graph-main";
    private static final String SIDE = "#graph-side";

    private GraphDiagramView view(String card) {
        Node found = student.find(card);
        return student.see(
                () -> Student.visible(found, GraphDiagramView.class).findFirst().orElseThrow());
    }

    /** A node's name, or two with a dash for the line between them. */
    private Point2D at(String card, String part) {
        GraphDiagramView view = view(card);
        GraphDiagram diagram = student.see(view::diagram);
        Link link = Stream.concat(
                        diagram.dots().stream()
                                .filter(dot -> dot.name().equals(part))
                                .map(GraphDiagram.Dot::link),
                        diagram.lines().stream()
                                .filter(line -> part.equals(
                                        diagram.dots().get(line.from()).name() + "-"
                                                + diagram.dots().get(line.to()).name()))
                                .map(GraphDiagram.Line::link))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + part));
        return student.on(view, student.see(() -> view.locate(link).orElseThrow()));
    }

    private void click(String parts) {
        Stream.of(parts.split(" ", -1)).forEach(part -> student.click(at(MAIN, part)));
    }

    private void propose(String mode, String parts) {
        student.click("#graph-mode-" + mode);
        click(parts);
        student.click("#graph-do-" + mode);
    }

    private void clickCells(String... texts) {
        for (String text : texts) {
            Node board = student.find("#graph-main-board");
            student.click(student.<Node>see(() -> Student.visible(board, Text.class)
                    .filter(ink -> ink.getText().replaceAll("[()]", "").equals(text))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("There is no " + text))));
        }
    }

    private void press(KeyCode... keys) {
        Stream.of(keys).forEach(student::press);
    }

    private void open(String lesson) {
        student.openDirectly(Path.of("lessons", lesson + ".md"));
    }

    private String verdict() {
        return student.read("#graph-proof-verdict");
    }

    private String progress() {
        return student.read("#progress");
    }

    @Test
    void aNetworkIsPivotedByHandAndItsTreeIsABasis() {
        student.openLesson("The simplex method on a network");
        click("A-C C-D A-D");
        assertThat(coach()).contains("would close a cycle");
        student.click("#graph-drop");
        click("A-C B-D C-E C-F D-F E-G");
        assertThat(coach()).contains("The tree fixes the flows");
        click("C-D A-C");
        assertThat(coach()).contains("is not on the cycle");
        click("C-F");
        assertThat(coach()).contains("entered and", "That gained 3");
        click("F-G E-G");
        assertThat(verdict()).startsWith("Optimal, at 62");
        assertThat(progress()).isEqualTo("3 of 6 done");
        student.click("#page-programs");
        assertThat(student.read("#graph-primal-verdict")).contains("feasible, with the value 62");
        assertThat(student.read("#graph-dual-verdict")).contains("a solution of the dual, with the value 62");
        assertThat(student.read("#graph-incidence")).contains("−1", "leaf by leaf");
        student.click("#page-simplex");
        student.click("#graph-jump");
        assertThat(student.dictionary()).contains("62");
        assertThat(progress()).isEqualTo("4 of 6 done");
    }

    @Test
    void theReducedCostThatATaskAsksForIsCoveredUntilItIsGiven() {
        open("network-simplex");
        click("A-C B-D C-E C-F D-F E-G");
        assertThat(student.read(SIDE)).doesNotContain("−3");
        assertThat(student.read(SIDE)).contains("are covered");
        student.fill("#task-2 .text-field", "-3");
        student.press(KeyCode.ENTER);
        assertThat(student.read(SIDE)).contains("−3").doesNotContain("are covered");
    }

    @Test
    void aTypedNetworkRunsFromLeftToRight() throws IOException {
        student.openText(Samples.text("depots.txt"));
        GraphDiagram diagram = student.see(view(MAIN)::diagram);
        assertThat(diagram.lines())
                .hasSize(14)
                .allMatch(arc -> diagram.dots().get(arc.from()).place().x()
                        <= diagram.dots().get(arc.to()).place().x());
    }

    @Test
    void aGraphWithNoLessonGetsTheLessonsWidth() throws IOException {
        student.openText(Samples.text("depots.txt"));
        Node board = student.find(MAIN);
        assertThat(student.see(() -> board.getLayoutBounds().getWidth())).isGreaterThan(0.6 * 1366);
        assertThat(student.read("#lesson")).contains("8 nodes, 14 links");
    }

    @Test
    void aBrokenTreeIsRepairedAndAPoorPivotIsHeldBack() {
        open("capacities");
        click("A-B B-D C-D");
        assertThat(coach()).contains("Not feasible");
        click("A-C");
        assertThat(coach()).contains("Press Start phase I");
        student.click("#graph-do-phase-one");
        assertThat(verdict()).contains("Phase I");
        student.click("#step");
        student.click("#graph-do-phase-two");
        click("B-C B-D");
        assertThat(coach()).contains("too late");
        assertThat(student.sees("#chip-5")).isFalse();
        student.click("#graph-anyway");
        assertThat(coach()).contains("Not feasible");
        student.click("#undo");
        click("B-C B-C");
        assertThat(coach()).contains("went to its other bound");
    }

    @Test
    void awkwardNetworksEndInfeasibleAndUnbounded() {
        open("awkward-networks");
        student.click("#open-problem-1");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("Infeasible.");
        student.click("#open-problem-2");
        click("A-B B-D D-C C-B");
        student.click("#graph-do-ray");
        assertThat(verdict()).startsWith("Unbounded.");
    }

    @Test
    void aCostTableIsPivotedCellByCell() {
        open("transportation");
        clickCells("8", "6", "5", "9");
        assertThat(progress()).isEqualTo("1 of 4 done");
        clickCells("4", "9", "3", "8");
        assertThat(verdict()).startsWith("Optimal, at 230");
        open("assignment");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("Optimal, at 20.2");
    }

    @Test
    void pathsAreTracedInTheResidualNetworkAndACutProvesTheFlow() {
        open("max-flow");
        click("s a d t s b");
        click("d");
        student.click("#undo");
        student.click("#page-programs");
        student.click("#page-graph");
        assertThat(coach()).containsPattern("So far s ?→ ?b\\.");
        student.click(at(SIDE, "b-d"));
        click("t");
        assertThat(coach()).contains("is full");
        click("d-a");
        click("c t");
        assertThat(coach()).contains("took flow back");
        propose("cut", "a");
        assertThat(verdict()).contains("between 6 and 9");
        propose("cut", "b d");
        assertThat(verdict()).startsWith("The largest flow is 6");
        student.click("#page-programs");
        assertThat(student.read("#graph-dual-verdict")).contains("The cut gives 1", "with the value 6");
        open("feasibility");
        student.stepToTheEnd();
        assertThat(verdict()).contains("cannot be met", "1 short");
    }

    @Test
    void aPitThatHasBeenDugIsExtendedAndTrimmed() {
        open("mine");
        click("A1 A2 A3 B2");
        student.click("#graph-do-pit");
        assertThat(student.sees("#graph-drop")).isFalse();
        click("A4 B3");
        student.click("#graph-do-pit");
        assertThat(coach()).contains("This pit earns 1");
        click("B2 A1");
        assertThat(coach()).contains("These earn 0");
        student.click("#graph-drop");
        assertThat(student.see(view(MAIN)::diagram).dots())
                .filteredOn(GraphDiagram.Dot::filled)
                .extracting(GraphDiagram.Dot::name)
                .containsExactly("A1", "A2", "A3", "A4", "B2", "B3");
    }

    @Test
    void aPitIsDugBlockByBlock() {
        open("mine");
        student.click("#graph-mode-pit");
        click("B2");
        student.click("#graph-do-pit");
        assertThat(coach()).contains("B2 cannot be dug");
        click("A1 A2 A3");
        student.click("#graph-do-pit");
        assertThat(coach()).contains("This pit earns −1");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("The best pit earns 1");
    }

    @Test
    void anAugmentingPathMustAlternateAndABarrierEndsTheSearch() {
        open("berge");
        click("2");
        assertThat(coach()).contains("A path starts at an exposed node");
        click("1 2 3 4 5 6");
        assertThat(coach()).contains("The matching now has 3");
        student.click("#open-problem-1");
        click("o a b c");
        propose("barrier", "o");
        assertThat(verdict()).startsWith("The largest matching has 4 edges");
        assertThat(progress()).isEqualTo("3 of 3 done");
    }

    @Test
    void theBipartiteSearchEndsInKonigsCover() {
        open("konig");
        student.click("#graph-mode-search");
        click("C-2 D-3");
        student.click("#graph-do-switch");
        click("E-5");
        assertThat(coach()).contains("does not lead from");
        click("B-1 A-2");
        propose("cover", "1 2 D");
        assertThat(coach()).contains("That is not a cover");
        click("E");
        student.click("#graph-do-cover");
        assertThat(verdict()).startsWith("The largest matching has 4 edges").contains("cannot all be matched");
        assertThat(progress()).isEqualTo("3 of 5 done");
    }

    @Test
    void permutationsArePeeledOffInTheMatrixOrInItsGraph() {
        open("birkhoff");
        Stream.of("A-1", "B-2", "C-3").forEach(edge -> student.click(at(SIDE, edge)));
        assertThat(coach()).contains("The least of those entries was 0.41");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("Nothing is left.");
    }

    @Test
    void anOrderClaimsNoAntichainUntilOneIsFound() {
        open("dilworth");
        assertThat(student.read("#graph-proof")).contains("largest antichain so far –", "longest chain so far –");
        propose("antichain", "c d");
        assertThat(student.read("#graph-proof")).contains("largest antichain so far 2");
    }

    @Test
    void chainsMeetAnAntichain() {
        open("dilworth");
        propose("chain", "a d g");
        propose("chain", "b c");
        propose("chain", "e f");
        student.click("#graph-mode-antichain");
        click("a c");
        assertThat(coach()).contains("a comes before c");
        student.press(KeyCode.ESCAPE);
        propose("antichain", "c d e");
        assertThat(verdict()).startsWith("The fewest chains is 3");
    }

    @Test
    void aFractionalBoundProvesTheNextWeightThatACoverCanHave() throws IOException {
        open("pentagon");
        propose("cover", "A B D");
        student.click("#graph-mode-round");
        student.click("#graph-do-relax");
        assertThat(verdict()).startsWith("The lightest cover weighs 3").contains("at most 2", "bound 5/2");
        // With weights of 4 the bound is 6, and no cover can weigh 6 or 7.
        student.openText("A weight 4\nB weight 4\nC weight 4\nA -- B -- C -- A\n");
        propose("cover", "A B C");
        student.click("#graph-mode-round");
        student.click("#graph-do-relax");
        assertThat(verdict()).contains("between 6 and 12");
        propose("cover", "C");
        assertThat(verdict()).startsWith("The lightest cover weighs 8").contains("at most 4", "bound 6");
    }

    @Test
    void thePentagonsLadderIsBuiltAndBothApproximationsAreWithinTwo() {
        open("pentagon");
        propose("cover", "A B D");
        propose("match", "A-B C-D");
        student.click("#graph-mode-round");
        student.click("#graph-do-relax");
        assertThat(student.read(SIDE)).containsSubsequence("your cover", "3", "5/2", "5/2", "your matching", "2");
        open("factor-two");
        student.click("#graph-mode-round");
        student.click("#graph-do-relax");
        click("A B C D E F");
        student.click("#graph-do-round");
        assertThat(coach()).contains("weighs 21", "at most twice 21/2");
        student.click("#graph-mode-raise");
        click("A-B A-C");
        assertThat(coach()).contains("covered already");
        click("B-C C-D E-F");
        assertThat(progress()).isEqualTo("2 of 4 done");
    }

    @Test
    void theKeyboardHintsAndHistoryAllWork() throws IOException {
        student.openText("s source\na\nt sink\ns -> a 3\na -> t 2\ns -> t 1\n");
        press(KeyCode.F1, KeyCode.F1);
        assertThat(coach()).contains("Trace the path");
        press(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.ESCAPE);
        assertThat(student.hear(student.focused())).isEqualTo("a");
        assertThat(student.sees("#graph-drop")).isFalse();
        press(KeyCode.DOWN, KeyCode.SPACE, KeyCode.DOWN, KeyCode.SPACE);
        assertThat(coach()).contains("was 2, so that much was sent");
        student.click("#graph-mode-cut");
        press(KeyCode.ENTER);
        assertThat(verdict()).contains("between 2 and 4");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("The largest flow is 3");
        student.click("#chip-1");
        assertThat(verdict()).doesNotContain("largest flow is");
    }

    @Test
    void aMovedNodeStaysAfterACrashUntilItIsTidied() {
        open("max-flow");
        click("s a c t");
        Point2D home = at(MAIN, "a");
        student.pull(home, home.add(40, 60));
        student.letGo();
        student.restart(true);
        assertThat(at(MAIN, "a").distance(home)).isGreaterThan(30);
        assertThat(coach()).contains("was 2, so that much was sent");
        student.click("#graph-tidy");
        assertThat(at(MAIN, "a").distance(home)).isLessThan(30);
    }

    @Test
    void aNetworkIsDrawnEditedAndSolved() {
        student.click("#new");
        student.choose("#editor-topic-graph", "#editor-kind-network");
        student.type("A supply 2 at 0 0\nB demand 2 at 4 2\nA -> B cost 9");
        GraphDiagramView drawing = view("#drawing");
        assertThat(student.see(() -> drawing.localToScene(drawing.getWidth(), 0).getX()))
                .isLessThan(student.scene().getWidth());
        student.click(student.see(() -> drawing.localToScreen(drawing.getWidth() * 0.8, drawing.getHeight() * 0.15)));
        student.fill("#draw-name", "hub");
        for (List<String> ends : List.of(List.of("A", "hub"), List.of("hub", "B"), List.of("B", "A"))) {
            student.pull(at("#drawing", ends.get(0)), at("#drawing", ends.get(1)));
            student.letGo();
        }
        student.click("#draw-delete");
        student.click(at("#drawing", "A-hub"));
        student.fill("#draw-capacity", "1");
        student.fill("#draw-cost", "5/2");
        Point2D hub = at("#drawing", "hub");
        student.pull(hub, hub.add(-60, 0));
        student.letGo();
        assertThat(at("#drawing", "hub").distance(hub.add(-60, 0))).isLessThan(15);
        assertThat(student.see(drawing::diagram).lines()).hasSize(3);
        student.click("#editor-start");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("Optimal, at 25/2");
        student.press(KeyCode.SHORTCUT, KeyCode.E);
        student.click(at("#drawing", "hub"));
        student.press(KeyCode.DELETE);
        assertThat(student.see(view("#drawing")::diagram).lines()).hasSize(1);
    }

    @Test
    void aGraphIsDrawnFromNothingAndTypingGoesToWhatIsNew() {
        student.click("#new");
        student.choose("#editor-topic-graph", "#editor-kind-flow");
        student.press(KeyCode.BACK_SPACE);
        GraphDiagramView drawing = view("#drawing");
        assertThat(student.see(drawing::diagram).dots()).isEmpty();
        for (String end : List.of("source", "sink")) {
            student.click(student.see(() -> drawing.localToScreen(end.equals("source") ? 100 : 400, 200)));
            student.type("my " + end);
            student.click("#draw-" + end);
        }
        student.pull(at("#drawing", "my source"), at("#drawing", "my sink"));
        student.letGo();
        student.type("7\n");
        student.click("#editor-start");
        student.stepToTheEnd();
        assertThat(verdict()).startsWith("The largest flow is 7");
    }

    @Test
    void aFileOfBareEdgesAsksWhatToDoWithThem() throws IOException {
        String edges = "A -- B, C\nB -- C, D\nD -- E\n";
        student.openText(edges);
        assertThat(student.read("#kind-question")).contains("Matching", "Vertex cover", "Maximum cut", "Colouring");
        press(KeyCode.TAB, KeyCode.SPACE);
        assertThat(student.read("#lesson")).contains("Vertex cover · 5 nodes");
        student.openText("p edge 3 2\ne 1 2\ne 2 3\n");
        student.click("#kind-maxcut");
        assertThat(student.sees("#page-proof")).isTrue();
        student.openText(edges);
        student.click("#kind-cluster");
        assertThat(student.read("#lesson")).contains("No line gives k");
    }

    @Test
    void aLessonsTextIsNoWiderThanItsPane() {
        open("dilworth");
        Node pane = student.find("#lesson");
        Node page = student.find("#lesson .page");
        assertThat(student.see(() -> page.getLayoutBounds().getWidth()))
                .isLessThan(student.see(() -> pane.getLayoutBounds().getWidth()));
    }

    @Test
    void aMalformedFileGetsItsLineAndCause() throws IOException {
        student.openText("p min 2 1\na 1 3 0 4 1\n");
        assertThat(student.read("#banner")).contains("2", "There is no node 3");
    }

    @Test
    void workSurvivesAChangeOfLanguageAndNothingIsCutShort() {
        open("pentagon");
        propose("cover", "A B D");
        student.click("#view");
        student.click("#view-language");
        student.click("#language-fr");
        assertThat(coach()).contains("poids 3");
        for (String page : List.of("graph", "programs", "simplex")) {
            student.click("#page-" + page);
            assertThat(student.cutShort()).as(page).isEmpty();
        }
    }
}
