package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.StageCommentary;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.SavedBoxes;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Move;
import org.pivotlab.tableau.Calculation;
import org.pivotlab.tableau.Change;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Conclusion;
import org.pivotlab.task.hand.HandBox;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.HandCheck;
import org.pivotlab.task.hand.PastedTableau;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.tableau.BoxFields;
import org.pivotlab.ui.tableau.DictionaryView;
import org.pivotlab.ui.tableau.SumPopOver;

/** What is said, and the buttons, while ratios or a tableau are typed by hand into the boxes above. */
final class HandView extends VBox implements BoxFields.Form {
    private static final int TRIES_BEFORE_THE_SUM = 2;

    /**
     * The step that is being typed.
     *
     * @param view where its boxes are
     * @param whenRight takes it
     */
    private record Job(Tableau tableau, DictionaryView view, SavedBoxes saved, BoxFields fields, Runnable whenRight) {}

    private final ViewContext context;
    private final SimplexModel model;
    private final DictionaryView grid;
    private final DictionaryView next;
    private final RemarkView feedback;
    private final RemarkView sum;
    private final Button paste;
    private final Button showSum;
    private final Button reveal;
    private final Button skip;
    private final Button cancel;
    private final Button unbounded;
    private final Button infeasible;
    private final Map<HandBox, Set<String>> wrongTries = new HashMap<>();
    private Optional<Job> job = Optional.empty();
    private List<Object> builtFor = List.of();
    private Sentence prompt = Sentence.EMPTY;
    private boolean resumed;
    private int unreadBefore;

    /** Ratios are typed beside the grid, and a new tableau in the view after it. */
    HandView(ViewContext context, SimplexModel model, DictionaryView grid, DictionaryView next) {
        this.context = context;
        this.model = model;
        this.grid = grid;
        this.next = next;
        setId("hand");
        feedback = new RemarkView(context, 0.96);
        feedback.setId("hand-feedback");
        sum = new RemarkView(context, 0.96);
        sum.setId("hand-sum");
        ScrollPane words = Controls.scrolling(Controls.styled(new VBox(feedback, sum), "remarks"));
        words.setPrefHeight(0);
        setVgrow(words, Priority.ALWAYS);
        paste = Controls.button("hand.paste", this::pasteNext);
        showSum = Controls.button("hand.show-sum", () -> onCurrent(this::explain));
        reveal = Controls.button("hand.reveal", () -> onCurrent(this::reveal));
        skip = Controls.button(
                "hand.skip", () -> job.ifPresent(now -> now.whenRight().run()));
        cancel = Controls.button("hand.cancel", () -> leave(model::chooseAgain));
        unbounded = Controls.button("hand.say.unbounded", () -> leave(() -> model.hand.conclude(Conclusion.UNBOUNDED)));
        infeasible =
                Controls.button("hand.say.infeasible", () -> leave(() -> model.hand.conclude(Conclusion.INFEASIBLE)));
        FlowPane buttons = Controls.styled(
                new FlowPane(
                        Controls.styled(Controls.button("hand.check", this::checkAll), Styles.ACCENT),
                        paste,
                        showSum,
                        reveal,
                        unbounded,
                        infeasible,
                        skip,
                        cancel),
                "buttons");
        buttons.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(words, buttons);
        Backdrop.behind(this);
        Controls.showIf(this, false);
        model.onSnapshot(snapshot -> {
            if (!resumed) {
                resumed = true;
                Platform.runLater(() -> model.states.whenReady(model.hand::resume));
            }
        });
    }

    private void leave(Runnable action) {
        action.run();
        if (!takeFocus()) {
            grid.requestFocus();
        }
    }

    private void onCurrent(Consumer<HandBox> action) {
        takeFocus();
        job.ifPresent(now -> action.accept(now.fields().current()));
    }

    /** The derivation is that of the tableau to be typed, if there is one. The views must show their tableaux already. */
    void show(SimplexSnapshot snapshot, Optional<Derivation> toType) {
        Optional<Variable> ratios = model.hand.ratiosToType().filter(first -> toType.isEmpty());
        Controls.showIf(this, ratios.isPresent() || toType.isPresent());
        Stream.of(showSum, reveal).forEach(button -> Controls.showIf(button, model.mayHelp()));
        Controls.showIf(skip, model.mayStep() && toType.isPresent());
        Controls.showIf(paste, toType.isPresent());
        Controls.showIf(cancel, !model.hand.isFirstToType());
        Controls.showIf(
                unbounded,
                ratios.isPresent()
                        && !model.isRowFirst()
                        && Conclusion.offered(snapshot.state()).contains(Conclusion.UNBOUNDED));
        Controls.showIf(infeasible, ratios.isPresent() && model.isRowFirst());
        Layout layout = model.settings.notation.get();
        List<Object> wanted =
                List.of(snapshot.state(), ratios, toType.isPresent(), toType.flatMap(Derivation::move), layout);
        if (wanted.equals(builtFor)) {
            return;
        }
        builtFor = wanted;
        Optional<Job> old = job;
        job = Optional.empty();
        old.ifPresent(done -> done.fields().remove());
        wrongTries.clear();
        ratios.ifPresent(first -> askRatios(snapshot.derivation(layout), first));
        toType.ifPresent(this::askTableau);
        rest();
        if (toType.isPresent() || !model.choice().byKeyboard()) {
            takeFocus();
        }
    }

    private void askRatios(Derivation current, Variable first) {
        prompt = Sentence.say(
                (model.isRowFirst() ? "hand.dual-ratios" : "hand.ratios")
                        + (current.layout().isRevised() ? ".revised" : ""),
                first);
        begin(
                current.after(),
                grid,
                first.name(),
                HandBoxes.ofRatios(current, first),
                () -> model.hand.ratiosTyped(first));
    }

    private void askTableau(Derivation derivation) {
        Move move = derivation.move().orElse(null);
        if (move instanceof Move.Amend change) {
            SavedBoxes.keepChange(model.attempt, change);
        }
        String kind = move instanceof Move.Pivot ? "next" : derivation.isStart() ? "first" : "objective";
        prompt = derivation
                .pivot()
                .map(pivot -> Sentence.say("hand.write.next", pivot.entering(), pivot.leaving()))
                .or(() -> derivation.change().map(HandView::askFor))
                .orElseGet(() -> Sentence.say("hand.write." + kind))
                .then(Sentence.say(derivation.after().state().hasBigM() ? "hand.write.m" : "hand.write.how"));
        begin(
                derivation.after(),
                next,
                move == null ? ByHand.FIRST : SavedBoxes.nameOf(move),
                HandBoxes.ofTableau(derivation, true),
                move == null ? model.hand::firstTyped : () -> model.hand.moveTyped(move));
    }

    private static Sentence askFor(Change change) {
        Tableau after = change.after();
        String what = "cost";
        if (after.rows().stream().anyMatch(change::isNew)) {
            what = "row";
        } else if (after.columns().stream().anyMatch(change::isNew)) {
            what = "column";
        } else if (change.hasNewRightSides()) {
            what = "right";
        }
        return Sentence.say(
                "change.write." + what,
                StageCommentary.amendment(
                        change.before().state().problem(), after.state().problem()));
    }

    private void begin(Tableau tableau, DictionaryView view, String choice, List<HandBox> boxes, Runnable whenRight) {
        SavedBoxes saved = new SavedBoxes(model.attempt, choice);
        BoxFields fields = new BoxFields(context, view, boxes, this);
        boxes.forEach(box -> fields.fill(box, saved.get(box, tableau)));
        job = Optional.of(new Job(tableau, view, saved, fields, () -> leave(whenRight)));
    }

    @Override
    public void typed(HandBox box, String text) {
        job.ifPresent(now -> {
            now.saved().put(box, now.tableau(), text);
            model.changed.run();
        });
    }

    @Override
    public void left(HandBox box) {
        // Only marked, since what is said may be about the box that is next.
        job.filter(now -> !now.fields().text(box).isBlank()).ifPresent(now -> isRight(now, box));
    }

    @Override
    public void focused(HandBox box) {
        job.filter(now -> !now.fields().text(box).isBlank()).ifPresent(now -> check(now, box));
    }

    @Override
    public void entered(HandBox box) {
        job.ifPresent(now -> {
            if (!check(now, box)) {
                now.fields().focus(box);
            } else if ((wrongTries.containsKey(box) && isComplete(now))
                    || !now.fields().focusAfter(box)) {
                checkAll();
            }
        });
    }

    /** The clipboard may hold the next tableau even though no pivot is chosen: its numbers show which was made. */
    void pasteNext() {
        pasted(BoxFields.clipboard());
    }

    @Override
    public void pasted(String table) {
        unreadBefore = Integer.MAX_VALUE;
        take(table);
    }

    private void take(String table) {
        model.states.whenReady(snapshot -> {
            if (job.filter(now -> now.view().equals(next)).isEmpty()) {
                model.hand.findPivotOf(table, snapshot);
            }
        });
        model.states.whenReady(snapshot -> fill(table));
    }

    private void fill(String table) {
        job.filter(now -> now.view().equals(next)).ifPresent(now -> {
            PastedTableau read = model.hand.read(table, now.tableau());
            now.fields().fill(read);
            if (read.faults().isEmpty()) {
                checkAll();
            } else {
                rest();
                feedback.show(new Remark(Tone.BAD, read.faults().get(0).then(Sentence.say("hand.paste.kept"))));
            }
        });
    }

    private static boolean isComplete(Job now) {
        return now.fields().boxes().stream()
                .allMatch(box -> box.slip(now.fields().text(box)).isEmpty());
    }

    private static boolean isRight(Job now, HandBox box) {
        String text = now.fields().text(box);
        boolean right = box.slip(text).isEmpty();
        now.fields().mark(box, Optional.of(right).filter(known -> !right || !text.isBlank()));
        return right;
    }

    /** Says what is wrong with a box, and after a second wrong try gives its sum unasked. */
    private boolean check(Job now, HandBox box) {
        rest();
        if (isRight(now, box)) {
            return true;
        }
        String text = now.fields().text(box);
        feedback.show(
                Remark.say(Tone.BAD, "hand.slip", box.name(), box.slip(text).orElseThrow()));
        if (model.mayHelp()) {
            frame(now, box.operands());
            Set<String> tries = wrongTries.computeIfAbsent(box, unused -> new HashSet<>());
            tries.add(text);
            if (tries.size() >= TRIES_BEFORE_THE_SUM) {
                explain(box);
            }
        }
        return false;
    }

    private void rest() {
        feedback.show(new Remark(Tone.ACCENT, prompt));
        Controls.showIf(sum, false);
        Stream.of(grid, next).forEach(view -> view.frame(Set.of()));
    }

    private void frame(Job now, List<Calculation.Operand> operands) {
        SumPopOver.frame(operands, Optional.of(grid).filter(view -> !view.equals(now.view())), now.view());
    }

    private void explain(HandBox box) {
        boolean said = feedback.text()
                .contains(context.dialect().get().translate(box.reason()).text());
        sum.show(new Remark(
                Tone.OBJECTIVE,
                Sentence.say("hand.help", box.name(), box.sum()).then(said ? Sentence.EMPTY : box.reason())));
        Controls.showIf(sum, true);
        job.ifPresent(now -> frame(now, box.operands()));
    }

    /** Takes the step if every box is right, and otherwise goes to the first that is not. Says whether it was taken. */
    boolean checkAll() {
        Job now = job.orElse(null);
        if (now == null) {
            return false;
        }
        List<HandBox> wrong =
                now.fields().boxes().stream().filter(box -> !isRight(now, box)).toList();
        if (wrong.isEmpty()) {
            int unread = now.view().equals(next) ? model.hand.unread() : 0;
            if (now.view().equals(next)) {
                model.hand.accept(now.tableau().state());
            }
            now.whenRight().run();
            // A whole solution is checked up to its first mistake. The count must fall, or a cycle would never end.
            if (unread > 0 && unread < unreadBefore) {
                unreadBefore = unread;
                Platform.runLater(() -> take(model.hand.paper()));
            }
            return true;
        }
        // Boxes that have not been reached yet are no mistakes.
        wrong.stream().skip(1).filter(box -> now.fields().text(box).isBlank()).forEach(box -> now.fields()
                .mark(box, Optional.empty()));
        now.fields().focus(wrong.get(0));
        check(now, wrong.get(0));
        if (wrong.get(0).cell().row().isObjective()) {
            HandCheck.otherLayout(now.tableau(), now.fields()::text)
                    .ifPresent(why -> feedback.show(new Remark(Tone.BAD, why)));
        }
        return false;
    }

    private void reveal(HandBox box) {
        job.ifPresent(now -> {
            now.fields().fill(box, box.answer());
            check(now, box);
            now.fields().focusAfter(box);
            if (isComplete(now)) {
                feedback.show(Remark.say(Tone.GOOD, "hand.complete"));
            }
            explain(box);
        });
    }

    /** Whether it is on view and took the focus. */
    boolean takeFocus() {
        job.ifPresent(now -> {
            // A field that has no skin yet would lose the first keys.
            now.view().applyCss();
            now.fields().focus(now.fields().current());
        });
        return job.isPresent();
    }
}
