package org.pivotlab.explain;

import static org.pivotlab.formula.Formula.row;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.text.Words;

/** Words for the moves that are not pivots. */
public final class StageCommentary {
    private StageCommentary() {}

    /** What a move does. It must be legal. */
    static Sentence of(SimplexState before, Move move) {
        Problem problem = before.problem();
        StandardForm form = before.dictionary().form();
        Formula standIn = Names.objective(problem, true);
        if (move instanceof Move.FollowRay ray) {
            return Sentence.say("simplex.reason.ray", ray.entering());
        } else if (move instanceof Move.Refute refute) {
            return Sentence.say("simplex.reason.refuted", refute.row());
        } else if (move instanceof Move.StartPhaseOne) {
            return Sentence.say("simplex.reason.phase-one", form.auxiliary(), standIn, Names.sumOfArtificials(problem));
        } else if (move instanceof Move.StartArtificials start) {
            return Sentence.say(
                    start.bigM() ? "simplex.reason.big-m" : "simplex.reason.artificials",
                    Formulas.names(form.artificials()),
                    start.bigM() ? Names.objective(problem) : standIn,
                    Names.sumOfArtificials(problem));
        } else if (move instanceof Move.StartDual) {
            List<Variable> improving = before.own().improving();
            return Sentence.say(
                    improving.isEmpty() ? "simplex.reason.dual" : "simplex.reason.stand-in",
                    Names.objective(problem),
                    Formulas.names(improving),
                    standIn);
        } else if (move instanceof Move.JumpTo jump) {
            return Sentence.say("simplex.reason.jump", Formulas.names(jump.basis()));
        } else if (move instanceof Move.Amend amend) {
            return Sentence.say("simplex.reason.amended", amendment(problem, amend.revised()));
        } else if (move instanceof Move.Cut cut) {
            return cut(before, GomoryCut.of(before, cut.row()).orElseThrow());
        }
        return phaseTwo(before);
    }

    private static Sentence phaseTwo(SimplexState before) {
        Dictionary dictionary = before.dictionary();
        Sentence sentence = Sentence.say(
                "simplex.reason.phase-two." + Words.spelling(before.procedure()),
                dictionary.form().auxiliary(),
                Names.objective(before.problem()));
        List<Variable> redundant =
                dictionary.basic().stream().filter(Variable::isHelper).toList();
        return redundant.isEmpty()
                ? sentence
                : sentence.then(Sentence.say("simplex.reason.redundant", Formulas.names(redundant)));
    }

    /** The numbers that differ, and the rows that are new; or else the new variables. */
    public static Formula amendment(Problem old, Problem revised) {
        List<Formula> added = revised.variables().stream()
                .filter(name -> !old.signs().containsKey(name))
                .map(name -> newVariable(revised, name))
                .toList();
        if (!added.isEmpty()) {
            return Formulas.list(added);
        }
        return Formulas.list(Stream.concat(
                        Parameter.all(old).stream()
                                .filter(parameter -> !parameter.valueIn(old).equals(parameter.valueIn(revised)))
                                .map(parameter -> Formulas.equation(
                                        Names.parameter(old, parameter), Formulas.brief(parameter.valueIn(revised)))),
                        revised.rows().stream()
                                .skip(old.rows().size())
                                .map(row -> Formulas.inequality(row, old.variables())))
                .toList());
    }

    /** As {@code x3 (c3 = 6, A3 = (1, 1))}. */
    private static Formula newVariable(Problem problem, String name) {
        Parameter cost = new Parameter.Cost(name);
        List<Rational> column =
                problem.rows().stream().map(row -> row.left().coefficient(name)).toList();
        return row(
                Formulas.name(name),
                Formula.gap(0.3),
                Formulas.bracketed(Formulas.list(List.of(
                        Formulas.equation(Names.parameter(problem, cost), Formulas.brief(cost.valueIn(problem))),
                        Formulas.equation(
                                Formulas.name("A" + (problem.variables().indexOf(name) + 1)),
                                Formulas.tuple(column))))));
    }

    private static Sentence cut(SimplexState state, GomoryCut cut) {
        Map<String, Rational> terms = new LinkedHashMap<>();
        cut.weights().forEach((variable, weight) -> terms.put(variable.name(), weight));
        return Sentence.say(
                cut.mixed() ? "simplex.reason.mixed-cut" : "simplex.reason.cut",
                cut.row(),
                row(
                        Formulas.sum(LinearExpression.of(terms)),
                        Formulas.relation(Relation.AT_LEAST),
                        Formulas.brief(cut.least())),
                Formulas.inequality(cut.constraint(), state.problem().variables()));
    }
}
