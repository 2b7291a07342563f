package org.pivotlab.formula;

import static org.pivotlab.formula.Formula.gap;
import static org.pivotlab.formula.Formula.italic;
import static org.pivotlab.formula.Formula.operator;
import static org.pivotlab.formula.Formula.prose;
import static org.pivotlab.formula.Formula.row;
import static org.pivotlab.formula.Formula.upright;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.exact.Rational;
import org.pivotlab.formula.Formula.Fraction;
import org.pivotlab.formula.Formula.Row;
import org.pivotlab.formula.Formula.Scripts;
import org.pivotlab.lp.Constraint;
import org.pivotlab.lp.LinearExpression;
import org.pivotlab.lp.Relation;
import org.pivotlab.lp.Variable;
import org.pivotlab.util.Lists;

/** How names, numbers and terms are written. */
public final class Formulas {
    public static final Formula EMPTY = row();
    /** Takes up the spare width of a table's cell. */
    public static final Formula FILL = new Formula.Fill();

    public static final String MINUS = "−";
    public static final Formula EQUALS = operator("=");
    public static final Formula DOTS = upright("…");
    public static final Formula COMMA = row(upright(","), gap(0.22));
    /** TeX's thin space. */
    public static final Formula THIN = gap(0.17);

    public static final Formula TICK = prose("✓").in(Tone.GOOD);
    public static final Formula CROSS = prose("✗").in(Tone.BAD);

    /** Numbers longer than this are shown rounded, and marked so. */
    public static final int LONGEST_BITS = 140;

    private static final int BRIEF_BITS = 24;
    private static final int LONG_NAME = 4;
    public static final int MOST_LISTED = 8;
    private static final Pattern NAME = Pattern.compile("(.+?)(?:_?(\\d+))?('*)([+-]?)");

    private static final Pattern SPARE_SPACES = Pattern.compile("(?m)^ +| +$| (?= )");

    private Formulas() {}

    static String tidied(String text) {
        return SPARE_SPACES.matcher(text).replaceAll("");
    }

    /** {@code x12+} is x with 12 below and + above. */
    public static Formula name(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return italic(name);
        }
        String above = "′".repeat(parts.group(3).length()) + parts.group(4).replace("-", MINUS);
        if (parts.group(2) == null && above.isEmpty()) {
            return italic(name);
        }
        return new Scripts(
                italic(parts.group(1)),
                parts.group(2) == null ? EMPTY : upright(parts.group(2)),
                above.isEmpty() ? EMPTY : upright(above));
    }

    public static Formula name(Variable variable) {
        return name(variable.name()).linked(Link.of(variable));
    }

    /** A number, with a fraction's numerator above its denominator. */
    public static Formula stacked(Rational number) {
        if (number.isWhole() || number.bitLength() > LONGEST_BITS) {
            return inline(number);
        }
        Formula fraction = new Fraction(
                upright(number.numerator().abs().toString()),
                upright(number.denominator().toString()));
        return number.signum() < 0 ? row(upright(MINUS), fraction) : fraction;
    }

    /** A number, with a slash in a fraction. */
    public static Formula inline(Rational number) {
        return number.bitLength() > LONGEST_BITS
                ? rounded(number, 12)
                : upright(number.toString().replace("-", MINUS));
    }

    /** A number for a label: a long fraction has no room there, and is rounded. */
    public static Formula brief(Rational number) {
        return number.bitLength() > BRIEF_BITS ? rounded(number, 5) : inline(number);
    }

    /** A coefficient in running text: a fraction is bracketed, since 5/2 x could be misread. */
    public static Formula factor(Rational number) {
        return number.isWhole() ? brief(number) : bracketed(brief(number));
    }

    public static Formula rounded(Rational number, int digits) {
        return upright("≈ "
                + number.approximate(digits).stripTrailingZeros().toString().replace("-", MINUS));
    }

    public static Formula relation(Relation relation) {
        return operator(
                switch (relation) {
                    case AT_MOST -> "≤";
                    case AT_LEAST -> "≥";
                    case EQUAL -> "=";
                });
    }

    public static Formula equation(Formula left, Formula right) {
        return row(left, isRounded(right) ? gap(0.25) : EQUALS, right);
    }

    /** A rounded number brings its own sign, which takes the place of an equals sign before it. */
    static boolean isRounded(Formula formula) {
        return formula.raw().startsWith("≈");
    }

    /**
     * A term of a sum, with its sign at the left and the rest at the right of whatever room it gets.
     *
     * @param variable {@link #EMPTY} for a constant
     */
    public static Formula term(
            Rational coefficient, Formula variable, boolean first, Function<Rational, Formula> style) {
        Rational size = coefficient.abs();
        Formula body = variable;
        if (variable.equals(EMPTY)) {
            body = style.apply(size);
        } else if (!size.equals(Rational.ONE)) {
            body = row(style.apply(size), gap(size.isWhole() ? 0.04 : 0.1), variable);
        }
        if (first) {
            return coefficient.signum() < 0 ? row(FILL, upright(MINUS), body) : body.flushRight();
        }
        Formula sign = operator(coefficient.signum() < 0 ? MINUS : "+");
        // Among long names, signs that lined up would stand far from their terms.
        return variable.raw().length() > LONG_NAME ? row(FILL, sign, body) : row(sign, FILL, body);
    }

    /** One cell for each variable, empty where its coefficient is zero. An expression with no terms shows a 0. */
    public static List<Formula> terms(
            LinearExpression expression,
            List<String> variables,
            IntFunction<Link> link,
            Function<Rational, Formula> style) {
        List<Formula> cells = new ArrayList<>();
        boolean first = true;
        for (int j = 0; j < variables.size(); j++) {
            Rational coefficient = expression.coefficient(variables.get(j));
            cells.add(
                    coefficient.isZero()
                            ? EMPTY
                            : term(coefficient, name(variables.get(j)).linked(link.apply(j)), first, style));
            first &= coefficient.isZero();
        }
        if (first) {
            if (cells.isEmpty()) {
                cells.add(EMPTY);
            }
            cells.set(cells.size() - 1, upright("0").flushRight());
        }
        return cells;
    }

    /** Joins items with commas, and puts dots for the rest of a long list. */
    public static Formula list(List<Formula> items) {
        List<Formula> parts = new ArrayList<>();
        for (Formula item : items.subList(0, Math.min(items.size(), MOST_LISTED))) {
            parts.addAll(parts.isEmpty() ? List.of(item) : List.of(COMMA, item));
        }
        if (items.size() > MOST_LISTED) {
            parts.addAll(List.of(COMMA, DOTS));
        }
        return new Row(parts);
    }

    public static Formula names(Collection<Variable> variables) {
        return list(variables.stream().map(Formulas::name).toList());
    }

    public static Formula tuple(Collection<Rational> values) {
        return bracketed(
                list(values.stream().limit(MOST_LISTED + 1).map(Formulas::brief).toList()));
    }

    public static Formula bracketed(Formula inside) {
        return row(upright("("), inside, upright(")"));
    }

    /** As {@code s1 = -1, s2 = -5}. */
    public static Formula values(Map<Variable, Rational> values) {
        return list(values.entrySet().stream()
                .map(entry -> equation(name(entry.getKey()), brief(entry.getValue())))
                .toList());
    }

    /** The stretches of a cell between its fills, for a format that has its own way to push things apart. */
    public static List<Formula> splitAtFills(Formula cell) {
        if (cell instanceof Formula.Styled styled) {
            return splitAtFills(styled.body()).stream()
                    .<Formula>map(part -> new Formula.Styled(part, styled.tone(), styled.bold()))
                    .toList();
        }
        if (cell instanceof Formula.Marked marked) {
            return splitAtFills(marked.body()).stream()
                    .<Formula>map(part -> new Formula.Marked(part, marked.tone()))
                    .toList();
        }
        if (!(cell instanceof Row row)) {
            return cell.equals(FILL) ? List.of(EMPTY, EMPTY) : List.of(cell);
        }
        List<Formula> stretches = new ArrayList<>();
        List<Formula> stretch = new ArrayList<>();
        for (Formula part : row.parts()) {
            List<Formula> inner = splitAtFills(part);
            stretch.add(inner.get(0));
            for (Formula next : inner.subList(1, inner.size())) {
                stretches.add(new Row(List.copyOf(stretch)));
                stretch.clear();
                stretch.add(next);
            }
        }
        stretches.add(new Row(stretch));
        return stretches;
    }

    /** An expression on one line, in the order of its terms, with its constant first. */
    public static Formula sum(LinearExpression expression) {
        List<Formula> parts = new ArrayList<>();
        Map<String, Rational> terms = expression.terms();
        if (!expression.constant().isZero() || terms.isEmpty()) {
            parts.add(brief(expression.constant()));
        }
        terms.forEach(
                (name, coefficient) -> parts.add(term(coefficient, name(name), parts.isEmpty(), Formulas::factor)));
        return snug(new Row(parts));
    }

    /** A row on one line, with its terms in the order of these variables. */
    public static Formula inequality(Constraint row, List<String> variables) {
        Map<String, Rational> terms = new LinkedHashMap<>();
        variables.forEach(name -> terms.put(name, row.left().coefficient(name)));
        return Formula.row(sum(LinearExpression.of(terms)), relation(row.relation()), brief(row.right()));
    }

    /** The links of a table's lines and cells. */
    public static Stream<Link> links(Formula formula) {
        if (formula instanceof Formula.Table table) {
            return table.lines().stream()
                    .flatMap(line -> Stream.concat(
                            line.link().stream(), line.cells().stream().flatMap(Formulas::links)));
        }
        return formula instanceof Formula.Linked linked ? Stream.of(linked.link()) : Stream.empty();
    }

    /** Takes a formula's fills out, so that it keeps together in a wide cell. */
    public static Formula snug(Formula formula) {
        return new Row(splitAtFills(formula));
    }

    public static Formula centred(Formula formula) {
        return Formula.row(FILL, formula, FILL);
    }

    public static Formula matrix(List<List<Rational>> rows) {
        List<Formula.Line> lines = new ArrayList<>();
        for (List<Rational> numbers : rows) {
            List<Formula> cells = numbers.stream()
                    .map(number -> row(gap(0.3), FILL, brief(number), gap(0.2)))
                    .toList();
            // A lone cell would be taken to span the table.
            lines.add(Formula.Line.of(Lists.append(cells, EMPTY)));
        }
        return new Formula.Matrix(new Formula.Table(lines), true, true);
    }
}
