package org.pivotlab.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.figure.Diagram;
import org.pivotlab.figure.Drawing;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typesetter;

/** The colours, fonts and sizes of a handout. All is set in the mathematics font, which has the widths of Times. */
final class PaperStyle {
    static final Typesetter TYPESETTER = new Typesetter(Glyphs::width);
    static final double PLOT_WIDTH = 480;
    static final double PLOT_HEIGHT = 320;
    static final double PLOT_EM = 15;

    private PaperStyle() {}

    static int colour(Tone tone) {
        return switch (tone) {
            case PLAIN -> 0x1F2328;
            case MUTED -> 0x57606A;
            case FAINT -> 0xE4E8EC;
            case PAPER -> 0xFFFFFF;
            case ACCENT -> 0x0969DA;
            case ENTERING, GOOD -> 0x006B5F;
            case LEAVING -> 0xB34700;
            case OBJECTIVE -> 0x7A3FD6;
            case WARNING -> 0x8A5D00;
            case BAD -> 0xBD1A25;
        };
    }

    static String hex(Tone tone) {
        return "%06X".formatted(colour(tone));
    }

    static Drawing draw(Diagram diagram) {
        Function<Formula, Drawing.Spot> measure =
                formula -> new Drawing.Spot(TYPESETTER.width(formula) * PLOT_EM, 1.1 * PLOT_EM);
        return diagram.draw(PLOT_WIDTH, PLOT_HEIGHT, PLOT_EM, measure);
    }

    /** The discs, all filled: a ring is a disc with a smaller white one on it. Dots are finer than on screen. */
    static List<Drawing.Disc> discs(Drawing drawing) {
        List<Drawing.Disc> filled = new ArrayList<>();
        for (Drawing.Disc disc : drawing.discs()) {
            double radius = disc.radius() * (disc.radius() < PLOT_EM / 2 ? 0.8 : 1);
            filled.add(new Drawing.Disc(disc.centre(), radius, disc.tone(), false));
            if (disc.hollow()) {
                filled.add(new Drawing.Disc(disc.centre(), radius - 1.4, Tone.PAPER, false));
            }
        }
        return filled;
    }

    static <T> String join(List<T> items, String separator, Function<T, String> write) {
        return items.stream().map(write).collect(Collectors.joining(separator));
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Escapes text for HTML and SVG, both as content and in attributes. */
    static String xml(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]", "")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
