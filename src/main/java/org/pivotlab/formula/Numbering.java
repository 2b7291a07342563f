package org.pivotlab.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The numbers of a lesson's equations and theorems, and the labels that refer to them. */
public final class Numbering {
    /** The word is what is numbered, such as "Lemma"; an equation has none. */
    public record Target(String word, String number) {}

    private final Map<String, Integer> counters = new HashMap<>();
    private final Map<String, Target> labels = new HashMap<>();
    private final List<String> missed = new ArrayList<>();

    public String next(String counter) {
        return String.valueOf(counters.merge(counter, 1, Integer::sum));
    }

    /** Counts from 1 again, for a second reading in which labels further down are known. */
    public void restart() {
        counters.clear();
    }

    public void label(String label, Target target) {
        labels.put(label.strip(), target);
    }

    public static boolean refers(String command) {
        return List.of("ref", "eqref", "cref", "Cref", "autoref").contains(command);
    }

    /** What a command that {@link #refers} prints. */
    public String reference(String command, String label) {
        Target target = labels.get(label.strip());
        if (target == null) {
            missed.add(label);
            target = new Target("", "??");
        }
        if (command.equals("ref")) {
            return target.number();
        }
        return command.equals("eqref") || target.word().isEmpty()
                ? "(" + target.number() + ")"
                : target.word() + "\u00A0" + target.number();
    }

    /** The unknown labels that were asked for since the last call. */
    public List<String> takeMissed() {
        List<String> taken = List.copyOf(missed);
        missed.clear();
        return taken;
    }
}
