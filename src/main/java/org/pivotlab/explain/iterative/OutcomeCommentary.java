package org.pivotlab.explain.iterative;

import static org.pivotlab.explain.Phrases.muted;
import static org.pivotlab.explain.Phrases.phrase;
import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;
import static org.pivotlab.formula.Formulas.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Line;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.iterative.IterativeMethod;
import org.pivotlab.iterative.IterativeMove;
import org.pivotlab.iterative.IterativeResult;
import org.pivotlab.iterative.IterativeSummary;
import org.pivotlab.iterative.RegionAnalysis;
import org.pivotlab.iterative.RowInequality;
import org.pivotlab.iterative.StepKind;
import org.pivotlab.iterative.Termination;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;

/** How a run ended, and how much of the answer is the method's own. */
public final class OutcomeCommentary {
    private OutcomeCommentary() {}

    public static String word(StepKind event) {
        return Words.say("beyond.event." + Words.spelling(event));
    }

    /** An entry of the history. */
    public static Formula chip(IterativeMethod method, Optional<IterativeMove> move, IterativeSummary reached) {
        Formula count = muted("beyond.step." + Words.spelling(method.setup().approach()), reached.steps());
        Optional<IterativeMove> single = move.filter(made -> made.verb() == IterativeMove.Verb.STEP);
        String skipped = move.isPresent() && single.isEmpty() ? "… " : "";
        Formula step = single.flatMap(made -> choice(method.analysis(), made.choice(), reached.event()))
                .orElseGet(() -> prose(skipped + word(reached.event())));
        List<Line> lines = new ArrayList<>(List.of(Line.of(count), Line.of(step)));
        reached.termination().ifPresent(end -> {
            boolean failed = end == Termination.STALLED || end == Termination.BROKEN;
            lines.add(Line.of(
                    failed ? failure(end) : phrase("beyond.outcome.ended").in(Tone.GOOD)));
        });
        return new Formula.Table(lines);
    }

    private static Formula failure(Termination end) {
        return phrase("beyond.outcome." + (end == Termination.STALLED ? "stalled" : "failed"))
                .in(Tone.BAD);
    }

    private static Optional<Formula> choice(RegionAnalysis analysis, int choice, StepKind event) {
        List<RowInequality> inequalities = analysis.inequalities();
        if (event == StepKind.NEWTON) {
            return Optional.of(row(italic("μ"), upright("/" + choice)));
        } else if (event != StepKind.CUT) {
            return Optional.empty();
        } else if (choice < inequalities.size()) {
            return Optional.of(
                    Formulas.name(inequalities.get(choice).slack().orElseThrow().name()));
        }
        // The problem's own inequalities are followed by the sides of the box, and then by the objective's level.
        int sides = 2 * analysis.problem().variables().size();
        return Optional.of(phrase(choice < inequalities.size() + sides ? "beyond.wall.box" : "beyond.wall.level"));
    }

    /** The result in a word or an equation, for a table. */
    static Formula brief(Problem problem, IterativeResult result) {
        return result.certificate()
                .map(proof -> proof instanceof Certificate.Optimal best
                        ? Names.objectiveIs(problem, best.objective())
                        : phrase("beyond.outcome." + Words.spelling(proof.outcome())))
                .filter(unused -> result.borneOut())
                .orElseGet(() -> failure(result.termination()));
    }

    static List<Remark> of(IterativeMethod method, IterativeResult result) {
        return of(method, result, Rounded::point);
    }

    static List<Remark> of(IterativeMethod method, IterativeResult result, Function<List<Rational>, Formula> written) {
        Problem problem = method.analysis().problem();
        Sentence own = Sentence.say(
                "beyond.end." + Words.spelling(result.termination()),
                result.steps(),
                result.iterate()
                        .map(point -> written.apply(List.copyOf(point.values())))
                        .orElse(EMPTY));
        if (result.certificate().isEmpty()) {
            return List.of(new Remark(Tone.BAD, own));
        }
        boolean flat = method.analysis().shape() == RegionAnalysis.Shape.FLAT;
        Sentence exact = proof(problem, result.certificate().get(), result.pivots());
        return List.of(
                new Remark(Tone.PLAIN, flat ? own.then(Sentence.say("beyond.end.flat")) : own),
                result.borneOut()
                        ? new Remark(Tone.GOOD, exact)
                        : new Remark(
                                Tone.WARNING, Sentence.say("beyond.end.wrong").then(exact)));
    }

    private static Sentence proof(Problem problem, Certificate proof, int pivots) {
        if (proof instanceof Certificate.Optimal best) {
            Formula point = Formulas.tuple(RegionDrawing.coordinates(problem, best.values()));
            return Sentence.say("beyond.proof.optimal", point, Names.objectiveIs(problem, best.objective()), pivots);
        } else if (proof instanceof Certificate.Unbounded unbounded) {
            Formula ray = Formulas.tuple(RegionDrawing.coordinates(problem, unbounded.ray()));
            return Sentence.say("beyond.proof.unbounded", ray, pivots);
        }
        return Sentence.say("beyond.proof.infeasible", pivots);
    }
}
