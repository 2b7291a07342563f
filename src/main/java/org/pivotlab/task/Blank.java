package org.pivotlab.task;

import java.util.Map;
import java.util.Set;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;

/**
 * Something for the student to fill in.
 *
 * @param options for a choice: each option's stored value, and its words
 * @param when the value that the task's first blank must have for this one to be asked; empty for always
 * @param lead the words that come before it, if it is one step of several
 */
public record Blank(
        String key, Kind kind, Formula label, Map<String, Sentence> options, Set<String> when, Sentence lead) {
    public enum Kind {
        NUMBER,
        PROBLEM,
        /** Words, for the instructor to mark. */
        TEXT,
        /** The boxes of a {@link org.pivotlab.task.lp.TableauGoal}, which have keys of their own. */
        TABLEAU,
        ONE_OF,
        /** Its value is the chosen options' values, with commas between. */
        ANY_OF
    }

    public static Blank number(String key, Formula label, String... when) {
        return new Blank(key, Kind.NUMBER, label, Map.of(), Set.of(when), Sentence.EMPTY);
    }

    /** A number that ends a step. */
    static Blank after(Sentence lead, String key) {
        return new Blank(key, Kind.NUMBER, Formulas.EMPTY, Map.of(), Set.of(), lead);
    }

    public boolean isStep() {
        return !lead.spans().isEmpty();
    }

    public static Blank of(String key, Kind kind, Map<String, Sentence> options) {
        return new Blank(key, kind, Formulas.EMPTY, options, Set.of(), Sentence.EMPTY);
    }
}
