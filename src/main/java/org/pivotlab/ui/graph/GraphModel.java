package org.pivotlab.ui.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graph.Guide;
import org.pivotlab.explain.graph.Scene;
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.figure.Link;
import org.pivotlab.figure.Tone;
import org.pivotlab.graph.Act;
import org.pivotlab.graph.Feat;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.lesson.GraphStudy;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.topic.Pages;

/** What the student can do on a graph. It holds no controls. */
final class GraphModel<S> implements Steps {
    /** The method's next move, and whether to tell it outright. */
    private record Tip(Act act, boolean outright) {}

    /** A move that could be made, and the method's objection to it. */
    private record Held<S>(Act act, GraphMethod.Step<S> step) {}

    final GraphStudy<S> study;
    final Guide<S> guide;
    final History<S, Act, Set<Feat>> history;
    final Pages.Binder binder;
    final Worker worker = new Worker();

    private final GraphMethod<S> method;
    private final List<Runnable> views = new ArrayList<>();
    private final InvalidationListener reconsider = unused -> arrive();
    private Act draft;
    /** The drafts before each click, the latest first, for Undo. */
    private final Deque<Act> earlier = new ArrayDeque<>();

    private Optional<History.Entry<S, Act, Set<Feat>>> seen = Optional.empty();
    private Optional<Judgement<Message>> report = Optional.empty();
    private Optional<Held<S>> held = Optional.empty();
    private Optional<Tip> tip = Optional.empty();
    private Optional<Act> next = Optional.empty();
    private boolean unaided;

    GraphModel(GraphStudy<S> study, Pages.Binder binder) {
        this.study = study;
        this.binder = binder;
        guide = study.guide();
        history = study.history();
        method = guide.method();
        draft = guide.fresh(guide.modes(study.state()).get(0));
        binder.manner().help().addListener(new WeakInvalidationListener(reconsider));
    }

    void watch(Runnable view) {
        views.add(view);
    }

    void refresh() {
        views.forEach(Runnable::run);
    }

    void setUnaided(boolean now) {
        if (now != unaided) {
            unaided = now;
            refresh();
        }
    }

    private HelpLevel help() {
        return binder.manner().help().get();
    }

    Scene<S> scene() {
        Map<Link, Tone> flags = new HashMap<>();
        tip.filter(Tip::outright)
                .ifPresent(
                        told -> guide.words.links(told.act().parts()).forEach(link -> flags.put(link, Tone.WARNING)));
        report.filter(judgement -> !judgement.isLegal() || held.isPresent())
                .ifPresent(judgement ->
                        flags.putAll(guide.words.flags(judgement.reasons().get(0), Tone.BAD)));
        return new Scene<>(study.state(), draft, help().isCoached(), flags, study.places());
    }

    List<Remark> remarks() {
        boolean asked = tip.isPresent() && help() != HelpLevel.DEMONSTRATE;
        Optional<Remark> guidance = tip.map(
                        told -> new Remark(Tone.ACCENT, guide.words.hint(told.act(), told.outright())))
                .or(() -> guide.prompt(scene()));
        return Stream.of(report.filter(unused -> !asked).map(guide::report), guidance.filter(unused -> held.isEmpty()))
                .flatMap(Optional::stream)
                .toList();
    }

    List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        held.ifPresentOrElse(
                poor -> offers.add(new Offer("graph.anyway", false, () -> record(poor.act(), poor.step()))),
                () -> guide.buttons(scene())
                        .forEach(act -> offers.add(new Offer(guide.button(act), true, () -> attempt(act)))));
        if (isDrafting()) {
            offers.add(new Offer("graph.drop", false, this::cancel));
        }
        return offers;
    }

    private boolean isDrafting() {
        return !draft.equals(guide.fresh(draft.verb()));
    }

    private void forget() {
        report = Optional.empty();
        held = Optional.empty();
        tip = Optional.empty();
    }

    void setMode(Act.Verb mode) {
        binder.runner().pause();
        forget();
        begin(mode);
        S state = study.state();
        worker.run(() -> guide.suggest(state, mode), found -> {
            next = found;
            refresh();
        });
    }

    private void begin(Act.Verb mode) {
        earlier.clear();
        draft = guide.fresh(mode);
    }

    /** Drops what has been picked, and says whether anything had been. */
    boolean cancel() {
        boolean any = isDrafting();
        setMode(draft.verb());
        return any;
    }

    void click(Link link) {
        if (worker.busy().get()) {
            return;
        }
        binder.runner().pause();
        Guide.Reply reply = guide.click(study.state(), draft, guide.words.part(link));
        if (reply.complete()) {
            attempt(reply.draft());
        } else if (!reply.draft().equals(draft) || reply.objection().isPresent()) {
            // What a hint has told stays on view while it is being followed.
            Optional<Tip> told =
                    tip.filter(known -> known.outright() && known.act().verb() == draft.verb());
            forget();
            tip = told;
            if (!reply.draft().equals(draft)) {
                earlier.push(draft);
            }
            draft = reply.draft();
            report = reply.objection().map(objection -> Judgement.of(Judgement.Quality.ILLEGAL, objection));
            refresh();
        }
    }

    /** Makes the move, unless it cannot be made, or the help level calls for explaining it first. */
    private void attempt(Act act) {
        S state = study.state();
        worker.run(
                () -> {
                    GraphMethod.Step<S> step = method.step(state, act);
                    // The history will ask the same, and a first answer can be slow.
                    step.after().ifPresent(after -> method.goals().forEach(feat -> method.has(after, feat)));
                    return step;
                },
                step -> {
                    boolean poor = step.judgement().quality() == Judgement.Quality.POOR && help().isCoached();
                    if (step.after().isPresent() && !poor) {
                        record(act, step);
                        return;
                    }
                    forget();
                    report = Optional.of(step.judgement());
                    held = Optional.of(new Held<>(act, step)).filter(unused -> poor);
                    refresh();
                });
    }

    private void record(Act act, GraphMethod.Step<S> step) {
        history.record(act, step.after().orElseThrow());
        settle(draft.verb());
        moved();
    }

    void show(History.Entry<S, Act, Set<Feat>> entry) {
        history.jumpTo(entry);
        moved();
    }

    /** Starts a new draft at the current state, in the mode that follows this one. */
    private void settle(Act.Verb before) {
        seen = Optional.of(history.current());
        begin(guide.modeAfter(study.state(), before));
    }

    void jumpTo(History.Entry<S, Act, Set<Feat>> entry) {
        binder.runner().pause();
        show(entry);
    }

    private void moved() {
        arrive();
        binder.host().changed().run();
        binder.host().moved().run();
    }

    /** Works out what led to the current state, and what the method would do next. */
    void arrive() {
        var entry = history.current();
        S state = study.state();
        forget();
        next = Optional.empty();
        if (!seen.equals(Optional.of(entry))) {
            settle(entry.move().map(Act::verb).orElse(draft.verb()));
        }
        Act.Verb mode = draft.verb();
        worker.run(
                () -> Map.entry(
                        entry.move()
                                .map(act -> method.judge(
                                        history.stateAt(entry.parent().orElseThrow()), act)),
                        guide.suggest(state, mode)),
                found -> {
                    report = found.getKey();
                    next = found.getValue();
                    if (help() == HelpLevel.DEMONSTRATE && canStep()) {
                        advise(true);
                    }
                    refresh();
                });
        if (worker.busy().get()) {
            refresh();
        }
    }

    private void advise(boolean outright) {
        Act act = next.orElseThrow();
        tip = Optional.of(new Tip(act, outright));
        Act.Verb mode = guide.modeAfter(study.state(), act.verb());
        if (mode != draft.verb() || outright) {
            begin(mode);
        }
    }

    void move(int node, Spot to) {
        study.move(node, to);
        refresh();
    }

    void tidy() {
        study.tidy();
        refresh();
        binder.host().changed().run();
    }

    /** While the next move is still being worked out, there may well be one. */
    @Override
    public boolean canStep() {
        return !unaided && (next.isPresent() || worker.busy().get());
    }

    @Override
    public void hint() {
        if (canStep() && next.isPresent()) {
            boolean again = tip.isPresent();
            forget();
            advise(again);
            refresh();
        }
    }

    @Override
    public void step() {
        next.filter(act -> !unaided && !worker.busy().get()).ifPresent(act -> {
            begin(guide.modeAfter(study.state(), act.verb()));
            attempt(act);
        });
    }

    @Override
    public boolean canUndo() {
        return !earlier.isEmpty() || history.current().parent().isPresent();
    }

    @Override
    public boolean canRedo() {
        return history.current().next().isPresent();
    }

    @Override
    public void undo() {
        if (earlier.isEmpty()) {
            history.current().parent().ifPresent(this::jumpTo);
            return;
        }
        forget();
        draft = earlier.pop();
        refresh();
    }

    @Override
    public void redo() {
        history.current().next().ifPresent(this::jumpTo);
    }
}
