package org.pivotlab.ui.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import org.pivotlab.game.Analysis;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Finding;
import org.pivotlab.game.Game;
import org.pivotlab.game.Mix;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.lesson.GameStudy;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.Bench;
import org.pivotlab.ui.bench.Manner;
import org.pivotlab.ui.bench.Runner;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Worker;

/** What the student can do in the analysis of a game. It holds no controls. */
final class GameModel implements Steps {
    /** The first half of a claim: a strategy that may be dominated, or with a card, a plan. */
    record Suspect(Player player, int number, Optional<Integer> card) {}

    /** A claim with what the method thinks of it. */
    record Judged(Claim claim, Judgement<Finding> judgement) {}

    /** The method's next claim, and whether to tell it outright. */
    record Tip(Claim claim, boolean outright) {}

    final Game game;
    final GameStudy study;
    final Analysis analysis;
    final History<Position, Claim, Position> history;
    final Manner manner;
    final Runner runner;
    final Worker worker = new Worker();
    final Bench.Host host;

    private final List<Runnable> views = new ArrayList<>();
    private final InvalidationListener reconsider = unused -> arrive();
    private Optional<Suspect> suspect = Optional.empty();
    private Optional<Judged> refused = Optional.empty();
    private Optional<Tip> tip = Optional.empty();
    private Optional<Claim.Adopt> preview = Optional.empty();
    private Player mixer = Player.ROW;
    private Set<View> covered = Set.of();
    private boolean unaided;

    GameModel(GameStudy study, Manner manner, Bench.Host host, Runner runner) {
        this.study = study;
        this.manner = manner;
        this.host = host;
        game = study.game();
        analysis = study.analysis();
        history = study.history();
        this.runner = runner;
        manner.help().addListener(new WeakInvalidationListener(reconsider));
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
                        .map(claim -> new Judged(
                                claim,
                                analysis.judge(
                                        history.current().parent().orElseThrow().summary(), claim))));
    }

    /** Whose mix is being set. */
    Player mixer() {
        return mixer;
    }

    void setMixer(Player player) {
        mixer = player;
        refresh();
    }

    void restrict(Set<View> hidden, boolean noAutomaticMoves) {
        if (!hidden.equals(covered) || noAutomaticMoves != unaided) {
            covered = hidden;
            unaided = noAutomaticMoves;
            refresh();
        }
    }

    boolean isCovered(View view) {
        return covered.contains(view);
    }

    /** Names a suspect, or else what is to dominate the one that is named. Naming it again drops it. */
    void pick(Suspect picked) {
        Optional<Suspect> first = suspect.filter(
                other -> other.player() == picked.player() && other.card().equals(picked.card()));
        if (first.isPresent() && first.get().number() != picked.number()) {
            attempt(picked.card()
                    .<Claim>map(card -> new Claim.StrikePlan(
                            picked.player(), card, first.get().number(), picked.number()))
                    .orElseGet(
                            () -> analysis.strike(picked.player(), first.get().number(), picked.number())));
            return;
        }
        runner.pause();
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
        worker.cancel();
        suspect = Optional.empty();
        refused = Optional.empty();
        tip = Optional.empty();
        preview = Optional.empty();
    }

    void preview(Player player, Mix mix) {
        if (!preview.equals(Optional.of(new Claim.Adopt(player, mix)))) {
            runner.pause();
            drop();
            mixer = player;
            preview = Optional.of(new Claim.Adopt(player, mix));
            refresh();
        }
    }

    /** Takes up the mix that was being dragged. */
    void release() {
        preview.ifPresent(this::attempt);
    }

    /** Makes a claim that holds, and explains one that does not. */
    void attempt(Claim claim) {
        runner.pause();
        make(claim);
    }

    private void make(Claim claim) {
        Judgement<Finding> judgement = analysis.judge(settled(), claim);
        if (!judgement.isLegal()) {
            drop();
            refused = Optional.of(new Judged(claim, judgement));
            refresh();
            return;
        }
        boolean old = claim instanceof Claim.Adopt adopt
                ? settled().mix(adopt.player()).equals(Optional.of(adopt.mix()))
                : history.current().move().equals(Optional.of(claim));
        if (!old) {
            history.play(claim);
        }
        moved();
    }

    void show(History.Entry<Position, Claim, Position> entry) {
        history.jumpTo(entry);
        moved();
    }

    void jumpTo(History.Entry<Position, Claim, Position> entry) {
        runner.pause();
        show(entry);
    }

    private void moved() {
        if (history.current().move().orElse(null) instanceof Claim.Adopt adopt) {
            mixer = adopt.player();
        }
        arrive();
        host.changed().run();
        host.moved().run();
    }

    /** When demonstrating, the next claim is told at once. */
    void arrive() {
        drop();
        refresh();
        if (manner.help().get() == HelpLevel.DEMONSTRATE && canStep()) {
            advise(true);
        }
    }

    private void advise(boolean outright) {
        Position here = settled();
        worker.run(() -> analysis.suggest(here), next -> {
            tip = next.map(claim -> new Tip(claim, outright));
            refresh();
        });
    }

    /** Whether all that is left to do is to find optimal mixes, which an open task asks the student for. */
    boolean isLeftToStudent() {
        return isCovered(View.VALUE)
                && settled().saddlesSought()
                && !settled().isSolved()
                && analysis.nextStrike(settled()).isEmpty();
    }

    @Override
    public boolean canStep() {
        return !unaided && !settled().isSolved() && !isLeftToStudent();
    }

    @Override
    public void hint() {
        if (canStep()) {
            boolean again = tip.isPresent();
            drop();
            advise(again);
        }
    }

    @Override
    public void step() {
        Position here = settled();
        if (canStep() && !worker.busy().get()) {
            worker.run(() -> analysis.suggest(here), next -> next.ifPresent(this::make));
        }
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
