package org.pivotlab.ui.game;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.pivotlab.explain.game.GameNames;
import org.pivotlab.explain.game.MatrixMarks;
import org.pivotlab.explain.game.MatrixSheet;
import org.pivotlab.explain.game.MatrixSheet.Cell;
import org.pivotlab.figure.Tone;
import org.pivotlab.game.Claim;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.task.View;
import org.pivotlab.ui.bench.CoachBox;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Look;

/** The payoff matrix above the coach. What a click on it does depends on the page. */
final class MatrixCard extends Card {
    private final GameModel model;
    private final MatchModel match;
    private final Supplier<View> page;
    private final MatrixView matrix;

    /** The last consumer is told of each entry that is pointed at. */
    MatrixCard(
            Look look,
            GameModel model,
            MatchModel match,
            Supplier<View> page,
            Consumer<View> turn,
            Consumer<Cell> pointed) {
        super("game.matrix");
        this.model = model;
        this.match = match;
        this.page = page;
        Label size = Controls.label("", "muted");
        size.setId("matrix-size");
        addAside(size);
        addTools(model.manner.decimalsButton());
        matrix = new MatrixView(
                look, new MatrixMarks(model.game, model.position()).sheet(), this::isChoosable, this::choose, pointed);
        CoachBox coach = new CoachBox(look);
        addBody(matrix, coach);
        model.watch(() -> {
            Position position = shown();
            size.setText(Controls.say(
                    "game.matrix.size",
                    position.left(Player.ROW).size(),
                    position.left(Player.COLUMN).size(),
                    GameNames.player(model.game, Player.COLUMN),
                    GameNames.player(model.game, Player.ROW)));
            matrix.show(sheet());
            if (page.get() == View.PLAY) {
                coach.show(match.remarks(), List.of(), this::focus);
            } else {
                GameCoach words = new GameCoach(model, page.get(), turn);
                coach.show(words.remarks, words.offers, this::focus);
            }
        });
    }

    void focus() {
        matrix.requestFocus();
    }

    /** In a match, the opponent's mix is not on view. */
    private Position shown() {
        return page.get() == View.PLAY
                ? model.position().withoutMix(match.match().student().other())
                : model.position();
    }

    private MatrixSheet sheet() {
        MatrixMarks marks = new MatrixMarks(model.game, shown());
        if (page.get() == View.PLAY) {
            marks.tallies(match.match());
            return marks.sheet();
        }
        marks.payoffs(model.manner.help().get().isCoached() && page.get() == View.GAME);
        model.suspect()
                .filter(suspect -> suspect.card().isEmpty())
                .ifPresentOrElse(
                        suspect -> marks.line(suspect.player(), suspect.number(), Tone.LEAVING), () -> model.tip()
                                .filter(GameModel.Tip::outright)
                                .ifPresentOrElse(tip -> marks.claim(tip.claim(), List.of()), () -> model.latest()
                                        .ifPresent(judged -> marks.claim(
                                                judged.claim(),
                                                judged.judgement().reasons()))));
        return marks.sheet();
    }

    private boolean isChoosable(Cell cell) {
        if (page.get() == View.PLAY) {
            Player student = match.match().student();
            return model.position().left(student).contains(cell.of(student));
        }
        Predicate<Player> left = player -> model.position().left(player).contains(cell.of(player));
        return cell.isEntry()
                ? Stream.of(Player.values()).allMatch(left)
                : cell.owner().filter(left).isPresent();
    }

    /** With a suspect named, any part of another strategy stands for that strategy. */
    private void choose(Cell cell) {
        Optional<Player> player = cell.owner().or(() -> model.suspect()
                .filter(suspect -> suspect.card().isEmpty())
                .map(GameModel.Suspect::player));
        if (page.get() == View.PLAY) {
            match.play(cell.of(match.match().student()));
        } else if (player.isPresent()) {
            model.pick(new GameModel.Suspect(player.get(), cell.of(player.get()), Optional.empty()));
        } else if (page.get() == View.GAME) {
            model.attempt(new Claim.Saddle(cell.row(), cell.column()));
        }
    }
}
