package org.pivotlab.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.exact.Rational;
import org.pivotlab.exact.Summation;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.step.Judgement;
import org.pivotlab.topic.graph.GraphKind;
import org.pivotlab.util.Lists;

class TransportationTest {
    private static final String TAHA =
            ",A,B,C,D,supply\nP,10,2,20,11,15\nQ,12,7,9,20,25\nR,4,14,16,18,10\ndemand,5,15,15,15\n";

    private static Network read(String text) throws InputException {
        return (Network) GraphKind.TRANSPORT
                .read(text, Limits.WINDOW)
                .topic()
                .orElseThrow()
                .subject();
    }

    private static List<GraphMove> run(Transportation method, StartRule rule) {
        return method.follow(method.start(), state -> method.suggest(state, rule));
    }

    @ParameterizedTest
    @CsvSource({"NORTHWEST, 520, 0", "LEAST_COST, 475, 1", "VOGEL, 475, 1"})
    void tahasTableGivesHisCosts(StartRule rule, int cost, int zeros) throws InputException {
        Transportation method = read(TAHA).transportation();
        assertThat(rule.fill(method.table()).total()).isEqualTo(Rational.of(cost));
        List<GraphMove> moves = run(method, rule);
        assertThat(moves).filteredOn(move -> move.verb() == Verb.ZERO).hasSize(zeros);
        assertThat(method.certificate(method.after(moves)).orElseThrow().objective())
                .contains(Rational.of(435));
    }

    @Test
    void tahasPenaltiesAndMultipliersAreHis() throws InputException {
        Transportation method = read(TAHA).transportation();
        assertThat(method.start().allocation().penalties())
                .extracting(penalty -> penalty.amount().orElseThrow().toString())
                .containsExactly("8", "2", "10", "6", "5", "7", "7");
        Transportation.State start =
                method.after(method.wayTo(GraphAchievement.NORTHWEST).orElseThrow());
        Potentials potentials =
                new Potentials(method.table(), start.simplex().tree().orElseThrow());
        assertThat(method.table().lines())
                .extracting(line -> potentials.of(line).toString())
                .containsExactly("0", "5", "3", "10", "2", "4", "15");
        assertThat(potentials.index(8)).isEqualTo(Rational.of(-9));
    }

    @Test
    void aCellAgainstTheRuleIsPoorAndEarnsNoGoal() throws InputException {
        Transportation method = read(TAHA).transportation();
        GraphMove dear = GraphMove.of(Verb.LEAST_COST, 2);
        assertThat(method.judge(method.start(), dear).quality()).isEqualTo(Judgement.Quality.POOR);
        Transportation.State state = method.apply(method.start(), dear);
        for (GraphMove illegal : List.of(
                dear,
                GraphMove.of(Verb.LEAST_COST, 99),
                GraphMove.of(Verb.VOGEL, 4),
                GraphMove.of(Verb.ZERO, 4),
                GraphMove.of(Verb.PRICES))) {
            assertThat(method.judge(state, illegal).isLegal()).as("%s", illegal).isFalse();
        }
        Transportation.State end = method.after(Lists.prepend(dear, method.follow(state, method)));
        assertThat(method.has(end, GraphAchievement.PLAN)).isTrue();
        assertThat(method.has(end, GraphAchievement.LEAST_COST)).isFalse();
    }

    @Test
    void theProgramsVariablesAreNamedByRowAndColumn() throws InputException {
        assertThat(read(",A,B,supply\nP,1,-,2\nQ,3,4,5\ndemand,4,3\n").program().variables())
                .containsExactly("x11", "x21", "x22");
        String wide =
                IntStream.range(0, 11).mapToObj(row -> "1,".repeat(10) + "1\n").collect(Collectors.joining());
        assertThat(read(wide).program().variables()).hasSize(121).contains("x0111", "x1101");
    }

    /** Small numbers make ties and degenerate starts common. Totals may differ, and a cost of −1 is a forbidden route. */
    @Test
    void seededTablesAgreeWithTheNetworkSimplexMethodAndWithEnumeration() throws InputException {
        Random random = new Random(19);
        Set<Verb> seen = new HashSet<>();
        for (int round = 0; round < 300; round++) {
            int[] supply = random.ints(2 + random.nextInt(2), 0, 6).toArray();
            int[] demand = random.ints(2 + random.nextInt(3), 0, 5).toArray();
            int[][] costs = new int[supply.length][];
            int sign = round % 4 == 0 ? -1 : 1;
            StringBuilder text = new StringBuilder(sign < 0 ? "max" : "");
            IntStream.range(0, demand.length).forEach(j -> text.append(",C").append(j));
            text.append(",supply\n");
            for (int i = 0; i < supply.length; i++) {
                costs[i] =
                        random.ints(demand.length, round % 3 == 0 ? -1 : 0, 6).toArray();
                text.append("R").append(i);
                IntStream.of(costs[i]).forEach(cost -> text.append(cost < 0 ? ",-" : "," + cost));
                text.append(",").append(supply[i]).append("\n");
            }
            text.append("demand");
            IntStream.of(demand).forEach(amount -> text.append(",").append(amount));
            Transportation method = read(text + "\n").transportation();
            Optional<Rational> expected = best(costs, sign, supply, demand, 0).map(total -> Rational.of(sign * total));
            assertThat(method.simplex().answer().objective()).as("%s", text).isEqualTo(expected);
            for (StartRule rule : StartRule.values()) {
                List<GraphMove> moves = run(method, rule);
                moves.forEach(move -> seen.add(move.verb()));
                assertThat(method.certificate(method.after(moves)).orElseThrow().objective())
                        .as("%s by %s", text, rule)
                        .isEqualTo(expected);
                assertThatEveryTableAddsUp(method, moves);
            }
        }
        assertThat(seen).contains(Verb.DUMMY, Verb.ZERO, Verb.PHASE_ONE, Verb.PHASE_TWO, Verb.PIVOT);
    }

    @Test
    void theHungarianMethodAgreesWithEnumeration() throws InputException {
        Random random = new Random(7);
        Set<Verb> seen = new HashSet<>();
        int impossible = 0;
        for (int round = 0; round < 300; round++) {
            int[] supply =
                    IntStream.generate(() -> 1).limit(2 + random.nextInt(4)).toArray();
            int[] demand =
                    IntStream.generate(() -> 1).limit(2 + random.nextInt(4)).toArray();
            int[][] costs = new int[supply.length][];
            int sign = round % 2 == 0 ? -1 : 1;
            StringBuilder text = new StringBuilder(sign < 0 ? "max" : "");
            IntStream.range(0, demand.length).forEach(j -> text.append(",C").append(j));
            for (int i = 0; i < supply.length; i++) {
                costs[i] =
                        random.ints(demand.length, round % 3 == 0 ? -9 : 0, 9).toArray();
                costs[i][0] = Math.abs(costs[i][0]);
                text.append("\nR").append(i);
                IntStream.of(costs[i]).forEach(cost -> text.append(cost < 0 ? ",-" : "," + cost));
            }
            Transportation method = read(text + "\n").transportation();
            // If its last row and column happen to have equal sums, the reader takes them for margins.
            if (!method.table().graph().names().contains("R" + (supply.length - 1))) {
                continue;
            }
            List<GraphMove> moves = method.wayTo(GraphAchievement.HUNGARIAN).orElseThrow();
            moves.forEach(move -> seen.add(move.verb()));
            Optional<Rational> expected = best(costs, sign, supply, demand, 0).map(total -> Rational.of(sign * total));
            assertThat(method.certificate(method.after(moves)).orElseThrow().objective())
                    .as("%s", text)
                    .isEqualTo(expected);
            impossible += expected.isEmpty() ? 1 : 0;
        }
        assertThat(seen).contains(Verb.ADJUST);
        assertThat(impossible).isPositive();
    }

    /** Phase I included. The indices must also be the network's reduced costs. */
    private static void assertThatEveryTableAddsUp(Transportation method, List<GraphMove> moves) {
        CostTable table = method.table();
        Transportation.State state = method.start();
        for (GraphMove move : moves) {
            state = method.apply(state, move);
            state.simplex().tree().ifPresent(tree -> {
                Potentials potentials = new Potentials(table, tree);
                table.lines().forEach(line -> assertThat(Summation.over(table.cellsOf(line), potentials::amount))
                        .isEqualTo(table.amount(line)));
                for (int cell : table.cells()) {
                    Rational reduced = tree.reduced(potentials.arc(cell));
                    assertThat(potentials.index(cell))
                            .isEqualTo(
                                    tree.isPhaseOne()
                                            ? reduced
                                            : table.network().own(reduced));
                }
            });
        }
    }

    /** Tries every whole plan that uses up all the supplies or all the demands. */
    private static Optional<Integer> best(int[][] costs, int sign, int[] supply, int[] demand, int cell) {
        if (cell == supply.length * demand.length) {
            boolean usedUp =
                    IntStream.of(supply).sum() == 0 || IntStream.of(demand).sum() == 0;
            return usedUp ? Optional.of(0) : Optional.empty();
        }
        int i = cell / demand.length;
        int j = cell % demand.length;
        List<Integer> totals = new ArrayList<>();
        for (int sent = costs[i][j] < 0 ? 0 : Math.min(supply[i], demand[j]); sent >= 0; sent--) {
            int here = sign * sent * costs[i][j];
            supply[i] -= sent;
            demand[j] -= sent;
            best(costs, sign, supply, demand, cell + 1).ifPresent(rest -> totals.add(here + rest));
            supply[i] += sent;
            demand[j] += sent;
        }
        return totals.stream().min(Comparator.naturalOrder());
    }

    @Test
    void theZeroOfADegenerateStartMayBePlacedAtOnce() throws InputException {
        Network table = (Network) GraphKind.TRANSPORT
                .read(",A,B,supply\nP,4,6,20\nQ,5,3,30\ndemand,20,30\n", Limits.WINDOW)
                .topic()
                .orElseThrow()
                .subject();
        Transportation method = table.transportation();
        Transportation.State end = method.after(Stream.of(0, 2, 3)
                .map(cell -> GraphMove.of(GraphMove.Verb.NORTHWEST, cell))
                .toList());
        assertThat(method.has(end, GraphAchievement.NORTHWEST)).isTrue();
        assertThat(end.allocation().total()).isEqualTo(Rational.of(20 * 4 + 30 * 3));
    }
}
