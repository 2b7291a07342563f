package org.pivotlab.ui.graphical;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pivotlab.explain.Passage;
import org.pivotlab.explain.Remark;
import org.pivotlab.explain.graphical.GraphicalCommentary;
import org.pivotlab.explain.graphical.GraphicalWorking;
import org.pivotlab.formula.Sentence;
import org.pivotlab.formula.Tone;
import org.pivotlab.graphical.GraphicalMethod;
import org.pivotlab.graphical.GraphicalMove;
import org.pivotlab.graphical.GraphicalSlip;
import org.pivotlab.graphical.GraphicalState;
import org.pivotlab.lesson.HelpLevel;
import org.pivotlab.simplex.SimplexState;
import org.pivotlab.step.History;
import org.pivotlab.step.Judgement;
import org.pivotlab.task.ViewId;
import org.pivotlab.text.Words;
import org.pivotlab.ui.bench.HistoryNavigator;
import org.pivotlab.ui.bench.Steps;
import org.pivotlab.ui.draw.PassagesView;
import org.pivotlab.ui.draw.RemarkView;
import org.pivotlab.ui.kit.Card;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Panes;
import org.pivotlab.ui.kit.ViewContext;
import org.pivotlab.ui.simplex.SimplexCards;
import org.pivotlab.ui.simplex.Tool;
import org.pivotlab.util.Lists;

/** The graphical method by hand. It takes the place of every view that would show the region or the answer. */
public final class GraphicalTool extends Tool implements Steps {
    private final History<GraphicalState, GraphicalMove, GraphicalState> history =
            model.attempt.drawing().history();
    private final GraphicalMethod method = model.attempt.drawing().method();
    private final GraphicalCommentary commentary = new GraphicalCommentary(method);
    private final GraphicalWorking working = new GraphicalWorking(method);
    private final HistoryNavigator<GraphicalState, GraphicalMove, GraphicalState> navigator;
    private final GraphicalBoard board;
    private final RemarkView question;
    private final RemarkView reply;
    private final PassagesView page;
    private final Card workingCard;
    /** What the board and the working were last shown for, so that what is typed outlives a refresh. */
    private List<Object> shownFor = List.of();

    private boolean advised;

    public GraphicalTool(ViewContext context, SimplexCards cards) {
        super(ViewId.GRAPHICAL, context, cards, false);
        navigator = new HistoryNavigator<>(worker, cards.runner(), () -> Optional.of(history), this::go);
        question = named(new RemarkView(context, 1), "graphical-question");
        reply = named(new RemarkView(context, 0.96), "graphical-reply");
        board = new GraphicalBoard(context, method, move -> whenReady(() -> attempt(move)), this::reply);
        card.addTools(
                Controls.iconButton("region.in", Feather.ZOOM_IN, () -> board.plot.zoom(1)),
                Controls.iconButton("region.out", Feather.ZOOM_OUT, () -> board.plot.zoom(-1)),
                Controls.iconButton("region.fit", Feather.CROSSHAIR, board.plot::fit));
        // Of a fixed height, so that the axes hold still under the pointer.
        Node coach = named(
                Controls.scrolling(Controls.styled(new VBox(question, board.form, reply), "remarks")),
                "graphical-coach");
        card.addBody(board.plot, coach);
        page = new PassagesView(context, "graphical-working", 0.96);
        workingCard = side("graphical.page", page);
        model.onChoice((snapshot, choice) -> update());
    }

    private GraphicalState state() {
        return history.current().summary();
    }

    private HelpLevel help() {
        return model.settings.help.get();
    }

    @Override
    public void show(SimplexState unused) {
        present();
    }

    private void present() {
        GraphicalState state = state();
        boolean proved = !model.isCovered(ViewId.CERTIFICATE);
        List<Object> wanted = List.of(state, help(), proved, canStep());
        if (wanted.equals(shownFor)) {
            return;
        }
        shownFor = wanted;
        advised = help().isCoached();
        boolean focused = card.isFocusWithin();
        board.show(state, help());
        question.show(commentary.question(state));
        reply(new Remark(Tone.MUTED, advised ? commentary.advice(state) : Sentence.EMPTY));
        if (help() == HelpLevel.DEMONSTRATE) {
            suggestion().ifPresent(this::reveal);
        }
        List<Passage> steps = working.steps(state);
        page.show(
                steps.isEmpty()
                        ? List.of(Passage.say(Tone.MUTED, "graphical.page.empty"))
                        : Lists.concat(steps, proved ? working.proof(state) : List.of()));
        page.applyCss();
        page.layout();
        page.setVvalue(page.getVmax());
        if (focused) {
            focusOwner().ifPresent(Node::requestFocus);
        }
    }

    private void reply(Remark remark) {
        reply.show(remark);
        Controls.showIf(reply, !remark.sentence().spans().isEmpty());
        board.form.first().ifPresent(first -> first.setAccessibleHelp(question.text() + " " + reply.text()));
    }

    private void reveal(GraphicalMove move) {
        board.propose(move);
        reply(new Remark(Tone.ACCENT, working.step(state(), move)));
    }

    private void attempt(GraphicalMove move) {
        Judgement<GraphicalSlip> judgement = method.judge(state(), move);
        if (!judgement.isLegal()) {
            model.referee.wrongMove(Words.spelling(judgement.reasons().get(0).kind()));
            board.refuse(move, judgement.reasons().get(0));
            reply(commentary.slip(move, judgement.reasons().get(0)));
            return;
        }
        history.play(move);
        if (state().stage() == GraphicalState.Stage.VALUE && help() != HelpLevel.BY_HAND) {
            history.play(method.goodMoves(state()).get(0));
        }
        go(history.current());
    }

    private void go(History.Entry<GraphicalState, GraphicalMove, GraphicalState> entry) {
        history.jumpTo(entry);
        present();
        model.branched();
    }

    private Optional<GraphicalMove> suggestion() {
        return canStep() ? method.goodMoves(state()).stream().findFirst() : Optional.empty();
    }

    /** Step would draw the region, so it waits while a task keeps that covered. */
    @Override
    public boolean canStep() {
        return !state().isDone()
                && model.mayStep()
                && !model.isCovered(ViewId.REGION)
                && !model.isCovered(ViewId.CONCLUSION);
    }

    @Override
    public boolean looksFinished() {
        return state().isDone();
    }

    /** First how to go about it, and then the working itself. */
    @Override
    public void hint() {
        model.referee.hinted();
        method.goodMoves(state()).stream()
                .findFirst()
                .filter(move -> advised && model.mayHelp())
                .ifPresentOrElse(this::reveal, () -> reply(new Remark(Tone.ACCENT, commentary.advice(state()))));
        advised = true;
    }

    @Override
    public void step() {
        suggestion().ifPresentOrElse(this::attempt, () -> {
            if (!state().isDone()) {
                reply(Remark.say(Tone.MUTED, "graphical.unaided"));
            }
        });
    }

    @Override
    public Optional<HistoryNavigator<?, ?, ?>> navigator() {
        return Optional.of(navigator);
    }

    @Override
    public List<Panes.Column> columns() {
        return List.of(SimplexCards.column(45, slot(card, 30, 1)), SimplexCards.column(25.5, slot(workingCard, 24, 1)));
    }

    @Override
    public Optional<Steps> steps() {
        return Optional.of(this);
    }

    @Override
    public Optional<Node> focusOwner() {
        return board.form.first().or(() -> Optional.of(board.plot));
    }
}
