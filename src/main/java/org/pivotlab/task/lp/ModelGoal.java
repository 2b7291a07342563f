package org.pivotlab.task.lp;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.exact.Rational;
import org.pivotlab.explain.Names;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.simplex.RegionExtent;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Comparison;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.WrittenGoal;

/**
 * Turn a story into its linear program. Rows may be in any order and at any scale, and one that the others imply is
 * harmless.
 */
public record ModelGoal(Problem expected) implements WrittenGoal, PartialGoal {

    @Override
    public Sentence question() {
        return Sentence.say("task.model", Names.list(expected.variables()));
    }

    @Override
    public Verdict compare(Problem written) {
        if (!written.variables().equals(expected.variables())) {
            return Verdict.wrong("task.written.variables", Names.list(expected.variables()));
        }
        if (!written.integers().equals(expected.integers())) {
            return Verdict.wrong("task.model.integers");
        }
        Comparison comparison = new Comparison(written, expected);
        Optional<RegionExtent> intended = RegionExtent.of(expected);
        if (intended.isEmpty()) {
            return comparison.rowForRow();
        }
        return comparison
                .objectiveFault()
                .or(() -> comparison.strayFault(
                        half -> violation(intended.get(), half).isEmpty()))
                .or(() -> RegionExtent.of(written).flatMap(given -> comparison.missing().stream()
                        .flatMap(half -> violation(given, half).stream())
                        .findFirst()
                        .map(point -> Verdict.wrong("task.model.allows", Names.point(expected, point)))))
                .orElse(Verdict.DONE);
    }

    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        return WrittenGoal.problemIn(answer).map(this::parts).orElse(Parts.NONE);
    }

    public Parts parts(Problem written) {
        return written.variables().equals(expected.variables())
                ? new Comparison(written, expected).parts()
                : Parts.NONE;
    }

    /** A point of the region that breaks the inequality. */
    private static Optional<Map<String, Rational>> violation(RegionExtent region, Comparison.Inequality half) {
        LinearExpression left = LinearExpression.of(half.left());
        RegionExtent.Reach reach = region.farthest(left);
        Map<String, Rational> point = new LinkedHashMap<>(reach.point());
        reach.ray().ifPresent(ray -> {
            Rational steps = half.right()
                    .minus(left.at(point))
                    .abs()
                    .dividedBy(left.along(ray))
                    .plus(Rational.ONE);
            point.replaceAll((name, value) ->
                    value.plus(ray.getOrDefault(name, Rational.ZERO).times(steps)));
        });
        return left.at(point).compareTo(half.right()) > 0 ? Optional.of(point) : Optional.empty();
    }

    @Override
    public List<Sentence> hints() {
        return List.of(
                Sentence.say("task.hint.model"),
                Sentence.say("task.hint.rows", expected.rows().size()),
                firstLineHint());
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return EnumSet.allOf(ViewId.class);
    }
}
