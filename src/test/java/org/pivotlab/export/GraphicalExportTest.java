package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.Lessons;
import org.pivotlab.figure.Drawing;
import org.pivotlab.format.InputException;
import org.pivotlab.geometry.Point;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.work.Attempt;

class GraphicalExportTest {
    private static final String PROBLEM = "max 4x + 3y; 2x + 3y <= 12; 2x + y <= 8; x, y >= 0";

    private static Handout afterOneLine(Handouts.Kind kind) throws InputException {
        Lesson lesson = Lessons.read(Lessons.text(PROBLEM));
        Attempt attempt = Attempt.begin(lesson.exercises().get(0));
        attempt.drawing().history().play(new GraphicalMove.Draw(Point.of(3, 2), Point.of(-3, 6)));
        List<Appendix.Request> open = List.of(Appendix.Request.of(ViewId.GRAPHICAL));
        return Handouts.of(
                kind,
                lesson,
                List.of(Handouts.WorkedProblem.of(attempt, 0, Plan.of(Rule.HYBRID), Layout.DICTIONARY, false, open)));
    }

    @Test
    void aSolutionGoesOnFromTheStudentsOwnPointsAndMakesNoPivot() throws InputException {
        assertThat(KeyReader.text(afterOneLine(Handouts.Kind.SOLUTION).parts()))
                .contains("through (3, 2) and (−3, 6)", "z = 18, at (3, 2) only", "Proved and checked")
                .doesNotContain("enters");
    }

    @Test
    void aFigureHasOnlyWhatIsDrawn() throws InputException {
        Handout.Plot plot =
                (Handout.Plot) afterOneLine(Handouts.Kind.FIGURE).parts().get(0);
        Drawing drawing = plot.figure().draw(400, 300, 14, formula -> new Drawing.Spot(10, 10));
        assertThat(drawing.labels())
                .map(label -> label.formula().text())
                .contains("(1)")
                .doesNotContain("(2)");
    }

    @Test
    void aSheetShowsThePictureAndNotItsInequalities() throws InputException {
        Lesson lesson = Lessons.read(Lessons.text(PROBLEM, "goal: inequalities"));
        Handout sheet = AnswerKeyTest.handout(Handouts.Kind.SHEET, lesson, Layout.DICTIONARY);
        assertThat(sheet.parts()).filteredOn(Handout.Plot.class::isInstance).hasSize(1);
        assertThat(KeyReader.text(sheet.parts())).contains("shaded region").doesNotContain("12");
    }
}
