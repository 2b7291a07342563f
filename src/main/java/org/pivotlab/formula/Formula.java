package org.pivotlab.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A piece of mathematics to typeset. */
public sealed interface Formula {
    /** The formula on one line, as a screen reader or a terminal gets it. */
    default String text() {
        return Formulas.tidied(raw());
    }

    /** As {@link #text}, before spaces are tidied. */
    String raw();

    enum Face {
        UPRIGHT,
        ITALIC,
        PROSE
    }

    record Atom(String raw, Face face) implements Formula {}

    /** A sign with room on both sides. */
    record Operator(String sign) implements Formula {
        @Override
        public String raw() {
            return " " + sign + " ";
        }
    }

    record Gap(double ems) implements Formula {
        @Override
        public String raw() {
            return " ";
        }
    }

    record Fill() implements Formula {
        @Override
        public String raw() {
            return "";
        }
    }

    record Row(List<Formula> parts) implements Formula {
        @Override
        public String raw() {
            return parts.stream().map(Formula::raw).collect(Collectors.joining());
        }
    }

    record Fraction(Formula numerator, Formula denominator) implements Formula {
        @Override
        public String raw() {
            return bracketed(numerator) + "/" + bracketed(denominator);
        }

        private static String bracketed(Formula part) {
            String text = part.text();
            return text.contains(" ") ? "(" + text + ")" : text;
        }
    }

    record Scripts(Formula base, Formula below, Formula above) implements Formula {
        @Override
        public String raw() {
            String raised = above.raw().strip();
            return base.raw()
                    + below.raw().strip()
                    + (raised.chars().allMatch(c -> "+−′*".indexOf(c) >= 0) ? "" : "^")
                    + raised;
        }
    }

    /** A formula that reads as its body does, and only looks or behaves differently. */
    sealed interface Wrapper extends Formula {
        Formula body();

        @Override
        default String raw() {
            return body().raw();
        }
    }

    record Styled(Formula body, Tone tone, boolean bold) implements Wrapper {}

    /** Highlighted by a tinted background. */
    record Marked(Formula body, Tone tone) implements Wrapper {}

    record Linked(Formula body, Link link) implements Wrapper {}

    record Barred(Formula body) implements Formula {
        @Override
        public String raw() {
            return body.raw() + "\u0305";
        }
    }

    /** Set as in a displayed formula, where fractions and sums are large, or else as small as a script. */
    record Sized(Formula body, boolean large) implements Wrapper {}

    record Decorated(Formula body, Decoration decoration) implements Formula {
        @Override
        public String raw() {
            return decoration.hides() ? " " : body.raw() + decoration.combining();
        }
    }

    /** A base with something right under it or over it, such as the limits of a sum. */
    record Stacked(Formula base, Formula below, Formula above) implements Formula {
        @Override
        public String raw() {
            return new Scripts(base, below, above).raw();
        }

        /** Whether the base is a long arrow, which stretches to the width of its labels. */
        public boolean isArrow() {
            return base instanceof Operator arrow && "⟶⟵".contains(arrow.sign());
        }
    }

    record Root(Formula body, Formula index) implements Formula {
        @Override
        public String raw() {
            return index.raw() + "√" + Fraction.bracketed(body);
        }
    }

    /** A bracket or bar of this height in ems. With a height of 0, it is as tall as the {@link Fenced} it is part of. */
    record Delimiter(String raw, double height) implements Formula {}

    /** Parts between brackets that grow with them. Either bracket may be empty. */
    record Fenced(String open, List<Formula> parts, String close) implements Formula {
        @Override
        public String raw() {
            return open + new Row(parts).raw() + close;
        }
    }

    /** One of TeX's arrays, matrices or aligned equations, centred on the line. */
    record Grid(Kind kind, List<Column> columns, List<GridLine> lines) implements Formula {
        public enum Kind {
            MATRIX,
            EQUATIONS,
            BINOMIAL
        }

        /**
         * How a column's cells are set.
         *
         * @param side l, c or r
         * @param before the room on its left, in ems
         */
        public record Column(char side, double before, double after, boolean barBefore, boolean barAfter) {}

        /** The format is its column's, unless the cell has one of its own. */
        public record Cell(Formula body, int span, Column format) {}

        /**
         * A line that fills all the columns. A last line with no cells only carries the rule under the grid.
         *
         * @param ruled the columns that have a rule above them
         */
        public record GridLine(List<Cell> cells, List<Integer> ruled) {}

        @Override
        public String raw() {
            return lines.stream()
                    .filter(line -> !line.cells().isEmpty())
                    .map(line ->
                            line.cells().stream().map(cell -> cell.body().raw()).collect(Collectors.joining(" ")))
                    .map(String::strip)
                    .collect(Collectors.joining("; "));
        }
    }

    /** A table within a formula, centred on the line, with a bracket on either side or not. */
    record Matrix(Table table, boolean opened, boolean closed) implements Formula {
        @Override
        public String raw() {
            return "[" + table.raw().replace("\n", "; ") + "]";
        }
    }

    /** Lines whose cells align in columns. */
    record Table(List<Line> lines) implements Formula {
        @Override
        public String raw() {
            return lines.stream()
                    .map(line -> line.cells().stream().map(Formula::raw).collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("\n"));
        }
    }

    /**
     * A line of a table. One with a single cell spans all the columns.
     *
     * @param ruled whether there is a rule above it
     */
    record Line(List<Formula> cells, Optional<Link> link, boolean ruled) {
        public static Line of(Formula... cells) {
            return of(List.of(cells));
        }

        public static Line of(List<Formula> cells) {
            return new Line(cells, Optional.empty(), false);
        }

        public static Line of(List<Formula> cells, Link link) {
            return new Line(cells, Optional.of(link), false);
        }

        public Line underRule() {
            return new Line(cells, link, true);
        }
    }

    static Formula row(Formula... parts) {
        return new Row(List.of(parts));
    }

    static Formula upright(String text) {
        return new Atom(text, Face.UPRIGHT);
    }

    static Formula italic(String text) {
        return new Atom(text, Face.ITALIC);
    }

    static Formula prose(String text) {
        return new Atom(text, Face.PROSE);
    }

    static Formula operator(String sign) {
        return new Operator(sign);
    }

    static Formula gap(double ems) {
        return new Gap(ems);
    }

    default Formula in(Tone tone) {
        return new Styled(this, tone, false);
    }

    default Formula boldIn(Tone tone) {
        return new Styled(this, tone, true);
    }

    default Formula linked(Link link) {
        return new Linked(this, link);
    }

    default Formula flushRight() {
        return row(new Fill(), this);
    }
}
