package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What \tag, \label and \nonumber have said about the line of a formula that is being read. */
final class TexTags {
    static final double GAP = 2;

    final Numbering numbering;
    private final List<String> labels = new ArrayList<>();
    private @Nullable Formula tag;
    private boolean bracketed = true;
    private boolean unnumbered;

    TexTags(Numbering numbering) {
        this.numbering = numbering;
    }

    void tag(Formula words, boolean inBrackets) {
        tag = words;
        bracketed = inBrackets;
    }

    void label(String label) {
        labels.add(label);
    }

    void noNumber() {
        unnumbered = true;
    }

    /** Ends the line, and gives what stands in its margin. A line with a label is numbered in any environment. */
    Optional<Formula> endLine(boolean numbered) {
        Optional<Formula> name = Optional.ofNullable(tag);
        if (name.isEmpty() && !unnumbered && (numbered || !labels.isEmpty())) {
            name = Optional.of(Formula.upright(numbering.next("equation")));
        }
        name.ifPresent(
                found -> labels.forEach(label -> numbering.label(label, new Numbering.Target("", found.text()))));
        Optional<Formula> shown = bracketed ? name.map(Formulas::bracketed) : name;
        labels.clear();
        tag = null;
        bracketed = true;
        unnumbered = false;
        return shown;
    }

    /** Ends a formula that has one number as a whole. */
    Formula after(Formula formula, boolean numbered) {
        return endLine(numbered)
                .map(name -> Formula.row(formula, Formula.gap(GAP), name))
                .orElse(formula);
    }
}
