package org.pivotlab.export;

import static org.pivotlab.export.PaperStyle.join;
import static org.pivotlab.export.PaperStyle.number;

import java.util.List;
import java.util.function.Function;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Grid;
import org.pivotlab.formula.TexSymbols;

/** Writes the parts that only authors' formulas have. Every command comes from here, and none from the author. */
final class LatexMaths {
    private final Function<Formula, String> math;

    /** Takes the writer of any formula. */
    LatexMaths(Function<Formula, String> math) {
        this.math = math;
    }

    String write(Formula formula) {
        if (formula instanceof Formula.Sized sized) {
            if (sized.large() && sized.body() instanceof Formula.Fraction fraction) {
                return "\\dfrac" + braced(fraction.numerator()) + braced(fraction.denominator());
            }
            return sized.large()
                    ? "{\\displaystyle " + math.apply(sized.body()) + "}"
                    : "\\text{\\scriptsize$" + math.apply(sized.body()) + "$}";
        } else if (formula instanceof Formula.Decorated decorated) {
            return decorated(decorated);
        } else if (formula instanceof Formula.Stacked stacked) {
            return stacked(stacked);
        } else if (formula instanceof Formula.Root root) {
            return "\\sqrt" + (root.index().raw().isEmpty() ? "" : "[" + braced(root.index()) + "]")
                    + braced(root.body());
        } else if (formula instanceof Formula.Fenced fenced) {
            return "\\left" + delimiter(fenced.open()) + join(fenced.parts(), "", math) + "\\right"
                    + delimiter(fenced.close());
        } else if (formula instanceof Formula.Delimiter delimiter) {
            List<String> sizes = List.of("\\middle", "\\middle", "\\big", "\\Big", "\\bigg", "\\Bigg");
            return sizes.get((int) Math.round(delimiter.height() / 0.6)) + delimiter(delimiter.raw());
        }
        return formula instanceof Grid grid ? grid(grid) : "";
    }

    /** Words in a formula take their weight from the text around it, and not from the mathematics. */
    static String bold(String latex) {
        return latex.contains("\\text") ? "\\text{\\bfseries\\boldmath$" + latex + "$}" : "\\boldsymbol{" + latex + "}";
    }

    private String braced(Formula formula) {
        return "{" + math.apply(formula) + "}";
    }

    private static String delimiter(String sign) {
        return switch (sign) {
            case "" -> ".";
            case "(", ")", "[", "]", "|", "/" -> sign;
            // No standard font has double brackets that grow.
            case "⟦" -> "[";
            case "⟧" -> "]";
            default -> TexSymbols.command(sign).orElse(".") + " ";
        };
    }

    private String stacked(Formula.Stacked stacked) {
        if (stacked.isArrow()) {
            return (stacked.base().text().equals("⟶") ? "\\xrightarrow[" : "\\xleftarrow[") + braced(stacked.below())
                    + "]" + braced(stacked.above());
        }
        return "\\mathop{{}" + math.apply(stacked.base()) + "}\\limits"
                + (stacked.below().raw().isEmpty() ? "" : "_" + braced(stacked.below()))
                + (stacked.above().raw().isEmpty() ? "" : "^" + braced(stacked.above()));
    }

    private String decorated(Formula.Decorated decorated) {
        boolean wide = decorated.body().text().length() > 1;
        String template =
                switch (decorated.decoration()) {
                    case HAT -> wide ? "\\widehat%s" : "\\hat%s";
                    case TILDE -> wide ? "\\widetilde%s" : "\\tilde%s";
                    case ARROW -> wide ? "\\overrightarrow%s" : "\\vec%s";
                    case DOT -> "\\dot%s";
                    case DOTS -> "\\ddot%s";
                    case CHECK -> "\\check%s";
                    case BREVE -> "\\breve%s";
                    case ACUTE -> "\\acute%s";
                    case GRAVE -> "\\grave%s";
                    case RING -> "\\mathring%s";
                    case UNDERLINE -> "\\underline%s";
                    case OVERBRACE -> "\\overbrace%s";
                    case UNDERBRACE -> "\\underbrace%s";
                    case BOX -> "\\boxed%s";
                    case PHANTOM -> "\\phantom%s";
                    case STRUT -> "\\vphantom%s";
                    case CANCEL ->
                        "\\text{\\tikz[baseline=(n.base)]{\\node[inner sep=0.5pt](n){$%s$};"
                                + "\\draw(n.south west)--(n.north east);}}";
                };
        return "{" + template.formatted(braced(decorated.body())) + "}";
    }

    private static String gap(double ems) {
        return "@{" + (ems == 0 ? "" : "\\hspace{" + number(ems) + "em}") + "}";
    }

    /** Each column brings the room on both its sides, so that a cell with a format of its own loses none. */
    private static String column(Grid.Column column) {
        String before = column.before() == 0 ? "" : "\\hspace{" + number(column.before()) + "em}";
        return (column.barBefore() ? "|" : "") + "@{" + before + "}" + column.side() + gap(column.after())
                + (column.barAfter() ? "|" : "");
    }

    private String grid(Grid grid) {
        StringBuilder latex =
                new StringBuilder("\\begin{array}{" + join(grid.columns(), "", LatexMaths::column) + "}\n");
        for (Grid.GridLine line : grid.lines()) {
            latex.append(
                    line.ruled().size() == grid.columns().size()
                            ? "  \\hline "
                            : "  " + join(line.ruled(), "", j -> "\\cline{" + (j + 1) + "-" + (j + 1) + "}"));
            int position = 0;
            for (Grid.Cell cell : line.cells()) {
                boolean usual =
                        cell.span() == 1 && cell.format().equals(grid.columns().get(position));
                latex.append(position == 0 ? "" : " & ")
                        .append(usual ? "" : "\\multicolumn{" + cell.span() + "}{" + column(cell.format()) + "}")
                        .append(braced(cell.body()));
                position += cell.span();
            }
            // An array does not part lines that are taller than usual.
            boolean tall = line.cells().stream()
                    .anyMatch(cell -> PaperStyle.TYPESETTER.set(cell.body()).height() > 1.6);
            latex.append(line.cells().isEmpty() ? "\n" : (tall ? " \\\\ \\noalign{\\vskip 3pt}\n" : " \\\\\n"));
        }
        return latex.append("\\end{array}").toString();
    }
}
