package org.pivotlab.ui.boxes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.task.hand.HandBox;

/** Checks boxes as they are typed: marks them, names their slips, and gives hints and sums. */
public final class BoxChecker<B extends HandBox> implements BoxFields.Form<B> {
    private static final int TRIES_BEFORE_THE_SUM = 2;

    /** The view that the boxes are in. */
    public interface Host<B> {
        void save(B box, String text);

        /** Whether the sum of a box may be shown before the student has found it. */
        boolean mayHelp();

        /** The {@link BoxChecker#remark} or the {@link BoxChecker#sum} has changed. */
        void said();

        void allRight();

        /** The box has been marked wrong. */
        default void markedWrong(B box) {}

        /** A mistake in several boxes that explains this, the first wrong one, better than its own slip does. */
        default Optional<Sentence> commonSlip(B box) {
            return Optional.empty();
        }
    }

    private final BoxFields<B> fields;
    private final Host<B> host;
    private final Map<B, Set<String>> wrongTries = new HashMap<>();
    private Optional<B> subject = Optional.empty();
    private Optional<B> hinted = Optional.empty();
    private Optional<Remark> remark = Optional.empty();
    private Optional<Remark> sum = Optional.empty();

    /** Boxes that were filled in before are marked, and the work goes on from the first that is not right. */
    public BoxChecker(BoxFields<B> fields, Host<B> host) {
        this.fields = fields;
        this.host = host;
        fields.reportTo(this);
        markFilled();
        if (!fields.boxes().stream().allMatch(this::isBlank)) {
            firstWrong().ifPresent(fields::setCurrent);
        }
    }

    /** The last slip or hint. */
    public Optional<Remark> remark() {
        return remark;
    }

    public Optional<Remark> sum() {
        return sum;
    }

    /** The box that the remark and the sum are about. */
    public Optional<B> subject() {
        return subject;
    }

    private void say(Optional<B> box, Optional<Remark> said) {
        boolean silent = subject.isEmpty() && remark.isEmpty() && box.isEmpty() && said.isEmpty();
        subject = box;
        remark = said;
        sum = Optional.empty();
        if (!silent) {
            host.said();
        }
    }

    private void say(B box, Remark said) {
        say(Optional.of(box), Optional.of(said));
    }

    /** Says something that is about no one box. */
    public void object(Sentence why) {
        say(Optional.empty(), Optional.of(new Remark(Tone.BAD, why)));
    }

    @Override
    public void typed(B box, String text) {
        host.save(box, text);
    }

    @Override
    public void left(B box) {
        // Only marked, since what is said may be about the box that is next.
        if (!isBlank(box)) {
            mark(box);
        }
    }

    @Override
    public void focused(B box) {
        if (!isBlank(box) && !subject.equals(Optional.of(box))) {
            check(box);
        }
    }

    @Override
    public void entered(B box) {
        if (isBlank(box) && !box.takesBlank() && box.slip("0").isEmpty()) {
            fields.fill(box, "0");
        }
        // Blanks that happen to be right do not end a tableau early, unless its last mistake has just been mended.
        boolean mayEnd = wrongTries.containsKey(box) || !box.takesBlank();
        markFilled();
        if (!check(box)) {
            fields.focus(box);
        } else if ((mayEnd && firstWrong().isEmpty()) || !fields.focusAfter(box)) {
            checkAll();
        }
    }

    private boolean isBlank(B box) {
        return fields.text(box).isBlank();
    }

    private Optional<B> firstWrong() {
        return fields.boxes().stream().filter(box -> !fields.isRight(box)).findFirst();
    }

    private void markFilled() {
        fields.boxes().stream().filter(box -> !isBlank(box)).forEach(this::mark);
    }

    /** Returns its slip. */
    private Optional<Sentence> mark(B box) {
        Optional<Sentence> slip = box.slip(fields.text(box));
        fields.field(box).mark(Optional.of(slip.isEmpty()).filter(right -> !right || !isBlank(box)));
        fields.describe(box, slip.orElse(Sentence.EMPTY));
        if (slip.isPresent()) {
            host.markedWrong(box);
        }
        return slip;
    }

    /** Says what is wrong with a box, and after a second wrong try gives its sum unasked. */
    private boolean check(B box) {
        if (isBlank(box) && !box.takesBlank()) {
            say(
                    box,
                    Remark.say(
                            Tone.ACCENT, "hand.slip", box.name(), box.slip("").orElseThrow()));
            return false;
        }
        Sentence slip = mark(box).orElse(null);
        if (slip == null) {
            say(Optional.empty(), Optional.empty());
            return true;
        }
        say(box, Remark.say(Tone.BAD, "hand.slip", box.name(), slip));
        Set<String> tries = wrongTries.computeIfAbsent(box, unused -> new HashSet<>());
        tries.add(fields.text(box));
        if (tries.size() >= TRIES_BEFORE_THE_SUM && host.mayHelp()) {
            explain(box);
        }
        return false;
    }

    /** Says whether every box is right. If so the step is taken; if not, the first wrong one gets the focus. */
    public boolean checkAll() {
        markFilled();
        B wrong = firstWrong().orElse(null);
        if (wrong == null) {
            host.allRight();
            return true;
        }
        fields.focus(wrong);
        check(wrong);
        host.commonSlip(wrong).ifPresent(why -> say(wrong, new Remark(Tone.BAD, why)));
        return false;
    }

    private void explain(B box) {
        if (!subject.equals(Optional.of(box))) {
            say(Optional.of(box), Optional.empty());
        }
        String said = remark.map(known -> known.sentence().text()).orElse("");
        Sentence reason = said.contains(box.reason().text()) ? Sentence.EMPTY : box.reason();
        sum = Optional.of(new Remark(
                Tone.OBJECTIVE, Sentence.say("hand.help", box.name(), box.sum()).then(reason)));
        host.said();
    }

    /** First says how the current box is found, and then works it out if the lesson allows. */
    public void hint() {
        B box = takeFocus();
        say(box, Remark.say(Tone.ACCENT, "hand.slip", box.name(), box.reason()));
        if (hinted.equals(Optional.of(box)) && host.mayHelp()) {
            explain(box);
        }
        hinted = Optional.of(box);
    }

    public void showSum() {
        explain(takeFocus());
    }

    /** Fills in the current box, with its sum, and goes on to the next. */
    public void reveal() {
        B box = takeFocus();
        fields.fill(box, box.answer());
        check(box);
        fields.focusAfter(box);
        if (firstWrong().isEmpty()) {
            say(box, Remark.say(Tone.GOOD, "hand.complete"));
        }
        explain(box);
    }

    /** Puts the caret in the current box, and returns that box. */
    public B takeFocus() {
        fields.focus(fields.current());
        return fields.current();
    }

    public boolean isOnScreen() {
        return fields.field(fields.current()).getScene() != null;
    }
}
