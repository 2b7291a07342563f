package org.pivotlab.task.lp;

import static org.pivotlab.explain.Phrases.phrase;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.Sensitivity;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Entries;
import org.pivotlab.task.Goals;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Tolerance;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;

/**
 * Give the range of a right-hand side over which its shadow price holds, or of a cost over which the point stays
 * optimal.
 */
record RangeGoal(Problem problem, Sensitivity range, Tolerance tolerance) implements PartialGoal {
    private static final Pattern INFINITY = Pattern.compile("(?i)\\s*([-−+]?)\\s*(?:∞|inf|infinity|oo)\\s*");

    private static Blank lowEnd() {
        return Blank.number("low", phrase("task.range.from"));
    }

    private static Blank highEnd() {
        return Blank.number("high", phrase("task.range.to"));
    }

    static RangeGoal read(Fields fields, Problem problem) throws InputException {
        Goals.withIntegers(false, fields, problem);
        Parameter parameter = LinearGoals.parameter(fields, problem);
        String key = parameter instanceof Parameter.Right ? "row" : "variable";
        Sensitivity range = Sensitivity.of(Goals.optimum(problem, fields.place(key)))
                .get(Parameter.all(problem).indexOf(parameter));
        if (!range.isTwoSided()) {
            throw new InputException(fields.place(key), "input.task.one-sided");
        }
        return new RangeGoal(problem, range, Tolerance.read(fields));
    }

    private String key(String stem) {
        return stem + (range.parameter() instanceof Parameter.Right ? ".right" : ".cost");
    }

    private Formula name() {
        return Names.parameter(problem, range.parameter());
    }

    @Override
    public Sentence question() {
        return Sentence.say(key("task.range"), name(), range.value());
    }

    @Override
    public List<Blank> blanks() {
        return List.of(lowEnd(), highEnd());
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            Optional<Verdict> low = fault(lowEnd(), range.low(), -1, answer);
            return low.isPresent()
                    ? low.get()
                    : fault(highEnd(), range.high(), 1, answer).orElse(Verdict.DONE);
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        return new Parts(
                rightEnds(lowEnd(), range.low(), -1, answer) + rightEnds(highEnd(), range.high(), 1, answer), 2);
    }

    private int rightEnds(Blank blank, Optional<Rational> right, int outward, Map<String, String> answer) {
        try {
            return fault(blank, right, outward, answer).isEmpty() ? 1 : 0;
        } catch (Entries.Unreadable e) {
            return 0;
        }
    }

    private Optional<Verdict> fault(Blank blank, Optional<Rational> right, int outward, Map<String, String> answer)
            throws Entries.Unreadable {
        Matcher infinity = INFINITY.matcher(answer.getOrDefault(blank.key(), ""));
        if (infinity.matches()) {
            if (infinity.group(1).matches("[-−]") != outward < 0) {
                return Optional.of(Verdict.wrong("task.range.outside", name(), range.value()));
            }
            return right.map(end -> Verdict.wrong("task.range.ends", blank.label()));
        }
        Rational given = Entries.number(blank, answer, number -> right.filter(end -> tolerance.accepts(number, end))
                .isPresent());
        if (right.filter(end -> tolerance.accepts(given, end)).isPresent()) {
            return Optional.empty();
        }
        if (right.map(end -> end.minus(range.value()).abs()).equals(Optional.of(given.abs()))) {
            return Optional.of(Verdict.wrong("task.range.change", name(), given));
        }
        if (given.compareTo(range.value()) * outward < 0) {
            return Optional.of(Verdict.wrong("task.range.outside", name(), range.value()));
        }
        boolean tooNarrow = right.isEmpty() || given.compareTo(right.get()) * outward < 0;
        return Optional.of(Verdict.wrong(tooNarrow ? "task.range.short" : "task.range.long", name(), given));
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say(key("task.hint.range"), name()), Sentence.say(key("task.hint.range.then")));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byAnswer(Map.of(
                lowEnd().key(),
                range.low().map(Rational::toString).orElse("−∞"),
                highEnd().key(),
                range.high().map(Rational::toString).orElse("∞"))));
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.SENSITIVITY);
    }
}
