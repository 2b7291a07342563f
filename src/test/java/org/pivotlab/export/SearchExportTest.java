package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.worksheet.NodeProblems;
import org.pivotlab.task.worksheet.NodeRecords;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.MoveTrees;

/** The solution of a search that was made by hand. */
class SearchExportTest {
    // By hand: the relaxation has z = 9/2 at (3/2, 3). With x <= 1 it has 4 at (1, 3), and with x >= 2, 4 at (2, 2).
    private static final String TIED = "max x + y; 2x + y <= 6; y <= 3; x, y >= 0; x, y integer";

    private static String solution(Lesson lesson, Attempt attempt) throws InputException {
        Handouts.WorkedProblem worked =
                Handouts.WorkedProblem.of(attempt, 0, Plan.of(Rule.HYBRID), Layout.DICTIONARY, false, List.of());
        return Handouts.of(Handouts.Kind.SOLUTION, lesson, List.of(worked)).parts().stream()
                .map(part -> part instanceof Handout.Paragraph paragraph
                        ? paragraph.text().text()
                        : (part instanceof Handout.Heading heading ? heading.text().text() : ""))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aNodeHasTheReasonAndThePivotsThatItWasGiven() throws InputException {
        Lesson lesson = Lesson.ofText("Tied", TIED, Limits.WINDOW);
        Attempt attempt = Attempt.begin(lesson.exercises().get(0));
        var search = attempt.search().history();
        SearchTree tree = search.stateAt(search.play(new Branch(0, "x")));
        Subproblem second = tree.nodes().get(2);
        assertThat(solution(lesson, attempt)).doesNotContain("was closed", "The working of");

        MoveTrees.playFromStart(
                attempt.history(), NodeProblems.solved(tree, second).moves());
        attempt.typed().put(NodeRecords.key(tree, second), "bound");
        String byBound = solution(lesson, attempt);
        assertThat(byBound)
                .containsSubsequence(
                        "z = 9/2",
                        "P2 was closed as unable to beat the best: its relaxation has z = 4, and P1 has 4",
                        "The working of P2",
                        "replace each basic variable (x)",
                        "dual ratio test")
                .doesNotContain("P1 was closed", "The working of P1")
                .containsOnlyOnce("The problem now has");

        attempt.typed().put(NodeRecords.key(tree, second), "whole");
        assertThat(solution(lesson, attempt)).contains("P2 was closed as whole");
        attempt.typed().put(NodeRecords.key(tree, second), "infeasible");
        assertThat(solution(lesson, attempt)).doesNotContain("was closed");
    }
}
