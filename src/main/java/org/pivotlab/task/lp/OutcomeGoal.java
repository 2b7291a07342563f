package org.pivotlab.task.lp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Certificate;
import org.pivotlab.lp.CertificateChecker;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Outcome;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.WeightedSum;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Entries;
import org.pivotlab.task.Goal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;

/** Declare the problem optimal, infeasible or unbounded, with a certificate that the checker accepts. */
record OutcomeGoal(Problem problem) implements Goal {
    private static final String KEY = "outcome";

    private Entries point() {
        return Entries.point(problem, "optimal", "unbounded");
    }

    private Entries multipliers() {
        return Entries.multipliers(problem, "optimal", "infeasible");
    }

    private Entries ray() {
        return Entries.ray(problem, "unbounded");
    }

    @Override
    public Sentence question() {
        return Sentence.say("task.outcome");
    }

    @Override
    public List<Blank> blanks() {
        Map<String, Sentence> options = new LinkedHashMap<>();
        Arrays.stream(Outcome.values())
                .map(Words::spelling)
                .forEach(name -> options.put(name, Sentence.say("task.outcome." + name)));
        return Stream.of(
                        List.of(Blank.of(KEY, Blank.Kind.ONE_OF, options)),
                        point().blanks(),
                        multipliers().blanks(),
                        ray().blanks())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        Optional<Outcome> declared = Words.constant(Outcome.class, answer.getOrDefault(KEY, ""));
        if (declared.isEmpty()) {
            return Verdict.wrong("task.choose");
        }
        try {
            Certificate certificate =
                    switch (declared.get()) {
                        case OPTIMAL ->
                            new Certificate.Optimal(
                                    problem.objective().at(point().read(answer)),
                                    point().read(answer),
                                    multipliers().read(answer));
                        case INFEASIBLE ->
                            new Certificate.Infeasible(multipliers().read(answer));
                        case UNBOUNDED -> new Certificate.Unbounded(point().read(answer), ray().read(answer));
                    };
            return CertificateChecker.flaws(problem, certificate).isEmpty()
                    ? Verdict.done("task.outcome.proved")
                    : Verdict.wrong(fault(certificate));
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    public Optional<CertificateSheet> sum(Map<String, String> answer) {
        return Words.constant(Outcome.class, answer.getOrDefault(KEY, ""))
                .filter(outcome -> outcome != Outcome.UNBOUNDED)
                .flatMap(outcome -> multipliers()
                        .soFar(answer)
                        .map(typed -> CertificateSheet.ofTyped(problem, typed, outcome == Outcome.INFEASIBLE)));
    }

    Sentence fault(Certificate certificate) {
        Formula z = Names.objective(problem);
        if (certificate instanceof Certificate.Optimal optimal) {
            WeightedSum sum = WeightedSum.of(problem, optimal.duals());
            Formula bound = Names.objectiveBound(
                    problem, sum.right().plus(problem.objective().constant()));
            return outside(optimal.values(), false)
                    .orElseGet(() -> sum.isBound()
                            ? Sentence.say("task.outcome.gap", z, optimal.objective(), bound)
                            : CertificateSheet.whyNoBound(problem, sum));
        }
        if (certificate instanceof Certificate.Unbounded unbounded) {
            return outside(unbounded.values(), false)
                    .or(() -> outside(unbounded.ray(), true))
                    .orElseGet(() -> Sentence.say(
                            "task.outcome.flat", z, problem.objective().along(unbounded.ray())));
        }
        WeightedSum sum = WeightedSum.farkas(problem, ((Certificate.Infeasible) certificate).farkas());
        return CertificateSheet.whyNoContradiction(problem, sum)
                .orElseGet(() -> Sentence.say("task.outcome.no-contradiction", sum.right()));
    }

    /** The first sign or row that a point, or a ray, breaks. */
    Optional<Sentence> outside(Map<String, Rational> values, boolean ray) {
        for (String name : problem.variables()) {
            if (!problem.sign(name).allows(values.getOrDefault(name, Rational.ZERO))) {
                return Optional.of(
                        Sentence.say(ray ? "task.outcome.ray-sign" : "task.outcome.sign", Formulas.name(name)));
            }
        }
        for (int i = 0; i < problem.rows().size(); i++) {
            Constraint row = problem.rows().get(i);
            Rational left = row.left().at(values);
            if (!row.relation().holds(left, ray ? Rational.ZERO : row.right())) {
                return Optional.of(
                        Sentence.say(ray ? "task.outcome.ray-row" : "task.outcome.row", i + 1, left, row.right()));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Sentence> hints() {
        Outcome outcome = Solution.of(problem).certificate().orElseThrow().outcome();
        return List.of(
                Sentence.say("task.hint.outcome"),
                Sentence.say("task.hint.ends"),
                Sentence.say("task.hint." + Words.spelling(outcome)));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        Certificate certificate = Solution.of(problem).certificate().orElseThrow();
        Map<String, String> answer = new HashMap<>(Map.of(KEY, Words.spelling(certificate.outcome())));
        if (certificate instanceof Certificate.Optimal optimal) {
            point().fill(optimal.values(), answer);
            multipliers().fill(optimal.duals(), answer);
        } else if (certificate instanceof Certificate.Infeasible infeasible) {
            multipliers().fill(infeasible.farkas(), answer);
        } else if (certificate instanceof Certificate.Unbounded unbounded) {
            point().fill(unbounded.values(), answer);
            ray().fill(unbounded.ray(), answer);
        }
        return Optional.of(Demonstration.byAnswer(answer));
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.REGION, ViewId.CERTIFICATE, ViewId.DUALITY, ViewId.DUAL, ViewId.CONCLUSION);
    }
}
