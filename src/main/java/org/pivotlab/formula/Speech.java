package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.text.Words;

/** Mathematics in words, as a lecturer would read it out, for a screen reader. */
public final class Speech {
    private static final Pattern TOKEN = Pattern.compile("\\d+(?:\\.\\d+)?|[\\p{L}’]+|\\S");
    private static final Pattern SPARE_SPACE = Pattern.compile(" (?=[,.:;]( |$))|(?<=\\d \\.) (?=\\d)");
    private static final Map<String, String> SIGNS = TexSymbols.pairs(
            "+ plus − minus = equals ≤ at-most ≥ at-least < below > above ≠ unequal ≈ about / over · times × times ÷ divided "
                    + "→ to ⇒ implies ∞ infinity ∑ sum ∈ in ′ prime * star ⊤ transposed … and-so-on ⋯ and-so-on ✓ holds ✗ fails ↑ enters ↓ leaves "
                    + "≦ at-most ≧ at-least ⟹ implies ⟶ to ⊺ transposed ∗ star ⋆ star ∉ not-in ⊆ subset ⊂ subset ∪ union ⋃ union "
                    + "∩ intersection ⋂ intersection ∖ without ∅ empty ∀ for-all ∃ exists ⇔ iff ⟺ iff ∏ product ∫ integral "
                    + "∇ gradient ∂ partial ± plus-or-minus ≔ defined ≜ defined ↦ maps-to ⪰ succeeds ∣ such-that "
                    + "⌊ floor ⌈ ceiling ⌋ close ⌉ close");
    private static final Map<String, String> BRACKETS = TexSymbols.pairs("⌊ floor ⌈ ceiling ‖ norm | absolute");

    private final List<String> words = new ArrayList<>();
    // A number or a bracket that is followed by a name multiplies it.
    private boolean afterFactor;

    private Speech() {}

    public static String of(Formula formula) {
        Speech speech = new Speech();
        speech.read(formula);
        return SPARE_SPACE.matcher(String.join(" ", speech.words)).replaceAll("");
    }

    public static String of(Sentence sentence) {
        return Dialect.PLAIN.translate(sentence).spans().stream()
                .map(span -> span instanceof Sentence.Maths maths ? of(maths.formula()) : span.text())
                .collect(Collectors.joining());
    }

    private void say(String key) {
        words.add(Words.say("speech." + key));
        afterFactor = false;
    }

    private void pause(String mark) {
        words.add((words.isEmpty() ? "" : words.remove(words.size() - 1)) + mark);
        afterFactor = false;
    }

    private void read(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            read(atom);
        } else if (formula instanceof Formula.Operator operator) {
            tokens(operator.sign());
        } else if (formula instanceof Formula.Row row) {
            row.parts().forEach(this::read);
        } else if (formula instanceof Formula.Fraction fraction) {
            grouped(fraction.numerator());
            say("over");
            grouped(fraction.denominator());
        } else if (formula instanceof Formula.Scripts scripts) {
            read(scripts, TexCommands.isLargeOperator(scripts.base()));
        } else if (formula instanceof Formula.Wrapper wrapper) {
            read(wrapper.body());
        } else if (formula instanceof Formula.Barred barred) {
            read(barred.body());
            say("bar");
        } else if (formula instanceof Formula.Matrix matrix) {
            say("matrix");
            lines(matrix.table(), true);
            say("matrix.end");
        } else if (formula instanceof Formula.Table table) {
            lines(table, false);
        } else if (formula instanceof Formula.Stacked stacked) {
            read(new Formula.Scripts(stacked.base(), stacked.below(), stacked.above()), true);
        } else if (formula instanceof Formula.Decorated decorated) {
            read(decorated);
        } else if (formula instanceof Formula.Root root) {
            say(root.index().text().isEmpty() ? "square-root" : "root");
            read(root.index());
            say("of");
            grouped(root.body());
        } else if (formula instanceof Formula.Fenced fenced) {
            read(fenced);
        } else if (formula instanceof Formula.Delimiter delimiter) {
            tokens(delimiter.raw());
        } else if (formula instanceof Formula.Grid grid) {
            read(grid);
        }
    }

    private void read(Formula.Decorated decorated) {
        if (!decorated.decoration().hides()) {
            read(decorated.body());
        }
        switch (decorated.decoration()) {
            case HAT -> say("hat");
            case TILDE -> say("tilde");
            case ARROW -> say("vector");
            case DOT -> say("dot");
            case DOTS -> say("dots");
            case CHECK, BREVE, ACUTE, GRAVE, RING -> say("accented");
            case UNDERLINE -> say("underlined");
            case BOX -> say("boxed");
            case CANCEL -> say("cancelled");
            default -> {}
        }
    }

    private void read(Formula.Fenced fenced) {
        Formula inside = new Formula.Row(fenced.parts());
        // A grid says itself where it starts and ends.
        boolean grid = fenced.parts().size() == 1 && fenced.parts().get(0) instanceof Formula.Grid;
        if (BRACKETS.containsKey(fenced.open()) && !fenced.close().isEmpty()) {
            say(grid && fenced.open().equals("|") ? "determinant" : BRACKETS.get(fenced.open()));
            grouped(inside);
        } else {
            tokens(grid ? "" : fenced.open());
            read(inside);
            tokens(grid ? "" : fenced.close());
        }
    }

    private void read(Formula.Grid grid) {
        List<Formula.Line> lines = grid.lines().stream()
                .map(line -> Formula.Line.of(
                        line.cells().stream().map(Formula.Grid.Cell::body).toList()))
                .toList();
        switch (grid.kind()) {
            case MATRIX -> read(new Formula.Matrix(new Formula.Table(lines), false, false));
            case EQUATIONS -> lines(new Formula.Table(lines), false);
            case BINOMIAL -> {
                grouped(lines.get(0).cells().get(0));
                say("choose");
                grouped(lines.get(1).cells().get(0));
            }
        }
    }

    private void read(Formula.Atom atom) {
        String text = Alphabet.plain(atom.raw().strip());
        if (atom.face() == Formula.Face.ITALIC && !text.isEmpty()) {
            if (afterFactor) {
                say("times");
            }
            words.add(text);
        } else {
            tokens(text);
        }
    }

    private void tokens(String text) {
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(token -> {
            if (SIGNS.containsKey(token)) {
                say(SIGNS.get(token));
            } else {
                words.add(token);
                afterFactor = Character.isDigit(token.charAt(0)) || token.equals(")");
            }
        });
    }

    private void read(Formula.Scripts scripts, boolean limits) {
        read(scripts.base());
        if (limits) {
            limits(scripts);
            return;
        }
        if (!scripts.below().text().matches("\\d*")) {
            say("sub");
        }
        afterFactor = false;
        read(scripts.below());
        if (Alphabet.plain(scripts.above().text()).equals("T")) {
            say("transposed");
            return;
        }
        if (!scripts.above().text().matches("[+−′*⊤⊺∗⋆]*")) {
            say("power");
        }
        afterFactor = false;
        read(scripts.above());
        afterFactor = false;
    }

    private void limits(Formula.Scripts scripts) {
        boolean below = !scripts.below().text().isEmpty();
        boolean above = !scripts.above().text().isEmpty();
        boolean range = scripts.base() instanceof Formula.Atom || scripts.base() instanceof Formula.Sized;
        if (below) {
            say(!range ? "labelled" : (above ? "from" : "for"));
            read(scripts.below());
        }
        if (above) {
            say(range ? "to" : "labelled");
            read(scripts.above());
        }
        pause(",");
    }

    private void grouped(Formula part) {
        boolean compound = part.text().contains(" ");
        if (compound) {
            say("open");
        }
        read(part);
        if (compound) {
            say("close");
        }
    }

    /** The cells of a matrix are separate numbers; those of any other table run on as one line. */
    private void lines(Formula.Table table, boolean separate) {
        for (Formula.Line line : table.lines()) {
            List<Formula> cells =
                    line.cells().stream().filter(cell -> !cell.text().isEmpty()).toList();
            for (int i = 0; i < cells.size(); i++) {
                if (separate && i > 0) {
                    pause(",");
                }
                read(cells.get(i));
            }
            if (!cells.isEmpty()) {
                pause(".");
            }
        }
    }
}
