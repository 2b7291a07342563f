package org.pivotlab.topic.graph.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.topic.graph.explain.BoxForm;
import org.pivotlab.topic.graph.explain.GraphBox;

/** What the student has typed into a {@link BoxForm}, and what the coach says of it. It holds no controls. */
final class BoxEntry {
    final BoxForm form;

    private final Map<String, String> texts = new HashMap<>();
    private final Set<String> checked = new HashSet<>();
    private GraphBox current;
    private Optional<Remark> said = Optional.empty();
    private boolean hinted;

    /** The form must have a box. */
    BoxEntry(BoxForm form) {
        this.form = form;
        current = form.boxes().get(0);
    }

    GraphBox current() {
        return current;
    }

    void goTo(GraphBox box) {
        hinted &= box.equals(current);
        current = box;
    }

    String text(GraphBox box) {
        return texts.getOrDefault(box.id(), "");
    }

    void type(GraphBox box, String text) {
        texts.put(box.id(), text);
        checked.remove(box.id());
    }

    /** Whether it is right; empty until it has been checked. */
    Optional<Boolean> mark(GraphBox box) {
        return checked.contains(box.id()) ? Optional.of(isRight(box)) : Optional.empty();
    }

    private boolean isRight(GraphBox box) {
        return box.slip(text(box)).isEmpty();
    }

    boolean isComplete() {
        return form.boxes().stream().allMatch(this::isRight);
    }

    /** A blank box is not yet a mistake. */
    void check(GraphBox box) {
        if (!text(box).isBlank()) {
            checked.add(box.id());
            said = box.slip(text(box)).map(slip -> new Remark(Tone.BAD, slip));
        }
    }

    /** Checks a box, and unless it is wrong goes on to the next that is not yet right. */
    void enter(GraphBox box) {
        check(box);
        if (mark(box).orElse(true)) {
            List<GraphBox> order = new ArrayList<>(form.boxes());
            Collections.rotate(order, -1 - order.indexOf(box));
            order.stream().filter(other -> !isRight(other)).findFirst().ifPresent(this::goTo);
        }
    }

    /** First says how the current box is found, and then works it out. */
    void hint() {
        Sentence help = hinted
                ? Sentence.say("byhand.sum", current.name(), current.sum())
                : Sentence.say("byhand.reason", current.name()).then(current.reason());
        said = Optional.of(new Remark(Tone.ACCENT, help));
        hinted = true;
    }

    /** The last slip or hint, if there is one. */
    Optional<Remark> said() {
        return said;
    }
}
