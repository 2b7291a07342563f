package org.pivotlab.explain.sdp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.Rounded;
import org.pivotlab.figure.Formula;
import org.pivotlab.figure.Ladder;
import org.pivotlab.figure.Sentence;
import org.pivotlab.figure.Tone;
import org.pivotlab.lp.Sense;
import org.pivotlab.sdp.Bound;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Findings;
import org.pivotlab.sdp.Optimum;
import org.pivotlab.sdp.Switch;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Try;
import org.pivotlab.text.Words;

/**
 * The ladder of bounds, and what it shows.
 *
 * @param guess the solution on view
 * @param told whether the optimum is given away
 */
public record LadderSheet(Findings findings, Tally tally, Optional<Try.Guess> guess, boolean told) {
    private static final int MOST_RELAXATIONS = 7;

    private static Ladder.Rung rung(Rational value, Formula name, Tone tone, boolean strong) {
        return new Ladder.Rung(value.approximate(), Terms.value(value), name, tone, strong);
    }

    private Optional<Rational> optimum() {
        return findings.bounding().optimum().labels().flatMap(findings.instance()::value);
    }

    /** From the loosest bound of a maximum down. */
    private List<Ladder.Rung> rungs() {
        Bounding bounding = findings.bounding();
        Set<Switch> plain = Set.of(Switch.LINEARISATION);
        List<Ladder.Rung> rungs = new ArrayList<>();
        bounding.cliqueCover()
                .filter(cover -> told)
                .ifPresent(cover -> rungs.add(rung(cover, Terms.word("rung.cover"), Tone.MUTED, false)));
        bounding.linear()
                .value()
                .ifPresent(value -> rungs.add(rung(
                        value,
                        Terms.word("rung.linear"),
                        Tone.WARNING,
                        findings.rules().equals(plain))));
        List<Set<Switch>> tried = tally.relaxations();
        Stream.concat(tried.stream().skip(Math.max(0, tried.size() - MOST_RELAXATIONS)), Stream.of(findings.rules()))
                .distinct()
                .filter(rules -> !rules.equals(plain))
                .forEach(rules -> bounding.bound(rules)
                        .value()
                        .ifPresent(value -> rungs.add(rung(
                                value,
                                Formula.prose(Terms.name(rules)),
                                rules.contains(Switch.SEMIDEFINITE) ? Tone.OBJECTIVE : Tone.WARNING,
                                rules.equals(findings.rules())))));
        optimum()
                .filter(value -> told)
                .ifPresent(value -> rungs.add(rung(value, Terms.word("rung.optimum"), Tone.GOOD, false)));
        Optional<Rational> now = guess.flatMap(tally::value);
        tally.best()
                .filter(best -> now.filter(value -> bounding.merit().compare(value, best) >= 0)
                        .isEmpty())
                .ifPresent(best -> rungs.add(rung(best, Terms.word("rung.best"), Tone.ACCENT, false)));
        now.ifPresent(value -> rungs.add(rung(
                value,
                Terms.word(guess.orElseThrow().way() == Try.Way.HAND ? "rung.hand" : "rung.rounded"),
                Tone.ACCENT,
                true)));
        if (findings.instance().sense() == Sense.MINIMIZE) {
            Collections.reverse(rungs);
        }
        return rungs;
    }

    public Ladder ladder() {
        return new Ladder(
                rungs(),
                tally.best()
                        .flatMap(best -> tally.tightest()
                                .flatMap(Bound::value)
                                .map(bound -> List.of(best.approximate(), bound.approximate())))
                        .orElse(List.of()));
    }

    /** For a terminal. */
    public Formula table() {
        return new Formula.Table(rungs().stream()
                .sorted(Comparator.comparingDouble(rung -> -rung.height()))
                .map(rung -> Terms.line(rung.value(), rung.name()))
                .toList());
    }

    /** What the relaxation on view says. */
    public Remark bound() {
        Bound bound = findings.bound();
        String name = Terms.name(findings.rules());
        Sentence value = bound.value()
                .map(known -> Sentence.say(
                        bound.sense() == findings.instance().sense()
                                ? "sdp.bound." + Words.spelling(bound.sense())
                                : "sdp.bound.colours",
                        name,
                        Terms.value(known)))
                .orElse(Sentence.EMPTY);
        return switch (bound.status()) {
            case OPTIMAL ->
                bound.value().isPresent()
                        ? new Remark(Tone.PLAIN, value)
                        : Remark.say(
                                Tone.WARNING,
                                "sdp.bound.unproved",
                                Rounded.number(bound.work().orElseThrow().estimate(), 6));
            case INFEASIBLE ->
                Remark.say(
                        Tone.BAD,
                        bound.work().filter(work -> work.proof().isEmpty()).isPresent()
                                ? "sdp.bound.infeasible"
                                : "sdp.bound.infeasible.exact",
                        name);
            case UNBOUNDED -> Remark.say(Tone.WARNING, "sdp.bound.unbounded", name);
            case CROWDED ->
                new Remark(Tone.WARNING, Sentence.say("sdp.bound.crowded").then(value));
            case UNFINISHED ->
                new Remark(
                        Tone.WARNING,
                        SolverSheet.failure(bound.work().orElseThrow().run()).then(value));
        };
    }

    public Optional<Remark> solution() {
        String kind = Terms.kind(findings.instance());
        return guess.map(made -> tally.value(made)
                .map(value -> Remark.say(Tone.PLAIN, "sdp.solution." + kind, value))
                .orElseGet(() -> Remark.say(
                        Tone.BAD,
                        switch (findings.instance().kind()) {
                            case THETA, COLOURING, CLUSTER -> "sdp.broken." + kind;
                            default -> "sdp.broken.row";
                        })));
    }

    /** How much is left to prove. */
    public Optional<Remark> gap() {
        return tally.best().flatMap(best -> tally.tightest().map(tightest -> {
            // The bound on view is the one to speak of, if it will do.
            Bound bound = findings.bounding().closes(best, findings.bound()) ? findings.bound() : tightest;
            Rational value = bound.value().orElseThrow();
            String name = tally.relaxations().stream()
                    .filter(rules -> !rules.equals(Set.of(Switch.LINEARISATION))
                            && findings.bounding().bound(rules).equals(bound))
                    .map(Terms::name)
                    .findFirst()
                    .orElseGet(() -> Words.say("sdp.rung.linear"));
            String key = tally.isClosed()
                    ? (best.equals(value) ? "met" : "closed")
                    : told && optimum().equals(Optional.of(best)) ? "unproved" : "open";
            return Remark.say(
                    tally.isClosed() ? Tone.GOOD : Tone.ACCENT,
                    "sdp.gap." + key,
                    best,
                    Terms.value(value),
                    findings.instance().grain(),
                    name);
        }));
    }

    /** Why the ladder has no optimum, if that is not by choice. */
    public Optional<Remark> search() {
        Optimum optimum = findings.bounding().optimum();
        return Optional.of(Remark.say(Tone.MUTED, optimum.searched() ? "sdp.search.none" : "sdp.search.large"))
                .filter(remark -> told && optimum.labels().isEmpty());
    }

    /** For the coach. */
    public List<Remark> remarks() {
        Remark bound = bound();
        return Stream.of(
                        solution()
                                .map(said -> bound.tone() == Tone.PLAIN && said.tone() == Tone.PLAIN
                                        ? new Remark(
                                                Tone.PLAIN, bound.sentence().then(said.sentence()))
                                        : said),
                        Optional.of(bound).filter(said -> said.tone() != Tone.PLAIN || guess.isEmpty()),
                        guess.isPresent()
                                ? gap()
                                : findings.vectors()
                                        .map(vectors -> Remark.say(
                                                Tone.ACCENT, "sdp.prompt." + Terms.kind(findings.instance()))),
                        search())
                .flatMap(Optional::stream)
                .toList();
    }
}
