package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pivotlab.formula.Formula.Grid;
import org.pivotlab.formula.Typesetter.Box;

/** Typesets a {@link Grid}: its columns, its rules and its bars. */
final class GridLayout {
    private record Placed(Grid.Cell cell, Box box, int line, int column) {}

    private final Grid grid;
    private final Typesetter.Style style;
    private final List<Placed> cells = new ArrayList<>();
    private final double[] lefts;
    private final double[] tops;
    private final double[] baselines;

    private GridLayout(Grid grid, Typesetter.Style style) {
        this.grid = grid;
        this.style = style;
        lefts = new double[grid.columns().size() + 1];
        tops = new double[grid.lines().size() + 1];
        baselines = new double[grid.lines().size()];
    }

    static Box set(Grid grid, Function<Formula, Box> typesetter, Typesetter.Style style) {
        GridLayout layout = new GridLayout(grid, style);
        layout.measureLines(typesetter);
        layout.measureColumns();
        double height = layout.tops[grid.lines().size()];
        double ascent = height / 2 + Typesetter.AXIS * style.size();
        return new Box(
                layout.lefts[grid.columns().size()],
                ascent,
                height - ascent,
                0,
                (page, x, baseline, width) -> layout.paint(page, x, baseline - ascent));
    }

    private void measureLines(Function<Formula, Box> typesetter) {
        boolean roomy = grid.kind() == Grid.Kind.EQUATIONS && style.size() > 0.8;
        double padding = (roomy ? 0.16 : 0.07) * style.size();
        for (int i = 0; i < baselines.length; i++) {
            List<Grid.Cell> line = grid.lines().get(i).cells();
            double ascent = 0.76 * style.size();
            double descent = 0.26 * style.size();
            int column = 0;
            for (Grid.Cell cell : line) {
                Box box = typesetter.apply(cell.body());
                cells.add(new Placed(cell, box, i, column));
                column += cell.span();
                ascent = Math.max(ascent, box.ascent());
                descent = Math.max(descent, box.descent());
            }
            baselines[i] = tops[i] + padding + ascent;
            tops[i + 1] = line.isEmpty() ? tops[i] : baselines[i] + descent + padding;
        }
    }

    /** As in TeX, a cell that spans several columns widens only the last of them. */
    private void measureColumns() {
        for (int edge = 1; edge < lefts.length; edge++) {
            lefts[edge] = lefts[edge - 1];
            for (Placed placed : cells) {
                if (placed.column() + placed.cell().span() == edge) {
                    Grid.Column format = placed.cell().format();
                    double width = placed.box().width() + (format.before() + format.after()) * style.size();
                    lefts[edge] = Math.max(lefts[edge], lefts[placed.column()] + width);
                }
            }
        }
    }

    private void paint(Typesetter.Page page, double x, double y) {
        for (Placed placed : cells) {
            Grid.Column format = placed.cell().format();
            double left = x + lefts[placed.column()];
            double right = x + lefts[placed.column() + placed.cell().span()];
            double first = left + format.before() * style.size();
            double last = right - format.after() * style.size() - placed.box().width();
            double share = "lcr".indexOf(format.side()) / 2.0;
            placed.box().paint(page, first + share * (last - first), y + baselines[placed.line()]);
            double top = tops[placed.line()];
            if (format.barBefore()) {
                page.rule(style.tone(), left, y + top, 0, tops[placed.line() + 1] - top);
            }
            if (format.barAfter()) {
                page.rule(style.tone(), right, y + top, 0, tops[placed.line() + 1] - top);
            }
        }
        for (int i = 0; i < baselines.length; i++) {
            for (int j : grid.lines().get(i).ruled()) {
                page.rule(style.tone(), x + lefts[j], y + tops[i], lefts[j + 1] - lefts[j], 0);
            }
        }
    }
}
