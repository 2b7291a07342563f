package org.pivotlab.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pivotlab.exact.Rational;
import org.pivotlab.format.scan.TypedNumber;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Sentence;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.Problem;
import org.pivotlab.util.Lists;

/** Blanks for a point, a ray or multipliers, and the numbers in them. */
public record Entries(List<Blank> blanks, List<String> names) {
    /** Thrown for a blank that does not hold what it should. */
    public static final class Unreadable extends Exception {
        public final Verdict verdict;

        public Unreadable(String key, Object... arguments) {
            verdict = new Verdict(Verdict.Status.UNREADABLE, Sentence.say(key, arguments));
        }
    }

    public static Entries multipliers(Problem problem, String... when) {
        List<Blank> blanks = Lists.tabulate(problem.rows().size(), i -> {
            Formula label = Formulas.name(problem.multiplierName(i)).linked(Link.row(i));
            return Blank.number("y:" + (i + 1), label, when);
        });
        return new Entries(blanks, problem.rows().stream().map(Constraint::name).toList());
    }

    public static Entries point(Problem problem, String... when) {
        return new Entries(
                problem.variables().stream()
                        .map(name -> Blank.number("x:" + name, Formulas.name(name), when))
                        .toList(),
                problem.variables());
    }

    public static Entries ray(Problem problem, String... when) {
        return new Entries(
                problem.variables().stream()
                        .map(name -> Blank.number(
                                "ray:" + name, Formula.row(Formula.upright("Δ"), Formulas.name(name)), when))
                        .toList(),
                problem.variables());
    }

    public static Rational number(Blank blank, Map<String, String> answer) throws Unreadable {
        return number(blank, answer, thousands -> false);
    }

    /** A text such as 1,250 is read in thousands if that number is right. */
    public static Rational number(Blank blank, Map<String, String> answer, Predicate<Rational> right)
            throws Unreadable {
        String text = answer.getOrDefault(blank.key(), "");
        return TypedNumber.read(TypedNumber.ungrouped(text, right))
                .orElseThrow(() -> new Unreadable(text.isBlank() ? "task.blank" : "task.not-a-number", text));
    }

    public Map<String, Rational> read(Map<String, String> answer) throws Unreadable {
        Map<String, Rational> numbers = new LinkedHashMap<>();
        for (int i = 0; i < blanks.size(); i++) {
            numbers.put(names.get(i), number(blanks.get(i), answer));
        }
        return numbers;
    }

    /** What has been typed so far, with 0 for the rest; empty until there is a number. */
    public Optional<Map<String, Rational>> soFar(Map<String, String> answer) {
        List<Optional<Rational>> typed = blanks.stream()
                .map(blank -> TypedNumber.read(answer.getOrDefault(blank.key(), "")))
                .toList();
        Map<String, Rational> numbers = new LinkedHashMap<>();
        for (int i = 0; i < typed.size(); i++) {
            numbers.put(names.get(i), typed.get(i).orElse(Rational.ZERO));
        }
        return Optional.of(numbers).filter(unused -> typed.stream().anyMatch(Optional::isPresent));
    }

    public void fill(Map<String, Rational> numbers, Map<String, String> answer) {
        for (int i = 0; i < blanks.size(); i++) {
            answer.put(
                    blanks.get(i).key(),
                    numbers.getOrDefault(names.get(i), Rational.ZERO).toString());
        }
    }
}
