package org.pivotlab.practice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Parameter;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Sense;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Sensitivity;
import org.pivotlab.simplex.Solution;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.worksheet.RangeWorksheet;

/** Exercises on the range of a right side or a cost, at an optimum that is unique and not degenerate. */
final class RangeDrills {
    private RangeDrills() {}

    static Optional<DrillText> draw(Mistake aim, Dice dice) {
        int rows = dice.between(2, 3);
        int[][] left = dice.table(rows, 2, 1, 4);
        Problem problem = DrillMaths.problem(Sense.MAXIMIZE, dice.row(2, 1, 9), left, dice.row(rows, 4, 20));
        Solution solution = Solution.of(problem);
        Dictionary end = solution.state().dictionary();
        if (!DrillMaths.isFull(left)
                || solution.pivots().size() > 2
                || !end.basicAtZero().isEmpty()
                || end.nonbasic().stream().anyMatch(column -> end.gain(column).isZero())
                || !DrillMaths.isSimple(end, 5)
                || (aim != Mistake.RANGE_ENDLESS
                        && end.point().values().stream().anyMatch(Rational::isZero))) {
            return Optional.empty();
        }
        Sensitivity range = dice.pick(Sensitivity.of(solution.state()));
        List<Rational> ends =
                Stream.concat(range.low().stream(), range.high().stream()).toList();
        boolean cost = range.parameter() instanceof Parameter.Cost;
        // Ends that lie evenly about the present value would hide a wrong sign.
        boolean lopsided =
                ends.size() == 2 && !Rational.sum(ends).equals(range.value().times(2));
        boolean aimed =
                switch (aim) {
                    case RANGE_ENDLESS -> ends.size() == 1;
                    case RANGE_COST -> cost && lopsided;
                    case RANGE_SIGN -> !cost && lopsided;
                    default -> lopsided;
                };
        if (!aimed || !DrillMaths.areSimple(ends, 6)) {
            return Optional.empty();
        }
        DrillText text =
                DrillText.on(problem, ViewId.DICTIONARY).task("optimal").own().task("range");
        int position = Parameter.all(problem).indexOf(range.parameter());
        return text.with(
                        cost ? "variable" : "row",
                        cost ? DrillMaths.variable(position - rows) : String.valueOf(position + 1))
                .working(layout -> new RangeWorksheet(solution.state(), layout, range.parameter())
                        .sheet()
                        .passages())
                .diagnosed((goal, given) -> given.containsKey("low") ? slip(range, given) : null);
    }

    private static Mistake slip(Sensitivity range, Map<String, String> given) {
        Optional<Rational> low = DrillMaths.typed(given, "low");
        Optional<Rational> high = DrillMaths.typed(given, "high");
        if (low.isPresent() != range.low().isPresent()
                || high.isPresent() != range.high().isPresent()) {
            return Mistake.RANGE_ENDLESS;
        }
        UnaryOperator<Rational> change = end -> end.minus(range.value()).abs();
        if (low.map(Rational::abs).equals(range.low().map(change))
                && high.equals(range.high().map(change))) {
            return Mistake.RANGE_CHANGE;
        }
        return range.parameter() instanceof Parameter.Cost ? Mistake.RANGE_COST : Mistake.RANGE_SIGN;
    }
}
