package org.pivotlab.export.font;

import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.pivotlab.export.font.Glyphs.Glyph;
import org.pivotlab.formula.Typeface;

/** The glyphs of one typeface that a PDF uses, embedded as a font that knows the text of each. */
public final class PdfFont {
    private static final HexFormat HEX = HexFormat.of();
    private static final int SYMBOLIC = 4;
    private static final int MOST_IN_A_BLOCK = 100;

    private final Typeface face;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final Map<String, String> encoded = new HashMap<>();

    public PdfFont(Typeface face) {
        this.face = face;
        encode(" ");
    }

    /** The text as the hexadecimal codes of its glyphs, so that nothing in it can be read as an operator. */
    public String encode(String text) {
        return encoded.computeIfAbsent(text, this::codesOf);
    }

    private String codesOf(String text) {
        StringBuilder hex = new StringBuilder();
        for (Glyph glyph : Glyphs.of(face, text)) {
            if (!codes.containsKey(glyph.text())) {
                glyphs.add(glyph);
                codes.put(glyph.text(), glyphs.size());
            }
            hex.append(HEX.toHexDigits(codes.getOrDefault(glyph.text(), 0).shortValue()));
        }
        return hex.toString();
    }

    /** To be called once all the text has been encoded. */
    public COSDictionary embed(PDDocument document) throws IOException {
        String name = subsetTag() + "+" + Glyphs.fontName(face);
        Rectangle box = new Rectangle();
        glyphs.forEach(glyph -> box.add(glyph.outline().getBounds()));
        int[] bounds = {box.x, -box.y - box.height, box.x + box.width, -box.y};
        COSStream file = stream(document, CffFont.write(name, glyphs, bounds));
        file.setName(COSName.SUBTYPE, "CIDFontType0C");

        COSDictionary descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, name);
        descriptor.setInt(COSName.FLAGS, SYMBOLIC);
        descriptor.setItem(COSName.FONT_BBOX, integers(bounds));
        descriptor.setInt(COSName.ITALIC_ANGLE, name.contains("Italic") ? -16 : 0);
        descriptor.setInt(COSName.ASCENT, 760);
        descriptor.setInt(COSName.DESCENT, -260);
        descriptor.setInt(COSName.CAP_HEIGHT, 660);
        descriptor.setInt(COSName.STEM_V, 80);
        descriptor.setItem(COSName.FONT_FILE3, file);

        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);

        COSDictionary descendant = font(COSName.CID_FONT_TYPE0, name);
        descendant.setItem(COSName.CIDSYSTEMINFO, system);
        descendant.setItem(COSName.FONT_DESC, descriptor);
        COSArray widths = integers(glyphs.stream().mapToInt(Glyph::advance).toArray());
        descendant.setItem(COSName.W, new COSArray(List.of(COSInteger.ONE, widths)));

        COSDictionary font = font(COSName.TYPE0, name);
        font.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(descendant)));
        font.setItem(COSName.TO_UNICODE, stream(document, texts().getBytes(StandardCharsets.US_ASCII)));
        return font;
    }

    public static COSStream stream(PDDocument document, byte[] bytes) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(bytes), COSName.FLATE_DECODE).getCOSObject();
    }

    private static COSDictionary font(COSName subtype, String name) {
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, subtype);
        font.setName(COSName.BASE_FONT, name);
        return font;
    }

    private static COSArray integers(int[] values) {
        return COSArray.ofCOSIntegers(Arrays.stream(values).boxed().toList());
    }

    /** Six capitals, by which a printer tells this subset from another of the same font. */
    private String subsetTag() {
        long hash = Integer.toUnsignedLong(
                glyphs.stream().map(Glyph::text).collect(Collectors.joining()).hashCode());
        StringBuilder tag = new StringBuilder();
        for (; tag.length() < 6; hash /= 26) {
            tag.append((char) ('A' + hash % 26));
        }
        return tag.toString();
    }

    /** The map from codes to text, by which a reader selects and searches. */
    private String texts() {
        StringBuilder map = new StringBuilder(
                """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <ffff> endcodespacerange
                """);
        for (int from = 0; from < glyphs.size(); from += MOST_IN_A_BLOCK) {
            int to = Math.min(glyphs.size(), from + MOST_IN_A_BLOCK);
            map.append(to - from).append(" beginbfchar\n");
            for (int i = from; i < to; i++) {
                // Readers expect letters in the order of the page, and turn right-to-left words round themselves.
                String text = glyphs.get(i).text();
                String shown = Glyphs.isRightToLeft(text)
                        ? new StringBuilder(text).reverse().toString()
                        : text;
                map.append("<%04x> <%s>\n".formatted(i + 1, HEX.formatHex(shown.getBytes(StandardCharsets.UTF_16BE))));
            }
            map.append("endbfchar\n");
        }
        return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }
}
