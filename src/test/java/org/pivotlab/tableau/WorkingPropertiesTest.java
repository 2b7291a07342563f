package org.pivotlab.tableau;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.Samples;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.working.Sums;
import org.pivotlab.explain.working.WorkingSheet;
import org.pivotlab.explain.working.WorkingStep;
import org.pivotlab.formula.Formula;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sign;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.Calculation.Operand;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.task.worksheet.NewVariable;
import org.pivotlab.util.Lists;

/** The working is redone here from what it states, in plain fractions with a large number for M, for every layout and method. */
class WorkingPropertiesTest {
    private static final Rational M = Rational.of(1_000_003);

    /** Most sums come up again in every layout. */
    private static final Map<String, LinearExpression> READ = new HashMap<>();

    @AfterAll
    static void freeTheHeap() {
        READ.clear();
    }

    static Stream<Layout> layouts() {
        Random random = new Random(5);
        Stream<Layout> mixed = Stream.generate(() -> {
            Layout layout = Layout.of(Book.CLASSIC);
            for (Layout.Option option : Layout.Option.values()) {
                layout = layout.with(option, random.nextBoolean());
            }
            return layout;
        });
        return Stream.concat(Stream.of(Book.values()).map(Layout::of), mixed.limit(8));
    }

    private static List<Derivation> steps(Layout layout, int seeds, UnaryOperator<Problem> change) {
        List<Derivation> steps = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            for (Procedure procedure : Procedure.values()) {
                SimplexState start = new Simplex(change.apply(Samples.random(seed, 3, 4))).start();
                steps.add(Derivation.first(start, layout));
                for (Move move :
                        layout.solve(start, new Plan(procedure, Rule.HYBRID)).moves()) {
                    steps.add(Derivation.of(steps.get(steps.size() - 1).after().state(), move, layout));
                }
            }
        }
        assertThat(steps.stream().filter(step -> step.pivot().isPresent())).hasSizeGreaterThan(seeds);
        return steps;
    }

    /** Each kind of change, at the end of every method, whatever the outcome. */
    private static List<Derivation> changes(Layout layout) {
        List<Derivation> changes = new ArrayList<>();
        for (int seed = 0; seed < Samples.runs(20); seed++) {
            Problem problem = Samples.random(seed, 3, 4);
            Procedure procedure = List.of(Procedure.values()).get(seed % Procedure.values().length);
            SimplexState end = layout.solve(new Simplex(problem).start(), new Plan(procedure, Rule.HYBRID))
                    .state();
            List<Problem> revisions = new ArrayList<>();
            Parameter.all(problem).forEach(number -> revisions.add(number.set(problem, Rational.of(23, 2))));
            List<Rational> column = Lists.tabulate(problem.rows().size(), i -> Rational.of(i + 2));
            revisions.add(new NewVariable("fresh", Rational.of(7), column).addedTo(problem));
            for (Relation relation : Relation.values()) {
                LinearExpression left =
                        problem.objective().with(problem.variables().get(0), Rational.of(3));
                revisions.add(problem.withRow(
                        new Constraint("added", LinearExpression.of(left.terms()), relation, Rational.ONE)));
            }
            revisions.stream()
                    .filter(revised -> end.canAmend())
                    .forEach(revised -> changes.add(Derivation.of(end, new Move.Amend(revised), layout)));
        }
        assertThat(changes).isNotEmpty();
        return changes;
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void afterAChangeEveryNumberThatDiffersHasABoxAndAStepAndItsSumIsRight(Layout layout) {
        for (Derivation step : changes(layout)) {
            Change change = step.change().orElseThrow();
            List<Cell> boxed = HandBoxes.ofTableau(step, true).stream()
                    .map(TableauBox::cell)
                    .toList();
            boxed.forEach(cell -> check(step, cell));
            List<WorkingStep> parts = new WorkingSheet(step).steps();
            assertThat(parts.stream().flatMap(part -> part.written().stream()))
                    .containsAll(boxed.stream().map(Cell::row).toList());
            parts.stream()
                    .filter(part -> part.title().text().contains("clear the columns"))
                    .forEach(part -> addsUp(((Formula.Table) part.lines()).lines()));
            List<Cell> differing = step.after().rows().stream()
                    .filter(row -> !row.equals(Row.COSTS))
                    .flatMap(row -> step.after().entryColumns().stream().map(column -> new Cell(row, column)))
                    .filter(step.after()::hasNumber)
                    .filter(cell -> change.old(cell)
                            .filter(old -> !old.equals(step.after().at(cell)))
                            .isPresent())
                    // An equation that had an artificial has two slacks again, and its column of the inverse moves.
                    .filter(cell -> cell.column().equation().isEmpty()
                            || step.after().dictionary().equations().stream()
                                    .noneMatch(step.after().dictionary().form()::hasTwin))
                    .toList();
            assertThat(boxed).isNotEmpty().containsAll(differing);
        }
    }

    private static Rational plain(BigM number) {
        return number.m().times(M).plus(number.plain());
    }

    /** Reads a written sum with the reader of problems, which knows nothing of the working. */
    private static LinearExpression read(String sum) {
        String text = sum.replace("−", "-").replace("×", "*").replace("÷", "/").replaceAll("M(?!\\w)", "(" + M + ")");
        return READ.computeIfAbsent(
                text, unused -> Samples.problem("max 0 unused + " + text).objective());
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyWrittenSumGivesItsNumberFromNumbersThatAreWhereItSays(Layout layout) {
        for (Derivation step : steps(layout, Samples.runs(25), problem -> problem)) {
            Tableau after = step.after();
            for (Row row : after.rows()) {
                for (Column column : after.columns()) {
                    Cell cell = new Cell(row, column);
                    if (after.hasNumber(cell)) {
                        check(step, cell);
                    }
                }
            }
        }
    }

    private static void check(Derivation step, Cell cell) {
        Calculation sum = step.calculation(cell);
        assertThat(Sums.reason(step, cell).text()).endsWith(".");
        if (sum.terms().isEmpty()) {
            return;
        }
        String written = Sums.terms(sum, false).text();
        assertThat(read(written).constant())
                .as(written)
                .isEqualTo(plain(step.after().at(cell)));
        for (Operand operand : sum.operands()) {
            Tableau holder = operand.old() ? step.before().orElseThrow() : step.after();
            operand.cell().filter(at -> holder.columns().contains(at.column())).ifPresent(at -> assertThat(
                            plain(operand.value()).abs())
                    .isEqualTo(plain(holder.at(at)).abs()));
        }
    }

    /** With names that the reader takes: no equation's two slacks, and no halves of a free variable. */
    private static Problem withPlainNames(Problem problem) {
        return new Problem(
                problem.sense(),
                problem.objective(),
                problem.rows().stream()
                        .map(row -> row.relation() == Relation.EQUAL
                                ? new Constraint(row.name(), row.left(), Relation.AT_LEAST, row.right())
                                : row)
                        .toList(),
                problem.variables().stream().collect(Collectors.toMap(name -> name, name -> Sign.NONNEGATIVE)));
    }

    private static Map<String, Rational> row(Tableau tableau, Row row) {
        Map<String, Rational> terms = new HashMap<>();
        tableau.entryColumns()
                .forEach(column ->
                        terms.put(column.variable().map(Variable::name).orElse(""), plain(tableau.at(row, column))));
        terms.values().removeIf(Rational::isZero);
        return terms;
    }

    private static Map<String, Rational> row(String written) {
        Map<String, Rational> terms = new HashMap<>(read(written).terms());
        terms.put("", read(written).constant());
        terms.values().removeIf(Rational::isZero);
        return terms;
    }

    @Test
    void eachLineOfASubstitutionIsTheNewRowAndTheFirstIsTheOldRowWithTheBracketInIt() {
        int lines = 0;
        for (Derivation step : steps(Layout.DICTIONARY, 120, WorkingPropertiesTest::withPlainNames)) {
            for (WorkingStep part : new WorkingSheet(step).steps()) {
                if (part.title().text().contains("ultiply out")) {
                    Row written = part.written().iterator().next();
                    List<String> sides = part.lines()
                            .text()
                            .lines()
                            .map(line -> line.substring(line.indexOf('=') + 1))
                            .toList();
                    // An objective that comes back starts as it was first written.
                    for (String side : sides.subList(step.pivot().isPresent() ? 0 : 1, sides.size())) {
                        assertThat(row(side)).as(side).isEqualTo(row(step.after(), written));
                        lines++;
                    }
                    step.pivot().ifPresent(pivot -> assertThat(row(withoutBracket(part.lines(), pivot.entering())))
                            .isEqualTo(row(step.before().orElseThrow(), written)));
                }
            }
        }
        assertThat(lines).isGreaterThan(Samples.runs(1000));
    }

    private static String withoutBracket(Formula lines, Variable entering) {
        Formula side = ((Formula.Table) lines).lines().get(0).cells().get(1);
        return replaced(side, entering).replaceFirst("^\\s*=", "");
    }

    private static String replaced(Formula formula, Variable entering) {
        if (formula instanceof Formula.Row row) {
            return row.parts().stream().map(part -> replaced(part, entering)).collect(Collectors.joining());
        }
        return formula instanceof Formula.Marked ? entering.name() : formula.raw();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void theStepsWriteEveryRowAndTheirColumnsAddUp(Layout layout) {
        for (Derivation step : steps(layout, Samples.runs(25), problem -> problem)) {
            List<WorkingStep> parts = new WorkingSheet(step).steps();
            if (step.pivot().isPresent() || step.isStart() || step.move().orElseThrow() instanceof Move.StartPhaseTwo) {
                assertThat(parts.stream().flatMap(part -> part.written().stream()))
                        .containsAll(step.after().rows().stream()
                                .filter(Row::isEquation)
                                .toList());
            }
            for (WorkingStep part : parts) {
                if (part.title().text().matches("(?s).*(Clear the|clear the columns).*")) {
                    addsUp(((Formula.Table) part.lines()).lines());
                }
            }
        }
    }

    private static void addsUp(List<Formula.Line> lines) {
        for (int j = 1; j < lines.get(0).cells().size(); j++) {
            int column = j;
            List<Rational> numbers = lines.stream()
                    .skip(1)
                    .map(line -> read(line.cells().get(column).text()).constant())
                    .toList();
            assertThat(Rational.sum(numbers.subList(0, numbers.size() - 1))).isEqualTo(numbers.get(numbers.size() - 1));
        }
    }
}
