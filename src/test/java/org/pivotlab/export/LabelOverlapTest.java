package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pivotlab.Games;
import org.pivotlab.Graphs;
import org.pivotlab.Lessons;
import org.pivotlab.Samples;
import org.pivotlab.explain.graph.NodePositions;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Drawing;
import org.pivotlab.figure.Drawing.Frame;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.GraphDiagram;
import org.pivotlab.format.InputException;
import org.pivotlab.format.graph.GraphSyntax;
import org.pivotlab.format.graph.GraphWriter;
import org.pivotlab.formula.Formula;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphProblem;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.lesson.Work;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.topic.graph.GraphKind;
import org.pivotlab.topic.graph.GraphWork;
import org.pivotlab.topic.graph.explain.GraphDisplay;
import org.pivotlab.topic.graph.explain.GraphPresenter;
import org.pivotlab.topic.graph.explain.ProblemPositions;
import org.pivotlab.work.Attempt;

/** No label lies on another, nor on a graph's node or arrowhead. Labels are measured in the font that draws them. */
class LabelOverlapTest {
    private static final double EM = PaperStyle.PLOT_EM;

    /** A figure in a handout. */
    private static final Spot PAPER = new Spot(PaperStyle.PLOT_WIDTH, PaperStyle.PLOT_HEIGHT);

    /** The drawings of a lesson's main and side panes, in a window of 1366 by 768. */
    private static final Spot MAIN = new Spot(600, 360);

    private static final Spot SIDE = new Spot(380, 380);

    @AfterEach
    void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    private static Spot measure(Formula label) {
        return new Spot(PaperStyle.TYPESETTER.width(label) * EM, 1.1 * EM);
    }

    private static boolean meet(Frame one, Frame other) {
        return Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x()) > 1
                && Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y()) > 1;
    }

    private static Frame within(Drawing.Disc disc) {
        double half = 0.7 * disc.radius();
        return new Frame(disc.centre().x() - half, disc.centre().y() - half, 2 * half, 2 * half);
    }

    private static List<String> overlaps(Diagram diagram, Spot page) {
        Drawing drawing = diagram.draw(page.x(), page.y(), EM, LabelOverlapTest::measure);
        List<Drawing.Label> labels = drawing.labels();
        List<String> found = new ArrayList<>();
        for (int k = 0; k < labels.size(); k++) {
            Drawing.Label label = labels.get(k);
            String text = label.formula().text();
            labels.subList(0, k).stream()
                    .filter(other -> meet(label.frame(), other.frame()))
                    .forEach(other -> found.add(text + " on " + other.formula().text()));
            if (diagram instanceof GraphDiagram && label.backed()) {
                drawing.strokes().stream()
                        .filter(stroke -> stroke.closed() && stroke.fill() == 1)
                        .filter(head -> head.spots().stream().anyMatch(label.frame()::contains))
                        .forEach(head -> found.add(text + " on an arrowhead"));
                drawing.discs().stream()
                        .filter(disc -> meet(label.frame(), within(disc)))
                        .forEach(disc -> found.add(text + " on a node"));
            }
        }
        return found;
    }

    /** Of both panes, at each step of the method. */
    private static <S> List<String> overlapsOnTheWay(GraphPresenter<S> presenter) {
        NodePositions places = ProblemPositions.of(presenter.problem);
        GraphMethod<S> method = presenter.method();
        List<S> states = new ArrayList<>(List.of(method.start()));
        for (GraphMove move : method.follow(method.start(), method)) {
            states.add(method.apply(states.get(states.size() - 1), move));
        }
        List<String> found = new ArrayList<>();
        for (S state : states) {
            for (GraphMove.Verb mode : presenter.modes(state)) {
                var display = new GraphDisplay<>(state, presenter.resumed(state, mode), true, Map.of(), places);
                presenter.main(display).diagram().ifPresent(graph -> found.addAll(overlaps(graph, MAIN)));
                presenter.side(display).diagram().ifPresent(graph -> found.addAll(overlaps(graph, SIDE)));
            }
        }
        return found;
    }

    @Test
    void labelsThatShareAPlaceAreFound() {
        Drawing.Label label = new Drawing.Label(Formula.italic("x"), new Frame(0, 0, 9, 9), false);
        Drawing twice = new Drawing(List.of(), List.of(), List.of(label, label));
        assertThat(overlaps((width, height, em, measure) -> twice, PAPER)).containsExactly("x on x");
    }

    @Test
    void inEveryBundledLessonsFigures() throws IOException, InputException {
        List<String> found = new ArrayList<>();
        int figures = 0;
        for (String name : bundled()) {
            Words.speak(name.endsWith(".fr") ? Language.FRENCH : Language.ENGLISH);
            Work work = Lessons.solved(Games.lesson(name), "Student A");
            List<Handouts.WorkedProblem> problems = new ArrayList<>();
            for (Attempt attempt : work.attempts()) {
                List<Appendix.Request> tools = Stream.concat(
                                work.lesson().details().tool().stream(),
                                work.lesson().tasks().stream()
                                        .filter(task -> task.problem() == problems.size())
                                        .flatMap(task -> task.tool().stream()))
                        .distinct()
                        .filter(tool -> ViewId.TOOLS.contains(tool)
                                && attempt.topicWork().isEmpty())
                        .filter(tool ->
                                tool.obstacle(attempt.exercise().problem()).isEmpty())
                        .map(Appendix.Request::of)
                        .toList();
                problems.add(Handouts.WorkedProblem.of(
                        attempt, problems.size(), work.plan(), Layout.DICTIONARY, false, tools));
                if (attempt.topicWork().orElse(null) instanceof GraphWork<?> graph) {
                    overlapsOnTheWay(graph.presenter()).forEach(overlap -> found.add(name + ": " + overlap));
                }
            }
            for (Handout.Part part :
                    Handouts.of(Handouts.Kind.SOLUTION, work.lesson(), problems).parts()) {
                if (part instanceof Handout.Plot plot) {
                    figures++;
                    overlaps(plot.figure(), PAPER).forEach(overlap -> found.add(name + ", on paper: " + overlap));
                }
            }
        }
        assertThat(figures).isGreaterThan(bundled().size());
        assertThat(found).isEmpty();
    }

    private static List<String> bundled() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("lessons"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".md"))
                    .map(file -> file.substring(0, file.length() - ".md".length()))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void inSeededNetworksOfUpToTwentyArcs() {
        List<String> found = new ArrayList<>();
        for (int seed = 0; seed < Samples.runs(60); seed++) {
            int arcs = 6 + seed % 15;
            Graph graph = Graphs.feasibleNetwork(new Random(seed), 3 + arcs / 4 + seed % 3, arcs);
            GraphProblem problem = Graphs.read(GraphKind.NETWORK, GraphWriter.write(graph, GraphSyntax.NETWORK));
            for (String overlap : overlapsOnTheWay(GraphPresenter.of(problem))) {
                found.add("seed " + seed + ": " + overlap);
            }
        }
        assertThat(found).isEmpty();
    }
}
