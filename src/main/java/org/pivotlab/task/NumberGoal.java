package org.pivotlab.task;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.InputException;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.format.scan.Spelling;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.BranchingSession;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.integer.Subproblem;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.hand.Slip;

/**
 * Give a number: the author's, or one that the engine finds, which is what a generated problem needs.
 *
 * @param known what to say to the wrong answers that the author foresaw
 * @param multiplier whether the certificate would show it
 */
public record NumberGoal(Rational value, Map<Rational, Sentence> known, boolean multiplier, Tolerance tolerance)
        implements Goal {
    private static final String KEY = "number";
    public static final List<Blank> BLANKS = List.of(Blank.number(KEY, Formulas.EMPTY));

    /** Reads the answer in a topic's own way. */
    public interface Reader<P> {
        NumberGoal read(Fields fields, P problem, Function<String, Sentence> markdown) throws InputException;
    }

    public NumberGoal(Rational value, Map<Rational, Sentence> known, boolean multiplier) {
        this(value, known, multiplier, Tolerance.NONE);
    }

    /** The goal "number". */
    public static <P> Goals.Kind<P> kind(Reader<P> reader) {
        Goals.Reader<P> withTolerance = (fields, problem, markdown) -> {
            NumberGoal exact = reader.read(fields, problem, markdown);
            return new NumberGoal(exact.value, exact.known, exact.multiplier, Tolerance.read(fields));
        };
        return new Goals.Kind<>("number", withTolerance, List.of("answer", "wrong", Tolerance.KEY));
    }

    public static NumberGoal read(Fields fields, Rational value, Function<String, Sentence> markdown)
            throws InputException {
        return new NumberGoal(value, foreseen(fields, markdown), false);
    }

    private static Map<Rational, Sentence> foreseen(Fields fields, Function<String, Sentence> markdown)
            throws InputException {
        fields.required("ask");
        Map<Rational, Sentence> known = new HashMap<>();
        Fields wrong = fields.inner("wrong");
        for (String key : wrong.keys()) {
            Rational number = TypedNumber.read(key)
                    .orElseThrow(() -> new InputException(wrong.place(key), "input.key.number", key));
            known.put(number, markdown.apply(wrong.required(key)));
        }
        return known;
    }

    public static NumberGoal read(Fields fields, Problem problem, Function<String, Sentence> markdown)
            throws InputException {
        Map<Rational, Sentence> known = foreseen(fields, markdown);
        String answer = fields.required("answer");
        Optional<Rational> given = TypedNumber.read(answer);
        if (given.isPresent()) {
            return new NumberGoal(given.get(), known, false);
        }
        List<String> multipliers = problem.dual().variables();
        List<String> names = Stream.of(List.of("optimum", "relaxation"), problem.variables(), multipliers)
                .flatMap(List::stream)
                .toList();
        if (!names.contains(answer)) {
            throw new InputException(
                    fields.place("answer"), "input.task.number", answer, Spelling.suggestion(answer, names));
        }
        if (answer.equals("optimum") && !problem.integers().isEmpty()) {
            SearchTree tree = solved(problem);
            Subproblem optimum = tree.best()
                    .filter(best -> tree.open().isEmpty() && tree.ray().isEmpty())
                    .orElseThrow(() -> new InputException(fields.place("answer"), "input.task.no-optimum"));
            return new NumberGoal(optimum.objective(), known, false);
        }
        SimplexState end =
                Goals.optimum(multipliers.contains(answer) ? problem.dual() : problem, fields.place("answer"));
        if (answer.equals("optimum") || answer.equals("relaxation")) {
            return new NumberGoal(end.dictionary().objectiveValue(), known, false);
        }
        Goals.withIntegers(false, fields, problem);
        if (!OptimalSet.of(end).isUnique()) {
            throw new InputException(fields.place("answer"), "input.task.not-unique", answer);
        }
        return new NumberGoal(
                end.dictionary().point().getOrDefault(answer, Rational.ZERO), known, multipliers.contains(answer));
    }

    @Override
    public Sentence question() {
        return Sentence.EMPTY;
    }

    @Override
    public List<Blank> blanks() {
        return BLANKS;
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        try {
            Rational given = Entries.number(
                    blanks().get(0), answer, number -> tolerance.accepts(number, value) || known.containsKey(number));
            if (given.equals(value)) {
                return Verdict.DONE;
            }
            if (tolerance.accepts(given, value)) {
                return Verdict.done("marking.near", value);
            }
            String direction = given.compareTo(value) < 0 ? "task.number.small" : "task.number.large";
            return Verdict.wrong(Optional.ofNullable(known.get(given))
                    .or(() -> Slip.general(given, value))
                    .orElseGet(() -> Sentence.say(direction, given)));
        } catch (Entries.Unreadable e) {
            return e.verdict;
        }
    }

    @Override
    public List<Sentence> hints() {
        return List.of(
                value.isWhole()
                        ? Sentence.say("task.hint.whole")
                        : Sentence.say("task.hint.denominator", value.denominator()));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Optional.of(Demonstration.byAnswer(Map.of(KEY, value.toString())));
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return multiplier && state.dualFeasibleSeen()
                ? Set.of(ViewId.CERTIFICATE, ViewId.DUALITY, ViewId.DUAL)
                : Set.of();
    }

    /** The tree of branch and bound, searched as far as the window would go. */
    public static SearchTree solved(Problem problem) {
        BranchAndBound method = new BranchAndBound(problem);
        return method.search(method.start(), BranchingSession.MOST_NODES, tree -> {});
    }
}
