package org.pivotlab.explain.working;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Formulas;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.tableau.Row;

/**
 * One step of the working.
 *
 * @param lines what is written, as a table
 * @param written the rows of the new tableau that the step gives
 * @param used the row of the old tableau that it starts from
 */
public record WorkingStep(Sentence title, Formula lines, Set<Row> written, Optional<Row> used) {
    static WorkingStep of(Sentence title, Formula lines, Row... written) {
        return new WorkingStep(title, lines, Set.of(written), Optional.empty());
    }

    WorkingStep from(Row old) {
        return new WorkingStep(title, lines, written, Optional.of(old));
    }

    public List<Passage> passages() {
        Passage said = Passage.say(Tone.PLAIN, title);
        return lines.equals(Formulas.EMPTY) ? List.of(said) : List.of(said, new Passage.Shown(lines));
    }
}
