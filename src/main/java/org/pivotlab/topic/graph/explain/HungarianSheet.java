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
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Tables;
import org.pivotlab.explain.graph.GraphPane;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphMove.Verb;
import org.pivotlab.network.CostTable;
import org.pivotlab.network.Hungarian;
import org.pivotlab.util.Lists;

/** An assignment's reduced table with its lines, and the table as it was given, with u and v. */
final class HungarianSheet {
    private final HungarianPresenter presenter;
    private final Hungarian method;
    private final CostTable table;
    private final GraphDisplay<Hungarian.State> display;
    private final Hungarian.State state;
    private final Optional<BoxForm> form;
    private final List<Integer> lines;
    private final List<Integer> assigned;

    HungarianSheet(HungarianPresenter presenter, GraphDisplay<Hungarian.State> display) {
        this.presenter = presenter;
        this.display = display;
        method = presenter.method();
        table = method.table();
        state = display.state();
        form = presenter.form(display);
        lines = Lists.concat(state.lines(), display.picked(Verb.LINES));
        assigned = Lists.concat(state.assigned(), display.picked(Verb.ASSIGN));
    }

    private Optional<Formula> slot(String id) {
        return form.flatMap(boxes -> boxes.slot(id));
    }

    /** A line is marked by a sign at its name as well as by its tint. */
    private Formula name(int line, boolean withLines) {
        int copies = Hungarian.copies(table, line);
        Formula name = prose(table.graph().name(line) + (copies > 1 ? " ×" + copies : ""));
        boolean drawn = withLines && lines.contains(line);
        return display.cell(
                drawn ? row(name, prose(table.isRow(line) ? " →" : " ↓")).boldIn(Tone.ACCENT) : name,
                presenter.words.node(line),
                drawn ? Optional.of(Tone.ACCENT) : Optional.empty());
    }

    private Formula reduced(int cell) {
        Rational entry = presenter.shown(state, cell);
        Formula number = Formulas.brief(entry);
        if (assigned.contains(cell)) {
            return display.cell(padded(chosen(number)), presenter.words.arc(cell), Optional.of(Tone.GOOD));
        }
        boolean zero = entry.isZero() && state.stage() != Hungarian.Stage.ROWS;
        Formula content = slot("entry-" + cell)
                .map(slot -> row(number.in(Tone.MUTED), Formula.gap(0.2), slot))
                .orElse(zero ? number.boldIn(Tone.PLAIN) : number);
        int crossings = method.crossings(lines, cell);
        return display.cell(
                row(Formula.gap(0.6), content, Formula.gap(0.6)),
                presenter.words.arc(cell),
                crossings == 0 ? Optional.empty() : Optional.of(crossings == 1 ? Tone.ACCENT : Tone.OBJECTIVE));
    }

    private static Formula chosen(Formula number) {
        return row(upright("["), number, upright("]")).boldIn(Tone.GOOD);
    }

    private static Formula padded(Formula entry) {
        return row(Formula.gap(0.3), Formulas.centred(entry), Formula.gap(0.3));
    }

    /** With a margin at the right and one below, unless its heading is empty. */
    private Formula grid(
            boolean withLines, IntFunction<Formula> cell, Formula beside, Formula under, IntFunction<Formula> margin) {
        List<Formula> heading = new ArrayList<>(List.of(EMPTY));
        table.columns().forEach(column -> heading.add(name(column, withLines)));
        heading.add(padded(beside));
        List<Line> body = new ArrayList<>();
        for (int row : table.rows()) {
            List<Formula> cells = new ArrayList<>(List.of(name(row, withLines)));
            table.columns()
                    .forEach(column -> cells.add(table.cell(row, column)
                            .map(cell::apply)
                            .orElse(padded(upright("–").in(Tone.MUTED)))));
            cells.add(beside.equals(EMPTY) ? EMPTY : padded(margin.apply(row)));
            body.add(Line.of(cells));
        }
        if (!under.equals(EMPTY)) {
            body.add(Tables.line(padded(under), table.columns(), column -> padded(margin.apply(column)))
                    .underRule());
        }
        return presenter.asTyped(Tables.of(Line.of(heading), body));
    }

    GraphPane reduced() {
        boolean rows = state.stage() == Hungarian.Stage.ROWS;
        Formula heading = muted((rows && table.network().maximizing()) ? "hungarian.largest" : "hungarian.least");
        Formula grid = grid(
                true,
                this::reduced,
                rows ? heading : EMPTY,
                state.stage() == Hungarian.Stage.COLUMNS ? heading : EMPTY,
                line -> slot("best-" + line).orElseGet(() -> Formulas.brief(presenter.best(state, line))
                        .in(Tone.OBJECTIVE)));
        return GraphPane.of(rows ? "assignment" : "reduced-table", grid);
    }

    GraphPane given() {
        IntFunction<Formula> entry = cell -> {
            Formula number = Formulas.brief(table.entry(cell));
            return padded(assigned.contains(cell) ? chosen(number) : number);
        };
        IntFunction<Formula> taken = line ->
                Formulas.brief(table.network().own(state.taken().get(line))).in(Tone.OBJECTIVE);
        return GraphPane.of(
                "given-table",
                grid(false, entry, italic("u").in(Tone.OBJECTIVE), italic("v").in(Tone.OBJECTIVE), taken));
    }
}
