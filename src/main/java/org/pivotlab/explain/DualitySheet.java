package org.pivotlab.explain;

import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formula.Marked;
import org.pivotlab.formula.Formula.Table;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Outcome;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.DualityTable;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;

/**
 * The table of outcomes with the evidence behind it, and the complementary pairs of a dictionary.
 *
 * @param pairs each x beside its t, and each s beside its y
 */
public record DualitySheet(DualityTable table, Sentence evidence, Formula pairs) {
    public static DualitySheet of(SimplexState state, WeightedSum sum) {
        DualityTable table = DualityTable.of(state);
        Sentence evidence = Sentence.say("simplex.evidence." + evidence(state, table));
        WeightedSum paired = state.refutedRow().isPresent()
                ? WeightedSum.of(state.problem(), state.own().multipliers())
                : sum;
        return new DualitySheet(table, evidence, pairs(state, paired));
    }

    private static String evidence(SimplexState state, DualityTable table) {
        if (state.situation() == Situation.INFEASIBLE) {
            return table.dual().contains(Outcome.UNBOUNDED) ? "infeasible-unbounded" : "both-infeasible";
        }
        if (state.situation() == Situation.UNBOUNDED) {
            return "unbounded";
        }
        if (state.primalFeasibleSeen()) {
            return state.dualFeasibleSeen()
                    ? (state.situation() == Situation.OPTIMAL ? "both" : "both-earlier")
                    : "primal";
        }
        return state.dualFeasibleSeen() ? "dual" : "none";
    }

    private static Formula pairs(SimplexState state, WeightedSum sum) {
        Dictionary dictionary = state.canAmend() ? state.own() : state.dictionary();
        StandardForm form = dictionary.form();
        Problem problem = state.problem();
        List<Line> lines = new ArrayList<>();
        if (state.isPhaseOne() && state.procedure() == Procedure.PRIMAL) {
            Variable x0 = form.auxiliary();
            Rational t0 = dictionary.gain(x0).negate();
            Rational value = dictionary.value(x0);
            Formula primal = entry(Formulas.name(x0.name()), value, value.signum() >= 0);
            lines.add(pair(Link.of(x0), primal, entry(Names.dualSlack(problem, 0), t0, t0.signum() >= 0)));
        }
        Map<String, Rational> point = dictionary.point();
        List<String> variables = problem.variables();
        for (int j = 0; j < variables.size(); j++) {
            String name = variables.get(j);
            Rational x = point.getOrDefault(name, Rational.ZERO);
            Rational t = sum.coefficient(name);
            if (state.canAmend()) {
                t = t.minus(problem.objective().coefficient(name))
                        .times(problem.sense().sign());
            }
            lines.add(pair(
                    Link.variable(j),
                    entry(Formulas.name(name), x, problem.sign(name).allows(x)),
                    entry(Names.dualSlack(problem, j + 1), t, !sum.shortfalls().contains(name))));
        }
        Map<String, Rational> multipliers = dictionary.multipliers();
        Set<Integer> broken = dictionary.negative().stream()
                .filter(variable -> variable.kind() == Variable.Kind.SLACK)
                .map(Variable::source)
                .collect(Collectors.toSet());
        for (int i = 0; i < problem.rows().size(); i++) {
            Constraint row = problem.rows().get(i);
            int position = i;
            // A positive artificial says by how much its row is broken, while the slack still looks like zero.
            Optional<Variable> artificial = dictionary.basic().stream()
                    .filter(basic -> basic.kind() == Variable.Kind.ARTIFICIAL
                            && basic.source() == position
                            && dictionary.value(basic).signum() > 0)
                    .findFirst();
            Variable slack = artificial.orElseGet(() -> form.named(form.slackName(position)));
            boolean holds = !broken.contains(i) && artificial.isEmpty();
            Rational y = multipliers.getOrDefault(row.name(), Rational.ZERO);
            Line line = pair(
                    Link.row(i),
                    entry(Formulas.name(slack.name()), dictionary.value(slack), holds),
                    entry(
                            Formulas.name(problem.multiplierName(i)),
                            y,
                            !sum.wrongSigns().contains(row)));
            lines.add(i == 0 ? line.underRule() : line);
        }
        return new Table(lines);
    }

    private static Line pair(Link link, Formula primal, Formula dual) {
        return Line.of(List.of(primal, gap(0.9), dual), link);
    }

    private static Formula entry(Formula name, Rational value, boolean allowed) {
        Formula equation = Formulas.equation(name, Formulas.brief(value));
        // A sign that is not yet right is no mistake: the method is there to mend it.
        if (!allowed) {
            return new Marked(equation, Tone.WARNING);
        }
        return value.isZero() ? equation.in(Tone.MUTED) : equation;
    }
}
