package org.pivotlab.explain;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;
import static org.pivotlab.formula.Formulas.FILL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formula.Marked;
import org.pivotlab.formula.Formula.Table;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.text.Words;

/**
 * The multipliers of a dictionary, their weighted sum of rows written out, and what it does or does not prove.
 *
 * @param heading the multipliers
 */
public record CertificateSheet(Formula heading, Formula working, Remark verdict) {
    private static final int MOST_TERMS = 1_000;

    /** The sum of rows that a state's multipliers give: toward a bound, or in phase I toward a contradiction. */
    public static WeightedSum sumOf(SimplexState state) {
        Map<String, Rational> multipliers = state.multipliers();
        return state.seeksContradiction()
                ? WeightedSum.farkas(state.problem(), multipliers)
                : WeightedSum.of(state.problem(), multipliers);
    }

    /** Only a certificate that has been through the checker is called a proof. */
    public static CertificateSheet of(SimplexState state, WeightedSum sum, Optional<Certificate> checked) {
        if (checked.orElse(null) instanceof Certificate.Unbounded ray) {
            return ofRay(state.problem(), ray);
        }
        Map<String, Rational> multipliers = state.multipliers();
        Formula y = heading(state.problem(), multipliers);
        return new CertificateSheet(
                state.hasBigM() ? row(y, gap(0.5), muted("simplex.certificate.of-m")) : y,
                working(state.problem(), multipliers, sum, state.seeksContradiction()),
                state.seeksContradiction()
                        ? towardContradiction(state, sum, checked.isPresent())
                        : towardBound(state, sum, checked.isPresent()));
    }

    /** For a certificate that was found without a dictionary. It must have been through the checker. */
    public static CertificateSheet of(Problem problem, Certificate checked) {
        if (checked instanceof Certificate.Optimal optimal) {
            Formula claim = Names.objectiveBound(problem, optimal.objective());
            return new CertificateSheet(
                    heading(problem, optimal.duals()),
                    working(problem, optimal.duals(), WeightedSum.of(problem, optimal.duals()), false),
                    Remark.say(Tone.GOOD, "simplex.certificate.proved", claim));
        } else if (checked instanceof Certificate.Infeasible empty) {
            WeightedSum sum = WeightedSum.farkas(problem, empty.farkas());
            return new CertificateSheet(
                    heading(problem, empty.farkas()),
                    working(problem, empty.farkas(), sum, true),
                    Remark.say(Tone.GOOD, "simplex.certificate.contradiction", sum.right()));
        }
        return ofRay(problem, (Certificate.Unbounded) checked);
    }

    /** For the multipliers that a student is typing, toward a bound or a contradiction. */
    public static CertificateSheet ofTyped(Problem problem, Map<String, Rational> multipliers, boolean farkas) {
        WeightedSum sum = farkas ? WeightedSum.farkas(problem, multipliers) : WeightedSum.of(problem, multipliers);
        Formula z = Names.objective(problem);
        Remark verdict;
        if (farkas) {
            verdict = whyNoContradiction(problem, sum)
                    .or(() -> Optional.of(Sentence.say("task.outcome.no-contradiction", sum.right()))
                            .filter(unused -> sum.right().signum() >= 0))
                    .map(why -> Remark.say(Tone.PLAIN, "simplex.certificate.no-contradiction", why))
                    .orElseGet(() -> Remark.say(Tone.ACCENT, "task.sum.contradiction"));
        } else if (sum.isBound()) {
            verdict = Remark.say(
                    Tone.ACCENT,
                    "task.sum.bound",
                    Names.objectiveBound(
                            problem, sum.right().plus(problem.objective().constant())),
                    z);
        } else {
            verdict = Remark.say(Tone.PLAIN, "simplex.certificate.no-bound", z, whyNoBound(problem, sum));
        }
        return new CertificateSheet(
                row(heading(problem, multipliers), gap(0.5), muted("task.sum.yours")),
                working(problem, multipliers, sum, farkas),
                verdict);
    }

    private static Formula heading(Problem problem, Map<String, Rational> multipliers) {
        return Formulas.equation(Formulas.name(problem.unusedName("y")), Formulas.tuple(multipliers.values()));
    }

    static Formula working(Problem problem, Map<String, Rational> multipliers, WeightedSum sum, boolean farkas) {
        List<String> variables = problem.variables();
        List<Line> lines = new ArrayList<>();
        boolean inFull =
                multipliers.values().stream().filter(y -> !y.isZero()).count() * variables.size() <= MOST_TERMS;
        for (int i = 0; i < problem.rows().size(); i++) {
            Constraint row = problem.rows().get(i);
            Rational weight = multipliers.getOrDefault(row.name(), Rational.ZERO);
            if (weight.isZero()) {
                continue;
            }
            Formula name = row(Names.multiplier(problem, i), upright(":")).in(Tone.MUTED);
            Formula factor = row(name, gap(0.5), FILL, Formulas.inline(weight));
            factor = sum.wrongSigns().contains(row) ? new Marked(factor, Tone.WARNING) : factor;
            if (inFull) {
                lines.add(Line.of(
                        cells(
                                row(factor, operator("×"), upright("(")),
                                Formulas.terms(row.left(), variables, Link::variable, Formulas::stacked),
                                Formulas.relation(row.relation()),
                                Formulas.stacked(row.right()).flushRight(),
                                upright(")")),
                        Link.row(i)));
            } else {
                lines.add(Line.of(List.of(row(factor, operator("×"), prose(row.name()))), Link.row(i)));
            }
        }
        List<Formula> summed = summed(problem, sum, farkas);
        Relation relation = farkas ? Relation.AT_MOST : Names.boundRelation(problem);
        Formula sign = sum.wrongSigns().isEmpty()
                ? Formulas.relation(relation)
                : operator("?").in(Tone.WARNING);
        Formula right = Formulas.stacked(sum.right()).flushRight();
        Line total = Line.of(cells(label("simplex.certificate.sum"), summed, sign, right, EMPTY));
        lines.add(lines.isEmpty() ? total : total.underRule());
        if (!farkas) {
            Rational constant = problem.objective().constant();
            Formula moved =
                    row(operator(constant.signum() > 0 ? Formulas.MINUS : "+"), Formulas.stacked(constant.abs()));
            Formula left = row(FILL, Names.objective(problem), constant.isZero() ? EMPTY : moved, Formulas.EQUALS);
            List<Formula> terms = Formulas.terms(problem.objective(), variables, Link::variable, Formulas::stacked);
            lines.add(Line.of(cells(left, terms, EMPTY, EMPTY, EMPTY).stream()
                    .map(cell -> cell.in(Tone.OBJECTIVE))
                    .toList()));
        }
        return new Table(lines);
    }

    /** The terms of the sum's left side. A zero is written out where the objective has a term to compare it with. */
    private static List<Formula> summed(Problem problem, WeightedSum sum, boolean farkas) {
        List<String> variables = problem.variables();
        List<Formula> cells = new ArrayList<>();
        boolean first = true;
        for (int j = 0; j < variables.size(); j++) {
            String name = variables.get(j);
            Rational coefficient = sum.coefficient(name);
            boolean wanted = farkas
                    ? sum.scaledLeft().terms().isEmpty()
                    : !problem.objective().coefficient(name).isZero();
            if (coefficient.isZero() && !wanted && !(first && j == variables.size() - 1)) {
                cells.add(EMPTY);
            } else {
                Formula term = Formulas.term(
                        coefficient, Formulas.name(name).linked(Link.variable(j)), first, Formulas::stacked);
                cells.add(sum.shortfalls().contains(name) ? new Marked(term, Tone.WARNING) : term);
                first = false;
            }
        }
        return cells;
    }

    private static Formula label(String key, Object... arguments) {
        return row(FILL, muted(key, arguments), gap(0.6));
    }

    private static List<Formula> cells(Formula first, List<Formula> terms, Formula... last) {
        List<Formula> cells = new ArrayList<>(List.of(first));
        cells.addAll(terms);
        cells.addAll(List.of(last));
        return cells;
    }

    private static Optional<Sentence> wrongSign(Problem problem, WeightedSum sum) {
        return sum.wrongSigns().stream().findFirst().map(row -> {
            int position = problem.rows().indexOf(row);
            return Sentence.say("simplex.certificate.wrong-sign", Names.multiplier(problem, position), position + 1);
        });
    }

    private static Formula term(Problem problem, Rational coefficient, String variable) {
        return Formulas.term(coefficient, Names.variable(problem, variable), true, Formulas::factor);
    }

    private static Remark towardBound(SimplexState state, WeightedSum sum, boolean proved) {
        Problem problem = state.problem();
        Formula z = Names.objective(problem);
        if (sum.isBound()) {
            Rational bound = sum.right().plus(problem.objective().constant());
            Formula claim = Names.objectiveBound(problem, bound);
            if (proved) {
                return Remark.say(Tone.GOOD, "simplex.certificate.proved", claim);
            }
            boolean met = state.dictionary().isFeasible();
            return Remark.say(Tone.ACCENT, met ? "simplex.certificate.bound-met" : "simplex.certificate.bound", claim);
        }
        return Remark.say(Tone.PLAIN, "simplex.certificate.no-bound", z, whyNoBound(problem, sum));
    }

    /** Why a sum of rows does not bound the objective. It must not be a bound. */
    public static Sentence whyNoBound(Problem problem, WeightedSum sum) {
        return wrongSign(problem, sum).orElseGet(() -> {
            String variable = sum.shortfalls().get(0);
            return Sentence.say(
                    "simplex.certificate.needs." + Words.spelling(problem.dualRelation(variable)),
                    term(problem, sum.coefficient(variable), variable),
                    term(problem, problem.objective().coefficient(variable), variable),
                    Names.objective(problem));
        });
    }

    /** Why the sum's left side could be negative, and so contradicts nothing. Empty if it never is. */
    public static Optional<Sentence> whyNoContradiction(Problem problem, WeightedSum sum) {
        return wrongSign(problem, sum).or(() -> sum.shortfalls().stream()
                .findFirst()
                .map(variable -> Sentence.say(
                        "simplex.certificate.can-be-negative", term(problem, sum.coefficient(variable), variable))));
    }

    private static Remark towardContradiction(SimplexState state, WeightedSum sum, boolean proved) {
        if (proved) {
            return Remark.say(Tone.GOOD, "simplex.certificate.contradiction", sum.right());
        }
        if (state.primalFeasibleSeen()) {
            return Remark.say(Tone.MUTED, "simplex.certificate.feasible");
        }
        Sentence why = whyNoContradiction(state.problem(), sum).orElse(null);
        if (why == null && sum.right().signum() < 0) {
            return Remark.say(Tone.ACCENT, "simplex.certificate.early-contradiction");
        }
        return Remark.say(
                Tone.PLAIN,
                "simplex.certificate.no-contradiction",
                why == null ? Sentence.say("simplex.certificate.not-negative") : why);
    }

    private static CertificateSheet ofRay(Problem problem, Certificate.Unbounded ray) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < problem.rows().size(); i++) {
            Constraint row = problem.rows().get(i);
            lines.add(Line.of(
                    List.of(
                            label("simplex.row.label", i + 1),
                            alongRay(row.left(), ray),
                            Formulas.relation(row.relation()),
                            Formulas.stacked(row.right()).flushRight(),
                            row(gap(0.5), Formulas.TICK)),
                    Link.row(i)));
        }
        Line objective = Line.of(
                row(FILL, Names.objective(problem), Formulas.EQUALS).in(Tone.OBJECTIVE),
                alongRay(problem.objective(), ray).in(Tone.OBJECTIVE));
        lines.add(lines.isEmpty() ? objective : objective.underRule());
        return new CertificateSheet(
                row(
                        muted("simplex.certificate.ray"),
                        gap(0.3),
                        Formulas.tuple(ray.values().values()),
                        operator("+"),
                        italic("λ"),
                        gap(0.15),
                        Formulas.tuple(ray.ray().values())),
                new Table(lines),
                Remark.say(Tone.GOOD, "simplex.certificate.unbounded", Names.objective(problem)));
    }

    private static Formula alongRay(LinearExpression expression, Certificate.Unbounded ray) {
        Rational rate = expression.along(ray.ray());
        return row(
                Formulas.stacked(expression.at(ray.values())),
                rate.isZero() ? EMPTY : Formulas.term(rate, italic("λ"), false, Formulas::stacked));
    }
}
