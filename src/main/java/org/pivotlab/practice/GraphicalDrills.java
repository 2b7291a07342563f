package org.pivotlab.practice;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.graphical.GraphicalSlip;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sense;
import org.pivotlab.simplex.OptimalSet;
import org.pivotlab.simplex.Solution;
import org.pivotlab.text.Words;

/** Exercises on the graphical method, whose lines meet the axes at whole numbers. */
final class GraphicalDrills {
    private GraphicalDrills() {}

    static Optional<DrillText> draw(Mistake aim, Dice dice) {
        int[][] left = dice.table(2, 2, 1, 4);
        int[] costs = dice.row(2, 1, 6);
        int[] right = Stream.of(left)
                .mapToInt(row -> row[0] * row[1] * dice.between(1, 6))
                .toArray();
        boolean any = aim == Mistake.GRAPH_OUTCOME;
        Sense sense = aim == Mistake.GRAPH_DIRECTION ? Sense.MINIMIZE : (any ? dice.sense() : Sense.MAXIMIZE);
        Relation usual = sense == Sense.MAXIMIZE ? Relation.AT_MOST : Relation.AT_LEAST;
        Relation[] relations = {usual, usual};
        if (aim == Mistake.GRAPH_LINE || ((any || aim == Mistake.GRAPH_SIDE) && dice.oneIn(2))) {
            left[dice.between(0, 1)][dice.between(0, 1)] *= -1;
        }
        if (aim == Mistake.GRAPH_SIDE || (any && dice.oneIn(2))) {
            relations[dice.between(0, 1)] = usual.reversed();
        }
        if (left[0][0] * left[1][1] == left[0][1] * left[1][0]
                || IntStream.range(0, 2)
                        .anyMatch(i -> IntStream.of(left[i]).anyMatch(entry -> right[i] > 10 * Math.abs(entry)))
                || IntStream.of(right).anyMatch(side -> side > 24)) {
            return Optional.empty();
        }
        Problem problem = DrillMaths.problem(sense, costs, left, right, relations);
        Solution solution = Solution.of(problem);
        boolean single = solution.status() == Solution.Status.OPTIMAL
                && OptimalSet.of(solution.state()).isUnique();
        Collection<Rational> corner = solution.state().dictionary().point().values();
        boolean offTheAxes = corner.stream().noneMatch(Rational::isZero);
        boolean aimed =
                switch (aim) {
                    case GRAPH_OUTCOME -> !single || (sense == Sense.MINIMIZE && dice.oneIn(4));
                    case GRAPH_CORNER ->
                        single && offTheAxes && !corner.stream().allMatch(Rational::isWhole);
                    default -> single && offTheAxes;
                };
        if (!aimed || !DrillMaths.areSimple(corner, 5)) {
            return Optional.empty();
        }
        return DrillText.on("problem", ProblemWriter.write(problem), HelpLevel.PRACTICE)
                .frontMatter("explore: graphical")
                .task("graphical")
                .own()
                .diagnosed(
                        (goal, given) -> Words.constant(GraphicalSlip.Kind.class, given.getOrDefault(Drill.REASON, ""))
                                .map(GraphicalDrills::mistake)
                                .orElse(null));
    }

    private static Mistake mistake(GraphicalSlip.Kind slip) {
        return switch (slip) {
            case SAME_POINT, SWAPPED, COEFFICIENTS, SIGN, UPSIDE_DOWN, UNDIVIDED, OFF_LINE -> Mistake.GRAPH_LINE;
            case ON_LINE, WRONG_SIDE -> Mistake.GRAPH_SIDE;
            case ALONG_GRADIENT, NOT_LEVEL, MISSES_REGION, WRONG_WAY, TOO_SOON -> Mistake.GRAPH_DIRECTION;
            case NOT_EMPTY, IS_EMPTY, BOUNDED, OPEN_ELSEWHERE, ONLY_ONE, MORE_THAN_ONE -> Mistake.GRAPH_OUTCOME;
            default -> Mistake.GRAPH_CORNER;
        };
    }
}
