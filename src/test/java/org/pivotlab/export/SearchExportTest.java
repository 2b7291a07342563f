package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.integer.Branch;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.worksheet.NewVariable;
import org.pivotlab.task.worksheet.NodeProblems;
import org.pivotlab.task.worksheet.WorkRecords;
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
                        : (part instanceof Handout.Heading heading
                                ? heading.text().text()
                                : ""))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theTreeAndTheNodesAreKeptBesideACut() throws InputException {
        Lesson lesson = Lesson.ofText("Tied", TIED, Limits.WINDOW);
        Attempt attempt = Attempt.begin(lesson.exercises().get(0));
        var search = attempt.search().history();
        SearchTree tree = search.stateAt(search.play(new Branch(0, "x")));
        MoveTrees.playFromStart(
                attempt.history(),
                NodeProblems.solved(tree, tree.nodes().get(2)).moves());
        Solution root = Solution.of(tree.problem());
        MoveTrees.playFromStart(attempt.history(), root.moves());
        attempt.history().play(new Move.Cut(GomoryCut.all(root.state()).get(0).row()));
        assertThat(solution(lesson, attempt))
                .containsSubsequence(
                        "z = 9/2", "Branch and bound", "The working of P2", "A Gomory cut from the row of x", "z = 4")
                .doesNotContain("After a change");
    }

    @Test
    void everyChangeThatWasCarriedThroughIsInTheSolution() throws InputException {
        // By hand: z = 70; with b1 = 45 it is 80; x4 uses 5 at the prices (1, 1), and with it z = 280/3.
        String text = "max 4x1 + 3x2 + 6x3; 3x1 + x2 + 3x3 <= 30; 2x1 + 2x2 + 3x3 <= 40; x1, x2, x3 >= 0";
        Lesson lesson = Lesson.ofText("Mix", text, Limits.WINDOW);
        Attempt attempt = Attempt.begin(lesson.exercises().get(0));
        Problem problem = attempt.exercise().problem();
        Solution first = Solution.of(problem);
        MoveTrees.playFromStart(attempt.history(), first.moves());
        int optimum = attempt.history().current().number();
        attempt.typed().put("worksheet " + optimum + " b1 1 low", "20");
        attempt.typed().put("worksheet " + optimum + " [1, 5, 5] 1 used", "10");
        NewVariable product = new NewVariable("x4", Rational.of(7), List.of(Rational.of(2), Rational.of(3)));
        for (Problem changed :
                List.of(new Parameter.Right(0).set(problem, Rational.of(45)), product.addedTo(problem))) {
            MoveTrees.playFromStart(
                    attempt.history(),
                    first.then(new Move.Amend(changed), Rule.HYBRID).moves());
        }
        assertThat(solution(lesson, attempt))
                .containsSubsequence(
                        "z = 70",
                        "Add t to b1",
                        "Pricing x4, with coefficient 1",
                        "b1 = 45",
                        "z = 80",
                        "After a change")
                .containsSubsequence("z = 80", "shadow prices", "z = 280/3")
                .containsOnlyOnce("Add t to")
                .doesNotContain("single point");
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
        attempt.typed().put(WorkRecords.key(tree, second), "bound");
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

        attempt.typed().put(WorkRecords.key(tree, second), "whole");
        assertThat(solution(lesson, attempt)).contains("P2 was closed as whole");
        attempt.typed().put(WorkRecords.key(tree, second), "infeasible");
        assertThat(solution(lesson, attempt)).doesNotContain("was closed");
    }
}
