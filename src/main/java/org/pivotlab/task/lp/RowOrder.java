package org.pivotlab.task.lp;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.task.Comparison;
import org.pivotlab.util.Pairing;

/** Puts the rows of a student's model in the author's order, so that y2 and s2 mean the same row in both. */
public final class RowOrder {
    private RowOrder() {}

    static Problem byName(Problem problem, List<String> names) {
        Set<String> taken =
                problem.rows().stream().map(Constraint::name).collect(Collectors.toCollection(HashSet::new));
        // A name that differs from the author's only in case is spelt as the tasks spell it.
        Problem respelt = problem.withRows(problem.rows().stream()
                .map(row -> names.stream()
                        .filter(name -> name.equalsIgnoreCase(row.name()) && taken.add(name))
                        .findFirst()
                        .map(name -> new Constraint(name, row.left(), row.relation(), row.right()))
                        .orElse(row))
                .toList());
        return arranged(respelt, names, List.of((name, row) -> row.name().equals(name)));
    }

    /** A row goes with the author's that has its left side, at any scale, or failing that its name or right side. */
    public static Problem like(Problem problem, Problem authors) {
        return arranged(
                problem,
                authors.rows(),
                List.of(
                        (wanted, row) -> Comparison.haveOneLeftSide(wanted, row)
                                && wanted.right().equals(row.right()),
                        Comparison::haveOneLeftSide,
                        (wanted, row) -> row.name().equalsIgnoreCase(wanted.name())
                                && !row.name()
                                        .equals(Constraint.defaultName(
                                                problem.rows().indexOf(row))),
                        (wanted, row) -> wanted.right().equals(row.right())));
    }

    private static <T> Problem arranged(Problem problem, List<T> places, List<BiPredicate<T, Constraint>> tests) {
        List<Constraint> rows = problem.rows();
        Pairing pairing = new Pairing(rows.size(), places.size());
        tests.forEach(test -> pairing.pair((row, place) -> test.test(places.get(place), rows.get(row))));
        pairing.pair((row, place) -> true);
        return problem.withRows(IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(row -> pairing.newOf(row).orElse(places.size())))
                .map(rows::get)
                .toList());
    }
}
