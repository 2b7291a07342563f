package org.pivotlab.explain.beyond;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.beyond.Advance;
import org.pivotlab.beyond.Claim;
import org.pivotlab.beyond.Event;
import org.pivotlab.beyond.Finish;
import org.pivotlab.beyond.Stepper;
import org.pivotlab.beyond.Survey;
import org.pivotlab.beyond.Wall;
import org.pivotlab.beyond.Waypoint;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Notation;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.Problem;
import org.pivotlab.text.Words;

/** How a run ended, and how much of the answer is the method's own. */
public final class Endings {
    private Endings() {}

    public static String word(Event event) {
        return Words.say("beyond.event." + Words.spelling(event));
    }

    /** An entry of the history. */
    public static Formula chip(Stepper method, Optional<Advance> move, Waypoint reached) {
        return new Formula.Table(Stream.of(
                        Formula.prose(Words.say(
                                        "beyond.step."
                                                + Words.spelling(method.route().approach()),
                                        reached.steps()))
                                .in(Tone.MUTED),
                        move.filter(made -> made.verb() == Advance.Verb.STEP)
                                .flatMap(made -> choice(method.survey(), made.choice(), reached.event()))
                                .orElseGet(() -> Formula.prose((move.filter(made -> made.verb() != Advance.Verb.STEP)
                                                        .isPresent()
                                                ? "… "
                                                : "")
                                        + word(reached.event()))),
                        reached.claim()
                                .map(claim -> claim == Claim.STALLED || claim == Claim.BROKEN
                                        ? Formula.prose(Words.say("beyond.outcome."
                                                        + (claim == Claim.STALLED ? "stalled" : "failed")))
                                                .in(Tone.BAD)
                                        : Formula.prose(Words.say("beyond.outcome.ended"))
                                                .in(Tone.GOOD))
                                .orElse(Notation.EMPTY))
                .filter(line -> !line.equals(Notation.EMPTY))
                .map(line -> Formula.Line.of(List.of(line)))
                .toList());
    }

    private static Optional<Formula> choice(Survey survey, int choice, Event event) {
        List<Wall> walls = survey.walls();
        if (event == Event.NEWTON) {
            return Optional.of(Formula.row(Formula.italic("μ"), Formula.upright("/" + choice)));
        } else if (event != Event.CUT) {
            return Optional.empty();
        }
        return Optional.of(
                choice < walls.size()
                        ? Notation.name(walls.get(choice).slack().orElseThrow().name())
                        : Formula.prose(Words.say(
                                choice
                                                < walls.size()
                                                        + 2
                                                                * survey.problem()
                                                                        .variables()
                                                                        .size()
                                        ? "beyond.wall.box"
                                        : "beyond.wall.level")));
    }

    /** For a table. */
    public static Formula brief(Problem problem, Finish finish) {
        return finish.certificate()
                .map(proof -> proof instanceof Certificate.Optimal best
                        ? Notation.equation(Names.objective(problem), Notation.brief(best.objective()))
                        : Formula.prose(Words.say("beyond.outcome." + Words.spelling(proof.outcome()))))
                .filter(result -> finish.borneOut())
                .orElseGet(() -> Formula.prose(
                                Words.say("beyond.outcome." + (finish.claim() == Claim.STALLED ? "stalled" : "failed")))
                        .in(Tone.BAD));
    }

    static List<Remark> of(Stepper method, Finish finish) {
        Problem problem = method.survey().problem();
        Sentence own = Sentence.say(
                "beyond.end." + Words.spelling(finish.claim()),
                finish.steps(),
                finish.iterate()
                        .map(point -> Rounded.point(List.copyOf(point.values())))
                        .orElse(Notation.EMPTY));
        if (finish.certificate().isEmpty()) {
            return List.of(new Remark(Tone.BAD, own));
        }
        Certificate proof = finish.certificate().get();
        Sentence exact = proof instanceof Certificate.Optimal best
                ? Sentence.say(
                        "beyond.proof.optimal",
                        Notation.tuple(problem.variables().stream()
                                .map(best.values()::get)
                                .toList()),
                        Notation.equation(Names.objective(problem), Notation.brief(best.objective())),
                        finish.pivots())
                : proof instanceof Certificate.Unbounded endless
                        ? Sentence.say(
                                "beyond.proof.unbounded",
                                Notation.tuple(problem.variables().stream()
                                        .map(name -> endless.ray().getOrDefault(name, Rational.ZERO))
                                        .toList()),
                                finish.pivots())
                        : Sentence.say("beyond.proof.infeasible", finish.pivots());
        return List.of(
                new Remark(
                        Tone.PLAIN,
                        method.survey().shape() == Survey.Shape.FLAT ? own.then(Sentence.say("beyond.end.flat")) : own),
                finish.borneOut()
                        ? new Remark(Tone.GOOD, exact)
                        : new Remark(
                                Tone.WARNING, Sentence.say("beyond.end.wrong").then(exact)));
    }
}
