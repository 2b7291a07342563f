package org.pivotlab.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The TeX commands that stand for one character. */
public final class TexSymbols {
    static final Map<String, String> OPERATORS = pairs(
            "le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ cdot · times × div ÷ to → rightarrow → leftarrow ← "
                    + "in ∈ notin ∉ approx ≈ pm ± Rightarrow ⇒ implies ⇒ Leftrightarrow ⇔ iff ⇔ subset ⊂ subseteq ⊆ cup ∪ cap ∩ setminus ∖ gg ≫ ll ≪ mid ∣ equiv ≡ succeq ⪰ vee ∨");
    static final Map<String, String> SYMBOLS = pairs(
            "ldots … dots … cdots ⋯ vdots ⋮ infty ∞ sum ∑ prod ∏ forall ∀ exists ∃ top ⊤ emptyset ∅ nabla ∇ "
                    + "partial ∂ surd √ neg ¬ uparrow ↑ downarrow ↓ bullet • Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Omega Ω | ‖ { { } } % % $ $ _ _ & & # #");
    static final Map<String, String> LETTERS = pairs(
            "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν "
                    + "xi ξ pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ");

    private TexSymbols() {}

    /** Reads keys and values that alternate, with white space between them. */
    static Map<String, String> pairs(String words) {
        Map<String, String> pairs = new LinkedHashMap<>();
        Iterator<String> each = List.of(words.strip().split("\\s+", -1)).iterator();
        each.forEachRemaining(command -> pairs.put(command, each.next()));
        return Collections.unmodifiableMap(pairs);
    }

    /** The command, with its backslash, that gives a character in mathematics. */
    public static Optional<String> command(String character) {
        return Optional.ofNullable(Commands.BY_CHARACTER.get(character)).or(() -> Alphabet.command(character));
    }

    /**
     * The character that a command, without its backslash, stands for in a problem. It knows none of {@link
     * AmsSymbols}, so that problems are read as they always were.
     */
    public static Optional<String> character(String command) {
        return Stream.of(OPERATORS, SYMBOLS, LETTERS)
                .flatMap(table -> Stream.ofNullable(table.get(command)))
                .findFirst();
    }

    /** What a command stands for in a formula. */
    static Optional<Formula> formula(String command) {
        return find(command, OPERATORS, AmsSymbols.OPERATORS)
                .map(Formula::operator)
                .or(() -> find(command, LETTERS, AmsSymbols.LETTERS).map(Formula::italic))
                .or(() -> find(command, SYMBOLS, AmsSymbols.SYMBOLS).map(Formula::upright))
                .or(() -> Optional.ofNullable(AmsSymbols.SYNONYMS.get(command)).flatMap(TexSymbols::formula));
    }

    private static Optional<String> find(String command, Map<String, String> first, Map<String, String> second) {
        return Optional.ofNullable(first.getOrDefault(command, second.get(command)));
    }

    static boolean isOperator(String character) {
        return OPERATORS.containsValue(character) || AmsSymbols.OPERATORS.containsValue(character);
    }

    /** Made only when something is exported. */
    private static final class Commands {
        static final Map<String, String> BY_CHARACTER = new HashMap<>(AmsSymbols.COMPOSED);

        static {
            Stream.of(OPERATORS, SYMBOLS, LETTERS, AmsSymbols.OPERATORS, AmsSymbols.SYMBOLS, AmsSymbols.LETTERS)
                    .forEach(table -> table.forEach((name, sign) -> BY_CHARACTER.putIfAbsent(sign, "\\" + name)));
        }

        private Commands() {}
    }
}
