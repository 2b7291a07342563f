package org.pivotlab.export;

import static org.pivotlab.export.HtmlWriter.tag;
import static org.pivotlab.export.PaperStyle.join;
import static org.pivotlab.export.PaperStyle.number;

import java.util.function.Function;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formula.Grid;
import org.pivotlab.formula.Formulas;

/** Writes the parts that only authors' formulas have, in MathML. */
final class MathMl {
    private static final String ROW = "mrow";

    private final Function<Formula, String> mathml;

    /** Takes the writer of any formula. */
    MathMl(Function<Formula, String> mathml) {
        this.mathml = mathml;
    }

    String write(Formula formula) {
        if (formula instanceof Formula.Sized sized) {
            if (sized.large() && sized.body() instanceof Formula.Atom sign) {
                return tag(
                        "mo movablelimits=\"false\" largeop=\"false\" mathsize=\"140%\"", PaperStyle.xml(sign.raw()));
            }
            return tag(
                    sized.large() ? "mstyle displaystyle=\"true\"" : "mstyle scriptlevel=\"1\"", inner(sized.body()));
        } else if (formula instanceof Formula.Decorated decorated) {
            return decorated(decorated);
        } else if (formula instanceof Formula.Stacked stacked) {
            String base = stacked.isArrow() ? stretchy(stacked.base().text()) : inner(stacked.base());
            return tag("munderover", base + inner(stacked.below()) + inner(stacked.above()));
        } else if (formula instanceof Formula.Root root) {
            return root.index().raw().isEmpty()
                    ? tag("msqrt", inner(root.body()))
                    : tag("mroot", inner(root.body()) + inner(root.index()));
        } else if (formula instanceof Formula.Fenced fenced) {
            return tag(ROW, bracket(fenced.open(), 0) + join(fenced.parts(), "", mathml) + bracket(fenced.close(), 0));
        } else if (formula instanceof Formula.Delimiter delimiter) {
            return bracket(delimiter.raw(), delimiter.height());
        }
        return formula instanceof Grid grid
                ? tag("mtable", join(grid.lines(), "", line -> line(grid, line)))
                : tag(ROW, "");
    }

    private String inner(Formula formula) {
        return mathml.apply(formula);
    }

    private static String stretchy(String sign) {
        return tag("mo stretchy=\"true\"", sign);
    }

    private static String bracket(String sign, double height) {
        String size = height == 0 ? "" : " minsize=\"%1$sem\" maxsize=\"%1$sem\"".formatted(number(height));
        return sign.isEmpty()
                ? ""
                : tag("mo class=\"tall\" stretchy=\"true\" symmetric=\"true\" lspace=\"0\" rspace=\"0\"" + size, sign);
    }

    private String decorated(Formula.Decorated decorated) {
        String body = inner(decorated.body());
        Function<String, String> accent = sign -> tag("mover accent=\"true\"", body + tag("mo class=\"tall\"", sign));
        return switch (decorated.decoration()) {
            case HAT -> accent.apply("ˆ");
            case TILDE -> accent.apply("˜");
            case ARROW -> accent.apply("→");
            case DOT -> accent.apply("˙");
            case DOTS -> accent.apply("¨");
            case CHECK -> accent.apply("ˇ");
            case BREVE -> accent.apply("˘");
            case ACUTE -> accent.apply("´");
            case GRAVE -> accent.apply("`");
            case RING -> accent.apply("˚");
            case OVERBRACE -> tag("mover", body + stretchy("⏞"));
            case UNDERBRACE -> tag("munder", body + stretchy("⏟"));
            case UNDERLINE -> tag("mrow style=\"border-bottom: 1px solid; padding-bottom: 0.1em\"", body);
            case BOX -> tag("mrow style=\"border: 1px solid; padding: 0.2em\"", body);
            case CANCEL ->
                tag(
                        "mrow style=\"background: linear-gradient(to top left, transparent calc(50% - 1px),"
                                + " currentColor 0 calc(50% + 1px), transparent 0); padding: 0.2em 0.1em\"",
                        body);
            case PHANTOM -> tag("mphantom", body);
            case STRUT -> tag("mpadded width=\"0\"", tag("mphantom", body));
        };
    }

    private String line(Grid grid, Grid.GridLine line) {
        StringBuilder cells = new StringBuilder();
        int position = 0;
        for (Grid.Cell cell : line.cells()) {
            Grid.Column format = cell.format();
            String side = format.side() == 'l' ? "left" : (format.side() == 'r' ? "right" : "center");
            // Each browser aligns a cell by a word of its own.
            String style = "text-align: -webkit-%1$s; text-align: -moz-%1$s; padding: 0.2em %2$sem 0.2em %3$sem"
                            .formatted(side, number(format.after()), number(format.before()))
                    + (format.barBefore() ? "; border-left: 1px solid" : "")
                    + (format.barAfter() ? "; border-right: 1px solid" : "")
                    + (line.ruled().contains(position) ? "; border-top: 1px solid" : "");
            cells.append(tag(
                    "mtd columnspan=\"" + cell.span() + "\" columnalign=\"" + side + "\" style=\"" + style + "\"",
                    inner(cell.body())));
            position += cell.span();
        }
        for (int j = position; j < grid.columns().size(); j++) {
            String rule = line.ruled().contains(j) ? "; border-top: 1px solid" : "";
            cells.append(tag("mtd style=\"padding: 0" + rule + "\"", inner(Formulas.EMPTY)));
        }
        return tag("mtr", cells.toString());
    }
}
