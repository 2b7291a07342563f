package org.pivotlab.explain.working;

import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Symbols;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.RatioTest;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.util.Lists;

/** The steps by which a tableau follows from the one before it. Each is written only when it is asked for. */
public final class WorkingSheet {
    private final Derivation derivation;
    private final Tableau after;
    private final Layout layout;
    private final List<Supplier<WorkingStep>> steps = new ArrayList<>();
    private final Map<Integer, WorkingStep> known = new HashMap<>();
    private int choosing;

    public WorkingSheet(Derivation derivation) {
        this.derivation = derivation;
        after = derivation.after();
        layout = after.layout();
        Move move = derivation.move().orElse(null);
        if (move != null) {
            ratioTest(derivation.before().orElseThrow(), move);
        }
        if (move instanceof Move.Pivot) {
            pivot();
        } else if (derivation.change().isPresent()) {
            steps.addAll(new ChangeWorking(derivation).steps());
        } else if (derivation.isStart()) {
            Introductions introductions = new Introductions(derivation);
            after.dictionary().basic().forEach(first -> steps.add(() -> introductions.row(first)));
            objectives();
        } else if (move instanceof Move.StartPhaseTwo
                || (move instanceof Move.StartDual && after.state().isPhaseOne())) {
            nextPhase();
        }
    }

    /** Whether a move has any working, found without writing it. */
    public static boolean exists(Optional<Move> move, SimplexState after) {
        return move.stream()
                .noneMatch(
                        made -> made instanceof Move.JumpTo || (made instanceof Move.StartDual && !after.isPhaseOne()));
    }

    public Derivation derivation() {
        return derivation;
    }

    /** The number of steps: zero for a move that has no arithmetic to show, such as a jump. */
    public int size() {
        return steps.size();
    }

    /** The number of steps, at the start, that only lead to the choice of the pivot. */
    public int choosing() {
        return choosing;
    }

    public WorkingStep step(int position) {
        return known.computeIfAbsent(position, unused -> steps.get(position).get());
    }

    public List<WorkingStep> steps() {
        return Lists.tabulate(size(), this::step);
    }

    private void ratioTest(Tableau before, Move move) {
        Situation situation = before.state().situation();
        Optional<Variable> entering = Move.enteringIn(move);
        if (layout.isRevised() && entering.isPresent()) {
            steps.add(() -> column(before, entering.get()));
        }
        (situation == Situation.REPAIRABLE ? Move.leavingIn(move) : entering)
                .filter(chosen -> situation != Situation.AUXILIARY_MUST_LEAVE)
                .ifPresent(chosen -> steps.add(() -> ratios(new RatioTest(before, chosen), move)));
        choosing = steps.size();
    }

    private static WorkingStep column(Tableau before, Variable entering) {
        Derivation own = new Derivation(Optional.empty(), Optional.empty(), before);
        List<Cell> cells = before.dictionary().basic().stream()
                .map(row -> new Cell(Row.of(row), Column.of(entering)))
                .toList();
        return WorkingStep.of(Sentence.say("working.column", entering), sums(own, cells, true));
    }

    private static WorkingStep ratios(RatioTest test, Move move) {
        Optional<Variable> taken = test.isDual() ? Move.enteringIn(move) : Move.leavingIn(move);
        boolean lifting = !test.isDual() && !test.tableau().dictionary().isFeasible();
        List<Line> lines = new ArrayList<>();
        for (Variable candidate : test.candidates()) {
            Formula note = taken.equals(Optional.of(candidate))
                    ? phrase(test.isDual() ? "working.enters" : "working.leaves")
                            .boldIn(test.isDual() ? Tone.ENTERING : Tone.LEAVING)
                    : EMPTY;
            lines.add(Line.of(
                    label(Formulas.name(candidate)), ratio(test, candidate).unbroken(), row(gap(0.8), note)));
        }
        String key = test.isDual() ? "working.ratios.dual" : lifting ? "working.ratios.lifting" : "working.ratios";
        SimplexState state = test.tableau().state();
        Sentence why = state.situation() == Situation.IMPROVABLE && state.improves(test.chosen())
                ? Sentence.say(
                        "working.why",
                        test.chosen(),
                        Symbols.of(test.tableau().at(Row.OBJECTIVE, Column.of(test.chosen()))),
                        Names.of(test.tableau().objective()))
                : Sentence.EMPTY;
        return WorkingStep.of(
                why.then(Sentence.say(key, test.chosen())), lines.isEmpty() ? EMPTY : new Formula.Table(lines));
    }

    /** A ratio's sum, or why there is none. */
    public static Sentence ratio(RatioTest test, Variable candidate) {
        Tableau tableau = test.tableau();
        return test.calculation(candidate)
                .map(sum -> Sentence.of(Sums.written(sum, false)))
                .orElseGet(() -> {
                    boolean lifting = test.isDual()
                            || tableau.dictionary().value(candidate).signum() < 0;
                    String variant =
                            (lifting ? ".lift" : "") + (tableau.layout().isDictionary() ? ".dictionary" : "");
                    return Sentence.say("working.no-ratio" + variant, Symbols.of(tableau.at(test.bottom(candidate))));
                });
    }

    private static Formula label(Formula name) {
        return row(Formulas.FILL, name, upright(":"), gap(0.6));
    }

    /** One line for each cell, named by its row or by its column. */
    static Formula sums(Derivation derivation, List<Cell> cells, boolean byRow) {
        DictionarySheet sheet = new DictionarySheet(derivation.after());
        return new Formula.Table(cells.stream()
                .map(cell -> {
                    Calculation sum = derivation.calculation(cell);
                    return Line.of(
                            label(byRow ? sheet.label(cell.row()) : sheet.title(cell.column())),
                            sum.terms().isEmpty()
                                    ? Symbols.of(derivation.after().at(cell))
                                    : Sums.written(sum, false));
                })
                .toList());
    }

    private void pivot() {
        Function<Row, WorkingStep> pivoted =
                layout.isDictionary() ? new Substitutions(derivation)::pivoted : new RowOperations(derivation)::pivoted;
        for (Row row : derivation.rowsInOrder()) {
            if (row.isEquation() && !isFromCosts(row)) {
                steps.add(() -> pivoted.apply(row).from(derivation.source(row)));
            }
        }
        fromCosts();
    }

    /** Whether the layout works this row out afresh from the costs, and not by a row operation. */
    private boolean isFromCosts(Row row) {
        return row.equals(Row.OBJECTIVE) && (layout.isRevised() || layout.has(Layout.Option.ZJ_ROW));
    }

    private void fromCosts() {
        if (layout.isRevised()) {
            addSums("working.multipliers", Row.OBJECTIVE, Optional::isEmpty, Set.of());
            addSums("working.reduced-costs", Row.OBJECTIVE, Optional::isPresent, Set.of(Row.OBJECTIVE));
        } else if (layout.has(Layout.Option.ZJ_ROW)) {
            Predicate<Variable> nonbasic = after.dictionary()::isNonbasic;
            String key = after.sign(Row.OBJECTIVE) > 0 ? "working.cj-zj" : "working.zj-cj";
            addSums("working.zj", Row.ZJ, variable -> variable.stream().allMatch(nonbasic), Set.of(Row.ZJ));
            addSums(key, Row.OBJECTIVE, variable -> variable.stream().anyMatch(nonbasic), Set.of(Row.OBJECTIVE));
        }
    }

    /** Adds a step that works out some of a row's cells. They are chosen by their column's variable, if it has one. */
    private void addSums(String key, Row row, Predicate<Optional<Variable>> wanted, Set<Row> written) {
        steps.add(() -> {
            List<Cell> cells = after.entryColumns().stream()
                    .filter(column -> wanted.test(column.variable()))
                    .map(column -> new Cell(row, column))
                    .toList();
            Formula sums = cells.isEmpty() ? EMPTY : sums(derivation, cells, false);
            return new WorkingStep(Sentence.say(key), sums, written, Optional.empty());
        });
    }

    private void objectives() {
        Introductions introductions = new Introductions(derivation);
        for (Row row : after.rows().stream().filter(Row::isObjective).toList()) {
            steps.add(() -> introductions.objective(row));
            if (!layout.isDictionary()
                    && !isFromCosts(row)
                    && !derivation.costly(row).isEmpty()) {
                steps.add(() -> new RowOperations(derivation).pricedOut(row));
            }
        }
        fromCosts();
    }

    private void nextPhase() {
        Tableau before = derivation.before().orElseThrow();
        List<Variable> dropped = Equations.variables(before.dictionary()).stream()
                .filter(Variable::isHelper)
                .toList();
        boolean ready = before.state().hasBigM() || before.rows().contains(Row.REAL_OBJECTIVE);
        String key = dropped.isEmpty() ? "working.keep" : ready ? "working.drop.ready" : "working.drop";
        Set<Row> kept = after.rows().stream()
                .filter(row -> ready || row.basic().isPresent())
                .collect(Collectors.toSet());
        steps.add(() -> new WorkingStep(Sentence.say(key, Formulas.names(dropped)), EMPTY, kept, Optional.empty()));
        if (!ready) {
            objectives();
        }
    }
}
