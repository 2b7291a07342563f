package org.pivotlab.export;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.figure.Drawing;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.lesson.Picture;

/** One page of a PDF, as the operators of its content stream (ISO 32000-1, chapters 8 and 9). */
final class PdfCanvas implements Canvas {
    /** How far a Bézier curve's controls lie from the ends of a quarter circle of radius 1. */
    private static final double CONTROL = 0.5523;

    private final PdfResources resources;
    private final StringBuilder content = new StringBuilder();
    private @Nullable Tone textTone;

    /** Puts the origin at the top left of a page of this height, with this many points to a pixel. */
    PdfCanvas(PdfResources resources, double heightInPoints, double scale) {
        this.resources = resources;
        write("cm 1 j", scale, 0, 0, -scale, 0, heightInPoints);
    }

    /** Paints something enlarged by a factor, with its origin at the given place. */
    void placed(double x, double y, double scale, Runnable painting) {
        write("q");
        write("cm", scale, 0, 0, scale, x, y);
        painting.run();
        write("Q");
        textTone = null;
    }

    byte[] content() {
        return content.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void write(String operator, double... operands) {
        for (double operand : operands) {
            // Four decimals, and never an exponent, which PDF does not have.
            long fixed = Math.round(Math.abs(operand) * 10_000);
            content.append(operand < 0 ? "-" : "").append(fixed / 10_000);
            if (fixed % 10_000 != 0) {
                content.append('.').append(Long.toString(10_000 + fixed % 10_000), 1, 5);
            }
            content.append(' ');
        }
        content.append(operator).append('\n');
    }

    private void colour(String operator, Tone tone) {
        int colour = PaperStyle.colour(tone);
        write(operator, (colour >> 16) / 255.0, ((colour >> 8) & 255) / 255.0, (colour & 255) / 255.0);
    }

    private void fill(Tone tone, double opacity, Runnable path) {
        write(opacity < 1 ? "q /" + resources.opacity(opacity) + " gs" : "q");
        colour("rg", tone);
        path.run();
        write("f Q");
    }

    @Override
    public void text(String text, Typeface face, double size, Tone tone, double x, double baseline) {
        Typeface printed = Glyphs.printed(face);
        if (tone != textTone) {
            colour("rg", tone);
            textTone = tone;
        }
        content.append("BT /").append(printed.name()).append(' ');
        write("Tf 1 0 0 -1", size);
        // Hundredths of a pixel are enough here, and compress much better.
        write("Tm", Math.rint(100 * x) / 100, Math.rint(100 * baseline) / 100);
        content.append('<').append(resources.font(printed).encode(text)).append("> Tj ET\n");
    }

    @Override
    public void box(Tone tone, double opacity, double x, double y, double width, double height) {
        fill(tone, opacity, () -> write("re", x, y, width, height));
    }

    @Override
    public void stroke(Drawing.Stroke stroke, double x, double y) {
        Runnable path = () -> {
            for (int i = 0; i < stroke.spots().size(); i++) {
                Drawing.Spot spot = stroke.spots().get(i);
                write(i == 0 ? "m" : "l", x + spot.x(), y + spot.y());
            }
        };
        if (stroke.closed()) {
            fill(stroke.tone(), stroke.fill(), path);
        } else {
            colour("RG", stroke.tone());
            write(stroke.dashed() ? "w [6 4] 0 d" : "w [] 0 d", stroke.width());
            path.run();
            write("S");
        }
    }

    @Override
    public void disc(Drawing.Disc disc, double left, double top) {
        double x = left + disc.centre().x();
        double y = top + disc.centre().y();
        double radius = disc.radius();
        double control = CONTROL * radius;
        fill(disc.tone(), 1, () -> {
            write("m", x + radius, y);
            write("c", x + radius, y + control, x + control, y + radius, x, y + radius);
            write("c", x - control, y + radius, x - radius, y + control, x - radius, y);
            write("c", x - radius, y - control, x - control, y - radius, x, y - radius);
            write("c", x + control, y - radius, x + radius, y - control, x + radius, y);
        });
    }

    @Override
    public void image(Picture picture, double x, double y, double width, double height) {
        Optional<String> name = resources.image(picture);
        if (name.isPresent()) {
            write("q");
            write("cm /" + name.get() + " Do Q", width, 0, 0, -height, x, y + height);
        } else {
            text(picture.path(), Typeface.MATHS_ITALIC, 14, Tone.MUTED, x, y + 14);
        }
    }
}
