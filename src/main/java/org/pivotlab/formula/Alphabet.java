package org.pivotlab.formula;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** TeX's alphabets for mathematics. Those that are not a font of their own use Unicode's mathematical letters. */
enum Alphabet {
    USUAL("", 0, 0, ""),
    ITALIC("", 0, 0, ""),
    UPRIGHT("", 0, 0, ""),
    BLACKBOARD("mathbb", 0x1D538, 0x1D7D8, "C ℂ H ℍ N ℕ P ℙ Q ℚ R ℝ Z ℤ"),
    SCRIPT("mathcal", 0x1D49C, 0, "B ℬ E ℰ F ℱ H ℋ I ℐ L ℒ M ℳ R ℛ e ℯ g ℊ o ℴ"),
    FRAKTUR("mathfrak", 0x1D504, 0, "C ℭ H ℌ I ℑ R ℜ Z ℨ"),
    SANS("mathsf", 0x1D5A0, 0x1D7E2, ""),
    TYPEWRITER("mathtt", 0x1D670, 0x1D7F6, "");

    private final String command;
    private final int capitalA;
    private final int zero;
    // Letters that Unicode had before it had the rest of their alphabet, each after its plain form.
    private final String earlier;

    Alphabet(String command, int capitalA, int zero, String earlier) {
        this.command = command;
        this.capitalA = capitalA;
        this.zero = zero;
        this.earlier = earlier;
    }

    /** Letters or digits in this alphabet. */
    Formula write(String text) {
        if (this == USUAL || this == ITALIC) {
            boolean letter = Character.isLetter(text.codePointAt(0)) && !isSpecial(text);
            return letter ? Formula.italic(text) : Formula.upright(text);
        }
        return Formula.upright(text.codePoints().mapToObj(this::character).collect(Collectors.joining()));
    }

    private String character(int plain) {
        if (zero != 0 && plain >= '0' && plain <= '9') {
            return Character.toString(zero + plain - '0');
        } else if (capitalA == 0 || plain > 'z' || !Character.isLetter(plain)) {
            return Character.toString(plain);
        }
        int at = earlier.indexOf(plain);
        return at >= 0
                ? earlier.substring(at + 2, at + 3)
                : Character.toString(capitalA + (plain <= 'Z' ? plain - 'A' : plain - 'a' + 26));
    }

    /** Whether a text starts with one of Unicode's mathematical letters, which only the regular font has in full. */
    static boolean isSpecial(String text) {
        int first = text.isEmpty() ? 0 : text.codePointAt(0);
        return (first >= 0x1D400 && first <= 0x1D7FF) || (first >= 'ℂ' && first <= 'ℴ' && first != 'ℓ');
    }

    /** The same letters in the ordinary alphabet. */
    static String plain(String text) {
        return isSpecial(text) ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
    }

    /** The TeX for letters of one of these alphabets. */
    static Optional<String> command(String text) {
        String plain = plain(text);
        if (plain.equals(text) || !plain.matches("[A-Za-z0-9]+")) {
            return Optional.empty();
        }
        return Stream.of(values())
                .filter(alphabet -> alphabet.write(plain).raw().equals(text))
                .findFirst()
                .map(alphabet -> "\\" + alphabet.commandFor(plain) + "{" + plain + "}");
    }

    /** Two of TeX's alphabets have only capitals. */
    private String commandFor(String plain) {
        return plain.matches("[A-Z]+")
                ? command
                : Map.of(BLACKBOARD, "mathbf", SCRIPT, "mathit").getOrDefault(this, command);
    }
}
