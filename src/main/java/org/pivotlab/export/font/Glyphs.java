package org.pivotlab.export.font;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pivotlab.formula.Typeface;

/**
 * The outlines of text, which PDF, SVG and PNG all draw. A character that the bundled fonts lack comes from a font of
 * this computer; one that no font has is drawn as its code point, as in [U+5B66].
 */
public final class Glyphs {
    /** The size of an em in an outline's coordinates. */
    public static final int UNITS = 1000;

    /** A character, or a whole word in a script whose letters join. The outline's y grows downward. */
    public record Glyph(String text, Shape outline, int advance) {}

    private record Key(Typeface face, int character) {}

    /** A glyph's coordinates must fit in the 16 bits of a font file. */
    private static final int WIDEST = 30 * UNITS;

    private static final char LAST_COMMON_LETTER = 'ſ';
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<Typeface, Font> BUNDLED = new ConcurrentHashMap<>();
    private static final Map<Key, Glyph> CHARACTERS = new ConcurrentHashMap<>();

    private Glyphs() {}

    /** The glyphs of a text, from left to right. */
    public static List<Glyph> of(Typeface face, String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        if (!isSetByWord(composed)) {
            return characters(face, composed);
        }
        String[] words = composed.split("(?<= )|(?= )", -1);
        Bidi directions = new Bidi(composed, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[words.length];
        for (int i = 0, at = 0; i < words.length; at += words[i++].length()) {
            levels[i] = (byte) directions.getLevelAt(at);
        }
        Bidi.reorderVisually(levels, 0, words, 0, words.length);
        List<Glyph> glyphs = new ArrayList<>();
        for (String word : words) {
            Optional.of(word)
                    .filter(Glyphs::isSetByWord)
                    .flatMap(joined -> font(face, joined))
                    .map(font -> glyph(word, word, font))
                    .filter(whole -> whole.advance() <= WIDEST)
                    .ifPresentOrElse(glyphs::add, () -> glyphs.addAll(characters(face, word)));
        }
        return glyphs;
    }

    /** In ems. */
    public static double width(Typeface face, String text) {
        double units = 0;
        for (Glyph glyph : of(face, text)) {
            units += glyph.advance();
        }
        return units / UNITS;
    }

    public static boolean canDraw(int character) {
        return isInvisible(character)
                || font(Typeface.MATHS, Character.toString(character)).isPresent();
    }

    public static boolean isRightToLeft(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /** On paper, prose too is set in the mathematics font. */
    public static Typeface printed(Typeface face) {
        return switch (face) {
            case PROSE -> Typeface.MATHS;
            case PROSE_BOLD -> Typeface.MATHS_BOLD;
            case PROSE_ITALIC -> Typeface.MATHS_ITALIC;
            default -> face;
        };
    }

    static String fontName(Typeface face) {
        return bundled(printed(face)).getPSName();
    }

    /** Whether letters join or take marks, or would otherwise come from two fonts within a word, as in Vietnamese. */
    private static boolean isSetByWord(String text) {
        char[] letters = text.toCharArray();
        for (char letter : letters) {
            if (letter > LAST_COMMON_LETTER
                    && Character.isLetter(letter)
                    && Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN
                    && !bundled(Typeface.MATHS).canDisplay(letter)) {
                return true;
            }
        }
        return Font.textRequiresLayout(letters, 0, letters.length);
    }

    private static boolean isInvisible(int character) {
        return Character.isISOControl(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }

    private static List<Glyph> characters(Typeface face, String text) {
        List<Glyph> glyphs = new ArrayList<>(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (Character.getType(character) != Character.FORMAT) {
                glyphs.add(CHARACTERS.computeIfAbsent(new Key(face, character), Glyphs::character));
            }
        }
        return glyphs;
    }

    private static Glyph character(Key key) {
        String text = isInvisible(key.character()) ? " " : Character.toString(key.character());
        return font(key.face(), text)
                .map(font -> glyph(text, text, font))
                .orElseGet(() -> glyph(text, "[U+%04X]".formatted(key.character()), bundled(Typeface.MATHS)));
    }

    private static Glyph glyph(String text, String drawn, Font font) {
        TextLayout layout = new TextLayout(drawn, font, UNHINTED);
        return new Glyph(text, layout.getOutline(null), Math.round(layout.getAdvance()));
    }

    private static Optional<Font> font(Typeface face, String text) {
        Optional<Font> own = Stream.of(printed(face), Typeface.MATHS, Typeface.PROSE)
                .map(Glyphs::bundled)
                .filter(font -> font.canDisplayUpTo(text) < 0)
                .findFirst();
        return own.or(() -> Installed.FONTS.stream()
                .filter(font -> font.canDisplayUpTo(text) < 0)
                .findFirst()
                .map(font -> font.deriveFont((float) UNITS)));
    }

    private static Font bundled(Typeface face) {
        return BUNDLED.computeIfAbsent(face, unused -> {
            try (InputStream in = face.open()) {
                return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont((float) UNITS);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException("A bundled font cannot be loaded", e);
            }
        });
    }

    /** Listing the computer's fonts is slow, so it waits until a character needs one. */
    private static final class Installed {
        static final List<Font> FONTS = Stream.concat(
                        Stream.of(Font.SERIF),
                        Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAvailableFontFamilyNames()))
                .map(family -> new Font(family, Font.PLAIN, 1))
                .toList();

        private Installed() {}
    }
}
