package org.pivotlab.task.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.util.Lists;
import org.pivotlab.work.Exercise;

class RangeWorksheetTest {
    private static final String JOINER = "max 5 x1 + 8 x2; x1 + 2 x2 <= 14; 3 x1 + 2 x2 <= 18; x1, x2 >= 0";

    static Problem read(String text) throws InputException {
        return Exercise.read(text, Limits.WINDOW).problem();
    }

    static NumberBox box(Worksheet sheet, String id) {
        return sheet.steps().stream()
                .flatMap(step -> step.boxes().stream())
                .filter(box -> box.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static String slip(Worksheet sheet, String id, String typed) {
        return box(sheet, id).slip(typed).map(Sentence::text).orElse("right");
    }

    private static Worksheet sheet(String problem, Book book, Parameter parameter) throws InputException {
        return new RangeWorksheet(Solution.of(read(problem)).state(), Layout.of(book), parameter).sheet();
    }

    /** Rows of every relation, and now and then a free or a nonpositive variable. */
    private static Problem seeded(Random random) throws InputException {
        Supplier<String> sum = () -> IntStream.rangeClosed(1, 3)
                .mapToObj(j -> (random.nextInt(5) == 0 ? " - " : " + ") + (1 + random.nextInt(6)) + " x" + j)
                .collect(Collectors.joining());
        StringBuilder text = new StringBuilder((random.nextBoolean() ? "max" : "min") + sum.get());
        for (int i = 0; i < 3; i++) {
            text.append("; ").append(sum.get());
            text.append(List.of(" <= ", " <= ", " >= ", " = ").get(random.nextInt(4)));
            text.append(random.nextInt(20));
        }
        return read(text + "; x1, x2 >= 0; x3 "
                + List.of(">= 0", ">= 0", "<= 0", "free").get(random.nextInt(4)));
    }

    @Test
    void theBasisHoldsAtEachEndAndFailsJustBeyondItInEveryLayout() throws InputException {
        Random random = new Random(19);
        int ends = 0;
        for (int round = 0; round < 200; round++) {
            Problem problem = seeded(random);
            Layout layout = Layout.of(List.of(Book.values()).get(round % Book.values().length));
            SimplexState state = Solution.of(problem).state();
            if (state.situation() != Situation.OPTIMAL) {
                continue;
            }
            for (Parameter parameter : Parameter.all(problem)) {
                RangeWorksheet sheet = new RangeWorksheet(state, layout, parameter);
                assertThat(sheet.sheet().steps().stream().flatMap(step -> step.boxes().stream()))
                        .allMatch(box -> box.slip(box.answer()).isEmpty());
                for (int side : List.of(1, -1)) {
                    Optional<Rational> end = sheet.range().end(side);
                    Rational far = end.orElse(Rational.of(100_000L * side));
                    assertThat(holds(state, parameter.set(problem, far))).isTrue();
                    if (end.isPresent()) {
                        ends++;
                        assertThat(holds(state, parameter.set(problem, far.plus(Rational.of(side, 1000)))))
                                .isFalse();
                    }
                }
            }
        }
        assertThat(ends).isGreaterThan(300);
    }

    private static boolean holds(SimplexState state, Problem changed) {
        return new Simplex(state.problem())
                        .apply(state, new Move.Amend(changed))
                        .situation()
                == Situation.OPTIMAL;
    }

    @Test
    void aVariableThatIsAddedAtTheEndLeadsToTheSameOptimumAsOneThatWasAlwaysThere() throws InputException {
        Random random = new Random(20);
        int optima = 0;
        for (int round = 0; round < 200; round++) {
            Problem problem = seeded(random);
            Solution first =
                    Solution.of(problem, new Plan(List.of(Procedure.values()).get(round % 4), Rule.HYBRID));
            if (first.state().situation() == Situation.OPTIMAL) {
                List<Rational> column = Lists.tabulate(3, i -> Rational.of(random.nextInt(5)));
                Problem larger = new NewVariable("a", Rational.of(random.nextInt(12) - 3), column).addedTo(problem);
                SimplexState end =
                        first.then(new Move.Amend(larger), Rule.HYBRID).state();
                SimplexState afresh = Solution.of(larger).state();
                assertThat(end.situation()).isEqualTo(afresh.situation());
                if (end.situation() == Situation.OPTIMAL) {
                    optima++;
                    assertThat(end.dictionary().objectiveValue())
                            .isEqualTo(afresh.dictionary().objectiveValue());
                }
            }
        }
        assertThat(optima).isGreaterThan(30);
    }

    // By hand: x1 = 2 + s1/2 - s2/2, x2 = 6 - 3 s1/4 + s2/4, z = 58 - 7 s1/2 - s2/2.
    @Test
    void theSlipsInARightSidesRangeAreNamed() throws InputException {
        Worksheet sheet = sheet(JOINER, Book.TAHA, new Parameter.Right(0));
        assertThat(sheet.steps().get(0).prompt().text()).contains("the same sign");
        assertThat(slip(sheet, "rate-x2", "0.75")).isEqualTo("right");
        assertThat(slip(sheet, "rate-x2", "-3/4")).contains("sign is wrong");
        assertThat(slip(sheet, "rate-x2", "-1/4")).contains("column of s2");
        assertThat(slip(sheet, "limit-x2", "-8")).isEqualTo("right");
        assertThat(slip(sheet, "limit-x2", "-1/8")).contains("upside down");
        assertThat(slip(sheet, "limit-x2", "-6")).contains("not yet divided");
        assertThat(slip(sheet, "limit-x2", "-9/2")).contains("multiplied");
        assertThat(slip(sheet, "increase", "8")).contains("the other way");
        assertThat(slip(sheet, "increase", "18")).contains("ends up");
        assertThat(slip(sheet, "increase", "inf")).contains("There is a limit");
        assertThat(slip(sheet, "decrease", "-8")).contains("a size");
        assertThat(slip(sheet, "low", "8")).contains("the change");
        assertThat(sheet.conclusion().get(0).sentence().text()).contains("6 ≤ b1 ≤ 18");
    }

    @Test
    void aCostsWorkingHasTheSignsOfTheLayout() throws InputException {
        Worksheet taha = sheet(JOINER, Book.TAHA, new Parameter.Cost("x1"));
        assertThat(box(taha, "rate-s1").answer()).isEqualTo("-1/2");
        assertThat(taha.steps().get(0).prompt().text()).contains("the same sign");
        assertThat(taha.steps().get(1).prompt().text()).contains("none is negative");
        Worksheet costs = sheet(JOINER, Book.CJ_ZJ, new Parameter.Cost("x1"));
        assertThat(box(costs, "rate-s1").answer()).isEqualTo("1/2");
        assertThat(costs.steps().get(0).prompt().text()).contains("sign changed");
        Worksheet dictionary = sheet(JOINER, Book.DICTIONARY, new Parameter.Cost("x1"));
        assertThat(box(dictionary, "rate-s1").answer()).isEqualTo("1/2");
        assertThat(dictionary.steps().get(0).prompt().text()).contains("the same sign");
        assertThat(List.of(taha, costs, dictionary))
                .allMatch(sheet -> sheet.conclusion().get(0).sentence().text().contains("4 ≤ c1 ≤ 12"));
    }

    @Test
    void aNonbasicCostHasOneLimit() throws InputException {
        Worksheet sheet = sheet("max x1 + 3 x2; x1 + x2 <= 4; x1, x2 >= 0", Book.TAHA, new Parameter.Cost("x1"));
        assertThat(sheet.steps().get(0).prompt().text()).contains("loses t");
        assertThat(sheet.last().boxes()).map(NumberBox::answer).containsExactly("2", "∞", "−∞", "3");
        assertThat(slip(sheet, "low", "inf")).isNotEqualTo("right");
        assertThat(slip(sheet, "low", "-inf")).isEqualTo("right");
    }
}
