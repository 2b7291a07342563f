package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reads TeX's mathematics into a {@link Formula}. This class has the grammar of rows, groups and scripts; commands are
 * in {@link TexCommands}, environments in {@link TexGrids}, and words in {@link TexWords}.
 */
public final class Tex {
    private static final int DEEPEST = 20;
    private static final List<String> ROW_ENDS =
            List.of("}", "&", "\\\\", "\\cr", "\\end", "\\right", "\\middle", "\\over", "\\choose", "\\atop");

    /** What holds to the end of the group in which it is set. */
    record Mode(boolean display, Alphabet alphabet, Tone tone) {
        Mode displayed(boolean now) {
            return new Mode(now, alphabet, tone);
        }

        Mode in(Alphabet other) {
            return new Mode(display, other, tone);
        }

        Mode in(Tone other) {
            return new Mode(display, alphabet, other);
        }
    }

    /** The kinds of atom that TeX treats differently. */
    enum Role {
        ORDINARY,
        OPENING,
        SPACE,
        /** Such as log, with scripts at its side. */
        FUNCTION,
        /** Such as max or a sum, with scripts under and over it in a display. */
        LIMITS,
        /** A horizontal brace, whose script is always under or over it. */
        BRACE
    }

    record Piece(Formula formula, Role role) {
        static final Piece NOTHING = new Piece(Formulas.EMPTY, Role.SPACE);

        static Piece of(Formula formula) {
            return new Piece(formula, Role.ORDINARY);
        }
    }

    final TexTags tags;
    private final List<Formula> arguments;
    private final TexCommands commands = new TexCommands(this);
    private TexInput in;
    private Mode mode;
    private int depth;

    private Tex(List<Formula> arguments, boolean display, Numbering numbering) {
        this.arguments = arguments;
        tags = new TexTags(numbering);
        in = new TexInput("");
        mode = new Mode(display, Alphabet.USUAL, Tone.PLAIN);
    }

    /** Reads a formula. Empty if the source uses more of TeX than this reader knows. */
    public static Optional<Formula> read(String source) {
        return read(source, List.of());
    }

    /** Reads a formula in which {@code {0}}, {@code {1}}, ... stand for the arguments. */
    static Optional<Formula> read(String source, List<Formula> arguments) {
        try {
            return Optional.of(new Tex(arguments, false, new Numbering()).whole(source));
        } catch (TexException e) {
            return Optional.empty();
        }
    }

    /** Reads an author's formula, whose macros have been expanded, or throws a {@link TexException}. */
    public static Formula read(String source, boolean display, Numbering numbering) {
        Tex tex = new Tex(List.of(), display, numbering);
        Formula formula = tex.whole(source);
        return tex.tags.after(formula, false);
    }

    TexInput in() {
        return in;
    }

    Mode mode() {
        return mode;
    }

    void switchTo(Mode other) {
        mode = other;
    }

    /** Reads something in a group of its own. */
    <T> T within(Mode inner, Supplier<T> reading) {
        if (++depth > 2 * DEEPEST) {
            throw TexException.tooLarge();
        }
        Mode outer = mode;
        mode = inner;
        T read = reading.get();
        mode = outer;
        depth--;
        return read;
    }

    /** Reads from another source, such as an argument that has been cut out, to its end. */
    <T> T from(String source, Supplier<T> reading) {
        TexInput outer = in;
        in = new TexInput(source);
        T read = within(mode, reading);
        if (in.skipSpaces()) {
            throw TexException.misplaced(in.peek() == '\\' ? "\\" + in.command() : in.next());
        }
        in = outer;
        return read;
    }

    Formula whole(String source) {
        return from(source, () -> new TexGrids(this).lines());
    }

    /** Reads to the end of a group or cell. A sign at its start is binary only if it continues something. */
    Formula row(boolean continues) {
        return within(mode, () -> {
            Formula first = new Formula.Row(parts(continues));
            if (in.take("\\over")) {
                return commands.fraction(first, new Formula.Row(parts(false)), mode.display());
            } else if (in.take("\\choose")) {
                return TexGrids.binomial(first, new Formula.Row(parts(false)), mode.display());
            }
            return in.take("\\atop")
                    ? TexGrids.column(Formula.Grid.Kind.EQUATIONS, first, new Formula.Row(parts(false)))
                    : first;
        });
    }

    List<Formula> parts(boolean continues) {
        List<Formula> parts = new ArrayList<>();
        boolean afterOperand = continues;
        while (!endsRow()) {
            Piece piece = atom(false);
            Formula part = scripted(piece);
            boolean named = piece.role() == Role.FUNCTION || piece.role() == Role.LIMITS;
            if (part instanceof Formula.Operator sign && !afterOperand && "+−±∓".contains(sign.sign())) {
                part = Formula.upright(sign.sign());
            }
            if (!parts.isEmpty() && parts.get(parts.size() - 1).equals(Formulas.EQUALS) && Formulas.isRounded(part)) {
                parts.set(parts.size() - 1, Formula.gap(0.25));
            }
            if (named && afterOperand && !parts.isEmpty()) {
                parts.add(Formulas.THIN);
            }
            parts.add(part);
            if (named && !endsRow() && (part instanceof Formula.Stacked || "([".indexOf(in.peek()) < 0)) {
                parts.add(Formulas.THIN);
            }
            if (piece.role() != Role.SPACE) {
                boolean sign = piece.formula() instanceof Formula.Operator && !(part instanceof Formula.Atom);
                afterOperand = !named && !sign && piece.role() != Role.OPENING;
            }
        }
        return parts;
    }

    private boolean endsRow() {
        return !in.skipSpaces() || ROW_ENDS.stream().anyMatch(in::sees);
    }

    private Formula scripted(Piece piece) {
        boolean stacked = piece.role() == Role.BRACE || (piece.role() == Role.LIMITS && mode.display());
        stacked = in.take("\\limits") || (!in.take("\\nolimits") && stacked);
        Formula below = Formulas.EMPTY;
        List<Formula> above = new ArrayList<>();
        boolean any = false;
        while (in.skipSpaces() && "_^'".indexOf(in.peek()) >= 0) {
            any = true;
            String mark = in.next();
            if (!mark.equals("_")) {
                above.add(mark.equals("^") ? small() : Formula.upright("′"));
            } else if (below.equals(Formulas.EMPTY)) {
                below = small();
            } else {
                throw TexException.misplaced("_");
            }
        }
        if (!any) {
            return piece.formula();
        } else if (!stacked && piece.formula() instanceof Formula.Operator sign) {
            return TexCommands.spaced(new Formula.Scripts(Formula.upright(sign.sign()), below, new Formula.Row(above)));
        }
        return stacked
                ? new Formula.Stacked(piece.formula(), below, new Formula.Row(above))
                : new Formula.Scripts(piece.formula(), below, new Formula.Row(above));
    }

    /** An argument that is set as a script is. */
    Formula small() {
        return argument(mode.displayed(false));
    }

    Formula argument() {
        return argument(mode);
    }

    Formula argument(Mode inner) {
        Formula argument = signOrArgument(inner);
        return argument instanceof Formula.Operator sign ? Formula.upright(sign.sign()) : argument;
    }

    /** As {@link #argument}, but a lone sign keeps the room round it. */
    Formula signOrArgument(Mode inner) {
        if (endsRow()) {
            throw TexException.noArgument();
        }
        Formula argument = within(inner, () -> atom(true).formula());
        return argument instanceof Formula.Row row
                        && row.parts().size() == 1
                        && row.parts().get(0) instanceof Formula.Operator sign
                ? sign
                : argument;
    }

    private Piece atom(boolean single) {
        if (in.peek() == '\\') {
            return commands.read(in.command());
        } else if ("_^'".indexOf(in.peek()) >= 0 && !single) {
            return Piece.of(Formulas.EMPTY);
        }
        int start = in.position();
        String character = in.next();
        return switch (character) {
            case "{" -> Piece.of(group());
            case "-", "−" -> Piece.of(Formula.operator(Formulas.MINUS));
            case "+", "=", "<", ">" -> Piece.of(Formula.operator(character));
            case ":" -> Piece.of(Formula.operator(in.take("=") ? "≔" : ":"));
            case "," -> new Piece(Formulas.COMMA, Role.OPENING);
            case ";" -> new Piece(Formula.row(Formula.upright(";"), Formulas.THIN), Role.OPENING);
            case "(", "[" -> new Piece(Formula.upright(character), Role.OPENING);
            case "~" -> new Piece(Formula.gap(0.28), Role.SPACE);
            case "'" -> Piece.of(Formula.upright("′"));
            case "_", "^", "#", "$" -> throw TexException.misplaced(character);
            default -> {
                boolean word = mode.alphabet() != Alphabet.USUAL && TexInput.isLetter(character.charAt(0));
                boolean number = Character.isDigit(character.charAt(0));
                while (!single
                        && ((word && TexInput.isLetter(in.peek())) || (number && Character.isDigit(in.peek())))) {
                    in.next();
                }
                yield Piece.of(
                        TexSymbols.isOperator(character)
                                ? Formula.operator(character)
                                : mode.alphabet().write(in.since(start)));
            }
        };
    }

    private Formula group() {
        if (in.take(",}")) {
            return Formula.upright(",");
        }
        for (int k = 0; k < arguments.size(); k++) {
            if (in.take(k + "}")) {
                return Formula.row(arguments.get(k));
            }
        }
        Formula inside = row(false);
        in.require("}");
        return inside;
    }

    /** Reads the rest of a \left ... \right. */
    Formula fenced() {
        String open = delimiter();
        List<Formula> parts = new ArrayList<>(List.of(row(false)));
        while (in.take("\\middle")) {
            parts.add(new Formula.Delimiter(delimiter(), 0));
            parts.add(row(false));
        }
        in.require("\\right");
        return new Formula.Fenced(open, parts, delimiter());
    }

    /** Reads the bracket that follows \left or \big. A full stop gives none. */
    String delimiter() {
        String typed = in.argument().strip();
        String sign = typed.startsWith("\\")
                ? TexSymbols.formula(typed.substring(1)).map(Formula::text).orElse(typed)
                : typed;
        sign = sign.replace('<', '⟨').replace('>', '⟩').replace('∣', '|').replace('∥', '‖');
        if (sign.length() != 1 || !(Brackets.SIGNS + ".").contains(sign)) {
            throw TexException.misplaced(typed);
        }
        return sign.equals(".") ? "" : sign;
    }
}
