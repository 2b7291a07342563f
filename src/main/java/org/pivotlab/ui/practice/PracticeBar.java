package org.pivotlab.ui.practice;

import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pivotlab.explain.Remark;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.practice.Mistake;
import org.pivotlab.practice.PracticeEvent;
import org.pivotlab.practice.SkillRecord;
import org.pivotlab.text.Words;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.ViewContext;

/** Under an exercise or its working: the run of right answers, how this one stands, and the ways on. */
public final class PracticeBar extends HBox {
    private final PracticeRound round;
    private final boolean atWorking;
    private final HBox run = Controls.styled(new HBox(), "group");
    private final RemarkView remark;
    private final Button working;
    private final Button next;

    public PracticeBar(ViewContext context, PracticeRound round, PracticeActions actions, boolean atWorking) {
        this.round = round;
        this.atWorking = atWorking;
        setId("practice-bar");
        setMinHeight(USE_PREF_SIZE);
        run.setId("practice-run");
        run.setMinWidth(USE_PREF_SIZE);
        remark = new RemarkView(context, 0.96);
        remark.setId("practice-remark");
        VBox words = Controls.styled(new VBox(remark), "words");
        words.setPrefWidth(1);
        HBox.setHgrow(words, Priority.ALWAYS);
        working = atWorking
                ? SkillMarks.button("back", () -> actions.showExercise(round))
                : SkillMarks.button("working", () -> actions.showWorking(round));
        next = SkillMarks.button("next", () -> actions.next(round));
        getChildren().addAll(SkillMarks.button("all", actions::showSkills), run, words, working, next);
        round.setOnChanged(() -> {
            update();
            if (round.state().has(PracticeEvent.Kind.SOLVED)) {
                // After the bench has placed the focus, so that Enter goes on.
                Platform.runLater(this::focusNext);
            }
        });
        update();
    }

    void goOn() {
        next.fire();
    }

    private void focusNext() {
        next.requestFocus();
    }

    private void update() {
        SkillRecord.Round state = round.state();
        SkillRecord record = round.standing();
        run.getChildren()
                .setAll(
                        SkillMarks.dots(record.run()),
                        Controls.label(
                                record.isLearnt()
                                        ? Words.say("practice.run", record.run())
                                        : Words.say("practice.status.run", record.run(), SkillRecord.RUN_TO_LEARN)));
        remark.show(remark(state, record));
        boolean slipped = state.has(PracticeEvent.Kind.SLIPPED);
        // An exercise cannot be skipped for an easier one, and a slip leads through the working.
        boolean mayGoOn = atWorking || state.isOver() || (!state.isFirstTry() && !slipped);
        next.setDisable(!mayGoOn);
        SkillMarks.setMain(next, atWorking || state.isOver());
        SkillMarks.setMain(working, slipped && !mayGoOn);
    }

    private Remark remark(SkillRecord.Round state, SkillRecord record) {
        boolean solved = state.has(PracticeEvent.Kind.SOLVED);
        if (state.has(PracticeEvent.Kind.SLIPPED)) {
            Sentence advice = state.slip().map(Mistake::advice).orElse(Sentence.EMPTY);
            Sentence opening =
                    atWorking ? Sentence.EMPTY : Sentence.say(solved ? "practice.mended" : "practice.slipped");
            return new Remark(
                    Tone.WARNING,
                    opening.then(advice)
                            .then(Sentence.say((atWorking || solved) ? "practice.aiming" : "practice.mend")));
        } else if (!state.isFirstTry()) {
            return Remark.say(Tone.MUTED, "practice.helped");
        } else if (!solved) {
            return new Remark(
                    Tone.MUTED,
                    (state.aimed() ? Sentence.say("practice.aimed") : reviewing()).then(Sentence.say("practice.open")));
        } else if (!record.isLearnt()) {
            return Remark.say(Tone.GOOD, "practice.right");
        }
        return new Remark(
                Tone.GOOD,
                Sentence.say("practice.right")
                        .then(Sentence.plain(SkillMarks.status(round.progress(), round.skill()) + "."))
                        .then(reviewing()));
    }

    private Sentence reviewing() {
        int due = round.progress().due().size();
        if (!round.isReview()) {
            return Sentence.EMPTY;
        }
        return due == 0 ? Sentence.say("practice.reviewed") : Sentence.say("practice.reviewing", due);
    }
}
