package org.pivotlab.explain.working;

import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.upright;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Symbols;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Calculation.Operand;
import org.pivotlab.tableau.Calculation.Term;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Objective;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;

/** Writes out the sum behind one number, and says what kind of sum it is. */
public final class Sums {
    private Sums() {}

    /** As {@code 1 - 4 × (3/2) = -5}, with the numbers that stand in a tableau marked. */
    public static Formula written(Calculation sum, boolean marked) {
        Formula left = terms(sum, marked);
        Formula value = Symbols.of(sum.value(), 1, Formulas::inline);
        return left.text().equals(value.text()) ? left : Formulas.equation(left, value);
    }

    /** The sum without its result. */
    public static Formula terms(Calculation sum, boolean marked) {
        List<Formula> parts = new ArrayList<>();
        for (Term term : sum.terms()) {
            boolean leads = parts.isEmpty() && !term.subtracted();
            if (!leads) {
                parts.add(
                        parts.isEmpty() ? upright(Formulas.MINUS) : operator(term.subtracted() ? Formulas.MINUS : "+"));
            }
            parts.add(operand(
                    term.first(), leads, term.second().isPresent() || term.subtracted(), term.divided(), marked));
            term.second()
                    .ifPresent(second -> parts.addAll(List.of(
                            operator(term.divided() ? "÷" : "×"),
                            operand(second, false, true, term.divided(), marked))));
        }
        return new Formula.Row(parts);
    }

    private static Formula operand(Operand operand, boolean leads, boolean binds, boolean divided, boolean marked) {
        BigM value = operand.value();
        Formula number = Symbols.of(value, 1, Formulas::inline);
        boolean compound = !value.m().isZero() && !value.plain().isZero();
        boolean bracketed = (value.signum() < 0 && !leads)
                || (compound && (binds || !leads))
                || (divided && !value.plain().isWhole());
        Formula shown = marked && operand.cell().isPresent() ? new Formula.Marked(number, Tone.OBJECTIVE) : number;
        return bracketed ? Formulas.bracketed(shown) : shown;
    }

    /** As "Row s2, column x2". */
    public static Sentence place(Tableau tableau, Cell cell) {
        DictionarySheet sheet = new DictionarySheet(tableau);
        return Sentence.say(
                "working.place",
                sheet.label(cell.row()),
                sheet.title(cell.column()).in(Tone.PLAIN));
    }

    /** In words, where a number comes from. */
    public static Sentence reason(Derivation derivation, Cell cell) {
        Tableau tableau = derivation.after();
        Row row = cell.row();
        Calculation sum = derivation.calculation(cell);
        String key = "working.sum." + Words.spelling(sum.kind());
        boolean right = cell.column().equals(Column.RIGHT);
        Formula z = Names.of(tableau.objective(row));
        return switch (sum.kind()) {
            case FROM_ROW -> fromRow(tableau, cell);
            case FROM_OBJECTIVE -> {
                Objective objective = tableau.objective(row);
                BigM number = right
                        ? objective.constant()
                        : objective.cost(cell.column().variable().orElseThrow());
                int sign = right ? tableau.cornerSign(row) : tableau.sign(row);
                Sentence source =
                        Sentence.say(key + (right ? ".constant" : ""), z, variableOf(cell), Symbols.of(number));
                yield sign < 0 && !tableau.at(cell).isZero()
                        ? source.then(Sentence.say("working.sum.crossed"))
                        : source;
            }
            case COST -> Sentence.say(key, z, row.basic().map(Formulas::name).orElseGet(() -> variableOf(cell)));
            case Z_COLUMN -> Sentence.say(row.equals(Row.OBJECTIVE) ? key : key + ".zero", z);
            case DIVIDED, ELIMINATED -> {
                Move.Pivot pivot = derivation.pivot().orElseThrow();
                boolean dictionary = tableau.layout().isDictionary();
                String variant = !dictionary
                        ? sum.terms().size() > 1 && !sum.terms().get(1).subtracted() ? ".corner" : ""
                        : cell.column().equals(Column.of(pivot.leaving())) ? ".leaving" : ".dictionary";
                yield Sentence.say(key + variant, pivot.entering(), pivot.leaving());
            }
            case FROM_INVERSE -> {
                Sentence product = Sentence.say(
                        cell.column().equation().isPresent() ? "working.sum.inverse" : (right ? key + ".right" : key),
                        variableOf(cell));
                yield derivation.change().isPresent() ? product.then(ChangeWorking.whereInverseIs(tableau)) : product;
            }
            default -> Sentence.say(key, z, variableOf(cell));
        };
    }

    private static Formula variableOf(Cell cell) {
        return cell.column().variable().map(Formulas::name).orElse(Formulas.EMPTY);
    }

    private static Sentence fromRow(Tableau tableau, Cell cell) {
        Variable first = cell.row().basic().orElseThrow();
        if (cell.column().equation().isPresent()) {
            return Sentence.say("working.sum.identity");
        }
        return Sentence.say(
                tableau.dictionary().form().hasOwnName(first)
                        ? "working.sum.given"
                        : tableau.layout().isDictionary() ? "working.sum.from-row.dictionary" : "working.sum.from-row",
                first.source() + 1,
                Equations.equation(tableau.dictionary(), first, variable -> true),
                first);
    }
}
