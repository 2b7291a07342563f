package org.pivotlab.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.pivotlab.tableau.Change;
import org.pivotlab.tableau.Derivation;
import org.pivotlab.tableau.Layout;
import org.pivotlab.tableau.Tableau;
import org.pivotlab.task.Conclusion;
import org.pivotlab.task.hand.HandBoxes;
import org.pivotlab.task.hand.HandCheck;
import org.pivotlab.task.hand.PastedTableau;
import org.pivotlab.task.hand.TableauBox;
import org.pivotlab.ui.boxes.BoxChecker;
import org.pivotlab.ui.boxes.BoxField;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Backdrop;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.tableau.DictionaryView;
import org.pivotlab.ui.tableau.SumPopOver;
import org.pivotlab.ui.tableau.TableauFields;

/** What is said, and the buttons, while ratios or a tableau are typed by hand into the boxes above. */
final class HandView extends VBox {
    /** The step that is being typed. */
    private final class Job implements BoxChecker.Host<TableauBox> {
        final Tableau tableau;
        final DictionaryView view;
        final SavedBoxes saved;
        final TableauFields fields;
        final BoxChecker<TableauBox> checker;
        final Runnable whenRight;

        Job(Tableau tableau, DictionaryView view, String choice, List<TableauBox> boxes, Runnable whenRight) {
            this.tableau = tableau;
            this.view = view;
            this.whenRight = whenRight;
            saved = new SavedBoxes(model.attempt, choice);
            fields = new TableauFields(context, view, boxes, box -> saved.get(box, tableau), HandView.this::pasted);
            checker = new BoxChecker<>(fields, this);
        }

        @Override
        public void save(TableauBox box, String text) {
            saved.put(box, tableau, text);
            model.changed.run();
        }

        @Override
        public boolean mayHelp() {
            return model.mayHelp();
        }

        @Override
        public void said() {
            speak();
        }

        @Override
        public Optional<Sentence> commonSlip(TableauBox box) {
            return box.cell().row().isObjective() ? HandCheck.otherLayout(tableau, fields::text) : Optional.empty();
        }

        @Override
        public void allRight() {
            int unread = view.equals(next) ? model.hand.unread() : 0;
            if (view.equals(next)) {
                model.hand.accept(tableau.state());
            }
            leave(whenRight);
            // A whole solution is checked up to its first mistake. The count must fall, or a cycle would never end.
            if (unread > 0 && unread < unreadBefore) {
                unreadBefore = unread;
                Platform.runLater(() -> take(model.hand.paper()));
            }
        }
    }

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
        showSum = Controls.button("hand.show-sum", () -> checker().ifPresent(BoxChecker::showSum));
        reveal = Controls.button("hand.reveal", () -> checker().ifPresent(BoxChecker::reveal));
        skip = Controls.button("hand.skip", () -> job.ifPresent(now -> leave(now.whenRight)));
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
        model.hintAt(this::checker);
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

    private Optional<BoxChecker<TableauBox>> checker() {
        return job.map(now -> now.checker);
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
        old.ifPresent(done -> done.fields.remove());
        ratios.ifPresent(first -> askRatios(snapshot.derivation(layout), first));
        toType.ifPresent(this::askTableau);
        speak();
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

    private void begin(
            Tableau tableau, DictionaryView view, String choice, List<TableauBox> boxes, Runnable whenRight) {
        job = Optional.of(new Job(tableau, view, choice, boxes, whenRight));
    }

    /** The clipboard may hold the next tableau even though no pivot is chosen: its numbers show which was made. */
    void pasteNext() {
        pasted(BoxField.clipboard());
    }

    private void pasted(String table) {
        unreadBefore = Integer.MAX_VALUE;
        take(table);
    }

    private void take(String table) {
        model.states.whenReady(snapshot -> {
            if (job.filter(now -> now.view.equals(next)).isEmpty()) {
                model.hand.findPivotOf(table, snapshot);
            }
        });
        model.states.whenReady(snapshot -> fill(table));
    }

    private void fill(String table) {
        job.filter(now -> now.view.equals(next)).ifPresent(now -> {
            PastedTableau read = model.hand.read(table, now.tableau);
            now.fields.fill(read);
            if (read.faults().isEmpty()) {
                checkAll();
            } else {
                now.checker.object(read.faults().get(0).then(Sentence.say("hand.paste.kept")));
            }
        });
    }

    /** Shows the last slip or hint, or else the prompt, and frames the numbers that go into the box in question. */
    private void speak() {
        feedback.show(checker().flatMap(BoxChecker::remark).orElseGet(() -> new Remark(Tone.ACCENT, prompt)));
        Optional<Remark> worked = checker().flatMap(BoxChecker::sum);
        worked.ifPresent(sum::show);
        Controls.showIf(sum, worked.isPresent());
        Stream.of(grid, next).forEach(view -> view.frame(Set.of()));
        job.filter(now -> model.mayHelp()).ifPresent(now -> now.checker
                .subject()
                .ifPresent(box -> SumPopOver.frame(
                        box.operands(), Optional.of(grid).filter(view -> !view.equals(now.view)), now.view)));
    }

    /** Says whether the step was taken. */
    boolean checkAll() {
        return checker().map(BoxChecker::checkAll).orElse(false);
    }

    /** Whether it is on view and took the focus. */
    boolean takeFocus() {
        job.ifPresent(now -> {
            now.view.applyCss();
            now.checker.takeFocus();
        });
        return job.isPresent();
    }
}
