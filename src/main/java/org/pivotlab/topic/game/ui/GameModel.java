package org.pivotlab.topic.game.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Game;
import org.pivotlab.game.GameMove;
import org.pivotlab.game.GameReason;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.ViewId;
import org.pivotlab.topic.game.GameWork;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.BenchSettings;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Worker;

/** What the student can do in the analysis of a game. It holds no controls. */
final class GameModel implements Steps {
    /** The first half of a claim: a strategy that may be dominated, or with a card, a plan. */
    record Suspect(Player player, int number, Optional<Integer> card) {}

    /** A claim with what the method thinks of it. */
    record Judged(GameMove move, Judgement<GameReason> judgement) {}

    /** The method's next claim, and whether to tell it outright. */
    record Tip(GameMove move, boolean outright) {}

    final Game game;
    final GameWork work;
    final Analysis analysis;
    final History<Position, GameMove, Position> history;
    final BenchSettings settings;
    final HistoryNavigator<Position, GameMove, Position> navigator;
    final Bench.Host host;

    private final List<Runnable> views = new ArrayList<>();
    private final InvalidationListener reconsider = unused -> whenReady(this::arrive);
    private Optional<Suspect> suspect = Optional.empty();
    private Optional<Judged> refused = Optional.empty();
    private Optional<Tip> tip = Optional.empty();
    private Optional<GameMove.Adopt> preview = Optional.empty();
    private Player mixer = Player.ROW;
    private Set<ViewId> covered = Set.of();
    private boolean unaided;

    GameModel(GameWork work, BenchSettings settings, Bench.Host host) {
        this.work = work;
        this.settings = settings;
        this.host = host;
        game = work.game();
        analysis = work.analysis();
        history = work.history();
        navigator = new HistoryNavigator<>(new Worker(), host.runner(), () -> Optional.of(history), this::show);
        settings.help().addListener(new WeakInvalidationListener(reconsider));
    }

    void watch(Runnable view) {
        views.add(view);
    }

    void refresh() {
        views.forEach(Runnable::run);
    }

    private Position settled() {
        return history.current().summary();
    }

    /** With the mix that is being dragged, if one is. */
    Position position() {
        return preview.map(adopt -> settled().mixing(game, adopt.player(), adopt.mix()))
                .orElseGet(this::settled);
    }

    Optional<Suspect> suspect() {
        return suspect;
    }

    Optional<Tip> tip() {
        return tip;
    }

    /** The claim that was just refused, or is being dragged, or else that led here. */
    Optional<Judged> latest() {
        return refused.or(() -> preview.map(adopt -> new Judged(adopt, analysis.judge(settled(), adopt))))
                .or(() -> history.current()
                        .move()
                        .map(move -> new Judged(
                                move,
                                analysis.judge(
                                        history.current().parent().orElseThrow().summary(), move))));
    }

    /** Whose mix is being set. */
    Player mixer() {
        return mixer;
    }

    void setMixer(Player player) {
        mixer = player;
        refresh();
    }

    void restrict(Set<ViewId> hidden, boolean noAutomaticMoves) {
        if (!hidden.equals(covered) || noAutomaticMoves != unaided) {
            covered = hidden;
            unaided = noAutomaticMoves;
            refresh();
        }
    }

    boolean isCovered(ViewId view) {
        return covered.contains(view);
    }

    /** Names a suspect, or else what is to dominate the one that is named. Naming it again drops it. */
    void pick(Suspect picked) {
        whenReady(() -> name(picked));
    }

    private void name(Suspect picked) {
        Optional<Suspect> first = suspect.filter(
                other -> other.player() == picked.player() && other.card().equals(picked.card()));
        if (first.isPresent() && first.get().number() != picked.number()) {
            attempt(picked.card()
                    .<GameMove>map(card -> new GameMove.StrikePlan(
                            picked.player(), card, first.get().number(), picked.number()))
                    .orElseGet(
                            () -> analysis.strike(picked.player(), first.get().number(), picked.number())));
            return;
        }
        drop();
        suspect = Optional.of(picked).filter(unused -> first.isEmpty());
        refresh();
    }

    /** Forgets what was half said, and says whether anything was. */
    boolean cancel() {
        boolean any = suspect.isPresent() || refused.isPresent();
        drop();
        refresh();
        return any;
    }

    private void drop() {

        suspect = Optional.empty();
        refused = Optional.empty();
        tip = Optional.empty();
        preview = Optional.empty();
    }

    void preview(Player player, Mix mix) {
        if (!preview.equals(Optional.of(new GameMove.Adopt(player, mix)))) {
            host.runner().pause();
            drop();
            mixer = player;
            preview = Optional.of(new GameMove.Adopt(player, mix));
            refresh();
        }
    }

    /** Takes up the mix that was being dragged. */
    void release() {
        preview.ifPresent(this::attempt);
    }

    /** Makes a claim that holds, and explains one that does not. */
    void attempt(GameMove move) {
        whenReady(() -> make(move));
    }

    private void make(GameMove move) {
        Judgement<GameReason> judgement = analysis.judge(settled(), move);
        if (!judgement.isLegal()) {
            host.referee().wrongMove("");
            drop();
            refused = Optional.of(new Judged(move, judgement));
            refresh();
            return;
        }
        boolean old = move instanceof GameMove.Adopt adopt
                ? settled().mix(adopt.player()).equals(Optional.of(adopt.mix()))
                : history.current().move().equals(Optional.of(move));
        if (!old) {
            history.play(move);
        }
        moved();
    }

    private void show(History.Entry<Position, GameMove, Position> entry) {
        history.jumpTo(entry);
        moved();
    }

    private void moved() {
        if (history.current().move().orElse(null) instanceof GameMove.Adopt adopt) {
            mixer = adopt.player();
        }
        arrive();
        host.madeAMove();
    }

    /** When demonstrating, the next claim is told at once. */
    void arrive() {
        drop();
        refresh();
        if (settings.help().get() == HelpLevel.DEMONSTRATE && canStep()) {
            advise(true);
        }
    }

    private void advise(boolean outright) {
        Position here = settled();
        navigator.compute(() -> analysis.suggest(here), next -> {
            tip = next.map(move -> new Tip(move, outright));
            refresh();
        });
    }

    /** Whether all that is left to do is to find optimal mixes, which an open task asks the student for. */
    boolean isLeftToStudent() {
        return isCovered(ViewId.VALUE)
                && settled().saddlesSought()
                && !settled().isSolved()
                && analysis.nextStrike(settled()).isEmpty();
    }

    @Override
    public Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.of(navigator);
    }

    @Override
    public boolean canStep() {
        return !unaided && !settled().isSolved() && !isLeftToStudent();
    }

    @Override
    public void hint() {
        whenReady(() -> {
            if (canStep()) {
                boolean again = tip.isPresent();
                drop();
                advise(again);
            }
        });
    }

    @Override
    public void step() {
        whenReady(() -> {
            Position here = settled();
            if (canStep()) {
                navigator.compute(() -> analysis.suggest(here), next -> next.ifPresent(this::make));
            }
        });
    }
}
