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

    final GraphWork<S> work;
    final GraphPresenter<S> presenter;
    final History<S, GraphMove, Set<GraphAchievement>> history;
    final Pages.PageHost pageHost;
    final HistoryNavigator<S, GraphMove, Set<GraphAchievement>> navigator;

    private final GraphMethod<S> method;
    private final List<Runnable> views = new ArrayList<>();
    private final InvalidationListener reconsider = unused -> whenReady(this::arrive);
    private GraphMove draft;
    /** The drafts before each click, the latest first, for Undo. */
    private final Deque<GraphMove> earlier = new ArrayDeque<>();

    private Optional<History.Entry<S, GraphMove, Set<GraphAchievement>>> seen = Optional.empty();
    private Optional<Judgement<Message>> report = Optional.empty();
    private Optional<Held<S>> held = Optional.empty();
    private Optional<Tip> tip = Optional.empty();
    private Optional<GraphMove> next = Optional.empty();
    private Optional<BoxEntry> entry = Optional.empty();
    private boolean unaided;
    private boolean covered;

    GraphModel(GraphWork<S> work, Pages.PageHost pageHost) {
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
        Optional<BoxForm> form = presenter.form(display());
        if (!form.equals(entry.map(typed -> typed.form))) {
            entry = form.map(BoxEntry::new);
        }
        views.forEach(Runnable::run);
    }

    /** What is being typed, by hand. */
    Optional<BoxEntry> entry() {
        return entry;
    }

    /** A box has been checked. Once all are right, their move is made. */
    void checked() {
        forgetReport();
        whenReady(() ->
                entry.filter(BoxEntry::isComplete).ifPresentOrElse(typed -> attempt(typed.form.move()), this::refresh));
    }

    /** Whether the current state's numbers are still to be typed, so that its certificate would give them away. */
    boolean isUnworked() {
        return entry.filter(typed -> typed.form.comesFirst()).isPresent();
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

    List<Remark> remarks() {
        return entry.map(this::remarksOn).orElseGet(this::advice).stream()
                .map(remark -> new Remark(remark.tone(), presenter.numbers().translate(remark.sentence())))
                .toList();
    }

    private List<Remark> remarksOn(BoxEntry typed) {
        Optional<Remark> first = report.filter(
                        judgement -> !judgement.isLegal() || typed.said().isEmpty())
                .map(presenter::report)
                .or(typed::said);
        return Lists.append(first.stream().toList(), new Remark(Tone.ACCENT, typed.form.prompt()));
    }

    /** Lets a slip or a hint about a box take the place of what was said before. */
    private void forgetReport() {
        report = report.filter(unused -> entry.flatMap(BoxEntry::said).isEmpty());
    }

    private List<Remark> advice() {
        boolean asked = tip.isPresent() && help() != HelpLevel.DEMONSTRATE;
        Optional<Remark> guidance = tip.map(
                        told -> new Remark(Tone.ACCENT, presenter.hint(told.move(), told.outright())))
                .or(() -> presenter.prompt(display()));
        return Stream.of(
                        report.filter(unused -> !asked).map(presenter::report),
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
                    boolean poor = step.judgement().quality() == Judgement.Quality.POOR && help().isCoached();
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
            settle(reached.move().map(GraphMove::verb).orElse(draft.verb()));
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
                && (next.isPresent() || entry.isPresent() || navigator.busy().get());
    }

    @Override
    public void hint() {
        whenReady(() -> {
            if (canStep() && entry.isPresent()) {
                forget();
                entry.get().hint();
                refresh();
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
        whenReady(() -> entry.map(typed -> typed.form.move())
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
