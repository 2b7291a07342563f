package org.pivotlab.ui.game;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.explain.game.GameReport;
import org.pivotlab.figure.Sentence;
import org.pivotlab.game.Player;
import org.pivotlab.game.Program;
import org.pivotlab.lesson.GameStudy;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.ProgramCard;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.simplex.Pivoting;
import org.pivotlab.ui.topic.Pages;

/** The pages of a game. */
public final class GamePages implements Pages {
    private final Binder binder;
    private final GameStudy study;
    private final GameModel model;
    private final MatchModel match;
    private final GameDesk desk;

    public GamePages(Binder binder, GameStudy study) {
        this.binder = binder;
        this.study = study;
        model = new GameModel(study, binder.manner(), binder.host(), binder.runner());
        match = new MatchModel(model);
        desk = new GameDesk(binder.look(), model, match, binder.page(), binder.turn());
    }

    private boolean isPlaying() {
        return binder.page().get() == View.PLAY;
    }

    @Override
    public Optional<Pages.Pivoted> program() {
        return Stream.of(Player.values())
                .filter(player -> View.programOf(player) == binder.page().get())
                .findFirst()
                .map(player -> model.position().program(player))
                .map(program ->
                        new Pages.Pivoted(study.attempt(program), () -> reader(program), () -> study.restart(program)));
    }

    private Pivoting.Reader reader(Program program) {
        ReadingCard reading = new ReadingCard(binder.look(), study.game(), program, mixes -> {
            binder.turn().accept(View.GAME);
            mixes.forEach(model::attempt);
        });
        Card statement = new ProgramCard(
                binder.look(),
                study.attempt(program).exercise().problem(),
                Sentence.say(
                        GameNames.key("game.program", program.player()),
                        GameNames.player(study.game(), program.player().other())));
        return new Pivoting.Reader(
                List.of(new Panes.Slot(statement, 15, 0.8), new Panes.Slot(reading, 17, 1)), reading::show);
    }

    @Override
    public String helpKeys() {
        return "game.help";
    }

    @Override
    public Steps steps() {
        return isPlaying() ? match : model;
    }

    @Override
    public void watch(Runnable view) {
        model.watch(view);
    }

    @Override
    public ObservableValue<Boolean> busy() {
        return model.worker.busy().or(match.worker.busy());
    }

    @Override
    public void restrict(Set<View> covered, boolean unaided) {
        model.restrict(covered, unaided);
    }

    @Override
    public void turned() {
        model.arrive();
        if (isPlaying()) {
            model.setMixer(match.match().student());
            match.whenSolved(answer -> model.refresh());
        }
    }

    @Override
    public Object arrangement() {
        return binder.page().get() == View.GAME && desk.envelope.envelope().isPresent();
    }

    @Override
    public List<Panes.Column> columns(boolean presenting) {
        return desk.columns(binder.page().get(), presenting);
    }

    @Override
    public Passage picture() {
        return isPlaying()
                ? new Passage.Drawn(match.figure())
                : GameReport.picture(study.game(), model.position(), model.mixer());
    }

    @Override
    public void focus() {
        desk.matrix.focus();
    }

    @Override
    public void halt() {
        model.worker.cancel();
        match.worker.cancel();
    }
}
