package org.pivotlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pivotlab.figure.Figure;
import org.pivotlab.figure.Pen;
import org.pivotlab.geometry.Area;
import org.pivotlab.geometry.Point;

/** Clicks through the four exercises, and reads every view on the way. */
class ExercisesTest extends WindowTest {
    @Test
    void chvatal13() {
        student.openLesson(CHVATAL13);
        assertThat(student.read("#lesson"))
                .contains("maximize z = 5 x1 + 4 x2 + 3 x3", "4 x1 + x2 + 2 x3 ≤ 11", "each row has a slack");
        assertThat(student.outcomes()).isEqualTo("open never never / never out out / never open never");
        assertThat(shaded(Pen.REGION).corners())
                .containsExactlyInAnyOrder(point("0 0"), point("5/2 0"), point("2 1"), point("0 4"));

        student.pivot("s1", "x1");
        student.click(student.term("x3"));
        student.point(student.centre(student.row("s3")));
        assertThat(student.dictionary())
                .isEqualTo(
                        """
                x1 = 5/2 − 1/2 s1 − 3/2 x2 − 1/2 x3 x3 ≤ 5
                s2 = 1 + 2 s1 + 5 x2 no limit
                s3 = 1/2 + 3/2 s1 + 1/2 x2 − 1/2 x3 x3 ≤ 1
                z = 25/2 − 5/2 s1 − 7/2 x2 + 1/2 x3""");
        assertThat(coach()).contains("x3 enters. Each unit adds 1/2 to z.", "s3 reaches 0 first, at x3 = 1.");
        assertThat(student.read("#plot"))
                .contains("next: (2, 1), z = 13", "z = 25/2", "(5/2, 0)", "max z", "s1", "s2", "s3");
        assertThat(student.read("#certificate"))
                .contains(
                        "y = (5/2, 0, 0)",
                        "sum 5 x1 + 15/2 x2 + 5/2 x3 ≤ 25/2",
                        "(5/2) x3, which falls short of the 3 x3");
        assertThat(student.read("#pairs"))
                .contains("x1 = 5/2 t1 = 0", "x2 = 0 t2 = 7/2", "x3 = 0 t3 = −1/2", "s1 = 0 y1 = 5/2");

        student.click(student.row("s3"));
        student.skipWorking();
        assertThat(student.dictionary()).endsWith("z = 13 − s1 − 3 x2 − s3");
        assertThat(coach()).contains("Optimal: z = 13 at (x1, x2, x3) = (2, 0, 1)", "only optimal point");
        assertThat(student.read("#certificate"))
                .contains(
                        "y = (1, 0, 1)",
                        "y3: 1 × ( 3 x1 + 4 x2 + 2 x3 ≤ 8 )",
                        "sum 5 x1 + 7 x2 + 3 x3 ≤ 13",
                        "Proved and checked");
        assertThat(student.outcomes()).isEqualTo("✓ true never never / never out out / never out never");
        assertThat(student.read("#chip-2")).isEqualTo("D2 z = 13\nx3↑ s3↓\noptimal");
        assertThat(student.marks(Figure.Segment.class))
                .containsExactly(
                        new Figure.Segment(point("0 0"), point("5/2 0"), Pen.PATH),
                        new Figure.Segment(point("5/2 0"), point("2 1"), Pen.PATH));

        student.click("#page-dual");
        assertThat(student.read("#dual"))
                .contains("minimize w = 5 y1 + 11 y2 + 8 y3", "3 y1 + y2 + 4 y3 ≥ 4 ✓ 7", "y1, y2, y3 ≥ 0");
        student.click("#page-dual");
        student.chooseBook("tableau");
        assertThat(student.dictionary())
                .isEqualTo(
                        """
                2 = x1 + 2 x2 + 2 s1 − s3
                1 = −5 x2 − 2 s1 + s2
                1 = −x2 + x3 − 3 s1 + 2 s3
                z = 13 − 3 x2 − s1 − s3""");
    }

    @Test
    void chvatal19() {
        student.openLesson(CHVATAL19);
        student.command("userstep(slk[3], x3)");
        assertThat(coach()).contains("z would fall from 0 to −6", "x3 would become −2");
        assertThat(student.read("#plot")).contains("next: (0, −2), x3 = −2");
        student.click("#offer-anyway");
        student.skipWorking();
        assertThat(student.dictionary()).contains("x3 = −2 + 2 x1 + 3 x2 + s3");
        assertThat(student.read("#chip-1")).contains("not feasible");
        student.click("#offer-back");

        student.pivot("s3", "x1");
        student.pivot("s4", "x3");
        assertThat(student.read("#verdict")).contains("No bound on z yet");
        student.pivot("s2", "x2");
        assertThat(student.dictionary())
                .isEqualTo(
                        """
                s1 = 1/29 + 28/29 s3 + 21/29 s2 − 3/29 s4
                x2 = 8/29 − 8/29 s3 − 6/29 s2 + 5/29 s4
                x1 = 32/29 − 3/29 s3 + 5/29 s2 − 9/29 s4
                x3 = 30/29 − 1/29 s3 − 8/29 s2 − 3/29 s4
                z = 10 − 2 s3 − s2 − s4""");
        assertThat(student.read("#certificate")).contains("y = (0, 1, 2, 1)", "sum 5 x1 + 5 x2 + 3 x3 ≤ 10", "Proved");
        assertThat(student.read("#plot")).contains("(32/29, 30/29)", "z = 10");
        assertThat(student.outcomes()).startsWith("✓ true");
        assertThat(student.find("#chip-2").getLayoutY())
                .as("a second try gets its own lane")
                .isGreaterThan(student.find("#chip-1").getLayoutY());
    }

    @Test
    void chvatal31() {
        student.openLesson(CHVATAL31);
        String first = student.dictionary();
        Set<Object> pictures = new HashSet<>();
        for (String pivot : List.of("s1 x1", "s2 x2", "x1 x3", "x2 x4", "x3 s1", "x4 s2")) {
            student.pivot(pivot.substring(0, 2), pivot.substring(3));
            pictures.add(List.of(student.marks(Figure.Arrow.class), student.marks(Figure.Boundary.class)));
            assertThat(student.read("#standing")).contains("degenerate");
        }
        assertThat(pictures).as("each pivot changes the picture").hasSize(6);
        assertThat(student.dictionary()).isEqualTo(first);
        assertThat(student.read("#caption")).contains("Corner: x1, x2, x3, x4 = 0", "also 0: s1, s2");
        assertThat(student.read("#chip-3")).contains("degenerate");
        assertThat(student.read("#chip-6")).contains("cycle: = D0");
        assertThat(coach()).contains("this is D0 again, after 6 degenerate pivots: D0 → D1 → D2 → D3 → D4 → D5 → D6");

        student.click("#offer-bland");
        assertThat(student.read("#step")).contains("Bland");
        student.stepToTheEnd();
        assertThat(coach()).contains("Optimal: z = 1 at (x1, x2, x3, x4) = (1, 0, 1, 0)");
        assertThat(student.read("#certificate")).contains("y = (0, 18, 1)", "Proved");
        assertThat(student.read("#pairs")).contains("s2 = 0 y2 = 18");
        assertThat(student.outcomes()).startsWith("✓ true");
    }

    @Test
    void chvatal40() {
        student.openLesson(CHVATAL40);
        assertThat(coach()).contains("not feasible: s1 = −1, s2 = −5");
        assertThat(student.outcomes()).isEqualTo("open never never / never open open / never open never");
        student.click("#offer-start-primal");
        student.skipWorking();
        assertThat(student.dictionary()).contains("s2 = −5 + x0 − 2 x1 + 3 x2 − x3", "z0 = 0 − x0");

        student.pivot("s2", "x0");
        Area loose = shaded(Pen.LOOSENED_REGION);
        assertThat(student.read("#caption")).contains("loosened by x0 = 5");
        student.pivot("s1", "x2");
        Area tighter = shaded(Pen.LOOSENED_REGION);
        assertThat(tighter.corners()).allMatch(loose::contains);
        assertThat(shaded(Pen.REGION).corners()).isNotEmpty().allMatch(tighter::contains);
        assertThat(List.of(loose.contains(Point.ORIGIN), tighter.contains(Point.ORIGIN)))
                .containsExactly(true, false);
        assertThat(student.read("#verdict")).contains("No contradiction yet");

        student.pivot("x0", "x3");
        assertThat(coach()).contains("Phase I is done: x0 = 0", "(0, 11/5, 8/5)");
        assertThat(student.outcomes()).isEqualTo("open never never / never out out / never open never");
        student.click("#offer-phase-two");
        student.skipWorking();
        assertThat(student.dictionary()).doesNotContain("x0").endsWith("z = −3/5 − 1/5 s2 + 1/5 x1 + 2/5 s1");
        student.pivot("s3", "s1");
        assertThat(coach()).contains("Optimal: z = 3/5 at (x1, x2, x3) = (0, 14/5, 17/5)");
        assertThat(student.read("#certificate")).contains("y = (0, 1/5, 2/5)", "Proved");
        assertThat(student.read("#history")).contains("phase I\n", "phase II\n", "D6 z = 3/5");
    }
}
