package org.pivotlab.export;

import static org.pivotlab.export.PaperStyle.number;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.figure.Drawing;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.lesson.Picture;

/**
 * A page as SVG. Its letters are outlines, so that it needs no font; the words lie over them as invisible text, to be
 * selected, searched and read aloud.
 */
final class SvgCanvas implements Canvas {
    /** For a move, a line, a quadratic, a cubic and a close, which is the order of {@link PathIterator}'s numbers. */
    private static final List<Integer> COORDINATES = List.of(2, 2, 4, 6, 0);

    private final StringBuilder svg = new StringBuilder();
    private final StringBuilder outlines = new StringBuilder();
    private final Map<String, Integer> ids = new HashMap<>();

    private final boolean sharesOutlines;

    private SvgCanvas(boolean sharesOutlines) {
        this.sharesOutlines = sharesOutlines;
    }

    /** A file of its own, which holds each letter's outline once. */
    static String file(PageLayout page, String title) {
        return new SvgCanvas(true).document(page, title);
    }

    /** A figure within HTML. It has no ids, which would clash with those of the page's other figures. */
    static String write(PageLayout page, String title) {
        return new SvgCanvas(false).document(page, title);
    }

    private String document(PageLayout page, String title) {
        page.paint(this);
        String body = (sharesOutlines ? "<defs>\n" + outlines + "</defs>\n" : "") + svg;
        return ("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" "
                        + "width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\" xml:space=\"preserve\">"
                        + "\n<title>%3$s</title>\n%4$s</svg>\n")
                .formatted(number(page.width()), number(page.height()), PaperStyle.xml(title), body);
    }

    private void element(String template, Object... values) {
        svg.append(template.formatted(Arrays.stream(values)
                        .map(value -> value instanceof Double size ? number(size) : value)
                        .toArray()))
                .append('\n');
    }

    @Override
    public void text(String text, Typeface face, double size, Tone tone, double x, double baseline) {
        StringBuilder uses = new StringBuilder();
        int pen = 0;
        for (Glyphs.Glyph glyph : Glyphs.of(face, text)) {
            if (!glyph.text().isBlank()) {
                uses.append(
                        sharesOutlines
                                ? "<use xlink:href=\"#g" + id(face, glyph) + "\" x=\"" + pen + "\"/>"
                                : "<path transform=\"translate(" + pen + ")\" d=\"" + path(glyph.outline()) + "\"/>");
            }
            pen += glyph.advance();
        }
        element(
                "<g transform=\"translate(%s %s) scale(%se-3)\" fill=\"#%s\">%s</g>",
                x, baseline, size, PaperStyle.hex(tone), uses);
        element(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" textLength=\"%s\" fill-opacity=\"0\">%s</text>",
                x, baseline, size, size * pen / Glyphs.UNITS, PaperStyle.xml(text));
    }

    private int id(Typeface face, Glyphs.Glyph glyph) {
        int next = ids.size();
        return ids.computeIfAbsent(Glyphs.printed(face) + " " + glyph.text(), unused -> {
            outlines.append("<path id=\"g" + next + "\" d=\"" + path(glyph.outline()) + "\"/>\n");
            return next;
        });
    }

    private static String path(Shape outline) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < COORDINATES.get(kind); i++) {
                data.append(i == 0 ? "" : " ").append(Math.round(points[i]));
            }
        }
        return data.toString();
    }

    @Override
    public void box(Tone tone, double opacity, double x, double y, double width, double height) {
        element(
                "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"#%s\" fill-opacity=\"%s\"/>",
                x, y, width, height, PaperStyle.hex(tone), opacity);
    }

    @Override
    public void stroke(Drawing.Stroke stroke, double x, double y) {
        String points = PaperStyle.join(stroke.spots(), " ", spot -> number(x + spot.x()) + "," + number(y + spot.y()));
        String colour = PaperStyle.hex(stroke.tone());
        if (stroke.closed()) {
            element("<polygon points=\"%s\" fill=\"#%s\" fill-opacity=\"%s\"/>", points, colour, stroke.fill());
        } else {
            element(
                    "<polyline points=\"%s\" fill=\"none\" stroke=\"#%s\" stroke-width=\"%s\"%s/>",
                    points, colour, stroke.width(), stroke.dashed() ? " stroke-dasharray=\"6 4\"" : "");
        }
    }

    @Override
    public void disc(Drawing.Disc disc, double x, double y) {
        element(
                "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"#%s\"/>",
                x + disc.centre().x(), y + disc.centre().y(), disc.radius(), PaperStyle.hex(disc.tone()));
    }

    @Override
    public void image(Picture picture, double x, double y, double width, double height) {
        element(
                "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" xlink:href=\"%s\"/>",
                x, y, width, height, picture.dataUri());
    }
}
