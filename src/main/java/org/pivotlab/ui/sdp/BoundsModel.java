package org.pivotlab.ui.sdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.sdp.InstanceSheet;
import org.pivotlab.explain.sdp.LadderSheet;
import org.pivotlab.explain.sdp.RoundingSheet;
import org.pivotlab.explain.sdp.Terms;
import org.pivotlab.figure.Tone;
import org.pivotlab.lesson.BoundsStudy;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.sdp.Bounding;
import org.pivotlab.sdp.Findings;
import org.pivotlab.sdp.Run;
import org.pivotlab.sdp.Switch;
import org.pivotlab.sdp.Tally;
import org.pivotlab.sdp.Trial;
import org.pivotlab.sdp.Try;
import org.pivotlab.step.History;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.topic.Pages;

/** What the student can do on a problem that relaxations bound. It holds no controls. */
final class BoundsModel implements Steps {
    /** What a relaxation gave, with the problem laid out. */
    record Solved(Findings findings, InstanceSheet sheet) {}

    final History<Trial, Try, Trial> history;
    final Bounding bounding;
    final Worker worker = new Worker();
    final Ticker ticker = new Ticker(this::ticked);

    private final BoundsStudy study;
    private final Pages.Binder binder;
    private final Map<Set<Switch>, Solved> solved = new HashMap<>();
    private final List<Runnable> views = new ArrayList<>();
    private final InvalidationListener reconsider = unused -> refresh();

    /** A turn that is not in the history: it is still held, or it changed nothing. */
    private Optional<Try.Guess> draft = Optional.empty();

    private Optional<Set<Switch>> pending = Optional.empty();
    private boolean hinted;
    private boolean unaided;
    private boolean secret;

    BoundsModel(BoundsStudy study, Pages.Binder binder) {
        this.study = study;
        this.binder = binder;
        history = study.history();
        bounding = study.tally().bounding();
        binder.manner().help().addListener(new WeakInvalidationListener(reconsider));
    }

    void watch(Runnable view) {
        views.add(view);
    }

    void refresh() {
        views.forEach(Runnable::run);
    }

    private void ticked() {
        if (pending.isPresent()) {
            refresh();
        }
    }

    void restrict(boolean optimumHidden, boolean noAutomaticMoves) {
        if (optimumHidden != secret || noAutomaticMoves != unaided) {
            secret = optimumHidden;
            unaided = noAutomaticMoves;
            refresh();
        }
    }

    private Trial trial() {
        return history.current().summary();
    }

    /** Those that are being solved, if any are. */
    Set<Switch> rules() {
        return pending.orElseGet(trial()::rules);
    }

    boolean isSolving() {
        return pending.isPresent();
    }

    Optional<Try.Guess> guess() {
        return draft.or(trial()::guess);
    }

    Optional<Solved> solved() {
        return Optional.ofNullable(solved.get(trial().rules()));
    }

    /** Work from a file may hold relaxations that have not been solved again yet. */
    private Tally tally() {
        return new Tally(
                bounding,
                study.tally().trials().stream()
                        .filter(trial -> bounding.known(trial.rules()).isPresent())
                        .toList());
    }

    Optional<LadderSheet> ladder() {
        return solved().map(known -> new LadderSheet(
                known.findings(),
                tally(),
                guess(),
                !secret && binder.manner().help().get().isCoached()));
    }

    private Optional<Try> next() {
        return solved().filter(known -> !unaided).flatMap(known -> tally().suggestion(known.findings()));
    }

    List<Remark> remarks() {
        if (isSolving() || solved().isEmpty()) {
            return List.of(isSolving() ? ticker.news() : Remark.say(Tone.WARNING, "sdp.cancelled"));
        }
        List<Remark> said = ladder().orElseThrow().remarks();
        return next().filter(move ->
                        hinted || (binder.manner().help().get() == HelpLevel.DEMONSTRATE && guess().isPresent()))
                .map(move -> List.of(
                        said.get(0),
                        move instanceof Try.Relax relax
                                ? Remark.say(Tone.ACCENT, "sdp.hint.relax", Terms.name(relax.rules()))
                                : Remark.say(
                                        Tone.ACCENT,
                                        tally().guesses().findAny().isEmpty() ? "sdp.hint.throw" : "sdp.hint.best")))
                .orElse(said);
    }

    List<Offer> offers() {
        if (solved().isEmpty()) {
            return isSolving() ? List.of() : List.of(new Offer("sdp.again", true, this::arrive));
        }
        Findings findings = solved().orElseThrow().findings();
        List<Offer> offers = new ArrayList<>();
        findings.vectors()
                .ifPresent(vectors -> offers.add(new Offer(
                        "sdp.throw",
                        true,
                        () -> byHand(bounding.round(
                                vectors, Try.Way.THROW, study.tally().nextSeed())))));
        findings.bestThrow()
                .filter(best -> !unaided)
                .ifPresent(best -> offers.add(new Offer("sdp.best", false, () -> byHand(best))));
        List<String> names = bounding.instance().names();
        offers.add(new Offer(
                "sdp.change",
                false,
                () -> {},
                IntStream.range(0, names.size())
                        .mapToObj(k -> new Offer.Option("sdp-change-" + k, names.get(k), () -> change(k)))
                        .toList()));
        return offers;
    }

    /** Solves the current relaxation, and any others in the history. */
    void arrive() {
        draft = Optional.empty();
        hinted = false;
        solve(trial().rules(), () -> {});
    }

    private void solve(Set<Switch> rules, Runnable then) {
        worker.cancel();
        pending = Optional.empty();
        if (solved.containsKey(rules)) {
            then.run();
            refresh();
            return;
        }
        pending = Optional.of(rules);
        Consumer<Run.Iterate> listener = ticker.listener();
        Optional<InstanceSheet> sheet =
                solved.values().stream().map(Solved::sheet).findAny();
        List<Set<Switch>> others = study.tally().relaxations();
        worker.run(
                () -> {
                    Findings findings = Findings.of(bounding, rules, listener);
                    others.forEach(other -> bounding.bound(other, listener));
                    return new Solved(findings, sheet.orElseGet(() -> new InstanceSheet(bounding.instance())));
                },
                found -> {
                    pending = Optional.empty();
                    solved.put(rules, found);
                    then.run();
                    refresh();
                });
        if (isSolving()) {
            refresh();
        }
    }

    void halt() {
        if (isSolving()) {
            worker.cancel();
            pending = Optional.empty();
            refresh();
        }
    }

    /** A relaxation joins the history once it is solved, so that cancelling leaves nothing behind. */
    private void play(Try move) {
        solve(move instanceof Try.Relax relax ? relax.rules() : trial().rules(), () -> {
            if (!bounding.apply(trial(), move).equals(trial())) {
                history.play(move);
            }
            draft = Optional.empty();
            hinted = false;
            tell();
        });
    }

    void byHand(Try move) {
        binder.runner().pause();
        play(move);
    }

    void change(int thing) {
        byHand(bounding.change(new Trial(rules(), guess()), thing));
    }

    int angle() {
        return solved().map(known -> new RoundingSheet(known.findings()).angle(guess()))
                .orElse(0);
    }

    void turn(int angle, boolean released) {
        solved().flatMap(known -> known.findings().vectors()).ifPresent(vectors -> {
            Try.Guess turned = bounding.round(vectors, Try.Way.TURN, Math.floorMod(angle, 360));
            if (released
                    && trial().guess()
                            .filter(last ->
                                    last.way() == Try.Way.TURN && last.labels().equals(turned.labels()))
                            .isEmpty()) {
                byHand(turned);
            } else {
                draft = Optional.of(turned);
                refresh();
            }
        });
    }

    private void tell() {
        binder.host().changed().run();
        binder.host().moved().run();
    }

    void show(History.Entry<Trial, Try, Trial> entry) {
        history.jumpTo(entry);
        arrive();
        tell();
    }

    void jumpTo(History.Entry<Trial, Try, Trial> entry) {
        binder.runner().pause();
        show(entry);
    }

    @Override
    public boolean canStep() {
        return !unaided && (isSolving() || next().isPresent());
    }

    @Override
    public void hint() {
        hinted = true;
        refresh();
    }

    @Override
    public void step() {
        next().filter(move -> !isSolving()).ifPresent(this::play);
    }

    @Override
    public boolean canUndo() {
        return history.current().parent().isPresent();
    }

    @Override
    public boolean canRedo() {
        return history.current().next().isPresent();
    }

    @Override
    public void undo() {
        history.current().parent().ifPresent(this::jumpTo);
    }

    @Override
    public void redo() {
        history.current().next().ifPresent(this::jumpTo);
    }
}
