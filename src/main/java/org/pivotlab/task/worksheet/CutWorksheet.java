package org.pivotlab.task.worksheet;

import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formulas.EQUALS;
import static org.pivotlab.formula.Formulas.inline;
import static org.pivotlab.task.worksheet.RangeWorksheet.operand;
import static org.pivotlab.task.worksheet.Worksheet.given;
import static org.pivotlab.task.worksheet.Worksheet.typed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formula.Table;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.hand.NumberBox;
import org.pivotlab.task.hand.Slip;
import org.pivotlab.task.worksheet.Worksheet.Part;
import org.pivotlab.task.worksheet.Worksheet.Step;
import org.pivotlab.text.Words;

/** A Gomory cut, derived from its row one fractional part at a time. */
public final class CutWorksheet {
    private final SimplexState state;
    private final GomoryCut cut;
    private final StandardForm form;
    private final Rational scale;
    private final Rational value;

    /** The row's coefficients, with every variable on the left. */
    private final Map<Variable, Rational> entries = new TreeMap<>();

    /** The cut must be one that the state offers. */
    public CutWorksheet(SimplexState state, GomoryCut cut) {
        this.state = state;
        this.cut = cut;
        Dictionary dictionary = state.dictionary();
        form = dictionary.form();
        scale = GomoryCut.unitsOf(form, cut.row()).orElseThrow();
        value = dictionary.value(cut.row()).times(scale);
        dictionary
                .nonbasic()
                .forEach(column -> entries.put(
                        column,
                        dictionary.coefficient(cut.row(), column).times(scale).negate()));
        entries.values().removeIf(Rational::isZero);
    }

    /** Why a basic variable's row gives no cut, at an optimum that is not whole. */
    public static Sentence refusal(SimplexState state, Variable row) {
        Dictionary dictionary = state.dictionary();
        Rational units = GomoryCut.unitsOf(dictionary.form(), row).orElse(null);
        if (units == null) {
            return Sentence.say("worksheet.cut.continuous", row);
        }
        return Sentence.say(
                dictionary.value(row).times(units).isWhole() ? "worksheet.cut.whole" : "worksheet.cut.free",
                row,
                dictionary.value(row));
    }

    private static Formula sum(Map<Variable, Rational> terms) {
        Map<String, Rational> named = new LinkedHashMap<>();
        terms.forEach((variable, coefficient) -> named.put(variable.name(), coefficient));
        return Formulas.sum(LinearExpression.of(named));
    }

    public Formula equation() {
        Map<Variable, Rational> terms = new LinkedHashMap<>(Map.of(cut.row(), scale));
        terms.putAll(entries);
        return row(sum(terms), EQUALS, inline(value));
    }

    private static List<Slip> slips(Rational number) {
        List<Slip> slips = new ArrayList<>();
        if (number.isWhole()) {
            slips.add(Slip.of(number, "worksheet.slip.part.whole"));
        } else if (number.signum() < 0) {
            Rational beyond = number.negate().fractionalPart();
            slips.add(Slip.of(beyond.negate(), "worksheet.slip.part.negative", number.floor()));
            slips.add(Slip.of(beyond, "worksheet.slip.part.sign-dropped", number, number.floor()));
        } else {
            slips.add(Slip.of(number.negate().fractionalPart(), "worksheet.slip.part.up", number));
        }
        slips.add(Slip.of(number, "worksheet.slip.part.copied"));
        slips.add(Slip.of(number.floor(), "worksheet.slip.part.floor", number));
        return slips;
    }

    private static NumberBox part(String id, Formula name, Rational number) {
        Rational part = number.fractionalPart();
        return NumberBox.finite(
                id,
                name,
                part,
                slips(number),
                Sentence.say("worksheet.how.part", number),
                row(inline(number), operator(Formulas.MINUS), operand(number.floor()), EQUALS, inline(part)));
    }

    private NumberBox weight(Variable column, Rational entry) {
        Rational weight = cut.weights().getOrDefault(column, Rational.ZERO);
        Optional<Rational> units = GomoryCut.unitsOf(form, column);
        String id = "part-" + column;
        Formula name = Formulas.name(column);
        if (units.equals(Optional.of(Rational.ONE)) && weight.equals(entry.fractionalPart())) {
            return part(id, name, entry);
        }
        Rational ratio = cut.least().dividedBy(Rational.ONE.minus(cut.least()));
        Sentence how;
        Formula sum;
        if (units.isEmpty()) {
            how = Sentence.say("worksheet.how.continuous", column);
            sum = entry.signum() > 0 ? inline(weight) : product(entry.abs(), ratio, weight);
        } else {
            Rational unit = units.get();
            Rational part = entry.dividedBy(unit).fractionalPart();
            boolean large = cut.mixed() && part.compareTo(cut.least()) > 0;
            how = (unit.equals(Rational.ONE) ? Sentence.EMPTY : Sentence.say("worksheet.how.units", column, unit))
                    .then(large ? Sentence.say("worksheet.how.large") : Sentence.EMPTY);
            sum = large ? product(Rational.ONE.minus(part).times(unit), ratio, weight) : product(part, unit, weight);
        }
        List<Slip> slips = List.of(Slip.of(entry.fractionalPart(), "worksheet.slip.part.plain", how));
        return NumberBox.finite(id, name, weight, slips, how, sum);
    }

    private static Formula product(Rational one, Rational other, Rational result) {
        return row(operand(one), operator("×"), operand(other), EQUALS, inline(result));
    }

    public Worksheet sheet() {
        List<NumberBox> boxes = new ArrayList<>();
        entries.forEach((column, entry) -> {
            // The other half of the row's own free variable cancels out.
            if (!(column.kind() == cut.row().kind()
                            && column.source() == cut.row().source()
                            && form.hasTwin(column))
                    || cut.weights().containsKey(column)) {
                boxes.add(weight(column, entry));
            }
        });
        boxes.add(part("part-right", Formula.prose(Words.say("worksheet.cut.right")), value));
        Formula colon = row(Formula.upright(":"), Formula.gap(0.6));
        Sentence rule = Sentence.say(cut.mixed() ? "worksheet.cut.mixed" : "worksheet.cut.parts");
        for (Variable column : entries.keySet()) {
            Rational units = GomoryCut.unitsOf(form, column).orElse(Rational.ONE);
            if (!units.equals(Rational.ONE)) {
                rule = rule.then(Sentence.say("worksheet.how.units", column, units));
            }
        }
        Sentence scaled = scale.equals(Rational.ONE) ? Sentence.EMPTY : Sentence.say("worksheet.cut.scaled", scale);
        return new Worksheet(
                List.of(
                        new Step(Sentence.say("worksheet.cut.row", cut.row()).then(scaled), List.of(), equation()),
                        new Step(
                                rule,
                                boxes.stream()
                                        .map(box -> List.<Part>of(given(box.label(), colon), typed(box)))
                                        .toList(),
                                new Table(boxes.stream()
                                        .map(box ->
                                                Line.of(row(box.label(), colon).flushRight(), box.worked()))
                                        .toList()))),
                List.of(Remark.say(
                        Tone.GOOD,
                        "worksheet.cut.result",
                        row(sum(cut.weights()), Formulas.relation(Relation.AT_LEAST), inline(cut.least())),
                        Formulas.inequality(cut.constraint(), state.problem().variables()))));
    }

    /** The working of each cut that these moves make, from the problem's first dictionary. */
    public static List<Passage> along(Problem problem, List<Move> moves) {
        List<Passage> passages = new ArrayList<>();
        Simplex method = new Simplex(problem);
        SimplexState state = method.start();
        for (Move move : moves) {
            if (move instanceof Move.Cut made) {
                passages.addAll(
                        new CutWorksheet(state, GomoryCut.of(state, made.row()).orElseThrow())
                                .sheet()
                                .passages());
            }
            state = method.apply(state, move);
        }
        return passages;
    }
}
