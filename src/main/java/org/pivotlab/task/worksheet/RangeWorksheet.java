package org.pivotlab.task.worksheet;

import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EQUALS;
import static org.pivotlab.formula.Formulas.inline;
import static org.pivotlab.task.worksheet.Worksheet.given;
import static org.pivotlab.task.worksheet.Worksheet.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.SensitivitySheet;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formula.Table;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Sensitivity;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.tableau.BasisRange;
import org.pivotlab.tableau.BasisRange.Condition;
import org.pivotlab.tableau.Book;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.task.worksheet.Worksheet.Part;
import org.pivotlab.task.worksheet.Worksheet.Step;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** The range of a right side or a cost, derived from the last tableau in the signs of its layout. */
public final class RangeWorksheet {
    private final SimplexState state;
    private final Tableau tableau;
    private final boolean revised;
    private final BasisRange range;
    private final boolean right;
    private final Formula name;
    private final Formula t;

    /** The variable whose column or row holds the rates; absent for an equation that has no slack. */
    private final Optional<Variable> source;

    /** The state must be optimal. */
    public RangeWorksheet(SimplexState state, Layout layout, Parameter parameter) {
        this.state = state;
        revised = layout.isRevised();
        tableau = new Tableau(state, revised ? inFull() : layout);
        range = BasisRange.of(tableau, parameter);
        right = parameter instanceof Parameter.Right;
        name = Names.parameter(state.problem(), parameter);
        t = Formulas.name(state.problem().unusedName("t"));
        Dictionary dictionary = state.dictionary();
        StandardForm form = dictionary.form();
        // Of a variable's two halves, or an equation's two slacks, the one that is read across the whole tableau.
        source = (right
                        ? Lists.concat(dictionary.nonbasic(), dictionary.basic())
                        : Lists.concat(dictionary.basic(), dictionary.nonbasic()))
                .stream()
                        .filter(variable -> parameter instanceof Parameter.Right side
                                ? (variable.kind() == Variable.Kind.SLACK && variable.source() == side.row())
                                : (variable.kind() == Variable.Kind.DECISION
                                        && parameter.equals(new Parameter.Cost(form.original(variable)))))
                        .findFirst();
    }

    /** The revised form keeps no whole tableau, so one with its signs is written out. */
    private static Layout inFull() {
        return Layout.of(Book.CLASSIC).with(Layout.Option.UNCHANGED_COSTS, true);
    }

    public BasisRange range() {
        return range;
    }

    /** Whether a whole column or row changes. Otherwise it is only the variable's own number. */
    private boolean spreads() {
        return source.filter(variable -> state.dictionary().isBasic(variable) == right)
                .isEmpty();
    }

    public Worksheet sheet() {
        List<Step> steps = new ArrayList<>();
        if (revised) {
            steps.add(
                    new Step(Sentence.say("worksheet.range.in-full"), List.of(), new DictionarySheet(tableau).table()));
        }
        List<Condition> limiting = range.conditions().stream()
                .filter(condition -> condition.side() != 0)
                .toList();
        List<Condition> changed = spreads() ? range.conditions() : limiting;
        if (!changed.isEmpty()) {
            steps.add(rates(changed));
        }
        if (!limiting.isEmpty()) {
            steps.add(limits(limiting));
        }
        steps.add(ends());
        return new Worksheet(steps, conclusion());
    }

    private Rational entry(Variable row, Variable column) {
        return tableau.at(Row.of(row), Column.of(column)).plain();
    }

    /** The factor that turns the numbers of the source, as they are written, into rates. */
    private int factor(Variable variable) {
        int written = tableau.layout().isDictionary() ? -1 : 1;
        if (!spreads()) {
            return variable.sign() * (right ? 1 : tableau.sign(Row.OBJECTIVE));
        }
        return variable.sign() * written * (right ? 1 : -tableau.sign(Row.OBJECTIVE));
    }

    private Sentence reading() {
        if (source.isEmpty()) {
            return Sentence.say("worksheet.range.equation");
        }
        Variable variable = source.get();
        boolean same = factor(variable) > 0;
        if (!spreads()) {
            return Sentence.say(
                    right ? "worksheet.range.own-row" : "worksheet.range.own-entry",
                    variable,
                    Sentence.say(same ? "worksheet.range.gains" : "worksheet.range.loses", t));
        }
        return Sentence.say(
                right ? "worksheet.range.column" : "worksheet.range.row",
                variable,
                t,
                Sentence.say(same ? "worksheet.range.same-sign" : "worksheet.range.other-sign"));
    }

    private Formula label(Condition condition) {
        return row(Formulas.name(condition.variable()), right ? EQUALS : row(upright(":"), gap(0.6)));
    }

    private Formula expression(Condition condition) {
        return condition.rate().isZero()
                ? inline(condition.constant())
                : row(
                        inline(condition.constant()),
                        Formulas.snug(Formulas.term(condition.rate(), t, false, Formulas::factor)));
    }

    private Step rates(List<Condition> conditions) {
        List<List<Part>> lines = conditions.stream()
                .filter(condition -> source.isPresent())
                .map(condition -> List.<Part>of(
                        given(label(condition), inline(condition.constant()), operator("+")),
                        typed(rate(condition, source.orElseThrow())),
                        given(t)))
                .toList();
        return new Step(
                Sentence.say("worksheet.range.add", t, name).then(reading()),
                lines,
                new Table(conditions.stream()
                        .map(condition -> Line.of(label(condition).flushRight(), expression(condition)))
                        .toList()));
    }

    private NumberBox rate(Condition condition, Variable from) {
        Variable own = condition.variable();
        Dictionary dictionary = state.dictionary();
        List<Slip> slips = new ArrayList<>();
        slips.add(Slip.of(condition.rate().negate(), "worksheet.slip.rate.sign", reading()));
        if (spreads() && (dictionary.isBasic(own) || !right)) {
            for (Variable other : right ? dictionary.nonbasic() : dictionary.basic()) {
                Rational misread = right ? entry(own, other) : entry(other, own);
                if (!misread.isZero()) {
                    slips.add(Slip.of(
                            misread.times(factor(from)),
                            right ? "worksheet.slip.rate.column" : "worksheet.slip.rate.row",
                            other,
                            from));
                }
            }
        }
        return NumberBox.finite(
                "rate-" + own,
                Formulas.name(own),
                condition.rate(),
                slips,
                reading(),
                row(label(condition), expression(condition)));
    }

    private Formula inequality(Condition condition) {
        return row(expression(condition), Formulas.relation(condition.relation()), upright("0"));
    }

    private Formula solvedFor(Condition condition) {
        return row(
                gap(0.5),
                operator("⇒"),
                gap(0.5),
                t,
                Formulas.relation(condition.side() > 0 ? Relation.AT_MOST : Relation.AT_LEAST));
    }

    private Step limits(List<Condition> conditions) {
        String key = conditions.get(0).relation() == Relation.AT_MOST
                ? "worksheet.range.optimal.at-most"
                : "worksheet.range.optimal.at-least";
        return new Step(
                Sentence.say(right ? "worksheet.range.feasible" : key, t),
                conditions.stream()
                        .map(condition -> List.<Part>of(
                                given(inequality(condition), solvedFor(condition)), typed(limit(condition))))
                        .toList(),
                new Table(conditions.stream()
                        .map(condition -> Line.of(
                                inequality(condition).flushRight(),
                                row(solvedFor(condition), inline(condition.limit()))))
                        .toList()));
    }

    private NumberBox limit(Condition condition) {
        Rational limit = condition.limit();
        Rational moved = condition.constant().negate();
        List<Slip> slips = new ArrayList<>();
        slips.add(Slip.of(limit.negate(), "worksheet.slip.limit.sign", condition.constant(), condition.rate()));
        for (int sign : List.of(1, -1)) {
            slips.add(Slip.of(moved.times(sign), "worksheet.slip.limit.undivided", condition.rate()));
            slips.add(Slip.of(
                    moved.times(condition.rate()).times(sign), "worksheet.slip.limit.multiplied", condition.rate()));
            if (!limit.isZero()) {
                slips.add(Slip.of(Rational.of(sign).dividedBy(limit), "worksheet.slip.limit.upside-down", t));
            }
        }
        return NumberBox.finite(
                "limit-" + condition.variable(),
                Formulas.name(condition.variable()),
                limit,
                slips,
                Sentence.say("worksheet.how.limit", t),
                row(inline(moved), operator("÷"), operand(condition.rate()), EQUALS, inline(limit)));
    }

    static Formula operand(Rational number) {
        return (number.signum() < 0 || !number.isWhole()) ? Formulas.bracketed(inline(number)) : inline(number);
    }

    private static Formula shown(Optional<Rational> number, int outward) {
        return number.map(Formulas::inline).orElseGet(() -> upright(outward < 0 ? "−∞" : "∞"));
    }

    private static Formula allowableName(int side) {
        return Formula.prose(Words.say(side > 0 ? "worksheet.increase" : "worksheet.decrease"));
    }

    private Formula between() {
        return row(
                range.end(-1).isPresent() ? Formulas.relation(Relation.AT_MOST) : operator("<"),
                name,
                range.end(1).isPresent() ? Formulas.relation(Relation.AT_MOST) : operator("<"));
    }

    private Step ends() {
        List<List<Part>> lines = new ArrayList<>();
        List<Line> worked = new ArrayList<>();
        for (int side : List.of(1, -1)) {
            lines.add(List.of(given(allowableName(side), EQUALS), typed(allowable(side))));
            worked.add(Line.of(row(allowableName(side), EQUALS).flushRight(), shown(range.allowable(side), 1)));
        }
        for (int side : List.of(-1, 1)) {
            lines.add(List.of(given(endName(side), EQUALS), typed(end(side))));
        }
        return new Step(Sentence.say("worksheet.range.ends", name, range.value()), lines, new Table(worked));
    }

    /** The allowable increase (side 1) or decrease (side -1). */
    public NumberBox allowable(int side) {
        List<Slip> slips = new ArrayList<>();
        range.allowable(side).ifPresent(size -> slips.add(Slip.of(size.negate(), "worksheet.slip.size")));
        range.allowable(-side).ifPresent(other -> slips.add(Slip.of(other, "worksheet.slip.other-side", name)));
        range.limits(side).forEach(limit -> slips.add(Slip.of(limit, "worksheet.slip.not-nearest")));
        range.end(side).ifPresent(end -> slips.add(Slip.of(end, "worksheet.slip.end", name, range.value())));
        Formula size = shown(range.allowable(side), 1);
        List<Formula> limits = range.limits(side).stream().map(Formulas::inline).toList();
        return new NumberBox(
                side > 0 ? "increase" : "decrease",
                allowableName(side),
                range.allowable(side),
                1,
                slips,
                Sentence.say(side > 0 ? "worksheet.how.increase" : "worksheet.how.decrease", name),
                limits.size() < 2
                        ? size
                        : row(upright("min"), Formulas.bracketed(Formulas.list(limits)), EQUALS, size));
    }

    private Formula endName(int side) {
        return row(Formula.prose(Words.say(side > 0 ? "worksheet.highest" : "worksheet.lowest")), gap(0.3), name);
    }

    private NumberBox end(int side) {
        List<Slip> slips = new ArrayList<>();
        range.allowable(side).ifPresent(size -> {
            slips.add(Slip.of(size, "worksheet.slip.change", name, range.value()));
            slips.add(Slip.of(size.negate(), "worksheet.slip.change", name, range.value()));
        });
        range.allowable(-side)
                .ifPresent(other ->
                        slips.add(Slip.of(range.value().plus(other.times(side)), "worksheet.slip.other-side", name)));
        return new NumberBox(
                side > 0 ? "high" : "low",
                endName(side),
                range.end(side),
                side,
                slips,
                Sentence.say("worksheet.how.end", range.value()),
                row(
                        inline(range.value()),
                        operator(side > 0 ? "+" : Formulas.MINUS),
                        shown(range.allowable(side), 1),
                        EQUALS,
                        shown(range.end(side), side)));
    }

    /** The range of the price or of the point, if it is wider than that of this basis. */
    public Optional<Sensitivity> wider() {
        return Sensitivity.of(state).stream()
                .filter(whole -> whole.parameter().equals(range.parameter()))
                .filter(whole ->
                        !whole.low().equals(range.end(-1)) || !whole.high().equals(range.end(1)))
                .findFirst();
    }

    private List<Remark> conclusion() {
        Formula interval = row(shown(range.end(-1), -1), between(), shown(range.end(1), 1));
        List<Remark> remarks = new ArrayList<>();
        remarks.add(Remark.say(Tone.GOOD, right ? "worksheet.range.right" : "worksheet.range.cost", interval));
        wider().ifPresent(whole -> remarks.add(Remark.say(
                Tone.WARNING,
                right ? "worksheet.range.wider.right" : "worksheet.range.wider.cost",
                SensitivitySheet.range(whole))));
        return remarks;
    }
}
