package org.pivotlab.topic.game;

import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.proof.NamedTheorem;
import org.pivotlab.explain.proof.ProofNumbers;
import org.pivotlab.formula.Sentence;
import org.pivotlab.game.Game;
import org.pivotlab.game.Minimax;
import org.pivotlab.game.Player;
import org.pivotlab.game.Position;
import org.pivotlab.report.TopicReport;
import org.pivotlab.task.Goals;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.topic.game.explain.GameNames;
import org.pivotlab.topic.game.explain.PayoffSheet;
import org.pivotlab.work.ProblemKind;
import org.pivotlab.work.TopicProblem;
import org.pivotlab.work.TopicWork;

/** A game, as lessons, commands and handouts see it. */
record GameExercise(Game subject) implements TopicProblem {
    @Override
    public ProblemKind kind() {
        return GameKind.GAME;
    }

    @Override
    public List<Passage> statement(int mostEntries) {
        return PayoffSheet.statement(subject, mostEntries);
    }

    @Override
    public Optional<Passage> preview() {
        return Optional.of(new Passage.Shown(PayoffSheet.matrix(subject, Position.start(subject))));
    }

    @Override
    public Set<ViewId> pages() {
        Set<ViewId> pages = EnumSet.copyOf(ViewId.GAME_PAGES);
        pages.removeIf(page -> page == ViewId.CARDS && subject.rules().isEmpty());
        return pages;
    }

    @Override
    public Optional<String> pageName(ViewId page) {
        return Stream.of(Player.values())
                .filter(player -> page == GameWork.pageOf(player))
                .findFirst()
                .map(player -> Words.say("window.game.program", GameNames.player(subject, player)));
    }

    @Override
    public Goals<?> goals() {
        return new Goals<>(GameGoals.KINDS, subject);
    }

    @Override
    public Optional<String> usualGoal() {
        return Optional.of("minimax");
    }

    @Override
    public Sentence question() {
        return Sentence.say("export.ask.game");
    }

    @Override
    public TopicWork begin() {
        return new GameWork(subject);
    }

    @Override
    public TopicReport report(Optional<String> rules, PrintWriter progress) {
        return new MinimaxReport(subject);
    }

    @Override
    public Optional<LongFunction<String>> generator() {
        return Optional.of(seed -> RandomGame.like(subject, seed));
    }

    @Override
    public List<NamedTheorem> theorems() {
        return List.of(GameTheorem.values());
    }

    @Override
    public ProofNumbers proofInKey(NamedTheorem theorem) {
        Minimax answer = Minimax.of(subject);
        Position solved = Position.start(subject)
                .mixing(subject, Player.ROW, answer.row())
                .mixing(subject, Player.COLUMN, answer.column());
        return GameTheorem.at(subject, solved, true);
    }
}
