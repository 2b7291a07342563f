package org.pivotlab.ui.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pivotlab.explain.MoveCommentary;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.StateCommentary;
import org.pivotlab.formula.Tone;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.GomoryCut;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Procedure;
import org.pivotlab.simplex.Reason;
import org.pivotlab.simplex.Rule;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.Situation;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.Conclusion;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.kit.Controls;

/** Decides what to say under the dictionary, and what to offer. */
final class Coach {
    private static final int CYCLE_LISTED = 10;

    final List<Remark> remarks = new ArrayList<>();
    final List<Offer> offers = new ArrayList<>();
    private final SimplexModel model;
    private final SimplexSnapshot snapshot;
    private final SimplexState state;
    private final PivotChoice choice;
    private final Runnable paste;

    Coach(SimplexModel model, SimplexSnapshot snapshot, PivotChoice choice, Runnable paste) {
        this.paste = paste;
        this.model = model;
        this.snapshot = snapshot;
        this.choice = choice;
        state = snapshot.state();
        if (choice.held().isPresent()) {
            explainRefusal(choice.held().get());
        } else if (model.showsEquations(state)) {
            describeEquations();
        } else if (choice.first().isEmpty() || (state.cycleLength() > 0 && isDemonstrating())) {
            describeDictionary();
        } else if (choice.rowFirst()) {
            followRow(choice.first().get());
        } else {
            followColumn(choice.first().get());
        }
    }

    /** An open task asks for the outcome, so the coach must not announce it. */
    private boolean isDiscreet() {
        return model.isCovered(ViewId.CONCLUSION);
    }

    private boolean isDemonstrating() {
        return model.settings.help.get() == HelpLevel.DEMONSTRATE;
    }

    private Judgement<Reason> judge(Move move) {
        return model.states.method().judge(state, move);
    }

    private void explainRefusal(Move move) {
        Judgement<Reason> judgement = judge(move);
        remarks.add(MoveCommentary.forecast(state, judgement));
        if (judgement.isLegal()) {
            offers.add(new Offer("offer.again", false, model::chooseAgain));
            offers.add(new Offer("offer.anyway", false, () -> model.insist(move)));
        }
        if (state.situation() == Situation.NEEDS_PHASE_ONE) {
            offerNextStage();
        }
    }

    private boolean explainsTheRule(Variable first) {
        return choice.hint() == 1
                || (isDemonstrating()
                        && model.goodMove(snapshot, first)
                                .filter(move ->
                                        model.settings.plan().suggest(state).equals(Optional.of(move)))
                                .isPresent());
    }

    private void followRow(Variable row) {
        if (explainsTheRule(row)) {
            remarks.add(StateCommentary.rowChoice(state, model.settings.rule.get(), row));
        }
        boolean told = model.isCoached() || choice.hint() > 1;
        if (choice.pivot().isEmpty() || (!told && remarks.isEmpty())) {
            remarks.add(StateCommentary.row(state, row, told && !isDiscreet()));
        }
        choice.pivot().filter(pivot -> told).ifPresent(pivot -> {
            if (judge(pivot).quality() == Judgement.Quality.GOOD) {
                remarks.add(StateCommentary.lift(state, pivot));
            }
            remarks.add(MoveCommentary.forecast(state, judge(pivot)));
        });
        Move refute = new Move.Refute(row);
        if (!isDiscreet() && (!told || judge(refute).isLegal())) {
            offers.add(new Offer("offer.refute", told, () -> model.attempt(refute)));
        }
    }

    private void followColumn(Variable entering) {
        if (explainsTheRule(entering)) {
            remarks.add(StateCommentary.choice(state, model.settings.rule.get(), entering));
        }
        boolean told = model.isCoached() || choice.hint() > 1;
        Move ray = new Move.FollowRay(entering);
        boolean unlimited = judge(ray).isLegal();
        if (remarks.isEmpty() || choice.pivot().isEmpty()) {
            remarks.add(StateCommentary.entering(state, entering, told && !isDiscreet()));
        }
        choice.pivot().filter(pivot -> told).ifPresent(pivot -> {
            Judgement<Reason> judgement = judge(pivot);
            remarks.add(
                    judgement.quality() == Judgement.Quality.GOOD
                            ? StateCommentary.leaving(state, model.settings.rule.get(), pivot)
                            : MoveCommentary.forecast(state, judgement));
        });
        // In practice the offer is always there, so that its presence gives nothing away.
        if (isDiscreet()) {
            offerNextStage();
            return;
        }
        if (told
                ? unlimited
                : (state.situation() == Situation.IMPROVABLE || model.hand.isOn()) && !state.isPhaseOne()) {
            offers.add(new Offer("offer.ray", told, () -> model.attempt(ray)));
        }
        if (state.situation() == Situation.NEEDS_PHASE_ONE
                || (state.situation() == Situation.PHASE_ONE_DONE && !model.hand.isOn())) {
            offerNextStage();
        }
    }

    private void describeEquations() {
        remarks.add(Remark.say(
                Tone.ACCENT,
                "simplex.state.equations",
                state.dictionary().form().artificials().stream()
                        .map(artificial -> String.valueOf(artificial.source() + 1))
                        .collect(Collectors.joining(", "))));
        offerStarts(Set.of(Procedure.ARTIFICIAL, Procedure.BIG_M));
    }

    /** The same words and buttons at every tableau, so that the student has to see for themselves when it ends. */
    private void askByHand() {
        if (model.hand.objection().isEmpty() && model.hand.isJustAccepted(state)) {
            remarks.add(0, Remark.say(Tone.GOOD, "hand.accepted"));
        }
        model.hand
                .objection()
                .ifPresentOrElse(
                        why -> remarks.add(new Remark(Tone.BAD, why)),
                        () -> remarks.add(Remark.say(
                                Tone.ENTERING,
                                state.procedure() == Procedure.DUAL
                                                && !state.dictionary().isFeasible()
                                        ? "hand.choose.dual"
                                        : "hand.choose")));
        offers.add(new Offer("hand.paste.next", false, paste));
        for (Conclusion conclusion : Conclusion.offered(state)) {
            offers.add(
                    new Offer("hand.say." + Words.spelling(conclusion), false, () -> model.hand.conclude(conclusion)));
        }
    }

    private void describeDictionary() {
        if (state.cycleLength() > 0) {
            announceCycle();
            return;
        }
        snapshot.report()
                .filter(report -> model.isDiscreet()
                        || model.hand.isOn()
                        || snapshot.optima().isEmpty()
                        || report.tone() != Tone.MUTED)
                .ifPresent(remarks::add);
        HistoryChips.earlierTwin(model.states.history().current())
                .filter(twin -> !state.isStalled())
                .ifPresent(twin -> remarks.add(Remark.say(Tone.WARNING, "window.repeat", HistoryChips.name(twin))));
        if (model.hand.isUndecided()
                && (state.situation().isFinal()
                        || Set.of(Situation.IMPROVABLE, Situation.REPAIRABLE, Situation.PHASE_ONE_DONE)
                                .contains(state.situation()))) {
            askByHand();
            return;
        }
        if (isDiscreet() && (state.situation().isFinal() || state.situation() == Situation.IMPROVABLE)) {
            remarks.add(Remark.say(Tone.ENTERING, "window.discreet"));
            return;
        }
        remarks.add(situation());
        snapshot.optima()
                .filter(optima -> state.problem().integers().isEmpty())
                .ifPresent(optima -> remarks.add(StateCommentary.optima(state, optima)));
        offerNextStage();
    }

    private Remark situation() {
        return StateCommentary.situation(state, model.isCoached(), model.settings.procedure.get());
    }

    private void offerNextStage() {
        switch (state.situation()) {
            case NEEDS_PHASE_ONE -> offerStarts(Set.of(model.settings.procedure.get()));
            case PHASE_ONE_DONE ->
                offers.add(new Offer(
                        state.hasBigM() ? "offer.drop" : "offer.phase-two",
                        true,
                        () -> model.attempt(new Move.StartPhaseTwo())));
            case STRAYED -> {
                boolean slip = model.states.history().current().move().orElse(null) instanceof Move.Pivot;
                boolean repairs = state.canTurnToDual() && (!slip || model.settings.procedure.get() == Procedure.DUAL);
                offers.add(new Offer(
                        slip ? "offer.back" : "offer.undo",
                        slip || !repairs,
                        () -> model.backOutOf(summary -> summary.situation() == Situation.STRAYED)));
                if (repairs) {
                    offers.add(new Offer("offer.start.dual", !slip, () -> model.attempt(new Move.StartDual())));
                }
            }
            case OPTIMAL, UNBOUNDED -> offerWholeNumbers();
            default -> {}
        }
    }

    /** These methods get a button each, and the others a menu. */
    private void offerStarts(Set<Procedure> usual) {
        List<Offer.Option> others = new ArrayList<>();
        for (Procedure procedure : Procedure.values()) {
            String name = Words.spelling(procedure);
            Runnable start = () -> {
                model.settings.procedure.set(procedure);
                model.attempt(Move.start(procedure));
            };
            if (usual.contains(procedure)) {
                offers.add(new Offer("offer.start." + name, procedure == model.settings.procedure.get(), start));
            } else if (judge(Move.start(procedure)).isLegal()) {
                others.add(new Offer.Option("start-" + name, Controls.say("method." + name), start));
            }
        }
        if (!others.isEmpty()) {
            offers.add(new Offer("offer.methods", false, () -> {}, others));
        }
    }

    private void offerWholeNumbers() {
        if (state.problem().integers().isEmpty()
                || (state.situation() == Situation.OPTIMAL
                        && state.problem()
                                .fractionalAt(state.dictionary().point())
                                .isEmpty())) {
            return;
        }
        if (choice.hint() > 0 && state.situation() == Situation.OPTIMAL) {
            remarks.clear();
            remarks.add(GomoryCut.suggest(state)
                    .map(cut -> Remark.say(Tone.ACCENT, "worksheet.hint.cut", cut.row(), cut.least()))
                    .orElseGet(() -> Remark.say(Tone.ACCENT, "worksheet.hint.no-cut")));
        }
        Optional<ViewId> tool = model.settings.tool.get();
        if (tool.equals(Optional.of(ViewId.INTEGER))) {
            // This is a node's dictionary, and the tree beside it has the buttons.
            return;
        }
        Runnable openCuts = () -> model.settings.tool.set(Optional.of(ViewId.CUTS));
        List<Offer.Option> cuts = snapshot.cuts().stream()
                .map(cut -> new Offer.Option(
                        "cut-" + cut.row(), Controls.say("offer.cut.row", model.nameOf(cut.row())), () -> {
                            model.attempt(new Move.Cut(cut.row()));
                            if (model.settings.tool.get().isEmpty()) {
                                openCuts.run();
                            }
                        }))
                .toList();
        if (!cuts.isEmpty() && (model.isCoached() || !tool.equals(Optional.of(ViewId.CUTS)))) {
            offers.add(new Offer("offer.cut", false, openCuts, model.isCoached() ? cuts : List.of()));
        }
        offers.add(new Offer("offer.branch", false, () -> model.settings.tool.set(Optional.of(ViewId.INTEGER))));
    }

    private void announceCycle() {
        var path = model.states.history().current().path();
        List<String> names = new ArrayList<>(path.subList(path.size() - 1 - state.cycleLength(), path.size()).stream()
                .map(HistoryChips::name)
                .toList());
        String first = names.get(0);
        if (names.size() > CYCLE_LISTED) {
            names.subList(CYCLE_LISTED - 2, names.size() - 1).clear();
            names.add(CYCLE_LISTED - 2, "…");
        }
        remarks.add(Remark.say(Tone.WARNING, "window.cycle", first, state.cycleLength(), String.join(" → ", names)));
        if (state.situation() != Situation.IMPROVABLE && state.situation() != Situation.REPAIRABLE) {
            remarks.add(situation());
            offerNextStage();
        } else if (model.settings.rule.get().terminates()) {
            remarks.add(Remark.say(Tone.ACCENT, "window.cycle.safe"));
        } else {
            offers.add(new Offer("offer.bland", true, () -> model.settings.rule.set(Rule.BLAND)));
        }
    }
}
