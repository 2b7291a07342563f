package org.pivotlab.formula;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.formula.Tex.Piece;
import org.pivotlab.formula.Tex.Role;

/** What each command means in a formula. */
final class TexCommands {
    private static final String SUMS = "∑∏∐⋃⋂⋁⋀⨁⨂⨀⨄⨆";
    private static final String INTEGRALS = "∫∬∭∮";
    private static final Pattern BIG = Pattern.compile("([bB]igg?)([lrm]?)");
    private static final Map<String, Double> HEIGHTS = Map.of("big", 1.2, "Big", 1.8, "bigg", 2.4, "Bigg", 3.0);
    private static final Pattern LENGTH = Pattern.compile("\\s*(-?\\d*\\.?\\d+)\\s*(em|ex|mu|pt|mm|cm|in)");
    private static final Map<String, Double> EMS =
            Map.of("em", 1.0, "ex", 0.43, "mu", 0.056, "pt", 0.1, "mm", 0.28, "cm", 2.8, "in", 7.2);
    private static final Map<String, String> GAPS = TexSymbols.pairs(
            ", 0.17 thinspace 0.17 : 0.25 > 0.25 medspace 0.25 ; 0.28 thickspace 0.28 space 0.28 enspace 0.5 enskip 0.5"
                    + " quad 1 hfill 1 qquad 2 ! -0.12 negthinspace -0.12");
    private static final Set<String> FUNCTIONS = words(
            "log ln lg exp sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth arg deg dim hom ker",
            // Not LaTeX's own, but defined alike in most preambles.
            "rank conv cone diag tr Tr trace dom epi supp sign sgn aff relint");
    private static final Set<String> WITH_LIMITS = words("max min sup inf lim det gcd Pr", "");
    private static final Set<String> WITHOUT_EFFECT = words(
            "limits nolimits relax strut mathstrut allowbreak nobreak displaybreak qedhere protect xspace boldmath - /",
            "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering");
    private static final Map<String, Decoration> DECORATIONS = Map.ofEntries(
            entry("hat", Decoration.HAT),
            entry("widehat", Decoration.HAT),
            entry("tilde", Decoration.TILDE),
            entry("widetilde", Decoration.TILDE),
            entry("vec", Decoration.ARROW),
            entry("overrightarrow", Decoration.ARROW),
            entry("dot", Decoration.DOT),
            entry("ddot", Decoration.DOTS),
            entry("check", Decoration.CHECK),
            entry("breve", Decoration.BREVE),
            entry("acute", Decoration.ACUTE),
            entry("grave", Decoration.GRAVE),
            entry("mathring", Decoration.RING),
            entry("underline", Decoration.UNDERLINE),
            entry("underbar", Decoration.UNDERLINE),
            entry("boxed", Decoration.BOX),
            entry("cancel", Decoration.CANCEL),
            entry("bcancel", Decoration.CANCEL),
            entry("xcancel", Decoration.CANCEL),
            entry("phantom", Decoration.PHANTOM),
            entry("hphantom", Decoration.PHANTOM),
            entry("vphantom", Decoration.STRUT));
    private static final Map<String, Alphabet> ALPHABETS = Map.ofEntries(
            entry("mathnormal", Alphabet.USUAL),
            entry("mathit", Alphabet.ITALIC),
            entry("mathrm", Alphabet.UPRIGHT),
            entry("mathbb", Alphabet.BLACKBOARD),
            entry("mathbbm", Alphabet.BLACKBOARD),
            entry("mathds", Alphabet.BLACKBOARD),
            entry("Bbb", Alphabet.BLACKBOARD),
            entry("mathcal", Alphabet.SCRIPT),
            entry("mathscr", Alphabet.SCRIPT),
            entry("mathfrak", Alphabet.FRAKTUR),
            entry("mathsf", Alphabet.SANS),
            entry("mathtt", Alphabet.TYPEWRITER));

    private final Tex tex;

    TexCommands(Tex tex) {
        this.tex = tex;
    }

    private static Set<String> words(String some, String more) {
        return Set.of((some + " " + more).strip().split(" ", -1));
    }

    static boolean isLargeOperator(Formula formula) {
        Formula sign = formula instanceof Formula.Sized sized ? sized.body() : formula;
        return sign instanceof Formula.Atom atom && atom.raw().length() == 1 && (SUMS + INTEGRALS).contains(atom.raw());
    }

    /** Reads what follows a command. */
    Piece read(String name) {
        Matcher big = BIG.matcher(name);
        if (big.matches()) {
            Formula bracket = new Formula.Delimiter(tex.delimiter(), HEIGHTS.getOrDefault(big.group(1), 0.0));
            boolean opens = !bracket.raw().isEmpty() && "([{⟨⌊⌈".contains(bracket.raw());
            return new Piece(
                    big.group(2).equals("m") ? spaced(bracket) : bracket, opens ? Role.OPENING : Role.ORDINARY);
        } else if (DECORATIONS.containsKey(name)) {
            return Piece.of(new Formula.Decorated(tex.signOrArgument(tex.mode()), DECORATIONS.get(name)));
        } else if (ALPHABETS.containsKey(name)) {
            return Piece.of(tex.argument(tex.mode().in(ALPHABETS.get(name))));
        } else if (GAPS.containsKey(name) || name.isBlank()) {
            return new Piece(Formula.gap(Double.parseDouble(GAPS.getOrDefault(name, "0.28"))), Role.SPACE);
        } else if (FUNCTIONS.contains(name) || WITH_LIMITS.contains(name)) {
            return new Piece(Formula.upright(name), FUNCTIONS.contains(name) ? Role.FUNCTION : Role.LIMITS);
        } else if (TexWords.starts(name)) {
            return Piece.of(new TexWords(tex).command(name));
        } else if (WITHOUT_EFFECT.contains(name) || setting(name)) {
            return Piece.NOTHING;
        }
        return special(name)
                .or(() -> structure(name).map(Piece::of))
                .or(() -> TexSymbols.formula(name).map(this::symbol))
                .orElseThrow(() -> TexException.unknown("\\" + name));
    }

    /** Obeys a command that shows nothing where it stands. Returns whether it is one. */
    private boolean setting(String name) {
        TexInput in = tex.in();
        switch (name) {
            case "displaystyle" -> tex.switchTo(tex.mode().displayed(true));
            case "textstyle", "scriptstyle", "scriptscriptstyle" ->
                tex.switchTo(tex.mode().displayed(false));
            case "rm", "it", "cal", "sf", "tt" ->
                tex.switchTo(tex.mode().in(ALPHABETS.getOrDefault("math" + name, Alphabet.USUAL)));
            case "label" -> tex.tags.label(in.argument());
            case "nonumber", "notag" -> tex.tags.noNumber();
            case "tag" -> {
                boolean bare = in.take("*");
                tex.tags.tag(new TexWords(tex).command("text"), !bare);
            }
            case "vspace", "noalign", "cellcolor", "rowcolor" -> {
                in.take("*");
                in.argument();
            }
            case "setlength", "rule" -> {
                in.option();
                in.argument();
                in.argument();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The commands whose result is not an ordinary atom. */
    private Optional<Piece> special(String name) {
        TexInput in = tex.in();
        return Optional.ofNullable(
                switch (name) {
                    case "operatorname" -> {
                        Role role = in.take("*") ? Role.LIMITS : Role.FUNCTION;
                        yield new Piece(tex.argument(tex.mode().in(Alphabet.UPRIGHT)), role);
                    }
                    case "mathop" -> new Piece(tex.argument(), Role.LIMITS);
                    case "limsup", "liminf", "argmax", "argmin" ->
                        new Piece(Formula.upright(name.substring(0, 3) + " " + name.substring(3)), Role.LIMITS);
                    case "overbrace" ->
                        new Piece(new Formula.Decorated(tex.argument(), Decoration.OVERBRACE), Role.BRACE);
                    case "underbrace" ->
                        new Piece(new Formula.Decorated(tex.argument(), Decoration.UNDERBRACE), Role.BRACE);
                    case "colon" -> new Piece(Formula.row(Formula.upright(":"), Formula.gap(0.28)), Role.OPENING);
                    case "hspace", "mspace" -> {
                        in.take("*");
                        yield new Piece(Formula.gap(ems(new TexInput(in.argument()))), Role.SPACE);
                    }
                    case "kern", "mkern", "hskip", "mskip" -> new Piece(Formula.gap(ems(in)), Role.SPACE);
                    case "sideset" -> sideset();
                    case "overset", "stackrel", "underset" -> set(name.equals("underset"));
                    default -> null;
                });
    }

    private Piece sideset() {
        Formula before = tex.whole("{}" + tex.in().argument());
        String after = tex.in().argument();
        return new Piece(Formula.row(before, tex.whole(tex.in().argument() + "\\nolimits " + after)), Role.LIMITS);
    }

    private Piece set(boolean under) {
        Formula label = tex.small();
        Formula base = tex.signOrArgument(tex.mode());
        return new Piece(
                new Formula.Stacked(base, under ? label : Formulas.EMPTY, under ? Formulas.EMPTY : label),
                base instanceof Formula.Operator ? Role.OPENING : Role.ORDINARY);
    }

    private Optional<Formula> structure(String name) {
        TexInput in = tex.in();
        Tex.Mode mode = tex.mode();
        return Optional.ofNullable(
                switch (name) {
                    case "frac" -> fraction(tex.small(), tex.small(), mode.display());
                    case "tfrac", "dfrac", "cfrac" -> fraction(tex.small(), tex.small(), !name.equals("tfrac"));
                    case "nicefrac", "sfrac" -> Formula.row(term(tex.small()), Formula.upright("/"), term(tex.small()));
                    case "binom" -> TexGrids.binomial(tex.small(), tex.small(), mode.display());
                    case "tbinom", "dbinom" -> TexGrids.binomial(tex.small(), tex.small(), name.equals("dbinom"));
                    case "sqrt" -> {
                        Formula index = option();
                        yield new Formula.Root(tex.argument(), index);
                    }
                    case "xrightarrow", "xleftarrow" ->
                        new Formula.Stacked(
                                Formula.operator(name.equals("xleftarrow") ? "⟵" : "⟶"), option(), tex.small());
                    case "bar", "overline" -> new Formula.Barred(tex.argument());
                    case "left" -> tex.fenced();
                    case "begin" -> new TexGrids(tex).environment(in.argument());
                    case "substack" -> new TexGrids(tex).substack(in.argument());
                    case "bordermatrix", "kbordermatrix" -> new TexGrids(tex).bordered(in.argument());
                    case "xRightarrow" -> new Formula.Stacked(Formula.operator("⟹"), option(), tex.small());
                    case "xleftrightarrow" -> new Formula.Stacked(Formula.operator("⟷"), option(), tex.small());
                    case "mathbf" -> tex.argument(mode.in(Alphabet.UPRIGHT)).boldIn(mode.tone());
                    case "boldsymbol", "bm", "pmb" -> tex.argument().boldIn(mode.tone());
                    case "bf" -> rest(mode.in(Alphabet.UPRIGHT)).boldIn(mode.tone());
                    case "color", "textcolor" -> {
                        Tone tone = colour(in);
                        yield (name.equals("color") ? rest(mode.in(tone)) : tex.signOrArgument(mode.in(tone))).in(tone);
                    }
                    case "mathrel", "mathbin" -> spaced(tex.argument());
                    case "mathord", "mathopen", "mathclose", "mathpunct", "mathinner", "ensuremath", "lefteqn" ->
                        tex.argument();
                    case "smash", "mathclap", "mathllap", "mathrlap", "shoveleft", "shoveright" -> {
                        in.option();
                        yield tex.argument();
                    }
                    case "not" -> negated(tex.signOrArgument(mode));
                    case "bmod", "mod" -> spaced(Formula.upright("mod"));
                    case "pmod" ->
                        Formula.row(
                                Formula.gap(0.5),
                                Formulas.bracketed(Formula.row(Formula.upright("mod "), tex.argument())));
                    // Not LaTeX's own, but defined alike in most preambles.
                    case "R", "N", "Z", "Q", "C" -> Alphabet.BLACKBOARD.write(name);
                    case "dots" -> Formula.upright(in.skipSpaces() && "+-=<>".indexOf(in.peek()) >= 0 ? "⋯" : "…");
                    default -> null;
                });
    }

    private Formula option() {
        tex.in().skipSpaces();
        return tex.in()
                .option()
                .map(source -> tex.within(tex.mode().displayed(false), () -> tex.whole(source)))
                .orElse(Formulas.EMPTY);
    }

    private Formula rest(Tex.Mode mode) {
        return tex.within(mode, () -> new Formula.Row(tex.parts(false)));
    }

    private Piece symbol(Formula symbol) {
        String sign = symbol.raw();
        if (isLargeOperator(symbol)) {
            return new Piece(
                    tex.mode().display() ? new Formula.Sized(symbol, true) : symbol,
                    SUMS.contains(sign) ? Role.LIMITS : Role.FUNCTION);
        }
        return new Piece(symbol, "{[⟨⌊⌈".contains(sign) ? Role.OPENING : Role.ORDINARY);
    }

    Formula fraction(Formula numerator, Formula denominator, boolean large) {
        Formula fraction = new Formula.Fraction(numerator, denominator);
        return large ? new Formula.Sized(fraction, true) : fraction;
    }

    private static Formula term(Formula formula) {
        return formula.text().contains(" ") ? Formulas.bracketed(formula) : formula;
    }

    static Formula spaced(Formula sign) {
        return Formula.row(Formula.gap(0.25), sign, Formula.gap(0.25));
    }

    private static Formula negated(Formula sign) {
        String composed = Normalizer.normalize(sign.text() + "\u0338", Normalizer.Form.NFC);
        if (!(sign instanceof Formula.Operator)) {
            return composed.equals("∄") ? Formula.upright(composed) : new Formula.Decorated(sign, Decoration.CANCEL);
        }
        return TexSymbols.command(composed).isPresent()
                ? Formula.operator(composed)
                : spaced(new Formula.Decorated(Formula.upright(sign.text()), Decoration.CANCEL));
    }

    /** Reads a length, and keeps it within what a page can hold. */
    private static double ems(TexInput in) {
        Matcher length = LENGTH.matcher(in.rest());
        if (!length.lookingAt()) {
            return 1;
        }
        in.moveTo(in.position() + length.end());
        double ems = Double.parseDouble(length.group(1)) * EMS.getOrDefault(length.group(2), 1.0);
        return Math.max(-0.17, Math.min(12, ems));
    }

    /** Reads a colour, and gives the nearest of those that can be read in every theme. */
    static Tone colour(TexInput in) {
        in.option();
        String name = in.argument().toLowerCase(Locale.ROOT).replaceFirst("(?s)!.*", "");
        return List.of(
                        entry("red", Tone.BAD),
                        entry("green|teal|olive", Tone.GOOD),
                        entry("orange|brown", Tone.LEAVING),
                        entry("yellow", Tone.WARNING),
                        entry("purple|violet|magenta", Tone.OBJECTIVE),
                        entry("gray|grey", Tone.MUTED),
                        entry("black", Tone.PLAIN))
                .stream()
                .filter(colour -> name.matches("[a-z]*(?:" + colour.getKey() + ")"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Tone.ACCENT);
    }
}
