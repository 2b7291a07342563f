package org.pivotlab.topic.graph.ui;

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
import org.pivotlab.figure.Drawing.Spot;
import org.pivotlab.formula.Link;
import org.pivotlab.formula.Tone;
import org.pivotlab.graph.GraphAchievement;
import org.pivotlab.graph.GraphMethod;
import org.pivotlab.graph.GraphMove;
import org.pivotlab.graphdata.Parts;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.text.Message;
import org.pivotlab.topic.graph.GraphWork;
import org.pivotlab.topic.graph.explain.BoxForm;
import org.pivotlab.topic.graph.explain.GraphDisplay;
import org.pivotlab.topic.graph.explain.GraphPresenter;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Offer;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Worker;
import org.pivotlab.ui.topic.Pages;
import org.pivotlab.util.Lists;

/** What the student can do on a graph. It holds no controls. */
final class GraphModel<S> implements Steps {
    /** The method's next move, and whether to tell it outright. */
    private record Tip(GraphMove move, boolean outright) {}

    /** A move that could be made, and the method's objection to it. */
    private record Held<S>(GraphMove move, GraphMethod.Step<S> step) {}

    /** Boxes to be typed at a step of the history. */
    record Asked(int step, BoxForm form) {}

    final GraphWork<S> work;
    final GraphPresenter<S> presenter;
    final History<S, GraphMove, Set<GraphAchievement>> history;
    final Pages.PageHost pageHost;
    final HistoryNavigator<S, GraphMove, Set<GraphAchievement>> navigator;

    private final GraphMethod<S> method;
    private final List<Runnable> views = new ArrayList<>();
    private final InvalidationListener reconsider = unused -> whenReady(this::arrive);
    private final Runnable hintAtBox;
    private GraphMove draft;
    /** The drafts before each click, the latest first, for Undo. */
    private final Deque<GraphMove> earlier = new ArrayDeque<>();

    private Optional<History.Entry<S, GraphMove, Set<GraphAchievement>>> seen = Optional.empty();
    private Optional<Judgement<Message>> report = Optional.empty();
    private Optional<Held<S>> held = Optional.empty();
    private Optional<Tip> tip = Optional.empty();
    private Optional<GraphMove> next = Optional.empty();
    private Optional<Asked> asked = Optional.empty();
    private boolean unaided;
    private boolean covered;

    GraphModel(GraphWork<S> work, Pages.PageHost pageHost, Runnable hintAtBox) {
        this.hintAtBox = hintAtBox;
        this.work = work;
        this.pageHost = pageHost;
        presenter = work.presenter();
        history = work.history();
        method = presenter.method();
        navigator =
                new HistoryNavigator<>(new Worker(), pageHost.bench().runner(), () -> Optional.of(history), this::show);
        draft = presenter.fresh(work.firstMode());
        pageHost.settings().help().addListener(new WeakInvalidationListener(reconsider));
    }

    void watch(Runnable view) {
        views.add(view);
    }

    void refresh() {
        asked = presenter
                .form(display())
                .map(form -> new Asked(history.current().number(), form));
        if (seen.isPresent() && keepDraft()) {
            pageHost.bench().changed().run();
        }
        views.forEach(Runnable::run);
    }

    /** What is being typed, by hand. */
    Optional<Asked> asked() {
        return asked;
    }

    /** The clicks that opened some boxes are saved once one of them is typed in. Says whether that is a change. */
    boolean keepDraft() {
        Optional<GraphMove> before = work.typed().draft();
        work.typed()
                .setDraft(asked.filter(open ->
                                work.typed().isBegun(open.step(), open.form().move()))
                        .map(open -> draft));
        return !before.equals(work.typed().draft());
    }

    /** Makes a saved draft's clicks again, so that one from a damaged file can do no more than a student could. */
    private void resume(GraphMove saved) {
        if (presenter.modes(work.state()).contains(saved.verb()) && saved.fits(presenter.words.graph(), saved.verb())) {
            begin(saved.verb());
            for (int item : saved.items()) {
                GraphPresenter.Reply reply = presenter.click(display(), Parts.arc(item));
                draft = reply.complete() ? draft : reply.draft();
            }
        }
    }

    /** Makes the move of some boxes, unless it has been made meanwhile. */
    void typedRightly(Asked done) {
        whenReady(() ->
                asked.filter(done::equals).ifPresent(open -> attempt(open.form().move())));
    }

    boolean mayHelp() {
        return pageHost.settings().mayHelp(unaided);
    }

    /** Whether the current state's numbers are still to be typed, so that its certificate would give them away. */
    boolean isUnworked() {
        return asked.filter(open -> open.form().comesFirst()).isPresent();
    }

    void restrict(boolean numbersCovered, boolean noAutomaticMoves) {
        if (numbersCovered != covered || noAutomaticMoves != unaided) {
            covered = numbersCovered;
            unaided = noAutomaticMoves;
            refresh();
        }
    }

    /** Whether an open task keeps back the numbers that this help level would show, such as reduced costs. */
    boolean withholdsNumbers() {
        return covered && help().isCoached() && history.current().move().isPresent();
    }

    private HelpLevel help() {
        return pageHost.settings().help().get();
    }

    GraphDisplay<S> display() {
        Map<Link, Tone> flags = new HashMap<>();
        tip.filter(Tip::outright)
                .ifPresent(told ->
                        presenter.words.links(told.move().parts()).forEach(link -> flags.put(link, Tone.WARNING)));
        report.filter(judgement -> !judgement.isLegal() || held.isPresent())
                .ifPresent(judgement ->
                        flags.putAll(presenter.words.flags(judgement.reasons().get(0), Tone.BAD)));
        return new GraphDisplay<>(
                work.state(), draft, help().isCoached() && !covered, help() == HelpLevel.BY_HAND, flags, work.places());
    }

    /** Takes the last slip or hint about a box, which stands in for their prompt. */
    List<Remark> remarks(List<Remark> onBoxes) {
        return asked.map(open -> remarksOn(open.form(), onBoxes)).orElseGet(this::advice).stream()
                .map(remark -> new Remark(remark.tone(), presenter.numbers().translate(remark.sentence())))
                .toList();
    }

    private List<Remark> remarksOn(BoxForm form, List<Remark> onBoxes) {
        return Lists.concat(
                report.map(presenter::report).stream().toList(),
                onBoxes.isEmpty() ? List.of(new Remark(Tone.ACCENT, form.prompt())) : onBoxes);
    }

    /** Lets a slip or a hint about a box take the place of what was said before. */
    void forgetReport() {
        report = Optional.empty();
    }

    private List<Remark> advice() {
        boolean hinted = tip.isPresent() && help() != HelpLevel.DEMONSTRATE;
        Optional<Remark> guidance = tip.map(
                        told -> new Remark(Tone.ACCENT, presenter.hint(told.move(), told.outright())))
                .or(() -> presenter.prompt(display()))
                .or(() -> Optional.of(work.state())
                        .filter(state -> history.current()
                                .move()
                                .filter(move -> move.verb() == GraphMove.Verb.REDUCED_COSTS)
                                .isPresent())
                        .map(state -> presenter.standing(state).verdict()));
        return Stream.of(
                        report.filter(unused -> !hinted).map(presenter::report),
                        guidance.filter(unused -> held.isEmpty()))
                .flatMap(Optional::stream)
                .toList();
    }

    List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        held.ifPresentOrElse(
                poor -> offers.add(new Offer("graph.anyway", false, () -> record(poor.move(), poor.step()))),
                () -> presenter.buttons(display()).stream()
                        .filter(move -> !isUnworked())
                        .forEach(move -> offers.add(
                                new Offer(presenter.button(move), true, () -> whenReady(() -> attempt(move))))));
        if (isDrafting()) {
            offers.add(new Offer("graph.drop", false, this::cancel));
        }
        return offers;
    }

    private boolean isDrafting() {
        return !draft.equals(presenter.resumed(work.state(), draft.verb()));
    }

    private void forget() {
        report = Optional.empty();
        held = Optional.empty();
        tip = Optional.empty();
    }

    void setMode(GraphMove.Verb mode) {
        whenReady(() -> {
            forget();
            begin(mode);
            S state = work.state();
            navigator.compute(() -> presenter.suggest(state, mode), found -> {
                next = found;
                refresh();
            });
        });
    }

    private void begin(GraphMove.Verb mode) {
        earlier.clear();
        draft = presenter.resumed(work.state(), mode);
    }

    /** Drops what has been picked, and says whether anything had been. */
    boolean cancel() {
        boolean any = isDrafting();
        setMode(draft.verb());
        return any;
    }

    void click(Link link) {
        whenReady(() -> pick(link));
    }

    private void pick(Link link) {
        if (isUnworked()) {
            report = Optional.of(Judgement.of(Judgement.Quality.ILLEGAL, Message.of("byhand.first")));
            refresh();
            return;
        }
        GraphPresenter.Reply reply = presenter.click(display(), presenter.words.part(link));
        if (reply.complete()) {
            attempt(reply.draft());
        } else if (!reply.draft().equals(draft) || reply.objection().isPresent()) {
            // What a hint has told stays on view while it is being followed.
            Optional<Tip> told =
                    tip.filter(known -> known.outright() && known.move().verb() == draft.verb());
            forget();
            tip = told;
            if (!reply.draft().equals(draft)) {
                earlier.push(draft);
            }
            reply.objection().ifPresent(objection -> pageHost.bench().referee().wrongMove(objection.key()));
            draft = reply.draft();
            report = reply.objection().map(objection -> Judgement.of(Judgement.Quality.ILLEGAL, objection));
            refresh();
        }
    }

    /** Makes the move, unless it cannot be made, or the help level calls for explaining it first. */
    private void attempt(GraphMove move) {
        S state = work.state();
        navigator.compute(
                () -> {
                    GraphMethod.Step<S> step = method.step(state, move);
                    // The history will ask the same, and a first answer can be slow.
                    step.after()
                            .ifPresent(after -> method.goals().forEach(achievement -> method.has(after, achievement)));
                    return step;
                },
                step -> {
                    if (step.after().isEmpty() || step.judgement().quality() == Judgement.Quality.POOR) {
                        pageHost.bench()
                                .referee()
                                .wrongMove(step.judgement().reasons().get(0).key());
                    }
                    boolean poor = step.judgement().quality() == Judgement.Quality.POOR && help() != HelpLevel.PRACTICE;
                    if (step.after().isPresent() && !poor) {
                        record(move, step);
                        return;
                    }
                    forget();
                    report = Optional.of(step.judgement());
                    held = Optional.of(new Held<>(move, step)).filter(unused -> poor);
                    refresh();
                });
    }

    private void record(GraphMove move, GraphMethod.Step<S> step) {
        work.typed().clear(history.current().number());
        history.record(move, step.after().orElseThrow());
        settle(draft.verb());
        moved();
    }

    private void show(History.Entry<S, GraphMove, Set<GraphAchievement>> entry) {
        history.jumpTo(entry);
        moved();
    }

    /** Starts a new draft at the current state, in the mode that follows this one. */
    private void settle(GraphMove.Verb before) {
        seen = Optional.of(history.current());
        begin(presenter.modeAfter(work.state(), before));
    }

    private void moved() {
        arrive();
        pageHost.bench().madeAMove();
    }

    /** Works out what led to the current state, and what the method would do next. */
    void arrive() {
        var reached = history.current();
        S state = work.state();
        forget();
        next = Optional.empty();
        if (!seen.equals(Optional.of(reached))) {
            Optional<GraphMove> saved = work.typed().draft().filter(unused -> seen.isEmpty());
            settle(reached.move().map(GraphMove::verb).orElse(draft.verb()));
            saved.filter(unused -> help() == HelpLevel.BY_HAND).ifPresent(this::resume);
        }
        GraphMove.Verb mode = draft.verb();
        navigator.compute(
                () -> Map.entry(
                        reached.move()
                                .map(move -> method.judge(
                                        history.stateAt(reached.parent().orElseThrow()), move)),
                        presenter.suggest(state, mode)),
                found -> {
                    report = found.getKey();
                    next = found.getValue();
                    if (help() == HelpLevel.DEMONSTRATE && canStep()) {
                        advise(true);
                    }
                    refresh();
                });
        if (navigator.busy().get()) {
            refresh();
        }
    }

    private void advise(boolean outright) {
        GraphMove move = next.orElseThrow();
        tip = Optional.of(new Tip(move, outright));
        GraphMove.Verb mode = presenter.modeAfter(work.state(), move.verb());
        if (mode != draft.verb() || outright) {
            begin(mode);
        }
    }

    void move(int node, Spot to) {
        work.move(node, to);
        refresh();
    }

    void tidy() {
        work.tidy();
        refresh();
        pageHost.bench().changed().run();
    }

    /** While the next move is still being worked out, there may well be one. */
    @Override
    public Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.of(navigator);
    }

    @Override
    public boolean canStep() {
        return !unaided
                && (next.isPresent() || asked.isPresent() || navigator.busy().get());
    }

    @Override
    public void hint() {
        whenReady(() -> {
            if (canStep() && asked.isPresent()) {
                forget();
                hintAtBox.run();
            } else if (canStep()) {
                boolean again = tip.isPresent();
                forget();
                advise(again);
                refresh();
            }
        });
    }

    @Override
    public void step() {
        whenReady(() -> asked.map(open -> open.form().move())
                .or(() -> next)
                .filter(move -> !unaided)
                .ifPresent(move -> {
                    begin(presenter.modeAfter(work.state(), move.verb()));
                    attempt(move);
                }));
    }

    @Override
    public boolean canUndo() {
        return !earlier.isEmpty() || Steps.super.canUndo();
    }

    @Override
    public void undo() {
        whenReady(() -> {
            if (earlier.isEmpty()) {
                navigator.undo();
            } else {
                forget();
                draft = earlier.pop();
                refresh();
            }
        });
    }
}
