package org.pivotlab.task.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.MoveCommentary;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Reason;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.step.Judgement;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.text.Words;

/**
 * Write a tableau: the first, the next, or the entries that are missing from one. The answer holds the layout in which
 * it was typed, and the text of each box; for the next tableau, the pivot too.
 */
public final class TableauGoal implements PartialGoal {
    public static final String LAYOUT = "layout";
    public static final String ENTERING = "entering";
    public static final String LEAVING = "leaving";

    private static final int MOST_CELLS = 400;

    private enum Kind {
        FIRST,
        NEXT,
        MISSING
    }

    private final Kind kind;
    private final SimplexState state;
    private final Procedure procedure;
    private final List<Move.Pivot> pivots;
    private final List<Cell> missing;
    private final Sentence question;

    private TableauGoal(
            Kind kind,
            SimplexState state,
            Procedure procedure,
            List<Move.Pivot> pivots,
            List<Cell> missing,
            Sentence question) {
        this.question = question;
        this.kind = kind;
        this.state = state;
        this.procedure = procedure;
        this.pivots = pivots;
        this.missing = missing;
    }

    static TableauGoal first(Fields fields, Problem problem) throws InputException {
        SimplexState start = start(fields, problem);
        Procedure procedure = procedure(fields);
        String variant = opening(start, procedure).isPresent() ? "." + Words.spelling(procedure) : "";
        Sentence question = Sentence.say("task.tableau.first" + variant);
        return new TableauGoal(Kind.FIRST, start, procedure, List.of(), List.of(), question);
    }

    static TableauGoal next(Fields fields, Problem problem) throws InputException {
        SimplexState state = reached(fields, problem, fields.whole("after").orElse(0), true);
        Simplex simplex = new Simplex(problem);
        StandardForm form = state.dictionary().form();
        Optional<Variable> entering = LinearGoals.variable(fields, ENTERING, form);
        Optional<Variable> leaving = LinearGoals.variable(fields, LEAVING, form);
        Optional<Rule> rule = fields.choice("rule", Rule.class);
        // A rule fixes the variable that is chosen first; of the ratios that tie, any may be taken.
        Function<Move, Optional<Variable>> first =
                state.situation() == Situation.REPAIRABLE ? Move::leavingIn : Move::enteringIn;
        Stream<Move> moves = entering.isPresent() && leaving.isPresent()
                ? Stream.<Move>of(new Move.Pivot(leaving.get(), entering.get()))
                        .filter(move -> simplex.judge(state, move).isLegal())
                : simplex.goodMoves(state).stream()
                        .filter(move -> rule.stream().allMatch(known -> Plan.of(known).choices(state).stream()
                                .map(first)
                                .anyMatch(first.apply(move)::equals)));
        List<Move.Pivot> pivots = moves.filter(Move.Pivot.class::isInstance)
                .map(Move.Pivot.class::cast)
                .filter(pivot -> entering.stream().allMatch(pivot.entering()::equals)
                        && leaving.stream().allMatch(pivot.leaving()::equals))
                .toList();
        if (pivots.isEmpty()) {
            throw new InputException(fields.place("goal"), "task.tableau.no-pivot");
        }
        Sentence question = entering.map(variable -> Sentence.say("task.tableau.next.entering", variable))
                .orElse(Sentence.EMPTY)
                .then(leaving.map(variable -> Sentence.say("task.tableau.next.leaving", variable))
                        .orElse(Sentence.EMPTY))
                .then(rule.map(known ->
                                Sentence.say("task.tableau.next.rule", Words.say("task.rule." + Words.spelling(known))))
                        .orElseGet(() -> Sentence.say("task.tableau.next")));
        return new TableauGoal(Kind.NEXT, state, procedure(fields), pivots, List.of(), question);
    }

    static TableauGoal missing(Fields fields, Problem problem) throws InputException {
        SimplexState state = reached(fields, problem, fields.whole("after").orElse(Integer.MAX_VALUE), false);
        Dictionary dictionary = state.dictionary();
        StandardForm form = dictionary.form();
        String z = problem.unusedName("z");
        String rhs = problem.unusedName("rhs");
        List<Cell> cells = new ArrayList<>();
        for (String name : fields.names("missing")) {
            String[] parts = name.split("/", -1);
            Optional<Row> row = parts[0].equals(z)
                    ? Optional.of(Row.OBJECTIVE)
                    : form.find(parts[0]).filter(dictionary::isBasic).map(Row::of);
            Optional<Column> column = parts.length != 2
                    ? Optional.empty()
                    : parts[1].equals(rhs)
                            ? Optional.of(Column.RIGHT)
                            : form.find(parts[1]).filter(dictionary::isNonbasic).map(Column::of);
            if (row.isEmpty() || column.isEmpty()) {
                String rows = names(dictionary.basic(), z);
                String columns = names(dictionary.nonbasic(), rhs);
                throw new InputException(fields.place("missing"), "task.tableau.cell", name, rows, columns);
            }
            cells.add(new Cell(row.get(), column.get()));
        }
        if (cells.isEmpty()) {
            throw new InputException(fields.place("missing"), "input.key.missing", "missing");
        }
        return new TableauGoal(
                Kind.MISSING, state, procedure(fields), List.of(), cells, Sentence.say("task.tableau.missing"));
    }

    private static String names(List<Variable> variables, String last) {
        return Stream.concat(variables.stream().map(Variable::name), Stream.of(last))
                .collect(Collectors.joining(", "));
    }

    private static Procedure procedure(Fields fields) throws InputException {
        return fields.choice("method", Procedure.class).orElse(Procedure.ARTIFICIAL);
    }

    private static SimplexState start(Fields fields, Problem problem) throws InputException {
        int rows = problem.rows().size();
        if (rows == 0 || rows * (rows + problem.variables().size()) > MOST_CELLS) {
            throw new InputException(fields.place("goal"), "task.tableau.size", MOST_CELLS);
        }
        return new Simplex(problem).start();
    }

    /** The move from the first dictionary to the first tableau of a method, if it needs one. */
    private static Optional<Move> opening(SimplexState start, Procedure procedure) {
        boolean artificials = procedure == Procedure.ARTIFICIAL || procedure == Procedure.BIG_M;
        return Optional.of(Move.start(procedure))
                .filter(move ->
                        artificials ? start.canTakeArtificials() : start.situation() == Situation.NEEDS_PHASE_ONE);
    }

    /**
     * The state after so many pivots, or at the end. With {@code toPivot}, a change of phase that is due is made too.
     */
    private static SimplexState reached(Fields fields, Problem problem, int after, boolean toPivot)
            throws InputException {
        Simplex simplex = new Simplex(problem);
        SimplexState start = start(fields, problem);
        SimplexState state = opening(start, procedure(fields))
                .map(move -> simplex.apply(start, move))
                .orElse(start);
        Plan plan =
                new Plan(procedure(fields), fields.choice("rule", Rule.class).orElse(Rule.HYBRID));
        int made = 0;
        for (Move move : Solution.from(state, plan).moves()) {
            boolean pivot = move instanceof Move.Pivot;
            if (made == after && (pivot || !toPivot || Move.enteringIn(move).isPresent())) {
                break;
            }
            state = simplex.apply(state, move);
            made += pivot ? 1 : 0;
        }
        if (made < after && after != Integer.MAX_VALUE) {
            throw new InputException(fields.place("after"), "task.tableau.after", made);
        }
        return state;
    }

    @Override
    public Sentence question() {
        return question;
    }

    @Override
    public List<Blank> blanks() {
        return List.of(Blank.of(LAYOUT, Blank.Kind.TABLEAU, Map.of()));
    }

    /** The tableau from which the student pivots, if the task is to write the next. */
    public Optional<Tableau> given(Layout layout) {
        return kind == Kind.NEXT ? Optional.of(Tableau.toWorkIn(state, withAllEntries(layout))) : Optional.empty();
    }

    /**
     * The layout to work in. The revised form is replaced, since it leaves out entries that are needed to choose a
     * pivot, or that may be asked for.
     */
    private Layout withAllEntries(Layout layout) {
        return layout.isRevised() && kind != Kind.FIRST ? Layout.of(Book.CLASSIC) : layout;
    }

    /** The pivot that the answer names, if it names one that can be made. */
    Optional<Move.Pivot> pivot(Map<String, String> answer) {
        StandardForm form = state.dictionary().form();
        return form.find(answer.getOrDefault(LEAVING, ""))
                .flatMap(leaving ->
                        form.find(answer.getOrDefault(ENTERING, "")).map(entering -> new Move.Pivot(leaving, entering)))
                .filter(pivot ->
                        new Simplex(state.problem()).judge(state, pivot).isLegal());
    }

    /** How the tableau that is asked for comes about; empty while its pivot has still to be chosen. */
    public Optional<Derivation> derivation(Layout layout, Map<String, String> answer) {
        return switch (kind) {
            case FIRST ->
                Optional.of(opening(state, procedure)
                        .map(move -> Derivation.of(state, move, layout))
                        .orElseGet(() -> Derivation.first(state, layout)));
            case NEXT -> pivot(answer).map(pivot -> Derivation.of(state, pivot, withAllEntries(layout)));
            // Its entries follow from the problem and the basis, whatever pivots led there.
            case MISSING ->
                Optional.of(Derivation.of(
                        state, new Move.JumpTo(Set.copyOf(state.dictionary().basic())), state, withAllEntries(layout)));
        };
    }

    public List<TableauBox> boxes(Derivation derivation) {
        if (kind != Kind.MISSING) {
            return HandBoxes.ofTableau(derivation, true);
        }
        Tableau tableau = derivation.after();
        // A row of z_j would give the objective row's entry away.
        return missing.stream()
                .flatMap(cell -> cell.row().isObjective() && tableau.rows().contains(Row.ZJ)
                        ? Stream.of(new Cell(Row.ZJ, cell.column()), cell)
                        : Stream.of(cell))
                .filter(tableau::hasNumber)
                .distinct()
                .map(cell -> HandBoxes.required(HandBoxes.ofCell(derivation, cell)))
                .toList();
    }

    public static Layout layoutOf(Map<String, String> answer) {
        return Layout.read(answer.getOrDefault(LAYOUT, "")).orElse(Layout.DICTIONARY);
    }

    /** The first box that is wrong. */
    public Optional<TableauBox> firstSlip(Map<String, String> answer) {
        return derivation(layoutOf(answer), answer).stream()
                .flatMap(derivation -> boxes(derivation).stream())
                .filter(box -> box.slip(answer.getOrDefault(box.id(), "")).isPresent())
                .findFirst();
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        Move.Pivot pivot = pivot(answer).orElse(null);
        if (kind == Kind.NEXT && pivot == null) {
            return new Verdict(Verdict.Status.UNREADABLE, Sentence.say("task.tableau.choose"));
        }
        if (pivot != null && kind == Kind.NEXT && !pivots.contains(pivot)) {
            Judgement<Reason> judgement = new Simplex(state.problem()).judge(state, pivot);
            return judgement.quality() == Judgement.Quality.GOOD
                    ? Verdict.wrong("task.tableau.other-pivot")
                    : Verdict.wrong(
                            "task.tableau.poor-pivot",
                            MoveCommentary.forecast(state, judgement).sentence());
        }
        return firstSlip(answer)
                .map(box -> Verdict.wrong(
                        "hand.slip",
                        box.name(),
                        box.slip(answer.getOrDefault(box.id(), "")).orElseThrow()))
                .orElse(Verdict.DONE);
    }

    /** A part for each box that must be filled in, and one for the pivot. A wrong pivot earns nothing. */
    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        if (kind == Kind.NEXT && pivot(answer).filter(pivots::contains).isEmpty()) {
            return Parts.NONE;
        }
        List<TableauBox> needed = boxes(derivation(layoutOf(answer), answer).orElseThrow()).stream()
                .filter(box -> box.slip("").isPresent()
                        || box.slip(answer.getOrDefault(box.id(), "")).isPresent())
                .toList();
        int right = (int) needed.stream()
                .filter(box -> box.slip(answer.getOrDefault(box.id(), "")).isEmpty())
                .count();
        int pivot = kind == Kind.NEXT ? 1 : 0;
        return new Parts(right + pivot, needed.size() + pivot);
    }

    @Override
    public List<Sentence> hints() {
        return switch (kind) {
            case FIRST -> List.of(Sentence.say("task.hint.tableau.rows"), Sentence.say("task.hint.tableau.objective"));
            case NEXT -> {
                Move.Pivot pivot = pivots.get(0);
                yield List.of(
                        Sentence.say("task.hint.pivot", pivot.entering(), pivot.leaving()),
                        Sentence.say("task.hint.tableau.pivot"));
            }
            case MISSING -> List.of(Sentence.say("task.hint.tableau.inverse"), Sentence.say("task.hint.tableau.costs"));
        };
    }

    private Map<String, String> modelPivot() {
        return pivots.stream()
                .findFirst()
                .map(pivot -> Map.of(
                        ENTERING,
                        pivot.entering().name(),
                        LEAVING,
                        pivot.leaving().name()))
                .orElse(Map.of());
    }

    /** What an exercise sheet shows: the tableau to pivot from, or the one with its gaps. */
    public Optional<Formula> onSheet(Layout layout) {
        if (kind != Kind.MISSING) {
            return given(layout).map(tableau -> new DictionarySheet(tableau).table());
        }
        Derivation derivation = derivation(layout, Map.of()).orElseThrow();
        return Optional.of(new DictionarySheet(derivation.after())
                .tableWithGaps(boxes(derivation).stream().map(TableauBox::cell).collect(Collectors.toSet())));
    }

    public Formula solution(Layout layout) {
        return new DictionarySheet(
                        derivation(layout, modelPivot()).orElseThrow().after())
                .table();
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Map<String, String> answer = new TreeMap<>(modelPivot());
        Layout layout = Layout.of(Book.CLASSIC);
        answer.put(LAYOUT, layout.spelling());
        boxes(derivation(layout, answer).orElseThrow()).forEach(box -> answer.put(box.id(), box.answer()));
        return Optional.of(Demonstration.byAnswer(answer));
    }

    @Override
    public Set<ViewId> spoilers(SimplexState shown) {
        return Set.of(ViewId.DICTIONARY, ViewId.HISTORY, ViewId.CERTIFICATE, ViewId.DUALITY);
    }
}
