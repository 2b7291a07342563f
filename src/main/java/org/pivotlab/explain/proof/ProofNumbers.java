package org.pivotlab.explain.proof;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.explain.Passage;
import org.pivotlab.formula.Dialect;
import org.pivotlab.formula.Formula;
import org.pivotlab.formula.Tone;

/** What stands beside each step of a proof: the same step, on one problem. It is filled in from the first step on. */
public final class ProofNumbers {
    private final List<List<Passage>> steps = new ArrayList<>();

    public static ProofNumbers tooLarge() {
        return new ProofNumbers().step().differs("theorem.large");
    }

    /** How many steps have something beside them. */
    public int size() {
        return steps.size();
    }

    /** Steps count from 0. */
    public List<Passage> beside(int step) {
        return step < steps.size() ? List.copyOf(steps.get(step)) : List.of();
    }

    /** Begins the next step. */
    public ProofNumbers step() {
        steps.add(new ArrayList<>());
        return this;
    }

    public ProofNumbers add(Passage passage) {
        steps.get(steps.size() - 1).add(passage);
        return this;
    }

    public ProofNumbers show(Formula formula) {
        return formula.text().isBlank() ? this : add(new Passage.Shown(formula));
    }

    public ProofNumbers say(String key, Object... arguments) {
        return add(Passage.say(Tone.PLAIN, key, arguments));
    }

    /** Says that the step's claim can be seen to hold here. */
    public ProofNumbers holds(String key, Object... arguments) {
        return add(Passage.say(Tone.GOOD, key, arguments));
    }

    /** Says how this state differs from what the step supposes. That is no mistake, so it is not red. */
    public ProofNumbers differs(String key, Object... arguments) {
        return add(Passage.say(Tone.ACCENT, key, arguments));
    }

    /** Puts the same words beside each of the next so many steps. */
    public ProofNumbers skip(int count, String key) {
        for (int k = 0; k < count; k++) {
            step().add(Passage.say(Tone.MUTED, key));
        }
        return this;
    }

    /** Rewrites all that it holds in a dialect, such as one with decimals. */
    public ProofNumbers in(Dialect dialect) {
        steps.forEach(step -> step.replaceAll(passage -> {
            if (passage instanceof Passage.Said said) {
                return Passage.say(
                        said.remark().tone(), dialect.translate(said.remark().sentence()));
            }
            return passage instanceof Passage.Shown shown
                    ? new Passage.Shown(dialect.translate(shown.formula()))
                    : passage;
        }));
        return this;
    }
}
