package org.pivotlab;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Limits;
import org.pivotlab.format.Notice;
import org.pivotlab.format.Place;
import org.pivotlab.format.Reading;
import org.pivotlab.format.Syntax;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.MinimaxChecker;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.game.Program;
import org.pivotlab.graph.GraphChecker;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.Matching;
import org.pivotlab.lp.CertificateChecker;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.network.FlowChecker;
import org.pivotlab.network.Network;
import org.pivotlab.network.Residual;
import org.pivotlab.network.Tree;
import org.pivotlab.topic.Topics;
import org.pivotlab.work.Topic;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    private static final List<String> LINES = List.of(
            "util exact step text",
            "lp",
            "simplex geometry sparse graphdata",
            "tableau graphical integer game graph network iterative sdp",
            "formula figure format",
            "explain",
            "task",
            "report work",
            "topic",
            "lesson course",
            "export practice",
            "ui cli");

    /** Each topic with the packages of its mathematics. */
    private static final Map<String, String> ENGINES = Map.of("game", "game", "graph", "graph network", "sdp", "sdp");

    private static final DescribedPredicate<JavaClass> WINDOW =
            resideInAnyPackage("org.pivotlab.ui..", "org.pivotlab.topic.*.ui");

    // Not static: these would fill half of the heap for every test that follows.
    private final JavaClasses classes = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.pivotlab");

    private static String[] packages(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .map(name -> "org.pivotlab." + name + "..")
                .toArray(String[]::new);
    }

    /** A topic's pages are on the window's line, as is the main class. */
    private static int line(JavaClass type) {
        String first = WINDOW.test(type) || type.getPackageName().equals("org.pivotlab")
                ? "ui"
                : type.getPackageName().split("\\.", -1)[2];
        return IntStream.range(0, LINES.size())
                .filter(line -> List.of(LINES.get(line).split(" ")).contains(first))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is on no line"));
    }

    /** The files that use some class of the first kind, and are not of the second. */
    private Set<String> users(DescribedPredicate<JavaClass> used, DescribedPredicate<JavaClass> except) {
        return classes.stream()
                .filter(used)
                .flatMap(type -> type.getDirectDependenciesToSelf().stream())
                .map(Dependency::getOriginClass)
                .filter(except.negate())
                .map(type -> type.getName().replaceFirst("\\$.*", ""))
                .collect(Collectors.toSet());
    }

    private Stream<JavaClass> files() {
        return classes.stream().filter(JavaClass::isTopLevelClass);
    }

    @Test
    void aPackageImportsOnlyFromTheLinesAboveItOrItsOwn() {
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesToSelf().stream())
                        .filter(use -> line(use.getOriginClass())
                                < line(use.getTargetClass().getBaseComponentType()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    /** The API fixes both the entry to the readers and the types that they all use in one package. */
    @Test
    void thereAreNoCyclesButThroughTheReadersOwnTypes() {
        slices().matching("org.pivotlab.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAnyPackage("org.pivotlab.format.*"),
                        belongToAnyOf(
                                InputException.class,
                                Place.class,
                                Limits.class,
                                Notice.class,
                                Reading.class,
                                Syntax.class))
                .check(classes);
    }

    @Test
    void atMostFiveFilesOutsideATopicUseItsEngine() {
        ENGINES.forEach((topic, engine) -> {
            DescribedPredicate<JavaClass> mathematics = resideInAnyPackage(packages(List.of(engine)));
            assertThat(users(mathematics, mathematics))
                    .anyMatch(name -> name.startsWith("org.pivotlab.topic." + topic));
            assertThat(users(mathematics, mathematics.or(resideInAnyPackage("org.pivotlab.topic." + topic + ".."))))
                    .as(topic)
                    .hasSizeLessThanOrEqualTo(5);
        });
    }

    @Test
    void onlyTheTwoListsNameATopic() {
        assertThat(Topics.all()).extracting(Topic::bundle).containsExactlyInAnyOrderElementsOf(ENGINES.keySet());
        for (String topic : ENGINES.keySet()) {
            DescribedPredicate<JavaClass> own = resideInAnyPackage("org.pivotlab.topic." + topic + "..");
            assertThat(users(own, own))
                    .containsExactlyInAnyOrder("org.pivotlab.topic.Topics", "org.pivotlab.ui.TopicViews");
        }
    }

    @Test
    void noPackageHasMoreThan35Files() {
        assertThat(files().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(35));
    }

    @Test
    void noTwoFilesHaveOneName() {
        assertThat(files().map(JavaClass::getSimpleName).filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that(DescribedPredicate.not(WINDOW))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(classes);
    }

    @Test
    void theCheckerSharesNothingWithTheSolver() {
        noClasses()
                .that()
                .belongToAnyOf(CertificateChecker.class, WeightedSum.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(StandardForm.class, Variable.class)
                .check(classes);
        noClasses()
                .that()
                .resideInAPackage("org.pivotlab.simplex")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(WeightedSum.class)
                .check(classes);
    }

    @Test
    void theMinimaxCheckerSharesNothingWithTheSolver() {
        noClasses()
                .that()
                .belongToAnyOf(MinimaxChecker.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Program.class, Analysis.class, Position.class, Player.class)
                .check(classes);
    }

    @Test
    void theCheckersOfGraphsShareNothingWithTheirMethods() {
        noClasses()
                .that()
                .belongToAnyOf(FlowChecker.class, GraphChecker.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Tree.class, Residual.class, Matching.class, GraphMethod.class, Network.class)
                .check(classes);
    }

    /** Calls and method references alike. */
    private static List<String> roundings(Stream<JavaClass> types) {
        return types.flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> access.getTargetOwner().isEquivalentTo(Rational.class)
                        && access.getName().equals("approximate"))
                .map(JavaAccess::getDescription)
                .toList();
    }

    @Test
    void theExactMethodsNeverRound() {
        assertThat(roundings(classes.stream()
                        .filter(resideInAnyPackage(packages(List.of(
                                "lp simplex tableau geometry graphdata graphical integer game graph network"))))))
                .isEmpty();
    }

    @Test
    void aRoundingIsFoundInACallAndInAMethodReference() {
        record Rounder(Rational number) {
            double call() {
                return number.approximate();
            }

            DoubleSupplier reference() {
                return number::approximate;
            }
        }
        Rounder half = new Rounder(Rational.of(1, 2));
        assertThat(half.call()).isEqualTo(half.reference().getAsDouble());
        assertThat(roundings(Stream.of(new ClassFileImporter().importClass(Rounder.class))))
                .hasSize(2);
    }
}
