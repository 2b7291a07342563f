package org.pivotlab.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the words inside a formula: \text and its relatives, and the cells of a tabular. */
public final class TexWords {
    private static final Set<String> COMMANDS = Set.of(
            "text textrm textnormal textup textmd textsc textsf texttt textbf textit textsl emph mbox hbox fbox colorbox"
                    .split(" ", -1));
    private static final Map<String, String> ACCENTS = TexSymbols.pairs(
            "` \u0300 ' \u0301 ^ \u0302 ~ \u0303 \" \u0308 c \u0327 v \u030C H \u030B u \u0306 r \u030A");
    private static final Map<String, String> SIGNS = TexSymbols.pairs(
            "ss ß ae æ oe œ OE Œ o ø O Ø l ł L Ł aa å i i LaTeX LaTeX TeX TeX og « fg » textendash – textemdash — "
                    + "dots … ldots … S § P ¶ euro € pounds £ copyright © textbackslash \\ checkmark ✓");

    private final Tex tex;

    TexWords(Tex tex) {
        this.tex = tex;
    }

    static boolean starts(String command) {
        return COMMANDS.contains(command) || Numbering.refers(command);
    }

    /** The letter or sign that a command gives among words. An accent reads the letter that it goes on. */
    public static Optional<String> letter(String command, TexInput in) {
        if (!ACCENTS.containsKey(command)) {
            return Optional.ofNullable(SIGNS.get(command));
        }
        String letter = in.argument().replace("\\i", "i");
        return Optional.of(
                letter.isEmpty() ? command : Normalizer.normalize(letter + ACCENTS.get(command), Normalizer.Form.NFC));
    }

    /** Reads what follows a command that {@link #starts} words. */
    Formula command(String name) {
        return command(name, Alphabet.UPRIGHT);
    }

    private Formula command(String name, Alphabet around) {
        if (name.equals("colorbox")) {
            Tone tone = TexCommands.colour(tex.in());
            return new Formula.Marked(command("text", around), tone);
        }
        String source = tex.in().argument();
        if (Numbering.refers(name)) {
            return Formula.upright(tex.tags.numbering.reference(name, source));
        }
        Alphabet alphabet =
                switch (name) {
                    case "textit", "textsl", "emph" -> Alphabet.ITALIC;
                    case "textsf" -> Alphabet.SANS;
                    case "texttt" -> Alphabet.TYPEWRITER;
                    default -> around;
                };
        Formula words = tex.from(source, () -> words(alphabet, false));
        if (name.equals("fbox")) {
            return new Formula.Decorated(words, Decoration.BOX);
        }
        return name.equals("textbf") ? words.boldIn(tex.mode().tone()) : words;
    }

    /** Reads to the end of the source, or of a cell. */
    Formula words(Alphabet alphabet, boolean cell) {
        TexInput in = tex.in();
        List<Formula> parts = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        while (in.hasMore() && !(cell && (in.sees("&") || in.sees("\\\\") || in.sees("\\end")))) {
            boolean command = in.peek() == '\\';
            String token = command ? in.command() : in.next();
            Optional<String> letters = command ? letter(token, in) : character(token);
            if (letters.isPresent()) {
                run.append(letters.get());
            } else {
                end(run, alphabet, parts);
                parts.add(
                        command
                                ? inner(token, alphabet)
                                : (token.equals("$") ? maths(in.until('$')) : group(alphabet)));
            }
        }
        if (cell) {
            run.setLength(run.toString().stripTrailing().length());
        }
        end(run, alphabet, parts);
        return parts.size() == 1 ? parts.get(0) : new Formula.Row(parts);
    }

    private static Optional<String> character(String typed) {
        return Optional.of(typed.equals("~") ? " " : typed).filter(plain -> !plain.equals("$") && !plain.equals("{"));
    }

    private Formula group(Alphabet alphabet) {
        return tex.from(tex.in().until('}'), () -> words(alphabet, false));
    }

    private static void end(StringBuilder run, Alphabet alphabet, List<Formula> parts) {
        String text = run.toString().replaceAll("\\s+", " ").replace("---", "—").replace("--", "–");
        if (!text.isEmpty()) {
            parts.add(alphabet == Alphabet.ITALIC ? Formula.italic(text) : alphabet.write(text));
        }
        run.setLength(0);
    }

    private Formula maths(String source) {
        return tex.within(tex.mode().displayed(false).in(Alphabet.USUAL), () -> tex.whole(source));
    }

    private Formula inner(String name, Alphabet alphabet) {
        TexInput in = tex.in();
        if (name.equals("(")) {
            int end = in.rest().indexOf("\\)");
            if (end < 0) {
                throw TexException.missing("\\)");
            }
            String source = in.rest().substring(0, end);
            in.moveTo(in.position() + end + 2);
            return maths(source);
        } else if (name.equals("textcolor")) {
            Tone tone = TexCommands.colour(in);
            return command("text", alphabet).in(tone);
        } else if (Set.of("bf", "bfseries", "it", "em", "itshape").contains(name)) {
            in.skipSpaces();
            boolean bold = name.startsWith("bf");
            Formula rest = tex.within(tex.mode(), () -> words(bold ? alphabet : Alphabet.ITALIC, true));
            return bold ? rest.boldIn(tex.mode().tone()) : rest;
        }
        return starts(name)
                ? command(name, alphabet)
                : new TexCommands(tex).read(name).formula();
    }
}
