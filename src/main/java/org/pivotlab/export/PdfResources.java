package org.pivotlab.export;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.pivotlab.export.font.PdfFont;
import org.pivotlab.formula.Typeface;
import org.pivotlab.lesson.Picture;

/** The fonts, images and opacities that all the pages of a PDF share, each stored once and known by a name. */
final class PdfResources {
    private final PDDocument document;
    private final PDResources resources = new PDResources();
    private final Map<Typeface, PdfFont> fonts = new EnumMap<>(Typeface.class);
    private final Map<Double, String> opacities = new HashMap<>();
    private final Map<Picture, Optional<String>> images = new HashMap<>();

    PdfResources(PDDocument document) {
        this.document = document;
    }

    PDResources shared() {
        return resources;
    }

    /** Its name in a page's content is the typeface's. */
    PdfFont font(Typeface face) {
        return fonts.computeIfAbsent(face, PdfFont::new);
    }

    String opacity(double opacity) {
        return opacities.computeIfAbsent(opacity, unused -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant((float) opacity);
            return resources.add(state).getName();
        });
    }

    /** Empty if the image is damaged. */
    Optional<String> image(Picture picture) {
        return images.computeIfAbsent(picture, unused -> {
            try {
                PDImageXObject image = picture.type().equals("jpeg")
                        ? JPEGFactory.createFromStream(document, picture.open())
                        : LosslessFactory.createFromImage(
                                document, ImageIO.read(new MemoryCacheImageInputStream(picture.open())));
                return Optional.of(resources.add(image).getName());
            } catch (IOException damaged) {
                return Optional.empty();
            }
        });
    }

    void embedFonts() throws IOException {
        COSDictionary embedded = new COSDictionary();
        for (Map.Entry<Typeface, PdfFont> font : fonts.entrySet()) {
            embedded.setItem(font.getKey().name(), font.getValue().embed(document));
        }
        resources.getCOSObject().setItem(COSName.FONT, embedded);
    }
}
