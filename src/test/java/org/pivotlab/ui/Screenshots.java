package org.pivotlab.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javax.imageio.ImageIO;

/** Takes the manual's pictures from the real window. Run by {@code ./mvnw -Pscreenshots}. */
public final class Screenshots {
    private Screenshots() {}

    public static void main(String[] arguments) throws IOException {
        try (Student student = new Student(Files.createTempDirectory("pivotlab"), 1366, 740)) {
            student.point(new Point2D(700, 20));
            take(student, "library");
            student.openLesson(WindowTest.CHVATAL13);
            student.pivot("s1", "x1");
            student.click(student.term("x3"));
            student.point(student.centre(student.row("s3")));
            take(student, "window");
            student.click(student.row("s3"));
            student.skipWorking();
            student.point(new Point2D(300, 20));
            take(student, "proof");
            student.click("#chip-1");
            student.click("#working-show");
            student.click("#working-next");
            student.click("#working-next");
            student.point(new Point2D(300, 20));
            take(student, "working");
            student.skipWorking();
            student.click("#chip-0");
            student.chooseBook("taha");
            student.choose("#help", "#help-by-hand");
            student.paste(
                    "z 0 7/2 -1/2 5/2 0 0 25/2\nx1 1 3/2 1/2 1/2 0 0 5/2\ns2 0 -11 0 -2 1 0 1\ns3 0 -1/2 1/2 -3/2 0 1 1/2");
            student.click("#hand-show-sum");
            student.point(new Point2D(300, 20));
            take(student, "by-hand");
            student.chooseBook("dictionary");
            student.choose("#help", "#help-guided");
            student.click("#new");
            student.type(
                    "maximize 3 tables + 2 chairs\n  wood: 2 tables + chairs <= 14\n  hours: tables * chairs <= 9");
            take(student, "editor");
            student.openDirectly(Path.of("lessons", "revealing.md"));
            student.click(student.onPlot("#envelope", "3/5 3/5"));
            student.point(new Point2D(300, 20));
            take(student, "game");
            student.openDirectly(Path.of("lessons", "network-simplex.md"));
            student.click("#step");
            student.click("#step");
            student.point(new Point2D(300, 20));
            take(student, "graph");
            student.openDirectly(Path.of("lessons", "central-path.md"));
            IntStream.range(0, 5).forEach(step -> student.click("#approach-aim-2"));
            student.point(new Point2D(300, 20));
            take(student, "interior");
            student.openDirectly(Path.of("lessons", "max-cut.md"));
            student.click("#open-problem-1");
            student.click("#sdp-throw");
            student.click("#sdp-best");
            student.point(new Point2D(300, 20));
            take(student, "bounds");

            student.openDirectly(Files.writeString(
                    Files.createTempDirectory("pivotlab").resolve("Homework.txt"),
                    "max 3 x1 + 5 x2; x1 <= 4; 2 x2 <= 12; 3 x1 + 2 x2 <= 18; x1, x2 >= 0"));
            student.explore("graphical");
            student.stepToTheEnd();
            student.point(new Point2D(300, 20));
            take(student, "graphical");
        }
        Platform.exit();
    }

    private static void take(Student student, String name) throws IOException {
        ImageIO.write(
                student.photograph(), "png", Path.of("docs", name + ".png").toFile());
    }
}
