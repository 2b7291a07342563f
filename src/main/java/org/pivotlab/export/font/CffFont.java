package org.pivotlab.export.font;

import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pivotlab.export.font.Glyphs.Glyph;

/**
 * Writes some glyphs as a CID-keyed font in the Compact Font Format (Adobe Technical Notes 5176 and 5177). PDFBox
 * subsets only TrueType fonts, and the bundled ones are not; whole, they would add half a megabyte to every file.
 */
final class CffFont {
    // The operators of a dictionary. Those above 255 take two bytes.
    private static final int BOUNDING_BOX = 5;
    private static final int CHARSET = 15;
    private static final int CHARSTRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int NOMINAL_WIDTH = 21;
    private static final int REGISTRY = 0x0C1E;
    private static final int CID_COUNT = 0x0C22;
    private static final int FONT_DICTIONARIES = 0x0C24;
    private static final int DICTIONARY_OF_GLYPH = 0x0C25;

    // The operators of a glyph's program.
    private static final int LINE = 5;
    private static final int CURVE = 8;
    private static final int END = 14;
    private static final int MOVE = 21;

    private static final int SHORT = 28;
    private static final int INTEGER = 29;
    private static final int FIRST_OWN_STRING = 391;

    private CffFont() {}

    /** The glyph at position i gets the identifier i + 1, since 0 is for a missing one. There must be a glyph. */
    static byte[] write(String name, List<Glyph> glyphs, int[] bounds) {
        List<byte[]> programs = new ArrayList<>(List.of(new byte[] {END}));
        glyphs.forEach(glyph -> programs.add(program(glyph)));
        int count = programs.size();
        // One range of identifiers, and one range of glyphs that share the only font dictionary.
        byte[] charset = ByteBuffer.allocate(5)
                .put((byte) 2)
                .putShort((short) 1)
                .putShort((short) (count - 2))
                .array();
        byte[] selector = ByteBuffer.allocate(8)
                .put(new byte[] {3, 0, 1, 0, 0, 0})
                .putShort((short) count)
                .array();
        byte[] charstrings = index(programs);
        byte[] privateDictionary = entry(NOMINAL_WIDTH, 0);

        // Every number has five bytes, so the head's length does not depend on the offsets in it.
        int[] offsets = new int[5];
        offsets[0] = head(name, count, bounds, offsets).length;
        offsets[1] = offsets[0] + charset.length;
        offsets[2] = offsets[1] + selector.length;
        offsets[3] = offsets[2] + charstrings.length;
        offsets[4] = offsets[3] + privateDictionary.length;
        byte[] fonts = index(List.of(entry(PRIVATE, privateDictionary.length, offsets[3])));
        return join(head(name, count, bounds, offsets), charset, selector, charstrings, privateDictionary, fonts);
    }

    private static byte[] head(String name, int count, int[] bounds, int[] offsets) {
        byte[] top = join(
                entry(REGISTRY, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0),
                entry(CID_COUNT, count),
                entry(BOUNDING_BOX, bounds),
                entry(CHARSET, offsets[0]),
                entry(DICTIONARY_OF_GLYPH, offsets[1]),
                entry(CHARSTRINGS, offsets[2]),
                entry(FONT_DICTIONARIES, offsets[4]));
        byte[] version = {1, 0, 4, 4};
        byte[] noSubroutines = {0, 0};
        return join(
                version,
                index(List.of(ascii(name))),
                index(List.of(top)),
                index(List.of(ascii("Adobe"), ascii("Identity"))),
                noSubroutines);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] piece : pieces) {
            out.writeBytes(piece);
        }
        return out.toByteArray();
    }

    private static byte[] entry(int operator, int... operands) {
        ByteBuffer entry = ByteBuffer.allocate(5 * operands.length + (operator > 255 ? 2 : 1));
        for (int operand : operands) {
            entry.put((byte) INTEGER).putInt(operand);
        }
        return (operator > 255 ? entry.putShort((short) operator) : entry.put((byte) operator)).array();
    }

    private static byte[] index(List<byte[]> items) {
        ByteBuffer offsets = ByteBuffer.allocate(3 + 4 * (items.size() + 1));
        int offset = 1;
        offsets.putShort((short) items.size()).put((byte) 4).putInt(offset);
        for (byte[] item : items) {
            offset += item.length;
            offsets.putInt(offset);
        }
        return join(offsets.array(), join(items.toArray(byte[][]::new)));
    }

    /** The glyph's width, and then its outline, each point relative to the one before and with y upward. */
    private static byte[] program(Glyph glyph) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        number(out, glyph.advance());
        double[] points = new double[6];
        long[] pen = new long[2];
        for (PathIterator path = glyph.outline().getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            if (kind == PathIterator.SEG_CLOSE) {
                continue;
            }
            if (kind == PathIterator.SEG_QUADTO) {
                // The same curve as a cubic, whose controls are two thirds of the way to the quadratic's.
                for (int axis = 0; axis < 2; axis++) {
                    points[4 + axis] = points[2 + axis];
                    points[2 + axis] = (points[4 + axis] + 2 * points[axis]) / 3;
                    points[axis] = (pen[axis] + 2 * points[axis]) / 3;
                }
            }
            int operator = kind == PathIterator.SEG_MOVETO ? MOVE : (kind == PathIterator.SEG_LINETO ? LINE : CURVE);
            for (int i = 0; i < (operator == CURVE ? 6 : 2); i++) {
                long to = Math.round(points[i]);
                number(out, (int) (i % 2 == 0 ? to - pen[0] : pen[1] - to));
                pen[i % 2] = to;
            }
            out.write(operator);
        }
        out.write(END);
        return out.toByteArray();
    }

    private static void number(ByteArrayOutputStream out, int value) {
        if (Math.abs(value) <= 107) {
            out.write(value + 139);
        } else {
            out.write(SHORT);
            out.write(value >> 8);
            out.write(value);
        }
    }
}
