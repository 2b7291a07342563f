package org.pivotlab.topic.graph.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.network.Allocation;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.NetworkSimplex;
import org.pivotlab.network.Potentials;
import org.pivotlab.network.Transportation;
import org.pivotlab.network.Tree;

/** A transportation table: during the start with what is left and the penalties, and then with u, v and the indices. */
final class TransportSheet {
    /** A line under the table, and a column at its right. */
    private record Margin(Formula beside, Formula under, IntFunction<Formula> entry) {}

    private final TransportPresenter presenter;
    private final CostTable table;
    private final GraphDisplay<Transportation.State> display;
    private final Transportation.State state;
    private final Optional<Tree> tree;
    private final Optional<Potentials> potentials;
    private final Optional<Loop> loop;
    private final Optional<BoxForm> form;

    /** The cells that the student may take next, if they are coached. */
    private final List<Integer> advised;

    TransportSheet(TransportPresenter presenter, GraphDisplay<Transportation.State> display) {
        this.presenter = presenter;
        this.display = display;
        table = presenter.method().table();
        state = display.state();
        tree = state.simplex().tree();
        potentials = tree.map(known -> new Potentials(table, known));
        loop = Loop.of(table, display);
        form = presenter.form(display);
        advised = (display.coached() && loop.isEmpty()) ? goodCells() : List.of();
    }

    private List<Integer> goodCells() {
        Transportation method = presenter.method();
        if (method.stage(state) == Transportation.Stage.ZEROS && state.rule().isPresent()) {
            return method.placesForZero(state);
        }
        return method.simplex().stage(state.simplex()) == NetworkSimplex.Stage.IMPROVABLE
                ? tree.orElseThrow().improving()
                : List.of();
    }

    private Optional<Formula> slot(String id) {
        return form.flatMap(boxes -> boxes.slot(id));
    }

    private boolean isAsking(Verb verb) {
        return form.filter(boxes -> boxes.move().verb() == verb).isPresent();
    }

    private boolean isBroken() {
        return tree.filter(known -> !known.broken().isEmpty()).isPresent();
    }

    private Optional<Rational> amount(int cell) {
        if (potentials.isPresent()) {
            Potentials known = potentials.get();
            return tree.orElseThrow().arcs().contains(known.arc(cell))
                    ? Optional.of(known.amount(cell))
                    : Optional.empty();
        }
        return state.allocation().shipments().stream()
                .filter(shipment -> shipment.cell() == cell)
                .findFirst()
                .map(Allocation.Shipment::amount);
    }

    private Optional<Loop> through(int cell) {
        return loop.filter(known -> known.shown().contains(cell));
    }

    private Optional<Tone> tint(int cell) {
        return through(cell)
                .map(known -> known.gains(cell) ? Tone.ENTERING : Tone.LEAVING)
                .or(() -> amount(cell).map(amount -> amount.signum() < 0 ? Tone.WARNING : Tone.ACCENT))
                .or(() -> (tree.isEmpty() && display.draft().items().contains(cell))
                        ? Optional.of(Tone.ACCENT)
                        : Optional.empty());
    }

    /** As "15 − θ" on the loop. */
    private Optional<Formula> shipped(int cell) {
        Optional<Formula> amount = amount(cell).map(Formulas::brief);
        return through(cell)
                .map(known -> row(
                        amount.orElse(EMPTY), upright(known.gains(cell) ? "+" : Formulas.MINUS), TransportSums.THETA))
                .or(() -> amount)
                .map(shown -> shown.boldIn(tint(cell).orElse(Tone.PLAIN)));
    }

    private Formula index(int cell) {
        if (potentials.isEmpty()) {
            return advised.contains(cell) ? upright("?").boldIn(Tone.ENTERING) : EMPTY;
        } else if (isBroken() || isAsking(Verb.PRICES) || loop.isPresent()) {
            return EMPTY;
        }
        Formula index = Formulas.brief(potentials.get().index(cell));
        return advised.contains(cell) ? index.boldIn(Tone.ENTERING) : index;
    }

    /** Points to the loop's next corner. */
    private Formula arrow(int cell) {
        return through(cell)
                .flatMap(known -> known.after(cell))
                .map(next -> {
                    if (table.row(next) == table.row(cell)) {
                        return table.column(next) > table.column(cell) ? "→" : "←";
                    }
                    return table.row(next) > table.row(cell) ? "↓" : "↑";
                })
                .map(sign -> prose(sign).boldIn(tint(cell).orElseThrow()))
                .orElse(EMPTY);
    }

    private Formula cell(int cell) {
        Formula cost = Formulas.bracketed(
                Formulas.brief(potentials.map(known -> known.cost(cell)).orElseGet(() -> table.entry(cell))));
        boolean starting = tree.isEmpty();
        boolean closed =
                starting && amount(cell).isEmpty() && !state.allocation().isOpen(cell);
        Optional<Formula> slot = slot("amount-" + cell);
        // While its new amount is typed, a corner shows its old one in place of its cost.
        Formula above = (slot.isPresent() && !starting)
                ? shipped(cell).orElseThrow()
                : row(arrow(cell), cost.in((starting && !closed) ? Tone.PLAIN : Tone.MUTED));
        Formula below = slot.or(() -> slot("index-" + cell))
                .or(() -> shipped(cell))
                .orElseGet(
                        () -> (closed && !advised.contains(cell)) ? upright("×").in(Tone.MUTED) : index(cell));
        int arc = potentials.map(known -> known.arc(cell)).orElse(cell);
        return display.cell(stacked(above, below), presenter.words.arc(arc), tint(cell));
    }

    /** The cell keeps its height and a least width when its second line is empty, so that the table holds still. */
    private static Formula stacked(Formula above, Formula below) {
        List<Line> lines = Stream.of(above, below)
                .map(line -> Line.of(Formulas.centred(row(upright(""), line)), EMPTY))
                .toList();
        return new Formula.Matrix(new Formula.Table(lines), false, false);
    }

    private List<Margin> margins() {
        List<Margin> margins = new ArrayList<>(List.of(new Margin(
                muted("graph.network.supply"),
                muted("graph.network.demand"),
                line -> Formulas.brief(table.amount(line)))));
        Allocation allocation = state.allocation();
        if (potentials.isPresent()) {
            if (!isBroken()) {
                margins.add(
                        new Margin(italic("u").in(Tone.OBJECTIVE), italic("v").in(Tone.OBJECTIVE), this::price));
            }
            return margins;
        }
        if (!allocation.shipments().isEmpty()) {
            margins.add(new Margin(
                    muted("transport.left"), muted("transport.left"), line -> Formulas.brief(allocation.left(line))
                            .in(allocation.left(line).isZero() ? Tone.MUTED : Tone.PLAIN)));
        }
        List<Allocation.Penalty> penalties = display.is(Verb.VOGEL) ? allocation.penalties() : List.of();
        if (!penalties.isEmpty()) {
            List<Allocation.Penalty> largest = display.coached() ? allocation.largestPenalties() : List.of();
            margins.add(new Margin(muted("transport.penalty"), muted("transport.penalty"), line -> penalties.stream()
                    .filter(penalty -> penalty.line() == line)
                    .findFirst()
                    .map(penalty -> penalty(penalty, largest.contains(penalty)))
                    .orElse(EMPTY)));
        }
        return margins;
    }

    private Formula penalty(Allocation.Penalty penalty, boolean largest) {
        Formula amount = penalty.amount().map(Formulas::brief).orElse(italic("M"));
        return slot("penalty-" + penalty.line())
                .orElse(largest ? amount.boldIn(Tone.ENTERING) : amount.in(Tone.OBJECTIVE));
    }

    private Formula price(int line) {
        return slot("price-" + line)
                .orElseGet(
                        () -> Formulas.brief(potentials.orElseThrow().of(line)).in(Tone.OBJECTIVE));
    }

    private Formula name(int line) {
        return display.cell(prose(table.graph().name(line)), presenter.words.node(line), Optional.empty());
    }

    private static Formula padded(Formula entry) {
        return row(Formula.gap(0.3), Formulas.centred(entry), Formula.gap(0.3));
    }

    GraphPane pane() {
        List<Margin> margins = margins();
        List<Formula> heading = new ArrayList<>(List.of(EMPTY));
        table.columns().forEach(column -> heading.add(name(column)));
        margins.forEach(margin -> heading.add(padded(margin.beside())));
        List<Line> lines = new ArrayList<>(List.of(Line.of(heading)));
        for (int row : table.rows()) {
            if (state.balanced() || !table.dummyRow().equals(Optional.of(row))) {
                List<Formula> cells = new ArrayList<>(List.of(name(row)));
                table.columns()
                        .forEach(column -> cells.add(table.cell(row, column)
                                .map(this::cell)
                                .orElse(Formulas.centred(upright("–").in(Tone.MUTED)))));
                margins.forEach(margin -> cells.add(padded(margin.entry().apply(row))));
                lines.add(Line.of(cells).underRule());
            }
        }
        for (Margin margin : margins) {
            Line line = Tables.line(
                    padded(margin.under()),
                    table.columns(),
                    column -> padded(margin.entry().apply(column)));
            lines.add(margin.equals(margins.get(0)) ? line.underRule() : line);
        }
        return GraphPane.of(paneName(), presenter.asTyped(new Formula.Table(lines)));
    }

    private String paneName() {
        if (tree.filter(Tree::isPhaseOne).isPresent()) {
            return "table.phase-one";
        }
        return (table.network().maximizing() ? "table.profits" : "table.costs") + (tree.isEmpty() ? ".start" : "");
    }
}
