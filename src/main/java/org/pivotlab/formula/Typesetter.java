package org.pivotlab.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.pivotlab.formula.Formula.Line;

/** Works out where each part of a formula goes. All lengths are in ems, so that a layout serves for any size. */
public final class Typesetter {
    private static final double ASCENT = 0.76;
    private static final double DESCENT = 0.26;
    private static final double SCRIPT = 0.7;
    private static final double FRACTION = 0.86;
    private static final double LARGE = 1.4;
    static final double AXIS = 0.26;
    private static final double OPERATOR_GAP = 0.25;
    private static final double PROSE = 0.84;
    private static final double LINE_GAP = 0.2;

    /** Receives the parts. A run of text is placed by its baseline, a rectangle by its top. */
    public interface Page {
        void text(String text, Typeface face, double size, Tone tone, double x, double y, double width);

        /** A thin line: one of its width and height is zero. */
        void rule(Tone tone, double x, double y, double width, double height);

        /** A filled outline, for what no font has in every size: tall brackets, roots and wide accents. */
        void shape(Tone tone, List<Corner> outline);

        void ground(Tone tone, double x, double y, double width, double height);

        void link(Link link, double x, double y, double width, double height);
    }

    public record Corner(double x, double y) {}

    public interface Painter {
        void paint(Page page, double x, double baseline, double width);
    }

    /** A measured formula. Given more than its width, it shares the rest among its fills. */
    public record Box(double width, double ascent, double descent, int fills, Painter painter) {
        public double height() {
            return ascent + descent;
        }

        public void paint(Page page, double x, double baseline) {
            painter.paint(page, x, baseline, width);
        }
    }

    record Style(double size, Tone tone, boolean bold) {
        Style scaled(double factor) {
            return new Style(size * factor, tone, bold);
        }
    }

    private static final Painter NOTHING = (page, x, baseline, width) -> {};

    private final ToDoubleBiFunction<Typeface, String> metrics;

    /** Takes a function that gives the width of some text, in ems. */
    public Typesetter(ToDoubleBiFunction<Typeface, String> metrics) {
        this.metrics = metrics;
    }

    public double width(Formula formula) {
        return set(formula).width();
    }

    public Box set(Formula formula) {
        return set(formula, new Style(1, Tone.PLAIN, false));
    }

    Box set(Formula formula, Style style) {
        if (formula instanceof Formula.Atom atom) {
            // The italic f reaches far out of its box on both sides.
            boolean overhangs = atom.face() == Formula.Face.ITALIC && atom.raw().equals("f");
            return atom(atom.raw(), atom.face(), style, overhangs ? 0.1 : 0);
        } else if (formula instanceof Formula.Row row) {
            return row(row.parts().stream().map(part -> set(part, style)).toList());
        } else if (formula instanceof Formula.Operator operator) {
            return atom(operator.sign(), Formula.Face.UPRIGHT, style, style.size() < FRACTION ? 0 : OPERATOR_GAP);
        } else if (formula instanceof Formula.Gap gap) {
            return new Box(gap.ems() * style.size(), 0, 0, 0, NOTHING);
        } else if (formula instanceof Formula.Scripts scripts) {
            return scripts(scripts, style);
        } else if (formula instanceof Formula.Fraction fraction) {
            return fraction(fraction, style, FRACTION);
        } else if (formula instanceof Formula.Styled styled) {
            return set(styled.body(), new Style(style.size(), styled.tone(), styled.bold() || style.bold()));
        } else if (formula instanceof Formula.Marked marked) {
            Box body = set(marked.body(), style);
            return behind(
                    body, (page, x, y, width) -> page.ground(marked.tone(), x, y - 0.04, width, body.height() + 0.1));
        } else if (formula instanceof Formula.Linked linked) {
            Box body = set(linked.body(), style);
            return behind(
                    body,
                    (page, x, y, width) -> page.link(linked.link(), x - 0.1, y, width + 0.2, body.height() + 0.06));
        } else if (formula instanceof Formula.Barred barred) {
            Box body = set(barred.body(), style);
            return behind(body, (page, x, y, width) -> page.rule(style.tone(), x, y, body.width(), 0));
        } else if (formula instanceof Formula.Matrix matrix) {
            return matrix(matrix, style);
        } else if (formula instanceof Formula.Table table) {
            return table(table.lines(), style);
        } else if (formula instanceof Formula.Sized sized) {
            return sized(sized, style);
        } else if (formula instanceof Formula.Stacked stacked) {
            return stacked(stacked, style);
        } else if (formula instanceof Formula.Grid grid) {
            return GridLayout.set(grid, cell -> set(cell, style), style);
        } else if (formula instanceof Formula.Decorated decorated) {
            return new Ornaments(this, style).decorated(decorated);
        } else if (formula instanceof Formula.Root root) {
            return new Ornaments(this, style).root(root);
        } else if (formula instanceof Formula.Fenced fenced) {
            return new Brackets(this, style).fenced(fenced);
        } else if (formula instanceof Formula.Delimiter delimiter) {
            return new Brackets(this, style).bracket(delimiter.raw(), delimiter.height() * style.size());
        }
        return new Box(0, 0, 0, 1, NOTHING);
    }

    private Box sized(Formula.Sized sized, Style style) {
        if (!sized.large()) {
            return set(sized.body(), style.size() < FRACTION ? style : style.scaled(SCRIPT));
        } else if (sized.body() instanceof Formula.Fraction fraction) {
            return fraction(fraction, style, 1);
        } else if (!TexCommands.isLargeOperator(sized.body())) {
            return set(sized.body(), style);
        }
        Box sign = set(sized.body(), style.scaled(LARGE));
        double drop = AXIS * (LARGE - 1) * style.size();
        return new Box(
                sign.width(),
                sign.ascent() - drop,
                sign.descent() + drop,
                0,
                (page, x, baseline, width) -> sign.paint(page, x, baseline + drop));
    }

    private Box stacked(Formula.Stacked stacked, Style style) {
        Box below = set(stacked.below(), style.scaled(SCRIPT));
        Box above = set(stacked.above(), style.scaled(SCRIPT));
        double labels = Math.max(below.width(), above.width());
        Box base = stacked.isArrow()
                ? new Ornaments(this, style).arrow(stacked.base().text().equals("⟶"), labels)
                : set(stacked.base(), style);
        double total = Math.max(base.width(), labels);
        // A sign such as = is lower than its box.
        double clearance = stacked.base() instanceof Formula.Operator ? -0.16 : 0.04;
        double rise = base.ascent() + clearance * style.size() + above.descent();
        double drop = base.descent() + Math.min(0, clearance) * style.size() + below.ascent();
        double ascent = Math.max(base.ascent(), rise + above.ascent());
        return new Box(total, ascent, Math.max(base.descent(), drop + below.descent()), 0, (page, x, y, width) -> {
            base.paint(page, x + (total - base.width()) / 2, y);
            below.paint(page, x + (total - below.width()) / 2, y + drop);
            above.paint(page, x + (total - above.width()) / 2, y - rise);
        });
    }

    /** Paints a backdrop before the body. It is given the body's top in place of its baseline. */
    private static Box behind(Box body, Painter backdrop) {
        return new Box(body.width(), body.ascent(), body.descent(), body.fills(), (page, x, baseline, width) -> {
            backdrop.paint(page, x, baseline - body.ascent(), width);
            body.painter().paint(page, x, baseline, width);
        });
    }

    private Box atom(String text, Formula.Face kind, Style style, double gap) {
        Typeface face = Typeface.of(kind, style.bold() && !Alphabet.isSpecial(text));
        double size = style.size() * (kind == Formula.Face.PROSE ? PROSE : 1);
        double textWidth = metrics.applyAsDouble(face, text) * size;
        double margin = gap * size;
        Painter painter = (page, x, baseline, width) ->
                page.text(text, face, size, style.tone(), x + margin, baseline, textWidth);
        return new Box(textWidth + 2 * margin, ASCENT * style.size(), DESCENT * style.size(), 0, painter);
    }

    static Box row(List<Box> parts) {
        double natural = 0;
        double ascent = 0;
        double descent = 0;
        int fills = 0;
        for (Box part : parts) {
            natural += part.width();
            ascent = Math.max(ascent, part.ascent());
            descent = Math.max(descent, part.descent());
            fills += part.fills();
        }
        double total = natural;
        int shares = Math.max(1, fills);
        return new Box(natural, ascent, descent, fills, (page, x, baseline, width) -> {
            double at = x;
            for (Box part : parts) {
                double partWidth = part.width() + Math.max(0, width - total) * part.fills() / shares;
                part.painter().paint(page, at, baseline, partWidth);
                at += partWidth;
            }
        });
    }

    private Box scripts(Formula.Scripts scripts, Style style) {
        Box base = set(scripts.base(), style);
        Box below = set(scripts.below(), style.scaled(SCRIPT));
        // A prime is drawn high in the font already.
        boolean prime = scripts.above().raw().startsWith("′");
        Box above = set(scripts.above(), style.scaled(prime ? 1 : SCRIPT));
        // Scripts go to the corners of a base that is taller than a line.
        boolean tall = base.height() > 1.35 * style.size();
        double drop = tall ? Math.max(0.2 * style.size(), base.descent() - 0.1 * style.size()) : 0.2 * style.size();
        double usual = prime ? 0 : 0.42 * style.size();
        double rise = usual + (tall ? Math.max(0, base.ascent() - 0.85 * style.size()) : 0);
        double start = base.width() + 0.02 * style.size();
        double ascent = Math.max(base.ascent(), rise + 0.8 * above.ascent());
        double descent = Math.max(base.descent(), drop + 0.4 * below.descent());
        return new Box(start + Math.max(below.width(), above.width()), ascent, descent, 0, (page, x, y, width) -> {
            base.paint(page, x, y);
            below.paint(page, x + start, y + drop);
            above.paint(page, x + start, y - rise);
        });
    }

    private Box fraction(Formula.Fraction fraction, Style style, double scale) {
        Box top = set(fraction.numerator(), style.scaled(scale));
        Box bottom = set(fraction.denominator(), style.scaled(scale));
        double side = 0.06 * style.size();
        double bar = Math.max(top.width(), bottom.width()) + 2 * side;
        double axis = AXIS * style.size();
        boolean deep = scale == 1 || top.descent() > DESCENT * style.size();
        double rise = axis + top.descent() + (deep ? 0.08 : -0.05) * style.size();
        double drop = bottom.ascent() - axis + 0.1 * style.size();
        double descent = drop + Math.max(bottom.descent() / 2, bottom.descent() - 0.13 * style.size());
        return new Box(bar + side, rise + top.ascent(), descent, 0, (page, x, baseline, width) -> {
            top.paint(page, x + (bar + side - top.width()) / 2, baseline - rise);
            page.rule(style.tone(), x + side / 2, baseline - axis, bar, 0);
            bottom.paint(page, x + (bar + side - bottom.width()) / 2, baseline + drop);
        });
    }

    private Box matrix(Formula.Matrix matrix, Style style) {
        Box table = set(matrix.table(), style);
        double ascent = table.height() / 2 + AXIS;
        double serif = 0.22;
        return new Box(table.width() + 0.6, ascent, table.height() - ascent, 0, (page, x, baseline, width) -> {
            double top = baseline - ascent;
            table.paint(page, x + 0.3, top);
            for (int side = matrix.opened() ? 0 : 1; side < (matrix.closed() ? 2 : 1); side++) {
                double edge = x + 0.12 + side * (table.width() + 0.36);
                page.rule(style.tone(), edge, top + 0.05, 0, table.height() - 0.1);
                page.rule(style.tone(), edge - side * serif, top + 0.05, serif, 0);
                page.rule(style.tone(), edge - side * serif, top + table.height() - 0.05, serif, 0);
            }
        });
    }

    private Box table(List<Line> lines, Style style) {
        List<List<Box>> cells = lines.stream()
                .map(line -> line.cells().stream().map(cell -> set(cell, style)).toList())
                .toList();
        double[] columns = new double[cells.stream().mapToInt(List::size).max().orElse(0)];
        double widest = 0;
        double[] baselines = new double[lines.size()];
        double[] tops = new double[lines.size() + 1];
        for (int i = 0; i < lines.size(); i++) {
            List<Box> line = cells.get(i);
            for (int j = 0; line.size() > 1 && j < line.size(); j++) {
                columns[j] = Math.max(columns[j], line.get(j).width());
            }
            Box whole = row(line);
            widest = Math.max(widest, whole.width());
            baselines[i] = tops[i] + LINE_GAP * (lines.get(i).ruled() ? 1 : 0.5) + whole.ascent();
            tops[i + 1] = baselines[i] + whole.descent() + LINE_GAP / 2;
        }
        double total = Math.max(widest, Arrays.stream(columns).sum());
        return new Box(total + 0.3, 0, tops[lines.size()], 0, (page, left, top, width) -> {
            for (int i = 0; i < lines.size(); i++) {
                Line line = lines.get(i);
                if (line.link().isPresent()) {
                    page.link(line.link().get(), left, top + tops[i], total + 0.3, tops[i + 1] - tops[i]);
                }
                double x = left + 0.15;
                if (line.ruled()) {
                    page.rule(Tone.MUTED, x, top + tops[i], total, 0);
                }
                for (int j = 0; j < cells.get(i).size(); j++) {
                    Box cell = cells.get(i).get(j);
                    cell.painter()
                            .paint(page, x, top + baselines[i], line.cells().size() == 1 ? cell.width() : columns[j]);
                    x += columns[j];
                }
            }
        });
    }
}
