package org.pivotlab.benchmark;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import org.pivotlab.Graphs;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.graph.GraphSyntax;
import org.pivotlab.format.graph.GraphWriter;
import org.pivotlab.graphdata.Graph;
import org.pivotlab.network.Network;
import org.pivotlab.ui.Student;

/** Cheapest flows beside JGraphT's, and the time from a move on 50 nodes to its last frame. It needs a display. */
public final class GraphBenchmark {
    private static final int WARMING = 5;
    private static final int TIMED = 15;

    private GraphBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        solve();
        try (Student student = new Student(Files.createTempDirectory("pivotlab-benchmark"))) {
            Stopwatch stopwatch = new Stopwatch(student);
            String network = GraphWriter.write(Graphs.feasibleNetwork(new Random(1), 50, 100), GraphSyntax.NETWORK);
            move(student, stopwatch, "Network simplex", network);
            move(student, stopwatch, "Feasibility as a flow", lesson("feasibility", network));
            move(
                    student,
                    stopwatch,
                    "Matching",
                    lesson(
                            "matching",
                            network.replaceAll(" (supply|demand|cost).*", "").replace("->", "--")));
            move(student, stopwatch, "Transportation, 6 by 6", table());
            student.choose("#help", "#help-by-hand");
            move(student, stopwatch, "Transportation, 6 by 6, by hand", table());
        } finally {
            Platform.exit();
        }
    }

    /** Its start takes eleven moves, and pivots follow. */
    private static String table() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(", A, B, C, D, E, F, supply\n");
        for (int row = 0; row < 6; row++) {
            text.append("S").append(row + 1);
            random.ints(6, 1, 30).forEach(cost -> text.append(", ").append(cost));
            text.append(", ").append(20 + 3 * row).append("\n");
        }
        return text + "demand, 31, 17, 40, 22, 36, 19\n";
    }

    private static String lesson(String kind, String text) {
        return "---\nformat: 1\ntitle: Trial\n---\n```" + kind + "\n" + text + "```\n";
    }

    private static void solve() {
        Random random = new Random(1);
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < WARMING + TIMED; round++) {
            Graph graph = Graphs.feasibleNetwork(random, 1_000, 10_000);
            DoubleSupplier foreign = Graphs.foreignLeastCost(graph);
            long start = System.nanoTime();
            Rational cost = Network.of(graph).answer().objective().orElseThrow();
            long middle = System.nanoTime();
            if (!cost.equals(Rational.of(Math.round(foreign.getAsDouble())))) {
                throw new IllegalStateException("The solvers disagree in round " + round);
            }
            theirs.add((System.nanoTime() - middle) / 1e6);
            ours.add((middle - start) / 1e6);
        }
        Stopwatch.report("1,000 nodes, checked", ours.subList(WARMING, ours.size()));
        Stopwatch.report("1,000 nodes, JGraphT", theirs.subList(WARMING, theirs.size()));
    }

    /** The first moves are timed, and then the same moves again once the JVM is warm. */
    private static void move(Student student, Stopwatch stopwatch, String name, String text) throws Exception {
        student.openDirectly(
                Files.writeString(Files.createTempFile("graph", text.startsWith("---") ? ".md" : ".txt"), text));
        Runnable step = ((ButtonBase) student.find("#step"))::fire;
        Runnable undo = ((ButtonBase) student.find("#undo"))::fire;
        for (int round = 0; round <= WARMING; round++) {
            List<Double> times = new ArrayList<>();
            for (int count = 0; count < TIMED; count++) {
                stopwatch.time(step).ifPresent(times::add);
            }
            if (round % WARMING == 0) {
                Stopwatch.report(name + (round == 0 ? ", cold" : ""), times);
            }
            for (int count = 0; count < TIMED; count++) {
                student.act(undo);
                student.settle();
            }
        }
    }
}
