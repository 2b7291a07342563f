package org.pivotlab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes in a terminal's charset, with something readable in place of each character that it lacks. */
final class StandIns extends Writer {
    /** Each word is a character, and then its stand-in. */
    private static final String PAIRS =
            "≤<= ≥>= ≠!= ≈~ −- –- —- ‑- ×* ·* ⋅* ÷/ ⁄/ ±+/- →-> ←<- ↔<-> ⇒=> ↑^ ↓v ′' ‘' ’' “\" ”\""
                    + " «\" »\" œoe ŒOE æae ÆAE ßss øo ØO łl ŁL ∞inf ∅{} ∈in ∑sum √sqrt ⪰>= ⊤T ✓ok ✗X •* □[] €EUR °deg"
                    + " ¬not ∨or ∧and ⌊floor( ⌋) ⌈ceil( ⌉) ≫>> ≪<< ≺< ⟨< ⟩> ‖|| ⇔<=> ⚠! ●* ○o ▪* ─- │| ┼+ \u0305_bar";

    private static final Map<Integer, String> KNOWN = Stream.of(PAIRS.split(" ", -1))
            .collect(Collectors.toMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

    private final Writer out;
    private final CharsetEncoder encoder;

    private StandIns(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    static PrintWriter writer(OutputStream stream, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(stream, true, charset)
                : new PrintWriter(new StandIns(stream, charset), true);
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        out.write(spelled(Normalizer.normalize(new String(characters, offset, length), Normalizer.Form.NFC)));
    }

    private String spelled(String text) {
        return encoder.canEncode(text)
                ? text
                : text.codePoints().mapToObj(this::spelled).collect(Collectors.joining());
    }

    private String spelled(int character) {
        String text = Character.toString(character);
        if (encoder.canEncode(text)) {
            return text;
        } else if (KNOWN.containsKey(character)) {
            return KNOWN.getOrDefault(character, "");
        }
        // This takes accents off letters, and makes raised digits, ellipses and no-break spaces plain.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("[\\p{M}\\p{Cf}]", "");
        String name = Objects.requireNonNullElse(Character.getName(character), "");
        if (!plain.equals(text)) {
            return (name.matches("(SUPERSCRIPT|MODIFIER LETTER) .*") ? "^" : "") + spelled(plain);
        }
        if (!name.matches("GREEK (SMALL|CAPITAL) LETTER .*")) {
            return "?";
        }
        String letter = name.substring(name.lastIndexOf(' ') + 1).replace("LAMDA", "LAMBDA");
        String small = letter.toLowerCase(Locale.ROOT);
        return Character.isUpperCase(character) ? letter.charAt(0) + small.substring(1) : small;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
