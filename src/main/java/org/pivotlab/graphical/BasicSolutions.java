package org.pivotlab.graphical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.exact.Matrix;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Sign;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.util.Lists;

/**
 * A small problem as equations, with a slack or surplus in each inequality, and its solution for every choice of
 * basic variables.
 *
 * @param variables the problem's own, and then the added ones
 */
public record BasicSolutions(List<String> variables, List<Constraint> equations, List<Choice> choices) {
    public static final int MOST_VARIABLES = 6;

    public enum Kind {
        FEASIBLE,
        /** Feasible, with a basic variable at zero. */
        DEGENERATE,
        INFEASIBLE,
        /** The columns are dependent, so the equations have no solution or many. */
        NONE
    }

    /**
     * As many variables as there are equations, with the others set to zero.
     *
     * @param values of the chosen variables; empty if they are not a basis
     */
    public record Choice(List<String> basic, Map<String, Rational> values) {
        public Kind kind() {
            return values.values().stream()
                    .min(Comparator.naturalOrder())
                    .map(least -> switch (least.signum()) {
                        case -1 -> Kind.INFEASIBLE;
                        case 0 -> Kind.DEGENERATE;
                        default -> Kind.FEASIBLE;
                    })
                    .orElse(Kind.NONE);
        }

        public boolean isFeasible() {
            return kind() == Kind.FEASIBLE || kind() == Kind.DEGENERATE;
        }
    }

    /** Empty unless the variables are nonnegative and few, and outnumber the equations, which must be independent. */
    public static Optional<BasicSolutions> of(Problem problem) {
        List<String> variables = new ArrayList<>(problem.variables());
        List<Constraint> equations = new ArrayList<>();
        StandardForm form = new StandardForm(problem);
        for (Constraint row : problem.rows()) {
            LinearExpression left = row.left();
            if (row.relation() != Relation.EQUAL) {
                String added = form.slackName(equations.size());
                variables.add(added);
                left = left.with(added, Rational.of(row.relation() == Relation.AT_MOST ? 1 : -1));
            }
            equations.add(new Constraint(row.name(), left, Relation.EQUAL, row.right()));
        }
        if (variables.size() > MOST_VARIABLES
                || equations.size() >= variables.size()
                || problem.variables().stream().anyMatch(name -> problem.sign(name) != Sign.NONNEGATIVE)) {
            return Optional.empty();
        }
        // As in the textbooks, the first row sets the problem's own variables to zero.
        List<Choice> choices = subsets(variables, variables.size() - equations.size()).stream()
                .map(zero ->
                        variables.stream().filter(name -> !zero.contains(name)).toList())
                .map(basic -> solved(basic, equations))
                .toList();
        return Optional.of(new BasicSolutions(List.copyOf(variables), List.copyOf(equations), choices))
                .filter(table -> choices.stream().anyMatch(choice -> choice.kind() != Kind.NONE));
    }

    private static List<List<String>> subsets(List<String> names, int size) {
        if (size == 0) {
            return List.of(List.of());
        }
        return IntStream.range(0, names.size())
                .boxed()
                .flatMap(i -> subsets(names.subList(i + 1, names.size()), size - 1).stream()
                        .map(rest -> Lists.prepend(names.get(i), rest)))
                .toList();
    }

    private static Choice solved(List<String> basic, List<Constraint> equations) {
        int size = basic.size();
        Map<Integer, List<Rational>> rows = Matrix.of(
                        size,
                        size + 1,
                        (i, j) -> j == size
                                ? equations.get(i).right()
                                : equations.get(i).left().coefficient(basic.get(j)))
                .pivotRows();
        Map<String, Rational> values = new LinkedHashMap<>();
        if (IntStream.range(0, size).allMatch(rows::containsKey)) {
            rows.forEach((column, row) -> values.put(basic.get(column), row.get(size)));
        }
        return new Choice(basic, values);
    }
}
