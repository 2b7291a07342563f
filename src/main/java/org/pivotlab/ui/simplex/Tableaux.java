package org.pivotlab.ui.simplex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.StageCommentary;
import org.pivotlab.explain.working.RowOperations;
import org.pivotlab.explain.working.WorkingSheet;
import org.pivotlab.explain.working.WorkingStep;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.step.History;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.tableau.DictionaryView;
import org.pivotlab.ui.tableau.DictionaryView.Purpose;
import org.pivotlab.ui.tableau.GridMarks;
import org.pivotlab.ui.tableau.SumPopOver;
import org.pivotlab.ui.tableau.TableauPair;

/**
 * The tableaux on view: the current one, with the one before it while the working is shown, or with the boxes of the
 * next while that is typed by hand.
 */
final class Tableaux {
    final DictionaryView previous;
    final DictionaryView grid;
    final DictionaryView next;
    final TableauPair pair;

    private final ViewContext context;
    private final SimplexModel model;
    private final Map<DictionaryView, List<Object>> shownFor = new HashMap<>();
    private Optional<SumPopOver> popOver = Optional.empty();
    private Optional<Derivation> toType = Optional.empty();
    private List<Object> typingFor = List.of();

    Tableaux(ViewContext context, SimplexModel model) {
        this.context = context;
        this.model = model;
        previous = new DictionaryView(context, "previous");
        grid = new DictionaryView(context, "grid");
        next = new DictionaryView(context, "next");
        pair = new TableauPair(context, previous, grid, next);
        grid.setFocusTraversable(true);
        grid.setAccessibleHelp(Controls.say("dictionary.keys"));
        previous.setOnMouseClicked(event -> previous.cellAt(event.getX(), event.getY())
                .ifPresent(cell -> explain(previous, cell, Optional.empty())));
        model.onSnapshot(snapshot -> hideSum());
    }

    static String title(Layout layout, int number) {
        Book kind = layout.book() == Book.MUPAD || layout.isRevised()
                ? layout.book()
                : layout.isDictionary() ? Book.DICTIONARY : Book.TABLEAU;
        return Controls.say("dictionary.title." + Words.spelling(kind), number);
    }

    /** How the tableau whose boxes are on view follows, if there is one. */
    Optional<Derivation> toType() {
        return toType;
    }

    void show(SimplexSnapshot snapshot, PivotChoice choice, RaiseSlider slider) {
        Layout layout = model.settings.notation.get();
        findWhatToType(snapshot, layout);
        Optional<WorkingSheet> working = model.walkthrough.sheet();
        previous.setVisible(
                working.flatMap(sheet -> sheet.derivation().before()).isPresent()
                        && !working.orElseThrow().derivation().isStart());
        next.setVisible(toType.isPresent());
        grid.setVisible(toType.filter(Derivation::isStart).isEmpty());
        var entry = model.states.history().current();
        if (working.isPresent()) {
            showWorking(working.get());
            pair.caption(
                    title(layout, entry.parent().map(History.Entry::number).orElse(0)),
                    title(layout, entry.number()),
                    false);
            return;
        }
        boolean byHand = model.hand.isOn();
        Tableau tableau = byHand ? Tableau.toWorkIn(snapshot.state(), layout) : new Tableau(snapshot.state(), layout);
        show(grid, tableau, choice, byHand ? Purpose.WRITING : Purpose.PIVOTING);
        DictionarySheet sheet = grid.sheet().orElseThrow();
        GridMarks marks = marks(snapshot, sheet, choice);
        grid.mark(slider.raised().isPresent() ? slider.marks(marks, sheet) : marks);
        toType.ifPresent(derivation -> {
            show(next, derivation.after(), PivotChoice.NONE, Purpose.WRITING);
            next.mark(GridMarks.forBoxes(derivation));
            // The change stays on view when a slip takes the question's place.
            Formula caption = model.hand
                    .changeToType()
                    .map(revised -> StageCommentary.amendment(snapshot.state().problem(), revised))
                    .map(change -> Sentence.say("change.caption", change).unbroken())
                    .orElseGet(() -> Formula.prose(Controls.say("hand.caption")));
            pair.caption("", caption, true);
        });
        if (choice.hint() > 0 || choice.held().isPresent()) {
            grid.revealChoice();
        }
    }

    private void findWhatToType(SimplexSnapshot snapshot, Layout layout) {
        boolean first = model.hand.isFirstToType();
        Optional<Move> move = model.hand.moveToType();
        List<Object> wanted = List.of(snapshot.state(), layout, first, move);
        if (!wanted.equals(typingFor)) {
            typingFor = wanted;
            toType = first
                    ? Optional.of(snapshot.derivation(layout))
                    : move.map(made -> Derivation.of(snapshot.state(), made, layout));
        }
    }

    private void show(DictionaryView view, Tableau tableau, PivotChoice choice, Purpose purpose) {
        boolean revised = tableau.layout().isRevised();
        // By hand, the epsilons are not typed.
        Rule rule = purpose == Purpose.PIVOTING ? model.settings.rule.get() : Rule.DANTZIG;
        List<Object> wanted = List.of(
                tableau.state(),
                tableau.layout(),
                rule,
                context.dialect().get(),
                purpose,
                revised ? List.of(choice.entering(), choice.leaving()) : List.of());
        if (!wanted.equals(shownFor.put(view, wanted))) {
            DictionarySheet sheet = new DictionarySheet(tableau, rule, choice.entering(), choice.leaving());
            view.show(
                    purpose == Purpose.WRITING
                                    || (purpose == Purpose.READING
                                            && tableau.layout().isTable())
                            ? sheet.low()
                            : sheet,
                    purpose);
        }
    }

    private void showWorking(WorkingSheet working) {
        Derivation derivation = working.derivation();
        WorkingStep step = working.step(model.walkthrough.position());
        PivotChoice made = derivation
                .move()
                .map(move -> PivotChoice.of(
                        move, derivation.before().orElseThrow().state().situation() == Situation.REPAIRABLE))
                .orElse(PivotChoice.NONE);
        derivation.before().filter(before -> previous.isVisible()).ifPresent(before -> {
            show(previous, before, made, Purpose.READING);
            Set<Row> used =
                    step
                            .used()
                            .filter(row -> !row.basic().equals(made.leaving())
                                    || row.basic().isEmpty())
                            .stream()
                            .collect(Collectors.toSet());
            previous.mark(GridMarks.chosen(made.entering(), made.leaving()).working(Set.of(), used));
        });
        show(grid, derivation.after(), PivotChoice.NONE, Purpose.READING);
        Set<Row> unwritten = model.walkthrough.unwritten();
        GridMarks marks = GridMarks.NONE.working(unwritten, step.written());
        if (derivation.layout().has(Layout.Option.OPERATIONS_COLUMN)
                && derivation.pivot().isPresent()) {
            DictionarySheet.Margin all = new RowOperations(derivation).margin();
            Map<Row, Formula> done = new HashMap<>(all.notes());
            done.keySet().removeAll(unwritten);
            marks = marks.beside(new DictionarySheet.Margin(all.heading(), done), Map.of());
        }
        grid.mark(marks);
    }

    private GridMarks marks(SimplexSnapshot snapshot, DictionarySheet sheet, PivotChoice choice) {
        GridMarks marks = GridMarks.chosen(choice.entering(), choice.leaving());
        Layout layout = sheet.layout();
        Variable first = choice.first().orElse(null);
        boolean typing = model.hand.ratiosToType().isPresent();
        if (first == null || typing || !(model.isCoached() || choice.hint() > 1 || model.hand.hasTypedRatios())) {
            if (layout.isTable() && (typing ? !choice.rowFirst() : layout.has(Layout.Option.RATIO_COLUMN))) {
                return marks.headed(DictionarySheet.headingKey(layout, "ratio"));
            }
            return !typing && layout.has(Layout.Option.OPERATIONS_COLUMN)
                    ? marks.beside(new RowOperations(snapshot.derivation(layout)).margin(), Map.of())
                    : marks;
        }
        if (choice.rowFirst()) {
            Map<Variable, Formula> ratios = new HashMap<>(sheet.dualRatios(first));
            choice.second()
                    .ifPresent(second -> ratios.computeIfPresent(second, (unused, ratio) -> ratio.boldIn(Tone.PLAIN)));
            return marks.under(ratios);
        }
        DictionarySheet.Margin margin = sheet.ratios(first);
        Map<Row, Formula> ratios = new HashMap<>(margin.notes());
        choice.second()
                .ifPresent(
                        second -> ratios.computeIfPresent(Row.of(second), (unused, ratio) -> ratio.boldIn(Tone.PLAIN)));
        return marks.beside(new DictionarySheet.Margin(margin.heading(), ratios), Map.of());
    }

    /** Shows the sum of the number at a place, and says whether there is one. */
    boolean explain(DictionaryView view, Cell place, Optional<SumPopOver.Action> action) {
        Cell cell = view.numberAt(place).orElse(null);
        SimplexSnapshot snapshot = model.states.snapshot().get().orElse(null);
        if (cell == null || snapshot == null) {
            return false;
        }
        Layout layout = model.settings.notation.get();
        Derivation derivation = view.equals(previous)
                ? derivation(model.states.history().current().parent().orElseThrow(), layout)
                : snapshot.derivation(layout);
        // Made when first needed, so that its library does not slow a lesson's opening.
        popOver = popOver.or(() -> Optional.of(new SumPopOver(context)));
        popOver.orElseThrow()
                .show(
                        new SumPopOver.Source(
                                view,
                                derivation,
                                Optional.of(previous).filter(before -> before.isVisible() && view.equals(grid))),
                        cell,
                        action);
        return true;
    }

    private Derivation derivation(History.Entry<SimplexState, Move, SimplexSummary> entry, Layout layout) {
        var history = model.states.history();
        return entry.parent()
                .map(parent -> Derivation.of(
                        history.stateAt(parent), entry.move().orElseThrow(), history.stateAt(entry), layout))
                .orElseGet(() -> Derivation.first(history.stateAt(entry), layout));
    }

    void hideSum() {
        popOver.ifPresent(SumPopOver::hide);
    }
}
