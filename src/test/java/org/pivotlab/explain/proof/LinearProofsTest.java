package org.pivotlab.explain.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Outcome;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Solution;
import org.pivotlab.sparse.SparseSolver;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.text.Language;
import org.pivotlab.text.Words;
import org.pivotlab.topic.Topics;

/** The expected numbers are the course's dictionaries, and sums done by hand from them. */
class LinearProofsTest {
    private static final Problem CHVATAL13 = Samples.problem(
            "max 5x1 + 4x2 + 3x3; 2x1 + 3x2 + x3 <= 5; 4x1 + x2 + 2x3 <= 11; 3x1 + 4x2 + 2x3 <= 8; x1, x2, x3 >= 0");
    private static final Problem CHVATAL31 = Samples.problem(
            "max 10x1 - 57x2 - 9x3 - 24x4; 0.5x1 - 5.5x2 - 2.5x3 + 9x4 <= 0; 0.5x1 - 1.5x2 - 0.5x3 + x4 <= 0; x1 <= 1; x1, x2, x3, x4 >= 0");
    private static final Problem FORESTER =
            Samples.problem("max 40x1 + 70x2; land: x1 + x2 <= 100; capital: 10x1 + 50x2 <= 4000; x1, x2 >= 0");
    private static final Problem EMPTY = Samples.problem("max x1; x1 + x2 <= 1; -x1 - x2 <= -3; x1, x2 >= 0");

    @AfterEach
    void speakEnglish() {
        Words.speak(Language.ENGLISH);
    }

    private static List<String> steps(LinearTheorem theorem, Problem problem, List<Move> moves, Layout layout) {
        return ProofTexts.steps(
                theorem.at(problem, moves, layout), Names.dialect(layout, new StandardForm(problem), false));
    }

    /** After at most so many moves of the largest coefficient's rule. */
    private static List<String> after(int count, LinearTheorem theorem, Problem problem) {
        return steps(
                theorem,
                problem,
                Solution.of(problem, Rule.DANTZIG).moves().stream().limit(count).toList(),
                Layout.DICTIONARY);
    }

    @Test
    void anIterationIsInOneOfFourCases() {
        List<String> second = after(1, LinearTheorem.ITERATION, CHVATAL13);
        assertThat(second.get(3)).contains("x3 = θ", "x1 = 5/2 − (1/2) θ", "z = 25/2 + (1/2) θ");
        assertThat(second.get(5)).contains("= 5", "✓ This is the case here. The least ratio is θ = 1, where s3 is 0");
        assertThat(second.get(6)).contains("from 25/2 to 13");
        assertThat(after(2, LinearTheorem.ITERATION, CHVATAL13).get(1)).contains("✓", "z ≤ 13");
        assertThat(after(1, LinearTheorem.ITERATION, Samples.problem("max x1 + x2; x1 + x2 <= 1; x1, x2 >= 0"))
                        .get(2))
                .contains("✓", "z ≤ 1", "s1 = 0");
        assertThat(after(0, LinearTheorem.ITERATION, Samples.problem("max 2x1; x2 - x1 <= 1; x1, x2 >= 0"))
                        .get(4))
                .contains("✓", "gains 2");
        assertThat(after(0, LinearTheorem.ITERATION, EMPTY))
                .noneMatch(step -> step.contains("✓"))
                .first()
                .asString()
                .contains("not feasible, since s2 = −3");
    }

    @Test
    void theBasesAreCountedAndACycleIsSeen() {
        List<String> solved = after(2, LinearTheorem.TERMINATION, CHVATAL13);
        assertThat(solved.get(0)).contains("3 of the 6", "is 20");
        assertThat(solved.get(3)).contains("0 < 25/2 < 13");
        assertThat(after(5, LinearTheorem.TERMINATION, CHVATAL31).get(4)).contains("no cycle so far");
        assertThat(after(6, LinearTheorem.TERMINATION, CHVATAL31).get(4))
                .contains("s1, s2, s3 came back after 6 pivots");
    }

    @Test
    void blandsArgumentFindsThePivotThatBreaksHisRule() {
        List<String> cycle = after(6, LinearTheorem.BLAND, CHVATAL31);
        assertThat(cycle.get(1)).contains("xk is s2", "xe is x2");
        assertThat(cycle.get(3)).contains("22 × (−11) + 24 × 4 + 0 × 11 = −146", "−93 − (−146) = 53");
        assertThat(cycle.get(5)).contains("x1 has the coefficient 22 > 0", "s2 should not have entered");
        List<String> start = after(0, LinearTheorem.BLAND, CHVATAL31);
        assertThat(start.get(0)).contains("no cycle so far", "largest coefficient does cycle");
        assertThat(start.subList(1, 7)).isEqualTo(cycle.subList(1, 7));
        assertThat(after(1, LinearTheorem.BLAND, CHVATAL13).get(6)).contains("there is none here");
    }

    @Test
    void aPivotThatIsTakenBackByAnotherIsNoCycle() {
        StandardForm form = new StandardForm(CHVATAL31);
        List<Move> moves = List.of(
                new Move.Pivot(form.named("s1"), form.named("x1")), new Move.Pivot(form.named("x1"), form.named("s1")));
        List<String> steps = steps(LinearTheorem.TERMINATION, CHVATAL31, moves, Layout.DICTIONARY);
        assertThat(steps.get(3)).contains("Not all of these moves");
        assertThat(steps.get(4)).contains("no cycle so far");
    }

    @Test
    void theDualityTheoremsAreWorkedBeforeAndAtTheOptimum() {
        assertThat(after(1, LinearTheorem.WEAK_DUALITY, CHVATAL13).get(5))
                .contains("25/2 < 15 = 15", "at least 25/2 and at most 15");
        assertThat(after(1, LinearTheorem.SLACKNESS, CHVATAL13).get(4))
                .contains("The gap is 5/2", "t1 x1 = 1 × 5/2 = 5/2");
        assertThat(after(2, LinearTheorem.SLACKNESS, CHVATAL13).get(4))
                .contains("y2 s2 = 0 × 1 = 0", "t2 x2 = 3 × 0 = 0", "✓");
        List<String> early = after(1, LinearTheorem.STRONG_DUALITY, CHVATAL13);
        assertThat(early.get(4)).contains("= 5/2 < 3", "fails for x3");
        assertThat(early.get(5)).contains("prove no bound");
        List<String> end = after(2, LinearTheorem.STRONG_DUALITY, CHVATAL13);
        assertThat(end.get(1)).contains("y1 = 1, y2 = 0, y3 = 1");
        assertThat(end.get(3)).contains("5 × 1 + 11 × 0 + 8 × 1 = 13");
    }

    @Test
    void theForestersMultipliersArePrices() {
        List<String> steps = after(9, LinearTheorem.PRICES, FORESTER);
        assertThat(steps.get(1)).contains("x1 = 25 + (5/4) d1 − (1/40) d2");
        assertThat(steps.get(2)).contains("z = 6250 + (65/2) d1 + (3/4) d2");
        assertThat(steps.get(3)).contains("ε = 1000/51");
        assertThat(steps.get(4)).contains("x1 = 105/4", "6250 + 65/2 = 12565/2");
    }

    @Test
    void phaseOneEndsInAPointOrAContradiction() {
        assertThat(after(9, LinearTheorem.FARKAS, EMPTY).get(4)).contains("0 ≤ −1", "✓");
        assertThat(after(9, LinearTheorem.FUNDAMENTAL, EMPTY).get(1)).contains("x0 = 3, s1 = 4");
        assertThat(after(0, LinearTheorem.FARKAS, CHVATAL13).get(4))
                .contains("9 x1 + 8 x2 + 5 x3 ≤ 24", "no contradiction");
        assertThat(after(2, LinearTheorem.FUNDAMENTAL, CHVATAL13).get(4)).contains("(2, 0, 1) is optimal");
    }

    @Test
    void theNumbersAreInTheStudentsLayoutAndNames() {
        List<Move> moves = Solution.of(CHVATAL13).moves();
        assertThat(steps(LinearTheorem.ITERATION, CHVATAL13, moves, Layout.of(Book.HILLIER))
                        .get(0))
                .contains("Z = 13 − ", "x4", "x6")
                .doesNotContain("s1", "z");
        assertThat(steps(LinearTheorem.STRONG_DUALITY, CHVATAL13, List.of(), Layout.of(Book.TAHA))
                        .get(0))
                .contains("This tableau is not optimal");
    }

    @Test
    void aLargeProblemGetsNoSums() {
        assertThat(after(0, LinearTheorem.PRICES, Samples.cube(13)))
                .singleElement()
                .asString()
                .contains("too large");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void eachProofHasFromFourToNineSteps(Language language) {
        Words.speak(language);
        assertThat(Topics.theorems())
                .allSatisfy(theorem -> assertThat(theorem.steps()).hasSizeBetween(4, 9));
    }

    /** The sparse solver, which shares nothing with the dictionaries, says what may be claimed. */
    @Test
    void nothingFalseIsSaidAtAnyStateOfAnyRun() {
        int sums = 0;
        for (int seed = 0; seed < Samples.runs(160); seed++) {
            Problem problem = Samples.random(seed, 3, 4);
            Certificate truth = SparseSolver.solve(problem).certificate();
            List<Move> moves = new ArrayList<>(
                    Solution.of(problem, new Plan(List.of(Procedure.values()).get(seed % 4), Rule.HYBRID))
                            .moves());
            int end = moves.size();
            anyPivot(problem, moves).ifPresent(moves::add);
            Layout layout = Layout.of(List.of(Book.values()).get(seed / 4 % Book.values().length));
            for (int made = 0; made <= moves.size(); made++) {
                for (LinearTheorem theorem : LinearTheorem.values()) {
                    List<String> steps = steps(theorem, problem, moves.subList(0, made), layout);
                    sums += ProofTexts.checkWhole(theorem, steps);
                    checkClaims(theorem, problem, truth, String.join("\n", steps), made == end);
                }
            }
        }
        assertThat(sums).isGreaterThan(Samples.runs(160) * 10);
    }

    /** A student may pivot anywhere. */
    private static Optional<Move> anyPivot(Problem problem, List<Move> moves) {
        Dictionary last = RunSoFar.of(problem, moves, Layout.DICTIONARY).dictionary();
        return last.basic().stream()
                .flatMap(row -> last.nonbasic().stream()
                        .filter(column -> !last.coefficient(row, column).isZero())
                        .<Move>map(column -> new Move.Pivot(row, column)))
                .findFirst();
    }

    private static void checkClaims(
            LinearTheorem theorem, Problem problem, Certificate truth, String text, boolean ended) {
        Map<String, Outcome> claims =
                switch (theorem) {
                    case FUNDAMENTAL ->
                        Map.of(
                                "the first end",
                                Outcome.INFEASIBLE,
                                "the second end",
                                Outcome.UNBOUNDED,
                                "the third end",
                                Outcome.OPTIMAL);
                    case FARKAS -> Map.of("The rows have no solution", Outcome.INFEASIBLE);
                    case WEAK_DUALITY, STRONG_DUALITY, SLACKNESS -> Map.of("So both are optimal", Outcome.OPTIMAL);
                    default -> Map.of();
                };
        claims.forEach((words, outcome) -> {
            if (ended || text.contains(words)) {
                assertThat(text.contains(words)).as("%s%n%s", problem, text).isEqualTo(truth.outcome() == outcome);
            }
        });
        if (truth instanceof Certificate.Optimal optimal && text.contains("So both are optimal")) {
            Rational value = optimal.objective()
                    .minus(problem.objective().constant())
                    .times(problem.sense().sign());
            assertThat(text)
                    .contains("both have the value " + Formulas.inline(value).text() + ".");
        }
    }
}
