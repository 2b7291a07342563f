package org.pivotlab.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.pivotlab.export.font.Glyphs;
import org.pivotlab.figure.Drawing;
import org.pivotlab.format.InputException;
import org.pivotlab.format.Place;
import org.pivotlab.formula.Tone;
import org.pivotlab.formula.Typeface;
import org.pivotlab.lesson.Picture;

/** A page as PNG, painted by Java2D, which needs no display. */
final class PngCanvas implements Canvas {
    private static final double MOST_PIXELS = 16e6;
    private static final double LARGEST_SCALE = 2;

    private final Graphics2D graphics;

    private PngCanvas(Graphics2D graphics) {
        this.graphics = graphics;
    }

    static byte[] write(PageLayout page) throws InputException {
        double scale = Math.min(LARGEST_SCALE, Math.sqrt(MOST_PIXELS / page.width() / page.height()));
        if (scale < 1) {
            throw new InputException(Place.START, "input.export.picture");
        }
        BufferedImage image = new BufferedImage(
                (int) (page.width() * scale), (int) (page.height() * scale), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(scale, scale);
        page.paint(new PngCanvas(graphics));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.setUseCache(false);
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void setColour(Tone tone, double opacity) {
        graphics.setColor(new Color(PaperStyle.colour(tone) | ((int) (255 * opacity) << 24), true));
    }

    @Override
    public void text(String text, Typeface face, double size, Tone tone, double x, double baseline) {
        setColour(tone, 1);
        AffineTransform pen = new AffineTransform(size / Glyphs.UNITS, 0, 0, size / Glyphs.UNITS, x, baseline);
        for (Glyphs.Glyph glyph : Glyphs.of(face, text)) {
            graphics.fill(pen.createTransformedShape(glyph.outline()));
            pen.translate(glyph.advance(), 0);
        }
    }

    @Override
    public void box(Tone tone, double opacity, double x, double y, double width, double height) {
        setColour(tone, opacity);
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void stroke(Drawing.Stroke stroke, double x, double y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + stroke.spots().get(0).x(), y + stroke.spots().get(0).y());
        stroke.spots().stream().skip(1).forEach(spot -> path.lineTo(x + spot.x(), y + spot.y()));
        setColour(stroke.tone(), stroke.closed() ? stroke.fill() : 1);
        float[] dashes = stroke.dashed() ? new float[] {6, 4} : null;
        BasicStroke line =
                new BasicStroke((float) stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
        graphics.fill(stroke.closed() ? path : line.createStrokedShape(path));
    }

    @Override
    public void disc(Drawing.Disc disc, double x, double y) {
        double radius = disc.radius();
        setColour(disc.tone(), 1);
        graphics.fill(new Ellipse2D.Double(
                x + disc.centre().x() - radius, y + disc.centre().y() - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void image(Picture picture, double x, double y, double width, double height) {
        try {
            graphics.drawImage(ImageIO.read(picture.open()), (int) x, (int) y, (int) width, (int) height, null);
        } catch (IOException damaged) {
            text(picture.path(), Typeface.MATHS_ITALIC, 14, Tone.MUTED, x, y + 14);
        }
    }
}
