package org.pivotlab.task.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.task.worksheet.RangeWorksheetTest.read;
import static org.pivotlab.task.worksheet.RangeWorksheetTest.slip;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pivotlab.format.InputException;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.hand.NumberBox;

class CutWorksheetTest {
    private static final String SMALL = "max 2 x1 + 3 x2; 2 x1 + x2 <= 6; x1 + 2 x2 <= 5; x1, x2 >= 0; ";

    private static Worksheet cut(String problem, String row) throws InputException {
        SimplexState state = Solution.of(read(problem)).state();
        Variable basic = state.dictionary().form().named(row);
        return new CutWorksheet(state, GomoryCut.of(state, basic).orElseThrow()).sheet();
    }

    // By hand: x1 + 2 s1/3 - s2/3 = 7/3.
    @Test
    void theSlipsInAFractionalPartAreNamed() throws InputException {
        Worksheet sheet = cut(SMALL + "x1, x2 integer", "x1");
        assertThat(sheet.last().boxes()).map(NumberBox::answer).containsExactly("2/3", "2/3", "1/3");
        assertThat(slip(sheet, "part-s2", "-1/3")).contains("never negative");
        assertThat(slip(sheet, "part-s2", "1/3")).contains("drops the sign");
        assertThat(slip(sheet, "part-s1", "1/3")).contains("distance up");
        assertThat(slip(sheet, "part-right", "2")).contains("the whole part");
    }

    // The same row with both slacks continuous: f = 1/3 and r = 1/2.
    @Test
    void aMixedCutHasItsOwnRule() throws InputException {
        Worksheet sheet = cut(SMALL + "x1 integer", "x1");
        assertThat(sheet.last().boxes()).map(NumberBox::answer).containsExactly("2/3", "1/6", "1/3");
        assertThat(slip(sheet, "part-s2", "2/3")).contains("s2 is continuous");
    }

    @Test
    void eachNodeSolvedByPivotsAgreesWithTheTreeAndEachLeafHasAReason() throws InputException {
        Random random = new Random(19);
        Set<Closing> seen = EnumSet.noneOf(Closing.class);
        for (int round = 0; round < 60; round++) {
            Object[] numbers = random.ints(8, 2, 12).boxed().toArray();
            Problem problem = read(String.format(
                    Locale.ROOT,
                    "max %d x + %d y; %d x + %d y <= 3%d; %d x + %d y <= 2%d; x, y >= 0; x, y integer",
                    numbers));
            BranchAndBound method = new BranchAndBound(problem);
            SearchTree tree = method.search(method.start(), 201, grown -> {});
            for (Subproblem node : tree.nodes()) {
                SimplexState end = NodeProblems.solved(tree, node).state();
                assertThat(Optional.of(end)
                                .filter(state -> state.situation() == Situation.OPTIMAL)
                                .map(state -> state.dictionary().objectiveValue()))
                        .isEqualTo(node.optimum().map(Subproblem.Optimum::objective));
                List<Closing> reasons = Stream.of(Closing.values())
                        .filter(reason -> reason.objection(tree, node).isEmpty())
                        .toList();
                assertThat(reasons.isEmpty()).isEqualTo(tree.fate(node) == SearchTree.Fate.BRANCHED);
                seen.addAll(reasons);
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Closing.values());
    }
}
