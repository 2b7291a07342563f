package org.pivotlab.task.lp;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.plain.ProblemWriter;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Form;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Rewriting;
import org.pivotlab.lp.Sign;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.task.AttemptSnapshot;
import org.pivotlab.task.Comparison;
import org.pivotlab.task.PartialGoal;
import org.pivotlab.task.Verdict;
import org.pivotlab.task.ViewId;
import org.pivotlab.task.WrittenGoal;
import org.pivotlab.text.Words;
import org.pivotlab.util.Lists;

/** Rewrite the problem in standard, canonical or equality form. New variables may have any names. */
record FormGoal(Problem problem, Form form, Problem rewritten) implements WrittenGoal, PartialGoal {
    private static final int MOST_SHUFFLED = 6;

    public FormGoal(Problem problem, Form form) {
        this(problem, form, Rewriting.result(problem, form));
    }

    private String key(String stem) {
        return stem + "." + Words.spelling(form);
    }

    @Override
    public Sentence question() {
        return Sentence.say(key("task.form"));
    }

    /** The rewritten problem, with its variables that are not the problem's own given these names in order. */
    private Problem named(List<String> newNames) {
        Iterator<String> names = newNames.iterator();
        Map<String, Map.Entry<String, Integer>> columns = new LinkedHashMap<>();
        rewritten.variables().forEach(name -> columns.put(isKept(name) ? name : names.next(), Map.entry(name, 1)));
        return Comparison.substituted(rewritten, columns, name -> Sign.NONNEGATIVE);
    }

    private boolean isKept(String name) {
        return problem.signs().get(name) == Sign.NONNEGATIVE;
    }

    private List<String> usualNewNames() {
        return rewritten.variables().stream()
                .filter(name -> !isKept(name))
                .map(name -> ProblemWriter.typed(problem, name))
                .toList();
    }

    @Override
    public Problem expected() {
        return named(usualNewNames());
    }

    /**
     * Rescales each slack to the size of its row's largest coefficient, since a slack is as good at one scale as at
     * another.
     */
    private Problem withUnitSlacks(Problem equations) {
        if (form != Form.EQUALITY) {
            return equations;
        }
        Predicate<String> isSlack = name -> !isKept(name)
                && equations.objective().coefficient(name).isZero()
                && equations.rows().stream()
                                .filter(row -> row.left().terms().containsKey(name))
                                .count()
                        == 1;
        return equations.withRows(equations.rows().stream()
                .map(row -> withUnitSlack(row, isSlack))
                .toList());
    }

    private static Constraint withUnitSlack(Constraint row, Predicate<String> isSlack) {
        List<String> slacks =
                row.left().terms().keySet().stream().filter(isSlack).toList();
        if (slacks.size() != 1) {
            return row;
        }
        Rational size = row.left().terms().entrySet().stream()
                .filter(term -> !isSlack.test(term.getKey()))
                .map(term -> term.getValue().abs())
                .max(Rational::compareTo)
                .orElse(Rational.ONE);
        Rational coefficient = size.times(row.left().coefficient(slacks.get(0)).signum());
        return new Constraint(row.name(), row.left().with(slacks.get(0), coefficient), row.relation(), row.right());
    }

    @Override
    public Verdict compare(Problem written) {
        if (form != Form.EQUALITY && written.sense() != rewritten.sense()) {
            return Verdict.wrong(key("task.form.sense"));
        }
        for (int i = 0; i < written.rows().size(); i++) {
            if (written.rows().get(i).relation() != relation()) {
                return Verdict.wrong(key("task.form.row"), i + 1);
            }
        }
        for (String name : written.variables()) {
            if (written.sign(name) != Sign.NONNEGATIVE) {
                return Verdict.wrong("task.form.sign", Formulas.name(name));
            }
        }
        return nearest(written)
                .map(Comparison::rowForRow)
                .orElseGet(() -> Verdict.wrong(
                        key("task.form.count"),
                        expected().variables().size(),
                        written.variables().size()));
    }

    /** Only the rows that are in the form count: the problem as it was given earns nothing. */
    @Override
    public Parts parts(AttemptSnapshot snapshot, Map<String, String> answer) {
        return WrittenGoal.problemIn(answer)
                .filter(written -> !written.equals(problem))
                .map(written -> written.withRows(written.rows().stream()
                        .filter(row -> row.relation() == relation())
                        .toList()))
                .flatMap(this::nearest)
                .map(Comparison::parts)
                .orElse(Parts.NONE);
    }

    private Relation relation() {
        if (form == Form.STANDARD) {
            return Relation.AT_MOST;
        }
        return form == Form.CANONICAL ? Relation.AT_LEAST : Relation.EQUAL;
    }

    /** The comparison in which the new variables are matched so that least is wrong; none if their number is wrong. */
    private Optional<Comparison> nearest(Problem written) {
        List<String> writtenNames =
                written.variables().stream().filter(name -> !isKept(name)).toList();
        int needed = usualNewNames().size();
        if (writtenNames.size() != needed
                || written.variables().size() != expected().variables().size()) {
            return Optional.empty();
        }
        // With many new variables, only the orders that people use are tried: the usual names, or natural order.
        Stream<List<String>> orders = needed <= MOST_SHUFFLED
                ? orders(writtenNames)
                : Stream.of(writtenNames, usualNewNames()).filter(writtenNames::containsAll);
        return orders.map(order -> new Comparison(withUnitSlacks(written), withUnitSlacks(named(order))))
                .min(Comparator.comparingInt(Comparison::distance));
    }

    private static Stream<List<String>> orders(List<String> names) {
        if (names.isEmpty()) {
            return Stream.of(List.of());
        }
        return names.stream().flatMap(first -> orders(
                        names.stream().filter(name -> !name.equals(first)).toList())
                .map(rest -> Lists.prepend(first, rest)));
    }

    @Override
    public List<Sentence> hints() {
        return List.of(Sentence.say(key("task.hint.form")), Sentence.say("task.hint.substitute"), firstLineHint());
    }

    @Override
    public Set<ViewId> spoilers(SimplexState state) {
        return Set.of(ViewId.DICTIONARY, ViewId.CONCLUSION);
    }
}
