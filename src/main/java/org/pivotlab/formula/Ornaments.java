package org.pivotlab.formula;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pivotlab.formula.Typesetter.Box;
import org.pivotlab.formula.Typesetter.Page;

/** Typesets what is drawn to fit a formula: accents, braces, frames, roots and long arrows. */
final class Ornaments {
    private static final String LOW_LETTERS = "[acegmnopqrsuvwxyzıȷαγεϵηικμνπρστυφχω]+";

    private final Typesetter typesetter;
    private final Typesetter.Style style;
    private final double em;
    private final double pen;

    Ornaments(Typesetter typesetter, Typesetter.Style style) {
        this.typesetter = typesetter;
        this.style = style;
        em = style.size();
        pen = 0.05 * em;
    }

    Box decorated(Formula.Decorated decorated) {
        Box body = typesetter.set(decorated.body(), style);
        return switch (decorated.decoration()) {
            case HAT -> stretched(decorated, body, t -> 1.6 * Math.abs(t - 0.5) - 0.8);
            case CHECK -> stretched(decorated, body, t -> -1.6 * Math.abs(t - 0.5));
            case TILDE -> stretched(decorated, body, t -> -0.3 - 0.3 * Math.sin(2 * Math.PI * t));
            case BREVE -> glyph(decorated, body, "˘");
            case DOT -> glyph(decorated, body, "˙");
            case DOTS -> glyph(decorated, body, "¨");
            case ACUTE -> glyph(decorated, body, "´");
            case GRAVE -> glyph(decorated, body, "`");
            case RING -> glyph(decorated, body, "˚");
            case ARROW -> {
                double rise = top(decorated, body) + 0.14 * em;
                yield with(body, rise + 0.12 * em, 0, (page, x, y, width) -> {
                    arrow(page, x + 0.08 * em, x + Math.max(0.4 * em, width + 0.06 * em), y - rise, 0.11 * em);
                });
            }
            case UNDERLINE ->
                with(body, 0, body.descent() + pen, (page, x, y, width) -> {
                    page.rule(style.tone(), x, y + body.descent() - pen, width, 0);
                });
            case OVERBRACE, UNDERBRACE -> braced(body, decorated.decoration() == Decoration.OVERBRACE);
            case BOX -> framed(body);
            case CANCEL ->
                with(body, 0, 0, (page, x, y, width) -> {
                    line(page, x, y + body.descent() / 2, x + width, y - body.ascent() + 0.05 * em);
                });
            case PHANTOM -> new Box(body.width(), body.ascent(), body.descent(), 0, (page, x, y, width) -> {});
            case STRUT -> new Box(0, body.ascent(), body.descent(), 0, (page, x, y, width) -> {});
        };
    }

    /** The body and a mark, which needs this much room above and below the baseline. */
    private static Box with(Box body, double ascent, double descent, Typesetter.Painter mark) {
        double above = Math.max(ascent, body.ascent());
        return new Box(body.width(), above, Math.max(descent, body.descent()), 0, (page, x, y, width) -> {
            body.paint(page, x, y);
            mark.paint(page, x, y, body.width());
        });
    }

    /** How high the ink goes. Every letter's box is as high as a capital's. */
    private double top(Formula.Decorated decorated, Box body) {
        return body.ascent() - (decorated.body().raw().matches(LOW_LETTERS) ? 0.26 : 0.04) * em;
    }

    private Box stretched(Formula.Decorated decorated, Box body, DoubleUnaryOperator shape) {
        double wide = Math.max(0.34 * em, body.width() - 0.2 * em);
        double depth = (wide > 0.6 * em ? 0.24 : 0.18) * em;
        double rise = top(decorated, body) + 0.08 * em;
        List<Typesetter.Corner> outline = StrokeOutlines.curve(wide, 1.2 * pen, t -> depth * shape.applyAsDouble(t));
        return with(body, rise + depth, 0, (page, x, y, width) -> {
            page.shape(style.tone(), StrokeOutlines.at(outline, x + (width - wide) / 2 + 0.07 * em, y - rise, 1));
        });
    }

    /** The font's accents are drawn at the height for a low letter. */
    private Box glyph(Formula.Decorated decorated, Box body, String accent) {
        Box mark = typesetter.set(Formula.upright(accent), style);
        double rise = top(decorated, body) - 0.5 * em;
        return with(body, rise + mark.ascent(), 0, (page, x, y, width) -> {
            mark.paint(page, x + (width - mark.width()) / 2 + 0.06 * em, y - rise);
        });
    }

    private Box braced(Box body, boolean over) {
        double depth = 0.36 * em;
        double reach = (over ? body.ascent() : body.descent()) + depth + 0.06 * em;
        List<Typesetter.Corner> brace = StrokeOutlines.brace(depth, body.width(), 1.4 * pen);
        return with(body, over ? reach : 0, over ? 0 : reach + 0.06 * em, (page, x, y, width) -> {
            page.shape(style.tone(), StrokeOutlines.lying(brace, x, over ? y - reach : y + reach, over ? 1 : -1));
        });
    }

    private Box framed(Box body) {
        double padding = 0.2 * em;
        double wide = body.width() + 2 * padding;
        double high = body.height() + padding;
        return new Box(wide + 2 * pen, body.ascent() + padding, body.descent() + padding, 0, (page, x, y, width) -> {
            double top = y - body.ascent() - padding / 2;
            body.paint(page, x + pen + padding, y);
            for (int side = 0; side < 2; side++) {
                page.rule(style.tone(), x + pen, top + side * high, wide + pen, 0);
                page.rule(style.tone(), x + pen + side * wide, top, 0, high);
            }
        });
    }

    Box root(Formula.Root root) {
        Box body = typesetter.set(root.body(), style);
        Box index = typesetter.set(root.index(), style.scaled(0.55));
        double lead = Math.max(0, index.width() - 0.3 * em);
        double sign = 0.62 * em;
        double rise = body.ascent() + 0.06 * em;
        double hook = Math.min(0.6 * em, 0.45 * body.height());
        double wide = lead + sign + body.width() + 0.1 * em;
        return new Box(wide, rise + 2 * pen, body.descent(), 0, (page, x, y, width) -> {
            double left = x + lead;
            double foot = y + body.descent() - 0.08 * em;
            index.paint(page, x + 0.04 * em, foot - hook - 0.12 * em);
            line(page, left + 0.04 * em, foot - hook + 0.08 * em, left + 0.15 * em, foot - hook);
            page.shape(
                    style.tone(),
                    StrokeOutlines.line(left + 0.15 * em, foot - hook, left + 0.32 * em, foot, 1.6 * pen));
            line(page, left + 0.32 * em, foot, left + sign - pen, y - rise);
            line(page, left + sign - 1.4 * pen, y - rise, x + wide - pen, y - rise);
            body.paint(page, left + sign, y);
        });
    }

    /** An arrow that is long enough for labels of this width. */
    Box arrow(boolean rightward, double labels) {
        double length = Math.max(1.2 * em, labels + 0.6 * em);
        double margin = 0.25 * em;
        return new Box(length + 2 * margin, 0.6 * em, 0.1 * em, 0, (page, x, y, width) -> {
            double tail = x + margin + (rightward ? 0 : length);
            arrow(page, tail, tail + (rightward ? length : -length), y - Typesetter.AXIS * em, 0.16 * em);
        });
    }

    private void arrow(Page page, double tail, double tip, double y, double head) {
        double back = tip + Math.signum(tail - tip) * 1.4 * head;
        line(page, tail, y, tip, y);
        line(page, back, y - head, tip, y);
        line(page, back, y + head, tip, y);
    }

    private void line(Page page, double x1, double y1, double x2, double y2) {
        page.shape(style.tone(), StrokeOutlines.line(x1, y1, x2, y2, pen));
    }
}
