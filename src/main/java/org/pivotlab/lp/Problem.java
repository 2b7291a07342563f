package org.pivotlab.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.pivotlab.exact.Rational;
import org.pivotlab.util.Lists;

/**
 * A linear program as the student wrote it.
 *
 * @param signs every variable with the values it may take; kept in natural order (x2 before x10)
 * @param integers the variables that must be whole. The simplex method, the dual and the certificates ignore this, and
 *     so are about the relaxation
 */
public record Problem(
        Sense sense, LinearExpression objective, List<Constraint> rows, Map<String, Sign> signs, Set<String> integers) {
    /** With no integer variables. */
    public Problem(Sense sense, LinearExpression objective, List<Constraint> rows, Map<String, Sign> signs) {
        this(sense, objective, rows, signs, Set.of());
    }

    /**
     * Copies its arguments.
     *
     * @throws IllegalArgumentException if two rows share a name, or a variable has no sign
     */
    public Problem {
        rows = List.copyOf(rows);
        Map<String, Sign> sorted = new TreeMap<>(NaturalOrder::compare);
        sorted.putAll(signs);
        signs = Collections.unmodifiableMap(new LinkedHashMap<>(sorted));
        requireSigns(objective, signs);
        if (!signs.keySet().containsAll(integers)) {
            throw new IllegalArgumentException("An integer variable has no sign");
        }
        Set<String> whole = new LinkedHashSet<>(signs.keySet());
        whole.retainAll(integers);
        integers = Collections.unmodifiableSet(whole);
        Set<String> names = new HashSet<>();
        for (Constraint row : rows) {
            requireSigns(row.left(), signs);
            if (!names.add(row.name())) {
                throw new IllegalArgumentException("Two rows are named " + row.name());
            }
        }
    }

    private static void requireSigns(LinearExpression expression, Map<String, Sign> signs) {
        for (String variable : expression.terms().keySet()) {
            if (!signs.containsKey(variable)) {
                throw new IllegalArgumentException("The variable " + variable + " has no sign");
            }
        }
    }

    public List<String> variables() {
        return List.copyOf(signs.keySet());
    }

    /**
     * The values that a variable may take.
     *
     * @throws NullPointerException if the problem has no such variable
     */
    public Sign sign(String variable) {
        return Objects.requireNonNull(signs.get(variable), variable);
    }

    /** Whether a point satisfies the rows and signs, whole or not. A variable that it leaves out is zero. */
    public boolean isFeasible(Map<String, Rational> point) {
        return rows.stream().allMatch(ScaledPoint.of(point)::satisfies)
                && signs.entrySet().stream()
                        .allMatch(entry -> entry.getValue().allows(point.getOrDefault(entry.getKey(), Rational.ZERO)));
    }

    /** The usual name of a slack, a multiplier or the objective, with primes if the student's variables have taken it. */
    public String unusedName(String usual) {
        List<String> given = givenBasis();
        return FreshNames.unused(usual, name -> signs.containsKey(name) || given.contains(name));
    }

    /**
     * If the problem was given as a dictionary or a tableau, its basic variables there. They are the slacks of the first
     * rows, which are named after them; any other row was added later.
     */
    public List<String> givenBasis() {
        List<String> basis = new ArrayList<>();
        for (Constraint row : rows) {
            Optional<String> basic = row.basic().filter(name -> !signs.containsKey(name));
            if (basic.isEmpty()) {
                break;
            }
            basis.add(basic.get());
        }
        return basis;
    }

    /** The sign that a row's multiplier needs for the weighted sum of rows to bound the objective. */
    public Sign multiplierSign(Constraint row) {
        if (row.relation() == Relation.EQUAL) {
            return Sign.FREE;
        }
        return (row.relation() == Relation.AT_MOST) == (sense == Sense.MAXIMIZE) ? Sign.NONNEGATIVE : Sign.NONPOSITIVE;
    }

    /** How a variable's coefficient in the weighted sum of rows must compare with its coefficient in the objective. */
    public Relation dualRelation(String variable) {
        if (sign(variable) == Sign.FREE) {
            return Relation.EQUAL;
        }
        return (sign(variable) == Sign.NONNEGATIVE) == (sense == Sense.MAXIMIZE) ? Relation.AT_LEAST : Relation.AT_MOST;
    }

    /** The name of the multiplier of the row at this position, which counts from 0. */
    public String multiplierName(int row) {
        return unusedName("y" + (row + 1));
    }

    /** The dual: a variable y1, y2, ... for each row, and a row, named after it, for each variable. */
    public Problem dual() {
        return dual(this::multiplierName);
    }

    Problem dual(IntFunction<String> multiplierName) {
        Map<String, Rational> cost = new LinkedHashMap<>();
        Map<String, Sign> dualSigns = new LinkedHashMap<>();
        Map<String, Map<String, Rational>> columns = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            String multiplier = multiplierName.apply(i);
            cost.put(multiplier, row.right());
            dualSigns.put(multiplier, multiplierSign(row));
            row.left().terms().forEach((variable, coefficient) -> columns.computeIfAbsent(
                            variable, unused -> new LinkedHashMap<>())
                    .put(multiplier, coefficient));
        }
        List<Constraint> dualRows = signs.keySet().stream()
                .map(variable -> new Constraint(
                        variable,
                        LinearExpression.of(columns.getOrDefault(variable, Map.of())),
                        dualRelation(variable),
                        objective.coefficient(variable)))
                .toList();
        return new Problem(sense.opposite(), new LinearExpression(cost, objective.constant()), dualRows, dualSigns);
    }

    /**
     * The same region with another objective.
     *
     * @throws IllegalArgumentException if the objective has a variable that the problem lacks
     */
    public Problem withObjective(Sense newSense, LinearExpression newObjective) {
        return new Problem(newSense, newObjective, rows, signs, integers);
    }

    /**
     * The same problem with other rows.
     *
     * @throws IllegalArgumentException if two rows share a name, or one has a variable that the problem lacks
     */
    public Problem withRows(List<Constraint> newRows) {
        return new Problem(sense, objective, newRows, signs, integers);
    }

    /**
     * With one more row at the end. If the row's name is taken, it gets a number.
     *
     * @throws IllegalArgumentException if the row has a variable that the problem lacks
     */
    public Problem withRow(Constraint row) {
        Set<String> taken = rows.stream().map(Constraint::name).collect(Collectors.toSet());
        String name = row.name();
        for (int number = 2; taken.contains(name); number++) {
            name = row.name() + "_" + number;
        }
        return withRows(Lists.append(rows, new Constraint(name, row.left(), row.relation(), row.right())));
    }

    /** Whether another problem differs at most in the names of its rows. */
    public boolean hasSameNumbers(Problem other) {
        return rows.size() == other.rows.size()
                && signs.equals(other.signs)
                && equals(other.withRows(Lists.tabulate(rows.size(), i -> {
                    Constraint row = other.rows.get(i);
                    return new Constraint(rows.get(i).name(), row.left(), row.relation(), row.right());
                })));
    }

    /** With no variable required to be whole. */
    public Problem relaxed() {
        return new Problem(sense, objective, rows, signs);
    }

    /** The integer variables that are not whole at a point. */
    public List<String> fractionalAt(Map<String, Rational> point) {
        return integers.stream()
                .filter(name -> !point.getOrDefault(name, Rational.ZERO).isWhole())
                .toList();
    }
}
