package org.pivotlab.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A textbook's names for the slacks and the objective, and whether fractions are shown as decimals. Formulas are made
 * with the program's default names (s1, z), and translated only as they are shown.
 *
 * @param names by the text of the formula that each replaces
 * @param traits what is true of its layout, for the sentences that depend on that
 */
public record Dialect(Map<String, Formula> names, boolean decimals, Set<String> traits) {
    public static final Dialect PLAIN = new Dialect(Map.of(), false);

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern FRACTION = Pattern.compile("(−?)(\\d+)/(\\d+)");
    private static final int EXACT_PLACES = 6;
    private static final int SHOWN_PLACES = 3;

    /** A dialect whose layout is a dictionary. */
    public Dialect(Map<String, Formula> names, boolean decimals) {
        this(names, decimals, Set.of("dictionary"));
    }

    public Formula translate(Formula formula) {
        return equals(PLAIN) ? formula : translated(formula);
    }

    public Sentence translate(Sentence sentence) {
        return new Sentence(sentence.under(traits).spans().stream()
                .map(span -> span instanceof Sentence.Maths maths
                        ? new Sentence.Maths(translate(maths.formula()), maths.strong())
                        : span)
                .toList());
    }

    private Formula translated(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            Matcher fraction = FRACTION.matcher(atom.raw());
            if (decimals && atom.face() == Formula.Face.UPRIGHT && fraction.matches()) {
                return decimal(fraction.group(1), fraction.group(2), fraction.group(3))
                        .orElse(atom);
            }
            return atom.face() == Formula.Face.ITALIC ? names.getOrDefault(atom.raw(), atom) : atom;
        } else if (formula instanceof Formula.Scripts scripts) {
            return names.getOrDefault(scripts.raw(), scripts);
        } else if (formula instanceof Formula.Fraction fraction) {
            String top = fraction.numerator().raw();
            String bottom = fraction.denominator().raw();
            boolean numeric = decimals
                    && DIGITS.matcher(top).matches()
                    && DIGITS.matcher(bottom).matches();
            Optional<Formula> decimal = numeric ? decimal("", top, bottom) : Optional.empty();
            return decimal.orElseGet(
                    () -> new Formula.Fraction(translated(fraction.numerator()), translated(fraction.denominator())));
        } else if (formula instanceof Formula.Row row) {
            return new Formula.Row(translated(row.parts()));
        } else if (formula instanceof Formula.Styled styled) {
            return new Formula.Styled(translated(styled.body()), styled.tone(), styled.bold());
        } else if (formula instanceof Formula.Marked marked) {
            return new Formula.Marked(translated(marked.body()), marked.tone());
        } else if (formula instanceof Formula.Linked linked) {
            return translated(linked.body()).linked(linked.link());
        } else if (formula instanceof Formula.Barred barred) {
            return new Formula.Barred(translated(barred.body()));
        } else if (formula instanceof Formula.Sized sized) {
            return new Formula.Sized(translated(sized.body()), sized.large());
        } else if (formula instanceof Formula.Decorated decorated) {
            return new Formula.Decorated(translated(decorated.body()), decorated.decoration());
        } else if (formula instanceof Formula.Stacked stacked) {
            return new Formula.Stacked(
                    translated(stacked.base()), translated(stacked.below()), translated(stacked.above()));
        } else if (formula instanceof Formula.Root root) {
            return new Formula.Root(translated(root.body()), root.index());
        } else if (formula instanceof Formula.Fenced fenced) {
            return new Formula.Fenced(fenced.open(), translated(fenced.parts()), fenced.close());
        } else if (formula instanceof Formula.Grid grid) {
            return new Formula.Grid(
                    grid.kind(),
                    grid.columns(),
                    grid.lines().stream().map(this::translated).toList());
        } else if (formula instanceof Formula.Matrix matrix) {
            return new Formula.Matrix((Formula.Table) translated(matrix.table()), matrix.opened(), matrix.closed());
        } else if (formula instanceof Formula.Table table) {
            return new Formula.Table(table.lines().stream()
                    .map(line -> new Formula.Line(translated(line.cells()), line.link(), line.ruled()))
                    .toList());
        }
        return formula;
    }

    private Formula.Grid.GridLine translated(Formula.Grid.GridLine line) {
        List<Formula.Grid.Cell> cells = line.cells().stream()
                .map(cell -> new Formula.Grid.Cell(translated(cell.body()), cell.span(), cell.format()))
                .toList();
        return new Formula.Grid.GridLine(cells, line.ruled());
    }

    private List<Formula> translated(List<Formula> parts) {
        return parts.stream().map(this::translated).toList();
    }

    /** A fraction as a decimal. One that does not end soon is cut off, never rounded, and ends in dots. */
    private static Optional<Formula> decimal(String sign, String numerator, String denominator) {
        BigDecimal top = new BigDecimal(numerator);
        BigDecimal bottom = new BigDecimal(denominator);
        if (bottom.signum() == 0) {
            return Optional.empty();
        }
        BigDecimal cut = top.divide(bottom, EXACT_PLACES, RoundingMode.DOWN);
        if (cut.multiply(bottom).compareTo(top) == 0) {
            return Optional.of(Formula.upright(sign + cut.stripTrailingZeros().toPlainString()));
        }
        BigDecimal leading = top.divide(bottom, new MathContext(SHOWN_PLACES - 1, RoundingMode.DOWN));
        int places = Math.max(SHOWN_PLACES, leading.scale());
        return Optional.of(Formula.upright(
                sign + top.divide(bottom, places, RoundingMode.DOWN).toPlainString() + "…"));
    }
}
