package org.pivotlab.simplex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pivotlab.exact.Rational;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;

/** Goes straight to the dictionary of a basis, by whatever pivots lead there. */
final class BasisChange {
    private BasisChange() {}

    /** Why these variables are not a basis, if they are not. */
    static Optional<Reason> obstacle(Dictionary from, Set<Variable> basis) {
        Optional<Variable> absent = basis.stream()
                .filter(variable -> !from.isBasic(variable) && !from.isNonbasic(variable))
                .sorted()
                .findFirst();
        if (absent.isPresent()) {
            return Optional.of(new Reason.Absent(absent.get()));
        }
        if (basis.size() != from.basic().size()) {
            return Optional.of(new Reason.BasisSize(from.basic().size(), basis.size()));
        }
        Dictionary nearest = toward(from, basis);
        return basis.stream().filter(nearest::isNonbasic).sorted().findFirst().map(left -> {
            // It is in no row that could leave, so its column is a combination of those that stay.
            Map<Variable, Rational> combination = new TreeMap<>();
            nearest.basic()
                    .forEach(row ->
                            combination.put(row, nearest.coefficient(row, left).negate()));
            combination.values().removeIf(Rational::isZero);
            return new Reason.Singular(left, combination);
        });
    }

    /** Brings in as many of the variables as can be basic together. */
    static Dictionary toward(Dictionary from, Set<Variable> basis) {
        Dictionary dictionary = from;
        for (Variable entering :
                basis.stream().filter(from::isNonbasic).sorted().toList()) {
            for (Variable leaving : dictionary.basic()) {
                if (!basis.contains(leaving)
                        && !dictionary.coefficient(leaving, entering).isZero()) {
                    dictionary = dictionary.pivot(leaving, entering);
                    break;
                }
            }
        }
        return dictionary;
    }

    /** Whether a problem differs only in its costs, its right-hand sides, new variables and rows at the end. */
    static boolean isAmendment(Problem old, Problem revised) {
        return revised.sense() == old.sense()
                && revised.signs().entrySet().containsAll(old.signs().entrySet())
                && (revised.signs().size() == old.signs().size() || keepsNames(old, revised))
                && revised.integers().equals(old.integers())
                && revised.rows().size() >= old.rows().size()
                && IntStream.range(0, old.rows().size())
                        .allMatch(i -> differOnlyOnTheRight(
                                old.rows().get(i), revised.rows().get(i), old));
    }

    private static boolean differOnlyOnTheRight(Constraint one, Constraint other, Problem old) {
        return one.relation() == other.relation()
                && (one.left().equals(other.left())
                        || old.variables().stream().allMatch(name -> one.left()
                                .coefficient(name)
                                .equals(other.left().coefficient(name))));
    }

    /** A basis is carried over by its names, so a new variable must not take that of a slack. */
    private static boolean keepsNames(Problem old, Problem revised) {
        StandardForm form = new StandardForm(revised);
        return new StandardForm(old).variables().stream().allMatch(variable -> form.find(variable.name())
                .filter(same -> same.kind() == variable.kind())
                .isPresent());
    }

    /** The same basis in an amended problem, where each new row's slack is basic. There must be no x0 and no artificials. */
    static Dictionary carriedOver(Dictionary from, Problem revised) {
        Dictionary first = Dictionary.initial(revised);
        StandardForm form = first.form();
        // A new variable moves the indices of those after it, and starts at zero.
        boolean wider = revised.signs().size() > from.form().problem().signs().size();
        UnaryOperator<Variable> carried = variable -> wider ? form.named(variable.name()) : variable;
        List<Variable> columns =
                new ArrayList<>(from.nonbasic().stream().map(carried).toList());
        form.decisions().stream()
                .filter(variable -> from.form().find(variable.name()).isEmpty())
                .forEach(columns::add);
        // An equation gets its two slacks back. The one whose price has the right sign is nonbasic.
        for (Variable artificial : from.retired()) {
            boolean upper = from.gain(artificial).signum() * artificial.sign() <= 0;
            columns.add(form.named(form.slackName(artificial.source()) + (upper ? "" : "-")));
        }
        Set<Variable> rows =
                new LinkedHashSet<>(from.basic().stream().map(carried).toList());
        rows.addAll(form.slacks());
        columns.forEach(rows::remove);
        return toward(first, rows).arranged(List.copyOf(rows), columns);
    }
}
