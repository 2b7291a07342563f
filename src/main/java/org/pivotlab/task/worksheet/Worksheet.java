package org.pivotlab.task.worksheet;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.task.hand.NumberBox;

/** A derivation in steps. Each can be shown worked out, or with boxes in place of the numbers to be found. */
public record Worksheet(List<Step> steps, List<Remark> conclusion) {

    /** A cell of a line that is to be filled in. */
    public sealed interface Part permits Given, Typed {}

    public record Given(Formula formula) implements Part {}

    public record Typed(NumberBox box) implements Part {}

    /**
     * One kind of sum, done for each line.
     *
     * @param lines with boxes; none if the step is only to be read
     * @param worked the same lines, with their numbers
     */
    public record Step(Sentence prompt, List<List<Part>> lines, Formula worked) {
        public List<NumberBox> boxes() {
            return lines.stream()
                    .flatMap(List::stream)
                    .filter(Typed.class::isInstance)
                    .map(part -> ((Typed) part).box())
                    .toList();
        }
    }

    static Given given(Formula... parts) {
        return new Given(Formula.row(parts));
    }

    static Typed typed(NumberBox box) {
        return new Typed(box);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    /** All of it worked out, for a handout. */
    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        for (Step step : steps) {
            passages.add(Passage.say(Tone.PLAIN, step.prompt()));
            passages.add(new Passage.Shown(step.worked()));
        }
        conclusion.forEach(remark -> passages.add(new Passage.Said(remark)));
        return passages;
    }
}
