package org.pivotlab.task.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sign;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Comparison;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.WrittenGoal;
import org.pivotlab.text.Words;

/**
 * Write the dual. The variables may have any names, which go with the rows in natural order, and any of them may be
 * negated, as it is by whoever first turns a row round.
 */
record DualGoal(Problem problem, boolean needsSigns) implements WrittenGoal, PartialGoal {
    private static final int MOST_FREE = 8;

    DualGoal(Problem problem) {
        this(problem, false);
    }

    @Override
    public Sentence question() {
        return Sentence.say("task.dual", Names.list(expected().variables()));
    }

    @Override
    public Verdict withoutSigns(Verdict right, Problem written) {
        return needsSigns
                ? Verdict.wrong("task.signs.needed", written.variables().get(0) + " >= 0")
                : WrittenGoal.super.withoutSigns(right, written);
    }

    @Override
    public Problem expected() {
        return problem.dual();
    }

    @Override
    public Verdict compare(Problem written) {
        int count = written.variables().size();
        return count == problem.rows().size()
                ? nearest(written).rowForRow()
                : Verdict.wrong("task.dual.count", problem.rows().size(), count);
    }

    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        return WrittenGoal.problemIn(answer)
                .filter(written -> written.variables().size() == problem.rows().size())
                .map(written -> nearest(written).parts())
                .orElse(Parts.NONE);
    }

    /** The comparison in which the student's variables are negated so that least is wrong. */
    private Comparison nearest(Problem written) {
        Problem dual = expected();
        List<String> writtenNames = written.variables();
        List<String> free = dual.variables().stream()
                .filter(name -> dual.sign(name) == Sign.FREE)
                .limit(MOST_FREE)
                .toList();
        List<Comparison> readings = new ArrayList<>();
        for (boolean negating : List.of(false, true)) {
            for (int flips = 0; flips < 1 << free.size(); flips++) {
                Map<String, Map.Entry<String, Integer>> columns = new LinkedHashMap<>();
                Map<String, Sign> signs = new HashMap<>();
                for (int i = 0; i < writtenNames.size(); i++) {
                    String name = problem.multiplierName(i);
                    Sign sign = written.sign(writtenNames.get(i));
                    boolean opposite =
                            negating && sign != Sign.FREE && dual.sign(name) != Sign.FREE && sign != dual.sign(name);
                    boolean flipped = free.contains(name) && (flips >> free.indexOf(name) & 1) == 1;
                    columns.put(writtenNames.get(i), Map.entry(name, opposite || flipped ? -1 : 1));
                    signs.put(writtenNames.get(i), opposite ? sign : dual.sign(name));
                }
                readings.add(new Comparison(
                        written, Comparison.substituted(dual, columns, name -> signs.getOrDefault(name, Sign.FREE))));
            }
        }
        return Collections.min(readings, Comparator.comparingInt(Comparison::distance));
    }

    @Override
    public List<Sentence> hints() {
        return List.of(
                Sentence.say("task.hint.dual"),
                Sentence.say("task.hint.dual." + Words.spelling(problem.sense())),
                firstLineHint());
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.DUAL);
    }
}
