package org.pivotlab.sdp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.Corpus;
import org.pivotlab.Instances;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InstanceFile;
import org.pivotlab.lesson.Topic;

class BoundsTest {
    private static final double NEAR = 1e-4;

    private static double bound(Bounding bounding, Switch... rules) {
        Bound bound = bounding.bound(Switch.semidefinite(rules));
        assertThat(bound.status()).isEqualTo(Bound.Status.OPTIMAL);
        return bound.value().orElseThrow().approximate();
    }

    private static Bounding of(Topic topic, String text) {
        return new Bounding(Instances.read(topic, text));
    }

    private static Rational optimum(Bounding bounding) {
        return bounding.optimum().labels().flatMap(bounding.instance()::value).orElseThrow();
    }

    /** Counts through every labelling, with none of the product's pruning. */
    private static Rational everything(Bounding bounding) {
        Instance instance = bounding.instance();
        int size = instance.names().size();
        return IntStream.range(0, (int) Math.pow(instance.labels(), size))
                .mapToObj(code -> IntStream.iterate(code, rest -> rest / instance.labels())
                        .limit(size)
                        .mapToObj(rest -> rest % instance.labels())
                        .toList())
                .flatMap(labels -> instance.value(labels).stream())
                .max(bounding.merit())
                .orElseThrow();
    }

    @Test
    void thePentagonAndPetersensGraphHaveTheirClosedForms() {
        Bounding cut = of(Topic.MAXCUT, Instances.PENTAGON);
        assertThat(optimum(cut)).isEqualTo(Rational.of(4));
        assertThat(bound(cut)).isBetween((25 + 5 * Math.sqrt(5)) / 8, (25 + 5 * Math.sqrt(5)) / 8 + 1e-6);
        assertThat(bound(of(Topic.THETA, Instances.PENTAGON))).isBetween(Math.sqrt(5), Math.sqrt(5) + 1e-6);
        assertThat(of(Topic.THETA, Instances.PENTAGON).linear().value()).contains(Rational.of(5, 2));
        assertThat(bound(of(Topic.THETA, Instances.PETERSEN))).isBetween(4.0, 4 + 1e-6);
        Bounding petersen = of(Topic.MAXCUT, Instances.PETERSEN);
        assertThat(optimum(petersen)).isEqualTo(Rational.of(12));
        assertThat(petersen.bound(Switch.semidefinite()).value()).contains(Rational.of(25, 2));
        assertThat(optimum(of(Topic.MAX2SAT, "p cnf 2 3;1 -2 0;2 0;-1 -2 0"))).isEqualTo(Rational.of(2));
    }

    @ParameterizedTest
    @EnumSource(Instance.Kind.class)
    void everyBoundAndEveryRoundingIsOnItsSideOfTheOptimum(Instance.Kind kind) {
        for (long seed = 0; seed < 12; seed++) {
            Instance instance = Instances.random(kind, seed);
            Bounding bounding = new Bounding(instance);
            Rational best = everything(bounding);
            assertThat(optimum(bounding)).isEqualTo(best);
            Random random = new Random(seed);
            Stream<Set<Switch>> mixed = Stream.generate(() -> Switch.semidefinite(instance.switches().stream()
                    .filter(rule -> random.nextBoolean())
                    .toArray(Switch[]::new)));
            for (Set<Switch> rules : Stream.concat(instance.presets().stream(), mixed.limit(4))
                    .distinct()
                    .toList()) {
                Bound bound = bounding.bound(rules);
                assertThat(bound.status()).as("%s, seed %d", rules, seed).isEqualTo(Bound.Status.OPTIMAL);
                Rational value = bound.value().orElseThrow();
                if (bound.sense() == instance.sense()) {
                    assertThat(bounding.merit().compare(value, best))
                            .as("%s, seed %d", rules, seed)
                            .isNotNegative();
                }
                bound.work().ifPresent(work -> assertThat(value.approximate())
                        .isCloseTo(work.estimate().approximate(), Offset.offset(1e-3)));
            }
            assertThat(bounding.merit().compare(bounding.linear().value().orElseThrow(), best))
                    .isNotNegative();
            assertThat(Findings.of(bounding, Switch.semidefinite(), iterate -> {})
                            .thrown())
                    .isNotEmpty()
                    .allMatch(value -> bounding.merit().compare(value, best) <= 0);
        }
    }

    @Test
    void theMeanRoundingKeepsTheGuarantee() {
        for (int seed = 0; seed < 10; seed++) {
            for (Instance instance : List.of(
                    Instances.read(Topic.MAXCUT, Instances.graph(new Random(seed), 12, 0.3, 1, 5)),
                    Instances.random(Instance.Kind.MAX2SAT, seed))) {
                Bounding bounding = new Bounding(instance);
                List<Rational> thrown = Findings.of(bounding, Switch.semidefinite(), iterate -> {})
                        .thrown();
                assertThat(Rational.sum(thrown).approximate() / thrown.size()).isGreaterThan(0.878 * bound(bounding));
            }
        }
    }

    @Test
    void thetasThreeFormsAgreeInsideTheSandwich() {
        for (int seed = 0; seed < 15; seed++) {
            Bounding bounding = of(Topic.THETA, Instances.graph(new Random(seed), 11, 0.3, 1, 1));
            double theta = bound(bounding);
            assertThat(List.of(bound(bounding, Switch.LIFTED), bound(bounding, Switch.COLOURS)))
                    .allSatisfy(other -> assertThat(other).isCloseTo(theta, Offset.offset(NEAR)));
            assertThat(theta)
                    .isBetween(
                            optimum(bounding).approximate(),
                            bounding.cliqueCover().orElseThrow().approximate() + NEAR);
        }
    }

    @Test
    void theCorpusGraphsHaveTheirKnownNumbers() throws Exception {
        List<Corpus> files = Corpus.in("dimacs").stream()
                .filter(known -> known.file().toString().endsWith(".col"))
                .toList();
        Assumptions.assumeFalse(files.isEmpty());
        for (Corpus known : files) {
            String text = Files.readString(known.file());
            ToIntFunction<String> noted =
                    name -> Integer.parseInt(known.notes().replaceAll(".*" + name + " number (\\d+).*", "$1"));
            Bounding colouring = new Bounding(
                    InstanceFile.read(Instance.Kind.COLOURING, text).value());
            assertThat(optimum(colouring)).hasToString(known.objective());
            assertThat(bound(colouring))
                    .isBetween(noted.applyAsInt("clique") - NEAR, Double.parseDouble(known.objective()));
            Bounding stable =
                    new Bounding(InstanceFile.read(Instance.Kind.THETA, text).value());
            assertThat(optimum(stable)).isEqualTo(Rational.of(noted.applyAsInt("independence")));
            assertThat(bound(stable)).isGreaterThanOrEqualTo(noted.applyAsInt("independence"));
        }
    }

    @Test
    void theKnapsackRelaxationsComeInTheirOrder() {
        int strict = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Bounding bounding = of(
                    Topic.QUADRATIC,
                    "maximize " + Instances.quadric(random, 6, 0) + ";" + Instances.linear(random, 6) + " <= 8");
            double[] rising = {
                bound(bounding, Switch.LI2),
                bound(bounding, Switch.PRODUCTS),
                bound(bounding, Switch.LI1),
                bound(bounding, Switch.SQUARE),
                bound(bounding)
            };
            for (int k = 1; k < rising.length; k++) {
                assertThat(rising[k - 1]).as("seed %d", seed).isLessThan(rising[k] + NEAR);
                strict += rising[k - 1] < rising[k] - 0.01 ? 1 : 0;
            }
        }
        assertThat(strict).isGreaterThan(40);
    }

    @Test
    void theRulesForEqualitiesAndTheTwoFormsAndTheLagrangiansAgree() {
        for (int seed = 0; seed < 20; seed++) {
            Bounding bounding = of(
                    Topic.QUADRATIC,
                    "maximize " + Instances.quadric(new Random(seed), 6, -9) + ";x1 + x2 + x3 + x4 + x5 + x6 = 3");
            double partial = bound(bounding, Switch.PARTIAL);
            assertThat(partial).isLessThan(bound(bounding) + NEAR);
            assertThat(bound(bounding, Switch.SIGNS)).isCloseTo(bound(bounding), Offset.offset(NEAR));
            assertThat(List.of(
                            bound(bounding, Switch.LE1),
                            bound(bounding, Switch.LE2),
                            bound(bounding, Switch.LE2, Switch.SIGNS)))
                    .allSatisfy(other -> assertThat(other).isCloseTo(partial, Offset.offset(NEAR)));
            // LE1's one row reaches the same value unaided, if less precisely.
            Relaxation squared = bounding.instance().relaxation(Switch.semidefinite(Switch.LE1));
            Run alone = Solver.solve(
                    squared.asBlocks(squared.rows().stream()
                            .filter(row -> row.family() != Relaxation.Family.IMPLIED)
                            .toList()),
                    iterate -> {});
            assertThat(alone.best().overVector()).isCloseTo(partial, Offset.offset(0.05));
            assertThat(bound(bounding, Switch.LINEARISATION))
                    .isLessThan(bounding.linear().value().orElseThrow().approximate() + NEAR);
        }
    }

    @Test
    void theCheckerRefusesMultipliersThatFallShortByAHair() {
        Relaxation cut = Instances.read(Topic.MAXCUT, Instances.PETERSEN).relaxation(Switch.semidefinite());
        Rational half = Rational.of(1, 2);
        assertThat(BoundChecker.check(cut, Collections.nCopies(10, half)).map(Proof::bound))
                .contains(Rational.of(25, 2));
        assertThat(BoundChecker.check(cut, Collections.nCopies(10, half.minus(Rational.of(1, Long.MAX_VALUE)))))
                .isEmpty();
    }

    @Test
    void theCheckerRefusesAMultiplierOfTheWrongSign() {
        Relaxation cut =
                Instances.read(Topic.MAXCUT, "A -- B, C;B -- C").relaxation(Switch.semidefinite(Switch.TRIANGLES));
        IntFunction<List<Rational>> with = last ->
                IntStream.of(9, 9, 9, 0, 0, 0, last).mapToObj(Rational::of).toList();
        assertThat(BoundChecker.check(cut, with.apply(-1))).isPresent();
        assertThat(BoundChecker.check(cut, with.apply(1))).isEmpty();
    }

    @Test
    void aProgramWithNoSolutionSaysSo() {
        Bounding bounding = of(Topic.QUADRATIC, "maximize x1 x2;x1 + x2 >= 3");
        assertThat(bounding.bound(Switch.semidefinite()).status()).isEqualTo(Bound.Status.INFEASIBLE);
        assertThat(bounding.optimum()).isEqualTo(new Optimum(true, Optional.empty()));
        assertThat(bounding.vectors(Switch.semidefinite())).isEmpty();
        assertThat(bounding.bound(Switch.semidefinite())
                        .work()
                        .flatMap(Bound.Work::proof)
                        .orElseThrow()
                        .bound()
                        .signum())
                .isNegative();
    }
}
