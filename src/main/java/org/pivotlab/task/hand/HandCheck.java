package org.pivotlab.task.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.working.Sums;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.BigM;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Calculation.Kind;
import org.pivotlab.tableau.Calculation.Operand;
import org.pivotlab.tableau.Calculation.Term;
import org.pivotlab.tableau.Cell;
import org.pivotlab.tableau.Column;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Row;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.text.Words;

/**
 * Checks one number of a tableau that is written by hand. A slip is named only if making it gives exactly the number
 * that was typed, and the sum that does so is shown.
 */
public final class HandCheck {
    private final Derivation derivation;
    private final Tableau tableau;
    private final Cell cell;
    private final Calculation sum;
    private final BigM given;
    private final BigM right;

    private HandCheck(Derivation derivation, Cell cell, BigM given) {
        this.derivation = derivation;
        this.cell = cell;
        this.given = given;
        tableau = derivation.after();
        sum = derivation.calculation(cell);
        right = tableau.at(cell);
    }

    /** What is wrong with the text; nothing if it is right. A blank is zero. */
    static Optional<Sentence> slip(Derivation derivation, Cell cell, String text) {
        String plain = TypedNumber.ungrouped(
                text, number -> BigM.of(number).equals(derivation.after().at(cell)));
        Optional<BigM> given = text.isBlank() ? Optional.of(BigM.ZERO) : TypedNumber.readWithM(plain);
        if (given.isEmpty()) {
            return say(derivation.after().state().hasBigM() ? "hand.slip.not-a-number" : "task.not-a-number", text);
        }
        if (given.get().equals(derivation.after().at(cell))) {
            return Optional.empty();
        }
        return text.isBlank()
                ? say("hand.slip.not-zero")
                : Optional.of(new HandCheck(derivation, cell, given.get()).named());
    }

    /** A whole objective row of the other sign is more likely another book's than a run of slips. */
    public static Optional<Sentence> otherLayout(Tableau tableau, Function<Cell, String> typed) {
        List<Cell> cells = tableau.entryColumns().stream()
                .filter(column -> column.variable().isPresent())
                .map(column -> new Cell(Row.OBJECTIVE, column))
                .filter(cell -> !tableau.at(cell).isZero())
                .toList();
        boolean negated = cells.size() > 1
                && cells.stream().allMatch(cell -> TypedNumber.readWithM(typed.apply(cell))
                        .equals(Optional.of(tableau.at(cell).times(-1))));
        if (!negated) {
            return Optional.empty();
        } else if (tableau.objective().isPhaseOne()) {
            return say("hand.slip.other-phase-one");
        }
        return tableau.sign(Row.OBJECTIVE) < 0
                ? say("hand.slip.objective-moved", movedLeft(tableau.state().problem()))
                : say("hand.slip.other-layout");
    }

    /** The objective as an equation with every variable on the left, such as z − 4x − 3y = 0. */
    private static Formula movedLeft(Problem problem) {
        List<Formula> left = new ArrayList<>(List.of(Names.objective(problem)));
        problem.objective().terms().forEach((name, cost) -> {
            left.add(Formula.operator(cost.signum() > 0 ? Formulas.MINUS : "+"));
            left.add(Formulas.sum(LinearExpression.of(Map.of(name, cost.abs()))));
        });
        return Formulas.equation(
                new Formula.Row(left), Formulas.brief(problem.objective().constant()));
    }

    private Sentence named() {
        return derivation
                .change()
                .flatMap(change -> new ChangeSlips(change, cell, sum).named(given))
                .or(this::inItsKind)
                .or(this::inPartOfM)
                .or(() -> given.m().isZero() && right.m().isZero()
                        ? Slip.general(given.plain(), right.plain())
                        : given.equals(right.times(-1)) ? say("task.hand.sign") : Optional.empty())
                .orElseGet(() -> Sentence.say("hand.slip.other", rule()));
    }

    /** How it is found, with no number that would give it away. */
    private Sentence rule() {
        if (cell.column().kind() == Column.Kind.Z) {
            return Sentence.say("hand.slip.z-column");
        }
        return sum.terms().isEmpty() ? Sentence.say("hand.slip.reread") : Sums.reason(derivation, cell);
    }

    private Optional<Sentence> inItsKind() {
        boolean negated = given.equals(right.times(-1));
        boolean dictionary = tableau.layout().isDictionary();
        return switch (sum.kind()) {
            case DIVIDED -> divided();
            case ELIMINATED -> eliminated();
            case PRICED_OUT, SUBSTITUTED ->
                given.equals(derivation.unpriced(cell))
                        ? say(
                                cell.row().isObjective()
                                        ? (dictionary ? "hand.slip.unsubstituted" : "hand.slip.unpriced")
                                        : "change.slip.unsubstituted",
                                Formulas.names(derivation.costly(cell.row())))
                        : gives(
                                "hand.slip.priced-wrong-way",
                                Stream.concat(
                                                Stream.of(sum.terms().get(0)),
                                                sum.terms().stream().skip(1).map(Term::negated))
                                        .toArray(Term[]::new));
            case DIFFERENCE ->
                negated ? say(tableau.sign(cell.row()) > 0 ? "hand.slip.zj-cj" : "hand.slip.cj-zj") : Optional.empty();
            case FROM_OBJECTIVE ->
                negated
                        ? say(tableau.sign(cell.row()) < 0 ? "hand.slip.not-negated" : "hand.slip.negated")
                        : Optional.empty();
            case FROM_ROW -> negated ? say(dictionary ? "hand.slip.crossing" : "hand.slip.row-sign") : Optional.empty();
            case COST ->
                negated && !right.m().isZero()
                        ? say("hand.slip.penalty."
                                + Words.spelling(tableau.objective().sense()))
                        : Optional.empty();
            case BASIC_COSTS -> withOldCost();
            case REDUCED_COST -> negated ? say("hand.slip.reduced-cost") : Optional.empty();
            default -> Optional.empty();
        };
    }

    private Optional<Sentence> divided() {
        Term term = sum.terms().get(0);
        Operand old = term.first();
        Operand pivot = term.second().orElseThrow();
        if (given.equals(right.times(-1))) {
            return tableau.layout().isDictionary() ? say("hand.slip.crossing") : Optional.empty();
        }
        if (given.plain().abs().equals(old.value().plain().abs()) && given.m().isZero()) {
            return say(
                    "hand.slip.undivided",
                    tableau.layout().isDictionary()
                            ? pivot.value().plain().abs()
                            : pivot.value().plain());
        }
        return gives("hand.slip.multiplied", Term.product(old, pivot))
                .or(() -> old.value().isZero()
                        ? Optional.empty()
                        : gives("hand.slip.upside-down", Term.quotient(pivot, old)));
    }

    private Optional<Sentence> eliminated() {
        Move.Pivot pivot = derivation.pivot().orElseThrow();
        Term brought = sum.terms().get(sum.terms().size() - 1);
        if (sum.terms().size() == 1) {
            return given.equals(brought.first().value()) ? say("hand.slip.copied", pivot.entering()) : Optional.empty();
        }
        Term old = sum.terms().get(0);
        if (given.equals(old.value())) {
            return say("hand.slip.copied", pivot.entering());
        }
        Term undivided = new Term(
                brought.subtracted(),
                brought.first(),
                Optional.of(derivation.old(Row.of(pivot.leaving()), cell.column())),
                false);
        Term unmultiplied = new Term(brought.subtracted(), brought.second().orElseThrow(), Optional.empty(), false);
        // With nothing in the old entry, the wrong way and a lost sign are the same slip.
        return (old.value().isZero()
                        ? Optional.<Sentence>empty()
                        : gives("hand.slip.wrong-way", old, brought.negated()))
                .or(() -> gives("hand.slip.old-pivot-row", old, undivided))
                .or(() -> gives("hand.slip.forgot-old", brought))
                .or(() -> gives("hand.slip.unmultiplied", old, unmultiplied));
    }

    /** The cost of the variable that has left, kept beside the row of the one that entered. */
    private Optional<Sentence> withOldCost() {
        return derivation.pivot().flatMap(pivot -> {
            Term[] terms = sum.terms().toArray(Term[]::new);
            int row = tableau.dictionary().basic().indexOf(pivot.entering());
            terms[row] = Term.product(
                    new Operand(tableau.objective().cost(pivot.leaving()), Optional.empty(), true),
                    terms[row].second().orElseThrow());
            return gives("hand.slip.old-cost", terms);
        });
    }

    private Optional<Sentence> gives(String key, Term... terms) {
        Calculation wrong = Calculation.of(Kind.ELIMINATED, terms);
        return wrong.value().equals(given) ? say(key, Sums.written(wrong, false)) : Optional.empty();
    }

    private Optional<Sentence> inPartOfM() {
        if (right.m().isZero() && given.m().isZero()) {
            return Optional.empty();
        } else if (given.m().equals(right.m())) {
            return say("hand.slip.plain-part");
        }
        return given.plain().equals(right.plain())
                ? say(given.m().isZero() ? "hand.slip.no-m" : "hand.slip.m-part")
                : Optional.empty();
    }

    static Optional<Sentence> say(String key, Object... arguments) {
        return Optional.of(Sentence.say(key, arguments));
    }
}
