package org.pivotlab.ui.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import org.jspecify.annotations.Nullable;
import org.pivotlab.explain.CertificateSheet;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.lp.Problem;
import org.pivotlab.lp.StandardForm;
import org.pivotlab.lp.Variable;
import org.pivotlab.simplex.Dictionary;
import org.pivotlab.simplex.Move;
import org.pivotlab.simplex.Neighbour;
import org.pivotlab.simplex.Plan;
import org.pivotlab.simplex.Reason;
import org.pivotlab.simplex.Simplex;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.simplex.SimplexSummary;
import org.pivotlab.simplex.Situation;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.tableau.Layout;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Referee;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.boxes.BoxChecker;
import org.pivotlab.work.Attempt;
import org.pivotlab.work.Exercise;

/** What the student can do to one problem. It holds no controls; the views watch its properties. */
public final class SimplexModel implements Steps {

    public final Exercise exercise;
    public final SimplexStates states;
    public final SimplexSettings settings;
    public final Attempt attempt;
    public final Referee referee;
    final Runnable changed;
    public final ByHand hand;
    final Walkthrough walkthrough;
    private final ReadOnlyObjectWrapper<PivotChoice> choice = new ReadOnlyObjectWrapper<>(PivotChoice.NONE);
    private final ReadOnlyObjectWrapper<Set<ViewId>> covered = new ReadOnlyObjectWrapper<>(Set.of());
    /** The sum that the student is typing into a task, which the certificate shows until the next dictionary. */
    final ObjectProperty<Optional<CertificateSheet>> typedSum = new SimpleObjectProperty<>(Optional.empty());

    private Runnable branching = () -> {};
    private boolean unaided;
    private final Runnable arriving;
    private Optional<Problem> changeOnView = Optional.empty();

    private final List<Runnable> views = new ArrayList<>();
    private final ChangeListener<Object> reconsider = (unused, before, now) -> chooseAgain();
    private final List<Supplier<Optional<? extends BoxChecker<?>>>> boxes = new ArrayList<>();
    private final Runnable updateToolbar;

    /** Calls {@code arriving} before any view hears of a new dictionary, or of the boxes of a changed one. */
    SimplexModel(Attempt attempt, SimplexSettings settings, Bench.Host host, Runnable arriving) {
        exercise = attempt.exercise();
        states = new SimplexStates(attempt, host);
        this.attempt = attempt;
        this.settings = settings;
        this.arriving = arriving;
        changed = host.changed();
        referee = host.referee();
        updateToolbar = () -> host.toolbar().update();
        hand = new ByHand(this);
        walkthrough = new Walkthrough(this);
        states.snapshot().addListener((unused, before, now) -> {
            arriving.run();
            typedSum.set(Optional.empty());
            now.ifPresent(walkthrough::arrived);
        });
        states.snapshot().addListener(reconsider);
        Stream.of(settings.rule, settings.procedure, settings.help)
                .forEach(setting -> setting.addListener(new WeakChangeListener<>(reconsider)));
    }

    /** Shows the dictionary at which the work stands. */
    void start() {
        states.show(states.history().current());
    }

    /** Calls the view with each new dictionary. */
    void onSnapshot(Consumer<SimplexSnapshot> view) {
        states.snapshot().addListener((unused, before, now) -> now.ifPresent(view));
    }

    /** As {@link #onSnapshot}, but only once the working has got to the numbers that the view would give away. */
    void onWorkedOut(Consumer<SimplexSnapshot> view) {
        AtomicReference<@Nullable SimplexSnapshot> shown = new AtomicReference<>();
        onChoice((snapshot, choice) -> {
            if (!snapshot.equals(shown.get()) && (!walkthrough.isOpen() || walkthrough.isAtLastStep())) {
                shown.set(snapshot);
                view.accept(snapshot);
            }
        });
    }

    void onBranching(Runnable watcher) {
        branching = watcher;
    }

    /** The search tree has changed. */
    public void branched() {
        changed.run();
        branching.run();
        refresh();
    }

    /** Calls the view whenever the dictionary, the choice, the rule or the help level changes. */
    public void onChoice(BiConsumer<SimplexSnapshot, PivotChoice> view) {
        views.add(() -> states.snapshot().get().ifPresent(snapshot -> view.accept(snapshot, choice())));
    }

    public PivotChoice choice() {
        return choice.get();
    }

    /** Tells the views that something else that they show has changed. */
    public void refresh() {
        Optional<Problem> change = hand.changeToType();
        if (!change.equals(changeOnView)) {
            changeOnView = change;
            arriving.run();
        }
        List.copyOf(views).forEach(Runnable::run);
    }

    /** In the dual simplex method, the row is chosen before the column. */
    boolean isRowFirst() {
        return states.snapshot()
                .get()
                .filter(snapshot -> snapshot.state().situation() == Situation.REPAIRABLE)
                .isPresent();
    }

    /** The variables on view, with those that a change adds while its tableau is typed. */
    Optional<StandardForm> form() {
        return changeOnView.map(StandardForm::new).or(() -> states.snapshot()
                .get()
                .map(snapshot -> snapshot.dictionary().form()));
    }

    /** The notation's own names for some variables, by their usual names. */
    Map<String, String> aliases() {
        return states.snapshot()
                .get()
                .map(snapshot ->
                        settings.notation.get().names(snapshot.dictionary().form()))
                .orElse(Map.of());
    }

    String nameOf(Variable variable) {
        return aliases().getOrDefault(variable.name(), variable.name());
    }

    public HelpLevel help() {
        return settings.help.get();
    }

    /** Keeps what a tool has had typed or decided with the work. */
    public void saveTyped(String key, String text) {
        attempt.typed().put(key, text);
        changed.run();
    }

    /** The coach speaks under the dictionary, and so not without it. */
    public boolean isCoached() {
        return settings.help.get().isCoached() && !settings.leavesOut(ViewId.DICTIONARY);
    }

    /** Sets what the open tasks keep from the student: some views, and perhaps every automatic move. */
    void restrict(Set<ViewId> hidden, boolean noAutomaticMoves) {
        if (!hidden.equals(covered.get()) || noAutomaticMoves != unaided) {
            unaided = noAutomaticMoves;
            covered.set(hidden);
            refresh();
        }
    }

    ReadOnlyObjectProperty<Set<ViewId>> covered() {
        return covered.getReadOnlyProperty();
    }

    public boolean isCovered(ViewId view) {
        return covered.get().contains(view);
    }

    public boolean mayStep() {
        return !unaided
                && (!settings.views.get().isEmpty() || settings.tool.get().isPresent())
                && !isCovered(ViewId.DICTIONARY);
    }

    /** Whether the sum of a box may be shown before the student has found it. */
    public boolean mayHelp() {
        return settings.shared().mayHelp(unaided);
    }

    /** While these boxes are on screen, Hint is about them. */
    public void hintAt(Supplier<Optional<? extends BoxChecker<?>>> asked) {
        boxes.add(asked);
    }

    /** Some boxes have come or gone. */
    public void boxesChanged() {
        updateToolbar.run();
    }

    private Optional<? extends BoxChecker<?>> openBoxes() {
        return boxes.stream()
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .filter(checker -> mayStep() && checker.isOnScreen())
                .findFirst();
    }

    /** An open task asks for the outcome, or the student is to say it by hand, so nothing may announce it. */
    public boolean isDiscreet() {
        return isCovered(ViewId.CONCLUSION) || hand.isUndecided() || !walkthrough.isAtLastStep();
    }

    /** Whether the rows are shown as equations, before the book's first tableau with its artificials. */
    public boolean showsEquations(SimplexState state) {
        return states.history().current().parent().isEmpty()
                && settings.notation
                        .get()
                        .start(state, settings.procedure.get())
                        .isPresent();
    }

    /** The move that Step makes. */
    Optional<Move> suggestion(SimplexState state) {
        return showsEquations(state)
                ? Optional.of(Move.start(settings.procedure.get()))
                : settings.plan().suggest(state);
    }

    private void choose(PivotChoice next) {
        if (!next.equals(choice())) {
            choice.set(next);
            refresh();
        }
    }

    /** Drops the choice. When demonstrating, the rule's own pivot takes its place. */
    void chooseAgain() {
        hand.startAgain();
        choice.set(states.snapshot()
                .get()
                .filter(snapshot -> settings.help.get() == HelpLevel.DEMONSTRATE)
                .flatMap(snapshot -> suggestion(snapshot.state()))
                .map(this::choiceOf)
                .orElse(PivotChoice.NONE));
        refresh();
    }

    private PivotChoice choiceOf(Move move) {
        return PivotChoice.of(move, isRowFirst());
    }

    /** Chooses the entering variable, or in the dual simplex method the leaving one. */
    void pick(Variable first, boolean byKeyboard) {
        walkthrough.close();
        states.whenReady(snapshot -> {
            if (!first.isHelper()) {
                hand.dropArtificials(snapshot);
            }
        });
        states.whenReady(snapshot -> {
            if (isRowFirst() || snapshot.dictionary().isNonbasic(first)) {
                choose(PivotChoice.of(first, isRowFirst())
                        .pointingAt(shown(snapshot, first))
                        .keyed(byKeyboard));
            } else {
                choose(PivotChoice.NONE.holding(new Move.Pivot(first, first)));
            }
        });
    }

    /** What is marked to go with the first choice while nothing is being pointed at. */
    private Optional<Variable> shown(SimplexSnapshot snapshot, Variable first) {
        return settings.help.get() == HelpLevel.DEMONSTRATE ? partner(snapshot, first) : Optional.empty();
    }

    private Optional<Variable> partner(SimplexSnapshot snapshot, Variable first) {
        return goodMove(snapshot, first).flatMap(move -> choiceOf(move).second());
    }

    /** Where rows tie, the rule chooses among them. */
    Optional<Move> goodMove(SimplexSnapshot snapshot, Variable first) {
        SimplexState state = snapshot.state();
        return states.method().goodMoves(state).stream()
                .filter(move -> choiceOf(move).first().equals(Optional.of(first)))
                .findFirst()
                .map(move -> state.situation() == Situation.IMPROVABLE
                        ? settings.rule.get().bringIn(state, first)
                        : move);
    }

    /** The pointer previews the second choice, unless a refused move is being explained. */
    void pointAt(Optional<Variable> second) {
        PivotChoice now = choice();
        if (now.held().isEmpty()
                && now.first().isPresent()
                && hand.ratiosToType().isEmpty()) {
            states.snapshot()
                    .get()
                    .ifPresent(snapshot -> choose(now.pointingAt(second.or(() -> now.hint() > 1
                            ? partner(snapshot, now.first().get())
                            : shown(snapshot, now.first().get())))));
        }
    }

    /** The keyboard moves on from a refused move. */
    void select(Variable second) {
        choice().first()
                .filter(first -> hand.ratiosToType().isEmpty())
                .ifPresent(first -> choose(PivotChoice.of(first, isRowFirst()).pointingAt(Optional.of(second))));
    }

    /** Makes the second choice, and with it the pivot. */
    void complete(Variable second) {
        states.whenReady(
                snapshot -> choice().pointingAt(Optional.of(second)).pivot().ifPresent(this::attempt));
    }

    /** Makes the move, unless the help level calls for explaining it first. */
    public void attempt(Move move) {
        walkthrough.close();
        states.whenReady(snapshot -> {
            Judgement<Reason> judgement = states.method().judge(snapshot.state(), move);
            Dictionary dictionary = snapshot.dictionary();
            PivotChoice shown = choiceOf(move);
            Optional<Variable> first = shown.first()
                    .filter(variable -> hand.isOn()
                            && (isRowFirst() ? dictionary.isBasic(variable) : dictionary.isNonbasic(variable)));
            if (first.isPresent() && !hand.hasTypedRatios(first.get())) {
                choose(PivotChoice.of(first.get(), isRowFirst()));
                return;
            }
            if (!judgement.isLegal() || judgement.quality() == Judgement.Quality.POOR) {
                if (move instanceof Move.Pivot pivot) {
                    referee.wrongPivot(pivot);
                } else {
                    referee.wrongMove("");
                }
            }
            boolean typed = hand.mustType(snapshot.state(), move);
            if (judgement.isLegal() && !typed && (judgement.quality() != Judgement.Quality.POOR || !isCoached())) {
                walkthrough.expect(true);
                states.play(snapshot, move);
                return;
            }
            boolean inGrid = shown.entering().stream().allMatch(dictionary::isNonbasic)
                    && shown.leaving().stream().allMatch(dictionary::isBasic);
            choose((inGrid ? shown : PivotChoice.NONE).holding(move));
        });
    }

    /** Makes a legal move, however poor. */
    void insist(Move move) {
        states.whenReady(snapshot -> {
            if (hand.mustType(snapshot.state(), move)) {
                hand.insist(move);
            } else if (states.method().judge(snapshot.state(), move).isLegal()) {
                walkthrough.expect(true);
                states.play(snapshot, move);
            }
        });
    }

    /** A typed pivot may take a change of phase for granted. */
    void userstep(Move.Pivot pivot) {
        states.whenReady(snapshot -> Simplex.impliedBy(snapshot.state(), pivot, settings.procedure.get())
                .filter(move -> states.method().judge(snapshot.state(), move).isLegal())
                .ifPresent(move -> states.play(snapshot, move)));
        attempt(pivot);
    }

    public void goTo(Neighbour neighbour) {
        List<Move.Pivot> pivots = neighbour.pivots();
        pivots.subList(0, pivots.size() - 1).forEach(this::insist);
        attempt(pivots.get(pivots.size() - 1));
    }

    /** Names the variable that is chosen first, and when asked again the one that goes with it. */
    @Override
    public void hint() {
        walkthrough.close();
        states.whenReady(snapshot -> {
            if (openBoxes().isPresent()) {
                openBoxes().get().hint();
                return;
            }
            if (!canStep()) {
                if (canHintAtACut()) {
                    choose(PivotChoice.NONE.withHint(1));
                }
                return;
            }
            Optional<Move> good = choice().first()
                    .filter(first -> !hand.isOn() || hand.hasTypedRatios())
                    .flatMap(first -> goodMove(snapshot, first));
            choose(good.map(move -> choiceOf(move).withHint(2)).orElseGet(() -> suggestion(snapshot.state())
                    .map(this::choiceOf)
                    .orElse(PivotChoice.NONE)
                    .pointingAt(Optional.empty())
                    .withHint(1)));
        });
    }

    @Override
    public void step() {
        walkthrough.closeIfUnseen();
        if (walkthrough.isOpen()) {
            walkthrough.next();
        } else {
            step(true);
        }
    }

    /** A run does not stop for the working. */
    @Override
    public void runStep() {
        walkthrough.close();
        step(false);
    }

    @Override
    public boolean canRunOn() {
        return canMove()
                && (states.history().current().summary().cycleLength() == 0
                        || settings.rule.get().terminates());
    }

    /** Makes the rule's move. */
    void step(boolean withWorking) {
        states.whenReady(snapshot -> suggestion(snapshot.state())
                .filter(move -> canMove())
                .ifPresent(move -> {
                    if (withWorking) {
                        walkthrough.expect(false);
                    }
                    states.play(snapshot, move);
                }));
    }

    /** Both hints at once. */
    void suggest() {
        states.whenReady(snapshot -> suggestion(snapshot.state())
                .ifPresent(move ->
                        choose(choiceOf(move).withHint(choiceOf(move).first().isPresent() ? 2 : 1))));
    }

    /** Steps to the end, or until the rule cycles. */
    @Override
    public boolean finishAtOnce() {
        walkthrough.close();
        if (!canMove()) {
            return false;
        }
        Plan plan = settings.plan();
        Layout layout = settings.notation.get();
        boolean covered = isCovered(ViewId.CONCLUSION);
        states.play(
                states.history().current(),
                state -> layout.solve(state, plan).moves().stream()
                        .filter(move -> !covered || !isOutcome(move))
                        .toList(),
                () -> {});
        return true;
    }

    /** A ray or a refuted row is the outcome, which an open task may be asking for. */
    private static boolean isOutcome(Move move) {
        return move instanceof Move.FollowRay || move instanceof Move.Refute;
    }

    @Override
    public boolean canStep() {
        return walkthrough.isOpen() || canMove();
    }

    private boolean canHintAtACut() {
        return mayStep()
                && changeOnView.isEmpty()
                && states.snapshot()
                        .get()
                        .map(SimplexSnapshot::state)
                        .filter(state -> state.situation() == Situation.OPTIMAL
                                && !state.problem()
                                        .fractionalAt(state.dictionary().point())
                                        .isEmpty())
                        .isPresent();
    }

    @Override
    public boolean canHint() {
        // A hint is given under the dictionary.
        return !settings.leavesOut(ViewId.DICTIONARY)
                && (!looksFinished() || canHintAtACut() || openBoxes().isPresent());
    }

    /** A button that went dead at the end would give the outcome away. */
    @Override
    public boolean looksFinished() {
        return (isDiscreet() && changeOnView.isEmpty()) ? !mayStep() : !canStep();
    }

    @Override
    public String stepName() {
        return isRowFirst() ? "step.dual" : "step." + Words.spelling(settings.rule.get());
    }

    @Override
    public Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.of(states.navigator);
    }

    boolean canMove() {
        SimplexState state = states.snapshot().get().map(SimplexSnapshot::state).orElse(null);
        if (state == null
                || !mayStep()
                || changeOnView.isPresent()
                || (state.situation().isFinal() && !showsEquations(state))) {
            return false;
        }
        if (state.situation() == Situation.STRAYED) {
            return settings.plan().suggest(state).isPresent();
        }
        return !isCovered(ViewId.CONCLUSION)
                || settings.plan()
                        .suggest(state)
                        .filter(SimplexModel::isOutcome)
                        .isEmpty();
    }

    @Override
    public void forward() {
        walkthrough.closeIfUnseen();
        states.whenReady(snapshot -> {
            Optional<Move> chosen = choice().pivot().<Move>map(pivot -> pivot).or(() -> choice().first()
                    .flatMap(first -> goodMove(snapshot, first)));
            if (walkthrough.isOpen()) {
                // Whoever has gone through one working with a remote expects the next.
                settings.working.set(settings.working.get() || walkthrough.isAtLastStep());
                walkthrough.next();
            } else if (chosen.isPresent() && canMove() && settings.help.get() != HelpLevel.DEMONSTRATE) {
                attempt(chosen.get());
            } else if (canRedo()) {
                walkthrough.expect(false);
                redo();
            } else {
                step();
            }
        });
    }

    /** Retraces {@link #forward}, a step of the working at a time. */
    @Override
    public void back() {
        walkthrough.closeIfUnseen();
        boolean reopens = !walkthrough.isOpen() && settings.working.get() && canUndo() && !hand.isOn();
        if (!(reopens ? walkthrough.openAtTheEnd() : walkthrough.back())) {
            undo();
        }
    }

    public void jumpTo(History.Entry<SimplexState, Move, SimplexSummary> entry) {
        states.navigator.jumpTo(entry);
    }

    /** Goes back to the last entry on the way here of which this is not true, or else to the first. */
    public void backOutOf(Predicate<SimplexSummary> unwanted) {
        var entry = states.history().current();
        while (unwanted.test(entry.summary()) && entry.parent().isPresent()) {
            entry = entry.parent().get();
        }
        jumpTo(entry);
    }
}
