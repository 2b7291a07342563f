package org.pivotlab.task.lp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.StageCommentary;
import org.pivotlab.format.InputException;
import org.pivotlab.format.RowReader;
import org.pivotlab.format.scan.Fields;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.integer.BranchAndBound;
import org.pivotlab.integer.SearchTree;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.simplex.Solution;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Blank;
import org.pivotlab.task.Demonstration;
import org.pivotlab.task.Goals;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.worksheet.WorkedGoal;
import org.pivotlab.text.Words;

/** Solve one node of a search, and say whether to split it or why to close it. */
record PruneGoal(Problem problem, Problem limited, SimplexState end, Optional<Rational> best) implements WorkedGoal {
    private static final String DECISION = "decision";

    /** In the order in which they are tried. */
    private enum Decision {
        INFEASIBLE,
        WHOLE,
        BOUND,
        SPLIT
    }

    static PruneGoal read(Fields fields, Problem problem) throws InputException {
        Goals.withIntegers(true, fields, problem);
        Goals.optimum(problem, fields.place("goal"));
        Problem limited = problem;
        for (String limit : fields.required("limits").split("[,;]", -1)) {
            try {
                limited = RowReader.added(limit, limited);
            } catch (InputException e) {
                throw new InputException(fields.place("limits"), e.reason());
            }
        }
        return new PruneGoal(problem, limited, Solution.of(limited).state(), fields.number("best"));
    }

    @Override
    public Sentence question() {
        return Sentence.say("worksheet.task.prune", StageCommentary.amendment(problem, limited))
                .then(best.map(value -> Sentence.say("worksheet.task.prune.best", Names.objectiveIs(problem, value)))
                        .orElseGet(() -> Sentence.say("worksheet.task.prune.no-best")));
    }

    @Override
    public List<Blank> blanks() {
        Map<String, Sentence> options = new LinkedHashMap<>();
        for (Decision decision : Decision.values()) {
            options.put(Words.spelling(decision), Sentence.say("worksheet.decide." + Words.spelling(decision)));
        }
        return List.of(Blank.of(DECISION, Blank.Kind.ONE_OF, options));
    }

    private boolean beatsTheBest(Rational bound) {
        return best.map(value -> bound.compareTo(value) * problem.sense().sign() > 0)
                .orElse(true);
    }

    /** Rounding the bound is allowed and not required, so a node may rightly be either pruned or split. */
    private boolean isRight(Decision decision) {
        if (end.situation() != Situation.OPTIMAL) {
            return decision == Decision.INFEASIBLE;
        }
        boolean whole = problem.fractionalAt(end.dictionary().point()).isEmpty();
        return switch (decision) {
            case INFEASIBLE -> false;
            case WHOLE -> whole;
            case BOUND -> best.isPresent() && !beatsTheBest(roundedBound());
            case SPLIT -> !whole && beatsTheBest(end.dictionary().objectiveValue());
        };
    }

    private Rational roundedBound() {
        SearchTree tree = new BranchAndBound(limited).start();
        return tree.promise(tree.nodes().get(0));
    }

    @Override
    public Verdict check(AttemptSnapshot snapshot, Map<String, String> answer) {
        return Words.constant(Decision.class, answer.getOrDefault(DECISION, ""))
                .map(given -> isRight(given) ? Verdict.DONE : Verdict.wrong("worksheet.not." + Words.spelling(given)))
                .orElseGet(() -> new Verdict(Verdict.Status.UNREADABLE, Sentence.say("worksheet.task.prune.choose")));
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say("task.hint.reoptimize"), Sentence.say("worksheet.hint.prune"));
    }

    @Override
    public Optional<Demonstration> demonstrate() {
        return Stream.of(Decision.values())
                .filter(this::isRight)
                .findFirst()
                .map(decision -> Demonstration.byAnswer(Map.of(DECISION, Words.spelling(decision))));
    }

    @Override
    public List<Passage> working(Layout layout) {
        return List.of(
                end.situation() == Situation.OPTIMAL
                        ? Passage.say(
                                Tone.PLAIN,
                                "worksheet.task.prune.solved",
                                Names.objectiveIs(problem, end.dictionary().objectiveValue()),
                                Names.point(problem, end.dictionary().point()))
                        : Passage.say(Tone.PLAIN, "worksheet.task.prune.empty"));
    }
}
