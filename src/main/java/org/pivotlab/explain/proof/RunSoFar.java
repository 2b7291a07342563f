package org.pivotlab.explain.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.DictionarySheet;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sense;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.step.Cancellation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.util.Lists;

/**
 * The states that have led to where the student stands, seen as the proofs see them: the objective is maximized.
 *
 * @param standIn whether the last state stands in for the student's, which is in phase I
 */
record RunSoFar(List<SimplexState> states, Layout layout, boolean standIn) {
    /** A pivot that the simplex method allows. */
    record Exchange(Dictionary before, Variable entering, Variable leaving) {}

    static RunSoFar of(Problem problem, List<Move> moves, Layout layout) {
        Simplex simplex = new Simplex(problem);
        List<SimplexState> states = new ArrayList<>(List.of(simplex.start()));
        for (Move move : moves) {
            Cancellation.check();
            states.add(simplex.apply(states.get(states.size() - 1), move));
        }
        return new RunSoFar(states, layout, false);
    }

    SimplexState state() {
        return states.get(states.size() - 1);
    }

    /** With phase I's objective while x0 or an artificial is there, and otherwise with the problem's own. */
    Dictionary dictionary() {
        return dictionaryOf(state());
    }

    private static Dictionary dictionaryOf(SimplexState state) {
        return state.canAmend() ? state.own() : state.dictionary();
    }

    /** The same run, cut short at its first feasible dictionary with the problem's own objective, if it has one. */
    RunSoFar untilFeasible() {
        int before = (int) states.stream()
                .takeWhile(state -> state.isPhaseOne() || !state.dictionary().isFeasible())
                .count();
        return new RunSoFar(states.subList(0, Math.min(states.size(), before + 1)), layout, false);
    }

    /** The last state alone, with a slack for each row of the standard form, and no x0 or artificial. */
    RunSoFar inStandardForm() {
        Simplex simplex = new Simplex(state().problem());
        if (!state().canAmend()) {
            return new RunSoFar(List.of(simplex.start()), layout, true);
        }
        // After a start by artificials an equation has no slacks, and amending the problem brings them back.
        boolean whole = variables(dictionary()).containsAll(dictionary().form().slacks());
        return new RunSoFar(
                List.of(whole ? state() : simplex.apply(state(), new Move.Amend(state().problem()))), layout, false);
    }

    RunSoFar after(Variable leaving, Variable entering) {
        SimplexState next = new Simplex(state().problem()).apply(state(), new Move.Pivot(leaving, entering));
        return new RunSoFar(Lists.append(states, next), layout, standIn);
    }

    static Set<Variable> variables(Dictionary dictionary) {
        return new TreeSet<>(Lists.concat(dictionary.basic(), dictionary.nonbasic()));
    }

    /** The dictionaries since the variables, the objective or the problem last changed. */
    List<Dictionary> phase() {
        Deque<Dictionary> phase = new ArrayDeque<>(List.of(dictionary()));
        for (int k = states.size() - 2; k >= 0; k--) {
            Dictionary earlier = dictionaryOf(states.get(k));
            if (!states.get(k).problem().equals(state().problem())
                    || !variables(earlier).equals(variables(dictionary()))) {
                break;
            }
            if (!earlier.basic().stream().allMatch(phase.getFirst()::isBasic)) {
                phase.addFirst(earlier);
            }
        }
        return List.copyOf(phase);
    }

    /** The first pivots of this phase that the method allows and that lead back to their start; none if there is no cycle. */
    List<Exchange> cycle() {
        List<Dictionary> phase = phase();
        List<Exchange> pivots = new ArrayList<>();
        Map<Set<Variable>, Integer> seen = new HashMap<>();
        for (int k = 1; k < phase.size(); k++) {
            Optional<Exchange> pivot = between(phase.get(k - 1), phase.get(k));
            if (pivot.isEmpty()) {
                seen.clear();
                continue;
            }
            seen.put(Set.copyOf(phase.get(k - 1).basic()), pivots.size());
            pivots.add(pivot.get());
            Integer first = seen.get(Set.copyOf(phase.get(k).basic()));
            if (first != null) {
                return pivots.subList(first, pivots.size());
            }
        }
        return List.of();
    }

    static Optional<Exchange> between(Dictionary before, Dictionary after) {
        List<Variable> entered =
                after.basic().stream().filter(before::isNonbasic).toList();
        if (entered.size() != 1 || !before.isFeasible() || !before.improving().containsAll(entered)) {
            return Optional.empty();
        }
        return before.limiting(entered.get(0)).stream()
                .filter(after::isNonbasic)
                .findFirst()
                .map(leaving -> new Exchange(before, entered.get(0), leaving));
    }

    /** The last state, in the student's layout. */
    Formula table() {
        return new DictionarySheet(new Tableau(state(), layout)).table();
    }

    /** What is maximized: z, minus z, or phase I's objective. */
    Formula objective() {
        if (!state().canAmend()) {
            return Formulas.name(state().problem().unusedName("z0"));
        }
        Formula own = Names.objective(state().problem());
        return state().problem().sense() == Sense.MAXIMIZE ? own : Formula.row(Formula.upright(Formulas.MINUS), own);
    }

    /** Says what is maximized, unless that is plain. */
    void nameObjective(ProofNumbers numbers) {
        if (!state().canAmend()) {
            numbers.say("theorem.own.phase-one", objective());
        } else if (state().problem().sense() == Sense.MINIMIZE) {
            numbers.say("theorem.own.minimize", Names.objective(state().problem()), objective());
        }
    }

    static Rational value(Dictionary dictionary) {
        return dictionary.objectiveValue().times(dictionary.sense().sign());
    }

    /** The objective row of a dictionary of this phase, as an equation. */
    Formula objectiveRow(Dictionary dictionary) {
        return Formulas.equation(
                objective(), ProofSums.linear(value(dictionary), dictionary.nonbasic(), dictionary::gain));
    }

    /** The basic variables and the objective, when one nonbasic variable is θ and the others are 0. */
    Formula edge(Dictionary dictionary, Variable raised) {
        BiFunction<Rational, Rational, Formula> moving =
                (start, rate) -> Formulas.sum(new LinearExpression(Map.of("θ", rate), start));
        List<Formula.Line> lines = new ArrayList<>();
        for (Variable row : dictionary.basic()) {
            lines.add(ProofSums.line(
                    Formulas.name(row),
                    Formulas.EQUALS,
                    moving.apply(dictionary.value(row), dictionary.coefficient(row, raised))));
        }
        lines.add(
                ProofSums.line(objective(), Formulas.EQUALS, moving.apply(value(dictionary), dictionary.gain(raised))));
        return new Formula.Table(lines);
    }
}
